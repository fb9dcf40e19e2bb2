//! The lines of a band: how many share a track, and the arithmetic that crosses them.
//!
//! It knows only of counters that count. Whatever else happens to a line falls on a band's first
//! clock, where the step's `look` sees to it, or in its last line, where `act` does.

use crate::pins::{MA, RA_SHIFT, WORD};
use crate::quirks::*;
use crate::registers::Registers;
use crate::regular::{early_start_column, only_counts};
use crate::step::{Clocks, Scan};

/// The most lines in a band of one-line frames. It is even, as their cycle is.
const FRAMES: u32 = 1 << 14;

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
    /// If every line is a frame.
    frames: Option<Frames>,
}

#[derive(Clone, Copy, Debug)]
struct Frames {
    line: Clocks,
    /// What two frames add to the field counter.
    fields: u8,
}

/// The cells that a line can show.
#[inline(always)]
fn width(regs: &Registers) -> u32 {
    u32::from(regs.horizontal_displayed()).min(u32::from(regs.horizontal_total()) + 1)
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
    if scan.vsync_age == 0 { 0 } else { (scan.vsync_age + lines as u8 - 1) % 16 + 1 }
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
        let mut after = if regs.vertical_total() | regs.max_scan_line() | scan.row == 0 {
            self.frames(scan, regs, line, cursor)
        } else if !only_counts(scan, regs) {
            return;
        } else if regs.interlaced_video() {
            self.rest_of_row(scan, regs, line)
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
        } else if scan.blank(regs) || !scan.cursor_lit(regs) {
            // The cursor cannot come.
        } else if distance < width {
            end = end.min(height).min(if first > line { first } else { end });
        } else if (distance - width) * height < end * self.stride {
            end = end.min(((distance - width) / self.stride + 1) * height);
        }
        end - line - 1
    }

    /// In interlaced video the parts count in many ways, so the step is asked: it runs one line,
    /// and what that did to the line counter and RA is repeated for as long as the step agrees.
    #[inline(never)]
    fn rest_of_row(&mut self, scan: &Scan, regs: &Registers, line: Clocks) -> u32 {
        if scan.ends_row(regs) {
            return 0;
        }
        let mut next = *scan;
        run_line(&mut next, regs, line);
        let mut counted = Scan { line: next.line, in_row: true, in_frame: true, ..*scan };
        count_vsync(&mut counted, 1);
        if next != counted || next.line <= scan.line || next.ra(regs) <= scan.ra(regs) {
            return 0;
        }
        let (line_step, ra_step) = (next.line - scan.line, next.ra(regs) - scan.ra(regs));
        let (distance, width) = cursor_distance(scan.ma, regs);
        let cursor_near = distance < width || distance < u32::from(regs.horizontal_displayed());
        let (mut after, mut ra) = (0, scan.ra(regs) + ra_step);
        loop {
            let latches = regs.has(CURSOR_LATCH)
                && (next.line == regs.cursor_first()
                    || next.line - line_step == regs.cursor_last());
            let cursor_turns =
                cursor_near && next.on_cursor_line(regs) != scan.on_cursor_line(regs);
            if next.line >= 32 || next.ra(regs) != ra || latches || cursor_turns {
                break;
            }
            after += 1;
            if next.ends_row(regs) {
                break;
            }
            (next.line, ra) = (next.line + line_step, ra + ra_step);
        }
        (self.height, self.place, self.first_place) = (after + 1, 0, 0);
        (self.line_step, self.word_step) = (line_step, u32::from(ra_step) << RA_SHIFT);
        after
    }

    /// Frames of one line, if the step shows that they come round after two, and that each starts
    /// from R12/R13.
    #[inline(never)]
    fn frames(&mut self, scan: &Scan, regs: &Registers, line: Clocks, cursor: bool) -> u32 {
        let hopeless = regs.vertical_adjust() != 0 || regs.interlaced() || regs.row_column();
        if hopeless || cursor || start_could_show_cursor(regs) || early_start_column(regs).is_some()
        {
            return 0;
        }
        let mut next = *scan;
        for _ in 0..2 {
            next.row_address = (regs.start() + 0x1000) & MA as u16;
            next.ma = next.row_address;
            run_line(&mut next, regs, line);
            let word = self.word & !MA | u32::from(regs.start());
            if next.vertical_word(regs) != word || next.blank(regs) != scan.blank(regs) {
                return 0;
            }
        }
        let fields = next.fields.wrapping_sub(scan.fields) % 32;
        let mut same = Scan { ma: next.ma, row_address: next.ma, fields: next.fields, ..*scan };
        count_vsync(&mut same, 2);
        if next != same || !fields.is_multiple_of(2) {
            return 0;
        }
        (self.height, self.place, self.frames) = (1, 0, Some(Frames { line, fields }));
        FRAMES - 1
    }

    /// Whether a line follows the current one.
    #[inline(always)]
    pub fn goes_on(&self) -> bool {
        self.current != self.last
    }

    /// Whether each line that follows starts from R12/R13.
    #[inline(always)]
    pub fn restarts(&self) -> bool {
        self.frames.is_some()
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
        if self.place + 1 < self.height {
            (self.place, self.word) = (self.place + 1, self.word + self.word_step);
        } else if self.restarts() {
            self.word = self.word & !MA | u32::from(regs.start());
        } else {
            self.word = (self.word - self.place * self.word_step + self.stride) & WORD;
            (self.place, self.rows) = (0, self.rows + 1);
        }
    }

    /// Moves on by `lines` lines, which must exist. There is at least one.
    #[inline(always)]
    pub fn pass(&mut self, lines: u32, regs: &Registers) {
        self.current += lines;
        if self.restarts() {
            self.word = self.word & !MA | u32::from(regs.start());
            return;
        }
        let (reach, height) = (self.place + lines, self.height.max(1));
        let (rows, place) = (reach / height, reach % height);
        let others = (self.word & !MA) + place * self.word_step - self.place * self.word_step;
        self.word = others | (self.word + rows * self.stride) & MA;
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
        scan.row_address = scan.ma;
    }

    #[inline(never)]
    fn cross_frames(&self, scan: &mut Scan, regs: &Registers, frames: Frames) {
        let pairs = (self.current - 1) / 2;
        if pairs != 0 {
            scan.fields = scan.fields.wrapping_add(frames.fields.wrapping_mul(pairs as u8)) % 32;
            count_vsync(scan, 2 * pairs);
        }
        if self.current.is_multiple_of(2) {
            run_line(scan, regs, frames.line);
        }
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

/// How many rows, this one included, pass before the row counter meets a register or wraps.
#[inline(always)]
fn clear_rows(scan: &Scan, regs: &Registers) -> u32 {
    let until = |row: u8| u32::from(row.wrapping_sub(scan.row).wrapping_sub(1) % 128) + 1;
    let rows = until(regs.vsync_position()).min(until(regs.vertical_total() + 1)).min(until(0));
    if scan.rows_closed {
        rows
    } else {
        rows.min(until(regs.vertical_displayed() << regs.r6_shift))
    }
}
