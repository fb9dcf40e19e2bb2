//! VSYNC.

use super::Crtc;
use crate::traits::VsyncStart;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Vsync {
    pub active: bool,
    /// Line ends since the pulse began. Four bits, so a width of 0 is met after 16 lines.
    pub count: u8,
    /// The pulse began in this line, which does not count.
    pub line_uncounted: bool,
    /// R7 has had its match, and neither it nor the row has changed since.
    pub row_spent: bool,
    /// The latest pulse does not reach the pin.
    pub ghost: bool,
    /// The latest pulse reaches the pin half a line late.
    pub delayed: bool,
    /// `active`, sampled in the middle of each line.
    pub at_half_line: bool,
}

impl Crtc {
    /// Rules `vsync.position`, `vsync.mid-row`, `vsync.row-start-only` and `vsync.once-a-row`.
    pub(crate) fn vsync_due(&self) -> bool {
        let may_start = match self.traits.vsync_start {
            VsyncStart::RowStart => !self.scan.horizontal.mid_line && !self.scan.vertical.mid_row,
            VsyncStart::AnyClock | VsyncStart::AnyClockUnlessEarly => !self.scan.vsync.row_spent,
        };
        may_start && self.scan.vertical.row == self.registers.vsync_position()
    }

    #[inline(always)]
    pub(super) fn compare_vsync(&mut self) {
        // Rule `vsync.second-match`.
        if self.scan.vertical.row != self.registers.vsync_position() {
            self.scan.vsync.row_spent = false;
        }
        if !self.vsync_due() {
            return;
        }
        self.scan.vsync.row_spent = true;
        // Rule `vsync.overlap`.
        if self.scan.vsync.active {
            return;
        }
        self.scan.vsync.active = true;
        self.scan.vsync.count = 0;
        self.scan.vsync.line_uncounted =
            self.traits.vsync_skips_partial_line && self.scan.horizontal.mid_line;
        self.scan.vsync.ghost = self.traits.hsync_inhibits && self.hsync_hides_vsync();
        self.scan.vsync.delayed = self.interlaced() && !self.scan.field.odd;
    }

    /// Rules `vsync.ghost` and `vsync.ghost-edge`.
    fn hsync_hides_vsync(&self) -> bool {
        let h = &self.scan.horizontal;
        h.sync_before || (h.sync && h.mid_line)
    }

    /// Rule `vsync.blocked`. Called once R7 has taken a new value.
    pub(super) fn block_early_vsync(&mut self) {
        if self.traits.vsync_start == VsyncStart::AnyClockUnlessEarly
            && self.scan.started
            && self.scan.horizontal.column < 2
            && self.scan.vertical.row == self.registers.vsync_position()
        {
            self.scan.vsync.row_spent = true;
        }
    }

    /// Rules `vsync.width`, `vsync.fixed-width`, `vsync.zero-width`, `vsync.overrun` and
    /// `vsync.extra-partial-line`.
    pub(super) fn count_vsync_line(&mut self) {
        let vsync = &mut self.scan.vsync;
        if vsync.line_uncounted {
            vsync.line_uncounted = false;
        } else if vsync.active {
            vsync.count = (vsync.count + 1) % 16;
            vsync.active = vsync.count != self.registers.vsync_width();
        }
    }

    /// Rule `interlace.vsync-delay`.
    pub(super) fn sample_vsync_at_half_line(&mut self) {
        if self.scan.horizontal.column == self.registers.horizontal_total() / 2 {
            self.scan.vsync.at_half_line = self.scan.vsync.active;
        }
    }

    pub(super) fn vsync_pin(&self) -> bool {
        let vsync = &self.scan.vsync;
        !vsync.ghost && if vsync.delayed { vsync.at_half_line } else { vsync.active }
    }
}
