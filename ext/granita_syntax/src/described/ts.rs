//! The calls of `ts`, `ts_ignore`, `abstract`, `cast` and `Class#call` in a Ruby file.

use std::mem;

use granita_notation::rbs::Uses;
use granita_notation::ts::{self, Annotation};
use memchr::memmem;

use super::types::{Types, form};
use super::{ClassDescription, Descriptions, FieldDescription, MethodDescription, Notation, Parent, Subject};
use crate::outline::{Hoisted, Method, Outline};
use crate::rbs::SyntaxError;
use crate::rbs::syntax::{Path, Side, Type};
use crate::rbs::translate::constant;
use crate::tree::{Builtin, CastKind, Expr, ExprKind, FieldKind, Keywords, Literal, Local, TypeForm, build};
use crate::{Name, Reporter, code, name, report};

/// Whether a line starts with a call of `ts`, or the file requires its library.
pub(crate) fn is_annotated(source: &[u8]) -> bool {
    let is_call = |line: &[u8]| match line.trim_ascii_start() {
        [b't', b's', b' ' | b'\t' | b'(', rest @ ..] => matches!(rest.trim_ascii_start(), [b'\'' | b'"', ..]),
        line => line.starts_with(b"require") && memmem::find(line, b"granita/ts").is_some(),
    };
    source.strip_prefix("\u{feff}".as_bytes()).unwrap_or(source).split(|&byte| byte == b'\n').any(is_call)
}

pub(crate) fn read_annotations(source: &[u8], outline: &mut Outline, reporter: &mut Reporter) {
    let types = Types { notation: Notation::Ts, uses: &Uses::default(), members: &[], parameters: &[] };
    let descriptions = &mut outline.descriptions;
    let mut reader =
        Reader { source, types, descriptions, reporter, scope: 0, is_ignoring: false, ignored: Vec::new() };
    for (scope, index) in outline.scopes.iter_mut().zip(0..) {
        (reader.scope, reader.is_ignoring) = (index, false);
        reader.visit(&mut scope.body);
    }
    for (method, index) in outline.methods.iter_mut().zip(0..) {
        if reader.ignored.contains(&index) {
            method.definition.body = build::unimplemented(method.definition.body.span);
        }
        reader.scope = method.scope;
        reader.visit(&mut method.definition.body);
        reader.imply_fields(method);
    }
}

struct Reader<'a, 's> {
    source: &'a [u8],
    types: Types<'a, 's>,
    descriptions: &'a mut Descriptions,
    reporter: &'a mut Reporter,
    scope: u32,
    /// A `ts_ignore` waits for its method.
    is_ignoring: bool,
    ignored: Vec<u32>,
}

impl<'s> Reader<'_, 's> {
    fn visit(&mut self, expr: &mut Expr) {
        expr.each_child_mut(|child| self.visit(child));
        let span = expr.span;
        let call = match &mut expr.kind {
            ExprKind::Hoisted(Hoisted::Method(method)) if mem::take(&mut self.is_ignoring) => {
                return self.ignored.push(*method);
            }
            ExprKind::Call(call) if call.block.is_none() && call.keywords == Keywords::None => call,
            _ => return,
        };
        let (is_on_self, is_on_class) = (call.is_on_self(), call.receiver.as_constant().is_some());
        match (call.method.as_str(), &mut call.arguments[..]) {
            ("ts", [text]) if is_on_self => match self.text_of(text).map(|(text, origin)| ts::parse(text, origin)) {
                Some(Ok(annotation)) => self.describe(annotation),
                Some(Err(error)) => self.refuse(error),
                None => {
                    _ = report!(self.reporter, code::RBS_UNSUPPORTED, text.span, "An annotation must be a plain string")
                }
            },
            ("ts_ignore", []) if is_on_self => self.is_ignoring = true,
            ("abstract", names) if is_on_self => names.iter().for_each(|name| self.declare_abstract(name)),
            ("cast", [value, ty]) if is_on_self => match self.type_of(ty) {
                Some(Ok(ty)) => {
                    let value = build::builtin(value.span, Builtin::Untyped, vec![mem::take(value)]);
                    *expr = build::cast(span, CastKind::Cast, value, ty);
                }
                Some(Err(error)) => self.refuse(error),
                None => {}
            },
            // The class may have a `call` of its own, so a string that is no type is no error.
            ("call", arguments @ [_, ..]) if is_on_class => {
                if let Some(types) = arguments.iter().map(|it| self.type_of(it)?.ok()).collect::<Option<Vec<_>>>() {
                    *expr = build::builtin(span, Builtin::Instantiate, [vec![mem::take(expr)], types].concat());
                }
            }
            _ => {}
        }
    }

    fn refuse(&mut self, error: SyntaxError) {
        report!(self.reporter, code::RBS_SYNTAX_ERROR, error.span, "Failed to parse the annotation ({error})");
    }

    /// A string's value, and where that stands in the source, or would without its escapes.
    fn text_of(&self, string: &Expr) -> Option<(&'static [u8], u32)> {
        let ExprKind::Literal(Literal::String(text)) = string.kind else { return None };
        let (text, start) = (text.as_str().as_bytes(), string.span.start as usize);
        let offset = memmem::find(self.source.get(start..)?, text).unwrap_or(1);
        Some((text, (start + offset).min(self.source.len().saturating_sub(text.len())) as u32))
    }

    fn type_of(&self, written: &Expr) -> Option<Result<Expr, SyntaxError>> {
        if written.is_top_level("Boolean") || written.is_top_level("Pair") {
            let path = Path { span: written.span, text: written.as_constant()?.name.as_str() };
            let kind = ts::of_class(path, Vec::new());
            return Some(Ok(self.types.ty(&Type { span: written.span, kind })));
        }
        if written.as_constant().is_some() {
            return Some(Ok(form(written.span, TypeForm::Named, vec![written.clone()])));
        }
        let (text, origin) = self.text_of(written)?;
        Some(ts::parse_type(text, origin).map(|ty| self.types.ty(&ty)))
    }

    fn subject(&self, owner: Option<Path<'_>>, side: Side) -> Subject {
        Subject { scope: self.scope, path: owner.map(constant), is_singleton: side == Side::Singleton }
    }

    fn describe(&mut self, annotation: Annotation<'s>) {
        let types = self.types;
        match annotation {
            Annotation::Method { owner, side, name, ty } => self.descriptions.methods.push(MethodDescription {
                subject: self.subject(owner, side),
                name: Name::new(name.text),
                span: name.span,
                overloads: vec![types.overload(&ty)],
                is_partial: false,
            }),
            Annotation::Variable { owner, side, name, ty } => {
                let field = FieldDescription::new(self.subject(owner, side), name.text, name.span, types.ty(&ty));
                self.descriptions.fields.push(field);
            }
            Annotation::Type { name, parameters, parents } => {
                let parents = parents.iter().map(|(path, arguments)| Parent {
                    constant: constant(*path),
                    arguments: types.all(arguments),
                    is_extended: false,
                });
                self.descriptions.classes.push(ClassDescription {
                    subject: self.subject(Some(name), Side::Instance),
                    is_interface: false,
                    variables: types.variables(&parameters),
                    parents: parents.collect(),
                    self_types: Vec::new(),
                });
            }
        }
    }

    fn declare_abstract(&mut self, name: &Expr) {
        if let ExprKind::Literal(Literal::Symbol(text) | Literal::String(text)) = name.kind {
            let subject = self.subject(None, Side::Instance);
            let method =
                MethodDescription { subject, name: text, span: name.span, overloads: Vec::new(), is_partial: false };
            self.descriptions.methods.push(method);
        }
    }

    /// In `initialize`, a variable that is given a parameter or a literal has its type.
    fn imply_fields(&mut self, Method { definition, is_singleton, sigs, .. }: &Method) {
        if definition.name != name!("initialize") || *is_singleton || !sigs.is_empty() {
            return;
        }
        let statements = match &definition.body.kind {
            ExprKind::Sequence(statements) => statements,
            _ => std::slice::from_ref(&definition.body),
        };
        for statement in statements {
            if let ExprKind::Assign(assign) = &statement.kind
                && let ExprKind::Field(FieldKind::Instance, name) = assign.target.kind
                && matches!(assign.value.kind, ExprKind::Local(Local::Named(_)) | ExprKind::Literal(_))
            {
                let (span, subject) = (assign.target.span, self.subject(None, Side::Instance));
                let ty = form(span, TypeForm::Initial, vec![assign.value.clone()]);
                self.descriptions.fields.push(FieldDescription::new(subject, name.as_str(), span, ty));
            }
        }
    }
}
