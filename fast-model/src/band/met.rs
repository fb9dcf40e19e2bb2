//! What the clocks of a line have met, though R1, R2 and the start address change among them.

use crate::registers::Registers;
use crate::step::AtR1;

/// In each method, `next` is the column of the first clock that has yet to run.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Met {
    /// What was met before the columns from which R1 and R2 have held their present values.
    r1: Option<AtR1>,
    hsync: bool,
    r1_from: u8,
    r2_from: u8,
    hsync_at_first: bool,
}

impl Met {
    #[inline(always)]
    pub fn new(column: u8, hsync: bool) -> Self {
        Self { r1: None, hsync, r1_from: column, r2_from: column, hsync_at_first: hsync }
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

    #[inline(always)]
    pub fn r1(&self, next: u32, regs: &Registers) -> Option<AtR1> {
        AtR1::among(self.r1_from, next - u32::from(self.r1_from), regs).or(self.r1)
    }

    /// Ahead of a write to R1, R12 or R13. `too_late` says that the old R1 is met in `next` as well.
    #[inline(always)]
    pub fn close_r1(&mut self, next: u32, too_late: bool, regs: &Registers) {
        (self.r1, self.r1_from) = (self.r1(next + u32::from(too_late), regs), next as u8);
    }

    /// Ahead of a write to R2.
    #[inline(always)]
    pub fn close_r2(&mut self, next: u32, regs: &Registers) {
        (self.hsync, self.r2_from) = (self.hsync(next, regs), next as u8);
    }
}
