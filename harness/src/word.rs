//! The pins of one clock, as the bits of a word.

use crtc_reference_model::Signal;

/// The bits that every word has.
pub const EVERY_PIN: u32 = 0x0F1F_3FFF;

/// The bits that a word has only on request.
pub const HALVES: u32 = Signal::De1.mask() | Signal::De2.mask();

/// The signals that have a bit in `bits`.
pub fn signals_in(bits: u32) -> impl Iterator<Item = Signal> {
    Signal::WITH_HALVES.iter().copied().filter(move |signal| signal.mask() & bits != 0)
}

/// Every bit of each signal that has a bit in `bits`.
pub fn whole_signals(bits: u32) -> u32 {
    signals_in(bits).map(Signal::mask).sum()
}
