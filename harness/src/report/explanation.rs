//! The words of one finding, which every kind of report shares.

use crtc_reference_model::{Grade, Part, Rule};

use super::Finding;
use super::diff::Pictures;
use crate::failure::{Cause, Failure, Symptom};
use crate::verdict::Verdict;

/// The parts of a command line that a finding needs to repeat itself.
#[derive(Clone, Debug, Default)]
pub struct Invocation {
    /// The flags that decide what counts, and `--` with the adapter's command. `None` if no command
    /// can repeat the run.
    pub arguments: Option<Vec<String>>,
}

/// A finding in words.
#[derive(Clone, Debug)]
pub struct Explanation {
    /// The vector and the part, and the line and column.
    pub heading: String,
    /// The rule's sentence, or all that is known of a crash.
    pub statement: String,
    /// The rule, and its grade on the part.
    pub rule: Option<(Rule, Grade)>,
    /// The registers that were not 0.
    pub registers: String,
    /// The waveforms.
    pub pictures: Pictures,
    /// What else may help.
    pub hints: Vec<String>,
    /// A command that shows the same finding.
    pub command: Option<String>,
}

impl Explanation {
    /// Explains `finding`, whose example came from `verdict`.
    pub fn of(finding: &Finding, verdict: &Verdict, invocation: &Invocation) -> Self {
        let (failure, part) = (&finding.example, verdict.part);
        let mut heading = format!("{} on {part}", verdict.id);
        if let Some(model) = verdict.model {
            heading += &format!(" ({model} model)");
        }
        if let Symptom::Wrong(mismatch, at) = &failure.symptom {
            let frame = if at.frame > 0 { format!("frame {}, ", at.frame) } else { String::new() };
            heading += &format!(
                ", {frame}line {}, column {} (clock {})",
                at.line,
                at.column,
                mismatch.clock()
            );
        }
        let rule = if let Cause::Rule(rule) = finding.cause { Some(rule) } else { failure.rule() };
        let mut statement = match &failure.symptom {
            Symptom::Fault(why) => why.clone(),
            Symptom::Wrong(..) => rule.map_or("The value is wrong.", Rule::statement).into(),
        };
        let mut hints = Vec::new();
        if let Some((signal, clocks)) = verdict.offset {
            let (name, plural) = (signal.name(), if clocks.abs() == 1 { "" } else { "s" });
            let way = if clocks > 0 { "late" } else { "early" };
            statement = format!(
                "{} is {} clock{plural} {way} against the other pins. {statement}",
                name.to_uppercase(),
                clocks.abs()
            );
            hints.push(format!("The rest of this run allows for it. If it is by design, pass --pin-offset {name}={clocks}."));
        } else {
            hints.extend(lookalikes(failure, verdict.model.is_some()));
        }
        Self {
            heading,
            statement,
            rule: rule.and_then(|rule| Some((rule, rule.grade(part)?))),
            registers: registers(
                &failure.blame().map_or(failure.script.registers, |at| at.registers),
            ),
            pictures: Pictures::of(failure),
            hints,
            command: command(verdict, invocation),
        }
    }

    /// `hsync.zero-width, measured; see BeebFpga, CPCWiki`. The sources include any that object.
    pub fn evidence(&self) -> Option<String> {
        let (rule, grade) = self.rule?;
        let mut sources: Vec<_> = rule.citations().iter().map(|citation| citation.source).collect();
        sources.dedup();
        let sources = if sources.is_empty() {
            "no source".into()
        } else {
            format!("see {}", sources.join(", "))
        };
        Some(format!("{rule}, {grade}; {sources}"))
    }

    /// The lines below the heading.
    pub fn lines(&self) -> Vec<String> {
        let mut lines: Vec<String> = self.statement.lines().map(String::from).collect();
        lines.extend(self.evidence().map(|evidence| format!("({evidence})")));
        lines.push(self.registers.clone());
        lines.extend(self.pictures.diff());
        lines.extend(self.hints.iter().cloned());
        lines.extend(self.command.iter().map(|command| format!("Repeat: {command}")));
        lines
    }
}

/// R0 to R19 in a line, without those that are 0.
pub fn registers(values: &[u8]) -> String {
    let shown = values.iter().enumerate().filter(|&(number, &value)| number == 0 || value != 0);
    let text = |(number, value): (usize, &u8)| match number {
        3 | 8 | 10 | 12.. => format!("R{number}=0x{value:02X}"),
        _ => format!("R{number}={value}"),
    };
    shown.map(text).collect::<Vec<_>>().join(" ")
}

fn lookalikes(failure: &Failure, is_model: bool) -> Option<String> {
    let mut parts = failure.lookalikes();
    // The parts that real chips have been measured on say most.
    parts.sort_by_key(|part| !part.aliases().iter().any(|alias| alias.starts_with("type")));
    let names: Vec<_> = parts.iter().copied().take(3).map(Part::name).collect();
    let more =
        if parts.len() > 3 { format!(" and {} more", parts.len() - 3) } else { String::new() };
    let subject = if is_model { "The model" } else { "Your core" };
    (!parts.is_empty())
        .then(|| format!("{subject} behaves like another part here: {}{more}.", names.join(", ")))
}

fn command(verdict: &Verdict, invocation: &Invocation) -> Option<String> {
    let target = match &verdict.file {
        Some(file) if file.starts_with('-') => format!("./{file}"),
        Some(file) => file.clone(),
        // Any run looks for offsets first.
        None if verdict.offset.is_some() => "line".into(),
        None => verdict.id.clone(),
    };
    let mut words = vec!["crtc-conform", "run", &target, "--part", verdict.part.name()];
    words.extend(verdict.model.into_iter().flat_map(|model| ["--model", model]));
    words.extend(invocation.arguments.as_ref()?.iter().map(String::as_str));
    shlex::try_join(words).ok()
}
