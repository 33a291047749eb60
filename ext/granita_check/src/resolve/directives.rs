//! The arguments of `mixes_in_class_methods` and `requires_ancestor`.

use granita_syntax::tree::Expr;
use granita_syntax::{Reporter, Span, code, name, report};

use super::Lexical;
use crate::Program;
use crate::symbols::{ClassId, Symbol};

impl Program {
    pub(crate) fn read_class_methods(
        &self,
        lexical: Lexical,
        span: Span,
        argument: &Expr,
        reporter: &mut Reporter,
    ) -> Option<ClassId> {
        let owner = self.class_at(lexical);
        let found = self.resolve_constant(lexical, argument, reporter);
        let fault = match found {
            _ if !self.symbols[owner].flags.is_module => "can only be used in a module",
            Some(Symbol::Class(module)) => match self.symbols[module].flags {
                _ if module == owner => "cannot be given the module that it is in",
                flags if !flags.is_declared => "must be given a module that is declared with `module`",
                flags if !flags.is_module => "must be given a module, and not a class",
                _ => return Some(module),
            },
            None if argument.as_constant().is_some() => return None,
            _ => "must be given the name of a module",
        };
        report!(reporter, code::MALFORMED_MIXIN, span, "`mixes_in_class_methods` {fault}");
        None
    }

    /// The class that a whole `requires_ancestor` call asks for.
    pub(crate) fn read_required_ancestor(
        &self,
        lexical: Lexical,
        whole: &Expr,
        reporter: &mut Reporter,
    ) -> Option<ClassId> {
        let call = whole.as_call().filter(|_| self.options.requires_ancestor)?;
        let owner = self.class_at(lexical);
        let flags = self.symbols[owner].flags;
        let (span, fault) = match call.literal_block().map(|block| &block.body) {
            _ if !flags.is_module && !flags.is_abstract => {
                (whole.span, "can only be used in a module or an abstract class")
            }
            _ if !call.arguments.is_empty() => (whole.span, "takes the ancestor in a block, and no arguments"),
            None => return None,
            Some(body) if body.as_call().is_some_and(|call| call.method == name!("[]")) => {
                report!(
                    reporter,
                    code::REQUIRED_ANCESTOR_UNSATISFIABLE,
                    body.span,
                    "A generic ancestor cannot be required"
                );
                self.read_cast_type(lexical, owner, None, body, reporter);
                return None;
            }
            Some(body) if body.as_call().is_some_and(|call| call.method == name!("[]")) => {
                report!(
                    reporter,
                    code::REQUIRED_ANCESTOR_UNSATISFIABLE,
                    body.span,
                    "A generic ancestor cannot be required"
                );
                return None;
            }
            Some(body) => {
                let class_of =
                    body.as_call().filter(|it| it.method == name!("class_of") && it.receiver.is_top_level("T"));
                let constant = class_of.and_then(|call| call.arguments.first()).unwrap_or(body);
                match self.resolve_constant(lexical, constant, reporter) {
                    Some(Symbol::Class(class)) if class == owner => {
                        (body.span, "cannot be given the module that it is in")
                    }
                    Some(Symbol::Class(class)) if class_of.is_some() => return Some(self.symbols.singleton_of(class)),
                    Some(Symbol::Class(class)) => return Some(class),
                    _ => (body.span, "must be given the name of a class or module"),
                }
            }
        };
        report!(reporter, code::MALFORMED_REQUIRED_ANCESTOR, span, "`requires_ancestor` {fault}");
        None
    }
}
