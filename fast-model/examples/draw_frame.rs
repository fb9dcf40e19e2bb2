//! An emulator's loop: skip to the next VSYNC, then draw a frame from spans.
//!
//! The screen is a CGA in 40-column text mode, and the terminal stands in for the monitor.

use crtc_fast_model::{Crtc, Edge, Part};

const TEXT_40: [u8; 12] = [0x38, 0x28, 0x2D, 0x0A, 0x1F, 6, 0x19, 0x1C, 2, 7, 6, 7];

fn main() {
    let mut crtc = Crtc::new(Part::Cga);
    for (register, value) in (0..).zip(TEXT_40) {
        crtc.write_port(0x3D4, register);
        crtc.write_port(0x3D5, value);
    }
    let memory: Vec<char> =
        "The 6845 counts; the machine draws. ".chars().cycle().take(0x4000).collect();

    // Nobody is looking at the first frame. An emulator would raise its interrupt after this.
    let Some(wait) = crtc.clocks_until(Edge::VsyncRise) else {
        return eprintln!("these registers give no VSYNC");
    };
    crtc.skip(wait);
    println!("VSYNC after {wait} clocks");

    // Step into the pulse, so that the next rise is a whole frame away.
    crtc.tick();
    let mut left = crtc.clocks_until(Edge::VsyncRise).map_or(0, |clocks| clocks as u32);
    while left > 0 {
        let span = crtc.next_span(left);
        left -= span.clocks();
        // A real display looks up line `ra()` of each character. A terminal needs only one.
        let pins = span.first();
        if pins.de() && pins.ra() == 0 {
            let cells = &memory[pins.ma().into()..][..span.clocks() as usize];
            println!("{}", String::from_iter(cells));
        }
    }
}
