//! The field counter, and what the vertical registers mean in interlaced video.

use super::Crtc;
use crate::traits::Interlace;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Field {
    /// Five bits. It drives the blink, and its lowest bit chooses the next field.
    pub count: u8,
    /// The first field is odd: it shows the odd lines, and its VSYNC is on time.
    pub odd: bool,
}

impl Crtc {
    pub(crate) fn interlaced(&self) -> bool {
        self.registers.mode() & 1 == 1
    }

    pub(crate) fn interlaced_video(&self) -> bool {
        self.registers.mode() & 3 == 3
    }

    fn video_arithmetic_is(&self, kind: Interlace) -> bool {
        self.interlaced_video() && self.traits.interlace == kind
    }

    /// Rule `field.steps-at-r6`.
    pub(super) fn count_field_at_r6(&mut self) {
        if self.traits.field_steps_at_r6 {
            self.count_field();
        }
    }

    /// Rule `field.steps-at-frame-end`.
    pub(super) fn count_field_at_frame_end(&mut self) {
        if !self.traits.field_steps_at_r6 {
            self.count_field();
        }
    }

    fn count_field(&mut self) {
        self.scan.field.count = (self.scan.field.count + 1) % 32;
    }

    fn count_says_odd(&self) -> bool {
        self.scan.field.count.is_multiple_of(2)
    }

    pub(super) fn begin_field(&mut self) {
        self.scan.field.odd = self.count_says_odd();
    }

    /// Rules `interlace.extra-line` and `interlace.stopped`: the line comes before an odd field.
    pub(super) fn field_has_extra_line(&self) -> bool {
        let next_is_odd = if self.traits.field_steps_at_r6 {
            self.count_says_odd()
        } else {
            !self.scan.field.odd
        };
        self.interlaced() && next_is_odd
    }

    /// Rule `interlace.video`.
    pub(super) fn first_line_of_field(&self) -> u8 {
        (self.interlaced_video() && self.scan.field.odd).into()
    }

    pub(super) fn line_step(&self) -> u8 {
        if self.interlaced_video() { 2 } else { 1 }
    }

    /// The highest line of a row, in either field. Rules `interlace.lines-less-one`,
    /// `interlace.lines-less-two` and `interlace.odd-height`.
    pub(crate) fn last_line_of_row(&self) -> u8 {
        let r9 = self.registers.max_scan_line();
        if self.video_arithmetic_is(Interlace::LinesLessTwo) {
            (r9 + 1) % 32
        } else if self.video_arithmetic_is(Interlace::HalfR6) {
            r9 | 1
        } else {
            r9
        }
    }

    /// Rule `interlace.half-r6`.
    pub(crate) fn row_for_r6(&self) -> u8 {
        let row = self.scan.vertical.row;
        if self.video_arithmetic_is(Interlace::HalfR6) { row / 2 } else { row }
    }

    /// Rule `interlace.row-pairs`.
    pub(super) fn first_of_pair(&self) -> bool {
        self.video_arithmetic_is(Interlace::RowPairs) && !self.scan.vertical.second_of_pair
    }

    pub(super) fn cursor_keeps_to_one_field(&self) -> bool {
        self.video_arithmetic_is(Interlace::HalfR6)
    }
}
