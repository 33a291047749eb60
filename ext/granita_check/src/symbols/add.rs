//! Adding symbols to the tables.

use super::{
    Class, ClassId, Constant, ConstantId, Field, FieldId, Method, MethodId, Symbols, TypeMember, TypeMemberId,
};

impl Symbols {
    pub(crate) fn add_class(&mut self, class: Class) -> ClassId {
        ClassId(push(&mut self.classes, class))
    }

    pub(crate) fn add_constant(&mut self, constant: Constant) -> ConstantId {
        ConstantId(push(&mut self.constants, constant))
    }

    /// It takes the place of any method of that name in its owner.
    pub(crate) fn add_method(&mut self, method: Method) -> MethodId {
        let (owner, name) = (method.owner, method.name);
        let id = MethodId(push(&mut self.methods, method));
        self[owner].methods.insert(name, id);
        id
    }

    pub(crate) fn add_field(&mut self, field: Field) -> FieldId {
        let (owner, name) = (field.owner, field.name);
        let id = FieldId(push(&mut self.fields, field));
        self[owner].fields.insert(name, id);
        id
    }

    /// It becomes the last of its owner's.
    pub(crate) fn add_type_member(&mut self, member: TypeMember) -> TypeMemberId {
        let owner = member.owner;
        let id = TypeMemberId(push(&mut self.type_members, member));
        self[owner].type_members.push(id);
        id
    }
}

fn push<T>(table: &mut Vec<T>, item: T) -> u32 {
    table.push(item);
    u32::try_from(table.len() - 1).expect("fewer than 2^32 symbols")
}
