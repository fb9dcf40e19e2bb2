//! The one script type: what is done to a chip, with no word on what should come of it.

use crtc_reference_model::{Access, Part};

/// Registers to start from, and then steps from a frame's first clock.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Script {
    /// R0 to R19. R16 and R17 are not used.
    pub registers: [u8; 20],
    /// What happens next.
    pub steps: Vec<Step>,
}

/// One thing done to a chip. Only [`Step::Clocks`] takes time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Step {
    /// Runs this many character clocks.
    Clocks(u32),
    /// Selects a register, and writes a value to it.
    Write(u8, u8),
    /// A write with RS low.
    Select(u8),
    /// A write with RS high.
    Data(u8),
    /// Writes a value to a board's port.
    Out(u16, u8),
    /// Sets the light pen input.
    LightPen(bool),
    /// Holds or releases reset.
    Reset(bool),
    /// Reads something.
    Read(Read),
}

/// What a step reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Read {
    /// Selects a register, and reads it.
    Register(u8),
    /// Reads without selecting first.
    Direct(Access),
}

impl Read {
    /// The bits that it can return: an address for phi2, and otherwise a byte.
    #[doc(hidden)]
    pub fn bits(self) -> u16 {
        if self == Self::Direct(Access::Phi2) { 0x3FFF } else { 0xFF }
    }

    /// The name that a vector gives it: `r14`, `status`, `port 3DA`.
    pub fn name(self) -> String {
        match self {
            Self::Register(number) => format!("r{number}"),
            Self::Direct(Access::Port(port)) => format!("port {port:03X}"),
            Self::Direct(Access::Status) => "status".into(),
            Self::Direct(Access::Data) => "data".into(),
            Self::Direct(Access::Phi2) => "phi2".into(),
            Self::Direct(Access::Mode) => "mode".into(),
            Self::Direct(Access::Colour) => "colour".into(),
            Self::Direct(_) => {
                unreachable!("the format is released together with the reference model")
            }
        }
    }
}

impl Script {
    /// A script from its parts. Neighbouring runs of clocks are joined, so that two scripts that do
    /// the same things make the same calls.
    pub fn new(registers: [u8; 20], steps: impl IntoIterator<Item = Step>) -> Self {
        let mut joined = Vec::new();
        for step in steps {
            match (joined.last_mut(), step) {
                (_, Step::Clocks(0)) => {}
                (Some(Step::Clocks(run)), Step::Clocks(more)) if more <= u32::MAX - *run => {
                    *run += more;
                }
                _ => joined.push(step),
            }
        }
        Self { registers, steps: joined }
    }

    /// The writes that set the registers up: R0 to R15, and R18 and R19 if the part has them.
    /// Those two come last if either holds anything, and otherwise first, to leave R15 selected.
    pub fn setup(&self, part: Part) -> impl Iterator<Item = Step> + '_ {
        let pair = |here: bool| if here && part.has_update_address() { 18..20 } else { 0..0 };
        let last = self.registers[18..] != [0, 0];
        let numbers = pair(!last).chain(0..16).chain(pair(last));
        numbers.map(|n| Step::Write(n, self.registers[usize::from(n)]))
    }

    /// How many clocks the script runs.
    pub fn clocks(&self) -> u64 {
        self.steps.iter().map(|step| if let Step::Clocks(n) = step { (*n).into() } else { 0 }).sum()
    }

    /// Each step that takes no time, with the number of clocks before it.
    pub fn events(&self) -> impl Iterator<Item = (u64, Step)> + '_ {
        let mut clock = 0;
        self.steps.iter().filter_map(move |&step| match step {
            Step::Clocks(n) => {
                clock += u64::from(n);
                None
            }
            _ => Some((clock, step)),
        })
    }

    /// Each read, with the number of clocks before it.
    pub fn reads(&self) -> impl Iterator<Item = (u64, Read)> + '_ {
        self.events().filter_map(|(clock, step)| match step {
            Step::Read(read) => Some((clock, read)),
            _ => None,
        })
    }
}
