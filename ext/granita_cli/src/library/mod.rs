//! What a body of Ruby code declares, as far as can be told without running it.
//!
//! The checker holds a project to the forms that Sorbet understands. A library keeps no such rules, so this reads
//! more of them: loops over literal names, evaluated strings, hooks, and changes to other classes. Each file is read
//! alone into [`facts`], which [`merge`] makes one [`Library`] of, and [`print`] writes that as an RBI file.

mod facts;
mod merge;
mod paths;
mod print;
mod reader;

use std::collections::{BTreeMap, BTreeSet};

pub use facts::{Facts, Kind, Method, Parameter, Unseen};
pub use reader::{is_word, read};

/// The module that has the top level's methods and constants.
pub const TOP_LEVEL: &str = "Object";

#[derive(Clone, Default)]
pub struct Library {
    /// By full name.
    pub modules: BTreeMap<String, Module>,
}

/// A class or a module. References are spelt as an RBI file can have them in its body.
#[derive(Clone, Default)]
pub struct Module {
    /// Missing if the library only adds to it, or only defines something under it.
    pub kind: Option<Kind>,
    pub superclass: Option<String>,
    pub includes: Vec<String>,
    pub extends: Vec<String>,
    /// What including it extends a class with.
    pub class_methods: Vec<String>,
    /// Sorbet's own declarations, as they were written.
    pub statements: Vec<String>,
    pub enum_values: Vec<String>,
    pub constants: BTreeMap<String, Constant>,
    /// The flag marks singleton methods.
    pub methods: BTreeMap<(bool, String), Method>,
    /// Instance variables with their types, which only inference gives. The flag is as for methods.
    pub fields: BTreeMap<(bool, String), String>,
    /// What else it may have, and the origin of the file that says so.
    pub unseen: BTreeSet<(Unseen, usize)>,
    /// The origins of the files that open it.
    pub origins: BTreeSet<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    Alias(String),
    /// With its type.
    Value(String),
    /// With the code that makes it, for a type alias.
    Written(String),
}

pub const UNTYPED: &str = "T.untyped";

pub fn join(owner: &str, name: &str) -> String {
    if owner == TOP_LEVEL { name.to_owned() } else { format!("{owner}::{name}") }
}

/// The owner and the name.
pub fn split(path: &str) -> (&str, &str) {
    path.rsplit_once("::").unwrap_or((TOP_LEVEL, path))
}
