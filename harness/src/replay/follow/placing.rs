//! When to look for the phase, and when to trust it.

use crtc_reference_model::Signal;
use crtc_spec_vectors::Script;

use super::Follower;
use crate::evidence::Baseline;
use crate::replay::miswiring;
use crate::replay::phase::{self, ADDRESS};
use crate::replay::scan::{Phase, Place};
use crate::replay::timing::STRETCH;
use crate::replay::window::AHEAD;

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
        let mut fit = phase::find(
            window,
            start,
            self.part,
            self.scan.registers(),
            *self.scan.chip(),
            is_first,
        );
        let was_miswired = std::mem::take(&mut self.miswired).0.bits() != 0;
        if (was_miswired || !self.found.placed)
            && self.known_from.is_some_and(|known| known <= start)
        {
            let plain = Baseline::steady(self.part, &Script::new(self.scan.registers(), []), false);
            if let Some((better, pins)) =
                miswiring::find(window, start, *self.scan.chip(), &plain, &fit)
            {
                (fit, self.miswired) = (better, (pins, better.until));
            }
            // The lines and frames that were counted under a wrong phase mean nothing.
            if let Some(offset) = fit.offset.filter(|&offset| offset > 0) {
                // A place is that of the clock last run, if there is one.
                let last = start.min(1);
                let into = (offset - last as usize) % plain.frame;
                let frame = (start - last).saturating_sub(into as u64).div_ceil(plain.frame as u64);
                let line = into / (usize::from(self.scan.chip().register(0)) + 1);
                self.scan.place = Place { frame, line: line as u32 };
            }
        }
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
        if is_plain || self.miswired.0.bits() != 0 {
            self.scan.phase = Phase::Sure;
        }
        self.window.hide(start..fit.blind_until, ADDRESS);
        (self.lost_until, self.since, self.blind) = (None, start, start..fit.blind_until);
    }

    /// A chip that has long had the registers on which the phase was last sought.
    pub(super) fn plain(&self) -> Baseline {
        let script = Script::new(self.window.scan_at(self.since).registers(), []);
        Baseline::steady(self.part, &script, false)
    }

    /// Whether those registers end a frame. If they do not, the counters never restart, and a chip may
    /// stand where no search would put it.
    pub(super) fn frames_end(&self) -> bool {
        !self.plain().endless
    }

    /// Leaves out the clocks just run on which the address was not compared.
    pub(super) fn discount_blind(&mut self) {
        let clocks = self.scan.clock.min(self.blind.end).saturating_sub(self.blind.start);
        self.blind.start += clocks;
        self.found.blind += clocks;
        self.found.uncounted += clocks;
    }

    /// Leaves out clocks on which the phase was not known.
    pub(super) fn discount_lost(&mut self, clocks: u64) {
        self.found.uncounted += clocks;
        self.found.unplaced += if self.found.placed { 0 } else { clocks };
    }

    /// Stops comparing until just before their next VSYNC, which says most about the counters.
    pub(super) fn lose_phase(&mut self) {
        let (now, window) = (self.scan.clock, &self.window);
        let span = window.span(now..now + AHEAD / 2);
        let vsync = |at: usize| Signal::Vsync.of(window.theirs[at] & window.masks[at]);
        let rises = |(at, next): (usize, usize)| vsync(next) > vsync(at);
        let quiet = span.clone().zip(span.clone().skip(1)).position(rises).unwrap_or(span.len());
        self.lost_until = Some(now + quiet as u64);
        self.found.losses += u64::from(self.found.placed && self.scan.phase == Phase::Sure);
        if self.scan.phase == Phase::Sure {
            self.found.uncounted += 1;
        } else {
            let blind = std::mem::take(&mut self.blind).start.saturating_sub(self.since);
            self.found.blind -= blind;
            self.found.uncounted -= blind;
            self.discount_lost(now - self.since);
        }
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
}
