//! The cycle that the state falls into when nothing is written, and a table of points on it.
//!
//! The cycle is found by watching, not predicted, so it is right for any settings. It is learnt
//! from the bands that pass anyway, whichever call runs them. The field counter's high bits only
//! blink the cursor, so they are left out of it, which makes the usual cycle two fields and not 32.

use crate::scan::Scan;

const POINTS: usize = 64;
const SLICES: usize = 128;

/// Brent's cycle detection, over the states at which frames start.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Search {
    mark: Scan,
    frames: u32,
    /// How many frames to wait for `mark` to come round. 0 before the first frame.
    patience: u32,
}

#[derive(PartialEq, Eq)]
pub(crate) enum Sighting {
    /// This frame is the new mark.
    Marked,
    /// This frame starts as the marked one did.
    Repeated,
    Neither,
}

impl Search {
    pub fn frame(&mut self, scan: &Scan) -> Sighting {
        let key = Scan { fields: scan.fields % 2, cursor_trail: 0, ..*scan };
        if self.patience != 0 && key == self.mark {
            return Sighting::Repeated;
        }
        self.frames += 1;
        if self.frames < self.patience {
            return Sighting::Neither;
        }
        *self = Self { mark: key, frames: 0, patience: self.patience.max(1).saturating_mul(2) };
        Sighting::Marked
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    Stale,
    Recording,
    Known,
}

#[derive(Clone)]
pub(crate) struct Orbit {
    progress: Progress,
    /// The current band starts this many laps (modulo 256) and `time` clocks after the first point.
    laps: u8,
    time: u64,
    period: u64,
    fields_a_lap: u8,
    search: Search,
    /// Every `spacing`th band is recorded. It doubles whenever the table fills.
    spacing: u32,
    bands: u32,
    count: usize,
    /// A slice of the period is 2 to the power of this many clocks.
    slice_bits: u32,
    /// For each slice, the last point at or before its start.
    index: [u8; SLICES],
    /// Once the period is known, `u32::MAX` follows the last point's time.
    times: [u32; POINTS + 1],
    states: [Scan; POINTS],
}

impl Orbit {
    pub fn new() -> Self {
        Self {
            progress: Progress::Stale,
            laps: 0,
            time: 0,
            period: 1,
            fields_a_lap: 0,
            search: Search::default(),
            spacing: 1,
            bands: 0,
            count: 0,
            slice_bits: 0,
            index: [0; SLICES],
            times: [0; POINTS + 1],
            states: [Scan::default(); POINTS],
        }
    }

    #[inline]
    pub fn forget(&mut self) {
        self.progress = Progress::Stale;
    }

    #[inline]
    pub fn is_known(&self) -> bool {
        self.progress == Progress::Known
    }

    #[inline]
    pub fn elapse(&mut self, clocks: u32) {
        self.time = self.time.wrapping_add(clocks.into());
    }

    /// Called with the state at the start of each band.
    #[inline]
    pub fn observe(&mut self, scan: &Scan) {
        match self.progress {
            Progress::Stale if !scan.at_frame_start() => {}
            Progress::Known => {}
            _ => self.record(scan),
        }
    }

    fn record(&mut self, scan: &Scan) {
        if self.progress == Progress::Stale {
            (self.progress, self.search.patience) = (Progress::Recording, 0);
        }
        let sighting =
            if scan.at_frame_start() { self.search.frame(scan) } else { Sighting::Neither };
        if sighting == Sighting::Repeated {
            return self.close(scan);
        }
        if sighting == Sighting::Marked {
            (self.time, self.count, self.bands, self.spacing) = (0, 0, 0, 1);
        }
        if self.bands & (self.spacing - 1) == 0 {
            if self.count == POINTS {
                self.thin();
            }
            // A frame is barely over 2^20 clocks, and only frames of short lines need many laps.
            self.times[self.count] = self.time as u32;
            self.states[self.count] = *scan;
            self.count += 1;
        }
        self.bands += 1;
    }

    fn thin(&mut self) {
        self.count = POINTS / 2;
        self.spacing *= 2;
        for point in 1..self.count {
            self.times[point] = self.times[2 * point];
            self.states[point] = self.states[2 * point];
        }
    }

    /// The recording has come round to `scan`.
    fn close(&mut self, scan: &Scan) {
        self.fields_a_lap = scan.fields.wrapping_sub(self.states[0].fields);
        (self.period, self.laps) = (self.time, 0);
        self.times[self.count] = u32::MAX;
        self.slice_bits = (self.period / SLICES as u64).checked_ilog2().map_or(0, |bits| bits + 1);
        let mut from = 0;
        for point in 0..self.count {
            let to = self.times[point + 1].div_ceil(1 << self.slice_bits) as usize;
            self.index[from..to.min(SLICES)].fill(point as u8);
            from = to;
        }
        self.progress = Progress::Known;
    }

    /// Sets `scan` to a point shortly before the clock that is `used + clocks` after the current
    /// band's start, and returns the clocks still to run from there.
    #[inline(always)]
    pub fn leap(&mut self, scan: &mut Scan, used: u32, clocks: u64) -> u64 {
        let (laps, clocks) = self.reduce(clocks);
        let (more, mut phase) = self.reduce(self.time + u64::from(used) + clocks);
        let mut laps = laps.wrapping_add(more);
        let mut point = self.point_before(phase);
        // A point's cursor trail may be from another phase of the blink. Two clocks replace it.
        while phase - u64::from(self.times[point]) < 2 && self.states[point].de_trail != 0 {
            if point == 0 {
                (laps, phase, point) = (laps.wrapping_sub(1), phase + self.period, self.count);
            }
            point -= 1;
        }
        self.laps = self.laps.wrapping_add(laps);
        self.time = self.times[point].into();
        *scan = self.states[point];
        scan.fields = scan.fields.wrapping_add(self.fields_a_lap.wrapping_mul(self.laps)) % 32;
        phase - self.time
    }

    /// The whole laps in `clocks`, modulo 256, and the clocks left over.
    #[inline(always)]
    fn reduce(&self, clocks: u64) -> (u8, u64) {
        if clocks < 2 * self.period {
            clocks.checked_sub(self.period).map_or((0, clocks), |over| (1, over))
        } else {
            ((clocks / self.period) as u8, clocks % self.period)
        }
    }

    /// The last point at or before `phase`.
    #[inline(always)]
    fn point_before(&self, phase: u64) -> usize {
        let mut point = usize::from(self.index[(phase >> self.slice_bits) as usize]);
        while u64::from(self.times[point + 1]) <= phase {
            point += 1;
        }
        point
    }
}
