//! A band: the clocks ahead in which the vertical logic only counts.
//!
//! It is the rest of one line, or a number of whole lines. The state is not kept up as its clocks
//! pass. It stays at the band's start, and [`Band::catch_up`] works it out when somebody needs it.

mod cross;
mod plan;
mod show;
mod splice;
mod turn;

use crate::line::Line;
use crate::pins::{LEVELS, VSYNC};
use crate::registers::Registers;
use crate::repeat::Repeat;
use crate::step::Scan;
use show::Look;

#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Band {
    /// The next clock's column, and that before which `tick` has its words ready.
    pub at: u32,
    pub ready: u32,
    /// The column after the band's last in this line. It is 0 if there is no band.
    pub end: u32,
    pub look: Look,
    pub lines: Repeat,
    line: Line,
    /// Which line `line` was made for. Any later one is alike.
    begun: u32,
    /// This line has taken a write, so the next is not alike.
    written: bool,
    /// Whether a write to a horizontal register can leave the band standing.
    splices: bool,
}

impl Band {
    pub fn new() -> Self {
        let (lines, line, written) = Default::default();
        let look = Look::new();
        Self { at: 0, ready: 0, end: 0, look, lines, line, begun: 0, written, splices: false }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.end == 0
    }

    #[inline(always)]
    pub fn is_written(&self) -> bool {
        self.written
    }

    /// How many lines in a row have been like the one before.
    #[inline(always)]
    pub fn repeated(&self) -> u32 {
        self.lines.current - self.begun
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        (self.at, self.ready, self.end) = (0, 0, 0);
        self.lines.clear();
    }

    /// The clocks used so far, if R0 has not changed. `scan` is the state at the band's start.
    #[inline(always)]
    pub fn used(&self, scan: &Scan) -> u32 {
        self.lines.current * self.end + self.at - u32::from(scan.column)
    }

    /// The current line, with the true history of its first columns.
    #[inline(always)]
    fn line_now(&self) -> Line {
        let mut line = self.line;
        if self.begun != self.lines.current {
            line.display.carry(line.length);
        }
        line
    }

    /// DE, HSYNC and VSYNC during the latest clock.
    #[inline]
    pub fn last_levels(&self, regs: &Registers) -> u32 {
        (self.line_now().beam(self.at as i32, regs).shifted() | self.lines.word & VSYNC) & LEVELS
    }

    /// Moves `scan` from the band's start over the clocks used since.
    #[inline(always)]
    pub fn catch_up(&self, scan: &mut Scan, regs: &Registers) {
        let (first, next) = (scan.column, self.at as i32);
        scan.beam = self.line_now().beam(next, regs);
        if self.lines.current != 0 {
            self.lines.catch_up(scan, regs);
            if next == 0 {
                return;
            }
            scan.look(regs);
        }
        scan.act(regs, self.line.clocks(first, next, regs));
    }
}
