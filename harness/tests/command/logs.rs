//! Logs as people save them.

use std::fmt::Write;

use crtc_reference_model::{Crtc, Part};

use crate::replay::{FRAME, SMALL, folder_with, json};
use crate::{Ran, TOOL};

const LINE: &str = "replay log.csv --part hd6845s --against none --json r.json";

/// A screen of 16 clocks by 40 lines, whose R4 becomes 0x13 after two frames.
fn rows(row: impl Fn(u64, u8, u8) -> String) -> String {
    let first = (0..).zip(SMALL).map(|(register, value)| (0, register, value));
    let later = [(2 * FRAME + 5, 4, 0x13), (10 * FRAME, 14, 0)];
    first.chain(later).map(|(clock, register, value)| row(clock, register, value)).collect()
}

#[test]
fn every_dialect_gives_the_same_report() {
    let plain = rows(|c, r, v| format!("{c},{r},{v}\n"));
    let utf16 = format!("\u{FEFF}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let ports = |c, r, v| format!("{c},&BC00,{r}\n{c},&BD00,{v}\n");
    let texts = [
        (
            "",
            format!(
                "\u{FEFF}Clock;REG;Value\r\n;;\r\n{}",
                rows(|c, r, v| format!("{c};R{r};&{v:X}\r\n"))
            ),
        ),
        (
            "",
            format!(
                "My demo, part 2\n\n# by me\n{}",
                rows(|c, r, v| format!("{c}\tr{r}\t${v:02x}\n\n"))
            ),
        ),
        ("", rows(|c, r, v| format!("  {c:6}  {r:2}  #{v:02X}  // a write\n"))),
        ("", rows(|c, r, v| format!("\"{c}\", {r}, {v:X}h\r"))),
        (
            "",
            format!(
                "value,pc,clock,register\n{}",
                rows(|c, r, v| format!("0x{v:X},4000,{c},{r}\n"))
            ),
        ),
        (" --hex", rows(|c, r, v| format!("{c} {r:02X} {v:02X}\n"))),
        (
            " --divisor 4",
            format!("cycle,reg,val\n{}", rows(|c, r, v| format!("{},{r},{v}\n", 4 * c + 3))),
        ),
        ("", format!("clock,port,value\n{}", rows(ports))),
        ("", format!("clock,rs,data\n{}", rows(|c, r, v| format!("{c},0,{r}\n{c},1,{v}\n")))),
    ];
    let report = |flags: &str, bytes: &[u8]| {
        let folder = folder_with(bytes);
        folder
            .run(&format!("{LINE}{flags}"))
            .gives(0, &["6401 clocks, 18 writes", "1280 clocks from VSYNC"]);
        json(&folder)
    };
    let wanted = report("", plain.as_bytes());
    for (flags, bytes) in
        texts.map(|(flags, text)| (flags, text.into_bytes())).into_iter().chain([("", utf16)])
    {
        assert_eq!(report(flags, &bytes), wanted, "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn standard_input_and_wide_clocks_are_read() {
    let first = u64::MAX - 10 * FRAME;
    let folder = folder_with(rows(|c, r, v| format!("{},{r},{v}\n", first + c)));
    let mut command = folder.command(&[TOOL, "replay", "-", "--part", "type0", "--json", "r.json"]);
    Ran::of(command.stdin(std::fs::File::open(folder.path("log.csv")).unwrap()))
        .gives(0, &["standard input on hd6845s"]);
    assert_eq!(json(&folder)["first_clock"], first);
}

#[test]
fn what_is_wrong_or_ambiguous_gets_its_line_and_cause() {
    for (log, said) in [
        ("", "log.csv:1: no row"),
        ("clock,register,value\n", "log.csv:1: the log has no clocks"),
        (
            "clock,register,value\n#DIV/0!,0,63\n5,1,2\n",
            "log.csv:2: the clock `#DIV/0!` is not a whole number",
        ),
        ("0,0,63\n9,1,40\n8,2,46\n", "log.csv:3: the clock falls"),
        ("0,0,63\n1,1,256\n", "log.csv:2: the value `256` is out of range"),
        ("0,0,63\n1,1,3F\n", "log.csv:2: the value `3F` is not decimal"),
        ("0,0,63\n1,1,030\n", "log.csv:2: the value `030` could be decimal or hex"),
        ("0,0,63\n1,1\n", "log.csv:2: the row has a register or a port, but no value"),
        ("0,0,63\n1,1,2,1\n", "log.csv:2: `1` is a fourth cell"),
        ("0,0,63\n100000001,0,63\n", "log.csv:2: 100000001 clocks have passed"),
        (
            "0,0,63\n18446744073709551616,0,63\n",
            "log.csv:2: the clock `18446744073709551616` is wider",
        ),
        ("clock,register,value,hsynk\n", "log.csv:1: unknown column `hsynk`; is it `hsync`?"),
        ("clock,register,value,de\n0,,,2\n", "log.csv:2: de is `2`"),
        ("cycle,register,value\n0,0,63\n", "log.csv:1: the header does not count in clocks"),
        ("clock,port,value\n0,1,63\n", "log.csv:2: data is written before any register"),
        ("clock,hsync\n0,0\n10,1\n20,0\n900,1\n", "the log never writes R0, R1"),
        (
            "$var wire 1 ! hsync $end\n$enddefinitions $end\n",
            "log.csv:2: no signal was found for the character clock",
        ),
    ] {
        folder_with(log).run(LINE).gives(2, &[said]);
    }
}

/// What a logic analyser on the chip's own pins would see, four samples to a clock. The probes are
/// `clk nCS E RW RS D0..D7 DE HS VS`, from bit 0 up.
fn samples() -> Vec<u16> {
    let setup =
        (0..).zip(SMALL).map(|(register, value)| (2 * u64::from(register), register, value));
    let writes: Vec<_> = setup.chain([(9 * FRAME + 20, 1, 5)]).collect();
    let (mut chip, mut samples) = (Crtc::new(Part::Um6845r), Vec::new());
    for clock in 0..24 * FRAME {
        let on_bus =
            writes.iter().find_map(|&(at, register, value)| match clock.checked_sub(at)? {
                0 => Some((0, register)),
                1 => Some((1, value)),
                _ => None,
            });
        let pins = (chip.tick() >> 24 & 7) as u16;
        let bus = on_bus.map_or(0b1010, |(rs, byte)| rs << 4 | u16::from(byte) << 5);
        samples.extend([0, 0b100, 0b101, 0b101].map(|clocks| clocks | bus | pins << 13));
        match on_bus {
            Some((0, byte)) => chip.write_address(byte),
            Some((_, byte)) => chip.write_data(byte),
            None => {}
        }
    }
    samples
}

const PROBES: &str = "clk,nCS,E,RW,RS,D0,D1,D2,D3,D4,D5,D6,D7,DE,HS,VS";
const FROM_PINS: &str = "replay log.csv --part um6845r --against none --exact --json r.json";

#[test]
fn a_dump_is_mapped_by_name_and_its_bus_decoded() {
    let codes = || ('a'..='p').enumerate();
    let mut dump = "$timescale 1 ns $end\n$scope module top $end\n".to_owned();
    for ((_, code), name) in codes().zip(PROBES.split(',')) {
        writeln!(dump, "$var wire 1 {code} {name} $end").unwrap();
    }
    dump += "$upscope $end\n$enddefinitions $end\n";
    for (time, sample) in samples().into_iter().enumerate() {
        let changes: String =
            codes().map(|(bit, code)| format!(" {}{code}", sample >> bit & 1)).collect();
        writeln!(dump, "#{time}{changes}").unwrap();
    }
    folder_with(&dump).run(FROM_PINS).gives(0, &["17 writes, comparing de hsync vsync", "cs=!nCS"]);
    let renamed = folder_with(dump.replace(" HS ", " probe14 "));
    renamed.run(&format!("{FROM_PINS} --signal hsync=probe14")).gives(0, &["de hsync vsync"]);
    renamed.run(&format!("{FROM_PINS} --signal hsync=DE,de=probe14")).gives(1, &[]);
    renamed.run(&format!("{FROM_PINS} --signal hsync=probe15")).gives(2, &["probe14"]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn a_dump_that_sigrok_wrote_is_read() {
    let folder = folder_with("");
    folder.write("raw.bin", Vec::from_iter(samples().into_iter().flat_map(u16::to_le_bytes)));
    let names: Vec<_> =
        (0..).zip(PROBES.split(',')).map(|(bit, name)| format!("{bit}={name}")).collect();
    let input = "binary:numchannels=16:samplerate=4000000";
    let words = [
        "sigrok-cli",
        "-I",
        input,
        "-i",
        "raw.bin",
        "-C",
        &names.join(","),
        "-O",
        "vcd",
        "-o",
        "log.csv",
    ];
    folder.exec(&words).gives(0, &[]);
    folder.run(FROM_PINS).gives(0, &["17 writes, comparing de hsync vsync"]);
}

/// Gives the Verilog kit's core a screen and one later write, and dumps every signal.
const BENCH: &str = r#"module bench;
    reg clock = 0, character = 0, write = 0, rs = 0;
    reg [7:0] data_in = 0;
    wire [13:0] ma; wire [4:0] ra; wire de, hsync, vsync;
    example_core core (.*, .enable(character), .data_out());
    always #1 clock = !clock;
    task put(input [7:0] register, value);
        @(negedge clock) {write, rs, data_in} = {2'b10, register};
        @(negedge clock) {write, rs, data_in} = {2'b11, value};
        @(negedge clock) write = 0;
    endtask
    task run(input integer clocks);
        repeat (clocks) begin
            @(negedge clock) character = 1;
            @(negedge clock) character = 0;
        end
    endtask
    initial begin
        $dumpfile("log.csv");
        $dumpvars;
        SETUP run(2000); put(1, 5); run(2000);
        $finish;
    end
endmodule"#;

#[test]
#[ignore = "needs verilator"]
fn a_dump_that_verilator_wrote_is_read() {
    let folder = folder_with("");
    folder.run("kit verilog kit").gives(0, &[]);
    let setup: String =
        (0..).zip(SMALL).map(|(number, value)| format!("put({number}, {value}); ")).collect();
    folder.write("bench.sv", BENCH.replace("SETUP", &setup));
    let build = "verilator --cc --exe --main --timing --build --trace -Wno-fatal -MAKEFLAGS OPT_FAST=-O0 \
                 -MAKEFLAGS OPT_GLOBAL=-O0 --top-module bench bench.sv kit/example_core.v";
    folder.exec(&Vec::from_iter(build.split_whitespace())).gives(0, &[]);
    folder.exec(&[folder.path("obj_dir/Vbench").to_str().unwrap()]).gives(0, &[]);
    folder.run(LINE).gives(0, &["17 writes, comparing ma ra de hsync vsync", "No departure"]);
    assert!(json(&folder)["counted"].as_u64() > Some(3000));
}
