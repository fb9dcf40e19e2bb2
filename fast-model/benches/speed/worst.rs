//! A search for the slowest settings, among those that lockstep draws.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../src/tests/random.rs"]
mod random;

use std::hint::black_box;
use std::time::Instant;

use crtc_fast_model::{Crtc, Edge, Part};

use crate::loads::{self, Load, Screen};
use crate::log::BUFFER;
use random::Random;

const SETTINGS: u64 = 2000;
/// The least ratio to the plain loop that is wanted, and the most microseconds for one call.
const LEAST_RATIO: f64 = 0.7;
const MOST_MICROSECONDS: f64 = 1000.0;

/// Half are lockstep's, which are mostly tiny frames. In the rest, half the registers are 0 or FF,
/// and every other one has the shortest lines in the tallest frame.
fn screen(seed: u64) -> Screen {
    let mut random = Random(seed);
    let mut registers = random.registers();
    if seed % 2 == 1 {
        for register in &mut registers {
            let any = random.byte();
            *register = random.pick(&[0, 255, any, any]);
        }
    }
    if seed % 4 == 3 {
        let [total, position] = [4, 2].map(|limit| random.below(limit) as u8);
        [registers[0], registers[2], registers[4], registers[9]] = [total, position, 126, 30];
    }
    Screen { part: random.pick(Part::ALL), registers }
}

/// The best of three, in microseconds.
fn time(mut work: impl FnMut()) -> f64 {
    let once = |_| {
        let started = Instant::now();
        work();
        started.elapsed()
    };
    (0..3).map(once).min().unwrap().as_secs_f64() * 1e6
}

/// The ratios of `fill` and `tick`, then the times of a first skip and of the slowest forecast.
fn measure(screen: Screen, words: &mut [u32]) -> [f64; 4] {
    let mut run = |mut load: Load| time(|| load(black_box(words)));
    let plain = run(loads::plain(screen));
    let chip = screen.chip();
    let skip = |clocks: u64| time(|| Crtc::skip(black_box(&mut chip.clone()), clocks));
    let forecast = |&edge: &Edge| time(|| _ = black_box(chip.clocks_until(edge)));
    [
        plain / run(loads::fill(screen)),
        plain / run(loads::tick(screen)),
        skip(1_000_000).max(skip(1_000_000_000_000_000)),
        Edge::ALL.iter().map(forecast).fold(0.0, f64::max),
    ]
}

pub fn print() {
    let mut words = vec![0; BUFFER];
    let screens = (0..SETTINGS).map(screen);
    let mut found = Vec::from_iter(screens.map(|screen| (screen, measure(screen, &mut words))));
    let title = format!("{SETTINGS} random settings");
    println!("\n{title:<28}{:>9}{:>9}{:>9}  the worst", "median", "worst", "missed");
    let names = ["fill, ratio", "tick, ratio", "first skip, us", "clocks_until, us"];
    for (index, name) in names.into_iter().enumerate() {
        let over_limit = |figures: &[f64; 4]| match index {
            0 | 1 => LEAST_RATIO / figures[index],
            _ => figures[index] / MOST_MICROSECONDS,
        };
        found.sort_by(|(_, a), (_, b)| over_limit(b).total_cmp(&over_limit(a)));
        let missed = found.iter().filter(|(_, figures)| over_limit(figures) > 1.0).count();
        let [worst, median] = [0, found.len() / 2].map(|place| found[place].1[index]);
        let Screen { part, registers } = found[0].0;
        println!("  {name:<26}{median:>9.2}{worst:>9.2}{missed:>9}  {part} {registers:?}");
    }
}
