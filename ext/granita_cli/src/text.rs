//! Reads files, and decodes those that configure a check however an editor saved them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// The largest file that is read.
const MAX_BYTES: u64 = 64 << 20;

/// The file's text, without a byte-order mark. The error names the cause, but not the file.
pub fn read(path: &Path) -> Result<String, String> {
    decode(&read_bytes(path, 0).map_err(|error| cause(&error))?)
}

/// All of a file that is within the limit. `size` is its length, if that is known.
pub fn read_bytes(path: &Path, size: u64) -> io::Result<Vec<u8>> {
    if size > MAX_BYTES {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    // The byte to spare lets the second read find the end without growing the buffer.
    let mut bytes = Vec::with_capacity(size as usize + 1);
    match File::open(path)?.take(MAX_BYTES + 1).read_to_end(&mut bytes)? as u64 {
        ..=MAX_BYTES => Ok(bytes),
        _ => Err(io::ErrorKind::FileTooLarge.into()),
    }
}

pub fn decode(bytes: &[u8]) -> Result<String, String> {
    match bytes {
        [0xFF, 0xFE, units @ ..] => utf16(units, u16::from_le_bytes),
        [0xFE, 0xFF, units @ ..] => utf16(units, u16::from_be_bytes),
        bytes => utf8(bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes)),
    }
}

/// An I/O error, without its number.
pub fn cause(error: &io::Error) -> String {
    if error.kind() == io::ErrorKind::FileTooLarge {
        return format!("it is larger than the limit of {} MB", MAX_BYTES >> 20);
    }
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

/// Such as `1 file` or `2 files`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
