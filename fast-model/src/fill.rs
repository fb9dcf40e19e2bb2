//! Storing many clocks' words at once.

use crate::pins::combine;
use crate::{Crtc, vector};

/// Up to this many words are stored without leaving the caller.
const SHORT: usize = 8;

impl Crtc {
    /// Runs one clock for each element of `words`, and stores its pins as [`Pins::bits`] does.
    ///
    /// [`Pins::bits`]: crate::Pins::bits
    #[inline]
    pub fn fill(&mut self, words: &mut [u32]) {
        let from = self.band.offset as usize;
        if words.len() <= SHORT
            && from + words.len() <= self.drawn as usize
            && let Some(template) = self.template.words.get(from..from + words.len())
        {
            self.band.offset += words.len() as u32;
            stamp::<4>(words, template, self.band.lines.base);
        } else {
            vector::fill(self, words);
        }
    }

    #[inline(always)]
    pub(crate) fn fill_with<const LANES: usize>(&mut self, mut words: &mut [u32]) {
        if self.held {
            self.skip(words.len() as u64);
            words.fill(0);
            return;
        }
        while !words.is_empty() {
            if self.band.offset >= self.drawn {
                self.enter_line();
                if self.drawn == 0 {
                    self.draw_with::<LANES>();
                }
            }
            let line = &self.template.words[..self.drawn as usize];
            let rest = &line[self.band.offset as usize..];
            let count = rest.len().min(words.len());
            let head;
            (head, words) = words.split_at_mut(count);
            stamp::<LANES>(head, &rest[..count], self.band.lines.base);
            self.band.offset += count as u32;

            if words.len() >= line.len() {
                // A copy stays in registers.
                let mut lines = self.band.lines;
                while lines.after != 0
                    && let Some((head, tail)) = { words.len() >= line.len() }
                        .then(|| core::mem::take(&mut words).split_at_mut(line.len()))
                {
                    lines.next();
                    stamp::<LANES>(head, line, lines.base);
                    words = tail;
                }
                self.band.lines = lines;
            }
        }
    }

    #[inline(always)]
    pub(crate) fn draw_with<const LANES: usize>(&mut self) {
        self.template.draw::<LANES>(&self.band.shape);
        self.drawn = self.band.shape.clocks.into();
    }
}

/// Stores `template` plus `base` in `words`, which has the same length.
#[inline(always)]
fn stamp<const LANES: usize>(words: &mut [u32], template: &[u32], base: u32) {
    if words.len() >= LANES {
        stamp_vectors::<LANES>(words, template, base);
    } else if words.len() >= 4 {
        stamp_vectors::<4>(words, template, base);
    } else {
        for (word, from) in words.iter_mut().zip(template).take(3) {
            *word = combine(*from, base);
        }
    }
}

/// The last vector overlaps the one before it, so there is no scalar tail.
#[inline(always)]
fn stamp_vectors<const LANES: usize>(words: &mut [u32], template: &[u32], base: u32) {
    let add = |to: &mut [u32; LANES], from: &[u32; LANES]| {
        let mut lanes = *from;
        for lane in &mut lanes {
            *lane = combine(*lane, base);
        }
        *to = lanes;
    };
    for (to, from) in words.as_chunks_mut().0.iter_mut().zip(template.as_chunks().0) {
        add(to, from);
    }
    if let (Some(to), Some(from)) = (words.last_chunk_mut(), template.last_chunk()) {
        add(to, from);
    }
}
