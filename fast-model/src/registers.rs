//! R0 to R15, and the small tables that R8 to R11 decode to.

use crate::pins::MA;
use crate::quirks::*;

const HALF_CLOCKS: u64 = 1 << 40;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Registers {
    r: [u8; 16],
    quirks: Quirks,
    /// R12 and R13 again, each in its place in an address. Reading a pair of bytes at once, just
    /// after a write to one of them, would stall.
    start: [u32; 2],
    /// R14/R15.
    cursor: u16,
    /// Every register that the horizontal logic reads, R0 to R3 and R8, in the low 40 bits,
    /// and then whether half clocks are reported.
    pub line_key: u64,
    /// Bit n is set if line n ends a row.
    pub row_ends: u32,
    /// Bit n is set if R10 to R11 cover line n.
    pub cursor_lines: u32,
    /// Bit n is set if the cursor is lit in field n.
    pub lit_fields: u32,
    /// The lines of a row, in both fields together.
    pub height: u8,
    /// What the line counter advances by.
    pub step: u8,
    /// The row counter steps every second row.
    pub paired_rows: bool,
    /// `DOUBLED_COUNTER` and `SPLIT_COUNTER`, while R8 asks for interlaced video.
    pub doubled_lines: bool,
    pub split_rows: bool,
    /// The cursor's latch, and not `cursor_lines`, drives the pin.
    pub cursor_from_latch: bool,
    pub de_skew: u8,
    pub cursor_skew: u8,
    /// The bits of the line counter that reach RA.
    pub ra_mask: u8,
    /// The bits of MA that count along a line.
    pub counting: u16,
}

impl Registers {
    pub fn new(quirks: Quirks, r: [u8; 16]) -> Self {
        let mut registers = Self {
            r,
            quirks,
            start: [u32::from(r[12]) << 8, r[13].into()],
            cursor: u16::from_be_bytes([r[14], r[15]]),
            line_key: u64::from_le_bytes([r[0], r[1], r[2], r[3], r[8], 0, 0, 0]),
            row_ends: 0,
            cursor_lines: 0,
            lit_fields: 0,
            height: 1,
            step: 1,
            paired_rows: false,
            doubled_lines: false,
            split_rows: false,
            cursor_from_latch: false,
            de_skew: 0,
            cursor_skew: 0,
            ra_mask: 0,
            counting: 0,
        };
        registers.decode_wiring();
        registers.decode_interlace();
        registers
    }

    #[inline]
    pub fn all(&self) -> &[u8; 16] {
        &self.r
    }

    /// Sets R12 or R13.
    #[inline(always)]
    pub fn set_start(&mut self, number: u8, value: u8) {
        let low = number % 2;
        self.r[usize::from(12 + low)] = value;
        self.start[usize::from(low)] = u32::from(value) << (8 - 8 * low);
    }

    /// Sets any other.
    #[inline(always)]
    pub fn set(&mut self, number: u8, value: u8) {
        let change = core::mem::replace(&mut self.r[usize::from(number % 16)], value) ^ value;
        match number {
            0..4 => self.line_key ^= u64::from(change) << (8 * number),
            8 => {
                self.line_key ^= u64::from(change) << 32;
                self.decode_wiring();
                if change & 3 != 0 {
                    self.decode_interlace();
                }
            }
            14 | 15 => self.cursor ^= u16::from(change) << (8 * (15 - number)),
            9 => self.decode_row(),
            10 | 11 => self.decode_cursor(),
            _ => {}
        }
    }

    fn decode_interlace(&mut self) {
        let video = self.interlaced_video();
        self.step = 1 + u8::from(video && !self.has(DOUBLED_COUNTER | SPLIT_COUNTER));
        self.paired_rows = video && self.has(VIDEO_ROWS_IN_PAIRS);
        self.doubled_lines = video && self.has(DOUBLED_COUNTER);
        self.split_rows = video && self.has(SPLIT_COUNTER);
        self.cursor_from_latch = !video && self.has(CURSOR_LATCH);
        self.decode_row();
        self.decode_cursor();
    }

    #[inline]
    fn decode_wiring(&mut self) {
        let mode = self.mode();
        (self.de_skew, self.cursor_skew) = if self.has(SHORT_SKEW) {
            (mode >> 4 & 1, mode >> 5 & 1)
        } else {
            (mode >> 4 & 3, mode >> 6)
        };
        self.ra_mask = if mode & 0x48 == 0x48 { 0x0F } else { 0x1F };
        self.counting = if mode & 4 == 0 { MA as u16 } else { 0xFF };
    }

    #[inline]
    fn decode_row(&mut self) {
        let back = self.step - 1;
        let added = if self.has(VIDEO_R9_LESS_TWO) { back } else { 0 };
        let last = (self.max_scan_line() + added) % 32;
        self.height = last + 1;
        self.row_ends = if self.has(TOTALS_ARE_LIMITS) {
            u32::MAX << self.max_scan_line()
        } else {
            1 << last | (1u32 << last).rotate_right(back.into())
        };
    }

    fn decode_cursor(&mut self) {
        let (first, last) = (self.cursor_first(), self.cursor_last());
        let one_field = self.interlaced_video() && self.has(VIDEO_CURSOR_ONE_FIELD);
        let field = if one_field { 0x5555_5555 << (first % 2) } else { u32::MAX };
        self.cursor_lines = u32::MAX << first & u32::MAX >> (31 - last) & field;
        self.lit_fields = [u32::MAX, 0, 0x00FF_00FF, 0x0000_FFFF][usize::from(self.r[10] >> 5 & 3)];
    }

    #[inline]
    pub fn has(&self, quirks: Bits) -> bool {
        self.quirks.has(quirks)
    }

    /// R0.
    #[inline]
    pub fn horizontal_total(&self) -> u8 {
        self.r[0]
    }

    /// R1.
    #[inline]
    pub fn horizontal_displayed(&self) -> u8 {
        self.r[1]
    }

    /// R2.
    #[inline]
    pub fn hsync_position(&self) -> u8 {
        self.r[2]
    }

    /// R4.
    #[inline]
    pub fn vertical_total(&self) -> u8 {
        self.r[4]
    }

    /// R5.
    #[inline]
    pub fn vertical_adjust(&self) -> u8 {
        self.r[5]
    }

    /// R6.
    #[inline]
    pub fn vertical_displayed(&self) -> u8 {
        self.r[6]
    }

    /// R7.
    #[inline]
    pub fn vsync_position(&self) -> u8 {
        self.r[7]
    }

    /// R8.
    #[inline]
    pub fn mode(&self) -> u8 {
        self.r[8]
    }

    /// R9.
    #[inline]
    pub fn max_scan_line(&self) -> u8 {
        self.r[9]
    }

    /// R11.
    #[inline]
    pub fn cursor_last(&self) -> u8 {
        self.r[11]
    }

    #[inline]
    pub fn half_clocks(&self) -> bool {
        self.line_key & HALF_CLOCKS != 0
    }

    pub fn set_half_clocks(&mut self, wanted: bool) {
        self.line_key = self.line_key & !HALF_CLOCKS | if wanted { HALF_CLOCKS } else { 0 };
    }

    /// Whether R1 is 0 on a part that never meets it there.
    #[inline]
    pub fn misses_r1(&self) -> bool {
        self.horizontal_displayed() == 0 && self.has(R1_MISSES_ZERO)
    }

    /// The column in which a line's display stops.
    #[inline]
    pub fn display_end(&self) -> u8 {
        self.horizontal_displayed().max(self.has(R1_MISSES_ZERO).into())
    }

    #[inline]
    pub fn ends_line(&self, column: u8) -> bool {
        let total = self.horizontal_total();
        column == total || (column > total && self.has(TOTALS_ARE_LIMITS))
    }

    #[inline]
    pub fn hsync_width(&self) -> u8 {
        self.r[3] % 16
    }

    #[inline]
    pub fn vsync_width(&self) -> u8 {
        self.r[3] / 16
    }

    #[inline]
    pub fn interlaced(&self) -> bool {
        self.mode() & 1 != 0
    }

    #[inline]
    pub fn interlaced_video(&self) -> bool {
        self.mode() & 3 == 3
    }

    #[inline]
    pub fn row_column(&self) -> bool {
        self.mode() & 4 != 0
    }

    #[inline]
    pub fn transparent(&self) -> bool {
        self.mode() & 8 != 0
    }

    /// Updates use phi2, and so never wait for blanking.
    #[inline]
    pub fn interleaved(&self) -> bool {
        self.mode() & 0x88 == 0x88
    }

    #[inline]
    pub fn cursor_first(&self) -> u8 {
        self.r[10] % 32
    }

    #[inline]
    pub fn start(&self) -> u16 {
        (self.start[0] | self.start[1]) as u16
    }

    #[inline]
    pub fn cursor(&self) -> u16 {
        self.cursor
    }

    /// The address `clocks` further along a line.
    #[inline]
    pub fn along(&self, address: u16, clocks: u32) -> u16 {
        address & !self.counting | (address + clocks as u16) & self.counting
    }
}
