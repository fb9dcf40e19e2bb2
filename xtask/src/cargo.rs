//! Running cargo and other programs.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

pub const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

/// The repository's top folder.
pub fn root() -> &'static Path {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask)
}

pub fn cargo<'a>(arguments: impl IntoIterator<Item = &'a str>) -> Command {
    let mut command = program(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.args(arguments);
    command
}

/// A program that is cargo, or may run it.
pub fn program(name: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(name);
    // These describe xtask. Build scripts that watch them would rebuild on every switch between
    // `cargo xtask` and plain cargo.
    for (name, _) in std::env::vars_os() {
        if name.to_str().is_some_and(|name| {
            name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")
        }) {
            command.env_remove(name);
        }
    }
    command
}

pub fn has_subcommand(name: &str) -> bool {
    cargo([name, "--version"]).output().is_ok_and(|output| output.status.success())
}

pub fn need_subcommand(name: &str) -> Result<()> {
    ensure!(has_subcommand(name), "this needs cargo-{name}: cargo install --locked cargo-{name}");
    Ok(())
}

pub fn succeeds(command: &mut Command) -> Result<bool> {
    Ok(command
        .status()
        .with_context(|| format!("cannot run {:?}", command.get_program()))?
        .success())
}

pub fn must(command: &mut Command) -> Result<()> {
    ensure!(
        succeeds(command)?,
        "{:?} {:?} failed",
        command.get_program(),
        command.get_args().collect::<Vec<_>>()
    );
    Ok(())
}

/// Builds `crtc-conform`. With the whole workspace's features, that is the build that the tests made.
pub fn build_the_command() -> Result<PathBuf> {
    let build = ["build", "--quiet", "--workspace", "--bin", "crtc-conform"];
    must(cargo(build).args(["--target-dir", "target"]))?;
    Ok(root().join("target/debug/crtc-conform"))
}

/// What a command prints, if it succeeds.
pub fn printed(command: &mut Command) -> Result<String> {
    let output =
        command.output().with_context(|| format!("cannot run {:?}", command.get_program()))?;
    let [said, errors] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    ensure!(
        output.status.success(),
        "{:?} {:?} failed:\n{said}{errors}",
        command.get_program(),
        command.get_args().collect::<Vec<_>>()
    );
    Ok(said.trim_end().into())
}

/// The version that every published package has.
pub fn version() -> Result<String> {
    let id = printed(&mut cargo(["pkgid", "crtc-conform"]))?;
    Ok(id.rsplit(['@', '#']).next().unwrap_or_default().into())
}
