//! The `granita` command, which is also `srb`.

use std::env;
use std::io::{self, IsTerminal, Write};

use granita_cli::Console;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    allow_huge_pages();
    let mut console = Console { out: &mut io::stdout(), err: &mut io::stderr(), terminal: io::stderr().is_terminal() };
    let status = granita_cli::run(env::args_os().skip(1).collect(), &mut console);
    let _ = io::stdout().flush();
    // The allocator's exit handler would return its pages one run at a time, which the system does at once.
    // SAFETY: `_exit` has no precondition, and every file and stream is written by now.
    unsafe { nix::libc::_exit(status as i32) }
}

/// Ruby turns them off for itself and so for whatever it starts. Without them, page faults take a fifth of a check.
fn allow_huge_pages() {
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_thp_disable(false);
}
