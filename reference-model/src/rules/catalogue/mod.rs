//! The rules, a file for each group of topics.
//!
//! A special rule's trigger fires only where the rule makes a difference, so that an assumed rule
//! leaves as much as possible settled.

mod addresses;
mod adjust;
mod boards;
mod bus;
mod cursor;
mod display;
mod frames;
mod interlace;
mod last_line;
mod syncs;
mod update;

use super::entry::Entry;
use crate::Part::{self, *};
use crate::Signal;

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
const DE: u32 = Signal::De.mask();
const HSYNC: u32 = Signal::Hsync.mask();
const VSYNC: u32 = Signal::Vsync.mask();
const CURSOR: u32 = Signal::Cursor.mask();
/// The cursor follows the address and the display.
const ADDRESS: u32 = MA | CURSOR;
const DISPLAY: u32 = DE | CURSOR;
const VERTICAL: u32 = MA | RA | DE | VSYNC | CURSOR;
const EVERY_PIN: u32 = VERTICAL | HSYNC;
const EVERY_BIT: u16 = 0xFFFF;

pub(super) fn entries() -> Vec<Entry> {
    let mut entries: Vec<Entry> = [
        frames::rules(),
        last_line::rules(),
        adjust::rules(),
        display::rules(),
        syncs::hsync(),
        syncs::vsync(),
        addresses::rules(),
        cursor::rules(),
        display::skew(),
        interlace::rules(),
        bus::registers(),
        bus::reads(),
        bus::status(),
        bus::inputs(),
        update::rules(),
        boards::rules(),
    ]
    .into_iter()
    .flatten()
    .collect();
    entries.sort_by_key(|entry| !entry.basic);
    entries
}
