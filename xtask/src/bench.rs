//! `cargo xtask bench`. docs/performance.md has the method.

use std::io::Write;
use std::path::Path;

use anyhow::Result;
use crtc_conform::internal::{Case, Style};
use crtc_reference_model::Part;
use crtc_spec_vectors::{Script, Step};

use crate::cargo::{cargo, succeeds};

/// How many of the fuzzer's cases the search for the slowest settings takes, for each part.
const CASES: u64 = 120;

/// One line for each case: its part, then R0 to R15 as its writes leave them.
fn write_settings(file: &mut impl Write) -> Result<()> {
    for (&part, number) in Part::ALL.iter().flat_map(|part| (0..CASES).map(move |n| (part, n))) {
        let Script { mut registers, steps, .. } = Case::seeded(part, Style::Wild, 0, number).script;
        for step in steps {
            if let Step::Write(register @ 0..16, value) = step {
                registers[usize::from(register)] = value;
            }
        }
        let values = Vec::from_iter(registers[..16].iter().map(u8::to_string));
        writeln!(file, "{} {}", part.name(), values.join(" "))?;
    }
    Ok(())
}

/// Cargo runs a benchmark in its package's folder, so each log is given its whole path.
pub fn run(logs: &[String], started_in: &Path) -> Result<bool> {
    let located = logs.iter().map(|log| {
        let named = log.split_once('=').filter(|(part, _)| Part::named(part).is_some());
        let (part, path) = named.unwrap_or(("hd6845s", log));
        format!("{part}={}\n", started_in.join(path).display())
    });
    let mut command = cargo(["bench", "--package", "crtc-fast-model"]);
    let mut settings = tempfile::NamedTempFile::new()?;
    write_settings(&mut settings)?;
    command.env("CRTC_SETTINGS", settings.path());
    succeeds(command.env("CRTC_LOGS", located.collect::<String>()))
}
