//! Reading an expression as a type.

use std::fmt;

use granita_syntax::tree::{Builtin, Call, CallForm, Expr, ExprKind, Literal, Pair};
use granita_syntax::{FileKind, Name, Reporter, Span, code, name, report};
use smallvec::SmallVec;

use super::Lexical;
use crate::Program;
use crate::described::Nominally;
use crate::symbols::{ClassId, ConstantKind, MethodId, Symbol, TypeMemberId};
use crate::types::{Kind, Type, UNTYPED};

/// Reads the annotations of one place. A fault is reported, and gives `T.untyped`.
pub(super) struct TypeReader<'a> {
    pub program: &'a Program,
    pub reporter: &'a mut Reporter,
    pub lexical: Lexical,
    /// The class of `self` where the annotation applies.
    pub self_class: ClassId,
    pub site: Site,
    /// Those that the sig declares.
    pub type_parameters: SmallVec<[Name; 2]>,
    /// What the last `T.proc.bind` named.
    pub block_self: Option<Type>,
    _by_ancestry: Option<Nominally>,
}

/// What an annotation is part of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Site {
    Sig,
    /// In the body of a method, or of a class.
    Cast(Option<MethodId>),
    Field,
    TypeAlias,
    Bound,
}

/// What is allowed at one position within an annotation.
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    pub allows_bind: bool,
    pub is_nested: bool,
}

impl Position {
    pub const TOP: Self = Self { allows_bind: false, is_nested: false };
    pub const PARAMETER: Self = Self { allows_bind: true, is_nested: false };
    pub const NESTED: Self = Self { allows_bind: false, is_nested: true };
}

impl<'a> TypeReader<'a> {
    pub fn new(
        program: &'a Program,
        lexical: Lexical,
        self_class: ClassId,
        site: Site,
        reporter: &'a mut Reporter,
    ) -> Self {
        let (type_parameters, _by_ancestry) =
            (SmallVec::new(), program.described.is_used.then(|| Nominally::set(true)));
        Self { program, reporter, lexical, self_class, site, type_parameters, block_self: None, _by_ancestry }
    }

    pub fn read(&mut self, annotation: &Expr, position: Position) -> Type {
        let span = annotation.span;
        match &annotation.kind {
            ExprKind::Constant { .. } => self.read_constant(annotation),
            ExprKind::Call(call) => self.read_call(span, call, position),
            ExprKind::Array(elements) => {
                let program = self.program;
                program.tuple(elements.iter().map(|element| self.read(element, Position::NESTED)))
            }
            ExprKind::Hash(pairs) => self.read_shape(pairs),
            ExprKind::Literal(literal) => self.read_literal(span, *literal),
            ExprKind::Builtin(Builtin::Type(form), operands) => self.read_form(span, *form, operands),
            // As a bound, it makes a cycle, which has been reported.
            ExprKind::SelfValue if self.site == Site::Bound => UNTYPED,
            _ => self.unsupported(annotation),
        }
    }

    pub fn malformed(&mut self, span: Span, message: fmt::Arguments<'_>) -> Type {
        self.reporter.report(code::MALFORMED_TYPE, span, message);
        UNTYPED
    }

    /// Inference reports such a call as it does any other, but it does not visit an RBI file.
    pub fn wrong_arity(&mut self, span: Span, message: fmt::Arguments<'_>) -> Type {
        if self.program.parsed(self.lexical.file).kind == FileKind::Ruby {
            self.reporter.complain();
            return UNTYPED;
        }
        self.malformed(span, message)
    }

    pub fn resolve(&mut self, constant: &Expr) -> Option<Symbol> {
        self.program.resolve_constant(self.lexical, constant, self.reporter)
    }

    fn unsupported(&mut self, annotation: &Expr) -> Type {
        self.malformed(annotation.span, format_args!("This expression is not a type"))
    }

    fn read_literal(&mut self, span: Span, literal: Literal) -> Type {
        let ty = self.program.drop_literal(self.program.literal_type(literal));
        let shown = self.program.show(ty);
        report!(self.reporter, code::LITERAL_AS_TYPE, span, "A literal is not a type. Its class is `{shown}`");
        ty
    }

    fn read_shape(&mut self, pairs: &[Pair]) -> Type {
        let mut fields: Vec<(Type, Type)> = Vec::with_capacity(pairs.len());
        for Pair { key, value } in pairs {
            let value = self.read(value, Position::NESTED);
            let ExprKind::Literal(literal) = key.kind else {
                self.malformed(key.span, format_args!("The keys of a shape must be literals"));
                continue;
            };
            let key = self.program.literal_type(literal);
            fields.retain(|field| field.0 != key);
            fields.push((key, value));
        }
        self.program.intern(Kind::Shape(fields.into()))
    }

    fn read_constant(&mut self, constant: &Expr) -> Type {
        let symbols = &self.program.symbols;
        let written = self.program.find_constant(self.lexical, constant, self.reporter);
        match written.and_then(|symbol| self.program.follow_alias(symbol)) {
            None => UNTYPED,
            Some(Symbol::Class(class)) => self.read_bare_class(constant.span, class),
            Some(Symbol::TypeMember(member)) => self.read_member(constant.span, member),
            Some(symbol @ Symbol::Constant(id)) => match (&symbols[id].kind, symbols[id].enum_class) {
                (ConstantKind::TypeAlias(ty), _) => *ty,
                (_, Some(class)) if written == Some(symbol) => self.program.instance_type(class),
                _ => {
                    let name = symbols.symbol_name(symbol);
                    self.malformed(constant.span, format_args!("Constant `{name}` is not a class or type alias"))
                }
            },
        }
    }

    fn read_member(&mut self, span: Span, member: TypeMemberId) -> Type {
        let symbols = &self.program.symbols;
        let (name, owner) = (symbols[member].name, symbols[member].owner);
        match self.site {
            Site::TypeAlias => {
                report!(
                    self.reporter,
                    code::TYPE_MEMBER_IN_TYPE_ALIAS,
                    span,
                    "A type alias cannot mention the type member `{name}`"
                );
                return UNTYPED;
            }
            Site::Bound => {
                return self.malformed(span, format_args!("A bound cannot mention the type member `{name}`"));
            }
            _ if owner == self.self_class => return self.program.member_type(member),
            _ => {}
        }
        let (kind, methods) = if symbols[owner].attached.is_some() {
            ("type_template", "singleton")
        } else {
            ("type_member", "instance")
        };
        let class = symbols.class_name(symbols.outermost_attached(owner));
        report!(
            self.reporter,
            code::TYPE_MEMBER_OUT_OF_SCOPE,
            span,
            "The `{kind}` `{name}` can only be used in the {methods} methods of `{class}`"
        );
        UNTYPED
    }

    fn read_call(&mut self, span: Span, call: &Call, position: Position) -> Type {
        if self.is_proc_type(call) {
            return self.read_proc(span, call, position);
        }
        if call.form.has(CallForm::SPLAT) {
            return self.malformed(span, format_args!("A splat cannot be used in a type"));
        }
        if call.method == name!("[]") && (call.receiver.as_constant().is_some() || call.receiver.as_call().is_some()) {
            return self.read_application(span, call);
        }
        match call.receiver.as_constant().map(|_| self.resolve(&call.receiver)) {
            Some(Some(Symbol::Class(ClassId::T))) => self.read_t_call(span, call, position),
            Some(None) => UNTYPED,
            _ if call.method.as_str().starts_with(char::is_uppercase) && !call.arguments.is_empty() => {
                self.malformed(span, format_args!("Type arguments go in square brackets, as in `{}[...]`", call.method))
            }
            _ => self.malformed(
                span,
                format_args!("This call is not a type. Expected a class, or one of the methods of `T`"),
            ),
        }
    }

    /// Whether this is a chain of calls that begins with `T.proc`.
    fn is_proc_type(&self, mut call: &Call) -> bool {
        while let Some(receiver) = call.receiver.as_call() {
            call = receiver;
        }
        call.method == name!("proc") && self.is_t(&call.receiver)
    }

    pub fn is_t(&self, expr: &Expr) -> bool {
        self.program.resolve_constant(self.lexical, expr, &mut Reporter::silent()) == Some(Symbol::Class(ClassId::T))
    }
}
