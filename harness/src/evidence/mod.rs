//! What the reference model can say about a script: which rules stand behind each expectation, and
//! which expectations a correct core might not meet.

mod baseline;
mod counters;
mod grounds;
pub mod leeway;
mod line_ends;
mod survey;

pub use baseline::{Baseline, Sample};
pub use counters::Counters;
pub use grounds::{Blame, shape_rule};
pub use line_ends::LineEnd;
pub use survey::{Doubt, Survey};
