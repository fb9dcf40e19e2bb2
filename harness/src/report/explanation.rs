//! The words of one finding, which every kind of report shares.

use crtc_reference_model::{Grade, Machine, Part, Rule, Signal};
use crtc_spec_vectors::Step;

use super::diff::Pictures;
use crate::cause::{Attribution, Cause, Finding, Level, Likeness};
use crate::device::Model;
use crate::trace::Mismatch;
use crate::verdict::{Failure, Listed, Subject, Symptom, Verdict};

const MOST_STEPS: usize = 4;

/// The parts of a command line that a finding needs to repeat itself.
#[derive(Clone, Debug, Default)]
pub struct Invocation {
    /// The flags that decide what counts, and `--` with the adapter's command. `None` if no command
    /// can repeat the run.
    pub arguments: Option<Vec<String>>,
    /// What is being tested, for the title of a page.
    pub core: Option<String>,
    /// The least impact that fails the run, if not any failure does.
    pub impact: Option<Level>,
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
    /// What the fault breaks.
    pub impact: Option<String>,
    /// What the vector shows, unless that is the statement again.
    pub about: Option<String>,
    /// The other parts on which that vector fails, and where.
    pub other_parts: Vec<String>,
    /// The counters and the registers at that moment.
    pub registers: String,
    /// The last few steps before it.
    pub steps: Vec<String>,
    /// The waveforms.
    pub pictures: Pictures,
    /// What else may help.
    pub hints: Vec<String>,
    /// A command that shows the same finding.
    pub command: Option<String>,
}

impl Explanation {
    /// Explains `finding`, whose members are among `verdicts`.
    pub fn of(finding: &Finding, verdicts: &[Verdict], invocation: &Invocation) -> Self {
        let verdict = &verdicts[finding.members[0]];
        let (failure, part) = (&finding.example, verdict.part);
        let mut heading = format!("{} on {part}", verdict.id);
        if let Some(model) = verdict.model {
            heading += &format!(" ({} model)", model.name());
        }
        heading.extend(place(failure).map(|place| format!(", {place}")));
        let rule = finding.attribution.rule;
        let mut statement = statement(failure, finding.attribution);
        let mut hints = Vec::new();
        if failure.lock_lost {
            hints.push("There was no frame lock: even with no steps, the core's pins fit ours from no clock. They are shown from the one that fits best.".into());
        }
        if verdict.listed == Listed::Otherwise {
            hints.push(
                "This is on the list of known failures, but failed in another way then.".into(),
            );
        }
        if let Subject::Polarity(signal) = verdict.subject {
            statement = format!(
                "{} is inverted. The chip's pins are all active high.",
                signal.name().to_uppercase()
            );
            hints.push("The rest of this run allows for it. Invert it in your adapter.".into());
        } else if let Some((signal, clocks)) = verdict.offset() {
            let (name, plural) = (signal.name(), if clocks.abs() == 1 { "" } else { "s" });
            let way = if clocks > 0 { "late" } else { "early" };
            statement = format!(
                "{} is {} clock{plural} {way} against the other pins. {statement}",
                name.to_uppercase(),
                clocks.abs()
            );
            hints.push(format!("The rest of this run allows for it. If it is by design, pass --pin-offset {name}={clocks}."));
        } else if failure.only_exactly {
            hints.push(
                "This fails only with --exact. If your core takes writes, or shows its pins, on \
                 another clock by design, pass --write-delay N or --pin-delay N."
                    .into(),
            );
        } else if verdict.model.is_none() {
            hints.extend(lookalikes(failure));
        } else if verdict.model == Some(Model::Reference) && verdict.file().is_some() {
            hints.push("This is our own model, so check the vector's expectation first.".into());
        }
        if matches!(finding.attribution.cause, Cause::Defect(_)) && !finding.impact_was_tried {
            hints.push("Another fault might do the same in so few vectors. A whole `run` can tell more apart.".into());
        }
        let about = match &verdict.subject {
            Subject::Vector { about, .. } if !statement.contains(about) => Some(about.clone()),
            _ => None,
        };
        let affects = match (finding.impact_was_tried, finding.attribution.is_unknown()) {
            (false, _) => "Its rule is needed by",
            // The same pin is wrong there, and that is all that links the two.
            (true, true) if finding.level() != Level::None => "May be what breaks",
            (true, _) => "Breaks",
        };
        let counters =
            failure.suspects().map(|at| format!("{}  ", at.counters)).unwrap_or_default();
        Self {
            heading,
            statement,
            about,
            impact: (finding.impact.as_ref())
                .filter(|impact| finding.impact_was_tried || impact.level() != Level::None)
                .map(|impact| format!("{affects} {impact}.")),
            other_parts: other_parts(verdict, verdicts),
            rule: rule.and_then(|rule| Some((rule, rule.grade(part)?))),
            registers: counters
                + &registers(
                    &failure.suspects().map_or(failure.script.registers, |at| at.registers),
                ),
            steps: steps_before(failure),
            pictures: Pictures::of(failure),
            hints,
            command: command(verdict, invocation),
        }
    }

    /// `line.wrap, measured; see Compendium; against: BeebFpga`.
    pub fn evidence(&self) -> Option<String> {
        let (rule, grade) = self.rule?;
        let sources = |lead: &str, differs: bool| {
            let cited = rule.citations().iter().filter(|cited| cited.differs == differs);
            let names: Vec<_> = cited.map(|cited| cited.source).collect();
            (!names.is_empty()).then(|| format!("; {lead} {}", names.join(", ")))
        };
        let support = sources("see", false).unwrap_or_else(|| "; our guess".into());
        Some(format!("{rule}, {grade}{support}{}", sources("against:", true).unwrap_or_default()))
    }

    /// The lines below the heading.
    pub fn lines(&self) -> Vec<String> {
        let mut lines: Vec<String> = self.statement.lines().map(String::from).collect();
        lines.extend(self.evidence().map(|evidence| format!("({evidence})")));
        lines.extend(self.impact.clone());
        lines.extend(self.about.iter().map(|about| format!("The vector: {about}")));
        lines.push(self.registers.clone());
        lines.extend(self.steps.iter().cloned());
        lines.extend(self.pictures.diff());
        lines.extend(self.other_parts.iter().cloned());
        lines.extend(self.hints.iter().cloned());
        lines.extend(self.command.iter().map(|command| format!("Repeat: {command}")));
        lines
    }
}

/// What went wrong, and what is known of why.
pub(super) fn statement(failure: &Failure, attribution: Attribution) -> String {
    let Attribution { cause, rule, likeness, .. } = attribution;
    let rule = rule.map(Rule::statement);
    match (&failure.symptom, cause) {
        (Symptom::Crash(crash), _) => crash.message.clone(),
        (_, Cause::Defect(defect)) => {
            let does = match likeness {
                Likeness::Same => "does what the core does",
                Likeness::NearMiss => "does what the core does here, though not everywhere",
                Likeness::SameStart => {
                    "does what the core does on this clock, though not on all that follow"
                }
            };
            let rule = rule.unwrap_or_default();
            format!(
                "{defect} Given that fault, the reference model {does}.\nIt breaks this rule: {rule}"
            )
        }
        (Symptom::Wrong(mismatch, _), Cause::Unknown(_)) => {
            let checked = rule.map(|rule| {
                format!("\nThis rule was at work there, and may not be to blame: {rule}")
            });
            let subject = mismatch.subject().to_uppercase();
            format!(
                "{subject} is wrong, and the cause is not known: no fault that we tried does this.{}",
                checked.unwrap_or_default()
            )
        }
        _ => rule.unwrap_or("The value is wrong.").into(),
    }
}

/// `frame 1, line 2, column 3 (clock 99)`, unless the failure is a crash.
fn place(failure: &Failure) -> Option<String> {
    let (at, clock) = (failure.suspects()?, failure.mismatch()?.clock());
    let frame = if at.frame > 0 { format!("frame {}, ", at.frame) } else { String::new() };
    Some(format!("{frame}line {}, column {} (clock {clock})", at.line, at.counters.column))
}

/// A line for each way in which the vector of `shown` fails on other parts.
fn other_parts(shown: &Verdict, verdicts: &[Verdict]) -> Vec<String> {
    let way = |failure: &Failure| {
        let value = match failure.mismatch()? {
            Mismatch::Pin { clock, signal } if signal == Signal::Ma => {
                format!("0x{:04X}", signal.of(failure.actual.words[clock]))
            }
            Mismatch::Pin { clock, signal } => signal.of(failure.actual.words[clock]).to_string(),
            Mismatch::Read { index, .. } => failure.actual.reads[index]
                .map_or("undriven".into(), |value| format!("0x{value:02X}")),
        };
        Some(format!("{} is {value} at {}", failure.mismatch()?.subject(), place(failure)?))
    };
    let mut ways = Vec::<(Option<String>, Vec<&str>)>::new();
    for other in verdicts.iter().filter(|other| other.id == shown.id && other.part != shown.part) {
        let Some(way) = other.failure().filter(|_| other.is_bad()).map(way) else { continue };
        match ways.iter_mut().find(|(known, _)| *known == way) {
            Some((_, parts)) if parts.contains(&other.part.name()) => {}
            Some((_, parts)) => parts.push(other.part.name()),
            None => ways.push((way, vec![other.part.name()])),
        }
    }
    let own = shown.failure().and_then(way);
    let line = |(way, parts): (Option<String>, Vec<&str>)| match way {
        _ if way == own => format!("It fails in the same way on {}.", parts.join(", ")),
        way => format!("On {}: {}.", parts.join(", "), way.unwrap_or("it crashes".into())),
    };
    ways.into_iter().map(line).collect()
}

/// R0 to R9 in a line, and those of the rest that are not 0.
pub fn registers(values: &[u8]) -> String {
    let shown = values.iter().enumerate().filter(|&(number, &value)| number < 10 || value != 0);
    shown.map(|(number, &value)| register_value(number, value)).collect::<Vec<_>>().join(" ")
}

/// Counts are decimal, and bit fields and addresses are hex.
pub fn register_value(number: usize, value: u8) -> String {
    match number {
        3 | 8 | 10 | 12.. => format!("R{number}=0x{value:02X}"),
        _ => format!("R{number}={value}"),
    }
}

/// A step in words.
pub fn step_in_words(step: Step) -> String {
    match step {
        Step::Write(register, value) => format!("write {}", register_value(register.into(), value)),
        Step::Select(value) => format!("select {value}"),
        Step::Data(value) => format!("data 0x{value:02X}"),
        Step::Out(port, value) => format!("out {port:03X}, 0x{value:02X}"),
        Step::LightPen(level) => format!("lpen {}", u8::from(level)),
        Step::Reset(held) => format!("res {}", u8::from(held)),
        Step::Read(read) => format!("read {}", read.name()),
        _ => format!("{step:?}"),
    }
}

fn steps_before(failure: &Failure) -> Vec<String> {
    let (script, mut lines) = (&failure.script, Vec::new());
    let Some(mismatch) = failure.mismatch() else { return lines };
    let (mut values, mut reads) = (script.registers, 0);
    for (clock, step) in
        script.events().take_while(|&(clock, _)| clock as usize <= mismatch.clock())
    {
        let mut was = String::new();
        match (step, mismatch) {
            (Step::Read(_), Mismatch::Read { index, .. }) if index == reads => break,
            (Step::Read(_), _) => {
                reads += 1;
                continue;
            }
            (Step::Write(register @ 0..16, value), _) => {
                let old = std::mem::replace(&mut values[usize::from(register)], value);
                was = format!(" (was {})", register_value(register.into(), old));
            }
            _ => {}
        }
        lines.push(format!("Before clock {clock}: {}{was}", step_in_words(step)));
    }
    lines.split_off(lines.len().saturating_sub(MOST_STEPS))
}

fn lookalikes(failure: &Failure) -> Option<String> {
    let mut parts = failure.lookalikes();
    // The parts of real machines say most.
    parts.sort_by_key(|part| Machine::ALL.iter().all(|machine| !machine.parts.contains(part)));
    let names: Vec<_> = parts.iter().copied().take(3).map(Part::name).collect();
    let more =
        if parts.len() > 3 { format!(" and {} more", parts.len() - 3) } else { String::new() };
    (!parts.is_empty())
        .then(|| format!("Your core behaves like another part here: {}{more}.", names.join(", ")))
}

fn command(verdict: &Verdict, invocation: &Invocation) -> Option<String> {
    let target = match verdict.file() {
        Some(file) if file.starts_with('-') => format!("./{file}"),
        Some(file) => file.into(),
        // Any run looks for offsets first.
        None if !matches!(verdict.subject, Subject::Vector { .. }) => "line/length".into(),
        None => verdict.id.clone(),
    };
    let mut words = vec!["crtc-conform", "run", &target, "--part", verdict.part.name()];
    words.extend(verdict.model.into_iter().flat_map(|model| ["--model", model.name()]));
    words.extend(invocation.arguments.as_ref()?.iter().map(String::as_str));
    shlex::try_join(words).ok()
}
