//! Type 0 spreads a line's bookkeeping over its first three clocks, so a shorter line leaves some
//! undone. Compendium 13.2.

use super::{Crtc, Observer, Stage};
use crate::Rule;
use crate::traits::LastLine;

impl Crtc {
    pub(super) fn samples_early(&self) -> bool {
        self.traits.last_line == LastLine::Sampled
    }

    /// Whether the line that is ending never reached column 1, which enables the line counter.
    pub(super) fn frozen(&self) -> bool {
        self.samples_early() && self.starts_line()
    }

    /// Compendium 13.2.4 and 13.2.6, and 16.4.1.2 for VSYNC's counter. Only the first such line can
    /// step the row.
    pub(super) fn end_frozen_line(&mut self, seen: &mut impl Observer) {
        seen.rule(Rule::LINE_FROZEN);
        seen.when(self.scan.vsync.active, Rule::VSYNC_FROZEN);
        let first = !std::mem::replace(&mut self.scan.vertical.frozen, true);
        if first && self.in_rows() && self.row_ends() {
            seen.rule(Rule::LINE_FROZEN_ROW_STEP);
            self.step_row_alone(seen);
        }
    }

    /// Compendium 13.7.2: the old R0 of 1 has already begun to end the row.
    #[inline(always)]
    pub(super) fn step_row_in_column_1(&mut self, seen: &mut impl Observer) {
        if std::mem::take(&mut self.scan.vertical.row_step_due) && self.column() == 1 {
            seen.rule(Rule::LINE_WIDENED_IN_COLUMN_1);
            self.step_row_alone(seen);
        }
    }

    /// The row steps and the line counter stays. After the last row, that is an adjust.
    fn step_row_alone(&mut self, seen: &mut impl Observer) {
        if self.scan.last_line.latched {
            self.scan.vertical.stage = Stage::Adjust;
        }
        self.scan.vertical.past_first_line = true;
        self.count_row(seen);
    }

    /// Compendium 13.2.2. Called once the row counter stands on the new line.
    pub(super) fn block_vsync_after_short_line(&mut self, seen: &mut impl Observer) {
        if self.samples_early() && self.column() < 2 && self.at_r7() {
            seen.when(!self.scan.vsync.row_spent, Rule::VSYNC_SHORT_LINE);
            self.scan.vsync.row_spent = true;
        }
    }

    /// Compendium 13.2.5: a last line of two clocks cannot call its adjust off, so one line follows.
    pub(super) fn miss_column_2(&mut self, seen: &mut impl Observer) {
        if self.samples_early() && self.column() == 1 {
            let unwanted = self.registers.vertical_adjust() == 0;
            seen.when(unwanted, Rule::LINE_TWO_CLOCKS);
            seen.when(!unwanted || self.interlaced(), Rule::LINE_TWO_CLOCKS_ADJUST);
            self.scan.last_line.adjust_over = unwanted;
        }
    }
}
