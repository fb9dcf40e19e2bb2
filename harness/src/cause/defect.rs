//! Simple faults that the reference model can be given, to see whether it then does what a core did.

use std::fmt;

use crtc_reference_model::{Access, Crtc, Part, Rule, Signal};
use crtc_spec_vectors::Script;

use super::symptom::vsync_width;
use crate::device::{Device, Signals};
use crate::evidence::shape_rule;
use crate::trace::{Output, Trace};

/// What is wrong with some bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flaw {
    /// They are always 0.
    Low,
    /// They are always 1.
    High,
    /// They are inverted.
    Inverted,
    /// As a number, they are one too high.
    Above,
    /// As a number, they are one too low.
    Below,
}

/// When a write takes effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Next {
    /// When the next line starts.
    Line,
    /// When the next row starts.
    Row,
    /// When the next frame starts.
    Frame,
}

/// One simple fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Defect {
    /// These bits of a signal's value.
    Pins(Signal, u32, Flaw),
    /// These bits of a register.
    Bits(u8, u32, Flaw),
    /// Writes to one register, or to all, wait.
    Held(Option<u8>, Next),
}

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

/// The flaws worth trying on a field: of the whole, of its top bits, and of each bit.
fn flaws(field: u32) -> impl Iterator<Item = (u32, Flaw)> {
    let bits = move || (0..16).map(|n| 1 << n).filter(move |bit| field & bit != 0);
    let of_whole = [Flaw::Low, Flaw::High, Flaw::Inverted, Flaw::Above, Flaw::Below];
    let whole = of_whole.into_iter().filter(move |_| field.count_ones() > 1);
    let single =
        bits().flat_map(|bit| [Flaw::Low, Flaw::High, Flaw::Inverted].map(|flaw| (bit, flaw)));
    let top = bits().skip(1).map(move |bit| field & !(bit - 1)).filter(|top| top.count_ones() > 1);
    whole.map(move |flaw| (field, flaw)).chain(single).chain(top.map(|top| (top, Flaw::Low)))
}

impl Flaw {
    fn apply(self, value: u32, bits: u32) -> u32 {
        let one = 1 << bits.trailing_zeros();
        let flawed = match self {
            Self::Low => 0,
            Self::High => bits,
            Self::Inverted => !value,
            Self::Above => value + one,
            Self::Below => value.wrapping_sub(one),
        };
        (value & !bits) | (flawed & bits)
    }
}

impl Defect {
    /// What a core that works a line at a time looks like.
    pub const SCANLINE: Self = Self::Held(None, Next::Line);

    /// Every defect, the simplest first.
    pub fn all() -> Vec<Self> {
        let mut all = Vec::new();
        for &signal in Signal::ALL {
            all.extend(
                flaws(signal.of(u32::MAX)).map(|(bits, flaw)| Self::Pins(signal, bits, flaw)),
            );
        }
        for (register, fields) in (0..).zip(FIELDS) {
            let flaws = fields.iter().copied().flat_map(flaws);
            all.extend(flaws.map(|(bits, flaw)| Self::Bits(register, bits, flaw)));
        }
        for register in (0..16).map(Some).chain([None]) {
            all.extend([Next::Line, Next::Row, Next::Frame].map(|next| Self::Held(register, next)));
        }
        all
    }

    /// The most basic rule that it breaks.
    pub fn rule(self, part: Part) -> Rule {
        let (register, bits) = match self {
            Self::Pins(signal, ..) => return shape_rule(signal),
            Self::Held(None, _) => return Rule::REGISTER_MID_FRAME,
            Self::Held(Some(register), _) => (register, 1),
            Self::Bits(register, bits, _) => (register, bits),
        };
        match register {
            0 => Rule::LINE_LENGTH,
            1 => Rule::DISPLAY_COLUMNS,
            2 => Rule::HSYNC_POSITION,
            3 if bits < 0x10 => Rule::HSYNC_WIDTH,
            3 => vsync_width(part),
            4 => Rule::FRAME_ROWS,
            5 => Rule::ADJUST_LINES,
            6 => Rule::DISPLAY_ROWS,
            7 => Rule::VSYNC_POSITION,
            8 if bits & 0x01 != 0 => Rule::INTERLACE_VSYNC_DELAY,
            8 if bits & 0x02 != 0 => Rule::INTERLACE_VIDEO,
            8 if bits & 0x04 != 0 => Rule::ADDRESS_ROW_COLUMN,
            8 if bits == 0x08 || (bits >= 0x40 && part.has_update_address()) => Rule::UPDATE_PHI2,
            8 if bits < 0x20 || (bits < 0x40 && !part.has_update_address()) => Rule::SKEW_DE,
            8 => Rule::SKEW_CURSOR,
            9 => Rule::ROW_HEIGHT,
            10 if bits >= 0x20 => Rule::CURSOR_BLINK,
            10 | 11 => Rule::CURSOR_LINES,
            12 | 13 => Rule::START_ADDRESS,
            _ => Rule::CURSOR_POSITION,
        }
    }

    /// Whether it changes the length of the frames that lead up to `script`. The core may then be
    /// anywhere in its frame, and show that on any output.
    pub fn moves_the_origin(self, script: &Script) -> bool {
        matches!(self, Self::Bits(0 | 4 | 5 | 9, ..)) && self.changes_the_setting(script)
    }

    /// Whether a sync pulse of the frames before `script` may be changed, and run on into `output`.
    pub fn spills_into(self, part: Part, script: &Script, output: Output) -> bool {
        matches!(self, Self::Bits(3, ..))
            && self.changes_the_setting(script)
            && matches!(output, Output::Pin(signal) if self.rule(part).governs(signal))
    }

    fn changes_the_setting(self, script: &Script) -> bool {
        let Self::Bits(register, bits, flaw) = self else { return false };
        let value = script.registers[usize::from(register)].into();
        flaw.apply(value, bits) != value
    }

    /// What the reference model does with `script`, given this defect.
    pub fn trace(self, part: Part, script: &Script) -> Trace {
        let mut chip = Crtc::new(part);
        chip.report_half_clocks(true);
        let mut model =
            Defective { defect: self, chip, selected: 0, running: false, held: Vec::new() };
        Trace::of(&mut model, part, script)
    }
}

impl fmt::Display for Defect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let range = |bits: u32| (bits.trailing_zeros(), bits.ilog2());
        let state = |flaw| match flaw {
            Flaw::Low => "stuck low",
            Flaw::High => "stuck high",
            Flaw::Inverted => "inverted",
            Flaw::Above => "one too high",
            Flaw::Below => "one too low",
        };
        match *self {
            Self::Pins(signal, bits, flaw) => {
                let (name, (low, high), state) =
                    (signal.name().to_uppercase(), range(bits), state(flaw));
                match bits.count_ones() {
                    _ if bits == signal.of(u32::MAX) => write!(f, "{name} is {state}."),
                    1 => write!(f, "{name}{low} is {state}."),
                    _ => write!(
                        f,
                        "{name} is cut to {low} bits: {name}{low} to {name}{high} are {state}."
                    ),
                }
            }
            Self::Bits(register, bits, flaw) => match (range(bits), flaw) {
                (_, Flaw::Low) if FIELDS[usize::from(register)] == [bits] => {
                    write!(f, "R{register} is ignored, as if it were 0.")
                }
                _ if FIELDS[usize::from(register)] == [bits] => {
                    write!(f, "R{register} acts as if it were {}.", state(flaw))
                }
                ((low, high), _) if low == high => {
                    write!(f, "Bit {low} of R{register} acts as if it were {}.", state(flaw))
                }
                ((low, high), _) => write!(
                    f,
                    "Bits {low} to {high} of R{register} act as if they were {}.",
                    state(flaw)
                ),
            },
            Self::Held(register, next) => {
                let which = register.map(|number| format!(" to R{number}")).unwrap_or_default();
                let next = match next {
                    Next::Line => "line",
                    Next::Row => "row",
                    Next::Frame => "frame",
                };
                write!(f, "A write{which} waits until the next {next} starts.")
            }
        }
    }
}

struct Defective {
    defect: Defect,
    chip: Crtc,
    selected: u8,
    /// The set-up is over.
    running: bool,
    held: Vec<(u8, u8)>,
}

impl Device for Defective {
    fn start(&mut self, _: Part) -> Option<Signals> {
        Some(Signals::all())
    }

    fn write_address(&mut self, value: u8) {
        self.selected = value % 32;
        self.chip.write_address(value);
    }

    fn write_data(&mut self, value: u8) {
        match self.defect {
            Defect::Bits(register, bits, flaw) if register == self.selected => {
                self.chip.write_data(flaw.apply(value.into(), bits) as u8);
            }
            Defect::Held(which, _) if self.running && which.is_none_or(|r| r == self.selected) => {
                self.held.push((self.selected, value));
            }
            _ => self.chip.write_data(value),
        }
    }

    fn tick(&mut self) -> u32 {
        self.running = true;
        if let (Defect::Held(_, next), false) = (self.defect, self.held.is_empty()) {
            let at = self.chip.position();
            let due = [at.starts_line, at.starts_line && at.line == 0, at.starts_frame];
            for (register, value) in self.held.extract_if(.., |_| due[next as usize]) {
                self.chip.write_address(register);
                self.chip.write_data(value);
            }
            self.chip.write_address(self.selected);
        }
        let word = self.chip.tick();
        let Defect::Pins(signal, bits, flaw) = self.defect else { return word };
        (word & !signal.mask()) | signal.word(flaw.apply(signal.of(word), bits))
    }

    fn read(&mut self, access: Access) -> Option<u16> {
        self.chip.read(access)
    }

    fn write_port(&mut self, port: u16, value: u8) {
        self.chip.write_port(port, value);
    }

    fn set_light_pen(&mut self, level: bool) {
        self.chip.set_light_pen(level);
    }

    fn set_reset(&mut self, held: bool) {
        self.chip.set_reset(held);
    }
}
