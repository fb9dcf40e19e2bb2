//! What comes of a vector on a foreign core.

use anyhow::Result;
use crtc_reference_model::{Grade, RuleSet, Signal};
use crtc_spec_vectors::{Expected, Vector};

use super::failure::named_by;
use super::{Failure, Judge, Need, Outcome, Verdict, grade_on};
use crate::evidence::Grounds;
use crate::script::needs::keep_to;
use crate::trace::checks_something;

impl Judge<'_> {
    /// Checks the core's pins, and runs each of `vectors` that is for its part, calling `step` after each.
    pub fn judge_all(
        &mut self,
        vectors: &[&Vector],
        mut step: impl FnMut(),
    ) -> Result<Vec<Verdict>> {
        let (part, mut verdicts) = (self.core.part, Vec::new());
        for vector in vectors {
            let Some(grade) = grade_on(vector, part) else { continue };
            if verdicts.is_empty() {
                verdicts = self.calibrate()?;
            }
            let (outcome, upheld) = self.judge(vector, grade)?;
            verdicts.push(Verdict { upheld, ..Verdict::new(vector, part, grade, None, outcome) });
            step();
        }
        Ok(verdicts)
    }

    /// The pins to find the origin by. A blink makes the cycle 32 frames long, so the cursor is
    /// among them only if it is checked.
    fn pins_to_watch(&self, expected: &Expected) -> u32 {
        let cursor = Signal::Cursor.mask();
        let checks_cursor = expected.masks.iter().any(|mask| mask & cursor != 0);
        self.core.signals.word_mask() & if checks_cursor { u32::MAX } else { !cursor }
    }

    /// Runs a vector. Also returns the rules behind what it was held to.
    pub fn judge(&mut self, vector: &Vector, grade: Grade) -> Result<(Outcome, Grounds)> {
        let (part, script, mut expected) = (self.core.part, vector.script(), vector.expected());
        let lacking = keep_to(part, self.core.signals, &script, &mut expected);
        let not_tested = |need: Need| Ok((Outcome::NotTested(need), Grounds::default()));
        let lacks = Need::Signals(lacking);
        if !checks_something(&expected) {
            return not_tested(lacks);
        }
        let pins = self.pins_to_watch(&expected);
        let survey = self.survey(&script, pins);
        if survey.baseline.endless {
            return not_tested(Need::PowerOn);
        }
        let fair = self.fair(&survey, expected.clone());
        let trial = match self.try_script(&survey, &script, fair, pins) {
            Ok(trial) => trial,
            Err(crash) => {
                let failure = Failure::of_crash(part, script, expected, crash.survivable()?);
                return Ok((Outcome::Failed(failure.into()), Grounds::default()));
            }
        };

        let named = named_by(vector, part);
        let find = |expected| {
            Failure::find(part, &survey.baseline, &script, expected, &trial.trace, named)
        };
        let advisory = grade == Grade::Assumed && !self.tolerance.strict;
        if !advisory && let Some(mut failure) = find(&trial.counted) {
            failure.only_exactly = self.tolerance.exact && {
                let untimed = self.fair(&survey.with_moved_steps(&script), trial.counted);
                trial.trace.first_mismatch(&script, &untimed).is_none()
            };
            return Ok((Outcome::Failed(failure.into()), Grounds::default()));
        }
        if let Some(failure) = find(&trial.shown) {
            return Ok((Outcome::Advice(failure.into()), Grounds::default()));
        }
        let behind = |expected| survey.baseline.rules_behind(&script, expected);
        let held_to = if advisory {
            Grounds::default()
        } else {
            survey.baseline.grounds(&script, &trial.counted)
        };
        let claimed = behind(&expected);
        let main_rule = vector.rules.iter().find(|&&rule| claimed.contains(rule));
        let covers =
            |rules: RuleSet| main_rule.map_or(!rules.is_empty(), |&rule| rules.contains(rule));
        if !lacking.is_empty() {
            Ok((Outcome::NotTested(lacks), held_to))
        } else if covers(held_to.all()) {
            Ok((Outcome::Passed, held_to))
        } else if covers(behind(&trial.shown)) {
            Ok((Outcome::Agreed, held_to))
        } else if trial.unplaced {
            not_tested(Need::Origin)
        } else if self.tolerance.exact {
            not_tested(Need::PowerOn)
        } else {
            not_tested(Need::Exact)
        }
    }
}
