//! The clocks that are kept for a picture.

use std::ops::Range;

use super::follow::Follower;
use super::scan::Cell;
use super::window::BEHIND;
use crate::log::Write;

/// The most clocks of a film: 26 frames of a CPC.
pub const MOST_SHOTS: usize = 1 << 19;
/// Clocks kept after a departure.
const AFTER: u64 = 1 << 16;

/// One clock.
#[derive(Clone, Copy)]
pub struct Shot {
    pub cell: Cell,
    /// The pins of the log or the core where it has them, and otherwise the model's.
    pub seen: u32,
    /// The bits that were compared.
    pub counted: u32,
}

impl Shot {
    /// The bits that count, and are not the model's.
    pub fn wrong(&self) -> u32 {
        (self.seen ^ self.cell.word) & self.counted
    }
}

#[derive(Default)]
pub struct Film {
    pub shots: Vec<Shot>,
    pub writes: Vec<Write>,
    /// The frames to keep. With none, it is those up to the departure, or else the first.
    wanted: Option<Range<u64>>,
    /// The first clock that has not been looked at.
    clock: u64,
}

impl Film {
    pub fn of(wanted: Option<Range<u64>>) -> Self {
        Self { wanted, ..Self::default() }
    }

    /// The writes that land just before `clock`.
    pub fn writes_before(&self, clock: u64) -> &[Write] {
        let later = &self.writes[self.writes.partition_point(|write| write.clock < clock)..];
        &later[..later.partition_point(|write| write.clock == clock)]
    }

    /// Whether it needs clocks that `follower` has not reached, even past a departure.
    pub(super) fn wants_more(&self, follower: &Follower) -> bool {
        let is_wanted = |frames: &Range<u64>| follower.scan.place.frame < frames.end;
        self.shots.len() < MOST_SHOTS && self.wanted.as_ref().is_some_and(is_wanted)
    }

    /// Keeps what `follower` is about to forget, or all that is left if it has `finished`.
    pub(super) fn take(&mut self, follower: &Follower, finished: bool) {
        let (window, departure) = (&follower.window, follower.found.departure.as_ref());
        let end = match departure {
            Some(at) if self.wanted.is_none() => window.end.min(at.cell.clock + AFTER),
            _ if finished => window.end,
            _ => follower.scan.clock.saturating_sub(BEHIND),
        };
        if self.wanted.is_none()
            && departure.is_some()
            && end > MOST_SHOTS as u64
            && self.clock < end
        {
            *self = Self { clock: window.earliest(), ..Self::default() };
        }
        let clocks = self.clock..end.max(self.clock);
        self.clock = clocks.end;
        // A monitor shows the end of the frame before above each frame.
        let frames =
            self.wanted.clone().map_or(0..u64::MAX, |all| all.start.saturating_sub(1)..all.end);
        let frame = |clock: u64| window.scan_at(clock).place.frame;
        if clocks.is_empty()
            || self.shots.len() >= MOST_SHOTS
            || frame(clocks.end) < frames.start
            || frame(clocks.start) >= frames.end
        {
            return;
        }
        window.revisit(clocks, |cell, _| {
            if frames.contains(&cell.place.frame) && self.shots.len() < MOST_SHOTS {
                let at = |words: &[u32]| words.get(window.at(cell.clock)).copied().unwrap_or(0);
                let (given, counted) = (at(&window.given), at(&window.masks));
                let seen = (at(&window.theirs) & given) | (cell.word & !given);
                self.shots.push(Shot { cell, seen, counted });
                let writes = window.writes_in(cell.clock..cell.clock + 1).iter();
                let writes = writes.take(32).map(|timed| Write { clock: timed.due, ..timed.write });
                self.writes.extend(writes);
            }
        });
    }
}
