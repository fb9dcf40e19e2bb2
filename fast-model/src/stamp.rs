//! Turning a track's cells into words, a vector at a time.

use core::mem::MaybeUninit;

use crate::pins::WORD;
use crate::step::Beam;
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

/// Consecutive cells of a track.
#[derive(Clone, Copy)]
pub(crate) struct Cells<'a> {
    beams: &'a [Beam],
    indices: &'a [u32],
}

impl<'a> Cells<'a> {
    #[inline(always)]
    pub fn new(tracks: &'a Tracks, first: u32, count: usize) -> Self {
        let first = first as usize % CELLS;
        let range = first..first + count;
        Self { beams: &tracks.cells[range.clone()][..count], indices: &INDICES[range][..count] }
    }

    /// The words of `N` cells from `offset`, before a bias is added.
    #[inline(always)]
    pub fn widen<const N: usize>(self, offset: usize) -> [u32; N] {
        let (beams, indices) = (&self.beams[offset..][..N], &self.indices[offset..][..N]);
        let mut lanes = [0; N];
        for ((lane, beam), index) in lanes.iter_mut().zip(beams).zip(indices) {
            *lane = beam.shifted().wrapping_add(*index);
        }
        lanes
    }

    /// Stores the word of each cell in `words`, which is as long.
    #[inline(always)]
    pub fn stamp(self, words: &mut Words, bias: u32) {
        if words.len() > LANES {
            self.stamp_from(0, words, bias);
            self.stamp_at::<LANES>(words.len() - LANES, words, bias);
        } else if words.len() >= 8 {
            self.stamp_ends::<8>(words, bias);
        } else {
            self.stamp_short(words, bias);
        }
    }

    /// Stores whole vectors from vector `first` on, until at most one more is needed. Aligning the
    /// stores was measured, and costs more than it saves.
    #[inline(always)]
    pub fn stamp_from(self, first: usize, words: &mut Words, bias: u32) {
        let last = words.len() - 1;
        let to = words[..last].as_chunks_mut::<LANES>().0;
        let beams = self.beams[..last].as_chunks::<LANES>().0;
        let indices = self.indices[..last].as_chunks::<LANES>().0;
        for vector in first..to.len() {
            let cells = Cells { beams: &beams[vector], indices: &indices[vector] };
            cells.stamp_at::<LANES>(0, &mut to[vector], bias);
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
