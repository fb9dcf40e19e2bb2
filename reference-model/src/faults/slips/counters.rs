//! Slips in the counters, the adjust and interlace.

use super::*;

fn in_plain_rows(c: &Rig) -> bool {
    c.adjust.is_none() && c.r(8) & 3 != 3
}

fn in_video(c: &Rig) -> bool {
    c.r(8) & 3 == 3
}

/// Whether the clock that has run ended a frame.
fn ended_frame(c: &Rig) -> bool {
    c.chip.position().starts_frame
}

/// Leaves out the line that interlace adds, if the chip has just come to it.
fn skip_extra_line(c: &mut Rig) {
    let is_extra = c.r(8) & 1 == 1 && c.chip.adjust_line() == Some(c.r(5));
    if is_extra && c.chip.position().starts_line {
        let mut skipped = Rig::past_line(c.chip);
        (skipped.state.hsync, skipped.state.vsync) = (c.chip.state.hsync, c.chip.state.vsync);
        c.chip = skipped;
    }
}

/// Adds a line to the field that should have none.
fn add_extra_line(c: &mut Rig) {
    let has_none = *c.state().odd_field && c.r(8) & 1 == 1;
    c.pretend(has_none, 5, c.r(5) + 1);
}

list! {
    LINE_LENGTH "The column counter has seven bits." After(|c| *c.state().column &= 127);
    LINE_LENGTH "The column counter restarts at 1."
        After(|c| *c.state().column |= u8::from(c.chip.position().starts_line && c.r(0) > 0));
    ROW_HEIGHT "The line counter has four bits." After(|c| *c.state().line &= 15);
    ROW_HEIGHT "The line counter has three bits." After(|c| *c.state().line &= 7);
    ROW_HEIGHT "The line counter restarts at 1." After(|c| {
        let next = c.chip.position();
        *c.state().line |= u8::from(next.starts_line && next.line == 0 && !next.starts_frame && c.r(9) > 0);
    });
    FRAME_ROWS "The row counter has six bits." After(|c| *c.state().row &= 63);
    FRAME_ROWS "The row counter has five bits." After(|c| *c.state().row &= 31);
    FRAME_ROWS "The row counter restarts at 1." After(|c| *c.state().row |= u8::from(ended_frame(c) && c.r(4) > 0));
    ADJUST_LINES "The adjust's counter has four bits." Before(|c| c.pretend(c.r(5) > 15, 5, 255));
    ADJUST_LINES "The adjust's counter has three bits." Before(|c| c.pretend(c.r(5) > 7, 5, 255));
    ADJUST_LINES "The adjust's counter is not cleared, so every adjust takes 32 lines."
        Before(|c| c.pretend(c.adjust.is_some(), 5, 0));
    ADJUST_LINES "The adjust always takes one line." Before(|c| c.pretend(c.r(5) > 0, 5, 1));
    ADJUST_LINES | ADJUST_COUNTERS "The line counter is not cleared when the adjust ends." After(|c| {
        let line = if c.at.line < c.r(9) { c.at.line + 1 } else { 0 };
        *c.state().line |= if ended_frame(c) && c.adjust.is_some() { line } else { 0 };
    });
    LINE_OVERRUN "A line ends once the column is at least R0."
        Before(|c| c.pretend(c.at.column > c.r(0), 0, c.at.column));
    LINE_WRAP | LINE_OVERRUN "A column that wraps to 0 starts a line."
        Before(|c| c.pretend(c.at.column == 255, 0, 255));
    LINE_FROZEN | LINE_TINY "An R0 of 0 is taken as 1."
        Before(|c| c.pretend(c.r(0) == 0, 0, 1));
    ROW_OVERRUN "A row ends once its line is at least R9."
        Before(|c| c.pretend(in_plain_rows(c) && c.at.line > c.r(9), 9, c.at.line));
    ROW_OVERRUN "Any line that is at least R9 ends a row, even in the adjust." Before(|c| {
        c.pretend(!in_video(c) && c.at.line > c.r(9), 9, c.at.line);
    });
    ROW_OVERRUN "Any line ends the row while R9 is 0."
        Before(|c| c.pretend(in_plain_rows(c) && c.r(9) == 0, 9, c.at.line));
    FRAME_OVERRUN "A frame ends once the row is at least R4."
        Before(|c| c.pretend(c.adjust.is_none() && c.at.row > c.r(4), 4, c.at.row));
    FRAME_OVERRUN "Any row ends the frame while R4 is 0."
        Before(|c| c.pretend(c.adjust.is_none() && c.r(4) == 0, 4, c.at.row));
    FRAME_OVERRUN "The row counter has eight bits." Both(
        |c| [4, 6, 7].into_iter().for_each(|number| c.pretend(c.memory == 1, number, 255)),
        |c| {
            let next = c.chip.position();
            c.memory ^= u32::from(c.at.row == 127 && next.row == 0 && !next.starts_frame);
        },
    );
    FRAME_OVERRUN "A row counter that wraps to 0 starts a frame."
        Before(|c| c.pretend(c.adjust.is_none() && c.at.row == 127, 4, 127));
    ADJUST_OVERRUN | ADJUST_CLEARED "The adjust ends once its count is at least R5."
        Before(|c| c.pretend(c.adjust >= Some(c.r(5)), 5, c.adjust.unwrap_or(0) + 1));
    ADJUST_LATE_WRITE | ADJUST_OVERRUN "R5 is taken when the adjust starts." Before(|c| match c.adjust {
        None => c.memory = c.r(5).into(),
        Some(_) => c.pretend(true, 5, c.memory as u8),
    });
    ADJUST_LINES "The adjust ends with its first row."
        Before(|c| c.pretend(c.r(5) > c.r(9), 5, c.r(9) + 1));
    ADJUST_COUNTERS "RA is 0 through the adjust." After(|c| c.show(c.adjust.is_some(), Ra, 0_u8));
    ADJUST_COUNTERS "RA stays at R9 through the adjust."
        After(|c| c.show(c.adjust.is_some(), Ra, c.r(9)));
    ADJUST_COUNTERS "RA counts on from R9 through the adjust."
        After(|c| c.show(c.adjust.is_some(), Ra, c.r(9) + 1 + c.adjust.unwrap_or(0)));
    ADJUST_OWN_COUNTER "RA counts the adjust's lines, past R9."
        After(|c| c.show(c.adjust.is_some(), Ra, c.adjust.unwrap_or(0)));
    ADJUST_ROW "R6 and R7 are not compared in the adjust."
        Before(|c| [6, 7].into_iter().for_each(|number| c.pretend(c.adjust.is_some(), number, 255)));
    ADJUST_ROW "R7 is not compared in the adjust." Before(|c| c.pretend(c.adjust.is_some(), 7, 255));
    INTERLACE_VIDEO "R8's bit 1 gives interlaced video without bit 0."
        Before(|c| c.pretend(c.r(8) & 2 != 0, 8, c.r(8) | 1));
    INTERLACE_VSYNC_DELAY "R8's bit 1 gives interlaced sync without bit 0."
        Before(|c| c.pretend(c.r(8) & 3 == 2, 8, c.r(8) ^ 3));
    INTERLACE_VIDEO "Interlaced sync is taken as interlaced video."
        Before(|c| c.pretend(c.r(8) & 1 != 0, 8, c.r(8) | 2));
    INTERLACE_VSYNC_DELAY "Interlaced sync is ignored."
        Before(|c| c.pretend(c.r(8) & 3 == 1, 8, c.r(8) ^ 1));
    INTERLACE_VSYNC_DELAY "No field's VSYNC is half a line late." After(|c| {
        let is_prompt = *{ c.was }.probe().vsync || *c.state().vsync;
        c.show(c.r(8) & 1 == 1, Vsync, is_prompt);
    });
    INTERLACE_VSYNC_DELAY "Both fields' VSYNCs are half a line late."
        After(|c| c.show(c.r(8) & 1 == 1, Vsync, c.was.state.vsync.at_half_line));
    INTERLACE_HALF_LINE "The late VSYNC comes a clock after the half line."
        After(|c| c.show(c.r(8) & 1 == 1 && !c.at.starts_line, Vsync, c.has_been(Vsync)));
    INTERLACE_HALF_LINE "The late VSYNC comes a clock before the half line."
        After(|c| c.show(c.r(8) & 1 == 1 && c.at.column != c.r(0), Vsync, c.next(Vsync)));
    INTERLACE_EXTRA_LINE "Interlace adds no line." After(skip_extra_line);
    INTERLACE_EXTRA_LINE "Interlace adds a line to both fields." Before(add_extra_line);
    INTERLACE_EXTRA_LINE "Interlace adds its line to the wrong field." Both(add_extra_line, |c| {
        if !*c.state().odd_field {
            skip_extra_line(c);
        }
    });
    INTERLACE_EXTRA_LINE "Only interlaced video adds a line." After(|c| {
        if !in_video(c) {
            skip_extra_line(c);
        }
    });
    INTERLACE_VIDEO "Both fields show the even lines."
        After(|c| c.show(in_video(c), Ra, Ra.of(c.word) & !1));
    INTERLACE_VIDEO "Both fields show the odd lines."
        After(|c| c.show(in_video(c), Ra, Ra.of(c.word) | 1));
    INTERLACE_FIELD_ORDER "Each field shows the other's lines."
        After(|c| c.show(in_video(c), Ra, Ra.of(c.word) ^ 1));
    INTERLACE_VIDEO "RA steps by 1 in interlaced video."
        After(|c| c.show(in_video(c), Ra, Ra.of(c.word) / 2));
    INTERLACE_WHOLE_ROWS "R6 counts pairs of rows in interlaced video."
        Before(|c| c.pretend(in_video(c), 6, c.r(6).wrapping_mul(2)));
}
