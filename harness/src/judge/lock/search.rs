//! Looks for any state of the chip from which the pins follow.
//!
//! The column is found first, from HSYNC, on which nothing else bears. Each line that starts so is
//! then tried with each value of the vertical counters. The search may start as late as it likes,
//! since fewer pins only let more states fit. So it starts just before the pins say most.

use std::collections::HashSet;
use std::ops::ControlFlow::{self, Break, Continue};

use crtc_reference_model::{Crtc, LineState, Signal};

use crate::judge::terms::LONGEST_LINE;
use crate::judge::{Hypotheses, Hypothesis, Refuted, Tape, Terms};
use crate::word::{DE, HSYNC, MA, RA, VSYNC};

/// Clocks between looks for a hypothesis that has been followed before.
const STRIDE: u64 = 64;
/// Clocks for which a line's HSYNC must fit before its rows are tried.
const TRIAL: u64 = 1024;

pub enum Outcome {
    /// A hypothesis that fits, as it stands at the goal.
    Found(Box<Hypothesis>),
    Refuted(Refuted),
    /// The search was given up.
    Undecided,
}

pub struct Search<'a> {
    pub tape: &'a Tape,
    pub terms: &'a Terms,
    /// Some hypothesis as it stood before a clock, for the registers.
    pub known_at: &'a dyn Fn(u64) -> Hypothesis,
    /// The first clock on which the vertical counters may be anywhere, and the column, if it may be.
    pub rows_from: u64,
    pub columns_from: Option<u64>,
    /// The clock that must be explained, and the one up to which the pins must fit.
    pub wrong: u64,
    pub goal: u64,
    /// The clocks that may yet be run.
    pub effort: i64,
}

/// A search under way.
struct Run<'a, 'b> {
    search: &'b mut Search<'a>,
    pins: u32,
    refuted: Refuted,
    /// The hypotheses that have been refuted, as they stood at each stride.
    followed: HashSet<u64>,
}

impl Search<'_> {
    /// The first clock on which VSYNC rises, or DE starts or stops for good. Few rows do that.
    pub fn landmark(&self, line: u64) -> Option<u64> {
        // The clocks for which DE has been low, and whether it was high before them.
        let (mut low, mut was_high) = (0, false);
        (self.rows_from..=self.wrong).find(|&clock| {
            let (seen, known) = self.tape.seen(clock);
            let is_mark = if seen & DE != 0 { low > line } else { was_high && low == line };
            (low, was_high) = match (known & DE, seen & DE) {
                (0, _) => (0, false),
                (_, 0) => (low + 1, was_high),
                _ => (0, true),
            };
            (is_mark && known & DE != 0) || self.tape.rising(clock) & VSYNC != 0
        })
    }

    /// `has_column` says whether the known hypothesis is sure of its column on a clock.
    pub fn run(&mut self, line: u64, has_column: impl Fn(u64) -> bool) -> Outcome {
        let pins = self.tape.known_in(self.rows_from..self.goal);
        // With no landmark the addresses may show the row. Nothing else would.
        let otherwise = if pins & (MA | RA) != 0 { self.rows_from } else { self.wrong };
        let start = self.landmark(line).unwrap_or(otherwise).saturating_sub(3 * line);
        let start = start.max(self.rows_from);
        if has_column(start) {
            self.columns_from = None;
        }
        // After a line with no VSYNC, no earlier pulse is left to allow for.
        let is_low = |clock: u64| (self.tape.seen(clock).0 | !self.tape.seen(clock).1) & VSYNC == 0;
        let is_over = start >= self.rows_from + line && (start - line..start + line).all(is_low);
        self.conclude(if is_over { pins & !VSYNC } else { pins }, |run| run.all_columns(start))
    }

    /// Tries only these hypotheses.
    pub fn among(&mut self, all: Vec<Hypothesis>) -> Outcome {
        self.conclude(0, |run| all.into_iter().try_for_each(|one| run.follow(one)))
    }

    fn conclude(
        &mut self,
        pins: u32,
        work: impl FnOnce(&mut Run) -> ControlFlow<Outcome>,
    ) -> Outcome {
        let mut run =
            Run { search: self, pins, refuted: Refuted::default(), followed: HashSet::new() };
        match work(&mut run) {
            Break(outcome) => outcome,
            Continue(()) if run.refuted.is_incomplete => Outcome::Undecided,
            Continue(()) => Outcome::Refuted(run.refuted),
        }
    }
}

impl Run<'_, '_> {
    /// Runs `set` up to `clock` on these `pins`. Returns whether any is left.
    fn advance(
        &mut self,
        set: &mut Hypotheses,
        pins: u32,
        clock: u64,
    ) -> ControlFlow<Outcome, bool> {
        let fits = set.run_to(self.search.tape, self.search.terms, pins, clock);
        self.search.effort -= std::mem::take(&mut set.effort);
        if self.search.effort < 0 { Break(Outcome::Undecided) } else { Continue(fits) }
    }

    /// Follows one hypothesis to the goal, unless it joins one that has been refuted.
    fn follow(&mut self, first: Hypothesis) -> ControlFlow<Outcome> {
        let (mut clock, goal) = (first.clock, self.search.goal);
        let mut set = Hypotheses::of(first);
        loop {
            clock = (clock + 1).next_multiple_of(STRIDE).min(goal);
            if !self.advance(&mut set, u32::MAX, clock)? {
                self.refuted.include(set.refuted);
                return Continue(());
            } else if clock == goal {
                return Break(Outcome::Found(set.all.swap_remove(0).into()));
            }
            set.all.retain(|one| self.followed.insert(one.fingerprint(self.search.terms)));
        }
    }

    fn all_columns(&mut self, start: u64) -> ControlFlow<Outcome> {
        let Search { known_at, columns_from, terms, .. } = *self.search;
        // The counters may be right after all, and only a latch be otherwise.
        let mut same = known_at(start);
        same.forget_latches(self.pins);
        self.follow(same)?;

        let mut lines = Vec::new();
        self.line_after(known_at(start), start, &mut lines)?;
        self.all_rows(&lines)?;
        let tried = lines.len();
        let from = columns_from.map(|from| from.max(start.saturating_sub(LONGEST_LINE)));
        let base = known_at(from.unwrap_or(start));
        let states = match (from, self.pins & HSYNC) {
            (None, _) => 0,
            // Unless HSYNC is seen, a pulse that is under way makes next to no difference.
            (_, 0) => 256,
            _ => usize::MAX,
        };
        for late in [0].into_iter().chain((terms.late_pins != 0).then_some(terms.late_pins)) {
            for chip in [*base.chip()].into_iter().chain(base.chip().in_every_column().take(states))
            {
                let mut one = base.clone();
                one.place(chip);
                one.delay_pins(late);
                one.is_astray = true;
                self.line_after(one, start, &mut lines)?;
            }
        }
        self.all_rows(&lines[tried..])
    }

    /// Runs `one` to the first line from `start` on, and adds it to `lines` if it is new.
    fn line_after(
        &mut self,
        one: Hypothesis,
        start: u64,
        lines: &mut Vec<Hypothesis>,
    ) -> ControlFlow<Outcome> {
        let (mut clock, mut set) = (start.max(one.clock), Hypotheses::of(one));
        self.advance(&mut set, HSYNC, clock)?;
        // Whatever the row is, VSYNC moves only in some columns.
        set.all.iter_mut().for_each(|one| one.forget_latches(VSYNC));
        while self.advance(&mut set, HSYNC | VSYNC, clock)? {
            let starting = set.all.extract_if(.., |one| one.chip().position().starts_line);
            for mut one in starting.collect::<Vec<_>>() {
                one.place(one.chip().placed(LineState::default(), 0));
                one.forget_latches(self.pins);
                if !lines.iter().any(|known| known.clock == one.clock && known.is_like(&one)) {
                    lines.push(one);
                }
            }
            clock += 1;
            if clock > self.search.goal + LONGEST_LINE {
                break;
            }
        }
        self.refuted.include(set.refuted);
        Continue(())
    }

    /// Tries the rows of each of `lines` whose HSYNC fits: first those of a still screen, then the rest.
    fn all_rows(&mut self, lines: &[Hypothesis]) -> ControlFlow<Outcome> {
        let Search { goal, wrong, .. } = *self.search;
        let mut fitting = Vec::new();
        for line in lines {
            let mut hsync = Hypotheses::of(line.clone());
            let end = if wrong < line.clock + 8 * TRIAL { goal } else { line.clock + TRIAL };
            if self.advance(&mut hsync, HSYNC, end)? {
                fitting.push(line);
                self.rows_of(line, true)?;
            } else {
                self.refuted.include(hsync.refuted);
            }
        }
        fitting.into_iter().try_for_each(|line| self.rows_of(line, false))
    }

    fn rows_of(&mut self, line: &Hypothesis, ordinary: bool) -> ControlFlow<Outcome> {
        let Search { tape, goal, .. } = *self.search;
        let mut modes = tape.writes_in(line.clock..goal).filter(|&(_, number, _)| number == 8);
        let interlaced = line.chip().register(8) & 1 == 1 || modes.any(|(.., mode)| mode & 1 == 1);
        // A coarse log leaves a line's first clock unknown.
        let mut cells = [0, 1].map(|later| tape.seen(line.clock + later)).into_iter();
        let ra =
            cells.find(|(_, known)| known & RA == RA).map(|(word, _)| Signal::Ra.of(word) as u8);
        let (states, pins) =
            (line.chip().line_states(interlaced, ra.filter(|_| !ordinary)), self.pins);
        let hypothesis = |chip: Crtc| {
            let mut one = line.clone();
            one.place(chip);
            one.forget_latches(pins);
            one.is_astray = !chip.is_in_range();
            one
        };
        for &state in &states {
            let chip = |row: u8| line.chip().placed(state, row);
            let is_wanted = |&row: &u8| !ordinary || chip(row).is_ordinary();
            // The last row, or the one after, is ordinary if any but the first is.
            let total = line.chip().register(4);
            if ordinary && ![0, total, (total + 1) % 128].iter().any(is_wanted) {
                continue;
            }
            for row in self.rows_worth_trying(line, |row| hypothesis(chip(row)))? {
                if is_wanted(&row) {
                    self.follow(hypothesis(chip(row)))?;
                }
            }
        }
        Continue(())
    }

    /// A row that meets no register behaves as any other such row of its parity does. So if two of
    /// those are soon refuted, only the rows that could have met one by then are left.
    fn rows_worth_trying(
        &mut self,
        line: &Hypothesis,
        hypothesis: impl Fn(u8) -> Hypothesis,
    ) -> ControlFlow<Outcome, Vec<u8>> {
        let (tape, chip) = (self.search.tape, line.chip());
        let horizon = self.search.goal.min(line.clock + 12 * (u64::from(chip.register(0)) + 1));
        let values = |number: u8| {
            let writes =
                tape.writes_in(line.clock.saturating_sub(LONGEST_LINE)..horizon + LONGEST_LINE);
            let written = writes.filter(move |write| write.1 == number).map(|write| write.2);
            written.chain([chip.register(number)])
        };
        let special: Vec<u8> = [4, 6, 7].into_iter().flat_map(values).chain([0, 1]).collect();
        let distance = |row: u8| special.iter().map(|value| value.wrapping_sub(row) % 128).min();
        let plain = (0..127).max_by_key(|&row| distance(row).min(distance(row + 1))).unwrap_or(0);
        let mut lasted = 0;
        for row in [plain, plain + 1] {
            let mut set = Hypotheses::of(hypothesis(row));
            if self.advance(&mut set, u32::MAX, horizon)? {
                return Continue((0..128).collect());
            }
            lasted = lasted.max(set.refuted.clock - line.clock);
        }
        // Interlaced video halves a row, and some parts step the row in mid-line.
        let least =
            |number: u8, bits: u8| u64::from(values(number).map(|v| v & bits).min().unwrap_or(0));
        let rows = lasted / (least(0, 255) + 1) / (least(9, 31) / 2 + 1) + 2;
        Continue(
            (0..128).filter(|&row| distance(row).is_some_and(|d| u64::from(d) <= rows)).collect(),
        )
    }
}
