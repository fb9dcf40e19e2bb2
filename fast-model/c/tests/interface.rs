//! The header is current, and a C program can use the library through it.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

const CRATE: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn the_header_matches_the_source() {
    let root = Path::new(CRATE);
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let builder = cbindgen::Builder::new().with_config(config).with_src(root.join("src/lib.rs"));
    let mut fresh = Vec::new();
    builder.generate().unwrap().write(&mut fresh);

    let path = root.join("include/crtc6845.h");
    if env::var_os("UPDATE_HEADER").is_some() {
        fs::write(&path, &fresh).unwrap();
    }
    let committed = fs::read_to_string(&path).unwrap();
    assert!(
        committed.lines().eq(str::from_utf8(&fresh).unwrap().lines()),
        "the header is stale: run UPDATE_HEADER=1 cargo test -p crtc-fast-model-c"
    );
}

fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs a C compiler, as cc or $CC"]
fn a_c_program_drives_the_chip() {
    // `cargo test` does not build a static library, so this builds it as a user would.
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("c-interface");
    run(Command::new(env!("CARGO"))
        .args(["build", "--release", "--package", env!("CARGO_PKG_NAME"), "--target-dir"])
        .arg(&target)
        .current_dir(CRATE));
    let program = target.join("emulator");
    run(Command::new(env::var_os("CC").unwrap_or("cc".into()))
        .args(["-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic", "-Iinclude"])
        .arg("tests/emulator.c")
        .arg(target.join("release/libcrtc6845.a"))
        .args(["-lpthread", "-ldl", "-lm", "-o"])
        .arg(&program)
        .current_dir(CRATE));
    assert_eq!(run(&mut Command::new(program)), "ok\n");
}
