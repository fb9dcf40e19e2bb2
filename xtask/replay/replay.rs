//! Plays a tape to the reference model, and stops at the first difference.
//!
//! It is rebuilt for every mutant, so it links neither the harness nor the YAML reader.

mod record;

use std::fs::File;
use std::io::{BufReader, Read};

use crtc_reference_model::{Crtc, Part};
use record::*;

fn main() {
    let path = std::env::var_os(TAPE).expect("run this through cargo xtask mutants");
    let file = File::open(path).unwrap();
    let records = file.metadata().unwrap().len() / 12;
    assert!(records > 0, "the tape is empty");

    let (mut tape, mut bytes) = (BufReader::new(file), [[0; 4]; 3]);
    let (mut crtc, mut read) = (Crtc::new(Part::ALL[0]), 0);
    for number in 0..records {
        tape.read_exact(bytes.as_flattened_mut()).unwrap();
        let word = |at: usize| u32::from_le_bytes(bytes[at]);
        let (a, b) = (word(1), word(2));
        match word(0) {
            NEW => {
                crtc = Crtc::new(Part::ALL[a as usize]);
                crtc.report_half_clocks(true);
            }
            CLOCK => assert_eq!(crtc.tick() & b, a & b, "pins at record {number}"),
            SELECT => crtc.write_address(a as u8),
            DATA => crtc.write_data(a as u8),
            OUT => crtc.write_port(b as u16, a as u8),
            LIGHT_PEN => crtc.set_light_pen(a != 0),
            RESET => crtc.set_reset(a != 0),
            READ => read = reading(crtc.read(accesses(b as u16)[a as usize])),
            EXPECT => assert_eq!(read & b, a & b, "read at record {number}"),
            code => panic!("record {number} has the unknown code {code}"),
        }
    }
}
