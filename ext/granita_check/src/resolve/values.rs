//! The types of casts, constants, fields, type aliases and bounds.

use granita_syntax::outline::ConstantValue;
use granita_syntax::tree::{Builtin, CastKind, Expr, ExprKind};
use granita_syntax::{FileId, Reporter};
use granita_types::Bounds;

use super::Lexical;
use super::type_syntax::{Position, Site, TypeReader};
use crate::Program;
use crate::symbols::{ClassId, ConstantId, ConstantKind, Definition, FieldId, MethodId, Symbol};
use crate::types::{ANYTHING, NO_RETURN, STRING, Type, UNTYPED};

impl Program {
    /// The type of a cast in the body of `method`, or of a class if there is none, whose `self` is a `self_class`.
    /// Type parameters come back as [`Atom::Parameter`](crate::types::Atom::Parameter)s. A fault gives `T.untyped`.
    pub(crate) fn read_cast_type(
        &self,
        lexical: Lexical,
        self_class: ClassId,
        method: Option<MethodId>,
        annotation: &Expr,
        reporter: &mut Reporter,
    ) -> Type {
        TypeReader::new(self, lexical, self_class, Site::Cast(method), reporter).read(annotation, Position::TOP)
    }

    /// The type of `class.new`, if a constant may be assumed to have it.
    pub(crate) fn read_assumed_type(&self, lexical: Lexical, self_class: ClassId, class: &Expr) -> Option<Type> {
        TypeReader::new(self, lexical, self_class, Site::Cast(None), &mut Reporter::silent()).assumed_type(class)
    }

    /// The declared or evident type of a [`ConstantKind::Value`].
    pub fn constant_type(&self, constant: ConstantId) -> Option<Type> {
        let constant = &self.symbols[constant];
        self.note_read(constant.owner, constant.name);
        let ConstantKind::Value(ty) = &constant.kind else { return None };
        *ty.get_or_init(|| match constant.enum_class {
            Some(class) => Some(self.instance_type(class)),
            None => self.read_constant_type(constant.definition),
        })
    }

    pub fn field_type(&self, field: FieldId) -> Type {
        let field = &self.symbols[field];
        self.note_read(field.owner, field.name);
        let (Definition { file, index }, silent) = (field.definition, &mut Reporter::silent());
        *field.ty.get_or_init(|| {
            if !field.is_described {
                return self.read_field_type(field.definition, silent);
            }
            let written = &self.parsed(file).outline.descriptions.fields[index as usize];
            self.read_described(Lexical { file, scope: written.subject.scope }, field.owner, &written.ty, silent)
        })
    }

    /// The class of `self` in a method of an outline, or else in the body of the scope.
    pub(crate) fn self_class(&self, file: FileId, scope: u32, method: Option<u32>) -> ClassId {
        match method {
            Some(method) => self.symbols[self.files[file.index()].methods[method as usize]].owner,

            None => self.symbols.singleton_of(self.class_at(Lexical { file, scope })),
        }
    }

    pub(crate) fn read_field_type(&self, Definition { file, index }: Definition, reporter: &mut Reporter) -> Type {
        let field = &self.parsed(file).outline.fields[index as usize];
        let (lexical, self_class) =
            (Lexical { file, scope: field.scope }, self.self_class(file, field.scope, field.method));
        TypeReader::new(self, lexical, self_class, Site::Field, reporter).read(&field.ty, Position::TOP)
    }

    pub(crate) fn read_type_alias(&self, definition: Definition, reporter: &mut Reporter) -> Type {
        let ConstantValue::TypeAlias(Some(body)) = &self.constant_definition(definition).value else { return UNTYPED };
        self.reader_for(definition, Site::TypeAlias, reporter).read(body, Position::TOP)
    }

    pub(crate) fn read_bounds(&self, definition: Definition, reporter: &mut Reporter) -> Bounds {
        let ConstantValue::TypeMember(member) = &self.constant_definition(definition).value else {
            return Bounds { lower: NO_RETURN, upper: ANYTHING };
        };
        let mut reader = self.reader_for(definition, Site::Bound, reporter);
        let [fixed, lower, upper] = [&member.fixed, &member.lower, &member.upper]
            .map(|bound| bound.as_ref().map(|bound| reader.read(bound, Position::TOP)));
        Bounds { lower: fixed.or(lower).unwrap_or(NO_RETURN), upper: fixed.or(upper).unwrap_or(ANYTHING) }
    }

    /// What one assignment says of its constant's type.
    pub(crate) fn read_constant_type(&self, definition: Definition) -> Option<Type> {
        let silent = &mut Reporter::silent();
        let mut reader = self.reader_for(definition, Site::Cast(None), silent);
        match &self.constant_definition(definition).value {
            ConstantValue::Declared(CastKind::Assume, class) => reader.assumed_type(class),
            ConstantValue::Declared(_, annotation) => Some(reader.read(annotation, Position::TOP)),
            ConstantValue::Evident(value) => reader.evident_type(value, false),
            _ => None,
        }
    }

    fn reader_for<'a>(&'a self, definition: Definition, site: Site, reporter: &'a mut Reporter) -> TypeReader<'a> {
        let (file, scope) = (definition.file, self.constant_definition(definition).scope);
        TypeReader::new(self, Lexical { file, scope }, self.self_class(file, scope, None), site, reporter)
    }
}

impl TypeReader<'_> {
    /// The type of `class.new`, unless that takes type arguments to tell.
    fn assumed_type(&mut self, class: &Expr) -> Option<Type> {
        let Symbol::Class(class) = self.resolve(class)? else { return None };
        let is_plain =
            !self.program.symbols[class].flags.is_module && self.program.written_members(class).next().is_none();
        is_plain.then(|| self.program.instance_type(class))
    }

    fn evident_type(&mut self, value: &Expr, is_frozen: bool) -> Option<Type> {
        let program = self.program;
        match &value.kind {
            ExprKind::Literal(literal) => Some(program.drop_literal(program.literal_type(*literal))),
            ExprKind::Builtin(Builtin::Interpolate, _) => Some(STRING),
            ExprKind::Cast(cast) => Some(self.read(&cast.ty, Position::TOP)),
            ExprKind::Call(freeze) => self.evident_type(&freeze.receiver, true),
            ExprKind::Array(elements) if !elements.is_empty() => {
                let types =
                    elements.iter().map(|element| self.evident_type(element, false)).collect::<Option<Vec<_>>>()?;
                Some(if is_frozen { program.tuple(types) } else { program.array_of(program.join_all(types)) })
            }
            ExprKind::Constant { .. } => match self.resolve(value)? {
                Symbol::Class(class) => Some(program.class_object_type(class)),
                Symbol::Constant(constant) => Some(program.instance_type(program.symbols[constant].enum_class?)),
                Symbol::TypeMember(_) => None,
            },
            _ => None,
        }
    }
}
