//! A tape: every word of a very short cycle, as the step gave them.
//!
//! Tiny lines and frames, like those of a chip that nobody has programmed, end a band every few
//! clocks. But they soon come round. While a tape plays the band is empty, the state stays at the
//! tape's start, and the words take the place of the tracks.

use crate::registers::Registers;
use crate::stamp::Words;
use crate::step::{Beam, Scan};
use crate::track::{CELLS, Tracks};

/// A word takes two cells.
const CLOCKS: usize = CELLS / 2;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tape {
    /// As many whole cycles as fit. It is 0 unless the tape is playing.
    length: u32,
    /// How many words of this lap have been given.
    at: u32,
    fields_a_lap: u8,
    laps: u64,
}

#[inline(always)]
fn joined([low, high]: [Beam; 2]) -> u32 {
    u32::from(high.0) << 16 | u32::from(low.0)
}

#[inline(always)]
fn recorded(tracks: &Tracks) -> &[[Beam; 2]] {
    tracks.cells.as_chunks().0
}

impl Tape {
    /// Steps ahead from `start`. The tape plays only if that state came round.
    #[inline(never)]
    pub fn record(start: &Scan, regs: &Registers, tracks: &mut Tracks) -> Self {
        let (mut tape, mut scan) = (Self::default(), *start);
        // Unless the cursor blinks, only the field counter's lowest bit reaches a pin.
        let fields_alike = if regs.cursor_blinks() { 32 } else { 2 };
        tracks.clear();
        for (length, cells) in (1..).zip(&mut tracks.cells.as_chunks_mut().0[..CLOCKS]) {
            let word = scan.step(regs);
            *cells = [Beam(word as u16), Beam((word >> 16) as u16)];
            let fields_a_lap = scan.fields.wrapping_sub(start.fields);
            if fields_a_lap % fields_alike == 0 && *start == (Scan { fields: start.fields, ..scan })
            {
                tape = Self { length, fields_a_lap, ..tape };
            }
        }
        tape
    }

    #[inline(always)]
    pub fn is_playing(&self) -> bool {
        self.length != 0
    }

    #[inline(always)]
    fn rewind_at_end(&mut self) {
        if self.at == self.length {
            (self.at, self.laps) = (0, self.laps + 1);
        }
    }

    #[inline(always)]
    pub fn next_word(&mut self, tracks: &Tracks) -> u32 {
        self.rewind_at_end();
        self.at += 1;
        self.last_word(tracks)
    }

    /// At least one must have been given.
    #[inline(always)]
    pub fn last_word(&self, tracks: &Tracks) -> u32 {
        joined(recorded(tracks)[(self.at - 1) as usize % CLOCKS])
    }

    pub fn fill(&mut self, tracks: &Tracks, mut words: &mut Words) {
        while !words.is_empty() {
            self.rewind_at_end();
            let lap = &recorded(tracks)[self.at as usize..self.length as usize];
            let (front, rest) = words.split_at_mut(lap.len().min(words.len()));
            for (word, &cells) in front.iter_mut().zip(lap) {
                word.write(joined(cells));
            }
            self.at += front.len() as u32;
            words = rest;
        }
    }

    /// The clocks given so far.
    pub fn used(&self) -> u64 {
        self.laps * u64::from(self.length) + u64::from(self.at)
    }

    /// Moves `scan` from the tape's start over the clocks given since.
    #[inline(never)]
    pub fn catch_up(&self, scan: &mut Scan, regs: &Registers) {
        scan.fields =
            scan.fields.wrapping_add(self.fields_a_lap.wrapping_mul(self.laps as u8)) % 32;
        (0..self.at).for_each(|_| _ = scan.step(regs));
    }
}
