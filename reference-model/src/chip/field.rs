//! The field counter, and which field is which. Compendium 19.5 and 19.6.

use super::{Crtc, Fact, Observer, Stage};
use crate::Rule;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Field {
    /// Five bits. It drives the blink. Where it steps at R6, its lowest bit chooses the next field.
    pub count: u8,
    /// The first field is odd: it shows the odd lines, and its VSYNC is on time.
    pub odd: bool,
    /// Type 1: interlaced video has been switched on or off for the coming clock.
    pub switching: bool,
}

impl Crtc {
    /// Compendium 19.5.2 and 19.5.4.
    pub(super) fn count_field_at_r6(&mut self, seen: &mut impl Observer) {
        if self.traits.field_steps_at_r6 {
            let one_row = self.row() == 0 && self.registers.vertical_total() == 0;
            let corner = one_row || self.scan.vertical.stage == Stage::ExtraLine;
            seen.when(self.interlaced() && corner, Rule::INTERLACE_R6_CORNER);
            self.count_field(seen);
        }
    }

    /// Compendium 19.5.3 and 19.5.5.
    pub(super) fn end_field(&mut self, seen: &mut impl Observer) {
        let r6_missed = !self.scan.display.rows_over;
        seen.when(self.interlaced() && r6_missed, Rule::INTERLACE_STOPPED);
        if r6_missed || !seen.knows(Fact::VsyncInThisFrame) {
            self.report_field_step(seen);
        }
        if !self.traits.field_steps_at_r6 {
            self.count_field(seen);
        } else if !seen.knows(Fact::FieldStepped) {
            seen.when(self.blinks(), Rule::FIELD_BLINK_PHASE);
            seen.when(self.interlaced(), Rule::INTERLACE_FIRST_FIELD);
        }
    }

    /// A core that stepped its field counter at another event would blink differently from here on.
    pub(super) fn report_field_step(&self, seen: &mut impl Observer) {
        let at_r6 = self.traits.field_steps_at_r6;
        let rule = if at_r6 { Rule::FIELD_STEPS_AT_R6 } else { Rule::FIELD_STEPS_AT_FRAME_END };
        seen.when(self.blinks(), rule);
    }

    fn count_field(&mut self, seen: &mut impl Observer) {
        seen.note(Fact::FieldStepped);
        self.scan.field.count = (self.scan.field.count + 1) % 32;
    }

    fn next_field_is_odd(&self) -> bool {
        if self.traits.field_steps_at_r6 {
            self.scan.field.count.is_multiple_of(2)
        } else {
            !self.scan.field.odd
        }
    }

    pub(super) fn begin_field(&mut self) {
        self.scan.field.odd = self.next_field_is_odd();
    }

    /// The line comes before an odd field.
    pub(super) fn field_has_extra_line(&self) -> bool {
        self.interlaced() && self.next_field_is_odd()
    }
}
