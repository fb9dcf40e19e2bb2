//! Slips in DE, the cursor and their skews.

use super::*;
use crate::traits::Skew;

fn is_on_cursor(c: &Rig) -> bool {
    Ma.of(c.word) == c.address(14).into()
}

fn blinks(c: &Rig) -> bool {
    c.r(10) & 0x40 != 0
}

/// Has the chip light the cursor throughout, for a slip that does the blink itself.
fn steady(c: &mut Rig) {
    c.pretend(blinks(c), 10, c.r(10) & 0x1F);
}

/// Puts the cursor out when `fields` has the bit that its mode chooses from these two.
fn blink(c: &mut Rig, fields: u32, bits: [u32; 2]) {
    c.show(blinks(c) && fields & bits[usize::from(c.r(10) >> 5 & 1)] != 0, Cursor, false);
}

/// Counts fields in memory, and blinks by them.
fn blink_at(c: &mut Rig, steps: bool, bits: [u32; 2]) {
    c.memory += u32::from(steps);
    blink(c, c.memory, bits);
}

/// Has the chip take these skews, given those of DE and the cursor in R8.
fn skews(c: &mut Rig, change: fn(u8, u8) -> (u8, u8)) {
    let (de, cursor) = c.was.skews();
    let (de, cursor) = change(de, cursor);
    let bits = match c.was.traits.skew {
        Skew::OneBit => (c.r(8) >> 4 & 0b1100) | de.min(1) | cursor.min(1) << 1,
        _ => de | cursor << 2,
    };
    c.pretend(true, 8, (c.r(8) & 15) | bits << 4);
}

list! {
    DISPLAY_COLUMNS "DE falls a clock late." After(|c| c.show(c.has_been(De), De, true));
    DISPLAY_COLUMNS "DE falls a clock early." After(|c| c.show(!c.next(De), De, false));
    DISPLAY_COLUMNS "The display ends at column R1 + 1." Both(
        |c| c.memory = u32::from(*c.state().in_columns || c.at.starts_line),
        |c| {
            let is_shown = c.memory == 1 && !*c.state().rows_over && c.r(8) & 0x30 == 0;
            c.show(is_shown && c.at.column == c.r(1), De, true);
        },
    );
    DISPLAY_COLUMNS "The display ends at column R1 - 1."
        Before(|c| *c.state().in_columns &= c.at.column.wrapping_add(1) != c.r(1));
    DISPLAY_COLUMNS "DE rises a clock late." After(|c| c.show(c.at.starts_line, De, false));
    DISPLAY_COLUMNS "DE is high whenever the column is below R1."
        Before(|c| *c.state().in_columns = c.at.column < c.r(1));
    DISPLAY_COLUMNS "The display ends once the column is at least R1."
        Before(|c| c.pretend(c.at.column > c.r(1) && *{ c.was }.probe().in_columns, 1, c.at.column));
    DISPLAY_COLUMNS "The display ends at R2." After(|c| {
        let is_in_rows = !*{ c.was }.probe().rows_over && c.at.row != c.r(6);
        c.show(c.r(8) & 0x30 == 0, De, is_in_rows && c.at.column < c.r(2));
    });
    DISPLAY_ROWS "The display ends at R7." Before(|c| c.pretend(true, 6, c.r(7)));
    DISPLAY_ROWS "The display ends a line late." Before(|c| c.pretend(c.at.line == 0 && c.r(9) > 0, 6, 255));
    DISPLAY_ROWS "R6 never ends the display." Before(|c| c.pretend(true, 6, 255));
    DISPLAY_ZERO_COLUMNS "An R1 of 0 is never matched." Before(|c| c.pretend(c.r(1) == 0, 1, 255));
    DISPLAY_ZERO_COLUMNS "An R1 of 0 is taken as 1." Before(|c| c.pretend(c.r(1) == 0, 1, 1));
    HSYNC_INDEPENDENT | DISPLAY_COLUMNS "DE is low during HSYNC." After(|c| c.show(c.is(Hsync), De, false));
    DISPLAY_ROWS "DE is low during VSYNC." After(|c| c.show(c.is(Vsync), De, false));
    DISPLAY_ROWS | DISPLAY_R6_MISSED "VSYNC ends the display."
        Before(|c| *c.state().rows_over |= c.at.row == c.r(7));
    DISPLAY_ROWS "The display ends a line late." Before(|c| c.pretend(c.at.line == 0, 6, 255));
    DISPLAY_R6_MISSED | DISPLAY_R6_NOT_BELOW_R4 "DE is low through the adjust."
        Before(|c| *c.state().rows_over |= c.adjust.is_some());
    DISPLAY_ZERO_ROWS "An R6 of 0 is never matched." Before(|c| c.pretend(c.r(6) == 0, 6, 255));
    DISPLAY_ZERO_ROWS "An R6 of 0 is taken as 1." Before(|c| c.pretend(c.r(6) == 0, 6, 1));
    DISPLAY_R6_MID_ROW | DISPLAY_ZERO_ROWS "R6 is compared only when the row steps."
        Before(|c| c.pretend(!c.starts_row() || c.at.starts_frame, 6, 255));
    DISPLAY_R6_MID_ROW "R6 is compared only on a row's first clock."
        Before(|c| c.pretend(!c.starts_row() && c.r(6) > 0 && c.r(8) & 3 != 3, 6, 255));
    DISPLAY_R6_MISSED "The display ends once the row is at least R6."
        Before(|c| c.pretend(c.at.row > c.r(6), 6, c.at.row));
    DISPLAY_R6_MISSED "The display ends when a row starts that is at least R6."
        Before(|c| c.pretend(c.at.row > c.r(6) && c.starts_row(), 6, c.at.row));
    DISPLAY_STAYS_OFF | DISPLAY_R6_MISSED "DE is high whenever the row is below R6."
        Before(|c| *c.state().rows_over = c.at.row > c.r(6) || (c.at.row == c.r(6) && *c.state().rows_over));
    DISPLAY_STAYS_OFF "R6 raised above the row brings the display back."
        Before(|c| *c.state().rows_over &= c.at.row >= c.r(6));
    DISPLAY_LINE_STARTS_IN_HSYNC "A line that starts in HSYNC is displayed."
        Before(|c| *c.state().in_columns |= c.at.column == 1 && c.r(1) > 1);

    CURSOR_LINES "The cursor leaves out R11's line."
        After(|c| c.show(Ra.of(c.word) == c.r(11).into(), Cursor, false));
    CURSOR_LINES "The cursor leaves out R11's line, and does not end if R10 is the same." Before(|c| {
        c.pretend(true, 11, if c.r(10) & 31 == c.r(11) { 31 } else { c.r(11).wrapping_sub(1) });
    });
    CURSOR_LINES "The cursor leaves out R10's line."
        After(|c| c.show(Ra.of(c.word) == (c.r(10) & 31).into(), Cursor, false));
    CURSOR_LINES "R10's line and R11's are swapped." Before(|c| {
        c.pretend(true, 10, (c.r(10) & 0x60) | c.r(11));
        c.pretend(true, 11, c.r(10) & 31);
    });
    CURSOR_LINES "The cursor runs to the end of its cell." After(|c| {
        let is_below = Ra.of(c.word) > c.r(11).into() && Ra.of(c.word) >= (c.r(10) & 31).into();
        c.show(is_below && is_on_cursor(c) && c.is(De) && c.r(10) < 32 && c.r(8) < 16, Cursor, true);
    });
    CURSOR_LINES "The cursor covers only R10's line." Before(|c| c.pretend(true, 11, c.r(10) & 31));
    CURSOR_LINES "The cursor covers every line." Before(|c| {
        c.pretend(true, 10, c.r(10) & 0x60);
        c.pretend(true, 11, 31);
    });
    CURSOR_END_UNREACHABLE | CURSOR_FLAG "There is no cursor if R11 is above R9."
        After(|c| c.show(c.r(11) > c.r(9), Cursor, false));
    CURSOR_END_UNREACHABLE "The cursor fills its cell if R11 is above R9."
        Before(|c| c.pretend(c.r(11) > c.r(9) && c.r(8) & 3 != 3, 10, c.r(10) & 0x60));
    CURSOR_FLAG "There is no cursor if R10 is above R11."
        After(|c| c.show(c.r(10) & 31 > c.r(11), Cursor, false));
    CURSOR_FLAG "Each row clears the cursor's flag." Before(|c| c.chip.state.cursor.latch &= !c.starts_row());
    CURSOR_BLANKED "The cursor shows in the border." After(|c| {
        let is_on_line = (c.r(10)..=c.r(11)).contains(&(Ra.of(c.word) as u8));
        c.show(is_on_cursor(c) && is_on_line && c.r(8) < 0x40, Cursor, true);
    });
    CURSOR_POSITION "The cursor lasts two clocks." After(|c| c.show(c.has_been(Cursor), Cursor, true));
    CURSOR_POSITION "R14 and R15 are swapped." Before(|c| {
        c.pretend(true, 14, c.r(15) & 0x3F);
        c.pretend(true, 15, c.r(14));
    });
    CURSOR_POSITION "The cursor's address counts from the start address." Before(|c| {
        let [high, low] = ((c.address(14) + c.address(12)) & 0x3FFF).to_be_bytes();
        c.pretend(true, 14, high);
        c.pretend(true, 15, low);
    });
    CURSOR_POSITION "Only the cursor address's low byte is compared."
        Before(|c| c.pretend(true, 14, (*{ c.was }.probe().address >> 8) as u8));
    CURSOR_OFF "Cursor mode 01 shows a steady cursor." Before(|c| c.pretend(c.r(10) >> 5 == 1, 10, c.r(10) & 31));
    CURSOR_OFF "Cursor modes 00 and 01 are swapped." Before(|c| c.pretend(!blinks(c), 10, c.r(10) ^ 0x20));
    CURSOR_BLINK "A cursor that should blink is steady." Before(steady);
    CURSOR_BLINK "A cursor that should blink never shows." After(|c| c.show(blinks(c), Cursor, false));
    CURSOR_BLINK "A steady cursor blinks." Before(|c| c.pretend(c.r(10) < 32, 10, c.r(10) | 0x40));
    CURSOR_BLINK "The two blink rates are swapped." Before(|c| c.pretend(blinks(c), 10, c.r(10) ^ 0x20));
    CURSOR_BLINK "Both blink modes have the fast rate." Before(|c| c.pretend(blinks(c), 10, c.r(10) & !0x20));
    CURSOR_BLINK "Both blink modes have the slow rate." Before(|c| c.pretend(blinks(c), 10, c.r(10) | 0x20));
    CURSOR_BLINK "The cursor blinks twice as fast." Both(steady, |c| blink_at(c, c.at.starts_frame, [4, 8]));
    CURSOR_BLINK "The cursor blinks half as fast." Both(steady, |c| blink_at(c, c.at.starts_frame, [16, 32]));
    CURSOR_BLINK "The fast blink is twice as fast." Both(steady, |c| blink_at(c, c.at.starts_frame, [4, 16]));
    CURSOR_BLINK "The slow blink is half as fast." Both(steady, |c| blink_at(c, c.at.starts_frame, [8, 32]));
    FIELD_STEPS_AT_R6 | FIELD_STEPS_AT_FRAME_END "The blink is counted at VSYNC."
        Both(steady, |c| blink_at(c, c.rises(Vsync), [8, 16]));

    SKEW_OFF "A skew of 3 is taken as 0." Before(|c| skews(c, |de, cursor| (de % 3, cursor % 3)));
    SKEW_OFF "A skew of 3 is taken as 2." Before(|c| skews(c, |de, cursor| (de.min(2), cursor.min(2))));
    SKEW_OFF "A display skew of 3 is taken as 0." Before(|c| skews(c, |de, cursor| (de % 3, cursor)));
    SKEW_OFF "A cursor skew of 3 is taken as 0." Before(|c| skews(c, |de, cursor| (de, cursor % 3)));
    SKEW_OFF "A display skew of 3 delays DE by three clocks." Both(
        |c| skews(c, |de, cursor| (de.min(2), cursor)),
        |c| c.show(c.r(8) & 0x30 == 0x30, De, c.has_been(De)),
    );
    SKEW_DE "Display skews of 1 and 2 are ignored." Before(|c| skews(c, |de, cursor| (de / 3 * 3, cursor)));
    SKEW_DE "A display skew of 2 is taken as 1."
        Before(|c| skews(c, |de, cursor| (if de == 2 { 1 } else { de }, cursor)));
    SKEW_DE "A display skew of 1 is taken as 2."
        Before(|c| skews(c, |de, cursor| (if de == 1 { 2 } else { de }, cursor)));
    SKEW_DE "The skews of DE and the cursor are swapped." Before(|c| skews(c, |de, cursor| (cursor, de)));
    SKEW_CURSOR "Cursor skews of 1 and 2 are ignored." Before(|c| skews(c, |de, cursor| (de, cursor / 3 * 3)));
    SKEW_CURSOR "A cursor skew of 2 is taken as 1."
        Before(|c| skews(c, |de, cursor| (de, if cursor == 2 { 1 } else { cursor })));
    SKEW_CURSOR "The cursor takes DE's skew." Before(|c| skews(c, |de, _| (de, de)));
}
