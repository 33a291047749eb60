//! The loop that handles messages, and checks files between them.

mod handshake;
mod notifications;

use std::io;
use std::sync::Arc;
use std::thread;
use std::time::{Duration, Instant};

use lsp_server::{ErrorCode, Message, Request};
use serde_json::{Value, json};

use crate::client::Client;
use crate::diagnostics::Published;
use crate::inbox::{Event, Inbox};
use crate::protocol::{Answer, MessageType, contain, failure, refusal};
use crate::requests::{self, Context};
use crate::transport::{self, Outbox};
use crate::workspace::Workspace;
use crate::{Loader, disk};

/// An editor sends an edit and a request for completion together. This lets the request go ahead of the check.
const GRACE: Duration = Duration::from_millis(1);
/// How often a long check publishes what it has so far.
const SLICE: Duration = Duration::from_millis(250);
/// Reading the gems again takes long, so it waits for a pause in the typing.
const PAUSE_BEFORE_LIBRARY: Duration = Duration::from_millis(300);

struct Server<'a> {
    load: Loader<'a>,
    inbox: Arc<Inbox>,
    client: Client,
    workspace: Workspace,
    published: Published,
    /// The diagnostics are not up to date.
    is_busy: bool,
    /// The last that the user was shown, until things work again.
    complaint: Option<String>,
    is_shut_down: bool,
}

/// Serves standard input and output until the editor ends that. Call it on a worker, and once in a process.
pub fn serve(load: Loader<'_>) -> Result<(), String> {
    granita_syntax::mentions::track();
    let inbox = Arc::new(Inbox::default());
    listen(Arc::clone(&inbox));
    let Some((client, workspace)) = handshake::accept(&inbox, load)? else { return Ok(()) };
    disk::watch(Arc::clone(&workspace.known), Arc::clone(&inbox))?;
    let published = Published::default();
    Server { load, inbox, client, workspace, published, is_busy: false, complaint: None, is_shut_down: false }.run()
}

fn listen(inbox: Arc<Inbox>) {
    thread::spawn(move || {
        while let Some(message) = transport::read(&mut io::stdin().lock()) {
            inbox.push(message.map_or_else(Event::Malformed, Event::Message));
        }
        inbox.push(Event::End);
    });
}

impl Server<'_> {
    fn run(mut self) -> Result<(), String> {
        loop {
            match self.next_event() {
                None => self.work(),
                Some(Event::End) => return Ok(()),
                Some(Event::Message(Message::Notification(it))) if it.method == "exit" => {
                    return self.is_shut_down.then_some(()).ok_or_else(|| "`exit` came before `shutdown`.".into());
                }
                Some(Event::Message(Message::Notification(it))) => {
                    if let Err(error) = contain(|| self.take_notice(&it.method, &it.params)) {
                        Outbox.log(&format!("`{}` was passed over. {}", it.method, error.message));
                    }
                }
                Some(Event::Message(Message::Request(request))) => {
                    let answer = contain(|| self.answer(&request));
                    Outbox.reply(request.id, answer);
                }
                Some(Event::Message(Message::Response(_))) => {}
                Some(Event::Malformed(message)) => Outbox.reject(message),
                Some(Event::DiskChanged) => self.look_at_disk(),
            }
        }
    }

    /// Nothing if it is time to work.
    fn next_event(&mut self) -> Option<Event> {
        if self.is_shut_down {
            return self.inbox.pop(None);
        }
        let is_behind = self.workspace.is_behind();
        if is_behind || self.workspace.has_unchecked() {
            self.set_busy(true);
            return self.inbox.pop(Some(if is_behind { GRACE } else { Duration::ZERO }));
        }
        if self.workspace.doubts_library() {
            let event = self.inbox.pop(Some(PAUSE_BEFORE_LIBRARY));
            if event.is_none() {
                self.workspace.renew_library();
            }
            return event;
        }
        self.published.retract_gone(&self.workspace);
        self.set_busy(false);
        self.workspace.free_retired();
        self.inbox.pop(None)
    }

    fn work(&mut self) {
        if self.workspace.is_behind() {
            match contain(|| self.workspace.catch_up().map_err(failure)) {
                Ok(()) => self.complaint = None,
                Err(error) => self.complain(error.message),
            }
            return;
        }
        let (unchecked, start) = (self.workspace.unchecked(), Instant::now());
        let must_stop = || !self.inbox.is_empty() || start.elapsed() > SLICE;
        for &file in self.workspace.check(&unchecked, &self.client, must_stop) {
            self.published.update(&self.workspace, &self.client, file);
        }
    }

    fn answer(&mut self, request: &Request) -> Answer {
        self.inbox.check_not_cancelled(&request.id)?;
        match request.method.as_str() {
            _ if self.is_shut_down => Err(refusal(ErrorCode::InvalidRequest, "The server is shutting down")),
            "initialize" => Err(refusal(ErrorCode::InvalidRequest, "The server is initialised already")),
            "shutdown" => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            _ => {
                let Self { workspace, client, inbox, published, .. } = self;
                requests::answer(&mut Context { workspace, client, inbox, published, request })
            }
        }
    }

    /// Options that cannot be read leave the old ones in force.
    fn look_at_disk(&mut self) {
        if self.workspace.project.is_outdated() {
            let project = (self.load)(self.client.root.as_deref());
            match project.and_then(|project| self.workspace.replace_project(project)) {
                Ok(()) => return,
                Err(message) => self.complain(message),
            }
        }
        self.workspace.look_at_disk();
    }

    fn complain(&mut self, message: String) {
        if self.complaint.as_ref() != Some(&message) {
            Outbox.show(MessageType::Error, self.complaint.insert(message));
        }
    }

    fn set_busy(&mut self, is_busy: bool) {
        if std::mem::replace(&mut self.is_busy, is_busy) != is_busy && self.client.shows_operations {
            let status = if is_busy { "start" } else { "end" };
            let operation =
                json!({ "operationName": "SlowPathNonBlocking", "description": "Checking...", "status": status });
            Outbox.notify("sorbet/showOperation", operation);
        }
    }
}
