//! What a correct core is allowed: when it may take a write, and where we only guess.

use crtc_reference_model::{Crtc, Grade, Part, Rule, RuleSet, Signal, Witness};
use crtc_spec_vectors::Step;

/// No line is longer, even one whose column wraps.
pub const LONGEST_LINE: u64 = 512;

/// Where a core's pins and writes lie against those of our models.
#[derive(Clone, Debug, Default)]
pub struct Wiring {
    /// Clocks by which it takes a write later than we do.
    pub write_delay: i64,
    /// Clocks by which all its pins are late.
    pub pin_delay: i64,
    /// Clocks by which single pins are later than the rest.
    pub pin_offsets: Vec<(Signal, i64)>,
    /// The bits of a word that are inverted.
    pub inverted: u32,
}

impl Wiring {
    /// So many of `words` from `start` on, with each pin's offset and these `inverted` bits taken out.
    pub fn undo(&self, words: &[u32], start: usize, length: usize, inverted: u32) -> Vec<u32> {
        let mut result = words[start..][..length].to_vec();
        for &(signal, offset) in &self.pin_offsets {
            let shifted = &words[start.saturating_add_signed(offset as isize)..];
            for (word, shifted) in result.iter_mut().zip(shifted) {
                *word = (*word & !signal.mask()) | (shifted & signal.mask());
            }
        }
        result.iter_mut().for_each(|word| *word ^= inverted);
        result
    }
}

/// How strictly a core is judged, and what is known of its timing.
#[derive(Clone, Debug, Default)]
pub struct Tolerance {
    /// Holds the core to the very clock of each step.
    pub exact: bool,
    /// Holds it to the assumed rules too.
    pub strict: bool,
    /// Lets it take a write at either end of its scan line.
    pub per_line: bool,
    /// What its author has declared.
    pub wiring: Wiring,
}

impl Tolerance {
    /// Whether a step may be taken only on its own clock.
    pub fn is_exact(&self) -> bool {
        (self.exact || self.strict) && !self.per_line
    }
}

/// Whether the sources allow the whole of this pin to be so many clocks late.
///
/// The Compendium (15.1) has a CPC see the HSYNC of types 3 and 4 one clock later, and does not say
/// which chip delays it. All else about that pulse is measured.
pub fn may_be_late(part: Part, signal: Signal, clocks: i64) -> bool {
    (signal, clocks) == (Signal::Hsync, 1)
        && Rule::HSYNC_POSITION.grade(part) == Some(Grade::Assumed)
}

/// The assumed rules that leave a value in doubt, once a late pin has been allowed for.
pub fn guesses(part: Part) -> RuleSet {
    RuleSet::assumed_for(part) - [Rule::HSYNC_POSITION].into_iter().collect()
}

/// A [`Tolerance`], worked out for one part.
#[derive(Clone, Copy)]
pub struct Terms {
    /// The clocks by which a step may be early, and late.
    pub early: i64,
    pub late: i64,
    per_line: bool,
    /// The rules whose pins are don't-care while they are in force.
    pub masking: RuleSet,
    /// The guesses that may leave the counters elsewhere for good.
    pub lasting: RuleSet,
    /// The rules whose pins are unknown while they are in force.
    pub unknown: RuleSet,
    /// The pins that may be a clock late.
    pub late_pins: u32,
}

impl Terms {
    /// For a script, in which a lasting guess masks its pins to the end.
    ///
    /// Pins that are all late by up to two clocks look just like steps that are late by as much, and
    /// on top of that a step may land a clock either way.
    pub fn of_script(part: Part, tolerance: &Tolerance) -> Self {
        let (early, late) = if tolerance.is_exact() { (0, 0) } else { (1, 3) };
        let (per_line, masking) = (tolerance.per_line, guesses(part));
        let (lasting, unknown) = Default::default();
        Self { early, late, per_line, masking, lasting, unknown, late_pins: 0 }
    }

    /// For a log, whose pins show what came of a lasting guess. Its times may be `slack` too early.
    pub fn of_log(part: Part, tolerance: &Tolerance, slack: u64) -> Self {
        let script = Self::of_script(part, tolerance);
        let guesses = if tolerance.strict { RuleSet::default() } else { script.masking };
        // Nothing says in which of its 32 frames a blink starts, so no guess about that matters.
        let unknown = [Rule::CURSOR_BLINK].into_iter().collect();
        let guesses = guesses - Rule::all().filter(|rule| rule.topic() == "field").collect();
        let lasting = guesses & Witness::new(part).lasting();
        let is_late = !tolerance.strict && may_be_late(part, Signal::Hsync, 1);
        let late_pins = if is_late { Signal::Hsync.mask() } else { 0 };
        let late = script.late + slack as i64;
        Self { late, masking: guesses - lasting, lasting, unknown, late_pins, ..script }
    }

    /// Whether a step may be taken only on its own clock.
    pub fn is_exact(&self) -> bool {
        (self.early, self.late, self.per_line) == (0, 0, false)
    }

    /// The clocks after which a step is sure to have been taken.
    pub fn latest(&self) -> u64 {
        (1 + self.late) as u64 + if self.per_line { LONGEST_LINE } else { 0 }
    }

    /// Whether `chip` may take `step` now, which is so many clocks `late`, and whether it must.
    #[inline]
    pub fn allow(&self, chip: &Crtc, step: Step, late: i64) -> (bool, bool) {
        let on_time = (late >= -self.early, late >= self.late);
        if !self.per_line || matches!(step, Step::Read(_)) {
            return on_time;
        }
        let (at, total) = (chip.position(), chip.register(0));
        if at.starts_line || late > LONGEST_LINE as i64 {
            (late >= -self.early - i64::from(total), on_time.1)
        } else {
            (on_time.0 && (late <= self.late || at.column == total), false)
        }
    }
}
