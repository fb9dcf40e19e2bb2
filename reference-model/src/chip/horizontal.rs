//! The column counter.

use super::{Crtc, Observer};
use crate::Rule;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Horizontal {
    /// C0, eight bits.
    pub column: u8,
    /// False on a line's first clock. A column that wraps to 0 does not start a line.
    pub mid_line: bool,
}

impl Crtc {
    pub(super) fn column(&self) -> u8 {
        self.scan.horizontal.column
    }

    pub(crate) fn starts_line(&self) -> bool {
        !self.scan.horizontal.mid_line
    }

    /// "Horizontal Total (R0)".
    pub(super) fn line_ends(&self) -> bool {
        let total = self.registers.horizontal_total();
        if self.traits.totals_cut_short { self.column() >= total } else { self.column() == total }
    }

    /// Compendium 13.6: a total that has been passed is met only after the counter wraps.
    #[inline(always)]
    pub(super) fn count_column(&mut self, seen: &mut impl Observer) {
        let total = self.registers.horizontal_total();
        seen.when(self.starts_line(), Rule::LINE_LENGTH);
        seen.when(total < 2, Rule::LINE_TINY);
        seen.when(self.column() == 0 && !self.starts_line(), Rule::LINE_WRAP);
        if self.line_ends() {
            seen.when(self.column() > total, Rule::LINE_CUT_SHORT);
            self.end_display_line(seen);
            self.end_cursor_line();
            self.count_vsync_line(seen);
            self.end_address_line(seen);
            self.end_line(seen);
            self.reload_address(seen);
            self.scan.horizontal = Horizontal::default();
        } else {
            seen.when(self.column() > total, Rule::LINE_OVERRUN);
            self.scan.horizontal =
                Horizontal { column: self.column().wrapping_add(1), mid_line: true };
            self.count_address(seen);
        }
    }

    pub(super) fn horizontal_total_changed(&self, was: &Self, seen: &mut impl Observer) {
        let moves_end = self.line_ends() != was.line_ends();
        seen.when(moves_end && self.row_ends(), Rule::LINE_WRITE_AT_ROW_END);
    }
}
