//! Names and numbers as people type them.

use crtc_reference_model::{Part, Rule};

/// A short piece of a user's text, for an error message.
pub(crate) fn quoted(text: &str) -> String {
    let short: String = text.chars().take(40).collect();
    format!("`{short}{}`", if short.len() < text.len() { "..." } else { "" })
}

/// Says that `given` is not a known `kind` of thing, and suggests the nearest of `known`.
pub fn unknown_name<'a>(
    kind: &str,
    given: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> String {
    let short: String = given.to_lowercase().chars().take(64).collect();
    let nearest = known
        .into_iter()
        .min_by_key(|name| (!name.contains(&short), strsim::damerau_levenshtein(&short, name)));
    let hint = nearest.map(|name| format!("; the nearest is `{name}`")).unwrap_or_default();
    format!("unknown {kind} {}{hint}", quoted(given))
}

/// The part with this name or alias, or a message that suggests the nearest.
pub fn parse_part(name: &str) -> Result<Part, String> {
    let names = Part::ALL.iter().map(|part| part.name());
    let aliases = Part::ALL.iter().flat_map(|part| part.aliases().iter().copied());
    Part::named(name).ok_or_else(|| unknown_name("part", name, names.chain(aliases)))
}

/// The rule with this name, or a message that suggests the nearest.
pub fn parse_rule(name: &str) -> Result<Rule, String> {
    Rule::named(name).ok_or_else(|| unknown_name("rule", name, Rule::all().map(Rule::name)))
}

/// Reads `63`, `0x3F`, `&3F`, `$3F` or `3Fh`, up to `max`.
pub fn parse_number(text: &str, max: u32) -> Result<u32, String> {
    let lower = text.trim().to_ascii_lowercase();
    let hex = ["0x", "&h", "&", "$"]
        .iter()
        .find_map(|prefix| lower.strip_prefix(prefix))
        .or_else(|| lower.strip_suffix('h'));
    let (digits, radix) = hex.map_or((lower.as_str(), 10), |digits| (digits, 16));
    let unsigned = digits.strip_prefix('-').unwrap_or(digits);
    if unsigned.is_empty() || !unsigned.chars().all(|digit| digit.is_digit(radix)) {
        return Err(format!("{} is not a number; write 63 or 0x3F", quoted(text)));
    }
    match u32::from_str_radix(digits, radix) {
        Ok(value) if value > 9 && radix == 10 && digits.starts_with('0') => Err(format!(
            "{} could be octal, decimal or hex; drop the leading zero or write 0x",
            quoted(text)
        )),
        Ok(value) if value <= max => Ok(value),
        _ => Err(format!("{} is out of range: it must be from 0 to {max}", quoted(text))),
    }
}
