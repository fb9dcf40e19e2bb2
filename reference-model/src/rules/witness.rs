//! Watches a chip, and tracks which rules stand behind each pin and each read.

use std::sync::LazyLock;

use super::entry::{Reach, Trigger};
use super::moment::{Clock, History, Read, Target, Write};
use super::{Grade, Rule, RuleSet};
use crate::{Access, Crtc, Part, Signal};

type Triggers<F> = Vec<(Rule, F)>;

/// The catalogue as it applies to one part.
struct Book {
    on_clock: Triggers<fn(&Clock) -> bool>,
    in_reset: Triggers<fn(&Clock) -> bool>,
    on_write: Triggers<fn(&Write) -> bool>,
    on_read: Triggers<fn(&Read) -> bool>,
    /// Indexed by `Reach`.
    reaching: [RuleSet; 6],
    /// Indexed by `Signal`.
    governing: [RuleSet; 6],
    assumed: RuleSet,
}

static BOOKS: LazyLock<Vec<Book>> =
    LazyLock::new(|| Part::ALL.iter().map(|&part| Book::of(part)).collect());

impl Book {
    fn of(part: Part) -> Self {
        let mut book = Self {
            on_clock: Vec::new(),
            in_reset: Vec::new(),
            on_write: Vec::new(),
            on_read: Vec::new(),
            reaching: Default::default(),
            governing: Default::default(),
            assumed: Rule::all().filter(|rule| rule.grade(part) == Some(Grade::Assumed)).collect(),
        };
        for rule in RuleSet::holding_for(part).iter() {
            book.reaching[rule.entry().reach as usize].insert(rule);
            for &signal in Signal::ALL.iter().filter(|&&signal| rule.governs(signal)) {
                book.governing[signal as usize].insert(rule);
            }
            for &trigger in &rule.entry().triggers {
                match trigger {
                    Trigger::Clock(fires) => book.on_clock.push((rule, fires)),
                    Trigger::Held(fires) => book.in_reset.push((rule, fires)),
                    Trigger::Write(fires) => book.on_write.push((rule, fires)),
                    Trigger::Read(fires) => book.on_read.push((rule, fires)),
                }
            }
        }
        book
    }
}

/// A [`Crtc`] that also reports which rules its outputs depend on.
#[derive(Clone)]
pub struct Witness {
    chip: Crtc,
    book: &'static Book,
    past: History,
    written: [u8; 32],
    clock: u64,
    /// The clock on which each rule last fired.
    fired_at: Vec<u64>,
    reached: RuleSet,
    in_force: RuleSet,
    /// `in_force` one and two clocks ago, for the skewed pins.
    in_force_before: [RuleSet; 2],
    since_last_clock: RuleSet,
    since_frame_start: RuleSet,
    /// The rules that the latest read fired.
    on_last_read: RuleSet,
    /// The rules behind MA when the light pen last latched it.
    behind_pen: RuleSet,
    last_read_was_pen: bool,
}

impl Witness {
    /// Watches a chip from power-on.
    pub fn new(part: Part) -> Self {
        let none = RuleSet::default();
        Self {
            chip: Crtc::new(part),
            book: &BOOKS[part as usize],
            past: History::default(),
            written: [0; 32],
            clock: 0,
            fired_at: vec![0; Rule::all().count()],
            reached: none,
            in_force: none,
            in_force_before: [none; 2],
            since_last_clock: none,
            since_frame_start: none,
            on_last_read: none,
            behind_pen: none,
            last_read_was_pen: false,
        }
    }

    /// The chip being watched.
    pub fn chip(&self) -> &Crtc {
        &self.chip
    }

    /// The byte last written to a register, with the bits that the part drops.
    #[doc(hidden)]
    pub fn written(&self, number: u8) -> u8 {
        self.written[usize::from(number % 32)]
    }

    /// See [`Crtc::tick`].
    pub fn tick(&mut self) -> u32 {
        self.clock += 1;
        let first = !self.chip.scan.started;
        self.chip.begin_clock();
        let was = self.chip;
        self.chip.compare();
        let now = self.chip;
        let pins = self.chip.finish_clock();
        let (next, past) = (self.chip, self.past);
        let clock = Clock { was: &was, now: &now, next: &next, first, past: &past };

        self.expire(&was);
        let book = self.book;
        let triggers = if now.held_in_reset { &book.in_reset } else { &book.on_clock };
        for &(rule, fires) in triggers {
            if fires(&clock) {
                self.fire(rule);
            }
        }
        self.since_last_clock = RuleSet::default();
        if now.pen.strobed {
            self.behind_pen = self.behind(Signal::Ma);
        }
        self.past = past.after_clock(&clock);
        pins
    }

    fn expire(&mut self, chip: &Crtc) {
        self.in_force_before = [self.in_force, self.in_force_before[0]];
        let reaching = |reach: Reach| self.book.reaching[reach as usize];
        let mut over = reaching(Reach::Clock);
        if chip.starts_line() {
            over |= reaching(Reach::Line);
        }
        if chip.starts_frame() {
            over |= reaching(Reach::Frame) | (reaching(Reach::NextFrame) - self.since_frame_start);
            self.since_frame_start = self.since_last_clock;
        }
        self.in_force = (self.in_force - over) | self.since_last_clock;
    }

    fn fire(&mut self, rule: Rule) {
        self.fired_at[usize::from(rule.0)] = self.clock;
        self.reached.insert(rule);
        self.in_force.insert(rule);
        self.since_last_clock.insert(rule);
        self.since_frame_start.insert(rule);
    }

    fn write(&mut self, target: Target, value: u8, apply: impl FnOnce(&mut Crtc)) {
        let (was, past) = (self.chip, self.past);
        apply(&mut self.chip);
        let now = self.chip;
        let write = Write { was: &was, now: &now, target, value, past: &past };
        for &(rule, fires) in &self.book.on_write {
            if fires(&write) {
                self.fire(rule);
            }
        }
        self.past.note_write(&was, &now, write.port());
        if let Some(number) = write.register() {
            self.written[usize::from(number)] = value;
        }
    }

    /// See [`Crtc::write_address`].
    pub fn write_address(&mut self, value: u8) {
        self.write(Target::Address, value, |chip| chip.write_address(value));
    }

    /// See [`Crtc::write_data`].
    pub fn write_data(&mut self, value: u8) {
        self.write(Target::Data, value, |chip| chip.write_data(value));
    }

    /// See [`Crtc::write_port`].
    pub fn write_port(&mut self, port: u16, value: u8) {
        self.write(Target::Port(port), value, |chip| chip.write_port(port, value));
    }

    /// See [`Crtc::set_light_pen`].
    pub fn set_light_pen(&mut self, level: bool) {
        self.write(Target::LightPen, level.into(), |chip| chip.set_light_pen(level));
    }

    /// See [`Crtc::set_reset`].
    pub fn set_reset(&mut self, held: bool) {
        self.write(Target::Reset, held.into(), |chip| chip.set_reset(held));
    }

    /// See [`Crtc::read`].
    pub fn read(&mut self, access: Access) -> Option<u16> {
        let (was, past) = (self.chip, self.past);
        let value = self.chip.read(access);
        let read = Read { was: &was, access, past: &past };
        self.on_last_read = RuleSet::default();
        for &(rule, fires) in &self.book.on_read {
            if fires(&read) {
                self.on_last_read.insert(rule);
                self.fire(rule);
            }
        }
        self.last_read_was_pen = matches!(read.register(), Some(16 | 17));
        self.past.pen_flag_known |= self.last_read_was_pen;
        self.past.note_write(&was, &self.chip, None);
        value
    }

    /// Every rule that has fired so far.
    pub fn reached(&self) -> RuleSet {
        self.reached
    }

    /// The rules that `signal` depended on during the latest clock.
    pub fn behind(&self, signal: Signal) -> RuleSet {
        let skew = match signal {
            Signal::De => self.chip.skews().0,
            Signal::Cursor => self.chip.skews().1,
            _ => 0,
        };
        let earlier = usize::from(skew).checked_sub(1).and_then(|i| self.in_force_before.get(i));
        (self.in_force | earlier.copied().unwrap_or_default())
            & self.book.governing[signal as usize]
    }

    /// The bits of the latest word that depend on an assumed rule.
    pub fn assumed_pins(&self) -> u32 {
        let assumed = |&&signal: &&Signal| !(self.behind(signal) & self.book.assumed).is_empty();
        Signal::ALL.iter().filter(assumed).map(|signal| signal.mask()).sum()
    }

    /// The rules that these bits of the latest read depended on.
    pub fn behind_read(&self, bits: u16) -> RuleSet {
        let lasting = self.in_force - self.book.reaching[Reach::Clock as usize];
        let mut rules = if self.last_read_was_pen { self.behind_pen } else { RuleSet::default() };
        for rule in (self.on_last_read | lasting).iter() {
            if rule.entry().bits & bits != 0 {
                rules.insert(rule);
                for &signal in Signal::ALL.iter().filter(|s| rule.entry().views & s.mask() != 0) {
                    rules |= self.behind(signal);
                }
            }
        }
        rules
    }

    /// The bits of the latest read that depend on an assumed rule.
    pub fn assumed_bits(&self) -> u16 {
        let assumed = |&bit: &u16| !(self.behind_read(bit) & self.book.assumed).is_empty();
        (0..16).map(|n| 1 << n).filter(assumed).sum()
    }

    /// The one of `rules` that best explains the present output: a special case before a basic
    /// rule, one that a write set off before its consequences, and then the one that fired last.
    ///
    /// It is one of the `named` if it can be. But a basic rule gives way to one of its topic that
    /// has fired since, as a pulse's position does to its width.
    #[doc(hidden)]
    pub fn nearest(&self, rules: RuleSet, named: RuleSet) -> Option<Rule> {
        let by_write = |rule: Rule| {
            rule.entry().triggers.iter().all(|trigger| matches!(trigger, Trigger::Write(_)))
        };
        let rank = |&rule: &Rule| {
            let (special, fired_at) = (!rule.is_basic(), self.fired_at[usize::from(rule.0)]);
            (special, special && by_write(rule), fired_at, named.contains(rule))
        };
        match (rules & named).iter().max_by_key(rank) {
            Some(basic) if basic.is_basic() => {
                let akin = |rule: &Rule| rule.is_basic() && rule.topic() == basic.topic();
                rules.iter().filter(akin).max_by_key(rank)
            }
            special => special.or_else(|| rules.iter().max_by_key(rank)),
        }
    }

    /// Drops the rules that only decided where this frame starts. For a caller that finds the
    /// other core's frame origin by watching its pins. Returns them.
    #[doc(hidden)]
    pub fn forget_origin(&mut self) -> RuleSet {
        let dropped = self.in_force & self.book.reaching[Reach::Origin as usize];
        self.in_force = self.in_force - dropped;
        dropped
    }
}
