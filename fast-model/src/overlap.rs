//! HSYNC that outlasts its line.
//!
//! No two such lines in a row are alike, and the chip's period is up to 17 times as long. Where
//! nothing else depends on HSYNC, a skip or a forecast runs the chip without it.

use crate::gears::Gears;
use crate::registers::Registers;
use crate::step::Beam;

/// An R2 that no such line reaches.
const UNREACHED: u8 = 255;

/// What `hsync_count` is `clocks` after `column`, which is not past R0.
fn hsync_after(beam: Beam, column: u8, regs: &Registers, mut clocks: u64) -> Option<u8> {
    let mut state = (beam.hsync_count(), column);
    let (mut mark, mut marked_at, mut time) = (state, 0, 0);
    while time < clocks {
        let (count, column) = state;
        let next_column = if regs.ends_line(column) { 0 } else { column + 1 };
        (state, time) = ((beam.with_hsync(count).next_hsync(regs, column), next_column), time + 1);
        if state == mark {
            clocks = time + (clocks - time) % (time - marked_at);
        } else if time.is_power_of_two() {
            (mark, marked_at) = (state, time);
        }
    }
    state.0
}

impl Gears {
    /// Ends HSYNC, and keeps it from starting. The state must be settled.
    pub fn mute_hsync(&mut self) {
        self.regs.set(2, UNREACHED);
        self.scan.beam = self.scan.beam.with_hsync(None);
    }

    /// Runs at least 256 clocks. `pass` is given most of them, and a chip with no HSYNC.
    #[inline(never)]
    pub fn pass_without_hsync(&mut self, mut clocks: u64, pass: impl FnOnce(&mut Self, u64)) {
        self.settle();
        while self.scan.column > self.regs.horizontal_total() {
            self.step();
            clocks -= 1;
        }
        let position = self.regs.hsync_position();
        let hsync = hsync_after(self.scan.beam, self.scan.column, &self.regs, clocks);
        self.mute_hsync();
        pass(self, clocks);
        self.settle();
        self.regs.set(2, position);
        self.scan.beam = self.scan.beam.with_hsync(hsync);
    }
}
