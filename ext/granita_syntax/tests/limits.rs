//! Long code is read, and code past the nesting limit is refused.

use granita_syntax::{FileKind, ParseOptions, parse};

fn errors(source: String) -> Vec<String> {
    let read = move || {
        let parsed = parse(source.as_bytes(), FileKind::Ruby, None, &ParseOptions::default());
        parsed.diagnostics.into_iter().map(|error| format!("{} {}", error.code.number, error.message)).collect()
    };
    std::thread::Builder::new().stack_size(128 << 20).spawn(read).unwrap().join().unwrap()
}

fn chains(length: usize) -> [String; 8] {
    [
        format!("if a\n{}end", "elsif a\n".repeat(length)),
        format!("case a\n{}end", "when 1 then 2\n".repeat(length)),
        format!("case a\nwhen {}1\nend", "1, ".repeat(length)),
        format!("case a\n{}end", "in 1 then 2\n".repeat(length)),
        format!("a{}", " + a".repeat(length)),
        format!("a{}", " && a".repeat(length)),
        format!("a{}", "&.a".repeat(length)),
        format!("[{}]", "*a, ".repeat(length)),
    ]
}

#[test]
fn long_chains_are_read() {
    for source in chains(5_000) {
        assert_eq!(errors(source), [""; 0]);
    }
}

#[test]
fn chains_past_the_limit_get_one_error() {
    for source in chains(30_000) {
        assert_eq!(errors(source), ["2001 Code is nested more than 10000 deep"]);
    }
}

#[test]
fn brackets_past_the_limit_are_refused() {
    let found = errors(format!("{}{}", "[".repeat(30_000), "]".repeat(30_000)));
    assert!(found.len() <= 2 && found[0].contains("too deep"), "{found:?}");
}

#[test]
fn a_file_gets_few_syntax_errors() {
    assert_eq!(errors("a = 1 +)\n".repeat(100)).len(), 3);
}
