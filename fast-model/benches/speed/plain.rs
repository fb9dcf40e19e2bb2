//! The yardstick: the core that an emulator's author would write, with no quirks at all.
//!
//! It keeps its pins latched in a word. Building the word afresh on every clock is as natural, but
//! takes half as long again, and would flatter every ratio.

use crate::log::{Core, Log};

const DE: u32 = 1 << 24;
const HSYNC: u32 = 1 << 25;
const VSYNC: u32 = 1 << 26;
const CURSOR: u32 = 1 << 27;

#[derive(Clone, Copy, Default)]
pub struct Plain {
    r: [u8; 16],
    column: u8,
    line: u8,
    row: u8,
    adjusting: bool,
    hsync_left: u8,
    vsync_left: u8,
    ma: u16,
    row_address: u16,
    pins: u32,
}

impl Plain {
    pub fn new(r: [u8; 16]) -> Self {
        Self { r, pins: DE, ..Self::default() }
    }

    /// Works on a copy, so that the compiler can keep the counters in registers.
    #[inline(never)]
    pub fn fill(&mut self, words: &mut [u32]) {
        let mut chip = *self;
        words.iter_mut().for_each(|word| *word = chip.tick());
        *self = chip;
    }

    /// Likewise, making a log's writes on the way.
    #[inline(never)]
    pub fn replay(&self, log: &Log, buffer: &mut [u32]) {
        log.play(&mut { *self }, buffer);
    }

    #[inline(always)]
    fn tick(&mut self) -> u32 {
        let r = &self.r;
        if self.column == r[1] {
            self.pins &= !DE;
        }
        if self.pins & HSYNC != 0 {
            self.hsync_left = self.hsync_left.wrapping_sub(1);
            if self.hsync_left == 0 {
                self.pins &= !HSYNC;
            }
        }
        if self.column == r[2] {
            (self.hsync_left, self.pins) = (r[3] & 15, self.pins | HSYNC);
        }
        let mut word = self.pins | u32::from(self.ma & 0x3FFF);
        let on_cell = self.ma == u16::from_be_bytes([r[14], r[15]]);
        if on_cell && word & DE != 0 && (r[10] & 31..=r[11]).contains(&self.line) {
            word |= CURSOR;
        }
        if self.column == r[0] {
            self.end_line();
        } else {
            (self.column, self.ma) = (self.column.wrapping_add(1), self.ma.wrapping_add(1));
        }
        word
    }

    #[inline(always)]
    fn end_line(&mut self) {
        let r = &self.r;
        self.vsync_left = self.vsync_left.saturating_sub(1);
        self.line = self.line.wrapping_add(1);
        if !self.adjusting && self.line > r[9] {
            (self.adjusting, self.line, self.row) = (self.row == r[4], 0, self.row.wrapping_add(1));
            self.row_address = self.row_address.wrapping_add(r[1].into());
            if self.row == r[7] {
                self.vsync_left = 16;
            }
        }
        if self.adjusting && self.line == r[5] {
            (self.adjusting, self.line, self.row) = (false, 0, 0);
            self.row_address = u16::from_be_bytes([r[12], r[13]]);
        }
        (self.column, self.ma) = (0, self.row_address);
        self.pins = self.pins & HSYNC
            | u32::from(self.line) << 16
            | if self.row < r[6] { DE } else { 0 }
            | if self.vsync_left != 0 { VSYNC } else { 0 };
    }
}

impl Core for Plain {
    #[inline(always)]
    fn write(&mut self, register: u8, value: u8) {
        self.r[usize::from(register) % 16] = value;
    }

    #[inline(always)]
    fn run(&mut self, words: &mut [u32]) {
        words.iter_mut().for_each(|word| *word = self.tick());
    }
}
