//! Holds each class to the type members of its parents.

use granita_syntax::{Name, code, name};
use granita_types::{Bounds, Variance};

use super::Declarer;
use crate::symbols::{ClassId, Symbol, TypeMember, TypeMemberId};
use crate::types::UNTYPED;

impl Declarer<'_> {
    /// Afterwards a class has a member for each of its ancestors' members, or gives it an argument.
    pub(super) fn inherit_type_members(&mut self, parents_first: &[ClassId]) {
        for &class in parents_first {
            let symbols = &self.program.symbols;
            let generic_parents = symbols[class].parents().filter(|&parent| !symbols[parent].type_members.is_empty());
            for parent in generic_parents.collect::<smallvec::SmallVec<[ClassId; 4]>>() {
                let (mut is_faithful, mut has_all) = (true, true);
                for index in 0..self.program.symbols[parent].type_members.len() {
                    match self.program.symbols[parent].type_members[index] {
                        member if self.is_given(class, member) => has_all = false,
                        member => is_faithful &= self.inherit_member(class, member),
                    }
                }
                if has_all && self.program.symbols[class].superclass == Some(parent) {
                    self.follow_order(class, parent, is_faithful);
                }
            }
        }
    }

    /// Whether a description says what the member is for the class, or would have to.
    fn is_given(&self, class: ClassId, inherited: TypeMemberId) -> bool {
        let (symbols, described) = (&self.program.symbols, &self.program.described);
        let TypeMember { name, is_described, .. } = symbols[inherited];
        let is_given = is_described || (described.is_used && described.given.contains_key(&(class, name)));
        is_given && symbols.type_member_index(class, name).is_none()
    }

    /// Whether the class declares the member itself.
    fn inherit_member(&mut self, class: ClassId, inherited: TypeMemberId) -> bool {
        let symbols = &self.program.symbols;
        let name = symbols[inherited].name;
        if let Some(index) = symbols.type_member_index(class, name) {
            self.compare_variance(symbols[class].type_members[index], inherited);
            return true;
        }
        let namesake = symbols[class].constants.get(name);
        match namesake {
            Some(namesake) => self.report_namesake(name, namesake, inherited),
            None => self.report_missing(class, inherited),
        }

        let symbols = &mut self.program.symbols;
        let stand_in = symbols.add_type_member(TypeMember {
            is_fixed: true,
            bounds: Bounds { lower: UNTYPED, upper: UNTYPED },
            ..TypeMember::new(name, class, None, Variance::Invariant)
        });
        symbols[class].constants.get_or_insert(name, Symbol::TypeMember(stand_in));
        false
    }

    fn compare_variance(&mut self, member: TypeMemberId, inherited: TypeMemberId) {
        let symbols = &self.program.symbols;
        let (own, parent) = (&symbols[member], &symbols[inherited]);
        // A parent's member that only stands in for a missing one was reported there.
        let is_stand_in = parent.is_fixed && parent.definition.is_none();
        if own.variance == parent.variance || own.variance == Variance::Invariant || is_stand_in {
            return;
        }
        if let Some(location) = own.location.or(symbols[own.owner].location) {
            let (name, parent_name) = (self.program.member_name(member), self.program.member_name(inherited));
            let message = format!("`{name}` must be invariant, or have the variance of `{parent_name}`");
            self.report_clash(code::VARIANCE_DIFFERS_FROM_PARENT, location, &message, parent.location);
        }
    }

    fn report_namesake(&mut self, name: Name, namesake: Symbol, inherited: TypeMemberId) {
        let symbols = &self.program.symbols;
        if let Some(location) = symbols.location_of(namesake) {
            let parent = symbols.class_name(symbols[inherited].owner);
            let message = format!("`{name}` must be a `type_member`, as it is in the parent `{parent}`");
            self.report_clash(code::TYPE_MEMBER_REDEFINED_AS_CONSTANT, location, &message, symbols[inherited].location);
        }
    }

    fn report_missing(&mut self, class: ClassId, inherited: TypeMemberId) {
        let symbols = &self.program.symbols;
        let TypeMember { name, owner: parent, location: declared, .. } = symbols[inherited];
        let Some(location) = symbols[class].location else { return };
        let is_attached_class = name == name!("<AttachedClass>");
        let code = match is_attached_class {
            true if symbols.derives_from(class, ClassId::MODULE) => code::ATTACHED_CLASS_NOT_REDECLARED,
            true => code::ATTACHED_CLASS_MIXED_WRONGLY,
            false if symbols.derives_from(parent, ClassId::ENUMERABLE) => code::CORE_TYPE_MEMBER_NOT_REDECLARED,
            false => code::TYPE_MEMBER_NOT_REDECLARED,
        };
        if !self.reporters[location.file.index()].shows(code) {
            return;
        }
        let (child, parent) = (symbols.class_name(class), symbols.class_name(parent));
        let message = if code == code::ATTACHED_CLASS_MIXED_WRONGLY && !symbols[class].flags.is_module {
            format!("`{parent}` has an attached class, so the class `{child}` must `extend` it")
        } else if is_attached_class {
            format!("`has_attached_class!` declared by parent `{parent}` must be re-declared in `{child}`")
        } else {
            format!("Type `{name}` declared by parent `{parent}` must be re-declared in `{child}`")
        };
        if let Some(error) = self.report(code, location, &message).filter(|_| declared.is_some()) {
            error.note_at("It is declared here", declared);
        }
    }

    /// A superclass's members come first, in its order.
    fn follow_order(&mut self, class: ClassId, superclass: ClassId, is_reported: bool) {
        for place in 0..self.program.symbols[superclass].type_members.len() {
            let symbols = &mut self.program.symbols;
            let name = symbols[symbols[superclass].type_members[place]].name;
            let Some(found) = symbols.type_member_index(class, name).filter(|&found| found != place) else { continue };
            symbols[class].type_members.swap(place, found);
            if let Some(location) = symbols[symbols[class].type_members[place]].location.filter(|_| is_reported) {
                let message =
                    format!("`{name}` is out of order: the type members of the superclass come first, in its order");
                self.report(code::TYPE_MEMBERS_OUT_OF_ORDER, location, &message);
            }
        }
    }
}
