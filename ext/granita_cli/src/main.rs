//! The `granita` command, which is also `srb`.

use std::env;
use std::io::{self, IsTerminal};

use granita_cli::{Console, Status};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> Status {
    let mut console = Console { out: &mut io::stdout(), err: &mut io::stderr(), terminal: io::stderr().is_terminal() };
    granita_cli::run(env::args_os().skip(1).collect(), &mut console)
}
