//! Reads of the registers.

use super::*;

fn is_gate_array(traits: &Traits) -> bool {
    traits.status == Status::GateArray
}

rules!(
    const READ_CURSOR: Entry = Entry {
        name: "read.cursor",
        statement: "R14 and R15 read back, with R14's top two bits at 0.",
        datasheet: &[
            Hd6845s, Um6845r, Sy6845r, Mc6845, Mc6845_1, Um6845e, Sy6845e, Sy6545_1, R6545,
            R6545_1, Mos6545_1,
        ],
        measured: &[Hd6845r, Ams40489, Ams40226],
        sources: &[
            UMC_TABLE.at("R14/R15"),
            THACKER.at("reg 14,15: read/write"),
            FACHAT.at("Register File"),
            SYNERTEK_TABLE.differs("R14/R15: write-only on the HD6845R"),
            CPCWIKI.differs("its CPC Plus notes read 0 there"),
            COMPENDIUM.at("21.2"),
        ],
        bits: EVERY_BIT,
        ..GUESS
    };
    const READ_START: Entry = Entry {
        name: "read.start",
        statement: "R12 and R13 read back, with R12's top two bits at 0.",
        holds: |t| t.start_readable,
        datasheet: &[Hd6845s, Mc6845_1],
        measured: TYPES_3_AND_4,
        sources: &[
            UMC_TABLE.at("R12/R13"),
            SYNERTEK_TABLE.at("R12/R13"),
            CPCWIKI.at("CRTC register differences"),
        ],
        bits: EVERY_BIT,
        ..GUESS
    };
    const READ_START_HIDDEN: Entry = Entry {
        name: "read.start-hidden",
        statement: "R12 and R13 are write-only, and read as 0.",
        holds: |t| !t.start_readable,
        measured: &[Um6845r, Mc6845, Hd6845r],
        sources: &[
            SYNERTEK_TABLE.at("R12/R13"),
            THACKER.at("reg 12,13: read/write"),
            COMPENDIUM.at("21.2.2"),
            SHINRA.at("0 on types 1 and 2"),
            UMC_TABLE.differs("R12/R13: readable on the MC6845 and HD6845R"),
            FACHAT.differs("Register File: readable on Motorola's parts"),
        ],
        bits: EVERY_BIT,
        ..GUESS
    };
    const READ_WRITE_ONLY: Entry = Entry {
        name: "read.write-only",
        statement: "A write-only register, or one that the part lacks, reads as 0.",
        holds: |t| !is_gate_array(t),
        measured: &[Hd6845s, Um6845r, Mc6845, Hd6845r],
        sources: &[
            THACKER.at("other registers r/w"),
            BEEBJIT.at("video.c, from a real BBC Micro"),
            COMPENDIUM.at("21.2.1 and 21.2.2"),
            CPCWIKI.at("CRTC register differences"),
            BBC_NOTES.at("register table"),
        ],
        bits: EVERY_BIT,
        ..GUESS
    };
    const READ_R31: Entry = Entry {
        name: "read.r31",
        statement: "R31's low seven bits read as 1.",
        holds: |t| t.r31_reads_ff,
        measured: &[Um6845r],
        sources: &[
            COMPENDIUM.at("21.2.2"),
            BBC_NOTES.at("register 31"),
            SHINRA.at("takes the FF for an undriven bus"),
        ],
        bits: 0x7F,
        ..GUESS
    };
    const READ_R31_TOP_BIT: Entry = Entry {
        name: "read.r31-top-bit",
        statement: "R31's top bit reads as 1.",
        holds: |t| t.r31_reads_ff,
        sources: &[BBC_NOTES.at("register 31"), COMPENDIUM.differs("21.2.2: read both 7F and FF")],
        bits: 0x80,
        ..GUESS
    };
    const READ_R31_UNDRIVEN: Entry = Entry {
        name: "read.r31-undriven",
        statement: "A read of R31 does not drive the bus.",
        holds: |t| t.transparent,
        datasheet: &[Sy6845e],
        sources: &[SY6845E.at("Figure 3")],
        bits: EVERY_BIT,
        ..GUESS
    };
    const READ_THREE_BITS: Entry = Entry {
        name: "read.three-bits",
        statement: "A read, with RS high or low, decodes three address bits: R16, R17, two \
            bytes of flags, and R12 to R15.",
        holds: is_gate_array,
        measured: TYPES_3_AND_4,
        sources: &[
            COMPENDIUM.at("21.2.3"),
            CPCWIKI.at("Reading from CRTC registers on ASIC/Pre-ASIC"),
            BBC_NOTES.at("table of types"),
        ],
        bits: EVERY_BIT,
        ..GUESS
    };
    const READ_COLUMN_FLAGS: Entry = Entry {
        name: "read.column-flags",
        statement: "In R10's place, bit 0 is 1 at column R0, bit 1 is 0 at R0 / 2, and bit 3 \
            is 0 at R2.",
        holds: is_gate_array,
        measured: TYPES_3_AND_4,
        sources: &[COMPENDIUM.at("21.3.4.1"), CPCWIKI.at("R10/R11 on ASIC/Pre-ASIC")],
        bits: 0x0B,
        views: RA,
        ..GUESS
    };
    const READ_OTHER_COLUMN_FLAGS: Entry = Entry {
        name: "read.other-column-flags",
        statement: "In R10's place, bit 2 is 0 at column R1 - 1, bit 4 at R2 plus the width, \
            bit 5 on VSYNC's last line (with a width of 0, outside its first 15) and bit 7 if \
            the next address ends in 00; bit 6 is 1.",
        holds: is_gate_array,
        measured: TYPES_3_AND_4,
        sources: &[
            COMPENDIUM.at("21.3.4.1"),
            SHAKER.at("D, U"),
            CPCWIKI.at(
                "R10/R11 on ASIC/Pre-ASIC; its CPC Plus notes put bits 2 and 4 on other clocks",
            ),
        ],
        bits: 0xF4,
        views: MA | RA | VSYNC,
        ..GUESS
    };
    const READ_ROW_FLAG: Entry = Entry {
        name: "read.row-flag",
        statement: "In R11's place, bit 5 is 0 on a row's last line.",
        holds: is_gate_array,
        measured: TYPES_3_AND_4,
        sources: &[COMPENDIUM.at("21.3.4.2"), CPCWIKI.at("R10/R11 on ASIC/Pre-ASIC")],
        bits: 0x20,
        views: RA,
        ..GUESS
    };
    const READ_OTHER_ROW_FLAGS: Entry = Entry {
        name: "read.other-row-flags",
        statement: "In R11's place, bits 0 to 2 are 0 on the last clock of rows R4, R6 - 1 and \
            R7 - 1, bit 3 changes every 16 frames, bit 4 is 1 if R5 is 0 and on an adjust's \
            last clock, bit 6 is 0, and bit 7 is 1 in line 0, one clock early.",
        holds: is_gate_array,
        measured: TYPES_3_AND_4,
        sources: &[
            COMPENDIUM.at("21.3.4.2"),
            SHAKER.at("D, U"),
            CPCWIKI.at("R10/R11 on ASIC/Pre-ASIC"),
        ],
        bits: 0xDF,
        views: RA,
        ..GUESS
    };
    const READ_FRAME_FLAG_PHASE: Entry = Entry {
        name: "read.frame-flag-phase",
        statement: "In R11's place, bit 3 is 0 for the first 16 frames after power-on or reset.",
        holds: is_gate_array,
        bits: 0x08,
        ..GUESS
    };
);
