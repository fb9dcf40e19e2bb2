//! A line's pins as intervals: where each one rises and falls.

use core::ops::Range;

use crate::pins::{CURSOR, DE, HSYNC, VSYNC};

/// An offset beyond the end of any line.
pub(crate) const NEVER: u32 = 0x200;

/// Offsets from `from` up to, but not including, `to`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Interval {
    pub from: u32,
    pub to: u32,
}

impl Interval {
    pub const EMPTY: Self = Self { from: NEVER, to: NEVER };

    #[inline(always)]
    pub fn holds(self, offset: u32) -> bool {
        offset.wrapping_sub(self.from) < self.to.wrapping_sub(self.from)
    }
}

/// What the lines of a band have in common. Offsets count clocks from the first of each line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Shape {
    /// 1 to 256, or 0 for no line at all.
    pub clocks: u32,
    /// Added to the offset, modulo 256. It carries MA's low byte in row/column addressing, where
    /// that byte wraps on its own.
    pub phase: u32,
    pub de: Interval,
    /// The end of an HSYNC that began before this line.
    pub hsync_tail: u32,
    pub hsync: Interval,
    /// Empty unless VSYNC changes within the line.
    pub vsync: Interval,
    pub cursor: u32,
    /// DE and CURSOR that skew brings in from before this line: the top bytes of its first two
    /// words, the first in the low byte.
    pub spill: u32,
}

impl Shape {
    /// The word at `offset`, less what differs from line to line.
    #[inline]
    pub fn word(&self, offset: u32) -> u32 {
        ((offset + self.phase) % 256) | self.levels(offset)
    }

    #[inline]
    pub fn levels(&self, offset: u32) -> u32 {
        let pin = |high: bool, bit: u32| if high { bit } else { 0 };
        let spill = self.spill >> (8 * offset.min(2)) << 24;
        pin(self.de.holds(offset), DE)
            | pin((offset < self.hsync_tail) | self.hsync.holds(offset), HSYNC)
            | pin(self.vsync.holds(offset), VSYNC)
            | pin(offset == self.cursor, CURSOR)
            | spill
    }

    /// Whether HSYNC is high at any of these offsets.
    #[inline]
    pub fn has_hsync(&self, offsets: Range<u32>) -> bool {
        offsets.start < self.hsync_tail
            || (self.hsync.from < offsets.end && offsets.start < self.hsync.to)
    }

    /// The first offset after `offset` at which a pin changes, or else the line's end.
    #[inline]
    pub fn next_change(&self, offset: u32) -> u32 {
        let levels = self.levels(offset);
        let mut at = offset;
        loop {
            at = self.next_bound(at);
            if at >= self.clocks || self.levels(at) != levels {
                return at.min(self.clocks);
            }
        }
    }

    #[inline]
    fn next_bound(&self, offset: u32) -> u32 {
        let next = offset + 1;
        if next <= 2 && self.spill != 0 {
            return next;
        }
        let Self { de, hsync, vsync, hsync_tail, cursor, .. } = *self;
        let bounds = [de.from, de.to, hsync_tail, hsync.from, hsync.to, vsync.from, vsync.to];
        // A bound that has been passed wraps round to a great distance.
        let nearest = |least: u32, bound: u32| least.min(bound.wrapping_sub(next));
        next + bounds.into_iter().chain([cursor, cursor + 1]).fold(NEVER, nearest)
    }
}
