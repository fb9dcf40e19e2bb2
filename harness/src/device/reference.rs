//! The reference model as a device.

use crtc_reference_model::{Access, Crtc, Part};

use super::{Device, Signals, forward_inputs};

/// The reference model.
#[derive(Clone, Copy)]
pub struct Reference(pub Crtc);

impl Default for Reference {
    fn default() -> Self {
        Self(Crtc::new(Part::Hd6845s))
    }
}

impl Device for Reference {
    fn start(&mut self, part: Part) -> Option<Signals> {
        self.0 = Crtc::new(part);
        self.0.report_half_clocks(true);
        Some(Signals::all())
    }

    fn tick(&mut self) -> u32 {
        self.0.tick()
    }

    fn read(&mut self, access: Access) -> Option<u16> {
        self.0.read(access)
    }

    forward_inputs!(0);
}
