//! The adapter protocol: its lines, and both of its ends.

#[cfg(feature = "cli")]
mod child;
#[cfg(feature = "cli")]
mod client;
pub mod protocol;
mod serve;
#[cfg(feature = "cli")]
mod tether;

pub use serve::serve;
#[cfg(feature = "cli")]
pub use serve::serve_with;
#[cfg(feature = "cli")]
pub use {child::kill_children, client::Adapter};
