//! The reference model, standing at the clock where a script starts, and watched from there.

use std::ops::ControlFlow;

use crtc_reference_model::{Part, RuleSet, Witness};
use crtc_spec_vectors::{Script, Step};

use super::Counters;
use crate::device::Device;
use crate::trace::{Trace, take};

/// Enough for the longest VSYNC to have started and ended.
const LEAD_IN_LINES: u32 = 40;

/// A watched reference model with a script's registers, ready for its steps.
#[derive(Clone)]
pub struct Baseline {
    chip: Witness,
    /// A steady chip stands one clock short, so that a step can come a clock early.
    pub steady: bool,
    /// No frame ever ends, so the rows of a core that has been running may stand anywhere. Ours are
    /// those of a fresh chip.
    pub endless: bool,
    /// Clocks in which the frames repeat: a frame, two fields, or a whole blink.
    pub cycle: usize,
    /// Clocks in the first frame of that cycle.
    pub frame: usize,
    /// The rules that set the length of the frames before. No expectation needs them, but a core
    /// that breaks one may show it anywhere.
    pub lead_in: RuleSet,
}

/// One output of a run, with its number among those of its kind.
#[derive(Clone, Copy)]
pub enum Sample {
    /// A clock's pins.
    Word(usize, u32),
    /// A read's result.
    Read(usize, Option<u16>),
}

impl Baseline {
    /// A chip at power-on.
    pub fn fresh(part: Part, script: &Script) -> Self {
        let mut chip = Witness::new(part);
        chip.start(part);
        script.setup(part).for_each(|step| _ = take(&mut chip, step));
        let lead_in = RuleSet::default();
        Self { chip, steady: false, endless: false, cycle: 0, frame: 0, lead_in }
    }

    /// A chip that has run whole cycles, as a foreign core has once its origin is found. The cycle
    /// takes in the blink only if `cursor` says that the cursor matters.
    pub fn steady(part: Part, script: &Script, cursor: bool) -> Self {
        let mut chip = Self::fresh(part, script).chip;
        let mut scout = *chip.chip();
        let (blinks, interlaced) = (scout.register(10) & 0x40 != 0, scout.register(8) & 1 != 0);
        let fields = 1 + usize::from(interlaced);
        let frames_in_cycle = if cursor && blinks { 32 } else { fields };
        let (mut frame_ends, mut clocks, mut lines) = (vec![0], 0, 0);
        // Rows may count in pairs, and may have to wrap once.
        let r = |number| usize::from(scout.register(number));
        let longest_frame = (r(0) + 1) * (256 * (r(9) + 2) + 96);
        loop {
            let is_overdue = clocks - frame_ends[frame_ends.len() - 1] > longest_frame;
            if is_overdue && scout.position().starts_line {
                let (own, running) = (chip.chip_mut().probe(), scout.probe());
                (*own.hsync, *own.hsync_count) = (*running.hsync, *running.hsync_count);
                let (line, fresh) =
                    (usize::from(script.registers[0]) + 1, Self::fresh(part, script));
                return Self { chip, endless: true, cycle: line, frame: line, ..fresh };
            }
            scout.tick();
            clocks += 1;
            lines += u32::from(scout.position().starts_line);
            // A chip that stands still in its first line is starting no frames.
            if scout.position().starts_frame && !scout.is_frozen() {
                frame_ends.push(clocks);
                let frames = frame_ends.len() - 1;
                if frames > frames_in_cycle
                    && frames % frames_in_cycle == 0
                    && lines >= LEAD_IN_LINES
                {
                    break;
                }
            }
        }
        let (mut words, mut left) = ([0; 256], clocks - 2);
        while left > 0 {
            left -= chip.skim(&mut words[..left.min(256)]);
        }
        chip.tick();
        let lead_in = chip.clone().forget_origin();
        // The first frame since power-on may be unlike the rest, so the latest are measured.
        let latest = &frame_ends[frame_ends.len() - 1 - fields..];
        let (cycle, frame) =
            ((clocks - latest[0]) * (frames_in_cycle / fields), latest[1] - latest[0]);
        Self { chip, steady: true, endless: false, cycle, frame, lead_in }
    }

    /// The watched chip: a clock before the first if it is steady, and otherwise just before it.
    pub fn witness(&self) -> Witness {
        self.chip.clone()
    }

    /// The watched chip, standing before the first clock.
    pub fn first_witness(&self) -> Witness {
        let mut witness = self.chip.clone();
        if self.steady {
            witness.tick();
            witness.forget_origin();
        }
        witness
    }

    /// The counters on the first clock. A fresh chip chooses its field's first line only then.
    pub fn first_counters(&self) -> Counters {
        let mut chip = *self.chip.chip();
        chip.tick();
        let stays = self.steady || !chip.position().starts_line;
        Counters { line: if stays { chip.position().line } else { 0 }, ..Counters::default() }
    }

    /// Runs `script`, showing `see` each output until it breaks. Returns every rule that fired.
    pub fn watch(
        &self,
        script: &Script,
        mut see: impl FnMut(&Witness, Sample) -> ControlFlow<()>,
    ) -> RuleSet {
        let (mut chip, mut clocks, mut reads) = (self.first_witness(), 0.., 0..);
        let _ = script.steps.iter().try_for_each(|&step| match step {
            Step::Clocks(count) => clocks.by_ref().take(count as usize).try_for_each(|clock| {
                let word = chip.tick();
                see(&chip, Sample::Word(clock, word))
            }),
            _ => take(&mut chip, step).map_or(ControlFlow::Continue(()), |value| {
                see(&chip, Sample::Read(reads.next().unwrap_or_default(), value))
            }),
        });
        chip.reached()
    }

    /// [`Baseline::watch`] for a whole script.
    pub fn watch_script(&self, script: &Script, mut see: impl FnMut(&Witness, Sample)) -> RuleSet {
        self.watch(script, |witness, sample| {
            see(witness, sample);
            ControlFlow::Continue(())
        })
    }

    /// What the chip does with `script`.
    pub fn trace(&self, script: &Script) -> Trace {
        let mut trace = Trace::default();
        self.watch_script(script, |_, sample| match sample {
            Sample::Word(_, word) => trace.words.push(word),
            Sample::Read(_, value) => trace.reads.push(value),
        });
        trace
    }
}
