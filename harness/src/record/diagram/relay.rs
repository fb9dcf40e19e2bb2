//! Lays out a vector's file afresh, keeping its meaning, its heading and its author's comments.

use anyhow::{Context, Result, ensure};
use crtc_spec_vectors::Vector;
use crtc_spec_vectors::internal::yaml_heading;

use super::fold::Folding;
use super::remark::Remark;
use super::text::{Diagram, Entry, HANGING, WIDTH};
use crate::record::marked;

/// Steps that take more lines than this are folded further, if that helps.
const SHORT_STEPS: usize = 30;

/// Whether a comment after a step is a place, which is worked out again.
fn is_place(comment: &str) -> bool {
    const WORDS: &str = "# adjust before column frame frames from in line lines on reset row rows \
                         scan the to";
    let known = |word: &str| {
        WORDS.split(' ').any(|known| known == word) || word.contains(|c: char| c.is_ascii_digit())
    };
    comment.split([' ', ',']).filter(|word| !word.is_empty()).all(known)
}

/// A line's YAML and its comment.
fn split_comment(line: &str) -> (&str, Option<&str>) {
    let (mut quote, mut after_space) = (None, true);
    for (at, c) in line.char_indices() {
        match c {
            '#' if quote.is_none() && after_space => return (&line[..at], Some(&line[at..])),
            '"' | '\'' if quote.is_none_or(|open| open == c) => quote = quote.xor(Some(c)),
            _ => {}
        }
        after_space = c == ' ';
    }
    (line, None)
}

/// `heading` with the keys `start` and `exact` that `vector` should have, just after `origin`.
fn with_marks(heading: &str, vector: &Vector) -> String {
    let is_mark = |line: &&str| line.starts_with("start:") || line.starts_with("exact:");
    let mut marks = String::new();
    for line in yaml_heading(&marked(vector)).lines().filter(is_mark) {
        marks += &format!("{}\n", line.replace("}, {", "},\n        {"));
    }
    let (mut text, mut in_mark) = (String::new(), false);
    for line in heading.lines() {
        in_mark = is_mark(&line) || (in_mark && line.starts_with(' '));
        if !in_mark {
            text += &format!("{line}\n");
        }
        if line.starts_with("origin:") {
            text += &marks;
        }
    }
    text
}

/// The file `text` as a timing diagram. `steps` must be its last key, and each step start a line.
///
/// It is an error, and never a changed file, if the result would test anything else.
pub fn lay_out_again(file: &str, text: &str) -> Result<String> {
    let vector = Vector::parse(file, text.as_bytes())?;
    let (heading, steps) = text
        .split_once("\nsteps:\n")
        .with_context(|| format!("{file}: `steps:` must stand alone on its line"))?;
    // Each step's own comments, and its YAML.
    let (mut parsed, mut above) = (Vec::<(Vec<&str>, String)>::new(), Vec::new());
    let mut in_remark = false;
    for line in steps.lines() {
        let (yaml, comment) = split_comment(line);
        let comment = comment.map(str::trim_end);
        let hanging = line.starts_with(HANGING);
        in_remark = hanging && (in_remark || line[HANGING.len()..].trim_start().starts_with('^'));
        if yaml.trim().is_empty() {
            above.extend(comment.filter(|_| !in_remark));
            continue;
        } else if yaml.starts_with("  - ") {
            parsed.push(Default::default());
        }
        let step = parsed.last_mut();
        let (comments, step) =
            step.with_context(|| format!("{file}: start each step with `  - `"))?;
        comments.append(&mut above);
        comments.extend(comment.filter(|comment| !is_place(comment)));
        *step += &format!("{}\n", yaml.trim_end());
    }

    let (mut entries, mut clock) = (Vec::new(), 0);
    let comment = |clock: usize, text: &str| (clock, Entry::Comment(text.into()));
    for (comments, step) in &parsed {
        entries.extend(comments.iter().map(|text| comment(clock, text)));
        // A vector must check something, so a read stands in for the other steps.
        let alone = format!("{heading}\nsteps:\n{step}  - read: {{r0: 0}}\n");
        let script = Vector::parse(file, alone.as_bytes())?.script();
        clock += script.clocks() as usize;
        if script.clocks() == 0 {
            let (text, is_read) = (step[4..].trim_end().into(), script.reads().count() > 1);
            entries.push((clock, Entry::Step { text, is_read }));
        }
    }
    entries.extend(above.iter().map(|text| comment(clock, text)));

    let hex = steps.lines().any(|line| {
        split_comment(line).0.split_once("ma:").is_some_and(|(_, wave)| wave.contains("0x"))
    });
    let diagram = Diagram::new(&vector, entries, Remark::on_telling_check(&vector), hex);
    let layouts = Folding::ALL.map(|folding| diagram.steps(folding));
    let widest = |steps: &str| steps.lines().map(str::len).fold(WIDTH + 10, usize::max);
    let steps =
        layouts.iter().min_by_key(|steps| (widest(steps), steps.lines().count().max(SHORT_STEPS)));
    let laid_out = with_marks(heading, &vector) + steps.unwrap_or(&layouts[0]);

    let again = Vector::parse(file, laid_out.as_bytes())?;
    ensure!(
        (again.script(), again.expected()) == (vector.script(), vector.expected()),
        "{file}: laying it out would change what it tests"
    );
    Ok(laid_out)
}
