//! The delay of DE and of the cursor. UM6845E, "Cursor and Display Enable Skew Control".

use super::display::Enable;
use super::{Crtc, Observer};
use crate::Rule;
use crate::traits::Skew;

/// Each pin's unskewed value, one and two clocks ago.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct DelayLines {
    de: [bool; 2],
    cursor: [bool; 2],
}

/// Shifts `now` into a delay line, and returns the tap that `skew` selects.
#[inline(always)]
fn delay(line: &mut [bool; 2], now: bool, skew: u8, rule: Rule, seen: &mut impl Observer) -> bool {
    let before = std::mem::replace(line, [now, line[0]]);
    match skew {
        0 => now,
        1 | 2 => {
            seen.rule(rule);
            before[usize::from(skew - 1)]
        }
        _ => {
            seen.rule(Rule::SKEW_OFF);
            false
        }
    }
}

impl Crtc {
    /// R8's skew for DE and for the cursor.
    pub(crate) fn skews(&self) -> (u8, u8) {
        let bits = self.registers.mode() >> 4;
        match self.traits.skew {
            Skew::OneBit => (bits & 1, (bits >> 1) & 1),
            Skew::Absent | Skew::TwoBits | Skew::TwoBitsDeOnly => (bits & 3, bits >> 2),
        }
    }

    /// The DE and CURSOR pins. Compendium 19.2.4: a delayed DE changes only between clocks.
    #[inline(always)]
    pub(super) fn skew(
        &mut self,
        de: Enable,
        cursor: bool,
        seen: &mut impl Observer,
    ) -> (Enable, bool) {
        let ((de_skew, cursor_skew), lines) = (self.skews(), &mut self.scan.skew);
        let delayed = delay(&mut lines.de, de.sampled, de_skew, Rule::SKEW_DE, seen);
        (
            if de_skew == 0 { de } else { Enable::steady(delayed) },
            delay(&mut lines.cursor, cursor, cursor_skew, Rule::SKEW_CURSOR, seen),
        )
    }

    pub(super) fn skew_changed(&self, was: &Self, seen: &mut impl Observer) {
        let ((old_de, old_cursor), (de, cursor)) = (was.skews(), self.skews());
        let moves = |old: u8, new: u8| old != new && (matches!(old, 1 | 2) || matches!(new, 1 | 2));
        seen.when(moves(old_de, de), Rule::SKEW_CHANGE);
        // Compendium 19.2.5.4: a skew that arrives as DE falls is too late for part of that clock.
        let on_edge = de > old_de && (self.at_r1() || self.starts_line() || self.line_ends());
        seen.when((moves(old_de, de) && on_edge) || moves(old_cursor, cursor), Rule::SKEW_CORNER);
    }
}
