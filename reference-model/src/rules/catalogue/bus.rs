//! Writes, reads, the status register, the light pen and reset.

use super::*;
use crate::Crtc;
use crate::chip::{Port, writable_bits};
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Target;
use crate::rules::source::*;
use crate::traits::{Interlace, Status, Traits};

fn has_status(traits: &Traits) -> bool {
    traits.status == Status::Register
}

fn is_gate_array(traits: &Traits) -> bool {
    traits.status == Status::GateArray
}

const WITH_STATUS: &[Part] =
    &[Um6845r, Sy6845r, Um6845e, Sy6845e, Sy6545_1, R6545, R6545_1, Mos6545_1];

#[rustfmt::skip]
pub(super) fn registers() -> Vec<Entry> {
    vec![
        rule("register.mid-frame", "R0 to R9 are not buffered: the comparators see a write from the next clock.")
            .basic()
            .measured(TYPES_0_TO_4)
            .cite(CPCWIKI, "CRTC counter differences").cite(SEDDON, "r4-2, r6: a VL6845 does buffer R4")
            .governs(EVERY_PIN, Reach::Always)
            .on_write(|w| (0..10).any(|number| w.changed(number))),
        rule("register.unclocked", "A value of R0 to R9 that is replaced before any clock sees it has no effect.")
            .against(MISTER, "acts on R1, R6 and R7 as they are written")
            .governs(EVERY_PIN, Reach::Always)
            .on_write(|w| (0..10).any(|number| w.changed(number) && w.past.unclocked >> number & 1 == 1)),
        rule("register.select", "The address register has five bits.")
            .datasheet(FULL_DATASHEET).datasheet(&[Hd6845s]).measured(&[Mc6845])
            .cite(UM6845R, "Address Register").cite(BBC_NOTES, "Register Select")
            .cite(COMPENDIUM, "21.2.2")
            .governs(EVERY_PIN, Reach::Always).bits(EVERY_BIT)
            .on_write(|w| (w.target == Target::Address || w.port() == Some(Port::Index)) && w.value > 31),
        rule("register.width", "A register keeps only its own bits: seven in R4, R6, R7 and R10, six in R12, R14 and R18, five in R5, R9 and R11.")
            .datasheet(DOCUMENTED)
            .cite(UM6845R, "Figure 3").cite(FACHAT, "Register File").cite(BBC_NOTES, "register table")
            .governs(EVERY_PIN, Reach::Always).bits(EVERY_BIT)
            .on_write(|w| w.register().is_some_and(|number| {
                let bits = writable_bits(w.traits, number);
                number != 3 && number != 8 && bits != 0 && w.value & !bits != 0
            })),
        rule("register.read-only", "A write to R16, to R17 or to a register that the part lacks changes nothing.")
            .datasheet(DOCUMENTED)
            .cite(UMC_TABLE, "R16 to R31").cite(FACHAT, "Register File")
            .governs(EVERY_PIN, Reach::Always).bits(EVERY_BIT)
            .on_write(|w| w.register().is_some_and(|number| {
                writable_bits(w.traits, number) == 0 && !(number == 31 && w.traits.transparent)
            })),
        rule("register.unused-mode-bits", "The bits of R8 for features that the part lacks do nothing.")
            .only(|t| writable_bits(t, 8) != 0xFF)
            .datasheet(&[Hd6845s, Um6845r, Sy6845r, Mc6845, Mc6845_1, Hd6845r, R6545_1, Mos6545_1])
            .measured(TYPES_3_AND_4)
            .cite(UMC_TABLE, "R8").cite(SYNERTEK_TABLE, "R8").cite(FACHAT, "R8, Mode Control")
            .cite(CPCWIKI, "CRTC registers")
            .against(UM6845R, "Cursor Position High (R14) and Low (R15): mentions a skew bit that its R8 lacks")
            .governs(EVERY_PIN, Reach::Always)
            .on_write(|w| w.register() == Some(8) && w.value & !writable_bits(w.traits, 8) != 0),
        rule("register.forbidden-mode-bits", "R8's bits 0 and 3, which the maker says must be 0, do nothing.")
            .only(|t| t.interlace == Interlace::Absent)
            .cite(FACHAT, "R8, Mode Control")
            .governs(EVERY_PIN, Reach::Always).bits(EVERY_BIT)
            .on_write(|w| w.register() == Some(8) && w.value & 0x09 != 0),
    ]
}

#[rustfmt::skip]
pub(super) fn reads() -> Vec<Entry> {
    vec![
        rule("read.cursor", "R14 and R15 read back, with R14's top two bits at 0.")
            .datasheet(&[Hd6845s, Um6845r, Sy6845r, Mc6845, Mc6845_1, Um6845e, Sy6845e, Sy6545_1, R6545, R6545_1, Mos6545_1]).measured(TYPES_3_AND_4)
            .cite(UMC_TABLE, "R14/R15").cite(FACHAT, "Register File")
            .against(SYNERTEK_TABLE, "R14/R15: write-only on the HD6845R")
            .against(CPCWIKI, "its CPC Plus notes read 0 there")
            .cite(COMPENDIUM, "21.2")
            .bits(EVERY_BIT)
            .on_read(|r| matches!(r.register(), Some(14 | 15))),
        rule("read.start", "R12 and R13 read back, with R12's top two bits at 0.")
            .only(|t| t.start_readable)
            .datasheet(&[Hd6845s, Mc6845_1]).measured(TYPES_3_AND_4)
            .cite(UMC_TABLE, "R12/R13").cite(SYNERTEK_TABLE, "R12/R13").cite(CPCWIKI, "CRTC register differences")
            .bits(EVERY_BIT)
            .on_read(|r| matches!(r.register(), Some(12 | 13))),
        rule("read.start-hidden", "R12 and R13 are write-only, and read as 0.")
            .only(|t| !t.start_readable)
            .measured(&[Um6845r, Mc6845])
            .cite(COMPENDIUM, "21.2.2")
            .cite(SYNERTEK_TABLE, "R12/R13")
            .cite(SHINRA, "0 on types 1 and 2")
            .against(UMC_TABLE, "R12/R13: readable on the MC6845 and HD6845R")
            .against(FACHAT, "Register File: readable on Motorola's parts")
            .bits(EVERY_BIT)
            .on_read(|r| matches!(r.register(), Some(12 | 13))),
        rule("read.write-only", "A write-only register, or one that the part lacks, reads as 0.")
            .only(|t| !is_gate_array(t))
            .measured(TYPES_0_TO_2)
            .cite(COMPENDIUM, "21.2.1 and 21.2.2")
            .cite(CPCWIKI, "CRTC register differences").cite(BBC_NOTES, "register table")
            .bits(EVERY_BIT)
            .on_read(|r| match r.register() {
                Some(0..=11 | 18..=30) => true,
                Some(31) => !r.traits.r31_reads_ff && !r.traits.transparent,
                _ => false,
            }),
        rule("read.r31", "R31's low seven bits read as 1.")
            .only(|t| t.r31_reads_ff)
            .measured(&[Um6845r])
            .cite(COMPENDIUM, "21.2.2").cite(BBC_NOTES, "register 31").cite(SHINRA, "takes the FF for an undriven bus")
            .bits(0x7F)
            .on_read(|r| r.register() == Some(31)),
        rule("read.r31-top-bit", "R31's top bit reads as 1.")
            .only(|t| t.r31_reads_ff)
            .cite(BBC_NOTES, "register 31").against(COMPENDIUM, "21.2.2: read both 7F and FF")
            .bits(0x80)
            .on_read(|r| r.register() == Some(31)),
        rule("read.r31-undriven", "A read of R31 does not drive the bus.")
            .only(|t| t.transparent)
            .datasheet(&[Sy6845e])
            .cite(SY6845E, "Figure 3")
            .bits(EVERY_BIT)
            .on_read(|r| r.register() == Some(31)),
        rule("read.three-bits", "A read, with RS high or low, decodes three address bits: R16, R17, two bytes of flags, and R12 to R15.")
            .only(is_gate_array)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "21.2.3")
            .cite(CPCWIKI, "Reading from CRTC registers on ASIC/Pre-ASIC").cite(BBC_NOTES, "table of types")
            .bits(EVERY_BIT)
            .on_read(|r| r.register().is_some_and(|number| number != r.selected || r.is_status())),
        rule("read.column-flags", "In R10's place, bit 0 is 1 at column R0, bit 1 is 0 at R0 / 2, and bit 3 is 0 at R2.")
            .only(is_gate_array)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "21.3.4.1")
            .cite(CPCWIKI, "R10/R11 on ASIC/Pre-ASIC")
            .bits(0x0B).views(RA)
            .on_read(|r| r.register() == Some(10)),
        rule("read.other-column-flags", "In R10's place, bit 2 is 0 at column R1 - 1, bit 4 at R2 plus the width, bit 5 on VSYNC's last line and bit 7 when MA ends in FF; bit 6 is 1.")
            .only(is_gate_array)
            .cite(CPCWIKI, "R10/R11 on ASIC/Pre-ASIC; its CPC Plus notes put bits 2 and 4 on other clocks")
            .bits(0xF4)
            .on_read(|r| r.register() == Some(10)),
        rule("read.row-flag", "In R11's place, bit 5 is 0 on a row's last line.")
            .only(is_gate_array)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "21.3.4.2")
            .cite(CPCWIKI, "R10/R11 on ASIC/Pre-ASIC")
            .bits(0x20).views(RA)
            .on_read(|r| r.register() == Some(11)),
        rule("read.other-row-flags", "In R11's place, bits 0 to 2 are 0 on the last clock of rows R4, R6 - 1 and R7 - 1, bit 3 changes every 16 frames, bit 4 is 1, bit 6 is 0, and bit 7 is 1 in line 0, one clock early.")
            .only(is_gate_array)
            .cite(CPCWIKI, "R10/R11 on ASIC/Pre-ASIC")
            .bits(0xDF)
            .on_read(|r| r.register() == Some(11)),
    ]
}

#[rustfmt::skip]
pub(super) fn status() -> Vec<Entry> {
    vec![
        rule("status.absent", "A read with RS low does not drive the bus.")
            .only(|t| t.status == Status::Absent)
            .datasheet(&[Hd6845s, Mc6845, Mc6845_1, Hd6845r])
            .cite(UMC_TABLE, "Status Register").cite(SYNERTEK_TABLE, "Status Reg").cite(FACHAT, "Status Register")
            .cite(SHINRA, "Status info: high impedance on types 0 and 2")
            .against(BBC_NOTES, "say both yes and no of Hitachi's part")
            .cite(COMPENDIUM, "21.3.2: the floating bus read 7F or FF")
            .bits(EVERY_BIT)
            .on_read(|r| r.is_status()),
        rule("status.blanking", "Status bit 5 is 1 from the end of the last displayed line to the end of the frame.")
            .only(has_status)
            .datasheet(WITH_STATUS)
            .cite(UM6845R, "Figure 3").cite(UM6845E, "Vertical Blanking").cite(FACHAT, "Status Register")
            .cite(BBC_NOTES, "Status")
            .bits(0x20).views(DE)
            .on_read(|r| r.is_status()),
        rule("status.early-fall", "Status bit 5 falls five clocks before the frame ends.")
            .only(|t| t.blanking_falls_early)
            .datasheet(&[R6545])
            .cite(FACHAT, "Status Register, note 1")
            .bits(0x20)
            .on_read(|r| r.is_status() && r.in_last_five_clocks()),
        rule("status.late-fall", "Status bit 5 is still 1 in a frame's last five clocks.")
            .only(|t| has_status(t) && !t.blanking_falls_early)
            .measured(&[Um6845r])
            .cite(COMPENDIUM, "21.3.3")
            .cite(MISTER, "status for CRTC1").cite(BBC_NOTES, "Status")
            .cite(FACHAT, "Status Register, note 1: gives the early fall for Rockwell alone")
            .bits(0x20)
            .on_read(|r| r.is_status() && r.in_last_five_clocks()),
        rule("status.r6-written", "Status bit 5 rises as soon as R6 is set to the current row.")
            .only(has_status)
            .against(COMPENDIUM, "21.3.3: type 1 changes the bit only between lines")
            .governs(0, Reach::Frame).bits(0x20)
            .on_write(|w| w.changed(6) && w.flips(Crtc::r6_matches) && !w.scan.display.rows_over),
        rule("status.pen", "Status bit 6 is set by a light pen strobe, and cleared by a read of R16 or R17.")
            .only(has_status)
            .datasheet(&[R6545, R6545_1, Mos6545_1])
            .cite(FACHAT, "Status Register").cite(UM6845R, "Figure 3: has the bit, but not what clears it").cite(BBC_NOTES, "Status")
            .cite(CLOCK_SIGNAL, "get_register")
            .bits(0x40)
            .on_read(|r| r.is_status()),
        rule("status.unused-bits", "Status bits 0 to 4 are 0.")
            .only(has_status)
            .datasheet(&[Um6845r, Sy6845r, Sy6845e, Mos6545_1])
            .cite(UM6845R, "Figure 3").cite(SY6845E, "Figure 3").cite(FACHAT, "Register File")
            .against(BBC_NOTES, "saw random ones there, on a chip that they do not name")
            .bits(0x1F)
            .on_read(|r| r.is_status()),
        rule("status.no-update-bit", "Status bit 7 is 0 on a part without transparent addressing.")
            .only(|t| has_status(t) && !t.transparent)
            .datasheet(&[Um6845r, Sy6845r, Mos6545_1])
            .cite(UM6845R, "Figure 3").cite(FACHAT, "Status Register, and Register File")
            .bits(0x80)
            .on_read(|r| r.is_status()),
        rule("status.power-on", "At power-on the light pen bit is 0.")
            .only(has_status)
            .bits(0x40)
            .on_read(|r| r.is_status() && !r.past.pen_flag_known),
    ]
}

#[rustfmt::skip]
pub(super) fn inputs() -> Vec<Entry> {
    vec![
        rule("light-pen.latch", "A rising edge on the light pen input stores MA in R16 and R17, and nothing else does.")
            .datasheet(DOCUMENTED)
            .cite(UM6845R, "LPEN High (R16) and Low (R17)").cite(UMC_TABLE, "R16/R17").cite(FACHAT, "Register File")
            .bits(EVERY_BIT)
            .on_read(|r| matches!(r.register(), Some(16 | 17))),
        rule("light-pen.delay", "A strobe between the clocks of addresses n and n + 1 stores n + 2, when the second of them ends.")
            .datasheet(&[Um6845r, Um6845e])
            .cite(UM6845R, "Light Pen Strobe Timing").cite(UM6845E, "Light Pen Strobe Timing")
            .against(BEEBFPGA, "Light pen: stores a later address")
            .bits(EVERY_BIT)
            .on_read(|r| {
                let near_carry = r.registers.get(17).wrapping_add(4) < 8;
                r.register() == Some(17) || (r.register() == Some(16) && (near_carry || r.pen.strobed))
            }),
        rule("light-pen.power-on", "R16 and R17 are 0 until the first strobe.")
            .bits(EVERY_BIT)
            .on_read(|r| matches!(r.register(), Some(16 | 17)) && !r.past.pen_latched),
        rule("reset.outputs", "In reset every output is low, and the registers keep their values.")
            .datasheet(FULL_DATASHEET)
            .cite(UM6845R, "RES").cite(UM6845E, "RES").cite(SY6845E, "RES")
            .governs(EVERY_PIN, Reach::Clock)
            .in_reset(|_| true),
        rule("reset.restart", "The first clock after reset is a frame's first.")
            .datasheet(FULL_DATASHEET)
            .cite(UM6845R, "RES").cite(UM6845E, "RES").cite(SY6845E, "RES")
            .governs(EVERY_PIN, Reach::Always)
            .on_clock(|c| c.first && c.past.was_reset),
        rule("reset.first-field", "The first frame after reset is displayed, from the start address.")
            .against(MISTER, "blanks it, and does not load the address")
            .governs(ADDRESS | DISPLAY, Reach::Frame)
            .on_clock(|c| c.first && c.past.was_reset),
        rule("reset.first-vsync", "With R7 = 0, VSYNC starts on the first clock after reset.")
            .against(MISTER, "gives none until the next frame")
            .governs(VSYNC, Reach::Always)
            .on_clock(|c| c.first && c.past.was_reset && c.starts_vsync()),
        rule("reset.corner", "A reset that no clock sees does nothing, and reset leaves the light pen and a waiting update alone.")
            .cite(UM6845R, "RES: asks for at least one clock")
            .governs(EVERY_PIN, Reach::Always).bits(EVERY_BIT)
            .on_write(|w| w.target == Target::Reset && !w.held_in_reset && w.past.reset_unclocked)
            .in_reset(|c| c.pen.strobed || c.pen.full || c.update_pending)
            .on_read(|r| r.held_in_reset && !matches!(r.register(), Some(12..=15))),
    ]
}
