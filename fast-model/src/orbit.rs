//! The cycle that the state falls into when nothing is written, and a table of points on it.
//!
//! The cycle is found by watching, not predicted, so it is right for any settings. It is learnt
//! from the bands that pass anyway, whichever call runs them. The field counter's high bits only
//! blink the cursor, so they are left out of it, which makes the usual cycle two fields and not 32.

use crate::scan::Scan;

const POINTS: usize = 64;
const SLICES: usize = 128;

/// After this many laps the field counter is back too: a lap keeps its parity, and it has five bits.
const LAPS: u64 = 16;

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
    /// Clocks from the first point to the start of the current band.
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
        self.period = self.time;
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
    #[inline]
    pub fn leap(&mut self, scan: &mut Scan, used: u32, clocks: u64) -> u64 {
        let cycle = LAPS * self.period;
        let clocks = if clocks < cycle { clocks } else { clocks % cycle };
        // The added cycle leaves room to step back.
        let target = self.time + u64::from(used) + clocks + cycle;
        let (mut lap, mut point, mut rest) = self.locate(target);
        // A point's cursor trail may be from another phase of the blink. Two clocks replace it.
        if rest < 2 && self.states[point].de_trail != 0 {
            (lap, point, rest) = self.locate(target - 2);
            rest += 2;
        }
        *scan = self.states[point];
        scan.fields = scan.fields.wrapping_add(self.fields_a_lap.wrapping_mul(lap as u8)) % 32;
        self.time = lap * self.period + u64::from(self.times[point]);
        rest
    }

    /// The lap, the last point at or before `time`, and the clocks from there to `time`.
    #[inline]
    fn locate(&self, time: u64) -> (u64, usize, u64) {
        let (lap, phase) = (time / self.period, (time % self.period) as u32);
        let mut point = usize::from(self.index[(phase >> self.slice_bits) as usize]);
        while self.times[point + 1] <= phase {
            point += 1;
        }
        (lap % LAPS, point, (phase - self.times[point]).into())
    }
}
