//! Transparent addressing. UM6845E, "Transparent Memory Addressing".

use super::Crtc;

impl Crtc {
    pub(crate) fn transparent_mode(&self) -> bool {
        self.registers.mode() & 0x08 != 0
    }

    pub(crate) fn updates_interleaved(&self) -> bool {
        self.transparent_mode() && self.registers.mode() & 0x80 != 0
    }

    pub(crate) fn ra4_is_strobe(&self) -> bool {
        self.transparent_mode() && self.registers.mode() & 0x40 != 0
    }

    /// Rules `update.request` and `update.shared-mode`. Called for any access to R31.
    pub(super) fn request_update(&mut self) {
        if self.transparent_mode() {
            self.update_pending = true;
        }
    }

    /// Whether this clock carries the update. Rules `update.waits-for-blanking` and `update.timing`.
    pub(crate) fn updating(&self) -> bool {
        let bus_free = self.updates_interleaved() || !self.displayed();
        self.update_pending && self.transparent_mode() && bus_free
    }

    /// Rule `update.increment`.
    pub(super) fn finish_update(&mut self) {
        if self.updating() {
            self.update_pending = false;
            self.registers.set_update_address(self.address_after(self.registers.update_address()));
        }
    }

    /// Rule `update.phi2`.
    pub(super) fn phi2_address(&self) -> Option<u16> {
        self.updates_interleaved().then(|| self.registers.update_address())
    }

    pub(super) fn ma_pins(&self) -> u16 {
        if self.updating() && !self.updates_interleaved() {
            self.registers.update_address()
        } else {
            self.scan.address.counter
        }
    }

    /// Rule `update.strobe`.
    pub(super) fn ra_pins(&self) -> u8 {
        let line = self.scan.vertical.line;
        if self.ra4_is_strobe() { line % 16 + 16 * u8::from(self.updating()) } else { line }
    }
}
