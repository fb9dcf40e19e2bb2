//! A vector's file as a timing diagram: a scan line or a row to each step, a comment with each
//! step's place, and a remark at the clock that matters.

mod fold;
mod places;
mod relay;
mod remark;
mod text;

use crtc_spec_vectors::internal::{yaml_heading, yaml_step};
use crtc_spec_vectors::{Step, Vector};

pub use relay::lay_out_again;

use fold::Folding;
use remark::Remark;
use text::{Diagram, Entry};

/// A file that a person should take in at a glance has at most this many lines.
const SHORT_FILE: usize = 40;

/// The file of a recorded vector whose last check is the one that matters, in at most 40 lines.
pub fn lay_out(vector: &Vector) -> String {
    let (script, expected) = (vector.script(), vector.expected());
    let mut readings = expected.reads.iter().copied();
    let entry = |(clock, step): (u64, Step)| {
        let reading = if let Step::Read(_) = step { readings.next() } else { None };
        let (text, is_read) = (yaml_step(step, reading), reading.is_some());
        (clock as usize, Entry::Step { text, is_read })
    };
    let entries = script.events().map(entry).collect();
    let diagram = Diagram::new(vector, entries, Remark::on_last_check(vector), true);
    let files = Folding::ALL.iter().map(|&folding| yaml_heading(vector) + &diagram.steps(folding));
    let mut short = files.filter(|file| file.lines().count() <= SHORT_FILE);
    short.next().unwrap_or_else(|| vector.to_yaml())
}
