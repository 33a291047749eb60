//! Subtyping that ancestry cannot decide: of aliases, and of a class to an interface.

use std::cell::{Cell, RefCell};

use granita_syntax::Name;
use granita_syntax::tree::ParameterKind;

use crate::Program;
use crate::symbols::{ClassId, MethodId, Signature, TypedParameter, Visibility};
use crate::types::{Kind, Mentions, NIL, Type, UNTYPED};

/// A generic alias or interface can grow at each step, and so never meet a pair that it has met before.
const MOST_DEPTH: usize = 64;
const MOST_STEPS: u32 = 10_000;

thread_local! {
    /// The pairs that are being compared. Met again, they are taken to hold.
    static OPEN: RefCell<Vec<(Type, Type)>> = const { RefCell::new(Vec::new()) };
    static STEPS: Cell<u32> = const { Cell::new(0) };
    static IS_NOMINAL: Cell<bool> = const { Cell::new(false) };
}

/// While one is set, a class meets an interface only by including it. Comparing methods reads their sigs, so it
/// must not happen in the reading of a sig.
pub(crate) struct Nominally(bool);

impl Nominally {
    pub fn set(is_nominal: bool) -> Self {
        Self(IS_NOMINAL.replace(is_nominal))
    }
}

impl Drop for Nominally {
    fn drop(&mut self) {
        IS_NOMINAL.set(self.0);
    }
}

struct Assumption;

impl Assumption {
    /// Nothing if the pair is assumed already, or the limits are reached.
    fn make(sub: Type, sup: Type) -> Option<Self> {
        OPEN.with_borrow_mut(|open| {
            STEPS.set(if open.is_empty() { 0 } else { STEPS.get() + 1 });
            let is_new = open.len() < MOST_DEPTH && STEPS.get() < MOST_STEPS && !open.contains(&(sub, sup));
            is_new.then(|| open.push((sub, sup))).map(|()| Self)
        })
    }
}

impl Drop for Assumption {
    fn drop(&mut self) {
        OPEN.with_borrow_mut(Vec::pop);
    }
}

type Holds<'a> = &'a mut dyn FnMut(Type, Type) -> bool;

/// A signature, as one receiver sees it.
#[derive(Clone, Copy)]
struct Seen<'a> {
    program: &'a Program,
    signature: &'a Signature,
    receiver: Type,
    self_type: Type,
}

impl Program {
    pub(crate) fn needs_unfolding_or_methods(&self, sub: Type, sup: Type) -> bool {
        let is_unrelated =
            |interface| self.class_of(sub).is_some_and(|class| !self.symbols.derives_from(class, interface));
        self.is_alias(sub)
            || self.is_alias(sup)
            || (self.as_interface(sup).is_some_and(is_unrelated) && !IS_NOMINAL.get())
    }

    pub(crate) fn holds_by_unfolding_or_methods(&self, sub: Type, sup: Type, holds: Holds<'_>) -> bool {
        let Some(_assumption) = Assumption::make(sub, sup) else { return true };
        if self.is_alias(sub) || self.is_alias(sup) {
            return holds(self.unfolded(sub), self.unfolded(sup));
        }
        self.unmet_method(sub, sup, holds).is_none()
    }

    /// The first method of the interface `sup` that a `sub` lacks, or has with other types.
    pub(crate) fn unmet_method(&self, sub: Type, sup: Type, holds: Holds<'_>) -> Option<MethodId> {
        let (symbols, class, interface) = (&self.symbols, self.class_of(sub)?, self.as_interface(sup)?);
        let interfaces = symbols[interface].ancestors.iter().filter(|&&it| symbols[it].flags.is_structural);
        let mut wanted: Vec<_> = interfaces.flat_map(|&it| symbols[it].methods.values()).collect();
        wanted.sort_unstable();
        wanted.into_iter().find(|&wanted| match self.public_method(class, symbols[wanted].name) {
            Some(found) => !self.signatures(wanted).iter().all(|signature| {
                let wanted = Seen { program: self, signature, receiver: sup, self_type: self.drop_literal(sub) };
                let mut offers = self.signatures(symbols.dealias(found)).iter();
                offers.any(|signature| Seen { signature, receiver: sub, ..wanted }.serves(wanted, holds))
            }),
            None => !symbols[class].flags.is_incomplete && !self.allows_method(class, symbols[wanted].name),
        })
    }

    /// Whether an alias or an interface occurs in it.
    pub(crate) fn is_structural(&self, ty: Type) -> bool {
        self.is_alias(ty)
            || self.as_interface(ty).is_some()
            || self.kind(ty).parts().any(|part| self.is_structural(part))
    }

    fn as_interface(&self, ty: Type) -> Option<ClassId> {
        let (Kind::Class(class) | Kind::Applied(class, _)) = *self.kind(ty) else { return None };
        self.symbols[class].flags.is_structural.then_some(class)
    }

    fn public_method(&self, class: ClassId, name: Name) -> Option<MethodId> {
        self.note_search(name);
        let found = [class].into_iter().chain(self.self_types(class)).find_map(|it| self.symbols.find_method(it, name));
        found.filter(|&method| self.symbols[method].visibility == Visibility::Public)
    }
}

impl Seen<'_> {
    /// A method's own type parameters could be anything that the other side needs.
    fn ty(self, declared: Option<Type>) -> Type {
        let program = self.program;
        let ty = program.substitute(declared.unwrap_or(UNTYPED), Mentions::UNKNOWN, &|_, _| UNTYPED);
        let ty = match program.kind(program.underlying(self.receiver)) {
            Kind::Applied(class, arguments) => program.as_seen_from(ty, *class, arguments),
            Kind::Class(class) => program.as_seen_from(ty, *class, &[]),
            _ => ty,
        };
        program.with_self_type(ty, self.self_type)
    }

    fn of_kinds(self, kinds: &[ParameterKind]) -> Vec<TypedParameter> {
        self.signature.parameters.iter().filter(|parameter| kinds.contains(&parameter.kind)).copied().collect()
    }

    /// Whether it takes every call that `wanted` does, and gives what that promises.
    fn serves(self, wanted: Self, holds: Holds<'_>) -> bool {
        let program = self.program;
        let result = wanted.ty(wanted.signature.result);
        let is_open = wanted.signature.parameters.iter().any(|it| it.kind == ParameterKind::Rest && it.ty.is_none());
        (is_open
            || (self.takes_positional(wanted, holds)
                && self.takes_keywords(wanted, holds)
                && self.takes_block(wanted, holds)))
            && (program.takes_any_result(result) || holds(self.ty(self.signature.result), result))
    }

    fn takes_positional(self, wanted: Self, holds: Holds<'_>) -> bool {
        use ParameterKind::{Optional, Required, Rest};
        let (own, rest) = (self.of_kinds(&[Required, Optional]), self.of_kinds(&[Rest]));
        self.of_kinds(&[Required]).len() <= wanted.of_kinds(&[Required]).len()
            && wanted.of_kinds(&[Required, Optional, Rest]).iter().enumerate().all(|(index, given)| {
                let taker = own.get(index).filter(|_| given.kind != Rest).or(rest.first());
                taker.is_some_and(|taker| holds(wanted.ty(given.ty), self.ty(taker.ty)))
            })
    }

    fn takes_keywords(self, wanted: Self, holds: Holds<'_>) -> bool {
        use ParameterKind::{Keyword, KeywordRest, OptionalKeyword};
        let (own, rest, sure) =
            (self.of_kinds(&[Keyword, OptionalKeyword]), self.of_kinds(&[KeywordRest]), wanted.of_kinds(&[Keyword]));
        self.of_kinds(&[Keyword]).iter().all(|needed| sure.iter().any(|given| given.name == needed.name))
            && wanted.of_kinds(&[Keyword, OptionalKeyword, KeywordRest]).iter().all(|given| {
                let taker = own.iter().find(|it| it.name == given.name).or(rest.first());
                taker.is_some_and(|taker| holds(wanted.ty(given.ty), self.ty(taker.ty)))
            })
    }

    fn takes_block(self, wanted: Self, holds: Holds<'_>) -> bool {
        let program = self.program;
        let [given, taken] = [wanted, self].map(|side| side.signature.block.as_deref().map(|block| side.ty(block.ty)));
        match (given, taken) {
            (None, taken) => taken.is_none_or(|ty| program.is_subtype(NIL, ty)),
            (Some(_), None) => self.signature.location.is_none(),
            (Some(given), Some(taken)) => match [given, taken].map(|ty| program.as_proc(program.without_nil(ty))) {
                [Some((expected, _)), Some((passed, _))] => {
                    passed.iter().zip(expected).all(|(&sub, &sup)| holds(sub, sup))
                }
                _ => true,
            },
        }
    }
}
