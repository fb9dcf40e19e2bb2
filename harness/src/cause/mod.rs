//! Failures to their causes, and what each cause breaks.
//!
//! A failure of one of our models is blamed on the nearest rule. For a foreign core there is more
//! to go on: all that it has passed, and experiments. [`Diagnosis`] weighs those.

mod clue;
mod defect;
mod diagnosis;
mod examine;
mod group;
mod impact;
mod symptom;
mod variants;

use crtc_reference_model::{Rule, Signal};

pub use defect::Defect;
pub use diagnosis::Diagnosis;
pub use examine::{Examination, examine};
pub use group::{Finding, findings};
pub use impact::{Impact, Level, Trick, Use, Works};
#[cfg(feature = "cli")]
pub use symptom::rule_at;

use crate::observation::CrashKind;
use crate::trace::Output;
use crate::verdict::{Failure, Symptom};

/// What tells one finding from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    /// A kind of crash, with a checksum of what the core itself said of it.
    Crash(CrashKind, u32),
    /// One pin is inverted.
    Inverted(Signal),
    /// One pin is early or late against the others.
    Offset(Signal),
    /// A fault that makes the reference model do just what the core does.
    Defect(Defect),
    /// A broken rule.
    Rule(Rule),
    /// A wrong value that no rule speaks of.
    Unknown(Output),
}

/// A cause, and how far it can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attribution {
    /// The cause.
    pub cause: Cause,
    /// The rule that it breaks.
    pub rule: Option<Rule>,
    /// The scripts in which the core keeps that rule, if they are so many that the cause is unsure.
    pub kept_in: Option<usize>,
}

impl Attribution {
    /// That of a failure, judged from it alone.
    pub fn of(failure: &Failure) -> Self {
        Self { cause: Cause::of(failure), rule: failure.rule(), kept_in: None }
    }

    /// A name for the cause, which stays the same from run to run.
    pub fn name(&self) -> &'static str {
        match self.cause {
            Cause::Crash(CrashKind::Hung, _) => "hang",
            Cause::Crash(..) => "crash",
            _ => self.rule.map_or("unknown", Rule::name),
        }
    }
}

impl Cause {
    /// The cause of a failure, judged from it alone.
    pub fn of(failure: &Failure) -> Self {
        match &failure.symptom {
            Symptom::Wrong(mismatch, blame) => {
                blame.nearest.map_or(Self::Unknown(mismatch.output()), Self::Rule)
            }
            Symptom::Crash(crash) if crash.kind <= CrashKind::Hung => Self::Crash(crash.kind, 0),
            Symptom::Crash(crash) => {
                // Numbers vary with the script.
                let said = crash.message.lines().next().unwrap_or_default();
                let words = said.replace(|c: char| c.is_ascii_digit(), "");
                Self::Crash(crash.kind, crc32fast::hash(words.as_bytes()))
            }
        }
    }
}
