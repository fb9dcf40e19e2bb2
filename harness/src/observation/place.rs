//! Brings a core to a frame's first clock, whatever state it starts in, and runs a script there.

use crtc_reference_model::{Part, Signal};
use crtc_spec_vectors::{Script, Step};

use super::align::{Pattern, Placing, period};
use super::{Crash, CrashKind, Wiring};
use crate::device::{Device, Signals};
use crate::evidence::{Baseline, Sample};
use crate::script::needs::can_take;
use crate::script::schedule;
use crate::trace::Trace;

/// More than any pin's offset, and more than the two delays together.
pub const MARGIN: usize = 20;

/// What a core showed.
pub struct Observation {
    /// Its pins and reads, from the origin.
    pub trace: Trace,
    /// How sure that origin is.
    pub placing: Placing,
    /// They showed the phase of its blink, or it has none.
    pub blink_known: bool,
}

/// Clocks for counters that start past their registers to wrap, and for the frames after to settle.
pub fn settling_time(script: &Script, frame: usize) -> usize {
    let r = |number: usize| usize::from(script.registers[number]);
    let lines = 128 * ((r(9) & 31) + 1) + 96;
    256 + lines * (r(0) + 1) + 2 * frame
}

/// A core, for the length of one script.
pub(super) struct Run<'a> {
    pub device: &'a mut dyn Device,
    pub part: Part,
    pub signals: Signals,
    pub wiring: &'a Wiring,
}

/// A frame's first clock that a core has yet to reach.
pub(super) struct Origin {
    /// All that the core has shown.
    pub seen: Trace,
    /// The clock, which is at least [`MARGIN`] after those.
    pub start: usize,
    pub placing: Placing,
    pub blink_known: bool,
}

impl Run<'_> {
    /// Starts the core with the registers of `script`, and watches these `pins` of it.
    pub fn find_origin(
        &mut self,
        baseline: &Baseline,
        script: &Script,
        pins: u32,
    ) -> Result<Origin, Crash> {
        let mut pattern =
            Pattern { words: Vec::new(), settled: Vec::new(), pins, frame: baseline.frame };
        baseline.watch_script(
            &Script::new(script.registers, [Step::Clocks(baseline.cycle as u32)]),
            |witness, sample| {
                if let Sample::Word(_, word) = sample {
                    pattern.words.push(word);
                    pattern.settled.push(pins & !baseline.assumed_pins(witness));
                }
            },
        );

        if self.device.start(self.part).is_none() {
            let message = format!("the core first accepted {}, and now refuses it", self.part);
            return Err(Crash { kind: CrashKind::Unusable, message });
        }
        let mut seen = Trace::default();
        script.setup(self.part).for_each(|step| seen.step(self.device, step));
        self.end_any_hsync(script, &mut seen);
        let settled = seen.words.len() + settling_time(script, baseline.frame);
        let mut length = 2 * baseline.cycle + 64;
        let cycle = loop {
            self.run_until(&mut seen, settled + length + MARGIN);
            let mut words = self.in_step(&seen.words, settled, length, pins);
            let gives_up = length > 2 * settled.max(4 * baseline.cycle);
            // One pin may repeat more slowly than we wait for. Whole cycles keep the rest in place.
            let whole_cycles = gives_up.then_some(length - length % baseline.cycle);
            if let Some(period) = period(&words).or(whole_cycles) {
                words.truncate(period);
                break words;
            }
            length *= 3;
        };
        let alignment = pattern.align(&cycle);
        let first_origin = settled + alignment.offset;
        let start =
            first_origin + (seen.words.len() + MARGIN - first_origin).next_multiple_of(cycle.len());

        let cursor = Signal::Cursor.mask();
        let shows_cursor = pattern
            .words
            .iter()
            .zip(&pattern.settled)
            .any(|(word, bits)| word & bits & cursor != 0);
        let blink_known = shows_cursor || script.registers[10] & 0x40 == 0;
        Ok(Origin { seen, start, placing: alignment.placing, blink_known })
    }

    pub fn observe(
        &mut self,
        baseline: &Baseline,
        script: &Script,
        pins: u32,
    ) -> Result<Observation, Crash> {
        let Origin { mut seen, start, placing, blink_known } =
            self.find_origin(baseline, script, pins)?;
        let (write_delay, pin_delay) = (self.wiring.write_delay, self.wiring.pin_delay);
        let early = |step| match step {
            Step::Write(..) | Step::Select(_) | Step::Data(_) | Step::Out(..) => {
                -pin_delay - write_delay
            }
            _ => -pin_delay,
        };
        for (clock, step) in schedule(script, early) {
            self.run_until(&mut seen, start.saturating_add_signed(clock as isize));
            if can_take(self.part, self.signals, step) {
                seen.step(self.device, step);
            } else if let Step::Read(read) = step {
                if let crtc_spec_vectors::Read::Register(register) = read {
                    self.device.write_address(register);
                }
                seen.reads.push(None);
            }
        }
        let clocks = script.clocks() as usize;
        self.run_until(&mut seen, start + clocks + MARGIN);

        Ok(Observation {
            trace: Trace {
                words: self.in_step(&seen.words, start, clocks, self.signals.word_mask()),
                reads: seen.reads,
            },
            placing,
            blink_known,
        })
    }

    /// In a line that divides 16 clocks, a pulse that happens to end at R2 is prolonged for ever.
    /// So R2 is put out of reach until the column has wrapped and any pulse is over.
    fn end_any_hsync(&mut self, script: &Script, seen: &mut Trace) {
        let [r0, _, r2, ..] = script.registers;
        if 16_u16.is_multiple_of(u16::from(r0) + 1) {
            for step in [Step::Write(2, u8::MAX), Step::Clocks(256 + 32), Step::Write(2, r2)] {
                seen.step(self.device, step);
            }
            // Leaves the address register as the set-up did.
            script
                .setup(self.part)
                .last()
                .into_iter()
                .for_each(|step| seen.step(self.device, step));
        }
    }

    fn run_until(&mut self, seen: &mut Trace, clock: usize) {
        if clock > seen.words.len() {
            seen.step(self.device, Step::Clocks((clock - seen.words.len()) as u32));
        }
    }

    /// These `pins` of `length` words from `start`, with each pin's offset and inversion taken out.
    fn in_step(&self, words: &[u32], start: usize, length: usize, pins: u32) -> Vec<u32> {
        let mut result = words[start..start + length].to_vec();
        for &(signal, offset) in &self.wiring.pin_offsets {
            let shifted = &words[start.saturating_add_signed(offset as isize)..];
            for (word, shifted) in result.iter_mut().zip(shifted) {
                *word = (*word & !signal.mask()) | (shifted & signal.mask());
            }
        }
        result.iter_mut().for_each(|word| *word = (*word ^ self.wiring.inverted) & pins);
        result
    }
}
