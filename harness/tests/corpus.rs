//! A test for each vector on each model, over all the parts that it holds for.

use crtc_conform::Part;
use crtc_conform::internal::{Invocation, Model, Report, judge_models, render};
use crtc_spec_vectors::{Vector, corpus};
use libtest_mimic::{Arguments, Failed, Trial};

fn run(vector: &Vector, model: Model) -> Result<(), Failed> {
    let verdicts = Part::ALL.iter().flat_map(|&part| judge_models(&[model], vector, part));
    let report = Report::new(Vec::from_iter(verdicts), &Invocation::default());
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
