//! The `new` of an abstract class, which all its subclasses inherit and must hardly pay for.

use crate::raw::dispatch::{Link, forward_to_constructor, forward_to_super};
use crate::raw::{Value, define_method, id};

/// `inherits_plain_new` says that the `new` being overridden is `Class#new`, and not another built-in.
pub fn define_new(class: Value, inherits_plain_new: bool) {
    // A copy of the class gets this variable too, and can tell by it that it is a copy.
    class.set_ivar(id!("granita_abstract_class"), class);
    let singleton = class.call(id!("singleton_class"), &[]);
    if inherits_plain_new {
        define_method!(singleton, id!("new"), |class, *arguments| new::<true>(class, arguments));
    } else {
        define_method!(singleton, id!("new"), |class, *arguments| new::<false>(class, arguments));
    }
}

#[inline(always)]
fn new<const INHERITS_PLAIN_NEW: bool>(class: Value, arguments: &[Value]) -> Value {
    let owner = Link::of_running_method();
    let is_abstract = owner == Some(Link::first_for(class)) && class.ivar(id!("granita_abstract_class")) == class;
    // The program may since have put another `new` between this one and `Class#new`.
    if INHERITS_PLAIN_NEW && owner.and_then(Link::next).is_some_and(|next| next.finds_builtin(id!("new"))) {
        return if is_abstract { refuse(class) } else { forward_to_constructor(class, arguments) };
    }
    // Another `new` may be a factory, which makes something else.
    let instance = forward_to_super(arguments);
    if is_abstract && instance.class() == class { refuse(class) } else { instance }
}

#[cold]
fn refuse(class: Value) -> Value {
    class.call(id!("refuse_instantiation"), &[])
}
