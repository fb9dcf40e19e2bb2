//! Decides what one difference comes to: advice, an excuse or a departure.

use crtc_reference_model::RuleSet;

use super::{Follower, Guess};
use crate::replay::miswiring::Miswiring;
use crate::replay::scan::{Phase, Scan};
use crate::replay::timing::{Excuse, Question, STRETCH};
use crate::verdict::Tolerance;
use crate::word::{signals_in, whole_signals};

/// So many stretches in a row that only timing excuses mean that the counters have parted.
const MOST_DOUBTFUL: u32 = 8;
const MOST_SUSPECTS: usize = 3;

impl Follower {
    /// The guesses behind these `wrong` bits of the latest clock of `scan`, and the bits that rest on one.
    fn guessed(&self, scan: &Scan, wrong: u32, among: RuleSet) -> (RuleSet, u32) {
        signals_in(wrong).fold((RuleSet::default(), 0), |(rules, bits), signal| {
            let behind = scan.behind(signal) & among;
            (rules | behind, if behind.is_empty() { bits } else { bits | signal.mask() })
        })
    }

    fn advise(&mut self, clock: u64, bits: u32, rules: RuleSet) {
        let differed =
            |rule| self.found.guesses.get(&rule).is_some_and(|guess| guess.differs.is_some());
        if self.scan.phase != Phase::Sure || rules.iter().any(differed) {
            return;
        }
        let departure = self.describe(clock, bits, rules);
        let Some(rule) =
            departure.rule.filter(|&rule| rules.contains(rule)).or(rules.iter().next())
        else {
            return;
        };
        let cut = self.cut_up_to(&departure, rule);
        let first = self.found.guesses.get(&rule).map_or(clock, |guess| guess.first);
        self.found
            .guesses
            .insert(rule, Guess { first, agreed: false, differs: Some(departure), cut });
    }

    pub(super) fn suspect(&mut self, clock: u64, bits: u32) {
        if self.found.suspects.len() < MOST_SUSPECTS {
            self.found.suspects.push(self.describe(clock, bits, RuleSet::default()));
        }
    }

    /// Excuses what differs under a guess whose effect ends by itself, up to the first thing that is
    /// not of that kind. Returns whether `clock` is then right.
    fn excuse_passing_guesses(&mut self, clock: u64) -> bool {
        let passing = self.guesses - self.scan.witness().lasting();
        let mut scan = self.scan.clone();
        for now in clock..self.window.end.min(clock + STRETCH) {
            let at = self.window.at(now);
            let wrong = self.window.wrong(now, self.window.ours[at]);
            let (rules, bits) = self.guessed(&scan, wrong, passing);
            if bits != 0 {
                self.advise(now, bits, rules);
                self.window.masks[at] &= !bits;
            }
            if wrong & !bits != 0 {
                return now > clock;
            }
            self.found.uncounted += u64::from(bits != 0);
            scan.step(&self.window.writes);
        }
        true
    }

    /// Stops comparing the bits in `doubts` that differ, from `clock` on.
    fn excuse_timing(&mut self, clock: u64, doubts: &[u32]) {
        for (now, doubt) in (clock..).zip(doubts) {
            let at = self.window.at(now);
            let excused = self.window.wrong(now, self.window.ours[at]) & doubt;
            self.window.masks[at] &= !excused;
            self.found.uncounted += u64::from(excused != 0);
        }
        let goes_on = clock < self.doubtful.0 + STRETCH / 2;
        self.doubtful = (clock + STRETCH, if goes_on { self.doubtful.1 + 1 } else { 1 });
        if self.doubtful.1 > MOST_DOUBTFUL {
            self.lose_phase();
        }
    }

    /// The bits of `clock` that depend on whether the chip had been running before the log began.
    fn rests_on_start_up(&self, clock: u64) -> u32 {
        let Self { part, registers, window, .. } = self;
        if (window.start, self.since, self.found.offset) != (0, 0, Some(0)) {
            return 0;
        }
        let [fresh, steady] =
            [Scan::fresh(*part, *registers, 0), Scan::steady(*part, *registers, 0, 0)].map(
                |mut scan| {
                    scan.run_to(&window.writes, clock);
                    scan.step(&window.writes).word
                },
            );
        whole_signals(fresh ^ steady)
    }

    /// Makes these `bits` of `clock` the departure.
    fn depart(&mut self, clock: u64, bits: u32) {
        let mut departure = self.describe(clock, bits, RuleSet::default());
        let (pins, until): (Miswiring, u64) = self.miswired;
        if bits & pins.bits() != 0 && clock < until {
            (departure.miswiring, departure.rule) = (Some(pins), None);
        }
        self.found.cut = departure.rule.and_then(|rule| self.cut_up_to(&departure, rule));
        self.found.departure = Some(departure);
    }

    /// Decides what the difference on `clock`, which the model has just run, comes to.
    pub(super) fn weigh(&mut self, clock: u64) {
        self.window.run(&mut self.scan.clone(), clock + STRETCH);
        let wrong = self.window.wrong(clock, self.window.ours[self.window.at(clock)]);
        if wrong & self.miswired.0.inverted != 0 {
            return self.depart(clock, wrong & self.miswired.0.inverted);
        } else if self.excuse_passing_guesses(clock) {
            return;
        }
        let wrong = self.window.wrong(clock, self.window.ours[self.window.at(clock)]);
        let (rules, guessed) = self.guessed(&self.scan, wrong, self.guesses);
        let Self { window, scan, since, guesses, .. } = self;
        let Tolerance { exact, strict, per_line, .. } = self.tolerance;
        // What a guess excuses anyway is not worth a long search.
        let since =
            if wrong & !guessed == 0 { clock.saturating_sub(STRETCH).max(*since) } else { *since };
        let question = Question { window, clock, scan, since, guesses: *guesses, per_line };
        let excuse = (!exact && !strict).then(|| question.excuse()).flatten();
        if matches!(excuse, Some(Excuse::Retimed(..)))
            || (excuse.is_some() && wrong & !guessed != 0)
        {
            self.found.retimed += 1;
            self.found.first_retimed.get_or_insert(clock);
        }
        match excuse {
            Some(Excuse::Retimed(scan, writes)) => {
                self.window.retime(scan.clock, &writes);
                self.scan = *scan;
            }
            _ if wrong & !guessed == 0 => {
                self.advise(clock, wrong, rules);
                self.suspect(clock, wrong);
                self.lose_phase();
            }
            Some(Excuse::Doubtful(doubts)) => self.excuse_timing(clock, &doubts),
            Some(Excuse::OnAGuess) => {
                self.suspect(clock, wrong);
                self.lose_phase();
            }
            // No way of taking the writes has fitted this stretch, so the counters may have parted.
            None if clock < self.doubtful.0 => {
                self.suspect(clock, wrong);
                self.lose_phase();
            }
            None if wrong & !guessed & !self.rests_on_start_up(clock) == 0 => self.lose_phase(),
            None if self.known_from.is_none_or(|known| clock < known) => {
                (self.found.placed, self.scan.phase) = (false, Phase::Found);
                self.lose_phase();
            }
            None if self.scan.phase == Phase::Sure || self.is_a_glitch(clock) => {
                self.depart(clock, wrong & !guessed);
            }
            None => self.doubt_phase(clock, wrong & !guessed),
        }
    }
}
