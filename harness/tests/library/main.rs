//! The harness through its library: planted faults, fairness, and checks of the corpus itself.

mod causes;
mod closed_forms;
mod diagrams;
mod evidence;
mod fairness;
mod generation;
mod half_clocks;
mod layers;
mod machines;
mod pins;
mod planted;
mod properties;
mod shipped_faults;
