//! A reel: the words of short lines, from a record of the chip's cycle.
//!
//! Lines of a few clocks can end a band, or need new strips, every few clocks. A reel takes the
//! vertical logic from a [`Score`] and the horizontal from a [`Loom`], and costs about the same for
//! any settings. It gives only words. The state stays at its start, and is found by a skip.

mod cue;
mod loom;
mod record;
mod score;

use crate::gears::Gears;
use crate::registers::Registers;
use crate::regular::suits_reel;
use crate::strips::Strip;
use loom::Loom;
use score::Score;

/// In clocks. Longer lines are quick enough, even with a band for each.
pub(crate) const LONGEST_LINE: u8 = 63;
/// The most lines in a first reel. Each that follows may have four times as many as have played.
const FIRST_LINES: u32 = 256;

#[derive(Clone)]
pub(crate) struct Reel {
    score: Score,
    loom: Loom,
    /// The clocks woven so far.
    woven: u64,
    /// The lines in this reel's score, and in those that led up to it.
    lines: u32,
}

impl Reel {
    /// Runs ahead from settled gears, and puts them back. Reels of `lines` have led up to this one.
    pub fn record(gears: &mut Gears, lines: u32) -> Option<Self> {
        if gears.held || gears.pen.strobed || !suits_reel(&gears.scan, &gears.regs) {
            return None;
        }
        let loom = Loom::thread(&gears.scan, &gears.regs, &mut gears.sketch.lend().0)?;
        let (start, time) = (gears.scan, gears.time);
        let score = record::record(gears, lines.saturating_mul(4).max(FIRST_LINES));
        gears.band.clear();
        (gears.scan, gears.time) = (start, time);
        Some(Self { loom, woven: 0, lines: lines.saturating_add(score.lines()), score })
    }

    pub fn woven(&self) -> u64 {
        self.woven
    }

    pub fn lines_so_far(&self) -> u32 {
        self.lines
    }

    /// A score that did not come round plays only once.
    pub fn is_over(&self) -> bool {
        self.score.is_over()
    }

    /// Stores the next words, and returns how many. `warp` is the strip that the loom was given.
    #[inline(always)]
    pub fn weave(&mut self, regs: &Registers, warp: &Strip, words: &mut Strip) -> u32 {
        let clocks = self.loom.weave(&mut self.score, regs, warp, words);
        self.woven += u64::from(clocks);
        clocks
    }
}
