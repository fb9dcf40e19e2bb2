//! What each column of a log holds.

use crtc_reference_model::Signal;

use super::cells::Cells;
use crate::log::{number, quoted};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Clock,
    /// A clock in units that only the user knows.
    Cycle,
    Register,
    Port,
    Value,
    Pin(Signal),
}

const NAMES: [(Column, &[&str]); 13] = [
    (Column::Clock, &["clock", "clocks", "clk", "cclk", "tick", "ticks"]),
    (Column::Cycle, &["cycle", "cycles", "cpucycle", "cpucycles", "tstates", "time", "sample"]),
    (Column::Register, &["register", "reg"]),
    (Column::Port, &["port", "rs"]),
    (Column::Value, &["value", "val", "data", "byte"]),
    (Column::Pin(Signal::Ma), &["ma"]),
    (Column::Pin(Signal::Ra), &["ra"]),
    (Column::Pin(Signal::De), &["de", "den", "dispen", "disptmg"]),
    (Column::Pin(Signal::Hsync), &["hsync", "hs"]),
    (Column::Pin(Signal::Vsync), &["vsync", "vs"]),
    (Column::Pin(Signal::Cursor), &["cursor", "cudisp"]),
    (Column::Pin(Signal::De1), &["de1"]),
    (Column::Pin(Signal::De2), &["de2"]),
];

/// A heading's letters and digits, up to any unit in brackets.
fn bare(heading: &[u8]) -> String {
    let name = heading.iter().take_while(|byte| !b"([".contains(byte));
    let name = name.filter(|byte| byte.is_ascii_alphanumeric());
    name.map(|byte| char::from(byte.to_ascii_lowercase())).collect()
}

fn named(heading: &[u8]) -> Option<Column> {
    let name = bare(heading);
    NAMES.iter().find(|(_, names)| names.contains(&name.as_str())).map(|&(column, _)| column)
}

/// The name that `heading` is one slip away from.
fn misspelt(heading: &[u8]) -> Option<&'static str> {
    let name = bare(heading);
    let near = |known: &&str| known.len() > 4 && strsim::damerau_levenshtein(known, &name) == 1;
    NAMES.iter().map(|(_, names)| names[0]).find(near)
}

/// What a line before the first row may be.
#[derive(PartialEq, Eq)]
pub enum Kind {
    Header,
    Row,
    Title,
}

impl Kind {
    /// A row with one bad cell is still a row, so that it is refused and not skipped.
    pub fn of(cells: &Cells) -> Self {
        let share = |test: fn(&[u8]) -> bool| cells.filled(0).filter(|cell| test(cell)).count();
        let (all, names) = (share(|_| true), share(|cell| named(cell).is_some()));
        let numbers = share(number::is_numeric);
        let has_clock =
            share(|cell| matches!(named(cell), Some(Column::Clock | Column::Cycle))) > 0;
        let starts_with_number = cells.filled(0).next().is_some_and(number::is_numeric);
        if cells.are_aligned() {
            // Any sentence has cells of this kind.
            match () {
                () if names >= 2 && 2 * names > all && (has_clock || all == 3) => Self::Header,
                () if numbers >= 2 && starts_with_number => Self::Row,
                () if all == 3 && numbers == 2 && number::is_numeric(cells.get(1)) => Self::Row,
                () => Self::Title,
            }
        } else if names >= 2 && numbers == 0 {
            Self::Header
        } else if (numbers >= 2 && 2 * numbers >= all) || (starts_with_number && all >= 3) {
            Self::Row
        } else {
            Self::Title
        }
    }
}

/// The place of each column in a row.
pub struct Columns {
    pub count: usize,
    pub clock: usize,
    /// The clock's heading says that it counts something else.
    pub in_cycles: bool,
    pub register: Option<usize>,
    pub port: Option<usize>,
    pub value: Option<usize>,
    pub pins: Vec<(usize, Signal)>,
}

impl Default for Columns {
    /// Those of a log with no header.
    fn default() -> Self {
        let (register, value, pins) = (Some(1), Some(2), Vec::new());
        Self { count: 3, clock: 0, in_cycles: false, register, port: None, value, pins }
    }
}

impl Columns {
    /// Reads a header, and notes each column that will be ignored.
    pub fn of(header: &Cells, notes: &mut Vec<String>) -> Result<Self, String> {
        let mut found: Vec<(usize, Column)> = Vec::new();
        for index in (0..header.count()).filter(|&index| !header.get(index).is_empty()) {
            let heading = header.get(index);
            match (named(heading), misspelt(heading)) {
                (Some(column), _) if found.iter().any(|&(_, known)| known == column) => {
                    return Err(format!("{} repeats an earlier column", quoted(heading)));
                }
                (Some(column), _) => found.push((index, column)),
                (None, Some(name)) => {
                    return Err(format!("unknown column {}; is it `{name}`?", quoted(heading)));
                }
                (None, None) => notes.push(format!("the column {} is ignored", quoted(heading))),
            }
        }
        let place = |wanted| found.iter().find(|(_, column)| *column == wanted).map(|(at, _)| *at);
        let pin = |&(index, column): &(usize, Column)| match column {
            Column::Pin(signal) => Some((index, signal)),
            _ => None,
        };
        let clock = place(Column::Clock).or(place(Column::Cycle));
        let columns = Self {
            count: header.count(),
            clock: clock.ok_or("the header has no column `clock`")?,
            in_cycles: place(Column::Clock).is_none(),
            register: place(Column::Register),
            port: place(Column::Port),
            value: place(Column::Value),
            pins: found.iter().filter_map(pin).collect(),
        };
        match (columns.register.or(columns.port), columns.value) {
            (Some(_), None) => Err("the header has no column `value`".into()),
            (None, Some(_)) => Err("the header has no column `register`, `port` or `rs`".into()),
            (None, None) if columns.pins.is_empty() => Err("the header has only a clock".into()),
            _ => Ok(columns),
        }
    }

    /// Whether three cells with gaps between them can only be a write.
    pub fn three_cells_are_a_write(&self) -> bool {
        let first_three = [Some(self.clock), self.register.or(self.port), self.value];
        first_three.iter().all(|place| matches!(place, Some(0..3))) && self.pins.len() != 2
    }
}
