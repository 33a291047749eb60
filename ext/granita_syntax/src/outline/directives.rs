//! The calls that say something about their class.

use super::hoist::Hoister;
use super::{Directive, DirectiveKind, Hoisted, Visibility};
use crate::tree::{Call, CallForm, Expr, ExprKind, Literal};
use crate::{Name, Span, code, name, report};

impl Hoister<'_> {
    /// Notes a call on `self` that counts only as a statement of the class body itself.
    pub(super) fn note_class_statement(&mut self, span: Span, call: &Call) {
        let kind = match call.method.as_str() {
            "include" => return self.note_mixins(span, call, DirectiveKind::Include),
            "extend" => return self.note_mixins(span, call, DirectiveKind::Extend),
            "prepend" => {
                let modules = call.arguments.iter().rev().filter(|module| is_static_ancestor(module));
                return modules.for_each(|module| self.direct(span, DirectiveKind::Prepend(module.clone())));
            }
            "has_attached_class!" => return self.note_attached_class(span, call),
            "abstract!" => DirectiveKind::Abstract,
            "interface!" => DirectiveKind::Interface,
            "final!" => DirectiveKind::Final,
            "sealed!" => DirectiveKind::Sealed,
            _ => return,
        };
        self.direct(span, kind);
    }

    /// Notes a call that counts in blocks and branches too.
    pub(super) fn note_call(&mut self, expr: &Expr) {
        let Some(call) = expr.as_call().filter(|call| call.is_on_self()) else { return };
        if self.place.method.is_some()
            && call.method != name!("mixes_in_class_methods")
            && !call.arguments.iter().any(|argument| self.defined_name(argument).is_some())
        {
            return;
        }
        match call.method.as_str() {
            "public" => self.note_visibility(call, false, Visibility::Public),
            "protected" => self.note_visibility(call, false, Visibility::Protected),
            "private" => self.note_visibility(call, false, Visibility::Private),
            "public_class_method" => self.note_visibility(call, true, Visibility::Public),
            "private_class_method" => self.note_visibility(call, true, Visibility::Private),
            "private_constant" => {
                for argument in &call.arguments {
                    if let ExprKind::Literal(Literal::Symbol(name) | Literal::String(name)) = argument.kind {
                        self.direct(argument.span, DirectiveKind::PrivateConstant(name));
                    }
                }
            }
            "alias_method" => {
                if let [alias, original] = &call.arguments[..]
                    && let (Some(alias), Some(original)) = (alias.as_symbol(), original.as_symbol())
                {
                    self.direct(expr.span, DirectiveKind::AliasMethod { alias, original });
                }
            }
            "mixes_in_class_methods" if !call.form.has(CallForm::SPLAT) => {
                for module in &call.arguments {
                    self.direct(expr.span, DirectiveKind::MixesInClassMethods(module.clone()));
                }
            }
            "requires_ancestor" => self.direct(expr.span, DirectiveKind::RequiresAncestor(expr.clone())),
            _ => {}
        }
    }

    fn direct(&mut self, span: Span, kind: DirectiveKind) {
        self.outline.directives.push(Directive { scope: self.place.scope, span, kind });
    }

    fn note_mixins(&mut self, span: Span, call: &Call, directive: fn(Expr) -> DirectiveKind) {
        let keyword = call.method;
        if call.form.has(CallForm::SPLAT) {
            return;
        }
        if call.arguments.is_empty() {
            report!(self.reporter, code::MIXIN_WITHOUT_ARGUMENT, span, "`{keyword}` needs at least one module");
        } else if call.block.is_some() {
            report!(self.reporter, code::MIXIN_WITH_BLOCK, span, "`{keyword}` cannot be given a block");
            return;
        }
        // Ruby mixes in the last argument first.
        for module in call.arguments.iter().rev() {
            if is_static_ancestor(module) {
                self.direct(span, directive(module.clone()));
            } else if !module.is_empty() {
                report!(self.reporter, code::DYNAMIC_ANCESTOR, module.span, "`{keyword}` must be given constants only");
            }
        }
    }

    fn note_visibility(&mut self, call: &Call, is_singleton: bool, visibility: Visibility) {
        if call.arguments.is_empty() && !is_singleton {
            self.place.visibility = Some(visibility);
        }
        for argument in &call.arguments {
            self.note_visibility_of(argument, is_singleton, visibility);
        }
    }

    fn note_visibility_of(&mut self, argument: &Expr, is_singleton: bool, visibility: Visibility) {
        if let ExprKind::Array(names) = &argument.kind {
            names.iter().for_each(|name| self.note_visibility_of(name, is_singleton, visibility));
        } else if let Some(method) = argument.as_symbol().or_else(|| self.defined_name(argument)) {
            self.direct(argument.span, DirectiveKind::Visibility { method, is_singleton, visibility });
        }
    }

    /// The name of the method that `argument` defines, through any modifiers such as `memoize def`.
    fn defined_name(&self, argument: &Expr) -> Option<Name> {
        match &argument.last().kind {
            ExprKind::Hoisted(Hoisted::Method(method)) => Some(self.outline.methods[*method as usize].definition.name),
            ExprKind::Call(call) if call.is_on_self() && call.method != name!("sig") => match &call.arguments[..] {
                [inner] => self.defined_name(inner),
                _ => None,
            },
            _ => None,
        }
    }
}

/// Whether this is `self`, or a path of constants.
pub(super) fn is_static_ancestor(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::SelfValue => true,
        ExprKind::Constant { base, .. } => base.as_deref().is_none_or(is_static_ancestor),
        _ => false,
    }
}
