//! Noticing that short lines make bands cost more than they save. This chooses a gear for `tick`
//! and `fill`, and so can change only their speed.

use crate::band::Need;
use crate::gears::Gears;
use crate::tape::Tape;

/// An R0 from which even a band for each line is quick enough.
pub(crate) const LONG_LINE: u8 = 32;

/// Work is counted in steps. A change of track costs about one, and a new band about this many.
const BAND: u32 = 5;
/// A tape is worth trying if a step's work gives fewer clocks than this.
const BRISK: u64 = 8;
/// The work before the first review, which is about what a tape costs. Each later one waits twice
/// as long, and after the last the count starts again.
const FIRST_REVIEW: u32 = 1 << 9;
const LAST_REVIEW: u32 = 1 << 16;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pace {
    work: u32,
    /// The gears' time when the count started, modulo 2^32.
    since: u32,
    reviews: u8,
    /// Bands have done worse than the step.
    stepping: bool,
}

impl Gears {
    /// `shift`, for the words of short lines.
    #[inline(never)]
    pub fn shift_at_pace(&mut self) -> Option<u32> {
        if self.pace.work == 0 {
            self.pace.since = self.present_time() as u32;
        }
        let ends_band = !self.band.is_empty() && self.band.lines.is_last();
        self.pace.work += if ends_band { BAND } else { 1 };
        if self.pace.work >= FIRST_REVIEW << self.pace.reviews {
            self.review_pace();
            if self.tape.is_playing() {
                return Some(self.tape.next_word(&self.tracks));
            }
        }
        if self.pace.stepping { Some(self.settle_and_step()) } else { self.shift(Need::Words) }
    }

    #[inline(always)]
    fn settle_and_step(&mut self) -> u32 {
        self.settle();
        self.step()
    }

    #[cold]
    fn review_pace(&mut self) {
        let Pace { work, since, reviews, stepping } = self.pace;
        let clocks = (self.present_time() as u32).wrapping_sub(since);
        // `phi2_address` may be asked on every clock, and a tape is slow to give the state.
        let undisturbed = !(self.held || self.pen.strobed || self.regs.interleaved());
        if undisturbed && u64::from(clocks) < BRISK * u64::from(work) {
            self.settle();
            self.tape = Tape::record(&self.scan, &self.regs, &mut self.tracks);
        }
        self.pace = match work {
            LAST_REVIEW.. => Pace::default(),
            _ => Pace { reviews: reviews + 1, stepping: stepping || clocks < work, ..self.pace },
        };
    }
}
