//! Ruby's C API behind safe functions, for the paths where magnus costs too much.
//!
//! Everything here relies on three rules, which the rest of the crate keeps:
//!
//! - It runs on a Ruby thread that holds the VM lock, and a [`Value`] is on the stack or marked.
//! - A call into Ruby may leave by `longjmp`. No frame that it would cross owns a destructor, a lock
//!   or a `RefCell` borrow. Code that needs those calls Ruby through magnus, which returns errors.
//! - Ruby enters through [`define_method!`], which turns a panic into an exception.

mod collections;
pub mod control;
mod data;
pub mod dispatch;
pub mod frames;
mod function;
mod id;
pub mod invoke;
mod keys;
mod numbered;
pub mod peek;
mod recent;
pub mod reflect;
pub mod roots;
mod slot;
mod value;

pub use collections::{Array, Hash};
pub use data::{Data, DataType};
pub(crate) use function::define_method;
pub use function::{Function, guard};
pub use id::Id;
pub(crate) use id::id;
pub use numbered::{Numbered, Numbers};
pub use recent::Recent;
pub use slot::Slot;
pub use value::Value;

/// Lets every Ractor call the methods that are defined from here on.
pub fn declare_ractor_safe() {
    // SAFETY: it only sets a flag of the thread that is loading the extension.
    unsafe { rb_sys::rb_ext_ractor_safe(true) }
}
