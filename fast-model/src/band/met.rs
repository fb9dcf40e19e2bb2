//! What the clocks of a line have met, though R1, R2 and the start address change among them.

use crate::registers::Registers;
use crate::step::AtR1;

/// In each method, `next` is the column of the first clock that has yet to run.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Met {
    /// What was met before the columns from which R1 and R2 have held their present values. The
    /// first is an `AtR1` in one word, column below start, or else `NONE`.
    r1: u32,
    hsync: bool,
    r1_from: u8,
    r2_from: u8,
    hsync_at_first: bool,
}

const NONE: u32 = u32::MAX;

impl Met {
    #[inline(always)]
    pub fn new(column: u8, hsync: bool) -> Self {
        Self { r1: NONE, hsync, r1_from: column, r2_from: column, hsync_at_first: hsync }
    }

    #[inline(always)]
    pub fn hsync_at_first(&self) -> bool {
        self.hsync_at_first
    }

    /// Whether any clock had HSYNC. On the parts that ask, R2 never fails to start it.
    #[inline(always)]
    pub fn hsync(&self, next: u32, regs: &Registers) -> bool {
        self.hsync || (self.r2_from.into()..next).contains(&regs.hsync_position().into())
    }

    /// A clock that met R1's present value.
    #[inline(always)]
    fn new_r1(&self, next: u32, regs: &Registers) -> Option<AtR1> {
        AtR1::among(self.r1_from, next - u32::from(self.r1_from), regs)
    }

    #[inline(always)]
    pub fn r1(&self, next: u32, regs: &Registers) -> Option<AtR1> {
        let earlier = AtR1 { column: self.r1 as u8, start: (self.r1 >> 8) as u16 };
        self.new_r1(next, regs).or((self.r1 != NONE).then_some(earlier))
    }

    /// Ahead of a write to R1, R12 or R13. `too_late` says that the old R1 is met in `next` as well.
    #[inline(always)]
    pub fn close_r1(&mut self, next: u32, too_late: bool, regs: &Registers) {
        if let Some(AtR1 { column, start }) = self.new_r1(next + u32::from(too_late), regs) {
            self.r1 = u32::from(start) << 8 | u32::from(column);
        }
        self.r1_from = next as u8;
    }

    /// Ahead of a write to R2.
    #[inline(always)]
    pub fn close_r2(&mut self, next: u32, regs: &Registers) {
        (self.hsync, self.r2_from) = (self.hsync(next, regs), next as u8);
    }
}
