//! Fuzzes a foreign core, as fairly as vectors treat it, and minimises each distinct cause once.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use anyhow::Result;
use crtc_reference_model::{Grade, Rule, RuleSet, Signal};
use crtc_spec_vectors::{Expected, Script, Step, corpus};

use super::{Discovery, Tally};
use crate::cause::{Attribution, Cause, Diagnosis, Examination, examine};
use crate::evidence::{Baseline, Survey};
use crate::observation::Placing;
use crate::record::record_failure;
use crate::script::{Case, Plan, Style, minimise};
use crate::trace::Output;
use crate::verdict::{Failure, Judge, Symptom, Trial};
use crate::word::signals_in;

/// Scripts drawn for each case, to find one that is mostly settled.
const DRAWS: u64 = 6;
/// Each try of a script that hangs costs the whole timeout.
const TIME_TO_MINIMISE_A_CRASH: Duration = Duration::from_secs(10);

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
    /// The core seems to take its writes between lines, and was not allowed to.
    pub works_by_lines: bool,
}

/// A script, ready to run.
struct Prepared {
    script: Script,
    survey: Survey,
    fair: Expected,
    /// Values of pins that count, and all values.
    values: (u64, u64),
}

fn special_rules(failure: &Failure) -> RuleSet {
    let rules = failure.blame().map_or(RuleSet::default(), |blame| blame.rules);
    rules.iter().filter(|rule| !rule.is_basic()).collect()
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

/// A finding must run on this core again, which takes a frame that ends.
fn can_be_repeated(survey: &Survey) -> bool {
    !survey.baseline.endless
}

/// Whether the steps of a trial fell where they were meant to.
fn is_placed(trial: &Trial) -> bool {
    trial.placing != Placing::Lost || trial.script.events().next().is_none()
}

struct Search<'a, 'b> {
    judge: &'a mut Judge<'b>,
    pins: u32,
    /// What the corpus says of the core. It is run when the first value is wrong.
    corpus: Option<(Examination, Diagnosis)>,
    reported: BTreeSet<Cause>,
}

impl Search<'_, '_> {
    /// The most settled of a few scripts.
    fn draw(&self, seed: u64, number: u64) -> Prepared {
        let (judge, pins) = (&*self.judge, self.pins);
        let draw = |draw: u64| {
            let (style, seed) = (Style::Settled(judge.core.signals), seed.wrapping_add(draw << 56));
            let script = Case::seeded(judge.core.part, style, seed, number).script;
            let survey = judge.survey(&script, pins);
            let fair = judge.fair(&survey, &script, pins);
            let masks = judge.counted(&survey, fair.clone()).masks;
            let counted = masks.iter().map(|&mask| signals_in(mask).count() as u64).sum();
            let values = (counted, script.clocks() * signals_in(pins).count() as u64);
            Prepared { script, survey, fair, values }
        };
        let mut best = draw(0);
        for other in 1..DRAWS {
            if best.values.0 * 3 >= best.values.1 * 2 {
                break;
            }
            let other = draw(other);
            if other.values.0 * best.values.1 > best.values.0 * other.values.1 {
                best = other;
            }
        }
        best
    }

    fn minimised_crash(&mut self, mut smallest: Failure) -> Result<Failure> {
        let (started, mut fatal) = (Instant::now(), Ok(()));
        minimise(smallest.script.clone(), |script| {
            if fatal.is_err() || started.elapsed() > TIME_TO_MINIMISE_A_CRASH {
                return false;
            }
            let survey = self.judge.survey(script, self.pins);
            if !can_be_repeated(&survey) {
                return false;
            }
            let Err(crash) = self.judge.try_script(script, self.pins) else { return false };
            let expected = self.judge.counted(&survey, self.judge.fair(&survey, script, self.pins));
            match crash.survivable() {
                Ok(crash) => {
                    smallest = Failure::of_crash(smallest.part, script.clone(), expected, crash)
                }
                Err(error) => fatal = Err(error),
            }
            fatal.is_ok()
        });
        fatal.map(|()| smallest)
    }

    /// The smallest trial in which `output` is still wrong, and for the same cause if it is known.
    fn minimised(
        &mut self,
        mut smallest: Trial,
        output: Output,
        known: Option<Attribution>,
    ) -> Result<Trial> {
        let (none, pins, mut fatal) = (RuleSet::default(), self.pins, Ok(()));
        let Some(failure) = smallest.failure_on(output, none) else { return Ok(smallest) };
        let (whole, cut, mut special) =
            (smallest.script.clone(), up_to_the_mismatch(&failure), special_rules(&failure));
        let Self { judge, corpus, .. } = self;
        let mut fails = |script: &Script| {
            let mut attempt = |judge: &mut Judge, survey: &Survey| {
                let fair = judge.fair(survey, script, pins);
                let trial =
                    fatal.is_ok().then(|| judge.try_surveyed(survey, script, fair, pins))?;
                let trial = trial.map_err(|crash| fatal = crash.survivable().map(drop)).ok()?;
                let rules =
                    special_rules(&trial.failure_on(output, none).filter(|_| is_placed(&trial))?);
                // A smaller script that brings in a special case would draw the blame to it.
                (rules - special).is_empty().then_some((trial, rules))
            };
            // Most tries simply pass, and are spared the survey of their timing.
            let survey = judge.survey_exactly(script, pins);
            if !can_be_repeated(&survey) {
                return false;
            }
            let mut result = attempt(judge, &survey);
            if result.is_some() && script.events().next().is_some() {
                let survey = judge.allow_for_timing(survey, script);
                result = attempt(judge, &survey);
            }
            let same_cause = |(trial, _): &(Trial, _)| {
                known.is_none()
                    || corpus.as_ref().and_then(|(_, so_far)| so_far.recognise(trial, output))
                        == known
            };
            result.filter(same_cause).map(|found| (smallest, special) = found).is_some()
        };
        minimise(if fails(&cut) { cut } else { whole }, fails);
        fatal.map(|()| smallest)
    }

    fn diagnosis(&mut self) -> Result<&mut Diagnosis> {
        let found = match self.corpus.take() {
            Some(found) => found,
            None => examine(self.judge, &Vec::from_iter(corpus()), true, || {})?,
        };
        Ok(&mut self.corpus.insert(found).1)
    }

    /// The failure behind a wrong `output`, minimised, unless its cause has been reported.
    fn investigate(
        &mut self,
        trial: &Trial,
        output: Output,
    ) -> Result<Option<(Failure, Attribution)>> {
        let mut trial = trial.clone();
        if !is_placed(&trial) {
            match self.judge.without_steps(&trial, output, self.pins) {
                Ok(Some(idle)) => trial = idle,
                Ok(None) => return Ok(None),
                Err(crash) => return crash.survivable().map(|_| None),
            }
        }
        let known = self.diagnosis()?.recognise(&trial, output);
        if known.is_some_and(|known| self.reported.contains(&known.cause)) {
            return Ok(None);
        }
        let trial = self.minimised(trial, output, known)?;
        let mut attribution = known;
        if let (None, Some((_, diagnosis))) = (known, &mut self.corpus) {
            let cases = diagnosis.add(trial.clone(), &[output], RuleSet::default());
            diagnosis.solve(self.judge)?;
            attribution = cases.first().and_then(|&case| diagnosis.attribution(case));
        }
        Ok(trial.failure_on(output, RuleSet::default()).zip(attribution))
    }

    /// A discovery, if its cause is new.
    fn discovery(
        &mut self,
        case: u64,
        mut failure: Failure,
        attribution: Attribution,
    ) -> Option<Discovery> {
        if !self.reported.insert(attribution.cause) {
            return None;
        }
        if let Symptom::Wrong(_, blame) = &mut failure.symptom {
            blame.nearest =
                attribution.rule.filter(|&rule| blame.rules.contains(rule)).or(blame.nearest);
        }
        let baseline =
            Baseline::steady(failure.part, &failure.script, self.pins & Signal::Cursor.mask() != 0);
        let mut discovery = Discovery::new(case, record_failure(&failure, &baseline), failure);
        discovery.attribution = attribution;
        if let Some((found, _)) = &self.corpus {
            // `run` may have put a vector of this very rule down to a wider cause.
            let alike = found.verdicts.iter().filter(|verdict| {
                let rule = verdict.failure().and_then(Failure::rule);
                let cause = found.attribution(verdict).map(|other| other.cause);
                verdict.is_bad()
                    && [cause, rule.map(Cause::Rule)].contains(&Some(attribution.cause))
            });
            discovery.same_cause = alike.map(|verdict| verdict.id.clone()).collect();
            discovery.uses.clone_from(&found.uses);
        }
        Some(discovery)
    }

    /// Runs one case, and reports each failure in it whose cause may be new.
    fn case(
        &mut self,
        prepared: Prepared,
        fuzzed: &mut Fuzzed,
        mut report: impl FnMut(&mut Self, Failure, Attribution) -> Result<()>,
    ) -> Result<()> {
        let (Prepared { script, survey, fair, values }, part) = (prepared, self.judge.core.part);
        let counted = self.judge.counted(&survey, fair.clone());
        fuzzed.tally.cases += 1;
        fuzzed.tally.clocks += script.clocks();
        fuzzed.tally.reached |= survey.baseline.rules_behind(&script, &counted);
        (fuzzed.counted, fuzzed.pin_values) =
            (fuzzed.counted + values.0, fuzzed.pin_values + values.1);

        let trial = match self.judge.try_surveyed(&survey, &script, fair, self.pins) {
            Ok(trial) => trial,
            Err(crash) => {
                fuzzed.tally.divergences += 1;
                let mut failure = Failure::of_crash(part, script, counted, crash.survivable()?);
                if !self.reported.contains(&Cause::of(&failure)) {
                    failure = self.minimised_crash(failure)?;
                }
                let attribution = Attribution::of(&failure);
                return report(self, failure, attribution);
            }
        };
        let mut wrong: Vec<_> =
            Output::all().filter_map(|output| trial.departure(output)).collect();
        wrong.sort_by_key(|mismatch| mismatch.clock());
        fuzzed.tally.divergences += u64::from(!wrong.is_empty());
        if wrong.is_empty() {
            let assumed = Rule::all().filter(|rule| rule.grade(part) == Some(Grade::Assumed));
            let advice = trial.failure(&trial.shown, assumed.collect());
            fuzzed.advice |= advice.and_then(|advice| advice.rule()).into_iter().collect();
        }
        for mismatch in wrong {
            if let Some((failure, attribution)) = self.investigate(&trial, mismatch.output())? {
                report(self, failure, attribution)?;
            }
        }
        Ok(())
    }
}

/// The cause of a wrong `output` in one trial, with the smallest script that shows it.
pub fn explain_trial(
    judge: &mut Judge,
    trial: &Trial,
    output: Output,
) -> Result<Option<Discovery>> {
    let pins = judge.core.signals.word_mask();
    let mut search = Search { judge, pins, corpus: None, reported: BTreeSet::new() };
    let found = search.investigate(trial, output)?;
    Ok(found.and_then(|(failure, attribution)| search.discovery(0, failure, attribution)))
}

/// Runs `plan`, reporting its progress from 0 to 1, and each new cause once it is minimised.
pub fn search_core(
    judge: &mut Judge,
    plan: &Plan,
    mut progress: impl FnMut(f64),
    mut found: impl FnMut(Discovery) -> Result<()>,
) -> Result<Fuzzed> {
    let (tally, advice) = (Tally::new(judge.core.part), RuleSet::default());
    let mut fuzzed = Fuzzed { tally, pin_values: 0, counted: 0, advice, works_by_lines: false };
    let (pins, started) = (judge.core.signals.word_mask(), Instant::now());
    let mut search = Search { judge, pins, corpus: None, reported: BTreeSet::new() };
    for turn in 0.. {
        let [case] = plan.numbers(turn..turn + 1)[..] else { break };
        search.case(
            search.draw(plan.seed, case),
            &mut fuzzed,
            |search, failure, attribution| {
                search.discovery(case, failure, attribution).map_or(Ok(()), &mut found)
            },
        )?;
        let done = plan.progress(turn + 1, started);
        progress(done);
        if done >= 1.0 {
            break;
        }
    }
    fuzzed.works_by_lines = search.corpus.is_some_and(|(found, _)| found.works_by_lines);
    Ok(fuzzed)
}
