//! Signals as lines of text.

use crtc_reference_model::Signal;

/// A set of signals, and the room that each clock takes.
pub struct Waveform<'a> {
    signals: &'a [Signal],
    /// Characters for each clock.
    pub cell: usize,
}

impl<'a> Waveform<'a> {
    /// Makes cells wide enough for the largest number in `words`.
    pub fn fitting<'w>(signals: &'a [Signal], words: impl Iterator<Item = &'w u32>) -> Self {
        let buses = || signals.iter().filter(|signal| signal.is_bus());
        let largest = words.flat_map(|&word| buses().map(move |bus| bus.of(word))).max();
        Self { signals, cell: largest.map_or(1, |value| value.to_string().len() + 1) }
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
                value if signal.is_bus() => value.to_string(),
                level => if level == 1 { "#" } else { "_" }.repeat(self.cell),
            };
            self.row(signal.name(), words.iter().zip(masks).map(cell))
        };
        self.signals.iter().map(line).collect()
    }
}
