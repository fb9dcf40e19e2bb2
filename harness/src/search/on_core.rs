//! Fuzzes a foreign core, as fairly as vectors treat it, and minimises each distinct cause once.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use anyhow::Result;
use crtc_reference_model::{Grade, Rule, RuleSet, Signal};
use crtc_spec_vectors::{Expected, Script, Step};

use super::{Discovery, Tally};
use crate::cause::Cause;
use crate::device::Signals;
use crate::evidence::{Baseline, Sample, Survey};
use crate::record::record_failure;
use crate::script::needs::keep_to;
use crate::script::{Case, Plan, Style, minimise};
use crate::trace::{Mismatch, Output, Trace};
use crate::verdict::{Failure, Judge, Symptom};
use crate::word::signals_in;

/// Scripts drawn for each case, to find one that is mostly settled.
const DRAWS: u64 = 6;
/// A basic rule stands behind every clock of its pin, so setting it aside sets the pin aside. That
/// is done only once it has been found this often with nothing new.
const REPEATS_OF_A_BASIC_RULE: u32 = 6;
/// A frame of the wrong shape upsets every pin, and these name its rule best, so they go first.
const COUNTERS: u32 = Signal::Ma.mask() | Signal::Ra.mask() | Signal::De.mask();
/// Each try of a script that hangs costs the whole timeout.
const TIME_TO_MINIMISE_A_FAULT: Duration = Duration::from_secs(10);

/// What fuzzing a core covered.
pub struct Fuzzed {
    /// Cases, clocks and rules.
    pub tally: Tally,
    /// Values of declared pins that were generated.
    pub pin_values: u64,
    /// Those of them that counted.
    pub counted: u64,
    /// The assumed rules on which the core differed.
    pub advice: RuleSet,
}

/// A script, ready to run.
struct Prepared {
    script: Script,
    survey: Survey,
    fair: Expected,
}

/// The causes found so far, each with the number of times.
#[derive(Default)]
struct Known(BTreeMap<Cause, u32>);

impl Known {
    /// The rules whose consequences are no longer checked.
    fn set_aside(&self) -> RuleSet {
        let rule = |(cause, &times): (&Cause, &u32)| match cause {
            Cause::Rule(rule) if !rule.is_basic() || times >= REPEATS_OF_A_BASIC_RULE => {
                Some(*rule)
            }
            _ => None,
        };
        self.0.iter().filter_map(rule).collect()
    }
}

fn values(expected: &Expected) -> u64 {
    expected.masks.iter().map(|&mask| signals_in(mask).count() as u64).sum()
}

fn special_rules(failure: &Failure) -> RuleSet {
    failure
        .blame()
        .iter()
        .flat_map(|blame| blame.rules.iter())
        .filter(|rule| !rule.is_basic())
        .collect()
}

/// The failing script without the clocks that follow the first wrong one.
fn up_to_the_mismatch(failure: &Failure) -> Script {
    let mut left = failure.mismatch().map_or(u32::MAX, |mismatch| mismatch.clock() as u32 + 1);
    let shorten = |&step: &Step| match step {
        _ if left == 0 => None,
        Step::Clocks(clocks) => {
            let kept = clocks.min(left);
            left -= kept;
            Some(Step::Clocks(kept))
        }
        _ => Some(step),
    };
    Script::new(failure.script.registers, failure.script.steps.iter().map_while(shorten))
}

struct Search<'a, 'b> {
    judge: &'a mut Judge<'b>,
}

/// Runs `plan`, reporting its progress from 0 to 1, and each new cause once it is minimised.
pub fn search_core(
    judge: &mut Judge,
    plan: &Plan,
    progress: impl FnMut(f64),
    found: impl FnMut(Discovery) -> Result<()>,
) -> Result<Fuzzed> {
    Search { judge }.run(plan, progress, found)
}

impl Search<'_, '_> {
    fn prepare(&self, script: Script, set_aside: RuleSet) -> Prepared {
        self.prepare_from(
            self.judge.survey(&script, self.judge.core.signals.word_mask()),
            script,
            set_aside,
        )
    }

    fn prepare_from(&self, survey: Survey, script: Script, set_aside: RuleSet) -> Prepared {
        let mut fair = self.judge.fair(&survey, survey.trace.expected());
        keep_to(self.judge.core.part, self.judge.core.signals, &script, &mut fair);
        if !(survey.baseline.lead_in & set_aside).is_empty() {
            fair.masks.fill(0);
            fair.reads.iter_mut().for_each(|reading| reading.mask = 0);
        } else if !set_aside.is_empty() {
            survey.baseline.watch_script(&script, |witness, sample| match sample {
                Sample::Word(clock, _) => {
                    for signal in signals_in(fair.masks[clock]) {
                        if !(witness.behind(signal) & set_aside).is_empty() {
                            fair.masks[clock] &= !signal.mask();
                        }
                    }
                }
                Sample::Read(index, _) => {
                    let explained = |bit: &u16| !(witness.behind_read(*bit) & set_aside).is_empty();
                    fair.reads[index].mask &=
                        !(0..16).map(|n| 1 << n).filter(explained).sum::<u16>();
                }
            });
        }
        Prepared { script, survey, fair }
    }

    /// The most settled of a few scripts, with its counted values and all its values.
    fn draw(&self, seed: u64, number: u64, set_aside: RuleSet) -> (Prepared, u64, u64) {
        let pins = signals_in(self.judge.core.signals.word_mask()).count() as u64;
        let draw = |draw: u64| {
            let case = Case::seeded(
                self.judge.core.part,
                Style::Settled(self.judge.core.signals),
                seed.wrapping_add(draw << 56),
                number,
            );
            let prepared = self.prepare(case.script, set_aside);
            let counted = values(&self.judge.counted(&prepared.survey, prepared.fair.clone()));
            let all = prepared.script.clocks() * pins;
            (prepared, counted, all)
        };
        let mut best = draw(0);
        for other in 1..DRAWS {
            if best.1 * 3 >= best.2 * 2 {
                break;
            }
            let other = draw(other);
            if other.1 * best.2 > best.1 * other.2 {
                best = other;
            }
        }
        best
    }

    /// The failure that counts, if any, and otherwise the assumed rule on which the core differs.
    fn attempt(&mut self, prepared: &Prepared) -> Result<Result<Option<Rule>, Failure>> {
        let (Prepared { script, survey, fair }, part) = (prepared, self.judge.core.part);
        let trial = match self.judge.try_script(
            survey,
            script,
            fair.clone(),
            self.judge.core.signals.word_mask(),
        ) {
            Ok(trial) => trial,
            Err(crash) => {
                return Ok(Err(Failure::of_crash(
                    part,
                    script.clone(),
                    self.judge.counted(survey, fair.clone()),
                    crash.survivable()?,
                )));
            }
        };
        let find = |expected: &Expected, trace: &Trace, named| {
            Failure::find(part, &survey.baseline, script, expected, trace, named)
        };
        let mut counters = trial.counted.clone();
        counters.masks.iter_mut().for_each(|mask| *mask &= COUNTERS);
        counters.reads.clear();
        let first = |expected| find(expected, &trial.trace, RuleSet::default());
        if let Some(failure) = first(&counters).or_else(|| first(&trial.counted)) {
            return Ok(Err(failure));
        }
        let assumed = Rule::all().filter(|rule| rule.grade(part) == Some(Grade::Assumed)).collect();
        Ok(Ok(find(&trial.shown, &trial.trace, assumed).and_then(|advice| advice.rule())))
    }

    fn minimised(&mut self, failure: Failure, set_aside: RuleSet) -> Result<Failure> {
        let symptom = |failure: &Failure| match failure.symptom {
            Symptom::Wrong(Mismatch::Pin { signal, .. }, _) if signal.mask() & COUNTERS != 0 => {
                Some(Output::Pin(Signal::Ma))
            }
            _ => failure.mismatch().map(Mismatch::output),
        };
        let (wanted, started, mut fatal) = (symptom(&failure), Instant::now(), Ok(()));
        let mut smallest = failure;
        let (whole, cut) = (smallest.script.clone(), up_to_the_mismatch(&smallest));
        let mut fails = |script: &Script| {
            if fatal.is_err() || (wanted.is_none() && started.elapsed() > TIME_TO_MINIMISE_A_FAULT)
            {
                return false;
            }
            // Most tries simply pass, and are spared the survey of their timing.
            let untimed =
                Survey::of(self.judge.core.part, script, self.judge.core.signals.word_mask());
            let untimed = self.prepare_from(untimed, script.clone(), set_aside);
            let result = self.attempt(&untimed).and_then(|result| match result {
                Err(failure) if failure.blame().is_some() && !self.judge.tolerance.exact => {
                    let timed = untimed.survey.with_moved_steps(script);
                    self.attempt(&self.prepare_from(timed, script.clone(), set_aside))
                }
                other => Ok(other),
            });
            match result {
                // A smaller script that brings in a special case would draw the blame to it.
                Ok(Err(failure))
                    if symptom(&failure) == wanted
                        && (special_rules(&failure) - special_rules(&smallest)).is_empty() =>
                {
                    smallest = failure;
                    return true;
                }
                Ok(_) => {}
                Err(error) => fatal = Err(error),
            }
            false
        };
        minimise(if fails(&cut) { cut } else { whole }, fails);
        fatal.map(|()| smallest)
    }

    fn run(
        &mut self,
        plan: &Plan,
        mut progress: impl FnMut(f64),
        mut found: impl FnMut(Discovery) -> Result<()>,
    ) -> Result<Fuzzed> {
        let mut fuzzed = Fuzzed {
            tally: Tally::new(self.judge.core.part),
            pin_values: 0,
            counted: 0,
            advice: RuleSet::default(),
        };
        let (started, mut known) = (Instant::now(), Known::default());
        for turn in 0.. {
            let [case] = plan.numbers(turn..turn + 1)[..] else { break };
            let set_aside = known.set_aside();
            let (prepared, counted, all) = self.draw(plan.seed, case, set_aside);
            fuzzed.tally.cases += 1;
            fuzzed.tally.clocks += prepared.script.clocks();
            let held_to = self.judge.counted(&prepared.survey, prepared.fair.clone());
            fuzzed.tally.reached |=
                prepared.survey.baseline.rules_behind(&prepared.script, &held_to);
            (fuzzed.counted, fuzzed.pin_values) =
                (fuzzed.counted + counted, fuzzed.pin_values + all);

            match self.attempt(&prepared)? {
                Ok(advice) => advice.into_iter().for_each(|rule| fuzzed.advice.insert(rule)),
                Err(failure)
                    if failure.blame().is_none() && known.0.contains_key(&Cause::of(&failure)) =>
                {
                    fuzzed.tally.divergences += 1;
                }
                Err(failure) => {
                    fuzzed.tally.divergences += 1;
                    let failure = self.minimised(failure, set_aside)?;
                    let times = known.0.entry(Cause::of(&failure)).or_default();
                    *times += 1;
                    if *times == 1 {
                        let baseline = Baseline::steady(
                            self.judge.core.part,
                            &failure.script,
                            self.judge.core.signals.contains(Signals::CURSOR),
                        );
                        found(Discovery {
                            case,
                            vector: record_failure(&failure, &baseline),
                            failure,
                        })?;
                    }
                }
            }
            let done = plan.progress(turn + 1, started);
            progress(done);
            if done >= 1.0 {
                break;
            }
        }
        Ok(fuzzed)
    }
}
