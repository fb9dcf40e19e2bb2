//! Pins that are stuck or inverted, and the phase that the others give without them.

use std::fmt;
use std::ops::{ControlFlow, Range};

use crtc_reference_model::{Crtc, Signal};

use super::phase::{self, ADDRESS, Fit, Lens};
use super::window::{AHEAD, Window};
use crate::evidence::Baseline;
use crate::word::signals_in;

const BUSES: u32 = Signal::Ma.mask() | Signal::Ra.mask();

/// Bits of a word, by what is wrong with them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Miswiring {
    pub inverted: u32,
    pub low: u32,
    pub high: u32,
}

impl Miswiring {
    pub fn bits(self) -> u32 {
        self.inverted | self.low | self.high
    }
}

/// The names of the pins that have these bits.
fn names(bits: u32) -> Vec<String> {
    let of = |signal: Signal| {
        let (name, value) = (signal.name().to_uppercase(), signal.of(bits));
        if value == signal.of(u32::MAX) {
            return vec![name];
        }
        (0..16).filter(|bit| value >> bit & 1 == 1).map(|bit| format!("{name}{bit}")).collect()
    };
    signals_in(bits).flat_map(of).collect()
}

impl fmt::Display for Miswiring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let states =
            [(self.inverted, "inverted"), (self.low, "stuck low"), (self.high, "stuck high")];
        let clauses = states.into_iter().filter_map(|(bits, state)| {
            Some(match names(bits).split_last()? {
                (only, []) => format!("{only} is {state}"),
                (last, rest) => format!("{} and {last} are {state}", rest.join(", ")),
            })
        });
        f.write_str(&clauses.collect::<Vec<_>>().join("; "))
    }
}

/// The bits that the log has shown low before `end`, and those that it has shown high.
fn levels(window: &Window, end: u64) -> (u32, u32) {
    let clocks = window.theirs.iter().zip(&window.given).take(window.at(end));
    clocks.fold((0, 0), |(low, high), (word, given)| (low | !word & given, high | word & given))
}

/// The single pins that are mostly high where those of `chip` are mostly low, or the other way.
fn upside_down(window: &Window, chip: Crtc, clocks: Range<u64>) -> u32 {
    let mut leanings: Vec<_> = signals_in(!BUSES).map(|pin| (pin.mask(), 0_i64, 0_i64)).collect();
    phase::walk(window, chip, clocks, |clock, word, _| {
        let at = window.at(clock);
        for (pin, ours, theirs) in
            leanings.iter_mut().filter(|(pin, ..)| window.masks[at] & pin != 0)
        {
            *ours += if word & *pin == 0 { -1 } else { 1 };
            *theirs += if window.theirs[at] & *pin == 0 { -1 } else { 1 };
        }
        ControlFlow::Continue(())
    });
    leanings.iter().filter(|(_, ours, theirs)| ours * theirs < 0).map(|(pin, ..)| pin).sum()
}

/// The bits that `fit` gets wrong on some clock from `from` on, and those that it gets right on some.
fn tally(window: &Window, fit: &Fit, start: u64, from: u64) -> (u32, u32) {
    let (mut wrong, mut right) = (0, 0);
    phase::walk(window, fit.chip, start..fit.until, |clock, word, _| {
        let seen = if clock < fit.blind_until { !ADDRESS } else { u32::MAX };
        if clock >= from {
            wrong |= window.wrong(clock, word) & seen;
            right |= window.wrong(clock, !word) & seen;
        }
        ControlFlow::Continue(())
    });
    (wrong, right)
}

/// A phase that outlasts `best` once the pins that are at fault are set aside, and what is wrong with
/// those, if it is so simple. `own` has the registers of `plain`.
pub fn find(
    window: &Window,
    start: u64,
    own: Crtc,
    plain: &Baseline,
    best: &Fit,
) -> Option<(Fit, Miswiring)> {
    // More than a frame, since a core's first may be blank.
    let (horizon, enough) = (window.end.min(start + AHEAD), plain.frame as u64 * 3 / 2);
    let lasts = |fit: &Fit| fit.until - start >= enough;
    if plain.endless || best.until == horizon || best.until >= best.blind_until + enough {
        return None;
    }
    let (low, high) = levels(window, horizon);
    let (still, moving) = (low ^ high, low & high);
    let refit = |inverted: u32, hidden: u32| {
        let fit = phase::find_through(window, start, own, plain, Lens { inverted, hidden });
        (fit.until > best.until).then_some(fit)
    };
    let steady = own.in_step_with(plain.first_witness().chip());
    let likely = upside_down(window, steady, start..horizon) & moving;
    // DE is high for about half of the time, so its share says little.
    let mut lenses = vec![(likely, still), (likely ^ (Signal::De.mask() & moving), still)];
    lenses.extend((moving & !BUSES != 0).then_some((likely, still | (moving & BUSES))));
    lenses.dedup();
    let miswired = lenses.into_iter().find_map(|(inverted, hidden)| {
        let fit = refit(inverted, hidden)?;
        let (wrong, right) = tally(window, &fit, start, start);
        let (inverted, stuck) = (wrong & !right & moving, wrong & still);
        let fills_the_log =
            fit.until == horizon && horizon - start > 2 * u64::from(own.register(0));
        let is_shown = lasts(&fit) || (stuck == 0 && fills_the_log);
        (is_shown && wrong != 0 && wrong == inverted | stuck)
            .then_some((fit, Miswiring { inverted, low: stuck & low, high: stuck & high }))
    });
    // A sync that is wrong in every frame says nothing of where the picture is.
    let shows_the_frame = moving & (Signal::De.mask() | Signal::Ma.mask()) != 0;
    let syncs = signals_in(moving & (Signal::Hsync.mask() | Signal::Vsync.mask()));
    miswired.or_else(|| {
        let mut fits = syncs.filter(|_| shows_the_frame).filter_map(|sync| refit(0, sync.mask()));
        let recurs = |fit: &Fit| tally(window, fit, start, start + plain.cycle as u64).0 != 0;
        Some((fits.find(|fit| lasts(fit) && recurs(fit))?, Miswiring::default()))
    })
}
