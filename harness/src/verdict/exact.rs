//! Holds a device to every expectation of a vector, from power-on. This is for our own models.

use crtc_reference_model::Part;
use crtc_spec_vectors::Vector;

use super::failure::named_by;
use super::{Failure, Outcome, Verdict, grade_on};
use crate::device::{Device, Model};
use crate::evidence::Baseline;
use crate::observation::guarded;
use crate::trace::Trace;

/// What comes of `vector` on `device`.
pub fn judge_exactly(device: &mut dyn Device, vector: &Vector, part: Part) -> Outcome {
    let (script, expected) = (vector.script(), vector.expected());
    let failure = match guarded(device, |device| Trace::of(device, part, &script)) {
        Err(crash) => Some(Failure::of_crash(part, script, expected, crash)),
        Ok(trace) => {
            let (baseline, named) = (Baseline::fresh(part, &script), named_by(vector, part));
            Failure::find(part, &baseline, &script, &expected, &trace, named)
        }
    };
    failure.map_or(Outcome::Passed, |failure| Outcome::Failed(failure.into()))
}

/// A verdict for each of `models`, or none if the vector is not for `part`.
pub fn judge_models(models: &[Model], vector: &Vector, part: Part) -> Vec<Verdict> {
    let Some(grade) = grade_on(vector, part) else { return Vec::new() };
    let verdict = |&model: &Model| {
        let outcome = judge_exactly(&mut *model.device(), vector, part);
        Verdict::new(vector, part, grade, Some(model), outcome)
    };
    models.iter().map(verdict).collect()
}
