//! A test for each vector on each model, over all the parts that it holds for.

use crtc_conform::Part;
use crtc_conform::internal::{Invocation, Model, Report, Verdict, grade_on, judge_exactly, render};
use crtc_spec_vectors::{Vector, corpus};
use libtest_mimic::{Arguments, Failed, Trial};

fn run(vector: &Vector, model: Model) -> Result<(), Failed> {
    let verdict = |&part: &Part| {
        let grade = grade_on(vector, part)?;
        let outcome = judge_exactly(&mut *model.device(), vector, part);
        Some(Verdict::new(vector, part, grade, Some(model.name()), outcome))
    };
    let report =
        Report::new(Part::ALL.iter().filter_map(verdict).collect(), &Invocation::default());
    if report.is_clean() && report.ran_something() {
        Ok(())
    } else {
        Err(render(&report, false).into())
    }
}

fn main() {
    let on_both = |vector: &'static Vector| {
        [Model::Reference, Model::Fast].map(|model| {
            Trial::test(format!("{}::{}", model.name(), vector.id), move || run(vector, model))
        })
    };
    libtest_mimic::run(&Arguments::from_args(), corpus().iter().flat_map(on_both).collect()).exit()
}
