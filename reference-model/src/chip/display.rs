//! Display enable, and the skew of it and of the cursor.

use super::Crtc;
use crate::traits::{R6Compare, Skew};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Display {
    /// Set when a line starts, and cleared at R1.
    pub in_columns: bool,
    /// Set at R6, and cleared when a frame starts.
    pub rows_over: bool,
    /// The unskewed DE, one and two clocks ago.
    pub de_before: [bool; 2],
    /// The unskewed cursor, likewise.
    pub cursor_before: [bool; 2],
}

/// Rules `skew.de`, `skew.cursor` and `skew.off`.
fn skewed(now: bool, before: [bool; 2], skew: u8) -> bool {
    match skew {
        0 => now,
        1 => before[0],
        2 => before[1],
        _ => false,
    }
}

impl Crtc {
    /// The `display` rules.
    #[inline(always)]
    pub(super) fn compare_display(&mut self) {
        let h = self.scan.horizontal;
        if !h.mid_line {
            self.scan.display.in_columns = !(self.traits.hsync_inhibits && h.sync);
        }
        let last_character = self.traits.blanks_last_character && self.line_ends();
        if h.column == self.registers.horizontal_displayed() || last_character {
            self.scan.display.in_columns = false;
        }
        let compares_r6 = match self.traits.r6_compare {
            R6Compare::EveryClock => true,
            R6Compare::AfterFirstLine => self.scan.vertical.past_first_line,
            R6Compare::LineStart => !h.mid_line,
        };
        if compares_r6 && self.r6_matches() && !self.scan.display.rows_over {
            self.scan.display.rows_over = true;
            self.count_field_at_r6();
        }
    }

    pub(crate) fn r6_matches(&self) -> bool {
        self.row_for_r6() == self.registers.vertical_displayed()
    }

    /// DE before any skew.
    pub(crate) fn displayed(&self) -> bool {
        let forced_off = self.traits.r6_zero_blanks && self.registers.vertical_displayed() == 0;
        self.scan.display.in_columns && !self.scan.display.rows_over && !forced_off
    }

    /// R8's skew for DE and for the cursor.
    pub(crate) fn skews(&self) -> (u8, u8) {
        let bits = self.registers.mode() >> 4;
        match self.traits.skew {
            Skew::OneBit => (bits & 1, (bits >> 1) & 1),
            Skew::Absent | Skew::TwoBits | Skew::TwoBitsDeOnly => (bits & 3, bits >> 2),
        }
    }

    pub(super) fn de_pin(&self) -> bool {
        skewed(self.displayed(), self.scan.display.de_before, self.skews().0)
    }

    #[inline(always)]
    pub(super) fn cursor_pin(&self) -> bool {
        skewed(self.cursor_shown(), self.scan.display.cursor_before, self.skews().1)
    }

    #[inline(always)]
    pub(super) fn shift_skew(&mut self) {
        let (de, cursor) = (self.displayed(), self.cursor_shown());
        let display = &mut self.scan.display;
        display.de_before = [de, display.de_before[0]];
        display.cursor_before = [cursor, display.cursor_before[0]];
    }
}
