//! The language server. It asks a [`Project`] all that depends on the options of `granita tc`.
//!
//! One thread handles messages in their order. While none is waiting, it brings the diagnostics up to date on all
//! workers, and stops as soon as one arrives.

mod client;
mod comments;
mod diagnostics;
mod disk;
mod inbox;
mod project;
mod protocol;
mod requests;
mod server;
mod text;
mod transport;
mod uri;
mod workspace;

pub use project::{Library, LibraryFile, Loader, Project};
pub use server::serve;
