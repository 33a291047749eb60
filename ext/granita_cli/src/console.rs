//! Where a command writes, and how it ends.

use std::io::Write;

pub struct Console<'a> {
    pub out: &'a mut (dyn Write + Send),
    pub err: &'a mut (dyn Write + Send),
    /// Whether a person is watching `err`.
    pub terminal: bool,
}

// A reader that has gone, as after `| head`, changes no verdict, so neither method minds a failed write.
impl Console<'_> {
    /// Prints what was asked for, such as help.
    pub(crate) fn answer(&mut self, text: &(impl AsRef<[u8]> + ?Sized)) {
        let _ = self.out.write_all(text.as_ref());
    }

    /// Prints errors and summaries.
    pub(crate) fn report(&mut self, text: &str) {
        let _ = self.err.write_all(text.as_bytes());
    }
}

/// The exit statuses, which are Sorbet's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Success = 0,
    /// An option or a file that configures the check is wrong.
    Usage = 1,
    /// The checker itself failed.
    Internal = 10,
    /// The program has errors.
    Errors = 100,
}

/// Why a command could not do its work.
#[derive(Debug)]
pub(crate) struct Failure {
    pub status: Status,
    pub message: String,
}

impl Failure {
    pub fn usage(message: impl Into<String>) -> Self {
        Self { status: Status::Usage, message: message.into() }
    }

    pub fn internal(message: impl Into<String>) -> Self {
        Self { status: Status::Internal, message: message.into() }
    }
}
