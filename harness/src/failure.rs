//! One script that went wrong on one part: where, and against which rule.

use std::any::Any;

use crtc_reference_model::{Part, Rule, RuleSet, Signal};
use crtc_spec_vectors::{Expected, Script, Vector};

use crate::evidence::{Blame, Origin};
use crate::trace::{Edge, Mismatch, Trace};

/// What went wrong.
#[derive(Clone, Debug)]
pub enum Symptom {
    /// A pin or a read.
    Wrong(Mismatch, Blame),
    /// A crash, a hang or a panic, with all that is known of it.
    Fault(String),
}

/// A script that went wrong.
#[derive(Clone, Debug)]
pub struct Failure {
    /// The part that the device stood for.
    pub part: Part,
    /// What was done to it.
    pub script: Script,
    /// What was checked.
    pub expected: Expected,
    /// What it did. Empty after a fault.
    pub actual: Trace,
    /// The first thing that was wrong.
    pub symptom: Symptom,
    /// It fails only because it was held to the very clock of each step.
    pub only_timing: bool,
}

/// What tells one finding from another.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    /// A kind of crash or hang.
    Fault(String),
    /// One pin is early or late against the others.
    Offset(Signal),
    /// A broken rule.
    Rule(Rule),
    /// A wrong value that no rule speaks of.
    Unknown(String),
}

impl Failure {
    /// The first way in which `actual` is not what was expected, if there is one. The blame falls
    /// on one of the `named` rules if it can.
    pub fn find(
        part: Part,
        origin: &Origin,
        script: &Script,
        expected: &Expected,
        actual: &Trace,
        named: RuleSet,
    ) -> Option<Self> {
        let mismatch = actual.first_mismatch(script, expected)?;
        let symptom = Symptom::Wrong(mismatch, origin.blame(script, mismatch, named));
        Some(Self {
            part,
            script: script.clone(),
            expected: expected.clone(),
            actual: actual.clone(),
            symptom,
            only_timing: false,
        })
    }

    /// A script that the device did not survive.
    pub fn of_fault(part: Part, script: Script, expected: Expected, why: String) -> Self {
        let (actual, symptom) = (Trace::default(), Symptom::Fault(why));
        Self { part, script, expected, actual, symptom, only_timing: false }
    }

    /// What the reference model knows of the place, unless this was a fault.
    pub fn blame(&self) -> Option<&Blame> {
        match &self.symptom {
            Symptom::Wrong(_, blame) => Some(blame),
            Symptom::Fault(_) => None,
        }
    }

    /// The first thing that was wrong, unless this was a fault.
    pub fn mismatch(&self) -> Option<Mismatch> {
        match self.symptom {
            Symptom::Wrong(mismatch, _) => Some(mismatch),
            Symptom::Fault(_) => None,
        }
    }

    /// The edge that did not come, if that is what was wrong.
    pub fn missed_edge(&self) -> Option<Edge> {
        let Mismatch::Pin { clock, signal } = self.mismatch()? else { return None };
        Edge::expected(&self.expected, clock, signal)
    }

    /// The rule that best explains it.
    pub fn rule(&self) -> Option<Rule> {
        self.blame()?.nearest
    }

    /// Its cause, judged from this failure alone.
    pub fn cause(&self) -> Cause {
        match &self.symptom {
            Symptom::Wrong(mismatch, blame) => {
                blame.nearest.map_or_else(|| Cause::Unknown(mismatch.subject()), Cause::Rule)
            }
            Symptom::Fault(why) => {
                // The rest names the request and the values, which vary with the script.
                let kind = why.lines().next().unwrap_or_default().split(": no answer").next();
                Cause::Fault(kind.unwrap_or_default().replace(|c: char| c.is_ascii_digit(), ""))
            }
        }
    }

    /// The other chips that would have done, in all that was checked, what the device did.
    pub fn lookalikes(&self) -> Vec<Part> {
        if self.blame().is_none() {
            return Vec::new();
        }
        let mut as_seen = self.expected.clone();
        as_seen.words.clone_from(&self.actual.words);
        as_seen
            .reads
            .iter_mut()
            .zip(&self.actual.reads)
            .for_each(|(read, &seen)| read.value = seen);
        let alike = |&other: &Part| {
            let trace = Origin::steady(other, &self.script, false).trace(&self.script);
            trace.first_mismatch(&self.script, &as_seen).is_none()
        };
        let others = Part::ALL
            .iter()
            .copied()
            .filter(|&other| other.chip() == other && other != self.part.chip());
        others.filter(alike).collect()
    }
}

/// The rules to blame first when `vector` fails: its main one, or all of them if that is basic.
pub fn named_by(vector: &Vector, part: Part) -> RuleSet {
    let mut rules =
        vector.rules.iter().copied().filter(|rule| rule.grade(part).is_some()).peekable();
    let count = if rules.peek().is_some_and(|main| main.is_basic()) { usize::MAX } else { 1 };
    rules.take(count).collect()
}

/// What a caught panic said.
pub fn panic_message(panic: &(dyn Any + Send)) -> String {
    let text = panic
        .downcast_ref::<String>()
        .map(String::as_str)
        .or(panic.downcast_ref::<&str>().copied());
    format!("the core panicked: {}", text.unwrap_or("no message"))
}
