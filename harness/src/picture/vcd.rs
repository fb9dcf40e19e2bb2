//! A value change dump, for GTKWave and its like.

use std::io;

use crtc_reference_model::{Part, Signal};
use crtc_spec_vectors::{Script, Step};
use vcd::{TimescaleUnit, Value, Writer};

use crate::evidence::{Baseline, Counters, Sample};
use crate::printable::printable;

/// Half of a 1 MHz character clock.
const HALF_CLOCK_NS: u64 = 500;
/// Names and widths. `adjust` floats outside the vertical adjust.
const COUNTERS: [(&str, u32); 4] = [("c0", 8), ("c4", 7), ("c9", 5), ("adjust", 5)];

/// One clock of a dump.
pub struct Clock {
    pub word: u32,
    pub counters: Counters,
    /// A write came just before it.
    pub written: bool,
}

/// The pins and counters of the reference model.
pub fn render(title: &str, part: Part, script: &Script) -> io::Result<Vec<u8>> {
    let baseline = Baseline::fresh(part, script);
    let (mut words, mut counters) = (Vec::new(), vec![baseline.first_counters()]);
    baseline.watch_script(script, |witness, sample| {
        if let Sample::Word(_, word) = sample {
            words.push(word);
            counters.push(Counters::of(witness.chip()));
        }
    });
    let mut writes = script.events().filter(|(_, step)| !matches!(step, Step::Read(_))).peekable();
    let clocks = (0..).zip(words).zip(counters).map(|((clock, word), counters)| {
        let written = std::iter::from_fn(|| writes.next_if(|&(at, _)| at <= clock)).count() > 0;
        Clock { word, counters, written }
    });
    of_clocks(title, &Vec::from_iter(clocks))
}

/// These clocks, with a `write` wire that is high on each that follows a write.
pub fn of_clocks(title: &str, clocks: &[Clock]) -> io::Result<Vec<u8>> {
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
    let counter = |(name, width)| Ok((dump.add_wire(width, name)?, width));
    let counter_wires = COUNTERS.into_iter().map(counter).collect::<io::Result<Vec<_>>>()?;
    dump.upscope()?;
    dump.enddefinitions()?;

    let mut before = None;
    for (clock, &Clock { word, written, .. }) in (0..).zip(clocks) {
        // The chip counts on the falling edge.
        dump.timestamp(2 * clock * HALF_CLOCK_NS)?;
        dump.change_scalar(clock_wire, false)?;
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
        let values = |clock: u64| {
            let Counters { column, row, line, adjust } = clocks[clock as usize].counters;
            [Some(column), Some(row), Some(line), adjust]
        };
        for (index, (&(wire, width), value)) in counter_wires.iter().zip(values(clock)).enumerate()
        {
            if clock == 0 || values(clock - 1)[index] != value {
                let bit =
                    |bit| value.map_or(Value::Z, |value| Value::from((value >> bit) & 1 == 1));
                dump.change_vector(wire, (0..width).rev().map(bit))?;
            }
        }
        dump.timestamp((2 * clock + 1) * HALF_CLOCK_NS)?;
        dump.change_scalar(clock_wire, true)?;
        before = Some((word, written));
    }
    dump.timestamp(2 * clocks.len() as u64 * HALF_CLOCK_NS)?;
    Ok(file)
}
