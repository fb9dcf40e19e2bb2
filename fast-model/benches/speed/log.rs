//! Logs of register writes, to be played through a core.

use std::path::Path;

use crtc_fast_model::{Crtc, Part, Pins};

use crate::loads::{Screen, write};

/// The words that a log is played into, round and round: one frame of the CPC.
pub const BUFFER: usize = 19_968;
/// A longer log would make the benchmark seem to hang.
const MOST_CLOCKS: u64 = 1 << 28;
/// The register of an event that only runs clocks.
const NONE: u8 = 0xFF;

/// Some clocks, and then a write.
#[derive(Clone, Copy)]
struct Event {
    clocks: u16,
    register: u8,
    value: u8,
}

/// A clock, a pin, and its level then.
type Sample = (u64, fn(Pins) -> bool, bool);

/// What a log is played through.
pub trait Core {
    fn write(&mut self, register: u8, value: u8);
    fn run(&mut self, words: &mut [u32]);
}

pub struct Log {
    pub name: String,
    /// The registers before the first clock.
    pub screen: Screen,
    /// The clocks from power-on to the first.
    pub lead_in: u64,
    events: Vec<Event>,
    end: u64,
}

impl Log {
    pub fn new(name: &str, screen: Screen) -> Self {
        Self { name: name.into(), screen, lead_in: 0, events: Vec::new(), end: 0 }
    }

    /// Adds a write just before `clock`, which must not be earlier than the last.
    pub fn write(&mut self, clock: u64, register: u8, value: u8) {
        if let Some(first) = self.screen.registers.get_mut(usize::from(register))
            && clock == 0
        {
            *first = value;
            return;
        }
        while clock - self.end > BUFFER as u64 {
            self.run_until(self.end + BUFFER as u64);
        }
        self.events.push(Event { clocks: (clock - self.end) as u16, register, value });
        self.end = clock;
    }

    pub fn run_until(&mut self, clock: u64) {
        self.write(clock, NONE, 0);
    }

    pub fn clocks(&self) -> u64 {
        self.end
    }

    pub fn writes(&self) -> usize {
        self.events.iter().filter(|event| event.register != NONE).count()
    }

    #[inline(always)]
    pub fn play(&self, core: &mut impl Core, buffer: &mut [u32]) {
        let mut at = 0;
        for &Event { clocks, register, value } in &self.events {
            if at + usize::from(clocks) > buffer.len() {
                at = 0;
            }
            core.run(&mut buffer[at..at + usize::from(clocks)]);
            at += usize::from(clocks);
            if register != NONE {
                core.write(register, value);
            }
        }
    }

    /// A log with pins may start anywhere in a frame. This finds the place that fits the most.
    fn align(&mut self, pins: &[Sample]) {
        let (mut start, mut best) = (self.screen.chip(), 0);
        for lead_in in 0..1 << 17 {
            let (mut crtc, mut events) = (start.clone(), self.events.iter().peekable());
            let (mut clock, mut written_at, mut word) = (0, 0, Pins::from_bits(0));
            let fits = pins.iter().take_while(|&&(when, pin, level)| {
                while clock <= when {
                    while let Some(event) =
                        events.next_if(|e| written_at + u64::from(e.clocks) == clock)
                    {
                        written_at = clock;
                        if event.register != NONE {
                            write(&mut crtc, event.register, event.value);
                        }
                    }
                    (word, clock) = (Crtc::tick(&mut crtc), clock + 1);
                }
                pin(word) == level
            });
            let fitted = fits.count();
            if fitted > best {
                (best, self.lead_in) = (fitted, lead_in);
            }
            if best == pins.len() {
                return;
            }
            start.tick();
        }
    }
}

/// Reads `clock,register,value` rows. A header may put them in any order, among columns of pins.
fn read(path: &Path, part: Part) -> Result<Log, String> {
    let place = path.display();
    let mut reader = (csv::ReaderBuilder::new().has_headers(false).trim(csv::Trim::All))
        .from_path(path)
        .map_err(|error| format!("{place}: {error}"))?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let mut log = Log::new(&name, Screen { part, registers: [0; 16] });
    let mut header = csv::StringRecord::from(vec!["clock", "register", "value"]);
    let (mut first, mut last, mut pins) = (None, 0, Vec::new());
    for (index, row) in reader.records().enumerate() {
        let row = row.map_err(|error| format!("{place}: {error}"))?;
        if index == 0 && row.iter().any(|cell| cell == "clock") {
            header = row;
            continue;
        }
        let line = row.position().map_or(0, csv::Position::line);
        let fault = |cause: &str| format!("{place}:{line}: {cause}");
        let number = |column: &str, most: u64| {
            let cell = header.iter().position(|name| name == column).and_then(|at| row.get(at));
            let parse = |cell: &str| cell.parse::<u64>().ok().filter(|&number| number <= most);
            let refusal = || fault(&format!("{column} must be a number from 0 to {most}"));
            cell.filter(|cell| !cell.is_empty())
                .map(|cell| parse(cell).ok_or_else(refusal))
                .transpose()
        };
        let clock = number("clock", u64::MAX)?.ok_or_else(|| fault("the row has no clock"))?;
        let clock = clock.checked_sub(*first.get_or_insert(clock)).filter(|&clock| clock >= last);
        last = clock.ok_or_else(|| fault("the clock falls"))?;
        if last > MOST_CLOCKS {
            return Err(fault(&format!("a log to be timed has at most {MOST_CLOCKS} clocks")));
        }
        match (number("register", 31)?, number("value", 255)?) {
            (Some(register), Some(value)) => log.write(last, register as u8, value as u8),
            (None, None) => {}
            _ => return Err(fault("a write needs both a register and a value")),
        }
        let de: fn(Pins) -> bool = Pins::de;
        for (column, pin) in [("de", de), ("hsync", Pins::hsync), ("vsync", Pins::vsync)] {
            pins.extend(number(column, 1)?.map(|level| (last, pin, level == 1)));
        }
    }
    if first.is_none() {
        return Err(format!("{place}: the log has no rows"));
    }
    log.run_until(last + 1);
    log.align(&pins);
    Ok(log)
}

/// The logs that `CRTC_LOGS` names, one a line, each as `PATH` or `PART=PATH`.
pub fn from_environment() -> Result<Vec<Log>, String> {
    let names = std::env::var("CRTC_LOGS").unwrap_or_default();
    let open = |name: &str| {
        let prefixed =
            name.split_once('=').and_then(|(part, path)| Some((Part::named(part)?, path)));
        let (part, path) = prefixed.unwrap_or((Part::Hd6845s, name));
        read(Path::new(path), part)
    };
    names.lines().map(open).collect()
}
