//! The report as one page that needs nothing else. Every piece of text goes through [`escaped`].

use anyhow::Result;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use crtc_reference_model::Part;

use super::{Explanation, Report, Score, text};
use crate::cause::Finding;
use crate::picture::frame::{KEY, Layout};
use crate::printable::printable;
use crate::verdict::{Outcome, Symptom};

/// The start of a page, which may load nothing, and run its own `scripts` or none.
pub fn head(scripts: bool) -> String {
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n\
<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'{}\">\n\
<style>\n{}</style>\n",
        if scripts { "; script-src 'unsafe-inline'" } else { "" },
        include_str!("page.css")
    )
}

/// What each colour of a picture means.
pub fn key() -> String {
    let entry = |(name, [red, green, blue]): (&str, [u8; 3])| {
        format!("<span><i style=\"background:rgb({red},{green},{blue})\"></i>{name}</span>")
    };
    KEY.map(entry).concat()
}

/// `text`, as text.
pub fn escaped(text: &str) -> String {
    quick_xml::escape::escape(text.lines().map(printable).collect::<Vec<_>>().join("\n"))
        .into_owned()
}

/// The whole page.
pub fn render(report: &Report) -> Result<String> {
    let class = if report.is_clean() { "good" } else { "bad" };
    let tested = |part: &&Part| report.verdicts.iter().any(|verdict| verdict.part == **part);
    let parts: Vec<_> = Part::ALL.iter().filter(tested).map(|part| part.name()).collect();
    let title = escaped(report.core.as_deref().unwrap_or("our own models"));
    let mut page = format!(
        "{}<title>crtc-conform: {title}</title></head><body>\n<h1 id=\"top\">crtc-conform: {title}</h1>\n\
<p>Tested as {}. {}</p>\n<p class=\"{class}\"><strong>{}</strong></p>\n",
        head(false),
        parts.join(", "),
        escaped(&report.headline()),
        text::summary(&report.total)
    );
    page += &index(report);
    let first_of = |topic: &str| {
        let has =
            |found: &Finding| found.members.iter().any(|&at| report.verdicts[at].topic() == topic);
        report.findings.iter().position(|(found, _)| has(found))
    };
    page += "<h2>Scores</h2>\n";
    page += &table(
        "Topic",
        report.topics.iter().map(|(&topic, score)| (topic, score, first_of(topic))),
    );
    if !report.uses.is_empty() {
        let first_at = |level| {
            report.findings.iter().position(|(found, _)| !found.advice && found.level() == level)
        };
        page += &table(
            "Impact",
            report.impacts.iter().map(|(&level, score)| (level.name(), score, first_at(level))),
        );
    }
    if !report.findings.is_empty() {
        page += "<h2>Findings</h2>\n<p class=\"key faint\">Frames have a cell for each clock, with columns across and scan lines down:  ";
        page += &key();
        page += "</p>\n";
    }
    for (number, (found, explanation)) in report.findings.iter().enumerate() {
        page += &finding(report, number, found, explanation)?;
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

/// A line for each finding, which leads to it.
fn index(report: &Report) -> String {
    let entry = |(number, (found, explanation)): (usize, &(Finding, Explanation))| {
        let (name, id) = (found.attribution.name(), escaped(&report.verdicts[found.members[0]].id));
        let matters =
            explanation.impact.as_deref().unwrap_or(if found.advice { "Advice." } else { "" });
        format!(
            "<li><a href=\"#finding-{number}\">{name}</a> in {id}. <span class=\"faint\">{}</span></li>\n",
            escaped(matters)
        )
    };
    let entries: String = report.findings.iter().enumerate().map(entry).collect();
    if entries.is_empty() {
        entries
    } else {
        format!("<nav><h2>Index</h2>\n<ol>\n{entries}</ol></nav>\n")
    }
}

/// Scores, each with the number of its first finding.
fn table<'a>(
    heading: &str,
    rows: impl Iterator<Item = (&'a str, &'a Score, Option<usize>)>,
) -> String {
    let mut html = format!(
        "<table><tr><th>{heading}</th><th></th><th>Score</th><th>Advice</th><th>Not tested</th></tr>\n"
    );
    for (name, score, finding) in rows {
        let (passed, counted) = (score.passed, score.counted());
        let class = if passed < counted { "bad" } else { "" };
        let cells = match counted {
            0 => "<td></td><td>-</td>".into(),
            _ => format!(
                "<td><meter value=\"{passed}\" max=\"{counted}\"></meter></td><td class=\"{class}\">{passed}/{counted}</td>"
            ),
        };
        let name =
            finding.map_or(name.into(), |at| format!("<a href=\"#finding-{at}\">{name}</a>"));
        html += &format!(
            "<tr><td>{name}</td>{cells}<td>{}</td><td>{}</td></tr>\n",
            score.advice, score.not_tested
        );
    }
    html + "</table>\n"
}

/// Labels along one side of a picture of so many `cells`. `side` is the CSS property that places them.
fn axis(side: &str, cells: usize) -> String {
    let step = cells.div_ceil(8).next_power_of_two();
    let label = |cell: usize| {
        format!(
            "<b class=\"{side}\" style=\"{side}:{:.2}%\">{cell}</b>",
            100.0 * cell as f64 / cells as f64
        )
    };
    (0..cells).step_by(step).map(label).collect()
}

fn finding(
    report: &Report,
    number: usize,
    finding: &Finding,
    explanation: &Explanation,
) -> Result<String> {
    let (class, label) = if finding.advice { ("advice", "Advice") } else { ("", "Fail") };
    let mut html = format!(
        "<article class=\"{class}\" id=\"finding-{number}\"><h3><span class=\"bad\">{label}</span> {}</h3>\n",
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
    for said in explanation.impact.iter().chain(&explanation.about).chain(&explanation.other_parts)
    {
        html += &format!("<p>{}</p>\n", escaped(said));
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
        let (columns, count) = layout.size(&lines);
        let axes = axis("left", columns) + &axis("top", count);
        let sides = [
            ("Expected", &pictures.expected, layout.png(&wanted, lines.clone(), 480, |_| false)?),
            ("Actual", &pictures.actual, layout.png(actual, lines, 480, wrong)?),
        ];
        html += "<div class=\"pair\">\n";
        for (name, waves, png) in sides {
            let (waves, png) =
                (escaped(&format!("{waves}{}", pictures.pointer)), STANDARD.encode(png));
            html += &format!(
                "<figure><figcaption>{name}</figcaption><pre>{waves}</pre><div class=\"frame\">{axes}<img alt=\"{name} frame\" src=\"data:image/png;base64,{png}\"></div></figure>\n"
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
    Ok(html + "<p class=\"faint\"><a href=\"#top\">Back to the index</a></p></article>\n")
}
