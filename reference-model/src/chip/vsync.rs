//! VSYNC. "Vertical Sync Position (R7)", and Compendium 16.

use super::{Crtc, Fact, Observer};
use crate::Rule;
use crate::traits::VsyncStart;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Vsync {
    pub active: bool,
    /// Line ends since the pulse began. Four bits, so a width of 0 is met after 16 lines.
    pub count: u8,
    /// The pulse began in this line, which does not count.
    pub line_uncounted: bool,
    /// R7 has had its match, and neither it nor the row has changed since.
    pub row_spent: bool,
    /// The latest pulse does not reach the pin.
    pub ghost: bool,
    /// The latest pulse reaches the pin half a line late.
    pub delayed: bool,
    /// `active`, sampled in the middle of each line.
    pub at_half_line: bool,
}

impl Crtc {
    pub(super) fn at_r7(&self) -> bool {
        self.row() == self.registers.vsync_position()
    }

    /// Compendium 16.4.
    fn vsync_due(&self) -> bool {
        let may_start = match self.traits.vsync_start {
            VsyncStart::RowStart => self.starts_line() && !self.scan.vertical.mid_row,
            VsyncStart::AnyClock | VsyncStart::AnyClockUnlessEarly => !self.scan.vsync.row_spent,
        };
        may_start && self.at_r7()
    }

    /// Compendium 16.3: a match counts once, and not during a pulse.
    #[inline(always)]
    pub(super) fn compare_vsync(&mut self, seen: &mut impl Observer) {
        let (active, just_ended) = (self.scan.vsync.active, seen.just(Fact::VsyncEnded));
        if active || just_ended {
            self.report_vsync_width(seen);
        } else {
            seen.rule(Rule::VSYNC_POSITION);
        }
        if !self.at_r7() {
            self.scan.vsync.row_spent = false;
        } else if self.vsync_due() {
            seen.when(active || just_ended, Rule::VSYNC_OVERLAP);
            seen.when(!self.in_rows(), Rule::VSYNC_AGAIN_IN_ADJUST);
            seen.note(Fact::R7MetInThisRow);
            self.scan.vsync.row_spent = true;
            if !active {
                self.start_vsync(seen);
            }
        } else {
            seen.when(just_ended, Rule::VSYNC_ONCE_A_ROW);
            seen.when(self.starts_frame(), Rule::VSYNC_UNCHANGED_ROW);
            seen.note_when(self.scan.vsync.row_spent, Fact::R7MetInThisRow);
        }
    }

    /// Compendium 16.4.1.1 has type 0's uncounted line, and 19.7 the delay.
    fn start_vsync(&mut self, seen: &mut impl Observer) {
        let mid_line = !self.starts_line();
        self.scan.vsync = Vsync {
            active: true,
            count: 0,
            line_uncounted: self.traits.vsync_skips_partial_line && mid_line,
            ghost: self.hsync_hides_vsync(seen),
            delayed: self.interlaced() && !self.scan.field.odd,
            ..self.scan.vsync
        };
        seen.when(self.registers.vsync_width() == 0, Rule::VSYNC_ZERO_WIDTH);
        let early = !self.scan.display.rows_over;
        let unusual = early || mid_line || self.starts_frame();
        seen.when(self.interlaced() && unusual, Rule::INTERLACE_VSYNC_PLACEMENT);
        if early {
            self.report_field_step(seen);
        }
        seen.note(Fact::VsyncInThisFrame);
        seen.forget(Fact::VsyncBeganMidLine);
        seen.note_when(mid_line, Fact::VsyncBeganMidLine);
    }

    /// Compendium 15.4.
    fn hsync_hides_vsync(&self, seen: &mut impl Observer) -> bool {
        let hsync = &self.scan.hsync;
        let in_hsync = hsync.before || (hsync.active && !self.starts_line());
        if !self.traits.hsync_inhibits {
            seen.when(in_hsync, Rule::HSYNC_INDEPENDENT);
            return false;
        }
        seen.when(hsync.active || hsync.before, Rule::VSYNC_GHOST);
        seen.when(seen.just(Fact::R7) && hsync.active != hsync.before, Rule::VSYNC_GHOST_EDGE);
        in_hsync
    }

    /// "Horizontal and Vertical SYNC Widths (R3)", and Compendium 14.2.
    pub(super) fn count_vsync_line(&mut self, seen: &mut impl Observer) {
        let vsync = &mut self.scan.vsync;
        if vsync.line_uncounted {
            vsync.line_uncounted = false;
        } else if vsync.active {
            vsync.count = (vsync.count + 1) % 16;
            vsync.active = vsync.count != self.registers.vsync_width();
            seen.note_when(!vsync.active, Fact::VsyncEnded);
        }
    }

    /// What the pin rests on during a pulse, and on the clock after it.
    fn report_vsync_width(&self, seen: &mut impl Observer) {
        let (vsync, width) = (&self.scan.vsync, self.registers.vsync_width());
        if self.traits.vsync_width_programmable {
            seen.rule(Rule::VSYNC_WIDTH);
            seen.when(width == 0, Rule::VSYNC_ZERO_WIDTH);
        } else {
            seen.rule(Rule::VSYNC_FIXED_WIDTH);
        }
        if seen.knows(Fact::VsyncBeganMidLine) {
            let last_line = !vsync.line_uncounted && (vsync.count + 1) % 16 == width;
            seen.when(vsync.active && last_line, Rule::VSYNC_EXTRA_PARTIAL_LINE);
            seen.when(!vsync.active, Rule::VSYNC_PARTIAL_LINE);
        }
        seen.when(self.interlaced() && self.starts_frame(), Rule::INTERLACE_VSYNC_PLACEMENT);
    }

    /// "Interlace Modes".
    #[inline(always)]
    pub(super) fn sample_vsync_at_half_line(&mut self, seen: &mut impl Observer) {
        if self.column() == self.registers.horizontal_total() / 2 {
            let vsync = &mut self.scan.vsync;
            seen.when(
                vsync.delayed && vsync.at_half_line != vsync.active,
                Rule::INTERLACE_HALF_LINE,
            );
            vsync.at_half_line = vsync.active;
        }
    }

    #[inline(always)]
    pub(super) fn vsync_pin(&self, seen: &mut impl Observer) -> bool {
        if self.interlaced() {
            seen.rule(Rule::INTERLACE_VSYNC_DELAY);
            seen.when(self.interlaced_video(), Rule::INTERLACE_FIELD_ORDER);
            let even_r0 = self.registers.horizontal_total().is_multiple_of(2);
            seen.when(even_r0, Rule::INTERLACE_EVEN_R0);
        }
        let vsync = &self.scan.vsync;
        !vsync.ghost && if vsync.delayed { vsync.at_half_line } else { vsync.active }
    }

    /// Compendium 14.2.
    pub(super) fn vsync_width_changed(&self, seen: &mut impl Observer) {
        let (vsync, width) = (&self.scan.vsync, self.registers.vsync_width());
        seen.when(vsync.active && width <= vsync.count, Rule::VSYNC_OVERRUN);
        seen.when(vsync.active && width == vsync.count, Rule::VSYNC_OVERRUN_EDGE);
    }

    /// Compendium 16.4.
    pub(super) fn vsync_position_changed(&mut self, seen: &mut impl Observer) {
        if !self.at_r7() {
            return;
        }
        if self.traits.vsync_start == VsyncStart::AnyClockUnlessEarly && self.column() < 2 {
            seen.rule(Rule::VSYNC_BLOCKED);
            self.scan.vsync.row_spent = true;
        }
        if self.traits.vsync_start == VsyncStart::RowStart {
            seen.rule(Rule::VSYNC_ROW_START_ONLY);
        } else {
            seen.when(self.vsync_due(), Rule::VSYNC_MID_ROW);
            seen.when(seen.knows(Fact::R7MetInThisRow), Rule::VSYNC_SECOND_MATCH);
        }
        seen.when(self.scan.vsync.active && self.scan.vsync.row_spent, Rule::VSYNC_OVERLAP);
    }
}
