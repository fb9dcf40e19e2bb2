//! From one line of a band to the next.

use super::{Band, Written};
use crate::line::NEVER;
use crate::pins::MA;
use crate::quirks::{START_AT_R1, STICKY_VERDICT};
use crate::registers::Registers;
use crate::step::Scan;

impl Band {
    /// Moves to the start of the next line, if that is alike.
    #[inline(always)]
    pub fn next_line(&mut self, regs: &Registers) -> bool {
        let moves = self.lines.next(regs);
        if moves {
            (self.at, self.ready) = (0, 0);
            self.look.set_word(self.lines.word);
        }
        moves
    }

    /// Goes from a line that is used up to the next, whatever that is like. If this returns false,
    /// the band is over. Otherwise `show` must come before any words.
    #[inline(always)]
    pub fn turn(&mut self, scan: &Scan, regs: &Registers) -> bool {
        let (line, sticky) = (&mut self.line, regs.has(STICKY_VERDICT));
        if self.lines.is_last() || (sticky && line.hsync_at_first() && self.lines.ends_frame()) {
            return false;
        }
        let r1 = line.display.r1(line.length, regs);
        let start = match r1 {
            _ if !regs.has(START_AT_R1) => regs.start(),
            Some(r1) => r1.start,
            None => (self.lines.word & MA) as u16,
        };
        let hsync = sticky && line.hsync.was_high(0, line.length);
        self.lines.next_unlike(regs, r1.map(|r1| r1.column), start, hsync);
        line.turn(regs);
        (self.at, self.ready) = (0, 0);
        self.enter_line(scan, regs);
        true
    }

    /// `line` is new, and has had no write.
    #[inline(always)]
    pub(super) fn enter_line(&mut self, scan: &Scan, regs: &Registers) {
        (self.begun, self.written) = (self.lines.current, Written::default());
        self.lines.aim(regs, self.line.display.ends);
        if self.lines.nears_cursor() {
            self.find_cursor(scan, regs);
        } else if self.line.display.cursor_before == 0 && self.line.repeats(regs) {
            self.lines.find_alike(regs);
        }
    }

    #[inline(never)]
    pub(super) fn find_cursor(&mut self, scan: &Scan, regs: &Registers) {
        let (display, column) = (&mut self.line.display, self.lines.cursor_column() as i32);
        let shows = column >= display.first && self.lines.on_cursor_line(scan, regs);
        display.cursor = if shows { column } else { NEVER };
    }
}
