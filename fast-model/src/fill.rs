//! Storing many clocks' words at once.

use core::mem::MaybeUninit;

use crate::Crtc;
use crate::gears::Gears;
use crate::stamp::{Cells, Words, store};
use crate::vector::{self, LANES};

/// Up to this many words are stored without leaving the caller.
const SHORT: usize = 8;

impl Crtc {
    /// Runs one clock for each element of `words`, and stores its pins as [`Pins::bits`] does.
    ///
    /// [`Pins::bits`]: crate::Pins::bits
    #[inline(always)]
    pub fn fill(&mut self, words: &mut [u32]) {
        vector::refill(self, words);
    }

    /// [`fill`](Self::fill), for a buffer that need not be initialised. All of it is afterwards.
    #[inline(always)]
    pub fn fill_uninit(&mut self, words: &mut [MaybeUninit<u32>]) {
        let Gears { band, tracks, .. } = &mut self.gears;
        let (at, count) = (band.at, words.len());
        if at as usize + count > band.end as usize {
            vector::fill_across(self, words);
        } else if count > SHORT {
            vector::fill_within(self, words);
        } else {
            band.at += count as u32;
            Cells::new(tracks, at).stamp_short(words, band.bias);
        }
    }

    /// For words that the band's current piece has.
    #[inline(always)]
    pub(crate) fn fill_within_with(&mut self, words: &mut Words) {
        let Gears { band, tracks, .. } = &mut self.gears;
        let at = band.at;
        band.at += words.len() as u32;
        Cells::new(tracks, at).stamp(words, band.bias);
    }

    /// For more words than that. Most calls between a demo's writes end in the next line. This has
    /// no other work, and so few registers to save.
    #[inline(always)]
    pub(crate) fn fill_across_with(&mut self, words: &mut Words) {
        let Gears { band, tracks, regs, .. } = &mut self.gears;
        let Some((front, rest)) = words.split_at_mut_checked((band.end - band.at) as usize) else {
            return;
        };
        Cells::new(tracks, band.at).stamp(front, band.bias);
        if rest.len() <= band.length() as usize && band.next_line(regs) {
            self.fill_within_with(rest);
        } else {
            vector::fill_far(self, rest);
        }
    }

    /// For at least one word, after all of the current piece, whatever the band's `at` says.
    #[inline(always)]
    pub(crate) fn fill_far_with(&mut self, mut words: &mut Words) {
        while !words.is_empty() {
            let band = &mut self.gears.band;
            band.at = band.end;
            if words.len() >= 4 * band.length() as usize && band.lines.may_go_on() {
                let count = vector::fill_lines(self, words);
                words = &mut words[count..];
                if words.is_empty() {
                    return;
                }
            }
            if let Some(word) = self.gears.advance() {
                words[0].write(word);
                words = self.fill_without_band(&mut words[1..]);
            } else {
                let (front, count) = (self.gears.band.length() as usize, words.len());
                let (front, rest) = words.split_at_mut(front.min(count));
                self.fill_within_with(front);
                words = rest;
            }
        }
    }

    /// Stores all of the words if reset or a tape gives them, and returns those left over.
    #[inline(always)]
    fn fill_without_band<'a>(&mut self, words: &'a mut Words) -> &'a mut Words {
        if self.gears.held {
            words.fill(MaybeUninit::new(0));
        } else if self.gears.tape.is_playing() {
            self.gears.tape.fill(&self.gears.tracks, words);
        } else {
            return words;
        }
        &mut []
    }

    /// Stores as many whole lines as are alike and fit, and returns how many words that made.
    #[inline(always)]
    pub(crate) fn fill_lines_with(&mut self, words: &mut Words) -> usize {
        let gears = &mut self.gears;
        match (gears.band.length() as usize - 1) / LANES {
            0 => stamp_short_lines(words, gears),
            1 | 2 => stamp_lines::<1>(words, gears),
            3..6 => stamp_lines::<3>(words, gears),
            6 => stamp_lines::<6>(words, gears),
            7.. => stamp_lines::<7>(words, gears),
        }
    }
}

/// The first `HELD` vectors of the line stay in registers throughout, and at least one word follows.
#[inline(always)]
fn stamp_lines<const HELD: usize>(words: &mut Words, gears: &mut Gears) -> usize {
    let Gears { band, tracks, regs, .. } = gears;
    let (length, mut lines) = (band.length() as usize, band.lines);
    let (first, cells) = (band.first, Cells::new(tracks, band.first));
    let mut held = [[0; LANES]; HELD];
    for (number, held) in held.iter_mut().enumerate() {
        *held = cells.widen(number * LANES);
        vector::keep_loop();
    }
    let end = cells.widen::<LANES>(length - LANES);
    let count = length * (words.len() / length).min(lines.alike(regs) as usize);
    let mut words = &mut words[..count];
    while let Some(line) = words.split_off_mut(..length) {
        lines.next_alike(regs);
        let bias = lines.word.wrapping_sub(first);
        let Some(vectors) = line.as_chunks_mut::<LANES>().0.first_chunk_mut::<HELD>() else {
            unreachable!("`HELD` was chosen by the line's length");
        };
        for (vector, lanes) in vectors.iter_mut().zip(&held) {
            store(vector, *lanes, bias);
            vector::keep_loop();
        }
        cells.stamp_from(HELD * LANES, line, bias);
        store(&mut line[length - LANES..], end, bias);
    }
    band.lines = lines;
    band.set_bias();
    count
}

/// Stores lines of up to `LANES` clocks, each as a whole vector that the next partly covers.
#[inline(always)]
fn stamp_short_lines(words: &mut Words, gears: &mut Gears) -> usize {
    let Gears { band, tracks, regs, .. } = gears;
    let line = Cells::new(tracks, band.first).widen::<LANES>(0);
    let (mut lines, mut count) = (band.lines, 0);
    while count + LANES <= words.len() && lines.next(regs) {
        store(&mut words[count..], line, lines.word.wrapping_sub(band.first));
        count += band.length() as usize;
        vector::keep_loop();
    }
    band.lines = lines;
    band.set_bias();
    count
}
