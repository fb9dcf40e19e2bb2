//! Writing a score, by running the bands ahead.

use super::cue;
use super::score::{Draft, Score};
use crate::gears::Gears;
use crate::orbit::shifted;
use crate::pins::{RA_SHIFT, VSYNC};
use crate::registers::Registers;
use crate::regular::{addresses_drift, hsync_steers};
use crate::step::{Beam, Scan};

/// Records from the start of a line, until the state comes round or about `most` lines have passed.
/// A cycle is most easily seen from the start of row 0, so a score that starts elsewhere ends there.
pub(super) fn record(gears: &mut Gears, most: u32) -> Score {
    let (start, mut draft) = (gears.scan, Draft::new());
    let mut frameless = true;
    loop {
        frameless &= !gears.scan.at_frame_start();
        record_band(gears, &mut draft);
        let (scan, regs) = (&gears.scan, &gears.regs);
        let drifts = frameless && addresses_drift(regs) && !scan.at_frame_start();
        let drift = if drifts { scan.ma.wrapping_sub(start.ma) } else { 0 };
        if !draft.is_full() && key(scan, regs) == shifted(&key(&start, regs), drift) {
            return draft.finish(Some(record_line(gears).0));
        }
        if draft.is_full()
            || draft.lines() >= most
            || (scan.starts_row_0() && !start.starts_row_0())
        {
            return draft.finish(None);
        }
    }
}

/// All of a state that the cues from there on depend on, but for their field counters.
fn key(scan: &Scan, regs: &Registers) -> Scan {
    let hsync = scan.beam.hsync_count().filter(|_| hsync_steers(regs));
    Scan { beam: Beam::default().with_hsync(hsync), fields: scan.fields % 2, ..*scan }
}

/// Leaves the gears settled, at the start of a line.
fn record_band(gears: &mut Gears, draft: &mut Draft) {
    let (first, of_band) = record_line(gears);
    draft.push(first);
    let Gears { band, scan, regs, .. } = gears;
    let count = band.lines.countable_in_frame();
    let mut lines = band.lines;
    for _ in 0..count {
        lines.next_alike(regs);
        let in_range = lines.in_cursor_range(scan, regs);
        draft.push(of_band | cue::of_line(lines.word, in_range, scan.fields));
    }
    band.cross(scan, regs, count * band.end);
    gears.settle();
}

/// Runs a line from settled gears. Returns its cue, and the part of that which its band shares.
fn record_line(gears: &mut Gears) -> (u32, u32) {
    let (mut scan, regs) = (gears.scan, &gears.regs);
    scan.look(regs);
    let word = u32::from(scan.ma) | u32::from(scan.shown_line(regs)) << RA_SHIFT;
    let of_line = cue::of_line(word, scan.in_cursor_range(regs), scan.fields);
    let mut clocks = u32::from(regs.horizontal_total()) + 1;
    while clocks != 0 {
        clocks -= if gears.replan().is_some() { 1 } else { gears.band.finish_line() };
    }
    let vsync = [scan.vsync_pin(), gears.last_levels() & VSYNC != 0];
    let of_band = cue::of_band(&scan, scan.showing(&gears.regs), vsync);
    (of_band | of_line, of_band)
}
