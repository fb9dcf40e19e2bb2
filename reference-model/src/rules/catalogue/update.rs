//! Transparent addressing.

use super::*;
use crate::Access;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Read;
use crate::rules::source::*;

const DESCRIBED: &[Part] = &[Um6845e, Sy6845e, Sy6545_1];
const TRANSPARENT: &[Part] = &[Um6845e, Sy6845e, Sy6545_1, R6545];

fn phi2(r: &Read) -> bool {
    r.access == Access::Phi2
}

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
    vec![
        rule("update.phi2", "With R8 bits 3 and 7 set, and only then, MA carries R18 and R19 during phi2 and the display's address during phi1.")
            .only(|t| t.transparent)
            .datasheet(TRANSPARENT)
            .cite(UM6845E, "Transparent Memory Addressing").cite(SYNERTEK_TABLE, "R8, R18/R19")
            .cite(FACHAT, "R8, Mode Control")
            .governs(MA, Reach::Clock).bits(EVERY_BIT)
            .on_clock(|c| c.updates_interleaved())
            .on_read(phi2),
        rule("update.request", "In transparent mode a read or a write of R31 asks for one update, and clears status bit 7.")
            .only(|t| t.transparent)
            .datasheet(DESCRIBED)
            .cite(UM6845E, "Dummy Location (R31)").cite(SYNERTEK_TABLE, "R31")
            .against(FACHAT, "Status Register: has a read of R16 or R17 clear the R6545's bit")
            .bits(0x80).views(DE)
            .on_read(|r| r.is_status() && r.update_pending),
        rule("update.ready", "Status bit 7 is set when the update has been made.")
            .only(|t| t.transparent)
            .datasheet(DESCRIBED)
            .cite(UM6845E, "Dummy Location (R31)")
            .against(FACHAT, "Status Register: has a read of R16 or R17 clear the R6545's bit")
            .bits(0x80).views(DE)
            .on_read(|r| r.is_status() && !r.update_pending && r.past.ever_requested_update),
        rule("update.increment", "Each update adds one to R18 and R19, by the display address's arithmetic.")
            .only(|t| t.transparent)
            .datasheet(DESCRIBED)
            .cite(UM6845E, "Update Address High (R18) and Low (R19), and Register Formats")
            .cite(SYNERTEK_TABLE, "R18/R19")
            .bits(EVERY_BIT).views(DE)
            .on_read(|r| phi2(r) && r.past.ever_requested_update),
        rule("update.column-wrap", "In row/column mode the update address wraps from column 255 to 0 with no carry.")
            .only(|t| t.transparent)
            .governs(MA, Reach::Always).bits(EVERY_BIT)
            .on_clock(|c| c.updating() && c.row_column_mode() && c.registers.update_address() % 256 == 255),
        rule("update.waits-for-blanking", "With R8 bit 7 clear, an update leaves the displayed clocks alone.")
            .only(|t| t.transparent)
            .datasheet(TRANSPARENT)
            .cite(UM6845E, "Transparent Memory Addressing").cite(FACHAT, "R8, Mode Control")
            .governs(MA | RA, Reach::Clock)
            .on_clock(|c| c.update_pending && !c.updating()),
        rule("update.timing", "An update takes one clock: the first with the display off, or the very next if updates are interleaved.")
            .only(|t| t.transparent)
            .cite(UM6845E, "Figures 8 and 9, which our copy lacks")
            .governs(MA | RA, Reach::Clock).bits(EVERY_BIT)
            .on_clock(|c| {
                let blanking = c.past.update_in_blanking && !c.displayed();
                c.updating() || blanking || (c.ra4_is_strobe() && c.past.update_recent())
            })
            .on_read(|r| {
                let under_way = r.past.update_recent() || (r.update_pending && r.updates_interleaved());
                (phi2(r) || r.is_status()) && under_way
            }),
        rule("update.overlap", "A second access to R31 before the update is made asks for no second update.")
            .only(|t| t.transparent)
            .governs(MA | RA, Reach::Always).bits(EVERY_BIT)
            .on_write(|w| matches!(w.register(), Some(18 | 19 | 31)) && (w.was.update_pending || w.past.update_recent()))
            .on_read(|r| r.register() == Some(31) && (r.update_pending || r.past.update_recent())),
        rule("update.strobe", "With R8 bits 3 and 6 set, RA4's pin is the update strobe, and is low between updates.")
            .only(|t| t.transparent)
            .datasheet(TRANSPARENT)
            .cite(UM6845E, "RA0-RA4").cite(SYNERTEK_TABLE, "R8 bit 6").cite(FACHAT, "R8, Mode Control")
            .governs(RA, Reach::Clock)
            .on_clock(|c| c.ra4_is_strobe()),
        rule("update.shared-mode", "With R8 bit 3 clear, R31 and R8's bits 6 and 7 do nothing.")
            .only(|t| t.transparent)
            .datasheet(TRANSPARENT)
            .cite(UMC_TABLE, "R18/R19, R31").cite(FACHAT, "R8, Mode Control")
            .governs(MA | RA, Reach::Frame)
            .on_clock(|c| !c.transparent_mode() && c.registers.mode() & 0xC0 != 0)
            .on_write(|w| w.register() == Some(31) && !w.transparent_mode()),
        rule("update.power-on", "Status bit 7 is 1 until the first update is asked for.")
            .only(|t| t.transparent)
            .bits(0x80)
            .on_read(|r| r.is_status() && !r.past.ever_requested_update),
    ]
}
