//! Display enable and skew.

use super::*;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Clock;
use crate::rules::source::*;
use crate::traits::{R6Compare, Skew};

/// The line is ending, in a displayed row, and R1 has not been met.
fn r1_missed(c: &Clock) -> bool {
    let at_r1 = c.column() == c.registers.horizontal_displayed();
    c.line_ends() && !c.past.r1_met && !at_r1 && !c.scan.display.rows_over
}

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
    vec![
        rule("display.columns", "DE is high for the first R1 clocks of each displayed line.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Horizontal Displayed (R1)").cite(UMC_TABLE, "R1")
            .cite(FACHAT, "Register File").cite(CPCWIKI, "CRTC registers")
            .governs(DISPLAY, Reach::Always)
            .on_clock(|c| c.first || !c.scan.display.rows_over),
        rule("display.rows", "Only a frame's first R6 rows are displayed.")
            .basic()
            .datasheet(DOCUMENTED).measured(TYPES_3_AND_4)
            .cite(UM6845R, "Vertical Displayed (R6)").cite(UMC_TABLE, "R6")
            .cite(FACHAT, "Register File").cite(CPCWIKI, "CRTC registers")
            .governs(DISPLAY, Reach::Always)
            .on_clock(|c| c.first || c.scan.display.rows_over),
        rule("display.zero-columns", "R1 = 0 shows nothing.")
            .measured(TYPES_0_TO_4)
            .cite(COMPENDIUM, "17.1")
            .cite(SEDDON, "r1=0: a VL6845 shows one column").cite(CPCWIKI, "Border conflict")
            .governs(DISPLAY, Reach::Line)
            .on_clock(|c| c.starts_line() && c.registers.horizontal_displayed() == 0),
        rule("display.last-character", "If R1 is never met, the line is displayed but for its last character.")
            .only(|t| t.blanks_last_character)
            .cite(SEDDON, "r1=255").cite(COMPENDIUM, "17.6.2: the blank is half a character long")
            .against(MISTER, "displays the whole line")
            .governs(DISPLAY, Reach::Clock)
            .on_clock(r1_missed),
        rule("display.whole-line", "If R1 is never met, the whole line is displayed.")
            .only(|t| !t.blanks_last_character)
            .measured(&[Um6845r, Ams40489, Ams40226])
            .cite(COMPENDIUM, "17.6.2: type 2 blanks half a character")
            .governs(DISPLAY, Reach::Clock)
            .on_clock(r1_missed),
        rule("display.first-line", "R6 is not compared in a frame's first line, so R6 = 0 shows that one line.")
            .only(|t| t.r6_compare == R6Compare::AfterFirstLine)
            .against(SEDDON, "r6=0: a VL6845 shows none").cite(JSBEEB, "end of vertical displayed")
            .cite(COMPENDIUM, "18.3.2: on types 0 and 2, half of each character of that line")
            .against(MISTER, "shows only the second half of each character")
            .governs(DISPLAY, Reach::Clock)
            .on_clock(|c| !c.scan.vertical.past_first_line && c.r6_matches()),
        rule("display.r6-zero-unmet", "If row 0 or R6 = 0 is over before a frame's second line, that R6 is never met and the display goes on.")
            .only(|t| t.r6_compare == R6Compare::AfterFirstLine)
            .cite(JSBEEB, "end of vertical displayed").against(MISTER, "ends the display")
            .governs(DISPLAY, Reach::Frame)
            .on_clock(|c| !c.scan.vertical.past_first_line && c.r6_matches() && !c.next.r6_matches())
            .on_write(|w| w.changed(6) && !w.scan.vertical.past_first_line && w.was.r6_matches()),
        rule("display.zero-rows", "R6 = 0 ends the display in row 0.")
            .measured(TYPES_0_TO_4)
            .cite(SEDDON, "r6=0").cite(CPCWIKI, "Border conflict")
            .governs(DISPLAY, Reach::Frame)
            .on_clock(|c| c.scan.display.rows_over && !c.was.scan.display.rows_over && c.registers.vertical_displayed() == 0),
        rule("display.r6-zero-blanks", "Outside row 0, R6 = 0 holds DE low only while it stays in the register.")
            .only(|t| t.r6_zero_blanks)
            .measured(&[Um6845r])
            .cite(COMPENDIUM, "18.2.3")
            .cite(CPCWIKI, "DISPTMG").cite(SHINRA, "Split border")
            .governs(DISPLAY, Reach::Frame)
            .on_clock(|c| !c.scan.display.rows_over && c.registers.vertical_displayed() == 0),
        rule("display.r6-mid-row", "R6 set to the current row ends the display at once, even in mid-line.")
            .only(|t| t.r6_compare != R6Compare::LineStart)
            .measured(TYPES_0_TO_2)
            .cite(COMPENDIUM, "18.2.2 and 18.2.3")
            .cite(SEDDON, "r6").cite(JSBEEB, "end of vertical displayed")
            .governs(DISPLAY, Reach::Frame)
            .on_write(|w| w.changed(6) && w.r6_matches() && !w.scan.display.rows_over),
        rule("display.r6-next-line", "R6 set to the current row ends the display when the next line starts.")
            .only(|t| t.r6_compare == R6Compare::LineStart)
            .measured(TYPES_3_AND_4)
            .cite(COMPENDIUM, "18.2.4")
            .governs(DISPLAY, Reach::Frame)
            .on_write(|w| w.changed(6) && w.r6_matches() && !w.scan.display.rows_over),
        rule("display.r6-missed", "R6 lowered below the row is missed, and the display runs to the end of the frame.")
            .measured(TYPES_0_TO_2)
            .cite(SEDDON, "r6-2").cite(CPCWIKI, "CRTC counter differences")
            .governs(DISPLAY, Reach::Frame)
            .on_write(|w| {
                let r6 = w.registers.vertical_displayed();
                let blanks = r6 == 0 && w.traits.r6_zero_blanks;
                w.changed(6) && r6 < w.row_for_r6() && !w.scan.display.rows_over && !blanks
            }),
        rule("display.stays-off", "Once R6 has matched, no write brings the display back before the next frame.")
            .measured(&[Hd6845s, Mc6845, Ams40489, Ams40226])
            .cite(COMPENDIUM, "18.2: type 1 has an exception when R6 is 0")
            .cite(JSBEEB, "end of vertical displayed").cite(MISTER, "agrees for type 0, but not for type 1")
            .governs(DISPLAY, Reach::Frame)
            .on_write(|w| w.changed(6) && w.scan.display.rows_over),
        rule("display.r6-not-below-r4", "An R6 of R4 or more, which the makers forbid, is compared like any other.")
            .measured(TYPES_0_TO_4)
            .cite(UMC_TABLE, "R6: forbids it").cite(CPCWIKI, "CRTC registers").cite(SEDDON, "cursor_flash")
            .governs(DISPLAY, Reach::Clock)
            .on_clock(|c| c.row().min(c.registers.vertical_displayed()) >= c.registers.vertical_total()),
        rule("display.line-starts-in-hsync", "A line is blank if HSYNC is high on its first clock.")
            .only(|t| t.hsync_inhibits)
            .measured(&[Mc6845])
            .cite(COMPENDIUM, "15.5.2 and 15.6")
            .cite(SHINRA, "R2+R3>R0+1: only border on type 2").against(MARTYPC, "has no such case")
            .governs(DISPLAY, Reach::Line)
            .on_clock(|c| c.starts_line() && c.scan.horizontal.sync),
        rule("display.hsync-after-whole-line", "A line that starts in HSYNC is blank even if the line before never met R1.")
            .only(|t| t.hsync_inhibits)
            .against(SUGARBOX, "leaves the display on")
            .governs(DISPLAY, Reach::Frame)
            .on_clock(|c| c.starts_line() && c.scan.horizontal.sync && c.was.scan.display.in_columns),
    ]
}

const SKEWED: &[Part] = &[Hd6845s, Mc6845_1, Um6845e, Sy6845e, Sy6545_1, R6545, R6545_1, Mos6545_1];

#[rustfmt::skip]
pub(super) fn skew() -> Vec<Entry> {
    vec![
        rule("skew.de", "R8's display skew delays DE, and no other pin, by that many clocks.")
            .only(|t| t.skew != Skew::Absent)
            .datasheet(SKEWED).measured(TYPES_3_AND_4)
            .cite(UM6845E, "Cursor and Display Enable Skew Control").cite(UMC_TABLE, "R8")
            .cite(FACHAT, "R8, Mode Control").cite(BBC_NOTES, "register 8").cite(CPCWIKI, "CRTC registers")
            .governs(DE, Reach::Clock)
            .on_clock(|c| matches!(c.skews().0, 1 | 2)),
        rule("skew.cursor", "R8's cursor skew delays CURSOR by that many clocks.")
            .only(|t| matches!(t.skew, Skew::TwoBits | Skew::OneBit))
            .datasheet(SKEWED)
            .cite(UM6845E, "Cursor and Display Enable Skew Control").cite(UMC_TABLE, "R8")
            .cite(FACHAT, "R8, Mode Control").cite(BBC_NOTES, "register 8")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| matches!(c.skews().1, 1 | 2)),
        rule("skew.off", "A two-bit skew of 3 holds its pin low.")
            .only(|t| matches!(t.skew, Skew::TwoBits | Skew::TwoBitsDeOnly))
            .datasheet(&[Hd6845s]).measured(TYPES_3_AND_4)
            .cite(BBC_NOTES, "register 8").cite(CPCWIKI, "DISPTMG")
            .cite(FACHAT, "R8, Mode Control: not available on the MC6845-1")
            .governs(DISPLAY, Reach::Clock)
            .on_clock(|c| c.skews().0 == 3 || c.skews().1 == 3),
        rule("skew.change", "A new skew applies from the next clock, to a delay line that has been running all along.")
            .only(|t| t.skew != Skew::Absent)
            .cite(BEEBFPGA, "has such a delay line").against(JSBEEB, "moves the comparisons instead")
            .governs(DISPLAY, Reach::Line)
            .on_write(|w| {
                let ((de_was, cursor_was), (de, cursor)) = (w.was.skews(), w.skews());
                let moves = |was: u8, now: u8| was != now && (matches!(was, 1 | 2) || matches!(now, 1 | 2));
                w.changed(8) && (moves(de_was, de) || moves(cursor_was, cursor))
            }),
    ]
}
