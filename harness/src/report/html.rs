//! The report as one page that needs nothing else. Every piece of text goes through [`escaped`].

use anyhow::Result;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use crtc_reference_model::Part;

use super::{Explanation, Report, text};
use crate::cause::Finding;
use crate::picture::frame::{KEY, Layout};
use crate::printable::printable;
use crate::verdict::{Outcome, Symptom};

const HEAD: &str = concat!(
    "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n",
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n",
    "<title>crtc-conform report</title>\n<style>\n",
    include_str!("page.css"),
    "</style></head><body>\n<h1>crtc-conform report</h1>\n"
);

fn escaped(text: &str) -> String {
    quick_xml::escape::escape(text.lines().map(printable).collect::<Vec<_>>().join("\n"))
        .into_owned()
}

/// The whole page.
pub fn render(report: &Report) -> Result<String> {
    let class = if report.is_clean() { "good" } else { "bad" };
    let tested = |part: &&Part| report.verdicts.iter().any(|verdict| verdict.part == **part);
    let parts: Vec<_> = Part::ALL.iter().filter(tested).map(|part| part.name()).collect();
    let mut page = format!(
        "{HEAD}<p>Tested as {}.</p>\n<p class=\"{class}\"><strong>{}</strong></p>\n",
        parts.join(", "),
        text::summary(&report.total)
    );
    page += "<h2>Scores</h2>\n<table><tr><th>Topic</th><th></th><th>Score</th><th>Advice</th><th>Not tested</th></tr>\n";
    for (topic, score) in &report.topics {
        let (passed, counted) = (score.passed, score.counted());
        let class = if passed < counted { "bad" } else { "" };
        let cells = match counted {
            0 => "<td></td><td>-</td>".into(),
            _ => format!(
                "<td><meter value=\"{passed}\" max=\"{counted}\"></meter></td><td class=\"{class}\">{passed}/{counted}</td>"
            ),
        };
        page += &format!(
            "<tr><td>{topic}</td>{cells}<td>{}</td><td>{}</td></tr>\n",
            score.advice, score.not_tested
        );
    }
    page += "</table>\n";
    if !report.findings.is_empty() {
        page += "<h2>Findings</h2>\n<p class=\"key faint\">Frames have a cell for each clock: ";
        for (name, [red, green, blue]) in KEY {
            page += &format!(
                "<span><i style=\"background:rgb({red},{green},{blue})\"></i>{name}</span>"
            );
        }
        page += "</p>\n";
    }
    for (found, explanation) in &report.findings {
        page += &finding(report, found, explanation)?;
    }
    let remark = |verdict: &crate::verdict::Verdict| {
        let why = match &verdict.outcome {
            Outcome::NotTested(why) => format!("not tested, {why}"),
            Outcome::Passed if verdict.known => "listed as a known failure, but passes".into(),
            Outcome::Failed(_) if verdict.known => "known failure".into(),
            _ => return None,
        };
        Some(format!("<li>{} on {}: {}</li>\n", escaped(&verdict.id), verdict.part, escaped(&why)))
    };
    let remarks: String = report.verdicts.iter().filter_map(remark).collect();
    if !remarks.is_empty() {
        page += &format!("<h2>Other vectors</h2>\n<ul class=\"faint\">\n{remarks}</ul>\n");
    }
    Ok(page + "</body></html>\n")
}

fn finding(report: &Report, finding: &Finding, explanation: &Explanation) -> Result<String> {
    let (class, label) = if finding.advice { ("advice", "Advice") } else { ("", "Fail") };
    let mut html = format!(
        "<article class=\"{class}\"><h3><span class=\"bad\">{label}</span> {}</h3>\n",
        escaped(&explanation.heading)
    );
    let failure = &finding.example;
    html += &match failure.symptom {
        Symptom::Crash(_) => {
            format!("<pre class=\"wrap\">{}</pre>\n", escaped(&explanation.statement))
        }
        Symptom::Wrong(..) => format!("<p>{}</p>\n", escaped(&explanation.statement)),
    };
    if let Some((rule, grade)) = explanation.rule {
        html += &format!("<p>Rule <code>{rule}</code>, graded {grade}.</p>\n<ul class=\"faint\">");
        for citation in rule.citations() {
            let (title, place) = (escaped(citation.title), escaped(citation.place));
            html += &format!("<li>{title}{}: {place}</li>", citation.mark());
        }
        html += "</ul>\n";
    }
    let steps: String = explanation.steps.iter().map(|step| format!("\n{step}")).collect();
    html += &format!("<pre class=\"wrap\">{}{steps}</pre>\n", explanation.registers);
    if let Symptom::Wrong(mismatch, _) = failure.symptom {
        let pictures = &explanation.pictures;
        let (layout, model) = Layout::of(failure.part, &failure.script);
        let (expected, actual) = (&failure.expected, &failure.actual.words);
        let wanted: Vec<u32> = (model.iter().zip(&expected.words).zip(&expected.masks))
            .map(|((model, word), mask)| (model & !mask) | (word & mask))
            .collect();
        let wrong = |clock: usize| (wanted[clock] ^ actual[clock]) & expected.masks[clock] != 0;
        let lines = layout.frame_at(mismatch.clock());
        let sides = [
            ("Expected", &pictures.expected, layout.png(&wanted, lines.clone(), 480, |_| false)?),
            ("Actual", &pictures.actual, layout.png(actual, lines, 480, wrong)?),
        ];
        html += "<div class=\"pair\">\n";
        for (name, waves, png) in sides {
            let (waves, png) =
                (escaped(&format!("{waves}{}", pictures.pointer)), STANDARD.encode(png));
            html += &format!(
                "<figure><figcaption>{name}</figcaption><pre>{waves}</pre><img alt=\"{name} frame\" src=\"data:image/png;base64,{png}\"></figure>\n"
            );
        }
        html += "</div>\n";
    }
    for hint in &explanation.hints {
        html += &format!("<p>{}</p>\n", escaped(hint));
    }
    if let Some(command) = &explanation.command {
        html += &format!("<pre class=\"wrap\">{}</pre>\n", escaped(command));
    }
    let others = report.other_ids(finding);
    if !others.is_empty() {
        html += &format!(
            "<p class=\"faint\">Probably the same cause: {}</p>\n",
            escaped(&others.join(", "))
        );
    }
    Ok(html + "</article>\n")
}
