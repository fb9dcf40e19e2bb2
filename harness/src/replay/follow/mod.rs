//! Holds the pins of a log or of a core to one part, and finds the first departure that counts.

mod findings;
mod misfit;
mod placing;
mod weigh;

use std::ops::Range;

use crtc_reference_model::{Grade, Part, Rule, RuleSet};
use crtc_spec_vectors::Vector;

pub use findings::{Findings, Guess};

use super::cut::cut;
use super::departure::{Departure, Start};
use super::feed::Block;
use super::miswiring::Miswiring;
use super::scan::{Phase, Scan};
use super::timing::STRETCH;
use super::window::{AHEAD, BEHIND, Window};
use crate::verdict::Tolerance;
use crate::word::signals_in;

/// Clocks between checkpoints.
const CHUNK: u64 = 1024;
/// The differences that are weighed for a part that is only in the table. A lost phase costs more.
const PATIENCE: u32 = 256;
const COST_OF_A_LOSS: u32 = 64;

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
    /// The clocks still to come on which that phase says nothing of the address.
    blind: Range<u64>,
    /// The pins that were set aside to find it, and the clock up to which the rest then fit.
    miswired: (Miswiring, u64),
    /// The departure that stands if no first phase holds, and the tries so far.
    provisional: (Option<Departure>, u32),
    /// The chip has had registers that end no frame, so that no phase fits is no fault.
    may_be_anywhere: bool,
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
            blind: 0..0,
            miswired: Default::default(),
            provisional: (None, 0),
            may_be_anywhere: false,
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
            self.found.departure = self.last_word();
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
            return self.discount_lost(self.scan.clock - start);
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
        self.discount_blind();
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
}
