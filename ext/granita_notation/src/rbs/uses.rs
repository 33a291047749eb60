//! The `use` directives of a file.

use super::syntax::{Declaration, Path};

#[derive(Default)]
pub struct Uses<'s> {
    /// Each short name, with the path that it stands for.
    names: Vec<(&'s str, &'s str)>,
    /// The `A::` of each `use A::*`.
    namespaces: Vec<&'s str>,
}

impl<'s> Uses<'s> {
    pub fn of(file: &[Declaration<'s>]) -> Self {
        let mut uses = Self::default();
        for declaration in file {
            let Declaration::Use(clauses) = declaration else { continue };
            for &(path, alias) in clauses {
                match path.relative().strip_suffix('*') {
                    Some(namespace) => uses.namespaces.push(namespace),
                    None => uses.names.push((alias.unwrap_or(path).last(), path.relative())),
                }
            }
        }
        uses
    }

    /// The full path, if a directive names the start of `path`.
    pub fn renamed(&self, path: Path<'_>) -> Option<String> {
        let (head, tail) = path.text.split_at(path.text.find("::").unwrap_or(path.text.len()));
        self.names.iter().find(|(name, _)| *name == head).map(|(_, full)| format!("::{full}{tail}"))
    }

    /// What `path` may stand for, in the order to try. It is always the last itself.
    pub fn candidates(&self, path: Path<'_>) -> Vec<String> {
        let namespaces =
            self.namespaces.iter().filter(|_| !path.is_absolute()).map(|it| format!("::{it}{}", path.text));
        self.renamed(path).into_iter().chain(namespaces).chain([path.text.to_owned()]).collect()
    }
}
