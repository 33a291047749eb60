//! Numbers that stand for objects in generated code.

use std::ptr::null_mut;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::{Acquire, Release};

use once_cell::sync::OnceCell;
use parking_lot::Mutex;

use super::{Data, Value};

const PAGE: usize = 4096;
const PAGES: usize = 4096;

/// Hands out small numbers, and reuses those that are given back.
pub struct Numbers(Mutex<(u32, Vec<u32>)>);

impl Numbers {
    pub const fn new() -> Self {
        Self(Mutex::new((0, Vec::new())))
    }

    pub fn take(&self) -> u32 {
        let (next, returned) = &mut *self.0.lock();
        returned.pop().unwrap_or_else(|| std::mem::replace(next, *next + 1))
    }

    pub fn give_back(&self, number: u32) {
        self.0.lock().1.push(number);
    }
}

/// Finds a Ruby-owned `T` by number, without keeping it alive. Reading takes no lock.
pub struct Numbered<T> {
    pages: [OnceCell<Box<[AtomicPtr<T>; PAGE]>>; PAGES],
    numbers: Numbers,
}

impl<T: Data> Numbered<T> {
    pub const fn new() -> Self {
        Self { pages: [const { OnceCell::new() }; PAGES], numbers: Numbers::new() }
    }

    /// A number that nothing else has, which stands for nothing until [`Self::assign`].
    pub fn reserve(&self) -> Option<u32> {
        Some(self.numbers.take()).filter(|&number| (number as usize) < PAGE * PAGES)
    }

    /// Lets `number` stand for the data in `object`, whose `Drop` must call [`Self::release`].
    pub fn assign(&self, number: u32, object: Value) {
        let data = std::ptr::from_ref(T::unwrap(object)).cast_mut();
        let page =
            self.pages[number as usize / PAGE].get_or_init(|| Box::new([const { AtomicPtr::new(null_mut()) }; PAGE]));
        page[number as usize % PAGE].store(data, Release);
    }

    pub fn release(&self, number: u32) {
        if let Some(slot) = self.slot(number as usize) {
            slot.store(null_mut(), Release);
        }
        self.numbers.give_back(number);
    }

    /// Valid while its object is reachable: whoever knows the number must also keep the object alive.
    #[inline]
    pub fn get(&self, number: usize) -> Option<&T> {
        // SAFETY: a slot is null, or points into an object whose `Drop` has not yet cleared it.
        unsafe { self.slot(number)?.load(Acquire).as_ref() }
    }

    #[inline]
    fn slot(&self, number: usize) -> Option<&AtomicPtr<T>> {
        Some(&self.pages.get(number / PAGE)?.get()?[number % PAGE])
    }
}
