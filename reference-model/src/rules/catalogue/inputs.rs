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
        datasheet: &[Um6845r, Um6845e],
        sources: &[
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
        datasheet: FULL_DATASHEET,
        sources: &[UM6845R.at("RES"), UM6845E.at("RES"), SY6845E.at("RES")],
        pins: EVERY_PIN,
        reach: Reach::Clock,
        ..GUESS
    };
    const RESET_RESTART: Entry = Entry {
        name: "reset.restart",
        statement: "The first clock after reset is a frame's first.",
        datasheet: FULL_DATASHEET,
        sources: &[UM6845R.at("RES"), UM6845E.at("RES"), SY6845E.at("RES")],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const RESET_FIRST_FIELD: Entry = Entry {
        name: "reset.first-field",
        statement: "The first frame after reset is displayed, from the start address.",
        sources: &[MISTER.differs("blanks it, and does not load the address")],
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
