//! When to look for the phase, and when to trust it.

use crtc_reference_model::{RuleSet, Signal};
use crtc_spec_vectors::Script;

use super::Follower;
use crate::evidence::Baseline;
use crate::replay::departure::Departure;
use crate::replay::phase::{self, ADDRESS};
use crate::replay::scan::Phase;
use crate::replay::timing::STRETCH;
use crate::replay::window::AHEAD;

/// A first phase that has not held after so many tries never will.
const MOST_TRIES: u32 = 4;

impl Follower {
    pub(super) fn find_phase(&mut self) {
        let (start, window) = (self.scan.clock, &self.window);
        let masks = &window.masks[window.span(start..start + AHEAD)];
        let silent = masks.iter().take_while(|&&mask| mask == 0).count() as u64;
        if silent > 0 {
            self.lost_until = Some(start + silent);
            return;
        }
        let is_first = self.since == 0 && !self.found.placed;
        let fit = phase::find(
            window,
            start,
            self.part,
            self.scan.registers(),
            *self.scan.chip(),
            is_first,
        );
        // A log that starts as a frame does needs no more than its first lines to show it.
        let is_plain = (start, fit.offset, fit.blind_until) == (0, Some(0), 0)
            && fit.until > self.registers[0].into()
            && (fit.until == window.end.min(AHEAD) || self.frames_end())
            && self.known_from == Some(0);
        if start == 0 {
            self.found.offset = fit.offset;
        }
        if fit.chip != *self.scan.chip() || !is_plain {
            self.scan.fall_in_with(&fit.chip);
        }
        if is_plain {
            self.scan.phase = Phase::Sure;
        }
        self.window.hide(start..fit.blind_until, ADDRESS);
        (self.lost_until, self.since) = (None, start);
    }

    /// Whether the registers on which the phase was last sought end a frame. If they do not, the
    /// counters never restart, and a chip may stand where no search would put it.
    fn frames_end(&self) -> bool {
        let script = Script::new(self.window.scan_at(self.since).registers(), []);
        !Baseline::steady(self.part, &script, false).endless
    }

    /// Stops comparing until just before their next VSYNC, which says most about the counters.
    pub(super) fn lose_phase(&mut self) {
        let (now, window) = (self.scan.clock, &self.window);
        let span = window.span(now..now + AHEAD / 2);
        let vsync = |at: usize| Signal::Vsync.of(window.theirs[at] & window.masks[at]);
        let quiet =
            span.clone().zip(span.skip(1)).take_while(|&(at, next)| vsync(next) <= vsync(at));
        self.lost_until = Some(now + quiet.count() as u64);
        self.found.losses += u64::from(self.found.placed && self.scan.phase == Phase::Sure);
        self.found.uncounted += if self.scan.phase == Phase::Sure { 1 } else { now - self.since };
        self.window.hide(now - 1..now, u32::MAX);
    }

    /// A wrong first phase would show for a line or more, and not for a clock or two between lines that fit.
    pub(super) fn is_a_glitch(&self, clock: u64) -> bool {
        let window = &self.window;
        let wrong = |now: u64| window.wrong(now, window.ours[window.at(now)]);
        let stretch = || (clock..clock + STRETCH).map(wrong).filter(|&bits| bits != 0);
        !self.found.placed
            && clock > self.since + u64::from(self.scan.chip().register(0)) + 1
            && clock + STRETCH <= window.end
            && stretch().count() <= 2
            && stretch().all(|bits| bits & ADDRESS == 0)
    }

    /// A difference before the phase is sure may only mean that the phase is wrong.
    pub(super) fn doubt_phase(&mut self, clock: u64, wrong: u32) {
        let is_known = self.known_from.is_some_and(|known| known <= self.since);
        if self.found.placed {
            self.suspect(clock, wrong);
        } else if self.may_be_anywhere || (is_known && !self.frames_end()) {
            self.may_be_anywhere = true;
        } else if is_known {
            if self.provisional.0.is_none() {
                let departure = self.describe(clock, wrong, RuleSet::default());
                self.provisional.0 = Some(Departure { is_unplaced: true, ..departure });
            }
            self.provisional.1 += 1;
            if self.provisional.1 >= MOST_TRIES {
                self.found.departure = self.provisional.0.take();
            }
        }
        self.lose_phase();
    }
}
