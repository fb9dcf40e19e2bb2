//! A band: the clocks ahead in which the vertical logic only counts.
//!
//! It is the rest of one line, or a number of whole lines. The state is not kept up as its clocks
//! pass. It stays at the band's start, and [`Band::catch_up`] works it out when somebody needs it.

mod plan;
mod splice;

use crate::quirks::STICKY_VERDICT;
use crate::registers::Registers;
use crate::repeat::Repeat;
use crate::step::{AtR1, Beam, Clocks, Scan, Showing};
use crate::track::Tracks;

/// The band's place. A line is run in pieces, each from one track, and most lines have one piece.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(crate) struct Band {
    /// The cells of the piece's first clock, of the next clock, and after the piece's last.
    pub first: u32,
    pub at: u32,
    pub end: u32,
    /// Added to a cell's pins and its index plus one, this gives the word on the current line.
    /// Without the one, a vector's first lane would add 0, and the compiler would treat it apart.
    pub bias: u32,
    pub lines: Repeat,
    /// The piece's first column.
    column: u8,
    /// The beam before the piece. It is kept up only while none of the piece is used.
    before: Beam,
    /// What the line's earlier pieces met.
    earlier: Met,
    showing: Showing,
    /// Whether a line may have more than one piece, and the next line another track.
    splices: bool,
}

/// What the vertical logic asks about some clocks of a line. `Clocks` has the meanings.
#[derive(Clone, Copy, Debug, Default)]
struct Met {
    hsync_at_first: bool,
    hsync: bool,
    r1: Option<AtR1>,
}

impl Band {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.end == 0
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        (self.first, self.at, self.end) = (0, 0, 0);
        self.lines.clear();
    }

    /// For a line's first piece.
    #[inline(always)]
    pub fn set_bias(&mut self) {
        self.bias = self.lines.word.wrapping_sub(self.first + 1);
    }

    /// The clocks in the piece, and in each line that is alike.
    #[inline(always)]
    pub fn length(&self) -> u32 {
        self.end - self.first
    }

    /// The clocks used of the current line. `scan` is the state at the band's start.
    #[inline(always)]
    fn used_of_line(&self, scan: &Scan) -> u32 {
        u32::from(self.column - scan.column) + self.at - self.first
    }

    /// The clocks used so far, if R0 has not changed.
    #[inline(always)]
    pub fn used(&self, scan: &Scan, regs: &Registers) -> u32 {
        self.lines.current * (u32::from(regs.horizontal_total()) + 1) + self.used_of_line(scan)
    }

    /// The clocks still to come from this track.
    #[inline(always)]
    pub fn left(&self) -> u32 {
        self.lines.alike() * self.length() + self.end - self.at
    }

    /// Moves to the start of the next line, which must be alike.
    #[inline(always)]
    pub fn next_line(&mut self, regs: &Registers) {
        self.lines.next(regs);
        self.at = self.first;
        self.set_bias();
    }

    /// Uses `clocks` clocks, which must not be more than are left.
    #[inline(always)]
    pub fn pass(&mut self, clocks: u32, regs: &Registers) {
        self.at += clocks;
        if self.at > self.end {
            let lines = (self.at - self.first - 1) / self.length().max(1);
            self.at -= lines * self.length();
            self.lines.pass(lines, regs);
            self.set_bias();
        }
    }

    /// The beam after the latest clock.
    #[inline(always)]
    pub fn beam(&self, tracks: &Tracks) -> Beam {
        if self.at == self.first { self.before } else { tracks.cells[self.at as usize - 1] }
    }

    /// What the clocks used of the current line have met. Only some parts ask about HSYNC.
    #[inline(always)]
    fn met(&self, scan: &Scan, regs: &Registers, tracks: &Tracks) -> Met {
        let (mut met, count) = (self.earlier, self.at - self.first);
        met.r1 = AtR1::among(self.column, count, regs).or(met.r1);
        if regs.has(STICKY_VERDICT) {
            let hsync_at = |offset: u8| {
                let cell = tracks.cells.get(self.first as usize + usize::from(offset));
                u32::from(offset) < count && cell.is_some_and(|beam| beam.hsync())
            };
            met.hsync_at_first |= self.column == scan.column && hsync_at(0);
            met.hsync |= hsync_at(0) || hsync_at(regs.hsync_position().wrapping_sub(self.column));
        }
        met
    }

    /// Moves `scan` from the band's start over the clocks used since.
    #[inline(always)]
    pub fn catch_up(&self, scan: &mut Scan, regs: &Registers, tracks: &Tracks) {
        let (column, count) = (scan.column, self.used_of_line(scan));
        let Met { hsync_at_first, hsync, r1 } = self.met(scan, regs, tracks);
        scan.beam = self.beam(tracks);
        if self.lines.current != 0 {
            self.lines.catch_up(scan, regs);
            if count == 0 {
                return;
            }
            scan.look(regs);
        }
        let ends_line = regs.ends_line(column + (count - 1) as u8);
        scan.act(regs, Clocks { column, count, hsync_at_first, hsync, r1, ends_line });
    }
}
