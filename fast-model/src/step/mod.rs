//! The chip, one clock at a time. This is right in any state, and every faster gear leans on it.
//!
//! A clock has three parts:
//!
//! 1. [`Scan::look`]: the vertical comparisons that reach the pins within the clock.
//! 2. [`Beam::clock`]: the horizontal pins.
//! 3. [`Scan::act`]: whatever shows only in later clocks.
//!
//! A faster gear calls `look` on the first clock of a stretch, replays `Beam::clock` from a record,
//! and calls `act` once for all of the stretch. `regular.rs` says when that comes to the same.

mod horizontal;
mod scan;
mod vertical;

pub(crate) use horizontal::Beam;
pub(crate) use scan::{Scan, Stage};

use crate::pins::{MA, RA_SHIFT, VSYNC, WORD};
use crate::quirks::*;
use crate::registers::Registers;

/// One or more consecutive clocks of a line, with no access between them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clocks {
    /// The column of the first.
    pub column: u8,
    pub count: u32,
    /// HSYNC is high in at least one.
    pub hsync: bool,
    /// The last is the line's last.
    pub ends_line: bool,
}

impl Clocks {
    #[inline(always)]
    pub fn cover(self, column: u8) -> bool {
        u32::from(column).wrapping_sub(self.column.into()) < self.count
    }
}

impl Scan {
    /// Runs one clock, and returns its word.
    #[inline(always)]
    pub fn step(&mut self, regs: &Registers) -> u32 {
        self.look(regs);
        self.finish_step(regs)
    }

    /// What a step does after `look`.
    #[inline(always)]
    pub fn finish_step(&mut self, regs: &Registers) -> u32 {
        let cursor = self.ma == regs.cursor() && self.on_cursor_line(regs);
        self.beam = self.beam.clock(regs, self.column, !self.in_line, self.blank(regs), cursor);
        let mut word = (self.vertical_word(regs) | self.beam.shifted()) & WORD;
        if self.update_due && regs.transparent() {
            word = self.update(regs, word);
        }
        let (column, ends_line) = (self.column, regs.ends_line(self.column));
        self.act(regs, Clocks { column, count: 1, hsync: self.beam.hsync(), ends_line });
        word
    }

    #[inline(always)]
    pub fn look(&mut self, regs: &Registers) {
        if !self.running {
            self.start_running(regs);
        }
        self.compare_r6(regs);
        self.compare_r7(regs);
        if regs.has(CURSOR_LATCH) && self.line == regs.cursor_first() {
            self.cursor_latch = true;
        }
    }

    /// `clocks` may be many, so the events stand in the order in which they can affect each other.
    #[inline(always)]
    pub fn act(&mut self, regs: &Registers, clocks: Clocks) {
        self.last_vsync = self.vsync_pin();
        self.reach_verdicts(regs, clocks);
        if clocks.cover(regs.horizontal_total() / 2) {
            self.vsync_sample = self.vsync_age != 0;
        }
        if clocks.cover(regs.horizontal_displayed()) {
            let ma = regs.along(self.ma, (regs.horizontal_displayed() - clocks.column).into());
            self.take_row_address(regs, ma);
        }
        if clocks.ends_line {
            (self.column, self.in_line) = (0, false);
            self.turn_line(regs);
        } else {
            (self.column, self.in_line) = (clocks.column.wrapping_add(clocks.count as u8), true);
            self.ma = regs.along(self.ma, clocks.count);
        }
    }

    /// Gives a register a new value. Writes to R12 and R13, and writes of the value that a register
    /// already has, do not come here.
    #[inline(always)]
    pub fn write(&mut self, regs: &mut Registers, number: u8, value: u8) {
        let may_arm =
            matches!(number, 4 | 9) && regs.has(STICKY_VERDICT) && self.takes_late_verdict(regs);
        regs.set(number, value);
        if may_arm && self.meets_totals(regs) {
            self.rows_verdict = true;
        }
        if number == 7 && regs.has(EARLY_R7_LOST) {
            self.r7_met |= self.running && self.column < 2 && self.row == value;
        }
    }

    /// MA, RA and VSYNC.
    #[inline(always)]
    pub fn vertical_word(&self, regs: &Registers) -> u32 {
        let vsync = if self.vsync_pin() { VSYNC } else { 0 };
        u32::from(self.ma) | u32::from(self.ra(regs)) << RA_SHIFT | vsync
    }

    /// Carries out a transparent update, if the bus is free in the clock that gave `word`.
    fn update(&mut self, regs: &Registers, word: u32) -> u32 {
        if self.beam.displayed() && !regs.interleaved() {
            return word;
        }
        let ma = if regs.interleaved() { self.ma } else { self.update_address };
        (self.update_due, self.update_address) = (false, regs.along(self.update_address, 1));
        word & !MA | u32::from(ma) | u32::from(!regs.ra_mask & 0x10) << RA_SHIFT
    }
}
