//! The type arguments that a class gives its ancestors without having members of their names.

use granita_syntax::Name;

use crate::Program;
use crate::symbols::{ClassId, TypeMemberId};
use crate::types::Type;

impl Program {
    /// What `member` is for a `class[arguments]` that has no type member of that name.
    pub(crate) fn given_argument(&self, class: ClassId, arguments: &[Type], member: TypeMemberId) -> Option<Type> {
        if !self.described.is_used {
            return None;
        }
        let (symbols, wanted) = (&self.symbols, &self.symbols[member]);
        // A class object passes on the arguments of its instances, as `Array.(String)` does.
        if symbols[class].attached.is_some() && !symbols.derives_from(class, wanted.owner) {
            let position = symbols[wanted.owner].type_members.iter().position(|&other| other == member)?;
            return self.arguments_as(*arguments.first()?, wanted.owner)?.get(position).copied();
        }
        let mut heirs = symbols[class].ancestors.iter().filter(|&&heir| heir != wanted.owner);
        let given = heirs.find_map(|&heir| self.described.given.get(&(heir, wanted.name)))?;
        Some(self.as_seen_from(*given, class, arguments))
    }

    /// The type parameter that a class, or the class of a singleton, is described with.
    pub(crate) fn variable_named(&self, class: ClassId, name: Name) -> Option<TypeMemberId> {
        self.described.variables.get(&(self.symbols.outermost_attached(class), name)).copied()
    }
}
