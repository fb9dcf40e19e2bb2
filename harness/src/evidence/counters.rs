//! The counters that an author debugs with.

use std::fmt;

use crtc_reference_model::Crtc;

/// The reference model's counters during one clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    /// C0.
    pub column: u8,
    /// C4.
    pub row: u8,
    /// C9.
    pub line: u8,
    /// The adjust lines before this one, if it is one.
    pub adjust: Option<u8>,
}

impl Counters {
    /// Those of the clock that `chip` will run next.
    pub fn of(chip: &Crtc) -> Self {
        let at = chip.position();
        Self { column: at.column, row: at.row, line: at.line, adjust: chip.adjust_line() }
    }
}

impl fmt::Display for Counters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "C0={} C4={} C9={}", self.column, self.row, self.line)?;
        self.adjust.map_or(Ok(()), |count| write!(f, " adjust={count}"))
    }
}
