//! Turns a panic into a value, so that one file cannot end the run.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static LAST_PLACE: Cell<Option<String>> = const { Cell::new(None) };
}

/// Runs `work` on a worker. The error describes its panic in one line.
pub fn contain<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(silence_workers);
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let message = payload.downcast_ref::<String>().map(String::as_str).or_else(|| payload.downcast_ref().copied());
        let message = message.and_then(|message| message.lines().next()).unwrap_or("a panic");
        match LAST_PLACE.take() {
            Some(place) => format!("{message} (in {place})"),
            None => message.to_owned(),
        }
    })
}

fn silence_workers() {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        LAST_PLACE.set(panic.location().map(|place| format!("{}, line {}", place.file(), place.line())));
        if rayon::current_thread_index().is_none() || std::env::var_os("RUST_BACKTRACE").is_some_and(|on| on != "0") {
            print(panic);
        }
    }));
}
