//! A value change dump, for GTKWave and its like.

use std::io;

use crtc_reference_model::Signal;
use crtc_spec_vectors::{Script, Step};
use vcd::{TimescaleUnit, Value, Writer};

use crate::printable::printable;

/// Half of a 1 MHz character clock.
const HALF_CLOCK_NS: u64 = 500;

/// The dump of `words`, with a `write` wire that is high on each clock that follows a write.
pub fn render(title: &str, script: &Script, words: &[u32]) -> io::Result<Vec<u8>> {
    let mut file = Vec::new();
    let mut dump = Writer::new(&mut file);
    // A `$` would start a keyword, and `$end` would close the comment.
    dump.comment(&printable(title).replace('$', "\\x24"))?;
    dump.timescale(1, TimescaleUnit::NS)?;
    dump.add_module("crtc")?;
    let (clock_wire, write_wire) = (dump.add_wire(1, "cclk")?, dump.add_wire(1, "write")?);
    let wire =
        |&signal: &Signal| Ok((signal, dump.add_wire(signal.mask().count_ones(), signal.name())?));
    let wires = Signal::ALL.iter().map(wire).collect::<io::Result<Vec<_>>>()?;
    dump.upscope()?;
    dump.enddefinitions()?;

    let mut writes = script.events().filter(|(_, step)| !matches!(step, Step::Read(_))).peekable();
    let mut before = None;
    for (clock, &word) in (0..).zip(words) {
        // The chip counts on the falling edge.
        dump.timestamp(2 * clock * HALF_CLOCK_NS)?;
        dump.change_scalar(clock_wire, false)?;
        let written = std::iter::from_fn(|| writes.next_if(|&(at, _)| at <= clock)).count() > 0;
        if before.is_none_or(|(_, was_written)| was_written != written) {
            dump.change_scalar(write_wire, written)?;
        }
        for &(signal, wire) in &wires {
            let value = signal.of(word);
            if before.is_some_and(|(was, _)| signal.of(was) == value) {
                continue;
            } else if signal.is_bus() {
                let bits = (0..signal.mask().count_ones()).rev();
                dump.change_vector(wire, bits.map(|bit| Value::from((value >> bit) & 1 == 1)))?;
            } else {
                dump.change_scalar(wire, value == 1)?;
            }
        }
        dump.timestamp((2 * clock + 1) * HALF_CLOCK_NS)?;
        dump.change_scalar(clock_wire, true)?;
        before = Some((word, written));
    }
    dump.timestamp(2 * words.len() as u64 * HALF_CLOCK_NS)?;
    Ok(file)
}
