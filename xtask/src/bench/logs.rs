//! Hands logs to the benchmark, whose crate cannot depend on the reader that `replay` uses.
//!
//! Each line is `log PART NAME`, `write CLOCK REGISTER VALUE` or `pins CLOCK WORD MASK`.

use std::io::Write;
use std::path::Path;

use anyhow::{Result, anyhow};
use crtc_conform::internal::{Entry, Reading, printable, progress_bar};
use crtc_reference_model::Part;
use crtc_spec_vectors::internal::parse_part;

/// A longer log would make the benchmark seem to hang.
const MOST_CLOCKS: u64 = 1 << 28;

/// The part and the file that `[PART=]LOG` names. A file's own name may have `=` in it.
fn split<'a>(argument: &'a str, folder: &Path) -> Result<(Part, &'a str)> {
    match argument.split_once('=') {
        Some((part, path)) if !folder.join(argument).exists() => {
            Ok((parse_part(part).map_err(|why| anyhow!("{}: {why}", printable(argument)))?, path))
        }
        _ => Ok((Part::Hd6845s, argument)),
    }
}

/// Adds the log that `argument` names, whose path starts from `folder`.
pub fn copy(argument: &str, folder: &Path, reading: &Reading, to: &mut impl Write) -> Result<()> {
    let (part, path) = split(argument, folder)?;
    let path = if path == "-" { path.into() } else { folder.join(path) };
    let mut log = reading.open(&path, &progress_bar(0))?;
    let name = printable(&path.file_stem().unwrap_or_default().to_string_lossy());
    writeln!(to, "log {} {name}", part.name())?;
    let (mut entries, mut clock) = (Vec::new(), 0);
    loop {
        let more = log.read(&mut entries)?;
        for &entry in &entries {
            clock = entry.clock();
            if clock > MOST_CLOCKS {
                return Err(
                    log.error(&format!("a log to be timed has at most {MOST_CLOCKS} clocks"))
                );
            }
            match entry {
                Entry::Write(it) => writeln!(to, "write {clock} {} {}", it.register, it.value)?,
                Entry::Pins { word, mask, .. } => writeln!(to, "pins {clock} {word} {mask}")?,
            }
        }
        if !more && clock == 0 {
            return Err(log.error("every row is at one clock, so there is nothing to time"));
        } else if !more {
            log.notes.iter().for_each(|note| eprintln!("note: {note}"));
            return Ok(());
        }
    }
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::*;

    #[derive(Parser)]
    struct Flags {
        #[command(flatten)]
        reading: Reading,
    }

    fn copied(argument: &str, file: &str, text: &str, flags: &[&str]) -> Result<String, String> {
        let (folder, mut out) = (tempfile::tempdir().unwrap(), Vec::new());
        std::fs::write(folder.path().join(file), text).unwrap();
        let reading = Flags::parse_from([&["bench"], flags].concat()).reading;
        copy(argument, folder.path(), &reading, &mut out).map_err(|error| format!("{error:#}"))?;
        Ok(String::from_utf8(out).unwrap())
    }

    #[test]
    fn a_log_is_read_as_replay_reads_it() {
        let text = "# a demo\ncycle;register;value\n400;R12;&30\n656;R13;0x10\n";
        assert_eq!(
            copied("type1=demo.csv", "demo.csv", text, &["--divisor", "4"]).unwrap(),
            "log um6845r demo\nwrite 0 12 48\nwrite 64 13 16\n"
        );
    }

    #[test]
    fn a_wrong_part_is_not_taken_for_a_file_nor_a_file_for_a_part() {
        let error = copied("hd6854=a.csv", "a.csv", "0,0,63\n", &[]).unwrap_err();
        assert!(error.starts_with("hd6854=a.csv: ") && error.contains("part"), "{error}");
        let copy = copied("r1=40.csv", "r1=40.csv", "0,1,40\n9,1,41\n", &[]).unwrap();
        assert_eq!(copy, "log hd6845s r1=40\nwrite 0 1 40\nwrite 9 1 41\n");
    }

    #[test]
    fn a_log_too_short_or_too_long_to_time_is_refused_at_its_line() {
        let error = copied("a.csv", "a.csv", "7,0,63\r\n7,1,40", &[]).unwrap_err();
        assert!(error.contains("a.csv:2: every row is at one clock"), "{error}");
        let text = "0,0,1\n90000000,0,1\n180000000,0,1\n270000000,0,1\n";
        let error = copied("a.csv", "a.csv", text, &[]).unwrap_err();
        assert!(
            error.ends_with("a.csv:4: a log to be timed has at most 268435456 clocks"),
            "{error}"
        );
    }
}
