//! The light pen strobe, and its register.

use super::Crtc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LightPen {
    pub level: bool,
    /// A rising edge waits for the end of the next clock.
    pub strobed: bool,
    /// Status bit 6.
    pub full: bool,
}

impl Crtc {
    /// Sets the light pen input. On a board it goes through the board's latch.
    pub fn set_light_pen(&mut self, level: bool) {
        let rises = level && !self.pen.level;
        self.pen.level = level;
        if rises && self.traits.board.is_some() {
            self.set_pen_latch();
        } else if rises {
            self.pen.strobed = true;
        }
    }

    /// Rules `light-pen.latch` and `light-pen.delay`. A strobe that follows address n falls in the
    /// clock of n + 1. The edge that ends that clock stores the counter's new value, n + 2.
    pub(super) fn latch_light_pen(&mut self) {
        if self.pen.strobed {
            self.pen.strobed = false;
            self.pen.full = true;
            self.registers.set_light_pen_address(self.scan.address.counter);
        }
    }
}
