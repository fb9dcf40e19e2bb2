//! Looking ahead to a pin's next edge.

use crate::Crtc;
use crate::band::Need;
use crate::gears::Gears;
use crate::orbit::{Search, Sighting};
use crate::pins::{DE, HSYNC, VSYNC};
use crate::regular::{hsync_horizon, hsync_overlaps_alone};
use crate::step::Scan;

/// A change of one pin from one clock to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edge {
    /// HSYNC goes high.
    HsyncRise,
    /// HSYNC goes low.
    HsyncFall,
    /// VSYNC goes high.
    VsyncRise,
    /// VSYNC goes low.
    VsyncFall,
    /// DE goes high.
    DeRise,
    /// DE goes low.
    DeFall,
}

impl Edge {
    /// Every edge.
    pub const ALL: &[Edge] = &[
        Self::HsyncRise,
        Self::HsyncFall,
        Self::VsyncRise,
        Self::VsyncFall,
        Self::DeRise,
        Self::DeFall,
    ];

    /// The pin, and its bit after the edge.
    fn goal(self) -> (u32, u32) {
        match self {
            Self::HsyncRise => (HSYNC, HSYNC),
            Self::HsyncFall => (HSYNC, 0),
            Self::VsyncRise => (VSYNC, VSYNC),
            Self::VsyncFall => (VSYNC, 0),
            Self::DeRise => (DE, DE),
            Self::DeFall => (DE, 0),
        }
    }

    fn comes(self, before: u32, after: u32) -> bool {
        let (pin, level) = self.goal();
        before & pin != level && after & pin == level
    }

    /// The clocks from the band's position to this edge, if it has one. `word` is the one before.
    fn find(self, gears: &Gears, mut word: u32) -> Option<u32> {
        let (band, (pin, _)) = (&gears.band, self.goal());
        let mut at = band.at;
        // The lines are all alike, so the rest of this one and all of the next show every edge.
        for line in 0..=band.lines.alike(&gears.regs).min(1) {
            while at < band.end {
                let next = gears.levels(gears.tracks.cell(at));
                if self.comes(word, next) {
                    return Some(line * band.length() + at - band.at);
                }
                let end =
                    if pin == VSYNC { band.end } else { gears.tracks.change(at, band.end, pin) };
                (word, at) = (next, end);
            }
            at = band.first;
        }
        None
    }
}

impl Crtc {
    /// How many clocks to [`skip`](Self::skip) so that the next clock is the first to show `edge`,
    /// or `None` if it will not come until something is written.
    ///
    /// The answer is 0 if the very next clock shows it. Every pin counts as low before power-on.
    pub fn clocks_until(&self, edge: Edge) -> Option<u64> {
        let word = self.gears.last_levels();
        if self.gears.held {
            return edge.comes(word, 0).then_some(0);
        }
        if let Some(clocks) = edge.find(&self.gears, word) {
            return Some(clocks.into());
        }
        let (mut gears, mut search) = (self.gears.clone(), Search::default());
        let (mut clocks, of_hsync) = (0, edge.goal().0 == HSYNC);
        if !of_hsync && hsync_overlaps_alone(&gears.regs) {
            gears.settle();
            gears.mute_hsync();
        }
        while !of_hsync || clocks < hsync_horizon(&gears.regs) {
            clocks += u64::from(gears.band.left(&gears.regs));
            let goes_on = gears.finish_alike();
            // No edge depends on an address, and addresses can take far longer to come round.
            if !goes_on
                && search.sight(&Scan { ma: 0, row_address: 0, ..gears.scan }, false)
                    == Sighting::Repeated
            {
                return None;
            }
            let word = gears.last_levels();
            let stepped = if goes_on { None } else { gears.replan(Need::State) };
            let found = match stepped {
                Some(next) if edge.comes(word, next) => Some(0),
                Some(_) => {
                    clocks += 1;
                    None
                }
                None => edge.find(&gears, word),
            };
            if let Some(more) = found {
                return Some(clocks + u64::from(more));
            }
        }
        None
    }
}
