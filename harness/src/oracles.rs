//! What each libFuzzer target does with its bytes. A panic is a finding.

use arbitrary::{Arbitrary, Unstructured};
use crtc_fast_model::Crtc;
use crtc_reference_model::Access;
use crtc_spec_vectors::Vector;

use crate::adapter::protocol::{Request, parse_greeting, parse_reading, parse_words};
use crate::adapter::serve;
use crate::device::{Fast, Reference};
use crate::script::Case;
use crate::search::Lockstep;

/// Longer runs only slow the fuzzer down.
const MOST_CLOCKS: usize = 20_000;

/// The case that the lockstep target makes of `bytes`.
pub fn case(bytes: &[u8]) -> Option<Case> {
    Case::arbitrary(&mut Unstructured::new(bytes)).ok()
}

/// The two models agree.
pub fn lockstep(bytes: &[u8]) {
    if let Some(Case { part, script }) = case(bytes) {
        assert_eq!(Lockstep::default().run(&mut Fast::default(), part, &script), None, "on {part}");
    }
}

/// Any file is refused with a place, or is a vector that survives being written and read again.
pub fn vector(bytes: &[u8]) {
    let parsed = Vector::parse("input.yaml", bytes);
    // In a large file, a complaint of the parser that guards the limits is final. That is too slow
    // to try on every input.
    if bytes.len() % 16 == 1
        && let Ok(text) = std::str::from_utf8(bytes)
        && !text.contains('\0')
    {
        let large = format!("{text}\n{}", format!("#{:1023}\n", " Padding.").repeat(64));
        match Vector::parse("input.yaml", large.as_bytes()) {
            Ok(large) => assert!(parsed.iter().all(|small| small.script() == large.script())),
            Err(error) => assert!(error.line.is_some() || large.len() > 1 << 20, "{error}"),
        }
    }
    let vector = match parsed {
        Ok(vector) => vector,
        Err(error) => return assert!(error.line.is_some() || bytes.len() > 1 << 20, "{error}"),
    };
    for text in [vector.to_yaml(), vector.to_json()] {
        // JSON may hold characters raw that YAML wants escaped.
        if text.is_ascii() && !text.contains('\x7F') {
            let again = Vector::parse("input.yaml", text.as_bytes());
            let again = again.unwrap_or_else(|error| panic!("{error}\n{text}"));
            assert_eq!(
                (&again.id, &again.about, &again.parts),
                (&vector.id, &vector.about, &vector.parts)
            );
            assert_eq!(again.script(), vector.script());
        }
    }
    let clocks = vector.script().clocks() as usize;
    if clocks <= MOST_CLOCKS {
        assert_eq!(vector.expected().words.len(), clocks);
    }
}

/// Both ends take any text: the two models serve it alike, and the harness reads their replies.
pub fn protocol(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let mut requests = Vec::new();
    for line in text.lines() {
        let _ = (
            parse_greeting(line),
            parse_words(line, &mut [0; 4]),
            parse_reading(line, Access::Phi2),
        );
        requests.extend(Request::parse(line));
    }
    let clocks =
        |request: &Request| if let Request::Clocks(clocks) = request { *clocks } else { 0 };
    if requests.iter().map(clocks).sum::<usize>() > MOST_CLOCKS {
        return;
    }
    let (mut reference, mut fast) = (Vec::new(), Vec::new());
    let served = serve(&mut Reference::default(), bytes, &mut reference).is_ok();
    assert_eq!(serve(&mut Fast::default(), bytes, &mut fast).is_ok(), served);
    assert_eq!(reference, fast);
    let replies = String::from_utf8_lossy(&reference);
    let answered = requests
        .iter()
        .filter(|r| matches!(r, Request::New(_) | Request::Clocks(_) | Request::Read(_)));
    for (request, reply) in answered.zip(replies.lines()) {
        assert_eq!(Request::parse(&request.to_string()), Ok(*request));
        let understood = match *request {
            Request::Clocks(clocks) => parse_words(reply, &mut vec![0; clocks]),
            Request::Read(access) => parse_reading(reply, access).map(drop),
            _ => parse_greeting(reply).map(drop),
        };
        assert_eq!(understood, Ok(()));
    }
}

/// Any bytes are refused, or are a state that saves as the same bytes and on which a skip does
/// what ticking does.
pub fn restore(bytes: &[u8]) {
    // A fuzzer cannot guess a checksum, so the bytes are also tried as changes to a real save, with
    // the checksum mended.
    let mut forged = Crtc::new(crtc_fast_model::Part::Hd6845s).save().to_vec();
    let checked = forged.len() - 4;
    forged[..checked].iter_mut().zip(bytes).for_each(|(byte, change)| *byte ^= change);
    let checksum = crc32fast::hash(&forged[..checked]);
    forged[checked..].copy_from_slice(&checksum.to_be_bytes());
    for state in [bytes, &forged] {
        let Ok(mut ticked) = Crtc::restore(state) else { continue };
        // An earlier version, which is shorter, has been migrated.
        assert!(state.len() < forged.len() || *ticked.save() == *state);
        let (mut skipped, clocks) = (ticked.clone(), 1 + u64::from(checksum % 3000));
        skipped.skip(clocks);
        (0..clocks).for_each(|_| _ = ticked.tick());
        assert_eq!(skipped.save(), ticked.save());
        skipped.skip(u64::MAX);
    }
}
