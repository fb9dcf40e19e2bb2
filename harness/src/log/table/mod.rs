//! A log as rows of text: CSV and its kin.

mod cells;
mod columns;
mod lines;

use std::io::BufRead;

use crtc_reference_model::Signal;

use super::ports::{Port, Selection};
use super::{Divisor, Entry, Options, Source, Write, number, quoted};
use cells::{Cells, DELIMITERS};
use columns::{Columns, Kind};
use lines::Lines;

/// More lines than this, with no header or row among them, are not a log's title.
const LONGEST_TITLE: usize = 50;
const NO_ROWS: &str = "no row of a log was found; each is `clock,register,value`, as in `0,12,48`";

pub struct Table<'a> {
    lines: Lines<'a>,
    cells: Cells,
    columns: Columns,
    /// The header's line, which a log that was written in pieces may repeat.
    header: Option<Vec<u8>>,
    /// The latest line is a row that has not been taken yet.
    pending: bool,
    divisor: Option<Divisor>,
    radix: Option<u32>,
    selection: Selection,
    time: u64,
    /// The pins that keep their values, and which of them have had one.
    held: (u32, u32),
}

/// What follows the mark, if the whole of a line is a comment.
fn commented(line: &[u8]) -> Option<&[u8]> {
    let marks: [&[u8]; 4] = [b"#", b"//", b"; ", b"--"];
    marks.iter().find_map(|mark| line.trim_ascii_start().strip_prefix(*mark))
}

/// A line's cells, by the first delimiter that makes a header or a row of it.
fn recognise(line: &[u8]) -> Option<(Kind, Cells)> {
    DELIMITERS.into_iter().filter(|delimiter| line.contains(delimiter)).find_map(|delimiter| {
        let mut cells = Cells::new(delimiter);
        cells.cut(line).ok()?;
        if delimiter == b' ' {
            cells.close_gaps();
        }
        Some((Kind::of(&cells), cells)).filter(|(kind, _)| *kind != Kind::Title)
    })
}

impl<'a> Table<'a> {
    pub fn new(input: Box<dyn BufRead + Send + 'a>, options: &Options) -> Self {
        Self {
            lines: Lines::new(input),
            cells: Cells::new(b','),
            columns: Columns::default(),
            header: None,
            pending: false,
            divisor: options.divisor,
            radix: options.radix,
            selection: Selection::default(),
            time: 0,
            held: (0, 0),
        }
    }

    /// Makes the cells fit the columns.
    fn fit(&mut self) -> Result<(), String> {
        let (cells, columns) = (&mut self.cells, &self.columns);
        let is_whole = cells.count() == columns.count && !cells.get(columns.clock).is_empty();
        if cells.are_aligned() && !is_whole {
            cells.close_gaps();
            let is_write = cells.count() == 3 && columns.three_cells_are_a_write();
            if cells.count() < columns.count && self.header.is_some() && !is_write {
                let (found, wanted) = (cells.count(), columns.count);
                return Err(format!(
                    "the row has {found} cells of {wanted}; write - for an empty one"
                ));
            }
        }
        match cells.filled(columns.count).next() {
            None => Ok(()),
            Some(cell) if self.header.is_some() => {
                Err(format!("the header has no column for {}", quoted(cell)))
            }
            Some(cell) => Err(format!(
                "{} is a fourth cell; pins need a header, such as clock,register,value,de,hsync",
                quoted(cell)
            )),
        }
    }

    fn write(&mut self, clock: u64) -> Result<Option<Entry>, String> {
        let cell = |place: Option<usize>| place.map_or(&[][..], |place| self.cells.get(place));
        let Columns { register, port, value, .. } = self.columns;
        let byte = |cell| number::bounded("value", cell, self.radix, 255).map(|byte| byte as u8);
        match (cell(register), cell(port), cell(value)) {
            ([], [], []) => Ok(None),
            ([], [], _) => Err("the row has a value, but no register".into()),
            (_, _, []) => Err("the row has a register or a port, but no value".into()),
            (register, [], value) => {
                let register = match number::after_r(register) {
                    Some(digits) => number::bounded("register", digits, Some(10), 31)?,
                    None => number::bounded("register", register, self.radix, 255)?,
                };
                let (register, value) = (register as u8, byte(value)?);
                Ok(Some(Entry::Write(Write { clock, register, value })))
            }
            ([], port, value) => self.selection.write(clock, Port::parse(port)?, byte(value)?),
            _ => Err("the row has both a register and a port".into()),
        }
    }

    fn take_row(&mut self, entries: &mut Vec<Entry>) -> Result<(), String> {
        self.fit()?;
        let time = number::clock(self.cells.get(self.columns.clock))?;
        if time < self.time {
            return Err(format!("the clock falls, from {} to {time}", self.time));
        }
        let clock = self.divisor.unwrap_or(Divisor::ONE).clock_at(time);
        let write = self.write(clock)?;
        let ((mut word, mut mask), mut given) = (self.held, false);
        for &(place, signal) in &self.columns.pins {
            let value = match self.cells.get(place) {
                [] => continue,
                cell if signal.is_bus() => {
                    number::bounded(signal.name(), cell, self.radix, signal.of(u32::MAX))?
                }
                cell => number::level(signal.name(), cell)?,
            };
            (word, mask) = ((word & !signal.mask()) | signal.word(value), mask | signal.mask());
            given = true;
        }
        (self.time, self.held) = (time, (word, mask & !Signal::Ma.mask()));
        entries.extend(write);
        if given || write.is_none() {
            entries.push(Entry::Pins { clock, word, mask });
        }
        Ok(())
    }

    /// Whether a line that is no row does no harm.
    fn may_skip(&self) -> bool {
        let line = self.lines.text.trim_ascii();
        let is_comment = matches!(line, [b';', ..] | [b'-', b'-', ..] | [0x1A]);
        (is_comment && !self.cells.filled(0).any(number::is_numeric))
            || line.starts_with(b"; ")
            || self.header.as_ref().is_some_and(|header| header.trim_ascii() == line)
    }
}

impl Source for Table<'_> {
    fn begin(&mut self, notes: &mut Vec<String>) -> Result<u32, String> {
        let (mut titles, mut in_comment) = (0, None);
        let header = loop {
            if !self.lines.advance()? {
                return Err(NO_ROWS.into());
            }
            let line = &self.lines.text[..];
            if line.contains(&0) {
                return Err("this is not text".into());
            }
            match (recognise(line), commented(line)) {
                (Some((Kind::Row, cells)), _) if !line.starts_with(b";") => {
                    (self.cells, self.pending) = (cells, true);
                    break in_comment;
                }
                // A header that is written as a comment serves if no other follows.
                (_, Some(rest)) => {
                    let header =
                        recognise(rest.trim_ascii()).filter(|(kind, _)| *kind == Kind::Header);
                    in_comment = header.map(|(_, cells)| (cells, line.to_vec())).or(in_comment);
                }
                (Some((Kind::Header, cells)), _) => break Some((cells, line.to_vec())),
                _ => titles += usize::from(line.iter().any(u8::is_ascii_alphanumeric)),
            }
            if titles > LONGEST_TITLE {
                return Err(NO_ROWS.into());
            }
        };
        if let Some((cells, line)) = header {
            (self.columns, self.header) = (Columns::of(&cells, notes)?, Some(line));
            if !self.pending {
                self.cells = cells;
            }
        }
        if self.columns.in_cycles && self.divisor.is_none() {
            return Err("the header does not count in clocks; pass --divisor N if N of its units \
                        make a character clock, even if N is 1"
                .into());
        }
        Ok(self.columns.pins.iter().map(|(_, signal)| signal.mask()).sum())
    }

    fn read(&mut self, entries: &mut Vec<Entry>) -> Result<bool, String> {
        if !std::mem::take(&mut self.pending) && !self.lines.advance()? {
            return Ok(false);
        }
        let taken = self.cells.cut(&self.lines.text).and_then(|()| {
            if self.cells.filled(0).next().is_none() { Ok(()) } else { self.take_row(entries) }
        });
        match taken {
            Err(cause) if !self.may_skip() => Err(cause),
            _ => Ok(true),
        }
    }

    fn line(&self) -> u64 {
        self.lines.number
    }
}
