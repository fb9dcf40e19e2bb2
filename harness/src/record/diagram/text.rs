//! The `steps` of a diagram, as YAML.

use std::ops::Range;

use crtc_reference_model::Signal;
use crtc_spec_vectors::internal::{Spelling, offset_in_wave, spell_wave};
use crtc_spec_vectors::{Expected, Vector};

use super::fold::{Block, Folder, Folding, Run};
use super::places::Places;
use super::remark::Remark;
use crate::trace::Mismatch;
use crate::word::signals_in;

/// Beyond this, `#*40 _*24` is easier to check than a character for each clock.
const LONGEST_DRAWN: usize = 32;
pub const WIDTH: usize = 100;
/// Comments are lined up, but no further right than this.
const COMMENT_COLUMN: usize = 60;
/// What a remark's later lines start with at least, and an author's own comment does not.
pub const HANGING: &str = "  #   ";

/// What stands between two clocks.
pub enum Entry {
    /// A step that takes no time, as it stands after `- `.
    Step { text: String, is_read: bool },
    /// An author's comment, from its `#`.
    Comment(String),
}

pub struct Diagram {
    expected: Expected,
    places: Places,
    /// Each with the number of clocks before it.
    entries: Vec<(usize, Entry)>,
    remark: Option<Remark>,
    hex: bool,
}

/// Lines of YAML, some with a place to go after them.
type Lines = Vec<(String, Option<String>)>;

impl Diagram {
    /// `hex` is for MA.
    pub fn new(
        vector: &Vector,
        entries: Vec<(usize, Entry)>,
        remark: Option<Remark>,
        hex: bool,
    ) -> Self {
        let places = Places::of(vector.parts.iter().map(|&(part, _)| part), &vector.script());
        Self { expected: vector.expected(), places, entries, remark, hex }
    }

    pub fn steps(&self, folding: Folding) -> String {
        let (mut lines, mut now, mut reads, mut placed) = (Lines::new(), 0, 0, None);
        for (clock, entry) in &self.entries {
            self.run(now..*clock, folding, &mut lines);
            now = *clock;
            match entry {
                Entry::Comment(text) => lines.push((format!("  {text}"), None)),
                Entry::Step { text, is_read } => {
                    let place = (placed.replace(now) != Some(now)).then(|| self.places.point(now));
                    lines.push((format!("  - {text}"), place));
                    if let Some(Remark { at: Mismatch::Read { index, .. }, why }) = &self.remark
                        && (*is_read, *index) == (true, reads)
                    {
                        point(&mut lines, HANGING.len(), why);
                    }
                    reads += usize::from(*is_read);
                }
            }
        }
        self.run(now..self.expected.words.len(), folding, &mut lines);

        let placed = lines.iter().filter(|(_, place)| place.is_some()).map(|(text, _)| text.len());
        let column = placed.filter(|&length| length <= COMMENT_COLUMN).max().unwrap_or(0);
        let line = |(text, place): &(String, Option<String>)| match place {
            Some(place) => format!("{text:<column$}  # {place}\n"),
            None => format!("{text}\n"),
        };
        format!("steps:\n{}", lines.iter().map(line).collect::<String>())
    }

    fn run(&self, clocks: Range<usize>, folding: Folding, lines: &mut Lines) {
        let marked = match self.remark {
            Some(Remark { at: Mismatch::Pin { clock, .. }, .. }) => Some(clock),
            _ => None,
        };
        let folder = Folder { expected: &self.expected, places: &self.places, marked };
        for block in folder.blocks(clocks, folding) {
            if folder.checked(block.clocks()) != 0 {
                self.expect(&block, lines);
            } else {
                lines.push((format!("  - skip: {}", block.clocks().len()), None));
            }
        }
    }

    fn expect(&self, block: &Block, lines: &mut Lines) {
        let (clocks, waves) = (block.clocks(), self.waves(block));
        let place = self.places.span(&clocks);
        let remark_on = |signal: Signal, wave: &str, lines: &mut Lines| {
            if let Some(Remark { at: Mismatch::Pin { clock, signal: marked }, why }) = &self.remark
                && *marked == signal
                && clocks.contains(clock)
            {
                let quote = lines.last().and_then(|(text, _)| text.find('"')).unwrap_or(0);
                let offset = offset_in_wave(signal, wave, (clock - clocks.start) as u64);
                let why = format!("column {}, {why}", self.places.column(*clock));
                point(lines, quote + 1 + offset, &why);
            }
        };
        if let [(signal, wave)] = &waves[..] {
            let times = (block.times > 1).then(|| format!(", times: {}", block.times));
            let (name, times) = (signal.name(), times.unwrap_or_default());
            let text = format!("  - expect: {{{name}: \"{wave}\"{times}}}");
            if text.len() + place.len() + 4 <= WIDTH {
                lines.push((text, Some(place)));
                return remark_on(*signal, wave, lines);
            }
        }
        lines.push(("  - expect:".into(), Some(place)));
        let width = waves.iter().map(|(signal, _)| signal.name().len() + 1).max().unwrap_or(0);
        for (signal, wave) in &waves {
            lines.push((
                format!("      {:<width$} \"{wave}\"", format!("{}:", signal.name())),
                None,
            ));
            remark_on(*signal, wave, lines);
        }
        lines.extend((block.times > 1).then(|| (format!("      times: {}", block.times), None)));
    }

    /// The wave of each signal that the block checks, with their scan lines one above another.
    fn waves(&self, block: &Block) -> Vec<(Signal, String)> {
        let checked = self.expected.masks[block.clocks()].iter().fold(0, |all, mask| all | mask);
        let mut waves: Vec<_> = signals_in(checked).map(|signal| (signal, String::new())).collect();
        for run in &block.runs {
            let width = waves.iter().map(|(_, text)| text.len()).max().unwrap_or(0);
            let width = if width == 0 { 0 } else { width + 1 };
            for (signal, text) in &mut waves {
                *text = format!("{text:<width$}{}", self.spell(*signal, run));
            }
        }
        // A line that is taken up in the middle stays below the columns that it is about.
        let (line, _) = &block.runs[0];
        let column = self.places.column(line.start);
        if block.runs.len() == 1 && column + line.len() <= LONGEST_DRAWN {
            for (_, text) in waves.iter_mut().filter(|(signal, _)| !signal.is_bus()) {
                text.insert_str(0, &" ".repeat(column));
            }
        }
        waves
    }

    fn spell(&self, signal: Signal, (line, count): &Run) -> String {
        let Expected { words, masks, .. } = &self.expected;
        let cell = |at: usize| (masks[at] & signal.mask() != 0).then(|| signal.of(words[at]));
        let cells: Vec<_> = line.clone().map(cell).collect();
        let hex = self.hex && signal == Signal::Ma;
        let spelling = Spelling { longest_drawn: LONGEST_DRAWN, hex };
        match spell_wave(signal, &cells, spelling) {
            text if *count == 1 => text,
            text if !text.contains([' ', '*']) => format!("{text}*{count}"),
            _ => spell_wave(signal, &cells.repeat(*count), Spelling { longest_drawn: 0, hex }),
        }
    }
}

/// Adds a comment with a caret in `column`, and `words` after it.
fn point(lines: &mut Lines, column: usize, words: &str) {
    let mut line = format!("{HANGING:<column$}^");
    let indent = if column > WIDTH / 2 { HANGING.len() } else { column + 1 };
    for word in words.split(' ') {
        if line.len() + 1 + word.len() > WIDTH {
            lines.push((std::mem::replace(&mut line, format!("{HANGING:<indent$}")), None));
        }
        line += &format!(" {word}");
    }
    lines.push((line, None));
}
