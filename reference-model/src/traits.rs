//! The named ways in which parts differ. The chip's logic asks about these, never about a part.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Traits {
    pub zero_hsync: ZeroHsync,
    /// R2 is ignored on the clock that ends a pulse. Without this it prolongs the pulse.
    pub hsync_gap: bool,
    /// HSYNC hides a VSYNC that starts in it, and blanks a line that starts in it.
    pub hsync_inhibits: bool,
    pub vsync_width_programmable: bool,
    pub vsync_start: VsyncStart,
    /// The line in which a VSYNC starts late is not one of the pulse's lines.
    pub vsync_skips_partial_line: bool,
    /// R0, R5 and R9 are tested for "reached or passed", not for equality.
    pub totals_cut_short: bool,
    pub last_line: LastLine,
    pub adjust: Adjust,
    pub blanks_last_character: bool,
    pub r6_compare: R6Compare,
    /// R6 = 0 holds DE low for as long as it stays in the register.
    pub r6_zero_blanks: bool,
    pub start_load: StartLoad,
    /// The field counter steps at the R6 match, and not at the end of the frame.
    pub field_steps_at_r6: bool,
    pub interlace: Interlace,
    /// The maker allows interlace only with an odd R0.
    pub interlace_needs_odd_r0: bool,
    /// The maker forbids an R5 that is a whole number of rows.
    pub r5_restricted: bool,
    /// The cursor's lines come from a set/reset flag, and not from a range test.
    pub cursor_flag: bool,
    pub skew: Skew,
    pub row_column: bool,
    pub transparent: bool,
    pub start_readable: bool,
    pub r31_reads_ff: bool,
    pub status: Status,
    /// The blanking bit falls five clocks before the frame ends.
    pub blanking_falls_early: bool,
    pub board: Option<BoardKind>,
}

/// What an HSYNC width of 0 means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ZeroHsync {
    Sixteen,
    NoPulse,
    /// No pulse, and a pulse in progress ends.
    Cancels,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum VsyncStart {
    AnyClock,
    /// Any clock, but a write that makes the match in columns 0 and 1 loses it.
    AnyClockUnlessEarly,
    RowStart,
}

/// When a line is found to be the last of the last row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LastLine {
    /// When it ends.
    Compared,
    /// In its first two clocks, with R5 examined in the third.
    Sampled,
    /// On its first clock or at a later write, for good, and not on two lines running.
    Armed,
}

/// Which counter measures the vertical adjust.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Adjust {
    /// One of its own, while lines and rows go on counting.
    OwnCounter,
    /// The line counter, in row R4 + 1.
    LineCounter,
    /// The line counter, in row R4.
    LineCounterInLastRow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum R6Compare {
    EveryClock,
    AfterFirstLine,
    LineStart,
}

/// When R12/R13 reach the address counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StartLoad {
    FrameStart,
    EveryLineOfRowZero,
    AtR1OnLastLine,
}

/// What the vertical registers mean in interlaced video.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Interlace {
    Absent,
    /// R9 is a row's lines in both fields, less one.
    LinesLessOne,
    /// R9 is a row's lines in both fields, less two.
    LinesLessTwo,
    /// R6 counts pairs of rows, rows have an even height, and the cursor keeps to one field.
    HalfR6,
    /// R4, R6 and R7 all count pairs of rows.
    RowPairs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Skew {
    Absent,
    /// Two bits each for DE and the cursor.
    TwoBits,
    /// Two bits for DE, and none for the cursor.
    TwoBitsDeOnly,
    /// One bit each for DE and the cursor.
    OneBit,
}

/// What a read with RS low returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Absent,
    Register,
    /// RS is ignored, and reads decode only three address bits.
    GateArray,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BoardKind {
    Mda,
    Cga,
}

/// The features that every part has, with our choice wherever only some parts have been studied.
pub(crate) const PLAIN: Traits = Traits {
    zero_hsync: ZeroHsync::Sixteen,
    hsync_gap: false,
    hsync_inhibits: false,
    vsync_width_programmable: false,
    vsync_start: VsyncStart::AnyClock,
    vsync_skips_partial_line: false,
    totals_cut_short: false,
    last_line: LastLine::Compared,
    adjust: Adjust::OwnCounter,
    blanks_last_character: false,
    r6_compare: R6Compare::EveryClock,
    r6_zero_blanks: false,
    start_load: StartLoad::FrameStart,
    field_steps_at_r6: false,
    interlace: Interlace::LinesLessOne,
    interlace_needs_odd_r0: false,
    r5_restricted: false,
    cursor_flag: false,
    skew: Skew::Absent,
    row_column: false,
    transparent: false,
    start_readable: false,
    r31_reads_ff: false,
    status: Status::Absent,
    blanking_falls_early: false,
    board: None,
};

pub(crate) const TYPE_0: Traits = Traits {
    zero_hsync: ZeroHsync::NoPulse,
    hsync_gap: true,
    vsync_width_programmable: true,
    vsync_start: VsyncStart::AnyClockUnlessEarly,
    vsync_skips_partial_line: true,
    last_line: LastLine::Sampled,
    adjust: Adjust::LineCounter,
    blanks_last_character: true,
    r6_compare: R6Compare::AfterFirstLine,
    field_steps_at_r6: true,
    interlace: Interlace::LinesLessTwo,
    interlace_needs_odd_r0: true,
    skew: Skew::TwoBits,
    start_readable: true,
    ..PLAIN
};

pub(crate) const TYPE_1: Traits = Traits {
    zero_hsync: ZeroHsync::Cancels,
    r6_zero_blanks: true,
    start_load: StartLoad::EveryLineOfRowZero,
    r31_reads_ff: true,
    status: Status::Register,
    ..PLAIN
};

pub(crate) const TYPE_2: Traits = Traits {
    hsync_inhibits: true,
    last_line: LastLine::Armed,
    r6_compare: R6Compare::AfterFirstLine,
    start_load: StartLoad::AtR1OnLastLine,
    field_steps_at_r6: true,
    interlace: Interlace::RowPairs,
    cursor_flag: true,
    ..PLAIN
};

pub(crate) const GATE_ARRAY: Traits = Traits {
    vsync_width_programmable: true,
    vsync_start: VsyncStart::RowStart,
    totals_cut_short: true,
    adjust: Adjust::LineCounterInLastRow,
    r6_compare: R6Compare::LineStart,
    interlace: Interlace::LinesLessTwo,
    skew: Skew::TwoBitsDeOnly,
    start_readable: true,
    status: Status::GateArray,
    ..PLAIN
};

pub(crate) const FULL_6545: Traits = Traits {
    vsync_width_programmable: true,
    skew: Skew::OneBit,
    row_column: true,
    transparent: true,
    status: Status::Register,
    ..PLAIN
};

pub(crate) const EARLY_6545: Traits =
    Traits { interlace: Interlace::Absent, transparent: false, ..FULL_6545 };
