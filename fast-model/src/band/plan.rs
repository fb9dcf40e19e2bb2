//! Planning a band from the state.

use super::Band;
use crate::pins::{MA, RA_SHIFT, VSYNC};
use crate::registers::Registers;
use crate::regular::{can_splice, steady_clocks};
use crate::step::Scan;

impl Band {
    /// Plans an empty band from `scan`, which is regular and has had its `look`. Returns false if
    /// the very next clock needs the step after all.
    #[inline(always)]
    pub fn plan(&mut self, scan: &Scan, regs: &Registers) -> bool {
        let (showing, column) = (scan.showing(regs), u32::from(scan.column));
        self.line.resume(scan, regs, showing);
        self.splices = can_splice(scan, regs);
        let mut end = self.line.length as u32;
        if !self.splices {
            end = end.min(column + steady_clocks(scan, regs));
            if scan.update_due && regs.transparent() {
                end = if regs.interleaved() { 0 } else { end.min(self.line.display.ends as u32) };
                if end <= column {
                    return false;
                }
            }
        }
        (self.at, self.end) = (column, end);
        let vsync = if scan.vsync_pin() { VSYNC } else { 0 };
        let ma = u32::from(scan.ma).wrapping_sub(column) & MA;
        self.lines.start(ma | u32::from(scan.shown_line(regs)) << RA_SHIFT | vsync, scan, regs);
        if !scan.in_line && end == self.line.length as u32 {
            self.lines.extend(scan, regs, self.splices);
        }
        self.enter_line(scan, regs);
        true
    }
}
