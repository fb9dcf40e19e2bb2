//! Random sessions against the reference model, on every part and at every vector width.

use crtc_reference_model::Access;

use super::cases;
use super::pair::Pair;
use super::random::Random;
use crate::vector::Width;
use crate::{Edge, Part};

/// Runs `seeds` sessions on each part and width, and returns how many that made.
pub fn for_each_case(seeds: u64, session: impl Fn(&mut Pair, &mut Random)) -> u64 {
    let mut seed = 0;
    for _ in 0..cases(seeds) {
        for &part in Part::ALL {
            for width in Width::available() {
                seed += 1;
                let (mut pair, mut random) = (Pair::new(part, width), Random(seed));
                for (register, value) in (0..).zip(random.registers()) {
                    pair.write(register, value);
                }
                session(&mut pair, &mut random);
            }
        }
    }
    seed
}

pub fn access(pair: &mut Pair, random: &mut Random) {
    let port = random.pick(&[0x3B0, 0x3D0]) + random.below(16) as u16;
    let register = random.below(16) as u8;
    match random.below(24) {
        0..6 => pair.write(register, random.value(register)),
        6..10 => {
            let near = pair.counter_for(register).wrapping_add(random.pick(&[255, 0, 0, 1, 2]));
            pair.write(register, near);
        }
        10 if random.one_in(2) => {
            let register = random.pick(&[4, 5, 9]);
            pair.write(register, random.value(register));
        }
        10 | 11 => pair.write(random.pick(&[12, 13]), random.byte()),
        12 | 13 => pair.write(random.pick(&[16, 18, 19, 31, 31, 31, 63, 200]), random.byte()),
        14 | 15 => {
            pair.select(random.pick(&[register, register + 16, 10, 11, 16, 17, 31]));
            pair.read(Access::Data);
        }
        16 => pair.set_light_pen(random.one_in(2)),
        17 if random.one_in(3) => {
            pair.set_reset(true);
            pair.run(random.below(4) as u32, random);
            access(pair, random);
            pair.run(random.below(2) as u32, random);
            pair.set_reset(false);
        }
        18 => pair.write_port(port, random.byte()),
        19 => pair.read(Access::Port(port)),
        20 => pair.save_and_restore(),
        21 => pair.look_ahead(random.pick(Edge::ALL), 2000),
        _ => {
            let ports = [Access::Port(0x3BA), Access::Port(0x3DA), Access::Mode, Access::Colour];
            ports.into_iter().chain([Access::Status, Access::Phi2]).for_each(|a| pair.read(a));
        }
    }
}

#[test]
fn accesses_on_any_clock() {
    for_each_case(60, |pair, random| {
        let longest = random.pick(&[3, 20, 100, 600]);
        for _ in 0..120 {
            access(pair, random);
            pair.run(random.below(longest) as u32, random);
        }
    });
}

#[test]
fn long_runs_between_accesses() {
    for_each_case(8, |pair, random| {
        for _ in 0..30 {
            if random.one_in(5) {
                access(pair, random);
            }
            let longest = random.pick(&[10, 1000, 25_000]);
            pair.run(random.below(longest) as u32, random);
        }
    });
}

#[test]
fn edges_come_when_forecast() {
    for_each_case(8, |pair, random| {
        for &edge in Edge::ALL {
            access(pair, random);
            pair.run(random.below(2000) as u32, random);
            pair.look_ahead(edge, 50_000);
        }
    });
}

#[test]
fn whole_frames_of_any_size() {
    for_each_case(2, |pair, random| {
        for register in 0..16 {
            let narrow = register < 3 && !random.one_in(3);
            pair.write(register, if narrow { random.below(24) as u8 } else { random.byte() });
        }
        for _ in 0..8 {
            pair.run(random.below(60_000) as u32, random);
            let register = random.pick(&[4, 6, 7, 14, 15]);
            pair.write(register, pair.counter_for(register).wrapping_sub(random.below(2) as u8));
        }
    });
}

#[test]
fn a_long_reset() {
    for_each_case(2, |pair, random| {
        pair.run(random.below(5000) as u32, random);
        pair.set_reset(true);
        for &edge in Edge::ALL {
            pair.look_ahead(edge, 10);
        }
        for _ in 0..5 {
            pair.run(random.below(300) as u32, random);
            pair.set_light_pen(random.one_in(2));
        }
        assert!(pair.skip_far(u64::MAX, 100));
        pair.set_reset(false);
        pair.run(1000, random);
    });
}

/// Skew carries DE and the cursor over from one line into the next.
#[test]
fn a_cursor_in_the_last_columns() {
    for_each_case(12, |pair, random| {
        let total = random.below(8) as u8;
        let cell = total.saturating_sub(random.below(3) as u8);
        let displayed = total + random.below(2) as u8;
        let registers = [total, displayed, 9, 0x11, 1, 0, 3, 9, 0, 5, 1, 4, 0, 0, 0, cell];
        (0..).zip(registers).for_each(|(register, value)| pair.write(register, value));
        for skews in 0..16 {
            pair.write(8, skews << 4);
            pair.run(random.below(200) as u32, random);
        }
    });
}
