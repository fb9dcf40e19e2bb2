//! Tiny lines and frames, left alone for long enough that reels and leaps take over.

use crtc_reference_model::Access;

use super::lockstep::{access, for_each_case};
use super::programmed;
use crate::{Edge, Part};

#[test]
pub fn tiny_frames_with_few_accesses() {
    for_each_case(8, |pair, random| {
        let size = random.pick(&[1, 2, 3, 5]);
        for register in [0, 1, 2, 4, 5, 6, 7, 9, 11, 13, 15] {
            pair.write(register, random.below(size) as u8);
        }
        for (register, value) in [(10, random.byte() & 0x60), (12, 0), (14, 0)] {
            pair.write(register, value);
        }
        for _ in 0..12 {
            pair.give_words(random.below(5000) as u32, random);
            pair.look_ahead(random.pick(Edge::ALL), 100);
            pair.read(Access::Port(0x3DA));
            pair.give_words(random.below(3) as u32, random);
            if random.one_in(2) {
                access(pair, random);
            }
            pair.run(random.below(9) as u32, random);
        }
    });
}

#[test]
pub fn hsync_that_outlasts_its_line() {
    for_each_case(8, |pair, random| {
        for _ in 0..10 {
            // A column that is past the new R0 runs on to 255.
            let total = random.below(17) as u8;
            let width = total + random.below(17 - u64::from(total)) as u8;
            for (register, value) in [(0, total), (2, random.byte() % (total + 2)), (3, width)] {
                pair.write(register, value);
            }
            for _ in 0..4 {
                pair.look_ahead(random.pick(Edge::ALL), 1000);
                let clocks = [1, 255, 256, random.below(4000) as u32];
                pair.skip(random.pick(&clocks));
                pair.run(random.below(20) as u32, random);
            }
        }
    });
}

/// Any frame at all, whose cycle may be far longer than a score.
#[test]
pub fn short_lines_in_any_frame() {
    for_each_case(3, |pair, random| {
        for register in [3, 4, 5, 6, 7, 8, 9, 10, 11] {
            let any = random.byte();
            pair.write(register, random.pick(&[any, any % 8, any % 8, 0]));
        }
        let total = random.pick(&[0, 1, 2, 3, 4, 7, 16, 20]);
        pair.write(0, total);
        for register in [1, 2] {
            pair.write(register, random.byte() % (total + 2));
        }
        for _ in 0..3 {
            pair.give_words(random.below(20_000) as u32, random);
            pair.give_words(random.below(300) as u32, random);
            access(pair, random);
        }
    });
}

/// The adjust is then a row 0 too, and comes round with other addresses, though none have drifted.
#[test]
pub fn a_new_start_address_in_a_frame_whose_rows_wrap() {
    for_each_case(2, |pair, random| {
        let [height, adjust] = [random.pick(&[7, 15]), 1 + random.below(8) as u8];
        for (register, value) in [(0, 2), (1, 1), (2, 1), (4, 127), (5, adjust), (9, height)] {
            pair.write(register, value);
        }
        for _ in 0..2 {
            pair.write(13, random.byte());
            pair.give_words(20_000 + random.below(6000) as u32, random);
        }
    });
}

/// Lockstep would still pass if no reel ever played.
#[test]
pub fn a_chip_with_every_register_0_plays_a_reel() {
    for &part in Part::ALL {
        let mut crtc = programmed(part, &[]);
        crtc.fill(&mut [0; 5000]);
        assert!(crtc.memory.is_reel(), "{part}");
    }
}

/// A VSYNC that starts at mid-line gives a line two bands, and a reel can start only at the first.
#[test]
pub fn a_reel_starts_wherever_the_reviews_fall() {
    for (part, registers) in [
        (Part::Mc6845_1, [4, 5, 1, 16, 0, 2, 0, 2, 131, 2]),
        (Part::Sy6545_1, [1, 12, 3, 196, 5, 6, 4, 6, 189, 4]),
        (Part::Sy6845r, [1, 38, 2, 169, 1, 0, 1, 2, 127, 6]),
        (Part::Um6845r, [14, 152, 2, 158, 1, 1, 0, 1, 195, 1]),
    ] {
        let mut crtc = programmed(part, &registers);
        crtc.fill(&mut [0; 20_000]);
        assert!(crtc.memory.is_reel(), "{part}");
    }
}
