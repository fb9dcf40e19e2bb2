//! What a log's writes make each part do, with no pins to go by.

use crtc_reference_model::{Part, Rule, RuleSet, Signal};

use super::feed::Block;
use super::follow::Follower;
use super::scan::{Habits, Scan};
use super::sync::Monitor;
use crate::word::{EVERY_PIN, signals_in};

/// The first clock on which another part's pins are not those of the one asked for.
#[derive(Clone, Copy, Debug)]
pub struct Difference {
    pub clock: u64,
    pub signal: Signal,
    /// The rule, and the part of the two that keeps it.
    pub rule: Option<(Rule, Part)>,
}

/// Another part, given the same writes.
pub struct Rival {
    pub part: Part,
    pub difference: Option<Difference>,
    pub monitor: Monitor,
    /// Its VSYNC has been that of the part asked for on every clock.
    pub same_vsync: bool,
    scan: Scan,
}

impl Rival {
    pub(super) fn new(part: Part, registers: [u8; 20]) -> Self {
        let (scan, monitor) = (Scan::fresh(part, registers, EVERY_PIN), Monitor::default());
        Self { part, difference: None, monitor, same_vsync: true, scan }
    }

    /// Runs the block that `main` has just run.
    pub(super) fn take(&mut self, main: &Follower, block: &Block) {
        if self.difference.is_some() && !self.same_vsync && self.monitor.lost.is_some() {
            return;
        }
        let (window, mut words) = (&main.window, [0; 4096]);
        for ours in window.ours[window.span(block.start..block.end)].chunks(words.len()) {
            let (before, words) = (self.scan.clone(), &mut words[..ours.len()]);
            self.scan.run(&window.writes, words);
            self.monitor.watch(words);
            let differences = || words.iter().zip(ours).map(|(a, b)| (a ^ b) & EVERY_PIN);
            let any = differences().fold(0, |all, bits| all | bits);
            self.same_vsync &= Signal::Vsync.of(any) == 0;
            if any != 0 && self.difference.is_none() {
                let first = (before.clock..).zip(differences()).find(|&(_, bits)| bits != 0);
                self.difference =
                    first.and_then(|(clock, bits)| self.explain(main, before, clock, bits));
            }
        }
    }

    /// Two parts differ by a rule that only one of them has, if one such has just acted.
    fn explain(&self, main: &Follower, mut own: Scan, clock: u64, bits: u32) -> Option<Difference> {
        let (signal, mut other) = (signals_in(bits).next()?, main.window.scan_at(clock));
        for scan in [&mut own, &mut other] {
            scan.run_to(&main.window.writes, clock);
            scan.step(&main.window.writes);
        }
        let sides = [(&own, self.part, &other, main.part), (&other, main.part, &own, self.part)];
        let suspects = sides.into_iter().flat_map(|(scan, part, against, rest)| {
            scan.behind(signal).iter().map(move |rule| {
                let age = scan.witness().clocks_since(rule);
                let is_shared = against.witness().clocks_since(rule) == age;
                let rank = (
                    rule.grade(rest).is_some(),
                    is_shared,
                    scan.shown.contains(rule),
                    rule.is_basic(),
                    age,
                );
                (rank, rule, part)
            })
        });
        let rule = suspects.min_by_key(|&(rank, ..)| rank).map(|(_, rule, part)| (rule, part));
        Some(Difference { clock, signal, rule })
    }
}

/// The tricks that these habits and rules amount to, by the names of their vectors.
pub fn tricks(habits: &Habits, reached: RuleSet) -> Vec<&'static str> {
    let changed = |register: u8| habits.changed >> register & 1 == 1;
    let has_short_lines = habits.lines.is_some_and(|(least, most)| least <= most / 2);
    let signs = [
        ("rupture", habits.splits > 0 && (changed(4) || changed(7))),
        ("line-to-line", habits.short_frames[0] > 1 && changed(13)),
        ("two-line-frames", habits.short_frames[1] > 1 && changed(13)),
        ("split-line", has_short_lines && changed(0)),
        ("split-border", changed(8) && reached.contains(Rule::SKEW_OFF)),
        ("split-border", changed(6) && reached.contains(Rule::DISPLAY_R6_ZERO_BLANKS)),
        ("rupture-for-dummies", reached.contains(Rule::ADJUST_SET_AT_LINE_END)),
        ("smooth-scroll", habits.splits > 0 && changed(5)),
    ];
    let mut names: Vec<_> =
        signs.into_iter().filter_map(|(name, seen)| seen.then_some(name)).collect();
    names.dedup();
    names
}
