//! The line and row counters, the vertical adjust, and the end of the frame.

use super::Crtc;
use crate::traits::{Adjust, LastLine};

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
    /// Rules `row.height`, `row.overrun` and `row.cut-short`. Counting in twos, a field meets only
    /// one of a row's last two lines.
    pub(crate) fn row_ends(&self) -> bool {
        let (line, last) = (self.scan.vertical.line, self.last_line_of_row());
        let other_field = line + self.line_step() - 1;
        if self.traits.totals_cut_short {
            other_field >= last
        } else {
            line == last || other_field % 32 == last
        }
    }

    /// Rules `frame.rows` and `frame.overrun`.
    pub(crate) fn last_row_ends(&self) -> bool {
        let v = &self.scan.vertical;
        self.row_ends() && v.row == self.registers.vertical_total() && !self.first_of_pair()
    }

    /// Whether R5 is satisfied once this line is over. Rules `adjust.lines`, `adjust.overrun` and
    /// `adjust.cut-short`.
    pub(crate) fn adjust_done(&self) -> bool {
        let v = &self.scan.vertical;
        let lines = if v.stage == Stage::Rows { 0 } else { v.adjust_count + 1 };
        let wanted = self.registers.vertical_adjust();
        if self.traits.totals_cut_short { lines >= wanted } else { lines % 32 == wanted }
    }

    /// The stage of the line after this one, or `None` if this line is the frame's last.
    pub(crate) fn next_stage(&self) -> Option<Stage> {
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

    pub(super) fn end_line(&mut self) {
        let Some(next) = self.next_stage() else {
            self.count_field_at_frame_end();
            self.begin_frame();
            return;
        };
        self.scan.vertical.past_first_line = true;
        self.scan.vertical.mid_row = true;
        match (self.scan.vertical.stage, next) {
            (Stage::Rows, Stage::Rows) => self.count_line(),
            (Stage::Rows, _) => self.begin_adjust(),
            _ => self.count_adjust_line(),
        }
        self.scan.vertical.stage = next;
    }

    pub(super) fn begin_frame(&mut self) {
        self.set_row(0);
        self.begin_field();
        self.scan.vertical = Vertical::default();
        self.scan.vertical.line = self.first_line_of_field();
        self.scan.display.rows_over = false;
    }

    fn count_line(&mut self) {
        let line = self.scan.vertical.line;
        if self.row_ends() {
            // A step of two from the row's very last line lands on the next row's line 1.
            let overshoots = self.interlaced_video() && line == self.last_line_of_row();
            self.scan.vertical.line = overshoots.into();
            self.count_row();
        } else {
            self.scan.vertical.line = (line + self.line_step()) % 32;
        }
    }

    fn count_row(&mut self) {
        let pair_goes_on = self.first_of_pair();
        self.scan.vertical.second_of_pair = pair_goes_on;
        self.scan.vertical.mid_row = false;
        if !pair_goes_on {
            self.set_row((self.scan.vertical.row + 1) % 128);
        }
    }

    /// Rules `vsync.once-a-row` and `vsync.unchanged-row`: the same value does not re-arm VSYNC.
    fn set_row(&mut self, row: u8) {
        if row != self.scan.vertical.row {
            self.scan.vsync.row_spent = false;
        }
        self.scan.vertical.row = row;
    }

    /// Rules `adjust.counters`, `adjust.row` and `vsync.again-in-adjust`.
    fn begin_adjust(&mut self) {
        self.scan.vertical.line = 0;
        self.scan.vertical.mid_row = false;
        if self.traits.adjust != Adjust::LineCounterInLastRow {
            self.count_row();
        }
    }

    /// Rules `adjust.own-counter` and `adjust.line-counter`.
    fn count_adjust_line(&mut self) {
        self.scan.vertical.adjust_count = (self.scan.vertical.adjust_count + 1) % 32;
        if self.traits.adjust == Adjust::OwnCounter {
            self.count_line();
        } else {
            self.scan.vertical.line = self.scan.vertical.adjust_count;
        }
    }
}
