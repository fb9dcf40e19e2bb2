//! How many lines a band has, and how many of them are alike.

use super::row::Row;
use super::{NO_ROW, Repeat};
use crate::pins::{MA, RA_SHIFT};
use crate::quirks::{ADJUST_ON_RA, SPLIT_COUNTER};
use crate::registers::Registers;
use crate::regular::{
    frames_end_blindly, frames_only_count, only_counts, write_waits_for_line, write_waits_for_row,
};
use crate::step::{Scan, Showing, Stage};

/// The most frames in a band. It is even, so that the band ends in the field that it began in.
const FRAMES: u32 = 512;
/// The most rows in such a frame. A taller one gains little from sharing a band with the next.
const SHORT_FRAME: u8 = 8;

/// The cells that a line can show.
#[inline(always)]
fn width(regs: &Registers) -> u32 {
    u32::from(regs.display_end()).min(u32::from(regs.horizontal_total()) + 1)
}

/// 1 to 128.
#[inline(always)]
fn rows_until(row: u8, limit: u8) -> u32 {
    u32::from(limit.wrapping_sub(row).wrapping_sub(1) % 128) + 1
}

/// How many rows, this one included, pass before the row counter meets a register or wraps.
#[inline(always)]
fn clear_rows(scan: &Scan, regs: &Registers) -> u32 {
    let until = |limit: u8| rows_until(scan.row, limit);
    let rows = until(regs.vsync_position()).min(until(scan.last_row(regs) + 1)).min(until(0));
    if scan.rows_closed { rows } else { rows.min(until(regs.vertical_displayed())) }
}

/// The lines of the adjust that follow this one, at least.
#[inline(always)]
fn adjust_left(scan: &Scan, regs: &Registers) -> u32 {
    let counter = if regs.has(ADJUST_ON_RA) { scan.line } else { scan.adjusted };
    regs.vertical_adjust().saturating_sub(counter + 1).into()
}

impl Repeat {
    /// Adds to a band of one whole line every following line on which nothing new happens.
    #[inline(always)]
    pub fn extend(
        &mut self,
        scan: &Scan,
        regs: &Registers,
        showing: Showing,
        splices: bool,
        wordless: bool,
    ) {
        if !only_counts(scan, regs) || (scan.follows_start && !splices) {
            return;
        }
        let Some(row) = Row::of(scan, regs) else { return };
        (self.height, self.place, self.word_step) =
            (row.height, row.place, row.ra_step << RA_SHIFT);
        self.top = (self.word & !MA).wrapping_sub(self.place * self.word_step);
        (self.row, self.last_row, self.frames) = (scan.row.into(), NO_ROW, 0);
        (self.lines_restart, self.captured) = (scan.follows_start, scan.row_address);
        self.restarts = scan.follows_start;
        self.cursor_lit = showing != Showing::Nothing && scan.cursor_lit(regs);

        let mut last = self.lines_before(1);
        let lines_to = |line: u8| match line.checked_sub(scan.shown_line(regs) + 1) {
            Some(gap) => u32::from(gap) >> (row.ra_step / 2),
            None => u32::MAX,
        };
        if regs.transparent() && !wordless && row.height * row.ra_step > 16 {
            // The update strobe may have taken RA4, so that the pins wrap before the counter does.
            last = last.min(lines_to(16));
        } else if scan.stage == Stage::Adjust || !row.repeats {
            // The next row is the step's business.
        } else if regs.vertical_total() < SHORT_FRAME && splices && frames_only_count(scan, regs) {
            (self.last_row, self.restarts) = (regs.vertical_total().into(), true);
            self.cursor_lit = regs.lit_fields != 0;
            last = self.lines_before(FRAMES * (self.last_row + 1) - self.row);
        } else if !scan.follows_start {
            last = self.lines_before(clear_rows(scan, regs));
        }
        if scan.stage == Stage::Adjust {
            last = last.min(adjust_left(scan, regs));
        }
        if scan.vsync_age != 0 {
            last = last.min((regs.vsync_width().wrapping_sub(scan.vsync_age) % 16).into());
        }
        // In row/column addressing, a wordless line may wrap round to any column of its row.
        let wraps_round = wordless && regs.row_column() && self.cursor_lit;
        let cursor_rows = regs.cursor_distance(self.word & 0xFF00) >> 8;
        if self.nears_cursor(regs) || (wraps_round && cursor_rows == 0) {
            let turn = lines_to(regs.cursor_first()).min(lines_to(regs.cursor_last() + 1));
            last = if self.lines_restart { 0 } else { last.min(self.lines_before(1)).min(turn) };
        } else if wraps_round {
            last = last.min(self.lines_before(cursor_rows));
        }
        self.last = last;
    }

    /// After `extend`. `repeats` says that the track leads into itself. Unless the band `splices`,
    /// it has no other.
    #[inline(always)]
    pub fn begin_alike(&mut self, regs: &Registers, repeats: bool, splices: bool) {
        if repeats && self.last != 0 {
            self.find_alike(regs);
        } else if !splices {
            self.last = 0;
        }
    }

    /// Whether the cursor's cell is in the current line, and could be lit. It also sets `reach`.
    #[inline(always)]
    pub fn nears_cursor(&mut self, regs: &Registers) -> bool {
        self.reach = if self.cursor_lit { width(regs) } else { 0 };
        regs.cursor_distance(self.word) < self.reach
    }

    /// At the start of a line whose track leads into itself.
    #[inline(always)]
    pub fn find_alike(&mut self, regs: &Registers) {
        let displayed = regs.horizontal_displayed();
        let meets_r1 = displayed <= regs.horizontal_total();
        self.stride = if meets_r1 { regs.row_stride(displayed) } else { 0 };
        self.last_alike = self.last;
        if !frames_end_blindly(regs) && self.last_row != NO_ROW {
            let in_frame = self.lines_before(self.last_row + 1 - self.row);
            self.last_alike = self.last.min(self.current + in_frame);
        }
    }

    /// How many of the lines to come are alike, at least.
    #[inline(always)]
    pub fn alike(&self, regs: &Registers) -> u32 {
        let mut lines = self.last_alike - self.current;
        if lines == 0 || self.reach == 0 {
            return lines;
        }
        if self.restarts {
            let later_rows = if self.last_row == NO_ROW { 0 } else { self.last_row };
            if regs.cursor_distance(regs.start().into()) < later_rows * self.stride + self.reach {
                let rows = (later_rows + 1).saturating_sub(self.row);
                lines = if self.lines_restart { 0 } else { lines.min(self.lines_before(rows)) };
            }
        }
        // A band that starts with the cursor near ends within the row.
        let clear = regs.cursor_distance(self.word).wrapping_sub(self.reach) & MA;
        if clear * self.height < (lines + self.place) * self.stride {
            let rows = clear / self.stride + 1;
            if rows <= self.last_row - self.row {
                lines = lines.min(self.lines_before(rows));
            }
        }
        lines
    }

    /// The lines between the current one and the row that is `rows` later.
    #[inline(always)]
    fn lines_before(&self, rows: u32) -> u32 {
        rows * self.height - self.place - 1
    }

    /// Makes a write to R4, R6 or R7, if all that it can do is end the band in an earlier row.
    #[inline(always)]
    pub fn take_row(&mut self, scan: &Scan, regs: &mut Registers, number: u8, value: u8) -> bool {
        let row = if self.last == 0 { scan.row } else { self.row as u8 };
        let counts_rows = self.last == 0 || self.last_row == NO_ROW;
        let waits = counts_rows
            && scan.stage == Stage::Rows
            && write_waits_for_row(regs, row, number, value);
        if waits {
            regs.set(number, value);
            if !self.is_last() {
                self.end_after(self.lines_before(rows_until(row, value + u8::from(number == 4))));
            }
        }
        waits
    }

    /// Makes a write to R9, and ends the band with this line, if the line cannot tell.
    #[inline(always)]
    pub fn take_height(&mut self, scan: &Scan, regs: &mut Registers, value: u8) -> bool {
        let line = if self.current == 0 { scan.line } else { self.place as u8 };
        let waits = write_waits_for_line(scan, regs, line, value)
            && (self.current == 0 || !regs.has(SPLIT_COUNTER));
        if waits {
            regs.set(9, value);
            self.end_after(0);
        }
        waits
    }

    /// Leaves at most `lines` after the current one.
    #[inline(always)]
    fn end_after(&mut self, lines: u32) {
        self.last = self.last.min(self.current + lines);
        self.last_alike = self.last_alike.min(self.last);
    }
}
