//! Register tables of real machines.

use crate::Part;

/// The registers that a machine's firmware writes for one screen mode.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Preset {
    /// The name used on the command line.
    pub name: &'static str,
    /// The chip that the machine was built with.
    pub part: Part,
    /// R0 to R15. Those that the source leaves out are 0.
    pub registers: [u8; 16],
    /// The machine's nominal character clock in this mode, in hertz.
    pub clock_hz: f64,
    /// Where the table comes from.
    pub source: &'static str,
}

const IBM: &str = "HelpPC 2.10, \"6845 - Motorola CRT Controller\"";
const CPC: &str = "CPCWiki, \"CRTC\", the CPC settings";
const BBC: &str = "Acorn MOS 1.20, the 6845 table for each screen type";
const PET: &str = "Commodore editor ROM 901474-04, as listed in Steve Gray's cbm-edit-rom";

const CGA_DOTS: f64 = 315e6 / 22.0;

const BBC_20K: &[u8] = &[0x7F, 0x50, 0x62, 0x28, 0x26, 0, 0x20, 0x22, 0x01, 7, 0x67, 8];
const BBC_16K: &[u8] = &[0x7F, 0x50, 0x62, 0x28, 0x1E, 2, 0x19, 0x1B, 0x01, 9, 0x67, 9];
const BBC_10K: &[u8] = &[0x3F, 0x28, 0x31, 0x24, 0x26, 0, 0x20, 0x22, 0x01, 7, 0x67, 8];
const BBC_8K: &[u8] = &[0x3F, 0x28, 0x31, 0x24, 0x1E, 2, 0x19, 0x1B, 0x01, 9, 0x67, 9];
const BBC_TELETEXT: &[u8] = &[0x3F, 0x28, 0x33, 0x24, 0x1E, 2, 0x19, 0x1B, 0x93, 18, 0x72, 19];
const MDA: &[u8] = &[0x61, 0x50, 0x52, 0x0F, 0x19, 6, 0x19, 0x19, 2, 13, 11, 12];
const CGA_40: &[u8] = &[0x38, 0x28, 0x2D, 0x0A, 0x1F, 6, 0x19, 0x1C, 2, 7, 6, 7];
const CGA_80: &[u8] = &[0x71, 0x50, 0x5A, 0x0A, 0x1F, 6, 0x19, 0x1C, 2, 7, 6, 7];
const CGA_GRAPHICS: &[u8] = &[0x38, 0x28, 0x2D, 0x0A, 0x7F, 6, 0x64, 0x70, 2, 1, 6, 7];
const CPC_50HZ: &[u8] = &[0x3F, 0x28, 0x2E, 0x8E, 0x26, 0, 0x19, 0x1E, 0, 7, 0, 0, 0x30];
const PET_8032: &[u8] = &[0x31, 0x28, 0x29, 0x0F, 0x27, 0, 0x19, 0x20, 0, 9, 0, 0, 0x10];

impl Preset {
    /// Every preset.
    pub const ALL: &[Preset] = &[
        Self::new("mda", Part::Mc6845, MDA, 16.257e6 / 9.0, IBM),
        Self::new("cga-40", Part::Mc6845, CGA_40, CGA_DOTS / 16.0, IBM),
        Self::new("cga-80", Part::Mc6845, CGA_80, CGA_DOTS / 8.0, IBM),
        Self::new("cga-graphics", Part::Mc6845, CGA_GRAPHICS, CGA_DOTS / 16.0, IBM),
        Self::new("cpc", Part::Hd6845s, CPC_50HZ, 1e6, CPC),
        Self::new("bbc-0", Part::Hd6845s, BBC_20K, 2e6, BBC),
        Self::new("bbc-1", Part::Hd6845s, BBC_20K, 2e6, BBC),
        Self::new("bbc-2", Part::Hd6845s, BBC_20K, 2e6, BBC),
        Self::new("bbc-3", Part::Hd6845s, BBC_16K, 2e6, BBC),
        Self::new("bbc-4", Part::Hd6845s, BBC_10K, 1e6, BBC),
        Self::new("bbc-5", Part::Hd6845s, BBC_10K, 1e6, BBC),
        Self::new("bbc-6", Part::Hd6845s, BBC_8K, 1e6, BBC),
        Self::new("bbc-7", Part::Hd6845s, BBC_TELETEXT, 1e6, BBC),
        Self::new("pet-8032", Part::Mos6545_1, PET_8032, 1e6, PET),
    ];

    const fn new(
        name: &'static str,
        part: Part,
        table: &[u8],
        clock_hz: f64,
        source: &'static str,
    ) -> Self {
        let mut registers = [0; 16];
        registers.split_at_mut(table.len()).0.copy_from_slice(table);
        Self { name, part, registers, clock_hz, source }
    }

    /// The preset with this name, in either case.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().find(|preset| preset.name.eq_ignore_ascii_case(name))
    }
}
