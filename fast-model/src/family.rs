//! Copies of the slower paths, compiled for the commonest parts.
//!
//! There is one source. Once the compiler is told a part's quirks, it drops the tests of them and
//! the code of all the others, which is about a third of the work.

use crate::gears::Gears;
use crate::part::{HITACHI_S, MOTOROLA, UMC_R};
use crate::quirks::{Bits, Quirks};

/// No part in particular.
const ANY: Bits = 0;

impl Gears {
    /// Calls `work`, which should be inlined, in the copy that suits this part.
    #[inline(always)]
    pub fn for_part<A, R>(&mut self, argument: A, work: impl Fn(&mut Self, A) -> R) -> R {
        match self.regs.quirks.0 {
            HITACHI_S => self.copy::<HITACHI_S, A, R>(argument, work),
            MOTOROLA => self.copy::<MOTOROLA, A, R>(argument, work),
            UMC_R => self.copy::<UMC_R, A, R>(argument, work),
            _ => self.copy::<ANY, A, R>(argument, work),
        }
    }

    #[inline(never)]
    fn copy<const QUIRKS: Bits, A, R>(
        &mut self,
        argument: A,
        work: impl Fn(&mut Self, A) -> R,
    ) -> R {
        if QUIRKS != ANY {
            // The field already holds this. Storing it is what tells the compiler.
            self.regs.quirks = Quirks(QUIRKS);
        }
        work(self, argument)
    }
}
