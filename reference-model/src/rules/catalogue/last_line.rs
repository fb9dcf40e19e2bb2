//! When each part decides that a line is the last of the last row.

use super::*;
use crate::Crtc;
use crate::rules::entry::{Reach, rule};
use crate::rules::moment::Write;
use crate::rules::source::*;
use crate::traits::{LastLine, Traits};

fn sampled(traits: &Traits) -> bool {
    traits.last_line == LastLine::Sampled
}

fn armed(traits: &Traits) -> bool {
    traits.last_line == LastLine::Armed
}

fn flips_in_mid_line(w: &Write) -> bool {
    w.changed_totals() && !w.starts_line() && w.flips(Crtc::on_last_line)
}

fn hsync_about_to_change(chip: &Crtc) -> bool {
    let mut next = *chip;
    next.tick();
    next.scan.horizontal.sync != chip.scan.horizontal.sync
}

#[rustfmt::skip]
pub(super) fn rules() -> Vec<Entry> {
    vec![
        rule("frame.last-line-latch", "Whether a line is the last of the last row is latched in its columns 0 and 1, and later writes to R4 or R9 do not change that.")
            .only(sampled)
            .measured(&[Hd6845s])
            .cite(COMPENDIUM, "12.2")
            .cite(JSBEEB, "end-of-main latch").cite(BEEBFPGA, "End of frame logic")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| w.changed_totals() && w.column() >= 2 && w.flips(Crtc::last_row_ends)),
        rule("frame.latch-edge", "A write between columns 0 and 1 can still make or unmake the last line.")
            .only(sampled)
            .against(COMPENDIUM, "10.3.1.2: unmaking it there starts an adjust, which we do not model")
            .cite(JSBEEB, "samples at column 1").against(BEEBFPGA, "samples at column 0")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| w.changed_totals() && w.column() == 1 && w.flips(Crtc::last_row_ends)),
        rule("frame.three-clocks", "With R0 = 2, R5 is still examined in time, and the frame has its usual length.")
            .only(sampled)
            .cite(COMPENDIUM, "13.2.1: adds a line only if R0 is below 2").cite(JSBEEB, "adds none")
            .against(BEEBFPGA, "adds one, as Sugarbox does")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.registers.horizontal_total() == 2 && c.ends_frame()),
        rule("frame.late-write", "R4 is compared when a row ends, so a write during the last row decides whether the frame ends there.")
            .only(|t| t.last_line == LastLine::Compared)
            .measured(&[Um6845r, Ams40489, Ams40226])
            .cite(COMPENDIUM, "12.3 and 12.5")
            .against(CPCWIKI, "VCC (C4) overflow: one revision has the last row decided when it starts")
            .against(SHINRA, "R9 and R4 validation: immediate on type 1 only")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| {
                let totals = [w.was.registers.vertical_total(), w.registers.vertical_total()];
                w.changed(4) && totals.contains(&w.row())
            }),
        rule("frame.write-at-line-end", "A write to R4 or R9 just before a line's last clock counts as an earlier one would.")
            .against(COMPENDIUM, "10.3.1.2 and 11.2.4: type 0 may step both counters, and type 1 may have decided already")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| {
                let decides_row = sampled(w.traits) && w.flips(Crtc::row_ends);
                w.changed_totals() && w.line_ends() && (decides_row || w.flips(Crtc::last_row_ends))
            }),
        rule("frame.armed", "A line that meets R4 and R9 on its first clock is the last of the last row, whatever is written later.")
            .only(armed)
            .measured(&[Mc6845])
            .cite(COMPENDIUM, "12.4.1")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| flips_in_mid_line(w) && w.scan.vertical.last_line_latch && !w.on_last_line()),
        rule("frame.armed-by-write", "A write that meets R4 and R9 in mid-line makes that line the last, but not during HSYNC, nor before HSYNC in a frame's first line.")
            .only(armed)
            .measured(&[Mc6845])
            .cite(COMPENDIUM, "12.4.1 and 15.6")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| flips_in_mid_line(w) && w.on_last_line()),
        rule("frame.not-twice", "If R4 and R9 are met when a line's HSYNC ends, the next line does not start as the last, so R4 = R9 = 0 gives no frames of one line.")
            .only(armed)
            .measured(&[Mc6845])
            .cite(COMPENDIUM, "12.4.1 and 12.4.2").cite(SHINRA, "Line to line splitting: fails on type 2")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.starts_line() && c.on_last_line() && !c.scan.vertical.last_line_latch),
        rule("frame.arming-edge", "A write just before HSYNC's first clock is outside the pulse, one just after its last is inside, and a line's first clock sees a new R9.")
            .only(armed)
            .against(COMPENDIUM, "12.4.1: has R9 seen a clock later than R4 there")
            .governs(VERTICAL, Reach::Always)
            .on_write(|w| {
                let edge = (w.changed(9) && w.starts_line()) || hsync_about_to_change(w);
                w.changed_totals() && w.flips(Crtc::on_last_line) && edge
            }),
        rule("frame.no-hsync", "A frame ends as usual even if its first line has no HSYNC.")
            .only(armed)
            .against(COMPENDIUM, "12.4.1: the latest HSYNC's finding stands, and may stop frames from ending, which we do not model")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.line_ends() && !c.scan.vertical.past_first_line && c.scan.last_line_in_hsync.is_none()),
        rule("frame.one-line", "With R4, R5 and R9 at 0, every line is a frame, and loads the start address.")
            .only(|t| !armed(t))
            .measured(&[Hd6845s, Um6845r, Ams40489, Ams40226])
            .cite(COMPENDIUM, "12.2.1, 12.3 and 13.8").cite(SHINRA, "Line to line splitting")
            .cite(JSBEEB, "end-of-main latch")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.ends_frame() && !c.scan.vertical.past_first_line),
        rule("frame.last-line-in-hsync", "A frame ends as usual even if HSYNC covers the first clock of its last row's last line.")
            .only(|t| t.hsync_inhibits)
            .against(COMPENDIUM, "15.6: the row counter runs on and the frame never ends, which we do not model")
            .against(SHINRA, "R2+R3>R0+1 leaves type 2 with no picture")
            .governs(VERTICAL, Reach::Always)
            .on_clock(|c| c.starts_line() && c.scan.horizontal.sync && c.last_row_ends()),
    ]
}
