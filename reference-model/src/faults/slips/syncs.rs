//! Slips in HSYNC and VSYNC.

use super::*;
use crate::Signal;

fn hsync_width(c: &mut Rig, applies: bool, clocks: u8) {
    c.pretend(applies, 3, (c.chip.register(3) & 0xF0) | (clocks & 15));
}

fn vsync_width(c: &mut Rig, applies: bool, lines: u8) {
    c.pretend(applies, 3, (c.chip.register(3) & 15) | lines << 4);
}

/// Holds the rest of a pulse low, from the clock on which it `ends`.
fn cut(c: &mut Rig, pin: Signal, ends: bool) {
    c.memory = u32::from(c.is(pin) && c.has_been(pin) && (ends || c.memory == 1));
    c.show(c.memory == 1, pin, false);
}

/// Shows an HSYNC of so many `clocks` from each match of R2, if `applies`.
fn time_hsync(c: &mut Rig, applies: bool, clocks: u32) {
    c.memory = if c.at.column == c.r(2) { clocks } else { c.memory.saturating_sub(1) };
    c.show(applies, Hsync, c.memory > 0);
}

list! {
    HSYNC_POSITION "An R2 of 0 is never matched." Before(|c| c.pretend(c.r(2) == 0, 2, 255));
    HSYNC_POSITION "R2 is matched at R0 + 1, which the column never shows."
        Before(|c| c.pretend(c.r(2) > 0 && c.r(2) - 1 == c.r(0), 2, 0));
    HSYNC_POSITION "R2 is not matched in a line's last column."
        Before(|c| c.pretend(c.r(2) == c.r(0), 2, 255));
    HSYNC_POSITION "HSYNC starts at R1." Before(|c| c.pretend(true, 2, c.r(1)));
    HSYNC_POSITION "HSYNC starts whenever the column is at least R2."
        Before(|c| c.pretend(c.at.column > c.r(2), 2, c.at.column));
    HSYNC_POSITION "HSYNC rises a clock late." After(|c| c.show(c.rises(Hsync), Hsync, false));
    HSYNC_WIDTH "HSYNC's count has three bits." After(|c| *c.state().hsync_count &= 7);
    HSYNC_WIDTH "HSYNC and VSYNC take each other's width." Before(|c| c.pretend(true, 3, c.r(3).rotate_left(4)));
    HSYNC_POSITION "HSYNC and VSYNC are inverted." After(|c| c.word ^= Hsync.mask() | Vsync.mask());
    HSYNC_WIDTH "HSYNC falls a clock late." After(|c| c.show(c.has_been(Hsync), Hsync, true));
    HSYNC_WIDTH "HSYNC falls a clock early." After(|c| c.show(!c.next(Hsync), Hsync, false));
    HSYNC_WIDTH "HSYNC is a clock short, unless that would leave none."
        Before(|c| hsync_width(c, c.r(3) & 15 > 1, c.r(3).wrapping_sub(1)));
    HSYNC_WIDTH "HSYNC ends with its line."
        Before(|c| *c.state().hsync &= !c.at.starts_line);
    HSYNC_WIDTH "HSYNC's width is R3's high four bits." Before(|c| hsync_width(c, true, c.r(3) >> 4));
    HSYNC_WIDTH "HSYNC's width is the whole of R3."
        After(|c| time_hsync(c, c.r(3) > 15, c.r(3).into()));
    HSYNC_POSITION "There is no HSYNC during VSYNC." After(|c| c.show(c.is(Vsync), Hsync, false));
    HSYNC_ZERO_WIDTH | HSYNC_ZERO_IS_SIXTEEN "An HSYNC width of 0 gives one clock."
        Before(|c| hsync_width(c, c.r(3) & 15 == 0, 1));
    HSYNC_ZERO_WIDTH | HSYNC_ZERO_IS_SIXTEEN "An HSYNC width of 0 gives 15 clocks."
        Before(|c| hsync_width(c, c.r(3) & 15 == 0, 15));
    HSYNC_ZERO_WIDTH | HSYNC_ZERO_IS_SIXTEEN "An HSYNC width of 0 gives a pulse that does not end."
        After(|c| time_hsync(c, c.r(3) & 15 == 0, 256));
    HSYNC_OVERRUN "HSYNC ends once its count is at least the width." Before(|c| {
        let (is_on, count) = (*c.state().hsync, *c.state().hsync_count);
        hsync_width(c, is_on && (1..=count).contains(&(c.r(3) & 15)), count + 1);
    });
    HSYNC_OVERRUN "HSYNC ends once its count is at least the width, even one of 0." Before(|c| {
        let (is_on, count) = (*c.state().hsync, *c.state().hsync_count);
        hsync_width(c, is_on && c.r(3) & 15 <= count, count + 1);
    });
    HSYNC_OVERRUN "HSYNC's width is taken when the pulse starts." Before(|c| match *c.state().hsync {
        false => c.memory = c.r(3).into(),
        true => hsync_width(c, true, c.memory as u8),
    });
    HSYNC_OVERRUN "HSYNC's count has more than four bits." Before(|c| {
        let (width, state) = (c.r(3) & 15, c.state());
        *state.hsync_count -= u8::from(*state.hsync && *state.hsync_count == 15 && width != 0);
    });
    HSYNC_NO_RESTART "Every match of R2 starts HSYNC afresh."
        Before(|c| *c.state().hsync &= c.at.column != c.r(2));
    HSYNC_NO_RESTART "A match of R2 within HSYNC starts it afresh." Before(|c| {
        let goes_on = (*c.state().hsync_count + 1) % 16 != c.r(3) & 15;
        *c.state().hsync &= !(goes_on && c.at.column == c.r(2));
    });
    HSYNC_GAP | HSYNC_BACK_TO_BACK "R2 matched as HSYNC ends starts a whole new pulse." Before(|c| {
        let ends = (*c.state().hsync_count + 1) % 16 == c.r(3) & 15;
        *c.state().hsync &= !(ends && c.at.column == c.r(2));
    });

    VSYNC_POSITION "An R7 of 0 is never matched." Before(|c| c.pretend(c.r(7) == 0, 7, 255));
    VSYNC_POSITION "R7 is matched at R4 + 1, which the row never shows." Before(|c| {
        c.pretend(c.r(7) == c.r(4) + 1 && c.r(5) == 0 && c.at.starts_frame, 7, 0);
    });
    VSYNC_POSITION "VSYNC starts at R6." Before(|c| c.pretend(true, 7, c.r(6)));
    VSYNC_POSITION "VSYNC starts whenever the row is at least R7." Before(|c| c.pretend(c.at.row > c.r(7), 7, c.at.row));
    VSYNC_POSITION "VSYNC rises a clock late." After(|c| c.show(c.rises(Vsync), Vsync, false));
    VSYNC_POSITION "VSYNC rises a line late, and falls on time." After(|c| {
        c.memory = if c.at.starts_line { c.has_been(Vsync).into() } else { c.memory };
        c.show(c.memory == 0, Vsync, false);
    });
    VSYNC_POSITION "VSYNC is a line early." After(|c| {
        let (mut ahead, is_due) = (Rig::past_line(c.was), c.at.starts_line);
        c.memory = if is_due { Vsync.of(ahead.tick()) } else { c.memory };
        c.show(true, Vsync, c.memory);
    });
    VSYNC_POSITION "VSYNC is a line late." After(|c| {
        c.memory = if c.at.starts_line { c.has_been(Vsync).into() } else { c.memory };
        c.show(true, Vsync, c.memory);
    });
    VSYNC_POSITION "VSYNC starts in its row's last line." Before(|c| c.pretend(c.at.line != c.r(9), 7, 255));
    VSYNC_MID_ROW "R7 is compared only in a row's first line."
        Before(|c| c.pretend(c.at.line > 1 || (c.at.line == 1 && c.r(8) & 3 != 3), 7, 255));
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC falls a clock early." After(|c| c.show(!c.next(Vsync), Vsync, false));
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC falls a clock late." After(|c| c.show(c.has_been(Vsync), Vsync, true));
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC lasts a line too long." After(|c| {
        let line = u32::from(c.r(0)) + 1;
        c.memory = if c.is(Vsync) { line + 1 } else { c.memory.saturating_sub(1) };
        c.show(c.memory > 0, Vsync, true);
    });
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC is a line short, unless that would leave none."
        Before(|c| vsync_width(c, c.r(3) >> 4 != 1, (c.r(3) >> 4).wrapping_sub(1)));
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC falls a line early." Both(
        |c| c.memory = if c.at.starts_line { Vsync.of(Rig::past_line(c.chip).tick()) } else { c.memory },
        |c| c.show(c.memory == 0, Vsync, false),
    );
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC's count has three bits." After(|c| *c.state().vsync_count &= 7);
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC always lasts 8 lines." Before(|c| vsync_width(c, true, 8));
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC's width is R3's low four bits." Before(|c| vsync_width(c, true, c.r(3)));
    VSYNC_WIDTH "VSYNC lasts 16 lines if R3's top bit is set, and otherwise 8."
        Before(|c| vsync_width(c, true, if c.r(3) < 0x80 { 8 } else { 0 }));
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC ends with the frame." Before(|c| *c.state().vsync &= !c.at.starts_frame);
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC ends with its row." After(|c| cut(c, Vsync, c.starts_row()));
    VSYNC_WIDTH | VSYNC_FIXED_WIDTH "VSYNC lasts at least as long as its row." After(|c| {
        c.memory = u32::from((c.is(Vsync) || c.memory == 1) && c.at.row == c.r(7));
        c.show(c.memory == 1, Vsync, true);
    });
    VSYNC_ZERO_WIDTH "A VSYNC width of 0 gives one line." Before(|c| vsync_width(c, c.r(3) < 16, 1));
    VSYNC_ZERO_WIDTH "A VSYNC width of 0 gives 15 lines." Before(|c| vsync_width(c, c.r(3) < 16, 15));
    VSYNC_ZERO_WIDTH "A VSYNC width of 0 gives 8 lines." Before(|c| vsync_width(c, c.r(3) < 16, 8));
    VSYNC_ZERO_WIDTH "A VSYNC width of 0 gives one clock." Before(|c| *c.state().vsync &= c.r(3) > 15);
    VSYNC_ZERO_WIDTH "A VSYNC width of 0 gives no pulse." Before(|c| c.pretend(c.r(3) < 16, 7, 255));
    VSYNC_ZERO_WIDTH "A VSYNC width of 0 gives a pulse that does not end."
        Before(|c| *c.state().vsync_count *= u8::from(c.r(3) > 15));
    VSYNC_OVERRUN "VSYNC ends once its count is at least the width." Before(|c| {
        let (is_on, count) = (*c.state().vsync, *c.state().vsync_count);
        vsync_width(c, is_on && (1..=count).contains(&(c.r(3) >> 4)), count + 1);
    });
    VSYNC_OVERRUN "VSYNC's width is taken when the pulse starts." Before(|c| match *c.state().vsync {
        false => c.memory = (c.r(3) >> 4).into(),
        true => vsync_width(c, true, c.memory as u8),
    });
    VSYNC_OVERRUN "VSYNC's count has more than four bits." Before(|c| {
        let (width, state) = (c.r(3) >> 4, c.state());
        *state.vsync_count -= u8::from(*state.vsync && *state.vsync_count == 15 && width != 0);
    });
    VSYNC_ONCE_A_ROW "VSYNC starts again on any line of row R7."
        Before(|c| *c.state().r7_matched &= !c.at.starts_line);
    VSYNC_ONCE_A_ROW "Each line of row R7 starts VSYNC's count afresh." Before(|c| {
        if c.at.starts_line && c.at.row == c.r(7) {
            (*c.state().r7_matched, *c.state().vsync) = (false, false);
        }
    });
    VSYNC_UNCHANGED_ROW "Each frame matches R7 afresh, even in the same row."
        Before(|c| *c.state().r7_matched &= !c.at.starts_frame);
    VSYNC_OVERLAP "A match of R7 during VSYNC starts it afresh."
        Before(|c| *c.state().vsync &= c.at.row != c.r(7) || *c.state().r7_matched);
    VSYNC_ONCE_A_ROW | VSYNC_NO_SECOND_MATCH "Any write to R7 arms VSYNC again." Hook::Input(|c, input| {
        *c.state().r7_matched &= !(matches!(input, Input::Data(_)) && c.chip.selected == 7);
        Some(input)
    });
    VSYNC_BLOCKED "R7 set to the current row in column 0 or 1 starts VSYNC." Both(
        |c| *c.state().r7_matched &= c.memory == u32::from(c.r(7)) || c.at.column > 1,
        |c| c.memory = c.r(7).into(),
    );
    VSYNC_SHORT_LINE "A row starts VSYNC even after a line of one or two clocks."
        After(|c| *c.state().r7_matched &= c.at.row == c.chip.position().row);
    VSYNC_EXTRA_PARTIAL_LINE "A VSYNC that starts in mid-line counts that line as its first."
        After(|c| c.chip.state.hd6845s.vsync_uncounted = false);
    VSYNC_GHOST "HSYNC never hides VSYNC." After(|c| {
        let was_hidden = std::mem::take(&mut c.chip.state.mc6845.vsync_ghost);
        c.show(was_hidden, Vsync, true);
    });
}
