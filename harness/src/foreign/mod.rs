//! Holds someone else's core to the rules, and to nothing else.

mod align;
mod calibrate;
mod fuzz;
mod judge;
mod needs;
mod observe;

use anyhow::{Result, bail};
use crtc_reference_model::{Part, Signal};

pub use calibrate::Placing;

use crate::device::{Device, Fault, Signals, ThroughPorts};

/// How strictly a core is judged, and what is known of its timing.
#[derive(Clone, Debug, Default)]
pub struct Tolerance {
    /// Holds the core to the very clock of each step.
    pub exact: bool,
    /// Holds it to the assumed rules too.
    pub strict: bool,
    /// Clocks by which it takes a write later than we do.
    pub write_delay: i64,
    /// Clocks by which all its pins are late.
    pub pin_delay: i64,
    /// Clocks by which single pins are later than the rest.
    pub pin_offsets: Vec<(Signal, i64)>,
}

/// A foreign core that has agreed to be one part.
pub struct Core<'a> {
    device: ThroughPorts<'a>,
    part: Part,
    signals: Signals,
    tolerance: Tolerance,
}

impl<'a> Core<'a> {
    /// The part that it has agreed to be.
    pub fn part(&self) -> Part {
        self.part
    }

    /// Asks `device` to be `part`. `None` means that it does not model that part.
    pub fn open(
        device: &'a mut dyn Device,
        part: Part,
        tolerance: &Tolerance,
    ) -> Result<Option<Self>> {
        let mut device = ThroughPorts::new(device);
        let signals = device.start(part);
        if let Some(Fault::Failed(why) | Fault::Unusable(why)) = device.take_fault() {
            bail!("{why}");
        }
        if signals.is_some_and(|signals| signals.is_empty()) {
            bail!("nothing ran: the core declares no signals for {part}");
        }
        let tolerance =
            Tolerance { exact: tolerance.exact || tolerance.strict, ..tolerance.clone() };
        Ok(signals.map(|signals| Self { device, part, signals, tolerance }))
    }
}
