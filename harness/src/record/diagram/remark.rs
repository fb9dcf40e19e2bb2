//! Finds the check that a vector turns on, and says why it is as it is.
//!
//! That is the first check which a small change would upset: a write left out or moved, another
//! part, or a register a little higher or lower.

use std::cmp::Reverse;

use crtc_reference_model::{Grade, Part, Rule, Witness};
use crtc_spec_vectors::{Expected, Script, Step, Vector};

use crate::evidence::{Baseline, Sample};
use crate::trace::{Mismatch, Trace};
use crate::word::signals_in;

/// A comment on one check.
pub struct Remark {
    pub at: Mismatch,
    pub why: String,
}

/// What a contrast changes, the most telling first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Change {
    NoWrite,
    Part,
    SoonerWrite,
    Register,
}

/// The same test, but for one thing.
struct Contrast {
    kind: Change,
    words: String,
    parts: Vec<Part>,
    script: Script,
}

fn stated(rule: Rule) -> String {
    format!("{rule}: {}", rule.statement())
}

/// Each check in turn, with the witness as it stands there.
fn each_check(
    part: Part,
    script: &Script,
    expected: &Expected,
    mut see: impl FnMut(&Witness, Mismatch),
) {
    let reads: Vec<_> = script.reads().collect();
    Baseline::fresh(part, script).watch_script(script, |witness, sample| match sample {
        Sample::Word(clock, _) => signals_in(expected.masks[clock])
            .for_each(|signal| see(witness, Mismatch::Pin { clock, signal })),
        Sample::Read(index, _) if expected.reads[index].mask != 0 => {
            let ((clock, read), bits) = (reads[index], expected.reads[index].mask);
            see(witness, Mismatch::Read { clock: clock as usize, index, read, bits });
        }
        Sample::Read(..) => {}
    });
}

/// What `trace` shows at a check, in words.
fn shown(trace: &Trace, at: Mismatch) -> String {
    match at {
        Mismatch::Pin { clock, signal } => {
            let (name, value) = (signal.name().to_uppercase(), signal.of(trace.words[clock]));
            match value {
                10.. if name == "MA" => format!("MA would be {value} (0x{value:X})"),
                _ if signal.is_bus() => format!("{name} would be {value}"),
                _ => format!("{name} would be {}", if value == 1 { "high" } else { "low" }),
            }
        }
        Mismatch::Read { index, bits, .. } => {
            format!("this would read 0x{:02X}", trace.reads[index].unwrap_or(0) & bits)
        }
    }
}

fn differs(trace: &Trace, expected: &Expected, at: Mismatch) -> bool {
    match at {
        Mismatch::Pin { clock, signal } => {
            signal.of(trace.words[clock] ^ expected.words[clock]) != 0
        }
        // A part that lacks the whole register says nothing about one of its bits.
        Mismatch::Read { index, .. } => trace.reads[index]
            .is_some_and(|value| expected.reads[index].wrong_bits(Some(value)) != 0),
    }
}

/// `script` with these steps, at these clocks, in place of its own.
fn with_events(script: &Script, events: &[(u64, Step)]) -> Script {
    let mut now = 0;
    let timed = events.iter().copied().chain([(script.clocks(), Step::Clocks(0))]);
    let steps = timed.flat_map(|(clock, step)| {
        [Step::Clocks((clock - std::mem::replace(&mut now, clock)) as u32), step]
    });
    Script::new(script.registers, steps)
}

fn contrasts(vector: &Vector, rule: Rule) -> Vec<Contrast> {
    let (script, mut all) = (vector.script(), Vec::new());
    let parts: Vec<Part> = vector.parts.iter().map(|&(part, _)| part).collect();
    let mut add = |kind, words: String, script| {
        all.push(Contrast { kind, words, parts: parts.clone(), script })
    };
    let events: Vec<(u64, Step)> = script.events().collect();
    let writes = events.iter().enumerate().filter_map(|(index, &(clock, step))| match step {
        Step::Write(register, _) => Some((index, clock, register)),
        _ => None,
    });
    let writes: Vec<_> = writes.collect();
    for &(index, clock, register) in writes.iter().rev() {
        let alone = writes.iter().filter(|write| write.2 == register).count() == 1;
        let write = format!("the {}write to R{register}", if alone { "" } else { "latest " });
        if writes.iter().any(|later| later.0 > index && later.2 == register) {
            continue;
        }
        let mut changed = events.clone();
        let (_, step) = changed.remove(index);
        add(Change::NoWrite, format!("Without {write}"), with_events(&script, &changed));
        let earliest = index.checked_sub(1).map_or(0, |before| events[before].0);
        let sooner = (1..=32).chain((1..=32).map(|n| n * (u64::from(script.registers[0]) + 1)));
        for by in sooner.filter(|&by| by <= clock - earliest) {
            let mut moved = changed.clone();
            moved.insert(index, (clock - by, step));
            let by = if by == 1 { "a clock".into() } else { format!("{by} clocks") };
            add(
                Change::SoonerWrite,
                format!("With {write} made {by} sooner"),
                with_events(&script, &moved),
            );
        }
    }
    let is_board = |part: Part| part.base_port().is_some();
    for &other in Part::ALL {
        if rule.grade(other).is_none() && !is_board(other) && !is_board(parts[0]) {
            let words = format!("On the {other}");
            all.push(Contrast {
                kind: Change::Part,
                words,
                parts: vec![other],
                script: script.clone(),
            });
        }
    }
    if !writes.is_empty() && !rule.is_basic() {
        return all;
    }
    let mut words = rule.statement().split(|c: char| !c.is_alphanumeric()).collect::<Vec<_>>();
    words.extend(vector.about.split(|c: char| !c.is_alphanumeric()));
    let named = words.iter().filter_map(|word| word.strip_prefix('R')?.parse::<usize>().ok());
    let interlace = (rule.topic() == "interlace").then_some(8);
    for register in named.chain(interlace).filter(|&register| register < 16) {
        let value = script.registers[register];
        let (unit, field) = match register {
            3 if rule.topic() == "vsync" => (16, 0xF0),
            3 => (1, 0x0F),
            4 | 6 | 7 => (1, 0x7F),
            5 | 9..=11 => (1, 0x1F),
            _ => (1, 0xFF),
        };
        let near = [1, -1, 2, -2].map(|by| value.checked_add_signed(by * unit));
        let near = near.into_iter().flatten().filter(|other| (other ^ value) & !field == 0);
        for other in if register == 8 { vec![0] } else { near.collect() } {
            let mut script = script.clone();
            script.registers[register] = other;
            let hex = matches!(register, 3 | 10 | 12..);
            let other = if hex { format!("0x{other:02X}") } else { other.to_string() };
            let words = format!("Starting from R{register} = {other}");
            all.push(Contrast { kind: Change::Register, words, parts: parts.clone(), script });
        }
    }
    all
}

impl Contrast {
    /// The first check that comes out otherwise, if it is one of `checks` and alike on every part.
    /// Unless `guessing`, it must not rest on an assumed rule.
    fn upsets(&self, checks: &[Mismatch], expected: &Expected, guessing: bool) -> Option<Remark> {
        let trace = |&part: &Part| Baseline::fresh(part, &self.script).trace(&self.script);
        let first = trace(&self.parts[0]);
        let wrong = first.first_mismatch(&self.script, expected)?;
        let mut there = checks.iter().copied().filter(|at| at.clock() == wrong.clock());
        let at = there.find(|&at| differs(&first, expected, at))?;
        let mut assumed = false;
        each_check(self.parts[0], &self.script, expected, |witness, check| {
            assumed |= check == at
                && match at {
                    Mismatch::Pin { signal, .. } => witness.assumed_pins() & signal.mask() != 0,
                    Mismatch::Read { bits, .. } => witness.assumed_bits() & bits != 0,
                };
        });
        let result = shown(&first, at);
        let alike = self.parts[1..].iter().all(|part| shown(&trace(part), at) == result);
        (alike && (guessing || !assumed))
            .then(|| Remark { at, why: format!("{}, {result}.", self.words) })
    }
}

impl Remark {
    /// The main rule, at the last thing that is checked.
    pub fn on_last_check(vector: &Vector) -> Option<Self> {
        let mut last = None;
        each_check(vector.parts[0].0, &vector.script(), &vector.expected(), |_, at| {
            last = Some(at)
        });
        Some(Self { at: last?, why: stated(*vector.rules.first()?) })
    }

    /// The main rule, at the check that shows it best.
    pub fn on_telling_check(vector: &Vector) -> Option<Self> {
        let (script, expected, &rule) = (vector.script(), vector.expected(), vector.rules.first()?);
        let holds = |&&(part, _): &&(Part, Grade)| rule.grade(part).is_some();
        let &(part, grade) = vector.parts.iter().filter(holds).min_by_key(|entry| entry.1)?;
        let mut checks = Vec::new();
        each_check(part, &script, &expected, |witness, at| {
            let behind = match at {
                Mismatch::Pin { signal, .. } => witness.behind(signal),
                Mismatch::Read { bits, .. } => witness.behind_read(bits),
            };
            checks.extend(behind.contains(rule).then_some(at));
        });
        let mut contrasts = contrasts(vector, rule);
        for contrast in &mut contrasts {
            contrast.parts.sort_by_key(|&other| other != part);
        }
        let upset = |c: &Contrast| c.upsets(&checks, &expected, grade == Grade::Assumed);
        contrasts.sort_by_key(|contrast| contrast.kind);
        let best = contrasts.chunk_by(|a, b| a.kind == b.kind).find_map(|alike| {
            let mut upsets = alike.iter().filter_map(upset);
            match alike[0].kind {
                // The part that keeps to the vector longest differs in little but this rule.
                Change::Part => upsets.min_by_key(|remark| Reverse(remark.at.clock())),
                _ => upsets.next(),
            }
        });
        if let Some(Self { at, why }) = best {
            return Some(Self { at, why: format!("{} {why}", stated(rule)) });
        }
        let is_edge = |at: &&Mismatch| match **at {
            Mismatch::Pin { clock: clock @ 1.., signal } if !signal.is_bus() => {
                let (words, masks) = (&expected.words, &expected.masks);
                signal.of((words[clock] ^ words[clock - 1]) & masks[clock - 1]) != 0
            }
            _ => false,
        };
        let at = *checks.iter().find(is_edge).or(checks.first())?;
        Some(Self { at, why: stated(rule) })
    }
}
