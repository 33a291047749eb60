//! The signatures of methods and attributes, as `sig`s.

use super::deferred::defer;
use super::scan::{Annotation, Incompatibility, Leading};
use super::{Comments, parse};
use crate::rbs::Parser;
use crate::rbs::syntax::{Function, Word};
use crate::rbs::translate::Translator;
use crate::tree::{Call, Expr, ExprKind, Literal, Local, MethodDef, Pair, Parameter, ParameterKind, build};
use crate::{FileKind, Name, Reporter, Span, code, name, report};

/// What a signature says, before the annotations are added.
pub(super) struct Signature {
    type_parameters: Vec<Expr>,
    parameters: Vec<Pair>,
    /// `None` for `void`.
    result: Option<Expr>,
}

/// A parameter as a signature has it.
struct Declared<'s> {
    span: Span,
    kind: ParameterKind,
    name: Option<Word<'s>>,
    ty: Expr,
}

impl Comments<'_> {
    /// The `sig`s for the comments above `expr`, if it defines a method or attributes.
    pub(super) fn sigs(&mut self, span: Span, expr: &mut Expr, reporter: &mut Reporter) -> Vec<Expr> {
        if matches!(expr.kind, ExprKind::Method(_)) {
            self.refuse_aliases(span, reporter);
        }
        let group = self.above(span.start);
        if group.is_empty() {
            return Vec::new();
        }
        let Some(definition) = definition(expr) else { return Vec::new() };
        let may_defer = self.kind == FileKind::Core && self.annotations(group.clone()).next().is_none();
        let mut sigs = Vec::new();
        for index in self.take_signatures(group.clone(), reporter) {
            let comment = &self.leading[index];
            let signature = match &definition.kind {
                ExprKind::Method(_) if may_defer && comment.continuations.is_empty() => {
                    sigs.push(defer(self.source, comment));
                    continue;
                }
                ExprKind::Method(method) => Signature::of_method(
                    comment.parser(self.source),
                    comment.full_span(),
                    method,
                    self.is_complete,
                    reporter,
                ),
                ExprKind::Call(call) => self.of_attribute(comment, definition.span, call, reporter),
                _ => None,
            };
            sigs.extend(
                signature.map(|signature| signature.into_sig(comment.full_span(), self.annotations(group.clone()))),
            );
        }
        if let ExprKind::Method(method) = &mut definition.kind
            && !sigs.is_empty()
            && self.annotations(group).any(|(annotation, _)| annotation == Annotation::Abstract)
        {
            self.drop_raise(method, reporter);
        }
        sigs
    }

    fn of_attribute(&self, comment: &Leading, span: Span, call: &Call, reporter: &mut Reporter) -> Option<Signature> {
        let parser = comment.parser(self.source);
        if let Err(error) = parser.clone().whole(Parser::ty)
            && parser.clone().whole(Parser::method_type).is_ok()
        {
            let message = "Using a method signature on an accessor is not allowed, use a bare type instead";
            report!(reporter, code::RBS_SYNTAX_ERROR, error.span, "{message}");
            return None;
        }
        let written = parse(parser, "type", Parser::ty, reporter)?;
        let is_writer = call.method == name!("attr_writer");
        let fault = match call.arguments.len() {
            0 => Some("RBS signatures do not support accessor without arguments"),
            1 => None,
            _ => is_writer.then_some("RBS signatures for attr_writer do not support multiple arguments"),
        };
        if let Some(message) = fault {
            report!(reporter, code::RBS_UNSUPPORTED, span, "{message}");
            return None;
        }
        let ty = Translator { type_parameters: &[], is_complete: self.is_complete, reporter }.ty(&written);
        let parameters = match call.arguments[0] {
            Expr { span, kind: ExprKind::Literal(Literal::Symbol(name) | Literal::String(name)) } if is_writer => {
                vec![build::pair(span, name, ty.clone())]
            }
            _ => Vec::new(),
        };
        Some(Signature { type_parameters: Vec::new(), parameters, result: Some(ty) })
    }

    /// No runtime makes an `@abstract` method raise, so its body must. To the checker, it then has none.
    fn drop_raise(&self, method: &mut MethodDef, reporter: &mut Reporter) {
        let is_raise =
            |call: &Call| call.method == name!("raise") && (call.is_on_self() || call.receiver.is_top_level("Kernel"));
        if method.body.as_call().is_some_and(is_raise) {
            method.body.kind = ExprKind::Empty;
        } else if self.kind == FileKind::Ruby {
            let message = "Methods declared @abstract with an RBS comment must always raise";
            if let Some(error) = report!(reporter, code::RBS_ABSTRACT_WITHOUT_RAISE, method.header, "{message}") {
                error.note("Make its whole body one call, such as `raise NotImplementedError`.");
            }
        }
    }
}

impl Signature {
    pub fn of_method(
        parser: Parser<'_, '_>,
        span: Span,
        method: &MethodDef,
        is_complete: bool,
        reporter: &mut Reporter,
    ) -> Option<Self> {
        let written = parse(parser, "signature", Parser::method_type, reporter)?;
        let names: Vec<_> = written.type_parameters.iter().map(|parameter| parameter.name.text).collect();
        let mut translator = Translator { type_parameters: &names, is_complete, reporter };
        let declared = declared_parameters(&written.function, &mut translator)?;
        if declared.len() > method.parameters.len() {
            let message = "RBS signature has more parameters than in the method definition";
            if let Some(error) = report!(reporter, code::RBS_TOO_MANY_PARAMETERS, span, "{message}") {
                error.note_at("The method is defined here:", [method.header]);
                if written.function.block.is_some() && method.parameters.iter().all(|p| p.kind != ParameterKind::Block)
                {
                    error.note("A signature with a block needs a `&block` parameter, even if the method only yields.");
                }
            }
            return None;
        }
        let symbol = |name: Word<'_>| build::symbol(name.span, Name::new(name.text));
        Some(Self {
            type_parameters: written.type_parameters.iter().map(|parameter| symbol(parameter.name)).collect(),
            result: translator.result(&written.function.result),
            parameters: match_parameters(declared, &method.parameters, reporter),
        })
    }

    pub fn into_sig(self, span: Span, annotations: impl Iterator<Item = (Annotation, Span)>) -> Expr {
        let (mut builder, mut arguments) = (build::implicit_self(span), Vec::new());
        for (annotation, place) in annotations {
            let (method, allowed) = match annotation {
                Annotation::Abstract => (name!("abstract"), None),
                Annotation::Overridable => (name!("overridable"), None),
                Annotation::Override(allowed) => (name!("override"), allowed),
                Annotation::Final => {
                    arguments = vec![build::symbol(place, name!("final"))];
                    continue;
                }
                Annotation::Interface | Annotation::RequiresAncestor(_) | Annotation::Sealed => continue,
            };
            let options = allowed.map(|allowed| allow_incompatible(place, allowed)).into_iter().collect();
            builder = build::open_call(place, builder, method, Vec::new()).with_pairs(options).at(place);
        }
        if !self.type_parameters.is_empty() {
            builder = build::call(span, builder, name!("type_parameters"), self.type_parameters);
        }
        let body = build::sig_body(span, builder, self.parameters, self.result);
        Call { arguments: arguments.into(), ..build::open_sig(span, body) }.at(span)
    }
}

/// The `def` or `attr_reader` that `expr` is, under any modifiers such as `private`.
fn definition(expr: &mut Expr) -> Option<&mut Expr> {
    let is_attribute = |call: &Call| {
        call.is_on_self() && matches!(call.method.as_str(), "attr_reader" | "attr_writer" | "attr_accessor")
    };
    if matches!(expr.kind, ExprKind::Method(_)) || expr.as_call().is_some_and(is_attribute) {
        return Some(expr);
    }
    match &mut expr.kind {
        ExprKind::Call(call) if call.is_on_self() && call.arguments.len() == 1 => definition(&mut call.arguments[0]),
        _ => None,
    }
}

fn declared_parameters<'s>(function: &Function<'s>, translator: &mut Translator<'_>) -> Option<Vec<Declared<'s>>> {
    let Some(parameters) = &function.parameters else {
        let message = "RBS signatures with untyped parameters, `(?)`, are not supported";
        report!(translator.reporter, code::RBS_UNSUPPORTED, function.span, "{message}");
        return None;
    };
    let mut declared = Vec::with_capacity(parameters.len() + 1);
    for parameter in parameters {
        let (span, kind, name) = (parameter.span, parameter.kind, parameter.name);
        declared.push(Declared { span, kind, name, ty: translator.ty(&parameter.ty) });
    }
    if let Some(block) = &function.block {
        declared.push(Declared {
            span: block.span,
            kind: ParameterKind::Block,
            name: None,
            ty: translator.block(block),
        });
    }
    Some(declared)
}

/// Keywords are matched by name, and the others by position. There are no more `declared` than `defined`.
fn match_parameters(mut declared: Vec<Declared<'_>>, defined: &[Parameter], reporter: &mut Reporter) -> Vec<Pair> {
    let index_of_keyword = |parameter: &Declared<'_>| {
        let name = parameter.name.filter(|_| parameter.kind.is_keyword())?;
        defined.iter().position(|other| other.kind.is_keyword() && name_of(other).as_str() == name.text)
    };
    if let Some(first) = declared.iter().position(|parameter| parameter.kind.is_keyword()) {
        declared[first..].sort_by_key(|parameter| index_of_keyword(parameter).unwrap_or(usize::MAX));
    }
    let pair = |(index, parameter): (usize, Declared<'_>)| {
        let counterpart = &defined[index_of_keyword(&parameter).unwrap_or(index)];
        let name = name_of(counterpart);
        if counterpart.kind != parameter.kind {
            let (expected, found) = (describe(counterpart.kind), describe(parameter.kind));
            let code = code::RBS_WRONG_PARAMETER_KIND;
            let kinds = format_args!("method declares `{expected}`, but RBS signature declares `{found}`");
            if let Some(error) = report!(reporter, code, parameter.span, "Argument kind mismatch for `{name}`, {kinds}")
            {
                error.note_at("The parameter is defined here:", [counterpart.span]);
            }
        }
        // An overload may leave out the parameters before its block.
        let block = defined.last().filter(|last| last.kind == ParameterKind::Block && last.kind == parameter.kind);
        let name = block.filter(|_| counterpart.kind == ParameterKind::Optional).map_or(name, name_of);
        match parameter.name {
            Some(written) if !matches!(name.as_str(), "*" | "**") => {
                build::pair(written.span, Name::new(written.text), parameter.ty)
            }
            _ => build::pair(parameter.span, name, parameter.ty),
        }
    };
    declared.into_iter().enumerate().map(pair).collect()
}

fn name_of(parameter: &Parameter) -> Name {
    match parameter.local {
        Local::Named(name) => name,
        Local::Temporary(_) => name!("<destructured>"),
    }
}

fn describe(kind: ParameterKind) -> &'static str {
    match kind {
        ParameterKind::Required | ParameterKind::BlockLocal => "positional",
        ParameterKind::Optional => "optional positional",
        ParameterKind::Rest => "rest positional",
        ParameterKind::Keyword => "keyword",
        ParameterKind::OptionalKeyword => "optional keyword",
        ParameterKind::KeywordRest => "rest keyword",
        ParameterKind::Block => "block",
    }
}

fn allow_incompatible(span: Span, allowed: Incompatibility) -> Pair {
    let value = match allowed {
        Incompatibility::Any => Literal::True,
        Incompatibility::None => Literal::False,
        Incompatibility::Visibility => Literal::Symbol(name!("visibility")),
    };
    build::pair(span, name!("allow_incompatible"), Expr::new(span, ExprKind::Literal(value)))
}
