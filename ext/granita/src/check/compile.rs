//! Reads a test off a type object's instance variables, without calling Ruby.

use once_cell::race::OnceBox;

use super::node::{Node, Test};
use crate::raw::{Value, id, peek};
use crate::types::classes;
use crate::types::registry::BuiltIn;

/// `None` while Ruby has yet to resolve a part that the test needs.
pub fn compile(object: Value) -> Option<(BuiltIn, Test)> {
    let Some(built_in) = BuiltIn::of_class(object.class()) else { return Some((BuiltIn::Base, Test::AskRuby)) };
    let module = |name| Some(object.ivar(name)).filter(|&module| peek::is_module(module));
    let members = || Some(peek::elements(object.ivar(id!("@types")))?.map(Node::new).collect());
    let test = match built_in {
        BuiltIn::Base | BuiltIn::NoReturn | BuiltIn::Void | BuiltIn::Coercion => Test::AskRuby,
        BuiltIn::Untyped
        | BuiltIn::Anything
        | BuiltIn::SelfType
        | BuiltIn::AttachedClass
        | BuiltIn::Variable
        | BuiltIn::Parameter => Test::Anything,
        BuiltIn::Simple => Test::Instance(module(id!("@raw_type"))?),
        BuiltIn::Pair => Test::Either(module(id!("@raw_a"))?, module(id!("@raw_b"))?),
        BuiltIn::Proc => Test::Instance(classes::PROC.get()?),
        BuiltIn::Class | BuiltIn::Module => Test::Instance(built_in.underlying_class()?),
        BuiltIn::ClassOf => Test::Subclass(module(id!("@type"))?),
        BuiltIn::EnumValue => Test::Same(object.ivar(id!("@val"))),
        BuiltIn::Union => Test::Any(members()?),
        BuiltIn::Intersection => Test::All(members()?),
        // An alias that is not checked accepts more than this, which its `valid?` then says.
        BuiltIn::Alias => Test::Any([resolved(object.ivar(id!("@aliased_type")))?].into()),
        BuiltIn::Tuple => Test::Tuple(members()?),
        BuiltIn::Shape => {
            let mut fields = Vec::new();
            let is_hash = peek::all_pairs(object.ivar(id!("@types")), |key, ty| {
                fields.push((key, Node::new(ty)));
                true
            });
            is_hash.then(|| Test::Shape(fields.into()))?
        }
        BuiltIn::Enumerable
        | BuiltIn::Array
        | BuiltIn::Hash
        | BuiltIn::Set
        | BuiltIn::Range
        | BuiltIn::Enumerator
        | BuiltIn::Lazy
        | BuiltIn::Chain => Test::Collection { class: built_in.underlying_class()?, arguments: OnceBox::new() },
    };
    Some((built_in, test))
}

/// The types of a collection's elements, or of its keys and its values. `None` until Ruby has resolved them.
pub fn compile_arguments(object: Value, built_in: BuiltIn) -> Option<Vec<Node>> {
    let parts: &[_] = if built_in == BuiltIn::Hash { &[id!("@keys"), id!("@values")] } else { &[id!("@type")] };
    parts.iter().map(|&part| resolved(object.ivar(part))).collect()
}

fn resolved(part: Value) -> Option<Node> {
    (!part.is_nil()).then(|| Node::new(part))
}
