//! Decides which of a script's expectations count against a core, and whether it met them.

use anyhow::{Result, bail};
use crtc_reference_model::{Access, Grade, Rule, RuleSet, Signal};
use crtc_spec_vectors::{Expected, Read, Script, Step, Vector};

use super::Core;
use super::needs::keep_to;
use crate::device::Fault;
use crate::evidence::{Doubt, Grounds, Sample, Survey};
use crate::failure::{Failure, named_by};
use crate::trace::{Trace, checks_something};
use crate::verdict::Outcome;

/// A script that has been run on a core.
pub(super) struct Trial {
    /// All that the core could fairly be asked to show, assumed behaviour included.
    pub shown: Expected,
    /// The part of that which can fail it.
    pub counted: Expected,
    pub trace: Trace,
    /// Its pins did not show where its frame starts, so the steps could not be placed.
    pub unplaced: bool,
}

impl Core<'_> {
    /// Surveys `script`, doubting its timing unless the core is held to the very clock.
    pub(super) fn survey(&self, script: &Script, pins: u32) -> Survey {
        let survey = Survey::of(self.part, script, pins);
        if self.tolerance.exact { survey } else { survey.with_timing(script) }
    }

    /// Narrows `expected` to what does not rest on the core's start or on its timing.
    pub(super) fn fair(&self, survey: &Survey, mut expected: Expected) -> Expected {
        survey.start_up.remove_from(&mut expected);
        survey.timing.remove_from(&mut expected);
        expected
    }

    pub(super) fn counted(&self, survey: &Survey, mut fair: Expected) -> Expected {
        if !self.tolerance.strict {
            survey.assumed.remove_from(&mut fair);
        }
        fair
    }

    /// Runs a script whose expectations are already fair. `pins` are those that were surveyed.
    pub(super) fn try_script(
        &mut self,
        survey: &Survey,
        script: &Script,
        mut shown: Expected,
        pins: u32,
    ) -> Result<Trial, Fault> {
        let observed = self.observe(&survey.origin, script, pins)?;
        let unplaced = !observed.placed && script.events().next().is_some();
        if unplaced {
            rests_on_placing(survey, script).remove_from(&mut shown);
        }
        if !observed.blink_known && script.events().next().is_some() {
            shown.masks.iter_mut().for_each(|mask| *mask &= !Signal::Cursor.mask());
        }
        let mut trace = observed.trace;
        if !self.tolerance.strict {
            allow_for_floating_bus(script, &shown, &mut trace);
        }
        Ok(Trial { counted: self.counted(survey, shown.clone()), shown, trace, unplaced })
    }

    /// The pins to find the origin by. A blink makes the cycle 32 frames long, so the cursor is
    /// among them only if it is checked.
    pub(super) fn pins_to_watch(&self, expected: &Expected) -> u32 {
        let cursor = Signal::Cursor.mask();
        let checks_cursor = expected.masks.iter().any(|mask| mask & cursor != 0);
        self.signals.word_mask() & if checks_cursor { u32::MAX } else { !cursor }
    }

    /// Runs a vector. Also returns the rules behind what it was held to.
    pub fn judge(&mut self, vector: &Vector, grade: Grade) -> Result<(Outcome, Grounds)> {
        let (part, script, mut expected) = (self.part, vector.script(), vector.expected());
        let lacking = keep_to(part, self.signals, &script, &mut expected);
        let not_tested = |why: &str| Ok((Outcome::NotTested(why.into()), Grounds::default()));
        let lacks = format!("needs {}", lacking.names());
        if !checks_something(&expected) {
            return not_tested(&lacks);
        }
        let pins = self.pins_to_watch(&expected);
        let survey = self.survey(&script, pins);
        let fair = self.fair(&survey, expected.clone());
        let trial = match self.try_script(&survey, &script, fair, pins) {
            Ok(trial) => trial,
            Err(Fault::Unusable(why)) => bail!("{why}"),
            Err(Fault::Failed(why)) => {
                let failure = Failure::of_fault(part, script, expected, why);
                return Ok((Outcome::Failed(failure.into()), Grounds::default()));
            }
        };

        let named = named_by(vector, part);
        let find =
            |expected| Failure::find(part, &survey.origin, &script, expected, &trial.trace, named);
        let advisory = grade == Grade::Assumed && !self.tolerance.strict;
        if !advisory && let Some(mut failure) = find(&trial.counted) {
            failure.only_timing = self.tolerance.exact && {
                let untimed = self.fair(&survey.with_timing(&script), trial.counted);
                trial.trace.first_mismatch(&script, &untimed).is_none()
            };
            return Ok((Outcome::Failed(failure.into()), Grounds::default()));
        }
        if let Some(failure) = find(&trial.shown) {
            return Ok((Outcome::Advice(failure.into()), Grounds::default()));
        }
        let behind = |expected| survey.origin.rules_behind(&script, expected);
        let held_to = if advisory {
            Grounds::default()
        } else {
            survey.origin.grounds(&script, &trial.counted)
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
            not_tested("needs pins that show where the frame starts")
        } else if self.tolerance.exact {
            not_tested("needs a chip fresh from power-on")
        } else {
            not_tested("needs --exact")
        }
    }
}

/// What would differ if the steps fell somewhere else in the frame: any pin after a step that is
/// not a read, and any read that is a view of the scan.
fn rests_on_placing(survey: &Survey, script: &Script) -> Doubt {
    let disturbs =
        |(_, step): &(u64, Step)| !matches!(step, Step::Read(Read::Direct(Access::Status)));
    let first = script.events().find(disturbs).map_or(u64::MAX, |(clock, _)| clock);
    let scan = Rule::named("line.length");
    let mut doubt = Doubt::none(&survey.trace);
    survey.origin.watch_script(script, |witness, sample| match sample {
        Sample::Word(clock, _) if clock as u64 >= first => doubt.pins[clock] = u32::MAX,
        Sample::Read(index, _)
            if scan.is_some_and(|scan| witness.behind_read(u16::MAX).contains(scan)) =>
        {
            doubt.reads[index] = u16::MAX;
        }
        _ => {}
    });
    doubt
}

/// A machine's undriven bus reads as 00, 7F or FF, and a core may well return that for it.
fn allow_for_floating_bus(script: &Script, expected: &Expected, trace: &mut Trace) {
    for (((_, read), wanted), actual) in script.reads().zip(&expected.reads).zip(&mut trace.reads) {
        let on_bus = !matches!(read, Read::Direct(Access::Phi2 | Access::Mode | Access::Colour));
        if on_bus
            && matches!(
                (wanted.value, *actual),
                (None, Some(0x00 | 0x7F | 0xFF)) | (Some(0xFF), None)
            )
        {
            *actual = wanted.value;
        }
    }
}
