//! Tracks: records of what the horizontal step did, from some column to the end of a line.
//!
//! A track is found by its inputs, so a write makes none stale. A register that goes back to an
//! earlier value finds that value's track again.

use crate::registers::Registers;
use crate::step::{Beam, Showing};
use crate::vector::LANES;

const CELLS: usize = 768;
const SLOTS: usize = 32;
/// A column that no line has.
pub(crate) const NO_CURSOR: u32 = 256;

#[derive(Clone, Copy, Default)]
struct Slot {
    key: u64,
    /// The first column, and how many there are. An empty slot has none.
    column: u16,
    length: u16,
    /// The first column's cell. The one before holds the beam that the track began with.
    cell: u16,
}

#[derive(Clone)]
pub(crate) struct Tracks {
    /// The beam after each clock. The last `LANES` are spare, so a vector can start in any track.
    pub cells: [Beam; CELLS],
    /// A hash table, with linear probing.
    slots: [Slot; SLOTS],
    cells_used: usize,
    slots_used: usize,
}

/// All that the horizontal step is told, but for the registers.
#[derive(Clone, Copy)]
pub(crate) struct Inputs {
    pub beam: Beam,
    pub column: u8,
    pub showing: Showing,
    /// The cursor's column.
    pub cursor: u32,
}

fn home(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOTS.ilog2())) as usize
}

/// Stores the beam after each of the next clocks. The step runs only near a column that matters.
fn run(cells: &mut [Beam], regs: &Registers, inputs: Inputs) {
    let Inputs { mut beam, column: first, showing, cursor } = inputs;
    let mut offset = 0;
    while offset < cells.len() {
        let (column, before) = (first + offset as u8, beam);
        beam = beam.clock(regs, column, column == 0, showing, cursor == column.into());
        cells[offset] = beam;
        offset += 1;
        if let Some((clocks, each)) = beam.coast(before, regs, column, cursor) {
            let until = cells.len().min(offset + clocks as usize);
            for cell in &mut cells[offset..until] {
                beam.0 += each;
                *cell = beam;
            }
            offset = until;
        }
    }
}

impl Tracks {
    pub fn new() -> Self {
        let (cells, slots) = ([Beam::default(); CELLS], [Slot::default(); SLOTS]);
        Self { cells, slots, cells_used: 0, slots_used: 0 }
    }

    /// The cell of the next clock, and the one after that of the line's last or of column 255.
    /// Cells that were found earlier may be overwritten.
    #[inline(always)]
    pub fn find(&mut self, regs: &Registers, inputs: Inputs) -> (u32, u32) {
        let key = regs.line_key | u64::from(inputs.cursor << 2 | inputs.showing as u32) << 41;
        let mut index = home(key);
        loop {
            let slot = &self.slots[index % SLOTS];
            let offset = u32::from(inputs.column).wrapping_sub(slot.column.into());
            if slot.key == key && offset < slot.length.into() {
                let at = u32::from(slot.cell) + offset;
                if self.cells[at as usize - 1].goes_on_as(inputs.beam) {
                    return (at, u32::from(slot.cell) + u32::from(slot.length));
                }
            } else if slot.length == 0 {
                return self.record(regs, inputs, key);
            }
            index += 1;
        }
    }

    #[cold]
    #[inline(never)]
    fn record(&mut self, regs: &Registers, inputs: Inputs, key: u64) -> (u32, u32) {
        let first = u16::from(inputs.column);
        let mut index = home(key);
        while self.slots[index].length != 0 {
            let slot = self.slots[index];
            if slot.key == key && slot.column > first && self.lead_into(index, regs, inputs) {
                let slot = &self.slots[index];
                return (slot.cell.into(), (slot.cell + slot.length).into());
            }
            index = (index + 1) % SLOTS;
        }
        let last = match regs.horizontal_total() {
            _ if regs.ends_line(inputs.column) => inputs.column,
            total if total > inputs.column => total,
            _ => 255,
        };
        // There is room for every column from 0, so that the track can grow backwards.
        let room = usize::from(last) + 2;
        if self.cells_used + room + LANES > CELLS || self.slots_used == SLOTS * 3 / 4 {
            (self.slots, self.cells_used, self.slots_used) = ([Slot::default(); SLOTS], 0, 0);
            index = home(key);
        }
        let (cell, end) = (self.cells_used + 1 + usize::from(first), self.cells_used + room);
        self.cells[cell - 1] = inputs.beam;
        run(&mut self.cells[cell..end], regs, inputs);
        self.slots[index] =
            Slot { key, column: first, length: (end - cell) as u16, cell: cell as u16 };
        (self.cells_used, self.slots_used) = (end, self.slots_used + 1);
        (cell as u32, end as u32)
    }

    /// Starts a track at an earlier column, if the beam goes from there to where it began before.
    fn lead_into(&mut self, index: usize, regs: &Registers, inputs: Inputs) -> bool {
        let slot = &mut self.slots[index];
        let gap = slot.column - u16::from(inputs.column);
        if (inputs.column..slot.column as u8).any(|column| regs.ends_line(column)) {
            return false;
        }
        let (from, to) = (usize::from(slot.cell - gap), usize::from(slot.cell));
        let began = self.cells[to - 1];
        run(&mut self.cells[from..to], regs, inputs);
        if !self.cells[to - 1].goes_on_as(began) {
            self.cells[to - 1] = began;
            return false;
        }
        self.cells[from - 1] = inputs.beam;
        (slot.column, slot.length, slot.cell) = (slot.column - gap, slot.length + gap, from as u16);
        true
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
