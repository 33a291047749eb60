//! Completion and signature help, which read the text as it is being typed.

use std::sync::Arc;

use granita_check::editor::{Candidate, CandidateKind, Draft, Home, is_word_byte};
use granita_syntax::{FileId, Span};
use serde_json::{Value, json};

use super::Context;
use super::mending::{self, Mended};
use crate::protocol::{Answer, Range};
use crate::text::Text;

const MOST_CANDIDATES: usize = 200;

pub fn complete(context: &mut Context<'_>, file: FileId) -> Answer {
    let text = latest_text(context, file);
    let (source, cursor) = (&text.bytes, context.cursor_in(&text)?);
    let span = mending::typed_before(source, cursor);
    let (before, typed) = (&source[..span.start as usize], &source[span.start as usize..span.end as usize]);
    // A colon calls for completion only as the second of two.
    if typed.is_empty() && before.ends_with(b":") && !before.ends_with(b"::") && !before.ends_with(b"&:") {
        return Ok(Value::Null);
    }
    let word_end = cursor + source[cursor as usize..].iter().take_while(|&&byte| is_word_byte(byte)).count() as u32;
    let mended = mend(context, file, &text, Span::new(span.start, word_end), mending::placeholder_for(source, span));

    let (project, typed) = (Arc::clone(&context.workspace.project), String::from_utf8_lossy(typed));
    let candidates = draft(context, mended.parsed).complete(
        &mended.source,
        mended.placeholder,
        &typed,
        project.standard_constants(),
        MOST_CANDIDATES,
    );
    let (range, is_incomplete) = (text.range(span, context.client.encoding), candidates.len() >= MOST_CANDIDATES);
    let items = candidates.into_iter().enumerate().map(|(rank, candidate)| item(context, candidate, rank, range));
    let mut list = json!({ "isIncomplete": is_incomplete || typed.is_empty() });
    list["items"] = items.collect();
    Ok(list)
}

pub fn help_with_call(context: &mut Context<'_>, file: FileId) -> Answer {
    let text = latest_text(context, file);
    let cursor = context.cursor_in(&text)?;
    let (before, after) = text.bytes.split_at(cursor as usize);
    let next = after.iter().find(|&&byte| byte != b' ');
    let lacks_argument = matches!(before.trim_ascii_end().last(), Some(b'(' | b',' | b':' | b'.'))
        && matches!(next, None | Some(b'\n' | b'\r' | b')' | b',' | b'#'));
    let span = Span::new(cursor, cursor);
    let mended =
        mend(context, file, &text, span, if lacks_argument { mending::placeholder_for(&text.bytes, span) } else { "" });
    let Some(help) = draft(context, mended.parsed).help_with_call(&mended.source, cursor) else {
        return Ok(Value::Null);
    };

    let active = help.signatures.iter().position(|(_, parameter)| parameter.is_some()).unwrap_or(0);
    let signatures = help.signatures.iter().map(|(label, _)| {
        let parameters: Vec<_> = label.parameters.iter().map(|label| json!({ "label": label })).collect();
        let mut signature = json!({ "label": format!("{}{}", help.name, label.text), "parameters": parameters });
        document(context, &mut signature, help.home, "/textDocument/signatureHelp/signatureInformation");
        signature
    });
    // An index that no parameter has marks none.
    let parameter = help.signatures.get(active).map(|(label, index)| index.unwrap_or(label.parameters.len()));
    Ok(json!({ "signatures": signatures.collect::<Value>(), "activeSignature": active, "activeParameter": parameter }))
}

/// It may be newer than the program.
fn latest_text(context: &Context<'_>, file: FileId) -> Arc<Text> {
    let file = &context.workspace.files[file.index()];
    Arc::clone(context.workspace.document(&file.key).map_or(&file.text, |document| &document.text))
}

fn mend(context: &Context<'_>, file: FileId, text: &Text, span: Span, placeholder: &str) -> Mended {
    let (project, path) = (&context.workspace.project, &context.workspace.files[file.index()].path);
    mending::mend(text, span, placeholder, |source| project.parse_draft(path, source))
}

fn draft<'a>(context: &'a mut Context<'_>, parsed: granita_syntax::ParsedFile) -> Draft<'a> {
    Draft::new(context.workspace.program.as_mut().expect("no request is answered without one"), parsed)
}

fn item(context: &Context<'_>, Candidate { name, kind, detail, home }: Candidate, rank: usize, range: Range) -> Value {
    const ADJUST_INDENTATION: u8 = 2;
    let (number, text) = match kind {
        CandidateKind::Method => (2, name.clone()),
        CandidateKind::Field => (5, name.clone()),
        CandidateKind::Local => (6, name.clone()),
        CandidateKind::Class => (7, name.clone()),
        CandidateKind::Module => (9, name.clone()),
        CandidateKind::KeywordArgument => (10, format!("{name} ")),
        CandidateKind::Keyword => (14, name.clone()),
        CandidateKind::Sig => (15, detail.clone()),
        CandidateKind::Constant => (21, name.clone()),
    };
    let mut item = json!({
        "label": name,
        "kind": number,
        "detail": detail,
        "sortText": format!("{rank:03}"),
        "textEdit": { "range": range, "newText": text },
    });
    if kind == CandidateKind::Sig {
        item["insertTextMode"] = ADJUST_INDENTATION.into();
    }
    document(context, &mut item, home, "/textDocument/completion/completionItem");
    item
}

/// Adds the first paragraph of the definition's comment.
fn document(context: &Context<'_>, item: &mut Value, home: Option<Home>, capability: &str) {
    let comment = home.map(|home| context.comment_on(home)).unwrap_or_default();
    if let Some(summary) = comment.split("\n\n").next().filter(|summary| !summary.is_empty()) {
        item["documentation"] = context.client.markup(&format!("{capability}/documentationFormat"), summary, summary);
    }
}
