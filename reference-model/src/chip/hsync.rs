//! HSYNC.

use super::{Crtc, Observer};
use crate::Rule;
use crate::traits::ZeroHsync;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hsync {
    pub active: bool,
    /// The pin during the clock before.
    pub before: bool,
    /// Four bits, so a width of 0 is met after 16 clocks.
    pub count: u8,
}

impl Crtc {
    /// "Horizontal Sync Position (R2)", and "Horizontal and Vertical SYNC Widths (R3)". Compendium
    /// 14.6 has the width of 0, and 15.3 a match of R2 during the pulse.
    #[inline(always)]
    pub(super) fn compare_hsync(&mut self, seen: &mut impl Observer) {
        let width = self.registers.hsync_width();
        let at_r2 = self.column() == self.registers.hsync_position();
        let has_width = width != 0 || self.traits.zero_hsync == ZeroHsync::Sixteen;
        seen.when(at_r2 && !has_width, Rule::HSYNC_ZERO_WIDTH);
        let cancelled = self.hsync_cancelled();
        let hsync = &mut self.scan.hsync;
        hsync.before = hsync.active;
        if !hsync.active {
            seen.rule(Rule::HSYNC_POSITION);
            if at_r2 && has_width {
                hsync.active = true;
                hsync.count = 0;
            }
        } else {
            seen.rule(Rule::HSYNC_WIDTH);
            hsync.count = (hsync.count + 1) % 16;
            if hsync.count != width {
                seen.when(at_r2, Rule::HSYNC_NO_RESTART);
                hsync.active = !cancelled;
            } else if self.traits.hsync_gap {
                seen.when(at_r2, Rule::HSYNC_GAP);
                hsync.active = false;
            } else {
                seen.when(at_r2, Rule::HSYNC_BACK_TO_BACK);
                hsync.active = at_r2 && has_width;
            }
        }
        if hsync.active {
            seen.when(width == 0, Rule::HSYNC_ZERO_IS_SIXTEEN);
            let outlasts_line = hsync.count >= self.registers.horizontal_total();
            seen.when(outlasts_line, Rule::HSYNC_LONGER_THAN_LINE);
        }
    }

    /// Compendium 14.5.2.
    fn hsync_cancelled(&self) -> bool {
        self.registers.hsync_width() == 0 && self.traits.zero_hsync == ZeroHsync::Cancels
    }

    /// Compendium 14.5.
    pub(super) fn hsync_width_changed(&self, seen: &mut impl Observer) {
        let hsync = &self.scan.hsync;
        if hsync.active && self.hsync_cancelled() {
            seen.rule(Rule::HSYNC_CANCEL);
        } else if hsync.active && self.registers.hsync_width() <= hsync.count {
            seen.rule(Rule::HSYNC_OVERRUN);
        }
    }
}
