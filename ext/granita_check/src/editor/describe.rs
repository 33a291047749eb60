//! What something is, in a line or a few.

use granita_syntax::tree::ParameterKind;

use super::{Occurrence, Referent};
use crate::Program;
use crate::symbols::{ClassId, ConstantKind, MethodId, Signature, Symbol, TypedParameter, Visibility};
use crate::types::{Type, UNTYPED, VOID};

/// A longer sig takes a line for each parameter.
const LONGEST_LINE: usize = 80;

/// One way to call a method, such as `(Integer a, ?b: String) -> void`.
pub struct SignatureLabel {
    pub text: String,
    /// Each is a part of the text.
    pub parameters: Vec<String>,
}

impl Program {
    /// Such as `A::B`, `A#b` or `@a`.
    pub fn full_name(&self, referent: Referent) -> String {
        match referent {
            Referent::Constant(symbol) => self.symbols.symbol_name(symbol),
            Referent::Method(method) => self.symbols.method_name(method),
            _ => self.name_of(referent).to_string(),
        }
    }

    /// In Ruby's syntax, as far as that goes. Nothing for a symbol.
    pub fn describe(&self, occurrence: &Occurrence) -> Option<String> {
        let (name, ty) = (self.full_name(occurrence.referent), self.type_of(occurrence));
        Some(match occurrence.referent {
            Referent::Constant(symbol) => self.describe_constant(symbol),
            Referent::Method(method) => self.describe_method(method, occurrence),
            Referent::Unknown(_) => self.show(ty?).to_string(),
            _ => format!("{name}: {}", self.show(ty.unwrap_or(UNTYPED))),
        })
    }

    pub(super) fn describe_constant(&self, symbol: Symbol) -> String {
        let (symbols, name) = (&self.symbols, self.symbols.symbol_name(symbol));
        match symbol {
            Symbol::Class(class) if symbols[class].flags.is_module => format!("module {name}"),
            Symbol::Class(class) => match symbols[class].superclass.filter(|&parent| parent != ClassId::OBJECT) {
                Some(parent) => format!("class {name} < {}", symbols.class_name(parent)),
                None => format!("class {name}"),
            },
            Symbol::TypeMember(member) if symbols[member].is_fixed => {
                format!("{name} = type_member {{ {{ fixed: {} }} }}", self.show(self.bounds_of(member).upper))
            }
            Symbol::TypeMember(_) => format!("{name} = type_member"),
            Symbol::Constant(constant) => match symbols[constant].kind {
                ConstantKind::Alias(Some(other)) => format!("{name} = {}", symbols.symbol_name(other)),
                ConstantKind::TypeAlias(ty) => format!("{name} = T.type_alias {{ {} }}", self.show(ty)),
                _ => format!("{name}: {}", self.show(self.constant_type(constant).unwrap_or(UNTYPED))),
            },
        }
    }

    fn describe_method(&self, id: MethodId, occurrence: &Occurrence) -> String {
        let (method, original) = (&self.symbols[id], self.symbols.dealias(id));
        let seen = |ty: Option<Type>| self.as_seen_by(ty.unwrap_or(UNTYPED), original, occurrence.receiver);
        let signatures = self.signatures(original);
        let mut lines = vec![format!("# {}", self.symbols.method_name(id))];
        lines.extend(signatures.iter().filter(|it| it.location.is_some()).map(|it| self.spell_sig(it, &seen)));

        let visibility = match method.visibility {
            Visibility::Public => "",
            Visibility::Protected => "protected ",
            Visibility::Private => "private ",
        };
        let receiver = if self.symbols[method.owner].attached.is_some() { "self." } else { "" };
        let written = method.definition.map_or(&[][..], |it| &self.method_definition(it).definition.parameters);
        let list: Vec<_> =
            written.iter().map(|it| spell_parameter(it.kind, crate::resolve::parameter_name(it).as_str())).collect();
        let list = if list.is_empty() { String::new() } else { format!("({})", list.join(", ")) };
        lines.push(format!("{visibility}def {receiver}{}{list}; end", method.name));

        let is_evident = |ty: Type| matches!(signatures, [only] if seen(only.result) == ty);
        lines
            .extend(occurrence.ty.filter(|&ty| !is_evident(ty)).map(|ty| format!("# Here it gives {}", self.show(ty))));
        lines.join("\n")
    }

    fn spell_sig(&self, signature: &Signature, seen: &impl Fn(Option<Type>) -> Type) -> String {
        let modifiers = signature.modifiers;
        let flags = [
            (modifiers.is_abstract, "abstract."),
            (modifiers.is_override, "override."),
            (modifiers.is_overridable, "overridable."),
        ];
        let mut head: String = flags.iter().filter(|flag| flag.0).map(|flag| flag.1).collect();
        if !signature.type_parameters.is_empty() {
            let names: Vec<_> = signature.type_parameters.iter().map(|name| format!(":{name}")).collect();
            head += &format!("type_parameters({}).", names.join(", "));
        }
        let parameters = signature.parameters_and_block();
        let parameters: Vec<_> = parameters.map(|it| format!("{}: {}", it.name, self.show(seen(it.ty)))).collect();
        let result = match seen(signature.result) {
            VOID => "void".to_owned(),
            result => format!("returns({})", self.show(result)),
        };
        let sig = if modifiers.is_final { "sig(:final)" } else { "sig" };
        match format!("{sig} {{ {head}params({}).{result} }}", parameters.join(", ")) {
            _ if parameters.is_empty() => format!("{sig} {{ {head}{result} }}"),
            line if line.len() <= LONGEST_LINE => line,
            _ => format!("{sig} do\n  {head}params(\n    {}\n  ).{result}\nend", parameters.join(",\n    ")),
        }
    }

    /// In the manner of RBS, which tells the kinds of parameters apart.
    pub(super) fn label(&self, method: MethodId, signature: &Signature, receiver: Option<Type>) -> SignatureLabel {
        let seen = |ty: Type| match self.as_seen_by(ty, method, receiver) {
            VOID => "void".to_owned(),
            ty => self.show(ty).to_string(),
        };
        let parameter = |&TypedParameter { name, kind, ty, .. }: &TypedParameter| {
            let Some(ty) = ty.map(seen) else { return spell_parameter(kind, name.as_str()) };
            match kind {
                ParameterKind::Required | ParameterKind::BlockLocal => format!("{ty} {name}"),
                ParameterKind::Optional => format!("?{ty} {name}"),
                ParameterKind::Rest => format!("*{ty} {name}"),
                ParameterKind::Keyword => format!("{name}: {ty}"),
                ParameterKind::OptionalKeyword => format!("?{name}: {ty}"),
                ParameterKind::KeywordRest => format!("**{ty} {name}"),
                ParameterKind::Block => format!("&{ty} {name}"),
            }
        };
        let parameters: Vec<_> = signature.parameters_and_block().map(parameter).collect();
        let text = format!("({}) -> {}", parameters.join(", "), seen(signature.result.unwrap_or(UNTYPED)));
        SignatureLabel { text, parameters }
    }
}

fn spell_parameter(kind: ParameterKind, name: &str) -> String {
    let name = name.trim_start_matches(['*', '&']);
    match kind {
        ParameterKind::Required | ParameterKind::BlockLocal => name.to_owned(),
        ParameterKind::Optional => format!("{name} = …"),
        ParameterKind::Rest => format!("*{name}"),
        ParameterKind::Keyword => format!("{name}:"),
        ParameterKind::OptionalKeyword => format!("{name}: …"),
        ParameterKind::KeywordRest => format!("**{name}"),
        ParameterKind::Block => format!("&{name}"),
    }
}
