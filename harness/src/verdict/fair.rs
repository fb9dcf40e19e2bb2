//! Decides which of a script's expectations count against a core, and whether it met them.

use anyhow::Result;
use crtc_reference_model::{Access, Part, Rule, Signal};
use crtc_spec_vectors::{Expected, Read, Script, Step};

use super::Trial;
use crate::device::Device;
use crate::evidence::{Doubt, Sample, Survey};
use crate::observation::{Core, Crash, Observation, Placing, Wiring};
use crate::script::needs::keep_to;
use crate::trace::{Output, Trace};

/// How strictly a core is judged, and what is known of its timing.
#[derive(Clone, Debug, Default)]
pub struct Tolerance {
    /// Holds the core to the very clock of each step.
    pub exact: bool,
    /// Holds it to the assumed rules too.
    pub strict: bool,
    /// Lets it take a write at either end of its scan line.
    pub per_line: bool,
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
        let tolerance = Tolerance {
            exact: (tolerance.exact || tolerance.strict) && !tolerance.per_line,
            ..tolerance.clone()
        };
        Ok(core.map(|core| Self { core, tolerance }))
    }

    /// Surveys `script`, as if the core were held to the very clock.
    pub fn survey_exactly(&self, script: &Script, pins: u32) -> Survey {
        Survey::with_leeway(self.core.part, script, pins)
    }

    /// Adds the doubts that come from the clocks on which this core may take the steps.
    pub fn allow_for_timing(&self, survey: Survey, script: &Script) -> Survey {
        match self.tolerance {
            Tolerance { exact: true, .. } => survey,
            Tolerance { per_line: false, .. } => survey.with_moved_steps(script),
            _ => survey.with_moved_steps(script).with_writes_at_line_ends(script),
        }
    }

    /// Surveys `script` for this core. `pins` are those that will be looked at.
    pub fn survey(&self, script: &Script, pins: u32) -> Survey {
        self.allow_for_timing(self.survey_exactly(script, pins), script)
    }

    /// All that the core could fairly be asked to show, assumed behaviour included.
    pub fn fair(&self, survey: &Survey, script: &Script, pins: u32) -> Expected {
        let mut expected = survey.trace.expected();
        expected.masks.fill(pins);
        survey.start_up.remove_from(&mut expected);
        survey.step_clock.remove_from(&mut expected);
        keep_to(self.core.part, self.core.signals, script, &mut expected);
        expected
    }

    /// The part of what is `fair` that can fail the core.
    pub fn counted(&self, survey: &Survey, mut fair: Expected) -> Expected {
        if !self.tolerance.strict {
            survey.assumed.remove_from(&mut fair);
        }
        fair
    }

    /// Runs a script on the core, to hold it to `shown`, which is already fair.
    pub fn try_surveyed(
        &mut self,
        survey: &Survey,
        script: &Script,
        mut shown: Expected,
        pins: u32,
    ) -> Result<Trial, Crash> {
        let Observation { mut trace, mut placing, blink_known } =
            self.core.observe(&survey.baseline, script, pins)?;
        let has_steps = script.events().next().is_some();
        match placing {
            Placing::Ambiguous if has_steps => {
                rests_on_placing(survey, script).remove_from(&mut shown)
            }
            Placing::Ambiguous => placing = Placing::Found,
            _ => {}
        }
        if !blink_known && has_steps {
            shown.masks.iter_mut().for_each(|mask| *mask &= !Signal::Cursor.mask());
        }
        if !self.tolerance.strict {
            allow_for_floating_bus(script, &shown, &mut trace);
        }
        let (part, script, baseline) = (self.core.part, script.clone(), survey.baseline.clone());
        Ok(Trial {
            part,
            script,
            baseline,
            counted: self.counted(survey, shown.clone()),
            shown,
            trace,
            placing,
        })
    }

    /// Runs a script on the core, to hold it to all that is fair on these `pins`.
    pub fn try_script(&mut self, script: &Script, pins: u32) -> Result<Trial, Crash> {
        let survey = self.survey(script, pins);
        self.try_surveyed(&survey, script, self.fair(&survey, script, pins), pins)
    }

    /// What to report for a wrong `output` of a trial whose origin was lost. That is a trial with the
    /// same registers and no steps, if the output is wrong there too, and otherwise nothing.
    pub fn without_steps(
        &mut self,
        lost: &Trial,
        output: Output,
        pins: u32,
    ) -> Result<Option<Trial>, Crash> {
        let clocks = lost.script.clocks().max(2 * lost.baseline.cycle as u64);
        let idle = Script::new(lost.script.registers, [Step::Clocks(clocks as u32)]);
        let trial = self.try_script(&idle, pins)?;
        Ok(trial.departure(output).is_some().then_some(trial))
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
