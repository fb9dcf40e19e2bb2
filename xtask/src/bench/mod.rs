//! `cargo xtask bench`. docs/performance.md has the method.

mod logs;

use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::Result;
use crtc_conform::internal::{Case, Reading, Style};
use crtc_reference_model::Part;
use crtc_spec_vectors::{Script, Step};
use tempfile::NamedTempFile;

use crate::cargo::{cargo, succeeds};

/// How many of the fuzzer's cases the search for the slowest settings takes, for each part.
const CASES: u64 = 120;

#[derive(clap::Args)]
pub struct Arguments {
    /// Logs to time as well, in any format that `replay` reads, for an hd6845s unless a part is named
    #[arg(value_name = "[PART=]LOG")]
    logs: Vec<String>,
    #[command(flatten)]
    reading: Reading,
}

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

pub fn run(arguments: &Arguments, started_in: &Path) -> Result<bool> {
    let (mut logs, mut settings) = (BufWriter::new(NamedTempFile::new()?), NamedTempFile::new()?);
    for log in &arguments.logs {
        logs::copy(log, started_in, &arguments.reading, &mut logs)?;
    }
    logs.flush()?;
    write_settings(&mut settings)?;
    let mut command = cargo(["bench", "--package", "crtc-fast-model"]);
    succeeds(command.env("CRTC_SETTINGS", settings.path()).env("CRTC_LOGS", logs.get_ref().path()))
}
