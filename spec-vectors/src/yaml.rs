//! YAML text to a tree whose nodes can be traced back to their lines, within fixed limits.
//!
//! serde_yaml gives a position only with an error. So nodes are numbered as they are read, and a
//! node's line is found by reading the text again and failing at that number.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::fmt;
use std::io::Read;

use libyaml_safer::{EventData, Parser};
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::names::quoted;

const MAX_DEPTH: usize = 16;
const MAX_NODES: u32 = 200_000;
const MAX_TEXT: usize = 4 << 20;

pub(crate) struct Node {
    pub number: u32,
    pub kind: Kind,
}

pub(crate) enum Kind {
    Empty,
    /// Any scalar, as text.
    Text(String),
    List(Vec<Node>),
    /// Keys are in lower case.
    Map(Vec<(Node, Node)>),
}

#[derive(Default)]
struct Reader {
    nodes: Cell<u32>,
    text: Cell<usize>,
    fail_at: Option<u32>,
    cause: RefCell<Option<String>>,
}

#[derive(Clone, Copy)]
struct Seed<'a> {
    reader: &'a Reader,
    depth: usize,
    /// The keys so far, if this node is the next key of a mapping.
    siblings: Option<&'a RefCell<HashSet<String>>>,
}

impl Seed<'_> {
    fn fail<T, E: de::Error>(self, cause: String) -> Result<T, E> {
        self.reader.cause.replace(Some(cause));
        Err(E::custom(""))
    }

    fn number<E: de::Error>(self, bytes: usize) -> Result<u32, E> {
        let number = self.reader.nodes.replace(self.reader.nodes.get() + 1);
        self.reader.text.set(self.reader.text.get() + bytes);
        if self.reader.fail_at == Some(number) {
            self.fail(String::new())
        } else if self.depth > MAX_DEPTH {
            self.fail(too_deep())
        } else if number >= MAX_NODES || self.reader.text.get() > MAX_TEXT {
            self.fail(too_many())
        } else {
            Ok(number)
        }
    }

    fn scalar<E: de::Error>(self, value: impl ToString) -> Result<Node, E> {
        let mut text = value.to_string();
        let number = self.number(text.len())?;
        if let Some(siblings) = self.siblings {
            text.make_ascii_lowercase();
            if !siblings.borrow_mut().insert(text.clone()) {
                return self.fail(format!("duplicate key {}", quoted(&text)));
            }
        }
        Ok(Node { number, kind: Kind::Text(text) })
    }

    fn child(self) -> Self {
        Self { depth: self.depth + 1, siblings: None, ..self }
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = Node;
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident($kind:ty)),*) => {$(
        fn $method<E: de::Error>(self, value: $kind) -> Result<Node, E> {
            self.scalar(value)
        }
    )*};
}

impl<'de> Visitor<'de> for Seed<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value without a YAML tag")
    }

    scalars!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_str(&str)
    );

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Node, E> {
        // Keeps the point, so that `1e1`, perhaps meant as hex, is never taken for ten.
        self.scalar(format!("{value:?}"))
    }

    fn visit_unit<E: de::Error>(self) -> Result<Node, E> {
        Ok(Node { number: self.number(0)?, kind: Kind::Empty })
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.visit_unit()
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let (number, mut items) = (self.number(0)?, Vec::new());
        while let Some(item) = list.next_element_seed(self.child())? {
            items.push(item);
        }
        items.shrink_to_fit();
        Ok(Node { number, kind: Kind::List(items) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let (number, mut entries, keys) = (self.number(0)?, Vec::new(), RefCell::default());
        while let Some(key) = map.next_key_seed(Seed { siblings: Some(&keys), ..self.child() })? {
            entries.push((key, map.next_value_seed(self.child())?));
        }
        entries.shrink_to_fit();
        Ok(Node { number, kind: Kind::Map(entries) })
    }
}

fn too_deep() -> String {
    format!("values may nest at most {MAX_DEPTH} deep")
}

fn too_many() -> String {
    format!("with aliases expanded, a file may hold at most {MAX_NODES} values and 4 MiB of text")
}

/// serde_yaml loads a whole document before the limits above can be applied, in a time that grows
/// with the square of its depth. So one that might be costly first goes through a port of the same
/// parser that can be stopped. Its syntax errors are left for serde_yaml to report.
fn check_size(text: &str) -> Result<(), (usize, String)> {
    if text.len() < 16 << 10 && text.matches(['[', '{']).count() < 64 {
        return Ok(());
    }
    // The port needs a line break at the end.
    let mut input = text.as_bytes().chain(&b"\n"[..]);
    let mut parser = Parser::new();
    parser.set_input(&mut input);
    let (mut depth, mut nodes) = (0, 0);
    for event in parser.map_while(Result::ok) {
        match event.data {
            EventData::SequenceStart { .. } | EventData::MappingStart { .. } => {
                (depth, nodes) = (depth + 1, nodes + 1)
            }
            EventData::SequenceEnd | EventData::MappingEnd => depth -= 1,
            EventData::Scalar { .. } | EventData::Alias { .. } => nodes += 1,
            _ => {}
        }
        let line = event.start_mark.line as usize + 1;
        if depth > MAX_DEPTH + 1 {
            return Err((line, too_deep()));
        } else if nodes > MAX_NODES {
            return Err((line, too_many()));
        }
    }
    Ok(())
}

fn read(text: &str, fail_at: Option<u32>) -> Result<Node, (usize, String)> {
    let reader = Reader { fail_at, ..Reader::default() };
    let seed = Seed { reader: &reader, depth: 0, siblings: None };
    seed.deserialize(serde_yaml::Deserializer::from_str(text)).map_err(|error| {
        let line = error.location().map_or(1, |at| at.line());
        let tabbed = |line: &str| line.chars().take_while(|c| c.is_whitespace()).any(|c| c == '\t');
        let tab = text.lines().enumerate().skip(line - 1).take(2).find(|(_, line)| tabbed(line));
        match (reader.cause.take(), tab) {
            (Some(cause), _) => (line, cause),
            (None, Some((index, _))) => (index + 1, "a tab for indentation; use spaces".into()),
            (None, None) if error.to_string().contains("repetition limit") => (line, too_many()),
            (None, None) if text.lines().take(line).any(|line| line.contains(":\u{A0}")) => {
                let index = text.lines().position(|line| line.contains(":\u{A0}")).unwrap_or(0);
                (index + 1, "a no-break space after a key; use an ordinary space".into())
            }
            (None, None) => {
                let message: String = error.to_string().chars().take(200).collect();
                (line, format!("not valid YAML: {message}"))
            }
        }
    })
}

/// The tree, or the line and cause of a failure.
pub(crate) fn parse(text: &str) -> Result<Node, (usize, String)> {
    check_size(text)?;
    read(text, None)
}

/// The line of a node of `parse(text)`.
pub(crate) fn line_of(text: &str, number: u32) -> usize {
    read(text, Some(number)).err().map_or(1, |(line, _)| line)
}
