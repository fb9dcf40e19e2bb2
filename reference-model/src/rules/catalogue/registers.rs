//! Writes to the registers.

use super::*;

use crate::chip::writable_bits;

rules!(
    const REGISTER_MID_FRAME: Entry = Entry {
        name: "register.mid-frame",
        statement: "R0 to R9 are not buffered, but for the VL6845's R4: the comparators see a \
            write from the next clock.",
        basic: true,
        measured: &[Hd6845s, Um6845r, Mc6845, Mos6545_1, Ams40489, Ams40226],
        sources: &[
            FACHAT_PET.at("crtc3 to crtc13"),
            CPCWIKI.at("CRTC counter differences"),
            SEDDON.at("r4-2, r6: a VL6845 does buffer R4"),
        ],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const REGISTER_UNCLOCKED: Entry = Entry {
        name: "register.unclocked",
        statement: "A value of R0 to R9 that is replaced before any clock sees it has no effect.",
        sources: &[MISTER.differs("acts on R1, R6 and R7 as they are written")],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const REGISTER_SELECT: Entry = Entry {
        name: "register.select",
        statement: "The address register has five bits.",
        datasheet: &[Hd6845s, Um6845r, Sy6845r, Um6845e, Sy6845e],
        measured: &[Mc6845, Hd6845r],
        sources: &[
            UM6845R.at("Address Register"),
            THACKER.at("register write repeat"),
            BBC_NOTES.at("Register Select"),
            COMPENDIUM.at("21.2.2"),
        ],
        pins: EVERY_PIN,
        reach: Reach::Always,
        bits: EVERY_BIT,
        ..GUESS
    };
    const REGISTER_WIDTH: Entry = Entry {
        name: "register.width",
        statement: "A register keeps only its own bits: seven in R4, R6, R7 and R10, six in \
            R12, R14 and R18, five in R5, R9 and R11.",
        datasheet: DOCUMENTED,
        sources: &[
            UM6845R.at("Figure 3"),
            FACHAT.at("Register File"),
            BBC_NOTES.at("register table"),
        ],
        pins: EVERY_PIN,
        reach: Reach::Always,
        bits: EVERY_BIT,
        ..GUESS
    };
    const REGISTER_READ_ONLY: Entry = Entry {
        name: "register.read-only",
        statement: "A write to R16, to R17 or to a register that the part lacks changes nothing.",
        datasheet: DOCUMENTED,
        sources: &[UMC_TABLE.at("R16 to R31"), FACHAT.at("Register File")],
        pins: EVERY_PIN,
        reach: Reach::Always,
        bits: EVERY_BIT,
        ..GUESS
    };
    const REGISTER_UNUSED_MODE_BITS: Entry = Entry {
        name: "register.unused-mode-bits",
        statement: "The bits of R8 for features that the part lacks do nothing.",
        holds: |t| writable_bits(t, 8) != 0xFF,
        datasheet: &[Hd6845s, Um6845r, Sy6845r, Mc6845, Mc6845_1, Hd6845r, R6545_1, Mos6545_1],
        measured: TYPES_3_AND_4,
        sources: &[
            UMC_TABLE.at("R8"),
            SYNERTEK_TABLE.at("R8"),
            FACHAT.at("R8, Mode Control"),
            CPCWIKI.at("CRTC registers"),
            UM6845R.differs(
                "Cursor Position High (R14) and Low (R15): mentions a skew bit that its R8 lacks",
            ),
        ],
        pins: EVERY_PIN,
        reach: Reach::Always,
        ..GUESS
    };
    const REGISTER_FORBIDDEN_MODE_BITS: Entry = Entry {
        name: "register.forbidden-mode-bits",
        statement: "R8's bits 0 and 3, which the maker says must be 0, do nothing.",
        holds: |t| t.interlace == Interlace::Absent,
        sources: &[FACHAT.at("R8, Mode Control")],
        pins: EVERY_PIN,
        reach: Reach::Always,
        bits: EVERY_BIT,
        ..GUESS
    };
);
