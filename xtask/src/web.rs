//! The playground: a static site with the models in WebAssembly.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::cargo::{NPM, build_the_command, must, root};
use crate::wasm;

const MOST_BYTES: u64 = 2_000_000;

#[derive(clap::Args)]
pub struct Arguments {
    /// Do not optimise. The site is then larger and slower.
    #[arg(long)]
    quick: bool,
    /// Also check the types, lint, and test the site in Chromium
    #[arg(long = "try")]
    try_it: bool,
}

fn npm(arguments: &[&str]) -> Result<()> {
    must(Command::new(NPM).args(arguments).arg("--silent").current_dir("bindings/playground"))
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let (built, site) = (root().join("bindings/playground/built"), Path::new("target/web"));
    [&built, site].into_iter().try_for_each(fs::create_dir_all)?;
    let files = ["engine.js", "engine.wasm"].map(|name| built.join(name));
    wasm::build("crtc-playground", arguments.quick, &files)?;
    let mut packed = GzEncoder::new(Vec::new(), Compression::best());
    packed.write_all(&fs::read(&files[1])?)?;
    fs::write(built.join("engine.wasm.gz"), packed.finish()?)?;
    npm(&["install", "--no-audit", "--no-fund", "--no-package-lock"])?;
    npm(&["run", "bundle"])?;
    fs::copy("bindings/playground/page/index.html", site.join("index.html"))?;

    let mut bytes = 0;
    for file in fs::read_dir(site)? {
        bytes += file?.metadata()?.len();
    }
    println!("Open target/web/index.html. The site has {bytes} bytes.");
    ensure!(arguments.quick || bytes < MOST_BYTES, "the site must stay under {MOST_BYTES} bytes");
    if arguments.try_it {
        build_the_command()?;
        npm(&["run", "check"])?;
        npm(&["test"])?;
    }
    Ok(())
}
