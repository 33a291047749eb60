//! Methods that no file declares, but that a class may have.

use granita_syntax::Name;

use crate::Program;
use crate::symbols::{ClassId, Symbol};

impl Program {
    /// The class or module whose full name is `path`.
    pub fn class_named(&self, path: &str) -> Option<ClassId> {
        path.trim_start_matches(':').split("::").try_fold(ClassId::ROOT, |owner, name| {
            match self.follow_alias(self.symbols[owner].constants.get(Name::find(name)?)?)? {
                Symbol::Class(class) => Some(class),
                _ => None,
            }
        })
    }

    /// Lets the class, its descendants and their instances be sent `name` where no public method answers to it.
    pub fn allow_method(&mut self, class: ClassId, name: Name) {
        self.allowed_methods.insert((class, name));
    }

    pub(crate) fn allows_method(&self, class: ClassId, name: Name) -> bool {
        let is_allowed = |&owner| self.allowed_methods.contains(&(self.symbols.outermost_attached(owner), name));
        !self.allowed_methods.is_empty() && self.symbols[class].ancestors.iter().any(is_allowed)
    }
}
