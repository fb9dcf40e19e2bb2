//! The reference model in a wrapper that gives it one fault.

use crtc_conform::{Access, Device, Part, Signal, Signals};
use crtc_reference_model::{Crtc, Position};

/// One fault.
#[derive(Clone, Copy)]
pub struct Plant {
    pub name: &'static str,
    /// The topic of the rules that it breaks.
    pub topic: &'static str,
    pub part: Part,
    /// Changes the registers that were written into those that the chip is given for a clock.
    pub registers: fn(&Faulty, &mut [u8; 16]),
    /// A signal, and the value that it shows in place of the chip's.
    pub pin: (Signal, fn(&mut Faulty, u32) -> u32),
    pub read: fn(&Faulty, Access, u16) -> u16,
    pub resets: bool,
}

pub struct Faulty {
    plant: Plant,
    pub chip: Crtc,
    /// The counters on the latest clock, and its adjust count.
    pub at: Position,
    pub adjust: Option<u8>,
    /// The chip's own pins on the latest clock, and on the one before.
    words: [u32; 2],
    pub written: [u8; 16],
    pub given: [u8; 16],
    pub selected: u8,
    /// For the fault's own use.
    pub memory: u32,
}

impl Faulty {
    pub fn new(plant: Plant) -> Self {
        let chip = Crtc::new(plant.part);
        let (words, written, given, selected, memory) = Default::default();
        Self {
            plant,
            chip,
            at: chip.position(),
            adjust: None,
            words,
            written,
            given,
            selected,
            memory,
        }
    }

    pub fn now(&self, signal: Signal) -> u32 {
        signal.of(self.words[0])
    }

    pub fn before(&self, signal: Signal) -> u32 {
        signal.of(self.words[1])
    }

    pub fn address(&self, high: usize) -> u32 {
        Signal::Ma.of(u16::from_be_bytes([self.written[high], self.written[high + 1]]).into())
    }

    fn give_registers(&mut self) {
        let mut wanted = self.written;
        (self.plant.registers)(self, &mut wanted);
        if wanted != self.given {
            for number in (0..16).filter(|&number| wanted[number] != self.given[number]) {
                self.chip.write_address(number as u8);
                self.chip.write_data(wanted[number]);
            }
            self.chip.write_address(self.selected);
            self.given = wanted;
        }
    }
}

impl Device for Faulty {
    fn start(&mut self, part: Part) -> Option<Signals> {
        *self = Self::new(self.plant);
        (part == self.plant.part).then_some(Signals::all())
    }

    fn write_address(&mut self, value: u8) {
        self.selected = value % 32;
        self.chip.write_address(value);
    }

    fn write_data(&mut self, value: u8) {
        let number = usize::from(self.selected);
        let Some(register) = self.written.get_mut(number) else {
            return self.chip.write_data(value);
        };
        *register = value;
        let before = self.given[number];
        self.give_registers();
        // A write of the same value may matter too.
        if self.given[number] == before {
            self.chip.write_data(before);
        }
    }

    fn write_port(&mut self, port: u16, value: u8) {
        match self.plant.part.base_port().and_then(|base| port.checked_sub(base)) {
            Some(0 | 2 | 4 | 6) => self.write_address(value),
            Some(1 | 3 | 5 | 7) => self.write_data(value),
            _ => self.chip.write_port(port, value),
        }
    }

    fn tick(&mut self) -> u32 {
        self.give_registers();
        (self.at, self.adjust) = (self.chip.position(), self.chip.adjust_line());
        let (word, (signal, change)) = (self.chip.tick(), self.plant.pin);
        self.words = [word, self.words[0]];
        (word & !signal.mask()) | signal.word(change(self, signal.of(word)))
    }

    fn read(&mut self, access: Access) -> Option<u16> {
        self.chip.read(access).map(|value| (self.plant.read)(self, access, value))
    }

    fn set_light_pen(&mut self, level: bool) {
        self.chip.set_light_pen(level);
    }

    fn set_reset(&mut self, held: bool) {
        self.chip.set_reset(held && self.plant.resets);
    }
}
