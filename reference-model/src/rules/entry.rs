//! What the catalogue records about a rule, and the builder that its files use.

use super::moment::{Clock, Read, Write};
use super::source::Source;
use super::{Citation, Grade};
use crate::Part;
use crate::traits::Traits;

/// For how long after it fires a rule stands behind the pins that it governs.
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

/// When a rule makes a difference.
#[derive(Clone, Copy)]
pub(super) enum Trigger {
    Clock(fn(&Clock) -> bool),
    /// A clock in reset.
    Held(fn(&Clock) -> bool),
    Write(fn(&Write) -> bool),
    Read(fn(&Read) -> bool),
}

pub(super) struct Entry {
    pub name: &'static str,
    pub statement: &'static str,
    pub holds: fn(&Traits) -> bool,
    /// A part that is not listed has the grade "assumed".
    pub grades: Vec<(Part, Grade)>,
    pub citations: Vec<Citation>,
    pub basic: bool,
    /// The bits of a word that the rule governs.
    pub pins: u32,
    pub reach: Reach,
    /// The bits of a read that it governs: of the read that fires it, or else of any later read.
    pub bits: u16,
    /// The pins that those bits are a view of.
    pub views: u32,
    pub triggers: Vec<Trigger>,
}

pub(super) fn rule(name: &'static str, statement: &'static str) -> Entry {
    Entry {
        name,
        statement,
        holds: |_| true,
        grades: Vec::new(),
        citations: Vec::new(),
        basic: false,
        pins: 0,
        reach: Reach::Clock,
        bits: 0,
        views: 0,
        triggers: Vec::new(),
    }
}

impl Entry {
    pub fn basic(self) -> Self {
        Self { basic: true, ..self }
    }

    pub fn only(self, holds: fn(&Traits) -> bool) -> Self {
        Self { holds, ..self }
    }

    fn graded(mut self, parts: &[Part], grade: Grade) -> Self {
        self.grades.extend(parts.iter().map(|&part| (part, grade)));
        self
    }

    pub fn datasheet(self, parts: &[Part]) -> Self {
        self.graded(parts, Grade::Datasheet)
    }

    pub fn measured(self, parts: &[Part]) -> Self {
        self.graded(parts, Grade::Measured)
    }

    pub fn consensus(self, parts: &[Part]) -> Self {
        self.graded(parts, Grade::Consensus)
    }

    pub fn cite(mut self, (source, title): Source, place: &'static str) -> Self {
        self.citations.push(Citation { source, title, place, differs: false });
        self
    }

    pub fn against(mut self, (source, title): Source, place: &'static str) -> Self {
        self.citations.push(Citation { source, title, place, differs: true });
        self
    }

    pub fn governs(self, pins: u32, reach: Reach) -> Self {
        Self { pins, reach, ..self }
    }

    pub fn bits(self, bits: u16) -> Self {
        Self { bits, ..self }
    }

    pub fn views(self, views: u32) -> Self {
        Self { views, ..self }
    }

    fn on(mut self, trigger: Trigger) -> Self {
        self.triggers.push(trigger);
        self
    }

    pub fn on_clock(self, fires: fn(&Clock) -> bool) -> Self {
        self.on(Trigger::Clock(fires))
    }

    pub fn in_reset(self, fires: fn(&Clock) -> bool) -> Self {
        self.on(Trigger::Held(fires))
    }

    pub fn on_write(self, fires: fn(&Write) -> bool) -> Self {
        self.on(Trigger::Write(fires))
    }

    pub fn on_read(self, fires: fn(&Read) -> bool) -> Self {
        self.on(Trigger::Read(fires))
    }
}
