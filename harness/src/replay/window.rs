//! The stretch of a log that is in memory, with the model's pins and places to run it again from.

use std::ops::Range;

use crtc_reference_model::Signal;

use super::feed::Block;
use super::scan::{Cell, Scan, Timed};

/// Clocks kept behind the one being compared: enough for a row counter to wrap.
pub const BEHIND: u64 = 1 << 17;
/// Clocks read ahead of it, to find a phase by.
pub const AHEAD: u64 = 1 << 16;
/// A write that stops a blink may land this late.
const BLINK_MARGIN: u64 = 4;

#[derive(Default)]
pub struct Window {
    pub start: u64,
    pub end: u64,
    pub writes: Vec<Timed>,
    /// The model's pins, as far as it has run.
    pub ours: Vec<u32>,
    /// The pins of the log or of the core, if there are any.
    pub theirs: Vec<u32>,
    /// The bits of those that are known.
    pub given: Vec<u32>,
    /// The bits that are compared. What has been excused is taken out.
    pub masks: Vec<u32>,
    /// The model as it stood at some clocks, in order.
    checkpoints: Vec<Scan>,
    /// Clocks by which the model takes each write later than the log says.
    delay: i64,
    blinks: bool,
}

impl Window {
    pub fn new(registers: &[u8; 20], delay: i64) -> Self {
        Self { delay, blinks: registers[10] & 0x40 != 0, ..Self::default() }
    }

    pub fn extend(&mut self, block: &Block) {
        let due = |clock: u64| clock.saturating_add_signed(self.delay);
        let mut earliest = self.writes.last().map_or(0, |timed| timed.due);
        self.writes.extend(block.writes.iter().map(|&write| {
            earliest = earliest.max(due(write.clock));
            Timed { due: earliest, write }
        }));
        self.theirs.extend(&block.words);
        self.given.extend(&block.masks);
        self.masks.extend(&block.masks);
        self.end = block.end;
        self.ours.resize(self.at(block.end), 0);
        if !self.masks.is_empty() {
            self.hide_blinks(block.start..block.end);
        }
    }

    /// Nothing says in which of its 32 frames a blink starts.
    fn hide_blinks(&mut self, clocks: Range<u64>) {
        let writes = self.writes_in(clocks.clone()).iter().map(|timed| (timed.due, timed.write));
        let changes = writes.filter(|(_, write)| write.register % 32 == 10);
        let changes: Vec<_> = changes.map(|(due, write)| (due, write.value & 0x40 != 0)).collect();
        let mut since = clocks.start;
        for (clock, blinks) in changes {
            if std::mem::replace(&mut self.blinks, blinks) {
                self.hide(since..clock + BLINK_MARGIN, Signal::Cursor.mask());
            }
            since = clock;
        }
        if self.blinks {
            self.hide(since..clocks.end, Signal::Cursor.mask());
        }
    }

    /// The place of `clock` in the lists of words.
    pub fn at(&self, clock: u64) -> usize {
        (clock - self.start) as usize
    }

    /// The places of those of `clocks` that are in memory.
    pub fn span(&self, clocks: Range<u64>) -> Range<usize> {
        let at = |clock: u64| self.at(clock.clamp(self.start, self.end));
        at(clocks.start)..at(clocks.end.max(clocks.start))
    }

    pub fn writes_in(&self, clocks: Range<u64>) -> &[Timed] {
        let first = |clock: u64| self.writes.partition_point(|timed| timed.due < clock);
        &self.writes[first(clocks.start)..first(clocks.end)]
    }

    /// Puts `moved` in place of the writes from `clock` on, and keeps the rest after them.
    pub fn retime(&mut self, clock: u64, moved: &[Timed]) {
        let first = self.writes.partition_point(|timed| timed.due < clock);
        let (own, later) = self.writes[first..].split_at_mut(moved.len());
        own.copy_from_slice(moved);
        let last = moved.last().map_or(0, |timed| timed.due);
        later.iter_mut().take_while(|timed| timed.due < last).for_each(|timed| timed.due = last);
    }

    /// Stops comparing these bits.
    pub fn hide(&mut self, clocks: Range<u64>, bits: u32) {
        let span = self.span(clocks);
        self.masks[span].iter_mut().for_each(|mask| *mask &= !bits);
    }

    /// The bits of `word` that are not theirs on `clock`.
    #[inline]
    pub fn wrong(&self, clock: u64, word: u32) -> u32 {
        (word ^ self.theirs[self.at(clock)]) & self.masks[self.at(clock)]
    }

    /// The first clock on which `words`, which start at `clock`, are not theirs.
    pub fn first_wrong(&self, clock: u64, words: &[u32]) -> Option<u64> {
        let (theirs, masks) = (self.theirs.get(self.at(clock)..)?, &self.masks[self.at(clock)..]);
        let wrong = || words.iter().zip(theirs).zip(masks).map(|((a, b), mask)| (a ^ b) & mask);
        // The pass without a branch is the quicker, and is nearly always the only one.
        (wrong().fold(0, |all, bits| all | bits) != 0)
            .then(|| clock + wrong().take_while(|&bits| bits == 0).count() as u64)
    }

    /// Runs `scan` up to `clock`, and keeps its pins.
    pub fn run(&mut self, scan: &mut Scan, clock: u64) {
        let span = self.span(scan.clock..clock);
        scan.run(&self.writes, &mut self.ours[span]);
    }

    /// Remembers `scan`, in place of any at its clock or later.
    pub fn mark(&mut self, scan: &Scan) {
        let earlier = self.checkpoints.partition_point(|known| known.clock < scan.clock);
        self.checkpoints.truncate(earlier);
        self.checkpoints.push(scan.clone());
    }

    /// The earliest clock that the model can be run again from.
    pub fn earliest(&self) -> u64 {
        self.checkpoints.first().map_or(self.start, |scan| scan.clock)
    }

    fn checkpoint_for(&self, clock: u64) -> usize {
        self.checkpoints.partition_point(|known| known.clock <= clock).saturating_sub(1)
    }

    /// The model as it stood before `clock`, or at the earliest.
    pub fn scan_at(&self, clock: u64) -> Scan {
        let mut scan = self.checkpoints[self.checkpoint_for(clock)].clone();
        scan.run_to(&self.writes, clock);
        scan
    }

    /// Runs these clocks again, and shows `see` each with the model as it stands after it.
    pub fn revisit(&self, clocks: Range<u64>, mut see: impl FnMut(Cell, &Scan)) {
        let mut scan = self.scan_at(clocks.start);
        let mut later = self.checkpoints[self.checkpoint_for(scan.clock) + 1..].iter().peekable();
        while scan.clock < clocks.end.min(self.end) {
            if let Some(known) = later.next_if(|known| known.clock == scan.clock) {
                scan.clone_from(known);
            }
            let cell = scan.step(&self.writes);
            see(cell, &scan);
        }
    }

    /// Drops what is no longer needed to run again from `clock`.
    pub fn forget(&mut self, clock: u64) {
        // All that is kept has to be moved, so this waits until as much can go.
        if clock < self.start + BEHIND {
            return;
        }
        self.checkpoints.drain(..self.checkpoint_for(clock));
        let start = self.earliest();
        let clocks = self.at(start);
        for words in [&mut self.ours, &mut self.theirs, &mut self.given, &mut self.masks] {
            words.drain(..clocks.min(words.len()));
        }
        self.writes.drain(..self.writes.partition_point(|timed| timed.due < start));
        self.start = start;
    }
}
