//! The chip, and its passage from one band to the next.

use core::fmt;

use crate::band::Band;
use crate::board::Board;
use crate::bus::Pen;
use crate::orbit::Orbit;
use crate::part::Spec;
use crate::pins::combine;
use crate::registers::Registers;
use crate::scan::Scan;
use crate::template::Template;
use crate::vector::{self, Width};
use crate::{Part, Pins, Span};

/// One chip, or one board with its chip.
///
/// A new one has every register at 0, and its first clock is a frame's first. It takes at most
/// 4 KiB, nearly all of it tables that [`Crtc::save`] leaves out.
#[derive(Clone)]
pub struct Crtc {
    pub(crate) spec: &'static Spec,
    pub(crate) regs: Registers,
    /// The address register.
    pub(crate) selected: u8,
    /// The state at the start of `band`, or where that was last split. It is the present state
    /// only if the band is empty.
    pub(crate) scan: Scan,
    pub(crate) pen: Pen,
    pub(crate) board: Board,
    /// The reset input.
    pub(crate) held: bool,
    pub(crate) band: Band,
    /// The length of the band's lines if `template` shows them, and otherwise 0.
    pub(crate) drawn: u32,
    pub(crate) template: Template,
    pub(crate) orbit: Orbit,
    pub(crate) width: Width,
}

const _: () = assert!(size_of::<Crtc>() <= 4096);

impl Crtc {
    /// A chip at power-on.
    pub fn new(part: Part) -> Self {
        let spec = part.spec();
        Self {
            spec,
            regs: Registers::new(spec.quirks, [0; 16]),
            selected: 0,
            scan: Scan::default(),
            pen: Pen::default(),
            board: Board::default(),
            held: false,
            band: Band::default(),
            drawn: 0,
            template: Template::new(),
            orbit: Orbit::new(),
            width: Width::widest(),
        }
    }

    /// Which part this is.
    pub fn part(&self) -> Part {
        self.spec.part
    }

    /// Runs one character clock, and returns the pins during it.
    #[inline]
    pub fn tick(&mut self) -> Pins {
        let mut offset = self.band.offset;
        if offset >= self.drawn {
            offset = self.prepare_tick();
        }
        self.band.offset = offset + 1;
        Pins(combine(self.template.words[usize::from(offset as u8)], self.band.lines.base))
    }

    /// Returns the next clock's offset, so that a caller's loop can keep it in a register.
    #[cold]
    fn prepare_tick(&mut self) -> u32 {
        self.enter_drawn_line();
        self.band.offset
    }

    /// `enter_line`, with the template drawn, for when the drawn words have run out.
    #[inline(always)]
    pub(crate) fn enter_drawn_line(&mut self) {
        if self.drawn != 0 && self.band.lines.goes_on() {
            self.band.next_line();
        } else {
            vector::prepare(self);
        }
    }

    #[inline(always)]
    pub(crate) fn prepare_with(&mut self) {
        self.enter_line();
        self.template.draw(&self.band.shape);
        self.drawn = self.band.shape.clocks;
    }

    /// Runs clocks for as long as only MA changes, counting up by one, but at most `max` of them.
    ///
    /// A span also ends with its scan line, and may end sooner near a light pen strobe, an update
    /// or an overflow of the column counter. It has at least one clock unless `max` is 0, in
    /// which case its pins are all low.
    pub fn next_span(&mut self, max: u32) -> Span {
        if max == 0 {
            return Span { first: Pins(0), clocks: 0 };
        }
        self.enter_line();
        let (shape, offset) = (&self.band.shape, self.band.offset);
        let first = Pins(combine(shape.word(offset), self.band.lines.base));
        let before_wrap = u32::from(!first.ma() & self.regs.counting) + 1;
        let clocks = max.min((shape.next_change(offset) - offset).min(before_wrap));
        self.band.offset += clocks;
        Span { first, clocks }
    }

    /// Makes sure that the band's current line has a clock left. One must then be used.
    #[inline(always)]
    pub(crate) fn enter_line(&mut self) {
        if self.band.offset < self.band.shape.clocks {
            return;
        }
        if self.band.lines.goes_on() {
            self.band.next_line();
        } else {
            self.next_band();
        }
    }

    #[inline(never)]
    pub(crate) fn next_band(&mut self) {
        self.settle();
        if self.held {
            self.band = Band::of_reset();
        } else {
            self.orbit.observe(&self.scan);
            self.band.plan(&mut self.scan, &self.regs, self.pen.strobed);
        }
    }

    /// Brings `scan` up to the present and drops the band, so that anything may be changed.
    #[inline]
    pub(crate) fn settle(&mut self) {
        if !self.band.is_empty() {
            self.close_band();
        }
    }

    /// Brings `scan` up to the present, but keeps what is planned and drawn for the current line.
    /// The orbit loses count of time, and must be forgotten.
    pub(crate) fn settle_within_line(&mut self) {
        if self.band.offset < self.band.shape.clocks {
            self.band.split(&mut self.scan, &self.regs);
        } else {
            self.settle();
        }
    }

    #[inline(never)]
    fn close_band(&mut self) {
        self.band.catch_up(&mut self.scan, &self.regs);
        self.orbit.elapse(self.band.used());
        self.pen.clock(self.scan.ma);
        self.drop_band();
    }

    #[inline]
    pub(crate) fn drop_band(&mut self) {
        self.band.clear();
        self.drawn = 0;
    }

    /// The present state, found without disturbing the band.
    pub(crate) fn now(&self) -> Scan {
        let mut scan = self.scan;
        if !self.band.is_empty() {
            self.band.catch_up(&mut scan, &self.regs);
        }
        scan
    }

    /// DE, HSYNC and VSYNC during the latest clock.
    #[inline]
    pub(crate) fn last_levels(&self) -> u32 {
        match self.band.offset.checked_sub(1) {
            Some(offset) => self.band.levels(offset),
            None => u32::from(self.scan.last_pins) << 24,
        }
    }
}

impl fmt::Debug for Crtc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Crtc")
            .field("part", &self.part())
            .field("registers", &self.regs.r)
            .field("selected", &self.selected)
            .field("scan", &self.now())
            .finish_non_exhaustive()
    }
}
