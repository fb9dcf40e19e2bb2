//! The processor's side: the address register, and what can be written and read.

use super::Crtc;
use crate::traits::Status;

/// Something that can be read between two clocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Access {
    /// A read with RS low.
    Status,
    /// A read with RS high, of the selected register.
    Data,
    /// A read of one of a board's ports.
    Port(u16),
    /// The address on MA during phi2 of the next clock, when updates are interleaved.
    Phi2,
    /// The outputs of a board's mode register.
    Mode,
    /// The outputs of a board's colour register.
    Colour,
}

impl Crtc {
    /// A write with RS low. Rule `register.select`.
    pub fn write_address(&mut self, value: u8) {
        self.selected = value % 32;
    }

    /// A write with RS high.
    pub fn write_data(&mut self, value: u8) {
        let (old_r7, was_last_line) = (self.registers.vsync_position(), self.on_last_line());
        self.registers.write(self.traits, self.selected, value);
        if self.registers.vsync_position() != old_r7 {
            self.block_early_vsync();
        }
        if matches!(self.selected, 4 | 9) && self.on_last_line() && !was_last_line {
            self.arm_last_line();
        }
        if self.selected == 31 {
            self.request_update();
        }
    }

    /// A read, with its side effects. `None` means that nothing drives the value.
    pub fn read(&mut self, access: Access) -> Option<u16> {
        match access {
            Access::Status => self.read_status().map(u16::from),
            Access::Data => self.read_data().map(u16::from),
            Access::Port(port) => Some(self.read_port(port).into()),
            Access::Phi2 => self.phi2_address(),
            Access::Mode => self.traits.board.map(|_| self.board.mode.into()),
            Access::Colour => self.traits.board.map(|_| self.board.colour.into()),
        }
    }

    fn read_status(&mut self) -> Option<u8> {
        match self.traits.status {
            Status::Absent => None,
            Status::Register => Some(self.status_register()),
            Status::GateArray => self.read_data(),
        }
    }

    /// The register that a read reaches. Rule `read.three-bits`.
    pub(crate) fn register_read(&self) -> u8 {
        if self.traits.status == Status::GateArray {
            [16, 17, 10, 11, 12, 13, 14, 15][usize::from(self.selected % 8)]
        } else {
            self.selected
        }
    }

    /// The `read` rules.
    pub(super) fn read_data(&mut self) -> Option<u8> {
        let number = self.register_read();
        let gate_array = self.traits.status == Status::GateArray;
        match number {
            10 if gate_array => Some(self.horizontal_flags()),
            11 if gate_array => Some(self.vertical_flags()),
            12 | 13 if self.traits.start_readable => Some(self.registers.get(number)),
            14 | 15 => Some(self.registers.get(number)),
            16 | 17 => {
                self.pen.full = false;
                Some(self.registers.get(number))
            }
            31 if self.traits.transparent => {
                self.request_update();
                None
            }
            31 if self.traits.r31_reads_ff => Some(0xFF),
            _ => Some(0),
        }
    }
}
