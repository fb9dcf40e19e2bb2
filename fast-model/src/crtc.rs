//! The chip.

use core::fmt;

use crate::board::Board;
use crate::gears::Gears;
use crate::orbit::Orbit;
use crate::part::Spec;
use crate::registers::Registers;
use crate::vector::Width;
use crate::{Part, Pins};

/// One chip, or one board with its chip.
///
/// A new one has every register at 0, and its first clock is a frame's first. It takes at most
/// 4 KiB, nearly all of it tables that [`Crtc::save`] leaves out.
#[derive(Clone)]
#[repr(C)]
pub struct Crtc {
    pub(crate) gears: Gears,
    pub(crate) spec: &'static Spec,
    /// The spec's again, to spare every write a load.
    pub(crate) writable: [u8; 32],
    /// The address register.
    pub(crate) selected: u8,
    pub(crate) board: Board,
    pub(crate) orbit: Orbit,
    pub(crate) width: Width,
}

// C programs have this much room built into them.
const _: () = assert!(size_of::<Crtc>() <= 4096);

impl Crtc {
    /// A chip at power-on.
    pub fn new(part: Part) -> Self {
        let spec = part.spec();
        Self {
            spec,
            writable: spec.writable,
            selected: 0,
            board: Board::default(),
            gears: Gears::new(Registers::new(spec.quirks, [0; 16])),
            orbit: Orbit::new(),
            width: Width::widest(),
        }
    }

    /// Which part this is.
    pub fn part(&self) -> Part {
        self.spec.part
    }

    /// Runs one character clock, and returns the pins during it.
    #[inline]
    pub fn tick(&mut self) -> Pins {
        let gears = &mut self.gears;
        let (word, at) = match gears.band.at {
            at if at < gears.band.end => (gears.word(at), at + 1),
            _ => gears.tick_past_line(),
        };
        gears.band.at = at;
        Pins(word)
    }
}

impl fmt::Debug for Crtc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Crtc")
            .field("part", &self.part())
            .field("registers", &self.gears.regs.all())
            .field("selected", &self.selected)
            .field("scan", &self.gears.now())
            .finish_non_exhaustive()
    }
}
