//! Facts about classes that are worked out on demand.

use std::sync::OnceLock;

use super::{ClassId, Symbols};

/// Takes no memory until it is first asked, by which time the program must have all its classes.
pub(crate) struct PerClass<T>(OnceLock<Box<[OnceLock<T>]>>);

impl<T> PerClass<T> {
    pub fn get_or_init(&self, symbols: &Symbols, class: ClassId, work_out: impl FnOnce() -> T) -> &T {
        let cells = self.0.get_or_init(|| symbols.class_ids().map(|_| OnceLock::new()).collect());
        cells[class.index()].get_or_init(work_out)
    }
}

impl<T> Default for PerClass<T> {
    fn default() -> Self {
        Self(OnceLock::new())
    }
}
