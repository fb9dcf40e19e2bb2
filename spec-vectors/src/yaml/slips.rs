//! Valid YAML that does not say what its author meant, because `#` starts a comment and `&` an
//! anchor, while here they are also a high level and the mark of a hex number.

use crtc_reference_model::Signal;

use super::Refusal;
use super::scan::{Bare, Scan};
use crate::names::{parse_number, quoted};

/// What follows a value on its last line.
fn after<'a>(lines: &[&'a str], bare: &Bare) -> &'a str {
    let line = lines.get(bare.span.end.line().wrapping_sub(1)).copied().unwrap_or_default();
    from_column(line, bare.span.end.col())
}

fn from_column(line: &str, column: usize) -> &str {
    line.char_indices().nth(column).map_or("", |(at, _)| &line[at..])
}

/// Whether a comment reads as more of a pin's wave. `# line 3` and `## Note` do not.
fn continues_wave(comment: &str) -> bool {
    let is_token = |word: &&str| {
        let (levels, times) = word.split_once('*').unwrap_or((word, "1"));
        !levels.is_empty()
            && levels.chars().all(|level| "#_.".contains(level))
            && parse_number(times, u32::MAX).is_ok()
    };
    let words: Vec<_> = comment.split_whitespace().collect();
    let tokens = words.iter().copied().take_while(is_token).count();
    comment.starts_with('#')
        && (tokens == words.len() || tokens > 1 || tokens == 1 && words[0].contains(|c| c != '#'))
}

/// Whether `word` reads as `&FF`, `&0..&3` or `&10*4`.
fn is_hex(word: &str) -> bool {
    let first = word.split(['.', '*', ',', '}']).next().unwrap_or_default();
    word.starts_with('&') && parse_number(first, u32::MAX).is_ok()
}

fn as_anchor(word: &str) -> String {
    format!("YAML reads {} as an anchor; put quotes round the whole value", quoted(word))
}

fn as_comment(text: &str) -> String {
    format!("YAML reads {} as a comment; put quotes round the whole value", quoted(text))
}

/// Refuses a value that has lost a part of itself.
pub(super) fn refuse(text: &str, scan: &Scan) -> Result<(), Refusal> {
    let lines: Vec<&str> = text.lines().collect();
    let mut examined = 0;
    for bare in &scan.bare {
        let (first, last) = (bare.span.start.line(), bare.span.end.line());
        if bare.idle_anchor {
            let start = lines.get(first.wrapping_sub(1)).copied().unwrap_or_default();
            let word = from_column(start, bare.span.start.col()).split_whitespace().next();
            if let Some(word) = word.filter(|word| is_hex(word)) {
                return Err((first, as_anchor(word)));
            }
        }
        if Signal::named(&bare.key).is_none_or(Signal::is_bus) || bare.span.start == bare.span.end {
            continue;
        }
        for (number, line) in (first..).zip(lines.iter().skip(first.saturating_sub(1))) {
            let comment = match number.cmp(&last) {
                std::cmp::Ordering::Less => continue,
                std::cmp::Ordering::Equal => after(&lines, bare).trim(),
                _ if number <= examined => break,
                _ if line.trim().is_empty() => continue,
                _ if line.len() - line.trim_start().len() > bare.indent => line.trim(),
                _ => break,
            };
            examined = examined.max(number);
            if continues_wave(comment) {
                return Err((number, as_comment(comment)));
            } else if !comment.is_empty() && !comment.starts_with('#') {
                break;
            }
        }
    }
    Ok(())
}

/// Free text that ends at something like `#12`, which may or may not be meant as a comment.
pub(super) fn warn(text: &str, scan: &Scan) -> Vec<Refusal> {
    let lines: Vec<&str> = text.lines().collect();
    let cut = |bare: &Bare| {
        let rest = after(&lines, bare).trim();
        let touches = rest.strip_prefix('#')?.starts_with(|c: char| !c.is_whitespace());
        touches.then(|| (bare.span.end.line(), as_comment(rest)))
    };
    scan.bare.iter().filter(|bare| matches!(&*bare.key, "about" | "id")).filter_map(cut).collect()
}

/// The same slips where they make the text invalid, at or before `line`.
pub(super) fn behind_syntax_error(text: &str, line: usize) -> Option<Refusal> {
    let slip = |(number, text): (usize, &str)| {
        if text.contains(['"', '\'']) || text.trim_start().starts_with('#') {
            return None;
        }
        let (yaml, comment) = text.split_at(text.find(" #").unwrap_or(text.len()));
        if yaml.matches('{').count() > yaml.matches('}').count() && comment.contains('}') {
            return Some((number, as_comment(comment.trim())));
        }
        let values = yaml.split(": ").skip(1).filter_map(|value| value.split_whitespace().next());
        values.filter(|_| number == line).find(|word| is_hex(word)).map(|w| (number, as_anchor(w)))
    };
    (1..=line).zip(text.lines()).find_map(slip)
}
