//! The rules that stand behind a script's outputs.

use std::ops::ControlFlow;

use crtc_reference_model::{Rule, RuleSet, Signal};
use crtc_spec_vectors::{Expected, Script};

use super::{Baseline, Counters, Sample};
use crate::script::schedule;
use crate::trace::{Mismatch, Output};
use crate::word::signals_in;

/// What the reference model knows about the place of a mismatch.
#[derive(Clone, Debug)]
pub struct Blame {
    /// Every rule whose breach could explain it.
    pub rules: RuleSet,
    /// The one that explains it best.
    pub nearest: Option<Rule>,
    /// Frames since the script began.
    pub frame: u32,
    /// Scan lines since that frame began.
    pub line: u32,
    /// The counters.
    pub counters: Counters,
    /// What had been written to R0 to R19 by then.
    pub registers: [u8; 20],
}

/// The rules behind some expectations, by output.
#[derive(Clone, Debug, Default)]
pub struct Grounds {
    pins: [RuleSet; Signal::WITH_HALVES.len()],
    reads: RuleSet,
}

impl Grounds {
    /// Those behind any output.
    pub fn all(&self) -> RuleSet {
        self.pins.iter().fold(self.reads, |all, &rules| all | rules)
    }

    /// Those behind one output.
    pub fn on(&self, output: Output) -> RuleSet {
        match output {
            Output::Pin(signal) => self.pins[signal as usize],
            Output::Reads => self.reads,
        }
    }
}

/// The rule that gives `signal` its shape.
pub fn shape_rule(signal: Signal) -> Rule {
    match signal {
        Signal::Ma => Rule::ADDRESS_COUNT,
        Signal::Ra => Rule::ROW_HEIGHT,
        Signal::Hsync => Rule::HSYNC_POSITION,
        Signal::Vsync => Rule::VSYNC_POSITION,
        Signal::Cursor => Rule::CURSOR_POSITION,
        _ => Rule::DISPLAY_COLUMNS,
    }
}

impl Baseline {
    /// The rules that the checked bits of `expected` depend on.
    pub fn grounds(&self, script: &Script, expected: &Expected) -> Grounds {
        let mut grounds = Grounds::default();
        self.watch_script(script, |witness, sample| match sample {
            Sample::Word(clock, _) => {
                for signal in signals_in(expected.masks[clock]) {
                    grounds.pins[signal as usize] |= witness.behind(signal);
                }
            }
            Sample::Read(index, _) if expected.reads[index].mask != 0 => {
                grounds.reads |= witness.behind_read(expected.reads[index].mask);
            }
            Sample::Read(..) => {}
        });
        grounds
    }

    /// All of [`Baseline::grounds`] in one set.
    pub fn rules_behind(&self, script: &Script, expected: &Expected) -> RuleSet {
        self.grounds(script, expected).all()
    }

    /// The rules and the position at `mismatch`. If any of `named` is among them, the nearest is
    /// one of those.
    pub fn blame(&self, script: &Script, mismatch: Mismatch, named: RuleSet) -> Blame {
        let rules = RuleSet::default();
        let mut blame = Blame {
            rules,
            nearest: None,
            frame: 0,
            line: 0,
            counters: self.first_counters(),
            registers: [0; 20],
        };
        self.watch(&schedule(script, |_| 0), script.clocks(), |witness, sample| {
            blame.rules = match (sample, mismatch) {
                (Sample::Word(now, _), Mismatch::Pin { clock, signal }) if now == clock => {
                    witness.behind(signal)
                }
                (Sample::Read(now, _), Mismatch::Read { index, bits, .. }) if now == index => {
                    witness.behind_read(bits)
                }
                (Sample::Word(..), _) => {
                    let next = witness.chip().position();
                    blame.counters = Counters::of(witness.chip());
                    blame.frame += u32::from(next.starts_frame);
                    blame.line = if next.starts_frame {
                        0
                    } else {
                        blame.line + u32::from(next.starts_line)
                    };
                    return ControlFlow::Continue(());
                }
                (Sample::Read(..), _) => return ControlFlow::Continue(()),
            };
            blame.nearest = witness.nearest(blame.rules, named);
            // The frames before the script matter only to what shows the scan.
            if matches!(mismatch, Mismatch::Pin { .. }) || blame.rules.contains(Rule::LINE_LENGTH) {
                blame.rules |= self.lead_in;
            }
            blame.registers = std::array::from_fn(|number| witness.written(number as u8));
            ControlFlow::Break(())
        });
        blame
    }
}
