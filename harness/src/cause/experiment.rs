//! Gives the reference model some faults, and sees where it then differs from a core.

use std::hash::BuildHasher;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crtc_reference_model::{Access, Crtc, Defect, Faulty, Part, RuleSet};
use crtc_spec_vectors::{Expected, Script, Step};
use foldhash::quality::FixedState;

use super::fit::Fit;
use crate::device::{Device, Signals};
use crate::judge::Wiring;
use crate::judge::lock::{Lock, Pattern};
use crate::observation::Core;
use crate::trace::{Output, Trace};
use crate::verdict::Trial;
use crate::word::whole_signals;

/// The clocks by which a core may be late with its steps. A fault can make that show where it should not.
const DELAYS: [i64; 5] = [0, 1, 2, -1, 3];

/// The reference model, with faults.
pub struct Defective {
    defects: Vec<Defect>,
    chip: Faulty,
}

impl Defective {
    /// One that has yet to be started.
    pub fn new(defects: &[Defect]) -> Self {
        Self { defects: defects.to_vec(), chip: Faulty::new(Crtc::new(Part::Hd6845s), &[]) }
    }
}

impl Device for Defective {
    fn start(&mut self, part: Part) -> Option<Signals> {
        let mut chip = Crtc::new(part);
        chip.report_half_clocks(true);
        self.chip = Faulty::new(chip, &self.defects);
        Some(Signals::all())
    }

    fn write_address(&mut self, value: u8) {
        self.chip.write_address(value);
    }

    fn write_data(&mut self, value: u8) {
        self.chip.write_data(value);
    }

    fn tick(&mut self) -> u32 {
        self.chip.tick()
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

/// Numbers for what the model does in a script, and in its still screen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fingerprint {
    script: u64,
    pub still: u64,
}

/// One script, and what a core did with it.
pub struct Experiment {
    pub part: Part,
    /// A correct chip, as the script starts.
    pub chip: Crtc,
    /// The pattern by which the core was locked, and its signals. A stretch of a log has none.
    pub lock: Option<(Arc<Pattern>, Signals)>,
    /// The lock was lost, so the clock on which the core first goes wrong means little.
    pub is_adrift: bool,
    pub script: Script,
    /// What a correct core shows, where that counts.
    pub expected: Expected,
    pub actual: Trace,
    /// The rules behind its first mismatch, and those that it is meant to test.
    pub suspects: RuleSet,
    pub named: RuleSet,
    /// The clocks that have been run for it.
    pub spent: AtomicU64,
}

impl Experiment {
    pub fn of(trial: &Trial, signals: Signals, named: RuleSet) -> Self {
        let failure = trial.failure(&trial.counted, named);
        Self {
            part: trial.part,
            chip: *trial.baseline.first_witness().chip(),
            lock: Some((trial.pattern.clone(), signals)),
            is_adrift: trial.lock == Lock::Lost,
            script: trial.script.clone(),
            expected: trial.counted.clone(),
            actual: trial.trace.clone(),
            suspects: failure
                .and_then(|failure| Some(failure.suspects()?.rules))
                .unwrap_or_default(),
            named,
            spent: 0.into(),
        }
    }

    /// Leaves out what the model does otherwise even with no fault. A log's hypothesis has taken
    /// addresses and the timing of writes from the pins, and the script has neither.
    pub fn where_the_model_agrees(mut self) -> Self {
        let words = self.run_from_chip(&[], &self.script, 0).words;
        for ((mask, wanted), word) in
            self.expected.masks.iter_mut().zip(&self.expected.words).zip(words)
        {
            *mask &= !whole_signals(wanted ^ word);
        }
        self
    }

    fn cycle(&self) -> u32 {
        self.lock.as_ref().map_or(0, |(pattern, _)| pattern.words.len() as u32)
    }

    /// The clocks that a [`Experiment::fingerprint`] takes.
    pub fn cost(&self) -> u64 {
        self.script.clocks() + u64::from(self.cycle())
    }

    /// How far `trace` is right.
    fn rightness(&self, trace: &Trace) -> Fit {
        let Expected { words, reads, .. } = &self.expected;
        Fit::of(words, reads.iter().map(|read| read.value), trace, &self.expected)
    }

    /// How far the model keeps to the core with no fault.
    pub fn plain_fit(&self) -> Fit {
        self.rightness(&self.actual)
    }

    /// It needs no frame lock, so it is the quick way to see that one more fault changes nothing.
    pub fn fingerprint(&self, defects: &[Defect]) -> Fingerprint {
        // The chip has loaded this frame's start address without the faults, so the next is run into.
        let clocks = self.cycle() + self.cycle().min(256);
        let still = Script::new(self.script.registers, [Step::Clocks(clocks)]);
        let [script, still] = [&self.script, &still].map(|script| {
            let Trace { words, reads } = self.run_from_chip(defects, script, 0);
            FixedState::default().hash_one((words, reads))
        });
        Fingerprint { script, still }
    }

    fn run_from_chip(&self, defects: &[Defect], script: &Script, delay: i64) -> Trace {
        let mut device = Defective { defects: Vec::new(), chip: Faulty::new(self.chip, defects) };
        let (mut trace, end) = (Trace::default(), script.clocks());
        let events = script.events().map(|(clock, step)| (clock, Some(step)));
        for (clock, step) in events.chain([(u64::MAX, None)]) {
            let clock = clock.saturating_add_signed(delay).min(end) as usize;
            trace.words.extend((trace.words.len()..clock).map(|_| device.tick()));
            step.into_iter().for_each(|step| trace.step(&mut device, step));
        }
        self.spent.fetch_add(end, Relaxed);
        trace
    }

    /// What the model does with these faults, if it is started as the core was, and takes its steps
    /// so many clocks late.
    fn run(&self, defects: &[Defect], delay: i64) -> Option<Trace> {
        let Some((pattern, signals)) = &self.lock else {
            return Some(self.run_from_chip(defects, &self.script, delay));
        };
        let (mut device, wiring) =
            (Defective::new(defects), Wiring { pin_delay: -delay, ..Wiring::default() });
        let mut core = Core::open(&mut device, self.part, wiring).ok()??;
        (core.signals, core.starts_anywhere) = (*signals, false);
        let seen = core.observe(pattern, &self.script);
        self.spent.fetch_add(core.clocks, Relaxed);
        Some(seen.ok()?.trace)
    }

    /// How far it keeps to the core with these faults. It need not be locked again if they leave the
    /// still screen alone, and so it `keeps_its_lock`.
    pub fn fit(&self, defects: &[Defect], keeps_its_lock: bool) -> Fit {
        let run = |delay| match keeps_its_lock {
            true => Some(self.run_from_chip(defects, &self.script, delay)),
            false => self.run(defects, delay),
        };
        let mut fit = Fit::NONE;
        for delay in DELAYS {
            let Some(trace) = run(delay) else { break };
            let reads = trace.reads.iter().copied();
            fit = fit.or(Fit::of(&trace.words, reads, &self.actual, &self.expected));
            let is_untimed = self.script.events().next().is_none();
            if fit.left() == 0 || is_untimed || (delay == 0 && self.rightness(&trace).left() == 0) {
                break;
            }
        }
        fit
    }

    /// Whether `defect` alone makes the model wrong.
    pub fn is_broken_by(&self, defect: Defect) -> bool {
        self.run(&[defect], 0).is_none_or(|trace| self.rightness(&trace).left() != 0)
    }

    /// Whether `trace` has `output` wrong on the clock, or in the read, that has this number.
    pub fn is_wrong_at(&self, output: Output, place: usize, trace: &Trace) -> bool {
        let Expected { words, reads, .. } = &self.expected;
        match output {
            Output::Reads => (trace.reads.get(place).zip(reads.get(place)))
                .is_some_and(|(&actual, wanted)| wanted.wrong_bits(actual) != 0),
            Output::Pin(pin) => (trace.words.get(place).zip(words.get(place)))
                .is_some_and(|(actual, wanted)| pin.of(actual ^ wanted) != 0),
        }
    }

    /// Whether `defect` alone makes it wrong there.
    pub fn is_broken_at(&self, output: Output, place: usize, defect: Defect) -> bool {
        self.run(&[defect], 0).is_some_and(|trace| self.is_wrong_at(output, place, &trace))
    }
}
