//! Data goes one way through the harness.

use std::path::{Path, PathBuf};

fn files(path: &Path) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) if path.is_file() => vec![path.into()],
        Err(_) => vec![path.with_extension("rs")],
    }
}

#[test]
fn each_layer_uses_only_those_below_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = std::fs::read_to_string(source.join("lib.rs")).unwrap();
    let layers: Vec<_> =
        root.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    let place = |layer: &str| layers.iter().position(|&known| known == layer);
    let path = ["log", "script", "observation", "verdict", "cause", "replay", "report"].map(place);
    assert!(path[0].is_some() && path.is_sorted(), "{layers:?}");
    for layer in &layers {
        for file in files(&source.join(layer)) {
            for rest in std::fs::read_to_string(&file).unwrap().split("crate::").skip(1) {
                let used = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
                assert!(place(used).is_some_and(|at| Some(at) <= place(layer)), "{file:?}: {used}");
            }
        }
    }
}
