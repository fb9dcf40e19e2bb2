//! An empty folder and a PATH with no Rust, in which a package is tried as its users will.

use std::env;
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use crtc_fast_model::{Crtc, Part, Write};
use tempfile::TempDir;

use crate::cargo::{build_the_command, printed};

pub struct Trial {
    folder: TempDir,
    path: OsString,
    quick: bool,
}

/// Parts and topics that between them make every request of the protocol.
const SLICE: &[&str] = &["--part um6845e light-pen read reset status update", "--part cga board"];

/// The save that each package's tests must both make and open.
fn save() -> Result<Vec<u8>> {
    let cpc = [63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7, 0, 0, 0, 0, 0, 0];
    let writes = Vec::from_iter((0..).zip(cpc).map(|(number, value)| Write::new(0, number, value)));
    let mut crtc = Crtc::new(Part::Hd6845s);
    crtc.play(&writes, &mut [0; 12345])?;
    Ok(crtc.save().to_vec())
}

impl Trial {
    pub fn new(quick: bool) -> Result<Self> {
        ensure!(cfg!(unix), "--try needs a Unix");
        let folder = tempfile::tempdir()?;
        fs::write(folder.path().join("rust.save"), save()?)?;
        // A distribution's Rust shares its folder with everything else, and has to stay.
        let is_rusts = |bin: &Path| bin.join("rustc").exists() && !bin.join("tar").exists();
        let inherited = env::var_os("PATH").unwrap_or_default();
        let others = env::split_paths(&inherited).filter(|bin| !is_rusts(bin));
        let path = env::join_paths([folder.path().join("venv/bin")].into_iter().chain(others))?;
        Ok(Self { folder, path, quick })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Copies files from the repository.
    pub fn copy(&self, sources: &[&str]) -> Result<()> {
        super::copy_into(self.folder(), sources)
    }

    /// A line of shell, in which `$1` is `file`.
    pub fn shell(&self, line: &str, file: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new("sh");
        command.args(["-ec", line, "sh"]).arg(file);
        command.current_dir(self.folder()).env("PATH", &self.path);
        command
    }

    /// Runs a line of shell, which must succeed, and returns what it printed.
    pub fn run(&self, line: &str) -> Result<String> {
        printed(&mut self.shell(line, ""))
    }

    /// Runs a package's example, which counts the characters of a CPC's screen.
    pub fn example(&self, line: &str) -> Result<()> {
        let said = self.run(line)?;
        ensure!(said.lines().last() == Some("8000 characters"), "`{line}` printed:\n{said}");
        Ok(())
    }

    /// Runs the corpus on an adapter, with nothing forgiven. All of it takes minutes.
    pub fn corpus(&self, adapter: &str) -> Result<()> {
        let command = build_the_command()?;
        for selection in if self.quick { SLICE } else { &[""] } {
            let line = format!("\"$1\" run --strict {selection} -- {adapter}");
            printed(&mut self.shell(&line, &command))?;
        }
        Ok(())
    }
}
