//! The memory address, and the start address.

use super::*;

const ROW_COLUMN: &[Part] = &[Um6845e, Sy6845e, Sy6545_1, R6545, R6545_1, Mos6545_1];

rules!(
    const ADDRESS_COUNT: Entry = Entry {
        name: "address.count",
        statement: "MA counts up by one on each displayed clock.",
        basic: true,
        datasheet: DOCUMENTED,
        measured: TYPES_3_AND_4,
        sources: &[UM6845R.at("Figure 4"), FACHAT.at("Pinout"), CPCWIKI.at("Addressing")],
        pins: ADDRESS,
        reach: Reach::Always,
        ..GUESS
    };
    const ADDRESS_ROW: Entry = Entry {
        name: "address.row",
        statement: "Every line of a row starts at the same address, R1 above the row before.",
        basic: true,
        datasheet: DOCUMENTED,
        measured: TYPES_3_AND_4,
        sources: &[UM6845R.at("Figure 4"), FACHAT.at("Pinout"), CPCWIKI.at("MA buffering")],
        pins: ADDRESS,
        reach: Reach::Always,
        ..GUESS
    };
    const START_ADDRESS: Entry = Entry {
        name: "start.address",
        statement: "A frame's first character has the address in R12 and R13.",
        basic: true,
        datasheet: DOCUMENTED,
        measured: TYPES_3_AND_4,
        sources: &[
            UM6845R.at("Display Start Address High (R12) and Low (R13)"),
            FACHAT.at("Register File"),
            CPCWIKI.at("MA reload"),
        ],
        pins: ADDRESS,
        reach: Reach::Always,
        ..GUESS
    };
    const ADDRESS_BLANKING: Entry = Entry {
        name: "address.blanking",
        statement: "MA goes on counting, and rows go on stepping, while the display is off.",
        basic: true,
        datasheet: FULL_DATASHEET,
        measured: &[Hd6845s, Mc6845, Ams40489, Ams40226],
        sources: &[
            UM6845R.at("Figure 4"),
            UM6845E.at("Figure 4"),
            JSBEEB.at("MA always increments"),
            COMPENDIUM.at("17.1 and 18.1"),
            MARTYPC.at("tick"),
        ],
        pins: MA,
        reach: Reach::Clock,
        ..GUESS
    };
    const ADDRESS_WRAP: Entry = Entry {
        name: "address.wrap",
        statement: "MA has 14 bits, and wraps to 0.",
        datasheet: DOCUMENTED,
        sources: &[UM6845R.at("MA0-MA13"), FACHAT.at("Pinout")],
        pins: ADDRESS,
        reach: Reach::Frame,
        ..GUESS
    };
    const ADDRESS_ROW_REPEATS: Entry = Entry {
        name: "address.row-repeats",
        statement: "The next row's address is captured at column R1 of a row's last line, so \
            if R1 is not met there the row repeats.",
        measured: &[Hd6845s, Mc6845, Ams40489, Ams40226],
        sources: &[
            COMPENDIUM.at("17.2.2; type 1 repeats an older address, in 17.4.2"),
            SEDDON.at("r1=255"),
            CPCWIKI.at("MA buffering"),
        ],
        pins: ADDRESS,
        reach: Reach::Frame,
        ..GUESS
    };
    const ADDRESS_RECAPTURE: Entry = Entry {
        name: "address.recapture",
        statement: "R1 met twice on a row's last line captures the address twice, and the \
            later one counts.",
        measured: TYPES_0_TO_4,
        sources: &[COMPENDIUM.at("17.3"), CPCWIKI.at("MA buffering")],
        pins: ADDRESS,
        reach: Reach::Frame,
        ..GUESS
    };
    const ADDRESS_CUT_SHORT: Entry = Entry {
        name: "address.cut-short",
        statement: "A row that is cut short by a lowered R9 still captures the next row's \
            address.",
        holds: |t| t.totals_cut_short,
        sources: &[SUGARBOX.differs("captures it only if RA and R9 have the same low three bits")],
        pins: ADDRESS,
        reach: Reach::Frame,
        ..GUESS
    };
    const ADDRESS_ROW_COLUMN: Entry = Entry {
        name: "address.row-column",
        statement: "With R8 bit 2 set, MA's low byte counts columns from R13 and its high bits \
            count rows from R12.",
        holds: |t| t.row_column,
        datasheet: ROW_COLUMN,
        sources: &[
            UM6845E.at("Register Formats, and Figure 4"),
            SYNERTEK_TABLE.at("R8 bit 2"),
            FACHAT.at("R8, Mode Control"),
        ],
        pins: ADDRESS,
        reach: Reach::Clock,
        ..GUESS
    };
    const ADDRESS_COLUMN_WRAP: Entry = Entry {
        name: "address.column-wrap",
        statement: "In row/column mode a column address wraps from 255 to 0 with no carry into \
            the row.",
        holds: |t| t.row_column,
        pins: ADDRESS,
        reach: Reach::Frame,
        ..GUESS
    };
    const START_AT_FRAME: Entry = Entry {
        name: "start.at-frame",
        statement: "A new start address takes effect when the next frame starts.",
        holds: |t| t.start_load == StartLoad::FrameStart,
        measured: &[Hd6845s, Ams40489, Ams40226],
        sources: &[
            COMPENDIUM.at("20.3.1 and 20.3.4"),
            CPCWIKI.at("MA reload"),
            BEEBFPGA.at("Memory Address Generation"),
        ],
        pins: ADDRESS,
        reach: Reach::NextFrame,
        ..GUESS
    };
    const START_ROW_ZERO: Entry = Entry {
        name: "start.row-zero",
        statement: "The start address is loaded at the start of every line of row 0.",
        holds: |t| t.start_load == StartLoad::EveryLineOfRowZero,
        measured: &[Um6845r],
        sources: &[COMPENDIUM.at("20.3.2"), CPCWIKI.at("MA reload")],
        pins: ADDRESS,
        reach: Reach::NextFrame,
        ..GUESS
    };
    const START_ROW_ZERO_EXTENDED: Entry = Entry {
        name: "start.row-zero-extended",
        statement: "Row 0 goes on loading the start address if R9 is raised after the next \
            row's address was captured.",
        holds: |t| t.start_load == StartLoad::EveryLineOfRowZero,
        sources: &[COMPENDIUM.differs("11.6: has the capture end the loading")],
        pins: ADDRESS,
        reach: Reach::Frame,
        ..GUESS
    };
    const START_AT_R1: Entry = Entry {
        name: "start.at-r1",
        statement: "The start address is captured at column R1 of a frame's last line, and a \
            later write waits a frame.",
        holds: |t| t.start_load == StartLoad::AtR1OnLastLine,
        measured: &[Mc6845],
        sources: &[COMPENDIUM.at("20.3.3"), CPCWIKI.at("MA buffering")],
        pins: ADDRESS,
        reach: Reach::NextFrame,
        ..GUESS
    };
    const START_IN_ADJUST: Entry = Entry {
        name: "start.in-adjust",
        statement: "In a frame with adjust lines, the last of them captures the start address.",
        holds: |t| t.start_load == StartLoad::AtR1OnLastLine,
        pins: ADDRESS,
        reach: Reach::NextFrame,
        ..GUESS
    };
    const START_MISSED: Entry = Entry {
        name: "start.missed",
        statement: "If R1 is not met on a frame's last line, the next frame starts at the last \
            row's address.",
        holds: |t| t.start_load == StartLoad::AtR1OnLastLine,
        pins: ADDRESS,
        reach: Reach::NextFrame,
        ..GUESS
    };
    const START_R1_ZERO: Entry = Entry {
        name: "start.r1-zero",
        statement: "With R1 = 0, the start address is captured on the first clock of a frame's \
            last line.",
        holds: |t| t.start_load == StartLoad::AtR1OnLastLine,
        sources: &[COMPENDIUM
            .differs("17.4.3: only its zero bits are taken, a line later, which we do not model")],
        pins: ADDRESS,
        reach: Reach::NextFrame,
        ..GUESS
    };
);
