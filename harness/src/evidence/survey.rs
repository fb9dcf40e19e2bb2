//! Reruns the reference model to find the expectations that a correct core might not meet.

use std::ops::ControlFlow;

use crtc_reference_model::{Part, Signal};
use crtc_spec_vectors::{Expected, Script, Step};

use super::{Baseline, LineEnd, Sample};
use crate::device::Reference;
use crate::script::schedule;
use crate::trace::Trace;
use crate::word::whole_signals;

/// How far a correct core may move each step. Pins that are all late by up to two clocks look just
/// like steps that are late by as much, and on top of that a write may land a clock either way,
/// and not the same way for every register.
const TOLERATED: &[fn(Step) -> i64] = &[
    |_| -1,
    |_| 1,
    |_| 2,
    |_| 3,
    |step| if is_read(step) { 0 } else { -1 },
    |step| if is_read(step) { 0 } else { 1 },
    |step| if is_read(step) { -1 } else { 0 },
    |step| if is_read(step) { 2 } else { 1 },
    |step| if is_read(step) { 2 } else { 3 },
    |step| register_bit(step, 1),
    |step| -register_bit(step, 1),
    |step| register_bit(step, 2),
    |step| -register_bit(step, 2),
];

fn is_read(step: Step) -> bool {
    matches!(step, Step::Read(_))
}

fn register_bit(step: Step, bit: u8) -> i64 {
    match step {
        Step::Write(register, _) if register & bit != 0 => 1,
        _ => 0,
    }
}

/// The bits of each word and of each read that are in doubt for one reason.
#[derive(Clone, Debug)]
pub struct Doubt {
    /// One for each clock.
    pub pins: Vec<u32>,
    /// One for each read.
    pub reads: Vec<u16>,
}

impl Doubt {
    /// No doubt about a script that gave `trace`.
    pub fn none(trace: &Trace) -> Self {
        Self { pins: vec![0; trace.words.len()], reads: vec![0; trace.reads.len()] }
    }

    /// Stops checking what is in doubt.
    pub fn remove_from(&self, expected: &mut Expected) {
        expected.masks.iter_mut().zip(&self.pins).for_each(|(mask, doubt)| *mask &= !doubt);
        expected.reads.iter_mut().zip(&self.reads).for_each(|(read, doubt)| read.mask &= !doubt);
    }

    fn note_difference(&mut self, from: &Trace, sample: Sample) {
        match sample {
            Sample::Word(clock, word) => {
                self.pins[clock] |= whole_signals(word ^ from.words[clock])
            }
            Sample::Read(index, value) => {
                self.reads[index] |= match (value, from.reads[index]) {
                    (Some(a), Some(b)) => a ^ b,
                    (None, None) => 0,
                    _ => u16::MAX,
                }
            }
        }
    }
}

/// A script's outputs on a chip that has long been running, and the doubts about them.
pub struct Survey {
    /// Where that chip starts.
    pub baseline: Baseline,
    /// What it does.
    pub trace: Trace,
    /// What depends on an assumed rule.
    pub assumed: Doubt,
    /// What a fresh chip does differently.
    pub start_up: Doubt,
    /// What depends on the very clock of a step. Nothing, until [`Survey::with_moved_steps`].
    pub step_clock: Doubt,
}

impl Survey {
    /// Surveys `script`. `pins` are the bits of a word that will be looked at.
    pub fn of(part: Part, script: &Script, pins: u32) -> Self {
        Self::from(Baseline::steady(part, script, pins & Signal::Cursor.mask() != 0), part, script)
    }

    /// As [`Survey::of`], with each doubt as narrow as its source.
    pub fn with_leeway(part: Part, script: &Script, pins: u32) -> Self {
        let baseline = Baseline::steady(part, script, pins & Signal::Cursor.mask() != 0);
        Self::from(baseline.with_leeway(part), part, script)
    }

    fn from(baseline: Baseline, part: Part, script: &Script) -> Self {
        let mut trace = Trace::default();
        let mut assumed = Doubt::none(&trace);
        baseline.watch_script(script, |witness, sample| match sample {
            Sample::Word(_, word) => {
                trace.words.push(word);
                assumed.pins.push(baseline.assumed_pins(witness));
            }
            Sample::Read(_, value) => {
                trace.reads.push(value);
                assumed.reads.push(witness.assumed_bits());
            }
        });

        // No rule speaks of the bits that a read does not have.
        for (doubt, (_, read)) in assumed.reads.iter_mut().zip(script.reads()) {
            *doubt |= !read.bits();
        }

        let mut start_up = Doubt::none(&trace);
        let fresh = Trace::of(&mut Reference::default(), part, script);
        let words = fresh.words.iter().enumerate().map(|(clock, &word)| Sample::Word(clock, word));
        let reads =
            fresh.reads.iter().enumerate().map(|(index, &value)| Sample::Read(index, value));
        words.chain(reads).for_each(|sample| start_up.note_difference(&trace, sample));

        if baseline.endless {
            start_up.pins.fill(u32::MAX);
            start_up.reads.fill(u16::MAX);
        }

        Self { baseline, step_clock: Doubt::none(&trace), trace, assumed, start_up }
    }

    /// Fills in [`Survey::step_clock`], which takes a run for each way of moving the steps.
    pub fn with_moved_steps(self, script: &Script) -> Self {
        self.doubting(script, TOLERATED.iter().map(|&shift| schedule(script, shift)).collect())
    }

    /// Adds to [`Survey::step_clock`] what changes if writes are taken at an end of their lines.
    pub fn with_writes_at_line_ends(self, script: &Script) -> Self {
        // A write near an end may fall in the neighbouring line, by the core's reckoning.
        let shifted =
            [0, -1, 1, 3].map(|by| schedule(script, |step| if is_read(step) { 0 } else { by }));
        let ends = |events| LineEnd::ALL.map(|end| self.baseline.at_line_end(end, events));
        let schedules = shifted.iter().map(Vec::as_slice).flat_map(ends).collect();
        self.doubting(script, schedules)
    }

    fn doubting(mut self, script: &Script, schedules: Vec<Vec<(i64, Step)>>) -> Self {
        let Self { baseline, trace, assumed, step_clock, .. } = &mut self;
        let on_time = schedule(script, |_| 0);
        let mut tried = vec![on_time.clone()];
        for events in schedules {
            if tried.contains(&events) {
                continue;
            }
            // A core that sees a write a clock early cannot change the word that it has already
            // given, so a pulse that the write starts may come, whole, a clock after ours.
            let early = events.iter().zip(&on_time).any(|(moved, due)| moved.0 < due.0);
            baseline.watch(&events, script.clocks(), |witness, sample| {
                step_clock.note_difference(trace, sample);
                // A moved step may also land where nothing is known.
                match sample {
                    Sample::Word(clock, word) => {
                        step_clock.pins[clock] |=
                            baseline.assumed_pins(witness) & !assumed.pins[clock];
                        if let Some(next) = step_clock.pins.get_mut(clock + 1).filter(|_| early) {
                            *next |= whole_signals(word ^ trace.words[clock]);
                        }
                    }
                    Sample::Read(index, _) => {
                        step_clock.reads[index] |= witness.assumed_bits() & !assumed.reads[index];
                    }
                }
                ControlFlow::Continue(())
            });
            tried.push(events);
        }
        self
    }
}
