//! The lines of the adapter protocol, for both of its ends.

use std::fmt;

use crtc_reference_model::{Access, Part};
use crtc_spec_vectors::Read;
use crtc_spec_vectors::internal::unknown_name;

use crate::device::Signals;
use crate::word::{EVERY_PIN, HALVES};

/// The most clocks that one `c` may ask for.
pub const MOST_CLOCKS: usize = 65536;

const PROBES: [(&str, Access); 3] =
    [("phi2", Access::Phi2), ("mode", Access::Mode), ("colour", Access::Colour)];

/// A line from the harness.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    /// `new`, with `None` for a part that we do not know.
    New(Option<Part>),
    /// `a`
    Address(u8),
    /// `w`
    Data(u8),
    /// `s`, `r`, `in` and `p`
    Read(Access),
    /// `lpen`
    LightPen(bool),
    /// `res`
    Reset(bool),
    /// `c`
    Clocks(usize),
    /// `out`
    Out(u16, u8),
}

impl fmt::Display for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::New(part) => write!(f, "new {}", part.map_or("unknown", Part::name)),
            Self::Address(value) => write!(f, "a {value:02X}"),
            Self::Data(value) => write!(f, "w {value:02X}"),
            Self::Read(Access::Status) => write!(f, "s"),
            Self::Read(Access::Data) => write!(f, "r"),
            Self::Read(Access::Port(port)) => write!(f, "in {port:03X}"),
            Self::Read(probe) => {
                let name = PROBES.iter().find(|(_, access)| *access == probe);
                write!(f, "p {}", name.map_or("unknown", |(name, _)| name))
            }
            Self::LightPen(level) => write!(f, "lpen {}", u8::from(level)),
            Self::Reset(held) => write!(f, "res {}", u8::from(held)),
            Self::Clocks(clocks) => write!(f, "c {clocks}"),
            Self::Out(port, value) => write!(f, "out {port:03X} {value:02X}"),
        }
    }
}

/// The start of a line, short enough to quote.
pub fn excerpt(line: &str) -> String {
    let line = line.trim();
    let short: String = line.chars().take(80).collect();
    if short.len() < line.len() { short + "..." } else { short }
}

fn hex(text: &str, max: u32) -> Result<u32, String> {
    let value =
        u32::from_str_radix(text, 16).ok().filter(|&value| value <= max && !text.starts_with('+'));
    value.ok_or_else(|| format!("`{}` is not a hex number from 0 to {max:X}", excerpt(text)))
}

impl Request {
    /// Reads one line.
    pub fn parse(line: &str) -> Result<Self, String> {
        let byte = |text| hex(text, 0xFF).map(|value| value as u8);
        let port = |text| hex(text, 0xFFF).map(|value| value as u16);
        let level = |text| hex(text, 1).map(|value| value == 1);
        Ok(match line.split_ascii_whitespace().collect::<Vec<_>>()[..] {
            ["new", part] => Self::New(Part::named(part)),
            ["a", value] => Self::Address(byte(value)?),
            ["w", value] => Self::Data(byte(value)?),
            ["s"] => Self::Read(Access::Status),
            ["r"] => Self::Read(Access::Data),
            ["in", number] => Self::Read(Access::Port(port(number)?)),
            ["p", name] => match PROBES.iter().find(|(known, _)| *known == name) {
                Some(&(_, access)) => Self::Read(access),
                None => return Err(unknown_name("probe", name, PROBES.map(|(name, _)| name))),
            },
            ["lpen", value] => Self::LightPen(level(value)?),
            ["res", value] => Self::Reset(level(value)?),
            ["c", count] => match count.parse() {
                Ok(clocks @ 1..=MOST_CLOCKS) => Self::Clocks(clocks),
                _ => return Err(format!("the count must be from 1 to {MOST_CLOCKS}, in decimal")),
            },
            ["out", number, value] => Self::Out(port(number)?, byte(value)?),
            _ => return Err("not a request of the protocol".into()),
        })
    }
}

/// The reply to `new`.
pub fn parse_greeting(line: &str) -> Result<Option<Signals>, String> {
    let signal = |name| {
        Signals::named(name).ok_or_else(|| {
            unknown_name("signal", name, (Signals::all() | Signals::HALVES).names().split(' '))
        })
    };
    match line.split_ascii_whitespace().collect::<Vec<_>>()[..] {
        ["no"] => Ok(None),
        ["ok", ref names @ ..] => {
            names.iter().copied().map(signal).collect::<Result<_, _>>().map(Some)
        }
        _ => Err("expected `ok SIGNAL...` or `no`".into()),
    }
}

/// The reply to `c`, which must fill `words` exactly.
pub fn parse_words(line: &str, words: &mut [u32]) -> Result<(), String> {
    let mut count = 0;
    for text in line.split_ascii_whitespace() {
        let word = hex(text, u32::MAX)?;
        if word & !(EVERY_PIN | HALVES) != 0 {
            return Err(format!("the word {word:X} has bits that no pin uses; mask MA and RA"));
        }
        if let Some(slot) = words.get_mut(count) {
            *slot = word;
        }
        count += 1;
    }
    if count == words.len() {
        Ok(())
    } else {
        Err(format!("expected {} words, not {count}", words.len()))
    }
}

/// The reply to a read.
pub fn parse_reading(line: &str, access: Access) -> Result<Option<u16>, String> {
    match line.trim() {
        "--" => Ok(None),
        text => Ok(Some(hex(text, Read::Direct(access).bits().into())? as u16)),
    }
}
