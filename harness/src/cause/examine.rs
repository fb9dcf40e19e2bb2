//! Runs vectors on a foreign core, and finds the causes of what fails.

use std::collections::HashMap;

use anyhow::Result;
use crtc_reference_model::{Part, RuleSet};
use crtc_spec_vectors::{Script, Vector};

use super::impact::{keep_to_the_picture, screens, tricks};
use super::{Attribution, Cause, Diagnosis, Impact, Level, Use, Works};
use crate::trace::{Output, checks_something};
use crate::verdict::{Failure, Judge, Outcome, Subject, Verdict, grade_on, named_by};

/// All that a run has found, on one part or several.
#[derive(Default)]
pub struct Examination {
    /// Each vector and pin on each part.
    pub verdicts: Vec<Verdict>,
    /// The causes that took more than the failure itself to find, by part and id.
    pub causes: HashMap<(Part, String), Attribution>,
    /// The screens and tricks that were tried.
    pub uses: Vec<Use>,
    /// The core seems to take its writes between lines, and was not allowed to.
    pub works_by_lines: bool,
}

impl From<Vec<Verdict>> for Examination {
    fn from(verdicts: Vec<Verdict>) -> Self {
        Self { verdicts, ..Self::default() }
    }
}

impl Examination {
    /// Adds what was found on another part.
    pub fn extend(&mut self, other: Self) {
        self.verdicts.extend(other.verdicts);
        self.causes.extend(other.causes);
        self.uses.extend(other.uses);
        self.works_by_lines |= other.works_by_lines;
    }

    /// The cause of a verdict, if anything went wrong in it.
    pub fn attribution(&self, verdict: &Verdict) -> Option<Attribution> {
        let alone = Attribution::of(verdict.failure()?);
        Some(match verdict.subject {
            Subject::Offset(signal, _) => Attribution { cause: Cause::Offset(signal), ..alone },
            Subject::Polarity(signal) => Attribution { cause: Cause::Inverted(signal), ..alone },
            Subject::Vector { .. } => {
                self.causes.get(&(verdict.part, verdict.id.clone())).copied().unwrap_or(alone)
            }
        })
    }

    /// What a cause breaks on `part`. If no screens were tried, that is all that needs its rule.
    pub fn impact(&self, attribution: Attribution, part: Part) -> Impact {
        let Attribution { cause, rule, .. } = attribution;
        let tried: Vec<_> = self.uses.iter().filter(|tried| tried.part == part).collect();
        if tried.is_empty() {
            return rule.map(|rule| Impact::of_rule(rule, part)).unwrap_or_default();
        }
        let breaks = |tried: &&Use| match &tried.works {
            // A trick stops at its first fault, but needs the rules of the others too.
            Works::No(causes, rules) => {
                causes.contains(&cause)
                    || matches!(cause, Cause::Rule(rule) if rules.contains(rule) && tried.level == Level::Tricks)
            }
            _ => false,
        };
        tried.into_iter().filter(breaks).map(|tried| (tried.level, tried.name)).collect()
    }
}

/// A result whose causes are still to be found.
struct Pending {
    /// Its cases in the diagnosis.
    cases: Vec<usize>,
    /// The causes that need none.
    causes: Vec<Cause>,
    tested: bool,
}

struct Examiner<'a, 'b> {
    judge: &'a mut Judge<'b>,
    diagnosis: Diagnosis,
}

impl Examiner<'_, '_> {
    fn vector(&mut self, vector: &Vector) -> Result<Option<(Verdict, Vec<usize>)>> {
        let part = self.judge.core.part;
        let Some(grade) = grade_on(vector, part) else { return Ok(None) };
        let (outcome, trial) = self.judge.judge(vector, grade)?;
        let failed = match &outcome {
            Outcome::Failed(failure) => failure.mismatch().map(|mismatch| mismatch.output()),
            _ => None,
        };
        let cases =
            trial.map(|trial| self.diagnosis.add(trial, failed.as_slice(), named_by(vector, part)));
        Ok(Some((Verdict::new(vector, part, grade, None, outcome), cases.unwrap_or_default())))
    }

    fn screen(&mut self, script: Script) -> Result<Pending> {
        let (part, pins) = (self.judge.core.part, self.judge.core.signals.word_mask());
        Ok(match self.judge.try_script(&script, pins) {
            Ok(mut trial) => {
                keep_to_the_picture(&script, &mut trial.counted);
                let (tested, outputs) =
                    (checks_something(&trial.counted), Vec::from_iter(Output::all()));
                Pending {
                    cases: self.diagnosis.add(trial, &outputs, RuleSet::default()),
                    causes: Vec::new(),
                    tested,
                }
            }
            Err(crash) => {
                let failure =
                    Failure::of_crash(part, script, Default::default(), crash.survivable()?);
                Pending { cases: Vec::new(), causes: vec![Cause::of(&failure)], tested: true }
            }
        })
    }

    fn works(&self, Pending { cases, mut causes, tested }: Pending) -> Works {
        let found = cases.iter().filter_map(|&case| self.diagnosis.attribution(case));
        causes.extend(found.map(|attribution| attribution.cause));
        let rules = cases
            .iter()
            .fold(RuleSet::default(), |all, &case| all | self.diagnosis.special_rules(case));
        match (causes.is_empty(), tested) {
            (false, _) => Works::No(causes, rules),
            (true, true) => Works::Yes,
            (true, false) => Works::Untested,
        }
    }
}

/// Checks the core's pins, and runs each of `vectors` that is for its part, calling `step` after
/// each. With `uses`, it also tries that part's screens and tricks.
pub fn examine(
    judge: &mut Judge,
    vectors: &[&Vector],
    uses: bool,
    mut step: impl FnMut(),
) -> Result<(Examination, Diagnosis)> {
    let (part, mut found) = (judge.core.part, Examination::default());
    let mut examiner = Examiner { judge, diagnosis: Diagnosis::new(part) };
    if vectors.iter().all(|vector| grade_on(vector, part).is_none()) {
        return Ok((found, examiner.diagnosis));
    }
    found.verdicts = examiner.judge.calibrate()?;
    let miswired = found.verdicts.iter().filter(|verdict| verdict.is_bad());
    let miswired: Vec<_> = miswired.filter_map(|pin| Some(found.attribution(pin)?.cause)).collect();
    let mut judged = Vec::new();
    for vector in vectors {
        judged.extend(examiner.vector(vector)?);
        step();
    }

    let mut tried = Vec::new();
    for (name, script) in if uses { screens(part) } else { Vec::new() } {
        let mut pending = examiner.screen(script)?;
        pending.causes.extend(&miswired);
        tried.push((Level::Screens, name, pending));
    }
    for (name, vector) in tricks(part).filter(|_| uses) {
        let done =
            judged.iter().find(|(verdict, _)| verdict.id == vector.id && verdict.file().is_none());
        let result = if done.is_some() { done.cloned() } else { examiner.vector(vector)? };
        let Some((verdict, cases)) = result else { continue };
        let causes = match &verdict.outcome {
            Outcome::Failed(failure) if cases.is_empty() => vec![Cause::of(failure)],
            _ => Vec::new(),
        };
        let tested = matches!(verdict.outcome, Outcome::Passed | Outcome::Agreed);
        tried.push((Level::Tricks, name, Pending { cases, causes, tested }));
    }

    examiner.diagnosis.solve(examiner.judge)?;
    let used = |(level, name, pending)| Use { part, level, name, works: examiner.works(pending) };
    found.uses = tried.into_iter().map(used).collect();
    let Examiner { judge, diagnosis } = examiner;
    found.works_by_lines = !judge.tolerance.per_line
        && judged.iter().any(|(_, cases)| !cases.is_empty())
        && diagnosis.works_by_lines();
    for (verdict, cases) in judged {
        let attribution = cases.first().and_then(|&case| diagnosis.attribution(case));
        found.causes.extend(attribution.map(|cause| ((part, verdict.id.clone()), cause)));
        found.verdicts.push(verdict);
    }
    Ok((found, diagnosis))
}
