//! Steps with the clocks on which they fall.

use crtc_spec_vectors::{Script, Step};

/// A script's steps that take no time, each moved by `shift` clocks but kept in order.
pub fn schedule(script: &Script, shift: impl Fn(Step) -> i64) -> Vec<(i64, Step)> {
    let mut earliest = i64::MIN;
    let place = |(clock, step): (u64, Step)| {
        earliest = earliest.max(clock as i64 + shift(step));
        (earliest, step)
    };
    script.events().map(place).collect()
}
