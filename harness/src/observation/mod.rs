//! Runs a script on someone else's core, and says what it showed. Nothing here judges it.

mod align;
mod crash;
mod place;
#[cfg(feature = "cli")]
mod stream;

use anyhow::{Result, bail};
use crtc_reference_model::{Part, Signal};
use crtc_spec_vectors::Script;

pub use align::Placing;
pub use crash::{Crash, CrashKind, guarded};
#[cfg(feature = "cli")]
pub use place::MARGIN;
pub use place::{Observation, settling_time};

use crate::device::{Device, Signals, ThroughPorts};
use crate::evidence::Baseline;

/// Where a core's pins and writes lie against those of our models.
#[derive(Clone, Debug, Default)]
pub struct Wiring {
    /// Clocks by which it takes a write later than we do.
    pub write_delay: i64,
    /// Clocks by which all its pins are late.
    pub pin_delay: i64,
    /// Clocks by which single pins are later than the rest.
    pub pin_offsets: Vec<(Signal, i64)>,
    /// The bits of a word that are inverted.
    pub inverted: u32,
}

/// A foreign core that has agreed to be one part.
pub struct Core<'a> {
    device: ThroughPorts<'a>,
    /// The part.
    pub part: Part,
    /// What it has.
    pub signals: Signals,
    /// What is taken out of all that it shows.
    pub wiring: Wiring,
}

impl<'a> Core<'a> {
    /// Asks `device` to be `part`. `None` means that it does not model that part.
    pub fn open(device: &'a mut dyn Device, part: Part, wiring: Wiring) -> Result<Option<Self>> {
        let mut device = ThroughPorts::new(device);
        let signals = device.start(part);
        if let Some(fault) = device.take_fault() {
            bail!(fault.into_message());
        }
        if signals.is_some_and(|signals| signals.is_empty()) {
            bail!("nothing ran: the core declares no signals for {part}");
        }
        Ok(signals.map(|signals| Self { device, part, signals, wiring }))
    }

    /// Runs `script` from a frame's first clock, which is found from these `pins`.
    pub fn observe(
        &mut self,
        baseline: &Baseline,
        script: &Script,
        pins: u32,
    ) -> Result<Observation, Crash> {
        let Self { device, part, signals, wiring } = self;
        guarded(device, |device| {
            place::Run { device, part: *part, signals: *signals, wiring }
                .observe(baseline, script, pins)
        })?
    }
}
