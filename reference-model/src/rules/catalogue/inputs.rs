//! The light pen and reset.

use super::*;

rules!(
    const LIGHT_PEN_LATCH: Entry = Entry {
        name: "light-pen.latch",
        statement: "A rising edge on the light pen input stores MA in R16 and R17, and nothing \
            else does.",
        datasheet: DOCUMENTED,
        sources: &[
            UM6845R.at("LPEN High (R16) and Low (R17)"),
            UMC_TABLE.at("R16/R17"),
            FACHAT.at("Register File"),
        ],
        bits: EVERY_BIT,
        ..GUESS
    };
    const LIGHT_PEN_DELAY: Entry = Entry {
        name: "light-pen.delay",
        statement: "A strobe between the clocks of addresses n and n + 1 stores n + 2, when \
            the second of them ends.",
        datasheet: &[Hd6845s, Um6845r, Mc6845, Um6845e],
        sources: &[
            MOTOROLA.at("Light pen timing"),
            UM6845.at("Figure 6"),
            UM6845R.at("Light Pen Strobe Timing"),
            UM6845E.at("Light Pen Strobe Timing"),
            BEEBFPGA.differs("Light pen: stores a later address"),
        ],
        bits: EVERY_BIT,
        ..GUESS
    };
    const LIGHT_PEN_POWER_ON: Entry = Entry {
        name: "light-pen.power-on",
        statement: "R16 and R17 are 0 until the first strobe.",
        bits: EVERY_BIT,
        ..GUESS
    };
    const RESET_OUTPUTS: Entry = Entry {
        name: "reset.outputs",
        statement: "In reset every output is low, and the registers keep their values.",
        datasheet: &[Hd6845s, Um6845r, Sy6845r, Mc6845, Hd6845r, Um6845e, Sy6845e],
        sources: &[
            HITACHI.at("Reset (RES)"),
            MOTOROLA.at("RES"),
            UM6845R.at("RES"),
            UM6845E.at("RES"),
            SY6845E.at("RES"),
        ],
        pins: EVERY_PIN,
        reach: Reach::Clock,
        ..GUESS
    };
    const RESET_RESTART: Entry = Entry {
        name: "reset.restart",
        statement: "The first clock after reset is a frame's first.",
        datasheet: &[Hd6845s, Um6845r, Sy6845r, Mc6845, Hd6845r, Um6845e, Sy6845e],
        sources: &[
            HITACHI.at("Reset (RES)"),
            MOTOROLA.at("RES"),
            UM6845R.at("RES"),
            UM6845E.at("RES"),
            SY6845E.at("RES"),
        ],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const RESET_FIRST_FIELD: Entry = Entry {
        name: "reset.first-field",
        statement: "The first frame after reset is displayed, from the start address.",
        holds: |t| !t.blank_after_reset,
        sources: &[HITACHI.differs("Display sequence after RES release: not on the HD6845S")],
        pins: ADDRESS | DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const RESET_BLANK_FIELD: Entry = Entry {
        name: "reset.blank-field",
        statement: "The first frame after reset has no DE or cursor, and starts at address 0.",
        holds: |t| t.blank_after_reset,
        datasheet: &[Hd6845s],
        sources: &[
            HITACHI.at("Display sequence after RES release"),
            MISTER.at("blanks it, and does not load the address"),
            UM6845.differs("Reset (RES): has the display start at once"),
        ],
        pins: ADDRESS | DISPLAY,
        reach: Reach::Frame,
        ..GUESS
    };
    const RESET_FIRST_VSYNC: Entry = Entry {
        name: "reset.first-vsync",
        statement: "With R7 = 0, VSYNC starts on the first clock after reset.",
        sources: &[MISTER.differs("gives none until the next frame")],
        pins: VSYNC,
        reach: Reach::Always,
        ..GUESS
    };
    const RESET_CORNER: Entry = Entry {
        name: "reset.corner",
        statement: "A reset that no clock sees does nothing, and reset leaves the light pen \
            and a waiting update alone.",
        sources: &[UM6845R.at("RES: asks for at least one clock")],
        pins: EVERY_PIN,
        reach: Reach::Always,
        bits: EVERY_BIT,
        ..GUESS
    };
);
