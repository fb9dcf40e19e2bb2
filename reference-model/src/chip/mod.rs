//! The chip's logic: a file for each topic, and here the order of events in one clock.
//!
//! Between two ticks the counters hold their values for the clock to come. So a write is seen by
//! every comparator of that clock, and by none of the clock before. The Compendium calls that a
//! write "on" the column to come.
//!
//! Each function cites the section that justifies it, and tells `seen` of each rule as it acts on
//! it. A title in quotes is a heading of the UM6845R's datasheet unless another is named.
//!
//! This model sets the speed of lockstep, so what runs on every clock is inlined into `tick`.

mod address;
mod adjust;
mod board;
mod cursor;
mod display;
mod field;
mod horizontal;
mod hsync;
mod interlace;
mod last_line;
mod light_pen;
mod line_counter;
mod observer;
mod reads;
mod registers;
mod reset;
mod short_lines;
mod skew;
mod start;
mod status;
mod update;
mod vertical;
mod vsync;
mod writes;

use observer::Unwatched;
pub(crate) use observer::{Fact, Observer};
pub use reads::Access;
use registers::Registers;
pub(crate) use registers::writable_bits;
use vertical::Stage;

use crate::traits::Traits;
use crate::{Part, Signal};

/// One chip, or one board with its chip.
///
/// A new one has every register at 0, and its first clock is a frame's first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crtc {
    pub(crate) part: Part,
    pub(crate) traits: &'static Traits,
    pub(crate) registers: Registers,
    /// The address register.
    pub(crate) selected: u8,
    pub(crate) scan: Scan,
    pub(crate) pen: light_pen::LightPen,
    pub(crate) update_pending: bool,
    pub(crate) held_in_reset: bool,
    pub(crate) board: board::Board,
    half_clocks: bool,
}

/// Every counter and latch that reset clears.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scan {
    /// False until the first clock after power-on or reset.
    pub started: bool,
    pub horizontal: horizontal::Horizontal,
    pub hsync: hsync::Hsync,
    pub vertical: vertical::Vertical,
    pub last_line: last_line::LastLine,
    /// Type 1: R5 was cleared during an adjust, which still waits for it.
    pub adjust_stranded: bool,
    pub vsync: vsync::Vsync,
    pub display: display::Display,
    pub skew: skew::DelayLines,
    pub address: address::Address,
    pub field: field::Field,
    pub cursor: cursor::Cursor,
}

/// The counters, as they stand for the clock to come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// The column counter, C0.
    pub column: u8,
    /// The line within the row, C9.
    pub line: u8,
    /// The row counter, C4.
    pub row: u8,
    /// The clock is the first of a scan line.
    pub starts_line: bool,
    /// The clock is the first of a frame (of a field, when interlaced).
    pub starts_frame: bool,
}

impl Crtc {
    /// A chip at power-on.
    pub fn new(part: Part) -> Self {
        Self {
            part,
            traits: part.traits(),
            registers: Registers::default(),
            selected: 0,
            scan: Scan::default(),
            pen: light_pen::LightPen::default(),
            update_pending: false,
            held_in_reset: false,
            board: board::Board::default(),
            half_clocks: false,
        }
    }

    /// Runs one character clock, and returns the pins during it. [`Signal`] has the layout.
    pub fn tick(&mut self) -> u32 {
        self.clock(&mut Unwatched)
    }

    /// Whether words are to carry [`Signal::De1`] and [`Signal::De2`]. A new chip's do not.
    pub fn report_half_clocks(&mut self, wanted: bool) {
        self.half_clocks = wanted;
    }

    pub(crate) fn word_mask(&self) -> u32 {
        if self.half_clocks { u32::MAX } else { !(Signal::De1.mask() | Signal::De2.mask()) }
    }

    /// A chip of this one's part and registers, whose scan stands where that of `other` does.
    #[doc(hidden)]
    pub fn in_step_with(self, other: &Self) -> Self {
        Self { scan: other.scan, ..self }
    }

    /// Where the scan stands.
    #[inline]
    pub fn position(&self) -> Position {
        Position {
            column: self.column(),
            line: self.line(),
            row: self.row(),
            starts_line: self.starts_line(),
            starts_frame: self.starts_frame(),
        }
    }

    /// What a register holds, whether or not the bus can read it.
    pub fn register(&self, number: u8) -> u8 {
        self.registers.get(number)
    }

    #[inline(always)]
    pub(crate) fn clock(&mut self, seen: &mut impl Observer) -> u32 {
        let pins = if self.held_in_reset { self.hold_in_reset(seen) } else { self.run(seen) };
        self.latch_light_pen(seen);
        self.board.pins = pins;
        pins & self.word_mask()
    }

    #[inline(always)]
    fn run(&mut self, seen: &mut impl Observer) -> u32 {
        if !self.scan.started {
            self.start(seen);
        }

        // The comparators whose results reach the pins within the same clock.
        self.compare_hsync(seen);
        self.latch_last_line(seen);
        self.compare_display(seen);
        self.compare_vsync(seen);
        let vsync = self.vsync_pin(seen);
        self.compare_cursor_lines(seen);
        self.capture_row_address(seen);

        let cursor = self.cursor_shown(seen);
        let (de, cursor) = self.skew(self.display_enable(seen), cursor, seen);
        let (ma, ra) = self.multiplex(self.memory_address(seen), self.raster_address(seen), seen);
        let pins = Signal::Ma.word(ma.into())
            + Signal::Ra.word(ra.into())
            + Signal::De.word(de.sampled.into())
            + Signal::De1.word(de.first_half.into())
            + Signal::De2.word(de.second_half.into())
            + Signal::Hsync.word(self.scan.hsync.active.into())
            + Signal::Vsync.word(vsync.into())
            + Signal::Cursor.word(cursor.into());

        // The edge that ends the clock.
        self.finish_update(seen);
        self.count_column(seen);
        self.finish_parity_switch();
        pins
    }
}
