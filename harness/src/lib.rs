//! A conformance suite for emulators of the 6845 CRT controller family.
//!
//! A core in any language is tested with the `crtc-conform` command. A core in Rust can also
//! implement [`Device`], and call [`assert_conforms`] from a test:
//!
//! ```
//! use crtc_conform::{Device, Part, Signals, assert_conforms};
//! # use crtc_fast_model::Crtc as MyCrtc;
//! # fn new_core() -> MyCrtc { MyCrtc::new(crtc_fast_model::Part::Hd6845s) }
//!
//! struct Core(MyCrtc);
//!
//! impl Device for Core {
//!     fn start(&mut self, part: Part) -> Option<Signals> {
//!         self.0 = new_core();
//!         let signals = Signals::MA | Signals::RA | Signals::DE | Signals::HSYNC | Signals::VSYNC;
//!         (part == Part::Hd6845s).then_some(signals)
//!     }
//!     fn write_address(&mut self, value: u8) {
//!         self.0.write_address(value);
//!     }
//!     fn write_data(&mut self, value: u8) {
//!         self.0.write_data(value);
//!     }
//!     fn tick(&mut self) -> u32 {
//!         self.0.tick().bits()
//!     }
//! }
//!
//! assert_conforms(&mut Core(new_core()), Part::Hd6845s);
//! ```
//!
//! With `default-features = false` this is the library alone, without the command's dependencies.
#![forbid(unsafe_code)]
// The lower layers serve the command too.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// From the bottom layer up. Each uses only those before it, and a test holds them to that.
mod printable;

mod word;

mod device;

mod adapter;

mod trace;

#[cfg(feature = "logs")]
mod log;

mod script;

mod evidence;

mod judge;

mod observation;

mod verdict;

mod cause;

mod record;

mod search;

#[cfg(feature = "replay")]
#[allow(missing_docs, reason = "only this workspace's tests reach it")]
mod replay;

mod picture;

mod report;

mod oracles;

mod suite;

mod rates;

#[cfg(feature = "cli")]
mod output;

#[cfg(feature = "cli")]
mod cli;

pub use crtc_reference_model::{Access, Part, Signal};
pub use device::{Device, Fault, Signals};
pub use suite::{Suite, assert_conforms};

/// For this workspace's own binary, tests, chores and fuzz targets. It may change in any release.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "cli")]
    pub use crate::adapter::Adapter;
    pub use crate::adapter::protocol::{Request, parse_greeting, parse_reading, parse_words};
    pub use crate::adapter::serve;
    pub use crate::cause::{Attribution, Cause, Defective, Level, Scope, Trick, examine};
    #[cfg(feature = "cli")]
    pub use crate::cli::{Reading, describe, main, parse_shard, progress_bar};
    pub use crate::device::{Fast, Model, Reference};
    pub use crate::evidence::{Baseline, Sample};
    pub use crate::judge::{Tolerance, lock::Lock};
    #[cfg(feature = "logs")]
    pub use crate::log::{Entry, Log, Options, Write};
    #[cfg(feature = "cli")]
    pub use crate::output::{save_vector, write_file};
    pub use crate::printable::printable;
    pub use crate::rates::describe as rates;
    pub use crate::record::{lay_out, lay_out_again, marked, record_case, record_failure};
    #[cfg(feature = "replay")]
    pub use crate::replay::{
        Film, Hold, MOST_SHOTS, Monitor, Replay, Request as ReplayRequest, replay, replay_on_core,
    };
    pub use crate::report::{Invocation, Report, text::render};
    pub use crate::script::{Budget, Case, Plan, Style, minimise};
    pub use crate::search::{Discovery, Divergence, Fuzzed, Lockstep, campaign, search_core};
    pub use crate::trace::Trace;
    pub use crate::verdict::{
        Judge, Need, Outcome, Verdict, grade_on, judge_exactly, judge_models, lint,
    };
    #[cfg(feature = "replay")]
    pub use crate::{picture::viewer, report::replay::text::plain as replay_report};

    /// What each libFuzzer target does with its bytes.
    pub mod oracles {
        pub use crate::oracles::*;
    }
}
