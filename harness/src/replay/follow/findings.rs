//! What comes of holding pins to one part.

use std::collections::BTreeMap;

use crtc_reference_model::Rule;
use crtc_spec_vectors::Vector;

use crate::replay::departure::Departure;

/// What came of one assumed rule.
pub struct Guess {
    /// The clock on which the software first reached it.
    pub first: u64,
    /// The pins have kept to ours for as long as it could have shown.
    pub agreed: bool,
    /// The first place where they differ under it.
    pub differs: Option<Departure>,
    /// The stretch that decides it, with the log's pins.
    pub cut: Option<Vector>,
}

/// What came of following one part.
#[derive(Default)]
pub struct Findings {
    pub departure: Option<Departure>,
    /// The stretch that leads up to it, with the log's pins.
    pub cut: Option<Vector>,
    pub guesses: BTreeMap<Rule, Guess>,
    /// Differences that did not count here, but might in a plainer script.
    pub suspects: Vec<Departure>,
    /// The clocks that were gone through, and those of them that did not count.
    pub clocks: u64,
    pub uncounted: u64,
    /// Of those, the ones before a phase first held, and the ones on which the address was not known.
    pub unplaced: u64,
    pub blind: u64,
    /// Differences that the timing of a write explains, and the clock of the first.
    pub retimed: u64,
    pub first_retimed: Option<u64>,
    /// How often the phase had to be found again.
    pub losses: u64,
    /// The log's first clock, counted from a frame's first, if it is known.
    pub offset: Option<usize>,
    /// A phase has held.
    pub placed: bool,
    /// The part differed so often without a departure that it was not followed to the end.
    pub abandoned: bool,
}

impl Findings {
    /// The clocks on which the pins were held to the model's.
    pub fn counted(&self) -> u64 {
        self.clocks.saturating_sub(self.uncounted)
    }
}
