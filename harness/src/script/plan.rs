//! Which of a seed's numbered cases to run, and for how long.

use std::ops::Range;
use std::time::{Duration, Instant};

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
