//! A chip with faults.

use super::slips::{Hook, slips};
use super::{Defect, Flaw, Kind, Next};
use crate::{Access, Crtc, Position, Probe, Signal};

/// Something that is done to a chip.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Input {
    Select(u8),
    Data(u8),
    Port(u16, u8),
    Pen(bool),
    Reset(bool),
}

/// All that a slip can see and change.
#[derive(Clone)]
pub(super) struct Rig {
    pub chip: Crtc,
    /// The chip as the clock began, and its counters.
    pub was: Crtc,
    pub at: Position,
    pub adjust: Option<u8>,
    /// The pins of this clock, once it has run, and the chip's own on the clock before.
    pub word: u32,
    pub last: u32,
    /// For the slip's own use.
    pub memory: u32,
}

impl Rig {
    /// What a register really holds.
    pub fn r(&self, number: u8) -> u8 {
        self.was.register(number)
    }

    /// The address in a pair of registers.
    pub fn address(&self, high: u8) -> u16 {
        u16::from_be_bytes([self.chip.register(high), self.chip.register(high + 1)])
    }

    pub fn state(&mut self) -> Probe<'_> {
        self.chip.probe()
    }

    /// Has the chip take a register as `value`, for this clock, if `applies`.
    pub fn pretend(&mut self, applies: bool, number: usize, value: u8) {
        if applies {
            self.state().registers[number] = value;
        }
    }

    pub fn is(&self, pin: Signal) -> bool {
        pin.of(self.word) == 1
    }

    pub fn has_been(&self, pin: Signal) -> bool {
        pin.of(self.last) == 1
    }

    pub fn rises(&self, pin: Signal) -> bool {
        self.is(pin) && !self.has_been(pin)
    }

    /// Shows `value` on a signal, if `applies`.
    pub fn show(&mut self, applies: bool, signal: Signal, value: impl Into<u32>) {
        let value = value.into();
        let halves = [Signal::De1, Signal::De2].into_iter().filter(|_| signal == Signal::De);
        for signal in [signal].into_iter().chain(halves).filter(|_| applies) {
            self.word = (self.word & !signal.mask()) | signal.word(value);
        }
    }

    /// Has the coming line start at `address`, if `applies`.
    pub fn load(&mut self, applies: bool, address: u16) {
        if applies {
            let state = self.state();
            (*state.address, *state.row_address) = (address & 0x3FFF, address & 0x3FFF);
        }
    }

    pub fn starts_row(&self) -> bool {
        self.at.starts_line && self.at.line == 0
    }

    /// `chip`, run to the end of its line at once.
    pub fn past_line(mut chip: Crtc) -> Crtc {
        let state = chip.probe();
        (*state.column, *state.mid_line) = (state.registers[0], true);
        chip.tick();
        chip
    }

    /// The pins of the coming clock.
    pub fn next(&self, pin: Signal) -> bool {
        pin.of({ self.chip }.tick()) == 1
    }
}

/// A chip with any number of defects.
#[derive(Clone)]
pub struct Faulty {
    rig: Rig,
    defects: Vec<Kind>,
    /// Each slip, with its memory.
    hooks: Vec<(Hook, u32)>,
    /// Writes that wait. The first clock is given those that set the chip up.
    held: Vec<(u8, u8, Next)>,
    is_running: bool,
}

impl Faulty {
    /// `chip`, as if its registers had been written with these `defects` in place.
    pub fn new(mut chip: Crtc, defects: &[Defect]) -> Self {
        let mut hooks = Vec::new();
        for &Defect(kind) in defects {
            match kind {
                Kind::Slip(index) => hooks.extend(slips().nth(index).map(|slip| (slip.hook, 0))),
                Kind::Trait(part, index) => chip.graft(&part.hybrids()[index]),
                Kind::Register(number, bits, flaw) => {
                    let register = &mut chip.probe().registers[usize::from(number)];
                    *register = flaw.apply((*register).into(), bits) as u8;
                }
                _ => {}
            }
        }
        let rig =
            Rig { chip, was: chip, at: chip.position(), adjust: None, word: 0, last: 0, memory: 0 };
        let defects = defects.iter().map(|defect| defect.0).collect();
        Self { rig, defects, hooks, held: Vec::new(), is_running: false }
    }

    fn each_hook(&mut self, mut call: impl FnMut(Hook, &mut Rig)) {
        for (hook, memory) in &mut self.hooks {
            self.rig.memory = *memory;
            call(*hook, &mut self.rig);
            *memory = self.rig.memory;
        }
    }

    fn input(&mut self, input: Input) {
        let mut input = Some(input);
        self.each_hook(|hook, rig| {
            if let Hook::Input(change) = hook {
                input = input.and_then(|input| change(rig, input));
            }
        });
        let chip = &mut self.rig.chip;
        match input {
            Some(Input::Select(value)) => chip.write_address(value),
            Some(Input::Data(value)) => self.store(value),
            Some(Input::Port(port, value)) => chip.write_port(port, value),
            Some(Input::Pen(level)) => chip.set_light_pen(level),
            Some(Input::Reset(held)) => chip.set_reset(held),
            None => {}
        }
    }

    fn store(&mut self, mut value: u8) {
        let selected = self.rig.chip.selected;
        for &defect in &self.defects {
            match defect {
                Kind::Register(number, bits, flaw) if number == selected => {
                    value = flaw.apply(value.into(), bits) as u8;
                }
                Kind::Held(which, next) if self.is_running && which >> selected & 1 == 1 => {
                    return self.held.push((selected, value, next));
                }
                _ => {}
            }
        }
        self.rig.chip.write_data(value);
    }

    /// See [`Crtc::write_address`].
    pub fn write_address(&mut self, value: u8) {
        self.input(Input::Select(value));
    }

    /// See [`Crtc::write_data`].
    pub fn write_data(&mut self, value: u8) {
        self.input(Input::Data(value));
    }

    /// See [`Crtc::write_port`].
    pub fn write_port(&mut self, port: u16, value: u8) {
        self.input(match self.rig.chip.part.base_port().and_then(|base| port.checked_sub(base)) {
            Some(4) => Input::Select(value),
            Some(5) => Input::Data(value),
            _ => Input::Port(port, value),
        });
    }

    /// See [`Crtc::set_light_pen`].
    pub fn set_light_pen(&mut self, level: bool) {
        self.input(Input::Pen(level));
    }

    /// See [`Crtc::set_reset`].
    pub fn set_reset(&mut self, held: bool) {
        self.input(Input::Reset(held));
    }

    fn release_writes(&mut self) {
        let (chip, at) = (&mut self.rig.chip, self.rig.at);
        let (selected, starts_row) = (chip.selected, at.starts_line && at.line == 0);
        let due =
            [at.starts_line, starts_row, at.starts_frame, starts_row && at.row == chip.register(7)];
        for (register, value, _) in self.held.extract_if(.., |held| due[held.2 as usize]) {
            chip.write_address(register);
            chip.write_data(value);
        }
        chip.write_address(selected);
    }

    /// See [`Crtc::tick`].
    pub fn tick(&mut self) -> u32 {
        (self.is_running, self.rig.at) = (true, self.rig.chip.position());
        if !self.held.is_empty() {
            self.release_writes();
        }
        let mut word = if self.hooks.is_empty() { self.rig.chip.tick() } else { self.slip() };
        for &defect in &self.defects {
            if let Kind::Pins(signal, bits, flaw) = defect {
                word = (word & !signal.mask()) | signal.word(flaw.apply(signal.of(word), bits));
            }
        }
        word
    }

    fn slip(&mut self) -> u32 {
        (self.rig.was, self.rig.adjust) = (self.rig.chip, self.rig.chip.adjust_line());
        self.each_hook(|hook, rig| {
            if let Hook::Before(change) | Hook::Both(change, _) = hook {
                change(rig);
            }
        });
        let word = self.rig.chip.tick();
        self.rig.word = word;
        self.rig.chip.registers.0[..16].copy_from_slice(&self.rig.was.registers.0[..16]);
        self.each_hook(|hook, rig| {
            if let Hook::After(change) | Hook::Both(_, change) = hook {
                change(rig);
            }
        });
        self.rig.last = word;
        self.rig.word & self.rig.chip.word_mask()
    }

    /// See [`Crtc::read`].
    pub fn read(&mut self, access: Access) -> Option<u16> {
        let base = self.rig.chip.part.base_port();
        let kind = match access {
            Access::Port(port) if base.is_some_and(|base| port == base + 5) => Access::Data,
            Access::Port(port) if base.is_some_and(|base| port == base + 10) => Access::Status,
            _ => access,
        };
        self.rig.was = self.rig.chip;
        let (mut value, selected) = (self.rig.chip.read(access), self.rig.chip.selected);
        self.each_hook(|hook, rig| match (hook, kind) {
            (Hook::Data(change), Access::Data) => value = change(rig, rig.chip.selected).or(value),
            (Hook::Status(bit, level), Access::Status) => {
                value = value.map(|bits| (bits & !(1 << bit)) | u16::from(level(rig)) << bit);
            }
            _ => {}
        });
        for &defect in &self.defects {
            let (bits, flaw) = match (defect, kind) {
                (Kind::Status(bits, flaw), Access::Status) => (bits, flaw),
                (Kind::Readback(number, bits), Access::Data) if number == selected => {
                    (bits, Flaw::Low)
                }
                _ => continue,
            };
            value = value.map(|value| flaw.apply(value.into(), bits) as u16);
        }
        value
    }
}
