//! Right logs and cores never fail a replay, and those with a visible, settled fault never pass.
//!
//! `CASES=5000` makes the run long, and `FIRST=N` starts it at case N.

use std::collections::VecDeque;
use std::fmt::Write;

use crtc_conform::internal::{
    Baseline, Case, Defective, Judge, Lock, Log, Options, Reference, Replay, ReplayRequest, Style,
    Tolerance, replay, replay_on_core,
};
use crtc_conform::{Device, Part, Signal, Signals};
use crtc_reference_model::{Crtc, Defect, Preset, RuleSet};
use crtc_spec_vectors::{Script, Step};
use rayon::prelude::*;

/// SplitMix64.
struct Dice(u64);

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mix = |z: u64, shift: u32, by: u64| (z ^ z >> shift).wrapping_mul(by);
        let z = mix(mix(self.0, 30, 0xBF58_476D_1CE4_E5B9), 27, 0x94D0_49BB_1331_11EB);
        ((z ^ z >> 31) % limit as u64) as usize
    }

    fn pick<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.below(all.len())]
    }
}

/// Registers for the first clock, the writes after that, and the pins of each clock.
#[derive(Clone, Default)]
struct Recording {
    registers: Vec<u8>,
    writes: Vec<(usize, u8, u8)>,
    words: Vec<u32>,
}

impl Recording {
    /// The log, with any of these time bases: `units` of time make so many `clocks`.
    fn open(&self, dice: &mut Dice, pins: &[Signal]) -> Log<'static> {
        let (units, clocks) = dice.pick(&[(1, 1), (1, 1), (4, 1), (8, 3), (16, 3), (4, 3)]);
        let (origin, rounding) = (dice.pick(&[0, 7, 1 << 40]), dice.below(clocks));
        let time = |clock: usize| ((origin + clock) * units + rounding) / clocks;
        let names: String = pins.iter().map(|pin| format!(",{}", pin.name())).collect();
        let mut text = format!("clock,register,value{names}\n");
        let first = (0..).zip(&self.registers).map(|(number, &value)| (0, number, value));
        let mut writes = first.chain(self.writes.iter().copied()).peekable();
        let mask: u32 = pins.iter().map(|pin| pin.mask()).sum();
        for (clock, &word) in self.words.iter().enumerate() {
            while let Some((_, number, value)) = writes.next_if(|write| write.0 == clock) {
                writeln!(text, "{},{number},{value}{}", time(clock), ",".repeat(pins.len()))
                    .unwrap();
            }
            let is_end = clock == 0 || clock + 1 == self.words.len();
            // MA is known only on the clocks that give it.
            if is_end || pins.contains(&Signal::Ma) || (word ^ self.words[clock - 1]) & mask != 0 {
                let levels: String = pins.iter().map(|pin| format!(",{}", pin.of(word))).collect();
                let write = if pins.is_empty() { "16,0" } else { "," };
                writeln!(text, "{},{write}{levels}", time(clock)).unwrap();
            }
        }
        if let Ok(file) = std::env::var("SAVE") {
            std::fs::write(file, format!("# --divisor {units}/{clocks}\n{text}")).unwrap();
        }
        let divisor = Some(format!("{units}/{clocks}").parse().unwrap());
        Log::open("log", std::io::Cursor::new(text), &Options { divisor, ..Options::default() })
            .unwrap()
    }
}

/// A part, some of its pins, and a script that only writes.
struct Setting {
    dice: Dice,
    part: Part,
    pins: Vec<Signal>,
    script: Script,
    /// The clocks in which its still screen repeats.
    cycle: usize,
}

impl Setting {
    fn new(seed: u64, style: Option<Style>) -> Self {
        let mut dice = Dice(seed);
        let (part, chosen) = (dice.pick(Part::ALL), dice.below(128));
        let is_chosen = |&(bit, _): &(usize, Signal)| {
            chosen % 64 == 0 || chosen >= 96 || chosen >> bit & 1 == 1
        };
        let pins =
            Signal::ALL.iter().copied().enumerate().filter(is_chosen).map(|(_, pin)| pin).collect();
        let style = style.unwrap_or(dice.pick(&[Style::Wild, Style::Settled(Signals::all())]));
        let mut script = Case::seeded(part, style, 19, seed).script;
        script.registers[16..].fill(0);
        let is_plain = |step: &Step| matches!(step, Step::Clocks(_) | Step::Write(0..16, _));
        let script = Script::new(script.registers, script.steps.iter().copied().filter(is_plain));
        let cycle = Baseline::steady(part, &script, false).cycle;
        Self { dice, part, pins, script, cycle }
    }

    fn signals(&self) -> Signals {
        self.pins.iter().filter_map(|pin| Signals::from_name(&pin.name().to_uppercase())).collect()
    }

    fn writes(&self, start: usize) -> Vec<(usize, u8, u8)> {
        let write = |(clock, step)| match step {
            Step::Write(number, value) => Some((start + clock as usize, number, value)),
            _ => None,
        };
        self.script.events().filter_map(write).collect()
    }

    fn replay(&mut self, recording: &Recording, core: Option<&mut dyn Device>) -> Replay {
        let (part, tolerance, others) = (self.part, Tolerance::default(), Vec::new());
        let (cuts, finds_causes, registers) = (false, false, [None; 16]);
        let request =
            ReplayRequest { part, others, tolerance, cuts, finds_causes, registers, film: None };
        match core {
            None => replay(recording.open(&mut self.dice, &self.pins), &request).unwrap(),
            Some(core) => {
                let mut judge = Judge::open(core, part, &request.tolerance).unwrap().unwrap();
                // With a time base of 4/3, the log does not say on which clock the core was written.
                let log = std::iter::repeat_with(|| recording.open(&mut self.dice, &[]))
                    .find(|log| log.slack() == 0);
                replay_on_core(log.unwrap(), &request, &mut judge).unwrap()
            }
        }
    }

    /// A correct chip's log. It starts at power-on or anywhere later, and takes each write on any
    /// clock that is allowed.
    fn right_log(&mut self) -> Recording {
        let Self { dice, script, cycle, .. } = self;
        let setup = (0..16).map(|number| (number, script.registers[usize::from(number)]));
        let (gap, is_from_power_on) = (dice.below(12), dice.below(3) == 0);
        let mut writes: Vec<_> =
            setup.map(|(number, value)| (usize::from(number) * gap, number, value)).collect();
        let start = 16 * gap + 4 + dice.below(3 * *cycle);
        let clocks = start + script.clocks() as usize + dice.below(4 * *cycle) + 1;
        writes.extend(self.writes(start));

        let (dice, mut chip, mut words) = (&mut self.dice, Crtc::new(self.part), Vec::new());
        let (usual, jitters) = (dice.below(5), dice.below(3) == 0);
        for &(clock, number, value) in &writes {
            let late = if jitters { dice.below(5) } else { usual };
            let taken = if clock == 0 { 0 } else { clock + late - 1 };
            words.extend((words.len()..taken).map(|_| chip.tick()));
            chip.write_address(number);
            chip.write_data(value);
        }
        words.extend((words.len()..clocks).map(|_| chip.tick()));
        // A log that starts later gives the registers as they stand, so no write may be under way.
        let is_quiet = |&first: &usize| {
            writes.iter().all(|write| !(write.0.saturating_sub(1)..write.0 + 4).contains(&first))
        };
        let first = (16 * gap + dice.below(start)..clocks)
            .find(is_quiet)
            .filter(|_| !is_from_power_on)
            .unwrap_or(0);
        let (before, after) = writes.split_at(writes.partition_point(|write| write.0 < first));
        let latest = |number: u8| Some(before.iter().rfind(|write| write.1 == number)?.2);
        Recording {
            registers: (0..16).map_while(latest).collect(),
            writes: after
                .iter()
                .map(|&(clock, number, value)| (clock - first, number, value))
                .collect(),
            words: words.split_off(first),
        }
    }
}

/// A core with some of its signals, which takes its writes late and starts anywhere.
struct Wrapped {
    chip: Box<dyn Device>,
    signals: Signals,
    delay: usize,
    head_start: usize,
    selected: u8,
    clock: usize,
    waiting: VecDeque<(usize, u8, u8)>,
}

impl Wrapped {
    fn new(chip: impl Device + 'static, signals: Signals, delay: usize, head_start: usize) -> Self {
        Self {
            chip: Box::new(chip),
            signals,
            delay,
            head_start,
            selected: 0,
            clock: 0,
            waiting: VecDeque::new(),
        }
    }
}

impl Device for Wrapped {
    fn start(&mut self, part: Part) -> Option<Signals> {
        self.chip.start(part);
        self.waiting.clear();
        for (number, value) in
            [(0, 200), (9, 3), (4, 100)].into_iter().filter(|_| self.head_start > 0)
        {
            self.chip.write_address(number);
            self.chip.write_data(value);
        }
        (0..self.head_start).for_each(|_| _ = self.chip.tick());
        Some(self.signals)
    }

    fn write_address(&mut self, value: u8) {
        self.selected = value;
    }

    fn write_data(&mut self, value: u8) {
        self.waiting.push_back((self.clock + self.delay, self.selected, value));
    }

    fn write_port(&mut self, port: u16, value: u8) {
        match port % 16 {
            4 => self.write_address(value),
            5 => self.write_data(value),
            _ => self.chip.write_port(port, value),
        }
    }

    fn tick(&mut self) -> u32 {
        while let Some(&(_, number, value)) =
            self.waiting.front().filter(|write| write.0 <= self.clock)
        {
            self.chip.write_address(number);
            self.chip.write_data(value);
            self.waiting.pop_front();
        }
        self.clock += 1;
        self.chip.tick()
    }
}

/// Runs `case` on so many seeds that have one, and returns how many of the replays passed.
fn passes(quick: usize, never: bool, case: impl Fn(u64) -> Option<Replay> + Sync) -> f64 {
    let number = |name| std::env::var(name).ok().map(|text: String| text.parse::<usize>().unwrap());
    let (cases, mut first) = (number("CASES").unwrap_or(quick), number("FIRST").unwrap_or(0));
    let mut verdicts = Vec::new();
    while verdicts.len() < cases {
        let seeds = first..first + cases - verdicts.len();
        first = seeds.end;
        let verdict = |seed: usize| {
            let replay = case(seed as u64)?;
            if replay.passed() == Some(never) {
                let at =
                    replay.found.mismatch.as_ref().map(|at| (at.cell, at.signal, at.registers));
                println!("seed {seed}, {}, pins {:x}: {at:?}", replay.part, replay.found.pins);
            }
            Some((seed, replay.passed()))
        };
        verdicts.par_extend(seeds.into_par_iter().filter_map(verdict));
    }
    let with = |verdict| verdicts.iter().filter(move |one| one.1 == verdict).map(|one| one.0);
    let [passed, failed, inconclusive] =
        [Some(true), Some(false), None].map(|verdict| with(verdict).count());
    println!("{passed} passed, {failed} failed, {inconclusive} inconclusive");
    let wrong = Vec::from_iter(with(Some(never)));
    assert!(wrong.is_empty(), "these seeds have the wrong verdict: {wrong:?}");
    (passed + failed) as f64 / cases as f64
}

#[test]
fn a_right_log_never_fails() {
    let decided = passes(60, false, |seed| {
        let mut setting = Setting::new(seed, None);
        let recording = setting.right_log();
        Some(setting.replay(&recording, None))
    });
    assert!(decided > 0.5, "{decided}");
}

#[test]
fn a_right_log_of_each_standard_screen_passes() {
    let syncs = [Signal::De, Signal::Hsync, Signal::Vsync];
    Preset::ALL.par_iter().zip(0..Preset::ALL.len() as u32).for_each(|(preset, seed)| {
        let (mut registers, part) = ([0; 20], preset.part);
        registers[..16].copy_from_slice(&preset.registers);
        let cycle = Baseline::steady(part, &Script::new(registers, []), false).cycle;
        let script = Script::new(registers, [Step::Clocks(8 * cycle as u32)]);
        let pins = if seed % 2 == 0 { &syncs[..] } else { &Signal::ALL[1..] }.to_vec();
        let mut setting = Setting { dice: Dice(seed.into()), part, pins, script, cycle };
        let recording = setting.right_log();
        assert_eq!(setting.replay(&recording, None).passed(), Some(true), "{}", preset.name);
    });
}

#[test]
fn a_right_core_never_fails() {
    let decided = passes(60, false, |seed| {
        let mut setting = Setting::new(seed, None);
        let (recording, dice) = (setting.right_log(), &mut setting.dice);
        let (delay, head_start) = (dice.below(4), dice.below(2) * dice.below(5000));
        let mut core = Wrapped::new(Reference::default(), setting.signals(), delay, head_start);
        Some(setting.replay(&recording, Some(&mut core)))
    });
    assert!(decided > 0.5, "{decided}");
}

/// Whether `run` would hold these `words` of the script to be wrong, on a core that it had locked.
/// A replay never compares a cursor that may blink.
fn is_visibly_wrong(
    setting: &Setting,
    core: &mut Wrapped,
    bend: impl FnOnce(&mut [u32]),
) -> Option<Vec<u32>> {
    let mut judge = Judge::open(core, setting.part, &Tolerance::default()).unwrap().unwrap();
    // A gate array may give HSYNC a clock late, which this finds and then allows for.
    let is_miswired = judge.calibrate().unwrap().iter().any(|verdict| verdict.is_bad());
    let blinks = setting.script.registers[10] & 0x40 != 0
        || setting.writes(0).iter().any(|w| w.1 == 10 && w.2 & 0x40 != 0);
    let pins = setting.pins.iter().map(|pin| pin.mask()).sum::<u32>()
        & if blinks { !Signal::Cursor.mask() } else { u32::MAX };
    let mut trial = judge.try_script(&setting.script, pins).unwrap();
    bend(&mut trial.trace.words);
    let is_wrong = trial.trace.first_mismatch(&trial.script, &trial.counted).is_some();
    let words = &trial.pattern.words;
    let repeats = |period: usize| {
        words.len().is_multiple_of(period) && words[period..] == words[..words.len() - period]
    };
    let is_locked = trial.lock == Lock::Found && !(1..words.len()).any(repeats);
    // Where the length of every frame is a guess, a log settles no counters.
    let is_settled = (trial.baseline.lead_in & RuleSet::assumed_for(setting.part)).is_empty();
    ((is_wrong || is_miswired) && is_settled && is_locked && !trial.baseline.endless)
        .then_some(trial.trace.words)
}

#[test]
fn a_log_with_a_visible_and_settled_fault_never_passes() {
    let decided = passes(60, true, |seed| {
        let mut setting = Setting::new(seed, Some(Style::Settled(Signals::all())));
        let (clocks, dice) = (setting.script.clocks() as usize, &mut setting.dice);
        let (at, pin, fault) = (dice.below(clocks.max(1)), dice.pick(&setting.pins), dice.below(5));
        let mut noise = Dice(seed);
        let bend = |words: &mut [u32]| match fault {
            0 => words[at] ^= pin.word(1),
            1 => words[at..].iter_mut().for_each(|word| *word &= !pin.mask()),
            2 => words[at..].fill(0),
            3 => words[at..]
                .iter_mut()
                .for_each(|word| *word ^= noise.below(1 << 28) as u32 & pin.mask()),
            _ => words[at..].rotate_right(1),
        };
        let mut core = Wrapped::new(Reference::default(), setting.signals(), 0, 0);
        let wrong = is_visibly_wrong(&setting, &mut core, bend)?;
        // The pins show the counters for two frames and a bit before the script starts.
        let still = Script::new(setting.script.registers, [Step::Clocks(3 * setting.cycle as u32)]);
        let mut words = Baseline::steady(setting.part, &still, false).trace(&still).words;
        words.drain(..setting.dice.below(setting.cycle));
        let (registers, writes) = (still.registers[..16].to_vec(), setting.writes(words.len()));
        words.extend(wrong);
        let recording = Recording { registers, writes, words };
        // A time base of 4/3 blurs each edge by a clock, which may be all that is wrong.
        let is_blurred = recording.open(&mut Dice(setting.dice.0), &setting.pins).slack() > 0;
        (!is_blurred).then(|| setting.replay(&recording, None))
    });
    assert!(decided > 0.5, "{decided}");
}

#[test]
fn a_core_with_a_visible_and_settled_fault_never_passes() {
    let decided = passes(40, true, |seed| {
        let mut setting = Setting::new(seed, Some(Style::Settled(Signals::all())));
        let defect = setting.dice.pick(&Defect::all(setting.part));
        let mut core = Wrapped::new(Defective::new(&[defect]), setting.signals(), 0, 0);
        let words = is_visibly_wrong(&setting, &mut core, |_| {})?;
        let writes = setting.writes(0);
        // The writes of a log's first clock are its registers.
        writes.first().is_none_or(|first| first.0 > 0).then_some(())?;
        let recording =
            Recording { registers: setting.script.registers[..16].to_vec(), writes, words };
        Some(setting.replay(&recording, Some(&mut core)))
    });
    assert!(decided > 0.5, "{decided}");
}

/// The verdict on a core with the fault that is described so, given a still screen and one write.
fn verdict_on(
    part: Part,
    pins: &[Signal],
    fault: &str,
    r: [u8; 14],
    write: (u32, u8, u8),
) -> Option<bool> {
    let defect = crate::causes::defect(part, fault);
    let (mut registers, (clock, number, value)) = ([0; 20], write);
    registers[..14].copy_from_slice(&r);
    let script = Script::new(registers, [Step::Clocks(clock), Step::Write(number, value)]);
    let mut setting = Setting { dice: Dice(0), part, pins: pins.to_vec(), script, cycle: 0 };
    let mut core = Wrapped::new(Defective::new(&[defect]), setting.signals(), 0, 0);
    let recording = Recording {
        registers: registers[..16].to_vec(),
        writes: setting.writes(0),
        words: vec![0; 3000],
    };
    setting.replay(&recording, Some(&mut core)).passed()
}

#[test]
fn a_locked_core_is_judged_from_its_first_clock_even_in_a_short_frame() {
    let (fault, pins) = ("Bit 5 of R2 acts as if it were inverted.", [Signal::De, Signal::Hsync]);
    let registers = [10, 8, 4, 0x34, 7, 2, 2, 7, 0, 0, 1, 5, 0, 0];
    assert_eq!(verdict_on(Part::Hd6845s, &pins, fault, registers, (92, 2, 255)), Some(false));
}

#[test]
fn a_core_whose_hsync_was_seen_on_time_may_not_be_late_with_it() {
    let (fault, pins) =
        ("Bit 0 of R2 acts as if it were stuck high.", [Signal::Ra, Signal::De, Signal::Hsync]);
    let registers = [15, 9, 12, 0x41, 9, 1, 6, 7, 0, 2, 1, 3, 0, 0];
    assert_eq!(verdict_on(Part::Ams40489, &pins, fault, registers, (15, 2, 14)), Some(false));
}

/// A guess leaves it open whether an earlier VSYNC is running, but none drops out in mid-line.
#[test]
fn a_glitch_in_a_vsync_whose_start_is_unknown_does_not_pass() {
    let registers = vec![63, 40, 46, 0x8E, 9, 0, 4, 0, 0, 7, 0x20, 0, 0, 0, 0, 0];
    let script = Script::new(
        std::array::from_fn(|at| *registers.get(at).unwrap_or(&0)),
        [Step::Clocks(20_000)],
    );
    let words = Baseline::steady(Part::Hd6845s, &script, false).trace(&script).words;
    let pins = vec![Signal::De, Signal::Hsync, Signal::Vsync];
    let mut recording = Recording { registers, writes: Vec::new(), words };
    let mut verdict = |glitch: u32| {
        recording.words[3 * 64 + 12] ^= glitch;
        let (pins, script) = (pins.clone(), script.clone());
        let mut setting = Setting { dice: Dice(3), part: Part::Hd6845s, pins, script, cycle: 0 };
        setting.replay(&recording, None).passed()
    };
    assert_eq!([verdict(0), verdict(Signal::Vsync.mask())], [Some(true), Some(false)]);
}

/// The C kit's core shows nothing in its first frame, which at first looks like a frame's last rows.
#[test]
fn frames_are_not_counted_on_counters_that_were_refuted() {
    let cpc = Preset::ALL.iter().find(|preset| preset.name == "cpc").unwrap().registers;
    let registers = std::array::from_fn(|at| *cpc.get(at).unwrap_or(&0));
    let script = Script::new(registers, [Step::Clocks(3 * 19_968)]);
    let mut words = Baseline::steady(Part::Hd6845s, &script, false).trace(&script).words;
    words[..19_968].iter_mut().for_each(|word| *word &= !Signal::De.mask());
    words[45_000] ^= Signal::De.mask();
    let pins = vec![Signal::Ma, Signal::Ra, Signal::De, Signal::Hsync, Signal::Vsync];
    let mut setting = Setting { dice: Dice(3), part: Part::Hd6845s, pins, script, cycle: 0 };
    let recording = Recording { registers: cpc.to_vec(), writes: Vec::new(), words };
    let cell = setting.replay(&recording, None).found.mismatch.unwrap().cell;
    assert_eq!((cell.clock, cell.place.frame), (45_000, 2));
}
