//! Plays a tape to the reference model, and stops at the first difference.
//!
//! It is rebuilt for every mutant, so it links neither the harness nor the YAML reader.

mod record;

use crtc_reference_model::{Crtc, Grade, Part, Rule, RuleSet, Signal, Witness};
use record::*;

/// Gives `chip`, a `Crtc` or a `Witness`, a record that is an input.
macro_rules! input {
    ($chip:ident, $code:ident, $a:ident, $b:ident) => {
        match $code {
            SELECT => $chip.write_address($a as u8),
            DATA => $chip.write_data($a as u8),
            OUT => $chip.write_port($b as u16, $a as u8),
            LIGHT_PEN => $chip.set_light_pen($a != 0),
            RESET => $chip.set_reset($a != 0),
            _ => panic!("the tape has the unknown code {}", $code),
        }
    };
}

fn records(tape: &[u8]) -> impl Iterator<Item = [u32; 3]> {
    let (words, _) = tape.as_chunks::<4>();
    words
        .chunks(3)
        .map(|r| [u32::from_le_bytes(r[0]), u32::from_le_bytes(r[1]), u32::from_le_bytes(r[2])])
}

/// The pins and the reads.
fn check_values(tape: &[u8]) {
    let (mut crtc, mut read) = (Crtc::new(Part::ALL[0]), 0);
    for (number, [code, a, b]) in records(tape).enumerate() {
        match code {
            NEW => {
                crtc = Crtc::new(Part::ALL[a as usize]);
                crtc.report_half_clocks(true);
            }
            CLOCK => assert_eq!(crtc.tick() & b, a & b, "pins at record {number}"),
            READ => read = reading(crtc.read(accesses(b as u16)[a as usize])),
            EXPECT => assert_eq!(read & b, a & b, "read at record {number}"),
            _ => input!(crtc, code, a, b),
        }
    }
}

/// What each vector says of its own evidence, against what the chip reports.
fn check_claims(tape: &[u8]) {
    let (mut part, mut behind) = (Part::ALL[0], RuleSet::default());
    let mut witness = Witness::new(part);
    for (number, [code, a, b]) in records(tape).enumerate() {
        match code {
            NEW => {
                (part, behind) = (Part::ALL[a as usize], RuleSet::default());
                witness = Witness::new(part);
            }
            CLOCK => {
                witness.tick();
                for &signal in Signal::WITH_HALVES.iter().filter(|signal| signal.mask() & b != 0) {
                    behind |= witness.behind(signal);
                }
            }
            READ => _ = witness.read(accesses(b as u16)[a as usize]),
            EXPECT => behind |= witness.behind_read(b as u16),
            NAMES => {
                assert!(behind.contains(Rule::all().nth(a as usize).unwrap()), "record {number}")
            }
            GRADED => assert_eq!(behind.weakest(part) == Grade::Assumed, a != 0, "record {number}"),
            _ => input!(witness, code, a, b),
        }
    }
}

fn main() {
    let path = std::env::var_os(TAPE).expect("run this through cargo xtask mutants");
    let tape = std::fs::read(path).unwrap();
    assert!(!tape.is_empty(), "the tape is empty");
    if std::env::var_os(CLAIMS).is_some() { check_claims(&tape) } else { check_values(&tape) }
}
