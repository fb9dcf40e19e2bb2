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
#![forbid(unsafe_code)]

mod cli;
mod device;
mod diagram;
mod evidence;
mod failure;
mod foreign;
mod fuzz;
mod output;
mod picture;
mod protocol;
mod report;
mod serve;
mod suite;
mod timing;
mod trace;
mod verdict;

pub use crtc_reference_model::{Access, Part, Signal};
pub use device::{Device, Fault, Signals};
pub use suite::{Suite, assert_conforms};

/// For this workspace's own binary, tests, chores and fuzz targets. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::cli::{describe, main, parse_shard, progress_bar};
    pub use crate::device::{Fast, Model, Reference};
    pub use crate::diagram::{lay_out, lay_out_again};
    pub use crate::evidence::{Origin, lint};
    pub use crate::failure::Cause;
    pub use crate::foreign::{Core, Tolerance};
    pub use crate::fuzz::{
        Budget, Case, Divergence, Lockstep, Plan, Style, campaign, minimise, oracles,
    };
    pub use crate::output::{save_vector, write_file};
    pub use crate::protocol::{Request, parse_greeting, parse_reading, parse_words};
    pub use crate::report::{Invocation, Report, text::render};
    pub use crate::serve::serve;
    pub use crate::trace::Trace;
    pub use crate::verdict::{Outcome, Verdict, grade_on, judge_exactly};
}
