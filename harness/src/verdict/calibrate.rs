//! Looks at one plain frame for pins that are early or late against the rest.

use anyhow::Result;
use crtc_reference_model::{Grade, Rule, Signal};
use crtc_spec_vectors::{Script, Step};

use super::{Failure, Judge, Outcome, Subject, Verdict};
use crate::evidence::{Grounds, Survey};
use crate::word::signals_in;

/// Legal on every part: 16 clocks by 36 lines, with a cursor in the first row.
const PLAIN_FRAME: [u8; 20] = [15, 6, 9, 0x22, 11, 0, 3, 5, 0, 2, 1, 1, 0, 0, 0, 2, 0, 0, 0, 0];
const CLOCKS: usize = 16 * 36;
const OFFSETS: [i64; 9] = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/// The rule that says when `signal` changes.
fn placing_rule(signal: Signal) -> Rule {
    match signal {
        Signal::Ma => Rule::ADDRESS_COUNT,
        Signal::Ra => Rule::ROW_HEIGHT,
        Signal::De => Rule::DISPLAY_COLUMNS,
        Signal::Hsync => Rule::HSYNC_POSITION,
        Signal::Vsync => Rule::VSYNC_POSITION,
        _ => Rule::CURSOR_POSITION,
    }
}

impl Judge<'_> {
    fn on_pin(&self, signal: Signal, offset: i64, failure: Option<Failure>) -> Verdict {
        let part = self.core.part;
        let grade = failure.as_ref().and_then(|failure| failure.rule()?.grade(part));
        Verdict {
            id: format!("{}/{}", Subject::OFFSET, signal.name()),
            subject: Subject::Offset(signal, offset),
            part,
            model: None,
            grade: grade.unwrap_or(Grade::Datasheet),
            outcome: failure.map_or(Outcome::Passed, |failure| Outcome::Failed(failure.into())),
            upheld: Grounds::default(),
            known: false,
        }
    }

    /// Finds each pin with an offset that the user has not declared, and allows for it from now on,
    /// so that it is one finding and not hundreds. A pin that no offset explains is left out.
    pub fn calibrate(&mut self) -> Result<Vec<Verdict>> {
        let script = Script::new(PLAIN_FRAME, [Step::Clocks(CLOCKS as u32)]);
        let pins = self.core.signals.word_mask();
        let survey = Survey::of(self.core.part, &script, pins);
        let seen = match self.core.observe(&survey.baseline, &script, pins) {
            Ok(observed) => observed.trace,

            // The vectors will meet it too, and report it.
            Err(crash) => return crash.survivable().map(|_| Vec::new()),
        };
        let mut found = Vec::new();
        for signal in signals_in(pins) {
            let mut expected = survey.trace.expected();
            expected.masks.fill(signal.mask());
            survey.assumed.remove_from(&mut expected);
            // A pulse of the wrong width is another fault, so a pin is placed by its rising edges.
            let feature = |words: &[u32], clock: usize| {
                let at = |clock: usize| signal.of(words[clock % CLOCKS]);
                if signal.is_bus() { at(clock) } else { at(clock) & !at(clock + CLOCKS - 1) }
            };
            let fits = |&offset: &i64| {
                (0..CLOCKS).filter(|&clock| expected.masks[clock] != 0).all(|clock| {
                    let moved = (clock + CLOCKS).saturating_add_signed(offset as isize);
                    feature(&expected.words, clock) == feature(&seen.words, moved)
                })
            };
            let declared = self.core.wiring.pin_offsets.iter().any(|(known, _)| *known == signal);
            let Some(offset) = OFFSETS.into_iter().find(fits) else { continue };
            if offset == 0 {
                found.push(self.on_pin(signal, 0, None));
            } else if !declared
                && let Some(failure) = Failure::find(
                    self.core.part,
                    &survey.baseline,
                    &script,
                    &expected,
                    &seen,
                    [placing_rule(signal)].into_iter().collect(),
                )
            {
                self.core.wiring.pin_offsets.push((signal, offset));
                found.push(self.on_pin(signal, offset, Some(failure)));
            }
        }
        Ok(found)
    }
}
