//! Storing many clocks' words at once.

use core::mem::MaybeUninit;

use crate::Crtc;
use crate::gears::Gears;
use crate::pins::WORD;
use crate::step::Beam;
use crate::vector::{self, LANES};

type Words = [MaybeUninit<u32>];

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
        let (at, end) = (band.at as usize, band.at as usize + words.len());
        if words.len() <= SHORT
            && end <= band.end as usize
            && let Some(cells) = tracks.cells.get(at..end)
        {
            band.at = end as u32;
            stamp_short(words, cells, band.bias.wrapping_add(at as u32));
        } else if end > band.end as usize && !band.lines.goes_on() {
            vector::fill_far(self, words);
        } else {
            vector::fill(self, words);
        }
    }

    /// Most calls between a demo's writes end in this line or the next. This has no other work, and
    /// so few registers to save.
    #[inline(always)]
    pub(crate) fn fill_with(&mut self, mut words: &mut Words) {
        let Gears { band, tracks, regs, .. } = &mut self.gears;
        let room = (band.end - band.at) as usize;
        if words.len() > room {
            if !band.lines.goes_on() || words.len() - room > band.length() as usize {
                return vector::fill_far(self, words);
            }
            let (cells, base) =
                (&tracks.cells[band.at as usize..], band.bias.wrapping_add(band.at));
            stamp_front(words, room, cells, base);
            words = &mut words[room..];
            band.next_line(regs);
        }
        let at = band.at;
        band.at += words.len() as u32;
        stamp(words, &tracks.cells[at as usize..][..words.len()], band.bias.wrapping_add(at));
    }

    #[inline(always)]
    pub(crate) fn fill_far_with(&mut self, mut words: &mut Words) {
        loop {
            let Gears { band, tracks, .. } = &mut self.gears;
            let count = words.len().min((band.end - band.at) as usize);
            let cells = &tracks.cells[band.at as usize..];
            stamp_front(words, count, cells, band.bias.wrapping_add(band.at));
            words = &mut words[count..];
            band.at += count as u32;
            if words.is_empty() {
                return;
            }
            let length = band.length() as usize;
            if band.lines.goes_on() && length < LANES && words.len() >= LANES {
                words = stamp_short_lines(words, &mut self.gears);
            } else if band.lines.goes_on() && words.len() > 2 * length && length >= LANES {
                let lines = band.lines.alike() as usize;
                let lines =
                    if lines * length <= words.len() { lines } else { words.len() / length };
                let head;
                (head, words) = words.split_at_mut(lines * length);
                vector::fill_lines(self, head);
            } else if let Some(word) = self.gears.advance() {
                words[0].write(word);
                words = self.fill_by_steps(&mut words[1..]);
            }
        }
    }

    /// Steps for as long as it must, and returns the words left over.
    #[inline(never)]
    fn fill_by_steps<'a>(&mut self, mut words: &'a mut Words) -> &'a mut Words {
        if self.gears.held {
            words.fill(MaybeUninit::new(0));
            return &mut [];
        }
        while self.gears.must_step()
            && let Some(word) = words.split_off_first_mut()
        {
            word.write(self.gears.step());
        }
        words
    }

    /// Stores whole lines of the band, which has enough of them for `words`.
    #[inline(always)]
    pub(crate) fn fill_lines_with(&mut self, words: &mut Words) {
        let gears = &mut self.gears;
        match (gears.band.length() as usize - 1) / LANES {
            3..6 => stamp_lines::<3>(words, gears),
            6 => stamp_lines::<6>(words, gears),
            7.. => stamp_lines::<7>(words, gears),
            _ => stamp_lines::<0>(words, gears),
        }
    }
}

/// The first `HELD` vectors of the line stay in registers throughout, and at least one more follows.
#[inline(always)]
fn stamp_lines<const HELD: usize>(mut words: &mut Words, gears: &mut Gears) {
    let Gears { band, tracks, regs, .. } = gears;
    let line = &tracks.cells[band.first as usize..band.end as usize];
    let (Some(cells), Some(end)) =
        (line.as_chunks::<LANES>().0.first_chunk::<HELD>(), line.last_chunk::<LANES>())
    else {
        unreachable!("the caller has measured the line");
    };
    let (mut lines, last) = (band.lines, line.len() - LANES);
    let mut held = [[0; LANES]; HELD];
    for (number, (held, cells)) in held.iter_mut().zip(cells).enumerate() {
        *held = widen(cells, (number * LANES) as u32);
        vector::keep_loop();
    }
    let end = widen(end, last as u32);
    while let Some(head) = words.split_off_mut(..line.len()) {
        lines.next(regs);
        let base = lines.word.wrapping_sub(1);
        for (to, from) in head.as_chunks_mut::<LANES>().0.iter_mut().zip(&held) {
            store(to, *from, base);
            vector::keep_loop();
        }
        let mut at = HELD * LANES;
        while at < last {
            stamp_first::<LANES>(&mut head[at..], &line[at..], base.wrapping_add(at as u32));
            at += LANES;
            vector::keep_loop();
        }
        store(&mut head[last..], end, base);
    }
    band.lines = lines;
    band.set_bias();
}

/// Stores at least one line of under `LANES` clocks, each as a whole vector that the next partly
/// covers. Returns the words left over.
#[inline(always)]
fn stamp_short_lines<'a>(mut words: &'a mut Words, gears: &mut Gears) -> &'a mut Words {
    let Gears { band, tracks, regs, .. } = gears;
    let Some(cells) = tracks.cells[band.first as usize..].first_chunk::<LANES>() else {
        unreachable!("a vector's worth of cells follows any track");
    };
    let (line, mut lines) = (widen(cells, 0), band.lines);
    while lines.goes_on() && words.len() >= LANES {
        lines.next(regs);
        store(words, line, lines.word.wrapping_sub(1));
        words = &mut words[band.length() as usize..];
        vector::keep_loop();
    }
    band.lines = lines;
    band.set_bias();
    words
}

/// Stores the word of each cell, where the first has `base` + 1 for its MA, RA and VSYNC. `words` and
/// `cells` have the same length.
#[inline(always)]
fn stamp(words: &mut Words, cells: &[Beam], base: u32) {
    if words.len() >= LANES {
        stamp_vectors(words, cells, base);
    } else if words.len() >= 8 {
        stamp_ends::<8>(words, cells, base);
    } else {
        stamp_short(words, cells, base);
    }
}

/// `stamp`, for the first `count` words. It may spoil those that follow.
#[inline(always)]
fn stamp_front(words: &mut Words, count: usize, cells: &[Beam], base: u32) {
    let whole = count.next_multiple_of(LANES);
    if let (Some(words), Some(cells)) = (words.get_mut(..whole), cells.get(..whole)) {
        let mut base = base;
        for (words, cells) in words.as_chunks_mut::<LANES>().0.iter_mut().zip(cells.as_chunks().0) {
            store::<LANES>(words, widen(cells, 0), base);
            base = base.wrapping_add(LANES as u32);
            vector::keep_loop();
        }
    } else {
        stamp(&mut words[..count], &cells[..count], base);
    }
}

/// For up to `SHORT` words.
#[inline(always)]
fn stamp_short(words: &mut Words, cells: &[Beam], base: u32) {
    match words.len() {
        4 => stamp_first::<4>(words, cells, base),
        5.. => stamp_ends::<4>(words, cells, base),
        2.. => stamp_ends::<2>(words, cells, base),
        _ => stamp_first::<1>(words, cells, base),
    }
}

/// For at least `LANES` words. Aligning the stores was measured, and costs more than it saves.
#[inline(always)]
fn stamp_vectors(words: &mut Words, cells: &[Beam], base: u32) {
    let (mut at, last) = (0, words.len() - LANES);
    while at < last {
        stamp_first::<LANES>(&mut words[at..], &cells[at..], base.wrapping_add(at as u32));
        at += LANES;
        vector::keep_loop();
    }
    stamp_first::<LANES>(&mut words[last..], &cells[last..], base.wrapping_add(last as u32));
}

/// Stores the first and the last `N` words, which may overlap. So there is no scalar tail.
#[inline(always)]
fn stamp_ends<const N: usize>(words: &mut Words, cells: &[Beam], base: u32) {
    if let Some(last) = words.len().checked_sub(N) {
        stamp_first::<N>(words, cells, base);
        stamp_first::<N>(&mut words[last..], &cells[last..], base.wrapping_add(last as u32));
    }
}

#[inline(always)]
fn stamp_first<const N: usize>(words: &mut Words, cells: &[Beam], base: u32) {
    if let Some(cells) = cells.first_chunk::<N>() {
        store(words, widen(cells, 0), base);
    }
}

/// The cells' pins, with MA counting up from `from` + 1.
#[inline(always)]
fn widen<const N: usize>(cells: &[Beam; N], from: u32) -> [u32; N] {
    let mut lanes = [0; N];
    for (number, (lane, cell)) in lanes.iter_mut().zip(cells).enumerate() {
        *lane = cell.shifted().wrapping_add(number as u32 + 1).wrapping_add(from);
    }
    lanes
}

#[inline(always)]
fn store<const N: usize>(words: &mut Words, lanes: [u32; N], base: u32) {
    if let Some(words) = words.first_chunk_mut::<N>() {
        let mut sums = [MaybeUninit::uninit(); N];
        for (sum, lane) in sums.iter_mut().zip(lanes) {
            sum.write(lane.wrapping_add(base) & WORD);
        }
        *words = sums;
    }
}
