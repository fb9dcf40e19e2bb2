//! Logs of our own, one for each kind of load that demos put on the chip.

use crate::loads::Screen;
use crate::log::Log;

const LINES: u64 = 4 * 312;

/// `writes` gives a line's writes from its number, as (clock within the line, register, value).
fn pattern(
    name: &str,
    preset: &str,
    changes: &[(usize, u8)],
    writes: impl Fn(u64) -> Vec<(u64, u8, u8)>,
) -> Log {
    let mut screen = Screen::preset(preset);
    let length = u64::from(screen.registers[0]) + 1;
    changes.iter().for_each(|&(register, value)| screen.registers[register] = value);
    let mut log = Log::new(name, screen);
    for line in 0..LINES {
        for (clock, register, value) in writes(line) {
            log.write(line * length + clock, register, value);
        }
    }
    log.run_until(LINES * length);
    log
}

pub fn all() -> Vec<Log> {
    let start = |line: u64, at: u64| {
        let [high, low] = (0x3000 + line as u16 % 50 * 40).to_be_bytes();
        vec![(at, 12, high), (at + 13, 13, low)]
    };
    let flip = |line: u64, values: [u8; 2]| values[line as usize % 2];
    vec![
        pattern("one-line frames", "cpc", &[(4, 0), (7, 127), (9, 0)], |line| start(line, 20)),
        pattern("R1 flips on every line", "cpc", &[], |line| vec![(58, 1, flip(line, [100, 40]))]),
        pattern("R2 flips on every line", "cpc", &[], |line| vec![(9, 2, flip(line, [45, 46]))]),
        pattern("R2 takes 16 values", "cpc", &[], |line| vec![(9, 2, 32 + line as u8 % 16)]),
        pattern("R8 every 4 clocks", "cpc", &[], |_| {
            let blanks = |slot: u64| if slot == 5 { 0x30 } else { 0 };
            (1..15).map(|slot| (4 * slot, 8, blanks(slot))).collect()
        }),
        pattern("R4 and R7 on every line", "cpc", &[], |line| {
            vec![(20, 4, flip(line, [120, 121])), (40, 7, flip(line, [110, 111]))]
        }),
        // Each scan line is two of the chip's, of 90 and 24 clocks, and those two are a frame.
        pattern(
            "split lines",
            "cga-80",
            &[(0, 23), (4, 1), (5, 0), (6, 2), (9, 0), (14, 0x20)],
            |line| {
                let long = [(5, 0, 89), (15, 2, 3)].into_iter().chain(start(line, 30));
                long.chain([(84, 1, 1), (95, 0, 23), (103, 1, 80), (110, 2, 89)]).collect()
            },
        ),
    ]
}
