//! One fault, one finding.
//!
//! A basic fault breaks vectors that are about other things. So a rule is suspected if some
//! failure points at it and nearly all the vectors that depend on it for the same outputs
//! fail. The suspect that explains most failures takes them all, then the next, and each
//! failure that is left keeps its own rule. A rise or fall of a pin that mostly goes missing
//! is likewise one fault.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crtc_reference_model::{Part, Rule};
use crtc_spec_vectors::Step;

use super::Cause;
use crate::verdict::{Failure, Outcome, Verdict};

/// The vectors that one cause accounts for.
#[derive(Clone, Debug)]
pub struct Finding {
    /// The cause.
    pub cause: Cause,
    /// It rests on an assumed rule, and fails nothing.
    pub advice: bool,
    /// The failure that shows it best.
    pub example: Failure,
    /// Places in the list of verdicts, the example's first.
    pub members: Vec<usize>,
}

fn failure(verdict: &Verdict) -> Option<&Failure> {
    match &verdict.outcome {
        Outcome::Failed(failure) | Outcome::Advice(failure) => Some(failure),
        _ => None,
    }
}

fn own_cause(verdict: &Verdict) -> Option<Cause> {
    verdict.offset().map(|(signal, _)| Cause::Offset(signal)).or(failure(verdict).map(Cause::of))
}

fn rests_on(verdict: &Verdict, rule: Rule) -> bool {
    failure(verdict).and_then(Failure::blame).is_some_and(|blame| blame.rules.contains(rule))
}

/// Moves the failures of a foreign `part` to the suspects that explain them.
fn blame_suspects(verdicts: &[Verdict], part: Part, causes: &mut [Option<Cause>]) {
    let on_part = |verdict: &Verdict| {
        verdict.part == part && verdict.model.is_none() && verdict.offset().is_none()
    };
    let failed = |&index: &usize| {
        on_part(&verdicts[index]) && matches!(verdicts[index].outcome, Outcome::Failed(_))
    };
    let mut open: Vec<usize> = (0..verdicts.len()).filter(failed).collect();
    let on_part = verdicts.iter().filter(|verdict| on_part(verdict)).collect::<Vec<_>>();
    loop {
        let weigh = |rule: Rule| {
            let pointing =
                open.iter().filter(|&&index| causes[index] == Some(Cause::Rule(rule))).count();
            let explained =
                open.iter().map(|&index| &verdicts[index]).filter(|v| rests_on(v, rule));
            let places: Vec<_> = explained.filter_map(|v| failure(v)?.mismatch()).collect();
            let speaks_for_it =
                |v: &&&Verdict| places.iter().any(|&at| v.upheld.on_output_of(at).contains(rule));
            let (explained, upheld) = (places.len(), on_part.iter().filter(speaks_for_it).count());
            (pointing > 0 && explained >= 3 * upheld).then_some((
                explained,
                Reverse(upheld),
                pointing,
                Reverse(rule),
            ))
        };
        let Some((.., Reverse(suspect))) = Rule::all().filter_map(weigh).max() else { break };
        for index in open.extract_if(.., |&mut index| rests_on(&verdicts[index], suspect)) {
            causes[index] = Some(Cause::Rule(suspect));
        }
    }
    blame_missed_edges(verdicts, &on_part, open, causes);
}

/// Gives the `open` failures that miss one kind of edge a single cause, if they outnumber the
/// vectors `on_part` that saw it.
fn blame_missed_edges(
    verdicts: &[Verdict],
    on_part: &[&Verdict],
    open: Vec<usize>,
    causes: &mut [Option<Cause>],
) {
    let mut by_edge = BTreeMap::<_, Vec<usize>>::new();
    for index in open {
        if let Some(edge) = failure(&verdicts[index]).and_then(Failure::missed_edge) {
            by_edge.entry(edge).or_default().push(index);
        }
    }
    for (edge, missed) in by_edge {
        let seen = on_part.iter().filter(|verdict| verdict.upheld.edges.contains(&edge)).count();
        let rules = missed.iter().filter_map(|&index| failure(&verdicts[index])?.rule());
        if let Some(rule) = rules.filter(|rule| rule.is_basic()).min()
            && missed.len() > seen
        {
            missed.iter().for_each(|&index| causes[index] = Some(Cause::Rule(rule)));
        }
    }
}

/// A finding for each cause, failures before advice, and the most basic first.
pub fn findings(verdicts: &[Verdict]) -> Vec<Finding> {
    let mut causes: Vec<Option<Cause>> = verdicts.iter().map(own_cause).collect();
    for &part in Part::ALL {
        blame_suspects(verdicts, part, &mut causes);
    }
    let mut groups = BTreeMap::<_, Vec<usize>>::new();
    for (index, (verdict, cause)) in verdicts.iter().zip(causes).enumerate() {
        if let Some(cause) = cause.filter(|_| !verdict.known) {
            groups
                .entry((matches!(verdict.outcome, Outcome::Advice(_)), cause))
                .or_default()
                .push(index);
        }
    }
    let finding = |((advice, cause), mut members): ((bool, Cause), Vec<usize>)| {
        members.sort_by_cached_key(|&index| {
            let size = failure(&verdicts[index]).map(|f| (f.script.steps.len(), f.script.clocks()));
            (own_cause(&verdicts[index]).as_ref() != Some(&cause), size)
        });
        Some(Finding { example: failure(&verdicts[members[0]])?.clone(), cause, advice, members })
    };
    let mut findings: Vec<Finding> = groups.into_iter().filter_map(finding).collect();
    // Among special rules, what shows with no write in mid-frame is the more basic.
    findings.sort_by_key(|found| {
        let special = matches!(found.cause, Cause::Rule(rule) if !rule.is_basic());
        let mid_frame = found
            .example
            .script
            .events()
            .any(|(clock, step)| clock > 0 && !matches!(step, Step::Read(_)));
        (found.advice, special, special && mid_frame)
    });
    findings
}
