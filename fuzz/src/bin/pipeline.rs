//! The whole checker, from bytes to rendered errors. Form feeds part a Ruby, an RBI and an `.rbs` file.

#![no_main]

use granita_cli::{Source, check_sources};
use granita_syntax::code;

const OPTIONS: [&str; 7] = [
    "--max-threads=1",
    "--typed=strong",
    "--enable-experimental-rbs-comments",
    "--enable-experimental-requires-ancestor",
    "--enable-experimental-rspec",
    "--ts",
    "--check-out-of-order-constant-references",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let texts = bytes.splitn(3, |&byte| byte == b'\x0C');
    let files = ["a.rb", "b.rbi", "c.rbs"].into_iter().zip(texts);
    let sources = files.map(|(name, text)| Source::in_memory(name, text.to_vec()));
    let mut options = Vec::from(OPTIONS.map(Into::into));
    options.push(format!("--enable-precise={}", bytes.len().is_multiple_of(2)).into());
    for finding in check_sources(options, sources.collect()).unwrap() {
        assert_ne!(finding.code, code::INTERNAL_ERROR.number, "{}", finding.text);
    }
});
