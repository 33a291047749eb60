//! Methods and their signatures.

use std::sync::OnceLock;

use granita_syntax::described::Notation;
use granita_syntax::tree::{List, ParameterKind};
use granita_syntax::{Location, Name, name};
use granita_types::Type;

use super::{ClassId, Definition, MethodId, Visibility};
use crate::types::NO_RETURN;

pub struct Method {
    pub name: Name,
    pub owner: ClassId,
    /// The header of its definition.
    pub location: Location,
    pub visibility: Visibility,
    /// For `alias_method`, the method that it finally stands for.
    pub alias_of: Option<MethodId>,
    /// Whether any of its definitions is in an RBI file.
    pub is_in_rbi: bool,
    /// The last definition that has a sig, or else the last. An alias has that of its original, if there is one.
    pub(crate) definition: Option<Definition>,
    pub(crate) signatures: OnceLock<Box<[Signature]>>,
}

/// One way to call a method. A method without a sig has one too, with no types.
#[derive(Clone, Debug, Default)]
pub struct Signature {
    /// The `sig`, if there is one.
    pub location: Option<Location>,
    /// Present if it is read from a description, and not from a sig.
    pub notation: Option<Notation>,
    /// In the order of the definition, without the block. An overload has only those that its sig names.
    pub parameters: Box<[TypedParameter]>,
    /// The `&block`, if the method declares one and, for an overload, if the sig names it.
    pub block: Option<Box<TypedParameter>>,
    /// What `T.proc.bind` makes `self` in the block. It may be `T.attached_class` or `T.self_type`.
    pub block_self: Option<Type>,
    /// What the sig's own `bind` makes `self` in the body.
    pub body_self: Option<Type>,
    /// `void` is [`VOID`](crate::types::VOID).
    pub result: Option<Type>,
    /// The types mention each as an [`Atom::Unknown`](crate::types::Atom::Unknown).
    pub type_parameters: List<Name>,
    pub modifiers: Modifiers,
}

#[derive(Clone, Copy, Debug)]
pub struct TypedParameter {
    pub name: Name,
    pub kind: ParameterKind,
    /// For a rest parameter, that of one element.
    pub ty: Option<Type>,
    /// In `ts`, a generic whose type arguments those of an argument must also hold. Otherwise `T.noreturn`.
    pub floor: Type,
    /// Its name in the sig, or else in the definition.
    pub location: Location,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Modifiers {
    pub is_abstract: bool,
    pub is_override: bool,
    /// `override(allow_incompatible: true)`
    pub allows_incompatible: bool,
    /// `override(allow_incompatible: :visibility)`
    pub allows_less_visible: bool,
    pub is_overridable: bool,
    pub is_final: bool,
}

impl Signature {
    pub fn parameters_and_block(&self) -> impl Iterator<Item = &TypedParameter> {
        self.parameters.iter().chain(self.block.as_deref())
    }

    /// That of a method whose parameters are not known.
    pub(crate) fn accepting_anything(location: Location) -> Self {
        let parameter = |name, kind| TypedParameter { name, kind, ty: None, floor: NO_RETURN, location };
        let block = Some(Box::new(parameter(name!("&"), ParameterKind::Block)));
        Self { parameters: [parameter(name!("*"), ParameterKind::Rest)].into(), block, ..Self::default() }
    }
}
