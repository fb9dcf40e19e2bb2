//! What the catalogue records about a rule.

use super::{Citation, Grade};
use crate::Part;
use crate::traits::Traits;

/// For how long after the chip reports it a rule stands behind the pins that it governs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    Clock,
    Line,
    Frame,
    NextFrame,
    /// For good, unless the frame's origin is found afresh: the rule only moves that origin.
    Origin,
    Always,
}

pub(super) struct Entry {
    pub name: &'static str,
    pub statement: &'static str,
    pub basic: bool,
    pub holds: fn(&Traits) -> bool,
    /// The parts that have each grade. On any other the rule is assumed.
    pub datasheet: &'static [Part],
    pub measured: &'static [Part],
    pub consensus: &'static [Part],
    pub sources: &'static [Citation],
    /// The bits of a word that the rule governs.
    pub pins: u32,
    pub reach: Reach,
    /// The bits of a read that it governs: of the read that reports it, or else of any later read.
    pub bits: u16,
    /// The pins that those bits are a view of.
    pub views: u32,
}

/// What an entry starts from: it holds for every part, with no evidence.
pub(super) const GUESS: Entry = Entry {
    name: "",
    statement: "",
    basic: false,
    holds: |_| true,
    datasheet: &[],
    measured: &[],
    consensus: &[],
    sources: &[],
    pins: 0,
    reach: Reach::Clock,
    bits: 0,
    views: 0,
};

impl Entry {
    pub fn grades(&self) -> impl Iterator<Item = (Part, Grade)> {
        [
            (self.datasheet, Grade::Datasheet),
            (self.measured, Grade::Measured),
            (self.consensus, Grade::Consensus),
        ]
        .into_iter()
        .flat_map(|(parts, grade)| parts.iter().map(move |&part| (part, grade)))
    }
}
