//! Which built-in types a program has patched.
//!
//! A patch is never forgotten, and one on a single object counts for its whole class. That costs
//! only speed: whatever is patched is asked through Ruby.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use magnus::RModule;

use super::classes::{self, singleton_of};
use super::registry::BuiltIn;
use crate::raw::{Id, Value, define_method, id, peek};

/// A job that the extension does in place of a Ruby method.
#[derive(Clone, Copy)]
pub enum Aspect {
    Check,
    DeepCheck,
    Name,
    Subtyping,
}

const ASPECTS: [Aspect; 4] = [Aspect::Check, Aspect::DeepCheck, Aspect::Name, Aspect::Subtyping];

static PATCHED: [AtomicU32; ASPECTS.len()] = [const { AtomicU32::new(0) }; ASPECTS.len()];

/// Beside the bits of the built-ins: that a check ignores the elements of collections. Deep checks count as a patch
/// of that, which voids what was learnt without them at no cost to the quick path.
pub const ERASURE: u32 = 1 << 31;

pub fn set_erasure(is_erased: bool) {
    if is_erased {
        PATCHED[Aspect::Check as usize].fetch_and(!ERASURE, Relaxed);
    } else {
        Aspect::Check.note(ERASURE);
    }
}

impl Aspect {
    /// The built-ins for which this job is patched, as bits.
    #[inline(always)]
    pub fn patched(self) -> u32 {
        PATCHED[self as usize].load(Relaxed)
    }

    #[inline(always)]
    pub fn is_stock(self, built_in: BuiltIn) -> bool {
        self.patched() & built_in.bit() == 0
    }

    fn note(self, bits: u32) {
        PATCHED[self as usize].fetch_or(bits, Relaxed);
    }
}

/// Whether coercion and casts are still as Granita defines them.
#[inline(always)]
pub fn coercion_is_stock() -> bool {
    Aspect::Check.is_stock(BuiltIn::Coercion)
}

/// Gives a class that has just been loaded the patches that its superclass already has.
pub fn inherit(class: Value, built_in: BuiltIn) {
    let parent = BuiltIn::of_class(class.call(id!("superclass"), &[]));
    for aspect in ASPECTS {
        if parent.is_some_and(|parent| !aspect.is_stock(parent)) {
            aspect.note(built_in.bit());
        }
    }
}

pub fn init(native: RModule) {
    let functions = singleton_of(native);
    define_method!(functions, id!("built_in_behind"), |_native, class| built_in_behind(class).unwrap_or(Value::NIL));
    define_method!(functions, id!("note_patch"), |_native, class, name| {
        if let Some(class) = built_in_behind(class) {
            let name = Id::from_name(name);
            let is_type = peek::derives_from(class, classes::BASE.value());
            let aspects = if is_type { aspects_of_type_method(name) } else { aspects_of_function(name) };
            aspects.iter().for_each(|aspect| aspect.note(BuiltIn::heirs_of(class)));
        }
        Value::NIL
    });
}

/// The built-in class that `class` is, or of whose instance it is the singleton class.
fn built_in_behind(class: Value) -> Option<Value> {
    [class, peek::real_class(class)?].into_iter().find(|&class| BuiltIn::of_class(class).is_some())
}

fn aspects_of_type_method(name: Id) -> &'static [Aspect] {
    let parts = [
        id!("raw_type"),
        id!("types"),
        id!("type"),
        id!("keys"),
        id!("values"),
        id!("underlying_class"),
        id!("aliased_type"),
        id!("effective_aliased_type"),
    ];
    match name {
        _ if name == id!("valid?") || name == id!("error_message_for_obj") => &[Aspect::Check],
        _ if name == id!("recursively_valid?") => &[Aspect::DeepCheck],
        _ if name == id!("name") || name == id!("to_s") => &[Aspect::Name],
        _ if name == id!("subtype_of_single?") => &[Aspect::Subtyping],
        _ if parts.contains(&name) => &[Aspect::Check, Aspect::DeepCheck],
        _ => &[],
    }
}

fn aspects_of_function(name: Id) -> &'static [Aspect] {
    let bypassed = [id!("cast"), id!("coerce"), id!("coerce_and_check_module_types")];
    if bypassed.contains(&name) { &[Aspect::Check] } else { &[] }
}
