//! The autocorrects, as quick fixes.

use granita_syntax::fix::Splice;
use granita_syntax::{Diagnostic, FileId};
use serde_json::{Value, json};

use super::Context;
use crate::diagnostics;
use crate::protocol::{Answer, Range};

const KIND: &str = "quickfix";

pub fn quick_fixes(context: &mut Context<'_>, file: FileId) -> Answer {
    let wanted: Range = context.parameter("/range")?;
    if context.parameter::<Option<Vec<String>>>("/context/only")?.is_some_and(|only| !only.iter().any(|it| it == KIND))
    {
        return Ok(json!([]));
    }
    if context.workspace.files[file.index()].verdict.is_none() {
        context.workspace.check(&[file], context.client, || false);
        context.published.update(context.workspace, context.client, file);
    }
    let errors = context.workspace.files[file.index()].verdict.iter().flat_map(|verdict| &verdict.errors);
    let is_near = |error: &&Diagnostic| {
        let range = diagnostics::range_of(context.workspace, context.client, file, error);
        range.start.line <= wanted.end.line && wanted.start.line <= range.end.line
    };
    Ok(errors.filter(is_near).filter_map(|error| action(context, file, error)).collect())
}

fn action(context: &Context<'_>, file: FileId, error: &Diagnostic) -> Option<Value> {
    let fix = error.fix.as_ref()?;
    let edit = |splice: &Splice| json!({ "range": context.range(file, splice.span), "newText": splice.text });
    let edits: Vec<_> = fix.splices(context.source(file))?.iter().map(edit).collect();
    Some(json!({
        "title": fix.title,
        "kind": KIND,
        "diagnostics": [diagnostics::to_json(context.workspace, context.client, file, error, diagnostics::ERROR)],
        "edit": { "changes": { context.workspace.uri(file): edits } },
    }))
}
