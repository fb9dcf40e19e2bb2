//! What a difference comes to before any phase has held, when the counters may not be the chip's.

use std::ops::{ControlFlow, Range};

use crtc_reference_model::{RuleSet, Signal};

use super::Follower;
use crate::evidence::Counters;
use crate::replay::departure::{Departure, Footing};
use crate::replay::phase;
use crate::word::{signals_in, whole_signals};

/// A first phase that has not held after so many tries never will.
const MOST_TRIES: u32 = 4;

impl Follower {
    /// The bits that were compared on these clocks, and those of them that were ever high.
    fn seen(&self, clocks: Range<u64>) -> (u32, u32) {
        let (window, span) = (&self.window, self.window.span(clocks));
        let clocks = window.masks[span.clone()].iter().zip(&window.theirs[span]);
        clocks.fold((0, 0), |(seen, high), (mask, word)| (seen | mask, high | mask & word))
    }

    /// Whether the phase was sought in a first frame with no picture, as a core may have at power-on.
    fn is_in_a_blank_start(&self, frame: u64) -> bool {
        let (window, chip) = (&self.window, self.scan.chip());
        let span = window.span(0..frame.saturating_sub(u64::from(chip.register(0)) + 1));
        let de = |at: usize| {
            (window.given[at] & Signal::De.mask() != 0).then(|| Signal::De.of(window.theirs[at]))
        };
        self.since < frame
            && chip.register(1) != 0
            && chip.register(6) != 0
            && span.filter_map(de).max() == Some(0)
    }

    /// Whether the pins bear out the counters with which the `wrong` bits of `clock` were found.
    fn is_borne_out(&self, clock: u64, wrong: u32, frame: u64) -> bool {
        let (window, since) = (&self.window, self.since);
        let chip = *window.scan_at(since).chip();
        let (counters, line) = (Counters::of(&chip), u64::from(chip.register(0)) + 1);
        if counters.row > chip.register(4) && counters.adjust.is_none() {
            return false;
        }
        let has = |bits: u32, signal: Signal| bits & signal.mask() != 0;
        let (first, before) = (self.seen(since..since + 1), self.seen(since..clock));
        let vsync_rose = !has(first.1, Signal::Vsync) && has(before.1, Signal::Vsync);
        let address_ran = has(self.seen(since..clock.saturating_sub(line)).0, Signal::Ma);
        let (others, end) = (!whole_signals(wrong), window.end.min(since + frame));
        let others_fit_until = phase::walk(window, chip, since..end, |now, word, _| {
            match window.wrong(now, word) & others {
                0 => ControlFlow::Continue(()),
                _ => ControlFlow::Break(()),
            }
        });
        let is_alone = signals_in(wrong).count() == 1
            && others_fit_until == end
            && (self.seen(since..end).1 & others != 0 || before.1 != 0);
        vsync_rose || address_ran || is_alone
    }

    /// A difference before the phase is sure may only mean that the phase is wrong.
    pub(super) fn doubt_phase(&mut self, clock: u64, wrong: u32) {
        let is_known = self.known_from.is_some_and(|known| known <= self.since);
        if self.found.placed {
            self.suspect(clock, wrong);
        } else if self.may_be_anywhere || (is_known && !self.frames_end()) {
            self.may_be_anywhere = true;
        } else if is_known {
            self.try_failed(clock, wrong);
        }
        self.lose_phase();
    }

    /// Keeps the first misfit whose counters the pins bear out, or failing that the first.
    fn try_failed(&mut self, clock: u64, wrong: u32) {
        let frame = self.plain().frame as u64;
        if self.is_in_a_blank_start(frame) {
            return;
        }
        let kept = self.provisional.0.as_ref().map(|departure| departure.footing);
        if kept != Some(Footing::Likely) {
            let departure = self.describe(clock, wrong, RuleSet::default());
            if self.is_borne_out(clock, wrong, frame) {
                self.provisional.0 = Some(Departure { footing: Footing::Likely, ..departure });
            } else if kept.is_none() {
                let footing = Footing::Unknown;
                self.provisional.0 = Some(Departure { footing, rule: None, ..departure });
            }
        }
        self.provisional.1 += 1;
        if self.provisional.1 >= MOST_TRIES {
            self.found.departure = self.provisional.0.take();
        }
    }

    /// The departure of a log that ends before a phase has held. One try that the pins do not bear
    /// out shows only that the log starts oddly.
    pub(super) fn last_word(&mut self) -> Option<Departure> {
        let (departure, tries) = std::mem::take(&mut self.provisional);
        departure.filter(|departure| departure.footing == Footing::Likely || tries > 1)
    }
}
