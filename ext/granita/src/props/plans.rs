//! Finds the plans of a class.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::constructor::Constructor;
use super::layout::Layout;
use super::part::Part;
use super::serializable::Shortcuts;
use super::shortcut::begin_call;
use crate::raw::control::holding;
use crate::raw::{Data, DataType, Id, Recent, Value, define_method, id, peek};

/// Grows when any decorator drops its plans, which is rare once a program has loaded.
static GENERATION: AtomicUsize = AtomicUsize::new(0);
/// By class.
static RECENT: Recent<Plans> = Recent::new();

pub fn init(functions: Value) {
    RECENT.watch_collector();
    define_method!(functions, id!("forget_plans"), |_native| {
        GENERATION.fetch_add(1, Relaxed);
        Value::NIL
    });
}

/// What a class's decorator has answered so far. It lives in a hidden variable of the class, and dies with it.
pub struct Plans {
    object: OnceLock<Value>,
    class: Value,
    generation: usize,
    constructor: OnceLock<Part<Constructor>>,
    serializer: OnceLock<Part<Layout>>,
    deserializer: OnceLock<Part<Layout>>,
    shortcuts: OnceLock<Part<Shortcuts>>,
}

impl Plans {
    /// [`Self::with`], for a method that a program has called.
    #[inline(always)]
    pub fn for_call<T>(class: Value, body: impl FnOnce(&Self) -> T) -> T {
        begin_call();
        Self::with(class, body)
    }

    /// Lends the plans of `class`, which outlast `body` even if it declares more props.
    #[inline(always)]
    pub fn with<T>(class: Value, body: impl FnOnce(&Self) -> T) -> T {
        let plans = RECENT.get(class).filter(|plans| plans.serves(class)).unwrap_or_else(|| Self::read(class));
        holding(*plans.object.get().expect("set as it is attached"), || body(plans))
    }

    #[inline]
    pub fn constructor(&self) -> &Constructor {
        self.fetch(&self.constructor, || id!("constructor"))
    }

    #[inline]
    pub fn serializer(&self) -> &Layout {
        self.fetch(&self.serializer, || id!("serializer"))
    }

    #[inline]
    pub fn deserializer(&self) -> &Layout {
        self.fetch(&self.deserializer, || id!("deserializer"))
    }

    #[inline]
    pub fn shortcuts(&self) -> &Shortcuts {
        self.fetch(&self.shortcuts, || id!("shortcuts"))
    }

    #[inline(always)]
    fn fetch<'a, T: Data>(&self, slot: &'a OnceLock<Part<T>>, name: fn() -> Id) -> &'a T {
        let part: &Part<T> = slot.get().unwrap_or_else(|| {
            // Ruby is called first, because it may raise or switch threads.
            let plan = Part::of(decorator_of(self.class).call(id!("plans"), &[]).call(name(), &[]));
            slot.get_or_init(|| plan)
        });
        part
    }

    /// A copy of a class starts with the plans of the original.
    #[inline(always)]
    fn serves(&self, class: Value) -> bool {
        self.class == class && self.generation == GENERATION.load(Relaxed)
    }

    #[cold]
    fn read<'a>(class: Value) -> &'a Self {
        let attached = Some(class.ivar(id!("granita_plans")));
        let object = attached.filter(|&object| !object.is_nil() && Self::unwrap(object).serves(class));
        let object = object.unwrap_or_else(|| Self::attach(class));
        RECENT.put(class, object);
        Self::unwrap(object)
    }

    fn attach(class: Value) -> Value {
        let plans = Self {
            object: OnceLock::new(),
            class,
            generation: GENERATION.load(Relaxed),
            constructor: OnceLock::new(),
            serializer: OnceLock::new(),
            deserializer: OnceLock::new(),
            shortcuts: OnceLock::new(),
        };
        let object = holding(class, || plans.wrap_hidden());
        Self::unwrap(object).object.get_or_init(|| object);
        if !peek::is_frozen(class) {
            class.set_ivar(id!("granita_plans"), object);
        }
        object
    }
}

impl Data for Plans {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Plans> = DataType::new(c"Granita props plans");
        &TYPE
    }

    fn mark(&self) {
        self.object.get().into_iter().for_each(|object| object.mark());
        self.class.mark();
        self.constructor.get().into_iter().for_each(Part::mark);
        self.shortcuts.get().into_iter().for_each(Part::mark);
        self.serializer.get().into_iter().chain(self.deserializer.get()).for_each(Part::mark);
    }
}

pub fn decorator_of(class: Value) -> Value {
    class.call(id!("decorator"), &[])
}
