//! The known-failures file: `format 1`, and then `PART ID` on each line.

use std::collections::HashSet;
use std::path::Path;

use crtc_reference_model::Part;
use crtc_spec_vectors::Error;
use crtc_spec_vectors::internal::{parse_number, parse_part, read_text, unknown_name};

use super::{Outcome, Subject, Verdict};

/// What starts the id of a cause that `fuzz` found.
pub const FOUND_BY_FUZZ: &str = "fuzz";

const FORMAT: u32 = 1;
const HEADER: &str =
    "# Known failures for crtc-conform: a part and a vector's id on each line.\nformat 1";

/// A list of failures that do not fail a run.
pub struct KnownFailures {
    file: String,
    /// Every line as it was written, so that comments survive an update.
    lines: Vec<(String, Option<(Part, String)>)>,
}

impl KnownFailures {
    /// A list with nothing on it.
    pub fn empty() -> Self {
        Self {
            file: String::new(),
            lines: HEADER.lines().map(|line| (line.into(), None)).collect(),
        }
    }

    /// Reads a list.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let file = path.display().to_string();
        let (mut lines, mut has_format) = (Vec::new(), false);
        for (index, line) in read_text(path)?.lines().enumerate() {
            let bad = |cause: String| Error::new(&file, Some(index + 1), cause);
            let (first, rest) =
                line.trim().split_once(char::is_whitespace).unwrap_or((line.trim(), ""));
            let entry = if first.is_empty() || first.starts_with('#') {
                None
            } else if !has_format {
                if !first.trim_end_matches(':').eq_ignore_ascii_case("format") {
                    return Err(bad(
                        "the first line that is not a comment must be `format 1`".into()
                    ));
                }
                match parse_number(rest.trim().trim_matches(['"', '\'']), u32::MAX).map_err(bad)? {
                    FORMAT => has_format = true,
                    0 => return Err(bad("there is no format 0".into())),
                    newer => {
                        return Err(bad(format!(
                            "format {newer} is newer than this release reads (format {FORMAT})"
                        )));
                    }
                }
                None
            } else if rest.trim().is_empty() {
                return Err(bad("expected a part and a vector's id".into()));
            } else {
                Some((parse_part(first).map_err(bad)?, rest.trim().into()))
            };
            lines.push((line.into(), entry));
        }
        if !has_format {
            return Err(Error::new(
                &file,
                Some(1),
                "the file is empty; it needs at least the line `format 1`",
            ));
        }
        Ok(Self { file, lines })
    }

    /// A warning for each entry whose id is none of `ids`. It may be a slip, or a vector that lives
    /// elsewhere.
    pub fn strangers(&self, ids: &[&str]) -> Vec<Error> {
        let known: HashSet<_> = ids.iter().collect();
        let entries = self
            .lines
            .iter()
            .enumerate()
            .filter_map(|(index, (_, entry))| Some((index, &entry.as_ref()?.1)));
        let topics = [Subject::OFFSET, Subject::POLARITY, FOUND_BY_FUZZ];
        let is_no_vector =
            |id: &str| id.split_once('/').is_some_and(|(topic, _)| topics.contains(&topic));
        let strangers =
            entries.filter(|(_, id)| !is_no_vector(id) && !known.contains(&id.as_str()));
        let warning = |(index, id): (usize, &String)| {
            Error::new(&self.file, Some(index + 1), unknown_name("vector", id, ids.iter().copied()))
        };
        strangers.take(10).map(warning).collect()
    }

    fn entries(&self) -> HashSet<(Part, &str)> {
        self.lines
            .iter()
            .filter_map(|(_, entry)| entry.as_ref().map(|(part, id)| (*part, id.as_str())))
            .collect()
    }

    /// Whether `id` is on the list for `part`.
    pub fn contains(&self, part: Part, id: &str) -> bool {
        self.entries().contains(&(part, id))
    }

    /// Puts it there.
    pub fn add(&mut self, part: Part, id: &str) {
        if !self.contains(part, id) {
            self.lines.push((format!("{part} {id}"), Some((part, id.into()))));
        }
    }

    /// Marks the verdicts that are on the list.
    pub fn mark(&self, verdicts: &mut [Verdict]) {
        let entries = self.entries();
        for verdict in verdicts {
            verdict.known = entries.contains(&(verdict.part, &verdict.id));
        }
    }

    /// Adds what failed and drops what passed. Entries for vectors that did not run stay.
    pub fn update(&mut self, verdicts: &[Verdict]) {
        let key = |verdict: &Verdict| (verdict.part, verdict.id.clone());
        let failed: Vec<_> =
            verdicts.iter().filter(|v| matches!(v.outcome, Outcome::Failed(_))).map(key).collect();
        let mut passed: HashSet<_> =
            verdicts.iter().filter(|v| matches!(v.outcome, Outcome::Passed)).map(key).collect();
        failed.iter().for_each(|entry| _ = passed.remove(entry));
        self.lines.retain(|(_, entry)| !entry.as_ref().is_some_and(|entry| passed.contains(entry)));
        let mut listed: HashSet<_> =
            self.lines.iter().filter_map(|(_, entry)| entry.clone()).collect();
        for (part, id) in failed.into_iter().filter(|entry| listed.insert(entry.clone())) {
            self.lines.push((format!("{part} {id}"), Some((part, id))));
        }
    }

    /// The file's text.
    pub fn text(&self) -> String {
        self.lines.iter().map(|(line, _)| format!("{line}\n")).collect()
    }
}
