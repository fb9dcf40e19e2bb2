//! `cargo xtask exhaust`: lockstep on every setting of a small frame, with each of a set of writes
//! on each of its clocks. docs/assurance.md states the bounds.

use std::ops::ControlFlow;
use std::path::Path;

use anyhow::Result;
use crtc_conform::internal::{Fast, Lockstep, parse_shard, progress_bar, save_vector};
use crtc_reference_model::{Crtc, Part};
use crtc_spec_vectors::{Script, Step};
use rayon::prelude::*;

use crate::cargo::{cargo, succeeds};

/// Each register that is written, with the values that it is given.
const WRITES: &[(u8, &[u8])] = &[
    (0, &[0, 1, 2, 3, 4]),
    (1, &[0, 1, 2, 3]),
    (2, &[0, 1, 2, 3]),
    (3, &[0x10, 0x21]),
    (4, &[0, 1, 2]),
    (5, &[0, 1, 2]),
    (6, &[0, 1, 2]),
    (7, &[0, 1, 2]),
    (8, &[0x00, 0x03, 0x11]),
    (9, &[0, 1, 2]),
    (13, &[9]),
];

/// A frame that takes longer than this has overflowed, or never ends, as type 0's with R0 = 0.
const LONGEST_FRAME: u32 = 200;

/// The clocks of such a frame on which writes are tried.
const ENDLESS_FRAME: u32 = 16;

#[derive(clap::Args)]
pub struct Arguments {
    /// Run only the Ith of N disjoint shares of the settings
    #[arg(long, value_name = "I/N", value_parser = parse_shard, default_value = "1/1")]
    shard: (u64, u64),
}

/// Every setting within the bounds, with a block cursor on the second character.
fn settings() -> Vec<[u8; 20]> {
    type Values = fn(&[u8; 20]) -> Vec<u8>;
    let bounds: [(usize, Values); 10] = [
        (0, |_| (0..=3).collect()),
        (1, |r| (0..=r[0] + 1).collect()),
        (2, |r| (0..=r[0]).collect()),
        (3, |_| vec![0x11, 0x22]),
        (4, |_| vec![0, 1]),
        (5, |_| vec![0, 1]),
        (6, |r| (0..=r[4] + 1).collect()),
        (7, |r| (0..=r[4] + 1).collect()),
        (8, |_| vec![0, 1, 3]),
        (9, |_| vec![0, 1, 2]),
    ];
    let base = std::array::from_fn(|number| u8::from(number == 11 || number == 15));
    bounds.iter().fold(vec![base], |settings, &(number, values)| {
        let with_each = |setting: [u8; 20]| {
            values(&setting).into_iter().map(move |value| {
                std::array::from_fn(|n| if n == number { value } else { setting[n] })
            })
        };
        settings.into_iter().flat_map(with_each).collect()
    })
}

/// Runs every case of one setting. Continues with their number, or breaks with one that diverges.
fn cases_of(
    part: Part,
    setting: [u8; 20],
    lockstep: &mut Lockstep,
    fast: &mut Fast,
) -> ControlFlow<(Part, Script), u64> {
    let mut chip = Crtc::new(part);
    for (number, &value) in (0..16).zip(&setting) {
        chip.write_address(number);
        chip.write_data(value);
    }
    let ends_frame = |_: &u32| {
        chip.tick();
        chip.position().starts_frame
    };
    let frame = (1..=LONGEST_FRAME).find(ends_frame).unwrap_or(ENDLESS_FRAME);
    let mut cases = 0;
    for clock in 0..frame {
        for (number, value) in WRITES
            .iter()
            .flat_map(|&(number, values)| values.iter().map(move |&value| (number, value)))
        {
            let steps = [
                Step::Clocks(clock),
                Step::Write(number, value),
                Step::Clocks(2 * frame - clock + 4),
            ];
            let script = Script::new(setting, steps);
            if lockstep.run(fast, part, &script).is_some() {
                return ControlFlow::Break((part, script));
            }
            cases += 1;
        }
    }
    ControlFlow::Continue(cases)
}

pub fn run(arguments: &Arguments) -> Result<bool> {
    let (first, shards) = (arguments.shard.0 as usize, arguments.shard.1 as usize);
    if cfg!(debug_assertions) && shards < 16 {
        // A long run repays an optimised build.
        let shard = format!("--shard={first}/{shards}");
        return succeeds(&mut cargo([
            "run",
            "--quiet",
            "--release",
            "--package",
            "xtask",
            "--",
            "exhaust",
            &shard,
        ]));
    }
    let settings: Vec<_> = settings().into_iter().skip(first).step_by(shards).collect();
    anyhow::ensure!(!settings.is_empty(), "this shard has no settings");
    let (bar, mut total) = (progress_bar((settings.len() * Part::ALL.len()) as u64), 0);
    for &part in Part::ALL {
        let run = |(lockstep, fast): &mut (Lockstep, Fast), &setting: &[u8; 20]| {
            bar.inc(1);
            cases_of(part, setting, lockstep, fast)
        };
        let each = settings.par_iter().map_init(Default::default, run);
        match each.try_reduce(|| 0, |a, b| ControlFlow::Continue(a + b)) {
            ControlFlow::Continue(cases) => {
                bar.suspend(|| {
                    println!("{part:<10} {:>6} settings {cases:>10} cases", settings.len())
                });
                total += cases;
            }
            ControlFlow::Break((part, script)) => {
                if let Some((_, vector)) =
                    Lockstep::default().minimised(&mut Fast::default(), part, &script)
                {
                    println!(
                        "{part} diverges: {}",
                        save_vector(Path::new("findings"), &vector)?.display()
                    );
                }
                return Ok(false);
            }
        }
    }
    bar.finish_and_clear();
    println!("{total} cases, no divergence");
    Ok(true)
}
