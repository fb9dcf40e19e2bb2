//! The chip's logic: a file for each topic, and here the order of events in one clock.
//!
//! Between two ticks the counters hold their values for the clock to come. So a write is seen by
//! every comparator of that clock, and by none of the clock before. Comments name the rules of the
//! catalogue, which has the sources.
//!
//! This model sets the speed of lockstep, so what runs on every clock is inlined into `tick`.

mod address;
mod adjust_line;
mod board;
mod bus;
mod cursor;
mod display;
mod horizontal;
mod interlace;
mod last_line;
mod light_pen;
mod registers;
mod status;
mod update;
mod vertical;
mod vsync;

pub(crate) use board::Port;
pub use bus::Access;
use registers::Registers;
pub(crate) use registers::writable_bits;
pub(crate) use vertical::Stage;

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
}

/// Every counter and latch that reset clears.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scan {
    /// False until the first clock after power-on or reset.
    pub started: bool,
    pub horizontal: horizontal::Horizontal,
    pub vertical: vertical::Vertical,
    /// Whether R4 and R9 called this the last line during its HSYNC, if it has had one.
    pub last_line_in_hsync: Option<bool>,
    pub vsync: vsync::Vsync,
    pub display: display::Display,
    pub address: address::Address,
    pub field: interlace::Field,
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
        }
    }

    /// Runs one character clock, and returns the pins during it. [`Signal`] has the layout.
    pub fn tick(&mut self) -> u32 {
        self.begin_clock();
        self.compare();
        self.finish_clock()
    }

    /// `true` holds the chip in reset, from the next clock on.
    pub fn set_reset(&mut self, held: bool) {
        self.held_in_reset = held;
    }

    /// Where the scan stands.
    pub fn position(&self) -> Position {
        let starts_line = !self.scan.horizontal.mid_line;
        Position {
            column: self.scan.horizontal.column,
            line: self.scan.vertical.line,
            row: self.scan.vertical.row,
            starts_line,
            starts_frame: starts_line && !self.scan.vertical.past_first_line,
        }
    }

    /// What a register holds, whether or not the bus can read it.
    pub fn register(&self, number: u8) -> u8 {
        self.registers.get(number)
    }

    /// Rules `reset.outputs` and `reset.restart`.
    pub(crate) fn begin_clock(&mut self) {
        if self.held_in_reset {
            self.scan = Scan::default();
        } else if !self.scan.started {
            self.scan.started = true;
            self.begin_frame();
            self.load_start_address();
        }
    }

    /// The comparators whose results reach the pins within the same clock.
    #[inline(always)]
    pub(crate) fn compare(&mut self) {
        if self.held_in_reset {
            return;
        }
        self.latch_last_line();
        self.compare_hsync();
        self.sample_last_line_in_hsync();
        self.compare_display();
        self.compare_vsync();
        self.compare_cursor_start();
        self.capture_row_address();
    }

    #[inline(always)]
    pub(crate) fn finish_clock(&mut self) -> u32 {
        let mut pins = 0;
        if !self.held_in_reset {
            pins = self.pins();
            self.finish_update();
            self.shift_skew();
            self.sample_vsync_at_half_line();
            self.count_column();
        }
        self.latch_light_pen();
        self.board.pins = pins;
        pins
    }

    #[inline(always)]
    fn pins(&self) -> u32 {
        [
            Signal::Ma.word(self.ma_pins().into()),
            Signal::Ra.word(self.ra_pins().into()),
            Signal::De.word(self.de_pin().into()),
            Signal::Hsync.word(self.scan.horizontal.sync.into()),
            Signal::Vsync.word(self.vsync_pin().into()),
            Signal::Cursor.word(self.cursor_pin().into()),
        ]
        .iter()
        .sum()
    }
}
