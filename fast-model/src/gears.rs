//! The chip in motion: its state, and the choice between stepping it and planning a band.

use crate::band::Band;
use crate::bus::Pen;
use crate::pins::{LEVELS, WORD};
use crate::quirks::DARK_AFTER_RESET;
use crate::registers::Registers;
use crate::regular::{early_start_column, is_regular, write_waits_for_row};
use crate::step::Scan;
use crate::track::Tracks;

/// The band comes first, as this does in `Crtc`. Short offsets keep a caller's `tick` loop short.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct Gears {
    pub band: Band,
    pub regs: Registers,
    /// The state at the start of `band`, after `look`. It is the present state if that is empty.
    pub scan: Scan,
    pub pen: Pen,
    /// The reset input.
    pub held: bool,
    /// When `scan` stands, in clocks. The orbit sets the origin.
    pub time: u64,
    pub tracks: Tracks,
}

impl Gears {
    pub fn new(regs: Registers) -> Self {
        let (scan, pen, band) = Default::default();
        Self { regs, scan, pen, held: false, band, time: 0, tracks: Tracks::new() }
    }

    /// The word of the band's current line in cell `at`.
    #[inline(always)]
    pub fn word(&self, at: u32) -> u32 {
        let beam = self.tracks.cells[at as usize];
        beam.shifted().wrapping_add(self.band.bias).wrapping_add(at + 1) & WORD
    }

    /// Goes on from a line that is used up. Either steps one clock and returns its word, or leaves
    /// the band with a clock to give, which must then be used.
    #[inline(always)]
    pub fn advance(&mut self) -> Option<u32> {
        if self.band.lines.goes_on() {
            self.band.next_line(&self.regs);
            None
        } else if self.band.is_empty() && self.must_step() {
            Some(self.step())
        } else {
            self.shift()
        }
    }

    /// Also returns the band's new `at`, so that a caller's loop can keep it in a register.
    #[cold]
    #[inline(never)]
    pub fn tick_past_line(&mut self) -> (u32, u32) {
        match self.advance() {
            Some(word) => (word, self.band.at),
            None => (self.word(self.band.at), self.band.at + 1),
        }
    }

    /// `advance`, when the band has no more lines.
    #[inline(never)]
    pub fn shift(&mut self) -> Option<u32> {
        self.settle();
        if self.must_step() {
            return Some(self.step());
        }
        self.scan.look(&self.regs);
        if self.band.plan(&self.scan, &self.regs, &mut self.tracks) {
            return None;
        }
        Some(self.finish_step())
    }

    #[inline(always)]
    pub fn must_step(&self) -> bool {
        // HSYNC's count keeps such short lines from repeating, and a step is quicker than a plan.
        let futile = self.regs.horizontal_total() < 2 && self.scan.beam.hsync();
        self.held || self.pen.strobed || futile || !is_regular(&self.scan, &self.regs)
    }

    /// Runs one clock. The band must be empty.
    #[inline(never)]
    pub fn step(&mut self) -> u32 {
        let mut word = 0;
        if self.held {
            self.scan = self.scan.cleared(self.regs.has(DARK_AFTER_RESET));
        } else {
            word = self.scan.step(&self.regs);
        }
        self.pen.clock(self.scan.ma);
        self.time += 1;
        word
    }

    #[cold]
    fn finish_step(&mut self) -> u32 {
        self.time += 1;
        self.scan.finish_step(&self.regs)
    }

    /// Brings `scan` up to the present and drops the band, so that anything may be changed.
    #[inline(always)]
    pub fn settle(&mut self) {
        if !self.band.is_empty() {
            self.band.catch_up(&mut self.scan, &self.regs, &self.tracks);
            self.time += u64::from(self.band.used());
            self.band.clear();
        }
    }

    /// Runs what is left of the band, and settles.
    pub fn finish_band(&mut self) {
        self.band.pass(self.band.left(), &self.regs);
        self.settle();
    }

    /// The present state, found without disturbing the band.
    pub fn now(&self) -> Scan {
        let mut scan = self.scan;
        if !self.band.is_empty() {
            self.band.catch_up(&mut scan, &self.regs, &self.tracks);
        }
        scan
    }

    /// DE, HSYNC and VSYNC during the latest clock.
    #[inline]
    pub fn last_levels(&self) -> u32 {
        let Band { first, at, end, .. } = self.band;
        if self.band.is_empty() {
            self.scan.last_levels()
        } else {
            self.word(if at == first { end } else { at } - 1) & LEVELS
        }
    }

    /// Gives a new value to any of R0 to R15 but R12 and R13. The band is dropped, unless the write
    /// can only make it end sooner.
    #[inline(always)]
    pub fn write(&mut self, number: u8, value: u8) {
        if matches!(number, 4 | 6 | 7)
            && self.band.at != self.band.end
            && let Some(row) = self.band.lines.counted_row(&self.scan)
            && write_waits_for_row(&self.regs, row, number, value)
        {
            self.regs.set(number, value);
            self.band.lines.end_before(row, value + u8::from(number == 4));
        } else {
            self.settle();
            self.scan.write(&mut self.regs, number, value);
        }
    }

    /// Writes R12 or R13. The band is kept, unless a clock of it has read the old value.
    #[inline(always)]
    pub fn write_start(&mut self, number: u8, value: u8) {
        let Band { at, end, lines, .. } = &self.band;
        let may_have_read = if lines.goes_on() {
            lines.restarts() && at == end
        } else {
            at == end || early_start_column(&self.regs).is_some()
        };
        if may_have_read {
            self.pass_start_reads();
        }
        self.regs.set_start(number, value);
        self.band.lines.heed_start(&self.regs);
    }

    #[inline(never)]
    fn pass_start_reads(&mut self) {
        let Band { first, at, end, .. } = self.band;
        let passed = |column: u8| u32::from(column.wrapping_sub(self.scan.column)) < at - first;
        if self.band.lines.goes_on() {
            self.band.next_line(&self.regs);
        } else if at == end || early_start_column(&self.regs).is_some_and(passed) {
            self.settle();
        }
    }
}
