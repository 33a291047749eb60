//! Reads the text files that configure a check, however an editor saved them.

use std::path::Path;
use std::{fs, io};

pub const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// The file's text, without a byte-order mark. The error names the cause, but not the file.
pub fn read(path: &Path) -> Result<String, String> {
    let bytes = fs::read(path).map_err(|error| cause(&error))?;
    match bytes.as_slice() {
        [0xFF, 0xFE, units @ ..] => utf16(units, u16::from_le_bytes),
        [0xFE, 0xFF, units @ ..] => utf16(units, u16::from_be_bytes),
        bytes => utf8(bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes)),
    }
}

/// An I/O error, without its number.
pub fn cause(error: &io::Error) -> String {
    let message = error.to_string();
    message.split(" (os error").next().unwrap_or(&message).to_owned()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (units, rest) = bytes.as_chunks();
    let text = char::decode_utf16(units.iter().copied().map(unit)).collect::<Result<String, _>>().ok();
    text.filter(|text| rest.is_empty() && !text.contains('\0')).ok_or_else(|| "it is not UTF-8 or UTF-16".to_owned())
}

/// A comment may be in any encoding, since nothing reads it.
fn utf8(bytes: &[u8]) -> Result<String, String> {
    let is_legible = |line: &[u8]| match str::from_utf8(line) {
        Ok(line) => !line.contains('\0'),
        Err(_) => line.trim_ascii_start().starts_with(b"#"),
    };
    match bytes.split(|&byte| byte == b'\n').position(|line| !is_legible(line)) {
        Some(index) => Err(format!("line {} is not UTF-8. Save the file as UTF-8", index + 1)),
        None => Ok(String::from_utf8_lossy(bytes).into_owned()),
    }
}
