//! A band: the clocks ahead in which the vertical logic only counts.
//!
//! It is the rest of one line, or a number of whole lines. The state is not kept up as its clocks
//! pass. It stays at the band's start, and [`Band::catch_up`] works it out when somebody needs it.

mod met;
mod plan;
mod splice;

use crate::registers::Registers;
use crate::repeat::Repeat;
use crate::step::{Beam, Clocks, Scan};
use crate::track::{Inputs, Tracks};
use met::Met;
pub(crate) use plan::Need;

/// The band's place. A line is run in pieces, each from one track, and most lines have one piece.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(crate) struct Band {
    /// The cells of the next clock, after the piece's last, of its first, and of column 0.
    pub at: u32,
    pub end: u32,
    pub first: u32,
    zero: u32,
    /// Added to a cell's pins and its index, this gives the word on the current line.
    pub bias: u32,
    pub lines: Repeat,
    inputs: Inputs,
    met: Met,
    /// The beam before the piece. It is right only while none of the piece is used.
    before: Beam,
    /// Whether a line may have more than one piece, and the next line another track.
    splices: bool,
    /// MA or RA wraps within the band, so its words are wrong. Only `Need::State` allows that.
    pub wordless: bool,
}

impl Band {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.end == 0
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        (self.at, self.end, self.first, self.zero, self.wordless) = (0, 0, 0, 0, false);
        self.lines.clear();
    }

    /// For a line's first piece.
    #[inline(always)]
    pub fn set_bias(&mut self) {
        self.bias = self.lines.word.wrapping_sub(self.first);
    }

    /// The clocks in the piece, and in each line that is alike.
    #[inline(always)]
    pub fn length(&self) -> u32 {
        self.end - self.first
    }

    /// The next clock's column, or one more than the last if the line is used up.
    #[inline(always)]
    fn column(&self) -> u32 {
        self.at - self.zero
    }

    /// The clocks used so far, if R0 has not changed. `scan` is the state at the band's start.
    #[inline(always)]
    pub fn used(&self, scan: &Scan, regs: &Registers) -> u32 {
        let length = u32::from(regs.horizontal_total()) + 1;
        self.lines.current * length + self.column() - u32::from(scan.column)
    }

    /// The clocks still to come from this track.
    #[inline(always)]
    pub fn left(&self, regs: &Registers) -> u32 {
        self.lines.alike(regs) * self.length() + self.end - self.at
    }

    /// Moves to the start of the next line, if that is alike.
    #[inline(always)]
    pub fn next_line(&mut self, regs: &Registers) -> bool {
        let moves = self.lines.next(regs);
        if moves {
            self.at = self.first;
            self.set_bias();
        }
        moves
    }

    /// `next_line`, though no clock of it is about to be used.
    #[inline(always)]
    pub fn next_line_early(&mut self, regs: &Registers, tracks: &Tracks) -> bool {
        self.before = self.beam(tracks);
        self.next_line(regs)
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
        if self.at == self.first { self.before } else { tracks.cell(self.at - 1) }
    }

    /// Moves `scan` from the band's start over the clocks used since.
    #[inline(always)]
    pub fn catch_up(&self, scan: &mut Scan, regs: &Registers, tracks: &Tracks) {
        let (column, next) = (scan.column, self.column());
        scan.beam = self.beam(tracks);
        if self.lines.current != 0 {
            self.lines.catch_up(scan, regs);
            if next == 0 {
                return;
            }
            scan.look(regs);
        }
        let clocks = Clocks {
            column,
            count: next - u32::from(column),
            hsync_at_first: self.met.hsync_at_first(),
            hsync: self.met.hsync(next, regs),
            r1: self.met.r1(next, regs),
            ends_line: regs.ends_line((next - 1) as u8),
        };
        scan.act(regs, clocks);
    }
}
