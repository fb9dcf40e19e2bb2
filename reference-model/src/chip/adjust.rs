//! The vertical adjust. "Vertical Total Adjust (R5)", and Compendium 11.

use super::{Crtc, Fact, Observer, Stage};
use crate::Rule;
use crate::traits::{Adjust, LastLine};

impl Crtc {
    /// How many adjust lines came before this one, if it follows the last row.
    #[doc(hidden)]
    pub fn adjust_line(&self) -> Option<u8> {
        (!self.in_rows()).then(|| self.adjust_lines_before())
    }

    pub(super) fn in_adjust(&self) -> bool {
        self.scan.vertical.stage == Stage::Adjust
    }

    /// Compendium 11.1: only types 1 and 2 have a counter for the purpose.
    fn adjust_lines_before(&self) -> u8 {
        let v = &self.scan.vertical;
        if self.traits.adjust == Adjust::OwnCounter { v.adjust_count } else { v.line }
    }

    fn past_r5(&self) -> bool {
        self.in_adjust() && self.adjust_lines_before() >= self.registers.vertical_adjust()
    }

    /// Whether R5 is satisfied once this line is over. Compendium 11.3.
    pub(super) fn adjust_done(&self) -> bool {
        let lines = if self.in_rows() { 0 } else { self.adjust_lines_before() + 1 };
        let wanted = self.registers.vertical_adjust();
        if self.samples_early() {
            self.scan.last_line.adjust_over || self.next_line_meets_r5()
        } else if self.traits.totals_cut_short {
            lines >= wanted
        } else {
            lines % 32 == wanted
        }
    }

    /// Type 0. Compendium 11.2.2: the line counter answers to R9 in row R4, and to R5 in any other.
    fn next_line_meets_r5(&self) -> bool {
        let r5 = self.scan.last_line.r5;
        if self.row() != self.last_row() {
            (self.scan.vertical.line + 1) % 32 == r5
        } else {
            self.in_adjust() && self.row_ends() && r5 == 0
        }
    }

    /// Type 1, as a line ends. Compendium 11.3.2: an R5 of 0 is never met, so R4 and R9 take over
    /// again, while the count runs on.
    pub(super) fn strand_adjust(&mut self, seen: &mut impl Observer) {
        if self.traits.r5_zero_is_off && self.in_adjust() && self.registers.vertical_adjust() == 0 {
            seen.rule(Rule::ADJUST_CLEARED);
            seen.note(Fact::StrandedInThisFrame);
            self.scan.vertical.stage = Stage::Rows;
            self.scan.adjust_stranded = true;
        }
        if self.scan.adjust_stranded && self.registers.vertical_adjust() != 0 {
            seen.when(!seen.knows(Fact::StrandedInThisFrame), Rule::ADJUST_CLEARED_COUNT);
        }
    }

    pub(super) fn stranded_adjust_done(&self) -> bool {
        let wanted = self.registers.vertical_adjust();
        self.scan.adjust_stranded && self.scan.vertical.adjust_count + 1 == wanted
    }

    pub(super) fn count_stranded_line(&mut self) {
        if self.scan.adjust_stranded {
            self.scan.vertical.adjust_count = (self.scan.vertical.adjust_count + 1) % 32;
        }
    }

    /// Steps the counters into a line of `stage`, which follows the last row. Compendium 11.2.
    pub(super) fn count_adjust_line(&mut self, stage: Stage, seen: &mut impl Observer) {
        let first = self.in_rows();
        seen.when(first && !self.last_row_ends(), Rule::ADJUST_TOTALS_WRITTEN);
        self.scan.vertical.stage = stage;
        if first {
            self.scan.address.takes_start |= self.row() == 0 && self.last_row() == 0;
            self.scan.vertical.adjust_count = 0;
            self.scan.adjust_stranded = false;
            self.miss_column_2(seen);
        } else {
            self.scan.vertical.adjust_count = (self.scan.vertical.adjust_count + 1) % 32;
        }
        match self.traits.adjust {
            Adjust::OwnCounter => self.count_line(seen),
            Adjust::LineCounter if self.row() == self.last_row() => self.count_line(seen),
            Adjust::LineCounter => self.step_line(),
            // Compendium 11.2.6 and 19.6.4.
            Adjust::LineCounterInLastRow if first || stage == Stage::ExtraLine => {
                self.scan.vertical.line = 0;
                self.scan.vertical.mid_row = false;
            }
            Adjust::LineCounterInLastRow => self.scan.vertical.line = (self.line() + 1) % 32,
        }
    }

    /// What the counters rest on in a line after the last row.
    pub(super) fn report_adjust(&self, seen: &mut impl Observer) {
        let r = &self.registers;
        let matched = |row| [r.vertical_displayed(), r.vsync_position()].contains(&row);
        seen.when(self.r6_matches() || self.row() == r.vsync_position(), Rule::ADJUST_ROW);
        seen.when(matched((self.row() + 1) % 128), Rule::ADJUST_LAST_ROW);
        seen.when(self.row() == self.last_row(), Rule::ADJUST_TOTALS_WRITTEN);
        seen.when(self.row() == 1, Rule::ADJUST_AFTER_ROW_ZERO);
        seen.rule(Rule::ADJUST_START_WAITS);
        if !self.in_adjust() {
            seen.rule(Rule::INTERLACE_EXTRA_LINE);
            seen.rule(Rule::INTERLACE_BLANK_LINES);
            return;
        }
        seen.rule(Rule::ADJUST_LINES);
        seen.rule(Rule::ADJUST_COUNTERS);
        let whole_rows = r.vertical_adjust().is_multiple_of(r.max_scan_line() + 1);
        seen.when(whole_rows, Rule::ADJUST_WHOLE_ROWS);
        if self.past_r5()
            && !self.scan.last_line.adjust_over
            && !(self.traits.r5_zero_is_off && r.vertical_adjust() == 0)
        {
            seen.when(!self.ends_frame(), Rule::ADJUST_OVERRUN);
            seen.rule(Rule::ADJUST_CUT_SHORT);
        }
        // A row into the adjust, the parts' counters go separate ways.
        if self.adjust_lines_before() > self.last_line_of_row() {
            let rules: &[Rule] = match self.traits.adjust {
                Adjust::OwnCounter => &[Rule::ADJUST_OWN_COUNTER],
                Adjust::LineCounter => &[Rule::ADJUST_LINE_COUNTER, Rule::ADJUST_ROW_ADDRESS],
                Adjust::LineCounterInLastRow => {
                    &[Rule::ADJUST_LINE_COUNTER, Rule::ADJUST_ONE_ADDRESS]
                }
            };
            rules.iter().for_each(|&rule| seen.rule(rule));
        }
    }

    /// Compendium 11.3 and 11.4, and 11.6 for type 1.
    pub(super) fn vertical_adjust_changed(&mut self, was: &Self, seen: &mut impl Observer) {
        let [old, new] = [was, self].map(|chip| chip.registers.vertical_adjust());
        if self.last_row_ends() || self.in_adjust() {
            let lines = if self.in_rows() { 0 } else { (self.adjust_lines_before() + 1) % 32 };
            if self.traits.last_line == LastLine::Sampled && [old, new].contains(&lines) {
                seen.rule(Rule::ADJUST_LATCH);
                seen.when(self.column() == 2, Rule::ADJUST_LATCH_EDGE);
            } else if self.adjust_done() != was.adjust_done() {
                let cut_short = self.traits.totals_cut_short && self.past_r5();
                seen.when(!cut_short, Rule::ADJUST_LATE_WRITE);
            }
        }
        if self.traits.r5_zero_is_off && old == 0 && self.line_ends() {
            seen.rule(Rule::ADJUST_SET_AT_LINE_END);
            seen.when(new == 0x10, Rule::ADDRESS_UPSET_CORNER);
            self.upset_address(seen);
        }
    }
}
