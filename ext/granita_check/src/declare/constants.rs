//! Assigned constants: values, aliases, type aliases, enum values and type members.

use std::sync::OnceLock;

use granita_syntax::outline::{self, ConstantValue};
use granita_syntax::tree::CastKind;
use granita_syntax::{FileId, FileKind, Location, Name, code, name};
use granita_types::Variance;

use super::Declarer;
use crate::symbols::{ClassId, Constant, ConstantKind, Definition, Symbol, TypeMember};
use crate::types::UNTYPED;

impl Declarer<'_> {
    pub(super) fn declare_constants(&mut self) {
        for (file, outline) in self.outlines() {
            let declare = |(constant, index)| self.declare_constant(constant, Definition { file, index });
            self.program.files[file.index()].constants = outline.constants.iter().zip(0..).map(declare).collect();
        }
    }

    fn declare_constant(&mut self, constant: &outline::Constant, definition: Definition) -> Option<Symbol> {
        let file = definition.file;
        let outer = self.program.files[file.index()].scopes[constant.scope as usize];
        let owner = self.owner_of(file, &constant.target, outer)?;
        let (name, location) = (constant.target.as_constant()?.name, file.at(constant.target.span));
        let existing = self.program.symbols[owner].constants.get(name);

        match (&constant.value, existing) {
            (ConstantValue::TypeMember(member), None | Some(Symbol::TypeMember(_))) => {
                self.declare_type_member(member, owner, name, file.at(constant.span), definition)
            }
            // An `.rbs` file may know that a call makes a class.
            (
                ConstantValue::Unknown | ConstantValue::Alias(_) | ConstantValue::Declared(CastKind::Assume, _),
                Some(Symbol::Class(class)),
            ) if self.program.symbols[class]
                .location
                .is_some_and(|it| self.program.parsed(it.file).kind == FileKind::Rbs) =>
            {
                None
            }
            (ConstantValue::TypeMember(_), Some(other))
            | (_, Some(other @ (Symbol::Class(_) | Symbol::TypeMember(_)))) => {
                self.report_change_of_kind(file, constant, other);
                None
            }
            (value, Some(Symbol::Constant(id))) => {
                let earlier = &self.program.constant_definition(self.program.symbols[id].definition).value;
                let is_assumed = |value| matches!(value, &ConstantValue::Declared(CastKind::Assume, _));
                if weight(value) > weight(earlier) || (is_assumed(value) && is_assumed(earlier)) {
                    self.program.symbols[id] = self.new_constant(value, owner, name, location, definition);
                }
                existing
            }
            (value, None) => {
                let constant = self.new_constant(value, owner, name, location, definition);
                let symbol = Symbol::Constant(self.program.symbols.add_constant(constant));
                self.program.symbols[owner].constants.insert(name, symbol);
                Some(symbol)
            }
        }
    }

    fn report_change_of_kind(&mut self, file: FileId, constant: &outline::Constant, other: Symbol) {
        let symbols = &self.program.symbols;
        let kind = match other {
            Symbol::Class(class) if !symbols[class].flags.is_declared => "class or module",
            Symbol::Class(class) if symbols[class].flags.is_module => "module",
            Symbol::Class(_) => "class",
            Symbol::Constant(_) => "constant",
            Symbol::TypeMember(_) => "type member",
        };
        let message = format!("Cannot assign this to `{}`, which is a {kind}", symbols.symbol_name(other));
        self.report_clash(code::CONSTANT_CHANGES_KIND, file.at(constant.span), &message, symbols.location_of(other));
    }

    fn new_constant(
        &mut self,
        value: &ConstantValue,
        owner: ClassId,
        name: Name,
        location: Location,
        definition: Definition,
    ) -> Constant {
        let kind = match value {
            ConstantValue::Alias(_) => ConstantKind::Alias(None),
            ConstantValue::TypeAlias(_) => ConstantKind::TypeAlias(UNTYPED),
            _ => ConstantKind::Value(OnceLock::new()),
        };
        let enum_class = matches!(value, ConstantValue::EnumValue).then(|| self.new_enum_class(owner, name, location));
        Constant { name, owner, location, kind, enum_class, definition }
    }

    fn new_enum_class(&mut self, owner: ClassId, name: Name, location: Location) -> ClassId {
        let class = self.new_class(owner, name, location);
        self.program.symbols[owner].rarities_mut().sealed_children.push(class);
        let entry = &mut self.program.symbols[class];
        entry.superclass = Some(owner);
        let flags = &mut entry.flags;
        (flags.is_module, flags.is_declared, flags.is_final, flags.is_enum_value) = (false, true, true, true);
        class
    }

    fn declare_type_member(
        &mut self,
        member: &outline::TypeMember,
        class: ClassId,
        name: Name,
        location: Location,
        definition: Definition,
    ) -> Option<Symbol> {
        let owner = if member.is_template { self.singleton(class) } else { class };
        let symbols = &self.program.symbols;
        let existing = match symbols[class].constants.get(name) {
            Some(Symbol::TypeMember(existing)) => Some(existing),
            _ => symbols.type_member_index(owner, name).map(|index| symbols[owner].type_members[index]),
        };
        if let Some(existing) = existing {
            let TypeMember { location: earlier, owner: earlier_owner, .. } = symbols[existing];
            if earlier_owner != owner {
                let message = format!("`{name}` cannot be both a type member and a type template");
                self.report_clash(code::CONSTANT_CHANGES_KIND, location, &message, earlier);
                return None;
            }
            // An RBI file may repeat what another file declares.
            let is_ruby = |location: Location| self.program.parsed(location.file).kind == FileKind::Ruby;
            if earlier.is_none_or(|earlier| earlier.file == location.file || (is_ruby(earlier) && is_ruby(location))) {
                let message = format!("`{name}` is declared twice");
                self.report_clash(code::MALFORMED_TYPE_MEMBER, location, &message, earlier);
                if let Some(earlier) = earlier.filter(|earlier| earlier.file != location.file) {
                    self.report_clash(code::MALFORMED_TYPE_MEMBER, earlier, &message, Some(location));
                }
                return None;
            }
            let symbols = &mut self.program.symbols;
            if member.fixed.is_some() || member.lower.is_some() || member.upper.is_some() {
                (symbols[existing].definition, symbols[existing].is_fixed) = (Some(definition), member.fixed.is_some());
            }
            return Some(Symbol::TypeMember(existing));
        }

        let symbols = &mut self.program.symbols;
        let variance = match member.variance {
            Some(variance) if variance == name!("in") => Variance::Contravariant,
            Some(_) => Variance::Covariant,
            None => Variance::Invariant,
        };
        let symbol = Symbol::TypeMember(symbols.add_type_member(TypeMember {
            is_fixed: member.fixed.is_some(),
            definition: Some(definition),
            ..TypeMember::new(name, owner, Some(location), variance)
        }));
        symbols[class].constants.insert(name, symbol);
        symbols[owner].constants.insert(name, symbol);
        Some(symbol)
    }
}

/// Of several assignments to one constant, the first of those that say most gives it its meaning.
fn weight(value: &ConstantValue) -> u8 {
    match value {
        ConstantValue::Unknown => 0,
        ConstantValue::Declared(CastKind::Assume, _) => 1,
        ConstantValue::Evident(_) => 2,
        ConstantValue::Declared(..) => 3,
        ConstantValue::Alias(_) => 4,
        ConstantValue::TypeAlias(_) | ConstantValue::TypeMember(_) | ConstantValue::EnumValue => 5,
    }
}
