//! Types as source code spells them. What cannot be written there is widened, at worst to `T.untyped`.

use granita_syntax::tree::{ConstantBase, build};
use granita_syntax::{FileId, Reporter, Span};

use crate::Program;
use crate::resolve::Lexical;
use crate::symbols::{ClassId, Symbol};
use crate::types::{Atom, FALSE, Kind, NIL, TRUE, Type, VOID};

const UNTYPED: &str = "T.untyped";

impl Program {
    /// The type that a variable or a result should be declared with, if `ty` is that of its values so far: a later
    /// `true` may be `false`, and a later array may be longer.
    pub fn generalize(&self, ty: Type) -> Type {
        match self.kind(ty) {
            Kind::Union(members) => {
                self.join_all(members.iter().map(|&member| if member == NIL { NIL } else { self.generalize(member) }))
            }
            Kind::Tuple(_) => self.array_of(self.element_of(ty).map_or(ty, |element| self.generalize(element))),
            Kind::NoReturn => crate::types::UNTYPED,
            _ if ty == NIL || ty == VOID => crate::types::UNTYPED,
            _ if ty == TRUE || ty == FALSE => crate::types::BOOLEAN,
            Kind::Class(class) if self.symbols[*class].flags.is_enum_value => {
                self.instance_type(self.symbols[*class].owner)
            }
            _ => self.underlying(ty),
        }
    }

    /// For a scope of a file's outline.
    pub fn spell(&self, ty: Type, file: FileId, scope: u32) -> String {
        self.spelling_at(ty, Lexical { file, scope }).unwrap_or_else(|| UNTYPED.to_owned())
    }

    fn spelling_at(&self, ty: Type, at: Lexical) -> Option<String> {
        let spell = |&ty: &Type| self.spell(ty, at.file, at.scope);
        let list = |types: &[Type]| types.iter().map(spell).collect::<Vec<_>>().join(", ");
        if let Some((parameters, result)) = self.as_proc(ty) {
            let named: Vec<_> = (0..).zip(parameters).map(|(index, ty)| format!("arg{index}: {}", spell(ty))).collect();
            let params = if named.is_empty() { String::new() } else { format!(".params({})", named.join(", ")) };
            let result = if result == VOID { "void".to_owned() } else { format!("returns({})", spell(&result)) };
            return Some(format!("T.proc{params}.{result}"));
        }
        Some(match self.kind(ty) {
            Kind::Anything => "T.anything".into(),
            Kind::NoReturn => "T.noreturn".into(),
            Kind::SelfType => "T.self_type".into(),
            Kind::Union(members) => self.union_at(members, at)?,
            Kind::Intersection(members) => format!("T.all({})", list(members)),
            Kind::Tuple(elements) if !elements.is_empty() => format!("[{}]", list(elements)),
            Kind::Literal(..) | Kind::Tuple(_) | Kind::Shape(_) => spell(&self.underlying(ty)),
            Kind::Unknown(Atom::Unknown(name)) => format!("T.type_parameter(:{name})"),
            Kind::Class(class) | Kind::Applied(class, _) if self.symbols[*class].attached.is_some() => {
                format!("T.class_of({})", self.path_at(self.symbols[*class].attached?, at)?)
            }
            Kind::Class(class) if ty != VOID => self.path_at(*class, at)?,
            Kind::Applied(class, arguments) => {
                let members = &self.symbols[*class].type_members;
                let argument = |member| arguments.get(members.iter().position(|&it| it == member)?).copied();
                let written = self.written_members(*class).map(argument).collect::<Option<Vec<_>>>()?;
                // The other core classes have no `[]` at run time.
                let has_brackets = class.generic_front().is_some() || !self.symbols[*class].flags.is_in_core;
                let path = self.path_at(class.generic_front().unwrap_or(*class), at)?;
                if written.is_empty() { path } else { has_brackets.then(|| format!("{path}[{}]", list(&written)))? }
            }
            _ => return None,
        })
    }

    fn union_at(&self, members: &[Type], at: Lexical) -> Option<String> {
        let is_boolean = members.contains(&TRUE) && members.contains(&FALSE);
        let others =
            members.iter().filter(|&&member| member != NIL && !(is_boolean && [TRUE, FALSE].contains(&member)));
        let mut names = others.map(|&member| self.spelling_at(member, at)).collect::<Option<Vec<_>>>()?;
        names.extend(is_boolean.then(|| "T::Boolean".to_owned()));
        let present = if names.len() == 1 { names.concat() } else { format!("T.any({})", names.join(", ")) };
        Some(if members.contains(&NIL) { format!("T.nilable({present})") } else { present })
    }

    /// The shortest path that names the class here.
    fn path_at(&self, class: ClassId, at: Lexical) -> Option<String> {
        let entry = &self.symbols[class];
        if entry.attached.is_some() || !entry.name.as_str().starts_with(char::is_uppercase) {
            return None;
        }
        let bare = build::constant(Span::default(), ConstantBase::Lexical, entry.name);
        let is_in_reach = entry.owner == ClassId::ROOT || self.nesting(at).any(|outer| outer == entry.owner);
        if is_in_reach && self.find_constant(at, &bare, &mut Reporter::silent()) == Some(Symbol::Class(class)) {
            return Some(entry.name.to_string());
        }
        match entry.owner {
            ClassId::ROOT => Some(format!("::{}", entry.name)),
            owner if self.private_constants.contains(&(owner, entry.name)) => None,
            owner => Some(format!("{}::{}", self.path_at(owner, at)?, entry.name)),
        }
    }
}
