//! Decides whether a value belongs to a type.
//!
//! Rust only ever accepts. Whatever it cannot accept goes to the type's own `valid?`, because
//! doubles and proxies override `is_a?`, and programs subclass and patch the types.

mod compile;
mod node;
mod plan;

use magnus::RModule;

use crate::raw::{Value, define_method, id};
use crate::settings;
use crate::types::classes::singleton_of;
use plan::Plan;

/// A type, ready to test values. It is valid for as long as its type object is reachable, so
/// whoever stores one must call [`Check::mark`] from its mark function.
#[derive(Clone, Copy)]
pub struct Check {
    type_object: Value,
    /// Owned by `type_object`.
    plan: &'static Plan,
}

impl Check {
    /// `type_object` is a `T::Types::Base`. It may allocate, but resolves nothing that the type leaves until first use.
    #[inline]
    pub fn of(type_object: Value) -> Self {
        Self { type_object, plan: Plan::of(type_object) }
    }

    pub fn type_object(&self) -> Value {
        self.type_object
    }

    /// For a sig. `false` leaves the last word to `Description.objection`. May call Ruby and raise.
    #[inline(always)]
    pub fn accepts(&self, value: Value) -> bool {
        self.plan.remembers(value) || self.accepts_slowly(value)
    }

    /// Whether values of this class are known to pass. It is the cheapest test, and says nothing when `false`.
    #[inline(always)]
    pub fn remembers(&self, value: Value) -> bool {
        self.plan.remembers(value)
    }

    /// Never calls Ruby. `false` only means that [`Check::accepts`] must be asked.
    #[inline(always)]
    pub fn accepts_natively(&self, value: Value) -> bool {
        self.plan.remembers(value) || self.plan.accepts(value)
    }

    /// What [`Check::remembers`] is to [`Check::accepts`], for [`Check::accepts_deeply`].
    #[inline(always)]
    pub fn remembers_deeply(&self, value: Value) -> bool {
        self.plan.remembers_deeply(value)
    }

    /// The verdict of the type's `recursively_valid?`. May call Ruby and raise.
    #[inline(always)]
    pub fn accepts_deeply(&self, value: Value) -> bool {
        self.plan.accepts_deeply(value) || self.type_object.call(id!("recursively_valid?"), &[value]).is_truthy()
    }

    pub fn mark(&self) {
        self.type_object.mark();
    }

    #[inline(never)]
    fn accepts_slowly(&self, value: Value) -> bool {
        let ask = || !settings::deep_checks() && self.type_object.call(id!("valid?"), &[value]).is_truthy();
        !settings::checks() || self.plan.accepts(value) || ask()
    }
}

pub fn init(native: RModule) {
    plan::init();
    let functions = singleton_of(native);
    define_method!(functions, id!("attach_plan"), |_native, ty| Check::of(ty).type_object());
    define_method!(functions, id!("accepts?"), |_native, ty, value| {
        Value::from_bool(Check::of(ty).accepts_natively(value))
    });
    define_method!(functions, id!("accepts_elements?"), |_native, ty, value| {
        Value::from_bool(Plan::of(ty).accepts_deeply(value))
    });
}
