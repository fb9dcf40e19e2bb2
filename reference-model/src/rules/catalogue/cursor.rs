//! The cursor, and the field counter that blinks it.

use super::*;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Clock;
use crate::rules::source::*;

fn shaped_by_lines(c: &Clock) -> bool {
    c.at_cursor() && !c.interlaced_video()
}

fn start_after_end(c: &Clock) -> bool {
    c.registers.cursor_start() > c.registers.cursor_end()
}

fn end_unreachable(c: &Clock) -> bool {
    c.registers.cursor_end() > c.last_line_of_row()
}

/// A core that stepped its field counter at another event would blink differently from here on.
fn step_event_matters(c: &Clock) -> bool {
    let before_r6 = (c.starts_vsync() || c.ends_frame()) && !c.scan.display.rows_over;
    let no_vsync = c.ends_frame() && !c.past.vsync_in_this_frame && !c.starts_vsync();
    c.blinks() && (before_r6 || no_vsync)
}

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
    vec![
        rule("cursor.position", "CURSOR is high only while MA equals R14 and R15.")
            .basic()
            .datasheet(DOCUMENTED)
            .cite(UM6845R, "Cursor Position High (R14) and Low (R15)").cite(FACHAT, "Register File")
            .governs(CURSOR, Reach::Always)
            .on_clock(|_| true),
        rule("cursor.lines", "The cursor covers the lines from R10 to R11, both included.")
            .basic()
            .datasheet(DOCUMENTED)
            .cite(UM6845R, "Cursor Start (R10) and Cursor End (R11)").cite(UMC_TABLE, "R10, R11")
            .cite(FACHAT, "Register File").cite(SEDDON, "cursor_r11")
            .governs(CURSOR, Reach::Always)
            .on_clock(|c| c.at_cursor()),
        rule("cursor.off", "Cursor mode 01 shows no cursor.")
            .datasheet(DOCUMENTED)
            .cite(UM6845R, "Cursor Start (R10) and Cursor End (R11)").cite(BBC_NOTES, "register 10")
            .cite(FACHAT, "Register File")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| c.registers.cursor_mode() == 1),
        rule("cursor.blink", "Cursor modes 10 and 11 blink with periods of 16 and 32 fields, lit for half of each.")
            .datasheet(DOCUMENTED)
            .cite(UM6845R, "Cursor Start (R10) and Cursor End (R11)").cite(FACHAT, "Register File")
            .cite(BEEBFPGA, "Cursor control, for the equal halves")
            .against(BBC_NOTES, "register 10: has slow and fast the other way round")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| c.at_cursor() && c.blinks()),
        rule("cursor.blanked", "The cursor shows only where the display is on.")
            .consensus(&[Hd6845s])
            .cite(BEEBFPGA, "Cursor control").cite(MISTER, "CURSOR").against(MARTYPC, "does not gate it")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| c.on_cursor_cell() && !c.displayed() && c.registers.cursor_mode() != 1),
        rule("cursor.flag", "One flag is set on R10's line and cleared after R11's, so start > end splits the cursor and an unreachable end fills the cell.")
            .only(|t| t.cursor_flag)
            .measured(&[Mc6845])
            .cite(MARTYPC, "pcjs issue 120").cite(MAME, "pull request 5562")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| shaped_by_lines(c) && (start_after_end(c) || end_unreachable(c))),
        rule("cursor.flag-history", "The cursor flag is clear until R10's line has been met.")
            .only(|t| t.cursor_flag)
            .cite(MARTYPC, "pcjs issue 120: perhaps only reset clears it")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| {
                let never_set = c.registers.cursor_start() > c.last_line_of_row();
                shaped_by_lines(c) && !c.past.cursor_flag_known && never_set && end_unreachable(c)
            }),
        rule("cursor.end-unreachable", "A cursor whose end line is beyond R9 stops with the row.")
            .only(|t| !t.cursor_flag)
            .datasheet(FULL_DATASHEET).measured(&[Hd6845s])
            .cite(UM6845R, "Cursor Position High (R14) and Low (R15)")
            .cite(MAME, "pull requests 5551 and 5598: the BBC Micro's own table relies on it")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| shaped_by_lines(c) && !start_after_end(c) && end_unreachable(c)),
        rule("cursor.no-wrap", "A start line above the end line shows no cursor.")
            .only(|t| !t.cursor_flag)
            .cite(MAME, "pull request 5598, for the HD6845S").cite(BEEBFPGA, "Cursor control")
            .against(SEDDON, "cursor_reset: describes a set/reset flag, and names no chip")
            .governs(CURSOR, Reach::Clock)
            .on_clock(|c| c.at_cursor() && start_after_end(c)),
        rule("cursor.moved", "A new cursor address applies from the next clock.")
            .consensus(TYPES_0_TO_2)
            .cite(BEEBFPGA, "Cursor control").cite(MISTER, "CURSOR").cite(MARTYPC, "cursor")
            .cite(CLOCK_SIGNAL, "cursor")
            .governs(CURSOR, Reach::Frame)
            .on_write(|w| w.changed(14) || w.changed(15)),
        rule("cursor.reshaped", "A new R10 or R11 applies from the next clock.")
            .against(JSBEEB, "latches the mode once a frame").cite(BEEBFPGA, "does not")
            .governs(CURSOR, Reach::NextFrame)
            .on_write(|w| w.changed(10) || w.changed(11)),
        rule("field.steps-at-r6", "The field counter steps at the R6 match, so the blink stops if R6 is never reached.")
            .only(|t| t.field_steps_at_r6)
            .measured(&[Hd6845s])
            .cite(SEDDON, "cursor_flash").cite(JSBEEB, "end of vertical displayed")
            .cite(COMPENDIUM, "19.6.3: so does type 2's parity").against(MARTYPC, "steps the blink at VSYNC")
            .governs(CURSOR, Reach::Always)
            .on_clock(step_event_matters),
        rule("field.steps-at-frame-end", "The field counter steps when a frame ends, whatever R6 and R7 hold.")
            .only(|t| !t.field_steps_at_r6)
            .cite(SEDDON, "cursor_flash: so does a VL6845").cite(COMPENDIUM, "19.5.3: so does type 1's parity")
            .governs(CURSOR, Reach::Always)
            .on_clock(step_event_matters),
        rule("field.blink-phase", "The blink starts lit at power-on and after reset, and both rates and interlace share one counter.")
            .governs(CURSOR, Reach::Always)
            .on_write(|w| w.changed_bits(10) & 0x60 != 0 && w.blinks())
            .on_clock(|c| {
                let stuck = c.ends_frame() && !c.past.field_ever_stepped && c.next.scan.field.count == 0;
                c.blinks() && (c.interlaced() || c.past.was_reset || stuck)
            }),
    ]
}
