//! The declarations of a file, and of the project.

use granita_check::editor::{Declaration, Referent, closeness};
use granita_check::symbols::Symbol;
use granita_syntax::{FileId, FileKind, Location, name};
use rayon::prelude::*;
use serde_json::{Value, json};

use super::Context;
use crate::diagnostics;
use crate::protocol::Answer;

const MOST_FOUND: usize = 200;

#[derive(Clone, Copy)]
enum SymbolKind {
    Module = 2,
    Class = 5,
    Method = 6,
    Field = 8,
    Constructor = 9,
    Constant = 14,
    EnumMember = 22,
    TypeParameter = 26,
}

pub fn in_document(context: &mut Context<'_>, file: FileId) -> Answer {
    let declarations = context.program().declarations(file, context.source(file), |_| true);
    if !context.client.can("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport") {
        return Ok(declarations.iter().map(|it| information(context, it.referent, file.at(it.extent))).collect());
    }
    Ok(nest(context, file, &mut &declarations[..], None))
}

/// Takes those that stand inside `outer` off the front of the `rest`.
fn nest(context: &Context<'_>, file: FileId, rest: &mut &[Declaration], outer: Option<&Declaration>) -> Value {
    let (program, mut symbols) = (context.program(), Vec::new());
    let is_inside = |it: &Declaration| outer.is_none_or(|outer| outer.is_namespace && outer.extent.contains(it.extent));
    while let Some(declaration) = rest.first().filter(|it| is_inside(it)) {
        *rest = &rest[1..];
        let Declaration { referent, name, extent, is_namespace } = *declaration;
        let label = match referent {
            Referent::Method(method) if program.symbols[program.symbols[method].owner].attached.is_some() => {
                format!("self.{}", program.name_of(referent))
            }
            _ if is_namespace => {
                String::from_utf8_lossy(&context.source(file)[name.start as usize..name.end as usize]).into()
            }
            _ => program.name_of(referent).to_string(),
        };
        symbols.push(json!({
            "name": label,
            "kind": kind(context, referent) as u8,
            "range": context.range(file, extent),
            "selectionRange": context.range(file, name),
            "children": nest(context, file, rest, Some(declaration)),
        }));
    }
    symbols.into()
}

/// The query may say what the name is in, as `Shop::Till` and `Till#total` do.
pub fn in_workspace(context: &Context<'_>) -> Answer {
    let (program, query) = (context.program(), context.parameter::<String>("/query")?);
    let (owner, wanted) = query.trim().rsplit_once([':', '#', '.']).unwrap_or(("", query.trim()));
    let search = |file: FileId| {
        let found = program.declarations(file, context.source(file), |name| closeness(wanted, name).is_some());
        let found = found
            .into_iter()
            .filter(|it| owner.is_empty() || closeness(query.trim(), &program.full_name(it.referent)).is_some());
        found.map(move |it| {
            let name = program.name_of(it.referent).as_str();
            (
                (closeness(wanted, name), program.parsed(file).kind != FileKind::Ruby, name.len(), file.at(it.name)),
                it.referent,
            )
        })
    };
    let files = (0..context.workspace.files.len() as u32).into_par_iter().map(FileId);
    let mut found: Vec<_> = files.flat_map_iter(search).collect();
    found.sort_by_key(|(rank, _)| *rank);
    Ok(found.iter().take(MOST_FOUND).map(|&((.., at), referent)| information(context, referent, at)).collect())
}

/// For the command of Sorbet's VS Code extension that copies a full name.
pub fn at_cursor(context: &mut Context<'_>, file: FileId) -> Answer {
    let found = context.occurrences_at_cursor(file)?;
    let Some(it) = found.iter().find(|it| matches!(it.referent, Referent::Constant(_) | Referent::Method(_))) else {
        return Ok(Value::Null);
    };
    let mut symbol = information(context, it.referent, file.at(it.span));
    symbol["name"] = context.program().full_name(it.referent).into();
    Ok(symbol)
}

fn information(context: &Context<'_>, referent: Referent, at: Location) -> Value {
    let (name, full_name) = (context.program().name_of(referent).as_str(), context.program().full_name(referent));
    json!({
        "name": name,
        "kind": kind(context, referent) as u8,
        "containerName": full_name.strip_suffix(name).unwrap_or_default().trim_end_matches([':', '#', '.']),
        "location": diagnostics::location(context.workspace, context.client, at),
    })
}

fn kind(context: &Context<'_>, referent: Referent) -> SymbolKind {
    let symbols = &context.program().symbols;
    match referent {
        Referent::Constant(Symbol::Class(class)) if symbols[class].flags.is_module => SymbolKind::Module,
        Referent::Constant(Symbol::Class(_)) => SymbolKind::Class,
        Referent::Constant(Symbol::TypeMember(_)) => SymbolKind::TypeParameter,
        Referent::Constant(Symbol::Constant(it)) if symbols[it].enum_class.is_some() => SymbolKind::EnumMember,
        Referent::Constant(_) => SymbolKind::Constant,
        Referent::Method(method) if symbols[method].name == name!("initialize") => SymbolKind::Constructor,
        Referent::Method(_) => SymbolKind::Method,
        _ => SymbolKind::Field,
    }
}
