//! Finds where in its frame a chip stands, from its pins and its registers.

use std::ops::{ControlFlow, Range};

use crtc_reference_model::{Crtc, Part, Signal};
use crtc_spec_vectors::Script;

use super::window::{AHEAD, Window};
use crate::evidence::Baseline;

/// About how many clocks one search may run.
const EFFORT: u64 = 20_000_000;
/// Later searches start at a VSYNC, which rules out most chips at once, and there may be thousands.
const LATER_EFFORT: u64 = 500_000;
/// A search through a lens tries only the counters of a plain frame.
const LENS_EFFORT: u64 = 4_000_000;
/// The most chips that fit equally far, and are then run on to choose among them.
const MOST_TIES: usize = 640;
/// The pins that follow the address.
pub const ADDRESS: u32 = Signal::Ma.mask() | Signal::Cursor.mask();

/// The chip that fits best.
#[derive(Clone, Copy)]
pub struct Fit {
    pub chip: Crtc,
    /// The clocks since a frame's first, if the registers alone lead there.
    pub offset: Option<usize>,
    /// The first clock that it does not fit.
    pub until: u64,
    /// Its address is not theirs until this clock, where its next frame starts.
    pub blind_until: u64,
}

/// Bits of their pins that a search takes as inverted, and bits that it does not look at.
#[derive(Clone, Copy, Default)]
pub struct Lens {
    pub inverted: u32,
    pub hidden: u32,
}

/// Runs `chip` with the log's writes. Shows `see` each clock's word, and whether a frame starts after
/// it. Returns the clock at which that breaks.
pub fn walk(
    window: &Window,
    mut chip: Crtc,
    mut clocks: Range<u64>,
    mut see: impl FnMut(u64, u32, bool) -> ControlFlow<()>,
) -> u64 {
    let (mut writes, end) = (window.writes_in(clocks.clone()).iter().peekable(), clocks.end);
    let breaks = |&clock: &u64| {
        while let Some(timed) = writes.next_if(|timed| timed.due == clock) {
            chip.write_address(timed.write.register);
            chip.write_data(timed.write.value);
        }
        let word = chip.tick();
        see(clock, word, chip.position().starts_frame).is_break()
    };
    clocks.find(breaks).unwrap_or(end)
}

struct Search<'a> {
    lens: Lens,
    window: &'a Window,
    start: u64,
    horizon: u64,
    effort: u64,
    best: Vec<Fit>,
}

impl<'a> Search<'a> {
    fn new(window: &'a Window, start: u64, effort: u64, lens: Lens) -> Self {
        let horizon = window.end.min(start + AHEAD);
        Self { lens, window, start, horizon, effort, best: Vec::new() }
    }

    /// Whether there are other pins to go by, if the start address was written since the chip took it.
    fn may_be_blind(&self) -> bool {
        let masks = &self.window.masks[self.window.span(self.start..self.horizon)];
        let seen = masks.iter().fold(0, |all, mask| all | mask) & !self.lens.hidden;
        seen & ADDRESS != 0 && seen & !ADDRESS != 0
    }

    /// As [`walk`], with the wrong bits in place of the word.
    fn walk(&self, chip: Crtc, mut see: impl FnMut(u64, u32, bool) -> ControlFlow<()>) -> u64 {
        let Lens { inverted, hidden } = self.lens;
        walk(self.window, chip, self.start..self.horizon, |clock, word, frame_starts| {
            see(clock, self.window.wrong(clock, word ^ inverted) & !hidden, frame_starts)
        })
    }

    /// A `blind` chip's address is not compared before its next frame. Breaks once the search is over.
    fn try_chip(&mut self, chip: Crtc, offset: Option<usize>, mut blind: bool) -> ControlFlow<()> {
        let mut blind_until = self.start;
        let until = self.walk(chip, |clock, wrong, frame_starts| {
            let hidden = if blind { ADDRESS } else { 0 };
            blind_until = if blind { clock + 1 } else { blind_until };
            blind &= !frame_starts;
            if wrong & !hidden == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        self.effort = self.effort.saturating_sub(until - self.start + 1);
        self.best.retain(|fit| fit.until >= until);
        if self.best.len() < MOST_TIES && self.best.iter().take(1).all(|fit| fit.until == until) {
            self.best.push(Fit { chip, offset, until, blind_until });
        }
        match until == self.horizon || self.effort == 0 {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }

    /// Tries `own` with the counters that the chip of `baseline` has on each of so many clocks.
    fn try_cycle(
        &mut self,
        own: Crtc,
        (baseline, clocks): (&Baseline, usize),
        true_to_life: bool,
        blind: bool,
    ) -> ControlFlow<()> {
        let mut scout = *baseline.first_witness().chip();
        (0..clocks).try_for_each(|offset| {
            let chip = own.in_step_with(&scout);
            scout.tick();
            self.try_chip(chip, true_to_life.then_some(offset), blind)
        })
    }

    /// Of the chips that fit furthest, the one that is least often wrong after that.
    fn choose(&self) -> Fit {
        let (mut chosen, mut least) = (self.best[0], u64::MAX);
        for &fit in self.best.iter().filter(|_| self.best.len() > 1) {
            let mut count = 0;
            self.walk(fit.chip, |_, wrong, _| {
                count += u64::from(wrong != 0);
                if count < least { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            });
            if count < least {
                (chosen, least) = (fit, count);
            }
        }
        chosen
    }
}

/// The counters that best fit the pins from `start` on. `own` has the `registers`, and is tried
/// first as it stands.
pub fn find(
    window: &Window,
    start: u64,
    part: Part,
    registers: [u8; 20],
    own: Crtc,
    is_first: bool,
) -> Fit {
    let effort = if is_first { EFFORT } else { LATER_EFFORT };
    let mut search = Search::new(window, start, effort, Lens::default());
    let steady = |registers| Baseline::steady(part, &Script::new(registers, []), false);
    let blind = search.may_be_blind();
    let _ = (|| {
        search.try_chip(own, (start == 0).then_some(0), false)?;
        let plain = steady(registers);
        search.try_cycle(own, (&plain, plain.cycle), true, false)?;
        if start == 0 {
            let fresh = Baseline::fresh(part, &Script::new(registers, []));
            search.try_cycle(own, (&fresh, plain.frame), true, false)?;
        }
        if blind {
            search.try_cycle(own, (&plain, plain.cycle), true, true)?;
        }
        // The row counter may have passed R4, and a VSYNC may be left from an earlier R7.
        let mut overrun = registers;
        overrun[4] = 127;
        let overrun = steady(overrun);
        search.try_cycle(own, (&overrun, overrun.cycle), false, blind)
    })();
    search.best.truncate(if is_first { MOST_TIES } else { 4 });
    search.choose()
}

/// The counters of the frames of `plain` that fit furthest from `start` on, seen through `lens`.
pub fn find_through(window: &Window, start: u64, own: Crtc, plain: &Baseline, lens: Lens) -> Fit {
    let mut search = Search::new(window, start, LENS_EFFORT, lens);
    if search.try_cycle(own, (plain, plain.cycle), true, false).is_continue()
        && search.may_be_blind()
    {
        let _ = search.try_cycle(own, (plain, plain.cycle), true, true);
    }
    search.best[0]
}
