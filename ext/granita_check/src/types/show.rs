//! Types as messages spell them.

use std::fmt;

use granita_types::{MemberOrder, Names, display, plain_key};

use super::{Atom, Kind, Type, VOID};
use crate::Program;
use crate::symbols::{ClassId, TypeMemberId};

/// Spells a type only when it is printed.
#[derive(Clone, Copy)]
pub struct Shown<'a> {
    program: &'a Program,
    ty: Type,
}

impl fmt::Display for Shown<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&display(self.program, self.ty, MemberOrder::AsWritten).unwrap_or_default())
    }
}

impl Program {
    pub fn show(&self, ty: Type) -> Shown<'_> {
        Shown { program: self, ty }
    }

    /// As `T.reveal_type` spells it.
    pub fn reveal(&self, ty: Type) -> String {
        let shown = self.show(ty);
        match self.kind(ty) {
            Kind::Tuple(elements) => format!("{shown} ({}-tuple)", elements.len()),
            Kind::Shape(_) => format!("{shown} (shape of {})", self.show(self.underlying(ty))),
            _ => shown.to_string(),
        }
    }

    pub fn member_name(&self, member: TypeMemberId) -> String {
        let member = &self.symbols[member];
        let owner = self.symbols[member.owner].attached.unwrap_or(member.owner);
        match member.name.as_str() {
            "<AttachedClass>" => format!("T.attached_class (of {})", self.symbols.class_name(owner)),
            name if member.is_described => name.to_owned(),
            _ => self.symbols.qualified_name(owner, member.name),
        }
    }

    fn spell_proc(&self, parameters: &[Type], result: Type) -> String {
        let parameters = parameters.iter().enumerate().map(|(index, &ty)| format!("arg{index}: {}", self.show(ty)));
        let parameters = parameters.collect::<Vec<_>>().join(", ");
        let parameters = if parameters.is_empty() { parameters } else { format!(".params({parameters})") };
        let result = if result == VOID { "void".into() } else { format!("returns({})", self.show(result)) };
        format!("T.proc{parameters}.{result}")
    }

    fn spell_applied(&self, class: ClassId, arguments: &[Type]) -> String {
        let name = self.symbols.class_name(class.generic_front().unwrap_or(class));
        let members = self.symbols[class].type_members.iter().zip(arguments);
        let written: Vec<_> =
            members.filter(|(member, _)| self.written_members(class).any(|it| it == **member)).collect();
        let is_implied = match written[..] {
            [] => true,
            [(&member, &argument)] if self.symbols[class].attached.is_some() => {
                argument == self.bounds_of(member).upper || argument == self.member_type(member)
            }
            _ => false,
        };
        let arguments = written.iter().map(|(_, argument)| self.show(**argument).to_string());
        if is_implied { name } else { format!("{name}[{}]", arguments.collect::<Vec<_>>().join(", ")) }
    }

    fn spell_shape(&self, fields: &[(Type, Type)]) -> String {
        let field = |&(written, value): &(Type, Type)| {
            let key = plain_key(self, written);
            let mark = if key == written { "" } else { "?" };
            match self.as_symbol(key) {
                Some(name) if is_plain_symbol(name.as_str()) => format!("{mark}{name}: {}", self.show(value)),
                Some(name) => format!("{mark}{:?}: {}", name.as_str(), self.show(value)),
                None => format!("{mark}{} => {}", self.show(key), self.show(value)),
            }
        };
        format!("{{{}}}", fields.iter().map(field).collect::<Vec<_>>().join(", "))
    }
}

impl Names for Program {
    fn class_name(&self, class: ClassId) -> Option<String> {
        Some(self.symbols.class_name(class))
    }

    fn spelling(&self, ty: Type) -> Option<String> {
        if let Some((parameters, result)) = self.as_proc(ty) {
            return Some(self.spell_proc(parameters, result));
        }
        Some(match self.kind(ty) {
            Kind::Applied(class, arguments) => self.spell_applied(*class, arguments),
            Kind::Shape(fields) => self.spell_shape(fields),
            Kind::Literal(ClassId::SYMBOL, Atom::Text(name)) if is_plain_symbol(name.as_str()) => {
                format!("Symbol(:{name})")
            }
            Kind::Literal(ClassId::SYMBOL, value) => format!("Symbol(:{})", self.text(*value)?),
            Kind::Literal(class, value) => format!("{}({})", self.symbols.class_name(*class), self.text(*value)?),
            _ => return None,
        })
    }

    fn text(&self, atom: Atom) -> Option<String> {
        Some(match atom {
            Atom::Text(text) => format!("{:?}", text.as_str()),
            Atom::Integer(value) => value.to_string(),
            Atom::Float(bits) => format!("{:.6}", f64::from_bits(bits)),
            Atom::Member(member) => self.member_name(member),
            Atom::Parameter(method, name) => {
                format!("T.type_parameter(:{name}) (of {})", self.symbols.method_name(method))
            }
            Atom::Unknown(name) => format!("T.type_parameter(:{name})"),
            Atom::Meta(ty) => format!("Runtime object representing type: {}", self.show(ty)),
        })
    }

    fn label(&self, key: Atom) -> String {
        format!("{} =>", self.text(key).unwrap_or_default())
    }
}

fn is_plain_symbol(text: &str) -> bool {
    let word = text.strip_suffix(['?', '!', '=']).unwrap_or(text).trim_start_matches(['@', '$']);
    word.starts_with(|first: char| !first.is_ascii_digit()) && word.chars().all(|it| it.is_alphanumeric() || it == '_')
}
