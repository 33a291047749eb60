//! Turns type objects into the shared representation.

use granita_types::{Kind, KindOf, Type, Universe, WordMap, intersection, union};
use magnus::Error;

use super::patches::Aspect;
use super::registry::BuiltIn;
use super::universe::{Name, Program};
use crate::raw::{Id, Value, id, peek};

/// Keeps every recursion over a type well within the machine stack of a fiber.
const MAX_DEPTH: usize = 200;

/// What the result is for, which decides the types that must stay opaque and be asked through Ruby.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Name,
    Subtyping,
    /// Telling the members of a union or intersection apart.
    Identity,
}

pub struct Lowering<'a> {
    program: &'a Program<'a>,
    purpose: Purpose,
    /// `None` marks an object that is being lowered.
    seen: WordMap<Value, Option<Type>>,
    /// One of each group of `eql?` objects.
    representatives: Vec<Value>,
    depth: usize,
    /// Shapes are compared by equality, whatever the purpose.
    is_in_shape: bool,
}

impl<'a> Lowering<'a> {
    pub fn new(program: &'a Program<'a>, purpose: Purpose) -> Self {
        Self { program, purpose, seen: WordMap::default(), representatives: Vec::new(), depth: 0, is_in_shape: false }
    }

    pub fn lower(&mut self, object: Value) -> Type {
        match self.seen.get(&object) {
            Some(&Some(ty)) => return ty,
            // An alias that mentions itself has no finite name, but is the same as itself.
            Some(None) if self.purpose != Purpose::Name => {
                return self.program.intern(Kind::Variable(Name::Type(object)));
            }
            None if self.depth < MAX_DEPTH && !self.program.has_failed() => {}
            _ => return self.too_deep(),
        }
        self.seen.insert(self.program.pin(object), None);
        self.depth += 1;
        let ty = self.lower_unseen(object);
        self.depth -= 1;
        self.seen.insert(object, Some(ty));
        self.program.associate(ty, object);
        ty
    }

    /// Lowers an object as the built-in that it inherits from, whatever it overrides.
    pub fn lower_as_built_in(&mut self, object: Value) -> Option<Type> {
        let built_in = BuiltIn::of_class(object.class()).or_else(|| BuiltIn::inherited_by(object))?;
        let ty = self.structure(object, built_in)?;
        self.program.associate(ty, object);
        Some(ty)
    }

    /// Lowers each element of the array that a method gives.
    pub fn list(&mut self, object: Value, method: Id) -> Vec<Type> {
        let array = self.program.call(object, method, &[]);
        peek::elements(array).into_iter().flatten().map(|element| self.lower(element)).collect()
    }

    fn lower_unseen(&mut self, object: Value) -> Type {
        let exact = BuiltIn::of_class(object.class());
        let built_in = exact.or_else(|| BuiltIn::inherited_by(object)).unwrap_or(BuiltIn::Base);
        if self.is_transparent(built_in, exact.is_some())
            && let Some(ty) = self.structure(object, built_in)
        {
            return ty;
        }
        let extends = if self.purpose == Purpose::Subtyping { self.structure(object, built_in) } else { None };
        let by_equality = self.purpose == Purpose::Identity || self.purpose == Purpose::Subtyping && self.is_in_shape;
        let object = if by_equality { self.representative(object) } else { object };
        self.program.intern(Kind::Opaque { name: Name::Type(object), extends })
    }

    fn is_transparent(&self, built_in: BuiltIn, is_exact: bool) -> bool {
        use BuiltIn::{Alias, EnumValue, Intersection, Pair, Parameter, Simple, Union, Untyped, Variable};
        match (self.purpose, built_in) {
            (Purpose::Name, EnumValue) | (Purpose::Identity, Variable | Parameter) => false,
            (Purpose::Name, _) => is_exact && (built_in == Simple || Aspect::Name.is_stock(built_in)),
            (_, Alias | Union | Pair | Intersection) | (Purpose::Subtyping, Untyped | Variable) => true,
            (Purpose::Subtyping, _) => is_exact && Aspect::Subtyping.is_stock(built_in),
            (Purpose::Identity, _) => is_exact,
        }
    }

    fn structure(&mut self, object: Value, built_in: BuiltIn) -> Option<Type> {
        let program = self.program;
        let read = |method| program.call(object, method, &[]);
        let kind: KindOf<Program> = match built_in {
            BuiltIn::Base | BuiltIn::Coercion => return None,
            BuiltIn::Alias => return Some(self.lower(read(id!("aliased_type")))),
            BuiltIn::Union | BuiltIn::Pair => return Some(union(program, self.members(object))),
            BuiltIn::Intersection => match *self.members(object) {
                // `T.all(X, X)` is named `T.all(X)`.
                [only] => Kind::Intersection([only].into()),
                ref members => return Some(intersection(program, members.iter().copied())),
            },
            BuiltIn::Untyped => Kind::Untyped,
            BuiltIn::Anything => Kind::Anything,
            BuiltIn::NoReturn => Kind::NoReturn,
            BuiltIn::Void => Kind::Void,
            BuiltIn::SelfType => Kind::SelfType,
            BuiltIn::AttachedClass => Kind::AttachedClass,
            BuiltIn::Variable | BuiltIn::Parameter => Kind::Variable(Name::Type(object)),
            BuiltIn::Simple => Kind::Class(read(id!("raw_type"))),
            BuiltIn::ClassOf => Kind::ClassOf(read(id!("type"))),
            BuiltIn::EnumValue => return Some(self.literal(read(id!("val")))),
            BuiltIn::Tuple => Kind::Tuple(self.list(object, id!("types")).into()),
            BuiltIn::Shape => {
                let was_in_shape = std::mem::replace(&mut self.is_in_shape, true);
                let fields = self.fields(read(id!("types"))).into_iter();
                self.is_in_shape = was_in_shape;
                Kind::Shape(fields.map(|(key, ty)| (self.literal(key), ty)).collect())
            }
            BuiltIn::Proc => {
                let parameters = self.fields(read(id!("arg_types"))).into_iter();
                let parameters = parameters.map(|(name, ty)| (Name::Plain(name), ty)).collect();
                Kind::Proc { parameters, returns: self.lower(read(id!("returns"))) }
            }
            BuiltIn::Hash => {
                let arguments = [id!("keys"), id!("values")].map(|part| self.lower(read(part)));
                Kind::Applied(read(id!("underlying_class")), arguments.into())
            }
            BuiltIn::Enumerable
            | BuiltIn::Array
            | BuiltIn::Set
            | BuiltIn::Range
            | BuiltIn::Enumerator
            | BuiltIn::Lazy
            | BuiltIn::Chain
            | BuiltIn::Class
            | BuiltIn::Module => {
                // A subclass is named after its built-in, whatever class it says that it stands for.
                let named = built_in.underlying_class().filter(|_| self.purpose == Purpose::Name);
                let class = named.unwrap_or_else(|| read(id!("underlying_class")));
                Kind::Applied(class, [self.lower(read(id!("type")))].into())
            }
        };
        Some(program.intern(kind))
    }

    /// In a fixed order, so that `T.any(A, B)` and `T.any(B, A)` are one type.
    fn members(&mut self, object: Value) -> Vec<Type> {
        // Inside a recursive alias, `types` may be what is being worked out.
        let is_built_in = BuiltIn::of_class(object.class()).is_some();
        let method = if is_built_in && self.purpose == Purpose::Identity { id!("written_types") } else { id!("types") };
        let mut members = self.list(object, method);
        members.sort_unstable();
        members
    }

    fn fields(&mut self, hash: Value) -> Vec<(Value, Type)> {
        let mut pairs = Vec::new();
        peek::all_pairs(hash, |key, value| {
            pairs.push((self.program.pin(key), self.program.pin(value)));
            true
        });
        pairs.into_iter().map(|(key, value)| (key, self.lower(value))).collect()
    }

    fn literal(&mut self, value: Value) -> Type {
        let is_text = value.has_layout(rb_sys::RUBY_T_STRING);
        let value = if is_text { self.representative(value) } else { value };
        self.program.intern(Kind::Literal(self.program.pin(value.class()), Name::Plain(value)))
    }

    fn representative(&mut self, object: Value) -> Value {
        let is_same = |&other: &Value| self.program.call(other, id!("eql?"), &[object]).is_truthy();
        self.representatives.iter().copied().find(is_same).unwrap_or_else(|| {
            self.representatives.push(object);
            object
        })
    }

    fn too_deep(&self) -> Type {
        let message = format!("a type contains itself, or is nested more than {MAX_DEPTH} levels deep");
        self.program.fail(Error::new(self.program.ruby.exception_sys_stack_error(), message));
        self.program.intern(Kind::Untyped)
    }
}
