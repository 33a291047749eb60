//! The RBS parser, on a file and on each place where a comment may stand, and the parser of `ts` annotations.

#![no_main]

use granita_syntax::{FileKind, ParseOptions, Strictness};

const PLACES: [(&str, &str); 4] = [
    ("#: ", "\ndef a(b, c = 1, *d, e:, **f, &g); end"),
    ("#: ", "\nattr_accessor :a"),
    ("#: ", "\nclass A; end"),
    ("a = 1 #: ", "\n"),
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = granita_syntax::rbs::parse_file(bytes);
    let _ = (granita_notation::ts::parse(bytes, 0), granita_notation::ts::parse_type(bytes, 0));

    let options = ParseOptions { rbs_comments: true, ..ParseOptions::default() };
    let comment = bytes.split(|&byte| byte == b'\n').collect::<Vec<_>>().join(&b"\n#| "[..]);
    for (before, after) in PLACES {
        let source = [before.as_bytes(), &comment, after.as_bytes()].concat();
        granita_syntax::parse(&source, FileKind::Ruby, Some(Strictness::Strict), &options);
    }
});
