//! The adjust count, for reports.

use super::{Crtc, Stage};

impl Crtc {
    /// How many adjust lines lie before the clock to come, if it is in the vertical adjust.
    #[doc(hidden)]
    pub fn adjust_line(&self) -> Option<u8> {
        let vertical = &self.scan.vertical;
        (vertical.stage != Stage::Rows).then_some(vertical.adjust_count)
    }
}
