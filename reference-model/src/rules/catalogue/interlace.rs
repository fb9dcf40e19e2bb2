//! Interlace.

use super::*;

/// The parts in the interlace sections of the makers' tables, and the R6545 in Fachat's.
const TABULATED: &[Part] =
    &[Hd6845s, Um6845r, Sy6845r, Mc6845, Mc6845_1, Hd6845r, Um6845e, Sy6845e, Sy6545_1, R6545];

fn has_interlace(traits: &Traits) -> bool {
    traits.interlace != Interlace::Absent
}

rules!(
    const INTERLACE_VSYNC_DELAY: Entry = Entry {
        name: "interlace.vsync-delay",
        statement: "With R8 bit 0 set, every other field's VSYNC is half a line late.",
        holds: has_interlace,
        datasheet: TABULATED,
        sources: &[
            UM6845R.at("Interlace Modes"),
            UMC_TABLE.at("R8"),
            FACHAT.at("R8, Mode Control"),
            BEEBFPGA.at("Vertical Sync"),
        ],
        pins: VSYNC,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_HALF_LINE: Entry = Entry {
        name: "interlace.half-line",
        statement: "The late VSYNC's edges come on the clock after column R0 / 2, and not on \
            that column.",
        holds: has_interlace,
        sources: &[
            BEEBFPGA.at("Vertical Sync: measured exactly half a line"),
            COMPENDIUM.differs("19.7.1: found it on that column"),
            JSBEEB.differs("has them on that column, with a query"),
            MISTER.differs("has them on that column"),
        ],
        pins: VSYNC,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_EXTRA_LINE: Entry = Entry {
        name: "interlace.extra-line",
        statement: "The field with the late VSYNC ends with one more line, so the pulses are \
            evenly spaced.",
        holds: has_interlace,
        measured: TYPES_0_TO_4,
        sources: &[
            COMPENDIUM.at("19.6"),
            BEEBFPGA.at("End of frame logic"),
            JSBEEB.at("dummy raster"),
            UM6845R.differs("Interlace Modes: calls the delay the only difference"),
        ],
        pins: VERTICAL,
        reach: Reach::Origin,
        ..GUESS
    };
    const INTERLACE_VIDEO: Entry = Entry {
        name: "interlace.video",
        statement: "With R8 bits 0 and 1 set, RA steps by 2: odd lines in one field, and even \
            lines in the next.",
        holds: has_interlace,
        datasheet: TABULATED,
        measured: TYPES_3_AND_4,
        sources: &[
            UM6845R.at("Interlace Modes"),
            UMC_TABLE.at("Interlace sync and video"),
            FACHAT.at("R8, Mode Control"),
            BEEBFPGA.at("Vertical Scanline Counter"),
            COMPENDIUM.at("19.8"),
        ],
        pins: VERTICAL,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_LINES_LESS_ONE: Entry = Entry {
        name: "interlace.lines-less-one",
        statement: "In interlaced video a row has R9 + 1 lines, shared between the two fields.",
        holds: |t| has_interlace(t) && t.interlace != Interlace::LinesLessTwo,
        datasheet: &[Um6845r, Sy6845r, Hd6845r, Um6845e, Sy6845e, Sy6545_1],
        measured: &[Mc6845],
        sources: &[
            UMC_TABLE.at("Interlace sync and video, R9"),
            SYNERTEK_TABLE.at("likewise"),
            COMPENDIUM.at("19.4.3"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const INTERLACE_LINES_LESS_TWO: Entry = Entry {
        name: "interlace.lines-less-two",
        statement: "In interlaced video a row has R9 + 2 lines, shared between the two fields.",
        holds: |t| t.interlace == Interlace::LinesLessTwo,
        datasheet: &[Hd6845s],
        measured: TYPES_3_AND_4,
        sources: &[
            SYNERTEK_TABLE.at("Interlace sync and video, R9, which BBC mode 7 bears out"),
            UMC_TABLE.differs("Interlace sync and video, R9: says R9 + 1"),
            COMPENDIUM.at("19.4.4"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const INTERLACE_WHOLE_ROWS: Entry = Entry {
        name: "interlace.whole-rows",
        statement: "In interlaced video R4, R6 and R7 count rows as they do without it.",
        holds: |t| matches!(t.interlace, Interlace::LinesLessOne | Interlace::LinesLessTwo),
        datasheet: &[Hd6845s, Um6845r, Sy6845r, Um6845e, Sy6845e],
        measured: TYPES_3_AND_4,
        sources: &[
            UMC_TABLE.at("Interlace sync and video"),
            SYNERTEK_TABLE.at("likewise"),
            COMPENDIUM.at("19.4.4"),
        ],
        pins: DISPLAY,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_HALF_R6: Entry = Entry {
        name: "interlace.half-r6",
        statement: "In interlaced video 2 x R6 rows are displayed.",
        holds: |t| t.interlace == Interlace::HalfR6,
        datasheet: &[Hd6845r],
        sources: &[
            UMC_TABLE.at("Interlace sync and video, R6"),
            SYNERTEK_TABLE.at("likewise"),
            BBC_NOTES.at("differences between variants"),
        ],
        pins: DISPLAY,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_ROW_PAIRS: Entry = Entry {
        name: "interlace.row-pairs",
        statement: "In interlaced video R4, R6 and R7 count pairs of rows.",
        holds: |t| t.interlace == Interlace::RowPairs,
        datasheet: &[Sy6545_1],
        measured: &[Mc6845],
        sources: &[
            UMC_TABLE.differs("Interlace sync and video: has whole rows on the MC6845"),
            SYNERTEK_TABLE.at("Interlace sync and video"),
            MAME.at("pull request 11504 and issue 11644: an MC6845 terminal that halves R6"),
            COMPENDIUM.at("19.4.3 and 19.8.3"),
        ],
        pins: VERTICAL,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_ODD_HEIGHT: Entry = Entry {
        name: "interlace.odd-height",
        statement: "With an odd number of lines a row, the odd and even lines change fields \
            from row to row; a part that allows only even heights rounds up.",
        holds: has_interlace,
        sources: &[
            UMC_TABLE.at("Interlace sync and video, R9: allows it, and does not say how"),
            COMPENDIUM.differs(
                "19.5: also moves VSYNC by a line on types 0, 3 and 4, which we do not model",
            ),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const INTERLACE_FIELD_ORDER: Entry = Entry {
        name: "interlace.field-order",
        statement: "In interlaced video the late VSYNC belongs to the field of even lines.",
        holds: has_interlace,
        measured: TYPES_0_TO_4,
        sources: &[COMPENDIUM.at("19.5 and 19.7"), BEEBFPGA.at("Vertical Sync")],
        pins: VSYNC,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_EVEN_R0: Entry = Entry {
        name: "interlace.even-r0",
        statement: "With an even R0 the late VSYNC comes R0 / 2 + 1 clocks into the line.",
        holds: has_interlace,
        sources: &[UMC_TABLE
            .at("Interlace sync, R0: forbids it on some parts, and gives no timing on the rest")],
        pins: VSYNC,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_VSYNC_PLACEMENT: Entry = Entry {
        name: "interlace.vsync-placement",
        statement: "A VSYNC keeps the delay of the field that it starts in, wherever it starts \
            and ends.",
        holds: has_interlace,
        sources: &[
            BEEBFPGA.differs("switches the delay at the start of a frame"),
            JSBEEB.differs("switches it at R6 or R7"),
        ],
        pins: VSYNC,
        reach: Reach::Always,
        ..GUESS
    };
    const INTERLACE_BLANK_LINES: Entry = Entry {
        name: "interlace.blank-lines",
        statement: "RA counts by the adjust's rules in the extra line, and in the adjust of \
            interlaced video.",
        holds: has_interlace,
        sources: &[BEEBFPGA.at("counts by 1"), JSBEEB.differs("counts by 2")],
        pins: ADDRESS | RA,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_CURSOR: Entry = Entry {
        name: "interlace.cursor",
        statement: "In interlaced video the cursor covers those of the lines from R10 to R11 \
            that each field shows.",
        holds: |t| has_interlace(t) && t.interlace != Interlace::HalfR6,
        datasheet: &[Hd6845s, Um6845r, Sy6845r, Um6845e, Sy6845e, Sy6545_1],
        sources: &[
            UMC_TABLE.at("Interlace sync and video, R10 and R11"),
            SYNERTEK_TABLE.at("likewise"),
            BBC_NOTES.at("differences between variants"),
        ],
        pins: CURSOR,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_CURSOR_EDGE: Entry = Entry {
        name: "interlace.cursor-edge",
        statement: "In interlaced video an odd R10 includes its own line, and an even R11 \
            leaves out the odd line after it.",
        holds: |t| has_interlace(t) && t.interlace != Interlace::HalfR6,
        sources: &[BEEBFPGA
            .differs("compares R10 and R11 with the even line in both fields, as jsbeeb does")],
        pins: CURSOR,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_CURSOR_ONE_FIELD: Entry = Entry {
        name: "interlace.cursor-one-field",
        statement: "In interlaced video the cursor shows only in the field that has R10's line.",
        holds: |t| t.interlace == Interlace::HalfR6,
        datasheet: &[Hd6845r],
        sources: &[
            BBC_NOTES.at("differences between variants"),
            UMC_TABLE.at("Interlace sync and video, R10 and R11"),
        ],
        pins: CURSOR,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_CURSOR_PARITY: Entry = Entry {
        name: "interlace.cursor-parity",
        statement: "R10 and R11 of different parity, which the maker forbids, still give a \
            cursor in R10's field.",
        holds: |t| t.interlace == Interlace::HalfR6,
        sources: &[UMC_TABLE.at("Interlace sync and video, R10 and R11")],
        pins: CURSOR,
        reach: Reach::Clock,
        ..GUESS
    };
    const INTERLACE_STOPPED: Entry = Entry {
        name: "interlace.stopped",
        statement: "If R6 is never reached, the same field repeats.",
        holds: |t| t.field_steps_at_r6,
        measured: &[Hd6845s, Mc6845],
        sources: &[
            COMPENDIUM.at("19.6.1 and 19.6.3"),
            JSBEEB.at("end of vertical displayed"),
            BEEBFPGA.at("Vertical Display Enable"),
        ],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const INTERLACE_R6_CORNER: Entry = Entry {
        name: "interlace.r6-corner",
        statement: "Fields alternate as usual if R6 is met only in the extra line, or if R4 \
            and R6 are both 0.",
        holds: |t| t.field_steps_at_r6,
        sources: &[SUGARBOX.differs("needs the row to become R6, and not in that line")],
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
    const INTERLACE_FIRST_FIELD: Entry = Entry {
        name: "interlace.first-field",
        statement: "The first field after power-on or reset is odd, fields alternate even \
            without interlace, and R8 applies from the next clock.",
        holds: has_interlace,
        pins: VERTICAL,
        reach: Reach::Always,
        ..GUESS
    };
);
