//! The memory address, and the start address.

use super::*;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Clock;
use crate::rules::source::*;
use crate::traits::StartLoad;

const ROW_COLUMN: &[Part] = &[Um6845e, Sy6845e, Sy6545_1, R6545, R6545_1, Mos6545_1];

fn at_r1(c: &Clock) -> bool {
    c.column() == c.registers.horizontal_displayed()
}

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
    vec![
        rule("address.count", "MA counts up by one on each displayed clock.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Figure 4").cite(FACHAT, "Pinout").cite(CPCWIKI, "Addressing")
            .governs(ADDRESS, Reach::Always)
            .on_clock(|c| c.first || c.displayed()),
        rule("address.row", "Every line of a row starts at the same address, R1 above the row before.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Figure 4").cite(FACHAT, "Pinout").cite(CPCWIKI, "MA buffering")
            .governs(ADDRESS, Reach::Always)
            .on_clock(|c| c.starts_line() && !c.starts_frame()),
        rule("start.address", "A frame's first character has the address in R12 and R13.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Display Start Address High (R12) and Low (R13)")
            .cite(FACHAT, "Register File").cite(CPCWIKI, "MA reload")
            .governs(ADDRESS, Reach::Always)
            .on_clock(|c| c.starts_frame()),
        rule("address.blanking", "MA goes on counting, and rows go on stepping, while the display is off.")
            .basic()
            .datasheet(FULL_DATASHEET).measured(&[Hd6845s, Mc6845, Ams40489, Ams40226])
            .cite(UM6845R, "Figure 4").cite(UM6845E, "Figure 4").cite(JSBEEB, "MA always increments")
            .cite(COMPENDIUM, "17.1 and 18.1").cite(MARTYPC, "tick")
            .governs(MA, Reach::Clock)
            .on_clock(|c| !c.displayed() && !c.starts_frame()),
        rule("address.wrap", "MA has 14 bits, and wraps to 0.")
            .datasheet(DOCUMENTED)
            .cite(UM6845R, "MA0-MA13").cite(FACHAT, "Pinout")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| c.scan.address.counter == 0x3FFF && !c.row_column_mode() && !c.line_ends()),
        rule("address.row-repeats", "The next row's address is captured at column R1 of a row's last line, so if R1 is not met there the row repeats.")
            .measured(&[Hd6845s, Mc6845, Ams40489, Ams40226])
            .cite(COMPENDIUM, "17.2.2; type 1 repeats an older address, in 17.4.2")
            .cite(SEDDON, "r1=255").cite(CPCWIKI, "MA buffering")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| c.line_ends() && c.row_ends() && !c.past.row_captured && !at_r1(c)),
        rule("address.recapture", "R1 met twice on a row's last line captures the address twice, and the later one counts.")
            .measured(TYPES_0_TO_4)
            .cite(COMPENDIUM, "17.3")
            .cite(CPCWIKI, "MA buffering")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| at_r1(c) && c.row_ends() && c.past.row_captured),
        rule("address.cut-short", "A row that is cut short by a lowered R9 still captures the next row's address.")
            .only(|t| t.totals_cut_short)
            .against(SUGARBOX, "captures it only if RA and R9 have the same low three bits")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| at_r1(c) && c.in_rows() && c.line() > c.last_line_of_row()),
        rule("address.row-column", "With R8 bit 2 set, MA's low byte counts columns from R13 and its high bits count rows from R12.")
            .only(|t| t.row_column)
            .datasheet(ROW_COLUMN)
            .cite(UM6845E, "Register Formats, and Figure 4").cite(SYNERTEK_TABLE, "R8 bit 2")
            .cite(FACHAT, "R8, Mode Control")
            .governs(ADDRESS, Reach::Clock)
            .on_clock(|c| c.row_column_mode()),
        rule("address.column-wrap", "In row/column mode a column address wraps from 255 to 0 with no carry into the row.")
            .only(|t| t.row_column)
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| c.row_column_mode() && c.scan.address.counter % 256 == 255),
        rule("start.at-frame", "A new start address takes effect when the next frame starts.")
            .only(|t| t.start_load == StartLoad::FrameStart)
            .measured(&[Hd6845s, Ams40489, Ams40226])
            .cite(COMPENDIUM, "20.3.1 and 20.3.4")
            .cite(CPCWIKI, "MA reload").cite(BEEBFPGA, "Memory Address Generation")
            .governs(ADDRESS, Reach::NextFrame)
            .on_write(|w| w.changed_start()),
        rule("start.row-zero", "The start address is loaded at the start of every line of row 0.")
            .only(|t| t.start_load == StartLoad::EveryLineOfRowZero)
            .measured(&[Um6845r])
            .cite(COMPENDIUM, "20.3.2")
            .cite(CPCWIKI, "MA reload")
            .governs(ADDRESS, Reach::NextFrame)
            .on_write(|w| w.changed_start()),
        rule("start.row-zero-extended", "Row 0 goes on loading the start address if R9 is raised after the next row's address was captured.")
            .only(|t| t.start_load == StartLoad::EveryLineOfRowZero)
            .against(COMPENDIUM, "11.6: has the capture end the loading")
            .governs(ADDRESS, Reach::Frame)
            .on_clock(|c| c.row() == 0 && c.line_ends() && c.past.row_captured && !c.row_ends()),
        rule("start.at-r1", "The start address is captured at column R1 of a frame's last line, and a later write waits a frame.")
            .only(|t| t.start_load == StartLoad::AtR1OnLastLine)
            .measured(&[Mc6845])
            .cite(COMPENDIUM, "20.3.3")
            .cite(CPCWIKI, "MA buffering")
            .governs(ADDRESS, Reach::NextFrame)
            .on_write(|w| w.changed_start()),
        rule("start.in-adjust", "In a frame with adjust lines, the last of them captures the start address.")
            .only(|t| t.start_load == StartLoad::AtR1OnLastLine)
            .governs(ADDRESS, Reach::NextFrame)
            .on_write(|w| {
                let leaves_rows = w.last_row_ends() && w.next_stage().is_some();
                w.changed_start() && (leaves_rows || !w.in_rows())
            }),
        rule("start.missed", "If R1 is not met on a frame's last line, the next frame starts at the last row's address.")
            .only(|t| t.start_load == StartLoad::AtR1OnLastLine)
            .governs(ADDRESS, Reach::NextFrame)
            .on_clock(|c| c.ends_frame() && !c.past.start_captured && !at_r1(c)),
        rule("start.r1-zero", "With R1 = 0, the start address is captured on the first clock of a frame's last line.")
            .only(|t| t.start_load == StartLoad::AtR1OnLastLine)
            .against(COMPENDIUM, "17.4.3: only its zero bits are taken, a line later, which we do not model")
            .governs(ADDRESS, Reach::NextFrame)
            .on_clock(|c| c.starts_line() && at_r1(c) && (c.starts_frame() || c.next_stage().is_none())),
    ]
}
