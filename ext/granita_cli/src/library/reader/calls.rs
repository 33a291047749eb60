//! The calls of Ruby's own that declare something, and those that run other code.

use granita_syntax::outline::Visibility;
use ruby_prism::{self as prism, CallNode, Node, Visit};

use super::constants::source;
use super::methods::parameters;
use super::names::{arguments, is_constant_name, text};
use super::{Binding, Place, Reader, singleton_of};
use crate::library::facts::{FactKind, HOLE, Method, Target, Unseen};

/// The methods that are worth finding the receiver of.
const DECLARING: &[&str] = &[
    "alias_method",
    "attr",
    "attr_accessor",
    "attr_reader",
    "attr_writer",
    "class_attribute",
    "class_eval",
    "class_exec",
    "const_set",
    "define_method",
    "define_singleton_method",
    "delegate",
    "extend",
    "include",
    "instance_eval",
    "instance_exec",
    "module_eval",
    "module_exec",
    "prepend",
    "public",
];

/// A call, with `send` seen through.
pub(super) struct Call<'a, 'p> {
    pub node: &'a CallNode<'p>,
    pub name: &'a str,
    pub arguments: &'a [Node<'p>],
    pub target: Target,
}

impl Reader<'_> {
    pub(super) fn read_call(&mut self, node: &CallNode<'_>) {
        let (mut name, mut arguments) = (text(node.name().as_slice()), arguments(node));
        if matches!(name.as_str(), "send" | "__send__" | "public_send") && !arguments.is_empty() {
            name = self.name(&arguments.remove(0));
        }
        self.uses_block |= name == "block_given?";
        if self.read_sig(node, &name) || self.read_loop(node, &name) || self.read_load_hook(node, &name, &arguments) {
            return;
        }
        let target = match node.receiver() {
            None => Some(self.place.target),
            Some(receiver) if receiver.as_self_node().is_some() || DECLARING.contains(&name.as_str()) => {
                self.target_of(&receiver)
            }
            Some(_) => None,
        };
        let is_read = target.is_some_and(|target| {
            let call = Call { node, name: &name, arguments: &arguments, target };
            self.read_declaration(&call) || self.read_macro(&call)
        });
        if !is_read {
            self.visit_all(node.receiver().into_iter().chain(arguments));
            // A block may never run, or run as some other class.
            let place = Place { is_conditional: true, ..self.place.clone() };
            node.block().into_iter().for_each(|block| self.within(place.clone(), |reader| reader.visit(&block)));
        }
    }

    /// Whether `self` in a method is the receiver, which may then be any object.
    pub(super) fn is_on_unknown_self(&self, call: &Call<'_, '_>) -> bool {
        self.place.is_in_method && call.node.receiver().is_none_or(|receiver| receiver.as_self_node().is_some())
    }

    fn read_sig(&mut self, node: &CallNode<'_>, name: &str) -> bool {
        let is_sig = name == "sig" && node.block().is_some() && self.has_sigil;
        if is_sig {
            self.sigs.push((node.location().start() as usize, source(&node.as_node())));
        }
        is_sig
    }

    /// Reads the block once for each of a literal list of names.
    fn read_loop(&mut self, node: &CallNode<'_>, name: &str) -> bool {
        if !matches!(name, "each" | "each_key" | "each_pair" | "each_with_index") {
            return false;
        }
        let Some((receiver, block)) = node.receiver().zip(node.block().and_then(|it| it.as_block_node())) else {
            return false;
        };
        let variable = block_parameters(&block).and_then(|list| parameters(Some(list)).into_iter().next());
        let Some(variable) = variable.map(|it| it.name) else { return false };
        let Some(values) = self.loop_values(&receiver) else { return false };
        self.visit(&receiver);
        for value in values {
            let mut place = self.place.clone();
            place.bindings.push((variable.clone(), value));
            if self.may_repeat() {
                self.within(place, |reader| reader.visit_all(block.body()));
            }
        }
        true
    }

    fn loop_values(&mut self, list: &Node<'_>) -> Option<Vec<Binding>> {
        if let Some(classes) = self.class_list(list) {
            return Some(classes.into_iter().map(|class| Binding::Class(self.add_scope(class, None, None))).collect());
        }
        let mut names = self.list(list)?;
        names.dedup();
        Some(names.into_iter().map(Binding::Name).collect())
    }

    fn read_declaration(&mut self, call: &Call<'_, '_>) -> bool {
        let Call { target, arguments, .. } = *call;
        match (call.name, arguments) {
            ("include" | "prepend", [_, ..]) => self.mix_in(call, Some(target)),
            ("extend", [_, ..]) => self.mix_in(call, singleton_of(target)),
            ("alias_method", [name, original]) => self.alias(target, name, original),
            ("define_method", [name, ..]) => self.define_by_block(call, Some(target), name),
            ("define_singleton_method", [name, ..]) => self.define_by_block(call, singleton_of(target), name),
            ("class_eval" | "module_eval", [code, ..]) => self.evaluate(code, Some(target)),
            ("instance_eval", [code, ..]) => self.evaluate(code, singleton_of(target)),
            ("class_eval" | "module_eval" | "class_exec" | "module_exec", _) => {
                self.read_block_as_body(call.node, target)
            }
            ("instance_eval" | "instance_exec", _) if target.is_includer => self.read_block_as_body(call.node, target),
            ("const_set", [name, value]) => self.set_constant(call, &self.name(name), value),
            _ if self.is_on_unknown_self(call) => return false,
            ("public", _) => self.set_visibility(call, Some(target), Visibility::Public),
            ("protected", _) => self.set_visibility(call, Some(target), Visibility::Protected),
            ("private", _) => self.set_visibility(call, Some(target), Visibility::Private),
            ("public_class_method", [_, ..]) => self.set_visibility(call, singleton_of(target), Visibility::Public),
            ("private_class_method", [_, ..]) => self.set_visibility(call, singleton_of(target), Visibility::Private),
            ("module_function", []) => (self.place.is_module_function, self.place.visibility) = (true, None),
            ("module_function", _) => {
                for name in self.declared_names(arguments) {
                    self.note(target, FactKind::ModuleFunction(name));
                }
            }
            _ => return false,
        }
        true
    }

    fn mix_in(&mut self, call: &Call<'_, '_>, target: Option<Target>) {
        let Some(target) = target.filter(|_| !self.is_on_unknown_self(call)) else { return };
        for module in call.arguments.iter().rev() {
            match self.modules(module) {
                Some(names) => names.into_iter().for_each(|name| self.note(target, FactKind::Mixin(name))),
                None => self.note(target, FactKind::Unseen(Unseen::of_name(HOLE))),
            }
            self.visit(module);
        }
    }

    fn define_by_block(&mut self, call: &Call<'_, '_>, target: Option<Target>, name: &Node<'_>) {
        let block = call.node.block().and_then(|block| block.as_block_node());
        // Numbered parameters, and a proc that is passed, take what cannot be read here.
        let list = match block.as_ref().map(|block| (block.parameters(), block_parameters(block))) {
            Some((None, _)) => Vec::new(),
            Some((_, Some(list))) => parameters(Some(list)),
            _ => Method::taking_anything().parameters,
        };
        let mut method = self.describe(call.node.location().start() as usize, list);
        if call.node.receiver().is_some() || call.name != "define_method" {
            method.visibility = Visibility::Public;
        }
        if let Some(target) = target {
            self.define(target, &self.name(name), method);
        }
        let place = Place { is_in_method: true, is_conditional: true, ..self.place.clone() };
        self.within(place, |reader| reader.visit_all(block.and_then(|block| block.body())));
    }

    pub(super) fn read_block_as_body(&mut self, call: &CallNode<'_>, target: Target) {
        let body = call.block().and_then(|block| block.as_block_node()?.body());
        self.within(self.body_of(target), |reader| reader.visit_all(body));
    }

    fn evaluate(&mut self, code: &Node<'_>, target: Option<Target>) {
        let Some(target) = target.filter(|_| self.may_repeat()) else { return };
        let text = self.name(code);
        let parsed = prism::parse(text.as_bytes());
        if text == HOLE || parsed.errors().next().is_some() {
            return self.note(target, FactKind::Unseen(Unseen::of_name(HOLE)));
        }
        let evaluated_at = self.place.evaluated_at.or(Some(code.location().start() as usize));
        self.within(Place { evaluated_at, ..self.body_of(target) }, |reader| reader.visit(&parsed.node()));
    }

    fn set_constant(&mut self, call: &Call<'_, '_>, name: &str, value: &Node<'_>) {
        if !is_constant_name(name) {
            self.note(call.target, FactKind::Unseen(Unseen::Constants));
        } else if self.is_on_unknown_self(call) {
            self.visit(value);
        } else if call.target.scope == self.place.lexical {
            self.assign(name.to_owned(), value);
        } else {
            self.declare_untyped(call.target, name.to_owned());
        }
    }

    fn set_visibility(&mut self, call: &Call<'_, '_>, target: Option<Target>, visibility: Visibility) {
        if call.arguments.is_empty() {
            (self.place.visibility, self.place.is_module_function) = (Some(visibility), false);
        }
        let names = self.declared_names(call.arguments);
        for (target, name) in target.into_iter().cycle().zip(names) {
            self.note(target, FactKind::Visibility(name, visibility));
        }
    }

    /// The names that a modifier is given, which may be those of the methods that its arguments define.
    fn declared_names(&mut self, arguments: &[Node<'_>]) -> Vec<String> {
        let first = self.facts.list.len();
        arguments.iter().for_each(|argument| self.visit(argument));
        let defined = self.facts.list[first..].iter().filter_map(|fact| match &fact.kind {
            FactKind::Method(name, _) | FactKind::Alias { name, .. } => Some(name.clone()),
            _ => None,
        });
        defined
            .chain(self.names(arguments))
            .filter(|name| super::names::is_method_name(name) && !name.contains(HOLE))
            .collect()
    }
}

fn block_parameters<'p>(block: &prism::BlockNode<'p>) -> Option<prism::ParametersNode<'p>> {
    block.parameters()?.as_block_parameters_node()?.parameters()
}
