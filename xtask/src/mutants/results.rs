//! Reading what cargo-mutants lists and records.

use std::collections::HashMap;
use std::fs::read_to_string;
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value;

pub struct Mutant {
    /// cargo-mutants' name for it, which has a line number.
    pub name: String,
    /// Its name in the list of survivors, which has none.
    pub key: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Unviable,
    Survived,
    Killed {
        timed_out: bool,
        /// It passed lockstep, and one of the fast model's other tests killed it.
        after_lockstep: bool,
    },
}

/// The latest fate of each mutant, by name.
pub type Fates = HashMap<String, Fate>;

fn text(value: &Value) -> Result<&str> {
    value.as_str().context("cargo-mutants' JSON is not that of version 27")
}

/// The mutants in the output of `cargo mutants --list --json`.
pub fn mutants(json: &[u8]) -> Result<Vec<Mutant>> {
    let mutant = |listed: &Value| {
        let source = read_to_string(text(&listed["file"])?)?;
        Ok(Mutant { name: text(&listed["name"])?.into(), key: key(listed, &source)? })
    };
    serde_json::from_slice::<Vec<Value>>(json)?.iter().map(mutant).collect()
}

/// The file and function, and an operator's line with the change marked in it.
fn key(listed: &Value, source: &str) -> Result<String> {
    let file = text(&listed["file"])?;
    if !text(&listed["genre"])?.ends_with("Operator") {
        let (_, change) = text(&listed["name"])?.split_once(": ").context("a nameless mutant")?;
        return Ok(format!("{file}: {change}"));
    }
    let place =
        |end: &str, unit: &str| listed["span"][end][unit].as_u64().unwrap_or(1) as usize - 1;
    let line = source.lines().nth(place("start", "line")).context("a mutant outside its file")?;
    let part = |from, to: usize| String::from_iter(line.chars().take(to).skip(from));
    let (from, to) = (place("start", "column"), place("end", "column"));
    Ok(format!(
        "{file}: {}: {}«{} → {}»{}",
        listed["function"]["function_name"].as_str().unwrap_or("const"),
        part(0, from).trim_start(),
        part(from, to),
        text(&listed["replacement"])?,
        part(to, usize::MAX),
    ))
}

/// Adds the fates from one run's output folder.
pub fn read_run(folder: &Path, fates: &mut Fates) -> Result<()> {
    let folder = folder.join("mutants.out");
    // A run that was stopped during its baseline has none.
    let Ok(json) = read_to_string(folder.join("outcomes.json")) else { return Ok(()) };
    let json: Value = serde_json::from_str(&json)?;
    for outcome in json["outcomes"].as_array().context("cargo-mutants recorded no outcomes")? {
        let Some(name) = outcome["scenario"]["Mutant"]["name"].as_str() else { continue };
        let fate = match text(&outcome["summary"])? {
            "Unviable" => Fate::Unviable,
            "MissedMutant" => Fate::Survived,
            // A constant that never finishes evaluating: no test ran.
            "Timeout" if outcome["phase_results"][1].is_null() => Fate::Unviable,
            summary @ ("CaughtMutant" | "Timeout") => {
                let log = std::fs::read(folder.join(text(&outcome["log_path"])?))?;
                let after_lockstep = String::from_utf8_lossy(&log).contains("lockstep passed");
                Fate::Killed { timed_out: summary == "Timeout", after_lockstep }
            }
            other => bail!("{name}: cargo-mutants reports {other}"),
        };
        fates.insert(name.into(), fate);
    }
    Ok(())
}

#[test]
fn a_key_does_not_change_when_its_line_moves() {
    let on = |line: u32, source| {
        let span = serde_json::json!({
            "start": {"line": line, "column": 7}, "end": {"line": line, "column": 8}
        });
        let listed = serde_json::json!({
            "file": "a.rs", "genre": "BinaryOperator", "function": {"function_name": "f"},
            "replacement": "^", "span": span
        });
        key(&listed, source).unwrap()
    };
    assert_eq!(on(1, "    x | y | z"), "a.rs: f: x «| → ^» y | z");
    assert_eq!(on(3, "\n\n    x | y | z"), "a.rs: f: x «| → ^» y | z");
}
