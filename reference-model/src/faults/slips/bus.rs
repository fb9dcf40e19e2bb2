//! Slips in the registers, the reads, the light pen and reset.

use super::*;
use crate::chip::writable_bits;

/// Stores the top bits of a write to one of `registers` too, short of what the chip would overflow.
fn keep_whole(c: &mut Rig, input: Input, registers: &[u8]) -> Option<Input> {
    let (Input::Data(value), true) = (input, registers.contains(&c.chip.selected)) else {
        return Some(input);
    };
    c.chip.write_data(value);
    c.chip.registers.0[usize::from(c.chip.selected)] = value.min(0xFD);
    None
}

/// The light pen's registers, had they stored an address so far from the right one.
fn pen(c: &Rig, number: u8, off: i16) -> Option<u16> {
    let address = c.address(16).wrapping_add_signed(off) & 0x3FFF;
    Some(address.to_be_bytes().get(usize::from(number.checked_sub(16)?)).copied()?.into())
}

fn is_write_only(c: &Rig, number: u8) -> bool {
    number < 12 || (number < 14 && !c.chip.traits.start_readable)
}

list! {
    REGISTER_SELECT "The address register has four bits." Hook::Input(|_, input| match input {
        Input::Select(number) => Some(Input::Select(number & 15)),
        _ => Some(input),
    });
    REGISTER_SELECT "The address register has more than five bits." Hook::Input(|_, input| match input {
        Input::Select(32..) => Some(Input::Select(30)),
        _ => Some(input),
    });
    REGISTER_SELECT "Selecting a register that does not exist keeps the old one."
        Hook::Input(|_, input| Some(input).filter(|input| !matches!(input, Input::Select(18..))));
    REGISTER_WIDTH "R4 keeps all eight bits." Hook::Input(|c, input| keep_whole(c, input, &[4]));
    REGISTER_WIDTH "R5 keeps all eight bits." Hook::Input(|c, input| keep_whole(c, input, &[5]));
    REGISTER_WIDTH "R6 keeps all eight bits." Hook::Input(|c, input| keep_whole(c, input, &[6]));
    REGISTER_WIDTH "R7 keeps all eight bits." Hook::Input(|c, input| keep_whole(c, input, &[7]));
    REGISTER_WIDTH "R9 keeps all eight bits." Hook::Input(|c, input| keep_whole(c, input, &[9]));
    REGISTER_WIDTH "R11 keeps all eight bits." Hook::Input(|c, input| keep_whole(c, input, &[11]));
    REGISTER_WIDTH "R14 keeps all eight bits." Hook::Input(|c, input| keep_whole(c, input, &[14]));
    REGISTER_WIDTH "No register drops any bits." Hook::Input(|c, input| keep_whole(c, input, &[4, 5, 6, 7, 9, 11, 14]));
    REGISTER_READ_ONLY "R16 and R17 can be written." Hook::Input(|c, input| keep_whole(c, input, &[16, 17]));
    READ_WRITE_ONLY "Write-only registers read as FF."
        Hook::Data(|c, number| (is_write_only(c, number) || number > 17).then_some(0xFF));
    READ_WRITE_ONLY "R0 to R11 read as FF." Hook::Data(|_, number| (number < 12).then_some(0xFF));
    READ_WRITE_ONLY "Write-only registers read back."
        Hook::Data(|c, number| is_write_only(c, number).then(|| c.r(number).into()));
    READ_WRITE_ONLY "R0 to R11 read back." Hook::Data(|c, number| (number < 12).then(|| c.r(number).into()));
    READ_WRITE_ONLY "R10 and R11 read back."
        Hook::Data(|c, number| matches!(number, 10 | 11).then(|| c.r(number).into()));
    READ_CURSOR "R14 and R15 read as 0." Hook::Data(|_, number| matches!(number, 14 | 15).then_some(0));
    READ_CURSOR "R14 and R15 read as each other."
        Hook::Data(|c, number| matches!(number, 14 | 15).then(|| c.r(number ^ 1).into()));
    READ_CURSOR "R15 reads as R14." Hook::Data(|c, number| (number == 15).then(|| c.r(14).into()));
    READ_CURSOR "R14 reads as R15." Hook::Data(|c, number| (number == 14).then(|| c.r(15).into()));
    READ_CURSOR "R14's top two bits read as 1."
        Hook::Data(|c, number| (number == 14).then(|| (c.r(14) | !writable_bits(c.chip.traits, 14)).into()));
    READ_START "R12 and R13 read as each other."
        Hook::Data(|c, number| matches!(number, 12 | 13).then(|| c.r(number ^ 1).into()));
    STATUS_BLANKING "Status bit 5 follows VSYNC." Hook::Status(5, |c| c.has_been(Vsync));
    STATUS_BLANKING "Status bit 5 is 1 whenever DE is low." Hook::Status(5, |c| !c.has_been(De));
    STATUS_BLANKING "Status bit 5 is 1 whenever the row is at least R6." Hook::Status(5, |c| c.at.row >= c.r(6));
    STATUS_BLANKING "Status bit 5 is 1 whenever the row is above R6." Hook::Status(5, |c| c.at.row > c.r(6));
    STATUS_PEN "A read of R16 or R17 leaves the light pen's status bit set." Hook::Data(|c, _| {
        *c.state().pen_full = *c.was.probe().pen_full;
        None
    });
    BOARD_STATUS_BLANKING "Status bit 0 follows HSYNC." Hook::Status(0, |c| c.has_been(Hsync));
    BOARD_STATUS_BLANKING "Status bit 0 follows the two syncs."
        Hook::Status(0, |c| c.has_been(Hsync) || c.has_been(Vsync));
    BOARD_STATUS_VSYNC "Status bit 3 is 1 throughout the vertical border."
        Hook::Status(3, |c| c.chip.state.display.rows_over);
    BOARD_MIRRORS "Only ports 4 and 5 reach the chip."
        Hook::Input(|_, input| Some(input).filter(|input| !matches!(input, Input::Port(port, _) if port % 16 < 8)));
    LIGHT_PEN_LATCH "The light pen is ignored."
        Hook::Input(|_, input| Some(input).filter(|input| !matches!(input, Input::Pen(_))));
    LIGHT_PEN_LATCH "The light pen latches on the falling edge." Hook::Input(|_, input| match input {
        Input::Pen(level) => Some(Input::Pen(!level)),
        _ => Some(input),
    });
    LIGHT_PEN_LATCH "The light pen latches for as long as its input is high."
        Before(|c| *c.state().pen_strobed |= c.chip.pen.level);
    LIGHT_PEN_LATCH "R16 and R17 read as each other."
        Hook::Data(|c, number| matches!(number, 16 | 17).then(|| c.r(number ^ 1).into()));
    LIGHT_PEN_DELAY "The light pen stores an address one too low." Hook::Data(|c, number| pen(c, number, -1));
    LIGHT_PEN_DELAY "The light pen stores an address two too low." Hook::Data(|c, number| pen(c, number, -2));
    LIGHT_PEN_DELAY "The light pen stores an address one too high." Hook::Data(|c, number| pen(c, number, 1));
    LIGHT_PEN_DELAY "The light pen stores an address two too high." Hook::Data(|c, number| pen(c, number, 2));
    UPDATE_REQUEST "A write to R31 asks for no update." Hook::Input(|c, input| {
        let is_request = matches!(input, Input::Data(_)) && c.chip.selected == 31;
        Some(input).filter(|_| !is_request)
    });
    RESET_OUTPUTS "Reset is ignored."
        Hook::Input(|_, input| Some(input).filter(|input| !matches!(input, Input::Reset(_))));
    RESET_OUTPUTS "Reset clears the registers." Hook::Input(|c, input| {
        c.chip.registers.0.iter_mut().for_each(|value| *value *= u8::from(input != Input::Reset(true)));
        Some(input)
    });
}
