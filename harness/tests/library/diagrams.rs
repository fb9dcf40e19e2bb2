//! Vectors laid out as timing diagrams.

use crtc_conform::Part;
use crtc_conform::internal::{Case, Reference, Style, Trace, lay_out, lay_out_again};
use crtc_reference_model::{Grade, Rule};
use crtc_spec_vectors::Vector;

const HEADING: &str = "format: 1
about: A narrower pulse.
parts: [hd6845s]
rules: [hsync.width]
grade: measured
origin: derived
start: [{settle: 3800, signal: de, value: 1, gap: 148, skip: 319}]
registers: {r0: 7, r1: 4, r2: 4, r3: 0x13, r4: 19, r6: 2, r7: 3, r9: 1}
steps:
";

#[test]
fn run_lengths_become_lines_with_their_places_and_one_reason() {
    let steps = r#"  - expect: {hsync: "____###_*3 __"}
  # Mine.
  - write: {r3: 0x12}  # Also mine.
  - expect:
      hsync: "_*2 #*2 _*2 .*16"
"#;
    let laid_out = lay_out_again("v.yaml", &format!("{HEADING}{steps}")).unwrap();
    let wanted = r#"  - expect: {hsync: "____###_", times: 3}  # row 0, line 0 to row 1, line 0
  - expect: {hsync: "__"}                  # row 1, line 1
  # Mine.
  # Also mine.
  - write: {r3: 0x12}                      # row 1, line 1, before column 2
  - expect: {hsync: "  __##__"}            # row 1, line 1, from column 2
  #                        ^ column 6, hsync.width: HSYNC lasts as many clocks as R3's low four bits
  #                          say. Without the write to R3, HSYNC would be high.
  - skip: 16
"#;
    assert_eq!(laid_out, format!("{HEADING}{wanted}"));
    assert_eq!(lay_out_again("v.yaml", &laid_out).unwrap(), laid_out);
}

#[test]
fn any_recorded_vector_keeps_its_meaning_in_40_lines() {
    let mut diagrams = 0;
    for (number, &part) in (0..160).zip(Part::ALL.iter().cycle()) {
        let script = Case::seeded(part, Style::Wild, 2, number).script;
        let mut expected = Trace::of(&mut Reference::default(), part, &script).expected();
        expected.masks.iter_mut().rev().skip(40).for_each(|mask| *mask = 0);
        let mut vector = Vector::recorded(part, Grade::Assumed, &script, &expected);
        (vector.about, vector.rules) = ("A case.".into(), Rule::all().take(1).collect());
        let file = lay_out(&vector);
        let again = Vector::parse("v.yaml", file.as_bytes()).unwrap();
        assert_eq!(
            (again.script(), again.expected().words),
            (vector.script(), vector.expected().words)
        );
        assert_eq!(again.expected().masks, vector.expected().masks, "{file}");
        assert!(file.lines().count() <= 40, "{file}");
        diagrams += usize::from(file.contains(" ^ "));
    }
    assert!(diagrams > 30, "{diagrams}");
}
