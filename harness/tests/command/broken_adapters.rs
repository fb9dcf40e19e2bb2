//! Adapters that crash, hang, babble or never start.

use std::process::Stdio;
use std::time::Duration;

use crate::{Folder, Ran, TOOL};

fn with_shell(folder: &Folder, line: &str, script: &str) -> Ran {
    folder.run_with(&format!("{line} --part hd6845s --"), &["sh", "-c", script, TOOL])
}

/// A sound adapter, except that it does `mischief` when given the byte 3F. `$0` is the tool.
fn sound_until(mischief: &str) -> String {
    format!(
        r#"while read -r line; do if [ "$line" = "w 3F" ]; then {mischief}; fi; echo "$line"; done | "$0" serve"#
    )
}

/// Two vectors, of which only the first writes 3F.
fn two_vectors() -> Folder {
    let folder = Folder::new();
    let right = crate::WRONG.replace("_____#__", "_____##_");
    folder.write("a.yaml", right.replace("r7: 3", "r7: 3, r15: 0x3F"));
    folder.write("b.yaml", right);
    folder
}

fn assert_gone(folder: &Folder) {
    let pid = folder.read("pid");
    let exists = || folder.exec(&["sh", "-c", "kill -0 $0", pid.trim()]).code == 0;
    // A killed process lingers as a zombie where nothing reaps orphans, as in some containers.
    let stat = || std::fs::read_to_string(format!("/proc/{}/stat", pid.trim())).unwrap_or_default();
    let runs = || exists() && !stat().contains(") Z");
    let survives = (0..500).all(|_| {
        runs() && {
            std::thread::sleep(Duration::from_millis(10));
            true
        }
    });
    assert!(!survives, "the adapter's child is still running");
}

#[test]
fn a_crash_fails_one_vector_and_shows_standard_error() {
    let script = sound_until(r"printf 'out of \033[2Jcheese\n' >&2; exit 3");
    with_shell(&two_vectors(), "run .", &script)
        .gives(1, &["the adapter ended", r"out of \u{1b}[2Jcheese", "1 passed, 1 failed"]);
}

#[test]
fn a_hang_fails_one_vector_and_leaves_no_child() {
    let folder = two_vectors();
    let script = sound_until("sleep 600 & echo $! > pid; wait");
    with_shell(&folder, "run . --timeout 3", &script).gives(1, &["hung", "1 passed, 1 failed"]);
    assert_gone(&folder);
}

#[test]
fn fuzz_goes_on_after_a_crash() {
    let folder = Folder::new();
    with_shell(&folder, "fuzz --cases 12", &sound_until("exit 3"))
        .gives(1, &["the adapter ended", "hd6845s           12", "1 distinct"]);
    with_shell(&folder, "run findings", &sound_until("exit 3")).gives(1, &["the adapter ended"]);
    folder.run("run findings").gives(0, &[]);
}

#[test]
fn an_unusable_adapter_exits_2_with_the_offending_line() {
    let folder = two_vectors();
    folder.run("run -- ./missing").gives(2, &["cannot run `./missing`"]);
    let after_new = |reply: &str| {
        format!("while read -r line; do case $line in new*) echo ok de;; c*) {reply};; esac; done")
    };
    for (script, phrase) in [
        ("echo no library >&2; exit 1".into(), "no library"),
        ("yes hello".into(), "`new hd6845s` with `hello`"),
        ("yes no".into(), "answered `no`"),
        ("yes ok ma hsnyc".into(), "the nearest is `hsync`"),
        ("yes ok".into(), "nothing ran"),
        (r"yes | tr -d '\n'".into(), "the line never ends"),
        (after_new("echo 0 0"), "words, not 2"),
        (after_new("echo 4000"), "bits that no pin uses"),
        (after_new("echo zz"), "`zz` is not a hex number"),
    ] {
        with_shell(&folder, "run .", &String::to_string(&script)).gives(2, &[phrase]);
    }
}

#[test]
fn an_adapter_that_never_answers_ends_the_run_however_much_it_prints() {
    let folder = Folder::new();
    let script = "sleep 600 & echo $! > pid; yes noise | head -c 100000000 >&2; wait";
    let ran = with_shell(&folder, "run", script)
        .gives(2, &["no answer to `new hd6845s` in 10 seconds", "noise"]);
    assert!(ran.err.len() < 10_000);
    assert_gone(&folder);
}

#[test]
fn an_interrupt_takes_the_adapter_with_it() {
    let folder = Folder::new();
    let script = "sleep 600 & echo $! > pid; kill -INT $PPID; wait";
    Ran::of(folder.command(&[TOOL, "run", "--", "sh", "-c", script]).stdout(Stdio::null()))
        .gives(130, &[]);
    assert_gone(&folder);
}

#[test]
fn a_killed_harness_takes_a_hung_adapter_with_it() {
    let folder = Folder::new();
    let script = "read line; sleep 600 & echo $! > pid; kill -KILL $PPID; wait";
    Ran::of(folder.command(&[TOOL, "run", "--", "sh", "-c", script]).stdout(Stdio::null()))
        .gives(-1, &[]);
    assert_gone(&folder);
}

#[test]
fn a_run_in_which_nothing_counts_exits_2() {
    let script = r#""$0" serve | while read -r line; do case $line in ok*) echo ok lpen res;; *) echo "$line";; esac; done"#;
    with_shell(&Folder::new(), "run line reset", script)
        .gives(2, &["0 passed, 0 failed", "nothing ran"]);
    let script = script.replace("lpen res", "hsync");
    with_shell(
        &Folder::new(),
        "run --grade assumed,datasheet --rule row,hsync.longer-than-line",
        &script,
    )
    .gives(2, &["agree", "nothing ran"]);
}
