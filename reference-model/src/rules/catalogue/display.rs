//! Display enable.

use super::*;

rules!(
    const DISPLAY_COLUMNS: Entry = Entry {
        name: "display.columns",
        statement: "DE is high for the first R1 clocks of each displayed line.",
        basic: true,
        datasheet: DOCUMENTED,
        measured: TYPES_3_AND_4,
        sources: &[
            UM6845R.at("Horizontal Displayed (R1)"),
            UMC_TABLE.at("R1"),
            FACHAT.at("Register File"),
            CPCWIKI.at("CRTC registers"),
        ],
        pins: DISPLAY,
        reach: Reach::Always,
        ..GUESS
    };
    const DISPLAY_ROWS: Entry = Entry {
        name: "display.rows",
        statement: "Only a frame's first R6 rows are displayed.",
        basic: true,
        datasheet: DOCUMENTED,
        measured: TYPES_3_AND_4,
        sources: &[
            UM6845R.at("Vertical Displayed (R6)"),
            UMC_TABLE.at("R6"),
            FACHAT.at("Register File"),
            CPCWIKI.at("CRTC registers"),
        ],
        pins: DISPLAY,
        reach: Reach::Always,
        ..GUESS
    };
    const DISPLAY_ZERO_COLUMNS: Entry = Entry {
        name: "display.zero-columns",
        statement: "R1 = 0 shows nothing.",
        measured: TYPES_0_TO_4,
        sources: &[
            COMPENDIUM.at("17.1"),
            SEDDON.at("r1=0: a VL6845 shows one column"),
            CPCWIKI.at("Border conflict"),
        ],
        pins: DISPLAY,
        reach: Reach::Line,
        ..GUESS
    };
    const DISPLAY_LAST_CHARACTER: Entry = Entry {
        name: "display.last-character",
        statement: "If R1 is never met, the line is displayed but for its last character.",
        holds: |t| t.blanks_last_character,
        sources: &[
            SEDDON.at("r1=255"),
            COMPENDIUM.at("17.6.2: the blank is half a character long"),
            MISTER.differs("displays the whole line"),
        ],
        pins: DISPLAY,
        reach: Reach::Clock,
        ..GUESS
    };
    const DISPLAY_WHOLE_LINE: Entry = Entry {
        name: "display.whole-line",
        statement: "If R1 is never met, the whole line is displayed.",
        holds: |t| !t.blanks_last_character,
        measured: &[Um6845r, Ams40489, Ams40226],
        sources: &[COMPENDIUM.at("17.6.2: type 2 blanks half a character")],
        pins: DISPLAY,
        reach: Reach::Clock,
        ..GUESS
    };
    const DISPLAY_FIRST_LINE: Entry = Entry {
        name: "display.first-line",
        statement: "R6 is not compared in a frame's first line, so R6 = 0 shows that one line.",
        holds: |t| t.r6_compare == R6Compare::AfterFirstLine,
        sources: &[
            SEDDON.differs("r6=0: a VL6845 shows none"),
            JSBEEB.at("end of vertical displayed"),
            COMPENDIUM.at("18.3.2: on types 0 and 2, half of each character of that line"),
            MISTER.differs("shows only the second half of each character"),
        ],
        pins: DISPLAY,
        reach: Reach::Clock,
        ..GUESS
    };
    const DISPLAY_R6_ZERO_UNMET: Entry = Entry {
        name: "display.r6-zero-unmet",
        statement: "If row 0 or R6 = 0 is over before a frame's second line, that R6 is never \
            met and the display goes on.",
        holds: |t| t.r6_compare == R6Compare::AfterFirstLine,
        sources: &[JSBEEB.at("end of vertical displayed"), MISTER.differs("ends the display")],
        pins: DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const DISPLAY_ZERO_ROWS: Entry = Entry {
        name: "display.zero-rows",
        statement: "R6 = 0 ends the display in row 0.",
        measured: TYPES_0_TO_4,
        sources: &[SEDDON.at("r6=0"), CPCWIKI.at("Border conflict")],
        pins: DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const DISPLAY_R6_ZERO_BLANKS: Entry = Entry {
        name: "display.r6-zero-blanks",
        statement: "Outside row 0, R6 = 0 holds DE low only while it stays in the register.",
        holds: |t| t.r6_zero_blanks,
        measured: &[Um6845r],
        sources: &[COMPENDIUM.at("18.2.3"), CPCWIKI.at("DISPTMG"), SHINRA.at("Split border")],
        pins: DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const DISPLAY_R6_MID_ROW: Entry = Entry {
        name: "display.r6-mid-row",
        statement: "R6 set to the current row ends the display at once, even in mid-line.",
        holds: |t| t.r6_compare != R6Compare::LineStart,
        measured: TYPES_0_TO_2,
        sources: &[
            COMPENDIUM.at("18.2.2 and 18.2.3"),
            SEDDON.at("r6"),
            JSBEEB.at("end of vertical displayed"),
        ],
        pins: DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const DISPLAY_R6_NEXT_LINE: Entry = Entry {
        name: "display.r6-next-line",
        statement: "R6 set to the current row ends the display when the next line starts.",
        holds: |t| t.r6_compare == R6Compare::LineStart,
        measured: TYPES_3_AND_4,
        sources: &[COMPENDIUM.at("18.2.4")],
        pins: DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const DISPLAY_R6_MISSED: Entry = Entry {
        name: "display.r6-missed",
        statement: "R6 lowered below the row is missed, and the display runs to the end of the \
            frame.",
        measured: TYPES_0_TO_2,
        sources: &[SEDDON.at("r6-2"), CPCWIKI.at("CRTC counter differences")],
        pins: DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const DISPLAY_STAYS_OFF: Entry = Entry {
        name: "display.stays-off",
        statement: "Once R6 has matched, no write brings the display back before the next frame.",
        measured: &[Hd6845s, Mc6845, Ams40489, Ams40226],
        sources: &[
            COMPENDIUM.at("18.2: type 1 has an exception when R6 is 0"),
            JSBEEB.at("end of vertical displayed"),
            MISTER.at("agrees for type 0, but not for type 1"),
        ],
        pins: DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const DISPLAY_R6_NOT_BELOW_R4: Entry = Entry {
        name: "display.r6-not-below-r4",
        statement: "An R6 of R4 or more, which the makers forbid, is compared like any other.",
        measured: TYPES_0_TO_4,
        sources: &[
            UMC_TABLE.at("R6: forbids it"),
            CPCWIKI.at("CRTC registers"),
            SEDDON.at("cursor_flash"),
        ],
        pins: DISPLAY,
        reach: Reach::Clock,
        ..GUESS
    };
    const DISPLAY_LINE_STARTS_IN_HSYNC: Entry = Entry {
        name: "display.line-starts-in-hsync",
        statement: "A line is blank if HSYNC is high on its first clock.",
        holds: |t| t.hsync_inhibits,
        measured: &[Mc6845],
        sources: &[
            COMPENDIUM.at("15.5.2 and 15.6"),
            SHINRA.at("R2+R3>R0+1: only border on type 2"),
            MARTYPC.differs("has no such case"),
        ],
        pins: DISPLAY,
        reach: Reach::Line,
        ..GUESS
    };
    const DISPLAY_HSYNC_AFTER_WHOLE_LINE: Entry = Entry {
        name: "display.hsync-after-whole-line",
        statement: "A line that starts in HSYNC is blank even if the line before never met R1.",
        holds: |t| t.hsync_inhibits,
        sources: &[SUGARBOX.differs("leaves the display on")],
        pins: DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
);
