//! A second fast chip, which reports no half clocks. The quickest paths are open only to such a one.

use crtc_fast_model::Crtc;
use crtc_reference_model::Signal;
use fastrand::Rng;

pub(super) struct Twin {
    pub crtc: Crtc,
    words: Vec<u32>,
}

impl Twin {
    pub fn new(crtc: Crtc) -> Self {
        Self { crtc, words: Vec::new() }
    }

    /// Runs the clocks for which the first chip gave `expected`, all through one kind of call.
    pub fn follow(&mut self, expected: &[u32], mix: &mut Rng) -> Result<(), String> {
        let Self { crtc, words } = self;
        words.clear();
        let call = match mix.u8(..8) {
            0 => {
                crtc.skip(expected.len() as u64);
                return Ok(());
            }
            1 => {
                while words.len() < expected.len() {
                    let span = crtc.next_span((expected.len() - words.len()) as u32);
                    words.extend((span.first().bits()..).take(span.clocks().max(1) as usize));
                }
                "next_span"
            }
            2..4 => {
                words.extend(std::iter::repeat_with(|| crtc.tick().bits()).take(expected.len()));
                "tick"
            }
            _ => {
                words.resize(expected.len(), 0);
                let whole = expected.len().max(1);
                let piece = [whole, whole, mix.usize(1..40)][mix.usize(..3)];
                words.chunks_mut(piece).for_each(|piece| crtc.fill(piece));
                "fill"
            }
        };
        let pins = !(Signal::De1.mask() | Signal::De2.mask());
        if words.iter().copied().eq(expected.iter().map(|word| word & pins)) {
            Ok(())
        } else {
            Err(format!("{call} gave other pins without half clocks than with them"))
        }
    }

    pub fn check_state(&self, first: &Crtc) -> Result<(), String> {
        let mut crtc = self.crtc.clone();
        crtc.report_half_clocks(true);
        let same = crtc.save() == first.save();
        same.then_some(()).ok_or_else(|| "half clocks changed the state".into())
    }
}
