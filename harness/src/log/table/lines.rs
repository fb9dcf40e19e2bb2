//! Lines of text, whatever ends them.

use std::io::BufRead;

const LONGEST_LINE: usize = 1 << 16;

/// Reads lines that end in LF, CRLF or CR.
pub struct Lines<'a> {
    input: Box<dyn BufRead + Send + 'a>,
    after_cr: bool,
    /// The latest line, without its end.
    pub text: Vec<u8>,
    /// Its number, from 1.
    pub number: u64,
}

impl<'a> Lines<'a> {
    pub fn new(input: Box<dyn BufRead + Send + 'a>) -> Self {
        Self { input, after_cr: false, text: Vec::new(), number: 0 }
    }

    /// Reads the next line. Returns `false` at the end of the input.
    pub fn advance(&mut self) -> Result<bool, String> {
        self.text.clear();
        self.number += 1;
        loop {
            let buffer = self.input.fill_buf().map_err(|error| error.to_string())?;
            if buffer.is_empty() {
                self.number -= u64::from(self.text.is_empty());
                return Ok(!self.text.is_empty());
            }
            if std::mem::take(&mut self.after_cr) && buffer[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            self.text.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            if self.text.len() > LONGEST_LINE {
                return Err(format!("the line is longer than {LONGEST_LINE} bytes"));
            }
            self.after_cr = end.is_some_and(|end| buffer[end] == b'\r');
            let used = end.map_or(buffer.len(), |end| end + 1);
            self.input.consume(used);
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}
