//! Runs vectors on a foreign core, and finds the causes of what fails.

use std::collections::HashMap;

use anyhow::Result;
use crtc_reference_model::{Defect, Part, RuleSet};
use crtc_spec_vectors::{Script, Vector};

use super::impact::keep_to_the_picture;
use super::{Attribution, Cause, Diagnosis, Experiment, Impact, Level, Scope, Use, Works};
use crate::device::Signals;
use crate::trace::checks_something;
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
    /// The signals that the core has on each part.
    pub signals: Vec<(Part, Signals)>,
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
        self.signals.extend(other.signals);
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
            return rule.map(|rule| Scope::of(part).impact(rule)).unwrap_or_default();
        }
        let is_alike = |other: &Cause| match (cause, *other) {
            (Cause::Unknown(one), Cause::Unknown(other)) => one & other != 0,
            _ => cause == *other,
        };
        let breaks =
            |tried: &&Use| matches!(&tried.works, Works::No(causes) if causes.iter().any(is_alike));
        tried.into_iter().filter(breaks).map(|tried| (tried.level, tried.name)).collect()
    }
}

/// A screen or a trick, before the causes are found.
struct Pending {
    /// Its case in the diagnosis, if it failed there.
    case: Option<usize>,
    /// The causes that need none.
    causes: Vec<Cause>,
    tested: bool,
}

struct Examiner<'a, 'b> {
    judge: &'a mut Judge<'b>,
    diagnosis: Diagnosis,
}

impl Examiner<'_, '_> {
    fn vector(&mut self, vector: &Vector) -> Result<Option<(Verdict, Option<usize>)>> {
        let (part, signals) = (self.judge.core.part, self.judge.core.signals);
        let Some(grade) = grade_on(vector, part).filter(|_| !self.judge.core.is_spent()) else {
            return Ok(None);
        };
        let (outcome, trial) = self.judge.judge(vector, grade)?;
        if self.judge.core.is_spent() {
            return Ok(None);
        }
        let named =
            vector.rules.first().copied().into_iter().collect::<RuleSet>() & named_by(vector, part);
        let case = trial.map(|trial| self.diagnosis.add(Experiment::of(&trial, signals, named)));
        let case = case.filter(|_| matches!(outcome, Outcome::Failed(_)));
        if let (Some(case), Outcome::Failed(failure)) = (case, &outcome) {
            failure.mismatch().inspect(|&mismatch| self.diagnosis.want(case, mismatch));
        }
        Ok(Some((Verdict::new(vector, part, grade, None, outcome), case)))
    }

    fn screen(&mut self, script: Script) -> Result<Pending> {
        let (part, signals) = (self.judge.core.part, self.judge.core.signals);
        Ok(match self.judge.try_script(&script, signals.word_mask()) {
            Ok(mut trial) => {
                keep_to_the_picture(&script, &mut trial.counted);
                let case = self.diagnosis.add(Experiment::of(&trial, signals, RuleSet::default()));
                Pending {
                    case: Some(case),
                    causes: Vec::new(),
                    tested: checks_something(&trial.counted),
                }
            }
            Err(crash) => {
                let failure =
                    Failure::of_crash(part, script, Default::default(), crash.survivable()?);
                Pending { case: None, causes: vec![Cause::of(&failure)], tested: true }
            }
        })
    }
}

/// Checks the core's pins, and runs each of `vectors` that is for its part, calling `step` after
/// each. It also tries the screens and tricks of `scope`.
pub fn examine(
    judge: &mut Judge,
    vectors: &[&Vector],
    scope: Option<Scope>,
    mut step: impl FnMut(&Judge),
) -> Result<(Examination, Diagnosis)> {
    let (part, mut found) = (judge.core.part, Examination::default());
    found.signals.push((part, judge.core.signals));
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
        step(examiner.judge);
    }

    let mut tried = Vec::new();
    for (name, script) in scope.into_iter().flat_map(Scope::screens) {
        let mut pending = examiner.screen(script)?;
        pending.causes.extend(&miswired);
        tried.push((Level::Screens, name, pending));
    }
    for (name, vector) in scope.into_iter().flat_map(Scope::tricks) {
        let done =
            judged.iter().find(|(verdict, _)| verdict.id == vector.id && verdict.file().is_none());
        let result = if done.is_some() { done.cloned() } else { examiner.vector(vector)? };
        let Some((verdict, case)) = result else { continue };
        let causes = match &verdict.outcome {
            Outcome::Failed(failure) if case.is_none() => vec![Cause::of(failure)],
            _ => Vec::new(),
        };
        let tested = matches!(verdict.outcome, Outcome::Passed | Outcome::Agreed);
        tried.push((Level::Tricks, name, Pending { case, causes, tested }));
    }

    let Examiner { judge, mut diagnosis } = examiner;
    diagnosis.solve();
    for (level, name, Pending { case, mut causes, tested }) in tried {
        causes.extend(case.into_iter().flat_map(|case| diagnosis.causes(case)));
        let works = if tested { Works::Yes } else { Works::Untested };
        let works = if causes.is_empty() { works } else { Works::No(causes) };
        found.uses.push(Use { part, level, name, works });
    }
    found.works_by_lines = !judge.tolerance.per_line && diagnosis.has_found(Defect::SCANLINE);
    for (verdict, case) in judged {
        let failure = verdict.failure();
        if let (Some(case), Some(mismatch)) = (case, failure.and_then(Failure::mismatch)) {
            let suspect = failure.and_then(Failure::rule);
            let cause = diagnosis.attribution(case, mismatch.output(), suspect);
            found.causes.insert((part, verdict.id.clone()), cause);
        }
        found.verdicts.push(verdict);
    }
    Ok((found, diagnosis))
}
