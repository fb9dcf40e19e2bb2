//! `crtc-conform kit`.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};

use super::Terminal;
use crate::output::create_file;
use crate::printable::printable;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Language {
    /// One header, for C or C++
    #[value(aliases = ["cpp", "c++"])]
    C,
    /// One module
    Python,
    /// One module, for Node
    #[value(aliases = ["js", "javascript"])]
    Node,
    /// A Verilator bench
    Verilog,
    /// Two headers, for a core in C or C++ that works a scan line at a time
    Scanline,
}

#[derive(clap::Args)]
pub struct Arguments {
    /// The language of your core
    language: Language,
    /// Where to put the files [default: crtc-kit]
    folder: Option<PathBuf>,
}

macro_rules! files {
    ($($folder:literal / $name:literal),*) => {
        &[$(($name, include_str!(concat!("../../kits/", $folder, "/", $name)))),*]
    };
}

struct Kit {
    files: &'static [(&'static str, &'static str)],
    build: Option<&'static str>,
    /// The flags of `run` for the example core.
    flags: &'static str,
    adapter: &'static str,
    glue: &'static str,
}

impl Language {
    fn kit(self) -> Kit {
        match self {
            Self::C => Kit {
                files: files!("c" / "crtc_adapter.h", "c" / "adapter.c", "c" / "example_core.h"),
                build: Some("cc -O2 -o adapter adapter.c"),
                flags: "--part hd6845s",
                adapter: "./adapter",
                glue: "adapter.c",
            },
            Self::Scanline => Kit {
                files: files!(
                    "c" / "crtc_adapter.h",
                    "scanline" / "crtc_scanline.h",
                    "scanline" / "adapter.c",
                    "scanline" / "example_core.h"
                ),
                flags: "--part mos6545-1 --per-line",
                ..Self::C.kit()
            },
            Self::Python => Kit {
                files: files!(
                    "python" / "crtc_adapter.py",
                    "python" / "adapter.py",
                    "python" / "example_core.py"
                ),
                build: None,
                flags: "--part hd6845s",
                adapter: "python3 adapter.py",
                glue: "adapter.py",
            },
            Self::Node => Kit {
                files: files!(
                    "node" / "crtc-adapter.mjs",
                    "node" / "adapter.mjs",
                    "node" / "example-core.mjs"
                ),
                build: None,
                flags: "--part hd6845s",
                adapter: "node adapter.mjs",
                glue: "adapter.mjs",
            },
            Self::Verilog => Kit {
                files: files!(
                    "c" / "crtc_adapter.h",
                    "verilog" / "bench.cpp",
                    "verilog" / "adapter.v",
                    "verilog" / "example_core.v"
                ),
                build: Some(
                    "verilator --cc --exe --build -O3 -Wno-fatal --top-module adapter adapter.v example_core.v bench.cpp",
                ),
                flags: "--part hd6845s",
                adapter: "obj_dir/Vadapter",
                glue: "adapter.v",
            },
        }
    }
}

pub fn run(arguments: &Arguments, terminal: &mut Terminal) -> Result<()> {
    let (kit, folder) =
        (arguments.language.kit(), arguments.folder.clone().unwrap_or("crtc-kit".into()));
    let edited = |(name, text): &&(&str, &str)| {
        std::fs::read(folder.join(name)).is_ok_and(|found| found != text.as_bytes())
    };
    if let Some((name, _)) = kit.files.iter().find(edited) {
        bail!(
            "{} is already there, and differs; choose another folder",
            folder.join(name).display()
        );
    }
    for (name, text) in kit.files {
        ensure!(
            create_file(&folder.join(name), text.as_bytes())?,
            "{} is in the way",
            folder.join(name).display()
        );
    }
    let folder = printable(&shlex::try_quote(&folder.to_string_lossy())?);
    let build = kit.build.map(|build| format!("  {build}\n")).unwrap_or_default();
    terminal.print(&format!(
        "Try the example core:\n\n  cd {folder}\n{build}  crtc-conform run {} -- {}\n\nThen put your own core into {}.\n",
        kit.flags, kit.adapter, kit.glue
    ))
}
