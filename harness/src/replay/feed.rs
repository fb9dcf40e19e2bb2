//! A log's rows, a block of clocks at a time, with the pins that the log or a core shows for them.

use std::collections::VecDeque;

use anyhow::Result;
use crtc_reference_model::Signal;
use crtc_spec_vectors::Step;

use crate::log::{Entry, Log, Write};
use crate::observation::{Core, Crash, MARGIN, Wiring};

const BLOCK: u64 = 1 << 16;
/// How far the log is read beyond a block, for writes that a core takes early.
const READ_AHEAD: u64 = 2 * MARGIN as u64;
/// The most clocks that are run after the log's last.
const LONGEST_TAIL: u64 = 1 << 18;

/// Some clocks of a log.
#[derive(Default)]
pub struct Block {
    pub start: u64,
    pub end: u64,
    /// Those not in an earlier block. The last few may come after `end`.
    pub writes: Vec<Write>,
    /// The pins of each clock, or nothing if there are none.
    pub words: Vec<u32>,
    /// The bits of each word that are known.
    pub masks: Vec<u32>,
    pub is_last: bool,
}

/// Pins as they were given, from [`MARGIN`] clocks before the next block.
#[derive(Default)]
struct Raw {
    words: Vec<u32>,
    masks: Vec<u32>,
}

impl Raw {
    /// Moves `clocks` of them to `block`, with each pin's offset and inversion taken out.
    fn hand_over(&mut self, clocks: usize, wiring: &Wiring, block: &mut Block) {
        for (raw, out) in [(&mut self.words, &mut block.words), (&mut self.masks, &mut block.masks)]
        {
            raw.resize(raw.len().max(clocks + 2 * MARGIN), 0);
            *out = raw[MARGIN..][..clocks].to_vec();
            for &(signal, offset) in &wiring.pin_offsets {
                let shifted = &raw[MARGIN.saturating_add_signed(offset as isize)..];
                for (word, shifted) in out.iter_mut().zip(shifted) {
                    *word = (*word & !signal.mask()) | (shifted & signal.mask());
                }
            }
            raw.drain(..clocks);
        }
        block.words.iter_mut().for_each(|word| *word ^= wiring.inverted);
    }
}

/// Cuts a log into blocks.
pub struct Feed<'a> {
    pub log: Log<'a>,
    /// What the first clock's writes leave in R0 to R19.
    pub registers: [u8; 20],
    /// The log's clocks and writes so far.
    pub clocks: u64,
    pub writes: u64,
    /// The clock by which each of R0 to R9 had been given.
    given: [Option<u64>; 10],
    /// If there are no pins to compare: a log of fewer frames than this is run on for as many.
    least_frames: u64,
    wiring: Wiring,
    entries: Vec<Entry>,
    latest: [u8; 32],
    /// The pins that stand until the log gives others, and which of them are known.
    held: (u32, u32),
    raw: Raw,
    start: u64,
    end: Option<u64>,
}

impl<'a> Feed<'a> {
    /// `wiring` is that of the log's own pins.
    pub fn new(log: Log<'a>, wiring: Wiring) -> Self {
        Self {
            least_frames: if log.pins == 0 { 4 } else { 0 },
            log,
            registers: [0; 20],
            clocks: 0,
            writes: 0,
            given: [None; 10],
            wiring,
            entries: Vec::new(),
            latest: [0; 32],
            held: (0, 0),
            raw: Raw { words: vec![0; MARGIN], masks: vec![0; MARGIN] },
            start: 0,
            end: None,
        }
    }

    /// The clock from which R0 to R9 are known. A log that starts with most of them has left out
    /// only zeros, and any other may have begun while the chip held values of its own.
    pub fn known_from(&self) -> Option<u64> {
        let at_first = self.given.iter().filter(|&&given| given == Some(0)).count();
        let all = self.given.iter().try_fold(0, |all, &given| Some(given?.max(all)));
        if 2 * at_first >= self.given.len() { Some(0) } else { all }
    }

    /// The names of those of R0 to R9 that have not been given, if there are any.
    pub fn missing(&self) -> Option<String> {
        let numbers = (0..).zip(self.given).filter(|(_, given)| given.is_none());
        let names: Vec<_> = numbers.map(|(number, _): (u8, _)| format!("R{number}")).collect();
        (!names.is_empty()).then(|| names.join(", "))
    }

    /// The log's own end, or a later one if it does little more than set up a screen.
    fn last_clock(&self) -> u64 {
        let r = |number: usize, bits: u8| u64::from(self.latest[number] & bits);
        let frame = (r(0, 255) + 1) * ((r(4, 127) + 1) * (r(9, 31) + 1) + r(5, 31) + 1);
        let tail = (self.least_frames * frame).min(LONGEST_TAIL);
        if self.clocks < tail { self.clocks + tail } else { self.clocks }
    }

    /// Holds the pins up to `clock`, or as far as the block in hand needs them.
    fn hold(&mut self, clock: u64) {
        let length = MARGIN + (clock - self.start).min(BLOCK + READ_AHEAD) as usize;
        if self.log.pins != 0 && length > self.raw.words.len() {
            self.raw.words.resize(length, self.held.0);
            self.raw.masks.resize(length, self.held.1);
        }
    }

    fn take(&mut self, entry: Entry, block: &mut Block) {
        match entry {
            Entry::Write(write @ Write { clock, register, value }) => {
                let number = usize::from(register % 32);
                (self.writes, self.latest[number]) = (self.writes + 1, value);
                if let Some(given) = self.given.get_mut(number) {
                    given.get_or_insert(clock);
                }
                match self.registers.get_mut(number) {
                    Some(first) if clock == 0 => *first = value,
                    _ => block.writes.push(write),
                }
            }
            Entry::Pins { .. } if self.log.pins == 0 => {}
            Entry::Pins { clock, word, mask } => {
                self.hold(clock);
                self.held = (word, mask & !Signal::Ma.mask());
                self.hold(clock + 1);
                let (at, ma) = (MARGIN + (clock - self.start) as usize, Signal::Ma.mask());
                // An earlier row of the same clock may have given MA.
                let kept = self.raw.masks[at] & ma & !mask;
                self.raw.words[at] = (word & !kept) | (self.raw.words[at] & kept);
                self.raw.masks[at] = mask | kept;
            }
        }
    }

    /// The next block. None may be asked for after the last.
    pub fn block(&mut self) -> Result<Block> {
        let mut block = Block { start: self.start, end: self.start + BLOCK, ..Block::default() };
        let (horizon, mut entries) = (block.end + READ_AHEAD, std::mem::take(&mut self.entries));
        loop {
            let due = entries.iter().take_while(|entry| entry.clock() < horizon).count();
            entries.drain(..due).for_each(|entry| self.take(entry, &mut block));
            if !entries.is_empty() || self.end.is_some() {
                break;
            }
            let more = self.log.read(&mut entries)?;
            self.clocks = entries.last().map_or(self.clocks, |entry| entry.clock() + 1);
            self.end = (!more).then(|| self.last_clock());
        }
        self.entries = entries;
        if let Some(end) = self.end.filter(|&end| end <= block.end) {
            (block.end, block.is_last) = (end, true);
        }
        if self.log.pins != 0 {
            self.hold(self.clocks);
            self.raw.hand_over((block.end - block.start) as usize, &self.wiring, &mut block);
        }
        self.start = block.end;
        Ok(block)
    }
}

/// Runs blocks on a core that [`Core::approach`] has placed.
#[derive(Default)]
pub struct Driver {
    waiting: VecDeque<Write>,
    words: Vec<u32>,
}

impl Driver {
    /// Gives `block` the core's pins.
    pub fn drive(&mut self, core: &mut Core, block: &mut Block) -> Result<(), Crash> {
        let clocks = (block.end - block.start) as usize;
        // Times are places in `words`.
        let early = core.wiring.write_delay + core.wiring.pin_delay;
        let time =
            |write: &Write| (write.clock + MARGIN as u64) as i64 - block.start as i64 - early;
        let (mut now, end) = (self.words.len() as i64, (clocks + 2 * MARGIN) as i64);
        let mut steps = Vec::new();
        self.waiting.extend(&block.writes);
        while let Some(&write) = self.waiting.front().filter(|write| time(write) < end) {
            let wait = (time(&write) - now).max(0);
            steps.extend([Step::Clocks(wait as u32), Step::Write(write.register, write.value)]);
            now += wait;
            self.waiting.pop_front();
        }
        steps.push(Step::Clocks((end - now) as u32));
        self.words.extend(core.carry_on(&steps)?);
        let masks = vec![core.signals.word_mask(); self.words.len()];
        let mut raw = Raw { words: std::mem::take(&mut self.words), masks };
        raw.hand_over(clocks, &core.wiring, block);
        self.words = raw.words;
        Ok(())
    }
}
