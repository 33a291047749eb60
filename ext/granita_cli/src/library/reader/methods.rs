//! `def`, `alias`, parameters, and the comments above them.

use std::mem;

use granita_syntax::outline::Visibility;
use granita_syntax::tree::ParameterKind;
use ruby_prism::{DefNode, Node, ParametersNode, Visit};

use super::constants::literal_type;
use super::names::{constant, is_method_name, text};
use super::{Binding, Place, Reader, singleton_of};
use crate::library::facts::{FactKind, HOLE, Method, Parameter, Target, Unseen};

impl Reader<'_> {
    pub(super) fn read_def(&mut self, node: &DefNode<'_>) {
        let (name, receiver) = (text(node.name().as_slice()), node.receiver());
        let target = match &receiver {
            Some(receiver) => self.target_of(receiver).and_then(singleton_of),
            None => Some(self.place.target),
        };
        let mut method = self.describe(node.location().start() as usize, parameters(node.parameters()));

        let outer = mem::replace(&mut self.uses_block, false);
        let bindings = self.bind_parameters(node, &name, target);
        let place = Place { is_in_method: true, is_conditional: true, bindings, ..self.place.clone() };
        self.within(place, |reader| reader.visit_all(node.body()));
        method.uses_block = mem::replace(&mut self.uses_block, outer);

        let Some(target) = target else { return };
        if receiver.is_some() {
            method.visibility = Visibility::Public;
        }
        self.define(target, &name, method);
        if receiver.is_none() && self.place.is_module_function {
            self.note(target, FactKind::ModuleFunction(name));
        }
    }

    /// A hook is given the class that includes its module, and a class that is a default is the likely argument.
    fn bind_parameters(&mut self, node: &DefNode<'_>, name: &str, target: Option<Target>) -> Vec<(String, Binding)> {
        let Some(list) = node.parameters() else { return Vec::new() };
        let mut bindings = Vec::new();
        if matches!(name, "included" | "prepended" | "append_features")
            && let Some(hook) = target.filter(|target| target.is_singleton)
            && let Some(base) = list.requireds().first().and_then(|base| base.as_required_parameter_node())
        {
            let includer = Target { scope: hook.scope, is_singleton: false, is_includer: true };
            bindings.push((text(base.name().as_slice()), Binding::Class(includer)));
        }
        for optional in list.optionals().iter().filter_map(|optional| optional.as_optional_parameter_node()) {
            self.visit(&optional.value());
            let class = constant(&optional.value()).map(|class| self.add_scope(class, None, None));
            bindings.extend(class.map(|class| (text(optional.name().as_slice()), Binding::Class(class))));
        }
        bindings
    }

    /// A method that is declared at `offset`, with the sigs that wait for one.
    pub(super) fn describe(&mut self, offset: usize, parameters: Vec<Parameter>) -> Method {
        let sigs = mem::take(&mut self.sigs);
        let start = sigs.first().map_or(offset, |sig| sig.0);
        let above = if self.place.evaluated_at.is_none() { self.comment_above(start) } else { Vec::new() };
        let (typed, prose): (Vec<_>, Vec<_>) = above.into_iter().partition(|line| line.starts_with([':', '|']));
        let mut sigs: Vec<_> = sigs.into_iter().map(|sig| sig.1).collect();
        if self.has_sigil && sigs.is_empty() {
            sigs.extend(typed.iter().filter(|line| line[1..].starts_with(' ')).map(|line| format!("#{line}")));
        }
        Method {
            visibility: self.place.visibility.unwrap_or(Visibility::Public),
            sigs,
            comment: prose.join("\n"),
            is_conditional: self.place.is_conditional,
            source: Some((self.file, self.line_index(self.place.evaluated_at.unwrap_or(offset)) + 1)),
            ..Method::taking(parameters)
        }
    }

    fn line_index(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    fn comment_above(&self, offset: usize) -> Vec<String> {
        let start = self.line_index(offset).checked_sub(1).map_or(0, |previous| self.line_starts[previous]);
        let lines = self.source[..start].rsplit(|&byte| byte == b'\n').skip(1);
        let mut comment: Vec<_> = lines.map_while(|line| line.trim_ascii().strip_prefix(b"#")).map(text).collect();
        comment.reverse();
        comment
    }

    pub(super) fn define(&mut self, target: Target, name: &str, method: Method) {
        if name.contains(HOLE) {
            self.note(target, FactKind::Unseen(Unseen::of_name(name)));
        } else if is_method_name(name) {
            self.note(target, FactKind::Method(name.to_owned(), method));
        }
    }

    pub(super) fn alias(&mut self, target: Target, name: &Node<'_>, original: &Node<'_>) {
        let (name, original) = (self.name(name), self.name(original));
        if name.contains(HOLE) {
            self.note(target, FactKind::Unseen(Unseen::of_name(&name)));
        } else if is_method_name(&name) {
            self.note(target, FactKind::Alias { name, original });
        }
    }
}

pub(super) fn parameters(node: Option<ParametersNode<'_>>) -> Vec<Parameter> {
    let Some(node) = node else { return Vec::new() };
    let (requireds, optionals, posts, keywords) = (node.requireds(), node.optionals(), node.posts(), node.keywords());
    let positional = requireds.iter().chain(optionals.iter()).chain(node.rest()).chain(posts.iter());
    let all = positional.chain(keywords.iter()).chain(node.keyword_rest());
    let mut list = Vec::new();
    for parameter in all.chain(node.block()) {
        if parameter.as_forwarding_parameter_node().is_some() {
            let kinds = [ParameterKind::Rest, ParameterKind::KeywordRest, ParameterKind::Block];
            list.extend(kinds.map(|kind| Parameter::new(kind, "")));
        }
        list.extend(read_parameter(&parameter));
    }
    list
}

fn read_parameter(node: &Node<'_>) -> Option<Parameter> {
    let (kind, name, default) = if let Some(it) = node.as_required_parameter_node() {
        (ParameterKind::Required, Some(it.name()), None)
    } else if let Some(it) = node.as_optional_parameter_node() {
        (ParameterKind::Optional, Some(it.name()), Some(it.value()))
    } else if let Some(it) = node.as_rest_parameter_node() {
        (ParameterKind::Rest, it.name(), None)
    } else if let Some(it) = node.as_required_keyword_parameter_node() {
        (ParameterKind::Keyword, Some(it.name()), None)
    } else if let Some(it) = node.as_optional_keyword_parameter_node() {
        (ParameterKind::OptionalKeyword, Some(it.name()), Some(it.value()))
    } else if let Some(it) = node.as_keyword_rest_parameter_node() {
        (ParameterKind::KeywordRest, it.name(), None)
    } else if let Some(it) = node.as_block_parameter_node() {
        (ParameterKind::Block, it.name(), None)
    } else {
        node.as_multi_target_node().map(|_| (ParameterKind::Required, None, None))?
    };
    let name = name.map(|name| text(name.as_slice())).filter(|name| super::is_word(name)).unwrap_or_default();
    Some(Parameter { kind, name, default: default.as_ref().and_then(literal_type) })
}
