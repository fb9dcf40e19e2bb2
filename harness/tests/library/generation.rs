//! The generator, lockstep under proptest, and the minimiser.

use crtc_conform::Part;
use crtc_conform::internal::{Budget, Case, Fast, Lockstep, Plan, Style, minimise, oracles};
use crtc_spec_vectors::{Script, Step, corpus};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(6845),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn bytes() -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(any::<u8>(), 0..400)
}

fn cases() -> impl Strategy<Value = Case> {
    (prop::sample::select(Part::ALL), bytes()).prop_map(|(part, bytes)| {
        Case::generate(part, Style::Wild, &mut arbitrary::Unstructured::new(&bytes))
    })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_models_agree(case in cases()) {
        prop_assert_eq!(Lockstep::default().run(&mut Fast::default(), case.part, &case.script), None);
    }

    #[test]
    fn the_fuzz_targets_take_any_bytes(bytes in bytes()) {
        oracles::vector(&bytes);
        oracles::protocol(&bytes);
        oracles::restore(&bytes);
        oracles::restore(&bytes.iter().map(|&byte| u8::from(byte == 1)).collect::<Vec<_>>());
    }
}

#[test]
fn every_corpus_vector_survives_being_written_and_read() {
    for vector in corpus() {
        let again =
            crtc_spec_vectors::Vector::parse("again.yaml", vector.to_yaml().as_bytes()).unwrap();
        assert_eq!(
            (again.script(), again.expected(), &again.parts),
            (vector.script(), vector.expected(), &vector.parts)
        );
    }
}

#[test]
fn the_minimiser_removes_shortens_and_shrinks() {
    let steps = [
        Step::LightPen(true),
        Step::Clocks(900),
        Step::Write(20, 200),
        Step::Clocks(5),
        Step::Select(3),
    ];
    let fails = |script: &Script| {
        let late_write = |(clock, step)| clock >= 37 && matches!(step, Step::Write(20, 13..));
        script.registers[2] & 4 != 0 && script.events().any(late_write)
    };
    let smallest = minimise(Script::new([0xFF; 20], steps), fails);
    assert_eq!(smallest.steps, [Step::Clocks(37), Step::Write(20, 13)]);
    assert_eq!(smallest.registers.iter().map(|&value| u32::from(value)).sum::<u32>(), 4);
}

#[test]
fn shards_cover_every_case_once() {
    let shard =
        |index| Plan { seed: 0, budget: Budget::Cases(100), shard: (index, 7) }.numbers(0..1000);
    let mut numbers: Vec<u64> = (0..7).flat_map(shard).collect();
    numbers.sort_unstable();
    assert_eq!(numbers, (0..100).collect::<Vec<_>>());
}

/// The fast model has paths that only such runs of writes enter.
#[test]
fn some_cases_write_as_demos_do() {
    let scripts =
        (0..1000).map(|number| Case::seeded(Part::Hd6845s, Style::Wild, 0, number).script);
    let scripts = Vec::from_iter(scripts);
    let writes = |script: &Script, register: u8| {
        script
            .events()
            .filter(|(_, step)| matches!(step, Step::Write(r, _) if *r == register))
            .count()
    };
    for register in [0, 1, 13] {
        assert!(scripts.iter().any(|script| writes(script, register) > 12), "R{register}");
    }
    let one_line = |script: &&Script| script.registers[4] | script.registers[9] == 0;
    assert!(scripts.iter().filter(one_line).any(|script| writes(script, 13) > 12));
}
