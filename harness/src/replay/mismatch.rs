//! One place where a log's pins are not the model's, with all that an author needs to know of it.

use std::ops::Range;

use crtc_reference_model::{Rule, RuleSet, Signal};
use crtc_spec_vectors::{Expected, Script};

use super::beam::{Cell, frame_length, line_length};
use super::history::{BEHIND, History};
use super::scoreboard::Scoreboard;
use super::sync::Monitor;
use crate::cause::{Attribution, Diagnosis, Experiment};
use crate::evidence::Suspects;
use crate::log::Write;
use crate::trace::{Mismatch, Output, Trace};
use crate::verdict::{Failure, Symptom};
use crate::word::signals_in;

/// Clocks kept before and after it: a line, and a diff's width.
const BEFORE: u64 = 260;
const AFTER: u64 = 64;
/// The clocks on each side of it on which every suspect fault is tried.
const NEAR: u64 = 2560;
const MOST_WRITES: usize = 6;

/// A write, and what it replaced.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub write: Write,
    pub was: u8,
}

/// How far the counters at a mismatch can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Confidence {
    /// They have fitted every pin for a frame.
    Sure,
    /// They fit every pin up to here, or some pins throughout.
    Likely,
    /// No counters fit for long, so these mean nothing and there is no rule.
    NoLock,
}

pub struct LogMismatch {
    pub cell: Cell,
    pub signal: Signal,
    /// The rule that was at work there.
    pub rule: Option<Rule>,
    /// Its cause, if that was looked for.
    pub cause: Option<Attribution>,
    pub registers: [u8; 20],
    /// The last few before it.
    pub writes: Vec<Change>,
    /// The pins round it.
    pub excerpt: Failure,
    /// Scripts that lead to it from the starts of frames, the shortest first.
    pub scripts: Vec<Script>,
    pub confidence: Confidence,
    /// With no lock: what the pins that follow would make of a monitor, and the clocks that the
    /// registers give a line and a frame.
    pub periods: Option<Box<(Monitor, u64, u64)>>,
}

fn changes_before(history: &History, clock: u64) -> Vec<Change> {
    let first = history.checkpoint(0);
    let mut values: [u8; 32] = std::array::from_fn(|number| first.witness.written(number as u8));
    let change = |(clock, register, value): (u64, u8, u8)| {
        let was = std::mem::replace(&mut values[usize::from(register)], value);
        let write = Write { clock: clock.saturating_add_signed(-history.delay), register, value };
        (was != value).then_some(Change { write, was })
    };
    let mut changes: Vec<_> = history.tape.writes_in(0..clock + 1).filter_map(change).collect();
    changes.split_off(changes.len().saturating_sub(MOST_WRITES))
}

/// What the model expects on these clocks, which reach past the lead, and what the log has.
fn sides(board: &Scoreboard, clocks: Range<u64>) -> (Expected, Trace) {
    let (History { tape, predicted, judged, .. }, mut lead) = (&board.history, board.lead.clone());
    let (past, mut expected) = (tape.span(clocks.start..lead.clock), Expected::default());
    (expected.words, expected.masks) = (predicted[past.clone()].to_vec(), judged[past].to_vec());
    for clock in lead.clock..clocks.end {
        let prediction = lead.run(tape, &board.terms);
        expected.words.push(prediction.word);
        expected.masks.push(tape.seen(clock).1 & !(prediction.unknown | prediction.guessed));
    }
    (expected, Trace { words: tape.words[tape.span(clocks)].to_vec(), reads: Vec::new() })
}

/// The log as an experiment, from at least so many clocks `before` the lead to so many `after`.
fn experiment(board: &Scoreboard, before: u64, after: u64, suspects: RuleSet) -> Experiment {
    let (history, locked_at, now) = (&board.history, board.recoverer.locked_at, board.lead.clock);
    let start = history.checkpoint(now.saturating_sub(before).max(locked_at));
    let clocks = start.clock..history.tape.end().min(now + after);
    let events = &history.tape.events[start.next - history.tape.dropped..];
    let script = History::script(start.registers(), events, clocks.start as i64..clocks.end as i64);
    let ((expected, actual), chip) = (sides(board, clocks), *start.chip());
    let (part, named) = (board.part, RuleSet::default());
    Experiment {
        part,
        chip,
        lock: None,
        is_adrift: false,
        script,
        expected,
        actual,
        suspects,
        named,
        spent: 0.into(),
    }
    .where_the_model_agrees()
}

impl LogMismatch {
    /// That of the lowest of these `pins` in `cell`, which the lead of `board` has just run.
    pub fn at(board: &Scoreboard, cell: Cell, pins: u32) -> Self {
        let signal = signals_in(pins).next().unwrap_or(Signal::Ma);
        let (witness, tape, part) = (&board.lead.witness, &board.history.tape, board.part);
        let (rules, registers) = (witness.behind(signal), board.lead.registers());
        // A special rule stands behind the counters for good, but is at work only as it acts.
        let is_at_work = |rule: &Rule| {
            let is_recent = witness.clocks_since(*rule) <= 2 * line_length(board.lead.chip());
            rule.is_basic() || (is_recent && rule.topic() != "register")
        };
        let rule = witness.nearest(rules.iter().filter(is_at_work).collect(), RuleSet::default());

        let clocks =
            cell.clock.saturating_sub(BEFORE).max(tape.start)..tape.end().min(cell.clock + AFTER);
        let mismatch = Mismatch::Pin { clock: (cell.clock - clocks.start) as usize, signal };
        let (line, counters) = (cell.place.line, cell.counters);
        let suspects = Suspects { rules, nearest: rule, frame: 0, line, counters, registers };
        let (script, symptom) = (Script::new(registers, []), Symptom::Wrong(mismatch, suspects));
        let ((expected, actual), only_exactly, lock_lost) = (sides(board, clocks), false, false);
        Self {
            cell,
            signal,
            rule,
            cause: None,
            registers,
            writes: changes_before(&board.history, cell.clock),
            excerpt: Failure { part, script, expected, actual, symptom, only_exactly, lock_lost },
            scripts: Vec::new(),
            confidence: Confidence::Sure,
            periods: None,
        }
    }

    /// The same for a mismatch that counts, with its cause if `board` looks for those.
    pub fn reported(board: &Scoreboard, cell: Cell, pins: u32, confidence: Confidence) -> Self {
        let mut at = Self { confidence, ..Self::at(board, cell, pins) };
        let (tape, chip) = (&board.history.tape, board.lead.chip());
        if confidence == Confidence::NoLock {
            let mut monitor = Monitor::default();
            monitor.watch(&tape.words[tape.span(cell.clock..tape.end())]);
            (at.rule, at.periods) =
                (None, Some((monitor, line_length(chip), frame_length(chip)).into()));
        }
        if confidence == Confidence::NoLock {
            return at;
        }
        let scripts = board.history.scripts(cell.clock, tape.end().min(cell.clock + AFTER));
        at.scripts = scripts.into_iter().map(|(_, script)| script).collect();
        if !board.finds_causes {
            return at;
        }
        // A fault is tried near the mismatch first. It is the cause only if it fits further off too.
        let (mut diagnosis, suspects) = (
            Diagnosis::new(board.part),
            board.lead.witness.behind(at.signal) | [at.signal.shape_rule()].into_iter().collect(),
        );
        let near = diagnosis.add(experiment(board, NEAR, NEAR, suspects));
        let far =
            diagnosis.add(experiment(board, BEHIND / 2, NEAR.max(frame_length(chip)), suspects));
        diagnosis.solve_one(near);
        let cause = diagnosis.attribution(far, Output::Pin(at.signal), at.rule);
        Self { cause: Some(cause), rule: cause.rule, ..at }
    }
}
