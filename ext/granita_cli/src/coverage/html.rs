//! Coverage as one page, which has no script and loads nothing.

use std::fmt::Write;

use granita_syntax::{FileKind, Strictness};

use super::charts;
use super::measure::{Counts, Coverage, File, Share};
use super::timeline::Point;
use crate::text::{UTF8_MARK, count};

const HEAD: &str = r#"<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Type coverage</title>"#;

pub fn page(coverage: &Coverage, history: &[Point]) -> String {
    let (ruby, rbi) = (coverage.total(FileKind::Ruby), coverage.total(FileKind::Rbi));
    let mut page = format!("{HEAD}<style>{}</style></head><body><h1>Type coverage</h1>", include_str!("page.css"));
    let _ = write!(
        page,
        "<p>{}. Counted apart: {} ({} with sigs), and {} in {} ({} with sigs).</p>",
        count(ruby.files().total, "Ruby file"),
        count(ruby.generated_methods.total, "generated method"),
        ruby.generated_methods.typed,
        count(rbi.methods.total, "method"),
        count(rbi.files().total, "RBI file"),
        rbi.methods.typed,
    );
    page += &rings(&ruby);
    if !history.is_empty() {
        let _ = write!(page, "<h2>Over time</h2>{}", charts::timeline(history));
    }
    if !coverage.candidates.is_empty() {
        page += "<h2>The sigs that would type the most calls</h2><table><tr><th>Calls<th>Method<th>Defined at</tr>";
        for it in &coverage.candidates {
            let _ = write!(
                page,
                "<tr><td>{}<td><code>{}</code><td>{}:{}</tr>",
                it.calls,
                escape(&it.method),
                escape(&it.path),
                it.line
            );
        }
        page += "</table>";
    }
    page += r#"<h2>Folders and files</h2><p>Open a file to see its <mark>untyped calls</mark>.</p><div class="tree">
<div class="row head"><span>Name</span><span>Checked</span><span>Typed calls</span><span>Methods with sigs</span></div>"#;
    write_folder(&mut page, &coverage.files_of(FileKind::Ruby).collect::<Vec<_>>(), 0);
    page + "</div></body></html>\n"
}

fn rings(counts: &Counts) -> String {
    let sigils: Vec<_> =
        Strictness::ALL.into_iter().zip(counts.sigils).rev().map(|(it, count)| (it.word(), it.word(), count)).collect();
    let halves = |title, [with, without]: [&str; 2], share: Share| {
        charts::ring(title, share, &[(with, "strict", share.typed), (without, "false", share.total - share.typed)])
    };
    format!(
        r#"<div class="rings">{}{}{}</div>"#,
        charts::ring("Checked files", counts.files(), &sigils),
        halves("Typed calls", ["typed", "untyped"], counts.calls),
        halves("Methods with sigs", ["with", "without"], counts.methods),
    )
}

/// The `files` share the first `depth` segments of their names.
fn write_folder(page: &mut String, files: &[&File], depth: usize) {
    let segment = |file: &File| file.name.split('/').nth(depth).unwrap_or_default().to_owned();
    let groups: Vec<_> = files.chunk_by(|left, right| segment(left) == segment(right)).collect();
    for group in &groups {
        let (name, counts) = (escape(&segment(group[0])), Counts::sum(group.iter().copied()));
        let shares = format!("{}{}", meter(counts.calls), meter(counts.methods));
        if group[0].name.split('/').nth(depth + 1).is_some() {
            let (open, files) = (if groups.len() == 1 { " open" } else { "" }, meter(counts.files()));
            let _ = write!(
                page,
                r#"<details class="folder"{open}><summary class="row"><span>{name}/</span>{files}{shares}</summary>"#
            );
            write_folder(page, group, depth + 1);
            *page += "</details>";
            continue;
        }
        let (file, sigil) = (group[0], group[0].strictness.word());
        let cells = format!(r#"<span>{name}</span><span><i class="{sigil}"></i>{sigil}</span>{shares}"#);
        let _ = match file.source.read().ok().filter(|_| !file.untyped_calls.is_empty()) {
            Some(text) => {
                write!(page, r#"<details><summary class="row">{cells}</summary>{}</details>"#, listing(file, &text))
            }
            None => write!(page, r#"<div class="row">{cells}</div>"#),
        };
    }
}

fn meter(share: Share) -> String {
    let Some(percent) = share.percent() else { return "<span>-</span>".to_owned() };
    let (typed, total) = (share.typed, share.total);
    format!(r#"<span><u><s style="width:{percent}%"></s></u>{} <small>{typed}/{total}</small></span>"#, share.label())
}

fn listing(file: &File, text: &[u8]) -> String {
    let piece = |start: usize, end: usize| escape(&String::from_utf8_lossy(text.get(start..end).unwrap_or_default()));
    let (mut code, mut copied) = (String::new(), if text.starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 });
    for call in &file.untyped_calls {
        let (start, mut end) = (call.start as usize, call.end as usize);
        // The name of `a[b]` spans its arguments, which may have marks of their own.
        if text.get(start) == Some(&b'[') {
            end = start + 1;
        }
        if start >= copied {
            let _ = write!(code, "{}<mark>{}</mark>", piece(copied, start), piece(start, end));
            copied = end;
        }
    }
    code += &piece(copied, text.len());
    let numbers: String = (1..=code.lines().count()).map(|number| format!("{number}\n")).collect();
    // A browser drops the line end that follows `<pre>`.
    format!("<div class=\"source\"><pre aria-hidden=\"true\">{numbers}</pre><pre>\n{code}</pre></div>")
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\r', "")
}
