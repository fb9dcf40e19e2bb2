//! Reaches a board's chip through its ports, which are all that a foreign board has.

use crtc_reference_model::{Access, Part};

use super::{Device, Fault, Signals};

/// Passes everything on unchanged, unless the part is a board.
pub struct ThroughPorts<'a> {
    device: &'a mut dyn Device,
    base: Option<u16>,
}

impl<'a> ThroughPorts<'a> {
    /// Wraps `device`.
    pub fn new(device: &'a mut dyn Device) -> Self {
        Self { device, base: None }
    }
}

impl Device for ThroughPorts<'_> {
    fn start(&mut self, part: Part) -> Option<Signals> {
        self.base = part.base_port();
        self.device.start(part)
    }

    fn write_address(&mut self, value: u8) {
        match self.base {
            Some(base) => self.device.write_port(base + 4, value),
            None => self.device.write_address(value),
        }
    }

    fn write_data(&mut self, value: u8) {
        match self.base {
            Some(base) => self.device.write_port(base + 5, value),
            None => self.device.write_data(value),
        }
    }

    fn tick(&mut self) -> u32 {
        self.device.tick()
    }

    fn clocks(&mut self, words: &mut [u32]) {
        self.device.clocks(words);
    }

    fn read(&mut self, access: Access) -> Option<u16> {
        match (self.base, access) {
            (Some(base), Access::Data) => self.device.read(Access::Port(base + 5)),
            _ => self.device.read(access),
        }
    }

    fn write_port(&mut self, port: u16, value: u8) {
        self.device.write_port(port, value);
    }

    fn set_light_pen(&mut self, level: bool) {
        self.device.set_light_pen(level);
    }

    fn set_reset(&mut self, held: bool) {
        self.device.set_reset(held);
    }

    fn take_fault(&mut self) -> Option<Fault> {
        self.device.take_fault()
    }
}
