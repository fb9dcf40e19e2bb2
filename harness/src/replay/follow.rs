//! Holds the pins of a log or of a core to one part, and finds the first departure that counts.

use std::collections::BTreeMap;

use crtc_reference_model::{Grade, Part, Rule, RuleSet, Signal};
use crtc_spec_vectors::Vector;

use super::cut::cut;
use super::departure::{Departure, Start};
use super::feed::Block;
use super::phase::{self, ADDRESS};
use super::scan::{Phase, Scan};
use super::timing::{Excuse, Question, STRETCH};
use super::window::{AHEAD, BEHIND, Window};
use crate::verdict::Tolerance;
use crate::word::{signals_in, whole_signals};

/// Clocks between checkpoints.
const CHUNK: u64 = 1024;
/// A first phase that has not held after so many tries never will.
const MOST_TRIES: u32 = 3;
/// So many stretches in a row that only timing excuses mean that the counters have parted.
const MOST_DOUBTFUL: u32 = 8;
const MOST_SUSPECTS: usize = 3;
/// The differences that are weighed for a part that is only in the table. A lost phase costs more.
const PATIENCE: u32 = 256;
const COST_OF_A_LOSS: u32 = 64;

/// What came of one assumed rule.
pub struct Guess {
    /// The clock on which the software first reached it.
    pub first: u64,
    /// The pins have kept to ours for as long as it could have shown.
    pub agreed: bool,
    /// The first place where they differ under it.
    pub differs: Option<Departure>,
    /// The stretch that decides it, with the log's pins.
    pub cut: Option<Vector>,
}

/// What came of following one part.
#[derive(Default)]
pub struct Findings {
    pub departure: Option<Departure>,
    /// The stretch that leads up to it, with the log's pins.
    pub cut: Option<Vector>,
    pub guesses: BTreeMap<Rule, Guess>,
    /// Differences that did not count here, but might in a plainer script.
    pub suspects: Vec<Departure>,
    /// The clocks that were gone through, and those of them that did not count.
    pub clocks: u64,
    pub uncounted: u64,
    /// Differences that the timing of a write explains, and the clock of the first.
    pub retimed: u64,
    pub first_retimed: Option<u64>,
    /// How often the phase had to be found again.
    pub losses: u64,
    /// The log's first clock, counted from a frame's first, if it is known.
    pub offset: Option<usize>,
    /// A phase has held.
    pub placed: bool,
    /// The part differed so often without a departure that it was not followed to the end.
    pub abandoned: bool,
}

impl Findings {
    /// The clocks on which the pins were held to the model's.
    pub fn counted(&self) -> u64 {
        self.clocks.saturating_sub(self.uncounted)
    }
}

pub struct Follower {
    pub part: Part,
    pub window: Window,
    pub scan: Scan,
    pub found: Findings,
    /// The clock by which R0 to R9 were all known.
    pub known_from: Option<u64>,
    /// Whether to cut the stretches that decide a guess.
    pub cuts: bool,
    /// Whether to run on past a departure, for a picture.
    pub carries_on: bool,
    tolerance: Tolerance,
    /// The assumed rules that govern a pin that is compared.
    assumed: RuleSet,
    /// Those of them that excuse a difference.
    guesses: RuleSet,
    /// The clock at which to look for the phase.
    lost_until: Option<u64>,
    /// The clock at which it was last found.
    since: u64,
    /// The departure that stands if no first phase holds, and the tries so far.
    provisional: (Option<Departure>, u32),
    /// The latest run of doubtful stretches: its end and its length.
    doubtful: (u64, u32),
    patience: Option<u32>,
    registers: [u8; 20],
}

impl Follower {
    /// Follows `scan`. `delay` is that of the writes, and `pins` are those that will be compared.
    pub fn new(part: Part, scan: Scan, pins: u32, delay: i64, tolerance: &Tolerance) -> Self {
        let is_guess = |rule: &Rule| {
            rule.grade(part) == Some(Grade::Assumed)
                && signals_in(pins).any(|pin| rule.governs(pin))
        };
        let (assumed, registers) = (Rule::all().filter(is_guess).collect(), scan.registers());
        let mut window = Window::new(&registers, delay);
        window.mark(&scan);
        let placed = scan.phase == Phase::Sure;
        Self {
            part,
            window,
            scan,
            found: Findings { offset: Some(0), placed, ..Findings::default() },
            known_from: Some(0),
            cuts: false,
            carries_on: false,
            tolerance: tolerance.clone(),
            assumed,
            guesses: if tolerance.strict { RuleSet::default() } else { assumed },
            lost_until: None,
            since: 0,
            provisional: (None, 0),
            doubtful: (0, 0),
            patience: None,
            registers,
        }
    }

    /// Holds the pins to these assumed rules too.
    pub fn excusing_only(mut self, guesses: RuleSet) -> Self {
        self.guesses = self.guesses & guesses;
        self
    }

    /// Has the pins say where in a frame they start.
    pub fn placed_by_its_pins(mut self) -> Self {
        (self.lost_until, self.found.placed, self.found.offset) = (Some(0), false, None);
        self
    }

    /// Gives up on pins that keep differing in ways that do not count.
    pub fn impatient(self) -> Self {
        Self { patience: Some(PATIENCE), ..self }
    }

    fn spend(&mut self, cost: u32) {
        self.patience = self.patience.map(|left| left.saturating_sub(cost));
        self.found.abandoned = self.patience == Some(0);
    }

    pub fn has_stopped(&self) -> bool {
        self.found.abandoned || (self.found.departure.is_some() && !self.carries_on)
    }

    /// Goes as far into the log as `block` allows.
    pub fn take(&mut self, block: &Block) {
        if self.has_stopped() {
            return;
        }
        self.window.forget(self.scan.clock.saturating_sub(BEHIND));
        self.window.extend(block);
        let ahead = if self.window.masks.is_empty() { 0 } else { AHEAD + STRETCH };
        let limit = if block.is_last { block.end } else { block.end.saturating_sub(ahead) };
        while self.scan.clock < limit && !self.has_stopped() {
            self.advance(limit);
        }
        if block.is_last && !self.found.placed && self.found.departure.is_none() {
            self.found.departure = self.provisional.0.take();
        }
        self.found.clocks =
            self.found.departure.as_ref().map_or(self.scan.clock, |at| at.cell.clock + 1);
    }

    fn advance(&mut self, limit: u64) {
        let start = self.scan.clock;
        if self.found.departure.is_some() {
            self.window.mark(&self.scan);
            return self.window.run(&mut self.scan, limit.min(start + CHUNK));
        } else if self.lost_until == Some(start) {
            self.find_phase();
        }
        self.window.mark(&self.scan);
        let (end, shown) = (limit.min(start + CHUNK), self.scan.shown);
        if let Some(until) = self.lost_until {
            self.window.run(&mut self.scan, end.min(until));
            self.window.hide(start..self.scan.clock, u32::MAX);
            (self.scan.shown, self.scan.phase) = (shown, Phase::Found);
            self.found.uncounted += self.scan.clock - start;
            return;
        }
        self.window.run(&mut self.scan, end);
        let wrong = self.window.first_wrong(start, &self.window.ours[self.window.span(start..end)]);
        if let Some(clock) = wrong {
            self.scan = self.window.scan_at(clock);
            self.window.mark(&self.scan);
            self.scan.step(&self.window.writes);
        }
        if self.scan.phase == Phase::Sure {
            (self.found.placed, self.provisional.0) = (true, None);
        }
        self.note_guesses(start);
        if let Some(clock) = wrong {
            self.weigh(clock);
            // Before any phase has held, the tries are counted by themselves.
            let is_lost = self.lost_until.is_some() && self.provisional.0.is_none();
            self.spend(if is_lost { COST_OF_A_LOSS } else { 1 });
        }
    }

    /// Notes the guesses that were first reached, or first agreed with, since `start`.
    fn note_guesses(&mut self, start: u64) {
        let (window, now) = (&self.window, self.scan.clock);
        for rule in ((self.scan.open() | self.scan.shown) & self.assumed).iter() {
            let guess = self.found.guesses.entry(rule).or_insert_with(|| {
                let mut first = now;
                window.revisit(start..now, |cell, scan| {
                    first = if scan.open().contains(rule) { first.min(cell.clock) } else { first };
                });
                Guess { first, agreed: false, differs: None, cut: None }
            });
            if self.scan.shown.contains(rule)
                && !std::mem::replace(&mut guess.agreed, true)
                && self.cuts
                && guess.differs.is_none()
            {
                let start = self.found.offset.map(|offset| (self.registers, offset));
                let clocks = guess.first.max(self.since)..now.saturating_sub(1);
                guess.cut = cut(window, self.part, start, clocks, rule, false);
            }
        }
    }

    fn find_phase(&mut self) {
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

    /// Stops comparing until just before their next VSYNC, which says most about the counters.
    fn lose_phase(&mut self) {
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

    fn start(&self) -> Start {
        self.found.offset.map(|offset| (self.registers, offset))
    }

    fn describe(&self, clock: u64, bits: u32, named: RuleSet) -> Departure {
        Departure::at(&self.window, self.part, self.start(), clock, bits, named)
    }

    fn cut_up_to(&self, Departure { cell, .. }: &Departure, rule: Rule) -> Option<Vector> {
        let clocks = cell.clock.saturating_sub(cell.counters.column.into())..cell.clock + 1;
        self.cuts.then(|| cut(&self.window, self.part, self.start(), clocks, rule, true))?
    }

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

    fn suspect(&mut self, clock: u64, bits: u32) {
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

    /// Decides what the difference on `clock`, which the model has just run, comes to.
    fn weigh(&mut self, clock: u64) {
        self.window.run(&mut self.scan.clone(), clock + STRETCH);
        if self.excuse_passing_guesses(clock) {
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
                let first = self.window.writes.partition_point(|timed| timed.due < scan.clock);
                let mut earliest = 0;
                let moved = writes.into_iter().map(Some).chain(std::iter::repeat(None));
                for (own, moved) in self.window.writes[first..].iter_mut().zip(moved) {
                    if moved.is_none() && own.due >= earliest {
                        break;
                    }
                    earliest = moved.map_or(earliest, |moved| moved.due);
                    own.due = earliest;
                }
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
            None if wrong & !guessed & !self.rests_on_start_up(clock) == 0 => self.lose_phase(),
            None if self.known_from.is_none_or(|known| clock < known) => {
                (self.found.placed, self.scan.phase) = (false, Phase::Found);
                self.lose_phase();
            }
            None if self.scan.phase == Phase::Sure || self.is_a_glitch(clock) => {
                let departure = self.describe(clock, wrong & !guessed, RuleSet::default());
                self.found.cut = departure.rule.and_then(|rule| self.cut_up_to(&departure, rule));
                self.found.departure = Some(departure);
            }
            None => self.doubt_phase(clock, wrong & !guessed),
        }
    }

    /// A wrong first phase would show for a line or more, and not for a clock or two between lines that fit.
    fn is_a_glitch(&self, clock: u64) -> bool {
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
    fn doubt_phase(&mut self, clock: u64, wrong: u32) {
        if self.found.placed {
            self.suspect(clock, wrong);
        } else if self.known_from.is_some_and(|known| known <= self.since) {
            if self.provisional.0.is_none() {
                let departure = self.describe(clock, wrong, RuleSet::default());
                self.provisional.0 = Some(Departure { is_unplaced: true, ..departure });
            }
            self.provisional.1 += 1;
            if self.provisional.1 > MOST_TRIES {
                self.found.departure = self.provisional.0.take();
            }
        }
        self.lose_phase();
    }
}
