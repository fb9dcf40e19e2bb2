//! The reference model, standing at the clock where a script starts, and watched from there.

use std::ops::ControlFlow;

use crtc_reference_model::{Access, Part, RuleSet, Signal, Witness};
use crtc_spec_vectors::{Script, Step};

use super::{Counters, LineEnd, leeway};
use crate::device::{Device, Signals, forward_inputs};
use crate::script::schedule;
use crate::trace::Trace;
use crate::word::signals_in;

/// Enough for the longest VSYNC to have started and ended.
const LEAD_IN_LINES: u32 = 40;

#[derive(Clone)]
struct Watched(Witness);

impl Device for Watched {
    fn start(&mut self, part: Part) -> Option<Signals> {
        self.0 = Witness::new(part);
        self.0.report_half_clocks(true);
        Some(Signals::all())
    }

    fn tick(&mut self) -> u32 {
        self.0.tick()
    }

    fn read(&mut self, access: Access) -> Option<u16> {
        self.0.read(access)
    }

    forward_inputs!(0);
}

/// A watched reference model with a script's registers, ready for its steps.
#[derive(Clone)]
pub struct Baseline {
    chip: Watched,
    /// A steady chip stands one clock short, so that a step can come a clock early.
    steady: bool,
    /// The only assumed rules that put a pin in doubt, if not all of them do.
    guesses: Option<RuleSet>,
    /// No frame ever ends, so a core that has been running may stand anywhere. The chip is fresh.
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
        let mut chip = Watched(Witness::new(part));
        chip.start(part);
        let mut ignored = Trace::default();
        script.setup(part).for_each(|step| ignored.step(&mut chip, step));
        Self {
            chip,
            steady: false,
            endless: false,
            guesses: None,
            cycle: 0,
            frame: 0,
            lead_in: RuleSet::default(),
        }
    }

    /// A chip that has run whole cycles, as a foreign core has once its origin is found. The cycle
    /// takes in the blink only if `cursor` says that the cursor matters.
    pub fn steady(part: Part, script: &Script, cursor: bool) -> Self {
        let mut chip = Self::fresh(part, script).chip;
        let mut scout = *chip.0.chip();
        let (blinks, interlaced) = (scout.register(10) & 0x40 != 0, scout.register(8) & 1 != 0);
        let fields = 1 + usize::from(interlaced);
        let frames_in_cycle = if cursor && blinks { 32 } else { fields };
        let (mut frame_ends, mut clocks, mut lines) = (vec![0], 0, 0);
        // Rows may count in pairs, and may have to wrap once.
        let r = |number| usize::from(scout.register(number));
        let longest_frame = (r(0) + 1) * (256 * (r(9) + 2) + 96);
        loop {
            if clocks - frame_ends[frame_ends.len() - 1] > longest_frame {
                let line = usize::from(script.registers[0]) + 1;
                return Self {
                    endless: true,
                    cycle: line,
                    frame: line,
                    ..Self::fresh(part, script)
                };
            }
            scout.tick();
            clocks += 1;
            lines += u32::from(scout.position().starts_line);
            if scout.position().starts_frame {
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
        for _ in 1..clocks {
            chip.tick();
        }
        let lead_in = chip.0.clone().forget_origin();
        // The first frame since power-on may be unlike the rest, so the latest are measured.
        let latest = &frame_ends[frame_ends.len() - 1 - fields..];
        let (cycle, frame) =
            ((clocks - latest[0]) * (frames_in_cycle / fields), latest[1] - latest[0]);
        Self { chip, steady: true, endless: false, guesses: None, cycle, frame, lead_in }
    }

    /// The same, for a core whose late pins have been found and allowed for.
    pub fn with_leeway(self, part: Part) -> Self {
        Self { guesses: Some(leeway::guesses(part)), ..self }
    }

    /// The bits of the latest word of `witness` that rest on a guess.
    pub fn assumed_pins(&self, witness: &Witness) -> u32 {
        let pins = witness.assumed_pins();
        let Some(guesses) = self.guesses.filter(|_| pins != 0) else { return pins };
        signals_in(pins)
            .filter(|&signal| !(witness.behind(signal) & guesses).is_empty())
            .map(Signal::mask)
            .sum()
    }

    /// The watched chip, standing before the first clock.
    pub fn first_witness(&self) -> Witness {
        let mut witness = self.chip.0.clone();
        if self.steady {
            witness.tick();
        }
        witness
    }

    /// The counters on the first clock. A fresh chip chooses its field's first line only then.
    pub fn first_counters(&self) -> Counters {
        let mut chip = *self.chip.0.chip();
        chip.tick();
        let stays = self.steady || !chip.position().starts_line;
        Counters { line: if stays { chip.position().line } else { 0 }, ..Counters::default() }
    }

    /// `events` with each write at one end of its line.
    pub fn at_line_end(&self, end: LineEnd, events: &[(i64, Step)]) -> Vec<(i64, Step)> {
        end.snap(*self.chip.0.chip(), -i64::from(self.steady), events)
    }

    /// Runs `clocks` clocks with these events, showing `see` each output until it breaks. Returns
    /// every rule that fired.
    pub fn watch(
        &self,
        events: &[(i64, Step)],
        clocks: u64,
        mut see: impl FnMut(&Witness, Sample) -> ControlFlow<()>,
    ) -> RuleSet {
        let (mut chip, mut reads) = (self.chip.clone(), Trace::default());
        let mut events = events.iter().peekable();
        let _ = (-i64::from(self.steady)..).try_for_each(|clock| {
            while let Some(&(_, step)) = events.next_if(|(due, _)| *due <= clock) {
                let index = reads.reads.len();
                reads.step(&mut chip, step);
                if let Some(&value) = reads.reads.get(index) {
                    see(&chip.0, Sample::Read(index, value))?;
                }
            }
            if clock >= clocks as i64 && events.peek().is_none() {
                return ControlFlow::Break(());
            }
            let word = chip.tick();
            match u64::try_from(clock) {
                Ok(clock) if clock < clocks => see(&chip.0, Sample::Word(clock as usize, word))?,
                Ok(_) => {}
                Err(_) => _ = chip.0.forget_origin(),
            }
            ControlFlow::Continue(())
        });
        chip.0.reached()
    }

    /// [`Baseline::watch`] for a whole script, with every step on time.
    pub fn watch_script(&self, script: &Script, mut see: impl FnMut(&Witness, Sample)) -> RuleSet {
        self.watch(&schedule(script, |_| 0), script.clocks(), |witness, sample| {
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
