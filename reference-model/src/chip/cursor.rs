//! The cursor: its cell, its lines and its blink.

use super::Crtc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cursor {
    /// Set on R10's line and cleared after R11's, on a part that has the flag.
    pub flag: bool,
}

impl Crtc {
    /// Rule `cursor.flag`.
    pub(super) fn compare_cursor_start(&mut self) {
        if self.scan.vertical.line == self.registers.cursor_start() {
            self.scan.cursor.flag = true;
        }
    }

    pub(super) fn end_cursor_line(&mut self) {
        if self.scan.vertical.line == self.registers.cursor_end() {
            self.scan.cursor.flag = false;
        }
    }

    /// Rule `cursor.position`.
    pub(crate) fn on_cursor_cell(&self) -> bool {
        self.scan.address.counter == self.registers.cursor_address()
    }

    /// Rules `cursor.lines`, `cursor.flag`, `interlace.cursor` and `interlace.cursor-one-field`.
    fn on_cursor_line(&self) -> bool {
        if self.traits.cursor_flag && !self.interlaced_video() {
            return self.scan.cursor.flag;
        }
        let (line, start) = (self.scan.vertical.line, self.registers.cursor_start());
        let wrong_field = self.cursor_keeps_to_one_field() && line % 2 != start % 2;
        (start..=self.registers.cursor_end()).contains(&line) && !wrong_field
    }

    /// Rules `cursor.off` and `cursor.blink`.
    fn cursor_lit(&self) -> bool {
        match self.registers.cursor_mode() {
            0 => true,
            1 => false,
            2 => self.scan.field.count % 16 < 8,
            _ => self.scan.field.count < 16,
        }
    }

    /// CURSOR before any skew. Rule `cursor.blanked`.
    #[inline(always)]
    pub(super) fn cursor_shown(&self) -> bool {
        self.on_cursor_cell() && self.displayed() && self.on_cursor_line() && self.cursor_lit()
    }
}
