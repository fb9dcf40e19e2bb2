//! Passing time a span at a time.

use crate::band::Need;
use crate::pins::{CURSOR, DE, HALVES, HSYNC};
use crate::{Crtc, Pins, Span};

impl Crtc {
    /// Runs clocks for as long as only MA changes, counting up by one, but at most `max` of them.
    ///
    /// A span also ends with its scan line, and may end sooner near a light pen strobe, an update
    /// or an overflow of the column counter, and in a line of one or two clocks. It has at least
    /// one clock unless `max` is 0, in which case its pins are all low.
    pub fn next_span(&mut self, max: u32) -> Span {
        let gears = &mut self.gears;
        if max == 0 {
            return Span { first: Pins(0), clocks: 0 };
        }
        if gears.band.at == gears.band.end
            && !gears.band.next_line(&gears.regs)
            && let Some(word) = gears.shift(Need::Words)
        {
            return Span { first: Pins(word), clocks: 1 };
        }
        let (at, first) = (gears.band.at, Pins(gears.word(gears.band.at)));
        let before_wrap = u32::from(!first.ma() & gears.regs.counting) + 1;
        let unchanged =
            gears.tracks.change(at, gears.band.end, DE | HSYNC | CURSOR | HALVES[0] | HALVES[1])
                - at;
        let clocks = unchanged.min(max).min(before_wrap);
        gears.band.at += clocks;
        Span { first, clocks }
    }
}
