//! A vector to JSON and to YAML.

use crtc_reference_model::{Access, Grade};
use serde_json::{Map, Value, json};

use crate::vector::{Line, Start};
use crate::{Read, Reading, Step, Vector};

/// A file that a person should take in at a glance has at most this many lines.
const SHORT_FILE: usize = 40;

impl Vector {
    /// The vector as one line of JSON, with the same keys as its YAML.
    pub fn to_json(&self) -> String {
        Value::Object(self.document()).to_string()
    }

    /// The vector as YAML. Steps get a line each, unless that would pass 40 lines.
    pub fn to_yaml(&self) -> String {
        let mut yaml = yaml_heading(self);
        let steps: Vec<Value> = self.lines.iter().map(line).collect();
        let room = SHORT_FILE - yaml.lines().count() - 1;
        if steps.len() <= room {
            yaml += "steps:\n";
            for step in &steps {
                yaml += &format!("  - {}\n", unbracketed(step));
            }
        } else {
            yaml += "steps: [\n";
            for group in steps.chunks(steps.len().div_ceil(room - 1)) {
                let group: Vec<_> = group.iter().map(|step| flow("steps", step)).collect();
                yaml += &format!("  {},\n", group.join(", "));
            }
            yaml += "  ]\n";
        }
        yaml
    }

    fn document(&self) -> Map<String, Value> {
        let grade = self.parts.iter().map(|&(_, grade)| grade).min().unwrap_or(Grade::Assumed);
        let names = |wanted: &dyn Fn(Grade) -> bool| -> Vec<_> {
            self.parts.iter().filter(|entry| wanted(entry.1)).map(|entry| entry.0.name()).collect()
        };
        let weaker: Map<_, _> = (Grade::ALL.iter().filter(|&&weaker| weaker > grade))
            .map(|&weaker| (weaker.name(), names(&|grade| grade == weaker)))
            .filter(|(_, parts)| !parts.is_empty())
            .map(|(name, parts)| (name.into(), json!(parts)))
            .collect();
        let registers: Map<_, _> = (self.registers.iter().enumerate())
            .filter(|&(number, &value)| value != 0 && !matches!(number, 16 | 17))
            .map(|(number, value)| (format!("r{number}"), json!(value)))
            .collect();
        let entries = [
            ("format", Some(json!(self.format()))),
            ("id", (!self.id.is_empty()).then(|| json!(self.id))),
            ("about", Some(json!(self.about))),
            ("parts", Some(json!(names(&|_| true)))),
            ("rules", Some(self.rules.iter().map(|rule| rule.name()).collect())),
            ("grade", Some(json!(grade.name()))),
            ("weaker", (!weaker.is_empty()).then(|| weaker.into())),
            ("origin", Some(json!(self.origin.name()))),
            ("start", self.starts.as_ref().map(|starts| starts.iter().map(start).collect())),
            ("exact", self.exact.then_some(true.into())),
            ("registers", Some(registers.into())),
            ("steps", Some(self.lines.iter().map(line).collect())),
        ];
        entries.into_iter().filter_map(|(key, value)| Some((key.into(), value?))).collect()
    }
}

/// Every key but `steps`, a line each.
pub fn yaml_heading(vector: &Vector) -> String {
    let mut document = vector.document();
    document.shift_remove("steps");
    document.iter().map(|(key, value)| format!("{key}: {}\n", flow(key, value))).collect()
}

/// A step that is no `expect`, as it stands after `- `. A read is compared with `reading`.
pub fn yaml_step(step: Step, reading: Option<Reading>) -> String {
    unbracketed(&line(&match (step, reading) {
        (Step::Read(read), Some(reading)) => Line::Read(read, reading),
        _ => Line::Do(step),
    }))
}

fn start(start: &Start) -> Value {
    let Start { parts, settle, signal, value, gap, skip } = start;
    let mut entry = json!({"settle": settle, "signal": signal.name(), "value": value, "gap": gap, "skip": skip});
    if !parts.is_empty() {
        entry["parts"] = parts.iter().map(|part| part.name()).collect();
    }
    entry
}

fn unbracketed(step: &Value) -> String {
    let text = flow("steps", step);
    text[1..text.len() - 1].into()
}

fn line(line: &Line) -> Value {
    match *line {
        Line::Do(Step::Clocks(clocks)) => json!({"skip": clocks}),
        Line::Do(Step::Write(number, value)) => json!({"write": {format!("r{number}"): value}}),
        Line::Do(Step::Select(value)) => json!({"select": value}),
        Line::Do(Step::Data(value)) => json!({"data": value}),
        Line::Do(Step::Out(port, value)) => json!({"out": {"port": port, "value": value}}),
        Line::Do(Step::LightPen(level)) => json!({"lpen": u8::from(level)}),
        Line::Do(Step::Reset(held)) => json!({"res": u8::from(held)}),
        Line::Do(Step::Read(what)) => read(what, Reading::new(Some(0), 0)),
        Line::Read(what, reading) => read(what, reading),
        Line::Expect { ref waves, times, .. } => {
            let waves = waves.iter().map(|wave| (wave.signal.name().into(), json!(wave.plain())));
            let times = (times > 1).then(|| ("times".into(), json!(times)));
            json!({"expect": waves.chain(times).collect::<Map<_, _>>()})
        }
    }
}

fn read(read: Read, reading: Reading) -> Value {
    let value = reading.value.map_or(json!("undriven"), |value| json!(value));
    let (key, mut body) = match read {
        Read::Direct(Access::Port(port)) => ("in", json!({"port": port, "value": value})),
        _ => ("read", json!({read.name(): value})),
    };
    let width = read.bits();
    if reading.mask & width != width {
        body["mask"] = json!(reading.mask & width);
    }
    json!({key: body})
}

/// A value on one line. serde_yaml has no such style, and would give each register a line.
fn flow(key: &str, value: &Value) -> String {
    match value {
        Value::Array(items) => {
            let items: Vec<_> = items.iter().map(|item| flow("names", item)).collect();
            format!("[{}]", items.join(", "))
        }
        Value::Object(entries) => {
            let entry = |(key, value): (&String, _)| format!("{key}: {}", flow(key, value));
            format!("{{{}}}", entries.iter().map(entry).collect::<Vec<_>>().join(", "))
        }
        Value::Number(number) => match (key, number.as_u64()) {
            ("r3" | "r8" | "r10" | "port" | "mask" | "status" | "value", Some(bits @ 10..)) => {
                format!("0x{bits:02X}")
            }
            _ => number.to_string(),
        },
        Value::String(name) if matches!(key, "names" | "signal" | "grade" | "origin") => {
            name.clone()
        }
        Value::String(text) if matches!(key, "id" | "about") => free_text(text),
        _ => value.to_string(),
    }
}

/// serde_yaml chooses the quoting of ordinary text. Anything else is escaped onto one line.
fn free_text(text: &str) -> String {
    let printable = |c: char| (' '..='~').contains(&c);
    if text.contains([' ', '/'])
        && text.chars().all(printable)
        && let Ok(yaml) = serde_yaml::to_string(text)
        && yaml.lines().count() == 1
    {
        return yaml.trim_end().into();
    }
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if printable(c) => c.into(),
        _ => format!("\\U{:08X}", u32::from(c)),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
