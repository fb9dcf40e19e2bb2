//! The memory address counter, and the latch that each line restarts it from. "Figure 4", and
//! Compendium 17 and 20.

use super::{Crtc, Fact, Observer};
use crate::Rule;
use crate::traits::{Adjust, StartLoad};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Address {
    /// MA, fourteen bits.
    pub counter: u16,
    /// Where the next line starts.
    pub line_start: u16,
}

impl Crtc {
    pub(super) fn row_column_mode(&self) -> bool {
        self.registers.mode() & 0x04 != 0
    }

    /// "MA0-MA13", and the UM6845E's "Register Formats".
    pub(super) fn address_after(&self, address: u16) -> u16 {
        if self.row_column_mode() {
            let [row, column] = address.to_be_bytes();
            u16::from_be_bytes([row, column.wrapping_add(1)])
        } else {
            (address + 1) % 0x4000
        }
    }

    /// The counter as the MA pins show it.
    #[inline(always)]
    pub(super) fn memory_address(&self, seen: &mut impl Observer) -> u16 {
        let address = self.scan.address.counter;
        seen.when(self.displayed(), Rule::ADDRESS_COUNT);
        if self.starts_frame() {
            seen.rule(Rule::START_ADDRESS);
        } else {
            seen.when(self.starts_line(), Rule::ADDRESS_ROW);
            seen.when(!self.displayed(), Rule::ADDRESS_BLANKING);
        }
        if self.row_column_mode() {
            seen.rule(Rule::ADDRESS_ROW_COLUMN);
            seen.when(address % 256 == 255, Rule::ADDRESS_COLUMN_WRAP);
        }
        address
    }

    #[inline(always)]
    pub(super) fn count_address(&mut self, seen: &mut impl Observer) {
        let next = self.address_after(self.scan.address.counter);
        seen.when(next == 0 && !self.row_column_mode(), Rule::ADDRESS_WRAP);
        seen.when(!self.in_rows() && self.row() == 0, Rule::ADJUST_WRAPS_TO_ROW_ZERO);
        self.scan.address.counter = next;
    }

    /// Compendium 17.1 and 17.3, with 11.2.6 for the gate arrays and 20.3.3 for type 2.
    #[inline(always)]
    pub(super) fn capture_row_address(&mut self, seen: &mut impl Observer) {
        if self.column() != self.registers.horizontal_displayed() {
            return;
        }
        if self.row_ends() {
            seen.when(seen.knows(Fact::RowCaptured), Rule::ADDRESS_RECAPTURE);
            let cut_short = self.in_rows() && self.line() > self.last_line_of_row();
            seen.when(cut_short, Rule::ADDRESS_CUT_SHORT);
            seen.note(Fact::RowCaptured);
        }
        let extends_last_row =
            self.traits.adjust == Adjust::LineCounterInLastRow && !self.in_rows();
        if self.traits.start_load == StartLoad::AtR1OnLastLine && self.next_stage().is_none() {
            seen.when(self.starts_line(), Rule::START_R1_ZERO);
            seen.note(Fact::StartCaptured);
            self.scan.address.line_start = self.registers.start_address();
        } else if self.row_ends() && !extends_last_row {
            self.scan.address.line_start = self.next_row_address();
        }
        seen.when(self.starts_frame(), Rule::START_R1_ZERO);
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

    /// A line that ends with no capture leaves the latch as it was. Compendium 17.2.2.
    pub(super) fn end_address_line(&self, seen: &mut impl Observer) {
        if !seen.watching() {
            return;
        }
        let captured = seen.knows(Fact::RowCaptured);
        seen.when(self.row_ends() && !captured, Rule::ADDRESS_ROW_REPEATS);
        seen.when(self.row() == 0 && captured && !self.row_ends(), Rule::START_ROW_ZERO_EXTENDED);
        seen.when(self.ends_frame() && !seen.knows(Fact::StartCaptured), Rule::START_MISSED);
        seen.forget(Fact::RowCaptured);
        seen.forget(Fact::StartCaptured);
    }

    /// Called once the vertical counters stand on the new line. "Display Start Address High (R12)
    /// and Low (R13)", and Compendium 20.3 and 11.2.4.
    pub(super) fn reload_address(&mut self, seen: &mut impl Observer) {
        let takes_start = match self.traits.start_load {
            StartLoad::FrameStart => self.in_first_line(),
            StartLoad::EveryLineOfRowZero if self.in_rows() => self.row() == 0,
            StartLoad::EveryLineOfRowZero => {
                seen.when(self.row() == 0, Rule::ADJUST_WRAPS_TO_ROW_ZERO);
                self.row() == 1
            }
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

    pub(super) fn start_address_changed(&self, seen: &mut impl Observer) {
        match self.traits.start_load {
            StartLoad::FrameStart => seen.rule(Rule::START_AT_FRAME),
            StartLoad::EveryLineOfRowZero => seen.rule(Rule::START_ROW_ZERO),
            StartLoad::AtR1OnLastLine => {
                seen.rule(Rule::START_AT_R1);
                let leaves_rows = self.last_row_ends() && self.next_stage().is_some();
                seen.when(leaves_rows || !self.in_rows(), Rule::START_IN_ADJUST);
            }
        }
    }
}
