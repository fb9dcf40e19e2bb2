//! Temporary
use crtc_conform::{device::*, evidence::*, trace::*};
use crtc_reference_model::*;
fn main() {
    let paths: Vec<std::path::PathBuf> = std::env::args().skip(2).map(Into::into).collect();
    let cmd = std::env::args().nth(1).unwrap();
    if cmd == "rules" {
        for r in Rule::all() {
            print!("{r}: {}\n   ", r.statement());
            for g in Grade::ALL {
                let p: Vec<_> = Part::ALL
                    .iter()
                    .filter(|p| {
                        r.grade(**p) == Some(*g) && (p.chip() == **p || r.topic() == "board")
                    })
                    .map(|p| p.name())
                    .collect();
                if !p.is_empty() {
                    print!(" {g}: [{}]", p.join(", "));
                }
            }
            println!();
        }
        return;
    }
    let vs = match crtc_spec_vectors::load(&paths) {
        Ok(v) => v,
        Err(e) => {
            println!("{e}");
            std::process::exit(2)
        }
    };
    for v in &vs {
        if cmd == "lint" {
            for f in lint(v) {
                println!("{}: {f}", v.id);
            }
        }
        if cmd == "run" {
            for &(p, _) in &v.parts {
                let (s, e) = (v.script(), v.expected());
                let t = Trace::of(&mut Reference::default(), p, &s);
                if let Some(m) = t.first_mismatch(&s, &e) {
                    let b = Origin::fresh(p, &s).blame(&s, m);
                    let (x, y) = match m {
                        Mismatch::Pin { clock, signal } => {
                            (Some(signal.of(e.words[clock])), Some(signal.of(t.words[clock])))
                        }
                        Mismatch::Read { index, .. } => {
                            (e.reads[index].value.map(u32::from), t.reads[index].map(u32::from))
                        }
                    };
                    println!(
                        "FAIL {} on {p}: {} clock {} (frame {} line {} column {}) expected {x:?} got {y:?}, nearest rule {:?}",
                        v.id,
                        m.subject(),
                        m.clock(),
                        b.frame,
                        b.line,
                        b.column,
                        b.nearest
                    );
                }
            }
        }
    }
    if cmd == "gaps" {
        for r in Rule::all() {
            let p: Vec<_> = Part::ALL
                .iter()
                .filter(|p| {
                    r.grade(**p).is_some()
                        && (p.chip() == **p || r.topic() == "board")
                        && !vs.iter().any(|v| v.rules.contains(&r) && v.grade(**p).is_some())
                })
                .map(|p| p.name())
                .collect();
            if !p.is_empty() {
                println!("{r}: no vector on {}", p.join(", "));
            }
            let p: Vec<_> = Part::ALL
                .iter()
                .filter(|p| {
                    r.grade(**p).is_some_and(|g| g != Grade::Assumed)
                        && (p.chip() == **p || r.topic() == "board")
                        && vs.iter().any(|v| v.rules.contains(&r) && v.grade(**p).is_some())
                        && !vs.iter().any(|v| {
                            v.rules.contains(&r)
                                && v.grade(**p).is_some_and(|g| g != Grade::Assumed)
                        })
                })
                .map(|p| p.name())
                .collect();
            if !p.is_empty() {
                println!("{r}: settled, but has only assumed vectors on {}", p.join(", "));
            }
        }
    }
    println!("{} vectors", vs.len());
}
