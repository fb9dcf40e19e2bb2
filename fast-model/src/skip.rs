//! Passing time with no output.

use crate::Crtc;
use crate::band::Need;

impl Crtc {
    /// Runs `clocks` clocks with no output.
    ///
    /// Lines and rows are crossed a band at a time. Once a few frames have been skipped with no
    /// write but to R12 and R13, any distance is one look-up.
    pub fn skip(&mut self, clocks: u64) {
        let Self { gears, orbit, .. } = self;
        // Every clock of reset after the first changes nothing.
        let mut clocks = if gears.held { clocks.min(1) } else { clocks };
        let mut may_leap = !gears.held;
        orbit.count_skipped(clocks);
        loop {
            let left = gears.band.left(&gears.regs);
            if clocks <= left.into() {
                gears.band.pass(clocks as u32, &gears.regs);
                if gears.band.wordless {
                    gears.settle();
                }
                return;
            }
            let leaps = may_leap && !gears.pen.strobed && orbit.is_known();
            may_leap &= !leaps;
            if leaps && let Some(rest) = orbit.leap(gears, clocks) {
                clocks = rest;
            } else {
                gears.band.pass(left, &gears.regs);
                clocks -= u64::from(left);
                if may_leap && !gears.pen.strobed && orbit.consider_learning(gears) {
                    continue;
                }
            }
            if clocks != 0 && gears.shift(Need::State).is_some() {
                clocks -= 1;
            }
        }
    }
}
