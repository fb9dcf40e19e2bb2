//! Fifty faults. Many are those of real cores in docs/cores.md.

use crtc_conform::Signal::{Cursor, De, Hsync, Ma, Ra, Vsync};
use crtc_conform::{Access, Part, Signal};

use super::faulty::{Faulty, Plant};

fn sound(topic: &'static str, name: &'static str) -> Plant {
    let part = Part::Hd6845s;
    Plant {
        name,
        topic,
        part,
        registers: |_, _| {},
        pin: (Ma, |_, ma| ma),
        read: |_, _, value| value,
        resets: true,
    }
}

impl Plant {
    fn on(self, part: Part) -> Self {
        Self { part, ..self }
    }

    fn given(self, registers: fn(&Faulty, &mut [u8; 16])) -> Self {
        Self { registers, ..self }
    }

    fn shows(self, signal: Signal, value: fn(&mut Faulty, u32) -> u32) -> Self {
        Self { pin: (signal, value), ..self }
    }

    fn reads(self, read: fn(&Faulty, Access, u16) -> u16) -> Self {
        Self { read, ..self }
    }
}

pub fn all() -> Vec<Plant> {
    [wiring(), syncs(), counters(), picture(), bus()].concat()
}

/// Faults of the kinds that the harness can give to the reference model, and so recognise.
fn wiring() -> Vec<Plant> {
    vec![
        sound("address", "MA13 stuck low").shows(Ma, |_, ma| ma & 0x1FFF),
        sound("address", "MA cut to ten bits").shows(Ma, |_, ma| ma & 0x3FF).on(Part::Mc6845),
        sound("row", "RA stuck at 0").shows(Ra, |_, _| 0),
        sound("row", "RA4 stuck low").shows(Ra, |_, ra| ra & 15).on(Part::Um6845r),
        sound("display", "DE inverted").shows(De, |_, de| 1 - de),
        sound("hsync", "HSYNC inverted").shows(Hsync, |_, high| 1 - high).on(Part::Ams40489),
        sound("vsync", "VSYNC dead").shows(Vsync, |_, _| 0),
        sound("cursor", "CURSOR stuck high").shows(Cursor, |_, _| 1),
        sound("adjust", "R5 ignored").given(|_, r| r[5] = 0),
        sound("vsync", "VSYNC always 16 lines").given(|_, r| r[3] &= 15),
        sound("line", "a line a clock too long").given(|_, r| r[0] = r[0].wrapping_add(1)),
        sound("frame", "a frame a row short")
            .given(|_, r| r[4] = r[4].saturating_sub(1))
            .on(Part::Um6845r),
        sound("start", "R12 cut to four bits").given(|_, r| r[12] &= 15),
        sound("skew", "DE's skew ignored").given(|_, r| r[8] &= !0x30),
        sound("vsync", "R7 taken when a row starts").on(Part::Um6845r).given(|core, r| {
            let at = core.chip.position();
            r[7] = if at.starts_line && at.line == 0 { r[7] } else { core.given[7] };
        }),
    ]
}

fn syncs() -> Vec<Plant> {
    vec![
        sound("hsync", "HSYNC falls a clock late")
            .shows(Hsync, |core, high| high | core.before(Hsync)),
        sound("hsync", "a width of 0 gives a pulse")
            .given(|_, r| r[3] |= if r[3] & 15 == 0 { 15 } else { 0 }),
        sound("hsync", "a width of 0 gives no pulse")
            .on(Part::Mc6845)
            .shows(Hsync, |core, high| high * u32::from(core.written[3] & 15 != 0)),
        sound("hsync", "R2 restarts HSYNC").shows(Hsync, |core, high| {
            let matched = core.at.column == core.written[2] && core.before(Hsync) == 1;
            core.memory = if matched {
                u32::from(core.written[3] & 15)
            } else {
                core.memory.saturating_sub(1)
            };
            high | u32::from(core.memory > 0)
        }),
        sound("hsync", "HSYNC ends with the line").shows(Hsync, |core, high| {
            core.memory =
                high & core.before(Hsync) & (core.memory | u32::from(core.at.starts_line));
            high & !core.memory
        }),
        sound("hsync", "no HSYNC during VSYNC").shows(Hsync, |core, high| high & !core.now(Vsync)),
        sound("vsync", "VSYNC falls a clock early").shows(Vsync, |core, high| {
            let mut ahead = core.chip;
            high & Vsync.of(ahead.tick())
        }),
        sound("vsync", "VSYNC ends with the frame").on(Part::Mc6845).shows(Vsync, |core, high| {
            core.memory =
                high & core.before(Vsync) & (core.memory | u32::from(core.at.starts_frame));
            high & !core.memory
        }),
        sound("vsync", "a width of 0 gives one line")
            .given(|_, r| r[3] |= if r[3] < 16 { 16 } else { 0 }),
        sound("vsync", "VSYNC's width taken from R3").on(Part::Um6845r).shows(
            Vsync,
            |core, high| {
                core.memory =
                    high * (core.memory + core.before(Vsync) * u32::from(core.at.starts_line));
                high * u32::from(
                    core.written[3] < 16 || core.memory < u32::from(core.written[3] >> 4),
                )
            },
        ),
        sound("vsync", "VSYNC lasts as long as its row").shows(Vsync, |core, high| {
            core.memory = (high | core.memory) * u32::from(core.at.row == core.written[7] & 127);
            high | core.memory
        }),
        sound("interlace", "interlaced sync ignored").given(|_, r| r[8] -= u8::from(r[8] & 3 == 1)),
        sound("interlace", "both fields show even lines")
            .shows(Ra, |core, ra| if core.written[8] & 3 == 3 { ra & !1 } else { ra }),
    ]
}

fn counters() -> Vec<Plant> {
    vec![
        sound("line", "R0 compared with at least")
            .given(|core, r| r[0] = r[0].max(core.chip.position().column)),
        sound("row", "R9 compared with at least").on(Part::Um6845r).given(|core, r| {
            if r[8] & 3 != 3 && core.chip.adjust_line().is_none() {
                r[9] = (r[9] & 31).max(core.chip.position().line);
            }
        }),
        sound("frame", "R4 compared with at least").on(Part::Um6845r).given(|core, r| {
            if core.chip.adjust_line().is_none() {
                r[4] = (r[4] & 127).max(core.chip.position().row);
            }
        }),
        sound("adjust", "an adjust a line too long")
            .given(|_, r| r[5] = r[5] % 32 + u8::from(r[5] % 32 > 0)),
        sound("adjust", "RA is 0 through the adjust")
            .shows(Ra, |core, ra| if core.adjust.is_some() { 0 } else { ra }),
        sound("address", "MA stops in the border").shows(Ma, |core, ma| {
            core.memory = if core.at.column <= core.written[1] { ma } else { core.memory };
            core.memory
        }),
        sound("address", "rows are R1 + 1 apart").shows(Ma, |core, ma| ma + u32::from(core.at.row)),
        sound("start", "a new start address applies at once").shows(Ma, |core, ma| {
            core.memory = if core.at.starts_frame { core.address(12) } else { core.memory };
            ma.wrapping_add(core.address(12)).wrapping_sub(core.memory)
        }),
    ]
}

fn picture() -> Vec<Plant> {
    vec![
        sound("display", "DE falls a clock late").shows(De, |core, de| de | core.before(De)),
        sound("display", "DE low during VSYNC").shows(De, |core, de| de & !core.now(Vsync)),
        sound("display", "R6 = 0 shows every row").shows(De, |core, de| {
            let r = core.written;
            de | u32::from(r[6] == 0 && r[8] < 16 && core.at.column < r[1].min(r[0]))
        }),
        sound("display", "R1 = 0 shows a character").shows(De, |core, de| {
            de | u32::from(
                core.written[1] == 0 && core.at.starts_line && core.at.row < core.written[6],
            )
        }),
        sound("cursor", "the cursor shows in the border").shows(Cursor, |core, lit| {
            let (r, line) = (core.written, core.now(Ra) as u8);
            lit | u32::from(
                r[8] == 0
                    && core.now(Ma) == core.address(14)
                    && (r[10]..=r[11] & 31).contains(&line),
            )
        }),
        sound("cursor", "the blink rates swapped").given(|_, r| r[10] ^= (r[10] & 0x40) >> 1),
        sound("cursor", "the cursor never splits").on(Part::Mc6845).shows(Cursor, |core, lit| {
            lit * u32::from(core.written[10] & 31 <= core.written[11] & 31)
        }),
        sound("skew", "the cursor takes DE's skew")
            .given(|_, r| r[8] = (r[8] & 0x3F) | (r[8] & 0x30) << 2),
    ]
}

fn bus() -> Vec<Plant> {
    vec![
        sound("read", "the start address does not read back")
            .reads(|core, _, value| if matches!(core.selected, 12 | 13) { 0 } else { value }),
        sound("read", "write-only registers read as FF")
            .reads(|core, _, value| if core.selected < 12 { 0xFF } else { value }),
        sound("status", "the status follows VSYNC").on(Part::Um6845r).reads(
            |core, access, value| match access {
                Access::Status => (value & !0x20) | (core.now(Vsync) as u16) << 5,
                _ => value,
            },
        ),
        sound("light-pen", "the light pen is 16 out")
            .on(Part::Um6845r)
            .reads(|core, _, value| if core.selected == 17 { value ^ 16 } else { value }),
        sound("board", "the port's VSYNC bit inverted").on(Part::Cga).reads(|_, access, value| {
            if access == Access::Port(0x3DA) { value ^ 8 } else { value }
        }),
        Plant { resets: false, ..sound("reset", "reset ignored").on(Part::Um6845r) },
    ]
}
