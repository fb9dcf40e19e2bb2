//! Storing many clocks' words at once.

use crate::Crtc;
use crate::pins::combine;
use crate::repeat::Repeat;
use crate::vector::{self, LANES};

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
            stamp_short(words, template, self.band.lines.base);
        } else {
            vector::fill(self, words);
        }
    }

    #[inline(always)]
    pub(crate) fn fill_with(&mut self, mut words: &mut [u32]) {
        while !words.is_empty() {
            if self.band.offset >= self.drawn {
                if self.held {
                    return self.fill_in_reset(words);
                }
                self.enter_drawn_line();
            }
            let line = &self.template.words[..self.drawn as usize];
            let rest = &line[self.band.offset as usize..];
            let count = rest.len().min(words.len());
            let head;
            (head, words) = words.split_at_mut(count);
            stamp(head, &rest[..count], self.band.lines.base);
            self.band.offset += count as u32;

            if words.len() >= line.len() && line.len() >= LANES {
                let lines = &mut self.band.lines;
                words = match (line.len() - 1) / LANES {
                    3..6 => stamp_lines::<3>(words, line, lines),
                    6 => stamp_lines::<6>(words, line, lines),
                    7.. => stamp_lines::<7>(words, line, lines),
                    _ => stamp_lines::<0>(words, line, lines),
                };
            }
        }
    }

    #[cold]
    fn fill_in_reset(&mut self, words: &mut [u32]) {
        self.skip(words.len() as u64);
        words.fill(0);
    }
}

/// Stores as many whole lines of the band as fit, and returns the words left over. The first `HELD`
/// vectors of `line` stay in registers throughout, and at least one more follows them.
#[inline(always)]
fn stamp_lines<'a, const HELD: usize>(
    mut words: &'a mut [u32],
    line: &[u32],
    repeat: &mut Repeat,
) -> &'a mut [u32] {
    let (Some(&held), Some(&end)) =
        (line.as_chunks::<LANES>().0.first_chunk::<HELD>(), line.last_chunk::<LANES>())
    else {
        return words;
    };
    let (mut lines, last) = (*repeat, line.len() - LANES);
    while lines.goes_on() && words.len() >= line.len() {
        let head;
        (head, words) = words.split_at_mut(line.len());
        lines.next();
        for (to, from) in head.as_chunks_mut::<LANES>().0.iter_mut().zip(&held) {
            stamp_first::<LANES>(to, from, lines.base);
            vector::keep_loop();
        }
        let mut at = HELD * LANES;
        while at < last {
            stamp_first::<LANES>(&mut head[at..], &line[at..], lines.base);
            at += LANES;
            vector::keep_loop();
        }
        stamp_first::<LANES>(&mut head[last..], &end, lines.base);
    }
    (repeat.base, repeat.current) = (lines.base, lines.current);
    words
}

/// Stores `template` plus `base` in `words`, which has the same length.
#[inline(always)]
fn stamp(words: &mut [u32], template: &[u32], base: u32) {
    if words.len() >= LANES {
        stamp_vectors(words, template, base);
    } else if words.len() >= 8 {
        stamp_ends::<8>(words, template, base);
    } else {
        stamp_short(words, template, base);
    }
}

/// For up to `SHORT` words.
#[inline(always)]
fn stamp_short(words: &mut [u32], template: &[u32], base: u32) {
    match words.len() {
        4.. => stamp_ends::<4>(words, template, base),
        2.. => stamp_ends::<2>(words, template, base),
        _ => stamp_ends::<1>(words, template, base),
    }
}

/// For at least `LANES` words. Aligning the stores was measured, and costs more than it saves.
#[inline(always)]
fn stamp_vectors(words: &mut [u32], template: &[u32], base: u32) {
    let last = words.len() - LANES;
    let (to, from) = (words.as_chunks_mut::<LANES>().0, template.as_chunks::<LANES>().0);
    for (to, from) in to.iter_mut().zip(from).take(last.div_ceil(LANES)) {
        stamp_first::<LANES>(to, from, base);
        vector::keep_loop();
    }
    stamp_first::<LANES>(&mut words[last..], &template[last..], base);
}

/// Stores the first and the last `N` words, which may overlap. So there is no scalar tail.
#[inline(always)]
fn stamp_ends<const N: usize>(words: &mut [u32], template: &[u32], base: u32) {
    if let Some(last) = words.len().checked_sub(N) {
        stamp_first::<N>(words, template, base);
        stamp_first::<N>(&mut words[last..], &template[last..], base);
    }
}

#[inline(always)]
fn stamp_first<const N: usize>(words: &mut [u32], template: &[u32], base: u32) {
    if let (Some(to), Some(mut lanes)) =
        (words.first_chunk_mut::<N>(), template.first_chunk().copied())
    {
        for lane in &mut lanes {
            *lane = combine(*lane, base);
        }
        *to = lanes;
    }
}
