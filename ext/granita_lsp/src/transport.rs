//! Messages on a stream. `lsp_server`'s own reader gives up at the first fault, and this one finds the next message.

use std::io::{self, BufRead, BufWriter, Read, Write};

use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response, ResponseError};
use serde_json::{Value, json};

use crate::protocol::{Answer, MessageType, refusal};

const LENGTH_HEADER: &[u8] = b"content-length:";
const MAX_MESSAGE_BYTES: u64 = 1 << 30;

/// What could not be read, with its `id` if it has one.
pub struct Malformed {
    id: Value,
    error: ResponseError,
}

/// Nothing at the end of the stream.
pub fn read(input: &mut impl BufRead) -> Option<Result<Message, Malformed>> {
    let (mut length, mut has_header) = (None, false);
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        line.make_ascii_lowercase();
        match line.trim_ascii() {
            [] if has_header => break,
            [] => continue,
            // What is left of a broken message may stand before the header.
            line => {
                let start = memchr::memmem::rfind(line, LENGTH_HEADER).map(|start| start + LENGTH_HEADER.len());
                length = start.map_or(length, |start| str::from_utf8(&line[start..]).ok()?.trim().parse().ok());
            }
        }
        has_header = true;
    }
    let Some(length) = length.filter(|&length| length <= MAX_MESSAGE_BYTES) else {
        return Some(Err(unreadable("The message has no usable `Content-Length`".into())));
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok().filter(|&count| count as u64 == length)?;
    Some(decode(&body))
}

fn decode(body: &[u8]) -> Result<Message, Malformed> {
    let value: Value = serde_json::from_slice(body).map_err(|cause| unreadable(format!("It is not JSON: {cause}")))?;
    let id = value.get("id").cloned().unwrap_or_default();
    let message = match (id.is_null(), value.get("result").or(value.get("error"))) {
        (_, Some(_)) => serde_json::from_value(value).map(Message::Response),
        (true, None) => serde_json::from_value(value).map(Message::Notification),
        (false, None) => serde_json::from_value(value).map(Message::Request),
    };
    message.map_err(|cause| Malformed {
        id: if id.is_number() || id.is_string() { id } else { Value::Null },
        error: refusal(ErrorCode::InvalidRequest, format!("It is not a JSON-RPC message: {cause}")),
    })
}

fn unreadable(message: String) -> Malformed {
    Malformed { id: Value::Null, error: refusal(ErrorCode::ParseError, message) }
}

/// A failed write means that the editor has gone, which the end of the input then shows.
pub struct Outbox;

impl Outbox {
    pub fn reply(&self, id: RequestId, answer: Answer) {
        self.send(Response { id, response_result: answer });
    }

    pub fn notify(&self, method: &str, params: Value) {
        self.send(Notification { method: method.into(), params });
    }

    /// The answer is not awaited.
    pub fn request(&self, method: &str, params: Value) {
        self.send(Request { id: method.to_owned().into(), method: method.into(), params });
    }

    pub fn show(&self, kind: MessageType, message: &str) {
        self.notify("window/showMessage", json!({ "type": kind as u8, "message": format!("Granita: {message}") }));
    }

    pub fn log(&self, message: &str) {
        self.notify("window/logMessage", json!({ "type": MessageType::Error as u8, "message": message }));
    }

    /// A [`Response`] cannot have the `null` id that this may need.
    pub fn reject(&self, Malformed { id, error }: Malformed) {
        let (body, mut out) = (json!({ "jsonrpc": "2.0", "id": id, "error": error }).to_string(), io::stdout().lock());
        let _ = write!(out, "Content-Length: {}\r\n\r\n{body}", body.len()).and_then(|()| out.flush());
    }

    fn send(&self, message: impl Into<Message>) {
        let _ = message.into().write(&mut BufWriter::new(io::stdout().lock()));
    }
}
