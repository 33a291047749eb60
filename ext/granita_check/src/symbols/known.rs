//! The classes that the checker has rules about. They exist before any file is declared, with these numbers.

use super::ClassId;

macro_rules! known_classes {
    ($($id:ident $keyword:ident $path:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms, reason = "named as the constants that they number")]
        enum Number { $($id),* }

        impl ClassId {
            $(pub const $id: Self = Self(Number::$id as u32);)*
        }

        /// The full name of each, and whether it is a module. An owner comes before what it owns.
        pub const KNOWN_CLASSES: &[(&str, bool)] = &[$(($path, known_classes!(@$keyword))),*];
    };
    (@class) => { false };
    (@module) => { true };
}

known_classes! {
    ROOT class "<root>",
    BASIC_OBJECT class "BasicObject",
    OBJECT class "Object",
    KERNEL module "Kernel",
    MODULE class "Module",
    CLASS class "Class",
    NIL class "NilClass",
    TRUE class "TrueClass",
    FALSE class "FalseClass",
    INTEGER class "Integer",
    FLOAT class "Float",
    STRING class "String",
    SYMBOL class "Symbol",
    REGEXP class "Regexp",
    ARRAY class "Array",
    HASH class "Hash",
    SET class "Set",
    RANGE class "Range",
    STRUCT class "Struct",
    DATA class "Data",
    FILE class "File",
    ENUMERABLE module "Enumerable",
    ENUMERATOR class "Enumerator",
    LAZY_ENUMERATOR class "Enumerator::Lazy",
    CHAINED_ENUMERATOR class "Enumerator::Chain",
    SINGLETON module "Singleton",
    EXCEPTION class "Exception",
    STANDARD_ERROR class "StandardError",
    PROC class "Proc",
    PROC_0 class "Proc0",
    PROC_1 class "Proc1",
    PROC_2 class "Proc2",
    PROC_3 class "Proc3",
    PROC_4 class "Proc4",
    PROC_5 class "Proc5",
    PROC_6 class "Proc6",
    PROC_7 class "Proc7",
    PROC_8 class "Proc8",
    PROC_9 class "Proc9",
    PROC_10 class "Proc10",
    T module "T",
    T_ARRAY module "T::Array",
    T_HASH module "T::Hash",
    T_SET module "T::Set",
    T_RANGE module "T::Range",
    T_CLASS module "T::Class",
    T_MODULE module "T::Module",
    T_ENUMERABLE module "T::Enumerable",
    T_ENUMERATOR module "T::Enumerator",
    T_LAZY_ENUMERATOR module "T::Enumerator::Lazy",
    T_CHAINED_ENUMERATOR module "T::Enumerator::Chain",
    T_SIG module "T::Sig",
    T_WITHOUT_RUNTIME module "T::Sig::WithoutRuntime",
    T_HELPERS module "T::Helpers",
    T_GENERIC module "T::Generic",
    T_ENUM class "T::Enum",
    T_STRUCT class "T::Struct",
    T_IMMUTABLE_STRUCT class "T::ImmutableStruct",
    T_TYPES module "T::Types",
    T_TYPES_BASE class "T::Types::Base",
    T_PRIVATE module "T::Private",
    T_PRIVATE_TYPES module "T::Private::Types",
    T_VOID class "T::Private::Types::Void",
    T_VOID_VALUE module "T::Private::Types::Void::VOID",
    T_METHODS module "T::Private::Methods",
    DECL_BUILDER class "T::Private::Methods::DeclBuilder",
    SORBET class "Sorbet",
    SORBET_PRIVATE module "Sorbet::Private",
    SORBET_STATIC module "Sorbet::Private::Static",
    VOID module "Sorbet::Private::Static::Void",
    MODULE_BASE class "Sorbet::Private::Static::ImplicitModuleSuperclass",
}

const MAX_PROC_ARITY: usize = (ClassId::PROC_10.0 - ClassId::PROC_0.0) as usize;

impl ClassId {
    pub fn is_known(self) -> bool {
        (self.0 as usize) < KNOWN_CLASSES.len()
    }

    /// The class of procs with so many parameters. Its type members are the result, and then the parameters.
    pub fn proc_with_arity(arity: usize) -> Option<Self> {
        (arity <= MAX_PROC_ARITY).then(|| Self(Self::PROC_0.0 + arity as u32))
    }

    pub fn proc_arity(self) -> Option<usize> {
        (Self::PROC_0..=Self::PROC_10).contains(&self).then(|| (self.0 - Self::PROC_0.0) as usize)
    }

    /// The generic class that a module such as `T::Array` stands for.
    pub fn generic_behind(self) -> Option<Self> {
        CORE_GENERICS.iter().find(|pair| pair.0 == self).map(|pair| pair.1)
    }

    /// The module, such as `T::Array`, through which this class takes type arguments.
    pub fn generic_front(self) -> Option<Self> {
        CORE_GENERICS.iter().find(|pair| pair.1 == self).map(|pair| pair.0)
    }
}

const CORE_GENERICS: [(ClassId, ClassId); 10] = [
    (ClassId::T_ARRAY, ClassId::ARRAY),
    (ClassId::T_HASH, ClassId::HASH),
    (ClassId::T_SET, ClassId::SET),
    (ClassId::T_RANGE, ClassId::RANGE),
    (ClassId::T_CLASS, ClassId::CLASS),
    (ClassId::T_MODULE, ClassId::MODULE),
    (ClassId::T_ENUMERABLE, ClassId::ENUMERABLE),
    (ClassId::T_ENUMERATOR, ClassId::ENUMERATOR),
    (ClassId::T_LAZY_ENUMERATOR, ClassId::LAZY_ENUMERATOR),
    (ClassId::T_CHAINED_ENUMERATOR, ClassId::CHAINED_ENUMERATOR),
];
