//! Finds a frame's first clock in a core's pins.

use std::cmp::Reverse;

use crtc_reference_model::Signal;

use crate::word::signals_in;

/// About how many words may be compared in full before we settle for the likeliest offset.
const EFFORT: usize = 4_000_000;

/// The reference model's pins over one cycle of frames, from a frame's first clock.
pub struct Pattern {
    pub words: Vec<u32>,
    /// The bits of each word that the core has, and that rest on no assumed rule.
    pub settled: Vec<u32>,
    /// The bits that the core has, assumed or not.
    pub pins: u32,
    /// Clocks in the first frame.
    pub frame: usize,
}

pub struct Alignment {
    /// Where in the core's own cycle the pattern starts.
    pub offset: usize,
    /// The pins leave no doubt of the place in the frame.
    pub certain: bool,
}

/// For each start in `text`, how far it agrees with the beginning of `text`: the Z-function.
fn prefix_matches(text: &[u32]) -> Vec<usize> {
    let (mut lengths, mut left, mut right) = (vec![0; text.len()], 0, 0);
    for start in 1..text.len() {
        let mut length = if start < right { lengths[start - left].min(right - start) } else { 0 };
        while text.get(start + length) == Some(&text[length]) {
            length += 1;
        }
        lengths[start] = length;
        if start + length > right {
            (left, right) = (start, start + length);
        }
    }
    lengths
}

/// The shortest cycle that `words` show at least twice.
pub fn period(words: &[u32]) -> Option<usize> {
    let lengths = prefix_matches(words);
    (1..=words.len() / 2).find(|&period| period + lengths[period] == words.len())
}

/// MA says most about the place in a frame, so it has most say when the pins disagree.
fn weight(signal: Signal) -> usize {
    match signal {
        Signal::Ma => 6,
        Signal::Ra | Signal::De => 4,
        Signal::Hsync | Signal::Vsync => 3,
        _ => 1,
    }
}

impl Pattern {
    /// The offset in `cycle`, one period of a core's pins, that fits this pattern best. A faulty
    /// core fits nowhere, and gets the offset at which it keeps to the pattern longest.
    pub fn align(&self, cycle: &[u32]) -> Alignment {
        let repeated = || cycle.iter().cycle();
        let mut scores = vec![(0, 0); cycle.len()];
        for signal in signals_in(self.pins) {
            let core = repeated().take(cycle.len() + self.words.len());
            let text: Vec<u32> =
                self.words.iter().chain(core).map(|word| word & signal.mask()).collect();
            let settled = self.settled.iter().take_while(|&bits| bits & signal.mask() != 0).count();
            for (score, &length) in
                scores.iter_mut().zip(&prefix_matches(&text)[self.words.len()..])
            {
                score.0 += weight(signal) * length.min(settled);
                score.1 += weight(signal) * length.min(self.words.len());
            }
        }
        let mut offsets: Vec<usize> = (0..cycle.len()).collect();
        offsets.sort_by_key(|&offset| Reverse(scores[offset]));
        offsets.truncate((EFFORT / self.words.len()).max(64));
        let fits = |offset: &usize| {
            let core = cycle[*offset..].iter().chain(repeated());
            self.words
                .iter()
                .zip(&self.settled)
                .zip(core)
                .all(|((want, bits), got)| (want ^ got) & bits == 0)
        };
        let mut fitting = offsets.iter().copied().filter(fits);
        match fitting.next() {
            Some(offset) => {
                let same_place = |other: usize| other.abs_diff(offset).is_multiple_of(self.frame);
                Alignment { offset, certain: cycle.len() >= self.frame && fitting.all(same_place) }
            }
            None => Alignment { offset: offsets[0], certain: true },
        }
    }
}
