//! A log as a value change dump, from a logic analyser or an HDL simulator.

mod bus;
mod roles;

use std::collections::HashMap;
use std::io::{self, BufRead, Read, Take};

use vcd::{Command, IdCode, ParseError, ParseErrorKind, Parser, ReferenceIndex, Value};

use super::{Divisor, Entry, Options, Source};
use bus::{Bus, Levels};
pub use roles::Mapping;
use roles::{Variable, Wire};

/// The parser keeps a whole command in memory, and we keep the declarations.
const LONGEST_COMMAND: u64 = 1 << 20;
const LARGEST_HEADER: usize = 1 << 25;
/// sigrok-cli puts such lines before a dump that it has converted.
const SIGROK_REMARK: &[u8] = b"META ";

/// Whether a file that starts so is a dump.
pub fn starts(head: &[u8]) -> bool {
    let keywords = ["$date", "$version", "$timescale", "$comment", "$scope", "$var"];
    let mut lines = head.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with(SIGROK_REMARK));
    first.is_some_and(|line| keywords.iter().any(|word| line.starts_with(word.as_bytes())))
}

pub struct Dump<'a> {
    parser: Parser<Take<Box<dyn BufRead + Send + 'a>>>,
    /// Lines that were read past the parser.
    skipped: u64,
    mappings: Vec<Mapping>,
    divisor: Option<Divisor>,
    wires: HashMap<IdCode, Vec<Wire>>,
    bus: Bus,
    /// The levels up to the latest timestamp, with the time from which they stood.
    before: (u64, Levels),
    /// The latest timestamp, and the levels as its changes leave them.
    now: (Option<u64>, Levels),
}

fn kind(error: &io::Error) -> Option<&ParseErrorKind> {
    Some(error.get_ref()?.downcast_ref::<ParseError>()?.kind())
}

impl<'a> Dump<'a> {
    pub fn new(input: Box<dyn BufRead + Send + 'a>, options: &Options) -> Self {
        Self {
            parser: Parser::new(input.take(LONGEST_COMMAND)),
            skipped: 0,
            mappings: options.signals.clone(),
            divisor: options.divisor,
            wires: HashMap::new(),
            bus: Bus::default(),
            before: Default::default(),
            now: Default::default(),
        }
    }

    fn command(&mut self) -> Option<io::Result<Command>> {
        self.parser.reader().set_limit(LONGEST_COMMAND);
        let command = self.parser.next();
        if self.parser.reader().limit() == 0 {
            let cause = format!("a command is longer than {LONGEST_COMMAND} bytes");
            return Some(Err(io::Error::other(cause)));
        }
        command
    }

    fn cause(error: io::Error) -> String {
        kind(&error).map_or_else(|| error.to_string(), |kind| format!("not valid VCD: {kind}"))
    }

    /// Reads past the parser, up to and with `last`.
    fn skip_to(&mut self, last: &[u8]) -> Result<(), String> {
        let mut seen = Vec::new();
        while !seen.ends_with(last) {
            let reader = self.parser.reader();
            if reader.read_until(last[last.len() - 1], &mut seen).map_err(Self::cause)? == 0 {
                break;
            }
        }
        self.skipped += seen.iter().filter(|&&byte| byte == b'\n').count() as u64;
        Ok(())
    }

    fn declarations(&mut self) -> Result<Vec<Variable>, String> {
        let (mut scopes, mut variables, mut size) = (Vec::<String>::new(), Vec::new(), 0);
        while size <= LARGEST_HEADER {
            match self.command().ok_or("the dump ends before $enddefinitions")? {
                Ok(Command::Enddefinitions) => return Ok(variables),
                Ok(Command::ScopeDef(_, name)) => {
                    size += name.len() + size_of::<String>();
                    scopes.push(name + ".");
                }
                Ok(Command::Upscope) => _ = scopes.pop(),
                Ok(Command::VarDef(_, width, code, reference, index)) => {
                    // Some writers leave no space before the bits.
                    let (name, index) = match reference.rfind('[').filter(|_| index.is_none()) {
                        Some(at) => (&reference[..at], reference[at..].parse().ok()),
                        None => (&reference[..], index),
                    };
                    let lowest = index.and_then(|index| match index {
                        ReferenceIndex::BitSelect(bit) => bit.try_into().ok(),
                        ReferenceIndex::Range(one, other) => one.min(other).try_into().ok(),
                    });
                    let (scope, name) = (scopes.concat(), name.to_owned());
                    size += scope.len() + name.len() + size_of::<Variable>();
                    variables.push(Variable { scope, name, code, width, lowest });
                }
                Ok(_) => {}
                // SystemVerilog has kinds of scope and of variable that the format does not list,
                // and an analyser's channel may have a space in its name.
                Err(error) => match kind(&error) {
                    Some(ParseErrorKind::InvalidScopeType(_)) => {
                        size += size_of::<String>();
                        scopes.push("?.".into());
                        self.skip_to(b"$end")?;
                    }
                    Some(
                        ParseErrorKind::InvalidVarType(_) | ParseErrorKind::ExpectedEndCommand,
                    ) => {
                        self.skip_to(b"$end")?;
                    }
                    _ => return Err(Self::cause(error)),
                },
            }
        }
        Err(format!("the declarations take more than {LARGEST_HEADER} bytes"))
    }

    /// Takes a signal's new bits, the highest first.
    fn change(&mut self, code: IdCode, bits: impl Iterator<Item = Value>) {
        let Some(wires) = self.wires.get(&code) else { return };
        let mut bits = bits.peekable();
        // A short value is padded with 0, unless it starts with x or z.
        let is_level = |bit: Value| matches!(bit, Value::V0 | Value::V1);
        let padding = if bits.peek().copied().is_some_and(is_level) { u32::MAX } else { 0 };
        let (value, known) = bits.fold((0, padding), |(value, known), bit| {
            (value << 1 | u32::from(bit == Value::V1), known << 1 | u32::from(is_level(bit)))
        });
        wires.iter().for_each(|&wire| self.now.1.set(wire, value, known));
    }

    /// Deals with all that changed at the latest timestamp.
    fn settle(&mut self, entries: &mut Vec<Entry>) -> Result<(), String> {
        let (Some(time), levels) = self.now else { return Ok(()) };
        let (since, before) = std::mem::replace(&mut self.before, (time, levels));
        self.bus.step((since, &before), (time, &levels), entries)
    }
}

impl Source for Dump<'_> {
    fn begin(&mut self, notes: &mut Vec<String>) -> Result<u32, String> {
        while self.parser.reader().fill_buf().map_err(Self::cause)?.starts_with(SIGROK_REMARK) {
            self.skip_to(b"\n")?;
        }
        let (wires, said) = roles::cast(&self.declarations()?, &self.mappings)?;
        self.bus = Bus::new(&wires, self.divisor)?;
        wires.into_iter().for_each(|wire| self.wires.entry(wire.code).or_default().push(wire));
        notes.push(format!("the signals are taken as --signal '{said}'"));
        Ok(self.bus.pins())
    }

    fn read(&mut self, entries: &mut Vec<Entry>) -> Result<bool, String> {
        match self.command().transpose().map_err(Self::cause)? {
            None => return self.settle(entries).map(|()| false),
            Some(Command::Timestamp(time)) => match self.now.0.replace(time) {
                None => self.before.0 = time,
                Some(latest) if time < latest => {
                    return Err(format!("the time falls, from {latest} to {time}"));
                }
                Some(latest) if time > latest => {
                    self.now.0 = Some(latest);
                    self.settle(entries)?;
                    self.now.0 = Some(time);
                }
                Some(_) => {}
            },
            Some(Command::ChangeScalar(code, bit)) => self.change(code, [bit].into_iter()),
            Some(Command::ChangeVector(code, bits)) => self.change(code, bits.iter()),
            Some(_) => {}
        }
        Ok(true)
    }

    fn line(&self) -> u64 {
        self.parser.line() + self.skipped
    }
}
