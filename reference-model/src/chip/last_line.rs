//! How a part decides that a line is the last of the last row.

use super::{Crtc, Observer};
use crate::Rule;
use crate::traits::LastLine;

impl Crtc {
    /// Compendium 12.2 and 13.2.1 for type 0, and 12.4.1 for type 2.
    #[inline(always)]
    pub(super) fn latch_last_line(&mut self, seen: &mut impl Observer) {
        match self.traits.last_line {
            LastLine::Sampled => {
                if self.column() < 2 {
                    self.scan.vertical.last_line_latch = self.last_row_ends();
                }
                if self.column() < 3 {
                    self.scan.vertical.adjust_done_latch = self.adjust_done();
                }
            }
            LastLine::Armed if self.starts_line() => {
                let follows_last_line = self.scan.last_line_in_hsync.take() == Some(true);
                seen.when(self.on_last_line() && follows_last_line, Rule::FRAME_NOT_TWICE);
                self.scan.vertical.last_line_latch = self.on_last_line() && !follows_last_line;
            }
            LastLine::Armed | LastLine::Compared => {}
        }
    }

    /// What R4 and R9 say of this line, whatever has been latched.
    fn on_last_line(&self) -> bool {
        self.in_rows() && self.last_row_ends()
    }

    /// Compendium 12.4.1. The pulse's last clock has the last word.
    #[inline(always)]
    pub(super) fn sample_last_line_in_hsync(&mut self, seen: &mut impl Observer) {
        if self.traits.last_line == LastLine::Armed && self.scan.hsync.active {
            seen.when(self.starts_line() && self.last_row_ends(), Rule::FRAME_LAST_LINE_IN_HSYNC);
            self.scan.last_line_in_hsync = Some(self.on_last_line());
        }
    }

    /// R4 or R9 has a new value.
    pub(super) fn totals_changed(&mut self, was: &Self, seen: &mut impl Observer) {
        let decides_frame = self.last_row_ends() != was.last_row_ends();
        seen.when(decides_frame && self.line_ends(), Rule::FRAME_WRITE_AT_LINE_END);
        match self.traits.last_line {
            // Compendium 12.3 and 12.5.
            LastLine::Compared => {
                let [old, new] = [was, self].map(|chip| chip.registers.vertical_total());
                seen.when(old != new && [old, new].contains(&self.row()), Rule::FRAME_LATE_WRITE);
            }
            LastLine::Sampled => {
                seen.when(decides_frame && self.column() == 1, Rule::FRAME_LATCH_EDGE);
                seen.when(decides_frame && self.column() >= 2, Rule::FRAME_LAST_LINE_LATCH);
                let decides_row = self.row_ends() != was.row_ends();
                seen.when(decides_row && self.line_ends(), Rule::FRAME_WRITE_AT_LINE_END);
            }
            LastLine::Armed if self.on_last_line() != was.on_last_line() => {
                self.arm_last_line(seen);
                if seen.watching() {
                    let r9 = self.registers.max_scan_line() != was.registers.max_scan_line();
                    let edge = (r9 && self.starts_line()) || self.hsync_about_to_change();
                    seen.when(edge, Rule::FRAME_ARMING_EDGE);
                }
            }
            LastLine::Armed => {}
        }
    }

    /// Compendium 12.4.1: a write can make the last line, but cannot unmake it.
    fn arm_last_line(&mut self, seen: &mut impl Observer) {
        if self.starts_line() {
            return;
        }
        if self.on_last_line() {
            seen.rule(Rule::FRAME_ARMED_BY_WRITE);
            let allowed = !self.in_first_line() || self.scan.last_line_in_hsync == Some(false);
            self.scan.vertical.last_line_latch |= allowed && !self.scan.hsync.active;
        } else {
            seen.when(self.scan.vertical.last_line_latch, Rule::FRAME_ARMED);
        }
    }

    /// Only a rerun can tell, since the clock in question has not come.
    fn hsync_about_to_change(&self) -> bool {
        let mut next = *self;
        next.tick();
        next.scan.hsync.active != self.scan.hsync.active
    }
}
