//! Saves of version 1, whose chips had fewer latches and counted interlaced video in one way.

use crate::quirks::*;
use crate::registers::Registers;
use crate::step::{Scan, Stage};

/// Gives the state that shows the same line of the same field, with each newer latch as a frame
/// with no writes would have left it.
pub(crate) fn from_version_1(scan: &mut Scan, regs: &Registers) {
    if !scan.running {
        return;
    }
    let in_rows = scan.stage == Stage::Rows;
    if regs.has(VIDEO_CURSOR_ONE_FIELD) {
        // The HD6845R counted fields at the end of the frame, and rows singly.
        scan.fields = (scan.fields + u8::from(scan.rows_closed)) % 32;
        if regs.split_rows() {
            (scan.row, scan.second_row) = (scan.row / 2, scan.row % 2 == 1);
        }
    }
    if regs.split_rows() {
        let start = if scan.second_row { regs.max_scan_line() / 2 + 1 } else { 0 };
        (scan.line, scan.half_start, scan.second_row) = (start + scan.line / 2, start, false);
        scan.in_row |= start != 0;
    } else {
        scan.half_start = Scan::usual_half_start(scan.line, regs);
    }
    if regs.doubled_lines() {
        (scan.doubled, scan.odd_lines) = (true, scan.odd_field);
        if in_rows {
            (scan.line, scan.odd_lines) = (scan.line / 2, scan.line % 2 == 1);
        }
    }
    if regs.has(EARLY_VERDICT) && scan.in_line {
        scan.sampled_r5 = regs.vertical_adjust();
        scan.adjust_verdict &= in_rows && scan.rows_verdict && scan.column > 2;
    }
    if regs.has(STICKY_VERDICT) {
        // This flag said only that the line had had HSYNC.
        let unlocked = scan.takes_writes && !scan.hsync_met_totals;
        scan.takes_writes = scan.in_line && (scan.row | scan.line != 0 || unlocked);
    }
    if regs.has(START_THROUGH_ROW_0) {
        let captured = scan.ends_row(regs) && scan.column > regs.horizontal_displayed();
        scan.follows_start = scan.row == u8::from(!in_rows) && !captured;
    }
    scan.r6_was_met = regs.has(R6_ON_EDGE) && scan.on_r6(regs) && scan.rows_closed;
    scan.status_blank = regs.has(STATUS_BY_LINE) && (scan.rows_closed || scan.on_r6(regs));
}
