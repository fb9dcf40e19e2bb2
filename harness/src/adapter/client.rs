//! A core in a child process, behind the adapter protocol.

use std::ffi::OsString;
use std::fmt::Write;
use std::time::Duration;

use crtc_reference_model::{Access, Part};

use super::child::{Child, LONGEST_LINE, Silence};
use super::protocol::{self, MOST_CLOCKS, Request};
use crate::device::{Device, Fault, Signals};

const FIRST_REPLY: Duration = Duration::from_secs(10);

/// An adapter process. After a crash or a hang, the next [`Device::start`] runs a new one.
pub struct Adapter {
    command: Vec<OsString>,
    timeout: Duration,
    child: Option<Child>,
    has_answered: bool,
    /// Requests that need no reply, and go out with the next that does.
    unsent: String,
    fault: Option<Fault>,
}

impl Adapter {
    /// An adapter that gets `timeout` for each reply but its first.
    pub fn new(command: Vec<OsString>, timeout: Duration) -> Self {
        Self {
            command,
            timeout,
            child: None,
            has_answered: false,
            unsent: String::new(),
            fault: None,
        }
    }

    fn tell(&mut self, request: Request) {
        if self.child.is_some() {
            let _ = writeln!(self.unsent, "{request}");
        }
    }

    fn ask<T>(
        &mut self,
        request: Request,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        self.tell(request);
        let child = self.child.as_mut()?;
        child.send(std::mem::take(&mut self.unsent));
        let timeout = if self.has_answered { self.timeout } else { FIRST_REPLY };
        let (fault, trouble): (fn(String) -> Fault, _) = match child.line(timeout) {
            Ok(line) => {
                let text = String::from_utf8_lossy(&line);
                let parsed = if line.len() == LONGEST_LINE {
                    Err("the line never ends".into())
                } else {
                    parse(&text)
                };
                match parsed {
                    Ok(reply) => {
                        self.has_answered = true;
                        return Some(reply);
                    }
                    Err(why) => {
                        let line = protocol::excerpt(&text);
                        (
                            Fault::Unusable,
                            format!(
                                "broke the protocol: it answered `{request}` with `{line}`: {why}"
                            ),
                        )
                    }
                }
            }
            Err(Silence::TimedOut) => (
                Fault::Hung,
                format!(
                    "hung: no answer to `{request}` in {} seconds (does it flush after each reply?)",
                    timeout.as_secs_f64()
                ),
            ),
            Err(Silence::Closed) => (
                Fault::Ended,
                match child.exit_status() {
                    Some(status) => format!("ended ({status}): no answer to `{request}`"),
                    None => format!("closed its output: no answer to `{request}`"),
                },
            ),
        };
        let mut message = format!("the adapter {trouble}");
        let stderr = self.child.take().map(Child::last_words).unwrap_or_default();
        if !stderr.is_empty() {
            message += &format!("\nits standard error:\n{stderr}");
        }
        self.fault =
            Some(if self.has_answered { fault(message) } else { Fault::Unusable(message) });
        None
    }
}

impl Device for Adapter {
    fn start(&mut self, part: Part) -> Option<Signals> {
        if self.child.is_none() {
            self.has_answered = false;
            self.unsent.clear();
            match Child::spawn(&self.command) {
                Ok(child) => self.child = Some(child),
                Err(error) => {
                    let program = self.command.first().map(|name| name.to_string_lossy());
                    let message = format!("cannot run `{}`: {error}", program.unwrap_or_default());
                    self.fault = Some(Fault::Unusable(message));
                }
            }
        }
        self.ask(Request::New(Some(part)), protocol::parse_greeting)?
    }

    fn write_address(&mut self, value: u8) {
        self.tell(Request::Address(value));
    }

    fn write_data(&mut self, value: u8) {
        self.tell(Request::Data(value));
    }

    fn tick(&mut self) -> u32 {
        let mut word = [0];
        self.clocks(&mut word);
        word[0]
    }

    fn clocks(&mut self, words: &mut [u32]) {
        for chunk in words.chunks_mut(MOST_CLOCKS) {
            self.ask(Request::Clocks(chunk.len()), |line| protocol::parse_words(line, chunk));
        }
    }

    fn read(&mut self, access: Access) -> Option<u16> {
        self.ask(Request::Read(access), |line| protocol::parse_reading(line, access))?
    }

    fn write_port(&mut self, port: u16, value: u8) {
        self.tell(Request::Out(port, value));
    }

    fn set_light_pen(&mut self, level: bool) {
        self.tell(Request::LightPen(level));
    }

    fn set_reset(&mut self, held: bool) {
        self.tell(Request::Reset(held));
    }

    fn take_fault(&mut self) -> Option<Fault> {
        self.fault.take()
    }
}
