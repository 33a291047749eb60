//! References, highlights and renaming.

use granita_check::editor::{Occurrence, Referent, Role, stem};
use granita_syntax::{FileId, FileKind, Location, Span, name};
use rayon::prelude::*;
use serde_json::{Map, Value, json};

use super::Context;
use crate::protocol::{Answer, MessageType, failure};
use crate::transport::Outbox;
use crate::workspace::File;

const MOST_PLACES_NAMED: usize = 5;

pub fn references(context: &mut Context<'_>, file: FileId) -> Answer {
    let (program, found) = (context.program(), context.occurrences_at_cursor(file)?);
    let wants_definitions = context.parameter::<Option<_>>("/context/includeDeclaration")?.unwrap_or(true);
    let Some(start) = found.iter().find(|it| is_searchable(it)) else { return Ok(json!([])) };
    let family: Vec<_> =
        found.iter().filter(|it| is_searchable(it)).flat_map(|it| program.family(it.referent)).collect();
    let namesakes = namesakes(context, &files_naming(context, file, start.referent), start.referent)?;
    let uses = namesakes.iter().filter(|(_, it)| {
        (wants_definitions || it.role != Role::Definition)
            && family.iter().any(|&own| program.is_same(own, it.referent))
    });
    Ok(context.locations(uses.map(|(file, it)| file.at(it.span))))
}

pub fn highlights(context: &mut Context<'_>, file: FileId) -> Answer {
    const READ: u8 = 2;
    const WRITE: u8 = 3;
    let (program, mut found) = (context.program(), context.occurrences_at_cursor(file)?);
    found.retain(is_searchable);
    let mut all = if found.is_empty() { Vec::new() } else { program.occurrences(file, context.source(file)) };
    all.retain(|it| found.iter().any(|own| program.is_same(own.referent, it.referent)));
    all.dedup_by_key(|it| it.span);
    let kind = |it: &Occurrence| if it.role == Role::Read { READ } else { WRITE };
    Ok(all.iter().map(|it| json!({ "range": context.range(file, it.span), "kind": kind(it) })).collect())
}

pub fn prepare_rename(context: &mut Context<'_>, file: FileId) -> Answer {
    let Some(start) = context.occurrences_at_cursor(file)?.into_iter().next() else { return Ok(Value::Null) };
    context.program().check_renameable(&start).map_err(failure)?;
    let name = stem(context.program().name_of(start.referent).as_str());
    let span = Span::new(start.span.end.saturating_sub(name.len() as u32), start.span.end);
    Ok(json!({ "range": context.range(file, span), "placeholder": name }))
}

pub fn rename(context: &mut Context<'_>, file: FileId) -> Answer {
    let (program, new_name) = (context.program(), context.parameter::<String>("/newName")?);
    let found = context.occurrences_at_cursor(file)?;
    let start = found.first().ok_or_else(|| failure("There is no name here"))?;
    program.check_renameable(start).map_err(failure)?;
    // The variable of an attribute takes its methods with it.
    let widest = found.iter().find(|it| !matches!(it.referent, Referent::Local(..))).unwrap_or(start).referent;
    let files = files_naming(context, file, widest);
    if let Some(&broken) = files.iter().find(|&&file| !program.parsed(file).faults.is_empty()) {
        let name = path_of(context, broken);
        return Err(failure(format!("`{name}` has a syntax error, which could hide a use of the name")));
    }
    let (namesakes, neighbours) =
        (namesakes(context, &files, widest)?, program.occurrences(file, context.source(file)));
    let renaming = program.renaming(start, &new_name, &namesakes, &neighbours).map_err(failure)?;
    warn_of(context, &renaming.doubtful);

    let changes = renaming.edits.chunk_by(|left, right| left.0.file == right.0.file).map(|edits| {
        let edit =
            |(at, text): &(Location, String)| json!({ "range": context.range(at.file, at.span), "newText": text });
        (context.workspace.uri(edits[0].0.file), edits.iter().map(edit).collect())
    });
    Ok(json!({ "changes": changes.collect::<Map<_, _>>() }))
}

fn warn_of(context: &Context<'_>, doubtful: &[Location]) {
    let place =
        |at: &Location| format!("{}:{}", path_of(context, at.file), context.range(at.file, at.span).start.line + 1);
    let mut places: Vec<_> = doubtful.iter().take(MOST_PLACES_NAMED).map(place).collect();
    if doubtful.len() > places.len() {
        places.push(format!("and {} more", doubtful.len() - places.len()));
    }
    if !places.is_empty() {
        let message =
            format!("symbols and untyped calls with the old name are left as they are: {}", places.join(", "));
        Outbox.show(MessageType::Warning, &message);
    }
}

fn path_of(context: &Context<'_>, file: FileId) -> String {
    context.workspace.places.relative(&context.workspace.files[file.index()].key).display().to_string()
}

fn is_searchable(occurrence: &Occurrence) -> bool {
    !matches!(occurrence.referent, Referent::Unknown(_) | Referent::SelfValue)
}

/// The files that may use a name which stands in `file`.
fn files_naming(context: &Context<'_>, file: FileId, referent: Referent) -> Vec<FileId> {
    if let Referent::Local(..) = referent {
        return vec![file];
    }
    let name = context.program().name_of(referent);
    let finder = memchr::memmem::Finder::new(stem(name.as_str()));
    // The names of a file lack those in code that is not checked, and most of an RBI's text is prose.
    let may_use = |file: &File| {
        file.names.contains(name)
            || (name == name!("initialize") && file.names.contains(name!("new")))
            || (file.parsed.kind == FileKind::Ruby && finder.find(&file.text.bytes).is_some())
    };
    (0..).map(FileId).zip(&context.workspace.files).filter(|(_, file)| may_use(file)).map(|(id, _)| id).collect()
}

/// All that has the referent's name, in the order of the files. A newer edit or a cancellation ends the search.
fn namesakes(context: &Context<'_>, files: &[FileId], referent: Referent) -> Answer<Vec<(FileId, Occurrence)>> {
    let (program, name) = (context.program(), stem(context.program().name_of(referent).as_str()));
    let search = |&file: &FileId| {
        context.inbox.check_not_cancelled(&context.request.id)?;
        context.inbox.check_not_edited()?;
        let all = program.occurrences(file, context.source(file)).into_iter();
        Ok(all.filter(|it| stem(program.name_of(it.referent).as_str()) == name).map(|it| (file, it)).collect())
    };
    Ok(files.par_iter().map(search).collect::<Answer<Vec<Vec<_>>>>()?.concat())
}
