//! The one trait behind which every 6845 stands: both models, a child process, a user's core.

mod adapter;
mod child;
mod fast;
mod ports;
mod reference;

use crtc_reference_model::{Access, Part, Signal};

pub use adapter::Adapter;
pub use child::kill_children;
pub use fast::Fast;
pub use ports::ThroughPorts;
pub use reference::Reference;

bitflags::bitflags! {
    /// What a core has. Whatever it leaves out is reported as not tested.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Signals: u32 {
        /// The memory address.
        const MA = 1;
        /// The raster address.
        const RA = 1 << 1;
        /// Display enable.
        const DE = 1 << 2;
        /// Horizontal sync.
        const HSYNC = 1 << 3;
        /// Vertical sync.
        const VSYNC = 1 << 4;
        /// The cursor pin.
        const CURSOR = 1 << 5;
        /// Reads with RS high, and of a board's data port.
        const READ = 1 << 6;
        /// Reads with RS low, and of a board's status port.
        const STATUS = 1 << 7;
        /// The light pen input, and a board's light pen latch.
        const LPEN = 1 << 8;
        /// The reset input.
        const RES = 1 << 9;
        /// The address during phi2, when transparent updates are interleaved.
        const PHI2 = 1 << 10;
        /// A board's mode register.
        const MODE = 1 << 11;
        /// A board's colour register.
        const COLOUR = 1 << 12;
    }
}

impl Signals {
    /// The signal with this name in the adapter protocol.
    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::from_name(&name.to_ascii_uppercase())
    }

    pub(crate) fn names(self) -> String {
        self.iter_names().map(|(name, _)| name.to_lowercase()).collect::<Vec<_>>().join(" ")
    }

    pub(crate) fn of_pin(signal: Signal) -> Self {
        Self::named(signal.name()).unwrap_or(Self::empty())
    }

    /// The bits of a word that these signals cover.
    pub(crate) fn word_mask(self) -> u32 {
        let has = |signal: &&Signal| self.contains(Self::of_pin(**signal));
        Signal::ALL.iter().filter(has).map(|signal| signal.mask()).sum()
    }
}

/// Why a device's answers since its last [`Device::start`] cannot be trusted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// It crashed, hung or contradicted itself. That vector fails, and the run goes on.
    Failed(String),
    /// It cannot be tested at all. The run ends.
    Unusable(String),
}

/// A 6845 core under test. The methods mirror the adapter protocol.
///
/// Four are required. Implement the others for the [`Signals`] that [`Device::start`] declares.
pub trait Device {
    /// Becomes a fresh `part` and says what it has, or returns `None` for a part that it does not
    /// model. Its counters may start anywhere.
    fn start(&mut self, part: Part) -> Option<Signals>;

    /// A write with RS low.
    fn write_address(&mut self, value: u8);

    /// A write with RS high.
    fn write_data(&mut self, value: u8);

    /// Runs one character clock and returns the pins: MA in bits 0-13, RA in 16-20, DE in 24,
    /// HSYNC in 25, VSYNC in 26 and CURSOR in 27.
    fn tick(&mut self) -> u32;

    /// Runs a clock for each word.
    fn clocks(&mut self, words: &mut [u32]) {
        words.fill_with(|| self.tick());
    }

    /// A read. `None` means that nothing drives the value.
    fn read(&mut self, _access: Access) -> Option<u16> {
        None
    }

    /// A write to a board's port. A board gets all its register writes this way.
    fn write_port(&mut self, _port: u16, _value: u8) {}

    /// Sets the light pen input.
    fn set_light_pen(&mut self, _level: bool) {}

    /// `true` holds the chip in reset.
    fn set_reset(&mut self, _held: bool) {}

    /// Reports, once, anything that has gone wrong since [`Device::start`].
    fn take_fault(&mut self) -> Option<Fault> {
        None
    }
}

/// One of our two models.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Model {
    /// The model that reads like the datasheets
    Reference,
    /// The table-driven model
    Fast,
}

impl Model {
    /// The name that `--model` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Reference => "reference",
            Self::Fast => "fast",
        }
    }

    /// A device of this model.
    pub fn device(self) -> Box<dyn Device> {
        match self {
            Self::Reference => Box::new(Reference::default()),
            Self::Fast => Box::new(Fast::default()),
        }
    }
}

/// The methods that both models and the witness have under the same names.
macro_rules! forward_inputs {
    ($($field:tt)+) => {
        fn write_address(&mut self, value: u8) {
            self.$($field)+.write_address(value);
        }

        fn write_data(&mut self, value: u8) {
            self.$($field)+.write_data(value);
        }

        fn write_port(&mut self, port: u16, value: u8) {
            self.$($field)+.write_port(port, value);
        }

        fn set_light_pen(&mut self, level: bool) {
            self.$($field)+.set_light_pen(level);
        }

        fn set_reset(&mut self, held: bool) {
            self.$($field)+.set_reset(held);
        }
    };
}
pub(crate) use forward_inputs;
