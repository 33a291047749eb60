//! One instance variable of one class's instances.

use super::{Id, Value};

/// Reads and writes a variable of any object, and that of a direct instance of its class most quickly.
pub struct Slot {
    class: Value,
    variable: Id,
    place: place::Place,
}

impl Slot {
    pub fn new(class: Value, variable: Id) -> Self {
        Self { class, variable, place: place::Place::unknown() }
    }

    /// `nil` while the variable is unset.
    #[inline(always)]
    pub fn get(&self, object: Value) -> Value {
        self.place.read(self, object).unwrap_or_else(|| {
            self.place.learn(self, object);
            object.ivar(self.variable)
        })
    }

    /// Sets the variable if that takes no call to Ruby, and gives whether it did.
    #[inline(always)]
    pub fn try_set(&self, object: Value, value: Value) -> bool {
        self.place.write(self, object, value)
    }

    /// Raises `FrozenError` on a frozen object.
    #[inline(always)]
    pub fn set(&self, object: Value, value: Value) {
        if !self.try_set(object, value) {
            object.set_ivar(self.variable, value);
            self.place.learn(self, object);
        }
    }

    pub fn mark(&self) {
        self.class.mark();
    }
}

/// From Ruby 3.2, only Ruby knows where a variable is.
#[cfg(ruby_gte_3_2)]
mod place {
    use super::{Slot, Value};

    pub struct Place;

    impl Place {
        pub fn unknown() -> Self {
            Self
        }

        pub fn read(&self, _slot: &Slot, _object: Value) -> Option<Value> {
            None
        }

        pub fn write(&self, _slot: &Slot, _object: Value, _value: Value) -> bool {
            false
        }

        pub fn learn(&self, _slot: &Slot, _object: Value) {}
    }
}

/// Before Ruby 3.2, a variable has one index for good in all instances of a class, and their layout is public.
#[cfg(not(ruby_gte_3_2))]
mod place {
    use std::ffi::c_int;
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    use rb_sys::ruby_fl_type::{RUBY_FL_FREEZE, RUBY_FL_USER1 as EMBEDDED};
    use rb_sys::{ID, RObject, RUBY_T_OBJECT, VALUE, ruby_special_consts::RUBY_Qundef, st_data_t, st_retval};

    use super::{Slot, Value};

    const UNKNOWN: usize = usize::MAX;
    const UNSET: VALUE = RUBY_Qundef as VALUE;

    pub struct Place(AtomicUsize);

    impl Place {
        pub fn unknown() -> Self {
            Self(AtomicUsize::new(UNKNOWN))
        }

        #[inline(always)]
        pub fn read(&self, slot: &Slot, object: Value) -> Option<Value> {
            // SAFETY: the cell is one of the object's own.
            let value = unsafe { *self.cell(slot, object)? };
            Some(if value == UNSET { Value::NIL } else { Value(value) })
        }

        /// Gives whether it wrote.
        #[inline(always)]
        pub fn write(&self, slot: &Slot, object: Value, value: Value) -> bool {
            let Some(cell) = self.cell(slot, object) else { return false };
            // SAFETY: `object` is an `RObject`, and the cell is one of its own.
            unsafe {
                if (*(object.0 as *const RObject)).basic.flags & RUBY_FL_FREEZE as VALUE != 0 {
                    return false;
                }
                *cell = value.0;
            }
            object.note_reference(value);
            true
        }

        /// Finds the index, if it is unknown and `object` has the variable.
        #[inline(always)]
        pub fn learn(&self, slot: &Slot, object: Value) {
            if self.0.load(Relaxed) == UNKNOWN && is_direct_instance(object, slot) {
                // SAFETY: that was just checked.
                unsafe { self.search(slot, object) };
            }
        }

        /// Valid until Ruby is next called.
        #[inline(always)]
        fn cell(&self, slot: &Slot, object: Value) -> Option<*mut VALUE> {
            let index = self.0.load(Relaxed);
            // SAFETY: it is found to be an `RObject`, and the index is compared with the number of its cells.
            unsafe {
                let (first, count) = is_direct_instance(object, slot).then(|| cells(object))?;
                (index < count).then(|| first.add(index))
            }
        }

        /// Ruby lists an object's variables in the order of their cells, leaving out those that are unset.
        ///
        /// # Safety
        /// `object` is an `RObject` of the slot's class.
        #[cold]
        unsafe fn search(&self, slot: &Slot, object: Value) {
            unsafe extern "C" fn count_until(name: ID, _value: VALUE, search: st_data_t) -> c_int {
                // SAFETY: `search` is the tuple below, which outlives the iteration.
                let (wanted, earlier, is_found) = unsafe { &mut *(search as *mut (ID, usize, bool)) };
                *is_found = name == *wanted;
                *earlier += usize::from(!*is_found);
                (if *is_found { st_retval::ST_STOP } else { st_retval::ST_CONTINUE }) as c_int
            }

            let mut search = (slot.variable.0, 0_usize, false);
            // SAFETY: `count_until` is made for this tuple, and only the object's own cells are read.
            unsafe {
                if !Value(rb_sys::rb_ivar_defined(object.0, slot.variable.0)).is_truthy() {
                    return;
                }
                rb_sys::rb_ivar_foreach(object.0, Some(count_until), &raw mut search as st_data_t);
                let (first, count) = cells(object);
                if let Some(index) = (0..count).filter(|&index| *first.add(index) != UNSET).nth(search.1)
                    && search.2
                {
                    self.0.store(index, Relaxed);
                }
            }
        }
    }

    #[inline(always)]
    fn is_direct_instance(object: Value, slot: &Slot) -> bool {
        object.has_layout(RUBY_T_OBJECT) && object.dispatch_class() == slot.class
    }

    /// # Safety
    /// `object` is an `RObject`.
    #[inline(always)]
    unsafe fn cells(object: Value) -> (*mut VALUE, usize) {
        let object = object.0 as *mut RObject;
        // SAFETY: the flag says which half of the union is in use.
        unsafe {
            if (*object).basic.flags & EMBEDDED as VALUE == 0 {
                ((*object).as_.heap.ivptr, (*object).as_.heap.numiv as usize)
            } else {
                ((&raw mut (*object).as_.ary).cast(), (*object).as_.ary.len())
            }
        }
    }
}
