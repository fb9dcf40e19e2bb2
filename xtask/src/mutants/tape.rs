//! Flattens the derived vectors for `xtask/replay`.

#[path = "../../replay/record.rs"]
mod record;

use std::path::Path;

use anyhow::{Context, Result, bail};
use crtc_conform::internal::{Baseline, grade_on};
use crtc_reference_model::{Access, Grade, Part, Rule};
use crtc_spec_vectors::{Origin, Read, Step, Vector, corpus};
use record::*;
pub use record::{CLAIMS, TAPE};

/// Watching is slow in an unoptimised build, and longer vectors are of everyday screens.
const MOST_WATCHED_CLOCKS: u64 = 2000;

/// Writes every derived vector on every part that it holds for, the shortest first. With `claims`,
/// it writes the short ones, each followed by what it says of its evidence.
pub fn write(path: &Path, claims: bool) -> Result<()> {
    let mut vectors = Vec::from_iter(corpus().iter().filter(|v| v.origin == Origin::Derived));
    vectors.retain(|vector| !claims || vector.script().clocks() <= MOST_WATCHED_CLOCKS);
    vectors.sort_by_cached_key(|vector| vector.script().clocks());
    let mut records = Vec::new();
    for vector in &vectors {
        for (number, &part) in (0..).zip(Part::ALL) {
            if let Some(grade) = grade_on(vector, part) {
                records.push([NEW, number, 0]);
                flatten(vector, part, &mut records).with_context(|| vector.id.clone())?;
                if claims {
                    add_claims(vector, part, grade, &mut records);
                }
            }
        }
    }
    println!("The tape holds {} derived vectors.", vectors.len());
    let bytes = Vec::from_iter(records.as_flattened().iter().flat_map(|word| word.to_le_bytes()));
    Ok(std::fs::write(path, bytes)?)
}

/// The tape starts a fresh chip, so it leaves out a claim that needs one that has run for long.
fn add_claims(vector: &Vector, part: Part, grade: Grade, records: &mut Vec<[u32; 3]>) {
    let script = vector.script();
    let behind = Baseline::fresh(part, &script).rules_behind(&script, &vector.expected());
    let named = |(_, rule): &(u32, Rule)| vector.rules.contains(rule) && behind.contains(*rule);
    records.extend((0..).zip(Rule::all()).filter(named).map(|(number, _)| [NAMES, number, 0]));
    let assumed = grade == Grade::Assumed;
    if assumed == (behind.weakest(part) == Grade::Assumed) {
        records.push([GRADED, assumed.into(), 0]);
    }
}

fn flatten(vector: &Vector, part: Part, records: &mut Vec<[u32; 3]>) -> Result<()> {
    let (script, expected) = (vector.script(), vector.expected());
    let mut clocks = expected.words.iter().zip(&expected.masks).map(|(&w, &m)| [CLOCK, w, m]);
    let mut readings = expected.reads.iter();
    for step in script.setup(part).chain(script.steps.iter().copied()) {
        match step {
            Step::Clocks(count) => records.extend(clocks.by_ref().take(count as usize)),
            Step::Write(register, value) => {
                records.extend([[SELECT, register.into(), 0], [DATA, value.into(), 0]]);
            }
            Step::Select(value) => records.push([SELECT, value.into(), 0]),
            Step::Data(value) => records.push([DATA, value.into(), 0]),
            Step::Out(port, value) => records.push([OUT, value.into(), port.into()]),
            Step::LightPen(level) => records.push([LIGHT_PEN, level.into(), 0]),
            Step::Reset(held) => records.push([RESET, held.into(), 0]),
            Step::Read(read) => {
                let access = match read {
                    Read::Register(register) => {
                        records.push([SELECT, register.into(), 0]);
                        Access::Data
                    }
                    Read::Direct(access) => access,
                    _ => bail!("the tape has no record for {read:?}"),
                };
                let port = if let Access::Port(port) = access { port } else { 0 };
                let kind = accesses(port).iter().position(|&known| known == access);
                let kind = kind.with_context(|| format!("the tape has no record for {read:?}"))?;
                let wanted = readings.next().context("a read has no expectation")?;
                let mask = if wanted.mask == 0 { 0 } else { u32::from(wanted.mask) | UNDRIVEN };
                records.push([READ, kind as u32, port.into()]);
                records.push([EXPECT, reading(wanted.value), mask]);
            }
            _ => bail!("the tape has no record for {step:?}"),
        }
    }
    Ok(())
}
