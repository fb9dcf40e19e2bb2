//! Counting kills, and the verdict.

use super::reasons::{self, Kind, Reasons};
use super::results::{Fate, Fates, Mutant};

const LEAST_PERCENT: usize = 95;

#[derive(Default)]
struct Tally {
    viable: usize,
    killed: usize,
    timed_out: usize,
    after_lockstep: usize,
    equivalent: usize,
    speed: usize,
    report: usize,
    unseen: usize,
    unexplained: Vec<String>,
}

impl Tally {
    fn of<'a>(mutants: impl Iterator<Item = &'a Mutant>, fates: &Fates, reasons: &Reasons) -> Self {
        let mut tally = Self::default();
        for mutant in mutants {
            match (fates[&mutant.name], reasons.get(&mutant.key)) {
                (Fate::Unviable, _) => continue,
                (Fate::Killed { timed_out, after_lockstep }, _) => {
                    tally.killed += 1;
                    tally.timed_out += usize::from(timed_out);
                    tally.after_lockstep += usize::from(after_lockstep);
                }
                (Fate::Survived, Some(Kind::Equivalent)) => tally.equivalent += 1,
                (Fate::Survived, Some(Kind::Speed)) => tally.speed += 1,
                (Fate::Survived, Some(Kind::Report)) => tally.report += 1,
                (Fate::Survived, Some(Kind::Unseen)) => tally.unseen += 1,
                (Fate::Survived, None) => tally.unexplained.push(mutant.key.clone()),
            }
            tally.viable += 1;
        }
        tally
    }

    /// The viable mutants, less those that give the same results as the original.
    fn faulty(&self) -> usize {
        self.viable - self.equivalent - self.speed - self.report
    }
}

/// Prints a share, and returns whether it is enough.
fn share(label: &str, killed: usize, of: usize) -> bool {
    let percent = 100.0 * killed as f64 / of.max(1) as f64;
    println!("  {label:<26}{killed:>5} of {of:<5}{percent:>6.1}%");
    of > 0 && killed * 100 >= of * LEAST_PERCENT
}

/// For mutants that are counted, but held to no share.
pub fn print_raw_share(mutants: &[Mutant], fates: &Fates) {
    let all = Tally::of(mutants.iter(), fates, &Reasons::new());
    share("raw", all.killed, all.viable);
}

/// Prints the figures for `mutants`, which all have a fate, and returns whether they pass.
/// If `in_lockstep` picks any, lockstep alone must kill enough of those.
pub fn report(
    mutants: &[Mutant],
    in_lockstep: impl Fn(&Mutant) -> bool,
    fates: &Fates,
    reasons: &Reasons,
) -> bool {
    let all = Tally::of(mutants.iter(), fates, reasons);
    let Tally { viable, killed, timed_out, equivalent, speed, report, unseen, .. } = all;
    println!("  {} mutants, {viable} viable", mutants.len());
    println!("  {killed} killed, {timed_out} of them by a timeout");
    println!(
        "  {} survived: {equivalent} equivalent, {speed} speed, {report} report, {unseen} unseen, \
         {} with no reason",
        viable - killed,
        all.unexplained.len()
    );
    share("raw", killed, viable);
    let mut enough = share("adjusted", killed, all.faulty());
    let some = Tally::of(mutants.iter().filter(|mutant| in_lockstep(mutant)), fates, reasons);
    if some.viable > 0 {
        let killed = some.killed - some.after_lockstep;
        share("lockstep alone, raw", killed, some.viable);
        enough &= share("lockstep alone, adjusted", killed, some.faulty());
    }
    if !enough {
        println!("An adjusted share is below {LEAST_PERCENT}%.");
    }
    if !all.unexplained.is_empty() {
        println!("Kill these, or put each under a reason in {}:", reasons::PATH);
        all.unexplained.iter().for_each(|key| println!("  {key}"));
    }
    enough && all.unexplained.is_empty()
}

#[test]
fn it_takes_the_share_and_a_reason_for_every_survivor() {
    let passes = |killed: usize, after_lockstep: usize, survivors: &[Option<Kind>]| {
        let (mut mutants, mut fates, mut reasons) = (Vec::new(), Fates::new(), Reasons::new());
        for number in 0..killed + survivors.len() {
            let name = number.to_string();
            let kill = Fate::Killed { timed_out: false, after_lockstep: number < after_lockstep };
            fates.insert(name.clone(), if number < killed { kill } else { Fate::Survived });
            let kind = number.checked_sub(killed).and_then(|survivor| survivors[survivor]);
            reasons.extend(kind.map(|kind| (name.clone(), kind)));
            mutants.push(Mutant { key: name.clone(), name });
        }
        report(&mutants, |_| true, &fates, &reasons)
    };
    assert!(passes(19, 0, &[Some(Kind::Unseen)]));
    assert!(!passes(18, 0, &[Some(Kind::Unseen)]));
    assert!(passes(1, 0, &[Some(Kind::Equivalent), Some(Kind::Speed)]));
    assert!(!passes(100, 0, &[None]));
    assert!(!passes(100, 6, &[]));
    assert!(!passes(0, 0, &[]));
}
