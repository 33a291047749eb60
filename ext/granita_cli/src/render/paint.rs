//! Colour, and keeping the user's text from acting on the terminal.

use std::borrow::Cow;

#[derive(Clone, Copy)]
pub enum Ink {
    Plain,
    Error,
    Code,
    Place,
    Faint,
}

#[derive(Clone, Copy)]
pub struct Painter {
    pub color: bool,
}

impl Painter {
    pub fn paint(self, ink: Ink, text: &str) -> Cow<'_, str> {
        let attributes = match ink {
            _ if !self.color || text.is_empty() => return Cow::Borrowed(text),
            Ink::Plain => return Cow::Borrowed(text),
            Ink::Error => "31",
            Ink::Code => "36",
            Ink::Place => "1",
            Ink::Faint => "2",
        };
        Cow::Owned(format!("\x1b[{attributes}m{text}\x1b[0m"))
    }

    /// A message on one line, in which the code between backticks stands out.
    pub fn message(self, ink: Ink, message: &str) -> String {
        let message = printable(message);
        let parts = message.split('`').zip([ink, Ink::Code].into_iter().cycle());
        parts.map(|(part, ink)| self.paint(ink, part)).collect::<Vec<_>>().join("`")
    }
}

/// Escapes line breaks and other control characters, which a name or a string literal may hold.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return Cow::Borrowed(text);
    }
    let mut escaped = String::new();
    for character in text.chars() {
        if character.is_control() { escaped.extend(character.escape_default()) } else { escaped.push(character) }
    }
    Cow::Owned(escaped)
}
