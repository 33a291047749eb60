//! The questions about types that `granita_types` answers. Each has a store of its own, gone when it returns.

use granita_types::{Kind, MemberOrder, Type, Universe, display, intersection, is_subtype, union};
use magnus::{Error, Object, RArray, RModule, Ruby, function};

use super::classes;
use super::lower::{Lowering, Purpose};
use super::registry::BuiltIn;
use super::universe::Program;
use crate::raw::{Value, id, peek};

pub fn init(native: RModule) -> Result<(), Error> {
    native.define_singleton_method("type_name", function!(type_name, 1))?;
    native.define_singleton_method("subtype?", function!(subtype, 2))?;
    native.define_singleton_method("stock_subtype?", function!(stock_subtype, 2))?;
    native.define_singleton_method("union_members", function!(union_members, 1))?;
    native.define_singleton_method("intersection_members", function!(intersection_members, 1))
}

/// What the built-in `name` gives, which an override reaches through `super`.
fn type_name(ruby: &Ruby, object: magnus::Value) -> Result<Option<String>, Error> {
    let program = Program::new(ruby);
    let ty = Lowering::new(&program, Purpose::Name).lower_as_built_in(Value::from_magnus(object));
    let name = display(&program, ty.ok_or_else(|| not_implemented(ruby))?, MemberOrder::ByName);
    program.finish(name)
}

fn subtype(ruby: &Ruby, sub: magnus::Value, sup: magnus::Value) -> Result<bool, Error> {
    compare(ruby, Value::from_magnus(sup), |lowering| Some(lowering.lower(Value::from_magnus(sub))))
}

/// What the built-in `subtype_of_single?` gives, which an override reaches through `super`.
fn stock_subtype(ruby: &Ruby, sub: magnus::Value, sup: magnus::Value) -> Result<bool, Error> {
    compare(ruby, Value::from_magnus(sup), |lowering| lowering.lower_as_built_in(Value::from_magnus(sub)))
}

fn compare(ruby: &Ruby, sup: Value, lower_sub: impl FnOnce(&mut Lowering) -> Option<Type>) -> Result<bool, Error> {
    let program = Program::new(ruby);
    let mut lowering = Lowering::new(&program, Purpose::Subtyping);
    let sub = lower_sub(&mut lowering).ok_or_else(|| not_implemented(ruby))?;
    let verdict = is_subtype(&program, sub, lowering.lower(sup));
    program.finish(verdict)
}

fn union_members(ruby: &Ruby, types: RArray) -> Result<RArray, Error> {
    normal_members(ruby, types, &[BuiltIn::Union, BuiltIn::Pair], |program, members| union(program, members))
}

fn intersection_members(ruby: &Ruby, types: RArray) -> Result<RArray, Error> {
    normal_members(ruby, types, &[BuiltIn::Intersection], |program, members| intersection(program, members))
}

/// The type objects that are left of `types` in normal form. Those of the `nested` kinds give way to their members.
fn normal_members(
    ruby: &Ruby,
    types: RArray,
    nested: &[BuiltIn],
    normalise: impl FnOnce(&Program, Vec<Type>) -> Type,
) -> Result<RArray, Error> {
    let program = Program::new(ruby);
    let mut lowering = Lowering::new(&program, Purpose::Identity);
    let mut written = Vec::new();
    for object in peek::elements(Value::from_magnus(types)).into_iter().flatten() {
        if !object.is_kind_of(classes::BASE.value()) {
            return Err(Error::new(ruby.exception_type_error(), "a member of a type must be a T::Types::Base"));
        }
        let built_in = BuiltIn::of_class(object.class()).or_else(|| BuiltIn::inherited_by(object));
        if built_in.is_some_and(|built_in| nested.contains(&built_in)) {
            written.extend(lowering.list(object, id!("types")));
        } else {
            written.push(lowering.lower(object));
        }
    }

    let normal = normalise(&program, written.clone());
    let members = match program.kind(normal) {
        Kind::Union(members) | Kind::Intersection(members) if !written.contains(&normal) => members,
        _ => std::slice::from_ref(&normal),
    };
    let objects = ruby.ary_from_iter(members.iter().filter_map(|&ty| program.object(ty)).map(Value::to_magnus));
    program.finish(objects)
}

fn not_implemented(ruby: &Ruby) -> Error {
    Error::new(ruby.exception_not_imp_error(), "NotImplementedError")
}
