//! What serde_yaml cannot tell us about a text, from a parser that reports as it goes.
//!
//! serde_yaml decides what a file means. But it loads a whole document before any limit can be
//! applied, in a time that grows with the square of its depth. And it keeps no trace of how a value
//! was written: whether it had quotes or an anchor, where it ended, or how a number was spelt.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};

use saphyr_parser::{Event, Parser, ScalarStyle, Span};

use super::{MAX_DEPTH, MAX_NODES, Refusal, syntax_error, too_deep, too_many};

const LARGE_FILE: usize = 64 << 10;
const MAX_STRETCH: usize = 256 << 10;

/// A value without quotes, in a mapping.
pub(crate) struct Bare {
    /// Its key, in lower case.
    pub key: String,
    /// The column of that key.
    pub indent: usize,
    pub span: Span,
    /// It has an anchor that no alias uses.
    pub idle_anchor: bool,
}

#[derive(Default)]
pub(crate) struct Scan {
    pub bare: Vec<Bare>,
    /// How each number with a point or an exponent was spelt, by its bits.
    pub floats: HashMap<u64, String>,
}

/// An open list or mapping.
enum Open {
    List,
    /// With the key that waits for its value, and that key's column.
    Map(Option<(String, usize)>),
}

pub(crate) fn scan(text: &str) -> Result<Scan, Refusal> {
    let (mut found, mut open, mut nodes) = (Scan::default(), Vec::new(), 0);
    let (mut anchors, mut aliased) = (Vec::new(), HashSet::new());
    // This parser holds a whole bracketed value before it reports any of it, so its input is cut
    // off if it reads too far without a word.
    let (unreported, mut line) = (Cell::new(0), 1);
    let input = text.chars().take_while(|_| unreported.replace(unreported.get() + 1) < MAX_STRETCH);
    for event in Parser::new_from_iter(input) {
        if unreported.take() > MAX_STRETCH {
            let cause =
                "one value in brackets or quotes, or one run of comments, may span at most 256 KiB";
            return Err((line, cause.into()));
        }
        let (event, span) = match event {
            Ok(event) => event,
            Err(error) if error.to_string().contains("recursion limit") => {
                return Err((error.marker().line(), too_deep()));
            }
            // The two parsers differ at the edges of YAML, and a small file is safe to pass on.
            Err(_) if text.len() < LARGE_FILE => break,
            Err(error) => {
                return Err(syntax_error(text, error.marker().line(), &error.to_string()));
            }
        };
        line = span.start.line();
        let word = match &event {
            Event::SequenceEnd | Event::MappingEnd => {
                open.pop();
                continue;
            }
            Event::Scalar(word, ..) => word.as_ref(),
            Event::Alias(..) | Event::SequenceStart(..) | Event::MappingStart(..) => "",
            _ => continue,
        };
        nodes += 1;
        let key = match open.last_mut() {
            Some(Open::Map(key @ None)) => key.replace((word.to_lowercase(), span.start.col())),
            Some(Open::Map(key)) => key.take(),
            _ => None,
        };
        match &event {
            Event::SequenceStart(..) => open.push(Open::List),
            Event::MappingStart(..) => open.push(Open::Map(None)),
            Event::Alias(anchor) => _ = aliased.insert(*anchor),
            Event::Scalar(_, ScalarStyle::Plain, anchor, _) => {
                if let Ok(number) = word.parse::<f64>()
                    && word.contains(['.', 'e', 'E'])
                {
                    found.floats.entry(number.to_bits()).or_insert_with(|| word.into());
                }
                if let Some((key, indent)) = key {
                    found.bare.push(Bare { key, indent, span, idle_anchor: false });
                    anchors.push(*anchor);
                }
            }
            _ => {}
        }
        if open.len() > MAX_DEPTH + 1 {
            return Err((line, too_deep()));
        } else if nodes > MAX_NODES {
            return Err((line, too_many()));
        }
    }
    for (bare, anchor) in found.bare.iter_mut().zip(anchors) {
        bare.idle_anchor = anchor > 0 && !aliased.contains(&anchor);
    }
    Ok(found)
}
