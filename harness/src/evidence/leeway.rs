//! Assumed rules whose doubt is narrower than the pin that they govern.

use crtc_reference_model::{Grade, Part, Rule, RuleSet, Signal};

/// The Compendium (15.1) has a CPC see the HSYNC of types 3 and 4 one clock later, and does not
/// say which chip delays it. All else about that pulse is measured.
const LATE_PINS: [(Rule, Signal, i64); 1] = [(Rule::HSYNC_POSITION, Signal::Hsync, 1)];

fn late_pins(part: Part) -> impl Iterator<Item = (Rule, Signal, i64)> {
    LATE_PINS.into_iter().filter(move |(rule, ..)| rule.grade(part) == Some(Grade::Assumed))
}

/// Whether the sources allow the whole of this pin to be so many clocks late.
pub fn may_be_late(part: Part, signal: Signal, clocks: i64) -> bool {
    late_pins(part).any(|(_, pin, late)| (pin, late) == (signal, clocks))
}

/// The assumed rules that leave a value in doubt even once a late pin has been allowed for.
pub fn guesses(part: Part) -> RuleSet {
    let assumed: RuleSet =
        Rule::all().filter(|rule| rule.grade(part) == Some(Grade::Assumed)).collect();
    assumed - late_pins(part).map(|(rule, ..)| rule).collect()
}
