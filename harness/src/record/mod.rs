//! Scripts to vectors, with the reference model supplying the values and the labels.

mod diagram;
mod marks;

use crtc_reference_model::{Part, Rule, RuleSet};
use crtc_spec_vectors::{Script, Step, Vector};

pub use diagram::{lay_out, lay_out_again};
pub use marks::marked;

use crate::evidence::Baseline;
use crate::judge::Survey;
use crate::script::Case;
use crate::trace::{Mismatch, checks_something};
use crate::verdict::{Failure, Symptom};
use crate::word::EVERY_PIN;

/// Clocks shown before the one that is wrong.
const LEAD_UP: usize = 23;

/// A vector that checks the failing read, or the failing signal over the clocks that lead up to it.
pub fn record_failure(failure: &Failure, baseline: &Baseline) -> Vector {
    let Failure { part, script, .. } = failure;
    let mut expected = failure.expected.clone();
    let (last_clock, pins, read) = match failure.symptom {
        Symptom::Wrong(Mismatch::Pin { clock, signal }, _) => (clock, signal.mask(), None),
        Symptom::Wrong(Mismatch::Read { index, .. }, _) => (0, 0, Some(index)),
        Symptom::Crash(_) => {
            (expected.words.len().saturating_sub(1), EVERY_PIN, expected.reads.len().checked_sub(1))
        }
    };
    let shown = last_clock.saturating_sub(LEAD_UP)..=last_clock;
    for (clock, mask) in expected.masks.iter_mut().enumerate() {
        *mask &= if shown.contains(&clock) { pins } else { 0 };
    }
    for (_, reading) in
        expected.reads.iter_mut().enumerate().filter(|(index, _)| Some(*index) != read)
    {
        reading.mask = 0;
    }
    let mut script = script.clone();
    if !checks_something(&expected) {
        // A crash needs no expectation to replay, but the format asks for one.
        script.steps.push(Step::Clocks(1));
        expected = Baseline::fresh(*part, &script).trace(&script).expected();
        expected.masks.fill(EVERY_PIN);
        expected.masks.iter_mut().rev().skip(1).for_each(|mask| *mask = 0);
    }
    let behind = baseline.rules_behind(&script, &expected);
    let mut vector = whole_screen(failure, baseline)
        .unwrap_or_else(|| Vector::recorded(*part, behind.weakest(*part), &script, &expected));
    vector.rules =
        failure.rule().or(behind.iter().next()).or(Rule::all().next()).into_iter().collect();
    vector.about = match &failure.symptom {
        Symptom::Wrong(..) => failure.rule().map_or("A mismatch.", Rule::statement).into(),
        Symptom::Crash(crash) => {
            format!("Found by fuzzing: {}", crash.message.lines().next().unwrap_or_default())
        }
    };
    vector
}

/// With no frame lock, a few clocks of a still screen may fit at some other place. All of it fits nowhere.
fn whole_screen(failure: &Failure, baseline: &Baseline) -> Option<Vector> {
    (failure.lock_lost && failure.script.events().next().is_none()).then_some(())?;
    let script = Script::new(failure.script.registers, [Step::Clocks(baseline.cycle as u32)]);
    let pins = failure.expected.masks.iter().fold(0, |all, mask| all | mask);
    record_case(&Case { part: failure.part, script }, pins)
}

/// A vector that checks all that is settled of these `pins` in a case, if anything is.
pub fn record_case(case: &Case, pins: u32) -> Option<Vector> {
    let Case { part, script } = case;
    let part: Part = *part;
    let survey = Survey::of(part, script, EVERY_PIN, RuleSet::assumed_for(part));
    let mut expected = survey.trace.expected();
    // Without half clocks the vector has format 1, which every runner reads.
    expected.masks.fill(EVERY_PIN & pins);
    survey.assumed.remove_from(&mut expected);
    survey.start_up.remove_from(&mut expected);
    if !checks_something(&expected) {
        return None;
    }
    let behind = survey.baseline.rules_behind(script, &expected);
    let mut vector = Vector::recorded(part, behind.weakest(part), script, &expected);
    vector.rules = behind.iter().collect();
    vector.about = "A generated case, with assumed behaviour left unchecked.".into();
    Some(vector)
}
