//! The watched reference model on its way through a log: where it stands, and which doubts are open.

use crtc_reference_model::{Crtc, Part, Rule, RuleSet, Signal, Witness};
use crtc_spec_vectors::Script;

use crate::evidence::{Baseline, Counters};
use crate::log::Write;

/// With no VSYNC for so many lines, the chip's next frame is a new frame of the screen.
const MOST_LINES: u32 = 1024;

/// A write of the log, and the clock before which the model takes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timed {
    pub due: u64,
    pub write: Write,
}

/// A scan line of the screen. A frame of the screen starts with the chip's first frame after a
/// VSYNC, however many frames the chip makes in it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub frame: u64,
    pub line: u32,
}

/// One clock of the model.
#[derive(Clone, Copy, Debug)]
pub struct Cell {
    pub clock: u64,
    pub word: u32,
    pub place: Place,
    pub counters: Counters,
}

/// How far the pins have gone to show that the counters are where we think.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// It was found from a few pins.
    Found,
    /// The chip has started a frame since.
    Restarted,
    Sure,
}

/// What one scan line showed.
#[derive(Clone, Copy, Default)]
struct Line {
    first_word: u32,
    any: u32,
    starts_frame: bool,
}

/// What the software has made the chip do.
#[derive(Clone, Copy, Debug, Default)]
pub struct Habits {
    /// A bit for each register that has changed.
    pub changed: u32,
    /// The chip's frames that started within one of the screen's.
    pub splits: u64,
    /// Its frames of one line, and of two.
    pub short_frames: [u64; 2],
    /// The shortest line and the longest, in clocks.
    pub lines: Option<(u64, u64)>,
}

#[derive(Clone)]
pub struct Scan {
    witness: Witness,
    /// The next clock to run.
    pub clock: u64,
    /// That of the clock last run.
    pub place: Place,
    pub phase: Phase,
    /// Every rule reported.
    pub reached: RuleSet,
    /// Those that the pins have since had time to show.
    pub shown: RuleSet,
    pub habits: Habits,
    /// The open rules: reported in this frame of the chip, and before it.
    open: [RuleSet; 2],
    /// The rules whose effect may hide until a VSYNC.
    slow: RuleSet,
    pins: u32,
    lines: [Line; 2],
    line_start: Option<u64>,
    lines_in_frame: Option<usize>,
    after_vsync: bool,
}

impl Scan {
    /// A chip at power-on, given these registers. `pins` are those that will be compared.
    pub fn fresh(part: Part, registers: [u8; 20], pins: u32) -> Self {
        Self::of(&Baseline::fresh(part, &Script::new(registers, [])), pins)
    }

    /// A chip that has long had these registers, `offset` clocks after a frame's first.
    pub fn steady(part: Part, registers: [u8; 20], offset: usize, pins: u32) -> Self {
        let mut scan = Self::of(&Baseline::steady(part, &Script::new(registers, []), false), pins);
        (0..offset).for_each(|_| _ = scan.witness.tick());
        scan
    }

    fn of(baseline: &Baseline, pins: u32) -> Self {
        let (mut witness, none) = (baseline.first_witness(), RuleSet::default());
        let is_slow = |rule: &Rule| matches!(rule.topic(), "interlace" | "field" | "vsync");
        Self {
            reached: none,
            shown: none,
            open: [witness.take_reached(), none],
            witness,
            clock: 0,
            place: Place::default(),
            phase: Phase::Sure,
            habits: Habits::default(),
            slow: Rule::all().filter(is_slow).collect(),
            pins,
            lines: Default::default(),
            line_start: None,
            lines_in_frame: None,
            after_vsync: false,
        }
    }

    pub fn chip(&self) -> &Crtc {
        self.witness.chip()
    }

    pub fn witness(&self) -> &Witness {
        &self.witness
    }

    /// What has been written to R0 to R19.
    pub fn registers(&self) -> [u8; 20] {
        std::array::from_fn(|number| self.witness.written(number as u8))
    }

    /// Takes the counters of `chip`, on no better evidence than that its pins fit.
    pub fn fall_in_with(&mut self, chip: &Crtc) {
        self.witness.fall_in_with(chip);
        (self.phase, self.open, self.lines) =
            (Phase::Found, Default::default(), Default::default());
    }

    /// The rules whose lasting effects the pins may not have shown yet.
    pub fn open(&self) -> RuleSet {
        self.open[0] | self.open[1]
    }

    /// The rules behind `signal` on the latest clock, less those that the pins have put to rest.
    pub fn behind(&self, signal: Signal) -> RuleSet {
        self.witness.behind(signal) - (self.witness.lasting() - self.open())
    }

    /// Runs a clock for each of `words`. `writes` are in order, and may start before now.
    pub fn run(&mut self, writes: &[Timed], mut words: &mut [u32]) {
        let mut writes = &writes[writes.partition_point(|timed| timed.due < self.clock)..];
        while !words.is_empty() {
            if self.chip().position().starts_line {
                self.begin_line();
            }
            while let [Timed { due, write }, rest @ ..] = writes
                && *due == self.clock
            {
                let changes = self.witness.written(write.register) != write.value;
                self.habits.changed |= u32::from(changes) << (write.register % 32);
                self.witness.write_address(write.register);
                self.witness.write_data(write.value);
                writes = rest;
            }
            let quiet = writes.first().map_or(u64::MAX, |next| next.due - self.clock);
            let most = quiet.min(words.len() as u64) as usize;
            let clocks = self.witness.skim(&mut words[..most]);
            let (run, rest) = words.split_at_mut(clocks);
            if self.line_start == Some(self.clock) {
                self.lines[0].first_word = run[0];
            }
            self.lines[0].any |= run.iter().fold(0, |all, word| all | word);
            let reported = self.witness.take_reached();
            self.reached |= reported;
            self.open[0] |= reported;
            (self.clock, words) = (self.clock + clocks as u64, rest);
        }
    }

    /// Runs up to `clock`, and drops the pins.
    pub fn run_to(&mut self, writes: &[Timed], clock: u64) {
        let mut words = [0; 256];
        while self.clock < clock {
            let clocks = (clock - self.clock).min(256) as usize;
            self.run(writes, &mut words[..clocks]);
        }
    }

    /// Runs one clock.
    pub fn step(&mut self, writes: &[Timed]) -> Cell {
        let (clock, counters, mut word) = (self.clock, Counters::of(self.chip()), [0]);
        self.run(writes, &mut word);
        Cell { clock, word: word[0], place: self.place, counters }
    }

    /// Whether the line that has ended could only have been the first of a frame.
    fn showed_a_restart(&self) -> bool {
        let [line, before] = self.lines;
        let has = |signal: Signal| self.pins & signal.mask() != 0;
        let step = Signal::Ma.of(line.first_word.wrapping_sub(before.first_word));
        let reloads = step != 0 && step != u32::from(self.chip().register(1));
        let display_starts = Signal::De.of(line.any & !before.any) == 1;
        line.starts_frame
            && ((has(Signal::De) && display_starts)
                || (has(Signal::Ma) && has(Signal::Ra) && reloads))
    }

    fn put_to_rest(&mut self, but: RuleSet) {
        self.shown |= self.open[1] - but;
        self.open[1] = self.open[1] & but;
        if self.phase == Phase::Restarted && (but.is_empty() || self.chip().register(8) & 1 == 0) {
            self.phase = Phase::Sure;
        }
    }

    /// A frame's start clears the counters. So what a rule did to them has shown, if it ever will,
    /// once the pins have shown a later frame start: by itself, or by the VSYNC that follows it.
    fn begin_line(&mut self) {
        let ([line, before], starts_frame) = (self.lines, self.chip().position().starts_frame);
        let is_overdue = starts_frame && self.place.line >= MOST_LINES;
        if Signal::Vsync.of(line.any & !before.any) == 1 || is_overdue {
            self.after_vsync = true;
            self.put_to_rest(RuleSet::default());
        } else if self.showed_a_restart() {
            self.put_to_rest(self.slow);
        }
        self.lines = [Line { starts_frame, ..Line::default() }, line];
        if let Some(start) = self.line_start.replace(self.clock) {
            let length = self.clock - start;
            let (least, most) = self.habits.lines.unwrap_or((length, length));
            self.habits.lines = Some((least.min(length), most.max(length)));
        }
        self.place.line = self.place.line.saturating_add((self.clock > 0).into());
        self.lines_in_frame = self.lines_in_frame.map(|lines| lines + 1);
        if starts_frame {
            self.begin_frame();
        }
    }

    fn begin_frame(&mut self) {
        self.open = [RuleSet::default(), self.open()];
        if self.phase == Phase::Found {
            self.phase = Phase::Restarted;
        }
        if let Some(lines @ 1..=2) = self.lines_in_frame.replace(0) {
            self.habits.short_frames[lines - 1] += 1;
        }
        if std::mem::take(&mut self.after_vsync) {
            self.place = Place { frame: self.place.frame + 1, line: 0 };
        } else {
            self.habits.splits += u64::from(self.clock > 0);
        }
    }
}
