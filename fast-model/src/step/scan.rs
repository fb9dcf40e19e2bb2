//! The chip's counters and latches.
//!
//! A field that can no longer affect anything is zeroed, so that equal futures have equal states.
//! Finding the period and canonical saves both rely on that.

use super::Beam;
use crate::pins::{LEVELS, VSYNC};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Stage {
    #[default]
    Rows,
    Adjust,
    /// The line that interlace adds before an odd field.
    Extra,
}

/// The state between two clocks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scan {
    pub ma: u16,
    /// The address that the next line starts from.
    pub row_address: u16,
    /// R18/R19.
    pub update_address: u16,
    pub beam: Beam,
    /// C0.
    pub column: u8,
    /// C9.
    pub line: u8,
    /// C4.
    pub row: u8,
    pub stage: Stage,
    /// Adjust lines gone by, modulo 32.
    pub adjusted: u8,
    /// Fields gone by, modulo 32.
    pub fields: u8,
    /// 0 outside VSYNC, or else which of its lines this is, 1 to 16.
    pub vsync_age: u8,
    /// A clock has run since power-on or reset.
    pub running: bool,
    /// Past the line's first clock. A column counter that wraps to 0 starts no line.
    pub in_line: bool,
    /// Past the first line of the row, or of the adjust.
    pub in_row: bool,
    /// Past the frame's first line.
    pub in_frame: bool,
    /// The second of two rows that share a row number.
    pub second_row: bool,
    pub odd_field: bool,
    /// This frame has met R6.
    pub rows_closed: bool,
    /// With `EARLY_VERDICT` or `STICKY_VERDICT`: this line is the last of the last row.
    pub rows_verdict: bool,
    /// With `EARLY_VERDICT`: no adjust line is owed after this one.
    pub adjust_verdict: bool,
    /// With `STICKY_VERDICT`: this line has had HSYNC.
    pub hsync_seen: bool,
    /// With `STICKY_VERDICT`: R4 and R9 were met on that HSYNC's latest clock. It lasts until the
    /// next line's first clock.
    pub hsync_met_totals: bool,
    /// The row and R7 have been equal ever since their match was used.
    pub r7_met: bool,
    /// With `VSYNC_WHOLE_LINES`: VSYNC began within this line.
    pub vsync_partial: bool,
    /// The latest VSYNC misses the pin.
    pub vsync_masked: bool,
    /// The latest VSYNC reaches the pin by way of `vsync_sample`.
    pub vsync_late: bool,
    /// Whether VSYNC was running in the middle of the latest line to get that far.
    pub vsync_sample: bool,
    /// The VSYNC pin in the last clock.
    pub last_vsync: bool,
    pub cursor_latch: bool,
    pub update_due: bool,
}

impl Scan {
    /// What reset leaves.
    pub fn cleared(&self) -> Self {
        Self { update_address: self.update_address, update_due: self.update_due, ..Self::default() }
    }

    #[inline]
    pub fn at_frame_start(&self) -> bool {
        !(self.in_line | self.in_frame)
    }

    /// DE, HSYNC and VSYNC in the last clock.
    #[inline]
    pub fn last_levels(&self) -> u32 {
        self.beam.shifted() & LEVELS | if self.last_vsync { VSYNC } else { 0 }
    }
}
