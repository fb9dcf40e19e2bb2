//! Decides which of a script's expectations count against a core, and whether it met them.

use anyhow::Result;
use crtc_reference_model::{Access, Part, Rule, Signal};
use crtc_spec_vectors::{Expected, Read, Script, Step};

use crate::device::Device;
use crate::evidence::{Doubt, Sample, Survey};
use crate::observation::{Core, Crash, Wiring};
use crate::trace::Trace;

/// A script that has been run on a core.
pub(crate) struct Trial {
    /// All that the core could fairly be asked to show, assumed behaviour included.
    pub shown: Expected,
    /// The part of that which can fail it.
    pub counted: Expected,
    pub trace: Trace,
    /// Its pins did not show where its frame starts, so the steps could not be placed.
    pub unplaced: bool,
}

/// How strictly a core is judged, and what is known of its timing.
#[derive(Clone, Debug, Default)]
pub struct Tolerance {
    /// Holds the core to the very clock of each step.
    pub exact: bool,
    /// Holds it to the assumed rules too.
    pub strict: bool,
    /// What its author has declared.
    pub wiring: Wiring,
}

/// Holds a foreign core to the rules, and to nothing else.
pub struct Judge<'a> {
    /// The core.
    pub core: Core<'a>,
    pub(crate) tolerance: Tolerance,
}

impl<'a> Judge<'a> {
    /// Asks `device` to be `part`. `None` means that it does not model that part.
    pub fn open(
        device: &'a mut dyn Device,
        part: Part,
        tolerance: &Tolerance,
    ) -> Result<Option<Self>> {
        let core = Core::open(device, part, tolerance.wiring.clone())?;
        let tolerance =
            Tolerance { exact: tolerance.exact || tolerance.strict, ..tolerance.clone() };
        Ok(core.map(|core| Self { core, tolerance }))
    }

    /// Surveys `script`, doubting its timing unless the core is held to the very clock.
    pub(crate) fn survey(&self, script: &Script, pins: u32) -> Survey {
        let survey = Survey::of(self.core.part, script, pins);
        if self.tolerance.exact { survey } else { survey.with_moved_steps(script) }
    }

    /// Narrows `expected` to what does not rest on the core's start or on its timing.
    pub(crate) fn fair(&self, survey: &Survey, mut expected: Expected) -> Expected {
        survey.start_up.remove_from(&mut expected);
        survey.step_clock.remove_from(&mut expected);
        expected
    }

    pub(crate) fn counted(&self, survey: &Survey, mut fair: Expected) -> Expected {
        if !self.tolerance.strict {
            survey.assumed.remove_from(&mut fair);
        }
        fair
    }

    /// Runs a script whose expectations are already fair. `pins` are those that were surveyed.
    pub(crate) fn try_script(
        &mut self,
        survey: &Survey,
        script: &Script,
        mut shown: Expected,
        pins: u32,
    ) -> Result<Trial, Crash> {
        let observed = self.core.observe(&survey.baseline, script, pins)?;
        let unplaced = !observed.placed && script.events().next().is_some();
        if unplaced {
            rests_on_placing(survey, script).remove_from(&mut shown);
        }
        if !observed.blink_known && script.events().next().is_some() {
            shown.masks.iter_mut().for_each(|mask| *mask &= !Signal::Cursor.mask());
        }
        let mut trace = observed.trace;
        if !self.tolerance.strict {
            allow_for_floating_bus(script, &shown, &mut trace);
        }
        Ok(Trial { counted: self.counted(survey, shown.clone()), shown, trace, unplaced })
    }
}

/// What would differ if the steps fell somewhere else in the frame: any pin after a step that is
/// not a read, and any read that is a view of the scan.
fn rests_on_placing(survey: &Survey, script: &Script) -> Doubt {
    let disturbs =
        |(_, step): &(u64, Step)| !matches!(step, Step::Read(Read::Direct(Access::Status)));
    let first = script.events().find(disturbs).map_or(u64::MAX, |(clock, _)| clock);

    let mut doubt = Doubt::none(&survey.trace);
    survey.baseline.watch_script(script, |witness, sample| match sample {
        Sample::Word(clock, _) if clock as u64 >= first => doubt.pins[clock] = u32::MAX,
        Sample::Read(index, _) if witness.behind_read(u16::MAX).contains(Rule::LINE_LENGTH) => {
            doubt.reads[index] = u16::MAX;
        }
        _ => {}
    });
    doubt
}

/// A machine's undriven bus reads as 00, 7F or FF, and a core may well return that for it.
fn allow_for_floating_bus(script: &Script, expected: &Expected, trace: &mut Trace) {
    for (((_, read), wanted), actual) in script.reads().zip(&expected.reads).zip(&mut trace.reads) {
        let on_bus = !matches!(read, Read::Direct(Access::Phi2 | Access::Mode | Access::Colour));
        if on_bus
            && matches!(
                (wanted.value, *actual),
                (None, Some(0x00 | 0x7F | 0xFF)) | (Some(0xFF), None)
            )
        {
            *actual = wanted.value;
        }
    }
}
