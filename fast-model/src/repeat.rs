//! The lines of a band: how many share a shape, and the arithmetic that crosses them.
//!
//! Within a band, `row * height + line` grows by the same step on every line, and the address by
//! the same stride on every row. So any number of lines and rows is one division.

use crate::pins::{LEVELS, MA, RA_SHIFT, combine};
use crate::quirks::*;
use crate::registers::Registers;
use crate::scan::{Scan, Stage};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Repeat {
    /// What the current line adds to the shape's words: its first MA, its RA, and any pin that
    /// is high throughout the band.
    pub base: u32,
    /// Which line is the current one, counting from 0.
    pub current: u32,
    /// Which is the band's last.
    pub last: u32,
    step: u32,
    height: u32,
    stride: u32,
}

impl Repeat {
    /// Starts a band of one line.
    #[inline]
    pub fn start(&mut self, base: u32) {
        (self.base, self.current, self.last) = (base, 0, 0);
    }

    /// Adds every following line on which nothing new happens. `shown` is the display's width,
    /// and `cursor` says whether this line has the cursor in it.
    #[inline(always)]
    pub fn extend(&mut self, scan: &Scan, regs: &Registers, shown: u32, cursor: bool) {
        let line = u32::from(scan.line);
        let ra_counts_adjust = scan.stage == Stage::Adjust && regs.has(ADJUST_ON_RA);
        (self.step, self.height) =
            if ra_counts_adjust { (1, 32) } else { (regs.step.into(), regs.height.into()) };
        let irregular = line >= self.height
            || self.step > self.height
            || scan.stage == Stage::Extra
            || (ra_counts_adjust && (scan.line != scan.adjusted || regs.r6_shift != 0))
            || (!scan.rows_closed && scan.on_r6(regs))
            || (regs.has(START_THROUGH_ROW_0) && scan.row <= u8::from(scan.stage != Stage::Rows));
        if irregular {
            return;
        }
        self.stride = match regs.r[1] {
            r1 if r1 > regs.r[0] => 0,
            _ if regs.row_column() => 0x100,
            r1 => r1.into(),
        };

        // The band's end, as `row * height + line` counted from the top of this row.
        let mut end = if ra_counts_adjust {
            // RA does not restart at R9 here, but the address still moves on.
            (line + (regs.row_ends >> line).trailing_zeros() + 1).min(32)
        } else {
            clear_rows(scan, regs) * self.height
        };
        if self.height > u32::from(regs.ra_mask) + 1 {
            // The update strobe has taken RA4, so the pins wrap before the counter does.
            end = end.min(self.height).min((line | u32::from(regs.ra_mask)) + 1);
        }
        if cursor {
            let last = u32::from(regs.r[11]);
            end = end.min(self.height).min(if last >= line { last + 1 } else { end });
        } else if shown != 0 && regs.lit_fields >> scan.fields & 1 != 0 {
            end = self.stop_at_cursor(end, scan, regs, shown);
        }
        let mut after = (end - line - 1) >> (self.step - 1);
        if scan.stage == Stage::Adjust {
            after = after.min(scan.adjust_owed(regs).into());
        }
        if scan.vsync_age != 0 {
            after = after.min((regs.vsync_width().wrapping_sub(scan.vsync_age) % 16).into());
        }
        self.last = after;
    }

    /// Brings `end` forward to the first line that could show the cursor. This one does not.
    #[inline(always)]
    fn stop_at_cursor(&self, end: u32, scan: &Scan, regs: &Registers, shown: u32) -> u32 {
        let (distance, width) = if regs.row_column() {
            (u32::from((regs.cursor() & 0xFF00).wrapping_sub(scan.ma & 0xFF00)) & MA, 1)
        } else {
            (u32::from(regs.cursor().wrapping_sub(scan.ma)) & MA, shown)
        };
        if distance < width {
            let first = u32::from(regs.cursor_first());
            end.min(self.height).min(if first > scan.line.into() { first } else { end })
        } else if (distance - width) * self.height < end * self.stride {
            end.min(((distance - width) / self.stride + 1) * self.height)
        } else {
            end
        }
    }

    /// Whether a line follows the current one.
    #[inline(always)]
    pub fn goes_on(&self) -> bool {
        self.current != self.last
    }

    #[inline(always)]
    fn line(&self) -> u32 {
        self.base >> RA_SHIFT & 0xFF
    }

    /// Moves to the next line, which must exist.
    #[inline(always)]
    pub fn next(&mut self) {
        self.current += 1;
        self.base += self.step << RA_SHIFT;
        if self.line() >= self.height {
            self.base = combine(self.base - (self.height << RA_SHIFT), self.stride);
        }
    }

    /// Moves on by `lines` lines, which must exist.
    #[inline]
    pub fn pass(&mut self, lines: u32) {
        let (rows, line) = self.reach(self.line(), lines);
        self.current += lines;
        self.base = self.base & LEVELS | line << RA_SHIFT | (self.base + rows * self.stride) & MA;
    }

    /// The rows crossed, and the line reached, `lines` lines after `line`.
    #[inline]
    fn reach(&self, line: u32, lines: u32) -> (u32, u32) {
        let (place, height) = (line + lines * self.step, self.height.max(1));
        (place / height, place % height)
    }

    /// Moves `scan` from the start of the first line to the start of the current, a later one.
    #[inline(always)]
    pub fn catch_up(&self, scan: &mut Scan, regs: &Registers) {
        let lines = self.current;
        let (rows, line) = self.reach(scan.line.into(), lines);
        if rows != 0 {
            scan.add_rows(rows, regs);
            scan.ma = ((u32::from(scan.ma) + rows * self.stride) & MA) as u16;
            scan.row_address = scan.ma;
        }
        (scan.line, scan.in_row, scan.in_frame) = (line as u8, line >= self.step, true);
        if scan.stage == Stage::Adjust {
            scan.adjusted = (scan.adjusted + lines as u8) % 32;
        }
        scan.vsync_sample = scan.vsync_age != 0;
        if scan.vsync_sample {
            scan.vsync_age = (scan.vsync_age + lines as u8 - 1) % 16 + 1;
        }
        if regs.has(CURSOR_LATCH) {
            let set = self.lines_since(regs.cursor_first(), line);
            let cleared = self.lines_since(regs.r[11], line);
            if set.min(cleared) <= lines {
                scan.cursor_latch = set < cleared;
            }
        }
    }

    /// How many lines ago RA was last `then`, if it is now `now` and the band had no beginning.
    #[inline]
    fn lines_since(&self, then: u8, now: u32) -> u32 {
        let then = u32::from(then);
        let mut gap = if then < now { now - then } else { (now + self.height).wrapping_sub(then) };
        // Counting in twos meets a line of the other parity only in every second row, if at all.
        let parity = self.step - 1;
        if gap & parity != 0 {
            gap = gap.wrapping_add(self.height);
        }
        if then >= self.height || gap & parity != 0 { u32::MAX } else { gap >> parity }
    }
}

/// How many rows, this one included, pass before the row counter meets a register.
#[inline(always)]
fn clear_rows(scan: &Scan, regs: &Registers) -> u32 {
    let until = |row: u8| u32::from(row.wrapping_sub(scan.row).wrapping_sub(1) % 128) + 1;
    let mut rows = until(regs.r[7]);
    if scan.stage == Stage::Rows {
        rows = rows.min(until(regs.r[4] + 1));
    }
    if !scan.rows_closed {
        rows = rows.min(until(regs.r[6] << regs.r6_shift));
    }
    if regs.has(START_THROUGH_ROW_0) {
        rows = rows.min(until(0));
    }
    match regs.paired_rows {
        false => rows,
        // The second row of the pair could meet R7 afresh.
        true if scan.row == regs.r[7] => 1,
        true => rows * 2 - u32::from(scan.second_row),
    }
}
