//! Lines, rows and frames.

use super::*;

rules!(
    const LINE_LENGTH: Entry = Entry {
        name: "line.length",
        statement: "A scan line lasts R0 + 1 character clocks.",
        basic: true,
        datasheet: DOCUMENTED,
        measured: TYPES_3_AND_4,
        sources: &[
            UM6845R.at("Horizontal Total (R0)"),
            UMC_TABLE.at("R0"),
            FACHAT.at("Register File"),
            CPCWIKI.at("CRTC registers"),
        ],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const ROW_HEIGHT: Entry = Entry {
        name: "row.height",
        statement: "A row has R9 + 1 lines, which RA counts from 0.",
        basic: true,
        datasheet: DOCUMENTED,
        measured: TYPES_3_AND_4,
        sources: &[
            UM6845R.at("Scan Line (R9)"),
            UMC_TABLE.at("R9"),
            FACHAT.at("Register File"),
            CPCWIKI.at("CRTC registers"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_ROWS: Entry = Entry {
        name: "frame.rows",
        statement: "A frame has R4 + 1 rows.",
        basic: true,
        datasheet: DOCUMENTED,
        measured: TYPES_3_AND_4,
        sources: &[
            UM6845R.at("Vertical Total (R4)"),
            UMC_TABLE.at("R4"),
            FACHAT.at("Register File"),
            CPCWIKI.at("CRTC registers"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const LINE_TINY: Entry = Entry {
        name: "line.tiny",
        statement: "With R0 of 0 or 1, every counter runs as it does on longer lines.",
        measured: &[Um6845r, Ams40489, Ams40226],
        sources: &[
            COMPENDIUM.at(
                "13.2.4 to 13.2.6: not on type 0, where R0 = 1 adds a line and R0 = 0 stops RA, \
                which we do not model",
            ),
            BEEBFPGA.differs("reports an extra line when R0 is 1"),
            SHINRA.differs("gives 1 as type 0's least R0"),
        ],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const LINE_WRITE_AT_ROW_END: Entry = Entry {
        name: "line.write-at-row-end",
        statement: "R0 written just before a row's last clock, or set to the column in a row's \
            last line, leaves the row counter to step as usual.",
        holds: |t| !t.totals_cut_short,
        sources: &[
            COMPENDIUM.differs("13.7: types 0 and 1 have already acted on the old R0"),
            SUGARBOX.differs("likewise"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const LINE_OVERRUN: Entry = Entry {
        name: "line.overrun",
        statement: "R0 lowered below the column is missed: the column counts to 255, wraps, \
            and meets R0 in the same line.",
        holds: |t| !t.totals_cut_short,
        measured: TYPES_0_TO_2,
        sources: &[COMPENDIUM.at("13.6"), CPCWIKI.at("HCC (C0) overflow")],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const LINE_WRAP: Entry = Entry {
        name: "line.wrap",
        statement: "A column that wraps to 0 starts no line: DE stays as it was, and MA counts \
            on.",
        holds: |t| !t.totals_cut_short,
        measured: &[Hd6845s],
        sources: &[
            COMPENDIUM.at("17.1"),
            BEEBFPGA.differs("turns DE on again, where jsbeeb and MiSTer do not"),
        ],
        pins: ADDRESS | DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const LINE_CUT_SHORT: Entry = Entry {
        name: "line.cut-short",
        statement: "R0 lowered below the column ends the line with the next clock.",
        holds: |t| t.totals_cut_short,
        sources: &[CPCWIKI.at("HCC (C0) overflow, in one revision of the page only")],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const ROW_OVERRUN: Entry = Entry {
        name: "row.overrun",
        statement: "R9 lowered below the line is missed: the line counts to 31, wraps, and \
            meets R9 in the same row.",
        holds: |t| !t.totals_cut_short,
        measured: TYPES_0_TO_2,
        sources: &[COMPENDIUM.at("10.3"), CPCWIKI.at("VLC (C9) overflow")],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const ROW_CUT_SHORT: Entry = Entry {
        name: "row.cut-short",
        statement: "R9 lowered below the line ends the row with that line.",
        holds: |t| t.totals_cut_short,
        measured: TYPES_3_AND_4,
        sources: &[COMPENDIUM.at("10.3.4"), CPCWIKI.at("VLC (C9) overflow")],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const ROW_LATE_WRITE: Entry = Entry {
        name: "row.late-write",
        statement: "R9 is compared when a line ends, so a write in mid-line decides whether \
            that line is its row's last.",
        measured: TYPES_0_TO_4,
        sources: &[
            COMPENDIUM.at("10.2 and 10.3"),
            SHINRA.differs("R9 and R4 validation: immediate on type 1, buffered on the other four"),
            MISTER.differs(
                "latches type 0's comparison at column 0, where jsbeeb and BeebFpga do not",
            ),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_OVERRUN: Entry = Entry {
        name: "frame.overrun",
        statement: "R4 lowered below the row is missed: the row counts to 127, wraps, and \
            meets R4 in the same frame.",
        measured: TYPES_0_TO_4,
        sources: &[COMPENDIUM.at("12.1"), CPCWIKI.at("VCC (C4) overflow"), SEDDON.at("r4-3")],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const FRAME_WRAP: Entry = Entry {
        name: "frame.wrap",
        statement: "A row counter that wraps to 0 starts no frame: the display stays as it was.",
        pins: ADDRESS | DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
);
