//! Going to a definition, to that of a type, and to implementations.

use granita_check::editor::{Occurrence, Referent, Role};
use granita_syntax::{FileId, Location};

use super::Context;
use crate::protocol::Answer;

pub fn definition(context: &mut Context<'_>, file: FileId) -> Answer {
    let found = context.occurrences_at_cursor(file)?;
    let mut places = definitions(context, found.iter().map(|it| it.referent));
    if let ([], Some(&Occurrence { referent: field @ Referent::Field(..), .. })) = (&places[..], found.first()) {
        places = assignments(context, file, field);
    }
    Ok(context.locations(places))
}

pub fn type_definition(context: &mut Context<'_>, file: FileId) -> Answer {
    let found = context.occurrences_at_cursor(file)?;
    Ok(context.locations(definitions(context, found.iter().flat_map(|it| context.program().classes_of(it)))))
}

pub fn implementation(context: &mut Context<'_>, file: FileId) -> Answer {
    let (program, found) = (context.program(), context.occurrences_at_cursor(file)?);
    let homes = found.iter().flat_map(|it| program.implementations(it.referent)).filter_map(|it| program.main_home(it));
    Ok(context.locations(homes.map(|home| context.name_in(home))))
}

fn definitions(context: &Context<'_>, referents: impl Iterator<Item = Referent>) -> Vec<Location> {
    referents.flat_map(|referent| context.program().definitions(referent)).map(|home| context.name_in(home)).collect()
}

/// They stand in for the definition of a field that is not declared.
fn assignments(context: &Context<'_>, file: FileId, field: Referent) -> Vec<Location> {
    let (program, source) = (context.program(), context.source(file));
    let writes = program.occurrences(file, source).into_iter().filter(|it| it.role != Role::Read);
    writes.filter(|it| program.is_same(it.referent, field)).map(|it| file.at(it.span)).collect()
}
