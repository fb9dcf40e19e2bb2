//! What a core must have for a script to mean anything on it.

use crtc_reference_model::{Access, Part};
use crtc_spec_vectors::{Expected, Read, Script, Step};

use crate::device::Signals;
use crate::word::signals_in;

/// The signal that a step uses, or `None` if a foreign `part` can never take the step.
pub fn signal_for(part: Part, step: Step) -> Option<Signals> {
    let port = |port: u16| part.base_port().and_then(|base| port.checked_sub(base));
    Some(match step {
        Step::LightPen(_) => Signals::LPEN,
        Step::Reset(_) => Signals::RES,
        Step::Out(number, _) if matches!(port(number), Some(11 | 12)) => Signals::LPEN,
        Step::Read(Read::Direct(Access::Status)) if part.base_port().is_some() => return None,
        Step::Read(Read::Direct(Access::Status)) => Signals::STATUS,
        Step::Read(Read::Direct(Access::Port(number))) => match port(number) {
            Some(10) => Signals::STATUS,
            Some(11 | 12) => Signals::LPEN | Signals::READ,
            _ => Signals::READ,
        },
        Step::Read(Read::Direct(Access::Phi2)) => Signals::PHI2,
        Step::Read(Read::Direct(Access::Mode)) => Signals::MODE,
        Step::Read(Read::Direct(Access::Colour)) => Signals::COLOUR,
        Step::Read(_) => Signals::READ,
        _ => Signals::empty(),
    })
}

/// Whether a core with `signals` can take `step`.
pub fn can_take(part: Part, signals: Signals, step: Step) -> bool {
    signal_for(part, step).is_some_and(|needed| signals.contains(needed))
}

/// Stops checking whatever a core with only `signals` cannot show, and returns what it lacked.
/// A step that it cannot take is left out, so nothing that the step could change is checked either.
pub fn keep_to(part: Part, signals: Signals, script: &Script, expected: &mut Expected) -> Signals {
    let pins = expected.masks.iter().fold(0, |all, mask| all | mask);
    let mut lacking: Signals = signals_in(pins).map(Signals::of_pin).collect::<Signals>() - signals;
    let (mut pins_known_until, mut reads_known) = (u64::MAX, true);
    let mut readings = expected.reads.iter_mut();
    for (clock, step) in script.events() {
        let taken = can_take(part, signals, step);
        if !taken {
            let needed = signal_for(part, step).map_or(Signals::STATUS, |needed| needed - signals);
            lacking |= needed;
            reads_known &= !needed.intersects(Signals::READ | Signals::LPEN | Signals::RES);
            let may_ask_for_update = needed.contains(Signals::READ) && part.has_update_address();
            if needed.contains(Signals::RES) || may_ask_for_update {
                pins_known_until = pins_known_until.min(clock);
            }
        }
        if let Step::Read(_) = step
            && let Some(reading) = readings.next()
            && !(taken && reads_known)
        {
            reading.mask = 0;
        }
    }
    let declared = signals.word_mask();
    for (clock, mask) in (0..).zip(&mut expected.masks) {
        *mask &= if clock < pins_known_until { declared } else { 0 };
    }
    lacking
}
