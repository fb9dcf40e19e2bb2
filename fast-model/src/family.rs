//! Copies of the slower paths, compiled for the commonest parts.
//!
//! There is one source. Once the compiler is told a part's quirks, it drops the tests of them and
//! the code of all the others, which is about a third of the work.

use crate::band::Band;
use crate::gears::Gears;
use crate::part::{HITACHI_S, MOTOROLA, UMC_R};
use crate::quirks::Bits;
use crate::registers::Registers;
use crate::step::Scan;
use crate::track::Tracks;

/// No part in particular.
const ANY: Bits = 0;

impl Gears {
    /// Calls `work`, which should be inlined, in the copy that suits this part.
    #[inline(always)]
    pub fn for_part<R>(
        &mut self,
        work: impl Fn(&mut Band, &mut Scan, &Registers, &mut Tracks) -> R,
    ) -> R {
        let Self { band, scan, regs, tracks, .. } = self;
        match regs.quirks.0 {
            HITACHI_S => copy::<HITACHI_S, R>(band, scan, regs, tracks, work),
            MOTOROLA => copy::<MOTOROLA, R>(band, scan, regs, tracks, work),
            UMC_R => copy::<UMC_R, R>(band, scan, regs, tracks, work),
            _ => copy::<ANY, R>(band, scan, regs, tracks, work),
        }
    }
}

/// Separate arguments tell the compiler that nothing here changes `regs`.
#[inline(never)]
fn copy<const QUIRKS: Bits, R>(
    band: &mut Band,
    scan: &mut Scan,
    regs: &Registers,
    tracks: &mut Tracks,
    work: impl Fn(&mut Band, &mut Scan, &Registers, &mut Tracks) -> R,
) -> R {
    assert!(QUIRKS == ANY || regs.quirks.0 == QUIRKS);
    work(band, scan, regs, tracks)
}
