//! The readers of `sorbet/config` and of strictness overrides.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = granita_cli::validate_config(bytes);
    let _ = granita_cli::validate_overrides(bytes);
});
