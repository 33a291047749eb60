//! The names in the headers of classes and methods, in sigs, and in directives.

use std::mem;

use granita_syntax::outline::{ConstantValue, Directive, DirectiveKind, Method};
use granita_syntax::tree::{Expr, MethodOrigin};
use granita_syntax::{Name, Span, name};

use super::Walker;
use crate::editor::words::{name_of_method, stem, text, words};
use crate::editor::{Referent, Role};
use crate::symbols::{ClassId, Symbol};

impl<'a> Walker<'a> {
    pub(super) fn visit_file(&mut self) {
        self.visit(&self.outline.scopes[0].body);
        self.visit_unchecked(Span::new(0, u32::MAX));
        for directive in &self.outline.directives {
            self.lexical.scope = directive.scope;
            self.visit_directive(directive);
        }
        // Those of an RBS comment are in no body.
        for constant in &self.outline.constants {
            if let ConstantValue::TypeMember(member) = &constant.value {
                self.lexical.scope = constant.scope;
                [&member.fixed, &member.lower, &member.upper].into_iter().flatten().for_each(|it| self.visit(it));
            }
        }
    }

    pub(super) fn visit_scope(&mut self, index: u32) {
        let scope = &self.outline.scopes[index as usize];
        let class = self.program.classes_in(self.lexical.file)[index as usize];
        self.add_constant(&scope.name, Referent::Constant(Symbol::Class(class)), Role::Definition);
        scope.name.each_child(|base| self.visit(base));
        scope.superclass.iter().for_each(|superclass| self.visit(superclass));

        let header = text(self.source, scope.header);
        let is_written = header.starts_with(b"class") || header.starts_with(b"module");
        let outer = (mem::replace(&mut self.lexical.scope, index), self.method.take());
        self.in_scope(scope.span, is_written, |walker| walker.visit(&scope.body));
        (self.lexical.scope, self.method) = outer;
    }

    pub(super) fn visit_method(&mut self, index: u32) {
        let method = &self.outline.methods[index as usize];
        let sigs = method.sigs.clone().map(|sig| &self.outline.sigs[sig as usize]);
        if self.is_out_of_focus(self.outline.extent_of(method)) {
            return;
        }
        let id = self.program.current(self.program.methods_in(self.lexical.file)[index as usize]);
        name_of_method(self.source, method).map(|span| self.add(span, Referent::Method(id), Role::Definition));

        let (Method { definition, .. }, outer) = (method, self.method.replace(index));
        self.in_scope(method.span, definition.origin == MethodOrigin::Written, |walker| {
            walker.bind_parameters(&definition.parameters, Some(id));
            sigs.for_each(|sig| walker.visit_parameters_in(sig));
            walker.visit(&definition.body);
        });
        self.method = outer;
    }

    /// The keys of a sig's `params` name the parameters that are in scope.
    fn visit_parameters_in(&mut self, sig: &Expr) {
        let chain = sig.as_call().and_then(|sig| sig.literal_block()?.body.as_call());
        let links = std::iter::successors(chain, |link| link.receiver.as_call());
        for pair in links.filter(|link| link.method == name!("params")).flat_map(|link| link.pairs()) {
            if let Some((name, referent)) = pair.key.as_symbol().and_then(|name| Some((name, self.local(name)?))) {
                let ty = self.found.iter().rev().find(|it| it.referent == referent).and_then(|it| it.ty);
                let before = self.found.len();
                self.add_symbol(pair.key.span, name, referent);
                self.found[before..].iter_mut().for_each(|key| key.ty = ty);
            }
        }
    }

    fn visit_directive(&mut self, Directive { span, kind, .. }: &'a Directive) {
        let (symbols, class) = (&self.program.symbols, self.program.class_at(self.lexical));
        match *kind {
            DirectiveKind::Visibility { method, is_singleton, .. } => {
                self.add_named_method(*span, if is_singleton { symbols.singleton_of(class) } else { class }, method);
            }
            DirectiveKind::PrivateConstant(name) => {
                if let Some(symbol) = symbols[class].constants.get(name) {
                    self.add_symbol(*span, name, Referent::Constant(symbol));
                }
            }
            DirectiveKind::AliasMethod { alias, original } => {
                for (name, role) in [(alias, Role::Definition), (original, Role::Read)] {
                    let found = words(self.source, *span, stem(name.as_str())).last();
                    found.zip(self.method_of(class, name)).map(|(span, method)| self.add(span, method, role));
                }
            }
            DirectiveKind::MixesInClassMethods(ref it) | DirectiveKind::RequiresAncestor(ref it) => self.visit(it),
            _ => {}
        }
    }

    pub(super) fn add_named_method(&mut self, span: Span, class: ClassId, name: Name) {
        self.method_of(class, name).into_iter().for_each(|method| self.add_symbol(span, name, method));
    }

    fn method_of(&self, class: ClassId, name: Name) -> Option<Referent> {
        self.program.provided(if class == ClassId::ROOT { ClassId::OBJECT } else { class }, name).map(Referent::Method)
    }
}
