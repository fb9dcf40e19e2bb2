//! The results of a test disc, as verdicts with causes.

use crtc_disc::{Outcome as Seen, Test};
use crtc_reference_model::{Defect, Part, Rule, RuleSet};
use crtc_spec_vectors::{Expected, Script, Step};
use rayon::prelude::*;

use super::{Attribution, Cause, Examination, Likeness};
use crate::evidence::Baseline;
use crate::trace::Trace;
use crate::verdict::{Failure, Outcome, Verdict, named_by};
use crate::word::VSYNC;

/// A check, what came of it, and every rule that it reaches.
type Check<'a> = (&'a Test, Seen, RuleSet);

fn failure(part: Part, test: &Test, seen: Seen, baseline: &Baseline) -> Option<Failure> {
    let (script, expected, shown): (_, Expected, Expected) = match seen {
        Seen::AsExpected => return None,
        Seen::Differs { observation, value } => {
            let [expected, shown] = test.expected_and_seen(observation, value);
            (test.vector.script(), expected, shown)
        }
        Seen::NoLock => {
            let still = [Step::Clocks(baseline.cycle as u32)];
            let script = Script::new(test.vector.script().registers, still);
            let mut expected = baseline.trace(&script).expected();
            expected.masks.fill(VSYNC);
            let mut shown = expected.clone();
            shown.words.fill(0);
            (script, expected, shown)
        }
    };
    let reads = shown.reads.iter().map(|read| read.value).collect();
    let (actual, named) = (Trace { words: shown.words, reads }, named_by(&test.vector, part));
    Failure::find(part, baseline, &script, &expected, &actual, named)
}

/// The failed checks that one usual fault of `rule` accounts for, `own` among them. That fault
/// spoils none that passed.
fn sharing<'a>(part: Part, rule: Rule, own: &Check, checks: &[Check<'a>]) -> Vec<&'a Test> {
    let accounted_for = |defect: Defect| {
        let fits = |(test, seen, _): &Check| test.outcome_with(&[defect]) == *seen;
        let related = checks.iter().filter(|(.., reached)| reached.contains(rule));
        let (passed, failed): (Vec<&Check>, Vec<_>) =
            related.partition(|(_, seen, _)| *seen == Seen::AsExpected);
        let is_possible =
            defect.rules(part).contains(&rule) && fits(own) && passed.into_iter().all(fits);
        failed.into_iter().filter(|check| is_possible && fits(check)).map(|check| check.0).collect()
    };
    Defect::all(part).into_par_iter().map(accounted_for).max_by_key(Vec::len).unwrap_or_default()
}

/// Judges what was `seen` in each of `tests`. A check that fails is put down to its own rule, or to
/// that of a more basic check with which it shares a fault. No fault is named, since many fit the one
/// number that a disc brings back from a test.
pub fn examine_disc(part: Part, tests: &[Test], seen: &[Seen]) -> Examination {
    let (mut found, mut checks) = (Examination::default(), Vec::new());
    for (test, &seen) in tests.iter().zip(seen) {
        let script = test.vector.script();
        let baseline = Baseline::steady(part, &script, false);
        let outcome = match (failure(part, test, seen, &baseline), test.is_question()) {
            (None, false) => Outcome::Passed,
            (None, true) => Outcome::Agreed,
            (Some(failure), false) => Outcome::Failed(failure.into()),
            (Some(failure), true) => Outcome::Advice(failure.into()),
        };
        found.verdicts.push(Verdict::new(&test.vector, part, test.grade, None, outcome));
        if !test.is_question() {
            checks.push((test, seen, baseline.watch_script(&script, |_, _| {}) | baseline.lead_in));
        }
    }

    checks.sort_by_key(|(test, ..)| test.rule);
    let key = |test: &Test| (part, test.vector.id.clone());
    for check @ &(test, seen, _) in &checks {
        if seen == Seen::AsExpected || found.causes.contains_key(&key(test)) {
            continue;
        }
        let (rule, cause) = (test.rule, Cause::Rule(test.rule));
        let others = rule.map(|rule| sharing(part, rule, check, &checks)).unwrap_or_default();
        for test in others.into_iter().chain([test]) {
            let attribution = Attribution { cause, rule, is_whole: true, likeness: Likeness::Same };
            found.causes.entry(key(test)).or_insert(attribution);
        }
    }
    found
}
