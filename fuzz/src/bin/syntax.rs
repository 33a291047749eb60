//! The passes over a single file. With no core library to load, it tries far more inputs than `pipeline`.

#![no_main]

use granita_syntax::{FileKind, ParseOptions};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = ParseOptions {
        rbs_comments: true,
        rspec: true,
        method_modifiers: true,
        typed_patterns: true,
        all_of_rbs: bytes.len().is_multiple_of(2),
        ts: true,
    };
    for kind in [FileKind::Ruby, FileKind::Rbi] {
        granita_syntax::parse(bytes, kind, None, &options);
    }
    assert!(granita_syntax::agrees_with_prism(bytes, &options));
});
