//! Generated scripts: making them, running them in lockstep, and shrinking what diverges.

mod campaign;
mod generate;
mod lockstep;
mod minimise;
pub mod oracles;
mod record;

pub use campaign::{Budget, Discovery, Plan, Tally, campaign};
pub use generate::{Case, Style};
pub use lockstep::{Divergence, Lockstep};
pub use minimise::minimise;
pub use record::{record_case, record_failure};
