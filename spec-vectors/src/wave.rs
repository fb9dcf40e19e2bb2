//! One signal over a run of clocks: `"##__*2 ."` for a pin, `"0..7 8*2 ."` for MA or RA.

use crtc_reference_model::Signal;

use crate::MAX_CLOCKS;
use crate::names::{parse_number, quoted};

/// A wave is kept as written, so that a small file never takes much memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Wave {
    pub signal: Signal,
    pub text: String,
    pub clocks: u64,
}

enum Token<'a> {
    Levels(&'a str),
    Count(u32, u32),
}

impl Token<'_> {
    fn clocks(&self) -> u64 {
        match *self {
            Token::Levels(levels) => levels.len() as u64,
            Token::Count(first, last) => u64::from(last - first) + 1,
        }
    }

    fn cell(&self, index: u64) -> Option<u32> {
        match *self {
            Token::Levels(levels) => match levels.as_bytes()[index as usize] {
                b'.' => None,
                level => Some((level == b'#').into()),
            },
            Token::Count(first, _) => Some(first + index as u32),
        }
    }
}

fn token(signal: Signal, word: &str) -> Result<(Token<'_>, u64), String> {
    let (body, times) = match word.split_once('*') {
        Some((body, times)) => (body, parse_number(times, MAX_CLOCKS)?),
        None => (word, 1),
    };
    if body.is_empty() || times == 0 {
        return Err(format!("{} repeats nothing", quoted(word)));
    }
    let alphabet = if signal.is_bus() { "." } else { "#_." };
    if body.chars().all(|level| alphabet.contains(level)) {
        return Ok((Token::Levels(body), times.into()));
    }
    if !signal.is_bus() {
        return Err(format!("{} must be made of # (high), _ (low) and . (any)", quoted(body)));
    }
    let (first, last) = body.split_once("..").unwrap_or((body, body));
    let max = signal.of(u32::MAX);
    let (first, last) = (parse_number(first, max)?, parse_number(last, max)?);
    if first > last {
        return Err(format!("the range {} must count up", quoted(body)));
    }
    Ok((Token::Count(first, last), times.into()))
}

impl Wave {
    pub fn parse(signal: Signal, text: &str) -> Result<Self, String> {
        let mut clocks = 0;
        for word in text.split_whitespace() {
            let (token, times) = token(signal, word)?;
            clocks += token.clocks() * times;
            if clocks > MAX_CLOCKS.into() {
                return Err(format!("a vector may run at most {MAX_CLOCKS} clocks"));
            }
        }
        if clocks == 0 {
            return Err("the wave is empty".into());
        }
        Ok(Self { signal, text: text.into(), clocks })
    }

    fn tokens(&self) -> impl Iterator<Item = (Token<'_>, u64)> {
        self.text.split_whitespace().filter_map(|word| token(self.signal, word).ok())
    }

    /// The value on each clock, or `None` where it is not checked.
    pub fn cells(&self) -> impl Iterator<Item = Option<u32>> {
        self.tokens().flat_map(|(token, times)| {
            (0..token.clocks() * times).map(move |index| token.cell(index % token.clocks()))
        })
    }

    pub fn checks_something(&self) -> bool {
        self.text.contains(['#', '_'])
            || self.tokens().any(|(token, _)| matches!(token, Token::Count(..)))
    }

    pub fn of_cells(signal: Signal, cells: &[Option<u32>]) -> Self {
        let text = spell_wave(signal, cells, Spelling { longest_drawn: 64, hex: false });
        Self { signal, text, clocks: cells.len() as u64 }
    }

    /// The wave as the schema has it: each number in decimal or after `0x`, and only spaces between.
    pub fn plain(&self) -> String {
        let number = |text: &str| match parse_number(text, u32::MAX) {
            Ok(value) if text.starts_with("0x") && value > 0 => format!("0x{}", &text[2..]),
            Ok(value) => value.to_string(),
            Err(_) => text.into(),
        };
        let word = |word: &str| {
            let (body, times) = word.split_once('*').map_or((word, None), |(a, b)| (a, Some(b)));
            let body = match body.split_once("..") {
                Some((first, last)) => format!("{}..{}", number(first), number(last)),
                None => number(body),
            };
            match times.and_then(|times| parse_number(times, MAX_CLOCKS).ok()) {
                Some(times) => format!("{body}*{times}"),
                None => body,
            }
        };
        self.text.split_whitespace().map(word).collect::<Vec<_>>().join(" ")
    }
}

/// How [`spell_wave`] writes.
#[derive(Clone, Copy)]
pub struct Spelling {
    /// A pin gets a character for each clock, up to this many clocks, and run lengths beyond.
    pub longest_drawn: usize,
    /// Numbers are in hex.
    pub hex: bool,
}

/// The text of a wave with these values, `None` being unchecked.
pub fn spell_wave(signal: Signal, cells: &[Option<u32>], spelling: Spelling) -> String {
    let level = |cell: Option<u32>| cell.map_or('.', |high| if high == 1 { '#' } else { '_' });
    if !signal.is_bus() && cells.len() <= spelling.longest_drawn {
        return cells.iter().copied().map(level).collect();
    }
    let number = |n: usize| if spelling.hex { format!("0x{n:X}") } else { n.to_string() };
    let (mut words, mut rest) = (Vec::new(), cells);
    while let Some(&first) = rest.first() {
        let same = rest.iter().take_while(|&&cell| cell == first).count();
        let value = first.filter(|_| signal.is_bus());
        let counting = value.map_or(0, |first| {
            rest.iter().zip(first..).take_while(|&(&cell, n)| cell == Some(n)).count()
        });
        let word = match value.map(|value| value as usize) {
            Some(first) if counting > 2 => {
                format!("{}..{}", number(first), number(first + counting - 1))
            }
            Some(first) => number(first),
            None => level(first).into(),
        };
        words.push(if same > 1 { format!("{word}*{same}") } else { word });
        rest = &rest[if counting > 2 { counting } else { same }..];
    }
    words.join(" ")
}

/// Where in the text of a wave a clock is written: its own character, or the start of its token.
pub fn offset_in_wave(signal: Signal, text: &str, mut clock: u64) -> usize {
    let mut offset = 0;
    for word in text.split(' ') {
        if let Ok((token, times)) = token(signal, word) {
            if clock < token.clocks() * times {
                let drawn = matches!(token, Token::Levels(_));
                return offset + if drawn { (clock % token.clocks()) as usize } else { 0 };
            }
            clock -= token.clocks() * times;
        }
        offset += word.len() + 1;
    }
    offset
}
