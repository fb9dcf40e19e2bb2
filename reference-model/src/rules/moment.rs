//! What a rule's trigger is shown: the chip just before and after an event, and a little history.

use std::ops::Deref;

use crate::chip::{Port, Stage};
use crate::{Access, Crtc};

/// Facts that the chip does not keep, but that decide how well its behaviour is known.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct History {
    pub was_reset: bool,
    /// Reset is held, and no clock has seen it yet.
    pub reset_unclocked: bool,
    /// A bit for each of R0 to R9 that has changed under a running scan since the last clock.
    pub unclocked: u16,
    pub r1_met: bool,
    pub row_captured: bool,
    pub start_captured: bool,
    pub field_ever_stepped: bool,
    pub cursor_flag_known: bool,
    pub vsync_began_mid_line: bool,
    pub vsync_just_ended: bool,
    pub vsync_in_this_frame: bool,
    pub r7_met_in_this_row: bool,
    pub pen_latched: bool,
    pub pen_flag_known: bool,
    pub pen_latch_known: bool,
    pub ever_requested_update: bool,
    /// An update has had a chance to run in this frame's blanking.
    pub update_in_blanking: bool,
    /// Clocks for which a slower chip might still be making the latest update.
    pub update_margin: u8,
}

/// One clock. It derefs to the chip as it drives the pins.
pub(super) struct Clock<'a> {
    /// Before the comparators.
    pub was: &'a Crtc,
    pub now: &'a Crtc,
    /// With the counters stepped for the next clock.
    pub next: &'a Crtc,
    /// This is the first clock since power-on or reset.
    pub first: bool,
    pub past: &'a History,
}

/// One write, or one change of an input. It derefs to the chip as the write leaves it.
pub(super) struct Write<'a> {
    pub was: &'a Crtc,
    pub now: &'a Crtc,
    pub target: Target,
    pub value: u8,
    pub past: &'a History,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Target {
    Address,
    Data,
    Port(u16),
    LightPen,
    Reset,
}

/// One read. It derefs to the chip as the read finds it.
pub(super) struct Read<'a> {
    pub was: &'a Crtc,
    pub access: Access,
    pub past: &'a History,
}

impl Crtc {
    pub(super) fn column(&self) -> u8 {
        self.scan.horizontal.column
    }

    pub(super) fn line(&self) -> u8 {
        self.scan.vertical.line
    }

    pub(super) fn row(&self) -> u8 {
        self.scan.vertical.row
    }

    pub(super) fn starts_line(&self) -> bool {
        self.position().starts_line
    }

    pub(super) fn starts_frame(&self) -> bool {
        self.position().starts_frame
    }

    pub(super) fn in_rows(&self) -> bool {
        self.scan.vertical.stage == Stage::Rows
    }

    pub(super) fn blinks(&self) -> bool {
        self.registers.cursor_mode() >= 2
    }
}

impl Clock<'_> {
    pub fn ends_frame(&self) -> bool {
        self.next.starts_frame()
    }

    pub fn starts_vsync(&self) -> bool {
        self.now.scan.vsync.active && !self.was.scan.vsync.active
    }

    /// The cursor's cell is being displayed, and its mode is not "off".
    pub fn at_cursor(&self) -> bool {
        self.on_cursor_cell() && self.displayed() && self.registers.cursor_mode() != 1
    }
}

impl Write<'_> {
    pub fn port(&self) -> Option<Port> {
        match self.target {
            Target::Port(port) => self.decode(port),
            _ => None,
        }
    }

    /// The register that the write reached.
    pub fn register(&self) -> Option<u8> {
        (self.target == Target::Data || self.port() == Some(Port::Data)).then_some(self.selected)
    }

    /// The bits of a register that changed under a running scan.
    pub fn changed_bits(&self, number: u8) -> u8 {
        let running = self.scan.started && !self.held_in_reset;
        if running { self.was.registers.get(number) ^ self.registers.get(number) } else { 0 }
    }

    pub fn changed(&self, number: u8) -> bool {
        self.changed_bits(number) != 0
    }

    /// R4 or R9 changed.
    pub fn changed_totals(&self) -> bool {
        self.changed(4) || self.changed(9)
    }

    pub fn changed_start(&self) -> bool {
        self.changed(12) || self.changed(13)
    }

    /// Whether the write changed the answer to `question`.
    pub fn flips(&self, question: fn(&Crtc) -> bool) -> bool {
        question(self.was) != question(self.now)
    }
}

impl Read<'_> {
    pub fn port(&self) -> Option<Port> {
        match self.access {
            Access::Port(port) => self.decode(port),
            _ => None,
        }
    }

    /// The register that the read reached.
    pub fn register(&self) -> Option<u8> {
        let mirrored = self.traits.status == crate::traits::Status::GateArray;
        let data = self.access == Access::Data
            || (self.access == Access::Status && mirrored)
            || self.port() == Some(Port::Data);
        data.then(|| self.register_read())
    }

    pub fn is_status(&self) -> bool {
        self.access == Access::Status
    }
}

impl Deref for Clock<'_> {
    type Target = Crtc;
    fn deref(&self) -> &Crtc {
        self.now
    }
}

impl Deref for Write<'_> {
    type Target = Crtc;
    fn deref(&self) -> &Crtc {
        self.now
    }
}

impl Deref for Read<'_> {
    type Target = Crtc;
    fn deref(&self) -> &Crtc {
        self.was
    }
}

impl History {
    pub fn after_clock(&self, c: &Clock) -> Self {
        let mut next = Self { reset_unclocked: false, unclocked: 0, ..*self };
        next.was_reset |= c.held_in_reset;
        next.pen_latched |= c.pen.strobed;
        next.pen_flag_known |= c.pen.strobed;
        next.field_ever_stepped |= c.next.scan.field.count != c.was.scan.field.count;
        next.cursor_flag_known |=
            [c.registers.cursor_start(), c.registers.cursor_end()].contains(&c.line());
        next.vsync_just_ended = c.scan.vsync.active && !c.next.scan.vsync.active;
        next.vsync_in_this_frame =
            (self.vsync_in_this_frame || c.starts_vsync()) && !c.ends_frame();
        next.r7_met_in_this_row =
            (self.r7_met_in_this_row || c.scan.vsync.row_spent) && c.next.row() == c.row();
        if c.starts_vsync() {
            next.vsync_began_mid_line = !c.starts_line();
        }
        let at_r1 = c.column() == c.registers.horizontal_displayed();
        let same_line = !c.next.starts_line();
        next.r1_met = same_line && (self.r1_met || at_r1);
        next.row_captured = same_line && (self.row_captured || (at_r1 && c.row_ends()));
        next.start_captured =
            same_line && (self.start_captured || (at_r1 && c.next_stage().is_none()));
        let updates = c.updating() && !c.updates_interleaved();
        next.update_in_blanking = updates || (self.update_in_blanking && !c.ends_frame());
        next.update_margin = if c.updating() { 8 } else { self.update_margin.saturating_sub(1) };
        next
    }

    pub fn update_recent(&self) -> bool {
        self.update_margin > 0
    }

    pub fn note_write(&mut self, was: &Crtc, now: &Crtc, port: Option<Port>) {
        self.reset_unclocked = now.held_in_reset && (self.reset_unclocked || !was.held_in_reset);
        for number in 0..10 {
            let changed = was.registers.get(number) != now.registers.get(number);
            self.unclocked |= u16::from(changed && now.scan.started) << number;
        }
        self.ever_requested_update |= now.update_pending;
        self.pen_latch_known |= now.board.pen_latch || port == Some(Port::ClearPen);
    }
}
