//! The settings of `Granita.configure` that native code follows. Any of them may change while the program runs.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use magnus::RModule;

use crate::raw::{define_method, id};
use crate::types::classes::singleton_of;
use crate::types::patches;

static CHECKS: AtomicBool = AtomicBool::new(true);
static STRICT: AtomicBool = AtomicBool::new(false);
static SAMPLE: AtomicUsize = AtomicUsize::new(usize::MAX);

/// `false` once every check is off. Values that are known to pass never get as far as asking.
#[inline]
pub fn checks() -> bool {
    CHECKS.load(Relaxed)
}

/// Whether sigs and casts look at the elements of collections.
#[inline]
pub fn deep_checks() -> bool {
    patches::Aspect::Check.patched() & patches::ERASURE != 0
}

/// The most elements of one collection that a deep check looks at.
#[inline]
pub fn sample() -> usize {
    SAMPLE.load(Relaxed)
}

/// Whether deserialised props are checked.
#[inline]
pub fn strict() -> bool {
    STRICT.load(Relaxed)
}

pub fn init(native: RModule) {
    let functions = singleton_of(native);
    define_method!(functions, id!("checks?"), |_native| Value::from_bool(checks()));
    define_method!(functions, id!("deep_checks?"), |_native| Value::from_bool(deep_checks()));
    define_method!(functions, id!("configure"), |_native, checks, deep_checks, sample, strict| {
        CHECKS.store(checks.is_truthy(), Relaxed);
        SAMPLE.store(sample.to_index().filter(|&count| count > 0).unwrap_or(usize::MAX), Relaxed);
        STRICT.store(checks.is_truthy() && strict.is_truthy(), Relaxed);
        patches::set_erasure(!(checks.is_truthy() && deep_checks.is_truthy()));
        Value::NIL
    });
}
