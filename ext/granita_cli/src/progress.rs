//! Shows how far a long run has come.

use std::io::Write;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Duration;

const TICK: Duration = Duration::from_millis(100);
const CLEAR_LINE: &str = "\r\x1b[K";

#[derive(Default)]
pub struct Progress {
    /// Its name, and its number of steps.
    stage: Mutex<(&'static str, usize)>,
    done: AtomicUsize,
}

impl Progress {
    /// Starts a stage, of no steps if they cannot be counted.
    pub fn begin(&self, name: &'static str, steps: usize) {
        let mut stage = self.stage.lock().unwrap_or_else(PoisonError::into_inner);
        *stage = (name, steps);
        self.done.store(0, Ordering::Relaxed);
    }

    pub fn step(&self) {
        self.done.fetch_add(1, Ordering::Relaxed);
    }

    /// Runs `work`. Once it has taken `delay`, keeps one line of `terminal` up to date, and clears it at the end.
    pub fn show_during<T>(&self, terminal: &mut (dyn Write + Send), delay: Duration, work: impl FnOnce() -> T) -> T {
        thread::scope(|scope| {
            let (_working, finished) = mpsc::channel();
            // A run that can start no more threads is better off silent than failed.
            let _ = thread::Builder::new().spawn_scoped(scope, move || self.draw(terminal, delay, &finished));
            work()
        })
    }

    fn draw(&self, terminal: &mut dyn Write, delay: Duration, finished: &Receiver<()>) {
        let outlasts = |time| finished.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
        if !delay.is_zero() && !outlasts(delay) {
            return;
        }
        loop {
            let _ = terminal.write_all(format!("{CLEAR_LINE}{}", self.line()).as_bytes());
            if !outlasts(TICK) {
                break;
            }
        }
        let _ = terminal.write_all(CLEAR_LINE.as_bytes());
    }

    fn line(&self) -> String {
        match *self.stage.lock().unwrap_or_else(PoisonError::into_inner) {
            (name, 0) => format!("{name}..."),
            (name, steps) => format!("{name}: {} of {steps} files", self.done.load(Ordering::Relaxed)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(delay: Duration) -> String {
        let progress = Progress::default();
        progress.begin("Checking", 3);
        progress.step();
        let mut terminal = Vec::new();
        progress.show_during(&mut terminal, delay, || ());
        String::from_utf8(terminal).unwrap()
    }

    #[test]
    fn a_run_that_outlasts_the_delay_shows_a_line_and_clears_it() {
        let shown = shown(Duration::ZERO);
        assert!(shown.starts_with("\r\x1b[KChecking: 1 of 3 files") && shown.ends_with(CLEAR_LINE), "{shown:?}");
    }

    #[test]
    fn a_shorter_run_shows_nothing() {
        assert_eq!(shown(Duration::from_secs(3600)), "");
    }
}
