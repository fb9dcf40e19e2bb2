//! The column counter and HSYNC.

use super::Crtc;
use crate::traits::ZeroHsync;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Horizontal {
    /// C0, eight bits.
    pub column: u8,
    /// False on a line's first clock. A column that wraps to 0 does not start a line.
    pub mid_line: bool,
    pub sync: bool,
    /// HSYNC during the clock before.
    pub sync_before: bool,
    /// Four bits, so a width of 0 is met after 16 clocks.
    pub sync_count: u8,
}

impl Crtc {
    /// Rules `line.length`, `line.overrun` and `line.cut-short`.
    pub(crate) fn line_ends(&self) -> bool {
        let (column, total) = (self.scan.horizontal.column, self.registers.horizontal_total());
        if self.traits.totals_cut_short { column >= total } else { column == total }
    }

    #[inline(always)]
    pub(super) fn count_column(&mut self) {
        let line_ends = self.line_ends();
        self.scan.horizontal.mid_line = !line_ends;
        if line_ends {
            self.scan.horizontal.column = 0;
            self.end_cursor_line();
            self.count_vsync_line();
            self.end_line();
            self.reload_address();
        } else {
            self.scan.horizontal.column = self.scan.horizontal.column.wrapping_add(1);
            self.count_address();
        }
    }

    /// The `hsync` rules.
    pub(super) fn compare_hsync(&mut self) {
        let width = self.registers.hsync_width();
        let has_width = width != 0 || self.traits.zero_hsync == ZeroHsync::Sixteen;
        let h = &mut self.scan.horizontal;
        let due = h.column == self.registers.hsync_position() && has_width;
        h.sync_before = h.sync;
        if h.sync {
            h.sync_count = (h.sync_count + 1) % 16;
            let cancelled = width == 0 && self.traits.zero_hsync == ZeroHsync::Cancels;
            let prolonged = due && !self.traits.hsync_gap;
            if (h.sync_count == width && !prolonged) || cancelled {
                h.sync = false;
            }
        } else if due {
            h.sync = true;
            h.sync_count = 0;
        }
    }
}
