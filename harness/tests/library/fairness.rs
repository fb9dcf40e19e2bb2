//! Correct cores with awkward habits, none of which may fail them.

use std::collections::VecDeque;

use crtc_conform::internal::{
    Budget, Cause, Fuzzed, Judge, Outcome, Plan, Report, Scope, Tolerance, search_core,
};
use crtc_conform::{Access, Device, Part, Signal, Signals, Suite};
use crtc_reference_model::Crtc;
use crtc_spec_vectors::{Script, Step};

#[derive(Clone, Copy)]
struct Habits {
    /// Clocks by which every pin is late.
    latency: usize,
    /// -1, 0 or 1.
    write_delay: i8,
    /// It holds each write until a line starts.
    by_lines: bool,
    /// One pin that is later still, and by how much.
    late_pin: (Signal, usize),
    signals: Signals,
    /// The part that it really is.
    really: Option<Part>,
}

const NO_RESET: Habits = Habits {
    latency: 0,
    write_delay: 0,
    by_lines: false,
    late_pin: (Signal::Ma, 0),
    signals: Signals::all().difference(Signals::RES),
    really: None,
};

type Write = Box<dyn Fn(&mut Crtc)>;

struct Awkward {
    habits: Habits,
    chip: Crtc,
    /// The chip before its latest clock, for a write that lands a clock early.
    before: Crtc,
    waiting: Vec<Write>,
    recent: VecDeque<u32>,
    starts: u32,
}

impl Awkward {
    fn new(habits: Habits) -> Self {
        let chip = Crtc::new(Part::Hd6845s);
        Self { habits, chip, before: chip, waiting: Vec::new(), recent: [0; 8].into(), starts: 0 }
    }

    fn write(&mut self, write: impl Fn(&mut Crtc) + 'static) {
        match self.habits.write_delay {
            -1 => {
                write(&mut self.before);
                self.chip = self.before;
                self.chip.tick();
            }
            0 if !self.habits.by_lines => write(&mut self.chip),
            _ => self.waiting.push(Box::new(write)),
        }
    }

    fn take_waiting_writes(&mut self) {
        self.waiting.drain(..).for_each(|write| write(&mut self.chip));
    }
}

impl Device for Awkward {
    /// Starts somewhere else each time, with every counter past any small register.
    fn start(&mut self, part: Part) -> Option<Signals> {
        self.chip = Crtc::new(self.habits.really.unwrap_or(part));
        self.starts += 1;
        for (number, value) in [(0, 2), (4, 127), (6, 1), (9, 30)] {
            self.chip.write_address(number);
            self.chip.write_data(value);
        }
        (0..self.starts * 7919 % 30_000).for_each(|_| _ = self.tick());
        self.before = self.chip;
        Some(self.habits.signals)
    }

    fn write_address(&mut self, value: u8) {
        self.write(move |chip| chip.write_address(value));
    }

    fn write_data(&mut self, value: u8) {
        self.write(move |chip| chip.write_data(value));
    }

    fn write_port(&mut self, port: u16, value: u8) {
        self.write(move |chip| chip.write_port(port, value));
    }

    fn tick(&mut self) -> u32 {
        if self.habits.by_lines && self.chip.position().starts_line {
            self.take_waiting_writes();
        }
        self.before = self.chip;
        self.recent.pop_back();
        self.recent.push_front(self.chip.tick());
        if !self.habits.by_lines {
            self.take_waiting_writes();
        }
        let (latency, (pin, later)) = (self.habits.latency, self.habits.late_pin);
        self.recent[latency] & !pin.mask() | self.recent[latency + later] & pin.mask()
    }

    fn read(&mut self, access: Access) -> Option<u16> {
        self.take_waiting_writes();
        if self.habits.write_delay < 0 {
            self.before.read(access);
        }
        self.chip.read(access)
    }

    fn set_light_pen(&mut self, level: bool) {
        self.write(move |chip| chip.set_light_pen(level));
    }

    fn set_reset(&mut self, held: bool) {
        self.write(move |chip| chip.set_reset(held));
    }
}

fn report(suite: Suite, habits: Habits) -> Report {
    suite.report(&mut Awkward::new(habits)).unwrap()
}

#[test]
fn every_part_passes_exactly_from_any_starting_count() {
    for &part in Part::ALL {
        let report =
            report(Suite::new(part).exact(0), Habits { signals: Signals::all(), ..NO_RESET });
        assert!(
            report.is_clean() && report.total.passed > 70,
            "{}",
            crtc_conform::internal::render(&report, false)
        );
    }
}

fn passes_with(latency: usize, write_delay: i8) {
    let habits = Habits { latency, write_delay, signals: Signals::all(), ..NO_RESET };
    for part in [Part::Hd6845s, Part::Um6845r, Part::Um6845e, Part::Ams40489, Part::Cga] {
        Suite::new(part).assert(&mut Awkward::new(habits));

        let mut device = Awkward::new(habits);
        let mut core = Judge::open(&mut device, part, &Tolerance::default()).unwrap().unwrap();
        let plan = Plan { seed: latency as u64, budget: Budget::Cases(60), shard: (0, 1) };
        let fuzzed = fuzz_finds_nothing(&mut core, &plan);
        assert!(
            fuzzed.counted * 2 > fuzzed.pin_values,
            "{part}: most of the effort went on unsettled behaviour"
        );
    }
}

#[test]
fn early_writes_pass() {
    passes_with(0, -1);
}

#[test]
fn late_pins_pass() {
    passes_with(2, 0);
}

#[test]
fn late_pins_and_late_writes_pass() {
    passes_with(2, 1);
}

#[test]
fn a_core_that_takes_writes_between_lines_is_told_of_per_line_and_passes_with_it() {
    let habits = Habits { by_lines: true, ..NO_RESET };
    let strict = report(Suite::new(Part::Hd6845s), habits);
    assert!(
        !strict.is_clean() && strict.headline().contains("pass --per-line"),
        "{}",
        crtc_conform::internal::render(&strict, false)
    );
    for (part, latency) in [(Part::Hd6845s, 0), (Part::Um6845r, 2), (Part::Cga, 1)] {
        let habits = Habits { latency, ..habits };
        let lenient = report(Suite::new(part).per_line(), habits);
        assert!(
            lenient.is_clean() && lenient.total.passed > 120,
            "{}",
            crtc_conform::internal::render(&lenient, false)
        );

        let (mut device, per_line) =
            (Awkward::new(habits), Tolerance { per_line: true, ..Tolerance::default() });
        let mut judge = Judge::open(&mut device, part, &per_line).unwrap().unwrap();
        let plan = Plan { seed: 1, budget: Budget::Cases(60), shard: (0, 1) };
        fuzz_finds_nothing(&mut judge, &plan);
    }
    let other = Habits { really: Some(Part::Um6845r), ..habits };
    assert!(!report(Suite::new(Part::Hd6845s).per_line(), other).is_clean());
}

#[test]
fn exact_fails_a_late_write_unless_it_is_declared() {
    let habits = Habits { write_delay: 1, signals: NO_RESET.signals - Signals::LPEN, ..NO_RESET };
    let undeclared = report(Suite::new(Part::Hd6845s).exact(0), habits);
    assert!(!undeclared.is_clean());
    assert!(undeclared.findings[0].1.hints.concat().contains("--write-delay"));
    Suite::new(Part::Hd6845s).exact(1).assert(&mut Awkward::new(habits));
}

#[test]
fn what_a_core_lacks_is_not_tested_and_never_passed() {
    for signals in [
        Signals::DE | Signals::HSYNC | Signals::VSYNC,
        Signals::HSYNC,
        Signals::MA | Signals::READ,
        Signals::VSYNC | Signals::STATUS,
    ] {
        for part in [Part::Hd6845s, Part::Um6845r] {
            let report = report(Suite::new(part), Habits { signals, ..NO_RESET });
            assert!(
                report.is_clean() && report.total.passed > 0,
                "{}",
                crtc_conform::internal::render(&report, false)
            );
            let mut about_the_cursor =
                report.verdicts.iter().filter(|verdict| verdict.topic() == "cursor").peekable();
            assert!(about_the_cursor.peek().is_some());
            assert!(
                about_the_cursor.all(|verdict| matches!(verdict.outcome, Outcome::NotTested(_)))
            );
        }
    }
}

#[test]
fn a_core_that_differs_only_on_assumed_rules_gets_advice_unless_strict() {
    // Nothing settled about the SY6845R tells it from a UM6845R.
    let habits = Habits { really: Some(Part::Um6845r), ..NO_RESET };
    let lenient = report(Suite::new(Part::Sy6845r), habits);
    assert!(
        lenient.is_clean() && lenient.total.advice > 0,
        "{}",
        crtc_conform::internal::render(&lenient, false)
    );
    assert!(!report(Suite::new(Part::Sy6845r).strict(), habits).is_clean());
}

#[test]
fn one_late_pin_is_one_finding_and_a_flag_allows_for_it() {
    for &pin in Signal::ALL {
        let habits = Habits { late_pin: (pin, 1), ..NO_RESET };
        let report = report(Suite::new(Part::Hd6845s), habits);
        let failures: Vec<_> = report.findings.iter().filter(|(found, _)| !found.advice).collect();
        assert_eq!(
            failures.iter().map(|(found, _)| &found.attribution.cause).collect::<Vec<_>>(),
            [&Cause::Offset(pin)]
        );
        assert!(failures[0].1.hints[0].contains(&format!("--pin-offset {}=1", pin.name())));
    }
    let habits = Habits { late_pin: (Signal::Vsync, 2), ..NO_RESET };
    Suite::new(Part::Hd6845s).pin_offset(Signal::Vsync, 2).assert(&mut Awkward::new(habits));
}

#[test]
fn a_known_late_pin_is_flagged_once_it_is_mended() {
    let list = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&list, "format 1\nhd6845s pin-offset/hsync\n").unwrap();
    let suite = || Suite::new(Part::Hd6845s).known_failures(&list);
    let late = report(suite(), Habits { late_pin: (Signal::Hsync, 1), ..NO_RESET });
    assert!(late.is_clean() && late.total.known_failures == 1);
    let mended = report(suite(), NO_RESET);
    let bad: Vec<_> = mended.verdicts.iter().filter(|verdict| verdict.is_bad()).collect();
    assert_eq!((bad.len(), bad[0].id.as_str()), (1, "pin-offset/hsync"));
    assert_eq!(mended.topics["pin-offset"].counted(), 1);
}

/// The minimiser comes to such scripts. The chip stands still on whichever line it was in.
#[test]
fn an_hd6845s_that_is_given_an_r0_of_0_may_show_any_ra() {
    let mut core = Awkward::new(NO_RESET);
    let mut judge = Judge::open(&mut core, Part::Hd6845s, &Tolerance::default()).unwrap().unwrap();
    let registers = std::array::from_fn(|number| u8::from(number == 9));
    let script = Script::new(registers, [Step::Clocks(40)]);
    let trial = judge.try_script(&script, judge.core.signals.word_mask()).unwrap();
    assert_ne!(Signal::Ra.of(trial.trace.words[0]), 0);
    assert_eq!(trial.trace.first_mismatch(&script, &trial.counted), None);
}

fn fuzz_finds_nothing(judge: &mut Judge, plan: &Plan) -> Fuzzed {
    let mut found = Vec::new();
    let fuzzed = search_core(judge, plan, Scope::of(judge.core.part), |_| {}, &mut found).unwrap();
    assert!(found.is_empty(), "{}", found[0].vector.to_yaml());
    fuzzed
}
