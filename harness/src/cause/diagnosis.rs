//! Weighs all that a foreign core has failed and passed, to find few causes and the true ones.
//!
//! 1. The reference model is given each simple [`Defect`]. One that makes it do just what the core
//!    did, and that spoils little of what the core got right, takes every failure that it would cause.
//! 2. A rule is suspected by the failures that point at it, and cleared by the scripts in which the
//!    core keeps it. The likeliest takes its failures, then the next.
//! 3. Where few failures speak for a rule, variants of one are run. A rule that a variant does
//!    without, and still fails, is no longer a suspect. Then step 2 is done again.
//! 4. What is left joins a cause of its topic, or is said to be unsure.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use anyhow::Result;
use crtc_reference_model::{Part, Rule, RuleSet, Signal};

use super::clue::Clue;
use super::symptom::exercises;
use super::variants::{VARIANTS, WITHOUT_SKEWS, variant};
use super::{Attribution, Cause, Defect};
use crate::trace::{Output, Trace};
use crate::verdict::{Judge, Trial};

/// A defect must reproduce this many failures, and eight for each script that it spoils.
const FEWEST_REPRODUCED: usize = 3;
const REPRODUCED_PER_SPOILED: usize = 8;
/// Every defect is tried on the shortest failures, up to this many clocks in all.
const SAMPLE_CLOCKS: usize = 12_000;
/// Scripts that pass are kept up to this many clocks in all.
const KEPT_CLOCKS: usize = 4_000_000;
/// The most failures whose variants are run.
const MOST_EXPERIMENTS: usize = 24;
/// With this many failures behind it, a rule needs no experiment.
const WELL_FOUNDED: usize = 6;
/// A core that is broken in a dozen special cases may get one everyday value wrong in them all.
const BROKEN_FOR_GOOD: f64 = 0.7;

struct Case {
    trial: usize,
    /// The output that failed. The clue's may be one that went wrong before it.
    output: Output,
    clue: Clue,
    varied: bool,
    /// A place in `causes`.
    cause: Option<usize>,
}

struct Established {
    attribution: Attribution,
    /// It is an everyday rule that the core hardly ever keeps, so nothing after it can be trusted.
    pervasive: bool,
}

/// The evidence on one core as one part, and the causes found in it.
pub struct Diagnosis {
    part: Part,
    trials: Vec<Trial>,
    clocks: usize,
    /// For each output and rule, the scripts in which the one was right and rested on the other.
    kept: BTreeMap<(Output, Rule), usize>,
    weighed: usize,
    cases: Vec<Case>,
    causes: Vec<Established>,
}

/// Whether `model` shows on `output` all that the core did.
fn reproduces(model: &Trace, trial: &Trial, output: Output) -> bool {
    let (core, counted) = (&trial.trace, &trial.counted);
    match output {
        Output::Pin(signal) => (model.words.iter().zip(&core.words).zip(&counted.masks))
            .all(|((a, b), mask)| (a ^ b) & mask & signal.mask() == 0),
        Output::Reads => (model.reads.iter().zip(&core.reads).zip(&counted.reads))
            .all(|((a, b), read)| a.map(|a| a & read.mask) == b.map(|b| b & read.mask)),
    }
}

fn departs(model: &Trace, trial: &Trial, output: Output) -> bool {
    model.first_mismatch_on(output, &trial.script, &trial.counted).is_some()
}

impl Diagnosis {
    /// No evidence as yet.
    pub fn new(part: Part) -> Self {
        let (trials, cases, causes) = Default::default();
        Self { part, trials, clocks: 0, kept: BTreeMap::new(), weighed: 0, cases, causes }
    }

    /// Takes a trial as evidence. Returns the number of a case for each of the `failed` outputs,
    /// unless the core agrees there with the reference model.
    pub fn add(&mut self, trial: Trial, failed: &[Output], named: RuleSet) -> Vec<usize> {
        let first = self.cases.len();
        for &output in failed {
            let case =
                |clue| Case { trial: self.trials.len(), output, clue, varied: false, cause: None };
            self.cases.extend(Clue::of(&trial, output, named).map(case));
        }
        self.clocks += trial.trace.words.len();
        if self.clocks < KEPT_CLOCKS || self.cases.len() > first {
            self.trials.push(trial);
        }
        (first..self.cases.len()).collect()
    }

    /// The cause of a case, once it is solved.
    pub fn attribution(&self, case: usize) -> Option<Attribution> {
        Some(self.causes[self.cases[case].cause?].attribution)
    }

    /// The special rules that a case rests on.
    pub fn special_rules(&self, case: usize) -> RuleSet {
        self.cases[case].clue.special
    }

    /// Finds a cause for every case that has none.
    pub fn solve(&mut self, judge: &mut Judge) -> Result<()> {
        for case in self.open() {
            let Case { trial, output, ref clue, .. } = self.cases[case];
            self.cases[case].cause = self.established(&self.trials[trial], output, clue);
        }
        while self.find_defect() {}
        let (open, settled) = (self.open(), self.causes.len());
        let mut experiments = 0..MOST_EXPERIMENTS;
        while !open.is_empty() {
            self.weigh_trials();
            while self.find_rule() {}
            self.place_the_rest();
            let mut narrowed = false;
            for (case, _) in self.doubtful(settled).into_iter().zip(&mut experiments) {
                narrowed |= self.experiment(judge, case)?;
            }
            if !narrowed {
                break;
            }
            self.causes.truncate(settled);
            open.iter().for_each(|&case| self.cases[case].cause = None);
        }
        Ok(())
    }

    /// The cause already found that accounts for a wrong `output` of a further trial.
    pub fn recognise(&self, trial: &Trial, output: Output) -> Option<Attribution> {
        let clue = Clue::of(trial, output, RuleSet::default())?;
        Some(self.causes[self.established(trial, output, &clue)?].attribution)
    }

    /// Whether the core goes wrong nearly everywhere that it would if it took writes between lines.
    pub fn works_by_lines(&self) -> bool {
        let (mut telling, mut wrong) = (0, 0);
        for trial in self.trials.iter().filter(|trial| trial.script.events().next().is_some()) {
            let model = Defect::SCANLINE.trace(self.part, &trial.script);
            let pins = Output::all().filter(|&output| output != Output::Reads);
            let outputs: Vec<_> = pins.filter(|&pin| departs(&model, trial, pin)).collect();
            telling += usize::from(!outputs.is_empty());
            wrong += usize::from(outputs.iter().any(|&pin| trial.departure(pin).is_some()));
        }
        wrong >= 8 && 4 * wrong >= 3 * telling
    }

    fn open(&self) -> Vec<usize> {
        (0..self.cases.len()).filter(|&case| self.cases[case].cause.is_none()).collect()
    }

    fn accounts_for(
        &self,
        cause: &Established,
        trial: &Trial,
        output: Output,
        clue: &Clue,
    ) -> bool {
        match cause.attribution.cause {
            Cause::Defect(defect) => {
                (output != Output::Reads && defect.moves_the_origin(&trial.script))
                    || defect.spills_into(self.part, &trial.script, output)
                    || departs(&defect.trace(self.part, &trial.script), trial, output)
            }
            Cause::Rule(rule) => {
                clue.suspects().contains(rule) || (cause.pervasive && clue.behind.contains(rule))
            }
            _ => false,
        }
    }

    fn established(&self, trial: &Trial, output: Output, clue: &Clue) -> Option<usize> {
        self.causes.iter().position(|cause| self.accounts_for(cause, trial, output, clue))
    }

    fn establish(&mut self, cause: Established) {
        for case in self.open() {
            let Case { trial, output, ref clue, .. } = self.cases[case];
            if self.accounts_for(&cause, &self.trials[trial], output, clue) {
                self.cases[case].cause = Some(self.causes.len());
            }
        }
        self.causes.push(cause);
    }

    fn find_defect(&mut self) -> bool {
        let mut open: Vec<&Case> = self.cases.iter().filter(|case| case.cause.is_none()).collect();
        let length = |trial: &Trial| trial.trace.words.len();
        open.sort_by_key(|case| length(&self.trials[case.trial]));
        let mut clocks = 0;
        let sample = open.iter().take_while(|case| {
            clocks += length(&self.trials[case.trial]);
            clocks <= SAMPLE_CLOCKS
        });
        let (sample, mut trials) = (sample.count(), self.trials.iter().collect::<Vec<_>>());
        trials.sort_by_key(|trial| length(trial));
        let pins = || Output::all().filter(|&output| output != Output::Reads);
        let right: Vec<Vec<Output>> = trials
            .iter()
            .map(|trial| pins().filter(|&pin| trial.departure(pin).is_none()).collect())
            .collect();

        let reproduced = |defect: Defect, cases: &[&Case]| {
            let alike = |case: &&&Case| {
                let trial = &self.trials[case.trial];
                reproduces(&defect.trace(self.part, &trial.script), trial, case.output)
            };
            cases.iter().filter(alike).count()
        };
        let spoils_at_most = |defect: Defect, most: usize| {
            let spoils = |(trial, right): &(&&Trial, &Vec<Output>)| {
                let model = defect.trace(self.part, &trial.script);
                right.iter().any(|&pin| departs(&model, trial, pin))
            };
            let spoiled = trials.iter().zip(&right).filter(spoils).take(most + 1).count();
            (spoiled <= most).then_some(spoiled)
        };
        // The failures that it would take, had they started from the right origin.
        let claimed = |defect: Defect| {
            let claims = |case: &&&Case| {
                let trial = &self.trials[case.trial];
                !defect.moves_the_origin(&trial.script)
                    && departs(&defect.trace(self.part, &trial.script), trial, case.output)
            };
            open.iter().filter(claims).count()
        };
        let weigh = |defect: Defect| {
            let rule = defect.rule(self.part);
            let shows = |case: &&Case| match case.output {
                Output::Pin(signal) => rule.governs(signal),
                Output::Reads => true,
            };
            open.iter().any(shows).then_some(())?;
            let in_sample = reproduced(defect, &open[..sample]);
            let most = (in_sample > 0).then_some(in_sample + open.len() - sample)?;
            let spoiled = (most >= FEWEST_REPRODUCED)
                .then(|| spoils_at_most(defect, most / REPRODUCED_PER_SPOILED))??;
            let all = in_sample + reproduced(defect, &open[sample..]);
            let enough = all >= FEWEST_REPRODUCED.max(spoiled * REPRODUCED_PER_SPOILED);
            (enough && 2 * all >= claimed(defect)).then_some((Reverse(all), spoiled, defect))
        };
        let best = Defect::all()
            .into_iter()
            .filter_map(weigh)
            .min_by_key(|&(all, spoiled, _)| (all, spoiled));
        let Some((.., defect)) = best else { return false };

        // A write that waits breaks no everyday frame, so a special rule of its topic says more.
        let usual = defect.rule(self.part);
        let support =
            |rule: &Rule| open.iter().filter(|case| case.clue.special.contains(*rule)).count();
        let akin = Rule::all().filter(|rule| rule.topic() == usual.topic() && support(rule) > 0);
        let special = akin.min_by_key(|rule| Reverse(support(rule)));
        let rule = special.filter(|_| matches!(defect, Defect::Held(Some(_), _))).unwrap_or(usual);
        let attribution =
            Attribution { cause: Cause::Defect(defect), rule: Some(rule), kept_in: None };
        self.establish(Established { attribution, pervasive: false });
        true
    }

    /// Counts the rules that the core has kept in the trials since this was last done.
    fn weigh_trials(&mut self) {
        for trial in &self.trials[std::mem::replace(&mut self.weighed, self.trials.len())..] {
            let grounds = trial.baseline.grounds(&trial.script, &trial.counted);
            for output in Output::all().filter(|&output| trial.departure(output).is_none()) {
                let past_a_frame = trial.trace.words.len() > trial.baseline.frame;
                let lead_in = Some(trial.baseline.lead_in)
                    .filter(|_| past_a_frame && !grounds.on(output).is_empty());
                for rule in (grounds.on(output) | lead_in.unwrap_or_default()).iter() {
                    let shown =
                        !matches!(output, Output::Pin(signal) if !exercises(trial, rule, signal));
                    *self.kept.entry((output, rule)).or_default() += usize::from(shown);
                }
            }
        }
    }

    fn kept(&self, clue: &Clue, rule: Rule) -> usize {
        let on = |output| self.kept.get(&(output, rule)).copied().unwrap_or(0);
        match clue.output {
            Output::Pin(signal) if !rule.governs(signal) => {
                Output::all().map(on).max().unwrap_or(0)
            }
            output => on(output),
        }
    }

    fn find_rule(&mut self) -> bool {
        let open: Vec<&Clue> = self.open().into_iter().map(|case| &self.cases[case].clue).collect();
        let weigh = |rule: Rule| {
            let clues: Vec<_> = open.iter().filter(|clue| clue.suspects().contains(rule)).collect();
            let mut kept: Vec<_> = clues.iter().map(|clue| self.kept(clue, rule)).collect();
            kept.sort_unstable();
            let kept = kept.get(clues.len().saturating_sub(1) / 2)?;
            let share = clues.len() as f64 / (clues.len() + kept) as f64;
            let nearest = clues.iter().filter(|clue| clue.nearest == Some(rule)).count();
            let weight = (1e3 * clues.len() as f64 * share * share) as usize;
            let pervasive =
                rule.is_basic() && share >= BROKEN_FOR_GOOD && clues.len() >= WELL_FOUNDED;
            (share >= 0.5).then_some((weight, nearest, Reverse(rule), pervasive))
        };
        let Some((.., Reverse(rule), pervasive)) = Rule::all().filter_map(weigh).max() else {
            return false;
        };
        let attribution = Attribution { cause: Cause::Rule(rule), rule: Some(rule), kept_in: None };
        self.establish(Established { attribution, pervasive });
        true
    }

    /// Deals with the cases whose every suspect is mostly kept.
    fn place_the_rest(&mut self) {
        while let open @ [first, ..] = &self.open()[..] {
            let clue = &self.cases[*first].clue;
            let of_topic = |cause: &Established| {
                let topic = cause.attribution.rule.map(Rule::topic);
                clue.suspects().iter().any(|rule| Some(rule.topic()) == topic)
            };
            let support = |rule: Rule| {
                open.iter().filter(|&&case| self.cases[case].clue.suspects().contains(rule)).count()
            };
            let share =
                |rule| 1000 * support(rule).pow(2) / (support(rule) + self.kept(clue, rule));
            let best = clue
                .suspects()
                .iter()
                .max_by_key(|&rule| (share(rule), clue.nearest == Some(rule)));
            // Many failures are not put down to a cause that few speak for.
            let outweighs = |&cause: &usize| {
                let own = self.cases.iter().filter(|case| case.cause == Some(cause)).count();
                best.is_none_or(|rule| support(rule) < WELL_FOUNDED.max(own))
            };
            if let Some(cause) = self.causes.iter().position(of_topic).filter(outweighs) {
                self.cases[*first].cause = Some(cause);
                continue;
            }
            let rule = best.or(clue.nearest);
            let cause = rule.map_or(Cause::Unknown(clue.output), Cause::Rule);
            let kept_in = rule.map(|rule| self.kept(clue, rule));
            self.cases[*first].cause = Some(self.causes.len());
            self.establish(Established {
                attribution: Attribution { cause, rule, kept_in },
                pervasive: false,
            });
        }
    }

    /// The shortest case of each cause from `first` on that an experiment might overturn.
    fn doubtful(&self, first: usize) -> Vec<usize> {
        let example = |cause: usize| {
            let cases: Vec<_> = (0..self.cases.len())
                .filter(|&case| self.cases[case].cause == Some(cause))
                .collect();
            let sure =
                self.causes[cause].attribution.kept_in.is_none() && cases.len() >= WELL_FOUNDED;
            let shortest = cases
                .into_iter()
                .min_by_key(|&case| self.trials[self.cases[case].trial].trace.words.len());
            shortest.filter(|&case| !sure && !self.cases[case].varied)
        };
        (first..self.causes.len()).filter_map(example).collect()
    }

    /// Runs variants of a case on the core. Returns whether that changed its suspects.
    fn experiment(&mut self, judge: &mut Judge, case: usize) -> Result<bool> {
        let Case { trial, clue, varied, .. } = &mut self.cases[case];
        *varied = true;
        let (trial, before) = (&self.trials[*trial], clue.special);
        let (mut script, pins) =
            (trial.script.clone(), trial.shown.masks.iter().fold(0, |all, mask| all | mask));
        for number in 0..VARIANTS {
            let Some(variant) = variant(&script, number) else {
                continue;
            };
            let trial = match judge.try_script(&variant, pins) {
                Ok(trial) => trial,
                Err(crash) => return crash.survivable().map(|_| clue.special != before),
            };
            // The skews move no counter, so if they alone make the difference, the fault is theirs.
            if number == WITHOUT_SKEWS
                && trial.departure(clue.output).is_none()
                && clue.output != Output::Reads
            {
                let skew = if clue.output == Output::Pin(Signal::Cursor) {
                    Rule::SKEW_CURSOR
                } else {
                    Rule::SKEW_DE
                };
                if skew.grade(self.part).is_some()
                    && !self.part.has_update_address()
                    && clue.special.is_empty()
                {
                    (clue.special, clue.everyday) = ([skew].into_iter().collect(), None);
                    break;
                }
            }
            let named = clue.nearest.into_iter().collect();
            // With other special rules, or another symptom, it may be another fault.
            if let Some(plainer) = Clue::of(&trial, clue.output, named)
                && (plainer.special - clue.special).is_empty()
                && (plainer.everyday == clue.everyday || !plainer.special.is_empty())
            {
                (script, *clue) = (variant, plainer);
            }
        }
        Ok(clue.special != before)
    }
}
