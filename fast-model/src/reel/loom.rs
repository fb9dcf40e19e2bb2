//! The loom: it crosses the cues of some lines with the horizontal logic's own short cycle, the warp.

use super::cue::{self, EARLY_VSYNC, IN_CURSOR_RANGE, LATE_VSYNC};
use super::score::Score;
use crate::pins::{CURSOR, DE, HALVES, HSYNC, MA, RA_SHIFT, VSYNC};
use crate::registers::Registers;
use crate::regular::late_vsync_column;
use crate::step::{Scan, Showing};
use crate::strips::{COLUMNS, STRIP, Strip};
use crate::vector::{self, LANES};

/// A word of the warp has the column, and the pins of a line that shows all, with no skew. It has
/// VSYNC from the middle of the line on.
const COLUMN: u32 = 0xFF;
const BOTH_HALVES: u32 = HALVES[0] | HALVES[1];
/// The most clocks of skew.
const SKEW: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct Loom {
    /// The lines in the warp. They end as they began.
    lines: usize,
    /// DE and the cursor before skew, in the two latest clocks.
    trail: [u32; SKEW],
}

#[inline(always)]
fn pins_if(pins: u32, set: bool) -> u32 {
    if set { pins } else { 0 }
}

impl Loom {
    /// Fills `warp` from a line's start. Gives `None` if HSYNC has yet to join its cycle.
    pub fn thread(scan: &Scan, regs: &Registers, warp: &mut Strip) -> Option<Self> {
        let (length, mut beam) = (usize::from(regs.horizontal_total()) + 1, scan.beam);
        let mut lines = warp[..COLUMNS].chunks_exact_mut(length);
        let period = 1 + lines.position(|line| {
            for (word, column) in line.iter_mut().zip(0..) {
                beam = beam.clock(regs, column, column == 0, Showing::All, false);
                *word = u32::from(column)
                    | beam.shifted() & (HSYNC | BOTH_HALVES)
                    | pins_if(DE, beam.displayed())
                    | pins_if(VSYNC, column >= late_vsync_column(regs));
            }
            beam.hsync_count() == scan.beam.hsync_count()
        })?;
        (period * length..COLUMNS).for_each(|clock| warp[clock] = warp[clock - period * length]);
        let trail = [2, 1].map(|bit| {
            pins_if(DE, scan.beam.de_trail() & bit != 0)
                | pins_if(CURSOR, scan.beam.cursor_trail() & bit != 0)
        });
        Some(Self { lines: COLUMNS / (period * length) * period, trail })
    }

    /// Stores the words of as many lines as the warp has, or the score has left. Returns how many.
    #[inline(always)]
    pub fn weave(
        &mut self,
        score: &mut Score,
        regs: &Registers,
        warp: &Strip,
        words: &mut Strip,
    ) -> u32 {
        let length = usize::from(regs.horizontal_total()) + 1;
        let lines = match length {
            1 => spread::<1>(score, self.lines, 1, words),
            2..=4 => spread::<4>(score, self.lines, length, words),
            _ => spread::<LANES>(score, self.lines, length, words),
        };
        let clocks = lines * length;
        let mut unskewed = [0; SKEW + STRIP];
        unskewed[..SKEW].copy_from_slice(&self.trail);
        cross(regs, &words[..COLUMNS], &warp[..COLUMNS], &mut unskewed[SKEW..][..COLUMNS]);
        self.trail = [unskewed[clocks], unskewed[clocks + 1]];
        skew(regs, &unskewed, &mut words[..COLUMNS]);
        clocks as u32
    }
}

/// Gives each clock its line's cue, `N` at a time.
#[inline(always)]
fn spread<const N: usize>(
    score: &mut Score,
    lines: usize,
    length: usize,
    cues: &mut Strip,
) -> usize {
    score.play(
        lines,
        #[inline(always)]
        |line, cue| {
            let mut column = 0;
            loop {
                cues[(line * length + column) % COLUMNS..][..N].copy_from_slice(&[cue; N]);
                column += N;
                vector::keep_loop();
                if N < LANES || column >= length {
                    break;
                }
            }
        },
    )
}

/// The words as they would be with no skew.
#[inline(always)]
fn cross(regs: &Registers, cues: &[u32], warp: &[u32], words: &mut [u32]) {
    let (counting, cursor) = (u32::from(regs.counting), u32::from(regs.cursor()));
    let kept = MA & !counting | u32::from(regs.ra_mask) << RA_SHIFT;
    let lit_bits = IN_CURSOR_RANGE | u32::from(regs.blink_bit()) << cue::FIELDS_SHIFT;
    let lit = if regs.lit_fields == 0 { u32::MAX } else { IN_CURSOR_RANGE };
    for ((word, &cue), &warp) in words.iter_mut().zip(cues).zip(warp) {
        let addresses = cue & kept | cue.wrapping_add(warp & COLUMN) & counting;
        let vsync = if warp & VSYNC != 0 { LATE_VSYNC } else { EARLY_VSYNC };
        let shown = pins_if(DE | HALVES[0], cue & cue::SHOWS_FIRST_HALVES != 0)
            | pins_if(HALVES[1], cue & cue::SHOWS_SECOND_HALVES != 0);
        let pins = warp & (shown | HSYNC) | pins_if(VSYNC, cue & vsync != 0);
        let at_cursor = (addresses & MA == cursor) & (cue & lit_bits == lit) & (pins & DE != 0);
        *word = addresses | pins | pins_if(CURSOR, at_cursor);
    }
}

/// `unskewed` starts `SKEW` clocks before `words`.
#[inline(always)]
fn skew(regs: &Registers, unskewed: &[u32], words: &mut [u32]) {
    let delayed = |pin: u32, skew: u8| {
        (pins_if(pin, skew != 3), &unskewed[SKEW.saturating_sub(skew.into())..][..COLUMNS])
    };
    let ((de_pin, de), (cursor_pin, cursor)) =
        (delayed(DE, regs.de_skew()), delayed(CURSOR, regs.cursor_skew()));
    // With any skew, both halves are the DE pin.
    let halves = pins_if(BOTH_HALVES, regs.half_clocks() && regs.de_skew() != 0);
    let sources = unskewed[SKEW..].iter().zip(de).zip(cursor);
    for (word, ((now, de), cursor)) in words.iter_mut().zip(sources) {
        let pins = pins_if(DE | halves, de & de_pin != 0) | cursor & cursor_pin;
        *word = now & !(DE | CURSOR | halves) | pins;
    }
}
