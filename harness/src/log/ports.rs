//! Raw writes to the address and data ports, paired into writes to registers.

use super::{Entry, Write, number, quoted};

/// Where a raw write goes.
#[derive(Clone, Copy)]
pub enum Port {
    /// The address register.
    Address,
    /// The register that it selects.
    Data,
    /// A port of an IBM board that does not reach the chip.
    Board,
}

impl Port {
    /// The port for a level of RS.
    pub fn of_rs(level: u64) -> Self {
        if level & 1 == 0 { Self::Address } else { Self::Data }
    }

    fn at(address: u64) -> Option<Self> {
        match address {
            // RS itself, the MDA, the CGA, the PET and the BBC Micro.
            0 | 1 | 0x3B0..=0x3B7 | 0x3D0..=0x3D7 | 0xE880 | 0xE881 | 0xFE00..=0xFE07 => {
                Some(Self::of_rs(address))
            }
            0x3B8..=0x3BF | 0x3D8..=0x3DF => Some(Self::Board),
            // The CPC decodes only the high byte.
            0xBC | 0xBD => Some(Self::of_rs(address)),
            0xBC00..=0xBDFF => Some(Self::of_rs(address >> 8)),
            _ => None,
        }
    }

    /// Reads a level of RS, a port's name, or its address in a machine. No address means one port
    /// in decimal and another in hex.
    pub fn parse(cell: &[u8]) -> Result<Self, String> {
        let is =
            |names: &[&str]| names.iter().any(|name| cell.eq_ignore_ascii_case(name.as_bytes()));
        let address = |radix| number::plain(cell, radix).and_then(Self::at);
        let named = || {
            let selects = is(&["a", "addr", "address", "index", "select"]).then_some(Self::Address);
            selects.or(is(&["w", "d", "data"]).then_some(Self::Data))
        };
        address(10).or_else(|| address(16)).or_else(named).ok_or_else(|| {
            format!(
                "{} is no port of a 6845; write 0 or `address`, 1 or `data`, or a machine's own, \
                 such as 3D4, BC00 or FE00",
                quoted(cell)
            )
        })
    }
}

/// The address register.
#[derive(Default)]
pub struct Selection(Option<u8>);

impl Selection {
    /// Takes a raw write, and returns the write to a register that it completes.
    pub fn write(&mut self, clock: u64, port: Port, value: u8) -> Result<Option<Entry>, String> {
        match (port, self.0) {
            (Port::Address, _) => self.0 = Some(value),
            (Port::Board, _) => {}
            (Port::Data, Some(register)) => {
                return Ok(Some(Entry::Write(Write { clock, register, value })));
            }
            (Port::Data, None) => {
                return Err("data is written before any register has been selected".into());
            }
        }
        Ok(None)
    }
}
