//! The outline of an `.rbs` file.

use granita_notation::rbs::Uses;

use super::types::{Types, base};
use super::{
    AliasDescription, ClassDescription, DescribedParameter, FieldDescription, MethodDescription, Notation, Overload,
    Parent, Subject,
};
use crate::outline::{Constant, ConstantValue, Directive, DirectiveKind, Outline, Scope};
use crate::rbs::syntax::{Attribute, Base, Declaration, Method, Namespace, NamespaceKind, Path, Side, Type, Word};
use crate::rbs::translate::constant;
use crate::rbs::{SyntaxError, parse_file};
use crate::tree::{CastKind, ClassKind, Expr, ParameterKind};
use crate::{Name, Reporter, Span, code, report};

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// A syntax error in the types of a method leaves that method untyped. Any other leaves the file empty.
pub(crate) fn outline_of_rbs(source: &[u8], reporter: &mut Reporter) -> Outline {
    let blanked = source.strip_prefix(BYTE_ORDER_MARK).map(|rest| [b"   ", rest].concat());
    let mut reader = Reader { outline: Outline::default(), reporter };
    reader.open(None, ClassKind::Class, Span::default(), Expr::default(), None);
    match parse_file(blanked.as_deref().unwrap_or(source)) {
        Ok(declarations) => {
            let types =
                Types { notation: Notation::Rbs, uses: &Uses::of(&declarations), members: &[], parameters: &[] };
            reader.declarations(0, types, &declarations);
        }
        Err(error) => reader.refuse(error),
    }
    reader.outline
}

struct Reader<'a> {
    outline: Outline,
    reporter: &'a mut Reporter,
}

impl Reader<'_> {
    fn refuse(&mut self, error: SyntaxError) {
        report!(self.reporter, code::RBS_SYNTAX_ERROR, error.span, "Failed to parse RBS ({error})");
    }

    fn open(&mut self, parent: Option<u32>, kind: ClassKind, span: Span, name: Expr, superclass: Option<Expr>) -> u32 {
        let body = Expr::default();
        self.outline.scopes.push(Scope {
            parent,
            kind,
            span,
            header: span,
            name,
            superclass,
            body,
            has_behavior: false,
        });
        self.outline.scopes.len() as u32 - 1
    }

    /// Gives the mixins among them.
    fn declarations<'s>(&mut self, scope: u32, types: Types<'_, 's>, all: &[Declaration<'s>]) -> Vec<Parent> {
        let mut mixins = Vec::new();
        for declaration in all {
            match declaration {
                Declaration::Namespace(namespace) => self.namespace(scope, types, namespace),
                Declaration::ClassAlias { name, target } => {
                    self.constant(scope, *name, ConstantValue::Alias(types.constant(*target)));
                }
                Declaration::Constant { name, ty } => {
                    self.constant(scope, *name, ConstantValue::Declared(CastKind::Let, types.ty(ty)));
                }
                Declaration::TypeAlias { name, type_parameters, ty } => {
                    let types = Types { members: type_parameters, ..types };
                    let (target, variables, ty) = (constant(*name), types.variables(type_parameters), types.ty(ty));
                    self.outline.descriptions.aliases.push(AliasDescription { scope, target, variables, ty });
                }
                Declaration::Variable { name, side, ty } => {
                    self.field(scope, *side, name.text, name.span, types.ty(ty))
                }
                Declaration::Method(method) => self.method(scope, types, method),
                Declaration::Attribute(attribute) => self.attribute(scope, types, attribute),
                Declaration::Mixin { keyword, module, arguments } => {
                    mixins.push(self.mixin(scope, types, *keyword, *module, arguments));
                }
                Declaration::Alias { .. } | Declaration::Use(_) => {}
            }
        }
        for declaration in all {
            if let Declaration::Alias { side, name, original } = declaration {
                self.alias(scope, *side, *name, original.text);
            }
        }
        mixins
    }

    fn namespace<'s>(&mut self, outer: u32, types: Types<'_, 's>, namespace: &Namespace<'s>) {
        let (name, types) = (namespace.name, Types { members: &namespace.type_parameters, ..types });
        let kind = if namespace.kind == NamespaceKind::Class { ClassKind::Class } else { ClassKind::Module };
        let superclass = namespace.superclass.map(|path| types.constant(path));
        let scope = self.open(Some(outer), kind, name.span, constant(name), superclass.clone());
        let mut parents = self.declarations(scope, types, &namespace.members);
        let arguments = types.all(&namespace.superclass_arguments);
        parents.extend(superclass.map(|constant| Parent { constant, arguments, is_extended: false }));
        self.outline.descriptions.classes.push(ClassDescription {
            subject: Subject { scope, path: None, is_singleton: false },
            is_interface: namespace.kind == NamespaceKind::Interface,
            variables: types.variables(&namespace.type_parameters),
            parents,
            self_types: namespace.self_types.iter().map(|&path| types.constant(path)).collect(),
        });
    }

    fn constant(&mut self, scope: u32, name: Path<'_>, value: ConstantValue) {
        let (span, target) = (name.span, constant(name));
        self.outline.constants.push(Constant { scope, span, target, value_span: span, value });
    }

    fn mixin<'s>(
        &mut self,
        scope: u32,
        types: Types<'_, 's>,
        keyword: Word<'s>,
        module: Path<'s>,
        arguments: &[Type<'s>],
    ) -> Parent {
        let constant = types.constant(module);
        let kind = match keyword.text {
            "extend" => DirectiveKind::Extend(constant.clone()),
            "prepend" => DirectiveKind::Prepend(constant.clone()),
            _ => DirectiveKind::Include(constant.clone()),
        };
        self.outline.directives.push(Directive { scope, span: keyword.span.cover(module.span), kind });
        Parent { constant, arguments: types.all(arguments), is_extended: keyword.text == "extend" }
    }

    fn field(&mut self, scope: u32, side: Side, name: &str, span: Span, ty: Expr) {
        let subject = Subject { scope, path: None, is_singleton: side == Side::Singleton };
        self.outline.descriptions.fields.push(FieldDescription::new(subject, name, span, ty));
    }

    fn method<'s>(&mut self, scope: u32, types: Types<'_, 's>, method: &Method<'s>) {
        let written = method.overloads().map_err(|error| self.refuse(error)).ok();
        let overloads: Vec<_> = written
            .iter()
            .flat_map(|all| &all.types)
            .map(|it| Overload { is_pure: method.is_pure, ..types.overload(it) })
            .collect();
        self.describe(scope, method.side, method.name, &overloads, written.is_some_and(|all| all.is_partial));
    }

    fn attribute<'s>(&mut self, scope: u32, types: Types<'_, 's>, attribute: &Attribute<'s>) {
        let Attribute { name, side, reads, writes, has_other_variable, .. } = *attribute;
        let (span, ty) = (name.span.cover(attribute.ty.span), types.ty(&attribute.ty));
        let overload = |parameters: Vec<_>, result| Overload {
            span,
            notation: Notation::Rbs,
            is_pure: parameters.is_empty(),
            variables: Vec::new(),
            parameters: Some(parameters),
            block: None,
            block_self: None,
            result,
        };
        if reads {
            self.describe(scope, side, name, &[overload(Vec::new(), ty.clone())], false);
        }
        if writes {
            let value = DescribedParameter {
                span,
                kind: ParameterKind::Required,
                name: Some(Name::new(name.text)),
                ty: ty.clone(),
            };
            let writer = Word { text: &[name.text, "="].concat(), ..name };
            self.describe(scope, side, writer, &[overload(vec![value], base(span, Base::Untyped))], false);
        }
        if !has_other_variable {
            self.field(scope, side, &["@", name.text].concat(), name.span, ty);
        }
    }

    /// One whose original is declared elsewhere is untyped.
    fn alias(&mut self, scope: u32, side: Side, name: Word<'_>, original: &str) {
        let mut siblings = self.outline.descriptions.methods.iter().rev().take_while(|it| it.subject.scope >= scope);
        let original = siblings.find(|it| {
            (it.subject.scope, it.subject.is_singleton, it.name.as_str()) == (scope, side == Side::Singleton, original)
        });
        let overloads = original.map(|original| original.overloads.clone()).unwrap_or_default();
        self.describe(scope, side, name, &overloads, false);
    }

    fn describe(&mut self, scope: u32, side: Side, name: Word<'_>, overloads: &[Overload], is_partial: bool) {
        let sides = [(side != Side::Singleton).then_some(false), (side != Side::Instance).then_some(true)];
        self.outline.descriptions.methods.extend(sides.into_iter().flatten().map(|is_singleton| MethodDescription {
            subject: Subject { scope, path: None, is_singleton },
            name: Name::new(name.text),
            span: name.span,
            overloads: overloads.to_vec(),
            is_partial,
        }));
    }
}
