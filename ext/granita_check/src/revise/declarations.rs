//! What a file tells other files, without the positions.

use std::hash::{Hash, Hasher};
use std::mem::discriminant;

use granita_syntax::outline::{Constant, ConstantValue, Directive, DirectiveKind, Method, Outline};
use granita_syntax::tree::{ConstantBase, Expr, ExprKind, Literal, Local, Packed, Parameter};
use granita_syntax::{Name, ParsedFile, Span};

use crate::CheckOptions;

#[derive(Default)]
pub(super) struct Declarations {
    /// All that decides which classes and constants there are, and how they are related.
    pub structure: Tape,
    /// What only the errors of the declaring pass depend on.
    pub load_order: Tape,
    pub members: Vec<Declared>,
}

/// A method, a field, the value of a constant, or a change of a method's visibility.
#[derive(PartialEq)]
pub(super) struct Declared {
    pub scope: u32,
    pub name: Name,
    /// What decides whether a look-up of the name finds it, and may use it.
    pub presence: Tape,
    pub types: Tape,
}

/// The bytes that would be hashed. Unlike hashes, they are equal only if what they stand for is.
#[derive(Default, PartialEq)]
pub(super) struct Tape(Vec<u8>);

impl Declarations {
    pub fn of(file: &ParsedFile, options: &CheckOptions) -> Self {
        let (mut all, outline) = (Self::default(), &file.outline);
        all.structure.put((discriminant(&file.kind), file.strictness, file.sigil, file.allows_overloads, file.is_ts));
        // With their positions, which symbols keep.
        if !outline.descriptions.is_empty() {
            all.structure.put(format!("{:?}", outline.descriptions));
        }
        for scope in &outline.scopes {
            all.structure.put((scope.parent, discriminant(&scope.kind))).expr(&scope.name).optional(&scope.superclass);
            all.load_order.put(options.uniquely_defined_behavior && scope.has_behavior);
            if options.out_of_order_constants {
                all.load_order.expr(&scope.body);
            }
        }
        outline.constants.iter().for_each(|constant| all.add_constant(constant));
        outline.methods.iter().for_each(|method| all.add_method(file, method));
        outline.directives.iter().for_each(|directive| all.add_directive(directive));
        for field in &outline.fields {
            let is_singleton = field.method.map(|method| outline.methods[method as usize].is_singleton);
            let member = all.add_member(field.scope, field.name);
            member.presence.put(is_singleton);
            member.types.expr(&field.ty);
        }
        all
    }

    fn add_member(&mut self, scope: u32, name: Name) -> &mut Declared {
        self.members.push(Declared { scope, name, presence: Tape::default(), types: Tape::default() });
        self.members.last_mut().expect("just added")
    }

    fn add_constant(&mut self, Constant { scope, target, value, .. }: &Constant) {
        let structure = self.structure.put((scope, discriminant(value))).expr(target);
        match value {
            ConstantValue::Unknown | ConstantValue::EnumValue => structure,
            ConstantValue::Alias(other) => structure.expr(other),
            ConstantValue::TypeAlias(body) => structure.optional(body),
            ConstantValue::TypeMember(member) => {
                structure.put((member.is_template, member.variance));
                structure.optional(&member.fixed).optional(&member.lower).optional(&member.upper)
            }
            ConstantValue::Declared(kind, ty) => self.types_of(*scope, target).put(discriminant(kind)).expr(ty),
            ConstantValue::Evident(value) => self.types_of(*scope, target).expr(value),
        };
    }

    fn types_of(&mut self, scope: u32, constant: &Expr) -> &mut Tape {
        match constant.as_constant() {
            Some(path) if path.base == ConstantBase::Lexical => &mut self.add_member(scope, path.name).types,
            _ => &mut self.structure,
        }
    }

    fn add_method(&mut self, file: &ParsedFile, method: &Method) {
        let (definition, sigs) = (&method.definition, method.sigs.clone().map(|sig| &file.outline.sigs[sig as usize]));
        // The name of a final method changes what is checked in every file.
        if sigs.clone().any(|sig| sig.as_call().is_some_and(|sig| !sig.arguments.is_empty())) {
            self.structure.put(definition.name);
        }
        let member = self.add_member(method.scope, definition.name);
        member.presence.put((method.is_singleton, method.visibility.map(|it| it as u8)));
        member.types.put((discriminant(&definition.origin), file.has_broken_header(method)));
        member.types.parameters(&definition.parameters);
        sigs.for_each(|sig| _ = member.types.expr(sig));
    }

    fn add_directive(&mut self, Directive { scope, kind, .. }: &Directive) {
        use DirectiveKind as Kind;
        if let &Kind::Visibility { method, is_singleton, visibility } = kind {
            self.add_member(*scope, method).presence.put((discriminant(kind), is_singleton, visibility as u8));
            return;
        }
        let structure = self.structure.put((scope, discriminant(kind)));
        match kind {
            Kind::Include(it) | Kind::Extend(it) | Kind::Prepend(it) => structure.expr(it),
            Kind::MixesInClassMethods(it) | Kind::RequiresAncestor(it) => structure.expr(it),
            Kind::PrivateConstant(name) => structure.put(name),
            Kind::AliasMethod { alias, original } => structure.put((alias, original)),
            Kind::Abstract | Kind::Interface | Kind::Final | Kind::Sealed | Kind::Visibility { .. } => structure,
        };
    }
}

/// The spans that a symbol may have as its location. Files with equal declarations have them in the same order.
pub(super) fn homes(file: &ParsedFile) -> Vec<Span> {
    let Outline { scopes, methods, constants, fields, directives, .. } = &file.outline;
    let names = scopes.iter().map(|scope| &scope.name).chain(constants.iter().map(|constant| &constant.target));
    let paths = names.flat_map(|name| {
        std::iter::successors(Some(name), |path| match &path.as_constant()?.base {
            ConstantBase::Under(base) => Some(base),
            _ => None,
        })
    });
    (paths.map(|path| path.span))
        .chain(scopes.iter().skip(1).map(|scope| scope.header))
        .chain(methods.iter().map(|method| method.definition.header))
        .chain(constants.iter().map(|constant| constant.span))
        .chain(fields.iter().map(|field| field.span))
        .chain(directives.iter().map(|directive| directive.span))
        .collect()
}

impl Tape {
    fn put(&mut self, value: impl Hash) -> &mut Self {
        value.hash(self);
        self
    }

    fn optional(&mut self, expr: &Option<Expr>) -> &mut Self {
        expr.iter().fold(self.put(expr.is_some()), Self::expr)
    }

    fn parameters(&mut self, parameters: &[Parameter]) -> &mut Self {
        parameters.iter().fold(self.put(parameters.len()), |tape, it| tape.put(it.kind).local(it.local))
    }

    /// The number of a temporary depends on all the code before it.
    fn local(&mut self, local: Local) -> &mut Self {
        self.put(if let Local::Named(name) = local { Some(name) } else { None })
    }

    fn literal(&mut self, literal: Literal) -> &mut Self {
        match literal {
            Literal::String(text) | Literal::Symbol(text) => self.put(text),
            Literal::Integer(Packed(value)) => self.put(value),
            Literal::Float(Packed(value)) => self.put(value.to_bits()),
            Literal::Nil | Literal::True | Literal::False => self,
        }
    }

    fn expr(&mut self, expr: &Expr) -> &mut Self {
        self.put((true, discriminant(&expr.kind), expr.span.is_empty()));
        match &expr.kind {
            ExprKind::Literal(literal) => self.put(discriminant(literal)).literal(*literal),
            ExprKind::Local(local) => self.local(*local),
            ExprKind::Field(_, name) => self.put(name),
            ExprKind::Constant { name, is_under_root, base } => self.put((name, is_under_root, base.is_some())),
            ExprKind::Builtin(builtin, _) => self.put(builtin),
            ExprKind::Cast(cast) => self.put(discriminant(&cast.kind)),
            ExprKind::Call(call) => {
                self.put((call.method, call.form.0, call.arguments.len(), discriminant(&call.keywords)));
                self.put(call.block.as_deref().map(discriminant));
                self.parameters(call.literal_block().map_or(&[], |block| &block.parameters))
            }
            _ => self,
        };
        expr.each_child(|child| _ = self.expr(child));
        self.put(false)
    }
}

impl Hasher for Tape {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        unreachable!("a tape is compared whole")
    }
}
