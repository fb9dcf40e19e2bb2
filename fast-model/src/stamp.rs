//! Turning a track's cells into words, a vector at a time.

use core::mem::MaybeUninit;

use crate::pins::WORD;
use crate::track::{CELLS, Tracks};
use crate::vector::{self, LANES};

pub(crate) type Words = [MaybeUninit<u32>];

/// Each cell's index. Loading these takes fewer instructions than counting does.
static INDICES: [u32; CELLS + LANES] = {
    let (mut indices, mut index) = ([0; CELLS + LANES], 0);
    while index < indices.len() {
        indices[index] = index as u32;
        index += 1;
    }
    indices
};

/// The cells of a track, from some column on.
#[derive(Clone, Copy)]
pub(crate) struct Cells<'a> {
    tracks: &'a Tracks,
    first: u32,
}

impl<'a> Cells<'a> {
    #[inline(always)]
    pub fn new(tracks: &'a Tracks, first: u32) -> Self {
        Self { tracks, first }
    }

    /// The words of `N` cells from `offset`, before a bias is added.
    #[inline(always)]
    pub fn widen<const N: usize>(self, offset: usize) -> [u32; N] {
        let at = (self.first + offset as u32) as usize % CELLS;
        let (beams, indices) = (&self.tracks.cells[at..][..N], &INDICES[at..][..N]);
        let mut lanes = [0; N];
        for ((lane, beam), index) in lanes.iter_mut().zip(beams).zip(indices) {
            *lane = beam.shifted().wrapping_add(*index);
        }
        lanes
    }

    /// Stores a cell's word in each of `words`.
    #[inline(always)]
    pub fn stamp(self, words: &mut Words, bias: u32) {
        if words.len() > LANES {
            self.stamp_at::<LANES>(0, words, bias);
            self.stamp_from(LANES, words, bias);
            self.stamp_at::<LANES>(words.len() - LANES, words, bias);
        } else if words.len() >= 8 {
            self.stamp_ends::<8>(words, bias);
        } else {
            self.stamp_short(words, bias);
        }
    }

    /// Stores whole vectors from `offset` on, until at most one more is needed. Aligning the stores
    /// was measured, and costs more than it saves.
    #[inline(always)]
    pub fn stamp_from(self, mut offset: usize, words: &mut Words, bias: u32) {
        while offset < words.len() - LANES {
            self.stamp_at::<LANES>(offset, words, bias);
            offset += LANES;
            vector::keep_loop();
        }
    }

    /// For up to 8 words.
    #[inline(always)]
    pub fn stamp_short(self, words: &mut Words, bias: u32) {
        match words.len() {
            4 => self.stamp_at::<4>(0, words, bias),
            5.. => self.stamp_ends::<4>(words, bias),
            2.. => self.stamp_ends::<2>(words, bias),
            1 => self.stamp_at::<1>(0, words, bias),
            0 => {}
        }
    }

    /// Stores the first and the last `N` words, which may overlap. So there is no scalar tail.
    #[inline(always)]
    fn stamp_ends<const N: usize>(self, words: &mut Words, bias: u32) {
        self.stamp_at::<N>(0, words, bias);
        self.stamp_at::<N>(words.len() - N, words, bias);
    }

    #[inline(always)]
    fn stamp_at<const N: usize>(self, offset: usize, words: &mut Words, bias: u32) {
        store(&mut words[offset..], self.widen::<N>(offset), bias);
    }
}

#[inline(always)]
pub(crate) fn store<const N: usize>(words: &mut Words, lanes: [u32; N], bias: u32) {
    if let Some(words) = words.first_chunk_mut::<N>() {
        let mut sums = [MaybeUninit::uninit(); N];
        for (sum, lane) in sums.iter_mut().zip(lanes) {
            sum.write(lane.wrapping_add(bias) & WORD);
        }
        *words = sums;
    }
}
