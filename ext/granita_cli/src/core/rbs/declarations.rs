//! From the declarations of an `.rbs` file to the Ruby that an RBI would have for them.

use granita_syntax::rbs::syntax::{
    Attribute, Declaration, Method, Namespace, Overloads, Path, Side, Type, TypeParameter, Word,
};
use granita_syntax::tree::{
    Builtin, CastKind, ClassDef, ConstantBase, Expr, ExprKind, MethodDef, ParameterKind, build,
};
use granita_syntax::{Name, Span, name};

use super::index::{Id, Index, Meaning};
use super::methods::Signature;
use super::types::{Flow, Types};

/// The top level, or the inside of a class or module.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a, 's> {
    index: &'a Index<'s>,
    /// Whether the project may use a method or constant of this name. The others are left out.
    is_mentioned: &'a dyn Fn(&str) -> bool,
    id: Id,
    variables: &'a [TypeParameter<'s>],
}

impl<'a, 's> Scope<'a, 's> {
    pub const fn top_level(index: &'a Index<'s>, is_mentioned: &'a dyn Fn(&str) -> bool) -> Self {
        Self { index, is_mentioned, id: Index::root(), variables: &[] }
    }

    pub fn statements(self, declarations: &'a [Declaration<'s>]) -> Vec<Expr> {
        let mut statements = Vec::new();
        for declaration in declarations {
            match declaration {
                Declaration::Namespace(namespace) => statements.extend(self.namespace(namespace)),
                Declaration::Constant { name, ty } => statements.extend(self.constant(*name, ty)),
                Declaration::ClassAlias { name, target } => statements.extend(self.class_alias(*name, *target)),
                Declaration::Method(method) => self.method(method.name, method.side, Some(method), &mut statements),
                Declaration::Alias { side, name, original } => {
                    self.method(*name, *side, find_method(declarations, *side, original.text), &mut statements);
                }
                Declaration::Attribute(attribute) => self.attribute(attribute, &mut statements),
                Declaration::Mixin { keyword, module, arguments } => {
                    self.mixin(*keyword, *module, arguments, &mut statements);
                }
                Declaration::TypeAlias { .. } | Declaration::Variable { .. } | Declaration::Use(_) => {}
            }
        }
        statements
    }

    fn namespace(self, namespace: &'a Namespace<'s>) -> Option<Expr> {
        let (span, id) = (namespace.name.span, self.index.declared(self.id, namespace.name)?);
        let entry = self.index.entry(id);
        let Meaning::Namespace(kind) = entry.meaning else { return None };
        if !self.index.is_namespace(id) {
            return None;
        }
        let body = Self { id, variables: &namespace.type_parameters, ..self }.statements(&namespace.members);
        if entry.is_core && body.is_empty() {
            return None;
        }
        let superclass = namespace.superclass.filter(|_| !entry.is_core && !entry.has_other_superclass);
        let superclass = superclass.and_then(|superclass| self.class(superclass));
        let class = ClassDef { kind, header: span, name: self.index.constant(span, id), superclass, body };
        Some(Expr::new(span, ExprKind::Class(Box::new(class))))
    }

    fn class(self, path: Path<'s>) -> Option<Expr> {
        let id = self.index.resolve(self.id, path).filter(|id| self.index.is_namespace(*id))?;
        Some(self.index.constant(path.span, id))
    }

    /// The constant to assign to, unless something else declares it.
    fn free_constant(self, name: Path<'s>) -> Option<Expr> {
        let id = self.index.declared(self.id, name).filter(|_| (self.is_mentioned)(name.last()))?;
        let entry = self.index.entry(id);
        let is_free = matches!(entry.meaning, Meaning::Value) && self.index.is_namespace(entry.parent);
        is_free.then(|| self.index.constant(name.span, id))
    }

    fn constant(self, name: Path<'s>, ty: &Type<'s>) -> Option<Expr> {
        let (span, target) = (name.span, self.free_constant(name)?);
        let value = build::builtin(span, Builtin::Untyped, Vec::new());
        Some(build::assign(span, target, build::cast(span, CastKind::Let, value, self.types(span).ty(ty, Flow::Out))))
    }

    fn class_alias(self, name: Path<'s>, target: Path<'s>) -> Option<Expr> {
        Some(build::assign(name.span, self.free_constant(name)?, self.class(target)?))
    }

    /// The ancestors of a class of Granita's own stay as they are.
    fn mixin(self, keyword: Word<'s>, module: Path<'s>, arguments: &[Type<'s>], statements: &mut Vec<Expr>) {
        let Some(constant) = self.class(module).filter(|_| !self.index.entry(self.id).is_core) else { return };
        let span = keyword.span;
        let method = if keyword.text == "extend" { name!("extend") } else { name!("include") };
        if let Some(element) = arguments.first().filter(|_| constant.is_top_level("Enumerable")) {
            let kind = if keyword.text == "extend" { name!("type_template") } else { name!("type_member") };
            let fixed = build::pair(span, name!("fixed"), self.types(span).ty(element, Flow::Out));
            let member =
                build::open_call(span, build::implicit_self(span), kind, vec![build::symbol(span, name!("out"))]);
            let member = member.with_block(span, Vec::new(), Expr::new(span, ExprKind::Hash([fixed].into())));
            statements.push(build::assign(
                span,
                build::constant(span, ConstantBase::Lexical, name!("Elem")),
                member.at(span),
            ));
        }
        statements.push(build::self_call(span, method, vec![constant]));
    }

    fn method(self, name: Word<'s>, side: Side, method: Option<&'a Method<'s>>, statements: &mut Vec<Expr>) {
        self.define(name, side, statements, |is_singleton| match method.map(Method::overloads) {
            Some(Ok(Overloads { types, is_partial: false })) => {
                Signature::merged(self.types(name.span), name.text, is_singleton, &types)
            }
            _ => Signature::untyped(name.span),
        });
    }

    fn attribute(self, attribute: &Attribute<'s>, statements: &mut Vec<Expr>) {
        let Attribute { name, side, ref ty, .. } = *attribute;
        let types = self.types(name.span);
        if attribute.reads {
            self.define(name, side, statements, |_| Signature::returning(types.ty(ty, Flow::Out)));
        }
        if attribute.writes {
            self.define(Word { text: &[name.text, "="].concat(), ..name }, side, statements, |_| {
                let mut signature = Signature::returning(build::untyped(name.span));
                signature.push(name.span, name!("value"), ParameterKind::Required, types.ty(ty, Flow::In));
                signature
            });
        }
    }

    fn define(self, name: Word<'_>, side: Side, statements: &mut Vec<Expr>, signature: impl Fn(bool) -> Signature) {
        if name.text != "initialize" && !(self.is_mentioned)(name.text) {
            return;
        }
        let (span, name) = (name.span, Name::new(name.text));
        let sides = [(false, side != Side::Singleton), (true, side != Side::Instance)];
        for (is_singleton, _) in sides.into_iter().filter(|(_, is_defined)| *is_defined) {
            if self.index.has_method(self.id, is_singleton, name) {
                continue;
            }
            let (sig, parameters) = signature(is_singleton).finish(span);
            statements.push(sig);
            let method = build::open_method(span, name, parameters, Expr::default());
            statements.push(MethodDef { is_singleton, ..method }.at(span));
        }
    }

    const fn types(self, span: Span) -> Types<'a, 's> {
        Types { index: self.index, scope: self.id, span, variables: [self.variables, &[]], alias_depth: 0 }
    }
}

fn find_method<'a, 's>(declarations: &'a [Declaration<'s>], side: Side, name: &str) -> Option<&'a Method<'s>> {
    declarations.iter().find_map(|declaration| match declaration {
        Declaration::Method(method) if method.name.text == name && [side, Side::Both].contains(&method.side) => {
            Some(method)
        }
        _ => None,
    })
}
