//! Runs a script on a device, and makes the one comparison of what came out with what should have.

use crtc_reference_model::{Access, Part, Signal};
use crtc_spec_vectors::{Expected, Read, Reading, Script, Step};

use crate::device::Device;
use crate::word::{EVERY_PIN, HALVES, signals_in};

/// What a device did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trace {
    /// A word for each clock.
    pub words: Vec<u32>,
    /// The result of each read.
    pub reads: Vec<Option<u16>>,
}

/// A place where a trace is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mismatch {
    /// A signal on a clock.
    Pin {
        /// Clocks since the script began.
        clock: usize,
        /// The lowest signal that is wrong on that clock.
        signal: Signal,
    },
    /// Some bits of a read.
    Read {
        /// Clocks before the read.
        clock: usize,
        /// Reads before it.
        index: usize,
        /// What was read.
        read: Read,
        /// The bits that are wrong.
        bits: u16,
    },
}

/// One of the things that a chip shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Output {
    /// A pin or a bus.
    Pin(Signal),
    /// Whatever is read.
    Reads,
}

/// Some outputs: every bit of a word for each signal, and the top bit for the reads.
pub type Outputs = u32;

impl Output {
    /// This one alone.
    pub fn bits(self) -> Outputs {
        if let Self::Pin(signal) = self { signal.mask() } else { 1 << 31 }
    }

    /// Each of `outputs`.
    pub fn all_in(outputs: Outputs) -> impl Iterator<Item = Self> {
        Self::all().filter(move |output| output.bits() & outputs != 0)
    }

    /// Each of them.
    pub fn all() -> impl Iterator<Item = Self> {
        Signal::WITH_HALVES.iter().copied().map(Self::Pin).chain([Self::Reads])
    }
}

impl Mismatch {
    /// Clocks since the script began.
    pub fn clock(self) -> usize {
        match self {
            Self::Pin { clock, .. } | Self::Read { clock, .. } => clock,
        }
    }

    /// The signal or the read.
    pub fn output(self) -> Output {
        match self {
            Self::Pin { signal, .. } => Output::Pin(signal),
            Self::Read { .. } => Output::Reads,
        }
    }

    /// The name of the signal or of the read.
    pub fn subject(self) -> String {
        match self {
            Self::Pin { signal, .. } => signal.name().into(),
            Self::Read { read, .. } => read.name(),
        }
    }
}

/// Takes a step that is not a run of clocks. Returns the result, if it is a read.
#[inline]
pub fn take(device: &mut (impl Device + ?Sized), step: Step) -> Option<Option<u16>> {
    match step {
        Step::Write(register, value) => {
            device.write_address(register);
            device.write_data(value);
        }
        Step::Select(value) => device.write_address(value),
        Step::Data(value) => device.write_data(value),
        Step::Out(port, value) => device.write_port(port, value),
        Step::LightPen(level) => device.set_light_pen(level),
        Step::Reset(held) => device.set_reset(held),
        Step::Read(Read::Register(register)) => {
            device.write_address(register);
            return Some(device.read(Access::Data));
        }
        Step::Read(Read::Direct(access)) => return Some(device.read(access)),
        _ => unreachable!("the harness is released together with the script type"),
    }
    None
}

impl Trace {
    /// Runs a script on a fresh `part`, from its first clock.
    pub fn of(device: &mut (impl Device + ?Sized), part: Part, script: &Script) -> Self {
        let mut trace = Self::default();
        trace.rerun(device, part, script);
        trace
    }

    /// As [`Trace::of`], reusing this trace's memory.
    pub fn rerun(&mut self, device: &mut (impl Device + ?Sized), part: Part, script: &Script) {
        self.words.clear();
        self.reads.clear();
        device.start(part);
        for step in script.setup(part).chain(script.steps.iter().copied()) {
            self.step(device, step);
        }
    }

    /// Takes one step, and keeps what it produces.
    pub fn step(&mut self, device: &mut (impl Device + ?Sized), step: Step) {
        if let Step::Clocks(clocks) = step {
            let start = self.words.len();
            self.words.resize(start + clocks as usize, 0);
            device.clocks(&mut self.words[start..]);
        } else {
            self.reads.extend(take(device, step));
        }
    }

    /// Expects exactly this of every pin, in each half of a clock, and of every read.
    pub fn expected(&self) -> Expected {
        let mut expected = Expected::default();
        expected.words.clone_from(&self.words);
        expected.masks = vec![EVERY_PIN | HALVES; self.words.len()];
        expected.reads = self.reads.iter().map(|&value| Reading::new(value, u16::MAX)).collect();
        expected
    }

    /// The earliest place where this trace of `script` is not what was expected.
    pub fn first_mismatch(&self, script: &Script, expected: &Expected) -> Option<Mismatch> {
        let places = [self.wrong_read(script, expected), self.wrong_pin(expected, u32::MAX)];
        places.into_iter().flatten().min_by_key(|mismatch| mismatch.clock())
    }

    /// As [`Trace::first_mismatch`], for one output.
    pub fn first_mismatch_on(
        &self,
        output: Output,
        script: &Script,
        expected: &Expected,
    ) -> Option<Mismatch> {
        match output {
            Output::Pin(signal) => self.wrong_pin(expected, signal.mask()),
            Output::Reads => self.wrong_read(script, expected),
        }
    }

    fn wrong_pin(&self, expected: &Expected, pins: u32) -> Option<Mismatch> {
        let cells = self.words.iter().zip(&expected.words).zip(&expected.masks);
        cells.enumerate().find_map(|(clock, ((actual, wanted), mask))| {
            let wrong = (actual ^ wanted) & mask & pins;
            (wrong != 0)
                .then(|| signals_in(wrong).next().map(|signal| Mismatch::Pin { clock, signal }))?
        })
    }

    fn wrong_read(&self, script: &Script, expected: &Expected) -> Option<Mismatch> {
        let reads = script.reads().zip(self.reads.iter().zip(&expected.reads));
        reads.enumerate().find_map(|(index, ((clock, read), (&actual, wanted)))| {
            let bits = wanted.wrong_bits(actual);
            (bits != 0).then_some(Mismatch::Read { clock: clock as usize, index, read, bits })
        })
    }
}

/// Whether anything at all is checked.
pub fn checks_something(expected: &Expected) -> bool {
    expected.masks.iter().any(|&mask| mask != 0) || expected.reads.iter().any(|read| read.mask != 0)
}
