//! A cue: all that the vertical logic gives one line, in a word. MA and RA are where a clock's word
//! has them.

use crate::pins::{MA, RA_SHIFT};
use crate::step::{Scan, Showing};

/// MA's carry falls here, and is dropped.
const CARRY: u32 = MA + 1;
/// The second half of a split row, whose RA is the same as the first's.
const LOWER_HALF: u32 = 1 << 15;
pub(super) const SHOWS_FIRST_HALVES: u32 = 1 << 21;
pub(super) const SHOWS_SECOND_HALVES: u32 = 1 << 22;
pub(super) const IN_CURSOR_RANGE: u32 = 1 << 23;
/// VSYNC before the middle of the line, and after it.
pub(super) const EARLY_VSYNC: u32 = 1 << 24;
pub(super) const LATE_VSYNC: u32 = 1 << 25;
/// The field counter is the top five bits, so it wraps as it should.
pub(super) const FIELDS_SHIFT: u32 = 27;

/// How many values `place` has.
pub(super) const PLACES: usize = 64;

/// The bits that are the same for all the lines of a band that starts from `scan`.
pub(super) fn of_band(scan: &Scan, showing: Showing, vsync: [bool; 2]) -> u32 {
    let flag = |bit: u32, set: bool| if set { bit } else { 0 };
    flag(LOWER_HALF, scan.half_start != 0)
        | flag(SHOWS_FIRST_HALVES, showing != Showing::Nothing)
        | flag(SHOWS_SECOND_HALVES, showing == Showing::All)
        | flag(EARLY_VSYNC, vsync[0])
        | flag(LATE_VSYNC, vsync[1])
}

/// The other bits. `word` has MA and RA.
#[inline(always)]
pub(super) fn of_line(word: u32, in_cursor_range: bool, fields: u8) -> u32 {
    word & (MA | 31 << RA_SHIFT)
        | if in_cursor_range { IN_CURSOR_RANGE } else { 0 }
        | u32::from(fields) << FIELDS_SHIFT
}

/// Where the line is in its row. Lines in the same place mostly lead on by the same step.
#[inline(always)]
pub(super) fn place(cue: u32) -> usize {
    (cue / LOWER_HALF) as usize % PLACES
}

/// The step from one cue to the next, which is the same wherever their addresses lie.
#[inline(always)]
pub(super) fn step_between(cue: u32, next: u32) -> u32 {
    (next & !MA).wrapping_sub(cue & !MA) | next.wrapping_sub(cue) & MA
}

#[inline(always)]
pub(super) fn after(cue: u32, step: u32) -> u32 {
    cue.wrapping_add(step) & !CARRY
}
