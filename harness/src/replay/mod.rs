//! Runs a log of real software on the reference model, and holds a core's pins or the log's own to
//! it. docs/replay.md says what counts.

mod beam;
mod feed;
mod film;
mod findings;
mod guesses;
mod handover;
mod history;
mod mismatch;
mod recovery;
mod reduce;
mod scoreboard;
mod software;
mod sync;

use std::ops::Range;
use std::sync::mpsc;
use std::thread;

use anyhow::{Context, Result, ensure};
use crtc_reference_model::{Part, RuleSet};
use crtc_spec_vectors::{Script, Step};
use rayon::prelude::*;

pub use film::{Film, MOST_SHOTS, Shot};
pub use findings::{Findings, Guess, Lack};
pub use mismatch::{Change, Confidence, LogMismatch};
pub use reduce::{BUDGET, reduce};
pub use software::Rival;
pub use sync::{Hold, Monitor, Periods};

use crate::evidence::Baseline;
use crate::judge::lock::{Lock, Pattern};
use crate::judge::{Terms, Tolerance, Wiring, guesses};
use crate::log::Log;
use crate::observation::{Crash, MARGIN};
use crate::search::Discovery;
use crate::trace::Trace;
use crate::verdict::{Judge, Verdict};
use crate::word::{CURSOR, MA};
use feed::{Block, Driver, Feed};
use scoreboard::Scoreboard;

/// Blocks that another thread reads while one is compared.
const READ_AHEAD: usize = 4;

/// What to do with a log.
pub struct Request {
    pub part: Part,
    /// The other parts to compare, if there is no core.
    pub others: Vec<Part>,
    pub tolerance: Tolerance,
    /// Whether to cut out the stretches of the log's pins that decide a rule.
    pub cuts: bool,
    /// Whether to look for the cause of a mismatch in the log's pins. A core's is found by [`reduce`].
    pub finds_causes: bool,
    /// What R0 to R15 hold before the log's first write, where that is known.
    pub registers: [Option<u8>; 16],
    /// Whether to keep clocks for a picture, and of which frames.
    pub film: Option<Option<Range<u64>>>,
}

/// What the log's writes alone come to.
pub struct Software {
    pub monitor: Monitor,
    pub rules: RuleSet,
    pub tricks: Vec<&'static str>,
    pub rivals: Vec<Rival>,
}

/// What a core made of the log.
#[derive(Default)]
pub struct OnCore {
    /// Its pins that are inverted or out of step, which were allowed for.
    pub wiring: Vec<Verdict>,
    /// A crash, and the clocks of the log in which it came.
    pub crash: Option<(Crash, Range<u64>)>,
    /// The mismatch, minimised.
    pub smallest: Option<Discovery>,
}

/// Whose pins were compared.
pub enum Subject {
    /// No one's.
    Software(Box<Software>),
    /// The log's own, which were also held to these other parts.
    Pins(Vec<(Part, Findings)>),
    Core(Box<OnCore>),
}

/// All that a replay has found.
pub struct Replay {
    /// The log's name, for messages.
    pub name: String,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// Its own number for its first clock.
    pub origin: u64,
    pub clocks: u64,
    pub writes: u64,
    pub part: Part,
    /// The names of those of R0 to R9 that it never gives.
    pub missing: Option<String>,
    pub found: Findings,
    pub subject: Subject,
    pub film: Option<Film>,
}

impl Replay {
    /// How the core stopped, if it did.
    pub fn crash(&self) -> Option<&Crash> {
        let Subject::Core(core) = &self.subject else { return None };
        core.crash.as_ref().map(|(crash, _)| crash)
    }

    /// Whether the pins passed. That is `None` if none was wrong, but they showed too little.
    pub fn passed(&self) -> Option<bool> {
        let is_miswired =
            matches!(&self.subject, Subject::Core(core) if core.wiring.iter().any(Verdict::is_bad));
        let failed = self.found.mismatch.is_some() || self.crash().is_some() || is_miswired;
        if failed { Some(false) } else { self.found.passed().then_some(true) }
    }
}

/// A log on its way through one part.
struct Pass<'a> {
    feed: Feed<'a>,
    first: Block,
}

impl<'a> Pass<'a> {
    fn new(mut log: Log<'a>, wiring: Wiring, request: &Request) -> Result<Self> {
        if log.slack() > 0 && log.pins & MA != 0 {
            log.notes
                .push("ma is not compared: each time in this log may stand for two clocks".into());
            log.pins &= !MA;
        }
        let mut feed = Feed::new(log, wiring, &request.registers);
        let first = feed.block()?;
        Ok(Self { feed, first })
    }

    /// A scoreboard for the log's own pins, if it has any.
    fn scoreboard(&self, part: Part, tolerance: &Tolerance) -> Scoreboard {
        let Feed { log, registers, .. } = &self.feed;
        let baseline = Baseline::fresh(part, &Script::new(*registers, []));
        let terms = Terms::of_log(part, tolerance, log.slack());
        let mut board = Scoreboard::new(&baseline, 0, part, terms, log.pins);
        board.history.delay = tolerance.wiring.write_delay + tolerance.wiring.pin_delay;
        if log.pins == 0 { board } else { board.with_unknown_start() }
    }

    /// Gives `work` each block.
    fn run(
        &mut self,
        main: &mut Scoreboard,
        request: &Request,
        mut work: impl FnMut(&mut Scoreboard, &mut Block) -> Result<()>,
    ) -> Result<()> {
        main.film = request.film.clone().map(Film::of);
        let (feed, mut first) = (&mut self.feed, Some(std::mem::take(&mut self.first)));
        let mut is_over = false;
        let mut blocks = std::iter::from_fn(move || {
            let block = (!is_over).then(|| first.take().map_or_else(|| feed.block(), Ok))?;
            is_over = block.as_ref().map_or(true, |block| block.is_last);
            Some(block)
        });
        let mut take_all = |blocks: &mut dyn Iterator<Item = Result<Block>>| {
            for block in blocks {
                work(main, &mut block?)?;
                let has_frames = main.film.as_ref().is_some_and(|film| !film.wants_more(main));
                if has_frames && matches!(request.film, Some(Some(_))) {
                    break;
                }
            }
            Ok(())
        };
        if cfg!(target_family = "wasm") {
            return take_all(&mut blocks);
        }
        let (sender, receiver) = mpsc::sync_channel(READ_AHEAD);
        thread::scope(|scope| {
            scope.spawn(move || blocks.try_for_each(|block| sender.send(block).ok()));
            take_all(&mut receiver.into_iter())
        })
    }

    fn finish(self, mut main: Scoreboard, subject: Subject) -> Replay {
        main.finish();
        let (missing, Scoreboard { part, found, film, .. }) = (self.feed.missing(), main);
        let Feed { mut log, clocks, writes, .. } = self.feed;
        if let Some(missing) = missing.as_ref().filter(|_| !matches!(subject, Subject::Pins(_))) {
            log.notes.push(format!(
                "the log never writes {missing}: taken as 0; --preset or --registers gives other values"
            ));
        }
        if found.compared() != found.pins && found.mismatch.is_none() {
            let why = "it blinks, or the log does not give R10, R11, R14 and R15";
            log.notes.push(format!("cursor is not compared: {why}"));
        }
        let (origin, Log { name, notes, .. }) = (log.origin(), log);
        Replay { name, notes, origin, clocks, writes, part, missing, found, subject, film }
    }
}

/// Holds the log's pins to the parts, or says what its writes do if it has none.
pub fn replay(log: Log, request: &Request) -> Result<Replay> {
    let Request { part, tolerance, .. } = request;
    let mut pass = Pass::new(log, tolerance.wiring.clone(), request)?;
    let mut main = pass.scoreboard(*part, tolerance);
    if main.found.pins == 0 {
        let rivals = request.others.iter().map(|&other| Rival::new(other, pass.feed.registers));
        let mut rivals: Vec<_> =
            rivals.collect::<Option<_>>().context("a part has no fast model")?;
        let mut monitor = Monitor::default();
        pass.run(&mut main, request, |main, block| {
            let clocks = main.take(block);
            monitor.watch(&main.history.predicted[main.history.tape.span(clocks.clone())]);
            rivals.par_iter_mut().for_each(|rival| rival.take(main, clocks.clone()));
            Ok(())
        })?;
        ensure!(
            pass.feed.writes > 0,
            "{}: the log has neither writes nor pins",
            pass.feed.log.name
        );
        let tricks = software::tricks(&main.beam.habits, pass.feed.changed, main.reached);
        let software = Software { monitor, rules: main.reached, tricks, rivals };
        return Ok(pass.finish(main, Subject::Software(software.into())));
    }

    let board =
        |&other: &Part| pass.scoreboard(other, tolerance).sharing_effort(request.others.len());
    let mut others: Vec<_> = request.others.iter().map(board).collect();
    (main.guesses.cuts, main.finds_causes) = (request.cuts, request.finds_causes);
    pass.run(&mut main, request, |main, block| {
        let all: Vec<_> = [main].into_iter().chain(&mut others).collect();
        all.into_par_iter().for_each(|board| _ = board.take(block));
        Ok(())
    })?;
    others.iter_mut().for_each(Scoreboard::finish);
    let others = others.into_iter().map(|other| (other.part, other.found)).collect();
    Ok(pass.finish(main, Subject::Pins(others)))
}

/// Where in a frame a log starts, by its own pins.
fn offset_of(pass: &mut Pass, part: Part) -> usize {
    if pass.feed.log.pins == 0 {
        return 0;
    }
    let mut board = pass.scoreboard(part, &Tolerance::default());
    board.take(&Block { is_last: true, ..pass.first.clone() });
    let offset = board.found.offset.unwrap_or(0);
    pass.feed.log.notes.push(format!(
        "the log's own pins serve only to place its first clock, {offset} after a frame's first"
    ));
    offset
}

/// Runs the log on a core, up to the first mismatch.
pub fn replay_on_core(log: Log, request: &Request, judge: &mut Judge) -> Result<Replay> {
    let (part, pins) = (request.part, judge.core.signals.word_mask());
    ensure!(pins != 0, "nothing ran: the core declares no pins");
    let mut terms = Terms::of_log(part, &judge.tolerance, 0);
    // Calibration finds a late pin, and takes that out.
    terms.late_pins = 0;
    let mut pass = Pass::new(log, Wiring::default(), request)?;
    let (offset, script) = (offset_of(&mut pass, part), Script::new(pass.feed.registers, []));
    let mut core = OnCore { wiring: judge.calibrate()?, ..OnCore::default() };
    core.wiring.retain(|verdict| verdict.failure().is_some());

    let (baseline, mut seen) = (Baseline::steady(part, &script, false), Trace::default());
    let pattern = Pattern::of(&baseline, script.registers, pins & !CURSOR, guesses(part));
    let approach = judge.core.lock(&mut seen, &pattern, &script).and_then(|(start, lock)| {
        let clocks = start + offset - MARGIN - seen.words.len();
        judge.core.carry_on(&mut seen, &[Step::Clocks(clocks as u32)]).map(|()| lock)
    });
    let mut main = Scoreboard::new(&baseline, offset, part, terms, pins);
    // The core is given zeros for the registers that the log leaves out.
    let waits_until = pass.first.configured_at().unwrap_or(0);
    let is_still = !baseline.endless && (baseline.lead_in & terms.lasting).is_empty();
    match approach {
        Ok(Lock::Found) if waits_until == 0 && is_still => {
            main.lead.forget_what_no_lock_shows(&terms)
        }
        Ok(_) => main = main.with_unknown_start(),
        Err(crash) => core.crash = Some((crash.survivable()?, 0..0)),
    }
    let mut driver = Driver::default();
    pass.run(&mut main, request, |main, block| {
        if core.crash.is_none() && !main.has_stopped() {
            if let Err(crash) = driver.drive(&mut judge.core, block) {
                core.crash = Some((crash.survivable()?, block.start..block.end));
                *block = Block {
                    start: block.start,
                    end: block.start,
                    is_last: true,
                    ..Block::default()
                };
            }
            block.given = [Some(waits_until); 16];
            main.take(block);
        }
        Ok(())
    })?;
    Ok(pass.finish(main, Subject::Core(core.into())))
}
