//! Locals, with Ruby's scopes, and fields.

use std::mem;

use granita_syntax::tree::{Expr, ExprKind, FieldKind, Local, MethodOrigin, Parameter, ParameterKind};
use granita_syntax::{Name, Span};

use super::Walker;
use crate::editor::words::{find_word, stem, text};
use crate::editor::{Referent, Role, Spelling};
use crate::symbols::{ClassId, MethodId};

impl<'a> Walker<'a> {
    /// A scope that `is_closed`, as that of a `def` is, sees no local from outside.
    pub(super) fn in_scope(&mut self, span: Span, is_closed: bool, visit: impl FnOnce(&mut Self)) {
        let hidden = is_closed.then(|| mem::take(&mut self.locals));
        let outer = self.locals.len();
        visit(self);
        self.visit_unchecked(span);
        self.locals.truncate(outer);
        self.locals.extend(hidden.into_iter().flatten());
    }

    pub(super) fn local(&self, name: Name) -> Option<Referent> {
        self.locals.iter().rev().find(|local| local.0 == name).map(|local| local.1)
    }

    /// Those of a block have no `method`.
    pub(super) fn bind_parameters(&mut self, parameters: &'a [Parameter], method: Option<MethodId>) {
        for parameter in parameters {
            if let Local::Named(name) = parameter.local {
                let is_keyword = matches!(parameter.kind, ParameterKind::Keyword | ParameterKind::OptionalKeyword);
                let referent = match method.filter(|_| is_keyword) {
                    Some(method) => Referent::Keyword(method, name),
                    None => self.new_local(name, parameter.span),
                };
                self.locals.push((name, referent));
                self.add_variable(parameter.span, name, referent, Role::Definition);
            }
            parameter.default.iter().for_each(|default| self.visit(default));
        }
    }

    pub(super) fn visit_variable(&mut self, variable: &Expr, mut role: Role) {
        let (name, referent) = match variable.kind {
            ExprKind::SelfValue => (self.program.name_of(Referent::SelfValue), Referent::SelfValue),
            ExprKind::Field(kind, name) => (name, self.field(kind, name)),
            ExprKind::Local(Local::Named(name)) => match self.local(name) {
                Some(referent) => (name, referent),
                None => {
                    let referent = self.new_local(name, variable.span);
                    self.locals.push((name, referent));
                    role = Role::Definition;
                    (name, referent)
                }
            },
            _ => return,
        };
        self.add_variable(variable.span, name, referent, role);
    }

    fn new_local(&self, name: Name, span: Span) -> Referent {
        Referent::Local(self.lexical.file.at(self.spelt(span, name).unwrap_or(span)), name)
    }

    fn field(&self, kind: FieldKind, name: Name) -> Referent {
        let symbols = &self.program.symbols;
        let class = match (kind, self.self_class()) {
            (FieldKind::Instance, class) => class,
            (FieldKind::Class, class) => symbols.outermost_attached(class),
            (FieldKind::Global, _) => ClassId::ROOT,
        };
        Referent::Field(symbols.find_field(class, name).map_or(class, |field| symbols[field].owner), name)
    }

    pub(super) fn self_class(&self) -> ClassId {
        self.program.self_class(self.lexical.file, self.lexical.scope, self.method)
    }

    fn add_variable(&mut self, span: Span, name: Name, referent: Referent, role: Role) {
        let Some(spelt) = self.spelt(span, name) else { return };
        let ty = self.variable_types.get(&span).copied();
        // The `a` of the pattern `in {a:}`.
        let is_key = role != Role::Read && spelt == span && self.source.get(span.end as usize) == Some(&b':');
        let occurrence = self.add(spelt, referent, role);
        (occurrence.ty, occurrence.is_bare) = (ty, true);
        if is_key {
            occurrence.spelling = Spelling::ShorthandValue;
        }
    }

    /// The variables of an attribute or a prop are spelt by its symbol.
    fn spelt(&self, span: Span, name: Name) -> Option<Span> {
        let (written, name) = (text(self.source, span), name.as_str());
        if written.strip_suffix(b":").unwrap_or(written) == name.as_bytes() {
            return Some(Span::new(span.start, span.start + name.len() as u32));
        }
        let definition = &self.outline.methods[self.method? as usize].definition;
        let is_symbol = definition.origin != MethodOrigin::Written
            && !definition.name.as_str().starts_with('<')
            && written.len() <= stem(name).len() + "''".len();
        is_symbol.then(|| find_word(self.source, span, stem(name))).flatten()
    }
}
