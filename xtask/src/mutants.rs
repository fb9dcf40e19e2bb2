//! `cargo xtask mutants`.

use anyhow::Result;

#[derive(clap::Args)]
pub struct Arguments {}

pub fn run(_: &Arguments) -> Result<bool> {
    crate::cargo::need_subcommand("mutants")?;
    crate::cargo::succeeds(&mut crate::cargo::cargo([
        "mutants",
        "--file",
        "reference-model/src/chip/*.rs",
        "--test-package",
        "crtc-conform",
        "--",
        "--test",
        "corpus",
    ]))
}
