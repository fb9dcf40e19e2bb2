//! Whether a difference comes of the very clock on which a correct core takes a write.

use crtc_reference_model::{RuleSet, Signal};
use crtc_spec_vectors::Step;

use super::scan::{Scan, Timed};
use super::window::{BEHIND, Window};
use crate::evidence::LineEnd;
use crate::word::{signals_in, whole_signals};

/// Clocks after a difference over which the explanations are compared.
pub const STRETCH: u64 = 512;
/// How far back the writes are moved, the nearest first.
const LOOKBACKS: [u64; 6] = [8, 64, 512, 4096, 32_768, BEHIND];
/// As for a vector: pins up to two clocks late, and a write a clock either way.
const SHIFTS: [i64; 5] = [0, 1, -1, 2, 3];
/// A core that takes one register early and another late fits no way of moving them for a moment.
const SLACK: u64 = 4;
/// No line is longer.
const LONGEST_LINE: u64 = 512;

/// What the timing of the writes can explain.
pub enum Excuse {
    /// The pins are the model's, if it takes these writes in place of its own from this scan on.
    Retimed(Box<Scan>, Vec<Timed>),
    /// These bits of each clock from the difference on depend on it.
    Doubtful(Vec<u32>),
    /// A write may have landed where nothing is known.
    OnAGuess,
}

#[derive(Clone, Copy)]
struct Move {
    /// The only register whose writes move, if not all do.
    register: Option<u8>,
    by: i64,
    end: Option<LineEnd>,
}

/// One difference, and what a correct core is allowed.
pub struct Question<'a> {
    pub window: &'a Window,
    pub clock: u64,
    /// The model after that clock.
    pub scan: &'a Scan,
    /// The earliest clock from which the model has run unbroken.
    pub since: u64,
    pub guesses: RuleSet,
    pub per_line: bool,
}

impl Question<'_> {
    fn moves(&self, writes: &[Timed]) -> Vec<Move> {
        let written =
            writes.iter().fold(0_u32, |all, timed| all | 1 << (timed.write.register % 32));
        let single =
            (0..32).filter(|number| written >> number & 1 == 1 && written.count_ones() > 1);
        let ends = LineEnd::ALL.map(Some).into_iter().filter(|_| self.per_line);
        let ends: Vec<_> = [None].into_iter().chain(ends).collect();
        let mut moves = Vec::new();
        for register in [None].into_iter().chain(single.map(Some)) {
            for &end in &ends {
                moves.extend(SHIFTS.map(|by| Move { register, by, end }));
            }
        }
        moves
    }

    /// `writes`, which start at `base`, with those from `from` on moved.
    fn moved(base: &Scan, writes: &[Timed], from: u64, how: Move) -> Vec<Timed> {
        let chosen = |timed: &Timed| {
            timed.due >= from && how.register.is_none_or(|only| only == timed.write.register % 32)
        };
        let shifted = |timed: &Timed| match chosen(timed) {
            true => timed.write.clock.saturating_add_signed(how.by),
            false => timed.due,
        };
        let mut dues: Vec<u64> = writes.iter().map(shifted).collect();
        if let Some(end) = how.end {
            let event = |(&due, Timed { write, .. }): (&u64, &Timed)| {
                (due as i64, Step::Write(write.register, write.value))
            };
            let events: Vec<_> = dues.iter().zip(writes).map(event).collect();
            let snapped = end.snap(*base.chip(), base.clock as i64, &events);
            for ((due, timed), (at, _)) in dues.iter_mut().zip(writes).zip(snapped) {
                *due = if chosen(timed) { at as u64 } else { *due };
            }
        }
        let mut earliest = base.clock;
        let place = |(due, timed): (u64, &Timed)| {
            earliest = earliest.max(due);
            Timed { due: earliest, ..*timed }
        };
        dues.into_iter().zip(writes).map(place).collect()
    }

    /// Runs `scan` up to the difference, unless the pins before it rule these writes out. Returns
    /// whether they fit even the last few.
    fn approach(&self, scan: &mut Scan, writes: &[Timed], words: &mut [u32; 256]) -> Option<bool> {
        let sure = self.clock.saturating_sub(SLACK);
        let mut fits = true;
        while scan.clock < self.clock {
            let (start, end) = (scan.clock, if scan.clock < sure { sure } else { self.clock - 1 });
            let words = &mut words[..(end - start).clamp(1, 256) as usize];
            scan.run(writes, words);
            let wrong = (start..).zip(&*words).map(|(clock, &word)| self.window.wrong(clock, word));
            let wrong = wrong.fold(0, |all, bits| all | bits);
            // A pin that rests on a guess rules nothing out.
            let passing = self.guesses - scan.witness().lasting();
            let is_settled = |pin: Signal| (scan.behind(pin) & passing).is_empty();
            if start < sure && wrong != 0 && signals_in(wrong).any(is_settled) {
                return None;
            }
            fits &= wrong == 0;
        }
        Some(fits)
    }

    /// Tries each way of moving the writes that the pins have not already ruled out.
    pub fn excuse(&self) -> Option<Excuse> {
        let Self { window, clock, .. } = *self;
        let ours = &window.ours[window.span(clock..clock + STRETCH)];
        let wrong = whole_signals(window.wrong(clock, ours[0]));
        let guessed = |scan: &Scan, signal: Signal| scan.behind(signal) & self.guesses;
        let (reach, early) = if self.per_line { (LONGEST_LINE, LONGEST_LINE) } else { (3, 1) };
        let (mut doubts, mut on_a_guess) = (vec![0; ours.len()], 0);
        let (mut best, mut furthest, mut tried) = (None, clock, 0);
        let (mut scratch, mut words) = ([0; 256], vec![0; ours.len()]);
        for lookback in LOOKBACKS {
            let first = self.since.max(window.earliest());
            let from = clock.saturating_sub(lookback).max(first);
            let recent = window.writes_in(from..clock + early + 1);
            if recent.len() == std::mem::replace(&mut tried, recent.len()) {
                continue;
            }
            let base = window.scan_at(from.saturating_sub(reach + 1).max(first));
            let writes = window.writes_in(base.clock..clock + STRETCH + reach);
            let mut known = vec![writes.to_vec()];
            for how in self.moves(recent) {
                let moved = Self::moved(&base, writes, from, how);
                if known.contains(&moved) {
                    continue;
                }
                known.push(moved.clone());
                let mut scan = base.clone();
                let Some(fits) = self.approach(&mut scan, &moved, &mut scratch) else { continue };
                scan.run(&moved, &mut words[..1]);
                for signal in signals_in(wrong) {
                    let is_new = !(guessed(&scan, signal) - guessed(self.scan, signal)).is_empty();
                    on_a_guess |= if is_new { signal.mask() } else { 0 };
                }
                scan.run(&moved, &mut words[1..]);
                let until = window.first_wrong(clock, &words).unwrap_or(u64::MAX);
                if fits && until > furthest {
                    (best, furthest) = (Some(Excuse::Retimed(base.clone().into(), moved)), until);
                }
                if furthest == u64::MAX {
                    return best;
                }
                // A pulse that an early write starts may come, whole, a clock after ours.
                let last = window.ours[window.at(clock.max(window.start + 1) - 1)];
                let mut before =
                    if how.by < 0 && base.clock < clock { scratch[0] ^ last } else { 0 };
                for (doubt, (word, our)) in doubts.iter_mut().zip(words.iter().zip(ours)) {
                    *doubt |= whole_signals((word ^ our) | before);
                    before = if how.by < 0 { word ^ our } else { 0 };
                }
            }
            if furthest > clock + SLACK {
                return best;
            } else if wrong & !doubts[0] == 0 {
                return Some(Excuse::Doubtful(doubts));
            }
        }
        (wrong & !(on_a_guess | doubts[0]) == 0).then_some(Excuse::OnAGuess)
    }
}
