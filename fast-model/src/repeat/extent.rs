//! How many lines a band has, and how many of them are alike.

use super::row::Row;
use super::{NO_ROW, Repeat};
use crate::pins::{MA, RA_SHIFT};
use crate::quirks::ADJUST_ON_RA;
use crate::registers::Registers;
use crate::regular::{frames_end_blindly, frames_only_count, only_counts, write_waits_for_row};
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

/// How far the cursor is from a line that starts with `word`, and how near it must be to show there.
#[inline(always)]
fn cursor_distance(word: u32, regs: &Registers) -> (u32, u32) {
    let cursor = u32::from(regs.cursor());
    if regs.row_column() {
        ((cursor & 0xFF00).wrapping_sub(word & 0xFF00) & MA, 1)
    } else {
        (cursor.wrapping_sub(word) & MA, width(regs))
    }
}

/// What a row adds to MA.
#[inline(always)]
fn stride(regs: &Registers) -> u32 {
    match regs.horizontal_displayed() {
        displayed if displayed > regs.horizontal_total() => 0,
        _ if regs.row_column() => 0x100,
        displayed => displayed.into(),
    }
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
    /// `repeats` says that its track leads into itself. Unless the band `splices`, it keeps only the
    /// lines that are alike.
    #[inline(always)]
    pub fn extend(&mut self, scan: &Scan, regs: &Registers, repeats: bool, splices: bool) {
        if !only_counts(scan, regs) || (scan.follows_start && !splices) {
            return;
        }
        let Some(row) = Row::of(scan, regs) else { return };
        let shown = u32::from(scan.shown_line(regs));
        let lines_to = |line: u32| (line - shown - 1) >> (row.ra_step / 2);
        let rest_of_row = row.height - row.place - 1;
        // The update strobe may have taken RA4, so that the pins wrap before the counter does.
        let ra_wraps = shown + rest_of_row * row.ra_step > regs.ra_mask.into();
        self.last_row = NO_ROW;
        self.last = if ra_wraps {
            rest_of_row.min(lines_to((shown | u32::from(regs.ra_mask)) + 1))
        } else if scan.stage == Stage::Adjust || !row.repeats {
            rest_of_row
        } else if regs.vertical_total() < SHORT_FRAME && splices && frames_only_count(scan, regs) {
            self.last_row = regs.vertical_total().into();
            (FRAMES * (self.last_row + 1) - u32::from(scan.row) - 1) * row.height + rest_of_row
        } else if scan.follows_start {
            rest_of_row
        } else {
            (clear_rows(scan, regs) - 1) * row.height + rest_of_row
        };
        if scan.stage == Stage::Adjust {
            self.last = self.last.min(adjust_left(scan, regs));
        }
        if scan.vsync_age != 0 {
            self.last =
                self.last.min((regs.vsync_width().wrapping_sub(scan.vsync_age) % 16).into());
        }
        if self.last == 0 {
            return;
        }

        let frames = self.last_row != NO_ROW;
        (self.height, self.place, self.word_step) =
            (row.height, row.place, row.ra_step << RA_SHIFT);
        self.top = (self.word & !MA).wrapping_sub(self.place * self.word_step);
        (self.row, self.frames, self.reach) = (scan.row.into(), 0, 0);
        (self.lines_restart, self.captured) = (scan.follows_start, scan.row_address);
        self.restarts = frames || scan.follows_start;
        self.cursor_lit = scan.showing(regs) != Showing::Nothing
            && if frames { regs.lit_fields != 0 } else { scan.cursor_lit(regs) };
        if !repeats {
            // The next line has another track.
        } else if !self.nears_cursor(regs) {
            self.find_alike(regs);
        } else if !self.lines_restart {
            let turns = [regs.cursor_first(), regs.cursor_last() + 1].map(u32::from);
            let turns = turns.map(|line| if line > shown { lines_to(line) } else { rest_of_row });
            self.last_alike = self.last.min(rest_of_row).min(turns[0]).min(turns[1]);
            self.last = self.last_alike;
        }
        if !splices {
            self.last = self.last_alike;
        }
    }

    /// Whether the cursor's cell is in the current line, and could be lit.
    #[inline(always)]
    pub fn nears_cursor(&self, regs: &Registers) -> bool {
        let (distance, width) = cursor_distance(self.word, regs);
        distance < width && self.cursor_lit
    }

    /// At the start of a line that has no cursor, on a track that leads into itself.
    #[inline(always)]
    pub fn find_alike(&mut self, regs: &Registers) {
        self.stride = stride(regs);
        let mut lines = self.last - self.current;
        let (distance, width) = cursor_distance(self.word, regs);
        if self.restarts {
            let mut later_rows = 0;
            if self.last_row != NO_ROW {
                later_rows = self.last_row;
                if !frames_end_blindly(regs) {
                    lines = lines.min(self.lines_before(self.last_row + 1 - self.row));
                }
            }
            self.reach = if self.cursor_lit { later_rows * self.stride + width } else { 0 };
            self.last_alike = self.current + if distance < self.reach { 0 } else { lines };
            return self.heed_start(regs);
        }
        if self.cursor_lit && (distance - width) * self.height < (lines + self.place) * self.stride
        {
            lines = lines.min(self.lines_before((distance - width) / self.stride + 1));
        }
        self.last_alike = self.current + lines;
    }

    /// The lines between the current one and the row that is `rows` later.
    #[inline(always)]
    fn lines_before(&self, rows: u32) -> u32 {
        rows * self.height - self.place - 1
    }

    /// Allows for a start address that could bring the cursor into the lines to come.
    #[inline(always)]
    pub fn heed_start(&mut self, regs: &Registers) {
        if u32::from(regs.cursor().wrapping_sub(regs.start())) & MA < self.reach {
            self.none_alike();
        }
    }

    /// Makes a write to R4, R6 or R7, if all that it can do is end the band in an earlier row.
    #[inline(always)]
    pub fn take(&mut self, scan: &Scan, regs: &mut Registers, number: u8, value: u8) -> bool {
        let counts_rows = self.last != 0 && self.last_row == NO_ROW && scan.stage == Stage::Rows;
        let row = self.row as u8;
        let waits = counts_rows && write_waits_for_row(regs, row, number, value);
        if waits {
            regs.set(number, value);
            let lines = self.lines_before(rows_until(row, value + u8::from(number == 4)));
            self.last = self.last.min(self.current + lines);
            self.last_alike = self.last_alike.min(self.last);
        }
        waits
    }
}
