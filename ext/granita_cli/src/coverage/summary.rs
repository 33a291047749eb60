//! Coverage for a terminal, and as JSON.

use std::fmt::Write;

use granita_syntax::{FileKind, Strictness};
use serde_json::{Map, Value, json};

use super::measure::{Counts, Coverage, Share};
use super::timeline::Point;
use crate::render::printable;
use crate::text::count;

const JSON_FORMAT: u32 = 1;
const BAR_WIDTH: usize = 24;
const CANDIDATES_SHOWN: usize = 10;

pub fn text(coverage: &Coverage, history: &[Point]) -> String {
    let (ruby, rbi) = (coverage.total(FileKind::Ruby), coverage.total(FileKind::Rbi));
    let mut text = format!("Sigils of {}\n", count(ruby.files().total, "Ruby file"));
    for (level, typed) in Strictness::ALL.into_iter().zip(ruby.sigils) {
        text += &row(level.word(), Share { typed, total: ruby.files().total });
    }
    text += "\nTyped\n";
    text += &row("calls", ruby.calls);
    text += &row("methods", ruby.methods);
    text += "\nCounted apart: methods with sigs\n";
    text += &row("generated", ruby.generated_methods);
    text += &row(&format!("in {}", count(rbi.files().total, "RBI")), rbi.methods);

    if !coverage.candidates.is_empty() {
        text += "\nThe sigs that would type the most calls\n";
    }
    for it in coverage.candidates.iter().take(CANDIDATES_SHOWN) {
        let _ = writeln!(text, "  {:>6}  {}  {}:{}", it.calls, printable(&it.method), printable(&it.path), it.line);
    }
    if !history.is_empty() {
        let _ = writeln!(text, "\n{:<22}{:>8}{:>8}{:>9}", "Typed over time", "files", "calls", "methods");
    }
    for Point { commit, counts } in history {
        let [files, calls, methods] = [counts.files(), counts.calls, counts.methods].map(Share::label);
        let _ = writeln!(text, "  {}  {:.8}{files:>8}{calls:>8}{methods:>9}", commit.date, commit.id);
    }
    text
}

fn row(name: &str, share: Share) -> String {
    let filled = (share.typed * BAR_WIDTH).checked_div(share.total).unwrap_or(0);
    format!(
        "  {name:<13}{:.<BAR_WIDTH$} {:>6}  {} of {}\n",
        "#".repeat(filled),
        share.label(),
        share.typed,
        share.total
    )
}

pub fn json(coverage: &Coverage, history: &[Point]) -> String {
    let files = coverage.files.iter().map(|file| {
        let kind = if file.source.kind == FileKind::Ruby { "ruby" } else { "rbi" };
        with_shares(json!({ "path": file.name, "kind": kind, "sigil": file.strictness.word() }), &file.counts)
    });
    let candidates = coverage.candidates.iter();
    let candidates =
        candidates.map(|it| json!({ "method": it.method, "path": it.path, "line": it.line, "calls": it.calls }));
    let timeline =
        history.iter().map(|it| json!({ "commit": it.commit.id, "date": it.commit.date, "ruby": totals(&it.counts) }));
    let report = json!({
        "format": JSON_FORMAT,
        "ruby": totals(&coverage.total(FileKind::Ruby)),
        "rbi": totals(&coverage.total(FileKind::Rbi)),
        "files": files.collect::<Vec<_>>(),
        "candidates": candidates.collect::<Vec<_>>(),
        "timeline": timeline.collect::<Vec<_>>(),
    });
    format!("{report:#}\n")
}

fn totals(counts: &Counts) -> Value {
    let sigils =
        Strictness::ALL.into_iter().zip(counts.sigils).map(|(level, count)| (level.word().to_owned(), count.into()));
    with_shares(json!({ "files": counts.files().total, "sigils": sigils.collect::<Map<_, _>>() }), counts)
}

fn with_shares(mut object: Value, counts: &Counts) -> Value {
    for (name, share) in
        [("calls", counts.calls), ("methods", counts.methods), ("generated_methods", counts.generated_methods)]
    {
        object[name] = json!({ "typed": share.typed, "total": share.total });
    }
    object
}
