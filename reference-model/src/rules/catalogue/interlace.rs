//! Interlace.

use super::*;
use crate::chip::Stage;
use crate::rules::entry::{Reach, rule};
use crate::rules::source::*;
use crate::traits::{Interlace, Traits};

/// The parts in the interlace sections of the makers' tables.
const TABULATED: &[Part] =
    &[Hd6845s, Um6845r, Sy6845r, Mc6845, Mc6845_1, Hd6845r, Um6845e, Sy6845e, Sy6545_1];

fn has_interlace(traits: &Traits) -> bool {
    traits.interlace != Interlace::Absent
}

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
    vec![
        rule("interlace.vsync-delay", "With R8 bit 0 set, every other field's VSYNC is half a line late.")
            .only(has_interlace)
            .datasheet(TABULATED).datasheet(&[R6545])
            .cite(UM6845R, "Interlace Modes").cite(UMC_TABLE, "R8").cite(FACHAT, "R8, Mode Control")
            .cite(BEEBFPGA, "Vertical Sync")
            .governs(VSYNC, Reach::Clock)
            .on_clock(|c| c.interlaced()),
        rule("interlace.half-line", "The late VSYNC's edges come on the clock after column R0 / 2, and not on that column.")
            .only(has_interlace)
            .cite(BEEBFPGA, "Vertical Sync: measured exactly half a line").against(COMPENDIUM, "19.7.1: found it on that column")
            .against(JSBEEB, "has them on that column, with a query").against(MISTER, "has them on that column")
            .governs(VSYNC, Reach::Clock)
            .on_clock(|c| c.scan.vsync.delayed && c.was.scan.vsync.at_half_line != c.next.scan.vsync.at_half_line),
        rule("interlace.extra-line", "The field with the late VSYNC ends with one more line, so the pulses are evenly spaced.")
            .only(has_interlace)
            .measured(TYPES_0_TO_4)
            .cite(COMPENDIUM, "19.6")
            .cite(BEEBFPGA, "End of frame logic").cite(JSBEEB, "dummy raster")
            .against(UM6845R, "Interlace Modes: calls the delay the only difference")
            .governs(VERTICAL, Reach::Origin)
            .on_clock(|c| c.scan.vertical.stage == Stage::ExtraLine),
        rule("interlace.video", "With R8 bits 0 and 1 set, RA steps by 2: odd lines in one field, and even lines in the next.")
            .only(has_interlace)
            .datasheet(TABULATED).datasheet(&[R6545]).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Interlace Modes").cite(UMC_TABLE, "Interlace sync and video")
            .cite(FACHAT, "R8, Mode Control").cite(BEEBFPGA, "Vertical Scanline Counter")
            .cite(COMPENDIUM, "19.8")
            .governs(VERTICAL, Reach::Clock)
            .on_clock(|c| c.interlaced_video()),
        rule("interlace.lines-less-one", "In interlaced video a row has R9 + 1 lines, shared between the two fields.")
            .only(|t| has_interlace(t) && t.interlace != Interlace::LinesLessTwo)
            .datasheet(&[Um6845r, Sy6845r, Hd6845r, Um6845e, Sy6845e, Sy6545_1]).measured(&[Mc6845])
            .cite(UMC_TABLE, "Interlace sync and video, R9").cite(SYNERTEK_TABLE, "likewise")
            .cite(COMPENDIUM, "19.4.3")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.interlaced_video() && c.starts_line()),
        rule("interlace.lines-less-two", "In interlaced video a row has R9 + 2 lines, shared between the two fields.")
            .only(|t| t.interlace == Interlace::LinesLessTwo)
            .datasheet(&[Hd6845s]).measured(TYPES_3_AND_4)
            .cite(SYNERTEK_TABLE, "Interlace sync and video, R9, which BBC mode 7 bears out")
            .against(UMC_TABLE, "Interlace sync and video, R9: says R9 + 1")
            .cite(COMPENDIUM, "19.4.4")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.interlaced_video() && c.starts_line()),
        rule("interlace.whole-rows", "In interlaced video R4, R6 and R7 count rows as they do without it.")
            .only(|t| matches!(t.interlace, Interlace::LinesLessOne | Interlace::LinesLessTwo))
            .datasheet(&[Hd6845s, Um6845r, Sy6845r, Um6845e, Sy6845e]).measured(TYPES_3_AND_4)
            .cite(UMC_TABLE, "Interlace sync and video").cite(SYNERTEK_TABLE, "likewise")
            .cite(COMPENDIUM, "19.4.4")
            .governs(DISPLAY, Reach::Clock)
            .on_clock(|c| c.interlaced_video() && (c.scan.display.rows_over || !c.in_rows())),
        rule("interlace.half-r6", "In interlaced video 2 x R6 rows are displayed.")
            .only(|t| t.interlace == Interlace::HalfR6)
            .datasheet(&[Hd6845r])
            .cite(UMC_TABLE, "Interlace sync and video, R6").cite(SYNERTEK_TABLE, "likewise")
            .cite(BBC_NOTES, "differences between variants")
            .governs(DISPLAY, Reach::Clock)
            .on_clock(|c| c.interlaced_video()),
        rule("interlace.row-pairs", "In interlaced video R4, R6 and R7 count pairs of rows.")
            .only(|t| t.interlace == Interlace::RowPairs)
            .datasheet(&[Sy6545_1]).measured(&[Mc6845])
            .against(UMC_TABLE, "Interlace sync and video: has whole rows on the MC6845").cite(SYNERTEK_TABLE, "Interlace sync and video")
            .cite(MAME, "pull request 11504 and issue 11644: an MC6845 terminal that halves R6")
            .cite(COMPENDIUM, "19.4.3 and 19.8.3")
            .governs(VERTICAL, Reach::Clock)
            .on_clock(|c| c.interlaced_video()),
        rule("interlace.odd-height", "With an odd number of lines a row, the odd and even lines change fields from row to row; a part that allows only even heights rounds up.")
            .only(has_interlace)
            .cite(UMC_TABLE, "Interlace sync and video, R9: allows it, and does not say how")
            .against(COMPENDIUM, "19.5: also moves VSYNC by a line on types 0, 3 and 4, which we do not model")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| {
                let less_two = c.traits.interlace == Interlace::LinesLessTwo;
                c.interlaced_video() && (c.registers.max_scan_line() % 2 == 1) == less_two
            }),
        rule("interlace.field-order", "In interlaced video the late VSYNC belongs to the field of even lines.")
            .only(has_interlace)
            .measured(TYPES_0_TO_4)
            .cite(COMPENDIUM, "19.5 and 19.7")
            .cite(BEEBFPGA, "Vertical Sync")
            .governs(VSYNC, Reach::Clock)
            .on_clock(|c| c.interlaced_video()),
        rule("interlace.even-r0", "With an even R0 the late VSYNC comes R0 / 2 + 1 clocks into the line.")
            .only(has_interlace)
            .cite(UMC_TABLE, "Interlace sync, R0: forbids it on some parts, and gives no timing on the rest")
            .governs(VSYNC, Reach::Clock)
            .on_clock(|c| c.interlaced() && c.registers.horizontal_total() % 2 == 0),
        rule("interlace.vsync-placement", "A VSYNC keeps the delay of the field that it starts in, wherever it starts and ends.")
            .only(has_interlace)
            .against(BEEBFPGA, "switches the delay at the start of a frame").against(JSBEEB, "switches it at R6 or R7")
            .governs(VSYNC, Reach::Always)
            .on_clock(|c| {
                let odd_start = c.starts_vsync() && (!c.scan.display.rows_over || !c.starts_line());
                let crosses = c.starts_frame() && (c.scan.vsync.active || c.past.vsync_just_ended);
                let extra_line = c.scan.vertical.stage == Stage::ExtraLine && c.row() == c.registers.vsync_position();
                c.interlaced() && (odd_start || crosses || extra_line)
            }),
        rule("interlace.blank-lines", "RA counts by the adjust's rules in the extra line, and in the adjust of interlaced video.")
            .only(has_interlace)
            .cite(BEEBFPGA, "counts by 1").against(JSBEEB, "counts by 2")
            .governs(ADDRESS | RA, Reach::Clock)
            .on_clock(|c| c.scan.vertical.stage == Stage::ExtraLine || (c.interlaced_video() && !c.in_rows())),
        rule("interlace.cursor", "In interlaced video the cursor covers those of the lines from R10 to R11 that each field shows.")
            .only(|t| has_interlace(t) && t.interlace != Interlace::HalfR6)
            .datasheet(&[Hd6845s, Um6845r, Sy6845r, Um6845e, Sy6845e, Sy6545_1])
            .cite(UMC_TABLE, "Interlace sync and video, R10 and R11").cite(SYNERTEK_TABLE, "likewise")
            .cite(BBC_NOTES, "differences between variants")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| c.interlaced_video() && c.at_cursor()),
        rule("interlace.cursor-edge", "In interlaced video an odd R10 includes its own line, and an even R11 leaves out the odd line after it.")
            .only(|t| has_interlace(t) && t.interlace != Interlace::HalfR6)
            .against(BEEBFPGA, "compares R10 and R11 with the even line in both fields, as jsbeeb does")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| {
                let edges = [c.registers.cursor_start(), c.registers.cursor_end() + 1];
                c.interlaced_video() && c.at_cursor() && c.line() % 2 == 1 && edges.contains(&c.line())
            }),
        rule("interlace.cursor-one-field", "In interlaced video the cursor shows only in the field that has R10's line.")
            .only(|t| t.interlace == Interlace::HalfR6)
            .datasheet(&[Hd6845r])
            .cite(BBC_NOTES, "differences between variants").cite(UMC_TABLE, "Interlace sync and video, R10 and R11")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| c.interlaced_video() && c.at_cursor()),
        rule("interlace.cursor-parity", "R10 and R11 of different parity, which the maker forbids, still give a cursor in R10's field.")
            .only(|t| t.interlace == Interlace::HalfR6)
            .cite(UMC_TABLE, "Interlace sync and video, R10 and R11")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| c.interlaced_video() && c.at_cursor() && (c.registers.cursor_start() ^ c.registers.cursor_end()) & 1 == 1),
        rule("interlace.stopped", "If R6 is never reached, the same field repeats.")
            .only(|t| t.field_steps_at_r6)
            .measured(&[Hd6845s, Mc6845])
            .cite(COMPENDIUM, "19.6.1 and 19.6.3")
            .cite(JSBEEB, "end of vertical displayed").cite(BEEBFPGA, "Vertical Display Enable")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.interlaced() && c.ends_frame() && !c.scan.display.rows_over),
        rule("interlace.r6-corner", "Fields alternate as usual if R6 is met only in the extra line, or if R4 and R6 are both 0.")
            .only(|t| t.field_steps_at_r6)
            .against(SUGARBOX, "needs the row to become R6, and not in that line")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| {
                let steps = c.scan.field.count != c.was.scan.field.count;
                let one_row = c.row() == 0 && c.registers.vertical_total() == 0;
                c.interlaced() && steps && (one_row || c.scan.vertical.stage == Stage::ExtraLine)
            }),
        rule("interlace.first-field", "The first field after power-on or reset is odd, fields alternate even without interlace, and R8 applies from the next clock.")
            .only(has_interlace)
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| w.changed_bits(8) & 3 != 0 && (w.interlaced() || w.was.interlaced()))
            .on_clock(|c| {
                let stuck = c.ends_frame() && !c.past.field_ever_stepped && c.next.scan.field.count == 0;
                c.interlaced() && (c.past.was_reset || stuck)
            }),
    ]
}
