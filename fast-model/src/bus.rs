//! The chip's inputs: register writes and reads, the light pen and reset.

use crate::Crtc;
use crate::quirks::*;
use crate::registers::Registers;
use crate::scan::Scan;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pen {
    /// R16/R17.
    pub address: u16,
    pub input: bool,
    /// The end of the next clock stores the address. That clock is a band of its own.
    pub strobed: bool,
    /// An address is stored, and has not been read.
    pub full: bool,
}

impl Pen {
    /// Ends a band, after which the address counter holds `ma`.
    #[inline]
    pub fn clock(&mut self, ma: u16) {
        if self.strobed {
            (self.address, self.strobed, self.full) = (ma, false, true);
        }
    }
}

impl Crtc {
    /// A write with RS low, which selects a register.
    #[inline]
    pub fn write_address(&mut self, value: u8) {
        self.selected = value % 32;
    }

    /// A write with RS high, to the selected register.
    #[inline]
    pub fn write_data(&mut self, value: u8) {
        let number = self.selected % 32;
        let value = value & self.spec.writable[usize::from(number)];
        // Raster effects write the start address all the time, and only a band's last line can
        // read it, so the band is kept.
        if number & !1 == 12 && self.band.lines.goes_on() {
            self.set_start(number, value);
        } else {
            self.write_register(number, value);
        }
    }

    #[inline]
    fn set_start(&mut self, number: u8, value: u8) {
        let register = &mut self.regs.r[usize::from(number % 16)];
        if *register != value {
            *register = value;
            self.orbit.forget();
        }
    }

    fn write_register(&mut self, number: u8, value: u8) {
        match number {
            0..16 if self.regs.r[usize::from(number)] == value => {}
            12 | 13 => {
                if self.band.has_read_start(&self.scan, &self.regs) {
                    self.settle_within_line();
                }
                self.set_start(number, value);
            }
            // These decide what follows a line, and none of its own pins.
            4 | 5 | 9 => {
                self.settle_within_line();
                self.orbit.forget();
                let (scan, regs) = (&mut self.scan, &mut self.regs);
                let open = regs.has(STICKY_VERDICT) && scan.takes_late_verdict(regs);
                regs.set(number, value);
                scan.rows_verdict |= open && scan.meets_totals(regs);
            }
            0..16 => {
                self.disturb();
                self.regs.set(number, value);
                if number == 7 && self.regs.has(EARLY_R7_LOST) {
                    let scan = &mut self.scan;
                    scan.r7_met |= scan.running && scan.column < 2 && scan.row == value;
                }
            }
            18 | 19 if self.regs.has(UPDATES) => {
                self.disturb();
                let mut bytes = self.scan.update_address.to_be_bytes();
                bytes[usize::from(number % 2)] = value;
                self.scan.update_address = u16::from_be_bytes(bytes);
            }
            31 => self.request_update(),
            _ => {}
        }
    }

    /// Marks every table stale, ahead of a change that they did not foresee.
    #[inline]
    fn disturb(&mut self) {
        self.settle();
        self.orbit.forget();
    }

    fn request_update(&mut self) {
        if self.regs.transparent() {
            self.disturb();
            self.scan.update_due = true;
        }
    }

    /// A read with RS high, of the selected register. `None` if the chip does not drive the bus.
    pub fn read_data(&mut self) -> Option<u8> {
        let asic = self.regs.has(ASIC_READS);
        let number = match self.selected % 8 {
            _ if !asic => self.selected,
            low @ 0..2 => 16 + low,
            low => 8 + low,
        };
        Some(match number {
            10 if asic => column_comparators(&self.now(), &self.regs),
            11 if asic => row_comparators(&self.now(), &self.regs),
            12 | 13 if !self.regs.has(START_READABLE) => 0,
            12..16 => self.regs.r[usize::from(number)],
            16 | 17 => {
                self.settle_pen();
                self.pen.full = false;
                self.pen.address.to_be_bytes()[usize::from(number % 2)]
            }
            31 if self.regs.has(UPDATES) => {
                self.request_update();
                return None;
            }
            31 if self.regs.has(R31_READS_FF) => 0xFF,
            _ => 0,
        })
    }

    /// A read with RS low. `None` if the chip does not drive the bus.
    pub fn read_status(&mut self) -> Option<u8> {
        if self.regs.has(ASIC_READS) {
            return self.read_data();
        }
        if !self.regs.has(STATUS) {
            return None;
        }
        self.settle_pen();
        let (scan, regs) = (self.now(), &self.regs);
        let frame_all_but_over = regs.has(STATUS_LEADS)
            && (scan.column..=scan.column.saturating_add(4)).contains(&regs.r[0])
            && scan.sequel(regs).is_none();
        let blanking = (scan.rows_closed || scan.on_r6(regs)) && !frame_all_but_over;
        let ready = regs.has(UPDATES) && !scan.update_due;
        Some(bit(7, ready) | bit(6, self.pen.full) | bit(5, blanking))
    }

    /// The address on MA during phi2 of the next clock, if R8 selects interleaved updates.
    pub fn phi2_address(&self) -> Option<u16> {
        self.regs.interleaved().then(|| self.now().update_address)
    }

    /// Sets the light pen input. On a board it goes through the board's latch.
    pub fn set_light_pen(&mut self, level: bool) {
        if level && !self.pen.input {
            if self.spec.board.is_some() { self.trip_pen_latch() } else { self.strobe_pen() }
        }
        self.pen.input = level;
    }

    pub(crate) fn strobe_pen(&mut self) {
        self.settle();
        self.pen.strobed = true;
    }

    /// Stores the address of a strobe whose clock has run.
    fn settle_pen(&mut self) {
        if self.pen.strobed {
            self.settle();
        }
    }

    /// `true` holds the chip in reset, from the next clock on.
    pub fn set_reset(&mut self, held: bool) {
        if held != self.held {
            self.disturb();
            self.held = held;
        }
    }
}

fn bit(number: u8, set: bool) -> u8 {
    u8::from(set) << number
}

/// What Amstrad's gate arrays give for R10. All but bit 0 are active low.
fn column_comparators(scan: &Scan, regs: &Registers) -> u8 {
    let [r0, r1, r2, ..] = regs.r;
    let at = |column: u8| scan.column == column;
    0xFE ^ (bit(0, at(r0))
        | bit(1, at(r0 / 2))
        | bit(2, at(r1.wrapping_sub(1)))
        | bit(3, at(r2))
        | bit(4, at(r2.wrapping_add(regs.hsync_width())))
        | bit(5, scan.vsync_age != 0 && scan.vsync_age % 16 == regs.vsync_width())
        | bit(7, scan.ma as u8 == 0xFF))
}

/// What they give for R11. Bits 0, 1, 2 and 5 are active low, and bit 4 is always high.
fn row_comparators(scan: &Scan, regs: &Registers) -> u8 {
    let (last_column, last_line) = (scan.column >= regs.r[0], scan.ends_row(regs));
    let turning = last_column && last_line;
    0x37 ^ (bit(0, turning && scan.row == regs.r[4])
        | bit(1, turning && scan.row + 1 == regs.r[6])
        | bit(2, turning && scan.row + 1 == regs.r[7])
        | bit(3, scan.fields >= 16)
        | bit(5, last_line)
        | bit(7, if last_column { last_line } else { scan.line == 0 }))
}
