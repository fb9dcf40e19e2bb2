//! The chip in motion: its state, and the choice between stepping it and planning a band.

use crate::band::{Band, Need};
use crate::bus::Pen;
use crate::pace::{LONG_LINE, Pace};
use crate::pins::{LEVELS, VSYNC, WORD};
use crate::quirks::DARK_AFTER_RESET;
use crate::registers::Registers;
use crate::regular::{early_start_column, is_regular};
use crate::step::{Beam, Scan};
use crate::tape::Tape;
use crate::track::Tracks;

/// The band comes first, as this does in `Crtc`. Short offsets keep a caller's `tick` loop short.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct Gears {
    pub band: Band,
    pub regs: Registers,
    /// The state at the start of `band`, after `look`, or of `tape`. With neither, it is the present.
    pub scan: Scan,
    pub pen: Pen,
    /// The reset input.
    pub held: bool,
    /// When `scan` stands, in clocks. The orbit sets the origin.
    pub time: u64,
    pub tape: Tape,
    pub pace: Pace,
    pub tracks: Tracks,
}

impl Gears {
    pub fn new(regs: Registers) -> Self {
        let (scan, pen, band, tape, pace) = Default::default();
        Self { regs, scan, pen, held: false, band, time: 0, tape, pace, tracks: Tracks::new() }
    }

    /// The word of the band's current line in cell `at`.
    #[inline(always)]
    pub fn word(&self, at: u32) -> u32 {
        let beam = self.tracks.cell(at);
        beam.shifted().wrapping_add(self.band.bias).wrapping_add(at) & WORD
    }

    /// Goes on from a line that is used up. Either runs one clock and returns its word, or leaves
    /// the band with a clock to give, which must then be used.
    #[inline(always)]
    pub fn advance(&mut self) -> Option<u32> {
        if self.band.next_line(&self.regs) { None } else { self.shift_for_words() }
    }

    #[inline(always)]
    fn shift_for_words(&mut self) -> Option<u32> {
        if self.regs.horizontal_total() >= LONG_LINE {
            self.shift(Need::Words)
        } else if self.tape.is_playing() {
            Some(self.tape.next_word(&self.tracks))
        } else {
            self.shift_at_pace()
        }
    }

    /// Also returns the band's new `at`, so that a caller's loop can keep it in a register.
    #[cold]
    #[inline(never)]
    pub fn tick_past_line(&mut self) -> (u32, u32) {
        if self.tape.is_playing() {
            (self.tape.next_word(&self.tracks), 0)
        } else if self.band.next_line(&self.regs) {
            (self.word(self.band.at), self.band.at + 1)
        } else {
            self.tick_unlike_line()
        }
    }

    /// This stands apart so that `tick_past_line` has no registers to save.
    #[inline(never)]
    fn tick_unlike_line(&mut self) -> (u32, u32) {
        match self.shift_for_words() {
            Some(word) => (word, self.band.at),
            None => (self.word(self.band.at), self.band.at + 1),
        }
    }

    /// `advance`, whether or not the next line is alike.
    #[inline(always)]
    pub fn shift(&mut self, need: Need) -> Option<u32> {
        if self.band.lines.is_last() || !self.turn() { self.replan(need) } else { None }
    }

    #[inline(always)]
    fn turn(&mut self) -> bool {
        self.for_part(
            #[inline(always)]
            |band, _, regs, tracks| band.turn(regs, tracks),
        )
    }

    /// `advance`, with a new band.
    #[inline(never)]
    pub fn replan(&mut self, need: Need) -> Option<u32> {
        self.settle();
        if self.held || self.pen.strobed || !is_regular(&self.scan, &self.regs) {
            return Some(self.step());
        }
        let planned = self.for_part(
            #[inline(always)]
            move |band, scan, regs, tracks| {
                scan.look(regs);
                band.plan(scan, regs, tracks, need)
            },
        );
        (!planned).then(|| self.finish_step())
    }

    /// Runs one clock. The band must be empty.
    #[inline(never)]
    pub fn step(&mut self) -> u32 {
        let mut word = 0;
        if self.held {
            self.scan = self.scan.cleared(self.regs.has(DARK_AFTER_RESET));
        } else {
            word = self.for_part(
                #[inline(always)]
                |_, scan, regs, _| scan.step(regs),
            );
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
            self.for_part(
                #[inline(always)]
                |band, scan, regs, tracks| {
                    band.catch_up(scan, regs, tracks);
                    band.clear();
                },
            );
        } else {
            self.stop_tape();
        }
    }

    #[inline(always)]
    pub fn stop_tape(&mut self) {
        if self.tape.is_playing() {
            self.tape.catch_up(&mut self.scan, &self.regs);
            self.time += core::mem::take(&mut self.tape).used();
        }
    }

    /// With no tape playing. After a write to R0 this means nothing until the orbit next sets the
    /// origin.
    #[inline(always)]
    pub fn present_time(&self) -> u64 {
        if self.band.is_empty() {
            return self.time;
        }
        self.time + u64::from(self.band.used(&self.scan, &self.regs))
    }

    /// Runs the lines that are alike. Returns true if the band goes on from there within its frame,
    /// and otherwise settles.
    pub fn finish_alike(&mut self) -> bool {
        self.band.pass(self.band.left(&self.regs), &self.regs);
        let goes_on = !self.band.lines.is_last() && !self.band.lines.ends_frame() && self.turn();
        if !goes_on {
            self.settle();
        }
        goes_on
    }

    /// The present state, found without disturbing the band.
    pub fn now(&self) -> Scan {
        let mut scan = self.scan;
        if !self.band.is_empty() {
            self.band.catch_up(&mut scan, &self.regs, &self.tracks);
        } else if self.tape.is_playing() {
            self.tape.catch_up(&mut scan, &self.regs);
        }
        scan
    }

    /// DE, HSYNC and VSYNC during the latest clock.
    #[inline]
    pub fn last_levels(&self) -> u32 {
        if self.tape.is_playing() {
            self.tape.last_word(&self.tracks) & LEVELS
        } else if self.band.is_empty() {
            self.scan.last_levels()
        } else {
            self.levels(self.band.beam(&self.tracks))
        }
    }

    /// DE, HSYNC and VSYNC during a clock of the band.
    #[inline]
    pub fn levels(&self, beam: Beam) -> u32 {
        (beam.shifted() | self.band.lines.word & VSYNC) & LEVELS
    }

    /// Gives a new value to any of R0 to R15 but R12 and R13. The band is kept if the write changes
    /// only its track, or can only make it end sooner.
    #[inline(always)]
    pub fn write(&mut self, number: u8, value: u8) {
        match number {
            _ if self.band.at == self.band.end || self.band.at == self.band.first => {
                self.settle_and_write(number, value);
            }
            0 => self.write_horizontal::<0>(value),
            1 => self.write_horizontal::<1>(value),
            2 => self.write_horizontal::<2>(value),
            3 => self.write_horizontal::<3>(value),
            8 => self.write_horizontal::<8>(value),
            4 | 6 | 7 | 9 => self.write_vertical(number, value),
            _ => self.settle_and_write(number, value),
        }
    }

    #[inline(never)]
    fn write_horizontal<const NUMBER: u8>(&mut self, value: u8) {
        if !self.band.splice(&self.scan, &mut self.regs, &mut self.tracks, (NUMBER, value)) {
            self.settle_and_write(NUMBER, value);
        }
    }

    #[inline(never)]
    fn write_vertical(&mut self, number: u8, value: u8) {
        let Self { band, scan, regs, .. } = self;
        let taken = match number {
            9 => band.lines.take_height(scan, regs, value),
            _ => band.lines.take_row(scan, regs, number, value),
        };
        if !taken {
            self.settle_and_write(number, value);
        }
    }

    #[inline(never)]
    fn settle_and_write(&mut self, number: u8, value: u8) {
        self.settle();
        self.pace = Pace::default();
        self.scan.write(&mut self.regs, number, value);
    }

    /// Writes R12 or R13. Only a clock that has read the old value needs any work.
    #[inline(always)]
    pub fn write_start(&mut self, number: u8, value: u8) {
        let Band { at, end, lines, .. } = &self.band;
        if (at == end || early_start_column(&self.regs).is_some()) && lines.may_read_start() {
            self.write_start_after_reads(number, value);
        } else {
            self.regs.set_start(number, value);
        }
    }

    #[inline(never)]
    fn write_start_after_reads(&mut self, number: u8, value: u8) {
        if self.band.at != self.band.end {
            self.band.keep_start_read(&self.regs);
        } else if !self.band.next_line_early(&self.regs, &self.tracks)
            && (self.band.lines.is_last() || !self.turn())
        {
            self.settle();
        }
        self.regs.set_start(number, value);
    }
}
