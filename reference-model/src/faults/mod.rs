//! The usual ways to get each rule wrong. A chip that is given one of these faults, and then does
//! just what a core did, shows the cause of that core's failure.

mod faulty;
mod flaw;
mod hybrid;
mod slips;

use std::fmt;

pub use faulty::Faulty;
use flaw::{Flaw, flaws};
use slips::slips;

use crate::{Part, Rule, RuleSet, Signal};

/// When a write that waits takes effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Next {
    Line,
    Row,
    Frame,
    Vsync,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// A slip in the logic, by its place in the list.
    Slip(usize),
    /// A trait of another part, by its place among this part's hybrids.
    Trait(Part, usize),
    /// These bits of a register.
    Register(u8, u32, Flaw),
    /// These bits of a register read as 0.
    Readback(u8, u32),
    /// These bits of a signal's value.
    Pins(Signal, u32, Flaw),
    /// These bits of the status register or port.
    Status(u32, Flaw),
    /// Writes to these registers wait.
    Held(u32, Next),
}

/// One fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Defect(Kind);

/// The fields of R0 to R15.
const FIELDS: [&[u32]; 16] = [
    &[0xFF],
    &[0xFF],
    &[0xFF],
    &[0x0F, 0xF0],
    &[0x7F],
    &[0x1F],
    &[0x7F],
    &[0x7F],
    &[0x03, 0x0C, 0x30, 0xC0],
    &[0x1F],
    &[0x1F, 0x60],
    &[0x1F],
    &[0x3F],
    &[0xFF],
    &[0x3F],
    &[0xFF],
];

/// The registers that a core may buffer together, each with the rules that say that it must not.
const BUFFERED: [(u32, &[Rule]); 13] = [
    (1 << 0, &[Rule::REGISTER_MID_FRAME]),
    (1 << 1, &[Rule::REGISTER_MID_FRAME]),
    (1 << 2, &[Rule::REGISTER_MID_FRAME]),
    (1 << 3, &[Rule::HSYNC_OVERRUN, Rule::VSYNC_OVERRUN]),
    (1 << 4, &[Rule::FRAME_LATE_WRITE, Rule::REGISTER_MID_FRAME]),
    (1 << 5, &[Rule::ADJUST_LATE_WRITE, Rule::ADJUST_LATCH]),
    (1 << 6, &[Rule::DISPLAY_R6_MID_ROW, Rule::DISPLAY_R6_NEXT_LINE]),
    (1 << 7, &[Rule::VSYNC_MID_ROW, Rule::REGISTER_MID_FRAME]),
    (1 << 8, &[Rule::SKEW_CHANGE, Rule::INTERLACE_SWITCH_SYNC]),
    (1 << 9, &[Rule::ROW_LATE_WRITE]),
    (3 << 12, &[Rule::START_AT_FRAME, Rule::START_ROW_ZERO, Rule::START_AT_R1]),
    (3 << 14, &[Rule::CURSOR_MOVED]),
    (0xFFFF, &[Rule::REGISTER_MID_FRAME]),
];

fn register_rules(register: u8, bits: u32) -> &'static [Rule] {
    match register {
        0 => &[Rule::LINE_LENGTH],
        1 => &[Rule::DISPLAY_COLUMNS],
        2 => &[Rule::HSYNC_POSITION],
        3 if bits < 0x10 => &[Rule::HSYNC_WIDTH],
        3 => &[Rule::VSYNC_WIDTH],
        4 => &[Rule::FRAME_ROWS],
        5 => &[Rule::ADJUST_LINES],
        6 => &[Rule::DISPLAY_ROWS],
        7 => &[Rule::VSYNC_POSITION],
        8 if bits & 0x01 != 0 => &[Rule::INTERLACE_VSYNC_DELAY],
        8 if bits & 0x02 != 0 => &[Rule::INTERLACE_VIDEO],
        8 if bits & 0x04 != 0 => &[Rule::ADDRESS_ROW_COLUMN],
        8 if bits == 0x08 => &[Rule::UPDATE_PHI2],
        8 if bits & 0x10 != 0 => &[Rule::SKEW_DE],
        8 if bits == 0x20 => &[Rule::SKEW_DE, Rule::SKEW_CURSOR],
        8 => &[Rule::SKEW_CURSOR, Rule::UPDATE_PHI2, Rule::UPDATE_STROBE],
        9 => &[Rule::ROW_HEIGHT],
        10 if bits >= 0x20 => &[Rule::CURSOR_BLINK, Rule::CURSOR_OFF],
        10 | 11 => &[Rule::CURSOR_LINES],
        12 | 13 => &[Rule::START_ADDRESS],
        _ => &[Rule::CURSOR_POSITION],
    }
}

fn status_rules(bits: u32) -> &'static [Rule] {
    match bits {
        0x01 => &[Rule::BOARD_STATUS_BLANKING, Rule::BOARD_STATUS_HSYNC, Rule::STATUS_UNUSED_BITS],
        0x02 => &[Rule::BOARD_PEN_LATCH, Rule::STATUS_UNUSED_BITS],
        0x08 => &[Rule::BOARD_STATUS_VSYNC, Rule::STATUS_UNUSED_BITS],
        0x20 => &[Rule::STATUS_BLANKING],
        0x40 => &[Rule::STATUS_PEN],
        0x80 => &[Rule::UPDATE_READY, Rule::STATUS_NO_UPDATE_BIT],
        _ => &[Rule::STATUS_UNUSED_BITS],
    }
}

impl Signal {
    /// The rule that gives the signal its shape.
    #[doc(hidden)]
    pub fn shape_rule(self) -> Rule {
        match self {
            Self::Ma => Rule::ADDRESS_COUNT,
            Self::Ra => Rule::ROW_HEIGHT,
            Self::Hsync => Rule::HSYNC_POSITION,
            Self::Vsync => Rule::VSYNC_POSITION,
            Self::Cursor => Rule::CURSOR_POSITION,
            Self::De | Self::De1 | Self::De2 => Rule::DISPLAY_COLUMNS,
        }
    }
}

impl Defect {
    /// What a core that works a line at a time looks like.
    pub const SCANLINE: Self = Self(Kind::Held(0xFFFF, Next::Line));

    /// Every defect that breaks a rule of `part`. Of two that do the same, the first says more.
    pub fn all(part: Part) -> Vec<Self> {
        let mut all = Vec::new();
        for &signal in Signal::ALL {
            let flaws = flaws(signal.of(u32::MAX));
            all.extend(flaws.map(|(bits, flaw)| Kind::Pins(signal, bits, flaw)));
        }
        all.extend((0..slips().count()).map(Kind::Slip));
        for (register, fields) in (0..).zip(FIELDS) {
            let flaws = fields.iter().copied().flat_map(flaws);
            all.extend(flaws.map(|(bits, flaw)| Kind::Register(register, bits, flaw)));
        }
        for register in 12..18 {
            let lost = flaws(0xFF).filter(|&(_, flaw)| flaw == Flaw::Low);
            all.extend(lost.map(|(bits, _)| Kind::Readback(register, bits)));
        }
        let bits = flaws(0xFF).filter(|(bits, _)| bits.is_power_of_two());
        all.extend(bits.map(|(bit, flaw)| Kind::Status(bit, flaw)));
        all.extend((0..part.hybrids().len()).map(|index| Kind::Trait(part, index)));
        for (registers, _) in BUFFERED {
            let waits = [Next::Line, Next::Row, Next::Frame, Next::Vsync];
            all.extend(waits.map(|next| Kind::Held(registers, next)));
        }
        all.into_iter().map(Self).filter(|defect| !defect.rules(part).is_empty()).collect()
    }

    /// Whether it is a fault of a pin, and not of the logic behind it.
    pub fn is_in_a_pin(self) -> bool {
        matches!(self.0, Kind::Pins(..))
    }

    /// Whether it is a trait of another part.
    pub fn is_a_trait(self) -> bool {
        matches!(self.0, Kind::Trait(..))
    }

    /// Whether it turns a pin upside down.
    pub fn is_inversion(self) -> bool {
        matches!(self.0, Kind::Pins(_, _, Flaw::Inverted))
    }

    /// The rules of `part` that it may break, the likeliest first.
    pub fn rules(self, part: Part) -> Vec<Rule> {
        let mut rules = match self.0 {
            Kind::Slip(index) => slips().nth(index).map_or(&[][..], |slip| slip.rules).to_vec(),
            Kind::Trait(part, index) => part.hybrids()[index].breaks.iter().collect(),
            Kind::Register(register, bits, _) => register_rules(register, bits).to_vec(),
            Kind::Readback(..14, ..) => vec![Rule::READ_START],
            Kind::Readback(14 | 15, ..) => vec![Rule::READ_CURSOR],
            Kind::Readback(..) => vec![Rule::LIGHT_PEN_LATCH],
            Kind::Pins(signal, ..) => vec![signal.shape_rule()],
            Kind::Status(bits, _) => status_rules(bits).to_vec(),
            Kind::Held(registers, _) => {
                let entry = BUFFERED.iter().filter(|(known, _)| *known == registers);
                entry.flat_map(|(_, rules)| *rules).copied().collect()
            }
        };
        let holding = RuleSet::holding_for(part);
        rules.retain(|&rule| holding.contains(rule));
        rules
    }
}

impl fmt::Display for Defect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let range = |bits: u32| (bits.trailing_zeros(), bits.ilog2());
        match self.0 {
            Kind::Slip(index) => f.write_str(slips().nth(index).map_or("", |slip| slip.about)),
            Kind::Trait(part, index) => {
                write!(f, "The core behaves here as the {} does.", part.hybrids()[index].donor)
            }
            Kind::Pins(signal, bits, flaw) => match (signal.name().to_uppercase(), range(bits)) {
                (name, _) if bits == signal.of(u32::MAX) => write!(f, "{name} is {flaw}."),
                (name, (low, high)) if low == high => write!(f, "{name}{low} is {flaw}."),
                (name, (low, high)) => {
                    write!(
                        f,
                        "{name} is cut to {low} bits: {name}{low} to {name}{high} are {flaw}."
                    )
                }
            },
            Kind::Register(number, bits, flaw) => {
                match (range(bits), FIELDS[usize::from(number)]) {
                    (_, fields) if fields == [bits] && flaw == Flaw::Low => {
                        write!(f, "R{number} is ignored, as if it were 0.")
                    }
                    (_, fields) if fields == [bits] => {
                        write!(f, "R{number} acts as if it were {flaw}.")
                    }
                    ((low, high), _) if low == high => {
                        write!(f, "Bit {low} of R{number} acts as if it were {flaw}.")
                    }
                    ((low, high), _) => {
                        write!(f, "Bits {low} to {high} of R{number} act as if they were {flaw}.")
                    }
                }
            }
            Kind::Readback(number, bits) => match range(bits) {
                (0, 7) => write!(f, "R{number} reads as 0."),
                (low, high) if low == high => write!(f, "Bit {low} of R{number} reads as 0."),
                (low, high) => write!(f, "Bits {low} to {high} of R{number} read as 0."),
            },
            Kind::Status(bit, flaw) => write!(f, "Bit {} of the status is {flaw}.", bit.ilog2()),
            Kind::Held(registers, next) => {
                let which = match range(registers) {
                    (low, high) if low == high => format!(" to R{low}"),
                    (low, high) if low + 1 == high => format!(" to R{low} or R{high}"),
                    _ => String::new(),
                };
                let next = ["line", "row", "frame", "VSYNC"][next as usize];
                write!(f, "A write{which} waits until the next {next} starts.")
            }
        }
    }
}
