//! A band: the clocks ahead that one shape describes, if nothing is written meanwhile.
//!
//! It is a number of whole lines, or else one piece of a line. While the registers stand still,
//! every vertical comparator gives its answer on the band's first clock, and every horizontal one
//! at an offset that a subtraction finds. So the state is not kept up as clocks pass. It stays at
//! the band's start, and [`Band::catch_up`] works it out when somebody needs it.

use crate::pins::{CURSOR, DE, LEVELS, MA, RA_SHIFT, VSYNC};
use crate::quirks::*;
use crate::registers::{Registers, SKEW_OFF};
use crate::repeat::Repeat;
use crate::scan::{Scan, Stage};
use crate::shape::{Interval, NEVER, Shape};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Band {
    pub shape: Shape,
    /// Clocks gone in the current line. Between calls it is 0 only in an empty band: a line is
    /// not entered until one of its clocks is wanted, since a write could still change it.
    pub offset: u32,
    pub lines: Repeat,
    /// The offset at which the state stands: 0, unless `split` has moved it.
    synced: u32,
    /// The offset at which the display stops, whatever R6 says.
    columns: u32,
    /// The offset at which DE falls, before skew.
    shown: u32,
    /// The cursor's offset, before skew.
    cursor: u32,
    /// The band runs to the end of a line.
    ends_line: bool,
    /// The band is the one clock of a transparent update.
    updates: bool,
    /// The band is one clock of reset.
    resets: bool,
}

/// The offset of `column` in a band that starts at `scan`.
#[inline]
fn offset_of(column: u8, scan: &Scan) -> u32 {
    column.checked_sub(scan.column).map_or(NEVER, u32::from)
}

/// What a skewed pin shows of `trail` in a line's first two clocks, as `Shape::spill`.
#[inline]
fn spill(trail: u8, skew: u8, pin: u32) -> u32 {
    let trail = u32::from(trail);
    let bits = match skew {
        1 => trail & 1,
        2 => trail >> 1 | (trail & 1) << 8,
        _ => 0,
    };
    bits * (pin >> 24)
}

impl Band {
    /// One clock of reset.
    pub fn of_reset() -> Self {
        let shape = Shape { clocks: 1, cursor: NEVER, ..Shape::default() };
        Self { shape, resets: true, ..Self::default() }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.shape.clocks == 0
    }

    #[inline]
    pub fn clear(&mut self) {
        (self.shape.clocks, self.offset, self.lines.current, self.lines.last) = (0, 0, 0, 0);
    }

    /// Plans the band that starts at `scan`, and applies its first clock's comparisons to `scan`.
    /// So at least one clock of it must then be used. With `one_clock` it has no more than that.
    #[inline(always)]
    pub fn plan(&mut self, scan: &mut Scan, regs: &Registers, one_clock: bool) {
        if !scan.running {
            scan.start_running(regs);
        }
        if scan.in_line | scan.update_due | one_clock {
            self.plan_piece(scan, regs, one_clock);
        } else {
            // It is 0 already. Saying so lets the compiler drop the arithmetic on it.
            scan.column = 0;
            self.lay_out(scan, regs, false);
        }
    }

    #[inline(never)]
    fn plan_piece(&mut self, scan: &mut Scan, regs: &Registers, one_clock: bool) {
        self.lay_out(scan, regs, one_clock);
    }

    #[inline(always)]
    fn lay_out(&mut self, scan: &mut Scan, regs: &Registers, one_clock: bool) {
        let total = offset_of(regs.r[0], scan);
        let (mut clocks, mut ends_line) = match total {
            NEVER if regs.has(TOTALS_ARE_LIMITS) => (1, true),
            NEVER => (256 - u32::from(scan.column), false),
            _ => (total + 1, true),
        };
        self.plan_hsync(scan, regs);
        let in_hsync = self.shape.hsync_tail != 0 || self.shape.hsync.from == 0;
        compare_line(scan, regs);
        compare_frame(scan, regs, in_hsync);

        let masked = regs.has(HSYNC_MASKS) && in_hsync;
        let open = if scan.in_line { scan.columns_open } else { !masked };
        let last = if ends_line && regs.has(LAST_COLUMN_BLANK) { clocks - 1 } else { clocks };
        self.columns = if open { offset_of(regs.r[1], scan).min(last) } else { 0 };
        let blank = scan.rows_closed || (regs.has(R6_ZERO_BLANKS) && regs.r[6] == 0);
        self.shown = if blank { 0 } else { self.columns };

        (self.synced, self.updates, self.resets) = (0, false, false);
        if one_clock | scan.update_due {
            let mut room = if one_clock { 1 } else { clocks };
            if scan.update_due && regs.transparent() {
                self.updates = self.shown == 0 || regs.interleaved();
                room = if self.updates { 1 } else { room.min(self.shown) };
            }
            ends_line &= room == clocks;
            clocks = room;
        }
        (self.shape.clocks, self.ends_line, self.offset) = (clocks, ends_line, 0);
        self.plan_display(scan, regs);
        let vsync = self.plan_vsync(scan, regs);
        self.plan_address(scan, regs, vsync);
        if !(scan.in_line | one_clock | self.updates) && ends_line && self.repeats(scan) {
            self.lines.extend(scan, regs, self.shown, self.cursor != NEVER);
        }
    }

    #[inline(always)]
    fn plan_hsync(&mut self, scan: &Scan, regs: &Registers) {
        let width = regs.hsync_width();
        let running = scan.hsync_age != 0;
        let goes_on = running && !(width == 0 && regs.has(ZERO_HSYNC_CANCELS));
        let mut tail = if goes_on { u32::from(width.wrapping_sub(scan.hsync_age) % 16) } else { 0 };
        let from = offset_of(regs.r[2], scan);
        let no_pulse = width == 0 && regs.has(ZERO_HSYNC_IS_NONE);
        if goes_on && from == tail && !no_pulse && !regs.has(HSYNC_RESTS) {
            tail += 16;
        }
        let free = from >= tail + u32::from(running);
        self.shape.hsync_tail = tail;
        self.shape.hsync = match width {
            _ if no_pulse || !free => Interval::EMPTY,
            0 => Interval { from, to: from + 16 },
            _ => Interval { from, to: from + u32::from(width) },
        };
    }

    #[inline(always)]
    fn plan_display(&mut self, scan: &Scan, regs: &Registers) {
        let (de_skew, cursor_skew) = (regs.de_skew, regs.cursor_skew);
        let from = u32::from(de_skew);
        let shown = if de_skew == SKEW_OFF { 0 } else { self.shown };
        self.shape.de = Interval { from, to: from + shown };

        let cell = u32::from(regs.cursor().wrapping_sub(scan.ma) & regs.counting);
        let visible = cell < self.shown
            && regs.along(scan.ma, cell) == regs.cursor()
            && regs.lit_fields >> scan.fields & 1 != 0
            && if regs.cursor_from_latch {
                scan.cursor_latch
            } else {
                regs.cursor_lines >> scan.line & 1 != 0
            };
        self.cursor = if visible { cell } else { NEVER };
        self.shape.cursor =
            if visible && cursor_skew != SKEW_OFF { cell + u32::from(cursor_skew) } else { NEVER };
        self.shape.spill = if scan.de_trail | scan.cursor_trail == 0 {
            0
        } else {
            spill(scan.de_trail, de_skew, DE) | spill(scan.cursor_trail, cursor_skew, CURSOR)
        };
    }

    /// Returns VSYNC's bit if the pin is high throughout. That goes in each line's base, so that
    /// lines in and out of VSYNC share a template.
    #[inline(always)]
    fn plan_vsync(&mut self, scan: &Scan, regs: &Registers) -> u32 {
        let running = scan.vsync_age != 0;
        self.shape.vsync = Interval::EMPTY;
        if scan.vsync_masked {
            return 0;
        }
        if scan.vsync_late && scan.vsync_sample != running {
            let turn = offset_of(regs.r[0] / 2, scan) + 1;
            let (from, to) = if running { (turn, NEVER + 1) } else { (0, turn) };
            self.shape.vsync = Interval { from, to };
            return 0;
        }
        if running { VSYNC } else { 0 }
    }

    #[inline(always)]
    fn plan_address(&mut self, scan: &Scan, regs: &Registers, vsync: u32) {
        let ma = if self.updates && !regs.interleaved() { scan.update_address } else { scan.ma };
        let strobe = if self.updates { !regs.ra_mask & 0x10 } else { 0 };
        let ra = u32::from(scan.line & regs.ra_mask | strobe);
        self.shape.phase = if regs.row_column() { u32::from(ma % 256) } else { 0 };
        self.lines.start((u32::from(ma) - self.shape.phase) | ra << RA_SHIFT | vsync);
    }

    /// Whether a whole line hands on to the next what it was handed itself.
    #[inline(always)]
    fn repeats(&self, scan: &Scan) -> bool {
        let clocks = self.shape.clocks;
        self.hsync_age(scan, clocks, clocks) == scan.hsync_age
            && self.de_trail(scan, clocks, clocks) == scan.de_trail
            && scan.cursor_trail == 0
            && (self.cursor == NEVER || self.cursor + 2 < clocks)
            && self.shape.vsync == Interval::EMPTY
    }

    /// The field of `Scan` at `offset`, which is `clocks` on from `scan`.
    #[inline]
    fn hsync_age(&self, scan: &Scan, offset: u32, clocks: u32) -> u8 {
        if self.shape.hsync.holds(offset - 1) {
            (offset - self.shape.hsync.from) as u8
        } else if offset <= self.shape.hsync_tail {
            (scan.hsync_age + clocks as u8 - 1) % 16 + 1
        } else {
            0
        }
    }

    /// Likewise.
    #[inline]
    fn de_trail(&self, scan: &Scan, offset: u32, clocks: u32) -> u8 {
        let earlier = if clocks == 1 { scan.de_trail & 1 != 0 } else { offset - 1 <= self.shown };
        u8::from(earlier) << 1 | u8::from(offset <= self.shown)
    }

    /// The clocks used so far.
    #[inline]
    pub fn used(&self) -> u32 {
        self.lines.current * self.shape.clocks + self.offset
    }

    /// The clocks still to come.
    #[inline]
    pub fn left(&self) -> u32 {
        (self.lines.last - self.lines.current + 1) * self.shape.clocks - self.offset
    }

    /// Moves to the start of the next line, which must exist.
    #[inline(always)]
    pub fn next_line(&mut self) {
        self.lines.next();
        self.offset = 0;
    }

    /// Uses `clocks` clocks, which must not be more than are left.
    #[inline]
    pub fn pass(&mut self, clocks: u32) {
        let length = self.shape.clocks;
        self.offset += clocks;
        if self.offset > length {
            let lines = (self.offset - 1) / length.max(1);
            self.offset -= lines * length;
            self.lines.pass(lines);
        }
    }

    /// Uses every clock that is left. Only `catch_up` may follow.
    #[inline]
    pub fn exhaust(&mut self) {
        (self.offset, self.lines.current) = (self.shape.clocks, self.lines.last);
    }

    /// DE, HSYNC and VSYNC at `offset` of any line.
    #[inline]
    pub fn levels(&self, offset: u32) -> u32 {
        (self.shape.levels(offset) | self.lines.base) & LEVELS
    }

    /// Whether the clocks used so far, in the band's last line, may have read R12/R13.
    #[inline]
    pub fn has_read_start(&self, scan: &Scan, regs: &Registers) -> bool {
        self.offset == self.shape.clocks
            || (regs.has(START_AT_R1) && self.offset > self.synced + offset_of(regs.r[1], scan))
    }

    /// Brings `scan` up to the present and gives up the lines after this one, which must have a
    /// clock left. A register that plays no part in the line's shape may then be changed.
    #[inline]
    pub fn split(&mut self, scan: &mut Scan, regs: &Registers) {
        self.catch_up(scan, regs);
        (self.synced, self.lines.current, self.lines.last) = (self.offset, 0, 0);
    }

    /// Moves `scan`, as `plan` or `split` left it, over the clocks used since.
    #[inline(always)]
    pub fn catch_up(&self, scan: &mut Scan, regs: &Registers) {
        if self.resets {
            *scan = scan.cleared();
            return;
        }
        let (offset, clocks) = (self.offset, self.offset - self.synced);
        if clocks == 0 {
            return;
        }
        if self.lines.current != 0 {
            self.lines.catch_up(scan, regs);
        }
        if self.lines.current | self.synced != 0 {
            compare_line(scan, regs);
        }
        if regs.has(STICKY_VERDICT) && self.shape.has_hsync(self.synced..offset) {
            (scan.hsync_seen, scan.hsync_met_totals) = (true, scan.meets_totals(regs));
        }
        scan.last_pins = (self.levels(offset - 1) >> 24) as u8;
        scan.hsync_age = self.hsync_age(scan, offset, clocks);
        scan.de_trail = self.de_trail(scan, offset, clocks);
        let earlier =
            if clocks == 1 { scan.cursor_trail & 1 != 0 } else { self.cursor == offset - 2 };
        scan.cursor_trail = u8::from(earlier) << 1 | u8::from(self.cursor == offset - 1);
        if offset_of(regs.r[0] / 2, scan) < clocks {
            scan.vsync_sample = scan.vsync_age != 0;
        }
        let r1 = offset_of(regs.r[1], scan);
        if r1 < clocks {
            take_row_address(scan, regs, r1);
        }
        if self.updates {
            scan.update_due = false;
            scan.update_address = regs.along(scan.update_address, 1);
        }
        if self.ends_line && offset == self.shape.clocks {
            scan.turn_line(regs);
        } else {
            scan.column = scan.column.wrapping_add(clocks as u8);
            scan.ma = regs.along(scan.ma, clocks);
            (scan.in_line, scan.columns_open) = (true, offset <= self.columns);
        }
    }
}

/// The comparisons that may come out differently on each line of a band.
#[inline(always)]
fn compare_line(scan: &mut Scan, regs: &Registers) {
    if regs.has(EARLY_VERDICT) && scan.column < 3 {
        scan.adjust_verdict = scan.adjust_owed(regs) == 0;
        if scan.column < 2 {
            scan.rows_verdict = scan.ends_rows(regs);
        }
    }
    if regs.has(STICKY_VERDICT) && !scan.in_line {
        let barred = core::mem::take(&mut scan.hsync_met_totals);
        scan.rows_verdict = scan.meets_totals(regs) && !barred;
    }
    scan.cursor_latch |= regs.has(CURSOR_LATCH) & (scan.line == regs.cursor_first());
}

/// R6 and R7. A band ends before any line on which either would have an effect.
#[inline(always)]
fn compare_frame(scan: &mut Scan, regs: &Registers, in_hsync: bool) {
    if scan.on_r6(regs) && !scan.rows_closed {
        let spared = (regs.has(R6_SPARES_FIRST_LINE) && !scan.in_frame)
            || (regs.has(R6_AT_LINE_START) && scan.in_line);
        scan.rows_closed = !spared;
        scan.fields = (scan.fields + u8::from(!spared && regs.has(R6_COUNTS_FIELDS))) % 32;
    }
    if scan.row == regs.r[7] {
        let late = if regs.has(R7_AT_ROW_START) { scan.in_line | scan.in_row } else { scan.r7_met };
        scan.r7_met = true;
        if !late && scan.vsync_age == 0 {
            scan.vsync_age = 1;
            scan.vsync_partial = regs.has(VSYNC_WHOLE_LINES) && scan.in_line;
            scan.vsync_late = regs.interlaced() && !scan.odd_field;
            scan.vsync_masked =
                regs.has(HSYNC_MASKS) && (scan.hsync_age != 0 || (in_hsync && scan.in_line));
        }
    } else {
        scan.r7_met = false;
    }
}

/// What happens at column R1, which is `offset` clocks on from `scan`.
#[inline(always)]
fn take_row_address(scan: &mut Scan, regs: &Registers, offset: u32) {
    if regs.has(START_AT_R1) && scan.sequel(regs).is_none() {
        scan.row_address = regs.start();
    } else if scan.ends_row(regs) && (scan.stage == Stage::Rows || !regs.has(ADJUST_KEEPS_ROW)) {
        let address = if regs.row_column() {
            ((scan.ma & 0xFF00) + 0x100) | (scan.row_address & 0xFF)
        } else {
            scan.ma + offset as u16
        };
        scan.row_address = address & MA as u16;
    }
}
