//! How a part decides that a line is the last of the last row.

use super::{Crtc, Fact, Observer, Stage};
use crate::Rule;
use crate::traits::LastLine as Decided;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LastLine {
    /// This line is the last of the last row, whatever R4 and R9 now hold.
    pub latched: bool,
    /// Type 0: R5 as it stood in this line's column 2.
    pub r5: u8,
    /// Type 0: no adjust line follows this one.
    pub adjust_over: bool,
    /// Type 2: the line counter met R9 as it stood before this line's first clock.
    pub met_r9: bool,
    /// Type 2: R4 and R9 were both met on the latest clock of this line's HSYNC.
    pub met_in_hsync: bool,
    /// Type 2: a write in this line can make it the last.
    pub open_to_writes: bool,
    /// Type 2: a write has met R4 and R9 since the last clock.
    pub made_by_write: bool,
    /// R4 as it last stood in row 0.
    pub buffered_r4: u8,
}

impl Crtc {
    /// R4, as the row counter is compared with it. Seddon, "r4-2".
    pub(super) fn last_row(&self) -> u8 {
        if self.traits.r4_buffered && self.row() != 0 {
            self.scan.last_line.buffered_r4
        } else {
            self.registers.vertical_total()
        }
    }

    /// What R4 and R9 say of this line, whatever has been latched.
    fn on_last_line(&self) -> bool {
        self.in_rows() && self.last_row_ends()
    }

    #[inline(always)]
    pub(super) fn latch_last_line(&mut self, seen: &mut impl Observer) {
        match self.traits.last_line {
            Decided::Sampled if self.column() < 3 => self.sample_last_line(seen),
            Decided::Armed => self.arm_last_line(seen),
            Decided::Compared if self.traits.r4_buffered => {
                self.scan.last_line.buffered_r4 = self.last_row();
            }
            Decided::Sampled | Decided::Compared => {}
        }
    }

    /// Type 0. Compendium 12.2 and 13.2.1: a last line means an adjust, unless column 2 finds
    /// that none is wanted.
    fn sample_last_line(&mut self, seen: &mut impl Observer) {
        let (met, was_met) = (self.on_last_line(), self.scan.last_line.latched);
        let r5 = self.registers.vertical_adjust();
        self.scan.last_line.r5 = r5;
        if !self.in_rows() {
            return;
        }
        match self.column() {
            0 => (self.scan.last_line.latched, self.scan.last_line.adjust_over) = (met, false),
            1 if was_met && !met => {
                seen.rule(Rule::FRAME_LATCH_EDGE);
                self.scan.vertical.stage = Stage::Adjust;
            }
            1 => {
                seen.when(met && !was_met, Rule::FRAME_LATCH_EDGE);
                self.scan.last_line.latched = met;
            }
            _ => self.scan.last_line.adjust_over = was_met && r5 == 0,
        }
    }

    /// Compendium 12.4.1: on a line's first clock, a write to R9 comes too late.
    pub(super) fn latch_r9_match(&mut self) {
        self.scan.last_line.met_r9 = self.row_ends();
    }

    /// Type 2. Compendium 12.4.1 and 15.6.
    #[inline(always)]
    fn arm_last_line(&mut self, seen: &mut impl Observer) {
        let in_hsync = self.scan.hsync.active;
        let first_line = self.row() == 0 && self.scan.vertical.line == 0;
        if self.starts_line() {
            let met = self.in_rows() && self.row() == self.last_row() && self.scan.last_line.met_r9;
            // The finding lasts for one line: Area 5150 has no HSYNC between two last lines.
            let twice = std::mem::take(&mut self.scan.last_line.met_in_hsync);
            seen.when(met && in_hsync, Rule::FRAME_LAST_LINE_IN_HSYNC);
            seen.when(met && twice, Rule::FRAME_NOT_TWICE);
            seen.when(met && !seen.knows(Fact::HsyncInLine), Rule::FRAME_NO_HSYNC);
            seen.forget(Fact::HsyncInLine);
            self.scan.last_line.latched = met && !twice && !in_hsync;
            self.scan.last_line.open_to_writes = !first_line;
        }
        if std::mem::take(&mut self.scan.last_line.made_by_write) {
            seen.rule(Rule::FRAME_ARMED_BY_WRITE);
            seen.when(in_hsync != self.scan.hsync.before, Rule::FRAME_ARMING_EDGE);
            self.scan.last_line.latched |= self.scan.last_line.open_to_writes && !in_hsync;
        }
        if in_hsync {
            seen.note(Fact::HsyncInLine);
            let met = self.on_last_line();
            self.scan.last_line.met_in_hsync = met;
            self.scan.last_line.open_to_writes = !(first_line && met);
        }
    }

    /// R4 or R9 has a new value.
    pub(super) fn totals_changed(&mut self, was: &Self, seen: &mut impl Observer) {
        let decides_frame = self.last_row_ends() != was.last_row_ends();
        let [old, new] = [was, self].map(|chip| chip.registers.vertical_total());
        seen.when(decides_frame && self.line_ends(), Rule::FRAME_WRITE_AT_LINE_END);
        match self.traits.last_line {
            // Seddon, "r4-2" and "r4-3".
            Decided::Compared if self.traits.r4_buffered && self.row() != 0 => {
                seen.when(old != new, Rule::FRAME_R4_BUFFERED);
                if old != new && self.in_rows() && self.row() == self.last_row() {
                    seen.rule(Rule::FRAME_R4_IN_LAST_ROW);
                    self.scan.last_line.latched = true;
                }
            }
            // Compendium 12.3 and 12.5, and 11.2.4 for type 1.
            Decided::Compared => {
                seen.when(old != new, Rule::FRAME_R4_BUFFERED);
                seen.when(old != new && [old, new].contains(&self.row()), Rule::FRAME_LATE_WRITE);
                let adjust_begun = was.on_last_line() && self.line_ends() && !was.adjust_done();
                if self.traits.r5_zero_is_off && adjust_begun && decides_frame {
                    seen.rule(Rule::ADJUST_DECIDED_ON_LAST_CLOCK);
                    self.scan.last_line.latched = true;
                }
            }
            Decided::Sampled => {
                seen.when(decides_frame && self.column() >= 2, Rule::FRAME_LAST_LINE_LATCH);
                let decides_row = self.row_ends() != was.row_ends();
                seen.when(decides_row && self.line_ends(), Rule::FRAME_WRITE_AT_LINE_END);
            }
            Decided::Armed if decides_frame && self.in_rows() => {
                self.scan.last_line.made_by_write = self.on_last_line();
                seen.when(self.scan.last_line.latched && !self.on_last_line(), Rule::FRAME_ARMED);
                seen.when(self.starts_line() && old == new, Rule::FRAME_ARMING_EDGE);
            }
            Decided::Armed => {}
        }
    }
}
