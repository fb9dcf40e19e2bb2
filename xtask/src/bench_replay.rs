//! `cargo xtask bench-replay`. docs/replay.md has the method.

use anyhow::Result;

use crate::cargo::{cargo, succeeds};

#[derive(clap::Args)]
pub struct Arguments {
    /// Also stream a log of ten times the length, to measure memory
    #[arg(long)]
    long: bool,
}

pub fn run(arguments: &Arguments) -> Result<bool> {
    let mut command = cargo(["bench", "--package", "crtc-conform", "--bench", "replay", "--"]);
    succeeds(command.args(arguments.long.then_some("--long")))
}
