//! The list of survivors, each under the reason why no test kills it.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};

pub const PATH: &str = "xtask/mutant-survivors.txt";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// No input can tell it from the original.
    Equivalent,
    /// It gives the same results by another route.
    Speed,
    /// It changes no pin or read, but only the rules that an observer is told of.
    Report,
    /// It is a real fault that these tests cannot show, and it counts against them.
    Unseen,
}

/// The kind of each listed mutant, by its key.
pub type Reasons = BTreeMap<String, Kind>;

pub fn load() -> Result<Reasons> {
    parse(&std::fs::read_to_string(PATH).context(PATH)?)
}

fn parse(text: &str) -> Result<Reasons> {
    let (mut reasons, mut kind) = (Reasons::new(), None);
    for (number, line) in (1..).zip(text.lines()) {
        if line.trim().is_empty() || line.starts_with('#') {
            kind = None;
        } else if let Some(key) = line.strip_prefix("  ") {
            let kind = kind.with_context(|| format!("{PATH}:{number}: no reason is above this"))?;
            let is_new = reasons.insert(key.trim().into(), kind).is_none();
            ensure!(is_new, "{PATH}:{number}: this mutant is listed twice");
        } else {
            kind = Some(match line.trim_end().split_once(": ") {
                Some(("equivalent", _)) => Kind::Equivalent,
                Some(("speed", _)) => Kind::Speed,
                Some(("report", _)) => Kind::Report,
                Some(("unseen", _)) => Kind::Unseen,
                _ => bail!(
                    "{PATH}:{number}: expected equivalent, speed, report or unseen, and a reason"
                ),
            });
        }
    }
    Ok(reasons)
}

#[test]
fn a_mutant_needs_a_reason_of_a_known_kind() {
    let reasons = parse("# note\nspeed: why\n  a\n  b\n\nunseen: why\n  c\n").unwrap();
    assert_eq!(Vec::from_iter(reasons.into_values()), [Kind::Speed, Kind::Speed, Kind::Unseen]);
    for bad in ["  a", "speed: \n  a", "slow: why", "speed: why\n\n  a", "speed: why\n  a\n  a"] {
        assert!(parse(bad).is_err(), "{bad:?}");
    }
}
