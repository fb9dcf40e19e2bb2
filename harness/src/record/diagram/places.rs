//! Where in its frame each clock of a script lies, in words.

use std::ops::Range;

use crtc_reference_model::Part;
use crtc_spec_vectors::{Script, Step};

use crate::device::{Device, Reference};
use crate::trace::Trace;

/// One scan line, or one stretch in reset.
#[derive(Clone, Copy)]
pub struct ScanLine {
    /// Its first clock.
    pub start: usize,
    frame: u32,
    /// Lines since the frame began.
    number: u32,
    row: u8,
    /// C9, or the count of adjust lines.
    line: u8,
    adjust: bool,
    reset: bool,
}

impl ScanLine {
    pub fn same_row(&self, other: &Self) -> bool {
        let row = |at: &Self| (at.frame, at.adjust, at.reset, (!at.adjust).then_some(at.row));
        row(self) == row(other)
    }

    fn words(&self, by_row: bool) -> String {
        match self {
            Self { reset: true, .. } => "in reset".into(),
            _ if !by_row => format!("scan line {}", self.number),
            Self { adjust: true, .. } => format!("adjust line {}", self.line),
            _ => format!("row {}, line {}", self.row, self.line),
        }
    }
}

/// The scan lines of a script on one part, to the one that follows its last clock.
struct Scan(Vec<ScanLine>);

impl Scan {
    fn of(part: Part, script: &Script) -> Self {
        let (mut chip, mut ignored) = (Reference::default(), Trace::default());
        chip.start(part);
        let (mut lines, mut clock, mut reset) = (Vec::<ScanLine>::new(), 0, false);
        let steps = script.setup(part).chain(script.steps.iter().copied());
        for step in steps.chain([Step::Clocks(1)]) {
            let Step::Clocks(clocks) = step else {
                reset = if let Step::Reset(held) = step { held } else { reset };
                ignored.step(&mut chip, step);
                continue;
            };
            for _ in 0..clocks {
                let (at, adjust, last) = (chip.0.position(), chip.0.adjust_line(), lines.last());
                let was_reset = last.is_some_and(|last| last.reset);
                if if reset { !was_reset } else { at.starts_line } {
                    let (frame, number) = match last {
                        None => (0, 0),
                        Some(last) if at.starts_frame && !reset => (last.frame + 1, 0),
                        Some(last) => (last.frame, last.number + 1),
                    };
                    let (row, line, adjust) = (at.row, adjust.unwrap_or(at.line), adjust.is_some());
                    lines.push(ScanLine { start: clock, frame, number, row, line, adjust, reset });
                }
                chip.tick();
                clock += 1;
            }
        }
        Self(lines)
    }

    fn index(&self, clock: usize) -> usize {
        self.0.partition_point(|line| line.start <= clock) - 1
    }

    fn column(&self, clock: usize) -> usize {
        clock - self.0[self.index(clock)].start
    }

    fn span(&self, clocks: &Range<usize>, by_row: bool) -> String {
        let (from, to) = (self.index(clocks.start), self.index(clocks.end - 1));
        let (first, last, column) = (&self.0[from], &self.0[to], self.column(clocks.start));
        let starts_row = column == 0 && (from == 0 || !self.0[from - 1].same_row(first));
        let next = self.0.get(to + 1).filter(|next| next.start == clocks.end);
        let ends_row = next.is_some_and(|next| !next.same_row(last));
        let ends_frame = next.is_some_and(|next| next.frame != last.frame);
        let frame =
            if first.frame > 0 { format!("frame {}, ", first.frame) } else { String::new() };
        let start = if column > 0 { format!(", from column {column}") } else { String::new() };
        let in_rows = by_row && first.frame == last.frame && !last.adjust && !last.reset;
        if from == to {
            format!("{frame}{}{start}", first.words(by_row))
        } else if first.number == 0 && column == 0 && ends_frame {
            match last.frame - first.frame {
                0 => format!("frame {}", first.frame),
                _ => format!("frames {} to {}", first.frame, last.frame),
            }
        } else if in_rows && starts_row && ends_row && first.row == last.row && to - from < 64 {
            format!("{frame}row {}", first.row)
        } else if in_rows && starts_row && ends_row && first.row < last.row {
            format!("{frame}rows {} to {}", first.row, last.row)
        } else if by_row && column == 0 && first.same_row(last) && first.line < last.line {
            let row = if first.adjust { "adjust".into() } else { format!("row {},", first.row) };
            format!("{frame}{row} lines {} to {}", first.line, last.line)
        } else {
            let other = last.frame != first.frame;
            let other = if other { format!("frame {}, ", last.frame) } else { String::new() };
            format!("{frame}{}{start} to {other}{}", first.words(by_row), last.words(by_row))
        }
    }
}

/// The scan of a script on each of a vector's parts. Steps are cut by the first part's lines.
pub struct Places(Vec<(Part, Scan)>);

impl Places {
    pub fn of(parts: impl Iterator<Item = Part>, script: &Script) -> Self {
        Self(parts.map(|part| (part, Scan::of(part, script))).collect())
    }

    fn first(&self) -> &Scan {
        &self.0[0].1
    }

    pub fn line(&self, clock: usize) -> &ScanLine {
        &self.first().0[self.first().index(clock)]
    }

    /// The clocks of the line that holds `clock`. The last line has no end.
    pub fn extent(&self, clock: usize) -> Range<usize> {
        let next = self.first().0.get(self.first().index(clock) + 1);
        self.line(clock).start..next.map_or(usize::MAX, |line| line.start)
    }

    pub fn column(&self, clock: usize) -> usize {
        self.first().column(clock)
    }

    /// Where these clocks lie, in words that hold for every part if there are any.
    pub fn span(&self, clocks: &Range<usize>) -> String {
        let agreed = |by_row: bool| {
            let words = self.first().span(clocks, by_row);
            self.0.iter().all(|(_, scan)| scan.span(clocks, by_row) == words).then_some(words)
        };
        let on_first = || format!("{} on the {}", self.first().span(clocks, true), self.0[0].0);
        agreed(true).or_else(|| agreed(false)).unwrap_or_else(on_first)
    }

    /// Where a step that comes just before `clock` lies.
    pub fn point(&self, clock: usize) -> String {
        let start = self.line(clock).start;
        let line = self.span(&(start..start + 1));
        if self.line(clock).reset {
            return line;
        }
        format!("{line}, before column {}", clock - start)
    }
}
