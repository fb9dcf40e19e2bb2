//! Tests that need to choose the vector width, or to forge a save.

mod lockstep;
mod pair;
mod random;
