//! Signals as lines of text.

use crtc_reference_model::Signal;

/// A set of signals, and the room that each clock takes.
pub struct Waveform<'a> {
    signals: &'a [Signal],
    /// Characters for each clock.
    pub cell: usize,
}

/// MA is four hex digits, and RA is decimal.
fn number(bus: Signal, word: u32) -> String {
    if bus == Signal::Ma { format!("{:04X}", bus.of(word)) } else { bus.of(word).to_string() }
}

impl<'a> Waveform<'a> {
    /// Makes cells wide enough for the largest number in `words`.
    pub fn fitting<'w>(signals: &'a [Signal], words: impl Iterator<Item = &'w u32>) -> Self {
        let buses = || signals.iter().filter(|signal| signal.is_bus());
        let widest = words.flat_map(|&word| buses().map(move |&bus| number(bus, word).len())).max();
        Self { signals, cell: widest.map_or(1, |digits| digits + 1) }
    }

    /// One labelled line.
    pub fn row(&self, label: &str, cells: impl Iterator<Item = impl AsRef<str>>) -> String {
        let cells: String = cells.map(|text| format!("{:<1$}", text.as_ref(), self.cell)).collect();
        format!("{}\n", format!("{label:<7}{cells}").trim_end())
    }

    /// A line for each signal, with dots where `masks` leave it out.
    pub fn draw(&self, words: &[u32], masks: &[u32]) -> String {
        let line = |&signal: &Signal| {
            let cell = |(&word, &mask): (&u32, &u32)| match signal.of(word) {
                _ if mask & signal.mask() == 0 => {
                    ".".repeat(if signal.is_bus() { 1 } else { self.cell })
                }
                _ if signal.is_bus() => number(signal, word),
                level => if level == 1 { "#" } else { "_" }.repeat(self.cell),
            };
            self.row(signal.name(), words.iter().zip(masks).map(cell))
        };
        self.signals.iter().map(line).collect()
    }
}
