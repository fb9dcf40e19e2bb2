//! Runs a log of real software on the reference model, and holds a core's pins or the log's own to
//! it. docs/replay.md says what counts.

mod cut;
mod departure;
mod feed;
mod film;
mod follow;
mod miswiring;
mod phase;
mod reduce;
mod scan;
mod software;
mod sync;
mod timing;
mod window;

use std::ops::Range;
use std::sync::mpsc;
use std::thread;

use anyhow::{Context, Result, ensure};
use crtc_reference_model::{Part, RuleSet};
use rayon::prelude::*;

pub use departure::{Change, Departure, Footing};
pub use film::{Film, MOST_SHOTS, Shot};
pub use follow::{Findings, Guess};
pub use software::Rival;
pub use sync::{Hold, Monitor, Periods};

use crate::evidence::leeway;
use crate::log::Log;
use crate::observation::{Crash, Placing, Wiring};
use crate::search::Discovery;
use crate::verdict::{Judge, Tolerance, Verdict};
use crate::word::EVERY_PIN;
use feed::{Block, Driver, Feed};
use follow::Follower;
use scan::{Phase, Scan};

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
    /// Whether to minimise a core's departure.
    pub minimises: bool,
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
    /// The departure, minimised.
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
    /// The bits of a word that were compared.
    pub pins: u32,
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

    /// Whether nothing that counts went wrong.
    pub fn is_clean(&self) -> bool {
        let is_miswired =
            matches!(&self.subject, Subject::Core(core) if core.wiring.iter().any(Verdict::is_bad));
        self.found.departure.is_none() && self.crash().is_none() && !is_miswired
    }
}

/// A log on its way through one part.
struct Pass<'a> {
    feed: Feed<'a>,
    film: Option<Film>,
    first: Block,
}

impl<'a> Pass<'a> {
    fn new(log: Log<'a>, wiring: Wiring, request: &Request) -> Result<Self> {
        let mut feed = Feed::new(log, wiring);
        let first = feed.block()?;
        Ok(Self { feed, film: request.film.clone().map(Film::of), first })
    }

    /// Gives `work` each block, and the clock by which R0 to R9 were known.
    fn run(
        &mut self,
        main: &mut Follower,
        mut work: impl FnMut(&mut Follower, &mut Block, Option<u64>) -> Result<()>,
    ) -> Result<()> {
        let Self { feed, film, first } = self;
        let (sender, blocks) = mpsc::sync_channel(READ_AHEAD);
        let mut next = Ok(std::mem::take(first));
        thread::scope(|scope| {
            scope.spawn(move || {
                loop {
                    let is_last = next.as_ref().map_or(true, |block: &Block| block.is_last);
                    if sender.send((next, feed.known_from())).is_err() || is_last {
                        return;
                    }
                    next = feed.block();
                }
            });
            for (block, known) in blocks {
                let mut block = block?;
                main.carries_on = film.as_ref().is_some_and(|film| film.wants_more(main));
                work(main, &mut block, known)?;
                let has_frames =
                    film.as_ref().is_some_and(|film| main.carries_on && !film.wants_more(main));
                film.iter_mut().for_each(|film| film.take(main, block.is_last || has_frames));
                if has_frames {
                    break;
                }
            }
            Ok(())
        })
    }

    fn finish(self, main: Follower, pins: u32, subject: Subject) -> Replay {
        let (missing, is_set_up) = (self.feed.missing(), self.feed.known_from().is_some());
        let Feed { mut log, clocks, writes, .. } = self.feed;
        if let Some(missing) = missing {
            let advice = if is_set_up {
                ""
            } else {
                ", which is no real screen; give every register on its first clock"
            };
            log.notes.push(format!("the log never writes {missing}: taken as 0{advice}"));
        }
        let (origin, Log { name, notes, .. }) = (log.origin(), log);
        let (Follower { part, found, .. }, film) = (main, self.film);
        Replay { name, notes, origin, clocks, writes, part, pins, found, subject, film }
    }
}

/// Holds the log's pins to the parts, or says what its writes do if it has none.
pub fn replay(log: Log, request: &Request) -> Result<Replay> {
    let Request { part, tolerance, .. } = request;
    let (pins, wiring) = (log.pins, &tolerance.wiring);
    let mut pass = Pass::new(log, wiring.clone(), request)?;
    let (registers, delay) = (pass.feed.registers, wiring.write_delay + wiring.pin_delay);
    if pins == 0 {
        let mut main = Follower::new(
            *part,
            Scan::fresh(*part, registers, EVERY_PIN),
            EVERY_PIN,
            delay,
            tolerance,
        );
        let mut rivals: Vec<_> = request
            .others
            .iter()
            .map(|&other| Rival::new(other, registers))
            .collect::<Option<_>>()
            .context("a part has no fast model")?;
        let mut monitor = Monitor::default();
        pass.run(&mut main, |main, block, _| {
            main.take(block);
            monitor.watch(&main.window.ours[main.window.span(block.start..block.end)]);
            rivals.par_iter_mut().for_each(|rival| rival.take(main, block));
            Ok(())
        })?;
        ensure!(
            pass.feed.writes > 0,
            "{}: the log has neither writes nor pins",
            pass.feed.log.name
        );
        let Scan { reached, habits, .. } = &main.scan;
        let software = Software {
            monitor,
            rules: *reached,
            tricks: software::tricks(habits, *reached),
            rivals,
        };
        return Ok(pass.finish(main, 0, Subject::Software(software.into())));
    }

    let follower = |part: Part| {
        Follower::new(part, Scan::fresh(part, registers, pins), pins, delay, tolerance)
            .placed_by_its_pins()
    };
    let mut main = follower(*part);
    let mut others: Vec<_> =
        request.others.iter().map(|&other| follower(other).impatient()).collect();
    main.cuts = request.cuts;
    pass.run(&mut main, |main, block, known| {
        let all: Vec<_> = [main].into_iter().chain(&mut others).collect();
        all.into_par_iter().for_each(|follower| {
            follower.known_from = known;
            follower.take(block);
        });
        Ok(())
    })?;
    ensure!(
        pass.feed.known_from().is_some() || main.found.uncounted == 0,
        "{}: the log never writes {}, and its pins do not fit zeros there; give every register on its first clock",
        pass.feed.log.name,
        pass.feed.missing().unwrap_or_default()
    );
    let others = others.into_iter().map(|other| (other.part, other.found)).collect();
    Ok(pass.finish(main, pins, Subject::Pins(others)))
}

/// Where in a frame a log starts, by its own pins.
fn offset_of(pass: &mut Pass, request: &Request) -> usize {
    let (Feed { log, registers, .. }, part) = (&mut pass.feed, request.part);
    if log.pins == 0 {
        return 0;
    }
    let (mut window, scan) =
        (window::Window::new(registers, 0), Scan::fresh(part, *registers, log.pins));
    window.extend(&pass.first);
    let offset = phase::find(&window, 0, part, *registers, *scan.chip(), true).offset.unwrap_or(0);
    log.notes.push(format!(
        "the log's own pins serve only to place its first clock, {offset} after a frame's first"
    ));
    offset
}

/// Runs the log on a core, and minimises the first departure. `minimising` is told when that starts.
pub fn replay_on_core(
    log: Log,
    request: &Request,
    judge: &mut Judge,
    minimising: impl FnOnce(),
) -> Result<Replay> {
    let (part, pins) = (request.part, judge.core.signals.word_mask());
    ensure!(pins != 0, "nothing ran: the core declares no pins");
    let mut pass = Pass::new(log, Wiring::default(), request)?;
    let (offset, registers) = (offset_of(&mut pass, request), pass.feed.registers);
    let mut core = OnCore { wiring: judge.calibrate()?, ..OnCore::default() };
    core.wiring.retain(|verdict| verdict.failure().is_some());

    let mut scan = Scan::steady(part, registers, offset, pins);
    match judge.core.approach(registers, offset) {
        Ok(Placing::Found) => {}
        Ok(_) => scan.phase = Phase::Found,
        Err(crash) => core.crash = Some((crash.survivable()?, 0..0)),
    }
    let mut main =
        Follower::new(part, scan, pins, 0, &judge.tolerance).excusing_only(leeway::guesses(part));
    main.found.offset = Some(offset);
    let mut driver = Driver::default();
    pass.run(&mut main, |main, block, _| {
        if core.crash.is_none() && !main.has_stopped() {
            match driver.drive(&mut judge.core, block) {
                Ok(()) => main.take(block),
                Err(crash) => {
                    core.crash = Some((crash.survivable()?, block.start..block.end));
                    main.take(&Block {
                        start: block.start,
                        end: block.start,
                        is_last: true,
                        ..Block::default()
                    });
                }
            }
        }
        Ok(())
    })?;

    if request.minimises {
        minimising();
        let found = &mut main.found;
        if let Some(departure) = &found.departure {
            core.smallest = reduce::reduce(judge, departure, true)?;
        }
        // What was excused among a demo's writes counts after all if a fair script shows it.
        let mut suspects = std::mem::take(&mut found.suspects).into_iter();
        while let (None, Some(suspect)) = (&found.departure, suspects.next()) {
            core.smallest = reduce::reduce(judge, &suspect, false)?;
            found.departure = core.smallest.is_some().then_some(suspect);
        }
    }
    Ok(pass.finish(main, pins, Subject::Core(core.into())))
}
