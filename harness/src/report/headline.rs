//! The first lines of a report: what works.

use std::collections::BTreeMap;

use super::Report;
use crate::cause::{Level, Works};

/// For a core whose failures are those of one that works a line at a time.
pub const PER_LINE_HINT: &str = "This core seems to take its writes between scan lines. If that is \
    by design, pass --per-line, and only what holds for such a core will count.";

impl Report {
    /// Each screen or trick on each part that was tested, with whether it works. Names may repeat.
    pub fn tried(&self, level: Level) -> Vec<(&'static str, Option<bool>)> {
        let mut all = BTreeMap::new();
        for tried in self.uses.iter().filter(|tried| tried.level == level) {
            let works: &mut Option<bool> = all.entry((tried.part, tried.name)).or_default();
            match tried.works {
                Works::Yes => *works = works.or(Some(true)),
                Works::No(..) => *works = Some(false),
                Works::Untested => {}
            }
        }
        all.into_iter().map(|((_, name), works)| (name, works)).collect()
    }

    /// A few sentences, or nothing if there is nothing to say.
    pub fn headline(&self) -> String {
        let count = |tried: &[(&str, Option<bool>)], works| {
            tried.iter().filter(|tried| tried.1 == works).count()
        };
        let (screens, tricks) = (self.tried(Level::Screens), self.tried(Level::Tricks));
        let mut sentences = Vec::new();
        match (count(&screens, Some(true)), count(&screens, Some(false))) {
            (0, 0) => {}
            (_, 0) => sentences.push("All standard screens are right.".into()),
            (right, wrong) => {
                let mut names: Vec<_> = screens
                    .iter()
                    .filter(|tried| tried.1 == Some(false))
                    .map(|tried| tried.0)
                    .collect();
                names.sort_unstable();
                names.dedup();
                sentences.push(format!(
                    "Standard screens are wrong, {wrong} of {}: {}.",
                    right + wrong,
                    names.join(", ")
                ));
            }
        }
        let [work, broken, untested] =
            [Some(true), Some(false), None].map(|works| count(&tricks, works));
        if work + broken > 0 {
            let more = if untested > 0 {
                format!(", and {untested} more could not be judged")
            } else {
                String::new()
            };
            sentences.push(format!("{work} of {} tricks work{more}.", work + broken));
        }
        if self.works_by_lines {
            sentences.push(PER_LINE_HINT.into());
        } else if !sentences.is_empty() && self.findings.iter().any(|(finding, _)| !finding.advice)
        {
            sentences.push("Mend this first.".into());
        }
        sentences.join(" ")
    }
}
