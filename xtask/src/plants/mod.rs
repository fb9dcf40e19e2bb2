//! `cargo xtask plants`: how well the findings name a fault that we have planted.

mod faults;
mod faulty;

use anyhow::{Context, Result};
use crtc_conform::Suite;
use crtc_conform::internal::{Attribution, Budget, Cause, Judge, Plan, Tolerance, search_core};
use rayon::prelude::*;

use faulty::{Faulty, Plant};

/// The share of the cores that must be named well, by `run` and by `fuzz`.
const TARGET_PERCENT: usize = 90;

#[derive(clap::Args)]
pub struct Arguments {
    /// Only the faults whose names contain this
    filter: Option<String>,
    /// Cases to fuzz on each core
    #[arg(long, default_value_t = 1000, value_parser = clap::value_parser!(u64).range(1..))]
    cases: u64,
    /// Chooses the series of cases
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

fn by_run(plant: Plant) -> Result<Vec<Attribution>> {
    let report = Suite::new(plant.part).report(&mut Faulty::new(plant))?;
    let failures = report.findings.iter().filter(|(finding, _)| !finding.advice);
    Ok(failures.map(|(finding, _)| finding.attribution).collect())
}

fn by_fuzz(plant: Plant, plan: &Plan) -> Result<Vec<Attribution>> {
    let mut core = Faulty::new(plant);
    let mut judge =
        Judge::open(&mut core, plant.part, &Tolerance::default())?.context("refused")?;
    let pins = judge.calibrate()?.into_iter().filter(|pin| pin.is_bad());
    let mut found: Vec<_> = pins.filter_map(|pin| pin.failure().map(Attribution::of)).collect();
    search_core(
        &mut judge,
        plan,
        |_| {},
        |discovery| {
            found.push(discovery.attribution);
            Ok(())
        },
    )?;
    Ok(found)
}

/// Whether there are one to three findings, all on the fault's topic, and their names.
fn score(plant: Plant, found: &[Attribution]) -> (bool, String) {
    let on_topic = |found: &Attribution| found.rule.is_some_and(|rule| rule.topic() == plant.topic);
    let good = (1..=3).contains(&found.len()) && found.iter().all(on_topic);
    let name = |found: &Attribution| match found.cause {
        Cause::Defect(defect) => format!("{} ({defect})", found.name()),
        _ if found.kept_in.is_some() => format!("{} (unsure)", found.name()),
        _ => found.name().into(),
    };
    let names: Vec<_> = found.iter().map(name).collect();
    (good, format!("{} {}", if good { "ok  " } else { "MISS" }, names.join(", ")))
}

pub fn run(arguments: &Arguments) -> Result<bool> {
    let plan = Plan { seed: arguments.seed, budget: Budget::Cases(arguments.cases), shard: (0, 1) };
    let mut plants = faults::all();
    plants.retain(|plant| arguments.filter.as_ref().is_none_or(|text| plant.name.contains(text)));
    let measure = |&plant: &Plant| {
        let [run, fuzz] =
            [by_run(plant)?, by_fuzz(plant, &plan)?].map(|found| score(plant, &found));
        println!("{} on {}\n  run  {}\n  fuzz {}", plant.name, plant.part, run.1, fuzz.1);
        Ok([run.0, fuzz.0, run.0 && fuzz.0])
    };
    let scores: Vec<_> = plants.par_iter().with_max_len(1).map(measure).collect::<Result<_>>()?;
    let [run, fuzz, both] = [0, 1, 2].map(|at| scores.iter().filter(|score| score[at]).count());
    println!(
        "\nof {} cores, named well: {run} by run, {fuzz} by fuzz, {both} by both",
        plants.len()
    );
    Ok(both > 0 && 100 * both >= TARGET_PERCENT * plants.len())
}
