//! Verdicts to findings and scores, and those to text, JSON, JUnit XML and HTML.

mod diff;
mod explanation;
#[cfg(feature = "cli")]
pub mod html;
#[cfg(feature = "cli")]
pub mod json;
#[cfg(feature = "cli")]
pub mod junit;
pub mod text;

use std::collections::BTreeMap;

pub use explanation::{Explanation, Invocation};
#[cfg(feature = "cli")]
pub use explanation::{registers, step_in_words};

use crate::cause::{self, Finding};
use crate::verdict::{Outcome, Verdict};

/// How many vectors came to each end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(serde::Serialize))]
pub struct Score {
    /// Met all that counts.
    pub passed: usize,
    /// Failed, and not on the list of known failures.
    pub failed: usize,
    /// Failed, and on that list.
    pub known_failures: usize,
    /// Passed, though on that list.
    pub unexpected_passes: usize,
    /// Did what we assume.
    pub agreed: usize,
    /// Differed only where we assume.
    pub advice: usize,
    /// Could not be run in full.
    pub not_tested: usize,
}

impl Score {
    fn add(&mut self, verdict: &Verdict) {
        *match verdict.outcome {
            Outcome::Passed => &mut self.passed,
            Outcome::Failed(_) if verdict.known => &mut self.known_failures,
            Outcome::Failed(_) => &mut self.failed,
            Outcome::Agreed => &mut self.agreed,
            Outcome::Advice(_) => &mut self.advice,
            Outcome::NotTested(_) => &mut self.not_tested,
        } += 1;
        self.unexpected_passes +=
            usize::from(verdict.known && matches!(verdict.outcome, Outcome::Passed));
    }

    /// The vectors that passed or failed.
    pub fn counted(&self) -> usize {
        self.passed + self.failed + self.known_failures
    }
}

/// All that a run has to say.
pub struct Report {
    /// Each vector on each part.
    pub verdicts: Vec<Verdict>,
    /// A finding for each cause, failures before advice, and the most basic first.
    pub findings: Vec<(Finding, Explanation)>,
    /// The score for each topic.
    pub topics: BTreeMap<&'static str, Score>,
    /// The score over all of them.
    pub total: Score,
}

impl Report {
    /// Groups and scores the verdicts of a run.
    pub fn new(mut verdicts: Vec<Verdict>, invocation: &Invocation) -> Self {
        verdicts.retain(Verdict::is_reported);
        let (mut topics, mut total) = (BTreeMap::<_, Score>::new(), Score::default());
        for verdict in &verdicts {
            topics.entry(verdict.topic()).or_default().add(verdict);
            total.add(verdict);
        }
        let explained = |finding: Finding| {
            let explanation = Explanation::of(&finding, &verdicts[finding.members[0]], invocation);
            (finding, explanation)
        };
        let findings = cause::findings(&verdicts).into_iter().map(explained).collect();
        Self { verdicts, findings, topics, total }
    }

    /// Whether nothing new failed, and no known failure passed.
    pub fn is_clean(&self) -> bool {
        !self.verdicts.iter().any(Verdict::is_bad)
    }

    /// Whether any vector was really run.
    pub fn ran_something(&self) -> bool {
        self.total.not_tested < self.verdicts.len()
    }

    /// The distinct ids of the vectors of a finding, after the one that it shows.
    pub fn other_ids(&self, finding: &Finding) -> Vec<&str> {
        let mut ids = Vec::new();
        for id in finding.members.iter().map(|&member| self.verdicts[member].id.as_str()) {
            if !ids.contains(&id) {
                ids.push(id);
            }
        }
        ids.split_off(1)
    }
}
