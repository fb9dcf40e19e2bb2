//! Slips in MA and the start address.

use super::*;

/// Whether the clock that has run ended a line, but not the frame.
fn ended_line(c: &Rig) -> bool {
    let next = c.chip.position();
    next.starts_line && !next.starts_frame
}

fn ended_row(c: &Rig) -> bool {
    ended_line(c) && c.chip.position().row != c.at.row
}

/// Starts each row so many `apart` from the one before.
fn step_rows(c: &mut Rig, apart: u16) {
    c.memory = if c.at.starts_line { Ma.of(c.word) } else { c.memory };
    c.load(ended_row(c), (c.memory as u16).wrapping_add(apart));
}

/// Adds to the address that a row captures at R1.
fn bend_capture(c: &mut Rig, by: i16) {
    let (was, now) = (*c.was.probe().row_address, c.chip.probe().row_address);
    if c.at.column == c.was.register(1) && *now != was && u32::from(*now) == Ma.of(c.word) {
        *now = now.wrapping_add_signed(by) & 0x3FFF;
    }
}

fn is_on_last_line(c: &Rig) -> bool {
    Rig::past_line(c.was).position().starts_frame
}

fn is_start_write(c: &Rig, input: Input) -> Option<u16> {
    match (input, c.chip.selected) {
        (Input::Data(high), 12) => Some(u16::from_be_bytes([high, c.chip.register(13)])),
        (Input::Data(low), 13) => Some(u16::from_be_bytes([c.chip.register(12), low])),
        _ => None,
    }
}

/// Keeps so many bits of MA as it counts.
fn count_in(c: &mut Rig, bits: u32) {
    if !c.chip.position().starts_line {
        *c.state().address &= (1 << bits) - 1;
    }
}

list! {
    ADDRESS_WRAP "MA counts in 13 bits." After(|c| count_in(c, 13));
    ADDRESS_WRAP "MA counts in 12 bits." After(|c| count_in(c, 12));
    ADDRESS_WRAP "MA counts in 11 bits." After(|c| count_in(c, 11));
    ADDRESS_WRAP "MA counts in 10 bits." After(|c| count_in(c, 10));
    ADDRESS_ROW "Rows are R1 + 1 apart." After(|c| bend_capture(c, 1));
    ADDRESS_ROW "Rows are R1 - 1 apart." After(|c| bend_capture(c, -1));
    ADDRESS_ROW "Every row starts R1 + 1 after the one before." After(|c| step_rows(c, u16::from(c.r(1)) + 1));
    ADDRESS_ROW "Rows are R0 + 1 apart." After(|c| step_rows(c, u16::from(c.r(0)) + 1));
    ADDRESS_ROW "Rows are R0 apart." After(|c| step_rows(c, c.r(0).into()));
    ADDRESS_ROW "Every row starts at the same address." After(|c| step_rows(c, 0));
    ADDRESS_ROW "Each line starts where the one before met R1." After(|c| {
        let address = Ma.of(c.word) as u16;
        *c.state().row_address = if c.at.column == c.r(1) { address } else { *c.state().row_address };
    });
    ADDRESS_ROW "MA is not reloaded when a line starts."
        After(|c| c.load(ended_line(c), Ma.of(c.word) as u16 + 1));
    ADDRESS_ROW "With R1 = R0, a row's first line starts at the address of the row before." After(|c| {
        let before = *c.was.probe().row_address;
        if ended_row(c) && c.r(1) == c.r(0) {
            *c.state().address = before;
        }
    });
    ADDRESS_ROW_REPEATS "Each row starts R1 after the one before, whether or not R1 is met."
        After(|c| step_rows(c, c.r(1).into()));
    ADDRESS_ROW_REPEATS "The next row's address is captured on every line, not just the last." After(|c| {
        c.memory = if c.at.column == c.r(1) || c.at.starts_frame { Ma.of(c.word) } else { c.memory };
        c.load(ended_row(c), c.memory as u16);
    });
    ADDRESS_ROW_REPEATS "R1 is matched at R0 + 1, which the column never shows."
        After(|c| c.load(ended_row(c) && c.r(1) > 0 && c.r(1) - 1 == c.r(0), Ma.of(c.word) as u16 + 1));
    ADDRESS_BLANKING "MA stops at column R1." After(|c| {
        c.memory = if c.at.column <= c.r(1) { Ma.of(c.word) } else { c.memory };
        c.show(true, Ma, c.memory);
    });
    ADDRESS_BLANKING "MA counts only while the display is on." After(|c| {
        let is_off = !*c.state().in_columns || *c.state().rows_over;
        if is_off && !c.chip.position().starts_line {
            *c.state().address = Ma.of(c.word) as u16;
        }
    });
    ADDRESS_BLANKING "MA is 0 while DE is low." After(|c| c.show(!c.is(De), Ma, 0_u8));
    ADDRESS_BLANKING "Rows do not step the address once the display is over." After(|c| {
        let before = *c.was.probe().row_address;
        c.load(ended_row(c) && *{ c.was }.probe().rows_over, c.memory as u16);
        c.memory = if c.at.starts_line { before.into() } else { c.memory };
    });
    ADDRESS_WRAP "MA is counted in more than 14 bits, so the cursor is missed after it wraps." After(|c| {
        c.memory = if c.at.starts_frame { Ma.of(c.word) } else { c.memory };
        c.show(Ma.of(c.word) < c.memory, Cursor, false);
    });
    ADDRESS_COUNT "MA's low byte does not carry." After(|c| {
        let address = Ma.of(c.word) as u16;
        if address & 255 == 255 && !c.chip.position().starts_line {
            *c.state().address = address & !255;
        }
    });
    ADJUST_COUNTERS "The adjust lines repeat the last row's addresses." After(|c| {
        c.memory = if c.at.starts_line { Ma.of(c.word) } else { c.memory };
        c.load(ended_line(c) && c.chip.adjust_line().is_some(), c.memory as u16);
    });
    ADJUST_COUNTERS | START_ADDRESS "The start address is loaded when the adjust starts."
        After(|c| c.load(ended_line(c) && c.chip.adjust_line().is_some(), c.address(12)));
    START_ADDRESS "MA goes back to the start address in the frame's last line." After(|c| {
        let address = c.address(12) + u16::from(c.at.column);
        c.show(!c.at.starts_line && is_on_last_line(c), Ma, address);
    });
    START_ADDRESS "The frame's last line starts at the start address."
        After(|c| c.show(is_on_last_line(c), Ma, c.address(12) + u16::from(c.at.column)));
    START_ADDRESS "R12 and R13 are swapped." Before(|c| {
        c.pretend(true, 12, c.r(13) & 0x3F);
        c.pretend(true, 13, c.r(12));
    });
    START_ADDRESS "Every frame starts at address 0." After(|c| c.load(c.chip.position().starts_frame, 0));
    START_ADDRESS "A frame does not load the start address." After(|c| {
        let (address, has_started) = (*c.was.probe().row_address, c.was.state.started);
        c.load(has_started && c.chip.position().starts_frame, address);
    });
    START_ADDRESS "The start address reaches only a frame's first line." After(|c| {
        let before = *c.was.probe().row_address;
        if c.chip.position().starts_frame {
            *c.state().row_address = before;
        }
    });
    START_ADDRESS "A frame starts one after the start address."
        After(|c| c.load(c.chip.position().starts_frame, c.address(12) + 1));
    START_AT_FRAME | START_ROW_ZERO | START_AT_R1 "A new start address moves MA at once." After(|c| {
        c.memory = if c.at.starts_frame { c.address(12).into() } else { c.memory };
        c.show(true, Ma, Ma.of(c.word).wrapping_add(c.address(12).into()).wrapping_sub(c.memory));
    });
    START_AT_FRAME | START_ROW_ZERO | START_AT_R1 "A write to R12 or R13 loads MA at once." Hook::Input(|c, input| {
        is_start_write(c, input).into_iter().for_each(|address| c.load(true, address));
        Some(input)
    });
    START_AT_FRAME | START_ROW_ZERO | START_AT_R1 "A new start address applies from the next line." Hook::Input(|c, input| {
        is_start_write(c, input).into_iter().for_each(|address| *c.state().row_address = address & 0x3FFF);
        Some(input)
    });
}
