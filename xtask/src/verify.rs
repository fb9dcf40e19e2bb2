//! `cargo xtask verify`: the main job.

use std::path::Path;

use anyhow::Result;
use crtc_conform::internal::{
    Budget, Invocation, Model, Plan, Report, Verdict, campaign, judge_models, progress_bar, render,
    save_vector,
};
use crtc_reference_model::{Part, RuleSet};
use crtc_spec_vectors::corpus;
use rayon::prelude::*;

#[derive(clap::Args)]
pub struct Arguments {
    /// Chooses the series of cases
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Cases for each part
    #[arg(long, default_value_t = 2000, value_parser = clap::value_parser!(u64).range(1..))]
    cases: u64,
}

/// The corpus on both models of `part`.
fn vectors_on(part: Part) -> Vec<Verdict> {
    let judged = |vector| judge_models(&[Model::Reference, Model::Fast], vector, part);
    corpus().iter().flat_map(judged).collect()
}

pub fn run(arguments: &Arguments) -> Result<bool> {
    let by_part: Vec<_> = Part::ALL.par_iter().map(|&part| vectors_on(part)).collect();
    let verdicts = by_part.concat();
    let report =
        Report::new(verdicts, &Invocation { arguments: Some(Vec::new()), ..Invocation::default() });
    if !report.is_clean() {
        println!("{}", render(&report, false));
    }

    let plan = Plan { seed: arguments.seed, budget: Budget::Cases(arguments.cases), shard: (0, 1) };
    let bar = progress_bar(1000).with_message("lockstep");
    let tallies = campaign(
        Part::ALL,
        &plan,
        |done| bar.set_position((done * 1000.0) as u64),
        |found| {
            let path = save_vector(Path::new("findings"), &found.vector)?;
            bar.suspend(|| {
                println!("case {} diverges: crtc-conform run {}", found.case, path.display())
            });
            Ok(())
        },
    )?;
    bar.finish_and_clear();

    let mut passed = report.is_clean();
    println!("part        vectors   cases  clocks compared  rules reached by the cases");
    for (tally, verdicts) in tallies.iter().zip(&by_part) {
        let (all, reached) = (RuleSet::holding_for(tally.part), tally.reached);
        let rules = format!("{}/{}", reached.iter().count(), all.iter().count());
        let vectors = verdicts.len() / 2;
        println!(
            "{:<10} {vectors:>8} {:>7} {:>16} {rules:>27}",
            tally.part, tally.cases, tally.clocks
        );
        if reached != all {
            println!("  never reached: {:?}", all - reached);
        }
        passed &= reached == all && tally.divergences == 0;
    }
    let divergences: u64 = tallies.iter().map(|tally| tally.divergences).sum();
    println!(
        "\n{}: {} vectors, {} failed runs of {}, {divergences} divergences",
        if passed { "ok" } else { "FAILED" },
        corpus().len(),
        report.total.failed,
        report.verdicts.len(),
    );
    Ok(passed)
}
