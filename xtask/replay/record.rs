//! The tape: vectors flattened to records of three little-endian words, a code and two operands.

/// The variable that holds the tape's path.
pub const TAPE: &str = "CRTC_MUTANTS_TAPE";
/// The variable that asks for the vectors' claims to be checked, and not their values.
pub const CLAIMS: &str = "CRTC_MUTANTS_CLAIMS";

/// A fresh chip: its place in `Part::ALL`.
pub const NEW: u32 = 0;
/// One clock: the expected word, and its mask.
pub const CLOCK: u32 = 1;
/// A write with RS low: the value.
pub const SELECT: u32 = 2;
/// A write with RS high: the value.
pub const DATA: u32 = 3;
/// A write to a port: the value, and the port.
pub const OUT: u32 = 4;
/// The light pen input: its level.
pub const LIGHT_PEN: u32 = 5;
/// The reset input: its level.
pub const RESET: u32 = 6;
/// A read: its place in `accesses`, and the port if it has one.
pub const READ: u32 = 7;
/// What that read should have given: as `reading`, and its mask.
pub const EXPECT: u32 = 8;
/// The end of a vector that names this rule: its place in `Rule::all`.
pub const NAMES: u32 = 9;
/// The end of a vector: 1 if it is graded assumed, and otherwise 0.
pub const GRADED: u32 = 10;

/// Every kind of read.
pub fn accesses(port: u16) -> [crtc_reference_model::Access; 6] {
    use crtc_reference_model::Access::*;
    [Status, Data, Port(port), Phi2, Mode, Colour]
}

/// The bit of a reading that says that nothing drove the bus.
pub const UNDRIVEN: u32 = 1 << 16;

/// A read's result as one word.
pub fn reading(value: Option<u16>) -> u32 {
    value.map_or(UNDRIVEN, u32::from)
}
