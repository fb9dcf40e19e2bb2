//! From a wrong output of a foreign core to its cause, and to the smallest script that shows it.

use anyhow::Result;
use crtc_reference_model::RuleSet;
use crtc_spec_vectors::{Script, Step, corpus};

use super::Discovery;
use crate::cause::{
    Attribution, Cause, Defective, Diagnosis, Examination, Experiment, Scope, examine,
};
use crate::evidence::Baseline;
use crate::judge::lock::Lock;
use crate::judge::{Tolerance, Wiring};
use crate::record::record_failure;
use crate::script::minimise;
use crate::trace::Output;
use crate::verdict::{Failure, Judge, Symptom, Trial, Verdict};
use crate::word::CURSOR;

pub struct Investigator<'a, 'b> {
    pub judge: &'a mut Judge<'b>,
    pub scope: Scope,
    /// What the corpus says of the core. It is run when it is first needed.
    evidence: Option<(Examination, Diagnosis)>,
}

/// Whether the steps of a trial fell where they were meant to.
fn is_placed(trial: &Trial) -> bool {
    trial.lock != Lock::Lost || trial.script.events().next().is_none()
}

/// The script without the clocks that follow the first wrong one.
fn up_to_the_mismatch(trial: &Trial, output: Output) -> Script {
    let mut left =
        trial.mismatch_on(output).map_or(u32::MAX, |mismatch| mismatch.clock() as u32 + 1);
    let shorten = |&step: &Step| match step {
        _ if left == 0 => None,
        Step::Clocks(clocks) => {
            let kept = clocks.min(left);
            left -= kept;
            Some(Step::Clocks(kept))
        }
        _ => Some(step),
    };
    Script::new(trial.script.registers, trial.script.steps.iter().map_while(shorten))
}

/// The smallest trial in which `output` is still wrong, and that `is_alike`. A judge that is more
/// exact than `stays_exact` asks is relaxed as soon as a script fails without that.
fn shrink(
    judge: &mut Judge,
    mut smallest: Trial,
    output: Output,
    stays_exact: bool,
    mut is_alike: impl FnMut(&Trial) -> bool,
) -> Result<Trial> {
    let (whole, cut, mut fatal) =
        (smallest.script.clone(), up_to_the_mismatch(&smallest, output), Ok(()));
    let mut fails = |script: &Script| {
        let mut attempt = |judge: &mut Judge| {
            let trial = fatal.is_ok().then(|| judge.failing(script, output))?;
            trial
                .map_err(|error| fatal = Err(error))
                .ok()?
                .filter(|trial| is_placed(trial) && is_alike(trial))
        };
        let Some(trial) = attempt(judge) else { return false };
        smallest = trial;
        if std::mem::replace(&mut judge.tolerance.exact, stays_exact) != stays_exact {
            judge.tolerance.exact = attempt(judge).map(|fair| smallest = fair).is_none();
        }
        true
    };
    minimise(if fails(&cut) { cut } else { whole }, fails);
    fatal.map(|()| smallest)
}

/// The cause of a wrong `output`, if it is one of the faults that have been found.
fn recognise(diagnosis: &mut Diagnosis, experiment: Experiment, output: Output) -> Attribution {
    let case = diagnosis.add(experiment);
    let attribution = diagnosis.attribution(case, output, None);
    diagnosis.forget_latest();
    attribution
}

impl<'a, 'b> Investigator<'a, 'b> {
    pub fn new(
        judge: &'a mut Judge<'b>,
        scope: Scope,
        evidence: Option<(Examination, Diagnosis)>,
    ) -> Self {
        Self { judge, scope, evidence }
    }

    /// What the corpus says of the core, if it has been run.
    pub fn examination(&self) -> Option<&Examination> {
        self.evidence.as_ref().map(|(found, _)| found)
    }

    fn with_evidence(&mut self) -> Result<(&mut Judge<'b>, &mut Diagnosis)> {
        let evidence = match self.evidence.take() {
            Some(evidence) => evidence,
            None => examine(self.judge, &Vec::from_iter(corpus()), Some(self.scope), |_| {})?,
        };
        Ok((self.judge, &mut self.evidence.insert(evidence).1))
    }

    /// `trial`, or if the core was not locked in it, one with no steps in which `output` is wrong too.
    pub fn placed(&mut self, trial: &Trial, output: Output) -> Result<Option<Trial>> {
        if is_placed(trial) {
            return Ok(Some(trial.clone()));
        }
        let idle = self.judge.without_steps(trial, output, self.judge.core.signals.word_mask());
        idle.or_else(|crash| crash.survivable().map(|_| None))
    }

    /// The cause of a wrong `output`, if it is one of the faults that have been found.
    pub fn recognise(&mut self, trial: &Trial, output: Output) -> Result<Attribution> {
        let (judge, diagnosis) = self.with_evidence()?;
        Ok(recognise(
            diagnosis,
            Experiment::of(trial, judge.core.signals, RuleSet::default()),
            output,
        ))
    }

    /// The smallest failure of `output` that has the `known` cause, and that cause. If none is known,
    /// it is one that no known fault accounts for, and its cause is looked for.
    pub fn minimise(
        &mut self,
        trial: &Trial,
        output: Output,
        known: Attribution,
        stays_exact: bool,
    ) -> Result<Option<(Failure, Attribution)>> {
        let (judge, diagnosis) = self.with_evidence()?;
        let (signals, none) = (judge.core.signals, RuleSet::default());
        let mut is_alike = |trial: &Trial| {
            let cause = recognise(diagnosis, Experiment::of(trial, signals, none), output);
            cause.cause == known.cause || (cause.is_unknown() && known.is_unknown())
        };
        // Our model with the same fault is far quicker than an adapter, and stands in for it.
        let (mut smallest, was_exact) = (None, judge.tolerance.exact);
        if let Cause::Defect(defect) = known.cause {
            let mut device = Defective::new(&[defect]);
            let tolerance = Tolerance { wiring: Wiring::default(), ..judge.tolerance.clone() };
            if let Some(mut double) = Judge::open(&mut device, trial.part, &tolerance)? {
                (double.core.signals, double.core.starts_anywhere) = (signals, false);
                let small = shrink(&mut double, trial.clone(), output, stays_exact, |_| true)?;
                judge.tolerance.exact = double.tolerance.exact;
                smallest = judge.failing(&small.script, output)?.filter(&mut is_alike);
            }
        }
        let smallest = match smallest {
            Some(smallest) => smallest,
            None => {
                judge.tolerance.exact = was_exact;
                shrink(judge, trial.clone(), output, stays_exact, is_alike)?
            }
        };
        let Some(failure) = smallest.failure_on(output, none) else { return Ok(None) };
        if !known.is_unknown() {
            return Ok(Some((failure, known)));
        }
        let case = diagnosis.add(Experiment::of(&smallest, signals, none));
        diagnosis.solve_one(case);
        let cause = diagnosis.attribution(case, output, failure.rule());
        Ok(Some((failure, cause)))
    }

    /// The corpus's vectors that fail for this `cause`.
    pub fn vectors_with(&self, cause: Cause) -> Vec<&Verdict> {
        let Some(found) = self.examination().filter(|_| !matches!(cause, Cause::Unknown(_))) else {
            return Vec::new();
        };
        let is_alike = |verdict: &&Verdict| {
            verdict.is_bad() && found.attribution(verdict).is_some_and(|other| other.cause == cause)
        };
        found.verdicts.iter().filter(is_alike).collect()
    }

    pub fn discovery(
        &self,
        case: u64,
        mut failure: Failure,
        attribution: Attribution,
    ) -> Discovery {
        if let Symptom::Wrong(_, suspects) = &mut failure.symptom {
            let cause = attribution.rule.filter(|&rule| suspects.rules.contains(rule));
            suspects.nearest = cause.or(suspects.nearest);
        }
        let has_cursor = self.judge.core.signals.word_mask() & CURSOR != 0;
        let vector =
            record_failure(&failure, &Baseline::steady(failure.part, &failure.script, has_cursor));
        let same_cause =
            self.vectors_with(attribution.cause).iter().map(|one| one.id.clone()).collect();
        let uses = self.examination().map_or(Vec::new(), |found| found.uses.clone());
        Discovery { case, failure, vector, attribution, same_cause, uses }
    }

    /// The cause of a wrong `output` in one trial, with the smallest script that shows it.
    pub fn explain(
        &mut self,
        trial: &Trial,
        output: Output,
        stays_exact: bool,
    ) -> Result<Option<Discovery>> {
        let Some(trial) = self.placed(trial, output)? else { return Ok(None) };
        let known = self.recognise(&trial, output)?;
        let Some((failure, cause)) = self.minimise(&trial, output, known, stays_exact)? else {
            return Ok(None);
        };
        let only_exactly =
            self.judge.tolerance.exact && !stays_exact && failure.script.events().next().is_some();
        let mut found = self.discovery(0, Failure { only_exactly, ..failure }, cause);
        found.vector.exact = only_exactly;
        Ok(Some(found))
    }
}
