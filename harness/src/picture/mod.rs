//! Pictures of what a chip did.

pub mod frame;
pub mod vcd;
pub mod waveform;
