//! The states that a chip may be in when nothing is known of its past. The harness tries them
//! against a log's pins.

use super::vertical::Vertical;
use super::{Crtc, Stage, State};
use crate::traits::Family;

/// The vertical state as a line starts, but for the row counter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LineState {
    stage: Stage,
    /// The line counter, or in the adjust the lines that have been counted.
    count: u8,
    /// The line counter in an adjust that has its own, if a write to R9 has put the two out of step.
    line: Option<u8>,
    rows_over: bool,
    /// Which field this is, and the lowest bit of the field counter.
    parity: u8,
    second_of_pair: bool,
    /// The latches that remember the line before are set.
    stale: bool,
    /// The rows from this one to an R4 that was buffered before R4 changed.
    buffered: Option<u8>,
}

impl Crtc {
    /// This chip in each column, with and without each stage of an HSYNC.
    #[doc(hidden)]
    pub fn in_every_column(self) -> impl Iterator<Item = Self> {
        let pulses = [None].into_iter().chain((0..16).map(Some));
        pulses.flat_map(move |pulse: Option<u8>| {
            (0..=u8::MAX).map(move |column| {
                let mut chip = self;
                let State { horizontal, hsync, .. } = &mut chip.state;
                (horizontal.column, horizontal.mid_line) = (column, column > 0);
                (hsync.active, hsync.count) = (pulse.is_some(), pulse.unwrap_or(0));
                chip
            })
        })
    }

    /// Every state in which this part can start a line. The field matters only if `interlaced`.
    /// `ra` is what the pins show, if they do.
    #[doc(hidden)]
    pub fn line_states(&self, interlaced: bool, ra: Option<u8>) -> Vec<LineState> {
        fn vary<T: Copy>(all: &mut Vec<LineState>, values: &[T], set: fn(&mut LineState, T)) {
            let known = std::mem::take(all);
            for &value in values {
                all.extend(
                    known.iter().copied().map(|mut state| (set(&mut state, value), state).1),
                );
            }
        }
        let mut all = vec![LineState::default()];
        vary(&mut all, &[false, true], |state, over| state.rows_over = over);
        vary(&mut all, &Vec::from_iter(0..32), |state, count| state.count = count);
        let stages = [Stage::Rows, Stage::Adjust, Stage::ExtraLine];
        vary(&mut all, &stages[..2 + usize::from(interlaced)], |state, stage| state.stage = stage);
        if interlaced {
            vary(&mut all, &[0, 1, 2, 3], |state, parity| state.parity = parity);
        }
        if self.interlaced_video() && self.counts_in_twos() {
            vary(&mut all, &[false, true], |state, second| state.second_of_pair = second);
        }
        vary(&mut all, &[false, true], |state, stale| state.stale = stale);
        let adjusting = all.iter().filter(|state| state.stage != Stage::Rows && ra.is_some());
        all.extend(Vec::from_iter(adjusting.map(|&state| LineState { line: ra, ..state })));
        if self.traits.frame_end == Family::Vl6845 {
            let r9 = self.registers.max_scan_line();
            let mut plain = all.clone();
            plain.retain(|state| state.stage == Stage::Rows && state.count <= r9 && !state.stale);
            vary(&mut plain, &Vec::from_iter(0..128), |state, rows| state.buffered = Some(rows));
            all.extend(plain);
        }
        all
    }

    /// This chip, which is about to start a line, with these vertical counters and no VSYNC.
    #[doc(hidden)]
    pub fn placed(mut self, state: LineState, row: u8) -> Self {
        let (old, r9) = (std::mem::take(&mut self.state), self.registers.max_scan_line());
        let (LineState { stage, count, stale, .. }, odd) = (state, state.parity & 1 == 0);
        let (step, first) = if self.counts_in_twos() { (2, odd.into()) } else { (1, 0) };
        let counts_apart =
            stage != Stage::Rows && matches!(self.traits.adjust, Family::Plain | Family::Um6845r);
        let line = if counts_apart {
            state.line.unwrap_or((first + step * count) % (r9 + 1))
        } else {
            count
        };
        let (new, registers) = (&mut self.state, self.registers);
        (new.started, new.hsync) = (true, old.hsync);
        new.hsync.count *= u8::from(old.hsync.active);
        new.vertical = Vertical {
            line,
            row,
            second_of_pair: state.second_of_pair,
            stage,
            adjust_count: if stage == Stage::Rows { 0 } else { count },
            mid_frame: stale || stage != Stage::Rows || row > 0 || line >= step,
            mid_row: line >= step,
            last_line: false,
        };
        new.vsync.r7_matched = new.vertical.mid_row && row == registers.vsync_position();
        new.display.rows_over = state.rows_over;
        (new.field.odd, new.field.count) = (odd, state.parity >> 1);
        match self.traits.frame_end {
            Family::Hd6845s => {
                new.hd6845s.frozen = stale;
                new.hd6845s.adjust_over = stale && stage == Stage::Adjust;
            }
            Family::Um6845r => {
                new.um6845r.adjust_stranded = stale && registers.vertical_adjust() == 0;
                new.um6845r.r6_matched = stale;
            }
            Family::Mc6845 => {
                new.mc6845.half_row_line = if line <= r9 / 2 { line } else { line - r9 / 2 - 1 };
                new.mc6845.met_in_hsync = stale;
            }
            Family::Vl6845 => {
                let buffered = state.buffered.map(|rows| (row + rows) % 128);
                new.vl6845.buffered_r4 = buffered.unwrap_or(registers.vertical_total());
            }
            Family::Plain | Family::GateArray => {}
        }
        self.board.pins = 0;
        self.begin_line();
        self
    }

    /// The lines that a row has in one field, or about so many.
    #[doc(hidden)]
    pub fn lines_in_a_row(&self) -> u8 {
        self.registers.max_scan_line() / (1 + u8::from(self.interlaced_video())) + 1
    }

    /// Whether the counters are within the totals.
    #[doc(hidden)]
    pub fn is_in_range(&self) -> bool {
        match self.adjust_line() {
            None => self.row() <= self.last_row() && !self.past_r9(),
            Some(lines) => lines < self.registers.vertical_adjust() + u8::from(self.interlaced()),
        }
    }

    /// Whether the counters are those of some line of a screen on which nothing is written.
    #[doc(hidden)]
    pub fn is_ordinary(&self) -> bool {
        let r = &self.registers;
        self.is_in_range()
            && self.state.display.rows_over == (self.row() >= r.vertical_displayed())
            && self.last_row() == r.vertical_total()
            && (self.in_rows() || self.row() >= self.last_row())
            && !self.is_frozen()
    }

    /// Whether the latest line was too short to step the counters.
    #[doc(hidden)]
    pub fn is_frozen(&self) -> bool {
        self.state.hd6845s.frozen
    }

    /// Two chips with these counters that differ in every latch behind MA and CURSOR. Where their
    /// pins agree, the past makes no difference.
    #[doc(hidden)]
    pub fn with_any_address(self) -> [Self; 2] {
        [false, true].map(|other| {
            let (mut chip, address) = (self, if other { 0x2AAA } else { 0x1555 });
            (chip.state.address.ma, chip.state.address.row_address) = (address, address);
            chip.state.um6845r.follows_start = other && self.traits.address == Family::Um6845r;
            chip.state.um6845r.captures_barred = chip.state.um6845r.follows_start;
            chip.state.cursor.latch = other && self.traits.cursor_flag;
            chip
        })
    }
}
