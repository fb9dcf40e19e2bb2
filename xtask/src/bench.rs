//! `cargo xtask bench`. docs/performance.md has the method.

use std::path::Path;

use anyhow::Result;
use crtc_reference_model::Part;

use crate::cargo::{cargo, succeeds};

/// Cargo runs a benchmark in its package's folder, so each log is given its whole path.
pub fn run(logs: &[String], started_in: &Path) -> Result<bool> {
    let located = logs.iter().map(|log| {
        let named = log.split_once('=').filter(|(part, _)| Part::named(part).is_some());
        let (part, path) = named.unwrap_or(("hd6845s", log));
        format!("{part}={}\n", started_in.join(path).display())
    });
    let mut command = cargo(["bench", "--package", "crtc-fast-model"]);
    succeeds(command.env("CRTC_LOGS", located.collect::<String>()))
}
