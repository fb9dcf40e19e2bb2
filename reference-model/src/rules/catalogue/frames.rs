//! Lines, rows and frames.

use super::*;
use crate::Crtc;
use crate::rules::entry::{Reach, rule};
use crate::rules::source::*;

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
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
            .measured(&[Um6845r, Ams40489, Ams40226])
            .cite(COMPENDIUM, "13.2.4 to 13.2.6: not on type 0, where R0 = 1 adds a line and R0 = 0 stops RA, which we do not model")
            .against(BEEBFPGA, "reports an extra line when R0 is 1")
            .against(SHINRA, "gives 1 as type 0's least R0")
            .governs(EVERY_PIN, Reach::Always)
            .on_clock(|c| c.registers.horizontal_total() < 2),
        rule("line.write-at-row-end", "R0 written just before a row's last clock, or set to the column in a row's last line, leaves the row counter to step as usual.")
            .only(|t| !t.totals_cut_short)
            .against(COMPENDIUM, "13.7: types 0 and 1 have already acted on the old R0").against(SUGARBOX, "likewise")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| w.changed(0) && w.flips(Crtc::line_ends) && w.row_ends()),
        rule("line.overrun", "R0 lowered below the column is missed: the column counts to 255, wraps, and meets R0 in the same line.")
            .only(|t| !t.totals_cut_short)
            .measured(TYPES_0_TO_2)
            .cite(COMPENDIUM, "13.6")
            .cite(CPCWIKI, "HCC (C0) overflow")
            .governs(EVERY_PIN, Reach::Always)
            .on_clock(|c| c.column() > c.registers.horizontal_total()),
        rule("line.wrap", "A column that wraps to 0 starts no line: DE stays as it was, and MA counts on.")
            .only(|t| !t.totals_cut_short)
            .measured(&[Hd6845s])
            .cite(COMPENDIUM, "17.1")
            .against(BEEBFPGA, "turns DE on again, where jsbeeb and MiSTer do not")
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
            .cite(COMPENDIUM, "10.3")
            .cite(CPCWIKI, "VLC (C9) overflow")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.line_ends() && c.in_rows() && c.line() > c.last_line_of_row()),
        rule("row.cut-short", "R9 lowered below the line ends the row with that line.")
            .only(|t| t.totals_cut_short)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "10.3.4")
            .cite(CPCWIKI, "VLC (C9) overflow")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.line_ends() && c.in_rows() && c.line() > c.last_line_of_row()),
        rule("row.late-write", "R9 is compared when a line ends, so a write in mid-line decides whether that line is its row's last.")
            .measured(TYPES_0_TO_4)
            .cite(COMPENDIUM, "10.2 and 10.3")
            .against(SHINRA, "R9 and R4 validation: immediate on type 1, buffered on the other four")
            .against(MISTER, "latches type 0's comparison at column 0, where jsbeeb and BeebFpga do not")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| {
                let fate_sealed = w.scan.vertical.last_line_latch && w.column() >= 2 && w.next_stage().is_none();
                let cut_short = w.traits.totals_cut_short && w.line() > w.last_line_of_row();
                w.changed(9) && w.flips(Crtc::row_ends) && !fate_sealed && !cut_short
            }),
        rule("frame.overrun", "R4 lowered below the row is missed: the row counts to 127, wraps, and meets R4 in the same frame.")
            .measured(TYPES_0_TO_4)
            .cite(COMPENDIUM, "12.1")
            .cite(CPCWIKI, "VCC (C4) overflow").cite(SEDDON, "r4-3")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.in_rows() && c.row() > c.registers.vertical_total()),
        rule("frame.wrap", "A row counter that wraps to 0 starts no frame: the display stays as it was.")
            .governs(ADDRESS | DISPLAY, Reach::Frame)
            .on_clock(|c| c.row() == 127 && c.next.row() == 0 && c.next.in_rows() && !c.ends_frame()),
    ]
}
