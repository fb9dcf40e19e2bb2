//! IBM's MDA and CGA.

use super::*;
use crate::chip::Port;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::{Read, Target};
use crate::rules::source::*;
use crate::traits::{BoardKind, Traits};
use crate::{Access, Crtc};

const BOARDS: &[Part] = &[Mda, Cga];

fn is_board(traits: &Traits) -> bool {
    traits.board.is_some()
}

fn is_cga(traits: &Traits) -> bool {
    traits.board == Some(BoardKind::Cga)
}

fn is_mda(traits: &Traits) -> bool {
    traits.board == Some(BoardKind::Mda)
}

fn status_port(r: &Read) -> bool {
    r.port() == Some(Port::Status)
}

fn reaches_chip(port: Option<Port>) -> bool {
    matches!(port, Some(Port::Index | Port::Data))
}

/// A port among the board's sixteen that it does not use. Other hardware may answer there.
fn unused(chip: &Crtc, port: u16) -> bool {
    chip.part.base_port() == Some(port & !15) && chip.decode(port).is_none()
}

/// A port that a board decoding only ten address bits would take for one of its own.
fn alias(chip: &Crtc, port: u16) -> bool {
    port >= 0x400 && chip.decode(port % 0x400).is_some()
}

fn reads_latch(r: &Read) -> bool {
    matches!(r.access, Access::Mode | Access::Colour)
}

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
    vec![
        rule("board.ports", "The board's port 4 is the chip's address register, and port 5 its data register.")
            .only(is_board)
            .datasheet(BOARDS)
            .cite(HELPPC, "port list")
            .governs(EVERY_PIN, Reach::Frame).bits(EVERY_BIT)
            .on_write(|w| reaches_chip(w.port()))
            .on_read(|r| r.port() == Some(Port::Data)),
        rule("board.mirrors", "Ports 0, 2 and 6 act as port 4, and ports 1, 3 and 7 as port 5.")
            .only(is_board)
            .datasheet(BOARDS)
            .cite(HELPPC, "port list")
            .governs(EVERY_PIN, Reach::Frame).bits(EVERY_BIT)
            .on_write(|w| reaches_chip(w.port()) && matches!(w.target, Target::Port(port) if port & 6 != 4))
            .on_read(|r| r.port() == Some(Port::Data) && matches!(r.access, Access::Port(port) if port & 6 != 4)),
        rule("board.other-ports", "A port outside the board's range changes nothing, and reads as FF.")
            .only(is_board)
            .datasheet(BOARDS)
            .cite(HELPPC, "port list")
            .governs(EVERY_PIN, Reach::Frame).bits(EVERY_BIT)
            .on_write(|w| matches!(w.target, Target::Port(_)) && w.port().is_none())
            .on_read(|r| matches!(r.access, Access::Port(_)) && r.port().is_none()),
        rule("board.unused-ports", "An unused port among the board's sixteen reads as FF.")
            .only(is_board)
            .cite(HELPPC, "port list: does not say")
            .bits(EVERY_BIT)
            .on_read(|r| matches!(r.access, Access::Port(port) if unused(r, port))),
        rule("board.aliases", "The board decodes every address bit, so it does not answer again 400 ports higher.")
            .only(is_board)
            .cite(HELPPC, "port list: does not say")
            .governs(EVERY_PIN, Reach::Always).bits(EVERY_BIT)
            .on_write(|w| matches!(w.target, Target::Port(port) if alias(w, port)))
            .on_read(|r| matches!(r.access, Access::Port(port) if alias(r, port))),
        rule("board.write-only", "A write-only port reads as FF, and a write-only register of the chip as 0.")
            .only(is_board)
            .against(MARTYPC, "returns FF for both")
            .bits(EVERY_BIT)
            .on_read(|r| match r.register() {
                Some(number) => !(14..=17).contains(&number),
                None => r.port().is_some() && !status_port(r),
            }),
        rule("board.mode", "Port 8 is the mode register: bits 0, 3 and 5 on the MDA, and bits 0 to 5 on the CGA.")
            .only(is_board)
            .datasheet(BOARDS)
            .cite(HELPPC, "Port 3B8, and Port 3D8")
            .bits(EVERY_BIT)
            .on_read(|r| r.access == Access::Mode),
        rule("board.colour", "Port 9 is the CGA's six-bit colour register, and is unused on the MDA.")
            .only(is_board)
            .datasheet(&[Cga])
            .cite(HELPPC, "Port 3D9")
            .bits(EVERY_BIT)
            .on_read(|r| r.access == Access::Colour),
        rule("board.top-bits", "The mode and colour registers do not keep bits 6 and 7.")
            .only(is_board)
            .cite(HELPPC, "Port 3D8, and Port 3D9: only calls them unused")
            .bits(0xC0)
            .on_read(reads_latch),
        rule("board.mda-mode-bits", "The MDA's mode register does not keep bits 1, 2 and 4.")
            .only(is_mda)
            .cite(HELPPC, "Port 3B8: only calls them unused")
            .bits(0x16)
            .on_read(|r| r.access == Access::Mode),
        rule("board.power-on", "The mode and colour registers are 0 at power-on.")
            .only(is_board)
            .bits(EVERY_BIT)
            .on_read(|r| {
                let value = if r.access == Access::Mode { r.board.mode } else { r.board.colour };
                reads_latch(r) && value == 0
            }),
        rule("board.status-blanking", "Bit 0 of port 3DA is 1 while DE is low.")
            .only(is_cga)
            .datasheet(&[Cga])
            .cite(HELPPC, "Port 3DA: names it display enable, but sets it when memory may be accessed")
            .bits(0x01).views(DE)
            .on_read(status_port),
        rule("board.status-vsync", "Bit 3 of port 3DA is VSYNC.")
            .only(is_cga)
            .datasheet(&[Cga])
            .cite(HELPPC, "Port 3DA")
            .bits(0x08).views(VSYNC)
            .on_read(status_port),
        rule("board.status-hsync", "Bit 0 of port 3BA is HSYNC, and bit 3, which follows the pixels, is 0.")
            .only(is_mda)
            .cite(MARTYPC, "devices/mda").cite(HELPPC, "describes the bits of 3DA only")
            .bits(0x09).views(HSYNC)
            .on_read(status_port),
        rule("board.pen-latch", "The light pen, or a write to 3DC, sets a latch that status bit 1 shows; a write to port B clears it.")
            .only(is_board)
            .datasheet(&[Cga])
            .cite(HELPPC, "port list, and Port 3DA")
            .bits(0x02)
            .on_read(status_port),
        rule("board.pen-strobe", "The latch is the chip's strobe, so R16 and R17 take an address only when it goes from clear to set.")
            .only(is_board)
            .cite(HELPPC, "port list: does not say how the latch reaches the chip")
            .bits(EVERY_BIT)
            .on_read(|r| matches!(r.register(), Some(16 | 17)) && r.past.pen_latched),
        rule("board.pen-read-strobe", "A read of the latch's ports works it as a write does.")
            .only(is_board)
            .governs(0, Reach::Always).bits(EVERY_BIT)
            .on_read(|r| matches!(r.port(), Some(Port::ClearPen | Port::SetPen))),
        rule("board.pen-power-on", "The light pen latch is clear at power-on.")
            .only(is_board)
            .bits(0x02)
            .on_read(|r| status_port(r) && !r.past.pen_latch_known),
        rule("board.status-other-bits", "The status port's bit 2 (the pen's switch, never pressed) and bits 4 to 7 are 1.")
            .only(is_board)
            .cite(HELPPC, "Port 3DA: calls bits 4 to 7 unused")
            .bits(0xF4)
            .on_read(status_port),
    ]
}
