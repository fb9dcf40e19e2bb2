//! Display enable, before any skew.

use super::{Crtc, Fact, Observer};
use crate::Rule;
use crate::traits::R6Compare;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Display {
    /// Set when a line starts, and cleared at R1.
    pub in_columns: bool,
    /// Set at R6, and cleared when a frame starts.
    pub rows_over: bool,
}

impl Crtc {
    #[inline(always)]
    pub(super) fn compare_display(&mut self, seen: &mut impl Observer) {
        self.compare_columns(seen);
        self.compare_rows(seen);
        if self.scan.display.rows_over {
            seen.rule(Rule::DISPLAY_ROWS);
        } else {
            seen.rule(Rule::DISPLAY_COLUMNS);
            seen.when(self.registers.vertical_displayed() == 0, Rule::DISPLAY_R6_ZERO_BLANKS);
        }
    }

    /// "Horizontal Displayed (R1)". Compendium 15.5 has a line that starts in HSYNC, and 17.6.2
    /// one that never meets R1.
    #[inline(always)]
    fn compare_columns(&mut self, seen: &mut impl Observer) {
        if self.starts_line() {
            let hsync = &self.scan.hsync;
            let inhibited = self.traits.hsync_inhibits && hsync.active;
            if inhibited {
                seen.rule(Rule::DISPLAY_LINE_STARTS_IN_HSYNC);
                seen.when(self.scan.display.in_columns, Rule::DISPLAY_HSYNC_AFTER_WHOLE_LINE);
            } else {
                seen.when(hsync.active && hsync.before, Rule::HSYNC_INDEPENDENT);
            }
            self.scan.display.in_columns = !inhibited;
        }
        if self.column() == self.registers.horizontal_displayed() {
            seen.when(self.starts_line(), Rule::DISPLAY_ZERO_COLUMNS);
            seen.note(Fact::R1Met);
            self.scan.display.in_columns = false;
        } else if self.traits.blanks_last_character && self.line_ends() {
            self.scan.display.in_columns = false;
        }
    }

    /// "Vertical Displayed (R6)", and Compendium 18.2.
    #[inline(always)]
    fn compare_rows(&mut self, seen: &mut impl Observer) {
        let r6 = self.registers.vertical_displayed();
        let not_below_r4 = self.row().min(r6) >= self.registers.vertical_total();
        seen.when(not_below_r4, Rule::DISPLAY_R6_NOT_BELOW_R4);
        if !self.r6_matches() {
            return;
        }
        let compares = match self.traits.r6_compare {
            R6Compare::EveryClock => true,
            R6Compare::AfterFirstLine => {
                if self.in_first_line() {
                    seen.rule(Rule::DISPLAY_FIRST_LINE);
                    let leaves_row = self.line_ends() && !self.ends_frame() && self.row_steps();
                    seen.when(leaves_row, Rule::DISPLAY_R6_ZERO_UNMET);
                }
                !self.in_first_line()
            }
            R6Compare::LineStart => self.starts_line(),
        };
        if compares && !self.scan.display.rows_over {
            seen.when(r6 == 0, Rule::DISPLAY_ZERO_ROWS);
            self.scan.display.rows_over = true;
            self.count_field_at_r6(seen);
        }
    }

    fn row_steps(&self) -> bool {
        (self.row_ends() || self.scan.vertical.last_line_latch) && !self.first_of_pair()
    }

    pub(super) fn end_display_line(&self, seen: &mut impl Observer) {
        if !seen.knows(Fact::R1Met) && !self.scan.display.rows_over {
            let blanks = self.traits.blanks_last_character;
            seen.rule(if blanks { Rule::DISPLAY_LAST_CHARACTER } else { Rule::DISPLAY_WHOLE_LINE });
        }
        seen.forget(Fact::R1Met);
    }

    pub(super) fn r6_matches(&self) -> bool {
        self.row_for_r6() == self.registers.vertical_displayed()
    }

    /// Compendium 18.3.3.
    fn forced_off(&self) -> bool {
        self.traits.r6_zero_blanks && self.registers.vertical_displayed() == 0
    }

    pub(super) fn displayed(&self) -> bool {
        self.scan.display.in_columns && !self.scan.display.rows_over && !self.forced_off()
    }

    /// Compendium 18.2.
    pub(super) fn vertical_displayed_changed(&self, was: &Self, seen: &mut impl Observer) {
        seen.when(self.in_first_line() && was.r6_matches(), Rule::DISPLAY_R6_ZERO_UNMET);
        if self.scan.display.rows_over {
            seen.rule(Rule::DISPLAY_STAYS_OFF);
            return;
        }
        seen.when(self.r6_matches() != was.r6_matches(), Rule::STATUS_R6_WRITTEN);
        if self.r6_matches() {
            let waits = self.traits.r6_compare == R6Compare::LineStart;
            seen.rule(if waits { Rule::DISPLAY_R6_NEXT_LINE } else { Rule::DISPLAY_R6_MID_ROW });
        } else if self.registers.vertical_displayed() < self.row_for_r6() && !self.forced_off() {
            seen.rule(Rule::DISPLAY_R6_MISSED);
        }
    }
}
