//! How a part decides that a line is the last of the last row.

use super::{Crtc, Stage};
use crate::traits::LastLine;

impl Crtc {
    /// Rules `frame.last-line-latch`, `adjust.latch`, `frame.armed` and `frame.not-twice`.
    #[inline(always)]
    pub(super) fn latch_last_line(&mut self) {
        let h = self.scan.horizontal;
        match self.traits.last_line {
            LastLine::Sampled => {
                if h.column < 2 {
                    self.scan.vertical.last_line_latch = self.last_row_ends();
                }
                if h.column < 3 {
                    self.scan.vertical.adjust_done_latch = self.adjust_done();
                }
            }
            LastLine::Armed if !h.mid_line => {
                let follows_last_line = self.scan.last_line_in_hsync.take() == Some(true);
                self.scan.vertical.last_line_latch = self.on_last_line() && !follows_last_line;
            }
            LastLine::Armed | LastLine::Compared => {}
        }
    }

    /// What R4 and R9 say of this line, whatever has been latched.
    pub(crate) fn on_last_line(&self) -> bool {
        self.scan.vertical.stage == Stage::Rows && self.last_row_ends()
    }

    /// Rule `frame.not-twice`. The pulse's last clock has the last word.
    pub(super) fn sample_last_line_in_hsync(&mut self) {
        if self.traits.last_line == LastLine::Armed && self.scan.horizontal.sync {
            self.scan.last_line_in_hsync = Some(self.on_last_line());
        }
    }

    /// Rule `frame.armed-by-write`. Called once a write to R4 or R9 has made this the last line.
    pub(super) fn arm_last_line(&mut self) {
        let h = self.scan.horizontal;
        let allowed =
            self.scan.vertical.past_first_line || self.scan.last_line_in_hsync == Some(false);
        if self.traits.last_line == LastLine::Armed && h.mid_line && !h.sync && allowed {
            self.scan.vertical.last_line_latch = true;
        }
    }
}
