//! `cargo xtask lay-out`: vector files as timing diagrams.

use std::path::PathBuf;

use anyhow::Result;
use crtc_conform::internal::lay_out_again;
use rayon::prelude::*;

#[derive(clap::Args)]
pub struct Arguments {
    /// Files or folders, from the repository's top folder
    #[arg(default_value = "spec-vectors/vectors")]
    paths: Vec<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let vectors = crtc_spec_vectors::load(&arguments.paths)?;
    let lay_out = |file: &String| {
        let text = std::fs::read_to_string(file)?;
        let laid_out = lay_out_again(file, &text)?;
        if laid_out != text {
            std::fs::write(file, &laid_out)?;
        }
        Ok(usize::from(laid_out != text))
    };
    let files = vectors.par_iter().filter_map(|vector| vector.file.as_ref());
    let changed: usize = files.map(lay_out).sum::<Result<_>>()?;
    println!("{changed} of {} files changed", vectors.len());
    Ok(())
}
