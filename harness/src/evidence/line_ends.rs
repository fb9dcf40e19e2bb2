//! Where a core that works a scan line at a time may take a write.

use crtc_reference_model::Crtc;
use crtc_spec_vectors::Step;

use crate::device::Reference;
use crate::trace::Trace;

/// One end of the line in which a write is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineEnd {
    /// Before its first clock.
    First,
    /// Before its last clock, and so before the counters step.
    Last,
    /// After its last clock.
    Next,
}

impl LineEnd {
    /// Each of them.
    pub const ALL: [Self; 3] = [Self::First, Self::Last, Self::Next];

    /// `events` with all but the reads moved to this end of their lines, on a `chip` that stands
    /// before `clock`. A write may change the lines, so they are found as the chip runs.
    pub fn snap(self, chip: Crtc, mut clock: i64, events: &[(i64, Step)]) -> Vec<(i64, Step)> {
        let (mut chip, mut ignored) = (Reference(chip), Trace::default());
        let (mut coming, mut moved) = (events.iter().copied().peekable(), Vec::new());
        let mut waiting = Vec::new();
        while moved.len() < events.len() {
            let at = chip.0.position();
            let mut horizon = clock;
            if self == Self::First && at.starts_line {
                let mut scout = chip.0;
                let rest = (0..512).take_while(|_| (scout.tick(), !scout.position().starts_line).1);
                horizon += rest.count() as i64;
            }
            waiting.extend(std::iter::from_fn(|| coming.next_if(|&(due, _)| due <= horizon)));
            let is_ready = |&mut (due, step): &mut (i64, Step)| match (self, step) {
                (_, Step::Read(_)) => due <= clock,
                (Self::First, _) => true,
                // No line is longer than this, even on a chip that has stopped.
                _ if clock - due > 512 => true,
                (Self::Last, _) => at.column == chip.0.register(0),
                (Self::Next, _) => at.starts_line,
            };
            for (_, step) in waiting.extract_if(.., is_ready).collect::<Vec<_>>() {
                ignored.step(&mut chip, step);
                moved.push((clock, step));
            }
            chip.0.tick();
            clock += 1;
        }
        moved
    }
}
