//! Seeded lockstep of the two models, on every core.
//!
//! Cases are numbered, and run in batches of a fixed size whose results are taken in order. So the
//! outcome does not depend on the number of threads.

use std::ops::Range;
use std::time::{Duration, Instant};

use anyhow::Result;
use crtc_reference_model::{Part, RuleSet};
use crtc_spec_vectors::Vector;
use rayon::prelude::*;

use super::{Case, Lockstep, Style};
use crate::device::Fast;
use crate::evidence::Origin;
use crate::failure::Failure;

const BATCH: u64 = 256;
/// Watching for rules is several times slower than lockstep, so it is kept to the short cases
/// among the first so many.
const WATCHED_CASES: u64 = 4096;
const WATCHED_CLOCKS: u64 = 1500;
const MOST_MINIMISED_PER_PART: u64 = 16;

/// When to stop.
#[derive(Clone, Copy, Debug)]
pub enum Budget {
    /// After this many cases for each part, counting those of the other shards.
    Cases(u64),
    /// After this long.
    Time(Duration),
}

/// Which cases to run.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// Chooses the series of cases.
    pub seed: u64,
    /// When to stop.
    pub budget: Budget,
    /// Runs only the cases whose number leaves this remainder by this divisor.
    pub shard: (u64, u64),
}

impl Plan {
    /// The numbers of this shard's cases, for these of its turns.
    pub fn numbers(&self, turns: Range<u64>) -> Vec<u64> {
        let (remainder, shards) = self.shard;
        let end = if let Budget::Cases(cases) = self.budget { cases } else { u64::MAX };
        let number = |turn: u64| turn.checked_mul(shards)?.checked_add(remainder);
        turns.map_while(number).take_while(|&number| number < end).collect()
    }

    /// How much of the budget is spent, from 0 to 1, after this many turns.
    pub fn progress(&self, turns: u64, started: Instant) -> f64 {
        match self.budget {
            Budget::Cases(cases) => {
                (turns as f64 * self.shard.1 as f64 + self.shard.0 as f64) / cases as f64
            }
            Budget::Time(time) => started.elapsed().as_secs_f64() / time.as_secs_f64(),
        }
    }
}

/// What was checked on one part.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    /// The part.
    pub part: Part,
    /// Cases run.
    pub cases: u64,
    /// Clocks compared.
    pub clocks: u64,
    /// Cases that diverged.
    pub divergences: u64,
    /// The rules seen to fire.
    pub reached: RuleSet,
}

impl Tally {
    /// Nothing as yet.
    pub fn new(part: Part) -> Self {
        Self { part, cases: 0, clocks: 0, divergences: 0, reached: RuleSet::default() }
    }
}

/// One distinct cause, minimised.
pub struct Discovery {
    /// The number of the case that showed it.
    pub case: u64,
    /// What goes wrong.
    pub failure: Failure,
    /// A vector that replays it.
    pub vector: Vector,
}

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
                watch.then(|| Origin::fresh(part, &script).watch_script(&script, |_, _| {}));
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
                    minimised.filter(|(f, _)| !causes.contains(&f.cause()))
                {
                    causes.push(failure.cause());
                    found(Discovery { case, failure, vector })?;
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
