//! The rules as data, a file for each topic: statement, grades and sources.
//!
//! The chip reports each rule where it acts, by the constant that its entry here defines.

/// Lists a file's entries, and gives each a constant of its name on [`Rule`].
macro_rules! rules {
    ($(const $name:ident: Entry = $entry:expr;)*) => {
        $(const $name: Entry = $entry;)*

        pub(super) const ENTRIES: &[Entry] = &[$($name),*];

        impl Rule {
            $(#[doc(hidden)] pub const $name: Rule = Rule::listed($name.name);)*
        }
    };
}

mod addresses;
mod adjust;
mod boards;
mod cursor;
mod display;
mod frames;
mod hsync;
mod inputs;
mod interlace;
mod last_line;
mod reads;
mod registers;
mod skew;
mod status;
mod update;
mod vsync;

use super::Rule;
use super::entry::{Entry, GUESS, Reach};
use super::source::*;
use crate::Part::{self, *};
use crate::Signal;
use crate::traits::*;

/// Parts whose ordinary registers the makers' tables, or Fachat's digest of them, tie together.
const DOCUMENTED: &[Part] = &[
    Hd6845s, Um6845r, Sy6845r, Mc6845, Mc6845_1, Hd6845r, Um6845e, Sy6845e, Sy6545_1, R6545,
    R6545_1, Mos6545_1,
];
/// Parts whose whole datasheet we have. The UM6845R's declares it compatible with the SY6845R.
const FULL_DATASHEET: &[Part] = &[Um6845r, Sy6845r, Um6845e, Sy6845e];
const TYPES_0_TO_2: &[Part] = &[Hd6845s, Um6845r, Mc6845];
const TYPES_1_TO_4: &[Part] = &[Um6845r, Mc6845, Ams40489, Ams40226];
const TYPES_3_AND_4: &[Part] = &[Ams40489, Ams40226];
const TYPES_0_TO_4: &[Part] = &[Hd6845s, Um6845r, Mc6845, Ams40489, Ams40226];

const MA: u32 = Signal::Ma.mask();
const RA: u32 = Signal::Ra.mask();
const DE: u32 = Signal::De.mask() | HALVES;
const HALVES: u32 = Signal::De1.mask() | Signal::De2.mask();
const HSYNC: u32 = Signal::Hsync.mask();
const VSYNC: u32 = Signal::Vsync.mask();
const CURSOR: u32 = Signal::Cursor.mask();
/// The cursor follows the address and the display.
const ADDRESS: u32 = MA | CURSOR;
const DISPLAY: u32 = DE | CURSOR;
const VERTICAL: u32 = MA | RA | DE | VSYNC | CURSOR;
const EVERY_PIN: u32 = VERTICAL | HSYNC;
const EVERY_BIT: u16 = 0xFFFF;

pub(super) const TOPICS: &[&[Entry]] = &[
    frames::ENTRIES,
    last_line::ENTRIES,
    adjust::ENTRIES,
    display::ENTRIES,
    hsync::ENTRIES,
    vsync::ENTRIES,
    addresses::ENTRIES,
    cursor::ENTRIES,
    skew::ENTRIES,
    interlace::ENTRIES,
    registers::ENTRIES,
    reads::ENTRIES,
    status::ENTRIES,
    inputs::ENTRIES,
    update::ENTRIES,
    boards::ENTRIES,
];
