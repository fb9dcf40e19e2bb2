//! IBM's MDA and CGA: the ports round the chip. HelpPC, "6845 - Motorola CRT Controller".

use super::Crtc;
use super::status::byte;
use crate::Signal;
use crate::traits::BoardKind;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Board {
    pub mode: u8,
    pub colour: u8,
    /// Its output is the chip's light pen strobe.
    pub pen_latch: bool,
    /// The chip's pins during the latest clock.
    pub pins: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Port {
    Index,
    Data,
    Mode,
    Colour,
    Status,
    ClearPen,
    SetPen,
}

impl BoardKind {
    pub(crate) fn base_port(self) -> u16 {
        match self {
            Self::Mda => 0x3B0,
            Self::Cga => 0x3D0,
        }
    }
}

impl Crtc {
    /// Rules `board.ports`, `board.mirrors` and `board.other-ports`.
    pub(crate) fn decode(&self, port: u16) -> Option<Port> {
        let kind = self.traits.board?;
        match (port.checked_sub(kind.base_port())?, kind) {
            (0 | 2 | 4 | 6, _) => Some(Port::Index),
            (1 | 3 | 5 | 7, _) => Some(Port::Data),
            (8, _) => Some(Port::Mode),
            (9, BoardKind::Cga) => Some(Port::Colour),
            (10, _) => Some(Port::Status),
            (11, _) => Some(Port::ClearPen),
            (12, BoardKind::Cga) => Some(Port::SetPen),
            _ => None,
        }
    }

    /// A port write. A bare chip has no ports, and ignores it.
    pub fn write_port(&mut self, port: u16, value: u8) {
        let mode_bits = if self.traits.board == Some(BoardKind::Mda) { 0x29 } else { 0x3F };
        match self.decode(port) {
            Some(Port::Index) => self.write_address(value),
            Some(Port::Data) => self.write_data(value),
            Some(Port::Mode) => self.board.mode = value & mode_bits,
            Some(Port::Colour) => self.board.colour = value & 0x3F,
            other => self.strobe(other),
        }
    }

    pub(super) fn read_port(&mut self, port: u16) -> u8 {
        match self.decode(port) {
            Some(Port::Data) => self.read_data().unwrap_or(0xFF),
            Some(Port::Status) => self.status_port(),
            other => {
                self.strobe(other);
                0xFF
            }
        }
    }

    /// Rules `board.pen-latch` and `board.pen-read-strobe`: the address alone works the latch.
    fn strobe(&mut self, port: Option<Port>) {
        match port {
            Some(Port::ClearPen) => self.board.pen_latch = false,
            Some(Port::SetPen) => self.set_pen_latch(),
            _ => {}
        }
    }

    pub(super) fn set_pen_latch(&mut self) {
        if !self.board.pen_latch {
            self.board.pen_latch = true;
            self.pen.strobed = true;
        }
    }

    /// Rules `board.status-blanking`, `board.status-vsync`, `board.status-hsync`,
    /// `board.status-pen` and `board.status-other-bits`.
    fn status_port(&self) -> u8 {
        let high = |signal: Signal| signal.of(self.board.pins) == 1;
        let (bit_0, bit_3) = if self.traits.board == Some(BoardKind::Cga) {
            (!high(Signal::De), high(Signal::Vsync))
        } else {
            (high(Signal::Hsync), false)
        };
        byte([bit_0, self.board.pen_latch, true, bit_3, true, true, true, true])
    }
}
