//! `show`, and the page.

use crate::{Folder, WRONG};

#[test]
fn show_draws_waves_and_marks_writes() {
    let folder = Folder::new();
    folder.write(
        "v.yaml",
        format!("{WRONG}  - skip: 2\n  - write: {{r3: 0x11}}\n  - skip: 1\n  - read: {{r14: 0}}\n"),
    );
    folder.run("show v.yaml").gives(
        0,
        &["de     ####____\nhsync  _____#__", "^ write R3=0x11 (column 2)", "read r14 = 0x00"],
    );
}

#[test]
fn show_folds_equal_lines_and_gives_the_counters() {
    let out = Folder::new()
        .run("show machines/cpc")
        .gives(
            0,
            &[
                "frame 0, line 240 (C0=0 C4=30 C9=0)",
                "(the next 7 lines are the same, to frame 0, line 247)",
                "ma     3000 3001",
            ],
        )
        .out;
    assert!(out.lines().count() < 100, "{out}");
}

#[test]
fn the_dump_has_the_counters() {
    let folder = Folder::new();
    folder.write("v.yaml", format!("{}  - skip: 170\n", WRONG.replace("r6: 2", "r5: 2, r6: 2")));
    folder.run("show v.yaml --vcd v.vcd").gives(0, &[]);
    let dump = folder.read("v.vcd");
    let mut parser = vcd::Parser::new(dump.as_bytes());
    let adjust = parser.parse_header().unwrap().find_var(&["crtc", "adjust"]).unwrap().code;
    let (mut now, mut changes) = (0, Vec::new());
    for command in parser {
        match command.unwrap() {
            vcd::Command::Timestamp(time) => now = time / 1000,
            vcd::Command::ChangeVector(code, value) if code == adjust => {
                changes.push(format!("{now}:{value}"))
            }
            _ => {}
        }
    }
    assert_eq!(changes, ["0:zzzzz", "160:00000", "168:00001", "176:zzzzz"]);
}

#[test]
fn the_png_has_a_cell_for_each_clock_of_the_frame() {
    let folder = Folder::new();
    folder.write("v.yaml", WRONG);
    folder.run("show v.yaml --png v.png").gives(0, &[]);
    let file = std::io::Cursor::new(std::fs::read(folder.path("v.png")).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    let cell = frame.width as usize / 8;
    assert_eq!(frame.height as usize, 20 * cell);
    let at = |line: usize, column: usize| {
        &pixels[(line * cell + cell / 2) * frame.line_size + (column * cell + cell / 2) * 3..][..3]
    };
    // The cursor, the display, the border, HSYNC, VSYNC, and both syncs.
    let kinds = [at(0, 0), at(0, 1), at(0, 4), at(0, 5), at(3, 0), at(3, 5)];
    assert_eq!(kinds.iter().collect::<std::collections::HashSet<_>>().len(), 6);
    assert_eq!([at(1, 3), at(2, 0), at(19, 6)], [kinds[1], kinds[2], kinds[3]]);
}

#[test]
#[ignore = "needs GTKWave's vcd2fst and fst2vcd"]
fn gtkwave_reads_the_dump() {
    let folder = Folder::new();
    folder.write("v.yaml", WRONG);
    folder.run("show v.yaml --vcd v.vcd").gives(0, &[]);
    folder.exec(&["vcd2fst", "v.vcd", "v.fst"]).gives(0, &[]);
    let dump = folder.exec(&["fst2vcd", "v.fst"]).gives(0, &[]).out;
    let mut parser = vcd::Parser::new(dump.as_bytes());
    let hsync = parser.parse_header().unwrap().find_var(&["crtc", "hsync"]).unwrap().code;
    let (mut now, mut changes) = (0, Vec::new());
    for command in parser {
        match command.unwrap() {
            vcd::Command::Timestamp(time) => now = time,
            vcd::Command::ChangeScalar(code, _) if code == hsync => changes.push(now),
            _ => {}
        }
    }
    assert_eq!(changes, [0, 5000, 7000]);
}

#[test]
#[cfg(unix)]
#[ignore = "needs chromium"]
fn the_page_loads_its_pictures_and_fits_a_phone() {
    let folder = Folder::new();
    folder
        .run_with(
            "run hsync vsync --part mc6845 --html page.html --",
            &["sh", "-c", "sed -u s/mc6845/hd6845s/ | \"$0\" serve", crate::TOOL],
        )
        .gives(1, &[]);
    // The page allows no script, so it is measured from a frame round it.
    let probe = r#"<iframe src="page.html" width="360" onload="const page = this.contentDocument, images = [...page.images];
        document.title = `loaded=${images.length > 1 && images.every(image => image.naturalWidth > 0)} ` +
            `fits=${page.documentElement.scrollWidth <= page.documentElement.clientWidth} links=${[...page.links].length > 3 && [...page.links].every(link => page.querySelector(link.hash))} topics=${page.querySelectorAll('meter').length}`"></iframe>"#;
    folder.write("probe.html", probe);
    let (profile, url) = (
        format!("--user-data-dir={}", folder.path("profile").display()),
        format!("file://{}", folder.path("probe.html").display()),
    );
    let flags = "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
                 --disable-component-update --disable-sync --allow-file-access-from-files --dump-dom";
    // Chromium refuses to start as root with its sandbox on. For Ubuntu 24.04, see checks.yml.
    let as_root = rustix::process::geteuid().is_root().then_some("--no-sandbox");
    let words: Vec<_> = flags.split_whitespace().chain(as_root).chain([&*profile, &*url]).collect();
    folder.exec(&words).gives(0, &["<title>loaded=true fits=true links=true topics=2"]);
}
