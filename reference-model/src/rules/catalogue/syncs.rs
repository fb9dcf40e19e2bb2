//! HSYNC and VSYNC.

use super::*;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Clock;
use crate::rules::source::*;
use crate::traits::{VsyncStart, ZeroHsync};

fn at_r2(c: &Clock) -> bool {
    c.column() == c.registers.hsync_position()
}

/// The pulse of the clock before has had its full width.
fn hsync_expires(c: &Clock) -> bool {
    let h = &c.was.scan.horizontal;
    h.sync && (h.sync_count + 1) % 16 == c.registers.hsync_width()
}

#[rustfmt::skip]
pub(super) fn hsync() -> Vec<Entry> {
    vec![
        rule("hsync.position", "HSYNC rises on the clock whose column, counted from 0, equals R2.")
            .basic()
            .datasheet(DOCUMENTED)
            .cite(UM6845R, "Horizontal Sync Position (R2)").cite(UMC_TABLE, "R2")
            .cite(FACHAT, "Register File")
            .cite(COMPENDIUM, "15.1: a CPC sees the HSYNC of types 3 and 4 one clock later")
            .governs(HSYNC, Reach::Always)
            .on_clock(|c| !c.was.scan.horizontal.sync),
        rule("hsync.width", "HSYNC lasts as many clocks as R3's low four bits say.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Horizontal and Vertical SYNC Widths (R3)").cite(UMC_TABLE, "R3")
            .cite(FACHAT, "R3, sync widths").cite(CPCWIKI, "HSYNC and VSYNC")
            .governs(HSYNC, Reach::Always)
            .on_clock(|c| c.was.scan.horizontal.sync),
        rule("hsync.zero-width", "An HSYNC width of 0 gives no pulse.")
            .only(|t| t.zero_hsync != ZeroHsync::Sixteen)
            .measured(&[Hd6845s, Um6845r])
            .cite(BEEBFPGA, "Horizontal Sync Counter").cite(CPCWIKI, "HSYNC and VSYNC")
            .governs(HSYNC, Reach::NextFrame)
            .on_clock(|c| at_r2(c) && c.registers.hsync_width() == 0),
        rule("hsync.zero-is-sixteen", "An HSYNC width of 0 gives 16 clocks.")
            .only(|t| t.zero_hsync == ZeroHsync::Sixteen)
            .datasheet(&[Mc6845_1, Hd6845r, R6545, R6545_1, Mos6545_1])
            .measured(&[Mc6845, Ams40489, Ams40226])
            .cite(FACHAT, "R3, sync widths").cite(CPCWIKI, "HSYNC and VSYNC")
            .governs(HSYNC, Reach::Clock)
            .on_clock(|c| c.scan.horizontal.sync && c.registers.hsync_width() == 0),
        rule("hsync.overrun", "A width lowered below the pulse's count is missed: the count wraps at 16 and meets it.")
            .measured(TYPES_0_TO_4)
            .cite(COMPENDIUM, "14.4")
            .cite(CPCWIKI, "HSC (C3l) overflow").cite(BEEBFPGA, "Horizontal Sync Counter")
            .governs(HSYNC, Reach::Frame)
            .on_write(|w| {
                let (h, width) = (&w.scan.horizontal, w.registers.hsync_width());
                let cancels = width == 0 && w.traits.zero_hsync == ZeroHsync::Cancels;
                w.changed_bits(3) & 15 != 0 && h.sync && width <= h.sync_count && !cancels
            }),
        rule("hsync.cancel", "Writing a width of 0 during HSYNC ends it.")
            .only(|t| t.zero_hsync == ZeroHsync::Cancels)
            .measured(&[Um6845r])
            .cite(COMPENDIUM, "14.4.2")
            .cite(CPCWIKI, "HSC (C3l) overflow")
            .governs(HSYNC, Reach::Frame)
            .on_write(|w| w.changed(3) && w.scan.horizontal.sync && w.registers.hsync_width() == 0),
        rule("hsync.no-restart", "R2 matched again during HSYNC does not restart the pulse.")
            .measured(TYPES_0_TO_4)
            .cite(COMPENDIUM, "15.3.1")
            .cite(CPCWIKI, "HSYNC and VSYNC").cite(BEEBFPGA, "Horizontal Sync Counter")
            .governs(HSYNC, Reach::NextFrame)
            .on_clock(|c| at_r2(c) && c.was.scan.horizontal.sync && !hsync_expires(c)),
        rule("hsync.gap", "R2 matched on the clock that ends a pulse starts no new one.")
            .only(|t| t.hsync_gap)
            .measured(&[Hd6845s])
            .cite(COMPENDIUM, "15.3.3")
            .cite(CPCWIKI, "Contiguous HSYNCs").cite(BEEBFPGA, "Horizontal Sync Counter")
            .governs(HSYNC, Reach::NextFrame)
            .on_clock(|c| at_r2(c) && hsync_expires(c)),
        rule("hsync.back-to-back", "R2 matched on the clock that would end a pulse prolongs it: the count runs on, wraps, and ends it 16 clocks later.")
            .only(|t| !t.hsync_gap)
            .measured(TYPES_1_TO_4)
            .cite(COMPENDIUM, "15.3.2, 15.3.4 and 15.3.5").cite(CPCWIKI, "Contiguous HSYNCs")
            .governs(HSYNC, Reach::NextFrame)
            .on_clock(|c| at_r2(c) && hsync_expires(c)),
        rule("hsync.independent", "HSYNC hides neither the line that it runs on into nor a VSYNC that starts during it.")
            .only(|t| !t.hsync_inhibits)
            .measured(&[Hd6845s, Um6845r, Mos6545_1, Ams40489, Ams40226])
            .cite(COMPENDIUM, "15.4.1 and 15.5.1")
            .cite(SHINRA, "R2+R3>R0+1: sure of types 0 and 1, but not of 3 and 4")
            .cite(PET_ROM, "the 8032's own HSYNC runs on into each line")
            .governs(DISPLAY | VSYNC, Reach::NextFrame)
            .on_clock(|c| {
                let h = &c.scan.horizontal;
                let runs_on = c.starts_line() && h.sync && h.sync_before;
                runs_on || (c.starts_vsync() && (h.sync_before || (h.sync && !c.starts_line())))
            }),
        rule("hsync.longer-than-line", "Pulses as long as a line or longer keep the phase that the first line gave them.")
            .governs(HSYNC, Reach::Always)
            .on_clock(|c| c.scan.horizontal.sync && c.scan.horizontal.sync_count >= c.registers.horizontal_total()),
    ]
}

const VSYNC_IN_R3: &[Part] =
    &[Hd6845s, Mc6845_1, Um6845e, Sy6845e, Sy6545_1, R6545, R6545_1, Mos6545_1];

fn in_vsync(c: &Clock) -> bool {
    c.was.scan.vsync.active || c.past.vsync_just_ended
}

fn at_r7(chip: &crate::Crtc) -> bool {
    chip.row() == chip.registers.vsync_position()
}

#[rustfmt::skip]
pub(super) fn vsync() -> Vec<Entry> {
    vec![
        rule("vsync.position", "VSYNC rises on the first clock of the row whose number, counted from 0, equals R7.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Vertical Sync Position (R7)").cite(UMC_TABLE, "R7")
            .cite(FACHAT, "Register File").cite(CPCWIKI, "CRTC registers")
            .governs(VSYNC, Reach::Always)
            .on_clock(|c| !in_vsync(c)),
        rule("vsync.width", "VSYNC lasts as many lines as R3's high four bits say.")
            .basic()
            .only(|t| t.vsync_width_programmable)
            .datasheet(VSYNC_IN_R3).measured(TYPES_3_AND_4)
            .cite(UM6845E, "Horizontal and Vertical SYNC Widths (R3)").cite(UMC_TABLE, "R3")
            .cite(FACHAT, "R3, sync widths").cite(CPCWIKI, "HSYNC and VSYNC")
            .governs(VSYNC, Reach::Always)
            .on_clock(in_vsync),
        rule("vsync.fixed-width", "VSYNC lasts 16 lines, whatever R3 holds.")
            .basic()
            .only(|t| !t.vsync_width_programmable)
            .datasheet(&[Um6845r, Sy6845r, Mc6845, Hd6845r])
            .cite(UM6845R, "Horizontal and Vertical SYNC Widths (R3)").cite(SYNERTEK_TABLE, "R3")
            .cite(BBC_NOTES, "differences between variants").cite(CPCWIKI, "HSYNC and VSYNC")
            .governs(VSYNC, Reach::Always)
            .on_clock(in_vsync),
        rule("vsync.zero-width", "A VSYNC width of 0 gives 16 lines.")
            .only(|t| t.vsync_width_programmable)
            .datasheet(&[Mc6845_1, Um6845e, Sy6845e, R6545, R6545_1, Mos6545_1])
            .measured(&[Hd6845s, Ams40489, Ams40226])
            .cite(UM6845E, "Horizontal and Vertical SYNC Widths (R3)").cite(FACHAT, "R3, sync widths")
            .cite(CPCWIKI, "CRTC registers").against(BBC_NOTES, "register 3: calls it illegal")
            .governs(VSYNC, Reach::Line)
            .on_clock(|c| (in_vsync(c) || c.starts_vsync()) && c.registers.vsync_width() == 0),
        rule("vsync.overrun", "A width lowered below the pulse's count is missed: the count wraps at 16 and meets it.")
            .only(|t| t.vsync_width_programmable)
            .measured(&[Hd6845s, Ams40489, Ams40226])
            .cite(COMPENDIUM, "14.2")
            .cite(CPCWIKI, "VSC (C3h) overflow")
            .governs(VSYNC, Reach::NextFrame)
            .on_write(|w| {
                let vsync = &w.scan.vsync;
                w.changed_bits(3) >> 4 != 0 && vsync.active && w.registers.vsync_width() <= vsync.count
            }),
        rule("vsync.overrun-edge", "A width set to the number of lines that the pulse has finished is missed too.")
            .only(|t| t.vsync_width_programmable)
            .measured(&[Hd6845s, Ams40489, Ams40226])
            .cite(COMPENDIUM, "14.2")
            .cite(BEEBFPGA, "misses it in mid-line").against(JSBEEB, "ends the pulse at once")
            .governs(VSYNC, Reach::NextFrame)
            .on_write(|w| {
                let vsync = &w.scan.vsync;
                w.changed_bits(3) >> 4 != 0 && vsync.active && w.registers.vsync_width() == vsync.count
            }),
        rule("vsync.mid-row", "R7 set to the current row starts VSYNC on the next clock, even in mid-line.")
            .only(|t| t.vsync_start != VsyncStart::RowStart)
            .measured(TYPES_0_TO_2)
            .cite(COMPENDIUM, "16.4")
            .cite(CPCWIKI, "HSYNC and VSYNC").cite(BEEBFPGA, "Vertical Sync").cite(JSBEEB, "VSync")
            .governs(VSYNC, Reach::NextFrame)
            .on_write(|w| w.changed(7) && w.vsync_due()),
        rule("vsync.row-start-only", "R7 set to the current row starts no VSYNC: it is compared only on a row's first clock.")
            .only(|t| t.vsync_start == VsyncStart::RowStart)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "16.4.4")
            .cite(CPCWIKI, "HSYNC and VSYNC")
            .governs(VSYNC, Reach::NextFrame)
            .on_write(|w| w.changed(7) && at_r7(w)),
        rule("vsync.again-in-adjust", "With R7 = R4, the first adjust line starts VSYNC again.")
            .only(|t| t.vsync_start == VsyncStart::RowStart)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "11.2.6, 11.5.4 and 16.4.4").cite(SUGARBOX, "types 3 and 4")
            .governs(VSYNC, Reach::NextFrame)
            .on_clock(|c| !c.in_rows() && c.was.vsync_due()),
        rule("vsync.blocked", "R7 set to the current row in column 0 or 1 gives no VSYNC in that row.")
            .only(|t| t.vsync_start == VsyncStart::AnyClockUnlessEarly)
            .measured(&[Hd6845s])
            .cite(COMPENDIUM, "16.4.1.1")
            .cite(CPCWIKI, "HSYNC and VSYNC")
            .governs(VSYNC, Reach::NextFrame)
            .on_write(|w| w.changed(7) && at_r7(w) && w.column() < 2),
        rule("vsync.partial-line", "A pulse that starts in mid-line counts that line as its first, and ends with a line.")
            .only(|t| t.vsync_start != VsyncStart::RowStart && !t.vsync_skips_partial_line)
            .measured(&[Um6845r, Mc6845])
            .cite(COMPENDIUM, "16.4.2 and 16.4.3")
            .governs(VSYNC, Reach::Line)
            .on_clock(|c| c.past.vsync_just_ended && c.past.vsync_began_mid_line),
        rule("vsync.extra-partial-line", "A pulse that starts in mid-line lasts for the rest of that line, and then for its full width.")
            .only(|t| t.vsync_skips_partial_line)
            .measured(&[Hd6845s])
            .cite(COMPENDIUM, "16.4.1.1")
            .against(BEEBFPGA, "counts that line as the first, as jsbeeb and MiSTer do")
            .governs(VSYNC, Reach::Line)
            .on_clock(|c| {
                let (vsync, width) = (&c.was.scan.vsync, c.registers.vsync_width());
                let last_line = vsync.active && !vsync.line_uncounted && (vsync.count + 1) % 16 == width;
                last_line && c.past.vsync_began_mid_line
            }),
        rule("vsync.once-a-row", "A pulse that ends within row R7 does not start again.")
            .measured(TYPES_0_TO_4)
            .cite(JSBEEB, "VSync").cite(BEEBFPGA, "Vertical Sync").cite(CPCWIKI, "HSYNC and VSYNC")
            .governs(VSYNC, Reach::Frame)
            .on_clock(|c| c.past.vsync_just_ended && at_r7(c) && !c.starts_vsync()),
        rule("vsync.second-match", "R7 moved away from the row and back starts a second pulse in that row.")
            .only(|t| t.vsync_start != VsyncStart::RowStart)
            .measured(&[Um6845r, Mc6845])
            .cite(COMPENDIUM, "16.3").cite(BEEBFPGA, "gives one, as MiSTer does")
            .against(JSBEEB, "found one pulse a row on a Model B")
            .governs(VSYNC, Reach::Always)
            .on_write(|w| w.changed(7) && at_r7(w) && w.past.r7_met_in_this_row),
        rule("vsync.unchanged-row", "A new frame that leaves the row counter at 0 does not match R7 = 0 again.")
            .only(|t| t.vsync_start != VsyncStart::RowStart)
            .measured(TYPES_0_TO_2)
            .cite(COMPENDIUM, "16.3")
            .cite(BEEBFPGA, "gives no pulse, nor does MiSTer").against(JSBEEB, "gives one")
            .governs(VSYNC, Reach::Always)
            .on_clock(|c| c.starts_frame() && at_r7(c) && c.was.scan.vsync.row_spent),
        rule("vsync.overlap", "A match of R7 during VSYNC is lost, and one just as it ends starts the next pulse.")
            .cite(COMPENDIUM, "16.3: does not say what follows if the row still matches when the pulse ends")
            .against(JSBEEB, "starts the pulse late").against(BEEBFPGA, "restarts the count")
            .governs(VSYNC, Reach::Always)
            .on_clock(|c| in_vsync(c) && c.was.vsync_due())
            .on_write(|w| w.changed(7) && at_r7(w) && w.scan.vsync.active && w.scan.vsync.row_spent),
        rule("vsync.ghost", "A VSYNC is counted but never reaches the pin if it starts inside HSYNC, or with a line after HSYNC's last clock; an HSYNC that starts with the line hides none.")
            .only(|t| t.hsync_inhibits)
            .measured(&[Mc6845])
            .cite(COMPENDIUM, "15.4.4 and 15.6").cite(CPCWIKI, "Ghost VSYNC")
            .cite(SHINRA, "says so of R2+R3=R0 too, which the MDA's own table contradicts")
            .governs(VSYNC, Reach::NextFrame)
            .on_clock(|c| c.starts_vsync() && (c.scan.horizontal.sync || c.scan.horizontal.sync_before)),
        rule("vsync.ghost-edge", "A VSYNC that a write starts is hidden on HSYNC's first clock, unless that is column 0, and on the clock after its last.")
            .only(|t| t.hsync_inhibits)
            .cite(COMPENDIUM, "16.4.3").against(SUGARBOX, "hides none after the last clock")
            .governs(VSYNC, Reach::Always)
            .on_clock(|c| {
                let (h, written) = (&c.scan.horizontal, c.past.unclocked & 1 << 7 != 0);
                c.starts_vsync() && written && h.sync != h.sync_before
            }),
    ]
}
