//! Flattens the derived vectors for `xtask/replay`.

#[path = "../../replay/record.rs"]
mod record;

use std::path::Path;

use anyhow::{Context, Result, bail};
use crtc_conform::internal::grade_on;
use crtc_reference_model::{Access, Part};
use crtc_spec_vectors::{Origin, Read, Step, Vector, corpus};
pub use record::TAPE;
use record::*;

/// Writes every derived vector on every part that it holds for, the shortest first.
pub fn write(path: &Path) -> Result<()> {
    let mut vectors = Vec::from_iter(corpus().iter().filter(|v| v.origin == Origin::Derived));
    vectors.sort_by_cached_key(|vector| vector.script().clocks());
    let mut records = Vec::new();
    for vector in &vectors {
        for (number, &part) in (0..).zip(Part::ALL) {
            if grade_on(vector, part).is_some() {
                records.push([NEW, number, 0]);
                flatten(vector, part, &mut records).with_context(|| vector.id.clone())?;
            }
        }
    }
    println!("The tape holds {} derived vectors.", vectors.len());
    let bytes = Vec::from_iter(records.as_flattened().iter().flat_map(|word| word.to_le_bytes()));
    Ok(std::fs::write(path, bytes)?)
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
