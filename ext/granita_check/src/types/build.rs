//! Making and comparing types.

use granita_syntax::tree::{Literal, Packed};
use granita_syntax::{Name, name};
use granita_types::{Bounds, Universe, Variance, plain_key};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{ANYTHING, Atom, BASIC_OBJECT, FALSE, Kind, Mentions, NIL, NO_RETURN, TRUE, Type, UNTYPED, VOID, WIDE};
use crate::Program;
use crate::symbols::{ClassId, TypeMember, TypeMemberId};

impl Program {
    #[inline]
    pub fn kind(&self, ty: Type) -> &Kind {
        self.types.kind(ty)
    }

    /// The type that is just a symbol is kept with that symbol, where it is nearer to hand than in the store's index.
    #[inline]
    pub fn intern(&self, kind: Kind) -> Type {
        let kept = match kind {
            Kind::Class(class) if class.is_known() => return super::known(class),
            Kind::Class(class) => &self.symbols[class].bare_type,
            Kind::Variable(Atom::Member(member)) => &self.symbols[member].variable,
            _ => return self.types.intern(kind),
        };
        *kept.get_or_init(|| self.types.add_leaf(kind))
    }

    #[inline]
    pub fn is_subtype(&self, sub: Type, sup: Type) -> bool {
        sub == sup || sub == UNTYPED || sup == UNTYPED || sup == ANYTHING || granita_types::is_subtype(self, sub, sup)
    }

    pub fn is_equivalent(&self, left: Type, right: Type) -> bool {
        self.is_subtype(left, right) && self.is_subtype(right, left)
    }

    /// `T.any`
    #[inline]
    pub fn join(&self, left: Type, right: Type) -> Type {
        if left == right { left } else { granita_types::join(self, left, right) }
    }

    pub fn join_all(&self, types: impl IntoIterator<Item = Type>) -> Type {
        let (mut types, mut all) = (types.into_iter(), NO_RETURN);
        // Two arrays join as one, but not once they are members of a union.
        while !matches!(self.kind(all), Kind::Union(_)) {
            let Some(next) = types.next() else { return all };
            all = self.join(all, next);
        }
        let rest: SmallVec<[Type; 8]> = [all].into_iter().chain(types).collect();
        let in_turn = || rest.iter().fold(all, |all, &ty| self.join(all, ty));
        if rest.len() > WIDE { self.join_wide(&rest).unwrap_or_else(in_turn) } else { in_turn() }
    }

    /// `T.all`
    pub fn meet(&self, left: Type, right: Type) -> Type {
        if self.wide_with(left, right).is_some() { right } else { granita_types::meet(self, left, right) }
    }

    pub fn nilable(&self, ty: Type) -> Type {
        self.join(ty, NIL)
    }

    pub(crate) fn mentions(&self, ty: Type, any_of: Mentions) -> bool {
        self.types.mentions(ty, any_of)
    }

    /// The instances of a class, as code outside it sees them when it gives no type arguments.
    pub fn instance_type(&self, class: ClassId) -> Type {
        *self.symbols[class].instance_type.get_or_init(|| {
            let is_lenient = class.generic_front().is_some() && ![ClassId::CLASS, ClassId::MODULE].contains(&class);
            self.applied_with(class, |id| {
                let member = &self.symbols[id];
                match member.variance {
                    _ if member.is_fixed => member.bounds.upper,
                    _ if member.is_described => UNTYPED,
                    Variance::Covariant if !is_lenient => self.bounds_of(id).upper,
                    Variance::Contravariant => member.bounds.lower,
                    _ => UNTYPED,
                }
            })
        })
    }

    /// The type of the class as a value: `T.class_of(class)`.
    pub fn class_object_type(&self, class: ClassId) -> Type {
        self.instance_type(self.symbols.singleton_of(class))
    }

    /// The type of `self` in the class's own methods.
    pub fn self_type(&self, class: ClassId) -> Type {
        if self.symbols[class].type_members.is_empty() {
            return self.instance_type(class);
        }
        self.applied_with(class, |member| self.member_type(member))
    }

    pub fn bounds_of(&self, member: TypeMemberId) -> Bounds {
        let TypeMember { name, owner, bounds, .. } = self.symbols[member];
        match self.symbols[owner].attached {
            Some(attached) if name == name!("<AttachedClass>") => {
                Bounds { upper: self.instance_type(attached), ..bounds }
            }
            _ => bounds,
        }
    }

    /// A type member as its own class sees it.
    pub fn member_type(&self, member: TypeMemberId) -> Type {
        let declaration = &self.symbols[member];
        if declaration.is_fixed { declaration.bounds.upper } else { self.intern(Kind::Variable(Atom::Member(member))) }
    }

    /// The class, with an argument for each of its type members, if it has any.
    pub fn applied_with(&self, class: ClassId, argument: impl FnMut(TypeMemberId) -> Type) -> Type {
        match self.symbols[class].type_members.as_slice() {
            [] => self.intern(Kind::Class(class)),
            members => self.intern(Kind::Applied(class, members.iter().copied().map(argument).collect())),
        }
    }

    /// The type members that `class[...]` takes arguments for. `Hash`'s third follows from the other two.
    pub fn written_members(&self, class: ClassId) -> impl Iterator<Item = TypeMemberId> {
        let members = self.symbols[class].type_members.iter().copied().filter(|&member| !self.symbols[member].is_fixed);
        members.take(if class == ClassId::HASH { 2 } else { usize::MAX })
    }

    /// `class[arguments]`, given its [`written_members`](Self::written_members). Any that are missing are untyped.
    pub fn applied(&self, class: ClassId, arguments: &[Type]) -> Type {
        if let (ClassId::HASH, &[key, value]) = (class, arguments) {
            return self.intern(Kind::Applied(class, [key, value, self.tuple([key, value])].into()));
        }
        let mut arguments = arguments.iter().copied();
        self.applied_with(class, |member| match &self.symbols[member] {
            member if member.is_fixed => member.bounds.upper,
            _ => arguments.next().unwrap_or(UNTYPED),
        })
    }

    pub fn array_of(&self, element: Type) -> Type {
        self.applied(ClassId::ARRAY, &[element])
    }

    pub fn hash_of(&self, key: Type, value: Type) -> Type {
        self.applied(ClassId::HASH, &[key, value])
    }

    pub fn tuple(&self, elements: impl IntoIterator<Item = Type>) -> Type {
        self.intern(Kind::Tuple(elements.into_iter().collect()))
    }

    /// A shape if all the keys are literals, and otherwise a hash of untyped keys and values.
    pub fn hash_literal(&self, pairs: impl IntoIterator<Item = (Type, Type)>) -> Type {
        let mut fields: Vec<(Type, Type)> = Vec::new();
        let mut positions = FxHashMap::default();
        for (key, value) in pairs {
            if !matches!(self.kind(key), Kind::Literal(..)) {
                return self.instance_type(ClassId::HASH);
            }
            match *positions.entry(key).or_insert(fields.len()) {
                position if position < fields.len() => fields[position].1 = value,
                _ => fields.push((key, value)),
            }
        }
        self.intern(Kind::Shape(fields.into()))
    }

    /// The type of a hash literal in code.
    pub fn written_hash(&self, pairs: impl Iterator<Item = (Type, Type)> + Clone) -> Type {
        let hash = self.hash_literal(pairs.clone());
        if !self.options.precise || matches!(self.kind(hash), Kind::Shape(_)) {
            return hash;
        }
        let keys = self.join_all(pairs.clone().map(|pair| self.drop_undeclared_literal(pair.0)));
        self.hash_of(keys, self.join_all(pairs.map(|pair| self.drop_undeclared_literal(pair.1))))
    }

    /// The type of what a shape holds under `key`.
    pub fn field_of(&self, fields: &[(Type, Type)], key: Type) -> Option<Type> {
        fields.iter().find(|field| plain_key(self, field.0) == key).map(|field| field.1)
    }

    /// `None` if there are more parameters than any proc class takes.
    pub fn proc_type(&self, parameters: &[Type], result: Type) -> Option<Type> {
        let arguments = std::iter::once(result).chain(parameters.iter().copied()).collect();
        Some(self.intern(Kind::Applied(ClassId::proc_with_arity(parameters.len())?, arguments)))
    }

    /// The parameters and the result of a `T.proc`.
    pub fn as_proc(&self, ty: Type) -> Option<(&[Type], Type)> {
        match self.kind(ty) {
            Kind::Applied(class, arguments) if class.proc_arity().is_some() => {
                arguments.split_first().map(|(&result, parameters)| (parameters, result))
            }
            _ => None,
        }
    }

    /// A block that is declared `void` may give anything.
    pub fn ignoring_void(&self, block: Type) -> Type {
        self.join_all(self.alternatives(&block).iter().map(|&member| match self.as_proc(member) {
            Some((parameters, VOID)) => self.proc_type(parameters, ANYTHING).unwrap_or(member),
            _ => member,
        }))
    }

    pub fn literal_type(&self, literal: Literal) -> Type {
        self.intern(match literal {
            Literal::Nil => return NIL,
            Literal::True => return TRUE,
            Literal::False => return FALSE,
            Literal::Integer(Packed(value)) => Kind::Literal(ClassId::INTEGER, Atom::Integer(value)),
            Literal::Float(Packed(value)) => Kind::Literal(ClassId::FLOAT, Atom::Float(value.to_bits())),
            Literal::String(text) => Kind::Literal(ClassId::STRING, Atom::Text(text)),
            Literal::Symbol(text) => Kind::Literal(ClassId::SYMBOL, Atom::Text(text)),
        })
    }

    pub fn as_symbol(&self, ty: Type) -> Option<Name> {
        match self.kind(ty) {
            Kind::Literal(ClassId::SYMBOL, Atom::Text(name)) => Some(*name),
            _ => None,
        }
    }

    /// `T.type_parameter(name)` in a sig.
    pub fn unknown(&self, name: Name) -> Type {
        self.intern(Kind::Unknown(Atom::Unknown(name)))
    }

    /// The run-time object that stands for `ty`.
    pub fn meta(&self, ty: Type) -> Type {
        self.intern(Kind::Opaque { name: Atom::Meta(ty), extends: None })
    }

    pub fn as_meta(&self, ty: Type) -> Option<Type> {
        match self.kind(ty) {
            Kind::Opaque { name: Atom::Meta(ty), .. } => Some(*ty),
            _ => None,
        }
    }

    /// `Integer` for `Integer(1)`.
    pub fn drop_literal(&self, ty: Type) -> Type {
        match self.kind(ty) {
            Kind::Literal(class, _) => super::known(*class),
            _ => ty,
        }
    }

    /// A literal, tuple or shape as a plain instance of its class.
    pub fn underlying(&self, ty: Type) -> Type {
        match self.kind(ty) {
            Kind::Tuple(elements) => self.array_of(self.tuple_element(elements)),
            Kind::Shape(_) => self.instance_type(ClassId::HASH),
            _ => self.drop_literal(ty),
        }
    }

    /// The class of a type's values, unless it is a union, an intersection or a variable.
    pub fn class_of(&self, ty: Type) -> Option<ClassId> {
        match self.kind(ty) {
            Kind::Class(class) | Kind::Applied(class, _) | Kind::Literal(class, _) => Some(*class),
            Kind::Tuple(_) => Some(ClassId::ARRAY),
            Kind::Shape(_) => Some(ClassId::HASH),
            _ => None,
        }
    }

    /// Whether all the values of a type are known to be instances of `class`.
    pub fn is_instance_of(&self, ty: Type, class: ClassId) -> bool {
        match self.kind(ty) {
            Kind::Union(members) => members.iter().all(|&member| self.is_instance_of(member, class)),
            Kind::Intersection(members) => members.iter().any(|&member| self.is_instance_of(member, class)),
            Kind::Variable(variable) => self.is_instance_of(self.bounds(*variable).upper, class),
            _ => self.class_of(ty).is_some_and(|own| self.derives_from(own, class)),
        }
    }

    /// The type arguments that the values of `ty` give to the generic `ancestor`, if they all have it.
    pub fn arguments_as(&self, ty: Type, ancestor: ClassId) -> Option<Vec<Type>> {
        match self.kind(self.underlying(ty)) {
            Kind::Applied(class, arguments) if self.derives_from(*class, ancestor) => {
                Some(self.inherited_arguments(*class, arguments, ancestor))
            }
            Kind::Class(class) if self.described.is_used && self.derives_from(*class, ancestor) => {
                Some(self.inherited_arguments(*class, &[], ancestor))
            }
            Kind::Union(members) => {
                members.iter().map(|&member| self.arguments_as(member, ancestor)).reduce(|all, next| {
                    Some(all?.into_iter().zip(next?).map(|(left, right)| self.join(left, right)).collect())
                })?
            }
            Kind::Intersection(members) => members.iter().find_map(|&member| self.arguments_as(member, ancestor)),
            Kind::Variable(variable) => self.arguments_as(self.bounds(*variable).upper, ancestor),
            _ => None,
        }
    }

    /// The instances of a class that is known as a value: `A` for `T.class_of(A)` or `T::Class[A]`.
    pub fn instances_of(&self, class_object: Type) -> Option<Type> {
        match self.kind(class_object) {
            Kind::Union(members) => members
                .iter()
                .map(|&member| self.instances_of(member))
                .reduce(|all, next| Some(self.join(all?, next?)))?,
            Kind::Intersection(members) => {
                members.iter().filter_map(|&member| self.instances_of(member)).reduce(|all, next| self.meet(all, next))
            }
            Kind::Applied(class, arguments) => match self.symbols.type_member_index(*class, name!("<AttachedClass>")) {
                Some(index) => arguments.get(index).copied(),
                None => self.symbols[*class].attached.map(|attached| self.instance_type(attached)),
            },
            Kind::Class(class) => self.symbols[*class].attached.map(|attached| self.instance_type(attached)),
            _ => None,
        }
    }

    /// Whether a method or block that declares this result may give whatever it likes.
    pub fn takes_any_result(&self, declared: Type) -> bool {
        [UNTYPED, VOID, ANYTHING, BASIC_OBJECT].contains(&declared)
    }

    /// The type of an array's elements.
    pub fn element_of(&self, array: Type) -> Option<Type> {
        self.arguments_as(array, ClassId::ARRAY)?.first().copied()
    }

    /// The members of a union, or else the type alone.
    pub fn alternatives<'a>(&'a self, ty: &'a Type) -> &'a [Type] {
        match self.kind(*ty) {
            Kind::Union(members) => members,
            _ => std::slice::from_ref(ty),
        }
    }
}
