//! A vector: a script, what should come of it, and who says so.

use crtc_reference_model::{Grade, Part, Rule, Signal};

use crate::wave::Wave;
use crate::{Read, Script, Step};

/// Where a vector's expected values came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// Worked out from the sources.
    Derived,
    /// Supplied by the reference model.
    Recorded,
}

impl Origin {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Derived => "derived",
            Self::Recorded => "recorded",
        }
    }
}

/// What one read should return.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The value, or `None` if nothing should drive it.
    pub value: Option<u16>,
    /// The bits that are checked. With 0, the read is made only for its side effects.
    pub mask: u16,
}

impl Reading {
    /// Expects these bits of `value`.
    pub fn new(value: Option<u16>, mask: u16) -> Self {
        Self { value, mask }
    }

    /// The checked bits in which `actual` differs.
    pub fn wrong_bits(self, actual: Option<u16>) -> u16 {
        match (self.value, actual) {
            (Some(expected), Some(actual)) => (expected ^ actual) & self.mask,
            (None, None) => 0,
            _ => self.mask,
        }
    }
}

/// Everything that a script should produce.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expected {
    /// A word for each clock.
    pub words: Vec<u32>,
    /// The bits of each word that are checked.
    pub masks: Vec<u32>,
    /// One for each read.
    pub reads: Vec<Reading>,
}

/// How to bring a core that starts anywhere to a frame's first clock: one entry of `start`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Start {
    /// The parts that it is for. None means all of the vector's.
    pub parts: Vec<Part>,
    /// Clocks to run first.
    pub settle: u32,
    /// The signal to watch then.
    pub signal: Signal,
    /// The value to wait for.
    pub value: u32,
    /// Clocks in a row for which the signal must first have had other values.
    pub gap: u32,
    /// Clocks to run after the one that has the value.
    pub skip: u32,
}

/// One entry of a vector's `steps`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Line {
    /// Any step but a read. Its clocks are not checked.
    Do(Step),
    Read(Read, Reading),
    Expect {
        waves: Vec<Wave>,
        clocks: u32,
        times: u32,
    },
}

/// One test.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Vector {
    /// The name by which reports and known-failure lists know it.
    pub id: String,
    /// The file that it came from, unless it is built in.
    pub file: Option<String>,
    /// What it shows.
    pub about: String,
    /// The parts that it holds for, each with the vector's grade on that part.
    pub parts: Vec<(Part, Grade)>,
    /// The rules that it is about, the main one first.
    pub rules: Vec<Rule>,
    /// Where its expected values came from.
    pub origin: Origin,
    /// The key `start`, if there is one.
    #[doc(hidden)]
    pub starts: Option<Vec<Start>>,
    /// The key `exact`: some expectation depends on the very clock of a step.
    #[doc(hidden)]
    pub exact: bool,
    pub(crate) registers: [u8; 20],
    pub(crate) lines: Vec<Line>,
}

impl Vector {
    /// The vector's grade on `part`, or `None` if it does not list that part.
    pub fn grade(&self, part: Part) -> Option<Grade> {
        self.parts.iter().find(|(listed, _)| *listed == part).map(|&(_, grade)| grade)
    }

    /// The oldest version of the format that can hold the vector.
    pub fn format(&self) -> u32 {
        let newer = |wave: &Wave| !Signal::ALL.contains(&wave.signal);
        let needs_2 =
            |line: &Line| matches!(line, Line::Expect { waves, .. } if waves.iter().any(newer));
        1 + u32::from(self.lines.iter().any(needs_2))
    }

    /// What the vector does to the chip.
    pub fn script(&self) -> Script {
        let steps = self.lines.iter().map(|line| match *line {
            Line::Do(step) => step,
            Line::Read(read, _) => Step::Read(read),
            Line::Expect { clocks, times, .. } => Step::Clocks(clocks * times),
        });
        Script::new(self.registers, steps)
    }

    /// What should come of [`Vector::script`].
    pub fn expected(&self) -> Expected {
        let mut expected = Expected::default();
        let Expected { words, masks, reads } = &mut expected;
        for line in &self.lines {
            let start = words.len();
            let (waves, clocks, times) = match line {
                Line::Expect { waves, clocks, times } => (&waves[..], *clocks as usize, *times),
                Line::Do(Step::Clocks(clocks)) => (&[][..], *clocks as usize, 1),
                Line::Do(_) => continue,
                Line::Read(_, reading) => {
                    reads.push(*reading);
                    continue;
                }
            };
            words.resize(start + clocks, 0);
            masks.resize(start + clocks, 0);
            for wave in waves {
                for (clock, cell) in (start..).zip(wave.cells()) {
                    words[clock] |= cell.map_or(0, |value| wave.signal.word(value));
                    masks[clock] |= cell.map_or(0, |_| wave.signal.mask());
                }
            }
            for _ in 1..times {
                words.extend_from_within(start..start + clocks);
                masks.extend_from_within(start..start + clocks);
            }
        }
        expected
    }

    /// A recorded vector for one part, with no id, sentence or rules as yet. A signal is checked
    /// on the clocks where `expected` has all its bits in the mask.
    pub fn recorded(part: Part, grade: Grade, script: &Script, expected: &Expected) -> Self {
        let mut lines = Vec::new();
        let mut readings = expected.reads.iter().copied();
        let mut cells = expected.words.iter().copied().zip(expected.masks.iter().copied());
        for &step in &script.steps {
            match step {
                Step::Read(read) => {
                    let Reading { value, mask } = readings.next().unwrap_or(Reading::new(None, 0));
                    let value = if mask == 0 { Some(0) } else { value.map(|value| value & mask) };
                    lines.push(Line::Read(read, Reading::new(value, mask)));
                }
                Step::Clocks(clocks) => {
                    let mut run: Vec<_> = cells.by_ref().take(clocks as usize).collect();
                    run.resize(clocks as usize, (0, 0));
                    record_run(&run, &mut lines);
                }
                _ => lines.push(Line::Do(step)),
            }
        }
        let mut registers = script.registers;
        if !part.has_update_address() {
            registers[18..].fill(0);
        }
        Self {
            id: String::new(),
            file: None,
            about: String::new(),
            parts: vec![(part, grade)],
            rules: Vec::new(),
            origin: Origin::Recorded,
            starts: None,
            exact: false,
            registers,
            lines,
        }
    }
}

fn record_run(run: &[(u32, u32)], lines: &mut Vec<Line>) {
    let unchecked = run.iter().take_while(|(_, mask)| *mask == 0).count();
    if unchecked > 0 {
        lines.push(Line::Do(Step::Clocks(unchecked as u32)));
    }
    let run = &run[unchecked..];
    if run.is_empty() {
        return;
    }
    let wave = |&signal: &Signal| {
        let cell = |&(word, mask): &(u32, u32)| {
            (mask & signal.mask() == signal.mask()).then(|| signal.of(word))
        };
        Wave::of_cells(signal, &run.iter().map(cell).collect::<Vec<_>>())
    };
    let waves: Vec<Wave> =
        Signal::WITH_HALVES.iter().map(wave).filter(Wave::checks_something).collect();
    let clocks = run.len() as u32;
    lines.push(if waves.is_empty() {
        Line::Do(Step::Clocks(clocks))
    } else {
        Line::Expect { waves, clocks, times: 1 }
    });
}
