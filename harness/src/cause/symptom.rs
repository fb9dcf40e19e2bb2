//! The everyday rule that a wrong pin speaks of, by where it went wrong and what it did instead.

use crtc_reference_model::{Part, Rule, Signal};

use crate::evidence::{Blame, shape_rule};
use crate::verdict::Trial;

/// The rule for VSYNC's width that holds on `part`.
pub fn vsync_width(part: Part) -> Rule {
    if Rule::VSYNC_WIDTH.grade(part).is_some() {
        Rule::VSYNC_WIDTH
    } else {
        Rule::VSYNC_FIXED_WIDTH
    }
}

/// The rule that `signal` seems to break, when it first departs on `clock`, which is `at`.
pub fn rule_at(trial: &Trial, clock: usize, signal: Signal, at: &Blame) -> Rule {
    let (ours, theirs, r) = (&trial.counted.words, &trial.trace.words, &at.registers);
    let back =
        |words: &[u32], signal: Signal, by: usize| Some(signal.of(words[clock.checked_sub(by)?]));
    let now = |words: &[u32], signal: Signal| signal.of(words[clock]);
    let seen = |signal: Signal| trial.counted.masks[clock] & signal.mask() != 0;
    let wrong = |signal| seen(signal) && now(ours, signal) != now(theirs, signal);
    let stays = |words, signal| back(words, signal, 1) == Some(now(words, signal));
    let counts_on =
        back(theirs, Signal::Ma, 1).is_some_and(|ma| (ma + 1) & 0x3FFF == now(theirs, Signal::Ma));

    let starts_frame = (at.line, at.counters.column) == (0, 0);
    let frame_end = if at.counters.adjust.is_some() || (starts_frame && r[5] & 31 != 0) {
        Rule::ADJUST_LINES
    } else {
        Rule::FRAME_ROWS
    };
    let line_goes_on = at.counters.column == 0
        && stays(theirs, Signal::Ra)
        && counts_on
        && (wrong(Signal::De) || wrong(Signal::Ra))
        && wrong(Signal::Ma);
    let line_restarts = at.counters.column != 0
        && !counts_on
        && wrong(Signal::Ma)
        && (wrong(Signal::Ra) || wrong(Signal::De));
    let start = Signal::Ma.of(u16::from_be_bytes([r[12], r[13]]).into());
    let line = usize::from(r[0]) + 1;
    match signal {
        Signal::Hsync if back(ours, signal, 1) == Some(1) => Rule::HSYNC_WIDTH,
        Signal::Vsync if back(ours, signal, 1) == Some(1) => vsync_width(trial.part),
        Signal::Ma | Signal::Ra | Signal::De if line_goes_on || line_restarts => Rule::LINE_LENGTH,
        // An adjust of the wrong length would show in the address too.
        Signal::Ra if at.counters.adjust.is_some() && seen(Signal::Ma) && !wrong(Signal::Ma) => {
            Rule::ADJUST_COUNTERS
        }
        Signal::Ra if at.counters.column == 0 && clock > 0 && frame_end == Rule::ADJUST_LINES => {
            frame_end
        }
        Signal::Ma if at.counters.column != 0 && now(ours, Signal::De) == 0 => {
            Rule::ADDRESS_BLANKING
        }
        Signal::Ma if at.counters.column != 0 => Rule::ADDRESS_COUNT,
        Signal::Ma if starts_frame => {
            let step = back(theirs, signal, line)
                .map(|before| now(theirs, signal).wrapping_sub(before) & 0x3FFF);
            let goes_on = step.is_some_and(|step| step == 0 || step == u32::from(r[1]));
            // DE rises with a new frame, whatever address that starts from.
            let restarts =
                seen(Signal::De) && !wrong(Signal::De) && back(ours, Signal::De, line) == Some(0);
            if goes_on && !restarts { frame_end } else { Rule::START_ADDRESS }
        }
        Signal::Ma if now(theirs, signal) == start && (wrong(Signal::De) || !seen(Signal::De)) => {
            frame_end
        }
        Signal::Ma => Rule::ADDRESS_ROW,
        Signal::De if at.counters.column == 0 => {
            let blank_before = back(ours, signal, line) == Some(0);
            if blank_before && !seen(Signal::Ma) {
                frame_end
            } else if starts_frame && !blank_before {
                Rule::DISPLAY_COLUMNS
            } else {
                Rule::DISPLAY_ROWS
            }
        }
        Signal::Cursor
            if now(ours, Signal::Ma)
                == Signal::Ma.of(u16::from_be_bytes([r[14], r[15]]).into()) =>
        {
            Rule::CURSOR_LINES
        }
        _ => shape_rule(signal),
    }
}

/// Whether a trial goes far enough for a core that meets it to have kept this everyday rule.
pub fn exercises(trial: &Trial, rule: Rule, signal: Signal) -> bool {
    let (words, masks) = (&trial.counted.words, &trial.counted.masks);
    let edge = |to: u32| {
        (1..words.len()).any(|clock| {
            signal.of(masks[clock] & masks[clock - 1] & (words[clock] ^ words[clock - 1])) != 0
                && signal.of(words[clock]) == to
        })
    };
    match rule {
        Rule::HSYNC_WIDTH | Rule::VSYNC_WIDTH | Rule::VSYNC_FIXED_WIDTH | Rule::DISPLAY_COLUMNS => {
            edge(0)
        }
        Rule::HSYNC_POSITION
        | Rule::VSYNC_POSITION
        | Rule::CURSOR_POSITION
        | Rule::CURSOR_LINES => edge(1),
        Rule::FRAME_ROWS | Rule::ADJUST_LINES => words.len() > trial.baseline.frame,
        Rule::DISPLAY_ROWS | Rule::ADDRESS_ROW => words.len() > trial.baseline.frame / 2,
        _ => true,
    }
}
