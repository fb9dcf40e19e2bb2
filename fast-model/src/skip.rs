//! Passing time with no output.

use crate::Crtc;

impl Crtc {
    /// Runs `clocks` clocks with no output.
    ///
    /// Lines and rows are crossed a band at a time. Once the chip has been round its cycle since
    /// the last write, usually two fields, any distance is one look-up.
    pub fn skip(&mut self, clocks: u64) {
        // Every clock of reset after the first changes nothing.
        let mut clocks = if self.held { clocks.min(1) } else { clocks };
        let mut leapt = false;
        loop {
            let left = self.band.left();
            if clocks <= left.into() {
                self.band.pass(clocks as u32);
                return;
            }
            if self.orbit.is_known() && !(leapt | self.pen.strobed) {
                clocks = self.orbit.leap(&mut self.scan, self.band.used(), clocks);
                self.drop_band();
                leapt = true;
                if clocks == 0 {
                    return;
                }
            } else {
                clocks -= u64::from(left);
                self.band.exhaust();
            }
            self.next_band();
        }
    }
}
