//! Turning a line's strips into words, a vector at a time.

use core::mem::MaybeUninit;

use crate::strips::{COLUMNS, Strip};
use crate::vector::{self, LANES};

pub(crate) type Words = [MaybeUninit<u32>];

/// The word in a column is the sum of the strips' and the bias, masked.
#[derive(Clone, Copy)]
pub(crate) struct Stamp<'a> {
    pub strips: [&'a Strip; 2],
    pub bias: u32,
    pub mask: u32,
}

impl Stamp<'_> {
    /// The sums for `N` columns, before the bias is added.
    #[inline(always)]
    pub fn sums<const N: usize>(self, column: usize) -> [u32; N] {
        let [ramp, pulse] = self.strips;
        let (ramp, pulse) = (&ramp[column % COLUMNS..][..N], &pulse[column % COLUMNS..][..N]);
        let mut lanes = [0; N];
        for ((lane, ramp), pulse) in lanes.iter_mut().zip(ramp).zip(pulse) {
            *lane = ramp.wrapping_add(*pulse);
        }
        lanes
    }

    #[inline(always)]
    pub fn finish<const N: usize>(self, mut sums: [u32; N]) -> [u32; N] {
        for sum in &mut sums {
            *sum = sum.wrapping_add(self.bias) & self.mask;
        }
        sums
    }

    #[inline(always)]
    pub fn word(self, column: u32) -> u32 {
        self.finish(self.sums::<1>(column as usize))[0]
    }

    /// The first column after `at` whose word is not one more than the last, or else `end`.
    #[inline]
    pub fn next_change(self, at: u32, end: u32) -> u32 {
        let level = self.sums::<1>(at as usize)[0].wrapping_sub(at);
        let differs =
            |&column: &u32| self.sums::<1>(column as usize)[0].wrapping_sub(column) != level;
        (at + 1..end).find(differs).unwrap_or(end)
    }

    /// Stores the words from `column` on.
    #[inline(always)]
    pub fn put(self, column: usize, words: &mut Words) {
        if words.len() > LANES {
            self.put_at::<LANES>(column, 0, words);
            self.put_from(column, LANES, words);
            self.put_at::<LANES>(column, words.len() - LANES, words);
        } else if words.len() >= 8 {
            self.put_ends::<8>(column, words);
        } else {
            self.put_short(column, words);
        }
    }

    /// Stores whole vectors from `offset` on, until at most one more is needed. Aligning the stores
    /// was measured, and costs more than it saves.
    #[inline(always)]
    pub fn put_from(self, column: usize, mut offset: usize, words: &mut Words) {
        while offset < words.len() - LANES {
            self.put_at::<LANES>(column, offset, words);
            offset += LANES;
            vector::keep_loop();
        }
    }

    /// For up to 8 words.
    #[inline(always)]
    pub fn put_short(self, column: usize, words: &mut Words) {
        match words.len() {
            4 => self.put_at::<4>(column, 0, words),
            5.. => self.put_ends::<4>(column, words),
            2.. => self.put_ends::<2>(column, words),
            1 => self.put_at::<1>(column, 0, words),
            0 => {}
        }
    }

    /// Stores the first and the last `N` words, which may overlap. So there is no scalar tail.
    #[inline(always)]
    fn put_ends<const N: usize>(self, column: usize, words: &mut Words) {
        self.put_at::<N>(column, 0, words);
        self.put_at::<N>(column, words.len() - N, words);
    }

    #[inline(always)]
    fn put_at<const N: usize>(self, column: usize, offset: usize, words: &mut Words) {
        store(&mut words[offset..], self.finish(self.sums::<N>(column + offset)));
    }
}

#[inline(always)]
pub(crate) fn store<const N: usize>(words: &mut Words, lanes: [u32; N]) {
    if let Some(words) = words.first_chunk_mut::<N>() {
        let mut copy = [MaybeUninit::uninit(); N];
        for (word, lane) in copy.iter_mut().zip(lanes) {
            word.write(lane);
        }
        *words = copy;
    }
}
