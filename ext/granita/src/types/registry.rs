//! Which built-in type a Ruby object is.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use magnus::RModule;

use super::classes::{self, singleton_of};
use crate::raw::{Id, Value, define_method, id, peek, reflect};

macro_rules! built_ins {
    ($($variant:ident $name:literal,)*) => {
        /// The built-in classes of types, by the symbol that each gives to `native_kind`.
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub enum BuiltIn { $($variant,)* }

        const NAMES: &[(BuiltIn, &str)] = &[$((BuiltIn::$variant, $name),)*];
        const _: () = assert!(NAMES.len() < u32::BITS as usize, "each needs a bit, and so does `ERASURE`");
    };
}

built_ins! {
    Base "base", Simple "simple", Union "union", Pair "pair", Intersection "intersection", Alias "alias",
    Tuple "tuple", Shape "shape", Proc "proc", ClassOf "class_of", EnumValue "enum_value", Variable "variable",
    Enumerable "enumerable", Array "array", Hash "hash", Set "set", Range "range",
    Enumerator "enumerator", Lazy "enumerator_lazy", Chain "enumerator_chain", Class "class", Module "module",
    Untyped "untyped", Anything "anything", NoReturn "noreturn", Void "void",
    SelfType "self_type", Parameter "parameter", AttachedClass "attached_class",
    // Not a type: the singleton classes of the modules that coerce and cast.
    Coercion "coercion",
}

static CLASSES: [OnceLock<(Value, BuiltIn)>; 64] = [const { OnceLock::new() }; 64];
static COUNT: AtomicUsize = AtomicUsize::new(0);

impl BuiltIn {
    /// The built-in that `class` is. A program's subclass is none.
    pub fn of_class(class: Value) -> Option<Self> {
        registered().find(|entry| entry.0 == class).map(|entry| entry.1)
    }

    /// The nearest built-in among the ancestors of the object's class.
    pub fn inherited_by(object: Value) -> Option<Self> {
        // A class registers after its superclass.
        registered().filter(|entry| entry.1 != Self::Coercion && object.is_kind_of(entry.0)).last().map(|entry| entry.1)
    }

    /// The built-ins that inherit the methods of `class`, as bits.
    pub fn heirs_of(class: Value) -> u32 {
        registered().filter(|entry| peek::derives_from(entry.0, class)).fold(0, |bits, entry| bits | entry.1.bit())
    }

    #[inline]
    pub const fn bit(self) -> u32 {
        1 << self as u32
    }

    /// The class that a generic's values belong to.
    pub fn underlying_class(self) -> Option<Value> {
        match self {
            Self::Enumerable => classes::ENUMERABLE.get(),
            Self::Array => classes::ARRAY.get(),
            Self::Hash => classes::HASH.get(),
            Self::Set => classes::SET.get(),
            Self::Range => classes::RANGE.get(),
            Self::Enumerator => classes::ENUMERATOR.get(),
            Self::Lazy => classes::LAZY.get(),
            Self::Chain => classes::CHAIN.get(),
            Self::Class => classes::CLASS.get(),
            Self::Module => classes::MODULE.get(),
            _ => None,
        }
    }
}

pub fn init(native: RModule) {
    let functions = singleton_of(native);
    define_method!(functions, id!("module_name"), |_native, module| reflect::module_name(module));
    define_method!(functions, id!("register_type_class"), |_native, class, name| {
        let name = Id::from_name(name);
        let built_in = NAMES.iter().find(|entry| Id::new(entry.1) == name).expect("the name of a built-in").0;
        assert!(peek::is_module(class));
        if BuiltIn::of_class(class).is_none() {
            let entry = (class.keep_forever(), built_in);
            CLASSES[COUNT.fetch_add(1, Relaxed)].get_or_init(|| entry);
            super::patches::inherit(class, built_in);
        }
        Value::NIL
    });
}

fn registered() -> impl Iterator<Item = (Value, BuiltIn)> {
    CLASSES.iter().map_while(|entry| entry.get().copied())
}
