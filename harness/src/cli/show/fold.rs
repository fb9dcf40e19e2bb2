//! Scan lines in the terminal, with those that repeat folded.

use std::ops::Range;

#[derive(Default)]
pub struct Folder {
    /// The latest drawing, the lines that have had it, and the place of the last of them.
    drawn: String,
    alike: Range<usize>,
    last: String,
}

impl Folder {
    /// What to print for the line with this `number`, which is drawn as `text`.
    pub fn add(&mut self, number: usize, place: String, about: &str, text: String) -> String {
        if text == self.drawn && self.alike.end == number {
            (self.alike.end, self.last) = (number + 1, place);
            return String::new();
        }
        let printed = format!("{}\n{place} ({about})\n{text}", self.finish());
        (self.drawn, self.alike) = (text, number..number + 1);
        printed
    }

    /// What stands for the lines that have been held back.
    pub fn finish(&self) -> String {
        match self.alike.len() {
            0 | 1 => String::new(),
            2 => "(the next line is the same)\n".into(),
            lines => format!("(the next {} lines are the same, to {})\n", lines - 1, self.last),
        }
    }
}
