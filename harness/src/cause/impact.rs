//! What software needs a rule, found by running the presets and the `tricks` vectors.

use std::collections::BTreeSet;
use std::fmt;
use std::sync::OnceLock;

use crtc_reference_model::{Part, Preset, Rule, RuleSet, Signal};
use crtc_spec_vectors::{Expected, Script, Step, Vector, corpus};

use super::Cause;
use crate::evidence::Baseline;
use crate::verdict::grade_on;

/// How much a fault matters, the most first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Level {
    /// It breaks a machine's standard screens
    Screens,
    /// It breaks those, or a trick that software uses
    Tricks,
    /// Any failure, even if no software is known to need the rule
    #[cfg_attr(feature = "cli", value(name = "any", alias = "none"))]
    None,
}

impl Level {
    /// Each of them.
    pub const ALL: [Self; 3] = [Self::Screens, Self::Tricks, Self::None];

    /// Its name in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Screens => "screens",
            Self::Tricks => "tricks",
            Self::None => "none",
        }
    }
}

/// The screens and tricks that need a rule, or that a fault breaks.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Impact {
    /// Names of presets.
    pub screens: BTreeSet<&'static str>,
    /// Names of tricks.
    pub tricks: BTreeSet<&'static str>,
}

/// Whether a screen or a trick works on a core.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Works {
    /// All that counts in it is right.
    Yes,
    /// It goes wrong, for these causes, and where it rests on these special rules.
    No(Vec<Cause>, RuleSet),
    /// The core or the flags lack something that it needs, or it rests on a guess.
    Untested,
}

/// One screen or trick, tried on a core.
#[derive(Clone, Debug)]
pub struct Use {
    /// The part that the core stood for.
    pub part: Part,
    /// Which of the two it is.
    pub level: Level,
    /// Its name.
    pub name: &'static str,
    /// What came of it.
    pub works: Works,
}

/// The standard screens of the machines that have `part`, or all of them if none has.
pub fn screens(part: Part) -> Vec<(&'static str, Script)> {
    let in_a_cpc = part.aliases().iter().any(|alias| alias.starts_with("type"));
    let has = |preset: &&Preset| match part.base_port() {
        Some(_) => preset.name.starts_with(part.name()),
        None => preset.part == part || (in_a_cpc && preset.name == "cpc"),
    };
    let any = Preset::ALL.iter().any(|preset| has(&preset));
    let mut screens = Vec::<(_, Script)>::new();
    for preset in Preset::ALL.iter().filter(|preset| !any || has(preset)) {
        let mut registers = [0; 20];
        registers[..16].copy_from_slice(&preset.registers);
        // A blink would take 32 frames to show, so the cursor stays lit.
        registers[10] &= if registers[10] & 0x40 == 0 { 0xFF } else { 0x1F };
        [registers[14], registers[15]] = [registers[12], registers[13] | 1];
        if screens.iter().all(|(_, known)| known.registers != registers) {
            let cycle = Baseline::steady(part, &Script::new(registers, []), false).cycle as u32;
            let clocks = cycle + u32::from(registers[0]) + 1;
            screens.push((preset.name, Script::new(registers, [Step::Clocks(clocks)])));
        }
    }
    screens
}

/// Stops checking what no one sees on a standard screen: the cursor of a machine that sets none up,
/// and addresses that are in the border with any skew of DE.
pub fn keep_to_the_picture(screen: &Script, expected: &mut Expected) {
    let Expected { words, masks, .. } = expected;
    let shown = |clock: usize| words.get(clock).is_some_and(|&word| Signal::De.of(word) == 1);
    for (clock, mask) in masks.iter_mut().enumerate() {
        if !(shown(clock) && shown(clock + 2)) {
            *mask &= !(Signal::Ma.mask() | Signal::Ra.mask());
        }
        if screen.registers[10..12] == [0, 0] {
            *mask &= !Signal::Cursor.mask();
        }
    }
}

/// What a vector's id says of it: `tricks/NAME`, then perhaps `-fails`, then perhaps `-on-PARTS`.
#[derive(Clone, Copy)]
pub struct Trick<'a> {
    /// The technique.
    pub name: &'a str,
    /// Whether the vector shows it at work, or what a part does in its place.
    pub works: bool,
}

impl<'a> Trick<'a> {
    /// `None` for a vector of another topic.
    pub fn of(vector: &'a Vector) -> Option<Self> {
        let form = vector.id.strip_prefix("tricks/")?.split("-on-").next()?;
        let failed = form.strip_suffix("-fails");
        Some(Self { name: failed.unwrap_or(form), works: failed.is_none() })
    }
}

/// The vectors that show a trick at work on `part`, each with the trick's name.
pub fn tricks(part: Part) -> impl Iterator<Item = (&'static str, &'static Vector)> {
    corpus().iter().filter_map(move |vector| {
        let Trick { name, works } = Trick::of(vector)?;
        (works && grade_on(vector, part).is_some()).then_some((name, vector))
    })
}

/// Each screen and trick of `part`, with the rules behind it.
fn needs(part: Part) -> &'static [(Level, &'static str, RuleSet)] {
    type Needs = Vec<(Level, &'static str, RuleSet)>;
    static NEEDS: [OnceLock<Needs>; Part::ALL.len()] = [const { OnceLock::new() }; Part::ALL.len()];
    NEEDS[part as usize].get_or_init(|| {
        let screens = screens(part).into_iter().map(|(name, script)| {
            let baseline = Baseline::steady(part, &script, false);
            let mut expected = baseline.trace(&script).expected();
            keep_to_the_picture(&script, &mut expected);
            (Level::Screens, name, baseline.rules_behind(&script, &expected))
        });
        let tricks = tricks(part).map(|(name, vector)| {
            let script = vector.script();
            (
                Level::Tricks,
                name,
                Baseline::fresh(part, &script).rules_behind(&script, &vector.expected()),
            )
        });
        screens.chain(tricks).collect()
    })
}

impl Impact {
    /// What rests on `rule`, when the reference model is `part`.
    pub fn of_rule(rule: Rule, part: Part) -> Self {
        let needing = needs(part).iter().filter(|(.., rules)| rules.contains(rule));
        needing.map(|&(level, name, _)| (level, name)).collect()
    }

    /// How much it matters.
    pub fn level(&self) -> Level {
        match (self.screens.is_empty(), self.tricks.is_empty()) {
            (false, _) => Level::Screens,
            (true, false) => Level::Tricks,
            (true, true) => Level::None,
        }
    }
}

impl FromIterator<(Level, &'static str)> for Impact {
    fn from_iter<I: IntoIterator<Item = (Level, &'static str)>>(uses: I) -> Self {
        let mut impact = Self::default();
        for (level, name) in uses {
            if level == Level::Screens { &mut impact.screens } else { &mut impact.tricks }
                .insert(name);
        }
        impact
    }
}

impl fmt::Display for Impact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list = |names: &BTreeSet<&str>| {
            let shown: Vec<_> = names.iter().copied().take(6).collect();
            let more = names.len() - shown.len();
            shown.join(", ") + &if more > 0 { format!(" and {more} more") } else { String::new() }
        };
        let (screens, tricks) = (list(&self.screens), list(&self.tricks));
        match self.level() {
            Level::Screens if tricks.is_empty() => write!(f, "standard screens ({screens})"),
            Level::Screens => write!(f, "standard screens ({screens}) and tricks ({tricks})"),
            Level::Tricks => write!(f, "tricks ({tricks})"),
            Level::None => write!(f, "no software that we know of"),
        }
    }
}
