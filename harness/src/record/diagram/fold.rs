//! Cuts a run of clocks into scan lines, and joins those that repeat.

use std::ops::Range;

use crtc_spec_vectors::Expected;

use super::places::Places;

/// The most unlike lines that one step may hold.
const MOST_RUNS: usize = 8;
/// The most lines in a stretch that repeats: two fields of the tallest standard frame.
const LONGEST_PERIOD: usize = 640;

/// How far a long vector is shortened. Each kind includes those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Folding {
    /// Equal lines share a step, with `times`, and so do many equal rows or frames.
    Lines,
    /// So do a few.
    Periods,
    /// The unlike lines of a row share a step.
    Rows,
    /// So do those of neighbouring rows.
    Neighbours,
}

impl Folding {
    pub const ALL: [Self; 4] = [Self::Lines, Self::Periods, Self::Rows, Self::Neighbours];
}

/// The clocks of a line, or of a part of one, and how many equal lines start with it.
pub type Run = (Range<usize>, usize);

/// One `expect` or `skip`.
pub struct Block {
    pub runs: Vec<Run>,
    pub times: usize,
}

impl Block {
    pub fn clocks(&self) -> Range<usize> {
        let once: usize = self.runs.iter().map(|(line, count)| line.len() * count).sum();
        let start = self.runs[0].0.start;
        start..start + once * self.times
    }
}

pub struct Folder<'a> {
    pub expected: &'a Expected,
    pub places: &'a Places,
    /// The line with this clock gets a step to itself.
    pub marked: Option<usize>,
}

impl Folder<'_> {
    /// The pins that are checked on any of these clocks.
    pub fn checked(&self, clocks: Range<usize>) -> u32 {
        self.expected.masks[clocks].iter().fold(0, |all, mask| all | mask)
    }

    fn is_marked(&self, clocks: &Range<usize>) -> bool {
        self.marked.is_some_and(|clock| clocks.contains(&clock))
    }

    fn same(&self, a: &Range<usize>, b: &Range<usize>) -> bool {
        let Expected { words, masks, .. } = self.expected;
        !self.is_marked(a)
            && !self.is_marked(b)
            && masks[a.clone()] == masks[b.clone()]
            && words[a.clone()] == words[b.clone()]
    }

    fn runs(&self, lines: &[Range<usize>]) -> Vec<Run> {
        lines.chunk_by(|a, b| self.same(a, b)).map(|run| (run[0].clone(), run.len())).collect()
    }

    /// The stretch at the start of `lines` whose repeats save most steps, if they save over `few`.
    fn period(&self, lines: &[Range<usize>], few: usize) -> Option<Block> {
        let start = lines[0].start;
        if start > 0 && self.places.line(start - 1).same_row(self.places.line(start)) {
            return None;
        }
        let mut best: Option<(usize, Block)> = None;
        for period in 2..=LONGEST_PERIOD.min(lines.len() / 2) {
            let pairs = lines.iter().zip(&lines[period..]);
            let times = 1 + pairs.take_while(|(a, b)| self.same(a, b)).count() / period;
            if times == 1 {
                continue;
            }
            let runs = self.runs(&lines[..period]);
            let saved = runs.len() * times;
            if (2..=MOST_RUNS).contains(&runs.len())
                && saved > best.as_ref().map_or(few, |(saved, _)| *saved)
            {
                best = Some((saved, Block { runs, times }));
            }
        }
        best.map(|(_, block)| block)
    }

    /// The steps for `clocks`, among which no other step falls.
    pub fn blocks(&self, clocks: Range<usize>, folding: Folding) -> Vec<Block> {
        let mut lines = Vec::new();
        let mut start = clocks.start;
        while start < clocks.end {
            let end = self.places.extent(start).end.min(clocks.end);
            lines.push(start..end);
            start = end;
        }
        let (mut blocks, mut rest) = (Vec::<Block>::new(), &lines[..]);
        while let Some(first) = rest.first() {
            let period = self.period(rest, if folding == Folding::Lines { 11 } else { 3 });
            let block = period.unwrap_or_else(|| {
                let times = 1 + rest[1..].iter().take_while(|line| self.same(first, line)).count();
                Block { runs: vec![(first.clone(), 1)], times }
            });
            rest = &rest[rest.partition_point(|line| line.start < block.clocks().end)..];
            match blocks.last_mut() {
                Some(last) if self.joins(last, &block, folding) => {
                    last.runs[0].1 *= std::mem::replace(&mut last.times, 1);
                    last.runs.push((block.runs[0].0.clone(), block.times));
                }
                _ => blocks.push(block),
            }
        }
        blocks
    }

    fn joins(&self, last: &Block, next: &Block, folding: Folding) -> bool {
        let (before, after) = (last.clocks(), next.clocks());
        if next.runs.len() > 1 || (last.runs.len() > 1 && last.times > 1) {
            return false;
        }
        let checked = [&before, &after].map(|clocks| self.checked(clocks.clone()));
        let same_row = self.places.line(before.start).same_row(self.places.line(after.end - 1));
        let single = last.times == 1 && next.times == 1;
        checked == [0; 2]
            || checked[0] == checked[1]
                && !self.is_marked(&(before.start..after.end))
                && last.runs.len() < MOST_RUNS
                && (folding >= Folding::Rows && same_row
                    || folding == Folding::Neighbours && single)
    }
}
