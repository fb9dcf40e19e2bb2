//! The output pins, and their places in a word.

/// One output pin or bus. A word holds all of them for one character clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Signal {
    /// Memory address, bits 0-13.
    Ma,
    /// Raster address, bits 16-20. Bit 20 is the update strobe when R8 selects it.
    Ra,
    /// Display enable, bit 24.
    De,
    /// Horizontal sync, bit 25.
    Hsync,
    /// Vertical sync, bit 26.
    Vsync,
    /// Cursor, bit 27.
    Cursor,
    /// Display enable in the first half of the clock, bit 28. A word has it only on request.
    De1,
    /// Display enable in the second half of the clock, bit 29. A word has it only on request.
    De2,
}

impl Signal {
    /// The signals of every word, from the lowest bit up.
    pub const ALL: &[Signal] =
        &[Self::Ma, Self::Ra, Self::De, Self::Hsync, Self::Vsync, Self::Cursor];

    /// [`Signal::ALL`], and then those that a word has only on request.
    pub const WITH_HALVES: &[Signal] = &[
        Self::Ma,
        Self::Ra,
        Self::De,
        Self::Hsync,
        Self::Vsync,
        Self::Cursor,
        Self::De1,
        Self::De2,
    ];

    /// The name used in vectors and in the adapter protocol.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Ma => "ma",
            Self::Ra => "ra",
            Self::De => "de",
            Self::Hsync => "hsync",
            Self::Vsync => "vsync",
            Self::Cursor => "cursor",
            Self::De1 => "de1",
            Self::De2 => "de2",
        }
    }

    /// The signal with this name, in either case.
    pub fn named(name: &str) -> Option<Self> {
        Self::WITH_HALVES.iter().copied().find(|signal| signal.name().eq_ignore_ascii_case(name))
    }

    /// The signal's bits in a word.
    pub const fn mask(self) -> u32 {
        match self {
            Self::Ma => 0x3FFF,
            Self::Ra => 0x1F << 16,
            Self::De => 1 << 24,
            Self::Hsync => 1 << 25,
            Self::Vsync => 1 << 26,
            Self::Cursor => 1 << 27,
            Self::De1 => 1 << 28,
            Self::De2 => 1 << 29,
        }
    }

    /// Whether the signal is a number (MA, RA) and not a single pin.
    pub const fn is_bus(self) -> bool {
        self.mask().count_ones() > 1
    }

    /// The signal's value in `word`.
    pub const fn of(self, word: u32) -> u32 {
        (word & self.mask()) >> self.mask().trailing_zeros()
    }

    /// A word that holds `value` for this signal and nothing else.
    pub const fn word(self, value: u32) -> u32 {
        (value << self.mask().trailing_zeros()) & self.mask()
    }
}
