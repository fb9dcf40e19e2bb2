//! Looking ahead to a pin's next edge.

use crate::Crtc;
use crate::band::Band;
use crate::orbit::{Search, Sighting};
use crate::pins::{DE, HSYNC, VSYNC};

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

    /// Whether a word has the level that this edge leads to.
    fn reached(self, word: u32) -> bool {
        match self {
            Self::HsyncRise => word & HSYNC != 0,
            Self::HsyncFall => word & HSYNC == 0,
            Self::VsyncRise => word & VSYNC != 0,
            Self::VsyncFall => word & VSYNC == 0,
            Self::DeRise => word & DE != 0,
            Self::DeFall => word & DE == 0,
        }
    }

    /// The clocks from the band's position to this edge, if it has one. `word` is the one before.
    fn find(self, band: &Band, mut word: u32) -> Option<u32> {
        let length = band.shape.clocks;
        let mut offset = band.offset;
        // The lines are all alike, so the rest of this one and all of the next show every edge.
        for line in 0..=u32::from(band.lines.goes_on()) {
            while offset < length {
                let next = band.levels(offset);
                if self.reached(next) && !self.reached(word) {
                    return Some(line * length + offset - band.offset);
                }
                (word, offset) = (next, band.shape.next_change(offset));
            }
            offset = 0;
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
        let mut word = self.last_levels();
        if self.held {
            return (edge.reached(0) && !edge.reached(word)).then_some(0);
        }
        let (mut scan, mut band, mut search) = (self.scan, self.band, Search::default());
        let mut clocks = 0;
        loop {
            if !band.is_empty() {
                if let Some(more) = edge.find(&band, word) {
                    return Some(clocks + u64::from(more));
                }
                clocks += u64::from(band.left());
                band.exhaust();
                band.catch_up(&mut scan, &self.regs);
                word = u32::from(scan.last_pins) << 24;
            }
            if scan.at_frame_start() && search.frame(&scan) == Sighting::Repeated {
                return None;
            }
            band.plan(&mut scan, &self.regs, false);
        }
    }
}
