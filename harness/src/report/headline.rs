//! The first lines of a report: what works.

use std::collections::{BTreeMap, BTreeSet};

use crtc_reference_model::Part;

use super::Report;
use crate::cause::{Level, Works};

/// For a core whose failures are those of one that works a line at a time.
pub const PER_LINE_HINT: &str = "This core seems to take its writes between scan lines. If that is \
    by design, pass --per-line, and only what holds for such a core will count.";

/// A screen or a trick on one part.
pub struct Tried {
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub part: Part,
    pub name: &'static str,
    /// `None` if it could not be judged.
    pub works: Option<bool>,
}

impl Report {
    /// Each screen or trick on each part that was tested.
    pub(super) fn software(&self, level: Level) -> Vec<Tried> {
        let mut all = BTreeMap::new();
        for tried in self.uses.iter().filter(|tried| tried.level == level) {
            let works: &mut Option<bool> = all.entry((tried.part, tried.name)).or_default();
            match tried.works {
                Works::Yes => *works = works.or(Some(true)),
                Works::No(..) => *works = Some(false),
                Works::Untested => {}
            }
        }
        all.into_iter().map(|((part, name), works)| Tried { part, name, works }).collect()
    }

    /// The name of each, with whether it works. Names may repeat.
    pub fn tried(&self, level: Level) -> Vec<(&'static str, Option<bool>)> {
        self.software(level).into_iter().map(|tried| (tried.name, tried.works)).collect()
    }

    /// A few sentences on the screens and tricks, or nothing if none was tried.
    pub(super) fn what_works(&self) -> String {
        let with = |level: Level, works: Option<bool>| {
            Vec::from_iter(self.tried(level).into_iter().filter(|x| x.1 == works).map(|x| x.0))
        };
        let named =
            |all: &[&str]| Vec::from_iter(BTreeSet::from_iter(all.iter().copied())).join(", ");
        let [right, wrong] = [true, false].map(|works| with(Level::Screens, Some(works)));
        let mut sentences = Vec::new();
        if !wrong.is_empty() {
            let (names, wrong, all) = (named(&wrong), wrong.len(), right.len() + wrong.len());
            sentences.push(format!("Standard screens are wrong, {wrong} of {all}: {names}."));
        } else if !right.is_empty() {
            sentences.push("All standard screens are right.".into());
        } else if !with(Level::Screens, None).is_empty() {
            sentences.push("No standard screen could be judged.".into());
        }
        let [work, broken, untested] =
            [Some(true), Some(false), None].map(|works| with(Level::Tricks, works));
        if let all @ 1.. = work.len() + broken.len() {
            sentences.push(format!("{} of {all} tricks work.", work.len()));
            sentences.extend(
                (!untested.is_empty()).then(|| format!("Not judged: {}.", named(&untested))),
            );
        }
        sentences.extend(self.works_by_lines.then(|| PER_LINE_HINT.into()));
        sentences.join(" ")
    }

    /// The same, to stand just above the first finding.
    pub fn headline(&self) -> String {
        let text = self.what_works();
        let has_failure = self.findings.iter().any(|(finding, _)| !finding.advice);
        let points = has_failure && !text.is_empty() && !self.works_by_lines;
        text + if points { " Mend this first." } else { "" }
    }
}
