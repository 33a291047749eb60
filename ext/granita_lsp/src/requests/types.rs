//! Hover and inlay hints.

use granita_check::editor::{Occurrence, Referent};
use granita_syntax::FileId;
use serde_json::{Value, json};

use super::Context;
use crate::protocol::Answer;

pub fn hover(context: &mut Context<'_>, file: FileId) -> Answer {
    let (program, found) = (context.program(), context.occurrences_at_cursor(file)?);
    // The symbol of an attribute also spells the variables in its methods.
    let is_method = |it: &Occurrence| matches!(it.referent, Referent::Method(_)) && it.ty.is_none();
    let shown = found.iter().filter(|it| is_method(it) || !found.iter().any(is_method));
    let (mut code, mut comments) = (Vec::new(), Vec::new());
    for occurrence in shown {
        code.extend(program.describe(occurrence).filter(|it| !code.contains(it)));
        comments.extend(comment(context, occurrence.referent).filter(|it| !comments.contains(it)));
    }
    if code.is_empty() {
        return Ok(Value::Null);
    }
    let code = code.join("\n\n");
    // A type may hold a string, and that any text.
    let fence = "`".repeat(3.max(code.split(|it| it != '`').map(str::len).max().unwrap_or(0) + 1));
    let markdown = [&[format!("{fence}ruby\n{code}\n{fence}")], &comments[..]].concat().join("\n\n---\n\n");
    let plain = [&[code], &comments[..]].concat().join("\n\n");
    let contents = context.client.markup("/textDocument/hover/contentFormat", &markdown, &plain);
    Ok(json!({ "contents": contents, "range": context.range(file, found[0].span) }))
}

/// That of the first definition that has one. An alias may have only its original's.
fn comment(context: &Context<'_>, referent: Referent) -> Option<String> {
    let program = context.program();
    let original = match referent {
        Referent::Local(..) | Referent::Keyword(..) => return None,
        Referent::Method(method) => program.symbols[method].alias_of.map(Referent::Method),
        _ => None,
    };
    let homes = std::iter::once(referent).chain(original).flat_map(|referent| program.homes(referent));
    homes.map(|home| context.comment_on(home)).find(|comment| !comment.is_empty())
}

pub fn hints(context: &mut Context<'_>, file: FileId) -> Answer {
    const TYPE: u8 = 1;
    let wanted = context.workspace.text(file).span(context.parameter("/range")?, context.client.encoding);
    let hints = context.program().hints(file, context.source(file)).into_iter();
    let hint =
        |(name, ty)| json!({ "position": context.range(file, name).end, "label": format!(": {ty}"), "kind": TYPE });
    Ok(hints.filter(|(name, _)| wanted.contains(name.at_end())).map(hint).collect())
}
