//! Runs vectors on a model or on a foreign core, and says what came of each.

use std::panic::{AssertUnwindSafe, catch_unwind};

use anyhow::Result;
use crtc_reference_model::{Grade, Part, Signal};
use crtc_spec_vectors::{Step, Vector};

use crate::device::{Device, Fault};
use crate::evidence::{Grounds, Origin};
use crate::failure::{Failure, named_by, panic_message};
use crate::foreign::{Core, Placing};
use crate::trace::Trace;

/// The topic of the verdicts that are about a pin, and not a vector.
pub const PIN_OFFSET: &str = "pin-offset";

/// What came of one vector.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// It met all that counts.
    Passed,
    /// It did not.
    Failed(Box<Failure>),
    /// It does what we assume.
    Agreed,
    /// It differs only where we assume.
    Advice(Box<Failure>),
    /// The vector could not be run in full, for this reason.
    NotTested(String),
}

/// One vector on one part of one device.
#[derive(Clone, Debug)]
pub struct Verdict {
    /// The vector's id.
    pub id: String,
    /// The vector's file, unless it is built in.
    pub file: Option<String>,
    /// The topic of its main rule.
    pub topic: &'static str,
    /// The part.
    pub part: Part,
    /// The model's name, or `None` for a foreign core.
    pub model: Option<&'static str>,
    /// The vector's grade on that part.
    pub grade: Grade,
    /// What came of it.
    pub outcome: Outcome,
    /// The rules behind the expectations that a foreign core met.
    pub upheld: Grounds,
    /// Set if this is no vector, but a pin that is late by so many clocks.
    pub offset: Option<(Signal, i64)>,
    /// It is on the list of known failures.
    pub known: bool,
}

impl Verdict {
    /// The outcome of `vector` on `part`.
    pub fn new(
        vector: &Vector,
        part: Part,
        grade: Grade,
        model: Option<&'static str>,
        outcome: Outcome,
    ) -> Self {
        let topic = vector.rules.first().map_or("", |rule| rule.topic());
        let (id, file) = (vector.id.clone(), vector.file.clone());
        Self {
            id,
            file,
            topic,
            part,
            model,
            grade,
            outcome,
            upheld: Grounds::default(),
            offset: None,
            known: false,
        }
    }

    /// Whether a report lists it. A pin that is in step matters only if it was known not to be.
    pub fn is_reported(&self) -> bool {
        self.topic != PIN_OFFSET || self.offset.is_some() || self.known
    }

    /// Whether it makes the run fail: a new failure, or a known one that now passes.
    pub fn is_bad(&self) -> bool {
        match self.outcome {
            Outcome::Failed(_) => !self.known,
            Outcome::Passed => self.known,
            _ => false,
        }
    }
}

/// The vector's grade on `part`, if it runs there. A board also takes those of its chip's vectors
/// that need none of the chip's own inputs.
pub fn grade_on(vector: &Vector, part: Part) -> Option<Grade> {
    vector.grade(part).or_else(|| {
        let wired = |step: &Step| match step {
            Step::Read(read) => !read.name().contains("status"),
            _ => !matches!(step, Step::LightPen(_) | Step::Reset(_)),
        };
        vector.grade(part.chip()).filter(|_| vector.script().steps.iter().all(wired))
    })
}

/// Holds a device to every expectation of `vector`, from power-on.
pub fn judge_exactly(device: &mut dyn Device, vector: &Vector, part: Part) -> Outcome {
    let (script, expected) = (vector.script(), vector.expected());
    let trace = catch_unwind(AssertUnwindSafe(|| Trace::of(device, part, &script)));
    let failure = match (trace, device.take_fault()) {
        (Err(panic), _) => Some(Failure::of_fault(part, script, expected, panic_message(&*panic))),
        (_, Some(Fault::Failed(why) | Fault::Unusable(why))) => {
            Some(Failure::of_fault(part, script, expected, why))
        }
        (Ok(trace), None) => {
            let named = named_by(vector, part);
            Failure::find(part, &Origin::fresh(part, &script), &script, &expected, &trace, named)
        }
    };
    failure.map_or(Outcome::Passed, |failure| Outcome::Failed(failure.into()))
}

/// A verdict for each pin of `core` that is in step with the rest, or offset from them.
pub fn judge_offsets(core: &mut Core) -> Result<Vec<Verdict>> {
    let part = core.part();
    let verdict = |(signal, placing): (Signal, Placing)| {
        let (rule, outcome, offset) = match placing {
            Placing::InStep => (None, Outcome::Passed, None),
            Placing::Offset(clocks, failure) => {
                (failure.rule(), Outcome::Failed(failure), Some((signal, clocks)))
            }
        };
        Verdict {
            id: format!("{PIN_OFFSET}/{}", signal.name()),
            file: None,
            topic: PIN_OFFSET,
            part,
            model: None,
            grade: rule.and_then(|rule| rule.grade(part)).unwrap_or(Grade::Datasheet),
            outcome,
            upheld: Grounds::default(),
            offset,
            known: false,
        }
    };
    Ok(core.calibrate()?.into_iter().map(verdict).collect())
}

/// Runs on `core` each of `vectors` that is for `part`, calling `step` after each.
pub fn judge_core(
    core: &mut Core,
    part: Part,
    vectors: &[&Vector],
    mut step: impl FnMut(),
) -> Result<Vec<Verdict>> {
    let mut verdicts = Vec::new();
    for vector in vectors {
        let Some(grade) = grade_on(vector, part) else { continue };
        if verdicts.is_empty() {
            verdicts = judge_offsets(core)?;
        }
        let (outcome, upheld) = core.judge(vector, grade)?;
        verdicts.push(Verdict { upheld, ..Verdict::new(vector, part, grade, None, outcome) });
        step();
    }
    Ok(verdicts)
}
