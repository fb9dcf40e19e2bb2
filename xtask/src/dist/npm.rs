//! The npm package.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use super::{Build, Trial, copy_into};
use crate::cargo::{NPM, printed};
use crate::wasm;

pub fn pack(build: &Build) -> Result<PathBuf> {
    let Build { stage, version, quick } = build;
    let sources = ["src", "examples", "package.json", "tsconfig.json", "README.md"];
    copy_into(stage, &sources.map(|name| format!("bindings/js/{name}")))?;
    copy_into(stage, &["LICENSE-MIT", "LICENSE-APACHE"])?;
    wasm::build("crtc6845-wasm", *quick, &[stage.join("src/wasm.js")])?;
    fs::copy(stage.join("src/wasm.js"), stage.join("wasm.js"))?;

    let npm = |arguments: &[&str]| printed(Command::new(NPM).args(arguments).current_dir(stage));
    npm(&["pkg", "set", &format!("version={version}")])?;
    npm(&["install", "--no-audit", "--no-fund"])?;
    npm(&["exec", "--no", "tsc"])?;
    Ok(stage.join(npm(&["pack"])?))
}

pub fn try_it(trial: &Trial, package: &Path) -> Result<()> {
    let install = "npm install --prefix . --no-audit --no-fund \"$1\" typescript@5";
    printed(&mut trial.shell(install, package))?;
    trial.example("cp node_modules/crtc6845/examples/* . && node frame.mjs")?;
    trial.copy(&[
        "bindings/js/tests/adapter.mjs",
        "bindings/js/tests/api.test.mjs",
        "bindings/js/tests/in-chromium.mjs",
        "bindings/js/tests/types.mts",
        "harness/kits/node/crtc-adapter.mjs",
    ])?;
    trial.example("node in-chromium.mjs frame.html")?;
    trial.run("node api.test.mjs")?;
    trial.run("npm exec --no -- tsc --noEmit --strict --module nodenext --lib es2022 types.mts")?;
    trial.corpus("node adapter.mjs")
}
