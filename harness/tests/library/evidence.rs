//! The corpus's claims about itself.

use crtc_conform::Part;
use crtc_conform::internal::{grade_on, lint, marked};
use crtc_reference_model::Rule;
use crtc_spec_vectors::{Origin, Vector, corpus};

#[test]
fn no_vector_claims_more_than_its_rules_support() {
    let faults: Vec<_> = corpus()
        .iter()
        .flat_map(|vector| lint(vector).into_iter().map(|fault| format!("{}: {fault}", vector.id)))
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_rule_has_a_derived_vector_on_every_part_that_it_holds_for() {
    for rule in Rule::all() {
        // A board's chip rules are its chip's, and are covered there.
        let own = |part: &&Part| {
            rule.grade(**part).is_some()
                && (part.chip() == **part || rule.grade(part.chip()).is_none())
        };
        for &part in Part::ALL.iter().filter(own) {
            let covers = |vector: &Vector| {
                vector.origin == Origin::Derived
                    && vector.rules.contains(&rule)
                    && grade_on(vector, part).is_some()
            };
            assert!(corpus().iter().any(covers), "{rule} has no vector on {part}");
        }
    }
}

#[test]
fn recorded_vectors_are_kept_apart_as_regressions() {
    for vector in corpus() {
        let recorded = vector.origin == Origin::Recorded;
        assert_eq!(recorded, vector.id.starts_with("regressions/"), "{}", vector.id);
    }
}

#[test]
fn every_vector_says_how_to_start_it_and_whether_it_is_exact() {
    let stale: Vec<_> = corpus().iter().filter(|&v| marked(v) != *v).map(|v| &v.id).collect();
    assert!(stale.is_empty(), "run `cargo xtask lay-out` for {stale:?}");
}

#[test]
fn no_two_vectors_are_the_same_test() {
    let mut seen = std::collections::HashMap::new();
    for vector in corpus() {
        let expected = vector.expected();
        let test = std::rc::Rc::new((
            vector.script(),
            expected.words,
            expected.masks,
            format!("{:?}", expected.reads),
        ));
        for &(part, _) in &vector.parts {
            assert_eq!(
                seen.insert((part, test.clone()), &vector.id),
                None,
                "{} repeats another vector",
                vector.id
            );
        }
    }
}

fn lint_of(rules: &str, grade: &str, registers: &str, hsync: &str) -> String {
    let yaml = format!(
        "{{format: 1, about: x, parts: [um6845e], rules: [{rules}], grade: {grade}, origin: derived, \
         registers: {{{registers}}}, steps: [expect: {{hsync: '{hsync}'}}]}}"
    );
    lint(&Vector::parse("test.yaml", yaml.as_bytes()).unwrap()).concat()
}

#[test]
fn lint_catches_each_kind_of_false_claim() {
    assert_eq!(lint_of("hsync.width", "datasheet", "r0: 7, r2: 1, r3: 2", "_##_"), "");
    assert!(
        lint_of("hsync.width", "datasheet", "r0: 7, r2: 1, r3: 2", "_#__").contains("fails it")
    );
    assert!(
        lint_of("hsync.width", "datasheet", "r0: 31, r2: 1", "_###")
            .contains("hsync.zero-is-sixteen")
    );
    assert!(
        lint_of("cursor.off", "datasheet", "r0: 7, r2: 1, r3: 2", "_##_")
            .contains("no expectation depends")
    );
    assert!(
        lint_of("hsync.width", "datasheet", "r0: 7, r2: 7, r3: 2", "___").contains("first frame")
    );
}
