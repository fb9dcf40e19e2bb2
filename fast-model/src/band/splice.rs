//! Changing track within a band: at a write to a horizontal register, or between lines that differ.
//!
//! The vertical logic is not run. The band notes what the line has met, and `act` is told of that
//! if the state is ever needed.

use super::{Band, Met};
use crate::pins::MA;
use crate::quirks::{START_AT_R1, STICKY_VERDICT};
use crate::registers::Registers;
use crate::regular::{vsync_unsampled, write_is_horizontal, write_meets_r1};
use crate::step::Scan;
use crate::track::Tracks;

impl Band {
    /// Makes a write within a piece, and runs the rest of the line from another track. Returns
    /// false, having done nothing, if the write needs the step.
    #[inline(always)]
    pub fn splice(
        &mut self,
        scan: &Scan,
        regs: &mut Registers,
        tracks: &mut Tracks,
        (number, value): (u8, u8),
    ) -> bool {
        let column = self.column();
        let total = if number == 0 { value } else { regs.horizontal_total() };
        let to_cursor = regs.cursor_distance(self.bias.wrapping_add(self.at));
        let beam = tracks.cell(self.at - 1);
        if !self.splices
            || !write_is_horizontal(regs, column as u8, number, value)
            || (number == 0 && self.lines.current == 0 && vsync_unsampled(scan))
            || (number < 2 && column + to_cursor <= total.into() && regs.lit_fields != 0)
        {
            return false;
        }
        match number {
            1 => self.met.close_r1(column, write_meets_r1(regs, column as u8), regs),
            2 => self.met.close_r2(column, regs),
            _ => {}
        }
        regs.set(number, value);
        self.before = beam;
        self.lines.none_alike();
        match tracks.look_up(regs, self.inputs, column as u8, beam) {
            Some(zero) => self.take_track(zero, column, regs),
            None => self.take_new_track(regs, tracks),
        }
        true
    }

    #[cold]
    #[inline(never)]
    fn take_new_track(&mut self, regs: &Registers, tracks: &mut Tracks) {
        let zero = tracks.find(regs, self.inputs, self.column() as u8, self.before);
        self.take_track(zero, self.column(), regs);
    }

    #[inline(always)]
    fn take_track(&mut self, zero: u32, column: u32, regs: &Registers) {
        self.bias = self.bias.wrapping_add(self.zero).wrapping_sub(zero);
        self.end = zero + u32::from(regs.horizontal_total()) + 1;
        (self.at, self.first, self.zero) = (zero + column, zero + column, zero);
    }

    /// Ahead of a write to R12 or R13 within a line: notes the old value, if column R1 has read it.
    #[inline(always)]
    pub fn keep_start_read(&mut self, regs: &Registers) {
        if self.met.r1(self.column(), regs).is_some() {
            self.met.close_r1(self.column(), false, regs);
            self.lines.none_alike();
        }
    }

    /// Goes from a line that is used up to the next, which must exist, whatever its track. If this
    /// returns false, the band is over and must be caught up.
    #[inline(always)]
    pub fn turn(&mut self, regs: &Registers, tracks: &mut Tracks) -> bool {
        let sticky = regs.has(STICKY_VERDICT);
        if sticky && self.met.hsync_at_first() && self.lines.ends_frame() {
            return false;
        }
        let (r1, beam) = (self.met.r1(self.column(), regs), tracks.cell(self.end - 1));
        let start = match r1 {
            _ if !regs.has(START_AT_R1) => regs.start(),
            Some(r1) => r1.start,
            None => (self.lines.word & MA) as u16,
        };
        let hsync = sticky && self.met.hsync(self.column(), regs);
        self.lines.next_unlike(regs, r1.map(|r1| r1.column), start, hsync);
        self.before = beam;
        if !self.splices || self.lines.nears_cursor(regs) {
            (self.at, self.first) = (self.zero, self.zero);
            return false;
        }
        let zero = tracks.find(regs, self.inputs, 0, beam);
        let end = zero + u32::from(regs.horizontal_total()) + 1;
        (self.at, self.end, self.first, self.zero) = (zero, end, zero, zero);
        self.set_bias();
        self.met = Met::new(0, sticky && tracks.cell(zero).hsync());
        if tracks.cell(end - 1).goes_on_as(beam) {
            self.lines.find_alike(regs);
        }
        true
    }
}
