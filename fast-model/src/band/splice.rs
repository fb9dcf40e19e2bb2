//! Changing track within a band: at a write to a horizontal register, or between lines that differ.
//!
//! The vertical logic is not run. The band notes what each piece of a line has met, and `act` is
//! told the sum if the state is ever needed.

use super::{Band, Met};
use crate::pins::MA;
use crate::quirks::{START_AT_R1, STICKY_VERDICT};
use crate::registers::Registers;
use crate::regular::{vsync_unsampled, write_is_horizontal, write_meets_r1};
use crate::step::{AtR1, Scan, Showing};
use crate::track::{Inputs, NO_CURSOR, Tracks};

impl Band {
    /// Makes a write within a line, and runs the rest of it from another track. Returns false,
    /// having done nothing, if the write needs the step.
    #[inline(always)]
    pub fn splice(
        &mut self,
        scan: &Scan,
        regs: &mut Registers,
        tracks: &mut Tracks,
        number: u8,
        value: u8,
    ) -> bool {
        let column = self.column + (self.at - self.first) as u8;
        let total = if number == 0 { value } else { regs.horizontal_total() };
        let word = self.bias.wrapping_add(self.at + 1);
        let to_cursor = u32::from(regs.cursor()).wrapping_sub(word) & MA;
        if !self.splices
            || !write_is_horizontal(regs, column, number, value)
            || (number == 0 && self.lines.current == 0 && vsync_unsampled(scan))
            || (to_cursor <= u32::from(total - column) && self.could_show_cursor(regs))
        {
            return false;
        }
        self.end_piece(scan, regs, tracks);
        if number == 1 && write_meets_r1(regs, column) {
            self.earlier.r1 = Some(AtR1 { column, start: regs.start() });
        }
        regs.set(number, value);
        self.take_track(regs, tracks, word);
        true
    }

    #[inline(always)]
    fn could_show_cursor(&self, regs: &Registers) -> bool {
        self.showing != Showing::Nothing && regs.lit_fields != 0
    }

    /// Ahead of a write to R12 or R13 within a line: notes the old value, if column R1 has read it.
    #[inline(always)]
    pub fn keep_start_read(&mut self, scan: &Scan, regs: &Registers, tracks: &Tracks) {
        if AtR1::among(self.column, self.at - self.first, regs).is_some() {
            self.end_piece(scan, regs, tracks);
        }
    }

    /// Makes the next clock the first of a piece. There must be one left in the line.
    #[inline(always)]
    fn end_piece(&mut self, scan: &Scan, regs: &Registers, tracks: &Tracks) {
        (self.earlier, self.before) = (self.met(scan, regs, tracks), self.beam(tracks));
        self.column += (self.at - self.first) as u8;
        self.first = self.at;
        self.lines.none_alike();
    }

    /// Finds the track for a piece with no cursor, whose first clock has MA, RA and VSYNC of `word`.
    #[inline(always)]
    fn take_track(&mut self, regs: &Registers, tracks: &mut Tracks, word: u32) {
        let Self { before: beam, column, showing, .. } = *self;
        let (first, end) = tracks.find(regs, Inputs { beam, column, showing, cursor: NO_CURSOR });
        (self.first, self.at, self.end) = (first, first, end);
        self.bias = word.wrapping_sub(first + 1);
    }

    /// Goes from a line that is used up to the next, whatever its track. If this returns false,
    /// the band is over and must be caught up.
    #[inline(always)]
    pub fn turn(&mut self, scan: &Scan, regs: &Registers, tracks: &mut Tracks) -> bool {
        if self.lines.is_last() {
            return false;
        }
        let met = self.met(scan, regs, tracks);
        if regs.has(STICKY_VERDICT) && met.hsync_at_first && self.lines.ends_frame() {
            return false;
        }
        self.before = self.beam(tracks);
        if self.lines.goes_on() {
            self.next_line(regs);
            return true;
        }
        let start = match met.r1 {
            _ if !regs.has(START_AT_R1) => regs.start(),
            Some(r1) => r1.start,
            None => (self.lines.word & MA) as u16,
        };
        self.lines.next_unlike(met.r1.map(|r1| r1.column), start, met.hsync);
        (self.column, self.earlier, self.first) = (0, Met::default(), self.at);
        if self.lines.nears_cursor(regs) {
            return false;
        }
        self.take_track(regs, tracks, self.lines.word);
        if tracks.cells[self.end as usize - 1].goes_on_as(self.before) {
            self.lines.find_alike(regs);
        }
        true
    }
}
