//! The line and row counters, and the end of the frame.

use super::{Crtc, Fact, Observer};
use crate::Rule;
use crate::traits::LastLine;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Stage {
    #[default]
    Rows,
    /// R5's lines.
    Adjust,
    /// The line that interlace adds to every other field.
    ExtraLine,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Vertical {
    /// C9, five bits.
    pub line: u8,
    /// C4, seven bits.
    pub row: u8,
    /// The second row of a pair, on a part whose C4 counts pairs in interlaced video.
    pub second_of_pair: bool,
    pub stage: Stage,
    /// Adjust lines before this one, five bits.
    pub adjust_count: u8,
    pub past_first_line: bool,
    /// False on the first line of a row, or of the adjust.
    pub mid_row: bool,
    pub last_line_latch: bool,
    pub adjust_done_latch: bool,
}

impl Crtc {
    pub(super) fn line(&self) -> u8 {
        self.scan.vertical.line
    }

    pub(super) fn row(&self) -> u8 {
        self.scan.vertical.row
    }

    pub(super) fn in_rows(&self) -> bool {
        self.scan.vertical.stage == Stage::Rows
    }

    pub(super) fn in_first_line(&self) -> bool {
        !self.scan.vertical.past_first_line
    }

    pub(crate) fn starts_frame(&self) -> bool {
        self.starts_line() && self.in_first_line()
    }

    /// "Scan Line (R9)", and Compendium 10.3. Counting in twos, a field meets only one of a row's
    /// last two lines.
    pub(super) fn row_ends(&self) -> bool {
        let last = self.last_line_of_row();
        let other_field = self.line() + self.line_step() - 1;
        if self.traits.totals_cut_short {
            other_field >= last
        } else {
            self.line() == last || other_field % 32 == last
        }
    }

    /// "Vertical Total (R4)".
    pub(super) fn last_row_ends(&self) -> bool {
        self.row_ends() && self.row() == self.registers.vertical_total() && !self.first_of_pair()
    }

    /// The stage of the line after this one, or `None` if this line is the frame's last.
    pub(super) fn next_stage(&self) -> Option<Stage> {
        let v = &self.scan.vertical;
        let (rows_done, adjust_done) = match self.traits.last_line {
            LastLine::Compared => (self.last_row_ends(), self.adjust_done()),
            LastLine::Sampled => (v.last_line_latch, v.adjust_done_latch),
            LastLine::Armed => (v.last_line_latch, self.adjust_done()),
        };
        match v.stage {
            Stage::Rows if !rows_done => Some(Stage::Rows),
            Stage::ExtraLine => None,
            _ if !adjust_done => Some(Stage::Adjust),
            _ if self.field_has_extra_line() => Some(Stage::ExtraLine),
            _ => None,
        }
    }

    pub(super) fn ends_frame(&self) -> bool {
        self.line_ends() && self.next_stage().is_none()
    }

    /// The line counter as the RA pins show it. "RA0-RA4".
    #[inline(always)]
    pub(super) fn raster_address(&self, seen: &mut impl Observer) -> u8 {
        seen.when(self.starts_line(), Rule::ROW_HEIGHT);
        seen.when(self.starts_frame(), Rule::FRAME_ROWS);
        if self.in_rows() {
            seen.when(self.row() > self.registers.vertical_total(), Rule::FRAME_OVERRUN);
        } else if seen.watching() {
            self.report_adjust(seen);
        }
        if self.interlaced() && seen.watching() {
            self.report_interlace(seen);
        }
        self.line()
    }

    pub(super) fn end_line(&mut self, seen: &mut impl Observer) {
        if self.in_rows() && self.line() > self.last_line_of_row() {
            let cut_short = self.traits.totals_cut_short;
            seen.rule(if cut_short { Rule::ROW_CUT_SHORT } else { Rule::ROW_OVERRUN });
        }
        let no_hsync = self.scan.last_line_in_hsync.is_none();
        seen.when(self.in_first_line() && no_hsync, Rule::FRAME_NO_HSYNC);
        let Some(next) = self.next_stage() else {
            self.end_frame(seen);
            return;
        };
        self.scan.vertical.past_first_line = true;
        self.scan.vertical.mid_row = true;
        let stage = std::mem::replace(&mut self.scan.vertical.stage, next);
        match (stage, next) {
            (Stage::Rows, Stage::Rows) => self.count_line(seen),
            (Stage::Rows, _) => self.begin_adjust(seen),
            _ => self.count_adjust_line(seen),
        }
    }

    fn end_frame(&mut self, seen: &mut impl Observer) {
        seen.when(self.in_first_line(), Rule::FRAME_ONE_LINE);
        seen.when(self.registers.horizontal_total() == 2, Rule::FRAME_THREE_CLOCKS);
        self.end_field(seen);
        seen.forget(Fact::VsyncInThisFrame);
        self.end_update_blanking(seen);
        self.begin_frame(seen);
    }

    pub(super) fn begin_frame(&mut self, seen: &mut impl Observer) {
        self.set_row(0, seen);
        self.begin_field();
        self.scan.vertical = Vertical::default();
        self.scan.vertical.line = self.first_line_of_field();
        self.scan.display.rows_over = false;
    }

    pub(super) fn count_line(&mut self, seen: &mut impl Observer) {
        if self.row_ends() {
            // A step of two from the row's very last line lands on the next row's line 1.
            let overshoots = self.interlaced_video() && self.line() == self.last_line_of_row();
            self.scan.vertical.line = overshoots.into();
            self.count_row(seen);
        } else {
            self.scan.vertical.line = (self.line() + self.line_step()) % 32;
        }
    }

    /// Compendium 12.1: the row counter has seven bits.
    pub(super) fn count_row(&mut self, seen: &mut impl Observer) {
        let pair_goes_on = self.first_of_pair();
        self.scan.vertical.second_of_pair = pair_goes_on;
        self.scan.vertical.mid_row = false;
        if !pair_goes_on {
            self.set_row((self.row() + 1) % 128, seen);
            seen.when(self.row() == 0 && self.in_rows(), Rule::FRAME_WRAP);
        }
    }

    /// Compendium 16.3: the same value does not arm VSYNC again.
    fn set_row(&mut self, row: u8, seen: &mut impl Observer) {
        if row != self.row() {
            self.scan.vsync.row_spent = false;
            seen.forget(Fact::R7MetInThisRow);
        }
        self.scan.vertical.row = row;
    }

    /// Compendium 10.2.
    pub(super) fn max_scan_line_changed(&self, was: &Self, seen: &mut impl Observer) {
        let latched = self.scan.vertical.last_line_latch && self.column() >= 2;
        let sealed = latched && self.next_stage().is_none();
        let cut_short = self.traits.totals_cut_short && self.line() > self.last_line_of_row();
        let decides_row = self.row_ends() != was.row_ends();
        seen.when(decides_row && !sealed && !cut_short, Rule::ROW_LATE_WRITE);
    }
}
