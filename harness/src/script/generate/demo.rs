//! What demos do: the same few writes on line after line. The fast model has paths that only such
//! runs enter.

use crtc_spec_vectors::Step;

use super::Maker;

/// A write that comes on every line, with each of its values in turn.
struct Habit {
    column: u32,
    register: u8,
    values: Vec<u8>,
}

impl Maker<'_, '_> {
    /// A legal line. Half of the frames have a single short row.
    pub(super) fn demo_registers(&mut self) -> [u8; 20] {
        let mut r = self.legal_frame();
        if self.one_in(2) {
            (r[4], r[5], r[9]) = (0, 0, self.pick(&[0, 0, 1, 2, 3, 4]));
            (r[7], r[8]) = (self.pick(&[127, 0, 1]), r[8] & 0xF0);
            r[14] ^= self.pick(&[0, 0x20]);
        }
        r
    }

    pub(super) fn demo(&mut self) {
        let line = u32::from(self.chip.0.register(0)) + 1;
        let mut habits = self.habits(line);
        habits.sort_by_key(|habit| habit.column);
        let period = line * self.pick(&[1, 1, 2, 7]);
        for turn in 0..4 + self.up_to(20) as usize {
            let mut clock = 0;
            for Habit { column, register, values } in &habits {
                self.push(Step::Clocks(column - clock));
                self.push(Step::Write(*register, values[turn % values.len()]));
                clock = *column;
            }
            self.push(Step::Clocks(period - clock));
        }
    }

    fn habits(&mut self, line: u32) -> Vec<Habit> {
        let registers: &[u8] = match self.up_to(6) {
            0 | 1 => &[12, 13],
            2 => return self.split_line(line),
            3 | 4 => return self.line_end_tricks(line),
            5 => self.pick(&[&[1], &[2], &[3], &[8]]),
            // These cannot matter until the line or the frame ends.
            _ => self.pick(&[&[4, 13], &[5, 7], &[6, 9]]),
        };
        let habit = |&register: &u8| {
            let old = self.chip.0.register(register);
            let mut values = vec![old];
            for _ in 0..self.pick(&[1, 1, 2, 5]) {
                let (near, any) = (self.near(old), self.small(255));
                values.push(if register == 8 { old ^ any & 0xF0 } else { self.pick(&[near, any]) });
            }
            Habit { column: self.up_to(line), register, values }
        };
        registers.iter().map(habit).collect()
    }

    /// A register that changes on a line's last clock or in its first columns, and soon goes back.
    fn line_end_tricks(&mut self, line: u32) -> Vec<Habit> {
        let register = self.pick(&[0, 0, 4, 5, 5, 8, 9]);
        let old = self.chip.0.register(register);
        let new = if register == 8 { old ^ self.pick(&[1, 3, 3]) } else { self.small(2) };
        let column = self.pick(&[line - 1, line - 1, 0, 1, 2]);
        let back = (column + 1 + self.up_to(4)) % line;
        Vec::from([(column, new), (back, old)].map(|(column, value)| Habit {
            column,
            register,
            values: vec![value],
        }))
    }

    /// Two of the chip's lines in the time of one, each with its own R0 and R1.
    fn split_line(&mut self, line: u32) -> Vec<Habit> {
        let first = 3 + self.up_to(line - 6);
        let mut habits = Vec::new();
        for (from, length) in [(0, first), (first, line - first)] {
            for (register, value) in [(0, length - 1), (1, self.up_to(length))] {
                let column = from + self.up_to(length - 1);
                habits.push(Habit { column, register, values: vec![value as u8] });
            }
        }
        habits
    }
}
