//! VSYNC. "Vertical Sync Position (R7)", and Compendium 16.

use super::{Crtc, Fact, Observer};
use crate::Rule;
use crate::traits::{LineCounter, VsyncStart};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Vsync {
    pub active: bool,
    /// Line ends since the pulse began. Four bits, so a width of 0 is met after 16 lines.
    pub count: u8,
    /// The pulse began in this line, which does not count.
    pub line_uncounted: bool,
    /// The pulse begins in this clock, and reaches the pin in the next.
    pub held_back: bool,
    /// R7 has had its match, and neither it nor the row has changed since.
    pub row_spent: bool,
    /// The match has been made, and the pulse starts with the next line.
    pub waiting: bool,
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
    pub(super) fn vsync_due(&self) -> bool {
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
        if self.starts_line() && std::mem::take(&mut self.scan.vsync.waiting) {
            self.start_vsync(seen);
        }
        if !self.at_r7() {
            // SHAKER, module A, test I: type 0 looks again only when a row starts.
            let starts_row = self.starts_line() && !self.scan.vertical.mid_row;
            let once_a_row = self.traits.vsync_start == VsyncStart::AnyClockUnlessEarly;
            self.scan.vsync.row_spent &= once_a_row && !starts_row;
        } else if self.vsync_due() {
            seen.when(active || just_ended, Rule::VSYNC_OVERLAP);
            seen.when(active && !seen.knows(Fact::VsyncInThisFrame), Rule::VSYNC_LONGER_THAN_FRAME);
            seen.when(!self.in_rows(), Rule::VSYNC_AGAIN_IN_ADJUST);
            seen.note(Fact::R7MetInThisRow);
            self.scan.vsync.row_spent = true;
            if self.scan.vsync.active {
            } else if self.vsync_waits_a_line() {
                seen.rule(Rule::INTERLACE_VSYNC_NEXT_LINE);
                self.scan.vsync.waiting = true;
            } else {
                self.start_vsync(seen);
            }
        } else {
            seen.when(just_ended, Rule::VSYNC_ONCE_A_ROW);
            seen.when(self.starts_frame(), Rule::VSYNC_UNCHANGED_ROW);
            seen.note_when(self.scan.vsync.row_spent, Fact::R7MetInThisRow);
        }
    }

    /// Compendium 19.5.2 and 19.5.5: the odd field is a line ahead in these rows.
    fn vsync_waits_a_line(&self) -> bool {
        let balances =
            matches!(self.traits.line_counter, LineCounter::Doubled | LineCounter::InTwosToR9);
        let uneven = self.row() & self.registers.max_scan_line() & 1 == 1;
        balances
            && self.interlaced_video()
            && uneven
            && self.scan.field.odd
            && !self.scan.vertical.mid_row
    }

    /// Compendium 19.7.3: a gate array starts a frame's VSYNC before it changes field.
    fn vsync_is_late(&self, seen: &mut impl Observer) -> bool {
        let old_field = self.traits.vsync_start == VsyncStart::RowStart && self.starts_frame();
        seen.when(self.interlaced() && old_field, Rule::INTERLACE_VSYNC_ROW_ZERO);
        self.interlaced() && self.scan.field.odd == old_field
    }

    /// Compendium 16.4.1.1 has type 0's uncounted line, and 19.7 the delay.
    fn start_vsync(&mut self, seen: &mut impl Observer) {
        let mid_line = !self.starts_line();
        self.scan.vsync = Vsync {
            active: true,
            count: 0,
            line_uncounted: self.traits.vsync_skips_partial_line && mid_line,
            held_back: self.traits.vsync_skips_partial_line && mid_line,
            ghost: self.hsync_hides_vsync(seen),
            delayed: self.vsync_is_late(seen),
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
        seen.forget(Fact::VsyncCrossedFields);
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
        seen.note_when(self.interlaced() && self.starts_frame(), Fact::VsyncCrossedFields);
    }

    /// "Interlace Modes", and Compendium 19.7.1.
    #[inline(always)]
    pub(super) fn vsync_pin(&mut self, seen: &mut impl Observer) -> bool {
        if self.interlaced() {
            seen.rule(Rule::INTERLACE_VSYNC_DELAY);
            seen.when(self.interlaced_video(), Rule::INTERLACE_FIELD_ORDER);
            let even_r0 = self.registers.horizontal_total().is_multiple_of(2);
            seen.when(even_r0, Rule::INTERLACE_EVEN_R0);
        }
        // Compendium 16.2.1: a write reaches type 0's pin a clock late.
        let held_back = std::mem::take(&mut self.scan.vsync.held_back);
        seen.when(held_back, Rule::VSYNC_WRITE_DELAY);
        if seen.knows(Fact::VsyncCrossedFields) {
            let line = u64::from(self.registers.horizontal_total()) + 1;
            let just_over =
                seen.clocks_since(Fact::VsyncEnded).is_some_and(|clocks| clocks <= line);
            seen.when(self.scan.vsync.active || just_over, Rule::INTERLACE_VSYNC_END);
        }
        let half_way = self.column() == self.registers.horizontal_total() / 2;
        let vsync = &mut self.scan.vsync;
        let mut late = vsync.at_half_line;
        if half_way {
            seen.when(vsync.delayed && vsync.active && !late, Rule::INTERLACE_HALF_LINE);
            seen.when(vsync.delayed && late && !vsync.active, Rule::INTERLACE_VSYNC_END);
            vsync.at_half_line = vsync.active;
            if self.traits.vsync_on_half_column {
                late = vsync.active;
            }
        }
        !vsync.ghost && if vsync.delayed { late } else { vsync.active && !held_back }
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
            if seen.knows(Fact::R7MetInThisRow) {
                let spent = self.scan.vsync.row_spent;
                seen.rule(if spent {
                    Rule::VSYNC_NO_SECOND_MATCH
                } else {
                    Rule::VSYNC_SECOND_MATCH
                });
            }
        }
        seen.when(self.scan.vsync.active && self.scan.vsync.row_spent, Rule::VSYNC_OVERLAP);
    }
}
