//! What one wrong output says of its cause.

use crtc_reference_model::{Rule, RuleSet, Signal};

use super::symptom::rule_at;
use crate::trace::{Mismatch, Output};
use crate::verdict::Trial;

/// The pins that show the counters, the most direct first.
const UPSTREAM: [Signal; 3] = [Signal::Ra, Signal::Ma, Signal::De];

/// The rules that could explain a wrong output.
#[derive(Clone, Debug)]
pub struct Clue {
    /// The output that went wrong first, on the way to this one.
    pub output: Output,
    /// Every rule behind that.
    pub behind: RuleSet,
    /// Those of them that an ordinary frame does not need.
    pub special: RuleSet,
    /// The rule that acted last.
    pub nearest: Option<Rule>,
    /// The everyday rule that the symptom speaks of.
    pub everyday: Option<Rule>,
}

impl Clue {
    fn at(trial: &Trial, mismatch: Mismatch, named: RuleSet) -> Self {
        let blame = trial.baseline.blame(&trial.script, mismatch, named);
        let everyday = match mismatch {
            Mismatch::Pin { clock, signal } => Some(rule_at(trial, clock, signal, &blame)),
            Mismatch::Read { .. } => None,
        };
        let cleared = (everyday == Some(Rule::ADJUST_COUNTERS)).then_some(Rule::ADJUST_LINES);
        let is_special = |&rule: &Rule| !rule.is_basic() && Some(rule) != cleared;
        let special = blame.rules.iter().filter(is_special).collect();
        Self {
            output: mismatch.output(),
            behind: blame.rules,
            special,
            nearest: blame.nearest,
            everyday,
        }
    }

    /// The clue in the first departure of `output`, or in an earlier one of the counters that
    /// could have led to it. The `named` rules are preferred.
    pub fn of(trial: &Trial, output: Output, named: RuleSet) -> Option<Self> {
        let mismatch = trial.departure(output)?;
        let own = Self::at(trial, mismatch, named);
        let pins = UPSTREAM.map(Output::Pin).into_iter();
        let mut earlier: Vec<_> = pins.filter_map(|pin| trial.departure(pin)).collect();
        earlier.retain(|other| other.clock() <= mismatch.clock());
        earlier.sort_by_key(|other| other.clock());
        let leads_here = |other: Mismatch| {
            let mut clue = Self::at(trial, other, named);
            let shared = clue.special & own.special;
            if clue.everyday.is_some_and(|rule| own.behind.contains(rule)) {
                return Some(clue);
            }
            (clue.special, clue.everyday) = (shared, own.everyday);
            clue.nearest
                .is_some_and(|rule| (shared - trial.baseline.lead_in).contains(rule))
                .then_some(clue)
        };
        let upstream =
            earlier.into_iter().take_while(|&other| other != mismatch).find_map(leads_here);
        Some(upstream.unwrap_or(own))
    }

    /// The rules that it points at.
    pub fn suspects(&self) -> RuleSet {
        self.special | self.everyday.into_iter().collect()
    }
}
