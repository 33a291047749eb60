//! The parts of the protocol that the server reads. What it only writes is plain JSON.

use std::panic::{self, AssertUnwindSafe};

use lsp_server::{ErrorCode, ResponseError};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub type Answer<T = Value> = Result<T, ResponseError>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
pub struct Position {
    pub line: u32,
    pub character: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

#[derive(Deserialize)]
pub struct Resource {
    pub uri: String,
}

#[derive(Deserialize)]
pub struct Change {
    /// Without one, the text is the whole document.
    pub range: Option<Range>,
    pub text: String,
}

#[derive(Clone, Copy)]
pub enum MessageType {
    Error = 1,
    Warning = 2,
}

/// The parameter at a path such as `/textDocument/uri`. One that is missing reads as `null`.
pub fn parameter<T: DeserializeOwned>(parameters: &Value, path: &str) -> Answer<T> {
    T::deserialize(parameters.pointer(path).unwrap_or(&Value::Null)).map_err(|cause| {
        let name = path[1..].replace('/', ".");
        refusal(ErrorCode::InvalidParams, format!("The parameter `{name}` is wrong: {cause}"))
    })
}

pub fn refusal(code: ErrorCode, message: impl Into<String>) -> ResponseError {
    ResponseError { code: code as i32, message: message.into(), data: None }
}

/// For a request that is well formed.
pub fn failure(message: impl Into<String>) -> ResponseError {
    refusal(ErrorCode::RequestFailed, message)
}

/// Turns a panic into an error.
pub fn contain<T>(work: impl FnOnce() -> Answer<T>) -> Answer<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        let cause = payload.downcast_ref::<String>().map(String::as_str).or_else(|| payload.downcast_ref().copied());
        let message = format!("Internal error: {}. This is a fault in Granita.", cause.unwrap_or("a panic"));
        Err(refusal(ErrorCode::InternalError, message))
    })
}
