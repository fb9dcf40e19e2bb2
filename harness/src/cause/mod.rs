//! Failures to their causes.

mod group;

use crtc_reference_model::{Rule, Signal};

pub use group::{Finding, findings};

use crate::observation::CrashKind;
use crate::trace::Output;
use crate::verdict::{Failure, Symptom};

/// What tells one finding from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    /// A kind of crash, with a checksum of what the core itself said of it.
    Crash(CrashKind, u32),
    /// One pin is early or late against the others.
    Offset(Signal),
    /// A broken rule.
    Rule(Rule),
    /// A wrong value that no rule speaks of.
    Unknown(Output),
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
