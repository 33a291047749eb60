//! Assignments to constants, and the classes that they and computed superclasses make.

use granita_syntax::extent::text_of;
use granita_syntax::tree::ParameterKind;
use ruby_prism::{CallNode, Node, Visit};

use super::names::{self, arguments, constant, option, text};
use super::{Reader, singleton_of};
use crate::library::facts::{FactKind, HOLE, Kind, Method, Parameter, Target, Unseen};
use crate::library::{Constant, UNTYPED};

impl Reader<'_> {
    pub(super) const fn lexical_target(&self) -> Target {
        Target { scope: self.place.lexical, is_singleton: false, is_includer: false }
    }

    pub(super) fn declare_untyped(&mut self, target: Target, name: String) {
        self.note(target, FactKind::Constant(name, Constant::Value(UNTYPED.to_owned())));
    }

    pub(super) fn assign(&mut self, name: String, value: &Node<'_>) {
        if let Some(list) = self.list(value) {
            self.lists.insert(name.clone(), list);
        }
        if let Some(list) = self.class_list(value) {
            self.class_lists.insert(name.clone(), list);
        }
        let call = value.as_call_node();
        if let Some(call) = &call {
            if let Some(kind) = made_by(call) {
                let target = self.declare_class(name, kind, Some(value));
                return self.read_block_as_body(call, target);
            }
            if call.receiver().is_none() && matches!(call.name().as_slice(), b"type_member" | b"type_template") {
                return self.note(self.lexical_target(), FactKind::Statement(format!("{name} = {}", source(value))));
            }
        }
        self.visit(value);
        let declared = constant(value).map(Constant::Alias).or_else(|| declared_by(&call?));
        let evident = || Constant::Value(literal_type(value).filter(|ty| *ty != NIL).unwrap_or(UNTYPED).to_owned());
        self.note(self.lexical_target(), FactKind::Constant(name, declared.unwrap_or_else(evident)));
    }

    /// `parent` is the superclass, or the call that makes the class.
    pub(super) fn declare_class(&mut self, name: String, kind: Kind, parent: Option<&Node<'_>>) -> Target {
        let target = self.add_scope(name, Some(kind), None);
        if let Some(parent) = parent.filter(|_| kind == Kind::Class) {
            self.facts.scopes[target.scope].superclass = self.superclass(target, parent);
        }
        target
    }

    fn superclass(&mut self, class: Target, parent: &Node<'_>) -> Option<String> {
        let Some(call) = parent.as_call_node() else { return constant(parent).or_else(|| self.unknown_parent(class)) };
        let receiver = call.receiver().as_ref().and_then(constant).unwrap_or_default();
        match (receiver.trim_start_matches(':'), call.name().as_slice()) {
            ("Class", b"new") => arguments(&call).first().and_then(|parent| self.superclass(class, parent)),
            (record @ "Struct", b"new") | (record @ "Data", b"define") => {
                self.declare_members(class, &call, record == "Struct");
                Some(format!("::{record}"))
            }
            // Type arguments, or the version of a migration.
            (generic, b"[]") if !generic.is_empty() => Some(receiver),
            _ => self.unknown_parent(class),
        }
    }

    fn unknown_parent(&mut self, class: Target) -> Option<String> {
        self.note(class, FactKind::Unseen(Unseen::Anything));
        None
    }

    fn declare_members(&mut self, class: Target, call: &CallNode<'_>, is_mutable: bool) {
        let arguments = arguments(call);
        let mut members = self.names(&arguments);
        members.retain(|member| !member.starts_with(char::is_uppercase));
        for member in &members {
            self.define(class, member, Method::taking(Vec::new()));
            if is_mutable {
                let value = Parameter::new(ParameterKind::Required, "value");
                self.define(class, &format!("{member}="), Method::taking(vec![value]));
            }
        }
        let is_plain =
            |member: &String| names::is_word(member) && !member.contains(HOLE) && !member.ends_with(['?', '!']);
        let mut constructor = Method::taking_anything();
        if option(&arguments, "keyword_init").is_some() && members.iter().all(is_plain) {
            constructor.parameters =
                members.iter().map(|member| Parameter::new(ParameterKind::OptionalKeyword, member)).collect();
        }
        let typed: Vec<_> = constructor.parameters.iter().map(|it| format!("{}: {UNTYPED}", it.name)).collect();
        let params = if typed.is_empty() { String::new() } else { format!("params({}).", typed.join(", ")) };
        constructor.sigs.push(format!("sig {{ {params}returns(T.attached_class) }}"));
        if let Some(singleton) = singleton_of(class) {
            self.define(singleton, "new", constructor);
        }
    }
}

pub(super) fn source(node: &Node<'_>) -> String {
    text(text_of(&node.location()))
}

fn made_by(call: &CallNode<'_>) -> Option<Kind> {
    match (constant(&call.receiver()?)?.trim_start_matches(':'), call.name().as_slice()) {
        ("Class" | "Struct", b"new") | ("Data", b"define") => Some(Kind::Class),
        ("Module", b"new") => Some(Kind::Module),
        _ => None,
    }
}

fn declared_by(call: &CallNode<'_>) -> Option<Constant> {
    match (constant(&call.receiver()?)?.trim_start_matches(':'), call.name().as_slice()) {
        ("T", b"let") => Some(Constant::Value(source(arguments(call).get(1)?))),
        ("T", b"type_alias") => Some(Constant::Written(source(&call.as_node()))),
        _ => None,
    }
}

const NIL: &str = "::NilClass";

pub(super) fn literal_type(node: &Node<'_>) -> Option<&'static str> {
    Some(match node {
        Node::StringNode { .. } | Node::InterpolatedStringNode { .. } => "::String",
        Node::SymbolNode { .. } | Node::InterpolatedSymbolNode { .. } => "::Symbol",
        Node::RegularExpressionNode { .. } | Node::InterpolatedRegularExpressionNode { .. } => "::Regexp",
        Node::IntegerNode { .. } => "::Integer",
        Node::FloatNode { .. } => "::Float",
        Node::TrueNode { .. } | Node::FalseNode { .. } => "T::Boolean",
        Node::NilNode { .. } => NIL,
        Node::ArrayNode { .. } => "T::Array[T.untyped]",
        Node::HashNode { .. } => "T::Hash[T.untyped, T.untyped]",
        Node::RangeNode { .. } => "T::Range[T.untyped]",
        _ => return literal_type(&node.as_call_node().filter(|call| call.name().as_slice() == b"freeze")?.receiver()?),
    })
}
