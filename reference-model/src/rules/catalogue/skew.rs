//! The skew of DE and of the cursor.

use super::*;

const SKEWED: &[Part] = &[Hd6845s, Mc6845_1, Um6845e, Sy6845e, Sy6545_1, R6545, R6545_1, Mos6545_1];

rules!(
    const SKEW_DE: Entry = Entry {
        name: "skew.de",
        statement: "R8's display skew delays DE, and no other pin, by that many clocks.",
        holds: |t| t.skew != Skew::Absent,
        datasheet: SKEWED,
        measured: TYPES_3_AND_4,
        sources: &[
            UM6845E.at("Cursor and Display Enable Skew Control"),
            UMC_TABLE.at("R8"),
            FACHAT.at("R8, Mode Control"),
            BBC_NOTES.at("register 8"),
            CPCWIKI.at("CRTC registers"),
        ],
        pins: DE,
        reach: Reach::Clock,
        ..GUESS
    };
    const SKEW_CURSOR: Entry = Entry {
        name: "skew.cursor",
        statement: "R8's cursor skew delays CURSOR by that many clocks.",
        holds: |t| matches!(t.skew, Skew::TwoBits | Skew::OneBit),
        datasheet: SKEWED,
        sources: &[
            UM6845E.at("Cursor and Display Enable Skew Control"),
            UMC_TABLE.at("R8"),
            FACHAT.at("R8, Mode Control"),
            BBC_NOTES.at("register 8"),
        ],
        pins: CURSOR,
        reach: Reach::Clock,
        ..GUESS
    };
    const SKEW_OFF: Entry = Entry {
        name: "skew.off",
        statement: "A two-bit skew of 3 holds its pin low.",
        holds: |t| matches!(t.skew, Skew::TwoBits | Skew::TwoBitsDeOnly),
        datasheet: &[Hd6845s],
        measured: TYPES_3_AND_4,
        sources: &[
            BBC_NOTES.at("register 8"),
            CPCWIKI.at("DISPTMG"),
            FACHAT.at("R8, Mode Control: not available on the MC6845-1"),
        ],
        pins: DISPLAY,
        reach: Reach::Clock,
        ..GUESS
    };
    const SKEW_CHANGE: Entry = Entry {
        name: "skew.change",
        statement: "A new display skew applies from the next clock, to a delay line that has \
            been running all along.",
        holds: |t| t.skew != Skew::Absent,
        measured: &[Hd6845s],
        sources: &[
            COMPENDIUM.at("19.2.3 and 19.2.5"),
            BEEBFPGA.at("has such a delay line"),
            JSBEEB.differs("moves the comparisons instead"),
        ],
        pins: DISPLAY,
        reach: Reach::Line,
        ..GUESS
    };
    const SKEW_CORNER: Entry = Entry {
        name: "skew.corner",
        statement: "So does a new cursor skew, and a display skew that is raised just as DE \
            changes. A skewed DE is high for whole characters in a first line with R6 = 0.",
        holds: |t| t.skew != Skew::Absent,
        sources: &[COMPENDIUM.differs("19.2.5.4: the raised skew is too late for that clock")],
        pins: DISPLAY,
        reach: Reach::Line,
        ..GUESS
    };
);
