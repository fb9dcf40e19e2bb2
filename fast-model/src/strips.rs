//! Strips: a word for each column. A clock's word is the sum of two strips' words and a bias.
//!
//! Most strips are windows on a constant table, so moving an edge only moves a pointer.

use crate::line::NEVER;
use crate::pins::{DE, HALVES, HSYNC};
use crate::vector::LANES;

pub(crate) const COLUMNS: usize = NEVER as usize;
/// The last `LANES` are spare, so that a vector can start in any column.
pub(crate) const STRIP: usize = COLUMNS + LANES;
pub(crate) type Strip = [u32; STRIP];

/// Counts up from 0, which makes MA count. The first `COLUMNS` words also have some pins.
pub(crate) struct Ramp([u32; COLUMNS + STRIP]);

pub(crate) static DE_ALONE: Ramp = Ramp::new(DE);
pub(crate) static FIRST_HALVES: Ramp = Ramp::new(DE | HALVES[0]);
pub(crate) static BOTH_HALVES: Ramp = Ramp::new(DE | HALVES[0] | HALVES[1]);

impl Ramp {
    const fn new(pins: u32) -> Self {
        let (mut words, mut index) = ([0; COLUMNS + STRIP], 0);
        while index < words.len() {
            words[index] = index as u32 | if index < COLUMNS { pins } else { 0 };
            index += 1;
        }
        Self(words)
    }

    pub fn pins(&self) -> u32 {
        self.0[0]
    }

    /// The strip with the pins high until column `ends`, and the count in its column 0.
    #[inline(always)]
    pub fn until(&self, ends: i32) -> (&Strip, u32) {
        let count = (NEVER - ends) as u32;
        (window(&self.0, count), count)
    }
}

/// For each width from 0 to 16: `COLUMNS` words of nothing, then a pulse.
static PULSES: [u32; 17 * STRIP + COLUMNS] = {
    let (mut words, mut index) = ([0; 17 * STRIP + COLUMNS], 0);
    while index < words.len() {
        if index % STRIP >= COLUMNS && index % STRIP - COLUMNS < index / STRIP {
            words[index] = HSYNC;
        }
        index += 1;
    }
    words
};

/// The strip with HSYNC high for `width` columns from `rises`.
#[inline(always)]
pub(crate) fn pulse(rises: i32, width: i32) -> &'static Strip {
    window(&PULSES, (width * STRIP as i32 + NEVER - rises) as u32)
}

#[inline(always)]
fn window(table: &[u32], offset: u32) -> &Strip {
    match table.get(offset as usize..).and_then(<[u32]>::first_chunk) {
        Some(strip) => strip,
        None => unreachable!("a column is at most `NEVER`, and a width at most 16"),
    }
}

/// A strip that a chip writes for itself. No vector of it straddles two cache lines.
#[derive(Clone)]
#[repr(C, align(64))]
pub(crate) struct OwnStrip(pub Strip);

impl OwnStrip {
    pub const BLANK: Self = Self([0; STRIP]);
}
