//! From a log's units of time to character clocks.

use std::str::FromStr;

/// So many units of a log's time make so many character clocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Divisor {
    units: u64,
    clocks: u64,
}

impl Divisor {
    /// A log that counts character clocks.
    pub const ONE: Self = Self { units: 1, clocks: 1 };

    /// The clock in which `time` falls.
    #[inline]
    pub fn clock_at(self, time: u64) -> u64 {
        if self.units == self.clocks {
            return time;
        }
        (u128::from(time) * u128::from(self.clocks) / u128::from(self.units)) as u64
    }

    /// The first clock whose middle is not before `time`.
    pub fn sample_from(self, time: u64) -> u64 {
        let (units, clocks) = (u128::from(self.units), u128::from(self.clocks));
        (2 * u128::from(time) * clocks).saturating_sub(units).div_ceil(2 * units) as u64
    }
}

impl FromStr for Divisor {
    type Err = String;

    /// Reads `4`, `2.5` or `16/3`.
    fn from_str(text: &str) -> Result<Self, String> {
        let ratio = match (text.split_once('/'), text.split_once('.')) {
            (Some((units, clocks)), _) => units.parse().ok().zip(clocks.parse().ok()),
            (_, Some((whole, part))) => {
                format!("{whole}{part}").parse().ok().zip(10_u64.checked_pow(part.len() as u32))
            }
            _ => text.parse().ok().zip(Some(1)),
        };
        match ratio {
            Some((units, clocks)) if (1..=units).contains(&clocks) && units < 1 << 60 => {
                Ok(Self { units, clocks })
            }
            _ => Err("expected a number from 1 up, such as 4, 2.5 or 16/3".into()),
        }
    }
}
