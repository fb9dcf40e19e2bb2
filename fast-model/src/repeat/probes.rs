//! Bands whose rule is not assumed: the step runs a few lines of a copy, and is seen to repeat.

use super::{
    Frames, Repeat, clear_rows, count_vsync, cursor_distance, run_line, start_could_show_cursor,
    stride,
};
use crate::pins::{MA, RA_SHIFT};
use crate::quirks::CURSOR_LATCH;
use crate::registers::Registers;
use crate::regular::early_start_column;
use crate::step::{Clocks, Scan, Showing};

impl Repeat {
    /// In interlaced video the parts count in many ways, so the step is asked: it runs one line,
    /// and what that did to the line counter and RA is repeated for as long as the step agrees.
    #[inline(never)]
    pub(super) fn video_rows(&mut self, scan: &Scan, regs: &Registers, line: Clocks) -> u32 {
        if scan.ends_count(regs) {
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
        let cursor_near = distance < width || distance < u32::from(regs.display_end());
        let (mut after, mut ra, mut whole) = (0, scan.ra(regs) + ra_step, false);
        loop {
            let shown = next.shown_line(regs);
            let latches = regs.has(CURSOR_LATCH)
                && (shown == regs.cursor_first()
                    || shown.wrapping_sub(ra_step) == regs.cursor_last());
            let cursor_turns =
                cursor_near && next.on_cursor_line(regs) != scan.on_cursor_line(regs);
            if next.line >= 32 || next.ra(regs) != ra || latches || cursor_turns {
                break;
            }
            after += 1;
            whole = !scan.in_row && next.ends_row(regs);
            if next.ends_count(regs) {
                break;
            }
            (next.line, ra) = (next.line + line_step, ra + ra_step);
        }
        (self.height, self.place, self.first_place) = (after + 1, 0, 0);
        (self.line_step, self.word_step) = (line_step, u32::from(ra_step) << RA_SHIFT);
        if !whole || cursor_near || scan.vsync_age != 0 {
            return after;
        }
        self.stride = stride(regs);
        let mut rows = clear_rows(scan, regs);
        if self.stride != 0 && scan.showing(regs) != Showing::Nothing && scan.cursor_lit(regs) {
            rows = rows.min((distance - width) / self.stride + 1);
        }
        if rows > 2 && self.rows_repeat(scan, regs, line) { rows * self.height - 1 } else { after }
    }

    /// Whether the step makes the next two rows, one of each parity, like the one that `scan` starts.
    fn rows_repeat(&self, scan: &Scan, regs: &Registers, line: Clocks) -> bool {
        let mut top = *scan;
        count_vsync(&mut top, 1);
        (0..2).all(|_| {
            let mut next = Scan { in_row: true, in_frame: true, ..top };
            for place in 0..self.height {
                next.line = top.line + place as u8 * self.line_step;
                let ra = u32::from(scan.ra(regs)) + place * (self.word_step >> RA_SHIFT);
                if next.ends_count(regs) != (place + 1 == self.height) || ra != next.ra(regs).into()
                {
                    return false;
                }
            }
            run_line(&mut next, regs, line);
            let ma = ((u32::from(top.ma) + self.stride) & MA) as u16;
            top = Scan {
                ma,
                row_address: ma,
                row: top.row + 1,
                in_frame: true,
                r7_met: false,
                ..top
            };
            next == top
        })
    }

    /// A look that fails is wasted, so each failure puts the next look off for longer.
    #[inline(always)]
    pub(super) fn tries_frames(&mut self, scan: &Scan, regs: &Registers, line: Clocks) -> bool {
        self.chances = self.chances.wrapping_add(1);
        let found = self.chances.is_power_of_two() && self.frames(scan, regs, line);
        if found {
            self.chances = 0;
        }
        found
    }

    /// Whether the step shows that frames of one row come round after two, with no line unlike the
    /// first but in RA, and each from R12/R13.
    #[inline(never)]
    fn frames(&mut self, scan: &Scan, regs: &Registers, line: Clocks) -> bool {
        let hopeless = regs.vertical_adjust() != 0 || regs.interlaced() || regs.row_column();
        let (distance, width) = cursor_distance(scan.ma, regs);
        let cursor_near = distance < width || start_could_show_cursor(regs);
        if hopeless || cursor_near || early_start_column(regs).is_some() {
            return false;
        }
        let height = u32::from(regs.max_scan_line()) + 1;
        // Lines are run from here, so that one which keeps its address can be told from one which
        // takes R12/R13.
        let elsewhere = (regs.start() + 0x1000) & MA as u16;
        let (mut next, mut lines_restart) = (*scan, None);
        for place in (0..2).flat_map(|_| (1..height).chain([0])) {
            (next.ma, next.row_address) = (elsewhere, elsewhere);
            run_line(&mut next, regs, line);
            let restarts = place == 0 || *lines_restart.get_or_insert(next.ma == regs.start());
            let ma = if restarts { regs.start() } else { elsewhere };
            let word = (self.word & !MA) + (place << RA_SHIFT) + u32::from(ma);
            if next.vertical_word(regs) != word || next.showing(regs) != scan.showing(regs) {
                return false;
            }
        }
        let fields = next.fields.wrapping_sub(scan.fields) % 32;
        let mut same = Scan { fields: next.fields, ..*scan };
        (same.ma, same.row_address) = (next.ma, next.row_address);
        count_vsync(&mut same, 2 * height);
        if next != same || !fields.is_multiple_of(2) {
            return false;
        }
        (self.height, self.place, self.word_step) = (height, 0, 1 << RA_SHIFT);
        self.frames = Some(Frames { line, fields, lines_restart: lines_restart == Some(true) });
        true
    }
}
