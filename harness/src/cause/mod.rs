//! Failures to their causes, and what each cause breaks.
//!
//! A failure of one of our models, or a difference from a guess, is put down to the nearest rule.
//! The cause of a foreign core's failure is found by experiment, or is said not to be known.

mod case;
mod diagnosis;
#[cfg(feature = "cli")]
mod disc;
mod examine;
mod experiment;
mod fit;
mod group;
mod impact;

use crtc_reference_model::{Defect, Rule, Signal};

pub use diagnosis::Diagnosis;
#[cfg(feature = "cli")]
pub use disc::examine_disc;
pub use examine::{Examination, examine};
pub use experiment::{Defective, Experiment};
pub use group::{Finding, findings};
pub use impact::{Impact, Level, Scope, Trick, Use, Works};

use crate::observation::CrashKind;
use crate::trace::Outputs;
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
    /// The nearest rule, where no experiment is made.
    Rule(Option<Rule>),
    /// No fault that was tried accounts for these outputs.
    Unknown(Outputs),
}

/// How like a core the reference model is, once it has a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    /// It does just what the core does.
    Same,
    /// It does here, but the core gets some other script right that the fault breaks.
    NearMiss,
    /// It does up to the wrong clock, and the fault is the whole cause in some other script.
    SameStart,
}

/// The cause of one failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attribution {
    /// The cause.
    pub cause: Cause,
    /// The rule that it breaks. If it is not known, this is only the rule that was being checked.
    pub rule: Option<Rule>,
    /// It accounts for all that is wrong in the script.
    pub is_whole: bool,
    /// How like the core a fault makes the model.
    pub likeness: Likeness,
}

impl Attribution {
    /// That of a failure, judged from it alone.
    pub fn of(failure: &Failure) -> Self {
        Self {
            cause: Cause::of(failure),
            rule: failure.rule(),
            is_whole: true,
            likeness: Likeness::Same,
        }
    }

    /// Whether the cause is not known.
    pub fn is_unknown(&self) -> bool {
        matches!(self.cause, Cause::Unknown(_))
    }

    /// A name for the cause, which stays the same from run to run.
    pub fn name(&self) -> &'static str {
        match self.cause {
            Cause::Crash(CrashKind::Hung, _) => "hang",
            Cause::Crash(..) => "crash",
            Cause::Unknown(_) => "unknown",
            _ => self.rule.map_or("unknown", Rule::name),
        }
    }
}

impl Cause {
    /// The cause of a failure, judged from it alone.
    pub fn of(failure: &Failure) -> Self {
        match &failure.symptom {
            Symptom::Wrong(_, suspects) => Self::Rule(suspects.nearest),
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
