//! Holds a log's pins to one part, a block at a time.
//!
//! Nearly always one hypothesis fits for long, so only that one is run: the *lead*. The rest of the
//! set is worked out when the lead does not fit, by [`Recoverer`].

use std::ops::Range;

use crtc_reference_model::{Part, RuleSet};

use super::beam::{Beam, Cell, frame_length};
use super::feed::Block;
use super::film::{Film, Shot};
use super::findings::Findings;
use super::guesses::Guesses;
use super::history::{FrameStart, History, STRIDE};
use super::mismatch::LogMismatch;
use super::recovery::Recoverer;
use crate::evidence::{Baseline, Counters};
use crate::judge::{Hypothesis, Terms};
use crate::word::{CURSOR, signals_in, whole_signals};

/// The clocks of the log that are in hand beyond the lead.
const AHEAD: u64 = 1 << 16;
/// The clocks that searches may run on any log, which take about a second. Each two clocks of the
/// log earn one more, so that no log takes more than a few times as long as a clean one.
const EFFORT: i64 = 16_000_000;

pub struct Scoreboard {
    pub part: Part,
    pub terms: Terms,
    pub lead: Hypothesis,
    pub history: History,
    pub beam: Beam,
    pub found: Findings,
    pub film: Option<Film>,
    pub guesses: Guesses,
    pub recoverer: Recoverer,
    /// Whether to look for the cause of a mismatch.
    pub finds_causes: bool,
    /// Every rule that the software has reached.
    pub reached: RuleSet,
    /// Nothing is judged before this clock, and on it the counters are unknown.
    pub(super) opens_at: Option<u64>,
    /// The clock on which each of R0 to R15 was first given.
    pub(super) given: [Option<u64>; 16],
    /// The pins have borne the counters out from this clock on, by fitting for a frame.
    pub(super) sure_from: u64,
    /// The lead is the best that can be had, and its next difference is the mismatch.
    pub(super) is_final: bool,
    /// The pins that have differed under a guess in this frame of the screen.
    pub(super) spoilt: u32,
    /// The scoreboards among which one log's allowance for searches is divided.
    sharers: i64,
    /// Clocks are run one at a time up to this one.
    careful_until: u64,
}

impl Scoreboard {
    /// For a chip that starts as `baseline` does, but `offset` clocks into its frame.
    pub fn new(baseline: &Baseline, offset: usize, part: Part, terms: Terms, pins: u32) -> Self {
        let mut witness = baseline.first_witness();
        (0..offset).for_each(|_| _ = witness.tick());
        witness.take_reached();
        let (lead, mut history, mut beam) =
            (Hypothesis::new(witness), History::default(), Beam::default());
        beam.jump_to(lead.chip(), 0);
        let first =
            FrameStart { clock: -(offset as i64), registers: lead.registers(), on_screen: true };
        history.frame_starts.extend((offset > 0).then_some(first));
        Self {
            part,
            terms,
            lead,
            history,
            beam,
            found: Findings { pins, offset: Some(offset), ..Findings::default() },
            film: None,
            guesses: Guesses::new(part),
            recoverer: Recoverer { locked_at: 0, stirred_at: 0, effort: EFFORT },
            finds_causes: false,
            reached: RuleSet::default(),
            opens_at: None,
            given: [Some(0); 16],
            sure_from: 0,
            is_final: false,
            spoilt: 0,
            sharers: 1,
            careful_until: 0,
        }
    }

    /// Makes the counters unknown, and judges nothing until the log has given R0 to R9.
    pub fn with_unknown_start(self) -> Self {
        Self { opens_at: Some(u64::MAX), given: [None; 16], ..self }
    }

    /// Leaves it one share of the clocks that searches may run, out of so many.
    pub fn sharing_effort(mut self, sharers: usize) -> Self {
        self.sharers = sharers as i64;
        self.recoverer.effort /= self.sharers;
        self
    }

    /// Whether it has any use for more of the log.
    pub fn has_stopped(&self) -> bool {
        self.found.mismatch.is_some()
            && !self.film.as_ref().is_some_and(|film| film.wants_more(self))
    }

    /// Whether the rest of the log is neither judged nor filmed.
    fn is_idle(&self) -> bool {
        self.found.undecided.is_some() && self.film.is_none()
    }

    /// Takes the next block. Returns the clocks that it has now run.
    pub fn take(&mut self, block: &Block) -> Range<u64> {
        let first = self.lead.clock;
        if self.has_stopped() {
            return first..first;
        }
        self.found.known.add(&block.masks);
        self.found.clocks = block.end;
        if self.is_idle() {
            return first..first;
        }
        self.tally_up_to(self.history.needed_from(first));
        self.history.extend(block);
        if self.opens_at == Some(u64::MAX) && self.found.undecided.is_none() {
            // A write may land late, and a scanline core may keep one until its line ends.
            let margin = self.history.delay.unsigned_abs() + self.terms.latest();
            let clock =
                block.configured_at().map(|clock| if clock == 0 { 0 } else { clock + margin });
            (self.opens_at, self.given) = (Some(clock.unwrap_or(u64::MAX)), block.given);
            self.found.unconfigured = clock.unwrap_or(block.end);
        }
        self.history.hide(block.start..self.opens_at.unwrap_or(0), u32::MAX);
        for clocks in block.without_cursor.iter().filter(|_| self.found.pins & CURSOR != 0) {
            let clocks = clocks.start.max(block.start)..clocks.end.min(block.end);
            self.found.without_cursor += clocks.end.saturating_sub(clocks.start);
            self.history.hide(clocks, CURSOR);
        }
        self.recoverer.effort += (block.end - block.start) as i64 / 2 / self.sharers;
        let end = if block.is_last { block.end } else { block.end.saturating_sub(AHEAD) };
        while self.lead.clock < end && !self.has_stopped() && !self.is_idle() {
            self.advance(end);
        }
        first..self.lead.clock
    }

    /// Completes the findings.
    pub fn finish(&mut self) {
        let mismatch = self.found.mismatch.as_ref().map(|at| at.cell.clock);
        let run = if self.is_idle() { u64::MAX } else { self.lead.clock };
        self.found.clocks = mismatch.unwrap_or(self.found.clocks.min(run));
        self.found.frame = frame_length(self.lead.chip());
        let (has_framed, frame) = (!self.history.frame_starts.is_empty(), self.found.frame);
        self.found.unproven.take_if(|clock| has_framed && *clock + frame <= self.found.clocks);
        self.history.unjudge(self.beam.frame_starts[0]..self.found.clocks, self.spoilt);
        self.tally_up_to(self.found.clocks.min(self.history.tape.end()));
    }

    /// Counts what was judged before `clock`, and forgets it.
    fn tally_up_to(&mut self, clock: u64) {
        let (History { tape, judged, .. }, found) = (&self.history, &mut self.found);
        let end = found.mismatch.as_ref().map_or(clock, |at| at.cell.clock.min(clock));
        let (judged, words) = (&judged[tape.span(0..end)], &tape.words);
        found.judged.add(judged);
        found.levels = words.iter().zip(judged).fold(found.levels, |[high, low], (word, bits)| {
            [high | (word & bits), low | (!word & bits)]
        });
        self.history.forget_before(clock.max(self.history.tape.start));
    }

    /// Runs at least one clock, and none from `end` on unless the counters have to be found again.
    #[inline]
    fn advance(&mut self, end: u64) {
        let clock = self.lead.clock;
        if self.opens_at.is_some_and(|opens| clock >= opens) {
            self.open();
        }
        if clock >= self.history.next_checkpoint() {
            self.history.keep(&self.lead);
        }
        self.start_line();
        let is_filmed = self.film.as_ref().is_some_and(|film| film.wants(self.beam.place.frame));
        let end = end.min(self.history.next_checkpoint()).min(self.opens_at.unwrap_or(end));
        if (clock < self.careful_until || is_filmed || !self.skim(end))
            && let (cell, wrong @ 1..) = self.step()
            && self.found.mismatch.is_none()
        {
            self.resolve(cell, wrong);
        }
    }

    #[inline]
    pub(super) fn start_line(&mut self) {
        let (clock, at, ended) =
            (self.lead.clock, self.lead.chip().position(), self.beam.frame_starts[0]);
        if !at.starts_line {
            return;
        }
        let on_screen = self.beam.start_line(clock, at.starts_frame);
        if on_screen && self.found.mismatch.is_none() {
            self.history.unjudge(ended..clock, self.spoilt);
            self.guesses.end_frame(&self.history, clock, &mut self.found);
            self.spoilt = 0;
        }
        let starts = &mut self.history.frame_starts;
        if at.starts_frame && starts.back().is_none_or(|last| last.clock < clock as i64) {
            starts.push_back(FrameStart {
                clock: clock as i64,
                registers: self.lead.registers(),
                on_screen,
            });
        }
    }

    /// Takes in the lead's latest clocks, from `first` on.
    #[inline]
    fn note(&mut self, first: u64) {
        self.beam.see(&self.history.predicted[self.history.tape.span(first..self.lead.clock)]);
        let reached = std::mem::take(&mut self.lead.reached);
        self.reached |= reached;
        self.recoverer.stirred_at = self.recoverer.stirred_at.max(self.lead.reshaped_at);
        if self.opens_at.is_none() && self.found.mismatch.is_none() {
            self.guesses.reach(reached, &self.lead, &mut self.found);
        }
    }

    /// Runs a stretch of clocks at once. Returns `false`, having run none, unless they all fit.
    #[inline]
    fn skim(&mut self, end: u64) -> bool {
        let (History { tape, predicted, .. }, first) = (&mut self.history, self.lead.clock);
        self.lead.take_events(tape, &self.terms);
        let span = tape.span(first..end);
        let Some(clocks) = self.lead.skim(tape, &self.terms, &mut predicted[span.clone()]) else {
            return false;
        };
        let cells = predicted[span.start..][..clocks]
            .iter()
            .zip(&tape.words[span.clone()])
            .zip(&tape.masks[span]);
        if cells.fold(0, |all, ((ours, theirs), mask)| all | ((ours ^ theirs) & mask)) == 0 {
            self.note(first);
            return true;
        }
        self.lead = self.history.latest.as_ref().unwrap_or(self.history.checkpoint(first)).clone();
        self.lead.run_to(&self.history.tape, &self.terms, first);
        self.careful_until = first + STRIDE;
        false
    }

    /// Runs one clock. Returns it with the pins that differ, and that no guess masks.
    pub(super) fn step(&mut self) -> (Cell, u32) {
        let (clock, counters) = (self.lead.clock, Counters::of(self.lead.chip()));
        let (seen, known) = self.history.tape.seen(clock);
        self.lead.take_events(&self.history.tape, &self.terms);
        let prediction = self.lead.tick(&self.terms, (seen, known));
        let cell = Cell { clock, word: prediction.word, place: self.beam.place, counters };
        let differing = whole_signals((cell.word ^ seen) & known & !prediction.unknown);
        let (excused, at) =
            (differing & prediction.guessed, (clock - self.history.tape.start) as usize);
        self.history.predicted[at] = cell.word;
        self.history.judged[at] &= !prediction.unknown;
        self.note(clock);
        if excused != 0 && self.found.mismatch.is_none() {
            for signal in signals_in(excused) {
                let behind = self.lead.witness.behind(signal) & self.terms.masking;
                self.excuse(cell, signal.mask(), behind);
            }
            // Another hypothesis may lack the guess, and must not be held to this.
            self.history.hide(clock..clock + 1, excused);
        }
        if let Some(film) = &mut self.film {
            let seen = (seen & known) | (cell.word & !known);
            film.take(
                Shot {
                    cell,
                    seen,
                    counted: self.history.judged[at] & !excused,
                    guessed: self.lead.witness.assumed_pins(),
                },
                &self.history,
            );
        }
        (cell, differing & !excused)
    }

    /// Takes in that these `pins` differ under one of these `guesses`.
    pub(super) fn excuse(&mut self, cell: Cell, pins: u32, guesses: RuleSet) {
        (self.spoilt, self.found.excused) = (self.spoilt | pins, self.found.excused | pins);
        let Some(rule) = self.lead.witness.nearest(guesses, guesses) else { return };
        if self.found.guesses.get(&rule).is_none_or(|guess| guess.differs.is_none()) {
            let mismatch = LogMismatch { rule: Some(rule), ..LogMismatch::at(self, cell, pins) };
            self.guesses.contradict(rule, mismatch, &self.history, &mut self.found);
        }
    }
}
