//! The report as JSON.

use serde_json::{Value, json};

use super::{Explanation, Report};
use crate::cause::Finding;
use crate::device::Model;
use crate::verdict::{Outcome, Symptom, Verdict};

fn result(verdict: &Verdict) -> Value {
    let (outcome, reason) = match &verdict.outcome {
        Outcome::Passed => ("passed", None),
        Outcome::Failed(_) => ("failed", None),
        Outcome::Agreed => ("agreed", None),
        Outcome::Advice(_) => ("advice", None),
        Outcome::NotTested(why) => ("not-tested", Some(why.to_string())),
    };
    json!({
        "id": verdict.id,
        "part": verdict.part.name(),
        "model": verdict.model.map(Model::name),
        "topic": verdict.topic(),
        "grade": verdict.grade.name(),
        "outcome": outcome,
        "reason": reason,
        "known_failure": verdict.known,
    })
}

fn finding(report: &Report, (finding, explanation): &(Finding, Explanation)) -> Value {
    let place = match &finding.example.symptom {
        Symptom::Wrong(mismatch, at) => json!({
            "signal": mismatch.subject(),
            "clock": mismatch.clock(),
            "frame": at.frame,
            "line": at.line,
            "column": at.column,
            "registers": at.registers,
        }),
        Symptom::Crash(_) => Value::Null,
    };
    let citations = explanation.rule.iter().flat_map(|(rule, _)| rule.citations());
    json!({
        "advice": finding.advice,
        "vector": report.verdicts[finding.members[0]].id,
        "part": finding.example.part.name(),
        "rule": explanation.rule.map(|(rule, _)| rule.name()),
        "grade": explanation.rule.map(|(_, grade)| grade.name()),
        "statement": explanation.statement,
        "sources": citations.map(|cited| json!({"title": cited.title, "place": cited.place, "differs": cited.differs})).collect::<Value>(),
        "at": place,
        "steps": explanation.steps,
        "diff": explanation.pictures.diff(),
        "hints": explanation.hints,
        "command": explanation.command,
        "other_vectors": report.other_ids(finding),
    })
}

/// The whole report.
pub fn render(report: &Report) -> String {
    let document = json!({
        "format": 1,
        "total": report.total,
        "topics": report.topics,
        "findings": report.findings.iter().map(|found| finding(report, found)).collect::<Value>(),
        "results": report.verdicts.iter().map(result).collect::<Value>(),
    });
    format!("{document:#}\n")
}
