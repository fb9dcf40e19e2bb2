//! A shape drawn out as words, so that a clock's pins are one load and one addition.

use crate::pins::{CURSOR, DE, HSYNC, VSYNC};
use crate::shape::Shape;

#[derive(Clone)]
#[repr(C, align(64))]
pub(crate) struct Template {
    pub words: [u32; 256],
    /// What `words` shows. Most bands have the shape of the one before.
    shape: Shape,
}

impl Template {
    pub fn new() -> Self {
        Self { words: [0; 256], shape: Shape::default() }
    }

    /// Makes `words` show `shape`, `LANES` words at a time.
    #[inline(always)]
    pub fn draw<const LANES: usize>(&mut self, shape: &Shape) {
        if self.shape == *shape {
            return;
        }
        self.shape = *shape;
        let [de, hsync, vsync] = [shape.de, shape.hsync, shape.vsync]
            .map(|interval| (i32::from(interval.from), i32::from(interval.to)));
        let (tail, phase) = (i32::from(shape.hsync_tail), i32::from(shape.phase));
        let chunks = usize::from(shape.clocks).div_ceil(LANES);
        let mut offsets: [i32; LANES] = core::array::from_fn(|lane| lane as i32);
        for chunk in self.words.as_chunks_mut::<LANES>().0.iter_mut().take(chunks) {
            for (word, offset) in chunk.iter_mut().zip(&mut offsets) {
                let within = |(from, to)| (*offset >= from) & (*offset < to);
                let pin = |high: bool, bit: u32| if high { bit } else { 0 };
                *word = ((*offset + phase) & 0xFF) as u32
                    | pin(within(de), DE)
                    | pin(within(hsync) | (*offset < tail), HSYNC)
                    | pin(within(vsync), VSYNC);
                *offset += LANES as i32;
            }
        }
        if let Some(word) = self.words.get_mut(usize::from(shape.cursor)) {
            *word |= CURSOR;
        }
        if shape.spill != 0 {
            self.words[0] |= u32::from(shape.spill & 0xFF) << 24;
            self.words[1] |= u32::from(shape.spill >> 8) << 24;
        }
    }
}
