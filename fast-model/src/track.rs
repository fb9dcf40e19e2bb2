//! Tracks: records of what the horizontal step did, from some column to the end of a line.
//!
//! A track is found by its inputs, so a write makes none stale. A register that goes back to an
//! earlier value finds that value's track again.

use crate::registers::Registers;
use crate::step::{Beam, Showing};
use crate::vector::{self, LANES};

/// A power of two, so that a mask can stand in for a bounds check.
pub(crate) const CELLS: usize = 1024;
const SLOTS: usize = 32;
/// A column that no line has.
pub(crate) const NO_CURSOR: u32 = 256;

/// A slot has a key in its high bits, and below them the cell before that of column 0.
const KEY_SHIFT: u32 = CELLS.ilog2();
const EMPTY: u64 = u64::MAX;
/// No beam goes on as this does. It fills the columns before a track's first.
const UNKNOWN: Beam = Beam(1 << 15);

#[derive(Clone)]
pub(crate) struct Tracks {
    /// The beam after each clock. The last `LANES` are spare, so a vector can start in any track.
    pub cells: [Beam; CELLS + LANES],
    /// A hash table, with linear probing.
    slots: [u64; SLOTS],
    cells_used: u16,
    slots_used: u16,
}

/// All that the horizontal step is told throughout a track, but for the registers.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Inputs(u64);

impl Inputs {
    /// `cursor` is the cursor's column. `past_r0` says that the line runs on to column 255.
    #[inline(always)]
    pub fn new(showing: Showing, cursor: u32, past_r0: bool) -> Self {
        Self(u64::from(u32::from(past_r0) << 11 | cursor << 2 | showing as u32) << 41)
    }

    #[inline(always)]
    fn showing(self) -> Showing {
        match self.0 >> 41 & 3 {
            0 => Showing::All,
            1 => Showing::FirstHalves,
            _ => Showing::Nothing,
        }
    }

    #[inline(always)]
    fn cursor(self) -> u32 {
        (self.0 >> 43) as u32 % 512
    }

    /// How many columns the line has.
    #[inline(always)]
    pub fn columns(self, regs: &Registers) -> u32 {
        if self.0 >> 52 != 0 { 256 } else { u32::from(regs.horizontal_total()) + 1 }
    }
}

#[inline(always)]
fn key(regs: &Registers, inputs: Inputs) -> u64 {
    (regs.line_key | inputs.0) << KEY_SHIFT
}

/// The cell in `slot`, if it has `key`.
#[inline(always)]
fn base_of(slot: u64, key: u64) -> Option<u32> {
    (slot ^ key < CELLS as u64).then_some((slot ^ key) as u32)
}

#[inline(always)]
fn home(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOTS.ilog2())) as usize
}

/// Stores the beam after each of `clocks` clocks from column `first` on, and spoils up to `LANES`
/// cells after them. The step runs only near a column that matters.
fn run(
    cells: &mut [Beam],
    clocks: usize,
    regs: &Registers,
    inputs: Inputs,
    first: u8,
    mut beam: Beam,
) {
    let (showing, cursor, mut offset) = (inputs.showing(), inputs.cursor(), 0);
    while offset < clocks {
        let column = first + offset as u8;
        beam = beam.clock(regs, column, column == 0, showing, cursor == column.into());
        let (more, each) = beam.coast(regs, column, cursor);
        let until = clocks.min(offset + 1 + more as usize);
        // Only HSYNC counts, and it cannot do so for longer than a vector.
        let lanes: [Beam; LANES] =
            core::array::from_fn(|lane| Beam(beam.0.wrapping_add(each * lane as u16)));
        beam.0 += each * (until - offset - 1) as u16;
        while offset < until {
            cells[offset..][..LANES].copy_from_slice(&lanes);
            offset += LANES;
            vector::keep_loop();
        }
        offset = until;
    }
}

impl Tracks {
    pub fn new() -> Self {
        Self {
            cells: [Beam::default(); CELLS + LANES],
            slots: [EMPTY; SLOTS],
            cells_used: 0,
            slots_used: 0,
        }
    }

    /// Forgets every track.
    pub fn clear(&mut self) {
        (self.slots, self.slots_used, self.cells_used) = ([EMPTY; SLOTS], 0, 0);
    }

    #[inline(always)]
    pub fn cell(&self, at: u32) -> Beam {
        self.cells[at as usize % CELLS]
    }

    /// The cell of column 0, in a track that goes on from `beam` in `column`.
    #[inline(always)]
    pub fn look_up(&self, regs: &Registers, inputs: Inputs, column: u8, beam: Beam) -> Option<u32> {
        let key = key(regs, inputs);
        let mut index = home(key);
        loop {
            let slot = self.slots[index];
            if let Some(base) = base_of(slot, key) {
                if self.cell(base + u32::from(column)).goes_on_as(beam) {
                    return Some(base + 1);
                }
            } else if slot == EMPTY {
                return None;
            }
            index = (index + 1) % SLOTS;
        }
    }

    /// `look_up`, which records the track if need be. Cells found earlier may be overwritten.
    #[inline(always)]
    pub fn find(&mut self, regs: &Registers, inputs: Inputs, column: u8, beam: Beam) -> u32 {
        let found = self.look_up(regs, inputs, column, beam);
        found.unwrap_or_else(|| self.record(regs, inputs, column, beam))
    }

    #[cold]
    #[inline(never)]
    fn record(&mut self, regs: &Registers, inputs: Inputs, column: u8, beam: Beam) -> u32 {
        let (key, room) = (key(regs, inputs), inputs.columns(regs) as usize + 1);
        let mut index = home(key);
        while self.slots[index] != EMPTY {
            if let Some(base) = base_of(self.slots[index], key)
                && lead_into(&mut self.cells[base as usize..], regs, inputs, column, beam)
            {
                return base + 1;
            }
            index = (index + 1) % SLOTS;
        }
        let mut base = usize::from(self.cells_used);
        if base + room >= CELLS || usize::from(self.slots_used) == SLOTS * 3 / 4 {
            self.clear();
            (base, index) = (0, home(key));
        }
        // There is room for every column from 0, so that the track can grow backwards.
        let (skipped, track) = self.cells[base..].split_at_mut(column.into());
        skipped.fill(UNKNOWN);
        track[0] = beam;
        run(&mut track[1..], room - 1 - usize::from(column), regs, inputs, column, beam);
        self.slots[index] = key | base as u64;
        (self.cells_used, self.slots_used) = ((base + room) as u16, self.slots_used + 1);
        base as u32 + 1
    }

    /// The first cell after `at` in which one of `pins` differs, or else `end`.
    #[inline]
    pub fn change(&self, at: u32, end: u32, pins: u32) -> u32 {
        const EACH: u64 = 0x0001_0001_0001_0001;
        let cells = &self.cells[at as usize..end as usize];
        let (mask, level) = (u64::from(pins >> 24) * EACH, u64::from(cells[0].0) * EACH);
        let (fours, rest) = cells.as_chunks::<4>();
        let mut at = at;
        for four in fours {
            let packed = four.iter().rev().fold(0, |packed, cell| packed << 16 | u64::from(cell.0));
            let differences = (packed ^ level) & mask;
            if differences != 0 {
                return at + differences.trailing_zeros() / 16;
            }
            at += 4;
        }
        at + rest.iter().take_while(|cell| (u64::from(cell.0) ^ level) & mask & 0xFF == 0).count()
            as u32
    }
}

/// Starts a track at an earlier column, if the beam goes from there to where it began before.
fn lead_into(track: &mut [Beam], regs: &Registers, inputs: Inputs, column: u8, beam: Beam) -> bool {
    let track = &mut track[column.into()..];
    let gap = track.iter().take_while(|&&cell| cell == UNKNOWN).count();
    if gap == 0 {
        return false;
    }
    let kept: [Beam; LANES + 1] = core::array::from_fn(|offset| track[gap + offset]);
    run(&mut track[1..], gap, regs, inputs, column, beam);
    let joins = track[gap].goes_on_as(kept[0]);
    // Where they join, the new cell stays: it has the pins of its clock.
    let from = usize::from(joins);
    track[gap + from..=gap + LANES].copy_from_slice(&kept[from..]);
    if joins {
        track[0] = beam;
    } else {
        track[..gap].fill(UNKNOWN);
    }
    joins
}
