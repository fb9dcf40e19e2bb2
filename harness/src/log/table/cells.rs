//! One line, cut into cells.

use std::ops::Range;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use crate::log::number;

/// What follows `#` in a cell whose formula has failed. Taken for a comment, it would lose a write.
const SPREADSHEET_ERRORS: [&[u8]; 7] =
    [b"DIV/0!", b"N/A", b"NAME?", b"NULL!", b"NUM!", b"REF!", b"VALUE!"];

/// What may separate cells, in the order in which they are tried.
pub const DELIMITERS: [u8; 4] = [b'\t', b',', b';', b' '];

/// The cells of the latest line.
pub struct Cells {
    reader: Reader,
    delimiter: u8,
    line: Vec<u8>,
    text: Vec<u8>,
    ends: Vec<usize>,
    spans: Vec<Range<usize>>,
}

impl Cells {
    pub fn new(delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        let (line, text, ends, spans) = Default::default();
        Self { reader, delimiter, line, text, ends, spans }
    }

    /// Whether cells may have been lined up by repeating the delimiter.
    pub fn are_aligned(&self) -> bool {
        self.delimiter.is_ascii_whitespace()
    }

    /// Where a comment starts. A `#` is none if it makes a cell hex, or starts a spreadsheet's error.
    fn comment(&self, line: &[u8]) -> Option<usize> {
        let opens = |at: usize| {
            let (before, after) = (&line[..at], &line[at + 1..]);
            let is_gap = |byte: &u8| byte.is_ascii_whitespace() || *byte == self.delimiter;
            let unquoted = before.iter().filter(|&&byte| byte == b'"').count() % 2 == 0;
            unquoted
                && match line[at] {
                    b'/' => after.starts_with(b"/"),
                    b';' => self.delimiter != b';',
                    _ if SPREADSHEET_ERRORS.iter().any(|error| after.starts_with(error)) => false,
                    // As a clock it must have a number beside it, or `#1 is the logo` would be a row.
                    _ => {
                        let words = after.split(is_gap).enumerate();
                        let mut words =
                            words.filter(|(place, word)| *place == 0 || !word.is_empty());
                        let mut word = || words.next().map_or(&[][..], |(_, word)| word);
                        let is_first = before.trim_ascii().is_empty();
                        number::plain(word(), 16).is_none()
                            || (is_first && !number::is_numeric(word()))
                    }
                }
        };
        let second = if self.delimiter == b';' { b'#' } else { b';' };
        memchr::memchr3_iter(b'#', b'/', second, line).find(|&at| opens(at))
    }

    /// Cuts a line of nothing but digits and delimiters, as nearly every line of a long log is.
    fn cut_digits(&mut self, line: &[u8]) -> bool {
        let mut start = 0;
        for (at, &byte) in line.iter().enumerate() {
            if byte == self.delimiter {
                self.spans.push(std::mem::replace(&mut start, at + 1)..at);
            } else if !byte.is_ascii_digit() {
                return false;
            }
        }
        self.spans.push(start..line.len());
        line.clone_into(&mut self.text);
        true
    }

    /// Cuts `line`, less any comment.
    pub fn cut(&mut self, line: &[u8]) -> Result<(), String> {
        self.spans.clear();
        if !line.is_empty() && self.cut_digits(line) {
            return Ok(());
        }
        let line = &line[..self.comment(line).unwrap_or(line.len())];
        self.spans.clear();
        if line.is_empty() {
            return Ok(());
        }
        self.line.clear();
        self.line.extend_from_slice(line);
        self.line.push(b'\n');
        self.text.resize(self.line.len() + 1, 0);
        self.ends.resize(self.line.len() + 1, 0);
        let (result, .., count) =
            self.reader.read_record(&self.line, &mut self.text, &mut self.ends);
        if result != ReadRecordResult::Record {
            self.reader.reset();
            return Err("a quotation mark is not closed".into());
        }
        let mut start = 0;
        for &end in &self.ends[..count] {
            let cell = self.text[start..end].trim_ascii_start();
            let first = end - cell.len();
            self.spans.push(first..first + cell.trim_ascii_end().len());
            start = end;
        }
        Ok(())
    }

    /// Takes a run of delimiters for one.
    pub fn close_gaps(&mut self) {
        self.spans.retain(|span| !span.is_empty());
    }

    /// How many there are, empty or not.
    pub fn count(&self) -> usize {
        self.spans.len()
    }

    /// A cell, which is empty if the row stops short of it or holds only `-`.
    #[inline]
    pub fn get(&self, index: usize) -> &[u8] {
        match self.spans.get(index).map(|span| &self.text[span.clone()]) {
            None | Some(b"-") => &[],
            Some(cell) => cell,
        }
    }

    /// The cells from `first` on that are not empty.
    pub fn filled(&self, first: usize) -> impl Iterator<Item = &[u8]> {
        (first..self.count()).map(|index| self.get(index)).filter(|cell| !cell.is_empty())
    }
}
