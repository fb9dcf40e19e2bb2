//! Finds the causes of a core's failures by experiment.
//!
//! A fault *reproduces* a wrong output if the reference model, given that fault and those found
//! before it, does there just what the core did. It *spoils* an output on which it makes the model
//! part from the core sooner. The cause is the fault that reproduces most, less what it spoils. One
//! that spoils anything is a *near miss*, and is a cause only in the scripts that it does not spoil.
//! If faults that break different rules do equally well, none is the cause.

use std::cmp::Reverse;
use std::sync::atomic::Ordering::Relaxed;

use crtc_reference_model::{Defect, Grade, Part, Rule, RuleSet};
use rayon::prelude::*;

use super::case::{Case, Found};
use super::{Attribution, Cause, Experiment, Likeness};
use crate::trace::{Mismatch, Output};
use crate::word::governed_by;

/// The clocks that may go on looking for faults, which take some seconds, and those for one script.
const EFFORT: u64 = 200_000_000;
const EFFORT_ON_ONE: u64 = EFFORT / 50;
/// The short scripts on which each fault is tried first.
const SIEVE: usize = 24;
/// A fault is tried no further once it has spoilt so many more outputs than it has reproduced.
const MOST_SPOILT: i64 = 2;

/// The evidence on one core as one part, and the faults found in it.
pub struct Diagnosis {
    part: Part,
    cases: Vec<Case>,
    /// Places in `cases`, the shortest script first.
    order: Vec<usize>,
    /// The faults that are worth trying, with the rules of each. They are listed when first needed.
    possible: Option<Vec<(Defect, RuleSet)>>,
    found: Vec<Found>,
    /// The clocks that the experiments may have run, in all.
    limit: u64,
}

/// A fault, and what it has been worth so far.
struct Candidate {
    defect: Defect,
    net: i64,
    /// The cases in which it reproduces an output, and the number in which it goes some way to that.
    explained: Vec<usize>,
    helped: usize,
    has_spoilt: bool,
}

impl Candidate {
    fn new(defect: Defect) -> Self {
        Self { defect, net: 0, explained: Vec::new(), helped: 0, has_spoilt: false }
    }
}

impl Diagnosis {
    /// No evidence as yet.
    pub fn new(part: Part) -> Self {
        let (cases, order, found) = Default::default();
        Self { part, cases, order, possible: None, found, limit: EFFORT }
    }

    pub fn has_found(&self, defect: Defect) -> bool {
        self.found.iter().any(|found| found.defect == defect)
    }

    fn experiment(&self, case: usize) -> &Experiment {
        &self.cases[case].experiment
    }

    fn spent(&self) -> u64 {
        self.cases.iter().map(|case| case.experiment.spent.load(Relaxed)).sum()
    }

    /// Takes an experiment as evidence, and returns its number.
    pub fn add(&mut self, experiment: Experiment) -> usize {
        let (cost, mut case) = (experiment.cost(), Case::new(experiment));
        self.found.iter().for_each(|&found| case.take(found));
        let place = self.order.partition_point(|&known| self.experiment(known).cost() <= cost);
        self.order.insert(place, self.cases.len());
        self.cases.push(case);
        self.cases.len() - 1
    }

    /// Takes the latest experiment back.
    pub fn forget_latest(&mut self) {
        self.cases.pop();
        self.order.retain(|&case| case < self.cases.len());
    }

    /// Asks for the cause of this `mismatch` in a case, which need not be the first of its output.
    pub fn want(&mut self, case: usize, mismatch: Mismatch) {
        self.cases[case].want(mismatch);
    }

    /// The cause of a wrong `output` of a case. `suspect` is named if none is known.
    pub fn attribution(&self, case: usize, output: Output, suspect: Option<Rule>) -> Attribution {
        self.cases[case].attribution(output, suspect)
    }

    /// Every cause that breaks the script of a case.
    pub fn causes(&self, case: usize) -> Vec<Cause> {
        self.cases[case].causes()
    }

    /// Looks for the faults behind every case, the shortest first. One that is found may bring
    /// another case within reach, which is then tried again.
    pub fn solve(&mut self) {
        let is_open = |case: &Case| case.is_fresh && case.unknown() != 0;
        while let Some(&case) = self.order.iter().find(|&&case| is_open(&self.cases[case])) {
            self.cases[case].is_fresh = false;
            self.find_fault(case);
        }
    }

    /// Looks for the faults behind one case, even if the others have taken all the effort.
    pub fn solve_one(&mut self, case: usize) {
        self.limit = self.limit.max(self.spent() + EFFORT / 4);
        while self.cases[case].unknown() != 0 && self.find_fault(case) {}
    }

    /// Whether the evidence is one place in a log, and not a range of scripts.
    fn rests_on_a_log(&self) -> bool {
        self.experiment(0).lock.is_none()
    }

    /// Tries a fault on more `cases`, unless it does too badly in them.
    fn tried(&self, mut one: Candidate, cases: &[usize]) -> Option<Candidate> {
        for &case in cases {
            let worth = self.cases[case].worth(one.defect);
            (one.net, one.has_spoilt) = (one.net + worth, one.has_spoilt || worth < 0);
            one.explained.extend((worth > 0).then_some(case));
            one.helped += usize::from(self.cases[case].is_helped_by(one.defect));
            // A pin is stuck or it is not, and has no close relatives.
            (one.net >= -MOST_SPOILT && !(worth < 0 && one.defect.is_in_a_pin())).then_some(())?;
        }
        Some(one)
    }

    fn sieved(&self) -> Vec<(Defect, RuleSet)> {
        let shorter = &self.order[..self.order.len() / 2];
        let cases =
            Vec::from_iter(shorter.iter().copied().step_by(shorter.len().div_ceil(SIEVE).max(1)));
        let sieve = |defect: Defect| {
            let rules: RuleSet = defect.rules(self.part).into_iter().collect();
            let is_suspect = !(rules & self.experiment(0).suspects).is_empty();
            (!self.rests_on_a_log() || is_suspect || defect.is_in_a_pin()).then_some(())?;
            self.tried(Candidate::new(defect), &cases)?;
            Some((defect, rules))
        };
        Defect::all(self.part).into_par_iter().filter_map(sieve).collect()
    }

    /// The faults that could change what is wrong in a case. A long script meets only the likeliest:
    /// those of its own rules, and then those that can change fewest outputs.
    fn worth_trying(&mut self, case: usize) -> Vec<Defect> {
        let possible = self.possible.take().unwrap_or_else(|| self.sieved());
        let (unknown, experiment) = (self.cases[case].unknown(), self.experiment(case));
        let mut all = Vec::from_iter(possible.iter().enumerate().filter(|(_, (defect, rules))| {
            (governed_by(*rules) | Output::Reads.bits()) & unknown != 0 && !self.has_found(*defect)
        }));
        all.sort_by_key(|&(_, &(_, rules))| {
            let is_apart = |others: RuleSet| (rules & others).is_empty();
            (
                is_apart(experiment.named),
                is_apart(experiment.suspects),
                governed_by(rules).count_ones(),
            )
        });
        all.truncate((EFFORT_ON_ONE / experiment.cost().max(1)) as usize);
        all.sort_by_key(|&(place, _)| place);
        let defects = all.into_iter().map(|(_, &(defect, _))| defect).collect();
        self.possible = Some(possible);
        defects
    }

    /// Those of `defects` that help with a case and are worth most in all, each with its rule. Most
    /// clocks are in the longest quarter of the scripts, so only the leaders on the rest meet those.
    fn best(&self, case: usize, defects: Vec<Defect>) -> Vec<(Candidate, Rule)> {
        let others = Vec::from_iter(self.order.iter().copied().filter(|&other| other != case));
        let (short, long) = others.split_at(others.len() * 3 / 4);
        let start = |defect: Defect| {
            let own = self.tried(Candidate::new(defect), &[case])?;
            self.tried((own.net > 0).then_some(own)?, short)
        };
        let finish = |one: Candidate| {
            let one = self.tried(one, long).filter(|one| one.net > 0)?;
            self.rule_for(&one).map(|rule| (one, rule))
        };
        let mut all: Vec<_> = defects.into_par_iter().filter_map(start).collect();
        while let Some(most) = all.iter().map(|one| one.net).max() {
            let leaders = Vec::from_iter(all.extract_if(.., |one| one.net == most));
            let mut best: Vec<_> = leaders.into_par_iter().filter_map(finish).collect();
            if let Some(most) = best.iter().map(|(one, _)| (one.net, one.helped)).max() {
                best.retain(|(one, _)| (one.net, one.helped) == most);
                return best;
            }
        }
        Vec::new()
    }

    /// Finds one more fault that reproduces a case, if there is one and the effort that is left will do.
    fn find_fault(&mut self, case: usize) -> bool {
        let defects = self.worth_trying(case);
        if self.spent() + self.experiment(case).cost() * defects.len() as u64 >= self.limit {
            return false;
        }
        let best = self.best(case, defects);
        let Some(&(Candidate { defect, has_spoilt, .. }, rule)) = best.first() else {
            return false;
        };
        let agree = best.iter().all(|(one, _)| one.defect.rules(self.part).contains(&rule));
        // A stuck pin is a plain fact, whatever else would give it.
        let is_cause = agree || defect.is_in_a_pin();
        if is_cause {
            let likeness = if has_spoilt { Likeness::NearMiss } else { Likeness::Same };
            let found = Found { defect, rule, likeness };
            self.cases.par_iter_mut().for_each(|case| case.take(found));
            self.found.push(found);
        }
        is_cause
    }

    /// Of the rules that a fault may break, the one that the cases which it has explained are about.
    /// Another part's trait does many things, and is no cause unless one of its rules was at work.
    fn rule_for(&self, Candidate { defect, explained, .. }: &Candidate) -> Option<Rule> {
        let count = |rule: Rule, rules: fn(&Experiment) -> RuleSet| {
            explained.iter().filter(|&&case| rules(self.experiment(case)).contains(rule)).count()
        };
        let rank = |&rule: &Rule| {
            let is_settled = rule.grade(self.part) != Some(Grade::Assumed);
            Reverse((is_settled, count(rule, |one| one.named), count(rule, |one| one.suspects)))
        };
        let is_at_work = |&rule: &Rule| count(rule, |one| one.named | one.suspects) > 0;
        let rules = defect.rules(self.part).into_iter();
        rules.filter(|rule| !defect.is_a_trait() || is_at_work(rule)).min_by_key(rank)
    }
}
