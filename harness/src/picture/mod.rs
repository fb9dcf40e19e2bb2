//! Pictures of what a chip did.

#[cfg(feature = "cli")]
pub mod frame;
#[cfg(feature = "cli")]
pub mod screen;
#[cfg(feature = "cli")]
pub mod vcd;
pub mod waveform;
