//! Scripts that are like a failing one, but for one unusual thing.

use crtc_spec_vectors::{Script, Step};

/// The most writes that are left out in turn.
const MOST_WRITES: usize = 4;

/// How many variants there may be.
pub const VARIANTS: usize = MOST_WRITES + 9;

/// The one that clears all but the interlace bits of R8.
pub const WITHOUT_SKEWS: usize = VARIANTS - 1;

/// `script` with one write left out or one register made ordinary, if that changes anything.
pub fn variant(script: &Script, number: usize) -> Option<Script> {
    let (mut r, mut steps) = (script.registers, script.steps.clone());
    match number.checked_sub(MOST_WRITES) {
        None => {
            let writes = (0..steps.len())
                .filter(|&at| !matches!(steps[at], Step::Clocks(_) | Step::Read(_)));
            steps.remove(writes.rev().nth(MOST_WRITES - 1 - number)?);
        }
        Some(0) => r[8] &= !3,
        Some(1) => (r[10], r[11]) = (0, r[9]),
        Some(2) => r[5] = 0,
        Some(3) if !(1..=r[0]).contains(&r[1]) => r[1] = r[0].div_ceil(2),
        Some(4) if u16::from(r[2]) + u16::from(r[3] & 15) > r[0].into() || r[3] & 15 == 0 => {
            (r[2], r[3]) = (r[0] / 2, (r[3] & 0xF0) | 1);
        }
        Some(5) if !(1..r[4] & 127).contains(&r[6]) => r[6] = (r[4] & 127).div_ceil(2),
        Some(6) if !(1..=r[4] & 127).contains(&r[7]) => r[7] = (r[4] & 127).div_ceil(2),
        Some(7) if r[3] >> 4 == 0 => r[3] |= 0x20,
        Some(8) => r[8] &= 3,
        _ => {}
    }
    Some(Script::new(r, steps)).filter(|variant| variant != script)
}
