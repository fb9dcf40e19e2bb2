//! What the reference model can say about a script: which rules stand behind each expectation, and
//! which expectations a correct core might not meet.

mod baseline;
mod grounds;
mod survey;

pub use baseline::{Baseline, Sample};
pub use grounds::{Blame, Grounds};
pub use survey::{Doubt, Survey};
