//! Looks at one plain frame for pins that are early or late against the rest.

use anyhow::{Result, bail};
use crtc_reference_model::{Rule, Signal};
use crtc_spec_vectors::{Script, Step};

use super::Core;
use crate::device::Fault;
use crate::evidence::Survey;
use crate::failure::Failure;
use crate::trace::signals_in;

/// Legal on every part: 16 clocks by 36 lines, with a cursor in the first row.
const PLAIN_FRAME: [u8; 20] = [15, 6, 9, 0x22, 11, 0, 3, 5, 0, 2, 1, 1, 0, 0, 0, 2, 0, 0, 0, 0];
const CLOCKS: usize = 16 * 36;
const OFFSETS: [i64; 9] = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/// The rule that says when `signal` changes.
fn placing_rule(signal: Signal) -> Option<Rule> {
    Rule::named(match signal {
        Signal::Ma => "address.count",
        Signal::Ra => "row.height",
        Signal::De => "display.columns",
        Signal::Hsync => "hsync.position",
        Signal::Vsync => "vsync.position",
        _ => "cursor.position",
    })
}

/// Where one pin changes, against the rest.
pub enum Placing {
    /// With them, once any declared offset is allowed for.
    InStep,
    /// So many clocks later.
    Offset(i64, Box<Failure>),
}

impl Core<'_> {
    /// Finds each pin with an offset that the user has not declared, and allows for it from now on,
    /// so that it is one finding and not hundreds. A pin that no offset explains is left out.
    pub fn calibrate(&mut self) -> Result<Vec<(Signal, Placing)>> {
        let script = Script::new(PLAIN_FRAME, [Step::Clocks(CLOCKS as u32)]);
        let pins = self.signals.word_mask();
        let survey = Survey::of(self.part, &script, pins);
        let seen = match self.observe(&survey.origin, &script, pins) {
            Ok(observed) => observed.trace,
            Err(Fault::Unusable(why)) => bail!("{why}"),
            // The vectors will meet it too, and report it.
            Err(_) => return Ok(Vec::new()),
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
            let declared = self.tolerance.pin_offsets.iter().any(|(known, _)| *known == signal);
            let Some(offset) = OFFSETS.into_iter().find(fits) else { continue };
            if offset == 0 {
                found.push((signal, Placing::InStep));
            } else if !declared
                && let Some(failure) = Failure::find(
                    self.part,
                    &survey.origin,
                    &script,
                    &expected,
                    &seen,
                    placing_rule(signal).into_iter().collect(),
                )
            {
                self.tolerance.pin_offsets.push((signal, offset));
                found.push((signal, Placing::Offset(offset, failure.into())));
            }
        }
        Ok(found)
    }
}
