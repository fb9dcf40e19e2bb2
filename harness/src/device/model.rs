//! Our two models, by name.

use super::{Device, Fast, Reference};

/// One of our two models.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Model {
    /// The model that reads like the datasheets
    Reference,
    /// The table-driven model
    Fast,
}

impl Model {
    /// The name that `--model` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Reference => "reference",
            Self::Fast => "fast",
        }
    }

    /// A device of this model.
    pub fn device(self) -> Box<dyn Device> {
        match self {
            Self::Reference => Box::new(Reference::default()),
            Self::Fast => Box::new(Fast::default()),
        }
    }
}
