//! The vertical adjust.

use super::*;
use crate::Crtc;
use crate::chip::Stage;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Write;
use crate::rules::source::*;
use crate::traits::{Adjust, LastLine, StartLoad, Traits};

fn reloads_in_row_zero(traits: &Traits) -> bool {
    traits.start_load == StartLoad::EveryLineOfRowZero
}

fn in_adjust(chip: &Crtc) -> bool {
    chip.scan.vertical.stage == Stage::Adjust
}

fn past_r5(chip: &Crtc) -> bool {
    in_adjust(chip) && chip.scan.vertical.adjust_count >= chip.registers.vertical_adjust()
}

/// The write to R5 changes whether the adjust would be over after this line.
fn r5_decides_line(w: &Write) -> bool {
    w.changed(5) && w.flips(Crtc::adjust_done) && (w.last_row_ends() || in_adjust(w))
}

/// The adjust has run into a row's last line, where the parts' counters go separate ways.
fn a_row_into_adjust(chip: &Crtc) -> bool {
    in_adjust(chip) && chip.scan.vertical.adjust_count > chip.last_line_of_row()
}

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
    vec![
        rule("adjust.counters", "RA counts from 0 through the adjust lines, and MA goes on as for one more row.")
            .measured(&[Hd6845s, Um6845r, Ams40489, Ams40226])
            .cite(COMPENDIUM, "11.2")
            .cite(BEEBFPGA, "Vertical Scanline Counter").cite(MARTYPC, "vertical total adjust")
            .cite(MISTER, "in_adj").cite(CLOCK_SIGNAL, "line counter")
            .against(SUGARBOX, "gives type 2 the start address there")
            .governs(MA | RA, Reach::Clock)
            .on_clock(|c| in_adjust(c)),
        rule("adjust.lines", "R5 more lines follow the last row.")
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Vertical Total Adjust (R5)").cite(UMC_TABLE, "R5")
            .cite(FACHAT, "Register File").cite(CPCWIKI, "CRTC registers")
            .governs(VERTICAL, Reach::Origin)
            .on_clock(|c| in_adjust(c)),
        rule("adjust.row", "The adjust lines start in row R4 + 1, which R6 and R7 can match.")
            .only(|t| t.adjust != Adjust::LineCounterInLastRow)
            .measured(TYPES_0_TO_2)
            .cite(COMPENDIUM, "11.1, 11.5 and 11.7")
            .cite(BEEBFPGA, "End of frame logic").cite(MARTYPC, "vertical total adjust")
            .cite(SUGARBOX, "additional lines")
            .governs(DISPLAY | VSYNC, Reach::NextFrame)
            .on_clock(|c| !c.in_rows() && (c.r6_matches() || c.row() == c.registers.vsync_position())),
        rule("adjust.last-row", "The row counter stays at R4 through the adjust lines.")
            .only(|t| t.adjust == Adjust::LineCounterInLastRow)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "11.2.6 and 18.2.4")
            .governs(DISPLAY | VSYNC, Reach::NextFrame)
            .on_clock(|c| {
                let next_row = (c.row() + 1) % 128;
                !c.in_rows() && [c.registers.vertical_displayed(), c.registers.vsync_position()].contains(&next_row)
            }),
        rule("adjust.line-counter", "The line counter itself measures the adjust, so RA runs past R9 and the row does not step again.")
            .only(|t| t.adjust != Adjust::OwnCounter)
            .measured(&[Hd6845s, Ams40489, Ams40226])
            .cite(COMPENDIUM, "11.2.2 and 11.2.6")
            .cite(BEEBFPGA, "Common combinatorial logic")
            .governs(RA | DISPLAY | VSYNC, Reach::Frame)
            .on_clock(|c| a_row_into_adjust(c)),
        rule("adjust.own-counter", "The adjust has a counter of its own, so RA goes on matching R9 and rows go on counting.")
            .only(|t| t.adjust == Adjust::OwnCounter)
            .measured(&[Um6845r, Mc6845])
            .cite(COMPENDIUM, "11.2.3")
            .cite(MARTYPC, "vertical total adjust").cite(SUGARBOX, "additional lines")
            .against(MISTER, "gives type 1 no such counter")
            .governs(VERTICAL, Reach::Frame)
            .on_clock(|c| a_row_into_adjust(c)),
        rule("adjust.row-address", "An adjust line that matches R9 captures a new row address.")
            .only(|t| t.adjust == Adjust::LineCounter)
            .measured(&[Hd6845s])
            .cite(COMPENDIUM, "11.2.2")
            .cite(JSBEEB, "captures it").against(BEEBFPGA, "does not, nor does MiSTer")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| a_row_into_adjust(c)),
        rule("adjust.one-address", "Every adjust line starts at the same address, even past R9.")
            .only(|t| t.adjust == Adjust::LineCounterInLastRow)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "11.2.6")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| a_row_into_adjust(c)),
        rule("adjust.totals-written", "The adjust starts at RA 0 of the next row, and runs as usual, whatever is written to R4 or R9 once the last line is decided.")
            .only(|t| t.last_line != LastLine::Compared)
            .against(COMPENDIUM, "11.2.2 and 11.2.5: RA and the row follow the new values, which we do not model")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| {
                let unmade = c.in_rows() && !c.next.in_rows() && !c.last_row_ends();
                unmade || (!c.in_rows() && c.row() == c.registers.vertical_total())
            }),
        rule("adjust.overrun", "R5 lowered below the adjust count is missed: the count runs to 31, wraps, and meets R5.")
            .only(|t| !t.totals_cut_short)
            .measured(TYPES_0_TO_2)
            .cite(COMPENDIUM, "11.3.1 and 11.3.2")
            .cite(CPCWIKI, "CRTC counter differences")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| past_r5(c) && !c.ends_frame()),
        rule("adjust.cut-short", "R5 lowered below the adjust count ends the adjust with that line.")
            .only(|t| t.totals_cut_short)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "11.3.3")
            .cite(CPCWIKI, "CRTC counter differences")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| past_r5(c)),
        rule("adjust.latch", "R5 is examined in column 2, and a later write does not change whether that line ends the frame.")
            .only(|t| t.last_line == LastLine::Sampled)
            .measured(&[Hd6845s])
            .cite(COMPENDIUM, "11.3.1 and 11.4.2")
            .cite(JSBEEB, "vertical adjust check").cite(BEEBFPGA, "End of frame logic")
            .governs(VERTICAL, Reach::Always)
            .on_write(r5_decides_line),
        rule("adjust.latch-edge", "A write to R5 between columns 1 and 2 is still in time for that line.")
            .only(|t| t.last_line == LastLine::Sampled)
            .measured(&[Hd6845s])
            .cite(COMPENDIUM, "11.4.2").cite(JSBEEB, "samples at column 2").against(BEEBFPGA, "samples at column 1")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| w.column() == 2 && r5_decides_line(w)),
        rule("adjust.late-write", "R5 is compared when a line ends, so a write in mid-line decides whether that line ends the frame.")
            .only(|t| t.last_line != LastLine::Sampled)
            .measured(TYPES_1_TO_4)
            .cite(COMPENDIUM, "11.3 and 11.4.1")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| r5_decides_line(w) && !(w.traits.totals_cut_short && past_r5(w))),
        rule("adjust.cleared", "R5 cleared during the adjust is met when the count wraps.")
            .only(reloads_in_row_zero)
            .against(COMPENDIUM, "11.3.2: the adjust goes on until R5 is raised again, which we do not model")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| w.changed(5) && in_adjust(w) && w.registers.vertical_adjust() == 0),
        rule("adjust.set-at-line-end", "R5 raised from 0 in a line's last column leaves the address alone.")
            .only(reloads_in_row_zero)
            .against(COMPENDIUM, "11.6: reports reloads of R12/R13, which we do not model")
            .governs(ADDRESS, Reach::Always)
            .on_write(|w| w.changed(5) && w.was.registers.vertical_adjust() == 0 && w.line_ends()),
        rule("adjust.after-row-zero", "When the adjust follows row 0, each of its lines in row 1 loads the start address too.")
            .only(reloads_in_row_zero)
            .measured(&[Um6845r])
            .cite(COMPENDIUM, "11.2.4").cite(EMULATOR_1984, "loads it there").against(MISTER, "does not")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| !c.in_rows() && c.row() == 1),
        rule("adjust.wraps-to-row-zero", "Adjust lines that wrap into row 0 do not load the start address.")
            .only(reloads_in_row_zero)
            .against(MISTER, "loads it there, as 1984 does").cite(SUGARBOX, "does not")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| !c.next.in_rows() && c.next.row() == 0),
        rule("adjust.whole-rows", "An R5 that is a whole number of rows, which the maker forbids, works like any other.")
            .only(|t| t.r5_restricted)
            .cite(SYNERTEK_TABLE, "R5").cite(UMC_TABLE, "R5")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| in_adjust(c) && c.registers.vertical_adjust() % (c.registers.max_scan_line() + 1) == 0),
    ]
}
