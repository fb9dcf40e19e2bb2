//! A shape drawn out as words, so that a clock's pins are one load and one addition.

use crate::pins::{CURSOR, DE, HSYNC, VSYNC};
use crate::shape::{Interval, Shape};
use crate::vector::{LANES, keep_loop};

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
    pub fn draw(&mut self, shape: &Shape) {
        if self.shape != (Shape { cursor: self.shape.cursor, ..*shape }) {
            self.redraw(shape);
        } else if self.shape.cursor != shape.cursor {
            if let Some(word) = self.words.get_mut(self.shape.cursor as usize) {
                *word &= !CURSOR;
            }
            self.shape.cursor = shape.cursor;
        } else {
            return;
        }
        if let Some(word) = self.words.get_mut(shape.cursor as usize) {
            *word |= CURSOR;
        }
    }

    /// Draws everything but the cursor.
    #[inline(always)]
    fn redraw(&mut self, shape: &Shape) {
        let Shape { de, hsync, hsync_tail, phase, .. } = *shape;
        let chunks = (shape.clocks as usize).div_ceil(LANES);
        let mut offsets: [u32; LANES] = core::array::from_fn(|lane| lane as u32);
        for chunk in self.words.as_chunks_mut::<LANES>().0.iter_mut().take(chunks) {
            for (word, offset) in chunk.iter_mut().zip(&mut offsets) {
                // A small negative difference has every pin's bit set, so no comparison is needed.
                let before = |bound: u32| offset.wrapping_sub(bound);
                let within = |interval: Interval| before(interval.to) & !before(interval.from);
                *word = (*offset + phase) & 0xFF
                    | within(de) & DE
                    | (within(hsync) | before(hsync_tail)) & HSYNC;
                *offset += LANES as u32;
            }
            keep_loop();
        }
        let vsync = (shape.vsync.from as usize)..(shape.vsync.to.min(shape.clocks) as usize);
        if let Some(words) = self.words.get_mut(vsync) {
            words.iter_mut().for_each(|word| *word |= VSYNC);
        }
        if shape.spill != 0 {
            self.words[0] |= (shape.spill & 0xFF) << 24;
            self.words[1] |= (shape.spill >> 8) << 24;
        }
        // Last, because a wide copy of fields that were only just stored would stall the drawing.
        self.shape = *shape;
    }
}
