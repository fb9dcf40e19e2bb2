#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| crtc_conform::internal::oracles::log(bytes));
