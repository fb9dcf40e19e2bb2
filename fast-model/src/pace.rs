//! Noticing that short lines make bands cost more than a reel would. This chooses a gear for `tick`
//! and `fill`, and so can change only their speed.

use crate::Crtc;
use crate::gears::Gears;
use crate::reel::LONGEST_LINE;

/// Work is counted in lines that are alike. Any other line costs about this many, and so does a band.
const LINE: u32 = 5;
const BAND: u32 = 14;
/// A reel is worth starting if a unit of work gives no more clocks than this.
pub(crate) const BRISK: u32 = 8;
/// The work between two reviews, which is about what it costs to start a reel and stop it.
const REVIEW: u32 = 1 << 9;
/// After each reel that was stopped too soon to pay, that doubles, up to this many times.
const MOST_DOUBTS: u8 = 8;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pace {
    work: u32,
    /// The gears' time when the count started, modulo 2^32.
    since: u32,
    doubts: u8,
    /// Nothing has been written since then.
    pub quiet: bool,
}

impl Pace {
    /// Counts some work, and returns true if it is time for a review.
    #[inline(always)]
    fn count(&mut self, work: u32) -> bool {
        self.work += work;
        self.work >= REVIEW << self.doubts
    }

    /// Returns whether a reel should start.
    fn review(&mut self, gears: &Gears) -> bool {
        let now = gears.present_time() as u32;
        let slow = self.quiet && now.wrapping_sub(self.since) <= BRISK * self.work;
        (self.work, self.since, self.quiet) = (0, now, true);
        slow
    }

    pub fn note_stop(&mut self, played: u64) {
        let paid = played >= u64::from(8 * REVIEW) << self.doubts;
        self.doubts = if paid { 0 } else { (self.doubts + 1).min(MOST_DOUBTS) };
        self.quiet = false;
    }
}

impl Crtc {
    /// As `Gears::advance`, but a word may also come from a reel, which then has more ready.
    #[inline(always)]
    pub(crate) fn advance_at_pace(&mut self) -> Option<u32> {
        if self.gears.regs.horizontal_total() < LONGEST_LINE {
            self.advance_short_lines()
        } else if self.gears.band.next_line(&self.gears.regs) {
            None
        } else {
            self.gears.advance()
        }
    }

    #[inline(never)]
    fn advance_short_lines(&mut self) -> Option<u32> {
        if let Some(word) = self.word_from_reel() {
            return Some(word);
        }
        let lines = &self.gears.band.lines;
        let work = match (lines.is_last(), lines.may_go_on()) {
            (true, _) => BAND,
            (false, true) => 1,
            (false, false) => LINE,
        };
        if self.pace.count(work) {
            self.pass_on_news();
            let due = self.pace;
            if self.pace.review(&self.gears) {
                if self.start_reel() {
                    return self.word_from_reel();
                }
                // Where every line has two bands, every review could fall between them.
                if self.gears.scan.in_line {
                    self.pace = due;
                }
            }
        }
        if self.gears.band.next_line(&self.gears.regs) { None } else { self.gears.advance() }
    }
}
