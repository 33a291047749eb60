//! Knows when calling a method could only lead back to Granita, so that the call can be left out.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::part::PART;
use crate::raw::dispatch::Link;
use crate::raw::{Data, DataType, Value, define_method, id};

/// Grows whenever a watched module gains or loses a watched method.
static CHANGES: AtomicUsize = AtomicUsize::new(1);

/// Grows whenever a program calls in.
static CALLS: AtomicUsize = AtomicUsize::new(1);

/// Makes each shortcut look for new mixins again. Once is enough for a call, however many structs it reaches.
#[inline(always)]
pub fn begin_call() {
    CALLS.store(CALLS.load(Relaxed).wrapping_add(1), Relaxed);
}

pub fn init(functions: Value) {
    define_method!(functions, id!("note_method_change"), |_native| {
        CHANGES.fetch_add(1, Relaxed);
        Value::NIL
    });
    define_method!(functions, id!("shortcut"), |_native, start, route| {
        let unknown = || AtomicUsize::new(0);
        Shortcut { start, route, changes: unknown(), call: unknown(), length: unknown(), end: unknown() }
            .wrap(PART.value())
    });
}

/// Hooks report new methods. A new mixin shows without one: look-up then takes more steps to reach the same end.
pub struct Shortcut {
    /// The class where look-up starts.
    start: Value,
    /// A `T::Props::Private::Route`, which knows the methods in question.
    route: Value,
    changes: AtomicUsize,
    /// The call in which the steps were last counted.
    call: AtomicUsize,
    /// The number of steps that pass all the methods' owners, or zero if a program has overridden one.
    length: AtomicUsize,
    end: AtomicUsize,
}

impl Shortcut {
    /// May call Ruby.
    #[inline(always)]
    pub fn is_open_for(&self, receiver: Value) -> bool {
        !receiver.is_special() && receiver.dispatch_class() == self.start && self.is_open()
    }

    /// May call Ruby.
    #[inline(always)]
    pub fn is_open(&self) -> bool {
        let is_current =
            self.changes.load(Relaxed) == CHANGES.load(Relaxed) && self.call.load(Relaxed) == CALLS.load(Relaxed);
        if !is_current {
            self.verify();
        }
        self.length.load(Relaxed) != 0
    }

    #[inline(never)]
    fn verify(&self) {
        let length = self.length.load(Relaxed);
        let is_longer = length != 0 && self.end_after(length) != self.end.load(Relaxed);
        if is_longer || self.changes.load(Relaxed) != CHANGES.load(Relaxed) {
            self.survey();
        }
        self.call.store(CALLS.load(Relaxed), Relaxed);
    }

    #[inline(always)]
    fn end_after(&self, length: usize) -> usize {
        (0..length).try_fold(Link::of_class(self.start), |link, _| link.next()).map_or(0, Link::address)
    }

    #[cold]
    fn survey(&self) {
        let changes = CHANGES.load(Relaxed);
        let length = self.route.call(id!("length"), &[]).to_index().unwrap_or(0);
        self.length.store(length, Relaxed);
        self.end.store(self.end_after(length), Relaxed);
        self.changes.store(changes, Relaxed);
    }
}

impl Data for Shortcut {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Shortcut> = DataType::new(c"Granita shortcut");
        &TYPE
    }

    fn mark(&self) {
        self.start.mark();
        self.route.mark();
    }
}
