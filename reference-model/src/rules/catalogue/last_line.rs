//! When each part decides that a line is the last of the last row.

use super::*;

rules!(
    const FRAME_LAST_LINE_LATCH: Entry = Entry {
        name: "frame.last-line-latch",
        statement: "Whether a line is the last of the last row is latched in its columns 0 and \
            1, and later writes to R4 or R9 do not change that.",
        holds: |t| t.last_line == LastLine::Sampled,
        measured: &[Hd6845s],
        sources: &[
            COMPENDIUM.at("12.2"),
            JSBEEB.at("end-of-main latch"),
            BEEBFPGA.at("End of frame logic"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_LATCH_EDGE: Entry = Entry {
        name: "frame.latch-edge",
        statement: "A write between columns 0 and 1 can still make or unmake the last line.",
        holds: |t| t.last_line == LastLine::Sampled,
        sources: &[
            COMPENDIUM
                .differs("10.3.1.2: unmaking it there starts an adjust, which we do not model"),
            JSBEEB.at("samples at column 1"),
            BEEBFPGA.differs("samples at column 0"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_THREE_CLOCKS: Entry = Entry {
        name: "frame.three-clocks",
        statement: "With R0 = 2, R5 is still examined in time, and the frame has its usual \
            length.",
        holds: |t| t.last_line == LastLine::Sampled,
        sources: &[
            COMPENDIUM.at("13.2.1: adds a line only if R0 is below 2"),
            JSBEEB.at("adds none"),
            BEEBFPGA.differs("adds one, as Sugarbox does"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_LATE_WRITE: Entry = Entry {
        name: "frame.late-write",
        statement: "R4 is compared when a row ends, so a write during the last row decides \
            whether the frame ends there.",
        holds: |t| t.last_line == LastLine::Compared,
        measured: &[Um6845r, Ams40489, Ams40226],
        sources: &[
            COMPENDIUM.at("12.3 and 12.5"),
            CPCWIKI
                .differs("VCC (C4) overflow: one revision has the last row decided when it starts"),
            SHINRA.differs("R9 and R4 validation: immediate on type 1 only"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_WRITE_AT_LINE_END: Entry = Entry {
        name: "frame.write-at-line-end",
        statement: "A write to R4 or R9 just before a line's last clock counts as an earlier \
            one would.",
        sources: &[COMPENDIUM.differs(
            "10.3.1.2 and 11.2.4: type 0 may step both counters, and type 1 may have decided \
                already",
        )],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_ARMED: Entry = Entry {
        name: "frame.armed",
        statement: "A line that meets R4 and R9 on its first clock is the last of the last \
            row, whatever is written later.",
        holds: |t| t.last_line == LastLine::Armed,
        measured: &[Mc6845],
        sources: &[COMPENDIUM.at("12.4.1")],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_ARMED_BY_WRITE: Entry = Entry {
        name: "frame.armed-by-write",
        statement: "A write that meets R4 and R9 in mid-line makes that line the last, but not \
            during HSYNC, nor before HSYNC in a frame's first line.",
        holds: |t| t.last_line == LastLine::Armed,
        measured: &[Mc6845],
        sources: &[COMPENDIUM.at("12.4.1 and 15.6")],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_NOT_TWICE: Entry = Entry {
        name: "frame.not-twice",
        statement: "If R4 and R9 are met when a line's HSYNC ends, the next line does not \
            start as the last, so R4 = R9 = 0 gives no frames of one line.",
        holds: |t| t.last_line == LastLine::Armed,
        measured: &[Mc6845],
        sources: &[
            COMPENDIUM.at("12.4.1 and 12.4.2"),
            SHINRA.at("Line to line splitting: fails on type 2"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_ARMING_EDGE: Entry = Entry {
        name: "frame.arming-edge",
        statement: "A write just before HSYNC's first clock is outside the pulse, one just \
            after its last is inside, and a line's first clock sees a new R9.",
        holds: |t| t.last_line == LastLine::Armed,
        sources: &[COMPENDIUM.differs("12.4.1: has R9 seen a clock later than R4 there")],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_NO_HSYNC: Entry = Entry {
        name: "frame.no-hsync",
        statement: "A frame ends as usual even if its first line has no HSYNC.",
        holds: |t| t.last_line == LastLine::Armed,
        sources: &[COMPENDIUM.differs(
            "12.4.1: the latest HSYNC's finding stands, and may stop frames from ending, \
                which we do not model",
        )],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_ONE_LINE: Entry = Entry {
        name: "frame.one-line",
        statement: "With R4, R5 and R9 at 0, every line is a frame, and loads the start address.",
        holds: |t| t.last_line != LastLine::Armed,
        measured: &[Hd6845s, Um6845r, Ams40489, Ams40226],
        sources: &[
            COMPENDIUM.at("12.2.1, 12.3 and 13.8"),
            SHINRA.at("Line to line splitting"),
            JSBEEB.at("end-of-main latch"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_LAST_LINE_IN_HSYNC: Entry = Entry {
        name: "frame.last-line-in-hsync",
        statement: "A frame ends as usual even if HSYNC covers the first clock of its last \
            row's last line.",
        holds: |t| t.hsync_inhibits,
        sources: &[
            COMPENDIUM.differs(
                "15.6: the row counter runs on and the frame never ends, which we do not model",
            ),
            SHINRA.differs("R2+R3>R0+1 leaves type 2 with no picture"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
);
