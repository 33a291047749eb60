//! The tree of tests for a type, and the walk that applies it to a value.
//!
//! A walk never calls Ruby, so no value can change or move under it.

use once_cell::race::OnceBox;
use rb_sys::RUBY_T_CLASS;

use super::compile::{compile, compile_arguments};
use crate::raw::peek::{self, is_plain};
use crate::raw::{Value, id};
use crate::settings;
use crate::types::classes;
use crate::types::patches::{Aspect, ERASURE};
use crate::types::registry::BuiltIn;

/// Deeper or self-containing data is left to Ruby, whose stack overflow is an exception.
const MAX_DEPTH: u32 = 48;

/// A type object, with its test once a walk has reached it. Aliases may be recursive, so the tree grows on demand.
pub struct Node {
    pub object: Value,
    compiled: OnceBox<(BuiltIn, Test)>,
}

pub enum Test {
    AskRuby,
    Anything,
    Instance(Value),
    Either(Value, Value),
    /// The module itself, or a subclass.
    Subclass(Value),
    Same(Value),
    Any(Box<[Node]>),
    All(Box<[Node]>),
    Tuple(Box<[Node]>),
    Shape(Box<[(Value, Node)]>),
    Collection {
        class: Value,
        arguments: OnceBox<Vec<Node>>,
    },
}

/// How much a walk found to be accepted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Unknown,
    ThisValue,
    /// Every value with the same dispatch class.
    ThisClass,
    EveryValue,
}

impl Verdict {
    #[inline]
    fn when(self, passed: bool) -> Self {
        if passed { self } else { Self::Unknown }
    }
}

impl Node {
    /// Those of a collection that has been opened.
    fn arguments(&self) -> Option<&[Self]> {
        match self.compiled.get()? {
            (_, Test::Collection { arguments, .. }) => Some(arguments.get()?),
            _ => None,
        }
    }

    pub const fn new(object: Value) -> Self {
        Self { object, compiled: OnceBox::new() }
    }

    pub fn mark(&self) {
        self.object.mark();
        let Some((_, test)) = self.compiled.get() else { return };
        match test {
            Test::AskRuby | Test::Anything => {}
            Test::Instance(value) | Test::Subclass(value) | Test::Same(value) => value.mark(),
            Test::Either(first, second) => [first, second].into_iter().for_each(|module| module.mark()),
            Test::Any(nodes) | Test::All(nodes) | Test::Tuple(nodes) => nodes.iter().for_each(Self::mark),
            Test::Shape(fields) => fields.iter().for_each(|(key, node)| {
                key.mark();
                node.mark();
            }),
            Test::Collection { arguments, .. } => arguments.get().into_iter().flatten().for_each(Self::mark),
        }
    }
}

/// What a walk does at a generic collection.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    /// Stands for `valid?`.
    Class,
    /// Stands for `valid?` and then `Granita::DeepCheck`.
    Sample,
    /// Stands for `recursively_valid?`.
    Elements,
}

pub struct Walk {
    reach: Reach,
    /// The most elements of one collection to look at.
    limit: usize,
    depth: u32,
    visited: u32,
}

impl Walk {
    /// For sigs and casts, which go as deep as the settings say.
    pub fn configured() -> Self {
        let reach = if settings::deep_checks() { Reach::Sample } else { Reach::Class };
        Self { reach, limit: settings::sample(), depth: 0, visited: 0 }
    }

    /// For props, which always have every element checked.
    pub fn deep() -> Self {
        Self { reach: Reach::Elements, limit: usize::MAX, depth: 0, visited: 0 }
    }

    /// The built-ins whose methods the walk has stood in for, as bits.
    pub fn visited(&self) -> u32 {
        self.visited
    }

    pub fn test(&mut self, node: &Node, value: Value) -> Verdict {
        let compiled = node.compiled.get_or_try_init(|| compile(node.object).map(Box::new).ok_or(()));
        let Ok((built_in, test)) = compiled else { return Verdict::Unknown };
        if self.depth == MAX_DEPTH || !self.may_stand_in(*built_in, test) {
            return Verdict::Unknown;
        }
        self.visited |= built_in.bit();
        self.depth += 1;
        let verdict = match test {
            Test::AskRuby => Verdict::Unknown,
            Test::Anything => Verdict::EveryValue,
            Test::Instance(module) => Verdict::ThisClass.when(is_instance(value, *module)),
            Test::Either(first, second) => {
                Verdict::ThisClass.when(is_instance(value, *first) || is_instance(value, *second))
            }
            Test::Subclass(module) => Verdict::ThisValue
                .when(value == *module || module.has_layout(RUBY_T_CLASS) && peek::derives_from(value, *module)),
            Test::Same(expected) => Verdict::ThisValue.when(value == *expected),
            Test::Any(members) => self.any(members, value),
            Test::All(members) => self.all(members, value),
            Test::Tuple(elements) => Verdict::ThisValue.when(self.tuple(elements, value)),
            Test::Shape(fields) => Verdict::ThisValue.when(self.shape(fields, value)),
            Test::Collection { class, .. } if !is_instance(value, *class) => Verdict::Unknown,
            Test::Collection { .. } if self.reach == Reach::Class => {
                self.visited |= ERASURE;
                Verdict::ThisClass
            }
            Test::Collection { .. } if self.reach == Reach::Sample && is_never_opened(*built_in) => Verdict::ThisClass,
            Test::Collection { arguments, .. } => {
                let compile = || compile_arguments(node.object, *built_in).map(Box::new).ok_or(());
                match arguments.get_or_try_init(compile) {
                    Ok(arguments) if self.reach == Reach::Sample && self.take_anything(arguments) => Verdict::ThisClass,
                    Ok(arguments) => Verdict::ThisValue.when(self.contents(arguments, value, &mut Default::default())),
                    Err(()) => Verdict::Unknown,
                }
            }
        };
        self.depth -= 1;
        verdict
    }

    #[inline]
    fn may_stand_in(&self, built_in: BuiltIn, test: &Test) -> bool {
        // The `recursively_valid?` of a type with no parts is its `valid?`.
        let is_leaf = || matches!(test, Test::Anything | Test::Instance(_) | Test::Subclass(_) | Test::Same(_));
        if self.reach == Reach::Elements {
            Aspect::DeepCheck.is_stock(built_in) && (Aspect::Check.is_stock(built_in) || !is_leaf())
        } else {
            Aspect::Check.is_stock(built_in)
        }
    }

    fn passes(&mut self, node: &Node, value: Value) -> bool {
        self.test(node, value) != Verdict::Unknown
    }

    fn take_anything(&mut self, nodes: &[Node]) -> bool {
        nodes.iter().all(|node| self.test(node, Value::NIL) == Verdict::EveryValue)
    }

    fn any(&mut self, members: &[Node], value: Value) -> Verdict {
        let mut verdicts = members.iter().map(|member| self.test(member, value));
        verdicts.find(|&verdict| verdict != Verdict::Unknown).unwrap_or(Verdict::Unknown)
    }

    fn all(&mut self, members: &[Node], value: Value) -> Verdict {
        members.iter().map(|member| self.test(member, value)).min().unwrap_or(Verdict::EveryValue)
    }

    // Here and below, only plain collections are opened: a subclass may override how they are read.
    fn tuple(&mut self, nodes: &[Node], value: Value) -> bool {
        is_plain(value, classes::ARRAY.value())
            && peek::elements(value).is_some_and(|mut elements| {
                nodes.iter().all(|node| elements.next().is_some_and(|element| self.passes(node, element)))
                    && elements.next().is_none()
            })
    }

    /// A missing key is left to Ruby, since it reads as the hash's default.
    fn shape(&mut self, fields: &[(Value, Node)], value: Value) -> bool {
        let mut found = 0;
        is_plain(value, classes::HASH.value())
            && peek::all_pairs(value, |key, value| {
                found += 1;
                fields.iter().find(|field| field.0 == key).is_some_and(|field| self.passes(&field.1, value))
            })
            && found == fields.len()
    }

    #[inline]
    fn contents(&mut self, arguments: &[Node], value: Value, [first, second]: &mut [Passed; 2]) -> bool {
        let limit = self.limit;
        match arguments {
            [element] if is_plain(value, classes::ARRAY.value()) => {
                let mut run = Run::new(element, first);
                peek::all_spread(value, limit, |element| run.passes(self, element))
            }
            [element] if is_plain(value, classes::SET.value()) => {
                let mut run = Run::new(element, first);
                peek::all_leading_pairs(value.ivar(id!("@hash")), limit, |element, _| run.passes(self, element))
            }
            [keys, values] if is_plain(value, classes::HASH.value()) => {
                let (mut keys, mut values) = (Run::new(keys, first), Run::new(values, second));
                peek::all_leading_pairs(value, limit, |key, value| keys.passes(self, key) && values.passes(self, value))
            }
            _ => false,
        }
    }
}

/// The classes whose instances have just passed one node.
#[derive(Clone, Copy, Default)]
struct Passed {
    tags: u32,
    class: usize,
}

/// Tests many values against one node, skipping those of a class that has just passed.
struct Run<'a> {
    node: &'a Node,
    passed: &'a mut Passed,
    /// Once a value has passed as a collection: its class, and the nodes for the contents of the next such.
    opened: Option<(usize, &'a [Node])>,
    contents_passed: [Passed; 2],
}

impl<'a> Run<'a> {
    fn new(node: &'a Node, passed: &'a mut Passed) -> Self {
        Self { node, passed, opened: None, contents_passed: Default::default() }
    }

    #[inline(always)]
    fn passes(&mut self, walk: &mut Walk, value: Value) -> bool {
        let is_known = match peek::origin(value) {
            peek::Origin::Tag(tag) => self.passed.tags & tag != 0,
            peek::Origin::Class(class) => self.passed.class == class,
        };
        is_known || self.learn(walk, value)
    }

    #[inline(never)]
    fn learn(&mut self, walk: &mut Walk, value: Value) -> bool {
        let origin = peek::origin(value);
        if let (peek::Origin::Class(class), Some((opened, arguments))) = (&origin, self.opened)
            && *class == opened
        {
            walk.depth += 1;
            let passes = walk.contents(arguments, value, &mut self.contents_passed);
            walk.depth -= 1;
            return passes;
        }
        let verdict = walk.test(self.node, value);
        match (verdict, origin) {
            (Verdict::Unknown, _) => return false,
            (Verdict::ThisValue, peek::Origin::Class(class)) => {
                self.opened = self.node.arguments().map(|arguments| (class, arguments))
            }
            (Verdict::ThisValue, _) => {}
            (_, peek::Origin::Tag(tag)) => self.passed.tags |= tag,
            (_, peek::Origin::Class(class)) => self.passed.class = class,
        }
        true
    }
}

fn is_never_opened(built_in: BuiltIn) -> bool {
    matches!(built_in, BuiltIn::Range | BuiltIn::Enumerator | BuiltIn::Lazy | BuiltIn::Chain)
}

#[inline]
fn is_instance(value: Value, module: Value) -> bool {
    is_plain(value, module) || value.is_kind_of(module)
}
