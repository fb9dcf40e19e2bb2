//! Judges one mutant of the reference model as a user's core, with no flags.

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result};
use crtc_conform::internal::{
    Adapter, Case, Judge, Outcome, Reference, Style, Tolerance, Trace, grade_on,
};
use crtc_conform::{Device, Part};
use crtc_spec_vectors::{Script, corpus};

const PARTS: [Part; 4] = [Part::Hd6845s, Part::Um6845r, Part::Mc6845, Part::Mos6545_1];
/// The generated scripts that each part of a survivor meets, and the most of them that are judged.
const CASES: u64 = 600;
const MOST_JUDGED: usize = 40;
/// Longer scripts cost more than they show.
const MOST_CLOCKS: u64 = 4000;
/// What is printed of a survivor that fails one of those.
pub const MISSED: &str = "the corpus missed a settled result";

/// Two copies of the mutant. Most scripts do not reach what was changed in it, and the scout finds
/// those that do without the cost of a frame lock.
struct Mutant {
    judged: Adapter,
    scout: Adapter,
}

/// Whether `scout` is unlike the sound model, when both run `script` from power-on.
fn is_changed(scout: &mut Adapter, part: Part, script: &Script) -> bool {
    let differs =
        Trace::of(scout, part, script) != Trace::of(&mut Reference::default(), part, script);
    scout.take_fault().is_some() || differs
}

fn open(adapter: &mut Adapter, part: Part) -> Result<Judge<'_>> {
    Judge::open(adapter, part, &Tolerance::default())?.context("the mutant refuses a part")
}

impl Mutant {
    fn fails_the_corpus(&mut self, part: Part, is_scouted: bool) -> Result<bool> {
        let mut judge = open(&mut self.judged, part)?;
        for vector in corpus() {
            if let Some(grade) = grade_on(vector, part)
                && (!is_scouted || is_changed(&mut self.scout, part, &vector.script()))
                && let Outcome::Failed(_) = judge.judge(vector, grade)?.0
            {
                println!("killed by {} on {part}", vector.id);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The first generated case in which it is wrong where that counts.
    fn failing_case(&mut self, part: Part) -> Result<Option<u64>> {
        let mut judge = open(&mut self.judged, part)?;
        let signals = judge.core.signals;
        let case = |number: u64| {
            let style =
                if number.is_multiple_of(2) { Style::Settled(signals) } else { Style::Wild };
            (number, Case::seeded(part, style, 0, number).script)
        };
        let changed = (0..CASES).map(case).filter(|(_, script)| {
            script.clocks() <= MOST_CLOCKS && is_changed(&mut self.scout, part, script)
        });
        let failing = changed.take(MOST_JUDGED).find(|(_, script)| {
            let trial = judge.try_script(script, signals.word_mask());
            trial.map_or(true, |trial| trial.trace.first_mismatch(script, &trial.counted).is_some())
        });
        Ok(failing.map(|(number, _)| number))
    }
}

/// Returns whether the mutant passes the corpus.
pub fn run(program: &Path) -> Result<bool> {
    let adapter = || Adapter::new(vec![program.into(), "serve".into()], Duration::from_secs(5));
    let mut mutant = Mutant { judged: adapter(), scout: adapter() };
    for part in PARTS {
        if mutant.fails_the_corpus(part, true)? {
            return Ok(false);
        }
    }
    for part in PARTS {
        if let Some(case) = mutant.failing_case(part)? {
            // A change may show only in a chip that has been running.
            if mutant.fails_the_corpus(part, false)? {
                return Ok(false);
            }
            println!("{MISSED}: case {case} on {part}");
            break;
        }
    }
    Ok(true)
}
