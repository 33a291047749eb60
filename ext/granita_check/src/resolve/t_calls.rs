//! The methods of `T` that make types.

use granita_syntax::tree::{Call, Expr, ExprKind, Keywords};
use granita_syntax::{FileKind, Span, code, name, report};

use super::type_syntax::{Position, Site, TypeReader};
use crate::symbols::{ClassId, Symbol};
use crate::types::{ANYTHING, Atom, Kind, NO_RETURN, SELF_TYPE, Type, UNTYPED};

impl TypeReader<'_> {
    pub(super) fn read_t_call(&mut self, span: Span, call: &Call, position: Position) -> Type {
        let (program, method) = (self.program, call.method);
        if call.keywords != Keywords::None {
            let span = call.pairs().first().map_or(span, |pair| pair.key.span);
            report!(
                self.reporter,
                code::MALFORMED_SIG,
                span,
                "`T.{method}` takes no keyword arguments. A shape needs its braces"
            );
            return UNTYPED;
        }
        match (method.as_str(), &call.arguments[..]) {
            ("untyped", _) => UNTYPED,
            ("anything", _) => ANYTHING,
            ("noreturn", _) => NO_RETURN,
            ("self_type", _) => self.read_self_type(span, position),
            ("attached_class", _) => self.read_attached_class(span),
            ("nilable", [inner]) => self.read_nilable(span, inner, position),
            ("nilable", arguments @ [_, _, ..]) => {
                report!(
                    self.reporter,
                    code::NILABLE_ARITY,
                    span,
                    "`T.nilable` takes one type, and not {}",
                    arguments.len()
                );
                UNTYPED
            }
            ("any", members @ [_, _, ..]) => program.join_all(members.iter().map(|it| self.read(it, position))),
            ("all", members @ [_, _, ..]) => members
                .iter()
                .map(|it| self.read(it, position))
                .reduce(|all, ty| program.meet(all, ty))
                .unwrap_or(UNTYPED),
            ("any" | "all", _) => self.wrong_arity(span, format_args!("`T.{method}` needs at least two types")),
            ("class_of", [class]) => self.read_class_of(span, class),
            ("type_parameter", [name]) => self.read_type_parameter(name),
            ("deprecated_enum", [values]) => self.read_enum(values),
            ("nilable" | "class_of" | "type_parameter" | "deprecated_enum", _) => {
                self.wrong_arity(span, format_args!("`T.{method}` takes one argument"))
            }
            ("enum", []) => self.wrong_arity(span, format_args!("`T.enum` is not a type")),
            ("enum", _) => self.malformed(span, format_args!("`T.enum` is now called `T.deprecated_enum`")),
            _ => self.malformed(span, format_args!("`T.{method}` is not a type")),
        }
    }

    fn read_nilable(&mut self, span: Span, inner: &Expr, position: Position) -> Type {
        let ty = self.read(inner, position);
        if inner.as_call().is_some_and(|call| call.method == name!("untyped")) && ty == UNTYPED {
            report!(self.reporter, code::NILABLE_UNTYPED, span, "`T.nilable(T.untyped)` is the same as `T.untyped`");
        }
        self.program.nilable(ty)
    }

    fn read_self_type(&mut self, span: Span, position: Position) -> Type {
        if self.site == Site::Bound {
            self.malformed(span, format_args!("A bound cannot mention `T.self_type`"))
        } else if position.is_nested && self.program.parsed(self.lexical.file).kind != FileKind::Core {
            self.malformed(span, format_args!("`T.self_type` cannot be used inside another type"))
        } else {
            SELF_TYPE
        }
    }

    fn read_attached_class(&mut self, span: Span) -> Type {
        let symbols = &self.program.symbols;
        let class = &symbols[self.self_class];
        let fault = match symbols.attached_class_member(self.self_class) {
            _ if class.attached.is_some_and(|attached| symbols[attached].flags.is_module) => {
                "cannot be used in a singleton method of a module, which has no instances"
            }
            Some(member) if class.attached != Some(ClassId::ROOT) => return self.program.member_type(member),
            None if class.flags.is_module => "can only be used in a module that declares `has_attached_class!`",
            _ => "can only be used in a singleton method, or in a module that declares `has_attached_class!`",
        };
        self.malformed(span, format_args!("`T.attached_class` {fault}"))
    }

    fn read_class_of(&mut self, span: Span, argument: &Expr) -> Type {
        let class = match &argument.kind {
            ExprKind::Constant { .. } => match self.resolve(argument) {
                None => return UNTYPED,
                Some(Symbol::Class(class)) => Some(class),
                Some(_) => None,
            },
            _ => {
                self.read(argument, Position::NESTED);
                None
            }
        };
        match class {
            Some(class) => self.program.class_object_type(class),
            None => self.malformed(span, format_args!("`T.class_of` must be given the name of one class or module")),
        }
    }

    fn read_type_parameter(&mut self, argument: &Expr) -> Type {
        let (program, span) = (self.program, argument.span);
        let Some(name) = argument.as_symbol() else {
            return self.malformed(span, format_args!("`T.type_parameter` must be given a symbol"));
        };
        match self.site {
            Site::Sig if self.type_parameters.contains(&name) => program.unknown(name),
            Site::Cast(Some(method)) => {
                let signatures = program.signatures(program.symbols.dealias(method));
                if signatures.iter().any(|signature| signature.type_parameters.contains(&name)) {
                    return program.intern(Kind::Variable(Atom::Parameter(method, name)));
                }
                let method = program.symbols.method_name(method);
                report!(
                    self.reporter,
                    code::UNKNOWN_TYPE_PARAMETER,
                    span,
                    "`{method}` declares no type parameter `:{name}`"
                );
                UNTYPED
            }
            Site::Field => {
                report!(
                    self.reporter,
                    code::MISPLACED_FIELD_DECLARATION,
                    span,
                    "A field outlives the call that `:{name}` belongs to"
                );
                self.malformed(span, format_args!("The type of a field cannot mention a method's type parameter"))
            }
            _ => self.malformed(span, format_args!("`:{name}` is not among the sig's `type_parameters`")),
        }
    }

    fn read_enum(&mut self, values: &Expr) -> Type {
        let program = self.program;
        match &values.kind {
            ExprKind::Array(elements) if elements.is_empty() => {
                self.malformed(values.span, format_args!("`T.deprecated_enum` needs at least one value"))
            }
            ExprKind::Array(elements) => program.join_all(elements.iter().map(|element| match element.kind {
                ExprKind::Literal(literal) => program.drop_literal(program.literal_type(literal)),
                _ => self.malformed(element.span, format_args!("The values of `T.deprecated_enum` must be literals")),
            })),
            _ => UNTYPED,
        }
    }
}
