//! `Granita::Native::Guard`: what the wrapper of one method consults on each call.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use magnus::{Class, Error, Module, RModule, Ruby};
use once_cell::sync::OnceCell;

use super::hidden_names;
use super::plan::{Description, Plan};
use crate::raw::{Data, DataType, Numbered, Value, define_method, id};

static GUARDS: Numbered<Guard> = Numbered::new();

/// Routes that are found without a call into Ruby.
const CACHED_ROUTES: usize = 4;

pub struct Guard {
    number: u32,
    /// The `T::Private::Methods::SignedMethod`.
    pub signed_method: Value,
    /// The plan with the object that owns it. Empty until the `sig` block has run.
    plan: OnceCell<(&'static Plan, Value)>,
    bypasses_hidden_name: AtomicBool,
    routes: [OnceCell<(u32, Value)>; CACHED_ROUTES],
}

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("Guard", ruby.class_object())?;
    class.undef_default_alloc_func();
    let class = Value::from_magnus(class);
    define_method!(class.dispatch_class(), id!("for"), |class, signed_method| Guard::create(class, signed_method));
    define_method!(class, id!("number"), |guard| Value::from_index(Guard::unwrap(guard).number));
    define_method!(class, id!("hidden_name"), |guard| hidden_names::name(Guard::unwrap(guard).number));
    define_method!(class, id!("bypass_hidden_name"), |guard| {
        Guard::unwrap(guard).bypasses_hidden_name.store(true, Relaxed);
        Value::NIL
    });
    define_method!(class, id!("arm"), |guard, kinds, types, receiver, result, void, home| {
        let guard = Guard::unwrap(guard);
        let plan = Plan::compile(Description { kinds, types, receiver, result, void, home });
        // Threads that race to the first call each bring a plan, and any of them will do.
        _ = guard.plan.set((Plan::unwrap(plan), plan));
        Value::NIL
    });
    Ok(())
}

impl Guard {
    fn create(class: Value, signed_method: Value) -> Value {
        let number = GUARDS.reserve().expect("more than 16 million signed methods are alive");
        let guard = Self {
            number,
            signed_method,
            plan: OnceCell::new(),
            bypasses_hidden_name: AtomicBool::new(false),
            routes: Default::default(),
        };
        let object = guard.wrap(class);
        GUARDS.assign(number, object);
        object
    }

    /// The guard that a wrapper names. The wrapper's workshop keeps it alive.
    #[inline]
    pub fn numbered(number: Value) -> &'static Self {
        number.to_index().and_then(|number| GUARDS.get(number)).expect("only wrappers may name a guard")
    }

    /// Runs the `sig` block on the first call, which may raise.
    #[inline]
    pub fn plan(&self) -> &Plan {
        self.plan.get().map_or_else(|| self.read_signature(), |(plan, _)| plan)
    }

    #[cold]
    fn read_signature(&self) -> &Plan {
        self.signed_method.call(id!("signature"), &[]);
        self.plan.get().expect("reading a signature arms its guard").0
    }

    /// Whether the wrapper can call the original by its hidden name on this receiver.
    #[inline]
    pub fn reaches_hidden_name(&self, plan: &Plan, receiver: Value) -> bool {
        !self.bypasses_hidden_name.load(Relaxed) && (plan.home.is_nil() || receiver.is_kind_of(plan.home))
    }

    pub fn exact_route(&self, omitted: u32) -> Value {
        let known = self.routes.iter().map_while(OnceCell::get).find(|(key, _)| *key == omitted);
        known.map(|(_, route)| *route).unwrap_or_else(|| {
            let route = self.signed_method.call(id!("exact_route"), &[Value::from_index(omitted)]);
            _ = self.routes.iter().any(|slot| slot.set((omitted, route)).is_ok());
            route
        })
    }

    #[cold]
    pub fn general_route(&self) -> Value {
        self.signed_method.call(id!("general_route"), &[])
    }
}

impl Data for Guard {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Guard> = DataType::new(c"Granita guard");
        &TYPE
    }

    fn mark(&self) {
        self.signed_method.mark();
        self.plan.get().inspect(|(_, object)| object.mark());
        self.routes.iter().filter_map(OnceCell::get).for_each(|(_, route)| route.mark());
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        GUARDS.release(self.number);
    }
}
