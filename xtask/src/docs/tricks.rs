//! The page that gives each trick's result on each part.

use std::collections::BTreeMap;

use crtc_conform::internal::{Outcome, Reference, Trick, grade_on, judge_exactly};
use crtc_reference_model::{Grade, Part};
use crtc_spec_vectors::{Vector, corpus};

use super::{GENERATED, headed};

/// What the vectors of one trick say of `part`. The first is the trick's usual form.
fn result(forms: &[(Trick, &Vector)], part: Part) -> String {
    let holding = forms.iter().filter_map(|(trick, vector)| {
        let grade = grade_on(vector, part)?;
        Some((trick.works, grade == Grade::Assumed))
    });
    let results: Vec<_> = holding.collect();
    let any = |works| results.iter().any(|result| result.0 == works);
    let (word, assumed) = match (any(true), any(false)) {
        (false, false) => {
            let outcome = judge_exactly(&mut Reference::default(), forms[0].1, part);
            (if matches!(outcome, Outcome::Passed) { "yes" } else { "differs" }, true)
        }
        (works, fails) => {
            let word = [["", "no"], ["yes", "adapted"]][usize::from(works)][usize::from(fails)];
            (word, results.iter().any(|result| result.1))
        }
    };
    format!("{word}{}", if assumed { "?" } else { "" })
}

pub fn page() -> String {
    let mut tricks: BTreeMap<&str, Vec<(Trick, &Vector)>> = BTreeMap::new();
    for vector in corpus() {
        if let Some(trick) = Trick::of(vector) {
            tricks.entry(trick.name).or_default().push((trick, vector));
        }
    }
    for forms in tricks.values_mut() {
        forms.sort_by_key(|(trick, vector)| (!trick.works, vector.id.len()));
    }
    let headings: Vec<_> = ["Part"].into_iter().chain(tricks.keys().copied()).collect();
    let row = |&part: &Part| {
        let results = tricks.values().map(|forms| result(forms, part));
        [format!("`{part}`")].into_iter().chain(results).collect()
    };
    let described = |(_, vector): &(_, &Vector)| {
        vec![format!("`{}`", vector.id), vector.about.trim().to_owned()]
    };
    format!(
        "{GENERATED}\n# Tricks\n\n\
         The corpus has {} techniques of real software, each at its real size. `crtc-conform run` says \
         which work on your core, and `crtc-conform show VECTOR` draws one.\n\n\
         **Adapted** means that the usual writes fail on that part, and others work. A result marked `?` \
         rests on an assumed rule, or on the reference model alone. **Differs** means that the model gives \
         other values there than the usual vector expects, and no source says whether the trick survives.\n\n{}\n## Vectors\n\n\
         One whose id has `fails` gives what a part does in place of the trick. A correct core fails in \
         the same way, and so passes the vector.\n\n{}",
        tricks.len(),
        headed(&headings, Part::ALL.iter().filter(|part| part.base_port().is_none()).map(row)),
        headed(&["Vector", "What it shows"], tricks.values().flatten().map(described)),
    )
}
