//! Seeded choices, aimed at where the comparators match.

use crtc_reference_model::Preset;

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ z >> 31
    }

    pub fn below(&mut self, limit: u64) -> u64 {
        self.next() % limit
    }

    pub fn one_in(&mut self, odds: u64) -> bool {
        self.below(odds) == 0
    }

    pub fn byte(&mut self) -> u8 {
        self.next() as u8
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u64) as usize]
    }

    /// A value that mostly keeps frames small, and the cursor on the screen.
    pub fn value(&mut self, register: u8) -> u8 {
        match (self.below(24), register) {
            (0, _) | (_, 3 | 8) => self.byte(),
            (1, _) => self.pick(&[0, 1, 30, 31, 126, 127, 254, 255]),
            (_, 0..3) => {
                let limit = self.pick(&[3, 12, 24, 40]);
                self.below(limit) as u8
            }
            (_, 10) => self.below(6) as u8 | self.pick(&[0, 0, 0x20, 0x40, 0x60]),
            (_, 12 | 14) => self.pick(&[0, 0, 0, 0, 0, 1, 0x3F]),
            (_, 13) => self.pick(&[0, 0, 0, 3, 0xF0, 0xFE]),
            (_, 15) => self.below(40) as u8,
            _ => self.below(7) as u8,
        }
    }

    pub fn registers(&mut self) -> [u8; 16] {
        match self.below(16) {
            0 => self.pick(Preset::ALL).registers,
            1 => core::array::from_fn(|_| self.byte()),
            _ => core::array::from_fn(|register| self.value(register as u8)),
        }
    }
}
