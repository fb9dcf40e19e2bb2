//! The chip in motion: its state, and the choice between stepping it and planning a band.

use crate::band::Band;
use crate::bus::Pen;
use crate::pins::{LEVELS, VSYNC, WORD};
use crate::quirks::DARK_AFTER_RESET;
use crate::registers::Registers;
use crate::regular::{early_start_column, is_regular};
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

    /// `advance`, when no more lines follow on the same track.
    #[inline(never)]
    pub fn shift(&mut self) -> Option<u32> {
        if self.band.turn(&self.scan, &self.regs, &mut self.tracks) {
            return None;
        }
        self.replan()
    }

    #[inline(never)]
    fn replan(&mut self) -> Option<u32> {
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
            self.time = self.present_time();
            self.band.catch_up(&mut self.scan, &self.regs, &self.tracks);
            self.band.clear();
        }
    }

    /// After a write to R0 this means nothing until the orbit next sets the origin.
    #[inline(always)]
    pub fn present_time(&self) -> u64 {
        self.time + u64::from(self.band.used(&self.scan, &self.regs))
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
        if self.band.is_empty() {
            self.scan.last_levels()
        } else {
            (self.band.beam(&self.tracks).shifted() | self.band.lines.word & VSYNC) & LEVELS
        }
    }

    /// Gives a new value to any of R0 to R15 but R12 and R13. The band is kept if the write changes
    /// only its track, or can only make it end sooner.
    #[inline(always)]
    pub fn write(&mut self, number: u8, value: u8) {
        let Self { band, regs, scan, tracks, .. } = self;
        let kept = band.at != band.end
            && match number {
                0 => band.splice(scan, regs, tracks, 0, value),
                1 => band.splice(scan, regs, tracks, 1, value),
                2 => band.splice(scan, regs, tracks, 2, value),
                3 => band.splice(scan, regs, tracks, 3, value),
                8 => band.splice(scan, regs, tracks, 8, value),
                4 | 6 | 7 => band.at != band.first && band.lines.take(scan, regs, number, value),
                _ => false,
            };
        if !kept {
            self.settle_and_write(number, value);
        }
    }

    #[inline(never)]
    fn settle_and_write(&mut self, number: u8, value: u8) {
        self.settle();
        self.scan.write(&mut self.regs, number, value);
    }

    /// Writes R12 or R13. Only a clock that has read the old value needs any work.
    #[inline(always)]
    pub fn write_start(&mut self, number: u8, value: u8) {
        let Band { at, end, lines, .. } = &self.band;
        if (at == end || early_start_column(&self.regs).is_some()) && lines.may_read_start() {
            self.pass_start_reads();
        }
        self.regs.set_start(number, value);
        self.band.lines.heed_start(&self.regs);
    }

    #[inline(never)]
    fn pass_start_reads(&mut self) {
        let Self { band, regs, scan, tracks, .. } = self;
        if band.at != band.end {
            band.keep_start_read(scan, regs, tracks);
        } else if !band.turn(scan, regs, tracks) {
            self.settle();
        }
    }
}
