//! What waits for the server, in a queue that work under way can look into.

use std::collections::VecDeque;
use std::time::Duration;

use lsp_server::{ErrorCode, Message, Notification, RequestId};
use parking_lot::{Condvar, Mutex};

use crate::protocol::{Answer, parameter, refusal};
use crate::transport::Malformed;

pub enum Event {
    Message(Message),
    Malformed(Malformed),
    DiskChanged,
    /// Of the input.
    End,
}

#[derive(Default)]
pub struct Inbox {
    events: Mutex<VecDeque<Event>>,
    arrival: Condvar,
}

impl Inbox {
    pub fn push(&self, event: Event) {
        self.events.lock().push_back(event);
        self.arrival.notify_one();
    }

    /// Without a limit, it waits for as long as it takes.
    pub fn pop(&self, limit: Option<Duration>) -> Option<Event> {
        let mut events = self.events.lock();
        match limit {
            Some(Duration::ZERO) => {}
            Some(limit) => _ = self.arrival.wait_while_for(&mut events, |events| events.is_empty(), limit),
            None => self.arrival.wait_while(&mut events, |events| events.is_empty()),
        }
        events.pop_front()
    }

    pub fn is_empty(&self) -> bool {
        self.events.lock().is_empty()
    }

    pub fn check_not_cancelled(&self, id: &RequestId) -> Answer<()> {
        let cancels = |it: &Notification| {
            it.method == "$/cancelRequest" && parameter(&it.params, "/id").is_ok_and(|other: RequestId| other == *id)
        };
        if self.has(cancels) { Err(refusal(ErrorCode::RequestCanceled, "The request was cancelled")) } else { Ok(()) }
    }

    pub fn check_not_edited(&self) -> Answer<()> {
        match self.has(|it| it.method == "textDocument/didChange") {
            true => Err(refusal(ErrorCode::ContentModified, "A file was edited meanwhile")),
            false => Ok(()),
        }
    }

    fn has(&self, test: impl Fn(&Notification) -> bool) -> bool {
        self.events.lock().iter().any(|event| matches!(event, Event::Message(Message::Notification(it)) if test(it)))
    }
}
