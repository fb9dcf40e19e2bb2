//! A score: the cues of thousands of lines, in a few hundred bytes.
//!
//! A line is expected to lead on by the same step as the last in its place did. Only the surprises
//! are kept. So a score is exact whatever the cues are, and at worst it is short.

use super::cue::{self, PLACES};

/// As many as there is room for beside the orbit's points.
const SURPRISES: usize = 156;

#[derive(Clone)]
pub(super) struct Score {
    /// The step last taken from each place.
    usual: [u32; PLACES],
    /// The place that it led to. A player then need not wait for one cue to look up the next step.
    leads: [u8; PLACES],
    /// Each surprise's step, and how many lines go as expected before it.
    steps: [u32; SURPRISES],
    gaps: [u16; SURPRISES],
    count: usize,
    loops: bool,
    lines: u32,
    cursor: Cursor,
}

/// A place in the score, as it is written or played.
#[derive(Clone, Copy, Default)]
struct Cursor {
    cue: u32,
    surprise: usize,
    gap: u32,
}

/// A score that is being written.
pub(super) struct Draft {
    score: Score,
    first: u32,
    /// Bit n is set if place n has had a surprise. Until then a player may expect anything there.
    known: u64,
}

impl Draft {
    pub fn new() -> Self {
        let score = Score {
            usual: [0; PLACES],
            leads: [0; PLACES],
            steps: [0; SURPRISES],
            gaps: [0; SURPRISES],
            count: 0,
            loops: false,
            lines: 0,
            cursor: Cursor::default(),
        };
        Self { score, first: 0, known: 0 }
    }

    pub fn lines(&self) -> u32 {
        self.score.lines
    }

    /// One surprise is kept back for the end.
    pub fn is_full(&self) -> bool {
        self.score.count == SURPRISES - 1
    }

    /// Adds a line, unless the score is full.
    #[inline(always)]
    pub fn push(&mut self, next: u32) {
        if self.is_full() {
            return;
        }
        let Score { usual, cursor, lines, .. } = &mut self.score;
        let (place, step) = (cue::place(cursor.cue), cue::step_between(cursor.cue, next));
        let expected = self.known >> place & 1 != 0 && usual[place] == step;
        (cursor.cue, *lines) = (next, *lines + 1);
        if *lines == 1 {
            self.first = next;
        } else if expected && cursor.gap < u16::MAX.into() {
            cursor.gap += 1;
        } else {
            (usual[place], self.known) = (step, self.known | 1 << place);
            self.surprise(step);
        }
    }

    fn surprise(&mut self, step: u32) {
        let Score { steps, gaps, count, cursor, .. } = &mut self.score;
        (steps[*count], gaps[*count]) = (step, core::mem::take(&mut cursor.gap) as u16);
        *count += 1;
    }

    /// `again` is the cue of the line after the last, if the lines then go on as from the first.
    pub fn finish(mut self, again: Option<u32>) -> Score {
        self.surprise(again.map_or(0, |next| cue::step_between(self.score.cursor.cue, next)));
        let cursor = Cursor { cue: self.first, surprise: 0, gap: self.score.gaps[0].into() };
        Score { cursor, loops: again.is_some(), ..self.score }
    }
}

impl Score {
    pub fn lines(&self) -> u32 {
        self.lines
    }

    pub fn is_over(&self) -> bool {
        self.cursor.surprise == self.count
    }

    /// Gives the cues of up to `most` lines, and returns how many.
    #[inline(always)]
    pub fn play(&mut self, most: usize, mut give: impl FnMut(usize, u32)) -> usize {
        let (Cursor { mut cue, mut surprise, mut gap }, mut line) = (self.cursor, 0);
        let mut place = cue::place(cue);
        while line < most && surprise != self.count {
            give(line, cue);
            line += 1;
            let (usual, lead) = (&mut self.usual[place % PLACES], &mut self.leads[place % PLACES]);
            if gap != 0 {
                (cue, place, gap) = (cue::after(cue, *usual), usize::from(*lead), gap - 1);
                continue;
            }
            let step = self.steps[surprise];
            (*usual, cue, surprise) = (step, cue::after(cue, step), surprise + 1);
            place = cue::place(cue);
            *lead = place as u8;
            if surprise == self.count && self.loops {
                surprise = 0;
            }
            gap = self.gaps.get(surprise).map_or(0, |&gap| gap.into());
        }
        self.cursor = Cursor { cue, surprise, gap };
        line
    }
}
