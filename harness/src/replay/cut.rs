//! Cuts the stretch of a log that decides a rule into a vector, with the log's own pins.

use std::ops::Range;

use crtc_reference_model::{Part, Rule};
use crtc_spec_vectors::Vector;

use super::departure::{Start, scripts};
use super::window::Window;
use crate::evidence::Baseline;
use crate::word::signals_in;

/// Clocks kept at each end of a long stretch: where the rule acts, and where that has to show.
const KEPT: u64 = 512;

/// A vector that expects their pins on these clocks. It starts at the latest frame from which a
/// chip that has only those registers does what ours did, and there may be none.
pub fn cut(
    window: &Window,
    part: Part,
    start: Start,
    clocks: Range<u64>,
    rule: Rule,
    differs: bool,
) -> Option<Vector> {
    let governed: u32 =
        signals_in(u32::MAX).filter(|&pin| rule.governs(pin)).map(|pin| pin.mask()).sum();
    let clocks = clocks.start.max(window.earliest())..clocks.end;
    let is_kept = |clock: u64| clock < clocks.start + KEPT || clock + KEPT >= clocks.end;
    scripts(window, start, clocks.start, clocks.end).into_iter().find_map(|(first, script)| {
        let steady = Baseline::steady(part, &script, false);
        let traces = [steady.trace(&script), Baseline::fresh(part, &script).trace(&script)];
        let mut expected = traces[0].expected();
        expected.masks.fill(0);
        for clock in clocks.clone().filter(|&clock| is_kept(clock)) {
            let (ours, theirs) = ((clock as i64 - first) as usize, window.at(clock));
            let mask = window.masks[theirs] & governed;
            if traces.iter().any(|trace| (trace.words[ours] ^ window.ours[theirs]) & mask != 0) {
                return None;
            }
            (expected.words[ours], expected.masks[ours]) = (window.theirs[theirs], mask);
        }
        let behind = steady.rules_behind(&script, &expected);
        let mut vector = Vector::recorded(part, behind.weakest(part), &script, &expected);
        vector.rules = vec![rule];
        let verb = if differs { "contradict" } else { "agree with" };
        vector.about = format!("The pins of a log, which {verb} this: {}", rule.statement());
        behind.contains(rule).then_some(vector)
    })
}
