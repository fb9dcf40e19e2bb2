//! How far the reference model keeps to what a core did.

use crtc_reference_model::Signal;
use crtc_spec_vectors::{Expected, Reading};

use crate::trace::{Output, Outputs, Trace};

/// For each output, the first clock or read on which the two differ.
#[derive(Clone, Copy)]
pub struct Fit([usize; Signal::WITH_HALVES.len() + 1]);

impl Fit {
    /// They differ from the start.
    pub const NONE: Self = Self([0; _]);
    const WHOLE: Self = Self([usize::MAX; _]);

    /// That of these `words` and `reads` to `core`, where `checked` has them checked.
    pub fn of(
        words: &[u32],
        reads: impl Iterator<Item = Option<u16>>,
        core: &Trace,
        checked: &Expected,
    ) -> Self {
        let cells = words.iter().zip(&core.words).zip(&checked.masks);
        let wrong = cells.map(|((ours, theirs), mask)| (ours ^ theirs) & mask);
        let (pins, mut fit) = (wrong.clone().fold(0, |all, bits| all | bits), Self::WHOLE);
        let read =
            reads.zip(&core.reads).zip(&checked.reads).position(|((ours, &theirs), read)| {
                Reading::new(ours, read.mask).wrong_bits(theirs) != 0
            });
        for (first, output) in fit.0.iter_mut().zip(Output::all()) {
            let found = match output {
                Output::Reads => read,
                _ if pins & output.bits() == 0 => None,
                _ => wrong.clone().position(|bits| bits & output.bits() != 0),
            };
            *first = found.unwrap_or(usize::MAX);
        }
        fit
    }

    /// The outputs on which this keeps to the core for longer than `other` does.
    pub fn outlasts(self, other: Self) -> Outputs {
        let outputs = Output::all().zip(self.0.into_iter().zip(other.0));
        outputs.filter(|(_, (own, other))| own > other).map(|(output, _)| output.bits()).sum()
    }

    /// The outputs that differ anywhere.
    pub fn left(self) -> Outputs {
        Self::WHOLE.outlasts(self)
    }

    /// The clock or the read on which `output` first differs.
    pub fn first(&mut self, output: Output) -> &mut usize {
        &mut self.0[Output::all().take_while(|&other| other != output).count()]
    }

    /// The better of the two, for each output.
    pub fn or(self, other: Self) -> Self {
        Self(std::array::from_fn(|output| self.0[output].max(other.0[output])))
    }
}
