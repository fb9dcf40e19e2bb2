//! One cause, one finding.

use std::collections::BTreeMap;

use crtc_spec_vectors::Step;

use super::{Attribution, Examination, Impact, Level};
use crate::verdict::{Failure, Outcome};

/// The vectors that one cause accounts for.
#[derive(Clone, Debug)]
pub struct Finding {
    /// The cause.
    pub attribution: Attribution,
    /// It rests on an assumed rule, and fails nothing.
    pub advice: bool,
    /// What it breaks, if it is a failure of a foreign core.
    pub impact: Option<Impact>,
    /// The failure that shows it best.
    pub example: Failure,
    /// The impact comes from trying the screens and tricks, and is not just all that needs the rule.
    pub impact_was_tried: bool,
    /// Places in the list of verdicts, the example's first.
    pub members: Vec<usize>,
    /// Those of them in which something else is wrong too.
    pub partly: Vec<usize>,
}

impl Finding {
    /// How much it matters.
    pub fn level(&self) -> Level {
        self.impact.as_ref().map_or(Level::None, Impact::level)
    }
}

/// A finding for each cause: failures before advice, then by impact, then the most basic first.
pub fn findings(found: &Examination) -> Vec<Finding> {
    let mut groups = BTreeMap::<_, Vec<(usize, Attribution, &Failure)>>::new();
    for (index, verdict) in
        found.verdicts.iter().enumerate().filter(|(_, verdict)| !verdict.is_known())
    {
        if let (Some(attribution), Some(failure)) = (found.attribution(verdict), verdict.failure())
        {
            let advice = matches!(verdict.outcome, Outcome::Advice(_));
            // Two failures are one finding only if one fault gives both.
            let alone = attribution.is_unknown().then_some(&verdict.id);
            let cause = alone.is_none().then_some(attribution.cause);
            groups.entry((advice, cause, alone)).or_default().push((index, attribution, failure));
        }
    }
    let mut findings = Vec::new();
    for ((advice, ..), mut members) in groups {
        members.sort_by_key(|&(index, attribution, failure)| {
            let elsewhere =
                attribution.rule.is_some_and(|rule| rule.topic() != found.verdicts[index].topic());
            let shows_it = attribution.rule.is_none_or(|rule| failure.rests_on(rule));
            let size = (failure.script.events().count(), failure.script.clocks());
            let is_plain = (attribution.likeness, !attribution.is_whole, failure.lock_lost);
            (!shows_it, is_plain, failure.rule() != attribution.rule, elsewhere, size)
        });
        let (first, attribution, example) = members[0];
        let impact = (!advice && found.verdicts[first].model.is_none()).then(|| {
            let mut impact = Impact::default();
            for &(_, attribution, failure) in &members {
                let Impact { screens, tricks } = found.impact(attribution, failure.part);
                impact.screens.extend(screens);
                impact.tricks.extend(tricks);
            }
            impact
        });
        let partly = members.iter().filter(|one| !one.1.is_whole).map(|one| one.0).collect();
        let (example, members) = (example.clone(), members.iter().map(|member| member.0).collect());
        let impact_was_tried = !found.uses.is_empty();
        findings.push(Finding {
            attribution,
            advice,
            impact,
            impact_was_tried,
            example,
            members,
            partly,
        });
    }
    // Among special rules, what shows with no write in mid-frame is the more basic.
    findings.sort_by_key(|finding| {
        let special = finding.attribution.rule.is_some_and(|rule| !rule.is_basic());
        let mut events = finding.example.script.events();
        let mid_frame = events.any(|(clock, step)| clock > 0 && !matches!(step, Step::Read(_)));
        let broken =
            finding.impact.as_ref().map_or(0, |impact| impact.screens.len() + impact.tricks.len());
        let (level, unknown) = (finding.level(), finding.attribution.is_unknown());
        (finding.advice, level, unknown, std::cmp::Reverse(broken), special, special && mid_frame)
    });
    findings
}
