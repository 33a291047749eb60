//! `Granita::Native::Guard`: what the stub and the wrapper of one method consult on each call.

use magnus::{Class, Error, Module, RModule, Ruby};
use once_cell::race::OnceBox;

use super::plan::{Description, Plan};
use crate::raw::{Data, DataType, Numbered, Value, define_method, id};

static GUARDS: Numbered<Guard> = Numbered::new();

pub struct Guard {
    number: u32,
    /// The `T::Private::Methods::SignedMethod`.
    pub signed_method: Value,
    /// Empty until the `sig` block has run.
    plan: OnceBox<Plan>,
}

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("Guard", ruby.class_object())?;
    class.undef_default_alloc_func();
    let class = Value::from_magnus(class);
    define_method!(class.dispatch_class(), id!("for"), |class, signed_method| Guard::create(class, signed_method));
    define_method!(class, id!("number"), |guard| Value::from_index(Guard::unwrap(guard).number));
    define_method!(class, id!("arm"), |guard, parameters, receiver, result, void, target, home, warm_up| {
        Guard::arm(guard, Description { parameters, receiver, result, void, target, home, warm_up });
        Value::NIL
    });
    Ok(())
}

impl Guard {
    fn create(class: Value, signed_method: Value) -> Value {
        let number = GUARDS.reserve().expect("more than 16 million signed methods are alive");
        let object = Self { number, signed_method, plan: OnceBox::new() }.wrap(class);
        GUARDS.assign(number, object);
        object
    }

    fn arm(object: Value, description: Description) {
        let guard = Self::unwrap(object);
        // Threads that race to the first call each bring a plan, and any of them will do.
        if guard.plan.set(Plan::compile(description)).is_ok() {
            guard.plan().references().for_each(|held| object.note_reference(held));
        }
    }

    /// The guard that generated code names. That code's workshop keeps it alive.
    #[inline]
    pub fn numbered(number: Value) -> &'static Self {
        number.to_index().and_then(|number| GUARDS.get(number)).expect("only generated code may name a guard")
    }

    /// Runs the `sig` block on the first call, which may raise.
    #[inline]
    pub fn plan(&self) -> &Plan {
        self.plan.get().unwrap_or_else(|| self.read_signature())
    }

    #[cold]
    fn read_signature(&self) -> &Plan {
        self.signed_method.call(id!("signature"), &[]);
        self.plan.get().expect("reading a signature arms its guard")
    }
}

impl Data for Guard {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Guard> = DataType::new(c"Granita guard").with_write_barriers();
        &TYPE
    }

    fn mark(&self) {
        self.signed_method.mark();
        self.plan.get().into_iter().flat_map(Plan::references).for_each(Value::mark);
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        GUARDS.release(self.number);
    }
}
