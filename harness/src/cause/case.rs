//! One script in a diagnosis: how far the faults that have been found account for it.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use crtc_reference_model::{Defect, Rule};

use super::experiment::Fingerprint;
use super::fit::Fit;
use super::{Attribution, Cause, Experiment, Likeness};
use crate::trace::{Mismatch, Output, Outputs};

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
    /// What the model does with no fault.
    plain: Fingerprint,
    /// The faults that act in it, and do not spoil it.
    faults: Vec<Found>,
    /// What the model does with those.
    fingerprint: Fingerprint,
    fit: Fit,
    /// No fault has been looked for since that changed.
    pub is_fresh: bool,
    /// What has come of adding each other fault since then.
    tried: Mutex<BTreeMap<Defect, Option<Effect>>>,
    /// For each output, the wrong clock or read whose cause is wanted.
    wanted: Fit,
}

impl Case {
    pub fn new(experiment: Experiment) -> Self {
        let (fit, plain) = (experiment.plain_fit(), experiment.fingerprint(&[]));
        let (faults, tried) = Default::default();
        Self {
            experiment,
            plain,
            faults,
            fingerprint: plain,
            fit,
            is_fresh: true,
            tried,
            wanted: fit,
        }
    }

    /// Asks for the cause of this `mismatch`. A vector may not check an earlier one.
    pub fn want(&mut self, mismatch: Mismatch) {
        let place = match mismatch {
            Mismatch::Pin { clock, .. } => clock,
            Mismatch::Read { index, .. } => index,
        };
        *self.wanted.first(mismatch.output()) = place;
    }

    /// How far the model keeps to the core with these faults, whose `fingerprint` that is.
    fn fit_of(&self, defects: &[Defect], fingerprint: Fingerprint) -> Fit {
        self.experiment.fit(defects, fingerprint.still == self.plain.still)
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
            .then(|| (fingerprint, self.fit_of(&defects, fingerprint)));
        tried().insert(defect, effect);
        effect
    }

    /// The outputs on which a model with this `fit` parts from the core sooner.
    fn spoilt(&self, fit: Fit) -> Outputs {
        self.fit.outlasts(fit)
            & if self.experiment.is_adrift { !self.fit.left() } else { Outputs::MAX }
    }

    /// The number of outputs that `defect` reproduces, or less than 0 for those that it spoils.
    pub fn worth(&self, defect: Defect) -> i64 {
        let count = |outputs: Outputs| Output::all_in(outputs).count() as i64;
        self.with(defect).map_or(0, |(_, fit)| match self.spoilt(fit) {
            0 => count(self.fit.left() & !fit.left()),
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
        self.fit.left() & !self.fit.outlasts(self.wanted)
    }

    /// Gives the model `found`, if that acts here and spoils nothing.
    pub fn take(&mut self, found: Found) {
        if let Some(effect) = self.with(found.defect).filter(|&(_, fit)| self.spoilt(fit) == 0) {
            self.faults.push(found);
            ((self.fingerprint, self.fit), self.is_fresh, self.tried) =
                (effect, true, Mutex::default());
        }
    }

    /// The cause of a wrong `output`. `suspect` is named if none is known.
    pub fn attribution(&self, output: Output, suspect: Option<Rule>) -> Attribution {
        let Self { experiment, faults, .. } = self;
        let place = *{ self.wanted }.first(output);
        // Where the core agrees with our model, it is the vector that differs.
        let is_known = self.fit.outlasts(self.wanted) & output.bits() != 0
            && experiment.is_wrong_at(output, place, &experiment.actual);
        // Some faults do harm only together, or when a write is late.
        let cause = is_known.then(|| {
            faults
                .iter()
                .find(|one| experiment.is_broken_at(output, place, one.defect))
                .or(faults.last())
        });
        let Some(&Found { defect, rule, likeness }) = cause.flatten() else {
            let cause = Cause::Unknown(self.unknown() | output.bits());
            return Attribution { cause, rule: suspect, is_whole: true, likeness: Likeness::Same };
        };
        Attribution {
            cause: Cause::Defect(defect),
            rule: Some(rule),
            is_whole: self.fit_of(&[defect], experiment.fingerprint(&[defect])).left() == 0,
            likeness: if self.fit.left() & output.bits() == 0 {
                likeness
            } else {
                Likeness::SameStart
            },
        }
    }

    /// Every cause that breaks the script.
    pub fn causes(&self) -> Vec<Cause> {
        let (is_wrong, left) = (self.wanted.left() != 0, self.fit.left());
        let defects = self.faults.iter().map(|found| found.defect);
        let breaking = defects.filter(|&defect| is_wrong && self.experiment.is_broken_by(defect));
        breaking.map(Cause::Defect).chain((left != 0).then_some(Cause::Unknown(left))).collect()
    }
}
