//! One script in a diagnosis: how far the faults that have been found account for it.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use crtc_reference_model::{Defect, Rule};

use super::experiment::Fingerprint;
use super::fit::Fit;
use super::{Attribution, Cause, Experiment, Likeness};
use crate::trace::{Output, Outputs};

/// A fault that the core is taken to have.
#[derive(Clone, Copy)]
pub struct Found {
    pub defect: Defect,
    pub rule: Rule,
    pub likeness: Likeness,
}

/// What the model does with one more fault.
type Effect = (Fingerprint, Fit);

pub struct Case {
    pub experiment: Experiment,
    /// The faults that act in it, and do not spoil it.
    faults: Vec<Found>,
    /// What the model does with those, and the outputs that they do not reproduce.
    fingerprint: Fingerprint,
    fit: Fit,
    left: Outputs,
    /// No fault has been looked for since that changed.
    pub is_fresh: bool,
    /// What has come of adding each other fault since then.
    tried: Mutex<BTreeMap<Defect, Option<Effect>>>,
    /// The wrong outputs that have a cause. Those that are reproduced whole come first.
    explained: Vec<(Outputs, Found)>,
}

impl Case {
    pub fn new(experiment: Experiment) -> Self {
        let (fit, fingerprint) = (experiment.plain_fit(), experiment.fingerprint(&[]));
        let ((faults, tried, explained), left) = (Default::default(), fit.left());
        Self { experiment, faults, fingerprint, fit, left, is_fresh: true, tried, explained }
    }

    /// What comes of adding `defect`, unless that makes no difference.
    fn with(&self, defect: Defect) -> Option<Effect> {
        let tried = || self.tried.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&known) = tried().get(&defect) {
            return known;
        }
        let defects = Vec::from_iter(self.faults.iter().map(|found| found.defect).chain([defect]));
        let fingerprint = self.experiment.fingerprint(&defects);
        let effect = (fingerprint != self.fingerprint)
            .then(|| (fingerprint, self.experiment.fit(&defects, fingerprint)));
        tried().insert(defect, effect);
        effect
    }

    /// The outputs on which a model with this `fit` parts from the core sooner.
    fn spoilt(&self, fit: Fit) -> Outputs {
        self.fit.outlasts(fit) & if self.experiment.is_adrift { !self.left } else { Outputs::MAX }
    }

    /// The number of outputs that `defect` reproduces, or less than 0 for those that it spoils.
    pub fn worth(&self, defect: Defect) -> i64 {
        let count = |outputs: Outputs| Output::all_in(outputs).count() as i64;
        self.with(defect).map_or(0, |(_, fit)| match self.spoilt(fit) {
            0 => count(self.left & !fit.left()),
            spoilt => -count(spoilt),
        })
    }

    /// Whether `defect` takes the model further with the core, on some output.
    pub fn is_helped_by(&self, defect: Defect) -> bool {
        self.with(defect)
            .is_some_and(|(_, fit)| self.spoilt(fit) == 0 && fit.outlasts(self.fit) != 0)
    }

    /// The wrong outputs that have no cause.
    pub fn unknown(&self) -> Outputs {
        self.explained.iter().fold(self.left, |left, (outputs, _)| left & !outputs)
    }

    pub fn take(&mut self, found: Found) {
        let effect = self.with(found.defect).filter(|&(_, fit)| self.spoilt(fit) == 0);
        let Some((fingerprint, fit)) = effect else { return };
        let begun = fit.outlasts(self.fit) & self.unknown();
        self.explained.push((begun, Found { likeness: Likeness::SameStart, ..found }));
        self.faults.push(found);
        // A fault that only adds to the damage of another, or shapes it, needs no finding for that.
        let whole = self.left & !fit.left();
        let does_harm =
            |one: &&Found| whole != 0 && self.experiment.broken_by(one.defect) & whole != 0;
        self.explained.insert(0, (whole, *self.faults.iter().find(does_harm).unwrap_or(&found)));
        (self.fingerprint, self.fit, self.left) = (fingerprint, fit, self.left & fit.left());
        (self.is_fresh, self.tried) = (true, Mutex::default());
    }

    /// The cause of one of these wrong `outputs`. `suspect` is named if none is known.
    pub fn attribution(&self, outputs: Outputs, suspect: Option<Rule>) -> Attribution {
        let Self { experiment, explained, .. } = self;
        match explained.iter().find(|(bits, _)| bits & outputs != 0) {
            Some(&(_, Found { defect, rule, likeness })) => {
                let is_whole =
                    experiment.fit(&[defect], experiment.fingerprint(&[defect])).left() == 0;
                Attribution { cause: Cause::Defect(defect), rule: Some(rule), is_whole, likeness }
            }
            None => {
                let cause = Cause::Unknown(self.unknown() | outputs);
                Attribution { cause, rule: suspect, is_whole: true, likeness: Likeness::Same }
            }
        }
    }

    /// Every cause that breaks the script.
    pub fn causes(&self) -> Vec<Cause> {
        let is_wrong = self.experiment.plain_fit().left() != 0;
        let breaking =
            self.faults.iter().filter(|one| is_wrong && self.experiment.broken_by(one.defect) != 0);
        let unknown = (self.left != 0).then_some(Cause::Unknown(self.left));
        breaking.map(|one| Cause::Defect(one.defect)).chain(unknown).collect()
    }
}
