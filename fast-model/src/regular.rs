//! All that the faster gears take for granted about the step. A behaviour that breaks one of these
//! assumptions says so here, and is then left to the step.

use crate::quirks::*;
use crate::registers::Registers;
use crate::step::{Scan, Stage};

/// Whether the rest of this line may be run as one stretch. That needs, until an access:
///
/// - `look` to change nothing after the first clock;
/// - RA, VSYNC, `showing` and `on_cursor_line` to stand still for `steady_clocks`, as far as
///   the pins can tell;
/// - one `act` over many clocks to do what an `act` for each would.
///
/// While this is false, every clock is stepped, and no other gear is engaged.
#[inline(always)]
pub(crate) fn is_regular(scan: &Scan, regs: &Registers) -> bool {
    let wrapped = scan.in_line && scan.column == 0;
    let counts_within_line = scan.row_due | scan.parity_due;
    let cut_short = regs.horizontal_total() < 2 && regs.has(EARLY_VERDICT) && scan.column < 2;
    !wrapped && !counts_within_line && !cut_short
}

/// After `look`: the most clocks for which RA and VSYNC stand still, and MA counts as a sum does.
#[inline(always)]
pub(crate) fn steady_clocks(scan: &Scan, regs: &Registers) -> u32 {
    let mut clocks = if scan.vsync_withheld { 1 } else { 256 };
    if scan.vsync_late && scan.vsync_sample != (scan.vsync_age != 0) {
        let to_half = u32::from((regs.horizontal_total() / 2).wrapping_sub(scan.column));
        clocks = clocks.min(to_half + u32::from(!regs.has(VSYNC_ON_HALF)));
    }
    if regs.row_column() {
        clocks = clocks.min(256 - u32::from(scan.ma % 256));
    }
    clocks
}

/// After `look` on a line's first clock: whether lines only count from here until a counter meets
/// a register. While this is false, they are run one at a time.
///
/// A latch that is not listed here must be at rest, so a new one is safe without a word.
#[inline(always)]
pub(crate) fn only_counts(scan: &Scan, regs: &Registers) -> bool {
    let at_rest = Scan {
        ma: scan.ma,
        row_address: scan.row_address,
        update_address: scan.update_address,
        beam: scan.beam,
        line: scan.line,
        row: scan.row,
        stage: Stage::Rows,
        fields: scan.fields,
        vsync_age: scan.vsync_age,
        running: true,
        in_row: scan.in_row,
        in_frame: scan.in_frame,
        second_row: scan.second_row,
        odd_field: scan.odd_field,
        rows_closed: scan.rows_closed,
        r7_met: scan.r7_met,
        vsync_masked: scan.vsync_masked,
        vsync_late: scan.vsync_late,
        vsync_sample: scan.vsync_sample,
        last_vsync: scan.last_vsync,
        cursor_latch: scan.cursor_latch,
        update_due: scan.update_due,
        held_r4: scan.held_r4,
        r6_was_met: scan.r6_was_met,
        status_blank: scan.status_blank,
        dark_field: scan.dark_field,
        doubled: regs.doubled_lines,
        odd_lines: scan.odd_lines,
        half_start: Scan::usual_half_start(scan.line, regs),
        ..Scan::default()
    };
    let r6_waits = !scan.rows_closed && scan.on_r6(regs);
    *scan == at_rest && !r6_waits
}

/// Whether a write made in `row`, where lines only count, has no effect before the row counter
/// reaches the value written.
#[inline(always)]
pub(crate) fn write_waits_for_row(regs: &Registers, row: u8, number: u8, value: u8) -> bool {
    let old = regs.all()[usize::from(number % 16)];
    let only_compared = match number {
        4 => !regs.has(R4_HELD),
        6 => old != 0 && value != 0,
        _ => number == 7,
    };
    only_compared && row != old && row != value
}

/// The column in which the step may read R12/R13, other than a line's last.
#[inline(always)]
pub(crate) fn early_start_column(regs: &Registers) -> Option<u8> {
    regs.has(START_AT_R1).then_some(regs.horizontal_displayed())
}

/// Whether every address in a frame is R12/R13 plus something that does not depend on them.
#[inline]
pub(crate) fn frames_follow_start(regs: &Registers) -> bool {
    let r1_in_line = (1..=regs.horizontal_total()).contains(&regs.horizontal_displayed());
    !regs.row_column() && (r1_in_line || !regs.has(START_AT_R1 | START_THROUGH_ROW_0))
}

/// Whether R12/R13 are read only as a frame starts or ends. Between frames, adding to every address
/// then changes nothing else.
#[inline]
pub(crate) fn addresses_drift(regs: &Registers) -> bool {
    !regs.row_column() && !regs.has(START_THROUGH_ROW_0)
}

/// Whether a state may still hold an address of the frame before.
#[inline]
pub(crate) fn remembers_last_frame(scan: &Scan) -> bool {
    scan.follows_start
}
