//! Seeded lockstep of the two models, on every core.
//!
//! Cases are numbered, and run in batches of a fixed size whose results are taken in order. So the
//! outcome does not depend on the number of threads.

use std::time::Instant;

use anyhow::Result;
use crtc_reference_model::{Part, RuleSet};

use rayon::prelude::*;

use super::{Discovery, Lockstep, Tally};
use crate::cause::Cause;
use crate::device::Fast;
use crate::evidence::Baseline;
use crate::script::{Case, Plan, Style};

const BATCH: u64 = 256;
/// Watching for rules is several times slower than lockstep, so it is kept to the short cases
/// among the first so many.
const WATCHED_CASES: u64 = 4096;
const WATCHED_CLOCKS: u64 = 1500;
const MOST_MINIMISED_PER_PART: u64 = 16;

/// Runs `plan`, reporting its progress from 0 to 1, and each new cause as soon as it is minimised.
pub fn campaign(
    parts: &[Part],
    plan: &Plan,
    mut progress: impl FnMut(f64),
    mut found: impl FnMut(Discovery) -> Result<()>,
) -> Result<Vec<Tally>> {
    let started = Instant::now();
    let mut tallies: Vec<Tally> = parts.iter().copied().map(Tally::new).collect();
    let mut causes = Vec::new();
    let batch = BATCH * (Part::ALL.len() / parts.len().max(1)).max(1) as u64;
    for turn in (0..).step_by(batch as usize) {
        let numbers = plan.numbers(turn..turn + batch);
        let watched: Vec<bool> =
            tallies.iter().map(|t| t.reached != RuleSet::holding_for(t.part)).collect();
        let work: Vec<_> =
            (0..parts.len()).flat_map(|slot| numbers.iter().map(move |&n| (slot, n))).collect();
        let run = |(lockstep, fast): &mut (Lockstep, Fast), &(slot, number): &(usize, u64)| {
            let Case { part, script } = Case::seeded(parts[slot], Style::Wild, plan.seed, number);
            let watch = watched[slot] && turn < WATCHED_CASES && script.clocks() <= WATCHED_CLOCKS;
            let reached =
                watch.then(|| Baseline::fresh(part, &script).watch_script(&script, |_, _| {}));
            (
                script.clocks(),
                reached.unwrap_or_default(),
                lockstep.run(fast, part, &script).is_some(),
            )
        };
        let results: Vec<_> =
            work.par_iter().with_max_len(64).map_init(Default::default, run).collect();

        for (&(slot, case), (clocks, reached, diverged)) in work.iter().zip(results) {
            let tally = &mut tallies[slot];
            tally.cases += 1;
            tally.clocks += clocks;
            tally.reached |= reached;
            tally.divergences += u64::from(diverged);
            if diverged && tally.divergences <= MOST_MINIMISED_PER_PART {
                let Case { part, script } = Case::seeded(tally.part, Style::Wild, plan.seed, case);
                let minimised = Lockstep::default().minimised(&mut Fast::default(), part, &script);
                if let Some((failure, vector)) =
                    minimised.filter(|(f, _)| !causes.contains(&Cause::of(f)))
                {
                    causes.push(Cause::of(&failure));
                    found(Discovery::new(case, vector, failure))?;
                }
            }
        }
        let done = plan.progress(turn + batch, started);
        progress(done);
        if done >= 1.0 {
            break;
        }
    }
    Ok(tallies)
}
