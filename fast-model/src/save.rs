//! The save format: the chip's state and none of its tables. docs/fast-model.md has the layout.

use core::fmt;
use core::ops::Deref;

use crate::board::Board;
use crate::bus::Pen;
use crate::pins::{LEVELS, MA};
use crate::quirks::{CURSOR_LATCH, EARLY_VERDICT, STICKY_VERDICT, UPDATES, VSYNC_WHOLE_LINES};
use crate::registers::Registers;
use crate::scan::{Scan, Stage};
use crate::{Crtc, Part};

const MAGIC: [u8; 4] = *b"6845";
const VERSION: u8 = 1;
const HEADER: usize = MAGIC.len() + 2;
const LENGTH: usize = 51;
const CHECKED: usize = LENGTH - 4;

/// A chip's state as bytes, from [`Crtc::save`]. A later version of the format may be longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Saved([u8; LENGTH]);

impl Deref for Saved {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl AsRef<[u8]> for Saved {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

/// Why [`Crtc::restore`] refused some bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RestoreError {
    /// They do not begin as a save does.
    NotASave,
    /// They are in a version of the format that this release does not know.
    UnknownVersion,
    /// They are for a part that this release does not know.
    UnknownPart,
    /// Their length or their checksum is wrong.
    Damaged,
    /// Their checksum is right, but they hold a value that the part cannot.
    OutOfRange,
}

impl fmt::Display for RestoreError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotASave => "not a 6845 save",
            Self::UnknownVersion => "the save's format version is unknown to this release",
            Self::UnknownPart => "the save's part is unknown to this release",
            Self::Damaged => "the save is damaged: wrong length or checksum",
            Self::OutOfRange => "the save holds a value that its part cannot",
        })
    }
}

impl core::error::Error for RestoreError {}

/// The whole state, with nothing pending in a band.
struct Fields {
    registers: [u8; 16],
    selected: u8,
    scan: Scan,
    pen: Pen,
    board: Board,
    held: bool,
}

impl Fields {
    /// Shows `visit` each byte in the format's order, and keeps what it leaves there. Saving and
    /// restoring share this one list, so they cannot disagree.
    fn exchange(&mut self, mut visit: impl FnMut(&mut u8)) {
        let Self { registers, selected, scan, pen, board, held } = self;
        registers.iter_mut().for_each(&mut visit);
        for word in
            [&mut pen.address, &mut scan.update_address, &mut scan.ma, &mut scan.row_address]
        {
            let mut bytes = word.to_be_bytes();
            bytes.iter_mut().for_each(&mut visit);
            *word = u16::from_be_bytes(bytes);
        }
        let mut stage = scan.stage as u8;
        let bytes = [
            selected,
            &mut scan.column,
            &mut scan.line,
            &mut scan.row,
            &mut stage,
            &mut scan.adjusted,
            &mut scan.fields,
            &mut scan.hsync_age,
            &mut scan.vsync_age,
            &mut scan.de_trail,
            &mut scan.cursor_trail,
            &mut scan.last_pins,
            &mut board.mode,
            &mut board.colour,
        ];
        bytes.into_iter().for_each(&mut visit);
        scan.stage = match stage {
            0 => Stage::Rows,
            1 => Stage::Adjust,
            _ => Stage::Extra,
        };
        let mut flags = [
            &mut scan.running,
            &mut scan.in_line,
            &mut scan.in_row,
            &mut scan.in_frame,
            &mut scan.second_row,
            &mut scan.odd_field,
            &mut scan.columns_open,
            &mut scan.rows_closed,
            &mut scan.rows_verdict,
            &mut scan.adjust_verdict,
            &mut scan.r7_met,
            &mut scan.vsync_masked,
            &mut scan.vsync_late,
            &mut scan.vsync_sample,
            &mut scan.cursor_latch,
            &mut scan.update_due,
            &mut pen.input,
            &mut pen.strobed,
            &mut pen.full,
            &mut board.pen_latch,
            held,
            &mut scan.vsync_partial,
            &mut scan.hsync_seen,
            &mut scan.hsync_met_totals,
        ];
        for eight in flags.chunks_mut(8) {
            let mut byte = eight.iter().rev().fold(0, |byte, flag| byte << 1 | u8::from(**flag));
            visit(&mut byte);
            for (number, flag) in eight.iter_mut().enumerate() {
                **flag = byte >> number & 1 != 0;
            }
        }
    }

    fn fit(&self, part: Part) -> bool {
        let Self { registers, selected, scan, pen, board, .. } = self;
        let spec = part.spec();
        let (mode_bits, colour_bits) = spec.board.map_or((0, 0), |b| (b.mode_bits, b.colour_bits));
        let has = |quirk| spec.quirks.has(quirk);
        let mid_line = scan.column != 0
            || scan.ma != scan.row_address
            || scan.columns_open | scan.rows_verdict | scan.adjust_verdict
            || scan.vsync_partial | scan.hsync_seen;
        registers.iter().zip(spec.writable).all(|(value, bits)| value & !bits == 0)
            && u32::from(pen.address | scan.update_address | scan.ma | scan.row_address) <= MA
            && selected | scan.line | scan.adjusted | scan.fields < 32
            && scan.row < 128
            && scan.hsync_age.max(scan.vsync_age) <= 16
            && scan.de_trail < 4
            && scan.cursor_trail & !scan.de_trail == 0
            && u32::from(scan.last_pins) << 24 & !LEVELS == 0
            && board.mode & !mode_bits == 0
            && board.colour & !colour_bits == 0
            && (spec.board.is_some() || !board.pen_latch)
            && (has(UPDATES) || (scan.update_address == 0 && !scan.update_due))
            && (has(CURSOR_LATCH) || !scan.cursor_latch)
            && (has(EARLY_VERDICT) || !scan.adjust_verdict)
            && (has(EARLY_VERDICT | STICKY_VERDICT) || !scan.rows_verdict)
            && (has(STICKY_VERDICT) || !(scan.hsync_seen | scan.hsync_met_totals))
            && (!scan.vsync_partial || (has(VSYNC_WHOLE_LINES) && scan.vsync_age != 0))
            && (scan.in_line || !mid_line)
            && (scan.running || *scan == scan.cleared())
    }
}

impl Crtc {
    /// The chip's state, between any two clocks.
    ///
    /// The bytes depend only on the clocks run and the accesses made, not on which calls ran the
    /// clocks, nor on the host. Every later release will restore them.
    pub fn save(&self) -> Saved {
        let mut bytes = [0; LENGTH];
        bytes[..MAGIC.len()].copy_from_slice(&MAGIC);
        bytes[MAGIC.len()..HEADER].copy_from_slice(&[VERSION, self.spec.code]);
        let mut at = HEADER;
        self.fields().exchange(|byte| {
            bytes[at] = *byte;
            at += 1;
        });
        let checksum = crc32(&bytes[..CHECKED]);
        bytes[CHECKED..].copy_from_slice(&checksum.to_be_bytes());
        Saved(bytes)
    }

    /// The chip that [`Crtc::save`] saved, ready to go on from the same clock.
    ///
    /// # Errors
    ///
    /// Bytes that are damaged, out of range or from a later release are refused.
    pub fn restore(bytes: &[u8]) -> Result<Self, RestoreError> {
        match bytes.strip_prefix(&MAGIC).ok_or(RestoreError::NotASave)? {
            [VERSION, ..] if bytes.len() == LENGTH => {}
            [VERSION, ..] | [] => return Err(RestoreError::Damaged),
            _ => return Err(RestoreError::UnknownVersion),
        }
        if bytes[CHECKED..] != crc32(&bytes[..CHECKED]).to_be_bytes() {
            return Err(RestoreError::Damaged);
        }
        let part = Part::with_code(bytes[HEADER - 1]).ok_or(RestoreError::UnknownPart)?;
        let mut crtc = Self::new(part);
        let (mut fields, mut at) = (crtc.fields(), HEADER);
        fields.exchange(|byte| {
            *byte = bytes[at];
            at += 1;
        });
        if !fields.fit(part) {
            return Err(RestoreError::OutOfRange);
        }
        crtc.regs = Registers::new(crtc.spec.quirks, fields.registers);
        (crtc.selected, crtc.scan, crtc.pen) = (fields.selected, fields.scan, fields.pen);
        (crtc.board, crtc.held) = (fields.board, fields.held);
        // This catches what decoding drops: a fourth stage.
        if *crtc.save() == *bytes { Ok(crtc) } else { Err(RestoreError::OutOfRange) }
    }

    fn fields(&self) -> Fields {
        let (scan, mut pen) = (self.now(), self.pen);
        if !self.band.is_empty() {
            pen.clock(scan.ma);
        }
        let Self { selected, board, held, .. } = *self;
        Fields { registers: self.regs.r, selected, scan, pen, board, held }
    }
}

/// The CRC-32 of zlib and PNG, four bits at a time.
pub(crate) fn crc32(bytes: &[u8]) -> u32 {
    const NIBBLES: [u32; 16] = {
        let mut table = [0; 16];
        let mut step = 0;
        while step < 16 * 4 {
            let crc = if step % 4 == 0 { step as u32 / 4 } else { table[step / 4] };
            table[step / 4] = crc >> 1 ^ ((crc & 1) * 0xEDB8_8320);
            step += 1;
        }
        table
    };
    let nibble = |crc: u32| crc >> 4 ^ NIBBLES[crc as usize % 16];
    !bytes.iter().fold(u32::MAX, |crc, &byte| nibble(nibble(crc ^ u32::from(byte))))
}
