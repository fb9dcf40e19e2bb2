//! The field counter, and what the vertical registers mean in interlaced video. "Interlace Modes",
//! and the makers' comparison tables.

use super::{Crtc, Fact, Observer, Stage};
use crate::Rule;
use crate::traits::Interlace;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Field {
    /// Five bits. It drives the blink, and its lowest bit chooses the next field.
    pub count: u8,
    /// The first field is odd: it shows the odd lines, and its VSYNC is on time.
    pub odd: bool,
}

impl Crtc {
    pub(super) fn interlaced(&self) -> bool {
        self.registers.mode() & 1 == 1
    }

    pub(super) fn interlaced_video(&self) -> bool {
        self.registers.mode() & 3 == 3
    }

    fn video_arithmetic_is(&self, kind: Interlace) -> bool {
        self.interlaced_video() && self.traits.interlace == kind
    }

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

    fn count_says_odd(&self) -> bool {
        self.scan.field.count.is_multiple_of(2)
    }

    pub(super) fn begin_field(&mut self) {
        self.scan.field.odd = self.count_says_odd();
    }

    /// Compendium 19.6: the line comes before an odd field.
    pub(super) fn field_has_extra_line(&self) -> bool {
        let next_is_odd = if self.traits.field_steps_at_r6 {
            self.count_says_odd()
        } else {
            !self.scan.field.odd
        };
        self.interlaced() && next_is_odd
    }

    pub(super) fn first_line_of_field(&self) -> u8 {
        (self.interlaced_video() && self.scan.field.odd).into()
    }

    pub(super) fn line_step(&self) -> u8 {
        if self.interlaced_video() { 2 } else { 1 }
    }

    /// The highest line of a row, in either field.
    pub(super) fn last_line_of_row(&self) -> u8 {
        let r9 = self.registers.max_scan_line();
        if self.video_arithmetic_is(Interlace::LinesLessTwo) {
            (r9 + 1) % 32
        } else if self.video_arithmetic_is(Interlace::HalfR6) {
            r9 | 1
        } else {
            r9
        }
    }

    pub(super) fn row_for_r6(&self) -> u8 {
        let row = self.scan.vertical.row;
        if self.video_arithmetic_is(Interlace::HalfR6) { row / 2 } else { row }
    }

    pub(super) fn first_of_pair(&self) -> bool {
        self.video_arithmetic_is(Interlace::RowPairs) && !self.scan.vertical.second_of_pair
    }

    pub(super) fn cursor_keeps_to_one_field(&self) -> bool {
        self.video_arithmetic_is(Interlace::HalfR6)
    }

    /// What the counters rest on while R8 asks for interlace.
    pub(super) fn report_interlace(&self, seen: &mut impl Observer) {
        seen.when(seen.knows(Fact::Reset), Rule::INTERLACE_FIRST_FIELD);
        if self.scan.vertical.stage == Stage::ExtraLine {
            seen.when(self.at_r7(), Rule::INTERLACE_VSYNC_PLACEMENT);
        }
        if !self.interlaced_video() {
            return;
        }
        seen.rule(Rule::INTERLACE_VIDEO);
        seen.when(!self.in_rows(), Rule::INTERLACE_BLANK_LINES);
        let less_two = self.traits.interlace == Interlace::LinesLessTwo;
        let height =
            if less_two { Rule::INTERLACE_LINES_LESS_TWO } else { Rule::INTERLACE_LINES_LESS_ONE };
        seen.when(self.starts_line(), height);
        let odd_height = (self.registers.max_scan_line() % 2 == 1) == less_two;
        seen.when(odd_height, Rule::INTERLACE_ODD_HEIGHT);
        match self.traits.interlace {
            Interlace::HalfR6 => seen.rule(Rule::INTERLACE_HALF_R6),
            Interlace::RowPairs => seen.rule(Rule::INTERLACE_ROW_PAIRS),
            _ => seen
                .when(self.scan.display.rows_over || !self.in_rows(), Rule::INTERLACE_WHOLE_ROWS),
        }
    }

    pub(super) fn interlace_changed(&self, was: &Self, seen: &mut impl Observer) {
        let changed = (self.registers.mode() ^ was.registers.mode()) & 3 != 0;
        seen.when(changed && (self.interlaced() || was.interlaced()), Rule::INTERLACE_FIRST_FIELD);
    }
}
