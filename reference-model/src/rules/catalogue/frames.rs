//! Lines, rows, frames and the vertical adjust.

use super::*;
use crate::Crtc;
use crate::chip::Stage;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Write;
use crate::rules::source::*;
use crate::traits::{Adjust, StartLoad};

#[rustfmt::skip]
pub(super) fn lines_and_rows() -> Vec<Entry> {
    vec![
        rule("line.length", "A scan line lasts R0 + 1 character clocks.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Horizontal Total (R0)").cite(UMC_TABLE, "R0")
            .cite(FACHAT, "Register File").cite(CPCWIKI, "CRTC registers")
            .governs(EVERY_PIN, Reach::Always)
            .on_clock(|c| c.starts_line()),
        rule("row.height", "A row has R9 + 1 lines, which RA counts from 0.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Scan Line (R9)").cite(UMC_TABLE, "R9")
            .cite(FACHAT, "Register File").cite(CPCWIKI, "CRTC registers")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.starts_line()),
        rule("frame.rows", "A frame has R4 + 1 rows.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Vertical Total (R4)").cite(UMC_TABLE, "R4")
            .cite(FACHAT, "Register File").cite(CPCWIKI, "CRTC registers")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.starts_frame()),
        rule("line.tiny", "With R0 of 0 or 1, every counter runs as it does on longer lines.")
            .cite(BEEBFPGA, "reports an extra line when R0 is 1")
            .cite(SHINRA, "gives 1 as type 0's least R0")
            .governs(EVERY_PIN, Reach::Always)
            .on_clock(|c| c.registers.horizontal_total() < 2),
        rule("line.overrun", "R0 lowered below the column is missed: the column counts to 255, wraps, and meets R0 in the same line.")
            .only(|t| !t.totals_cut_short)
            .measured(TYPES_0_TO_2)
            .cite(CPCWIKI, "HCC (C0) overflow")
            .governs(EVERY_PIN, Reach::Always)
            .on_clock(|c| c.column() > c.registers.horizontal_total()),
        rule("line.wrap", "A column that wraps to 0 starts no line: DE stays as it was, and MA counts on.")
            .only(|t| !t.totals_cut_short)
            .cite(BEEBFPGA, "turns DE on again, where jsbeeb and MiSTer do not")
            .governs(ADDRESS | DISPLAY, Reach::Frame)
            .on_clock(|c| c.column() == 0 && !c.starts_line()),
        rule("line.cut-short", "R0 lowered below the column ends the line with the next clock.")
            .only(|t| t.totals_cut_short)
            .cite(CPCWIKI, "HCC (C0) overflow, in one revision of the page only")
            .governs(EVERY_PIN, Reach::Always)
            .on_clock(|c| c.column() > c.registers.horizontal_total()),
        rule("row.overrun", "R9 lowered below the line is missed: the line counts to 31, wraps, and meets R9 in the same row.")
            .only(|t| !t.totals_cut_short)
            .measured(TYPES_0_TO_2)
            .cite(CPCWIKI, "VLC (C9) overflow")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.line_ends() && c.in_rows() && c.line() > c.last_line_of_row()),
        rule("row.cut-short", "R9 lowered below the line ends the row with that line.")
            .only(|t| t.totals_cut_short)
            .measured(TYPES_3_AND_4)
            .cite(CPCWIKI, "VLC (C9) overflow")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.line_ends() && c.in_rows() && c.line() > c.last_line_of_row()),
        rule("row.late-write", "R9 is compared when a line ends, so a write in mid-line decides whether that line is its row's last.")
            .measured(&[Um6845r])
            .cite(SHINRA, "R9 and R4 validation: immediate on type 1, buffered on the other four")
            .cite(CPCWIKI, "VLC (C9) overflow")
            .cite(MISTER, "latches type 0's comparison at column 0, where jsbeeb and BeebFpga do not")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| {
                let fate_sealed = w.traits.frame_end_latched && w.column() >= 2 && w.next_stage().is_none();
                let cut_short = w.traits.totals_cut_short && w.line() > w.last_line_of_row();
                w.changed(9) && w.flips(Crtc::row_ends) && !fate_sealed && !cut_short
            }),
        rule("frame.overrun", "R4 lowered below the row is missed: the row counts to 127, wraps, and meets R4 in the same frame.")
            .measured(TYPES_0_TO_4)
            .cite(CPCWIKI, "VCC (C4) overflow").cite(SEDDON, "r4-3")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.in_rows() && c.row() > c.registers.vertical_total()),
        rule("frame.wrap", "A row counter that wraps to 0 starts no frame: the display stays as it was.")
            .governs(ADDRESS | DISPLAY, Reach::Frame)
            .on_clock(|c| c.row() == 127 && c.next.row() == 0 && c.next.in_rows() && !c.ends_frame()),
        rule("frame.last-line-latch", "Whether a line is the last of the last row is latched in its columns 0 and 1, and later writes to R4 or R9 do not change that.")
            .only(|t| t.frame_end_latched)
            .measured(&[Hd6845s])
            .cite(JSBEEB, "end-of-main latch").cite(BEEBFPGA, "End of frame logic")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| (w.changed(4) || w.changed(9)) && w.column() >= 2 && w.flips(Crtc::last_row_ends)),
        rule("frame.latch-edge", "A write between columns 0 and 1 can still make or unmake the last line.")
            .only(|t| t.frame_end_latched)
            .cite(JSBEEB, "samples at column 1").cite(BEEBFPGA, "samples at column 0")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| (w.changed(4) || w.changed(9)) && w.column() == 1 && w.flips(Crtc::last_row_ends)),
        rule("frame.late-write", "R4 is compared when a row ends, so a write during the last row decides whether the frame ends there.")
            .only(|t| !t.frame_end_latched)
            .cite(CPCWIKI, "VCC (C4) overflow: one revision has the last row decided when it starts")
            .cite(SHINRA, "R9 and R4 validation: immediate on type 1 only")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| {
                let totals = [w.was.registers.vertical_total(), w.registers.vertical_total()];
                w.changed(4) && totals.contains(&w.row())
            }),
        rule("frame.one-line", "With R4, R5 and R9 at 0, every line is a frame, and loads the start address.")
            .measured(&[Hd6845s, Um6845r, Ams40489, Ams40226])
            .cite(SHINRA, "Line to line splitting: works on every type but 2")
            .cite(JSBEEB, "end-of-main latch")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.ends_frame() && !c.scan.vertical.past_first_line),
        rule("frame.last-line-in-hsync", "A frame ends as usual even if HSYNC covers the first clock of its last row's last line.")
            .only(|t| t.hsync_inhibits)
            .cite(SHINRA, "R2+R3>R0+1 leaves type 2 with no picture")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.starts_line() && c.scan.horizontal.sync && c.last_row_ends()),
    ]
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
pub(super) fn adjust() -> Vec<Entry> {
    vec![
        rule("adjust.counters", "RA counts from 0 through the adjust lines, and MA goes on as for one more row.")
            .measured(&[Hd6845s]).consensus(&[Um6845r])
            .cite(BEEBFPGA, "Vertical Scanline Counter").cite(MARTYPC, "vertical total adjust")
            .cite(MISTER, "in_adj").cite(CLOCK_SIGNAL, "line counter")
            .cite(SUGARBOX, "gives type 2 the start address there")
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
            .measured(&[Hd6845s]).consensus(&[Mc6845])
            .cite(BEEBFPGA, "End of frame logic").cite(MARTYPC, "vertical total adjust")
            .cite(SUGARBOX, "additional lines")
            .governs(DISPLAY | VSYNC, Reach::NextFrame)
            .on_clock(|c| !c.in_rows() && (c.r6_matches() || c.row() == c.registers.vsync_position())),
        rule("adjust.last-row", "The row counter stays at R4 through the adjust lines.")
            .only(|t| t.adjust == Adjust::LineCounterInLastRow)
            .governs(DISPLAY | VSYNC, Reach::NextFrame)
            .on_clock(|c| {
                let next_row = (c.row() + 1) % 128;
                !c.in_rows() && [c.registers.vertical_displayed(), c.registers.vsync_position()].contains(&next_row)
            }),
        rule("adjust.line-counter", "The line counter itself measures the adjust, so RA runs past R9 and the row does not step again.")
            .only(|t| t.adjust != Adjust::OwnCounter)
            .measured(&[Hd6845s])
            .cite(BEEBFPGA, "Common combinatorial logic")
            .governs(RA | DISPLAY | VSYNC, Reach::Frame)
            .on_clock(|c| a_row_into_adjust(c)),
        rule("adjust.own-counter", "The adjust has a counter of its own, so RA goes on matching R9 and rows go on counting.")
            .only(|t| t.adjust == Adjust::OwnCounter)
            .consensus(&[Mc6845])
            .cite(MARTYPC, "vertical total adjust").cite(SUGARBOX, "additional lines")
            .cite(MISTER, "gives type 1 no such counter")
            .governs(VERTICAL, Reach::Frame)
            .on_clock(|c| a_row_into_adjust(c)),
        rule("adjust.row-address", "An adjust line that matches R9 captures a new row address.")
            .only(|t| t.adjust != Adjust::OwnCounter)
            .cite(JSBEEB, "captures it").cite(BEEBFPGA, "does not")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| a_row_into_adjust(c)),
        rule("adjust.overrun", "R5 lowered below the adjust count is missed: the count runs to 31, wraps, and meets R5.")
            .only(|t| !t.totals_cut_short)
            .measured(TYPES_0_TO_2)
            .cite(CPCWIKI, "CRTC counter differences")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| past_r5(c) && !c.ends_frame()),
        rule("adjust.cut-short", "R5 lowered below the adjust count ends the adjust with that line.")
            .only(|t| t.totals_cut_short)
            .measured(TYPES_3_AND_4)
            .cite(CPCWIKI, "CRTC counter differences")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| past_r5(c)),
        rule("adjust.latch", "R5 is examined in column 2, and a later write does not change whether that line ends the frame.")
            .only(|t| t.frame_end_latched)
            .measured(&[Hd6845s])
            .cite(JSBEEB, "vertical adjust check").cite(BEEBFPGA, "End of frame logic")
            .governs(VERTICAL, Reach::Always)
            .on_write(r5_decides_line),
        rule("adjust.latch-edge", "A write to R5 between columns 1 and 2 is still in time for that line.")
            .only(|t| t.frame_end_latched)
            .cite(JSBEEB, "samples at column 2").cite(BEEBFPGA, "samples at column 1")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| w.column() == 2 && r5_decides_line(w)),
        rule("adjust.late-write", "R5 is compared when a line ends, so a write in mid-line decides whether that line ends the frame.")
            .only(|t| !t.frame_end_latched)
            .cite(CPCWIKI, "CRTC counter differences: covers only an R5 lowered below the count")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| {
                let cleared = w.changed(5) && in_adjust(w) && w.registers.vertical_adjust() == 0;
                let cut_short = w.traits.totals_cut_short && past_r5(w);
                (cleared || r5_decides_line(w)) && !cut_short
            }),
        rule("adjust.set-at-line-end", "R5 raised from 0 in a line's last column leaves the address alone.")
            .only(|t| t.start_load == StartLoad::EveryLineOfRowZero)
            .cite(CPCWIKI, "\"Rupture For Dummies\" bug: reports reloads of R12/R13, which we do not model")
            .governs(ADDRESS, Reach::Always)
            .on_write(|w| w.changed(5) && w.was.registers.vertical_adjust() == 0 && w.line_ends()),
        rule("adjust.after-row-zero", "Adjust lines that follow row 0, or wrap into it, do not load the start address, as that row's own lines do.")
            .only(|t| t.start_load == StartLoad::EveryLineOfRowZero)
            .cite(MISTER, "CRTC1_reload").cite(EMULATOR_1984, "loads it there too")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| !c.next.in_rows() && (c.row() == 0 || c.next.row() == 0)),
        rule("adjust.whole-rows", "An R5 that is a whole number of rows, which the maker forbids, works like any other.")
            .only(|t| t.r5_restricted)
            .cite(SYNERTEK_TABLE, "R5").cite(UMC_TABLE, "R5")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| in_adjust(c) && c.registers.vertical_adjust() % (c.registers.max_scan_line() + 1) == 0),
    ]
}
