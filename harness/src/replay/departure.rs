//! One place where the pins are not the model's, with all that an author needs to know of it.

use std::ops::Range;

use crtc_reference_model::{Part, Rule, RuleSet, Signal};
use crtc_spec_vectors::{Script, Step};

use super::miswiring::Miswiring;
use super::scan::Cell;
use super::window::Window;
use crate::cause::rule_at;
use crate::evidence::{Baseline, Blame};
use crate::log::Write;
use crate::observation::Placing;
use crate::trace::{Mismatch, Trace};
use crate::verdict::{Failure, Symptom, Trial};
use crate::word::signals_in;

/// Clocks kept before and after it: a line, and a diff's width.
const BEFORE: u64 = 260;
const AFTER: u64 = 64;
const MOST_WRITES: usize = 6;
/// A rule that the pins have kept before is blamed only if it acted this recently.
const RECENT: u64 = 256;

/// The registers on the log's first clock, and that clock counted from a frame's first.
pub type Start = Option<([u8; 20], usize)>;

/// A write, and what it replaced.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub write: Write,
    pub was: u8,
}

/// How far the counters of a departure can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Footing {
    /// The phase has held.
    Sure,
    /// No phase holds for long, but the pins bear this one out up to here.
    Likely,
    /// No phase was found, so the counters mean nothing and there is no rule.
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Departure {
    pub cell: Cell,
    pub signal: Signal,
    /// The rule that best explains it, and all that might.
    pub rule: Option<Rule>,
    pub rules: RuleSet,
    pub registers: [u8; 20],
    /// The last few before it.
    pub writes: Vec<Change>,
    /// The pins round it.
    pub excerpt: Failure,
    /// Scripts that lead to it from the starts of frames, the shortest first.
    pub scripts: Vec<Script>,
    pub footing: Footing,
    /// The pins that are stuck or inverted, if that is all that is wrong.
    pub miswiring: Option<Miswiring>,
}

/// The log's writes up to `end`, as scripts that start where one of the chip's frames did, at or
/// before `latest`. Each comes with the log's clock for its first, which may be before the log's.
pub fn scripts(window: &Window, start: Start, latest: u64, end: u64) -> Vec<(i64, Script)> {
    let (mut frames, mut place) = (Vec::new(), None);
    window.revisit(window.earliest()..latest, |cell, scan| {
        let is_new = place.replace(cell.place.frame).is_some_and(|was| was != cell.place.frame);
        if let Some((_, _, on_screen)) = frames.last_mut().filter(|_| is_new) {
            *on_screen = true;
        }
        if scan.chip().position().starts_frame {
            frames.push((scan.clock as i64, scan.registers(), false));
        }
    });
    // The latest few, ever fewer of the earlier ones, and those that start the screen.
    let kept =
        frames.into_iter().rev().enumerate().filter_map(|(back, (clock, registers, on_screen))| {
            (back < 3 || (back.is_power_of_two() && back <= 64) || on_screen)
                .then_some((clock, registers))
        });
    let first = start
        .filter(|_| window.start == 0)
        .map(|(registers, offset)| (-(offset as i64), registers));
    let script = |(first, registers): (i64, [u8; 20])| {
        let (mut steps, mut now) = (Vec::new(), first);
        for timed in window.writes_in(first.max(0) as u64..end) {
            let wait = timed.due as i64 - std::mem::replace(&mut now, timed.due as i64);
            let Write { register, value, .. } = timed.write;
            steps.extend([Step::Clocks(wait as u32), Step::Write(register, value)]);
        }
        steps.push(Step::Clocks((end as i64 - now) as u32));
        (first, Script::new(registers, steps))
    };
    kept.chain(first).map(script).collect()
}

fn changes_before(window: &Window, clock: u64) -> Vec<Change> {
    let writes = window.writes_in(window.earliest()..clock + 1);
    let mut values: [u8; 32] = {
        let first = window.scan_at(window.earliest());
        std::array::from_fn(|number| first.witness().written(number as u8))
    };
    let change = |timed: &super::scan::Timed| {
        let Write { register, value, .. } = timed.write;
        let was = std::mem::replace(&mut values[usize::from(register % 32)], value);
        (was != value).then_some(Change { write: timed.write, was })
    };
    let mut changes: Vec<_> = writes.iter().filter_map(change).collect();
    changes.split_off(changes.len().saturating_sub(MOST_WRITES))
}

/// These clocks, as if they were a script's.
fn trial(window: &Window, part: Part, registers: [u8; 20], clocks: Range<u64>) -> Trial {
    let span = window.span(clocks);
    let script = Script::new(registers, [Step::Clocks(span.len() as u32)]);
    let trace = |words: &[u32]| Trace { words: words[span.clone()].to_vec(), reads: Vec::new() };
    let mut expected = trace(&window.ours).expected();
    expected.masks = window.masks[span.clone()].to_vec();
    Trial {
        part,
        baseline: Baseline::fresh(part, &script),
        script,
        shown: expected.clone(),
        counted: expected,
        trace: trace(&window.theirs),
        placing: Placing::Found,
    }
}

impl Departure {
    /// That of the lowest of these `bits` on `clock`. The blame falls on a `named` rule if it can.
    pub fn at(
        window: &Window,
        part: Part,
        start: Start,
        clock: u64,
        bits: u32,
        named: RuleSet,
    ) -> Self {
        let signal = signals_in(bits).next().unwrap_or(Signal::Ma);
        let mut scan = window.scan_at(clock);
        let cell = scan.step(&window.writes);
        let (witness, registers, rules) = (scan.witness(), scan.registers(), scan.behind(signal));
        let (frame, line, counters) = (0, cell.place.line, cell.counters);
        let mut blame = Blame { rules, nearest: None, frame, line, counters, registers };
        let first = clock.saturating_sub(BEFORE).max(window.start);
        let trial = trial(window, part, registers, first..clock + AFTER);
        let index = (clock - first) as usize;

        let suspects = |test: &dyn Fn(Rule) -> bool| -> RuleSet {
            // The rules of the registers themselves stand behind nearly every write.
            let is_special = |rule: Rule| !rule.is_basic() && rule.topic() != "register";
            rules.iter().filter(|&rule| is_special(rule) && test(rule)).collect()
        };
        let circles = [
            suspects(&|rule| named.contains(rule)),
            rules & named,
            suspects(&|rule| !scan.shown.contains(rule)),
            suspects(&|rule| witness.clocks_since(rule) < RECENT),
        ];
        let nearest =
            circles.into_iter().find_map(|rules| witness.nearest(rules, RuleSet::default()));
        let everyday = rule_at(&trial, index, signal, &blame);
        // If DE comes back on time, the frame before was as long as it should be.
        let de = |clock: u64| {
            Signal::De.of(window.theirs[window.at(clock)] & window.masks[window.at(clock)])
        };
        let line_before = clock.checked_sub(u64::from(registers[0]) + 1).filter(|&at| at >= first);
        let restarts = everyday == Rule::START_ADDRESS
            && named.is_empty()
            && window.wrong(clock, cell.word) & !Signal::Ma.mask() == 0
            && line_before.is_some_and(|before| de(before) < de(clock));
        let rule =
            nearest.filter(|&rule| !restarts || rule != Rule::ADJUST_LINES).unwrap_or(everyday);
        blame.nearest = rule.grade(part).map(|_| rule);

        let Trial { script, counted: expected, trace: actual, .. } = trial;
        let (rule, mismatch) = (blame.nearest, Mismatch::Pin { clock: index, signal });
        let symptom = Symptom::Wrong(mismatch, blame);
        let (only_exactly, origin_lost) = (false, false);
        let scripts = scripts(window, start, clock, window.end.min(clock + AFTER));
        let rules = witness.behind(signal);
        Self {
            cell,
            signal,
            rule,
            rules,
            registers,
            writes: changes_before(window, clock),
            excerpt: Failure { part, script, expected, actual, symptom, only_exactly, origin_lost },
            scripts: scripts.into_iter().map(|(_, script)| script).collect(),
            footing: Footing::Sure,
            miswiring: None,
        }
    }
}
