//! What a chip has learnt of its own future. The orbit and the reel take turns in the same room.

use crate::Crtc;
use crate::gears::Gears;
use crate::orbit::Orbit;
use crate::pins::LEVELS;
use crate::reel::Reel;
use crate::skip::skip;
use crate::step::Scan;
use crate::vector;

/// While a reel plays there is no band, and the state stays at the reel's start. The band's `at` and
/// `ready` count the reel's words.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "they are near in size, and there is no heap")]
pub(crate) enum Memory {
    Orbit(Orbit),
    Reel(Reel),
}

/// What has been written since the orbit and the pace last asked. Telling them is one store.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct News {
    /// R12 or R13.
    pub moved: bool,
    /// Anything else.
    pub changed: bool,
}

impl Memory {
    #[inline(always)]
    pub fn orbit(&mut self) -> Option<&mut Orbit> {
        if let Self::Orbit(orbit) = self { Some(orbit) } else { None }
    }

    #[inline(always)]
    pub fn is_reel(&self) -> bool {
        matches!(self, Self::Reel(_))
    }
}

/// Moves the state over the clocks that a reel has given, and returns how many those were.
fn catch_up(gears: &mut Gears, reel: &Reel) -> u64 {
    let played = reel.woven() - u64::from(gears.band.ready - gears.band.at);
    gears.band.clear();
    skip(gears, &mut Orbit::new(), played);
    gears.settle();
    played
}

impl Crtc {
    #[inline(always)]
    pub(crate) fn pass_on_news(&mut self) {
        let News { moved, changed } = core::mem::take(&mut self.news);
        self.pace.quiet &= !(moved | changed);
        match self.memory.orbit() {
            Some(orbit) if changed => orbit.forget(),
            Some(orbit) => orbit.move_start(moved),
            None => {}
        }
    }

    /// Brings the state up to the present, so that anything may be changed.
    #[inline(always)]
    pub(crate) fn settle(&mut self) {
        self.stop_reel();
        self.gears.settle();
    }

    /// Returns false if the chip is not fit for one.
    #[inline(never)]
    pub(crate) fn start_reel(&mut self) -> bool {
        self.start_reel_after(0)
    }

    fn start_reel_after(&mut self, lines: u32) -> bool {
        self.gears.settle();
        let Some(reel) = Reel::record(&mut self.gears, lines) else { return false };
        self.memory = Memory::Reel(reel);
        true
    }

    #[inline(always)]
    pub(crate) fn stop_reel(&mut self) {
        if self.memory.is_reel() {
            let played = self.unwind_reel();
            self.pace.note_stop(played);
        }
    }

    #[inline(never)]
    fn unwind_reel(&mut self) -> u64 {
        let Memory::Reel(reel) = &self.memory else { return 0 };
        let played = catch_up(&mut self.gears, reel);
        self.memory = Memory::Orbit(Orbit::new());
        played
    }

    /// The next clock's word, if a reel is playing.
    #[inline(always)]
    pub(crate) fn word_from_reel(&mut self) -> Option<u32> {
        let Memory::Reel(reel) = &self.memory else { return None };
        if self.gears.band.at == self.gears.band.ready {
            if reel.is_over() {
                let lines = reel.lines_so_far();
                self.unwind_reel();
                self.start_reel_after(lines).then_some(())?;
            }
            vector::weave(self);
        }
        self.gears.band.at += 1;
        Some(self.words.0[self.gears.band.at as usize - 1])
    }

    #[inline(always)]
    pub(crate) fn weave_with(&mut self) {
        if let Memory::Reel(reel) = &mut self.memory {
            let Gears { band, regs, sketch, .. } = &mut self.gears;
            (band.at, band.ready) = (0, reel.weave(regs, &sketch.strip.0, &mut self.words.0));
        }
    }

    /// The gears as they are at present, whether or not a reel is playing.
    pub(crate) fn present_gears(&self) -> Gears {
        let mut gears = self.gears.clone();
        if let Memory::Reel(reel) = &self.memory {
            catch_up(&mut gears, reel);
        }
        gears
    }

    /// The present state, found without disturbing anything.
    pub(crate) fn now(&self) -> Scan {
        if self.memory.is_reel() { self.present_gears().scan } else { self.gears.now() }
    }

    /// DE, HSYNC and VSYNC during the latest clock.
    #[inline]
    pub(crate) fn last_levels(&self) -> u32 {
        match self.memory {
            Memory::Reel(_) => self.words.0[self.gears.band.at as usize - 1] & LEVELS,
            Memory::Orbit(_) => self.gears.last_levels(),
        }
    }
}
