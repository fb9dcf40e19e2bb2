//! YAML text to a tree whose nodes can be traced back to their lines, within fixed limits.
//!
//! serde_yaml gives a position only with an error. So nodes are numbered as they are read, and a
//! node's line is found by reading the text again and failing at that number.

mod scan;
mod slips;

use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::names::quoted;

const MAX_DEPTH: usize = 16;
const MAX_NODES: u32 = 200_000;
const MAX_TEXT: usize = 4 << 20;

/// A line, and what is wrong on it.
pub(crate) type Refusal = (usize, String);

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
    floats: HashMap<u64, String>,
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
        // As it was spelt, so that `1E1`, perhaps meant as hex, is never taken for ten.
        let spelt = self.reader.floats.get(&value.to_bits()).cloned();
        self.scalar(spelt.unwrap_or_else(|| format!("{value:?}")))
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

/// A parser's complaint, or the invisible character that is the likely cause of it.
fn syntax_error(text: &str, line: usize, message: &str) -> Refusal {
    let tabbed = |line: &str| line.chars().take_while(|c| c.is_whitespace()).any(|c| c == '\t');
    let lines = || (1..).zip(text.lines());
    if let Some((line, _)) =
        lines().skip(line.saturating_sub(1)).take(2).find(|(_, text)| tabbed(text))
    {
        (line, "a tab for indentation; use spaces".into())
    } else if let Some((line, _)) = lines().take(line).find(|(_, text)| text.contains(":\u{A0}")) {
        (line, "a no-break space after a key; use an ordinary space".into())
    } else if let Some(slip) = slips::behind_syntax_error(text, line) {
        slip
    } else if message.contains("mapping values are not allowed") {
        (line, "a colon in the wrong place; check the indentation, or quote the text".into())
    } else {
        (line, format!("not valid YAML: {}", message.chars().take(200).collect::<String>()))
    }
}

/// The one document that holds anything.
fn read(text: &str, reader: &Reader) -> Result<Node, Refusal> {
    let (seed, mut root) = (Seed { reader, depth: 0, siblings: None }, None);
    for document in serde_yaml::Deserializer::from_str(text) {
        let node = seed.deserialize(document).map_err(|error| {
            let (line, message) = (error.location().map_or(1, |at| at.line()), error.to_string());
            match reader.cause.take() {
                Some(cause) => (line, cause),
                None if message.contains("repetition limit") => (line, too_many()),
                None => syntax_error(text, line, &message),
            }
        })?;
        if !matches!(node.kind, Kind::Empty) {
            let number = node.number;
            if root.replace(node).is_some() {
                let cause = "a second document; give each vector a file of its own";
                return Err((line_of(text, number), cause.into()));
            }
        }
    }
    root.ok_or((1, "the file is empty".into()))
}

/// The tree, or the line and cause of a failure.
pub(crate) fn parse(text: &str) -> Result<Node, Refusal> {
    let scan = scan::scan(text)?;
    let slip = slips::refuse(text, &scan);
    let root = read(text, &Reader { floats: scan.floats, ..Reader::default() })?;
    slip.map(|()| root)
}

/// What is legal in `text`, but likely a slip.
pub(crate) fn warnings(text: &str) -> Vec<Refusal> {
    scan::scan(text).map(|scan| slips::warn(text, &scan)).unwrap_or_default()
}

/// The line of a node of `parse(text)`.
pub(crate) fn line_of(text: &str, number: u32) -> usize {
    let reader = Reader { fail_at: Some(number), ..Reader::default() };
    read(text, &reader).err().map_or(1, |(line, _)| line)
}
