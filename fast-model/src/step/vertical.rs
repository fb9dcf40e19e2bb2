//! All of the vertical logic: lines, rows, the adjust, fields, VSYNC and the address's reloads.

use super::{Clocks, Scan, Stage};
use crate::pins::MA;
use crate::quirks::*;
use crate::registers::Registers;

/// What the pins are told.
impl Scan {
    #[inline(always)]
    pub fn ra(&self, regs: &Registers) -> u8 {
        self.line & regs.ra_mask
    }

    /// Whether the display is shut off, whatever the column.
    #[inline(always)]
    pub fn blank(&self, regs: &Registers) -> bool {
        self.rows_closed || (regs.has(R6_ZERO_BLANKS) && regs.vertical_displayed() == 0)
    }

    #[inline(always)]
    pub fn vsync_pin(&self) -> bool {
        !self.vsync_masked && if self.vsync_late { self.vsync_sample } else { self.vsync_age != 0 }
    }

    #[inline(always)]
    pub fn cursor_lit(&self, regs: &Registers) -> bool {
        regs.lit_fields >> (self.fields % 32) & 1 != 0
    }

    /// Whether the cursor's cell would show it on this line.
    #[inline(always)]
    pub fn on_cursor_line(&self, regs: &Registers) -> bool {
        let in_range = regs.cursor_lines >> (self.line % 32) & 1 != 0;
        self.cursor_lit(regs) && if regs.cursor_from_latch { self.cursor_latch } else { in_range }
    }
}

/// Within a line.
impl Scan {
    #[cold]
    pub(super) fn start_running(&mut self, regs: &Registers) {
        self.running = true;
        self.start_frame(regs);
        (self.ma, self.row_address) = (regs.start(), regs.start());
    }

    #[inline(always)]
    pub(super) fn compare_r6(&mut self, regs: &Registers) {
        if !self.on_r6(regs) || self.rows_closed {
            return;
        }
        let spared = (regs.has(R6_SPARES_FIRST_LINE) && !self.in_frame)
            || (regs.has(R6_AT_LINE_START) && self.in_line);
        if !spared {
            self.rows_closed = true;
            self.fields = (self.fields + u8::from(regs.has(R6_COUNTS_FIELDS))) % 32;
        }
    }

    #[inline(always)]
    pub(super) fn compare_r7(&mut self, regs: &Registers) {
        if self.row != regs.vsync_position() {
            self.r7_met = false;
            return;
        }
        let missed =
            if regs.has(R7_AT_ROW_START) { self.in_line | self.in_row } else { self.r7_met };
        self.r7_met = true;
        if !missed && self.vsync_age == 0 {
            let hsync_now = self.beam.next_hsync(regs, self.column).is_some();
            self.vsync_age = 1;
            self.vsync_partial = regs.has(VSYNC_WHOLE_LINES) && self.in_line;
            self.vsync_late = regs.interlaced() && !self.odd_field;
            self.vsync_masked =
                regs.has(HSYNC_MASKS) && (self.beam.hsync() || (hsync_now && self.in_line));
        }
    }

    /// The latches by which some parts know a frame's last line before it ends.
    #[inline(always)]
    pub(super) fn reach_verdicts(&mut self, regs: &Registers, clocks: Clocks) {
        if regs.has(EARLY_VERDICT) && clocks.column < 3 {
            self.adjust_verdict = self.adjust_owed(regs) == 0;
            if clocks.column < 2 {
                self.rows_verdict = self.ends_rows(regs);
            }
        }
        if regs.has(STICKY_VERDICT) {
            if !self.in_line {
                let barred = core::mem::take(&mut self.hsync_met_totals);
                self.rows_verdict = self.meets_totals(regs) && !barred;
            }
            if clocks.hsync {
                (self.hsync_seen, self.hsync_met_totals) = (true, self.meets_totals(regs));
            }
        }
    }

    /// What happens in column R1, where the address is `ma`.
    #[inline(always)]
    pub(super) fn take_row_address(&mut self, regs: &Registers, ma: u16) {
        let keeps_row = self.stage != Stage::Rows && regs.has(ADJUST_KEEPS_ROW);
        if regs.has(START_AT_R1) && self.sequel(regs).is_none() {
            self.row_address = regs.start();
        } else if self.ends_row(regs) && !keeps_row {
            let next_row = ((ma & 0xFF00) + 0x100) & MA as u16 | self.row_address & 0xFF;
            self.row_address = if regs.row_column() { next_row } else { ma };
        }
    }
}

/// From one line to the next.
impl Scan {
    #[inline(always)]
    pub fn ends_row(&self, regs: &Registers) -> bool {
        regs.row_ends >> (self.line % 32) & 1 != 0
    }

    #[inline(always)]
    pub fn on_r6(&self, regs: &Registers) -> bool {
        self.row >> regs.r6_shift == regs.vertical_displayed()
    }

    #[inline(always)]
    fn ends_rows(&self, regs: &Registers) -> bool {
        self.row == regs.vertical_total()
            && self.ends_row(regs)
            && (self.second_row || !regs.paired_rows)
    }

    #[inline(always)]
    pub(super) fn meets_totals(&self, regs: &Registers) -> bool {
        self.ends_rows(regs) && self.stage == Stage::Rows
    }

    /// With `STICKY_VERDICT`: whether a write that now met R4 and R9 would end the rows.
    #[inline(always)]
    pub(super) fn takes_late_verdict(&self, regs: &Registers) -> bool {
        let unlocked = self.in_frame || (self.hsync_seen && !self.hsync_met_totals);
        self.in_line && !self.beam.hsync() && unlocked && !self.meets_totals(regs)
    }

    /// The adjust lines that R5 calls for after this line.
    #[inline(always)]
    fn adjust_owed(&self, regs: &Registers) -> u8 {
        let had = if self.stage == Stage::Rows { 0 } else { self.adjusted + 1 };
        if regs.has(TOTALS_ARE_LIMITS) {
            regs.vertical_adjust().saturating_sub(had)
        } else {
            regs.vertical_adjust().wrapping_sub(had) % 32
        }
    }

    /// The next line's stage, or `None` if it starts a frame.
    #[inline(always)]
    pub fn sequel(&self, regs: &Registers) -> Option<Stage> {
        let early = regs.has(EARLY_VERDICT);
        if self.stage == Stage::Rows {
            let decided = regs.has(EARLY_VERDICT | STICKY_VERDICT);
            if !(if decided { self.rows_verdict } else { self.ends_rows(regs) }) {
                return Some(Stage::Rows);
            }
        } else if self.stage == Stage::Extra {
            return None;
        }
        if !(if early { self.adjust_verdict } else { self.adjust_owed(regs) == 0 }) {
            return Some(Stage::Adjust);
        }
        let odd_next =
            if regs.has(R6_COUNTS_FIELDS) { self.fields & 1 == 0 } else { !self.odd_field };
        (regs.interlaced() && odd_next).then_some(Stage::Extra)
    }

    /// Moves from a line's last clock to the next line's first.
    #[inline(always)]
    pub(super) fn turn_line(&mut self, regs: &Registers) {
        let sequel = self.sequel(regs);
        (self.rows_verdict, self.adjust_verdict, self.hsync_seen) = (false, false, false);
        if regs.has(CURSOR_LATCH) && self.line == regs.cursor_last() {
            self.cursor_latch = false;
        }
        if self.vsync_age != 0 && !core::mem::take(&mut self.vsync_partial) {
            let age = self.vsync_age % 16;
            self.vsync_age = if age == regs.vsync_width() { 0 } else { age + 1 };
        }
        if let Some(stage) = sequel {
            self.enter(stage, regs);
        } else {
            self.fields = (self.fields + u8::from(!regs.has(R6_COUNTS_FIELDS))) % 32;
            self.start_frame(regs);
        }
        let restarts = if regs.has(START_THROUGH_ROW_0) {
            self.row == u8::from(self.stage != Stage::Rows)
        } else {
            sequel.is_none() && !regs.has(START_AT_R1)
        };
        if restarts {
            self.row_address = regs.start();
        }
        self.ma = self.row_address;
    }

    #[inline(always)]
    fn enter(&mut self, stage: Stage, regs: &Registers) {
        let adjusting = self.stage != Stage::Rows;
        self.adjusted = (self.adjusted + u8::from(adjusting)) % 32;
        let leaves_rows = !adjusting && stage != Stage::Rows;
        let (line, new_row) = if leaves_rows {
            (0, !regs.has(ADJUST_KEEPS_ROW))
        } else if adjusting && regs.has(ADJUST_ON_RA) {
            (self.adjusted, false)
        } else if self.ends_row(regs) {
            (u8::from(regs.step == 2 && self.line + 1 == regs.height), true)
        } else {
            ((self.line + regs.step) % 32, false)
        };
        (self.stage, self.line, self.in_row, self.in_frame) =
            (stage, line, !(new_row || leaves_rows), true);
        if new_row {
            self.count_row(regs);
        }
    }

    #[inline(always)]
    fn count_row(&mut self, regs: &Registers) {
        self.second_row = regs.paired_rows && !self.second_row;
        if !self.second_row {
            (self.row, self.r7_met) = ((self.row + 1) % 128, false);
        }
    }

    #[inline(always)]
    fn start_frame(&mut self, regs: &Registers) {
        self.r7_met &= self.row == 0;
        self.odd_field = self.fields & 1 == 0;
        self.line = u8::from(self.odd_field && regs.step == 2);
        (self.row, self.stage, self.adjusted) = (0, Stage::Rows, 0);
        (self.in_row, self.in_frame, self.second_row, self.rows_closed) =
            (false, false, false, false);
    }
}
