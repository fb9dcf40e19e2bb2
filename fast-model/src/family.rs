//! Copies of the slower paths, compiled for the commonest parts.
//!
//! There is one source. Once the compiler is told a part's quirks, it drops the tests of them and
//! the code of all the others, which is about a third of the work.

use crate::band::Band;
use crate::gears::Gears;
use crate::part::{HITACHI_S, MOTOROLA, UMC_R};
use crate::quirks::Bits;
use crate::registers::Registers;
use crate::sketch::Sketch;
use crate::step::Scan;

/// No part in particular.
const ANY: Bits = 0;

impl Gears {
    /// Calls `work`, which should be inlined, in the copy that suits this part.
    #[inline(always)]
    pub fn for_part<R>(
        &mut self,
        work: impl Fn(&mut Band, &mut Scan, &Registers, &mut Sketch) -> R,
    ) -> R {
        let Self { band, scan, regs, sketch, .. } = self;
        match regs.quirks.0 {
            HITACHI_S => copy::<HITACHI_S, R>(band, scan, regs, sketch, work),
            MOTOROLA => copy::<MOTOROLA, R>(band, scan, regs, sketch, work),
            UMC_R => copy::<UMC_R, R>(band, scan, regs, sketch, work),
            _ => copy::<ANY, R>(band, scan, regs, sketch, work),
        }
    }
}

/// Separate arguments tell the compiler that nothing here changes `regs`.
#[inline(never)]
fn copy<const QUIRKS: Bits, R>(
    band: &mut Band,
    scan: &mut Scan,
    regs: &Registers,
    sketch: &mut Sketch,
    work: impl Fn(&mut Band, &mut Scan, &Registers, &mut Sketch) -> R,
) -> R {
    assert!(QUIRKS == ANY || regs.quirks.0 == QUIRKS);
    work(band, scan, regs, sketch)
}
