//! `cargo xtask mutants`. docs/assurance.md has the method.

pub mod judge;

use std::fs;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::cargo::{cargo, need_subcommand, root};

#[derive(clap::Args)]
pub struct Arguments {
    /// The model to mutate
    model: Model,
    /// Take only every Nth mutant, starting from the Ith. I counts from 0
    #[arg(long, value_name = "I/N", default_value = "0/1")]
    shard: String,
    /// Mutate this checkout and not a copy, which saves building the dependencies again
    #[arg(long)]
    in_place: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Model {
    /// The reference model's logic, judged by the corpus as a user's core
    Reference,
    /// The fast model, judged by its own tests
    Fast,
}

/// cargo-mutants' arguments. What only reports rules or serves the judge cannot change a pin, and
/// none of the four parts has a board, updates, or the logic of a gate array or the VL6845.
const REFERENCE: &str = "--package=crtc-reference-model --file=reference-model/src/chip/**/*.rs \
    --exclude=**/report/*.rs --exclude=probe.rs --exclude=unknown.rs --exclude=board.rs --exclude=update.rs \
    --exclude=gate_array.rs --exclude=vl6845.rs \
    --test-package=mutant \
    -C --package=mutant -C --test=adapter \
    -C --config=profile.mutants.package.crtc-reference-model.opt-level=0";
const FAST: &str = "--package=crtc-fast-model -C --lib -- -- --ignored in_rounds";

pub fn run(arguments: &Arguments) -> Result<()> {
    need_subcommand("mutants")?;
    let (target, is_reference) = (root().join("target"), arguments.model == Model::Reference);
    // The build of a mutant must not replace the judge.
    let judge = target.join("mutant-judge");
    fs::copy(std::env::current_exe()?, &judge)?;
    let mut command =
        cargo(["mutants", "--no-shuffle", "--profile=mutants", "--timeout-multiplier=8"]);
    command
        .args(["--sharding=round-robin", "--shard", &arguments.shard])
        .arg("--output")
        .arg(&target);
    command.arg(if arguments.in_place { "--in-place" } else { "--jobs=2" });
    command.args(if is_reference { REFERENCE } else { FAST }.split_whitespace());
    command.env("CRTC_JUDGE", judge).env("RUST_BACKTRACE", "0").env_remove("CRTC_SOAK");
    // 2 and 3 say that there were survivors or timeouts.
    ensure!(matches!(command.status()?.code(), Some(0 | 2 | 3)), "cargo-mutants failed");

    let folder = target.join("mutants.out");
    let json: Value = serde_json::from_slice(&fs::read(folder.join("outcomes.json"))?)?;
    let (mut killed, mut survived, mut missed) = (0, 0, 0);
    for outcome in json["outcomes"].as_array().context("cargo-mutants recorded no outcomes")? {
        match outcome["summary"].as_str() {
            // A timeout with no second phase is that of a constant, and no test ran.
            Some("CaughtMutant" | "Timeout") if !outcome["phase_results"][1].is_null() => {
                killed += 1
            }
            Some("MissedMutant") => {
                let log =
                    fs::read_to_string(folder.join(outcome["log_path"].as_str().unwrap_or("")))?;
                survived += 1;
                if let Some(line) = log.lines().find(|line| line.starts_with(judge::MISSED)) {
                    missed += 1;
                    println!("{}\n    {line}", outcome["scenario"]["Mutant"]["name"]);
                }
            }
            _ => {}
        }
    }
    let share =
        |of: u32| format!("{killed} of {of} ({:.1}%)", 100.0 * f64::from(killed) / f64::from(of));
    println!("Killed {} that compile.", share(killed + survived));
    if is_reference {
        println!("Killed {} that are known to change a settled result.", share(killed + missed));
    }
    Ok(())
}
