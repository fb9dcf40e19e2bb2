//! The memory address counter, and the latch that each line restarts it from.

use super::{Crtc, Stage};
use crate::traits::{Adjust, StartLoad};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Address {
    /// MA, fourteen bits.
    pub counter: u16,
    /// Where the next line starts.
    pub line_start: u16,
}

impl Crtc {
    pub(crate) fn row_column_mode(&self) -> bool {
        self.registers.mode() & 0x04 != 0
    }

    /// Rules `address.count`, `address.wrap`, `address.row-column` and `address.column-wrap`.
    pub(super) fn address_after(&self, address: u16) -> u16 {
        if self.row_column_mode() {
            let [row, column] = address.to_be_bytes();
            u16::from_be_bytes([row, column.wrapping_add(1)])
        } else {
            (address + 1) % 0x4000
        }
    }

    pub(super) fn count_address(&mut self) {
        self.scan.address.counter = self.address_after(self.scan.address.counter);
    }

    /// Rules `address.row`, `address.row-repeats`, `adjust.one-address` and `start.at-r1`.
    #[inline(always)]
    pub(super) fn capture_row_address(&mut self) {
        if self.scan.horizontal.column != self.registers.horizontal_displayed() {
            return;
        }
        let extends_last_row = self.traits.adjust == Adjust::LineCounterInLastRow
            && self.scan.vertical.stage != Stage::Rows;
        if self.traits.start_load == StartLoad::AtR1OnLastLine && self.next_stage().is_none() {
            self.scan.address.line_start = self.registers.start_address();
        } else if self.row_ends() && !extends_last_row {
            self.scan.address.line_start = self.next_row_address();
        }
    }

    fn next_row_address(&self) -> u16 {
        let Address { counter, line_start } = self.scan.address;
        if self.row_column_mode() {
            let ([row, _], [_, first_column]) = (counter.to_be_bytes(), line_start.to_be_bytes());
            u16::from_be_bytes([(row + 1) % 64, first_column])
        } else {
            counter
        }
    }

    /// Called once the vertical counters stand on the new line. The `start` rules, and
    /// `adjust.after-row-zero`.
    pub(super) fn reload_address(&mut self) {
        let v = &self.scan.vertical;
        let takes_start = match self.traits.start_load {
            StartLoad::FrameStart => !v.past_first_line,
            StartLoad::EveryLineOfRowZero if v.stage == Stage::Rows => v.row == 0,
            StartLoad::EveryLineOfRowZero => v.row == 1,
            StartLoad::AtR1OnLastLine => false,
        };
        if takes_start {
            self.load_start_address();
        }
        self.scan.address.counter = self.scan.address.line_start;
    }

    pub(super) fn load_start_address(&mut self) {
        let start = self.registers.start_address();
        self.scan.address = Address { counter: start, line_start: start };
    }
}
