//! The chip's counters and latches, and the step from one line to the next.
//!
//! A field that can no longer affect anything is zeroed, so that equal futures have equal states.
//! Finding the period and canonical saves both rely on that.

use crate::quirks::*;
use crate::registers::Registers;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Stage {
    #[default]
    Rows,
    Adjust,
    /// The line that interlace adds before an odd field.
    Extra,
}

/// The state between two clocks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scan {
    pub ma: u16,
    /// The address that the next line starts from.
    pub row_address: u16,
    /// R18/R19.
    pub update_address: u16,
    pub column: u8,
    pub line: u8,
    pub row: u8,
    pub stage: Stage,
    /// Adjust lines gone by, modulo 32.
    pub adjusted: u8,
    /// Fields gone by, modulo 32.
    pub fields: u8,
    /// 0 outside HSYNC, or else the clocks it has been high, 1 to 16.
    pub hsync_age: u8,
    /// 0 outside VSYNC, or else which of its lines this is, 1 to 16.
    pub vsync_age: u8,
    /// DE before skew in the last two clocks, the latest in bit 0.
    pub de_trail: u8,
    /// The cursor, likewise.
    pub cursor_trail: u8,
    /// The DE, HSYNC and VSYNC pins in the last clock: the top byte of its word.
    pub last_pins: u8,
    /// A clock has run since power-on or reset.
    pub running: bool,
    pub in_line: bool,
    /// Past the first line of the row, or of the adjust.
    pub in_row: bool,
    /// Past the frame's first line.
    pub in_frame: bool,
    /// The second of two rows that share a row number.
    pub second_row: bool,
    pub odd_field: bool,
    /// This line's display has begun, and has not met R1.
    pub columns_open: bool,
    /// This frame has met R6.
    pub rows_closed: bool,
    /// With `EARLY_VERDICT` or `STICKY_VERDICT`: this line is the last of the last row.
    pub rows_verdict: bool,
    /// With `EARLY_VERDICT`: no adjust line is owed after this one.
    pub adjust_verdict: bool,
    /// With `STICKY_VERDICT`: this line has had HSYNC.
    pub hsync_seen: bool,
    /// With `STICKY_VERDICT`: R4 and R9 were met on that HSYNC's latest clock. It lasts until the
    /// next line's first clock.
    pub hsync_met_totals: bool,
    /// The row and R7 have been equal ever since their match was used.
    pub r7_met: bool,
    /// With `VSYNC_WHOLE_LINES`: VSYNC began within this line.
    pub vsync_partial: bool,
    /// The latest VSYNC misses the pin.
    pub vsync_masked: bool,
    /// The latest VSYNC reaches the pin by way of `vsync_sample`.
    pub vsync_late: bool,
    /// Whether VSYNC was running in the middle of the latest line to get that far.
    pub vsync_sample: bool,
    pub cursor_latch: bool,
    pub update_due: bool,
}

impl Scan {
    /// What reset leaves.
    pub fn cleared(&self) -> Self {
        Self { update_address: self.update_address, update_due: self.update_due, ..Self::default() }
    }

    pub fn start_running(&mut self, regs: &Registers) {
        self.running = true;
        self.start_frame(regs);
        self.row_address = regs.start();
        self.ma = self.row_address;
    }

    #[inline]
    pub fn at_frame_start(&self) -> bool {
        !(self.in_line | self.in_frame)
    }

    #[inline]
    pub fn ends_row(&self, regs: &Registers) -> bool {
        regs.row_ends >> (self.line % 32) & 1 != 0
    }

    #[inline]
    pub fn on_r6(&self, regs: &Registers) -> bool {
        self.row >> regs.r6_shift == regs.r[6]
    }

    #[inline]
    pub fn ends_rows(&self, regs: &Registers) -> bool {
        self.row == regs.r[4] && self.ends_row(regs) && (self.second_row || !regs.paired_rows)
    }

    #[inline]
    pub fn meets_totals(&self, regs: &Registers) -> bool {
        self.ends_rows(regs) && self.stage == Stage::Rows
    }

    /// With `STICKY_VERDICT`: whether a write that now met R4 and R9 would end the rows.
    #[inline]
    pub fn takes_late_verdict(&self, regs: &Registers) -> bool {
        let unlocked = self.in_frame || (self.hsync_seen && !self.hsync_met_totals);
        self.in_line && self.hsync_age == 0 && unlocked && !self.meets_totals(regs)
    }

    /// The adjust lines that R5 calls for after this line.
    #[inline]
    pub fn adjust_owed(&self, regs: &Registers) -> u8 {
        let had = if self.stage == Stage::Rows { 0 } else { self.adjusted + 1 };
        if regs.has(TOTALS_ARE_LIMITS) {
            regs.r[5].saturating_sub(had)
        } else {
            regs.r[5].wrapping_sub(had) % 32
        }
    }

    /// The next line's stage, or `None` if it starts a frame.
    #[inline]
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
    pub fn turn_line(&mut self, regs: &Registers) {
        let sequel = self.sequel(regs);
        (self.column, self.in_line, self.columns_open) = (0, false, false);
        (self.rows_verdict, self.adjust_verdict, self.hsync_seen) = (false, false, false);
        self.cursor_latch &= self.line != regs.r[11];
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

    #[inline]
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
            self.add_rows(1, regs);
        }
    }

    /// `rows` is at least 1.
    #[inline]
    pub fn add_rows(&mut self, rows: u32, regs: &Registers) {
        let halves = rows + u32::from(self.second_row);
        let steps = if regs.paired_rows { halves / 2 } else { rows };
        self.second_row = regs.paired_rows && halves % 2 == 1;
        self.row = ((u32::from(self.row) + steps) % 128) as u8;
        self.r7_met &= steps == 0;
    }

    #[inline]
    fn start_frame(&mut self, regs: &Registers) {
        self.r7_met &= self.row == 0;
        self.odd_field = self.fields & 1 == 0;
        self.line = u8::from(self.odd_field && regs.step == 2);
        (self.row, self.stage, self.adjusted) = (0, Stage::Rows, 0);
        (self.in_row, self.in_frame, self.second_row, self.rows_closed) =
            (false, false, false, false);
    }
}
