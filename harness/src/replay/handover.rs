//! How a scoreboard gets its first lead, and another when that one does not fit.

use crtc_reference_model::{Rule, RuleSet};
use crtc_spec_vectors::Script;

use super::beam::{Cell, frame_length, line_length};
use super::film::Film;
use super::history::{History, STRIDE};
use super::mismatch::{Confidence, LogMismatch};
use super::recovery::{Difference, Recovery};
use super::scoreboard::Scoreboard;
use crate::evidence::Baseline;
use crate::judge::lock::Pattern;
use crate::judge::{Hypothesis, Opening};
use crate::word::{CURSOR, DE, HSYNC, MA, VSYNC, signals_in, whole_signals};

impl Scoreboard {
    /// Starts to judge, from counters that may be anything.
    pub(super) fn open(&mut self) {
        let clock = self.lead.clock;
        for opening in &mut self.lead.openings {
            let (guess, earlier) = (None, opening.unwrap_or(Opening::at(clock)));
            *opening = Some(Opening { clock, until: clock, guess, ..earlier });
        }
        let is_unknown =
            |&number: &u8| self.given[usize::from(number)].is_none_or(|given| given > clock);
        if self.found.pins & (MA | CURSOR) != 0 {
            self.lead.forget_registers([12, 13].into_iter().filter(is_unknown));
        }
        // A chip that has been set up within the log is likelier to stand where ours does.
        if clock == 0
            && let Some((lead, offset)) = self.still_lock(self.lead.clone())
        {
            (self.lead, self.found.offset) = (lead, Some(offset));
        }
        self.lead.forget_latches(self.found.pins);
        self.opens_at = None;
        self.lock(true);
    }

    /// Takes in that the lead has new counters, which are `unproven` if nothing went before them.
    fn lock(&mut self, unproven: bool) {
        let (chip, clock) = (self.lead.chip(), self.lead.clock);
        self.beam.jump_to(chip, clock);
        self.history.keep(&self.lead);
        self.history.frame_starts.clear();
        self.guesses.forget_pending();
        self.recoverer.locked_at = clock;
        if unproven {
            self.sure_from = clock + frame_length(chip);
        }
    }

    /// `state`, moved to where a still screen fits the pins that follow it, with that place.
    fn still_lock(&self, mut state: Hypothesis) -> Option<(Hypothesis, usize)> {
        let (registers, tape) = (state.registers(), &self.history.tape);
        let baseline = Baseline::steady(self.part, &Script::new(registers, []), false);
        let pattern =
            Pattern::of(&baseline, registers, self.found.pins & !CURSOR, RuleSet::default());
        let span = tape.span(state.clock..tape.end());
        let offset = pattern.locate(&tape.words[span.clone()], &tape.masks[span])?;
        let mut chip = *baseline.first_witness().chip();
        (0..offset).for_each(|_| _ = chip.tick());
        state.place(chip);
        Some((state, offset))
    }

    /// Finds another lead for a clock on which these pins were `wrong`, or else reports it.
    pub(super) fn resolve(&mut self, cell: Cell, wrong: u32) {
        let (clock, history, terms, lead) = (cell.clock, &self.history, &self.terms, &self.lead);
        let settled_before = self.beam.frame_starts[1];
        let line_start = clock.saturating_sub(cell.counters.column.into());
        let at = Difference {
            part: self.part,
            history,
            terms,
            lead,
            clock,
            wrong,
            line_start,
            settled_before,
        };
        match if self.is_final { Recovery::Refuted } else { self.recoverer.recover(&at) } {
            Recovery::Retimed(lead) => {
                self.found.retimed += 1;
                self.found.first_retimed.get_or_insert(clock);
                self.history.unjudge(clock..clock + 1, wrong);
                self.film.iter_mut().for_each(|film| film.excuse(wrong));
                self.history.latest = Some((*lead).clone());
                self.lead = *lead;
            }
            Recovery::Relocked(lead, opening, shown) => {
                self.relock(cell, wrong, *lead, opening, shown)
            }
            Recovery::Undecided => {
                (self.found.undecided, self.opens_at) = (Some(clock), Some(u64::MAX));
                self.history.hide(clock..u64::MAX, u32::MAX);
                self.film.iter_mut().for_each(|film| film.excuse(wrong));
            }
            Recovery::Refuted if clock < self.sure_from && !self.is_final && self.refit(clock) => {}
            Recovery::Refuted => {
                let has_held = clock > self.recoverer.locked_at + 2 * line_length(self.lead.chip());
                let confidence = match clock >= self.sure_from {
                    true => Confidence::Sure,
                    false if self.is_final || has_held => Confidence::Likely,
                    false => Confidence::NoLock,
                };
                let mismatch = LogMismatch::reported(self, cell, wrong, confidence);
                self.found.cut = self.guesses.cut_mismatch(&mismatch, &self.history);
                self.found.mismatch = Some(mismatch);
                self.film.iter_mut().for_each(Film::hold_latest);
            }
        }
    }

    /// Hands over to `lead`, whose counters `opening` allows and the pins may have `shown`.
    fn relock(
        &mut self,
        cell: Cell,
        mut wrong: u32,
        lead: Hypothesis,
        opening: Opening,
        shown: Option<u64>,
    ) {
        let moved = self.found.pins & (!HSYNC | wrong);
        self.found.unproven = Some(cell.clock);
        if let Some(guess) = opening.guess {
            // The rules of the registers stand behind every write, so one that says more is named.
            let (witness, frame) = (&self.lead.witness, frame_length(self.lead.chip()));
            let behind =
                signals_in(wrong).flat_map(|pin| (witness.behind(pin) & self.terms.lasting).iter());
            let is_telling =
                |rule: &Rule| rule.topic() != "register" && witness.clocks_since(*rule) < frame;
            let telling: RuleSet = behind.filter(is_telling).collect();
            self.excuse(
                cell,
                wrong,
                if telling.is_empty() { [guess].into_iter().collect() } else { telling },
            );
            (self.spoilt, self.found.excused) = (self.spoilt | moved, self.found.excused | moved);
            self.found.relocks += 1;
        } else {
            self.found.guesses.retain(|_, guess| guess.first < opening.clock);
        }
        // Pins that keep still for longer than a frame would do so whatever the counters were.
        let hidden =
            shown.unwrap_or(0).saturating_sub(frame_length(lead.chip())).max(opening.clock);
        self.history.unjudge(hidden..shown.unwrap_or(cell.clock), moved);
        loop {
            self.history.unjudge(self.lead.clock - 1..self.lead.clock, wrong);
            self.film.iter_mut().for_each(|film| film.excuse(wrong));
            if self.lead.clock >= lead.clock.min(self.history.tape.end()) {
                break;
            }
            self.start_line();
            wrong = self.step().1;
        }
        if self.lead.clock == lead.clock {
            self.lead = lead;
            self.lock(opening.guess.is_none());
        }
        if opening.guess.is_none() && opening.clock == 0 {
            self.find_offset();
        }
    }

    /// Works back from the lead to the place of the log's first clock in its frame.
    fn find_offset(&mut self) {
        let (chip, line) = (self.lead.chip(), u64::from(self.beam.place.line));
        let place = line * line_length(chip) + u64::from(chip.position().column);
        let frame = frame_length(chip);
        let offset = (place + frame - self.lead.clock % frame) % frame;
        self.found.offset = Some(offset as usize);
        // Counters that have since been refuted may have started frames of their own.
        self.beam.place.frame = self.beam.place.frame.min((offset + self.lead.clock) / frame);
    }

    /// The counters of a still screen that keeps to some pins from just before `clock`, though not to
    /// all. Gives the number of the others, the counters then and at `clock`, and the words between.
    fn best_fit(&self, clock: u64) -> Option<(usize, Hypothesis, Hypothesis, Vec<u32>)> {
        let (History { tape, .. }, terms) = (&self.history, &self.terms);
        let from = clock.saturating_sub(STRIDE).max(tape.start).max(self.found.unconfigured);
        (clock < tape.end()).then_some(())?;
        let (plain, _) = self.still_lock(self.history.state_at(from, terms))?;
        let mut lead = plain.clone();
        lead.forget_latches(self.found.pins);
        let words: Vec<_> = (from..clock).map(|_| lead.run(tape, terms).word).collect();
        let (mut scout, end) =
            (lead.clone(), tape.end().min(clock + 2 * frame_length(lead.chip())));
        let wrong =
            (clock..end).fold(0, |all, clock| all | scout.run(tape, terms).wrong(tape.seen(clock)));
        let shows_rows = self.found.pins & (MA | DE | VSYNC) & !whole_signals(wrong) != 0;
        (wrong != 0 && shows_rows).then_some((signals_in(wrong).count(), plain, lead, words))
    }

    /// No counters fit all the pins at `clock`, and the lead's have yet to be borne out. Takes the best
    /// fit instead, to show where the rest fail. A first frame is often unlike the others, and so may
    /// be passed over.
    fn refit(&mut self, clock: u64) -> bool {
        let later = clock + frame_length(self.lead.chip()) + STRIDE;
        let fits = [clock, later].into_iter().filter_map(|clock| self.best_fit(clock));
        let Some((_, plain, lead, words)) = fits.min_by_key(|fit| fit.0) else {
            return false;
        };
        let clock = lead.clock;
        while self.lead.clock <= clock {
            self.start_line();
            self.step();
        }
        let span = self.history.tape.span(plain.clock..clock);
        self.history.predicted[span].copy_from_slice(&words);
        self.history.unjudge(0..clock, u32::MAX);
        self.film.iter_mut().for_each(|film| film.take_back(clock));
        (self.lead, self.is_final) = (plain, true);
        self.lock(true);
        self.beam.jump_to(lead.chip(), clock);
        self.history.latest = Some(lead.clone());
        (self.lead, self.sure_from) = (lead, u64::MAX);
        self.find_offset();
        true
    }
}
