//! What a file declares, for a list of its symbols.

use std::cmp::Reverse;

use granita_syntax::tree::ClassKind;
use granita_syntax::{FileId, Span};

use super::Referent;
use super::words::{find_word, name_of_method};
use crate::Program;
use crate::symbols::Symbol;

#[derive(Clone, Copy)]
pub struct Declaration {
    pub referent: Referent,
    /// Within the extent. For a class, all of its path.
    pub name: Span,
    pub extent: Span,
    pub is_namespace: bool,
}

impl Program {
    /// Those whose names the source spells and `is_wanted` accepts. A class comes before what it holds.
    pub fn declarations(&self, file: FileId, source: &[u8], is_wanted: impl Fn(&str) -> bool) -> Vec<Declaration> {
        let (declared, mut found) = (&self.files[file.index()], Vec::new());
        let outline = &declared.parsed.outline;
        let mut add = |referent, extent: Span, is_namespace, spelt: &dyn Fn(&str) -> Option<Span>| {
            let name = Some(self.name_of(referent).as_str()).filter(|name| is_wanted(name)).and_then(spelt);
            found.extend(name.map(|name| Declaration { referent, name, extent: extent.cover(name), is_namespace }));
        };
        for (scope, &class) in outline.scopes.iter().zip(&declared.scopes).skip(1) {
            if scope.kind != ClassKind::Singleton && !self.symbols[class].flags.is_enum_value {
                let path = |name: &str| find_word(source, scope.name.span, name).map(|_| scope.name.span);
                add(Referent::Constant(Symbol::Class(class)), scope.span, true, &path);
            }
        }
        for (constant, symbol) in outline.constants.iter().zip(&declared.constants) {
            if let Some(symbol) = *symbol {
                add(Referent::Constant(symbol), constant.span, false, &|name| find_word(source, constant.span, name));
            }
        }
        for (method, &id) in outline.methods.iter().zip(&declared.methods) {
            add(Referent::Method(id), outline.extent_of(method), false, &|_| name_of_method(source, method));
        }
        for (field, &id) in outline.fields.iter().zip(&declared.fields) {
            let referent = Referent::Field(self.symbols[id].owner, field.name);
            add(referent, field.span, false, &|name| find_word(source, field.span, name));
        }
        found.sort_by_key(|it| (it.extent.start, Reverse(it.extent.end)));
        found
    }
}
