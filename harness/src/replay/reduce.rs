//! From a departure in a log to the smallest script that shows it, judged as a vector is.

use anyhow::Result;
use crtc_reference_model::{Rule, RuleSet};
use crtc_spec_vectors::{Script, Step};

use super::departure::Departure;
use crate::evidence::Baseline;
use crate::observation::Placing;
use crate::search::{Discovery, explain_trial};
use crate::trace::Output;
use crate::verdict::{Judge, Trial};

/// The trial of `script`, if `output` is wrong in it where that counts.
fn failing(judge: &mut Judge, script: &Script, output: Output) -> Result<Option<Trial>> {
    let pins = judge.core.signals.word_mask();
    let mut survey = judge.survey_exactly(script, pins);
    // Most tries simply pass, and are spared the survey of their timing.
    for is_last in [false, true] {
        if survey.baseline.endless {
            break;
        }
        let fair = judge.fair(&survey, script, pins);
        match judge.try_surveyed(&survey, script, fair, pins) {
            Ok(trial) if trial.departure(output).is_none() => break,
            Ok(trial) if is_last => return Ok(Some(trial)),
            Ok(_) => survey = judge.allow_for_timing(survey, script),
            Err(crash) => return crash.survivable().map(|_| None),
        }
    }
    Ok(None)
}

/// Drops writes by halves, quarters and so on. A frame of a demo has too many to try one by one.
fn thinned(judge: &mut Judge, mut trial: Trial, output: Output) -> Result<Trial> {
    let mut share = trial.script.events().count();
    while share > 1 && trial.placing != Placing::Lost {
        share = share.div_ceil(2);
        let mut first = 0;
        while first < trial.script.events().count() {
            let mut number = 0..;
            let is_kept = |step: &Step| {
                matches!(step, Step::Clocks(_))
                    || !(first..first + share).contains(&number.next().unwrap_or(0))
            };
            let script = Script::new(
                trial.script.registers,
                trial.script.steps.iter().copied().filter(is_kept),
            );
            match failing(judge, &script, output)?.filter(|found| found.placing != Placing::Lost) {
                Some(smaller) => trial = smaller,
                None => first += share,
            }
        }
    }
    Ok(trial)
}

fn first_failing(
    judge: &mut Judge,
    departure: &Departure,
    output: Output,
) -> Result<Option<Trial>> {
    // With no writes at all there is no other fault for the minimiser to wander off to.
    let frame =
        Baseline::steady(judge.core.part, &Script::new(departure.registers, []), false).cycle;
    let idle = Script::new(departure.registers, [Step::Clocks(2 * frame as u32)]);
    let is_alike = |trial: &Trial| {
        let failure = trial.failure_on(output, RuleSet::default());
        failure.zip(departure.rule).is_some_and(|(failure, rule)| {
            failure.rests_on(rule) && failure.rule().map(Rule::topic) == Some(rule.topic())
        })
    };
    if let Some(trial) = failing(judge, &idle, output)?.filter(is_alike) {
        return Ok(Some(trial));
    }
    let mut lost = None;
    for script in &departure.scripts {
        match failing(judge, script, output)? {
            Some(trial) if trial.placing == Placing::Lost => lost = lost.or(Some(trial)),
            Some(trial) => return thinned(judge, trial, output).map(Some),
            None => {}
        }
    }
    Ok(lost)
}

/// The smallest script that fails the core as `departure` does, with its cause.
///
/// A vector must hold however a core times all of its writes, and a demo's seldom do. So the writes
/// may be thinned with the core held to the very clock. If what is left still needs that, it is
/// given only if `settles_for_exact`, and then says so.
pub fn reduce(
    judge: &mut Judge,
    departure: &Departure,
    settles_for_exact: bool,
) -> Result<Option<Discovery>> {
    let output = Output::Pin(departure.signal);
    if let Some(trial) = first_failing(judge, departure, output)? {
        return explain_trial(judge, &trial, output);
    } else if judge.tolerance.exact {
        return Ok(None);
    }
    let exactly = |judge: &mut Judge, work: &mut dyn FnMut(&mut Judge) -> Result<()>| {
        judge.tolerance.exact = true;
        let done = work(judge);
        judge.tolerance.exact = false;
        done
    };
    let (mut trial, mut found) = (None, None);
    exactly(judge, &mut |judge| first_failing(judge, departure, output).map(|thin| trial = thin))?;
    let Some(trial) = trial else { return Ok(None) };
    if let Some(fair) = failing(judge, &trial.script, output)? {
        return explain_trial(judge, &fair, output);
    }
    if settles_for_exact {
        exactly(judge, &mut |judge| {
            explain_trial(judge, &trial, output).map(|least| found = least)
        })?;
    }
    let Some(mut found) = found else { return Ok(None) };
    if failing(judge, &found.failure.script, output)?.is_none() {
        (found.failure.only_exactly, found.vector.exact) = (true, true);
    }
    Ok(Some(found))
}
