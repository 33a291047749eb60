//! The first layer: the signatures in `rbi/`.

use granita_syntax::mentions;

use crate::source::Source;

const FILES: &[Embedded] = include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

struct Embedded {
    name: &'static str,
    /// The top-level constants of a library. None for a file that every program needs.
    constants: &'static [&'static str],
    text: &'static str,
}

/// The files that are not loaded yet.
pub struct Shelf(Vec<&'static Embedded>);

impl Shelf {
    pub fn full() -> Self {
        Self(FILES.iter().collect())
    }

    /// Takes the files that declare a constant which some file read so far may refer to.
    pub fn take_needed(&mut self) -> Vec<Source> {
        let is_needed = |file: &mut &Embedded| {
            file.constants.is_empty() || file.constants.iter().any(|constant| mentions::includes(constant))
        };
        let needed = self.0.extract_if(.., is_needed);
        needed.map(|file| Source::in_memory(format!("<granita>/{}", file.name), file.text.as_bytes())).collect()
    }
}

/// The top-level constants of all the libraries.
pub fn constants() -> impl Iterator<Item = &'static str> {
    FILES.iter().flat_map(|file| file.constants.iter().copied())
}

/// Each file's name and text.
pub fn texts() -> impl Iterator<Item = (&'static str, &'static str)> {
    FILES.iter().map(|file| (file.name, file.text))
}
