//! What other runners are given: the export, the schema and the Python runner.

use std::collections::BTreeSet;

use crtc_conform::internal::{Case, Reference, Style, Trace};
use crtc_reference_model::{Access, Grade, Part, Rule};
use crtc_spec_vectors::{Read, Step, Vector, corpus};

use crate::{Folder, TOOL, WRONG};

pub const SPEC_VECTORS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../spec-vectors");

fn exported(folder: &Folder, line: &str) -> Vec<Vector> {
    let document: serde_json::Value =
        serde_json::from_str(&folder.run(line).gives(0, &[]).out).unwrap();
    let parse = |vector: &serde_json::Value| {
        Vector::parse("export.json", vector.to_string().as_bytes()).unwrap()
    };
    document["vectors"].as_array().unwrap().iter().map(parse).collect()
}

#[test]
fn the_export_is_the_whole_corpus() {
    let whole = |vector: &Vector| {
        (vector.id.clone(), vector.parts.clone(), vector.script(), vector.expected())
    };
    let all = exported(&Folder::new(), "export --half-clocks");
    assert!(all.iter().map(whole).eq(corpus().iter().map(whole)));
    // A runner that reads only format 1 is given nothing else unless it asks.
    let plain = corpus().iter().filter(|vector| vector.format() == 1);
    assert!(plain.clone().count() < corpus().len());
    assert!(exported(&Folder::new(), "export").iter().map(whole).eq(plain.map(whole)));
}

#[test]
fn recorded_cases_repeat_replay_and_rest_on_no_guess() {
    let folder = Folder::new();
    let cases = exported(&folder, "export --part sy6845r --cases 40 --seed 3");
    assert_eq!(
        (cases.len(), &cases[..5]),
        (40, &exported(&folder, "export --part sy6845r --cases 5 --seed 3")[..])
    );
    for (number, case) in cases.iter().enumerate() {
        assert_ne!(case.parts[0].1, Grade::Assumed);
        folder.write(&format!("{number}.yaml"), case.to_yaml());
        // Another chip, which differs from this one only where we guess.
        let other = Part::Um6845r;
        let outcome = crtc_conform::internal::judge_exactly(&mut Reference::default(), case, other);
        assert!(matches!(outcome, crtc_conform::internal::Outcome::Passed), "{}", case.to_yaml());
    }
    folder.run("run .").gives(0, &["80 passed"]);
    folder.run("lint .").gives(0, &["40 passed"]);
}

#[test]
#[ignore = "needs python3 with PyYAML"]
fn the_python_runner_passes_the_corpus_and_can_fail() {
    let (folder, runner) = (Folder::new(), format!("{SPEC_VECTORS}/runner/run_vectors.py"));
    let runs: usize = corpus().iter().map(|vector| vector.parts.len()).sum();
    let vectors = format!("{SPEC_VECTORS}/vectors");
    let serve = [TOOL, "serve", "--model", "fast", "--half-clocks"];
    folder
        .exec(&[&["python3", &runner, "--strict", &vectors, "--"], &serve[..]].concat())
        .gives(0, &[&format!("{runs} passed, 0 failed")]);
    folder.write("wrong.yaml", WRONG);
    folder.exec(&["python3", &runner, ".", "--", TOOL, "serve"]).gives(1, &["0 passed, 1 failed"]);
}

#[test]
#[ignore = "needs python3 with PyYAML"]
fn both_runners_fail_the_same_generated_vectors() {
    let folder = Folder::new();
    for (number, &part) in (0..320).zip(Part::ALL.iter().cycle()) {
        let mut script = Case::seeded(part, Style::Wild, 7, number).script;
        script.steps.insert(0, Step::Read(Read::Direct(Access::Data)));
        // A runner reaches a board through its ports, and the chip's status is not among them.
        script.steps.retain(|&step| {
            part.chip() == part || step != Step::Read(Read::Direct(Access::Status))
        });
        if script.clocks() > 3000 {
            continue;
        }
        // Another part's values, or another set of named registers, make some of them wrong.
        let source = if number % 3 == 0 && part.chip() == part { Part::Um6845e } else { part };
        let expected = Trace::of(&mut Reference::default(), source, &script).expected();
        let mut vector = Vector::recorded(part, Grade::Assumed, &script, &expected);
        (vector.about, vector.rules) = ("A case.".into(), vec![Rule::LINE_LENGTH]);
        let mut document: serde_json::Value = serde_json::from_str(&vector.to_json()).unwrap();
        let registers = document["registers"].as_object_mut().unwrap();
        match number % 5 {
            0 => registers.retain(|name, _| name != "r18" && name != "r19"),
            1 => _ = registers.insert("r18".into(), 0.into()),
            _ => {}
        }
        folder.write(&format!("{number}.yaml"), document.to_string());
    }
    let runner = format!("{SPEC_VECTORS}/runner/run_vectors.py");
    let said = folder
        .exec(&["python3", &runner, "--strict", ".", "--", TOOL, "serve", "--half-clocks"])
        .gives(1, &[]);
    let theirs: BTreeSet<_> =
        said.out.lines().filter_map(|line| line.strip_prefix("FAIL ")?.split(' ').next()).collect();
    folder.run("run . --model reference --json r.json").gives(1, &[]);
    let report: serde_json::Value = serde_json::from_str(&folder.read("r.json")).unwrap();
    let mut results = report["results"].as_array().unwrap().clone();
    // We also run an MC6845's vector on the boards.
    results.dedup_by_key(|result| result["id"].clone());
    let failed = results.iter().filter(|result| result["outcome"] == "failed");
    let ours: BTreeSet<_> = failed.map(|result| &result["id"].as_str().unwrap()[2..]).collect();
    assert_eq!(theirs, ours);
    assert!(ours.len() > 20 && ours.len() + 100 < results.len(), "{}", ours.len());
}

#[test]
#[ignore = "needs python3 with PyYAML and jsonschema"]
fn the_corpus_and_the_export_fit_the_schema() {
    let folder = Folder::new();
    for line in [
        "export --schema --out schema.json",
        "export --half-clocks --out all.json",
        "export --part cga --cases 60 --out cga.json",
        "export --part r6545 --cases 60 --out r6545.json",
    ] {
        folder.run(line).gives(0, &[]);
    }
    let check = "
import json, pathlib, sys, jsonschema, yaml
validator = jsonschema.Draft202012Validator(json.load(open('schema.json')))
vectors = [yaml.safe_load(path.read_text()) for path in pathlib.Path(sys.argv[1]).glob('vectors/*/*.yaml')]
vectors += [vector for name in ('all', 'cga', 'r6545') for vector in json.load(open(name + '.json'))['vectors']]
for vector in vectors: validator.validate(vector)
assert not validator.is_valid({**vectors[0], 'steps': [{'wait': 1}]})
print(len(vectors), 'valid')";
    folder
        .exec(&["python3", "-c", check, SPEC_VECTORS])
        .gives(0, &[&format!("{} valid", 2 * corpus().len() + 120)]);
}
