//! How the cause of a failure is chosen, on the reference model with known faults.

use std::collections::BTreeSet;

use crtc_conform::internal::{
    Cause, Defective, Judge, Outcome, Tolerance, examine, record_failure,
};
use crtc_conform::{Part, Signal};
use crtc_reference_model::{Defect, RuleSet};
use crtc_spec_vectors::{Script, Step, corpus};

/// The fault of `part` that is described so.
pub fn defect(part: Part, about: &str) -> Defect {
    Defect::all(part).into_iter().find(|defect| defect.to_string() == about).unwrap()
}

/// Each failed vector whose id has one of these `starts`, with its cause. That is empty if unknown.
fn causes(part: Part, faults: &[&str], starts: &[&str]) -> Vec<(String, String)> {
    let mut core = Defective::new(&Vec::from_iter(faults.iter().map(|about| defect(part, about))));
    let mut judge = Judge::open(&mut core, part, &Tolerance::default()).unwrap().unwrap();
    let vectors =
        corpus().iter().filter(|one| starts.iter().any(|start| one.id.starts_with(start)));
    let (found, _) = examine(&mut judge, &Vec::from_iter(vectors), None, |_| {}).unwrap();
    let failed = found.verdicts.iter().filter(|verdict| verdict.is_bad());
    let with_cause = failed.map(|verdict| match found.attribution(verdict).unwrap().cause {
        Cause::Defect(defect) => (verdict.id.clone(), defect.to_string()),
        _ => (verdict.id.clone(), String::new()),
    });
    with_cause.collect()
}

/// Graphics Gremlin has the first fault. It shows early in nearly every script, on clocks that few
/// vectors check.
#[test]
fn a_vector_is_put_down_to_the_fault_on_the_clock_that_it_checks() {
    let faults =
        ["MA goes back to the start address in the frame's last line.", "Rows are R1 + 1 apart."];
    let topics = ["address/", "start/", "line/", "row/", "display/"];
    let [first, second] = faults.map(|fault| {
        BTreeSet::from_iter(causes(Part::Mc6845, &[fault], &topics).into_iter().map(|(id, _)| id))
    });
    let mut alone = 0;
    for (id, cause) in causes(Part::Mc6845, &faults, &topics) {
        match (first.contains(&id), second.contains(&id)) {
            (true, false) => assert_eq!(cause, faults[0], "{id}"),
            (false, true) => assert_eq!(cause, faults[1], "{id}"),
            _ => continue,
        }
        alone += 1;
    }
    assert!(alone > 5, "{alone}");
}

/// VICE ignores R8.
#[test]
fn skews_that_are_ignored_are_not_called_swapped() {
    let fault = "Bits 4 to 5 of R8 act as if they were stuck low.";
    let found = causes(Part::Mos6545_1, &[fault], &["skew/", "display/"]);
    assert!(!found.is_empty() && found.iter().all(|(_, cause)| cause == fault), "{found:?}");
}

#[test]
fn faults_of_different_rules_that_fit_equally_well_are_no_cause() {
    // With R1 = 0 alone to go by, this is as much a fault of R1's width or value.
    let fault = "An R1 of 0 is never matched.";
    let alone = causes(Part::Hd6845s, &[fault], &["display/zero-columns"]);
    assert!(!alone.is_empty() && alone.iter().all(|(_, cause)| cause.is_empty()), "{alone:?}");
    let with_others = causes(Part::Hd6845s, &[fault], &["display/"]);
    assert!(
        with_others.contains(&("display/zero-columns".into(), fault.into())),
        "{with_others:?}"
    );
}

/// A start address just below 0x2000 makes this core's MA fit ours nowhere.
#[test]
fn the_vector_for_a_failure_with_no_frame_lock_fails_the_core() {
    let mut core = Defective::new(&[defect(Part::Hd6845s, "MA counts in 13 bits.")]);
    let mut judge = Judge::open(&mut core, Part::Hd6845s, &Tolerance::default()).unwrap().unwrap();
    let mut registers = [0; 20];
    registers[..14].copy_from_slice(&[5, 2, 0, 0, 1, 0, 2, 0, 0, 0, 0, 0, 31, 255]);
    let script = Script::new(registers, [Step::Clocks(12)]);
    let trial = judge.try_script(&script, Signal::Ma.mask()).unwrap();
    let failure = trial.failure(&trial.counted, RuleSet::default()).unwrap();
    assert!(failure.lock_lost);
    let vector = record_failure(&failure, &trial.baseline);
    assert_eq!(vector.expected().masks, [Signal::Ma.mask(); 12]);
    assert!(matches!(judge.judge(&vector, vector.parts[0].1).unwrap().0, Outcome::Failed(_)));
}
