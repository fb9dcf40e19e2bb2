//! What the reference model can say about a script: which rules stand behind each expectation, and
//! which expectations a correct core might not meet.

mod lint;
mod origin;
mod survey;

pub use lint::lint;
pub use origin::{Blame, Grounds, Origin, Sample, schedule};
pub use survey::{Doubt, Survey};
