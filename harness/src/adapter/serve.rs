//! The adapter's end of the protocol.

use std::io::{BufRead, Read, Write};

use anyhow::{Result, anyhow, bail};

use super::protocol::{Request, excerpt};
use crate::device::{Device, Signals};
use crate::word::HALVES;

const LONGEST_REQUEST: usize = 1024;

/// Answers requests until the input ends. A bad one is an error that names its line.
pub fn serve(device: &mut dyn Device, input: impl BufRead, output: impl Write) -> Result<()> {
    serve_with(device, Signals::empty(), input, output)
}

/// [`serve`], offering `extra` besides the signals that the device names.
pub fn serve_with(
    device: &mut dyn Device,
    extra: Signals,
    mut input: impl BufRead,
    mut output: impl Write,
) -> Result<()> {
    let (mut line, mut words, mut has_chip) = (Vec::new(), Vec::new(), false);
    let mut unoffered = HALVES;
    for number in 1_u64.. {
        line.clear();
        if input.by_ref().take(LONGEST_REQUEST as u64).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        let text = String::from_utf8_lossy(&line);
        let bad = |why: &str| anyhow!("standard input:{number}: `{}`: {why}", excerpt(&text));
        if line.len() == LONGEST_REQUEST {
            return Err(bad("the line is too long"));
        } else if text.trim().is_empty() {
            continue;
        }
        let reply = match Request::parse(&text).map_err(|why| bad(&why))? {
            Request::New(part) => {
                let signals = part.and_then(|part| device.start(part)).map(|own| own | extra);
                unoffered = HALVES & !signals.map_or(0, Signals::word_mask);
                has_chip = signals.is_some();
                Some(signals.map_or("no".into(), |signals| format!("ok {}", signals.names())))
            }
            _ if !has_chip => return Err(bad("there is no chip; send `new PART` first")),
            Request::Read(access) => {
                Some(device.read(access).map_or("--".into(), |value| format!("{value:02X}")))
            }
            Request::Clocks(clocks) => {
                words.resize(clocks, 0);
                device.clocks(&mut words);
                words.iter_mut().for_each(|word| *word &= !unoffered);
                Some(hex_words(&words))
            }
            write => {
                apply(device, write);
                None
            }
        };
        if let Some(fault) = device.take_fault() {
            bail!(fault.into_message());
        }
        if let Some(reply) = reply {
            writeln!(output, "{reply}")?;
            output.flush()?;
        }
    }
    Ok(())
}

fn apply(device: &mut dyn Device, write: Request) {
    match write {
        Request::Address(value) => device.write_address(value),
        Request::Data(value) => device.write_data(value),
        Request::Out(port, value) => device.write_port(port, value),
        Request::LightPen(level) => device.set_light_pen(level),
        Request::Reset(held) => device.set_reset(held),
        Request::New(_) | Request::Read(_) | Request::Clocks(_) => {}
    }
}

fn hex_words(words: &[u32]) -> String {
    use std::fmt::Write;
    let mut line = String::with_capacity(words.len() * 8);
    for word in words {
        let _ = write!(line, "{word:X} ");
    }
    line.pop();
    line
}
