//! One way for a chip to be, and what it leaves unknown.

use std::hash::BuildHasher;

use crtc_reference_model::{Crtc, Rule, RuleSet, Signal, Witness};
use crtc_spec_vectors::Step;

use super::{Event, Tape, Terms};
use crate::trace::take;
use crate::word::{CURSOR, DISPLAY, HSYNC, MA, RA, VSYNC, signals_in, whole_signals};

/// A VSYNC that began before the counters were placed is over after so many lines.
const LONGEST_VSYNC: u8 = 18;
/// How often one guess may move the counters, besides at the guess itself. A core that buffers a
/// register parts from ours at a sync and again at the frame's end.
const LATER_JUMPS: u8 = 2;

/// A point from which the counters behind a pin are unknown: the start of a log, or a lasting guess.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Opening {
    /// The first clock on which they may be anywhere.
    pub clock: u64,
    pub guess: Option<Rule>,
    /// The latest clock to which a core may have put the guess's effect off.
    pub until: u64,
    /// That clock is still to come: the end of the line for HSYNC, and of the frame for the rest.
    pub is_live: bool,
    pub jumps_left: u8,
}

impl Opening {
    /// Nothing is known of what came before `clock`.
    pub fn at(clock: u64) -> Self {
        Self { clock, guess: None, until: clock, is_live: false, jumps_left: 0 }
    }
}

/// What a hypothesis says of one clock.
#[derive(Clone, Copy)]
pub struct Prediction {
    pub word: u32,
    /// The bits that rest on something that no pin has shown.
    pub unknown: u32,
    /// The bits that rest on a guess. They are not worked out if the pins fit.
    pub guessed: u32,
}

impl Prediction {
    /// The bits that contradict pins that were `seen`, as far as they are `known`.
    #[inline]
    pub fn wrong(&self, (seen, known): (u32, u32)) -> u32 {
        (self.word ^ seen) & known & !(self.unknown | self.guessed)
    }
}

/// All that decides what a hypothesis predicts, but for its chip.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Loose {
    /// The latest word.
    last: u32,
    /// The pins that it shows a clock late.
    late: u32,
    /// The pins whose next edge may be a clock late. A core that sees a write early cannot change
    /// the word that it has already given, so a pulse that the write starts may come whole.
    lagging: u32,
    /// The bits that are unknown on the next two clocks, through the delay lines of the skews.
    delayed: [u32; 2],
    /// The lines for which an earlier VSYNC may still be running.
    vsync_lines: u8,
    /// In this line: VSYNC was not seen to be low, and the chip's own was high.
    vsync_unseen: bool,
    vsync_high: bool,
    /// Its level on the clock before, if that was seen while an earlier one may be running.
    vsync_seen: Option<bool>,
    /// The same chip with other contents in the latches and registers that nothing has shown.
    twin: Option<Crtc>,
}

#[derive(Clone)]
pub struct Hypothesis {
    pub witness: Witness,
    /// The next clock to run.
    pub clock: u64,
    /// The number of the next event to take.
    pub next: usize,
    /// The clocks by which it was late in taking the last one.
    pub delay: i64,
    /// The latest clock on which it took a write that changed R0 to R9.
    pub reshaped_at: u64,
    /// The rules reported since this was last emptied.
    pub reached: RuleSet,
    /// For each signal, the latest point from which its counters are unknown.
    pub openings: [Option<Opening>; Signal::WITH_HALVES.len()],
    /// It was placed past a total. The guesses that this alone leads to open nothing, or any pins
    /// would be those of a chip that is for ever past a total.
    pub is_astray: bool,
    loose: Loose,
    /// The chip as it would be, had it not just taken a write early.
    without_write: Option<Crtc>,
}

impl Hypothesis {
    /// A chip of which all is known, at clock 0.
    pub fn new(mut witness: Witness) -> Self {
        Self {
            reached: witness.take_reached(),
            witness,
            clock: 0,
            next: 0,
            delay: 0,
            reshaped_at: 0,
            openings: Default::default(),
            is_astray: false,
            loose: Loose::default(),
            without_write: None,
        }
    }

    pub fn chip(&self) -> &Crtc {
        self.witness.chip()
    }

    /// What has been written to R0 to R19.
    pub fn registers(&self) -> [u8; 20] {
        std::array::from_fn(|number| self.witness.written(number as u8))
    }

    /// Shows these pins a clock late.
    pub fn delay_pins(&mut self, pins: u32) {
        self.loose.late = pins;
    }

    /// Makes these registers unknown until they are written. They must not steer the counters.
    pub fn forget_registers(&mut self, numbers: impl Iterator<Item = u8>) {
        for number in numbers {
            let twin = self.loose.twin.get_or_insert(*self.witness.chip());
            twin.probe().registers[usize::from(number)] ^= 0x3F;
        }
    }

    /// Takes the counters of `chip`. The twin keeps its own registers.
    pub fn place(&mut self, chip: Crtc) {
        *self.witness.chip_mut() = chip;
        self.loose.twin = self.loose.twin.map(|twin| twin.in_step_with(&chip));
    }

    /// This hypothesis with each of the other values that no still screen need show.
    pub fn variants(&self, terms: &Terms) -> Vec<Self> {
        let flips = (1..4).map(|flips: u8| {
            let mut other = self.clone();
            for chip in other.loose.twin.iter_mut().chain([other.witness.chip_mut()]) {
                *chip.probe().odd_field ^= flips & 1 == 1;
                *chip.probe().fields ^= flips >> 1;
            }
            other
        });
        let mut late = self.clone();
        late.loose.late ^= terms.late_pins;
        flips.chain((terms.late_pins != 0).then_some(late)).collect()
    }

    /// Makes unknown all that the counters do not decide, of these `pins`.
    pub fn forget_latches(&mut self, pins: u32) {
        if pins & (MA | CURSOR) != 0 {
            let [one, other] = self.chip().with_any_address();
            self.loose.twin = Some(self.loose.twin.unwrap_or(one).in_step_with(&other));
            *self.witness.chip_mut() = one;
        }
        let vsync_lines = if pins & VSYNC != 0 { LONGEST_VSYNC } else { 0 };
        let (delayed, vsync_unseen) = ([DISPLAY; 2], !self.chip().position().starts_line);
        let last = self.loose.last & self.loose.late;
        let (lagging, vsync_seen) = (0, None);
        self.loose =
            Loose { last, delayed, vsync_lines, vsync_unseen, vsync_seen, lagging, ..self.loose };
    }

    /// Leaves open what the frame lock of a core cannot see: the pins behind a lasting guess, and
    /// which of several frames this is, if one VSYNC may outlast them.
    pub fn forget_what_no_lock_shows(&mut self, terms: &Terms) {
        let chip = self.chip();
        let lines = (usize::from(chip.register(4)) + 1) * usize::from(chip.lines_in_a_row());
        let vsync = if lines > LONGEST_VSYNC.into() { 0 } else { VSYNC };
        for signal in signals_in(self.witness.pins_behind(terms.lasting) | vsync) {
            self.openings[signal as usize] = Some(Opening::at(self.clock));
        }
    }

    /// Whether the two will predict the same from here on.
    pub fn is_like(&self, other: &Self) -> bool {
        self.next == other.next && self.loose == other.loose && self.chip() == other.chip()
    }

    /// A number that two share only if they will fit the same pins from here on.
    pub fn fingerprint(&self, terms: &Terms) -> u64 {
        let state = (
            self.clock,
            self.next,
            &self.loose,
            self.chip(),
            self.witness.pins_behind(terms.masking),
        );
        foldhash::quality::FixedState::default().hash_one(state)
    }

    /// Stands for `other` too, which is like it.
    pub fn absorb(&mut self, other: &Self) {
        self.witness.absorb(&other.witness);
        for (own, other) in self.openings.iter_mut().zip(other.openings) {
            *own = std::cmp::max_by_key(other, *own, |opening| opening.map(|at| at.clock));
        }
    }

    /// The opening that could account for all these `wrong` bits, if each has one.
    pub fn opening_for(&self, wrong: u32) -> Option<Opening> {
        let openings = signals_in(wrong).map(|signal| self.openings[signal as usize]);
        openings.min_by_key(|opening| opening.map(|at| at.until))?
    }

    /// Whether it makes no difference when `step` is taken.
    pub fn is_unmoved_by(&self, step: Step) -> bool {
        matches!(step, Step::Write(number @ 0..16, value) if self.witness.written(number) == value)
    }

    /// Whether it is time for `event`, if that is to be as late as the last one was.
    pub fn is_ready_for(&self, event: Event, terms: &Terms) -> bool {
        self.clock >= event.due.saturating_add_signed(self.delay.clamp(-terms.early, terms.late))
    }

    /// Takes the next event. Returns the result, if it is a read.
    pub fn take(&mut self, event: Event, terms: &Terms) -> Option<Option<u16>> {
        if !self.is_unmoved_by(event.step) {
            self.delay = self.clock as i64 - event.due as i64;
            if matches!(event.step, Step::Write(0..10, _)) {
                self.reshaped_at = self.clock;
            }
            if self.delay == -1 {
                self.without_write.get_or_insert(*self.witness.chip());
            }
        }
        self.next += 1;
        self.loose.twin.iter_mut().for_each(|twin| _ = take(twin, event.step));
        let read = take(&mut self.witness, event.step);
        self.collect_rules(terms, true);
        read
    }

    /// Takes the events that it is ready for.
    #[inline]
    pub fn take_events(&mut self, tape: &Tape, terms: &Terms) {
        while let Some(event) = tape.event(self.next).filter(|&e| self.is_ready_for(e, terms)) {
            self.take(event, terms);
        }
    }

    #[inline]
    fn collect_rules(&mut self, terms: &Terms, by_write: bool) {
        let reported = self.witness.take_reached();
        self.reached |= reported;
        let guesses = reported & terms.lasting;
        if guesses.is_empty() || (self.is_astray && !by_write) {
            return;
        }
        for guess in guesses.iter() {
            // The core may take the same write as late as it is allowed to.
            let clock = self.clock - self.witness.clocks_since(guess) + terms.late as u64 + 1;
            let (guess, is_live, jumps_left) = (Some(guess), true, LATER_JUMPS);
            for signal in signals_in(u32::MAX).filter(|&pin| guess.is_some_and(|g| g.governs(pin)))
            {
                let opening = Opening { clock, guess, until: clock, is_live, jumps_left };
                self.openings[signal as usize] = Some(opening);
            }
        }
    }

    /// What follows a run of clocks.
    #[inline]
    fn finish_clocks(&mut self, terms: &Terms) {
        self.collect_rules(terms, false);
        let at = self.chip().position();
        if !at.starts_line {
            return;
        }
        self.is_astray &= !at.starts_frame;
        for (opening, &signal) in self.openings.iter_mut().zip(Signal::WITH_HALVES) {
            if let Some(opening) = opening.as_mut().filter(|opening| opening.is_live) {
                opening.until = opening.clock.max(self.clock + terms.late as u64 + 1);
                let has_acted = at.starts_frame || signal == Signal::Hsync;
                opening.is_live = !has_acted || self.clock < opening.clock;
            }
        }
        let Loose { vsync_lines, vsync_unseen, vsync_high, twin, .. } = &mut self.loose;
        *vsync_lines = match (std::mem::take(vsync_high), std::mem::take(vsync_unseen)) {
            // An earlier pulse may have made the chip lose the match that started ours.
            (true, true) if *vsync_lines > 0 => LONGEST_VSYNC,
            (true, false) => (*vsync_lines).min(1),
            // Some parts do not count a line of one clock.
            (_, true) => vsync_lines.saturating_sub((self.witness.chip().register(0) > 0).into()),
            (_, false) => 0,
        };
        *twin = twin.filter(|twin| twin != self.witness.chip());
    }

    /// Whether some VSYNC could start or end on the coming clock. None does but as a line starts, at
    /// the half line, or by a write, whatever the guesses.
    fn vsync_may_move(&self, terms: &Terms) -> bool {
        let (column, half) = (self.chip().position().column, self.chip().register(0) / 2);
        let is_written = self.clock <= self.reshaped_at + 2 * terms.latest();
        column < 2 || column.abs_diff(half) <= 2 || is_written
    }

    /// Runs a clock on which the pins were `seen`, as far as they are `known`.
    #[inline]
    pub fn tick(&mut self, terms: &Terms, (seen, known): (u32, u32)) -> Prediction {
        let vsync_may_move = self.loose.vsync_lines > 0 && self.vsync_may_move(terms);
        let Loose { delayed, twin, .. } = &mut self.loose;
        let mut unknown = std::mem::replace(delayed, [delayed[1], 0])[0];
        let twin_word = twin.as_mut().map(|twin| {
            let chip = self.witness.chip_mut();
            // In transparent mode MA may carry an update's address in place of the counter.
            let shown = if chip.register(8) & 8 == 0 { (known & MA) as u16 } else { 0 };
            let starts_line = chip.position().starts_line;
            let is_displayed =
                !*chip.probe().rows_over && (starts_line || *chip.probe().in_columns);
            let cursor = if is_displayed { CURSOR } else { 0 };
            let addresses = [chip.probe().address, twin.probe().address];
            let apart = *addresses[0] ^ *addresses[1];
            if apart != 0 {
                // A carry runs only upwards, so low bits that agree are right.
                let is_hidden =
                    u32::from(apart).trailing_zeros() < 32 - (known & MA).leading_zeros();
                unknown |= cursor | if is_hidden { MA } else { 0 };
                *delayed = delayed.map(|bits| bits | cursor);
                addresses.into_iter().for_each(|ma| *ma = (*ma & !shown) | (seen as u16 & shown));
            }
            twin.tick()
        });
        let mut word = self.witness.tick();
        unknown |= twin_word.map_or(0, |other| whole_signals((other ^ word) & known));
        let loose = &mut self.loose;
        let edges = (word ^ loose.last) & loose.lagging;
        let early =
            self.without_write.take().map_or(0, |mut chip| whole_signals(chip.tick() ^ word));
        loose.lagging = (loose.lagging & !edges) | (early & !(MA | RA));
        unknown |= edges | early | self.witness.pins_behind(terms.unknown);
        let level = (loose.vsync_lines > 0 && known & VSYNC != 0).then_some(seen & VSYNC != 0);
        let levels = std::mem::replace(&mut loose.vsync_seen, level).zip(level);
        if loose.vsync_lines > 0 {
            if vsync_may_move || levels.is_none_or(|(before, now)| before == now) {
                unknown |= VSYNC;
            }
            loose.vsync_unseen |= (seen | !known) & VSYNC != 0;
            loose.vsync_high |= word & VSYNC != 0;
        }
        let last = std::mem::replace(&mut loose.last, word);
        word = (word & !loose.late) | (last & loose.late);
        self.clock += 1;
        self.finish_clocks(terms);
        let fits = known != 0 && (word ^ seen) & known == 0;
        let guessed = if fits { 0 } else { self.witness.pins_behind(terms.masking) };
        Prediction { word, unknown, guessed }
    }

    /// Runs a clock for each of `words`, up to the next event or the end of the line, and returns
    /// how many. That is quicker than [`Hypothesis::tick`], but is done only if nothing is unknown.
    #[inline]
    pub fn skim(&mut self, tape: &Tape, terms: &Terms, words: &mut [u32]) -> Option<usize> {
        let Loose { last, late, twin, .. } = self.loose;
        if self.loose != (Loose { last, late, twin, ..Loose::default() })
            || self.without_write.is_some()
        {
            return None;
        }
        let delay = self.delay.clamp(-terms.early, terms.late);
        let due = tape.event(self.next).map(|event| event.due.saturating_add_signed(delay));
        let most = due.map_or(u64::MAX, |due| due - self.clock).min(words.len() as u64) as usize;
        if let Some(mut twin) = twin {
            let mut chip = *self.chip();
            let mut ends = false;
            let mut clocks = (0..most).map_while(|_| {
                let is_same = (!ends).then(|| {
                    chip.probe().address == twin.probe().address && chip.tick() == twin.tick()
                });
                ends = chip.position().starts_line;
                is_same
            });
            if !clocks.all(|is_same| is_same) {
                return None;
            }
            self.loose.twin = Some(twin);
        }
        let clocks = self.witness.skim(&mut words[..most]);
        let mut last = std::mem::replace(&mut self.loose.last, words[clocks - 1]);
        for word in words[..clocks].iter_mut().filter(|_| late & HSYNC != 0) {
            *word = (*word & !late) | (std::mem::replace(&mut last, *word) & late);
        }
        self.clock += clocks as u64;
        self.finish_clocks(terms);
        Some(clocks)
    }

    /// Takes the events that it is ready for, and runs a clock of `tape`.
    pub fn run(&mut self, tape: &Tape, terms: &Terms) -> Prediction {
        self.take_events(tape, terms);
        self.tick(terms, tape.seen(self.clock))
    }

    /// Runs up to `clock`, whether or not the pins fit.
    pub fn run_to(&mut self, tape: &Tape, terms: &Terms, clock: u64) {
        while self.clock < clock {
            self.run(tape, terms);
        }
    }
}
