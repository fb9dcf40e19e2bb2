//! The lines of a band: how many share a track, and the arithmetic that crosses them.
//!
//! It knows only of counters that count. Whatever else happens to a line falls on a band's first
//! clock, where the step's `look` sees to it, or in its last line, where `act` does.

mod probes;

use crate::pins::{MA, RA_SHIFT, WORD};
use crate::quirks::*;
use crate::registers::Registers;
use crate::regular::only_counts;
use crate::step::{Clocks, Scan, Showing};

/// The most lines in a band of short frames.
const FRAME_LINES: u32 = 1 << 14;
/// The most lines in a short frame. A taller one gains little from sharing a band with the next.
const SHORT_FRAME: u8 = 4;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Repeat {
    /// MA, RA and VSYNC in the current line's first clock.
    pub word: u32,
    /// Which line is the current one, counting from 0.
    pub current: u32,
    /// Which is the band's last.
    pub last: u32,
    /// The lines of a row, and which of them the current line and the first are.
    height: u32,
    place: u32,
    first_place: u32,
    /// The rows begun since the first line.
    rows: u32,
    /// What a line adds to the line counter and to the word, and what a row adds to MA.
    line_step: u8,
    word_step: u32,
    stride: u32,
    /// Where every line restarts: MA at the start of the last line of the frame before.
    earlier_ma: u16,
    /// How many chances to look for short frames have passed since any were found.
    chances: u8,
    /// If every row is a frame.
    frames: Option<Frames>,
}

#[derive(Clone, Copy, Debug)]
struct Frames {
    line: Clocks,
    /// What two frames add to the field counter.
    fields: u8,
    /// Every line starts from R12/R13, and not only a frame's first.
    lines_restart: bool,
}

/// The cells that a line can show.
#[inline(always)]
fn width(regs: &Registers) -> u32 {
    u32::from(regs.display_end()).min(u32::from(regs.horizontal_total()) + 1)
}

/// How far the cursor is from a line that starts at `ma`, and how near it must be to show there.
#[inline(always)]
fn cursor_distance(ma: u16, regs: &Registers) -> (u32, u32) {
    if regs.row_column() {
        (u32::from((regs.cursor() & 0xFF00).wrapping_sub(ma & 0xFF00)) & MA, 1)
    } else {
        (u32::from(regs.cursor().wrapping_sub(ma)) & MA, width(regs))
    }
}

#[inline(always)]
fn start_could_show_cursor(regs: &Registers) -> bool {
    u32::from(regs.cursor().wrapping_sub(regs.start())) & MA < width(regs)
}

/// Moves `scan`, by the step, from one line's `look` to the next's.
#[inline(never)]
fn run_line(scan: &mut Scan, regs: &Registers, line: Clocks) {
    scan.act(regs, line);
    scan.look(regs);
}

/// `scan`'s VSYNC, `lines` lines on, if the pulse lasts that long.
#[inline(always)]
fn vsync_age_after(scan: &Scan, lines: u32) -> u8 {
    if scan.vsync_age == 0 { 0 } else { ((u32::from(scan.vsync_age) + lines - 1) % 16) as u8 + 1 }
}

impl Repeat {
    /// Adds to a band of one whole line every following line on which nothing new happens.
    /// `cursor` says whether this line has the cursor in it.
    #[inline(always)]
    pub fn extend(&mut self, scan: &Scan, regs: &Registers, line: Clocks, cursor: bool) {
        if scan.vsync_late && scan.vsync_sample != (scan.vsync_age != 0) {
            return;
        }
        (self.rows, self.frames) = (0, None);
        let short = regs.vertical_total() == 0 && regs.max_scan_line() < SHORT_FRAME;
        let mut after = if short && !scan.in_frame && !cursor && self.tries_frames(scan, regs, line)
        {
            FRAME_LINES / (2 * self.height) * (2 * self.height) - 1
        } else if !only_counts(scan, regs) {
            return;
        } else if regs.interlaced_video() {
            self.video_rows(scan, regs, line)
        } else {
            self.plain_rows(scan, regs, cursor)
        };
        if scan.vsync_age != 0 {
            after = after.min((regs.vsync_width().wrapping_sub(scan.vsync_age) % 16).into());
        }
        self.last = after;
    }

    /// Rows of R9 + 1 lines, until the row counter meets a register or the cursor comes or goes.
    #[inline(always)]
    fn plain_rows(&mut self, scan: &Scan, regs: &Registers, cursor: bool) -> u32 {
        let (line, height) = (u32::from(scan.line), u32::from(regs.max_scan_line()) + 1);
        if line >= height || scan.second_row {
            return 0;
        }
        (self.height, self.place, self.first_place) = (height, line, line);
        (self.line_step, self.word_step, self.stride) = (1, 1 << RA_SHIFT, stride(regs));

        // The band's end, in lines from the top of this row.
        let mut end = clear_rows(scan, regs) * height;
        if height > u32::from(regs.ra_mask) + 1 {
            // The update strobe has taken RA4, so the pins wrap before the counter does.
            end = end.min(height).min((line | u32::from(regs.ra_mask)) + 1);
        }
        let (distance, width) = cursor_distance(scan.ma, regs);
        let (first, last) = (u32::from(regs.cursor_first()), u32::from(regs.cursor_last()));
        if cursor {
            end = end.min(height).min(if last >= line { last + 1 } else { end });
        } else if scan.showing(regs) == Showing::Nothing || !scan.cursor_lit(regs) {
            // The cursor cannot come.
        } else if distance < width {
            end = end.min(height).min(if first > line { first } else { end });
        } else if (distance - width) * height < end * self.stride {
            end = end.min(((distance - width) / self.stride + 1) * height);
        }
        end - line - 1
    }

    /// Whether a line follows the current one.
    #[inline(always)]
    pub fn goes_on(&self) -> bool {
        self.current != self.last
    }

    /// Whether lines that follow start from R12/R13.
    #[inline(always)]
    pub fn restarts(&self) -> bool {
        self.frames.is_some()
    }

    /// The current line's row, if this is a band of several lines that only count.
    #[inline(always)]
    pub fn counted_row(&self, scan: &Scan) -> Option<u8> {
        (self.last != 0 && !self.restarts())
            .then(|| ((u32::from(scan.row) + self.rows) % 128) as u8)
    }

    /// Gives up the lines from where the row counter, now at `row`, next comes to `limit`.
    #[inline(always)]
    pub fn end_before(&mut self, row: u8, limit: u8) {
        let lines = rows_until(row, limit) * self.height - self.place;
        self.last = self.last.min(self.current + lines - 1);
    }

    /// Gives up the lines that follow, if a new start address could bring the cursor into them.
    #[inline(always)]
    pub fn heed_start(&mut self, regs: &Registers) {
        if self.restarts() && start_could_show_cursor(regs) {
            self.last = self.current;
        }
    }

    /// Moves to the next line, which must exist.
    #[inline(always)]
    pub fn next(&mut self, regs: &Registers) {
        self.current += 1;
        let (mut restarts, word) = (self.restarts(), self.word);
        if self.place + 1 < self.height {
            (self.place, self.word) = (self.place + 1, word + self.word_step);
            restarts = self.frames.is_some_and(|frames| frames.lines_restart);
        } else {
            self.word = (word - self.place * self.word_step + self.stride) & WORD;
            (self.place, self.rows, self.earlier_ma) = (0, self.rows + 1, (word & MA) as u16);
        }
        if restarts {
            self.word = self.word & !MA | u32::from(regs.start());
        }
    }

    /// Moves on by `lines` lines, which must exist. There is at least one.
    #[inline(always)]
    pub fn pass(&mut self, lines: u32, regs: &Registers) {
        self.current += lines;
        let (reach, height) = (self.place + lines, self.height.max(1));
        let (rows, place) = (reach / height, reach % height);
        let others = (self.word & !MA) + place * self.word_step - self.place * self.word_step;
        let restarts = self.frames.is_some_and(|frames| rows != 0 || frames.lines_restart);
        let ma = if restarts { regs.start().into() } else { self.word + rows * self.stride };
        if rows != 0 {
            self.earlier_ma =
                if lines == place + 1 { (self.word & MA) as u16 } else { regs.start() };
        }
        self.word = others | ma & MA;
        (self.place, self.rows) = (place, self.rows + rows);
    }

    /// Moves `scan` from the first line's `look` to just before that of the current, a later one.
    #[inline(always)]
    pub fn catch_up(&self, scan: &mut Scan, regs: &Registers) {
        if let Some(frames) = self.frames {
            self.cross_frames(scan, regs, frames);
        } else {
            self.cross_rows(scan, regs);
        }
        scan.ma = (self.word & MA) as u16;
        if !scan.follows_start {
            scan.row_address = scan.ma;
        }
    }

    #[inline(never)]
    fn cross_frames(&self, scan: &mut Scan, regs: &Registers, frames: Frames) {
        // The step crosses the latest frame's end, at least.
        let pairs = (self.current - self.place).saturating_sub(1) / (2 * self.height);
        if pairs != 0 {
            scan.fields = scan.fields.wrapping_add(frames.fields.wrapping_mul(pairs as u8)) % 32;
            count_vsync(scan, pairs * 2 * self.height);
        }
        for _ in pairs * 2 * self.height + 1..self.current {
            scan.ma = self.earlier_ma;
            run_line(scan, regs, frames.line);
        }
        scan.ma = self.earlier_ma;
        scan.act(regs, frames.line);
    }

    #[inline(always)]
    fn cross_rows(&self, scan: &mut Scan, regs: &Registers) {
        if self.rows != 0 {
            (scan.row, scan.r7_met) = (((u32::from(scan.row) + self.rows) % 128) as u8, false);
        }
        let top = scan.line - self.first_place as u8 * self.line_step;
        scan.line = top + self.place as u8 * self.line_step;
        (scan.in_row, scan.in_frame) = (self.place != 0, true);
        count_vsync(scan, self.current);
        if regs.has(STATUS_BY_LINE | SPLIT_COUNTER) {
            scan.status_blank = regs.has(STATUS_BY_LINE) && scan.rows_closed;
            scan.half_start = Scan::usual_half_start(scan.line, regs);
        }
        if regs.has(CURSOR_LATCH) && !regs.interlaced_video() {
            let set = self.lines_since(regs.cursor_first());
            let cleared = self.lines_since(regs.cursor_last());
            if set.min(cleared) <= self.current {
                scan.cursor_latch = set < cleared;
            }
        }
    }

    /// How many lines ago the line counter was last `then`, if the band had no beginning.
    #[inline(always)]
    fn lines_since(&self, then: u8) -> u32 {
        match u32::from(then) {
            then if then < self.place => self.place - then,
            then if then < self.height => self.place + self.height - then,
            _ => u32::MAX,
        }
    }
}

/// Crosses one or more lines in which VSYNC neither starts nor ends.
#[inline(always)]
fn count_vsync(scan: &mut Scan, lines: u32) {
    scan.last_vsync = scan.vsync_pin();
    (scan.vsync_sample, scan.vsync_age) = (scan.vsync_age != 0, vsync_age_after(scan, lines));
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
