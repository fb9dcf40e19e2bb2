//! The vertical adjust. "Vertical Total Adjust (R5)", and Compendium 11.

use super::{Crtc, Observer, Stage};
use crate::Rule;
use crate::traits::{Adjust, LastLine};

impl Crtc {
    /// How many adjust lines came before this one, if it is one.
    #[doc(hidden)]
    pub fn adjust_line(&self) -> Option<u8> {
        self.in_adjust().then_some(self.scan.vertical.adjust_count)
    }

    fn in_adjust(&self) -> bool {
        self.scan.vertical.stage == Stage::Adjust
    }

    fn past_r5(&self) -> bool {
        self.in_adjust() && self.scan.vertical.adjust_count >= self.registers.vertical_adjust()
    }

    /// Whether R5 is satisfied once this line is over. Compendium 11.3.
    pub(super) fn adjust_done(&self) -> bool {
        let lines = if self.in_rows() { 0 } else { self.scan.vertical.adjust_count + 1 };
        let wanted = self.registers.vertical_adjust();
        if self.traits.totals_cut_short { lines >= wanted } else { lines % 32 == wanted }
    }

    /// Compendium 11.1: every part but the gate arrays steps the row.
    pub(super) fn begin_adjust(&mut self, seen: &mut impl Observer) {
        seen.when(!self.last_row_ends(), Rule::ADJUST_TOTALS_WRITTEN);
        self.scan.vertical.line = 0;
        self.scan.vertical.mid_row = false;
        if self.traits.adjust != Adjust::LineCounterInLastRow {
            self.count_row(seen);
        }
    }

    /// Compendium 11.2.
    pub(super) fn count_adjust_line(&mut self, seen: &mut impl Observer) {
        self.scan.vertical.adjust_count = (self.scan.vertical.adjust_count + 1) % 32;
        if self.traits.adjust == Adjust::OwnCounter {
            self.count_line(seen);
        } else {
            self.scan.vertical.line = self.scan.vertical.adjust_count;
        }
    }

    /// What the counters rest on in a line after the last row.
    pub(super) fn report_adjust(&self, seen: &mut impl Observer) {
        let r = &self.registers;
        let matched = |row| [r.vertical_displayed(), r.vsync_position()].contains(&row);
        seen.when(self.r6_matches() || self.row() == r.vsync_position(), Rule::ADJUST_ROW);
        seen.when(matched((self.row() + 1) % 128), Rule::ADJUST_LAST_ROW);
        seen.when(self.row() == r.vertical_total(), Rule::ADJUST_TOTALS_WRITTEN);
        seen.when(self.row() == 1, Rule::ADJUST_AFTER_ROW_ZERO);
        if !self.in_adjust() {
            seen.rule(Rule::INTERLACE_EXTRA_LINE);
            seen.rule(Rule::INTERLACE_BLANK_LINES);
            return;
        }
        seen.rule(Rule::ADJUST_LINES);
        seen.rule(Rule::ADJUST_COUNTERS);
        let whole_rows = r.vertical_adjust().is_multiple_of(r.max_scan_line() + 1);
        seen.when(whole_rows, Rule::ADJUST_WHOLE_ROWS);
        if self.past_r5() {
            seen.when(!self.ends_frame(), Rule::ADJUST_OVERRUN);
            seen.rule(Rule::ADJUST_CUT_SHORT);
        }
        // A row into the adjust, the parts' counters go separate ways.
        if self.scan.vertical.adjust_count > self.last_line_of_row() {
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

    /// Compendium 11.3 and 11.4.
    pub(super) fn vertical_adjust_changed(&self, was: &Self, seen: &mut impl Observer) {
        let examined = self.last_row_ends() || self.in_adjust();
        if examined && self.adjust_done() != was.adjust_done() {
            if self.traits.last_line == LastLine::Sampled {
                seen.rule(Rule::ADJUST_LATCH);
                seen.when(self.column() == 2, Rule::ADJUST_LATCH_EDGE);
            } else if !(self.traits.totals_cut_short && self.past_r5()) {
                seen.rule(Rule::ADJUST_LATE_WRITE);
            }
        }
        let (old, new) = (was.registers.vertical_adjust(), self.registers.vertical_adjust());
        seen.when(self.in_adjust() && new == 0, Rule::ADJUST_CLEARED);
        seen.when(self.line_ends() && old == 0, Rule::ADJUST_SET_AT_LINE_END);
    }
}
