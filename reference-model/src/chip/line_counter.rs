//! The line counter, C9, and what RA shows of it. "Scan Line (R9)", Compendium 10, and for
//! interlaced video Compendium 19.8 and the makers' comparison tables.

use super::{Crtc, Observer};
use crate::Rule;
use crate::traits::{Interlace, LineCounter};

impl Crtc {
    /// The line within the row, as RA shows it.
    #[inline(always)]
    pub(super) fn line(&self) -> u8 {
        let v = &self.scan.vertical;
        match (self.traits.line_counter, v.doubled) {
            (LineCounter::Doubled, Some(odd)) => (2 * v.line + u8::from(odd)) % 32,
            (LineCounter::Split, _) if self.interlaced_video() => {
                (2 * v.half_row_line + u8::from(self.scan.field.odd)) % 32
            }
            _ => v.line,
        }
    }

    /// Compendium 19.5.2: rows of an odd height take the odd lines in turn.
    fn row_has_odd_lines(&self) -> bool {
        self.scan.field.odd ^ (self.row() & self.registers.max_scan_line() & 1 == 1)
    }

    /// Compendium 19.8.1: RA follows R8 only from the next line.
    pub(super) fn latch_interlace(&mut self) {
        let doubles = self.traits.line_counter == LineCounter::Doubled && self.interlaced_video();
        self.scan.vertical.doubled = doubles.then(|| self.row_has_odd_lines());
    }

    /// The highest line of a row, in either field.
    pub(super) fn last_line_of_row(&self) -> u8 {
        let r9 = self.registers.max_scan_line();
        if self.video_arithmetic_is(Interlace::LinesLessTwo) { (r9 + 1) % 32 } else { r9 }
    }

    pub(super) fn row_ends(&self) -> bool {
        let (line, r9) = (self.scan.vertical.line, self.registers.max_scan_line());
        match self.traits.line_counter {
            LineCounter::InTwosToR9 => line >= r9,
            LineCounter::Split => line == r9,
            // R9 or the line after it, whichever the row has.
            LineCounter::Doubled if self.interlaced_video() => {
                let odd = self.scan.vertical.doubled.unwrap_or_else(|| self.row_has_odd_lines());
                self.line() == (r9 + u8::from(odd != (r9 % 2 == 1))) % 32
            }
            // Counting in twos, a field meets only one of a row's last two lines.
            _ if self.interlaced_video() => {
                [line, (line + 1) % 32].contains(&self.last_line_of_row())
            }
            _ => self.line() == r9,
        }
    }

    /// Whether this line is the last to show its addresses. Compendium 19.8.3.
    pub(super) fn addresses_end(&self) -> bool {
        if self.traits.line_counter == LineCounter::Split && self.interlaced_video() {
            self.scan.vertical.half_row_line == self.registers.max_scan_line() / 2
        } else {
            self.row_ends()
        }
    }

    /// The counter has passed the line that should have ended its row.
    pub(super) fn past_r9(&self) -> bool {
        let split = self.traits.line_counter == LineCounter::Split;
        (if split { self.scan.vertical.line } else { self.line() }) > self.last_line_of_row()
    }

    pub(super) fn counts_in_twos(&self) -> bool {
        let in_ones = matches!(self.traits.line_counter, LineCounter::Doubled | LineCounter::Split);
        self.interlaced_video() && !in_ones
    }

    /// The next line of the same row.
    pub(super) fn step_line(&mut self) {
        let (step, r9) = (1 + u8::from(self.counts_in_twos()), self.registers.max_scan_line());
        let v = &mut self.scan.vertical;
        v.half_row_line = if v.line == r9 / 2 { 0 } else { (v.half_row_line + 1) % 32 };
        v.line = (v.line + step) % 32;
    }

    /// The first line of the next row. Counting in twos, a row of an odd height hands the next one
    /// the other parity. Compendium 19.8.2 and 19.8.4.
    pub(super) fn restart_line(&mut self) {
        let parity = (self.scan.vertical.line ^ self.last_line_of_row() ^ 1) & 1;
        self.scan.vertical.line = if self.counts_in_twos() { parity } else { 0 };
        self.scan.vertical.half_row_line = 0;
    }

    /// Compendium 10.2, and 10.3.1.2 for type 0.
    pub(super) fn max_scan_line_changed(&mut self, was: &Self, seen: &mut impl Observer) {
        if self.row_ends() == was.row_ends() {
            return;
        }
        let sealed =
            self.scan.last_line.latched && self.column() >= 2 && self.next_stage().is_none();
        let cut_short = self.traits.totals_cut_short && self.past_r9();
        seen.when(!sealed && !cut_short, Rule::ROW_LATE_WRITE);
        if self.samples_early() && self.line_ends() && was.row_ends() && self.in_rows() {
            self.scan.vertical.row_step_due = true;
        }
    }
}
