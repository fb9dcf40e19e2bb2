//! The rule catalogue: each behaviour by name, with its evidence.

mod catalogue;
mod entry;
mod moment;
mod set;
mod source;
mod witness;

use std::fmt;
use std::sync::LazyLock;

pub use set::RuleSet;
pub use source::Citation;
pub use witness::Witness;

use crate::{Part, Signal};
use entry::Entry;

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(catalogue::entries);

/// How well a rule is known for one part. A later grade is a weaker one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Grade {
    /// The maker says so, and no measurement contradicts it.
    Datasheet,
    /// Someone reports it from a real chip or its die.
    Measured,
    /// Independent accurate cores agree, and no source objects.
    Consensus,
    /// Sources are silent or disagree, and we had to choose.
    Assumed,
}

impl Grade {
    /// Every grade, strongest first.
    pub const ALL: &[Grade] = &[Self::Datasheet, Self::Measured, Self::Consensus, Self::Assumed];

    /// The name used in vectors.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Datasheet => "datasheet",
            Self::Measured => "measured",
            Self::Consensus => "consensus",
            Self::Assumed => "assumed",
        }
    }

    /// The grade with this name, in either case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|grade| grade.name().eq_ignore_ascii_case(name))
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One named behaviour. Rules sort with the most basic first.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Rule(u8);

impl Rule {
    /// Every rule, the most basic first.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..=u8::MAX).take(ENTRIES.len()).map(Self)
    }

    /// The rule with this name, in either case.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|rule| rule.name().eq_ignore_ascii_case(name))
    }

    /// A name such as `hsync.zero-width`.
    pub fn name(self) -> &'static str {
        self.entry().name
    }

    /// The part of the name before the dot.
    pub fn topic(self) -> &'static str {
        self.name().split('.').next().unwrap_or_default()
    }

    /// The behaviour, in one sentence.
    pub fn statement(self) -> &'static str {
        self.entry().statement
    }

    /// Where the rule comes from, and any source that differs.
    pub fn citations(self) -> &'static [Citation] {
        &self.entry().citations
    }

    /// The rule's grade on `part`, or `None` if it does not hold there. A board has its chip's.
    pub fn grade(self, part: Part) -> Option<Grade> {
        let entry = self.entry();
        let graded = entry.grades.iter().find(|(known, _)| [part, part.chip()].contains(known));
        (entry.holds)(part.traits()).then(|| graded.map_or(Grade::Assumed, |&(_, grade)| grade))
    }

    /// Whether every ordinary frame relies on the rule.
    pub fn is_basic(self) -> bool {
        self.entry().basic
    }

    /// Whether a core that broke the rule could show it on `signal`.
    pub fn governs(self, signal: Signal) -> bool {
        self.entry().pins & signal.mask() != 0
    }

    fn entry(self) -> &'static Entry {
        &ENTRIES[usize::from(self.0)]
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_catalogue_fits_a_set_and_names_are_unique() {
        assert!(ENTRIES.len() <= RuleSet::CAPACITY);
        for rule in Rule::all() {
            assert_eq!(Rule::named(rule.name()), Some(rule));
        }
    }

    #[test]
    fn a_grade_needs_a_source_and_a_part_that_the_rule_holds_for() {
        for rule in Rule::all() {
            let entry = rule.entry();
            let supported = entry.citations.iter().any(|cited| !cited.differs);
            assert!(entry.grades.is_empty() || supported, "{rule}");
            assert!(!entry.triggers.is_empty(), "{rule} can never fire");
            for &(part, grade) in &entry.grades {
                assert_eq!(rule.grade(part), Some(grade), "{rule} on {part}");
            }
        }
    }
}
