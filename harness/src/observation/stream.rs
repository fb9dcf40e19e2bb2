//! Runs a core a piece at a time, for a log that is too long to be one script.

use crtc_spec_vectors::{Script, Step};

use super::place::{MARGIN, Origin, Run};
use super::{Core, Crash, Placing, guarded};
use crate::evidence::Baseline;
use crate::trace::Trace;

impl Core<'_> {
    /// Starts the core with these registers, and leaves it [`MARGIN`] clocks short of the clock that
    /// comes `offset` after a frame's first.
    pub fn approach(&mut self, registers: [u8; 20], offset: usize) -> Result<Placing, Crash> {
        let Self { device, part, signals, wiring } = self;
        let script = Script::new(registers, []);
        let pins = signals.word_mask() & !crtc_reference_model::Signal::Cursor.mask();
        let baseline = Baseline::steady(*part, &script, false).with_leeway(*part);
        guarded(device, |device| {
            let mut run = Run { device, part: *part, signals: *signals, wiring };
            let Origin { mut seen, start, placing, .. } =
                run.find_origin(&baseline, &script, pins)?;
            let left = start + offset - MARGIN - seen.words.len();
            seen.step(run.device, Step::Clocks(left as u32));
            Ok(if baseline.endless { Placing::Ambiguous } else { placing })
        })?
    }

    /// Takes these steps, and returns the pins just as the core gave them.
    pub fn carry_on(&mut self, steps: &[Step]) -> Result<Vec<u32>, Crash> {
        guarded(&mut self.device, |device| {
            let mut seen = Trace::default();
            steps.iter().for_each(|&step| seen.step(device, step));
            seen.words
        })
    }
}
