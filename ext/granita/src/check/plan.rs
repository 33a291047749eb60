//! What is known about checking one type object, which owns it through a hidden instance variable.

use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering::Relaxed};

use magnus::value::ReprValue;

use super::node::{Node, Verdict, Walk};
use crate::raw::peek::{self, Origin};
use crate::raw::{Data, DataType, Recent, Value, id};
use crate::types::classes;
use crate::types::patches::Aspect;

const CLASS_SLOTS: usize = 8;
/// In `tags`, beyond those of the special constants: every value is accepted.
const EVERYTHING: u32 = 1 << 31;

/// Stands in for a plan that cannot be attached. It accepts nothing.
static ASK_RUBY: Plan = Plan::new(Value::NIL);

static RECENT: Recent<Plan> = Recent::new();

pub fn init() {
    RECENT.watch_collector();
}

/// A tree of tests, and memos of the classes that have passed it. Ractors may share a plan.
pub struct Plan {
    shallow: Memo,
    deep: Memo,
    root: Node,
}

/// Ancestry only grows, so a class that has passed always will.
struct Memo {
    /// The built-ins that the memo relies on not being patched.
    relies_on: AtomicU32,
    /// The special constants that have passed.
    tags: AtomicU32,
    /// The addresses of dispatch classes that have passed since the last collection.
    classes: [AtomicUsize; CLASS_SLOTS],
}

impl Memo {
    const fn new() -> Self {
        Self {
            relies_on: AtomicU32::new(0),
            tags: AtomicU32::new(0),
            classes: [const { AtomicUsize::new(0) }; CLASS_SLOTS],
        }
    }

    #[inline(always)]
    fn has(&self, value: Value, patched: u32) -> bool {
        let tags = self.tags.load(Relaxed);
        let passed = match peek::origin(value) {
            Origin::Tag(tag) => tags & tag != 0,
            Origin::Class(class) => self.slot(class).load(Relaxed) == class || tags & EVERYTHING != 0,
        };
        passed && patched & self.relies_on.load(Relaxed) == 0
    }

    #[inline(never)]
    fn learn(&self, mut walk: Walk, root: &Node, value: Value) -> bool {
        let verdict = walk.test(root, value);
        if verdict > Verdict::ThisValue {
            self.relies_on.fetch_or(walk.visited(), Relaxed);
            match peek::origin(value) {
                _ if verdict == Verdict::EveryValue => self.tags.store(u32::MAX, Relaxed),
                Origin::Tag(tag) => drop(self.tags.fetch_or(tag, Relaxed)),
                Origin::Class(class) => self.slot(class).store(class, Relaxed),
            }
        }
        verdict != Verdict::Unknown
    }

    #[inline(always)]
    fn slot(&self, class: usize) -> &AtomicUsize {
        let mixed = (class as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        &self.classes[(mixed >> (u64::BITS - CLASS_SLOTS.ilog2())) as usize]
    }
}

impl Plan {
    /// The plan lives as long as `type_object` does.
    #[inline]
    pub fn of(type_object: Value) -> &'static Self {
        RECENT
            .get(type_object)
            .filter(|plan| plan.root.object == type_object)
            .unwrap_or_else(|| Self::find(type_object))
    }

    #[inline(never)]
    fn find(type_object: Value) -> &'static Self {
        let holder = type_object.ivar(id!("granita_plan"));
        // A copy of a type starts with the plan of the original.
        let attached = (!holder.is_nil()).then(|| Self::unwrap(holder)).filter(|plan| plan.root.object == type_object);
        attached.inspect(|_| RECENT.put(type_object, holder)).unwrap_or_else(|| Self::attach(type_object))
    }

    #[inline(always)]
    pub fn remembers(&self, value: Value) -> bool {
        self.shallow.has(value, Aspect::Check.patched())
    }

    #[inline(never)]
    pub fn accepts(&self, value: Value) -> bool {
        self.shallow.learn(Walk::configured(), &self.root, value)
    }

    #[inline(always)]
    pub fn remembers_deeply(&self, value: Value) -> bool {
        self.deep.has(value, Aspect::Check.patched() | Aspect::DeepCheck.patched())
    }

    #[inline(always)]
    pub fn accepts_deeply(&self, value: Value) -> bool {
        self.remembers_deeply(value) || self.deep.learn(Walk::deep(), &self.root, value)
    }

    const fn new(type_object: Value) -> Self {
        Self { shallow: Memo::new(), deep: Memo::new(), root: Node::new(type_object) }
    }

    #[cold]
    fn attach(type_object: Value) -> &'static Self {
        if !type_object.is_kind_of(classes::BASE.value()) || peek::is_frozen(type_object) {
            return &ASK_RUBY;
        }
        let holder = Self::new(type_object).wrap(classes::HOLDER.value());
        // Only then is a frozen type shareable between Ractors.
        holder.to_magnus().freeze();
        type_object.set_ivar(id!("granita_plan"), holder);
        Self::unwrap(holder)
    }
}

impl Data for Plan {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Plan> = DataType::new(c"Granita check plan").shareable();
        &TYPE
    }

    // Forgetting the classes, rather than marking them, lets them die and move. An incremental
    // collection calls this again as marking ends, so no later entry outlives its class.
    fn mark(&self) {
        self.shallow.classes.iter().chain(&self.deep.classes).for_each(|class| class.store(0, Relaxed));
        self.root.mark();
    }
}
