//! The names and classes that an expression is known to give.

use ruby_prism::{CallNode, Node};

use super::{Binding, Reader, singleton_of};
use crate::library::facts::{HOLE, Target};

const OPERATORS: &[&str] = &[
    "[]", "[]=", "**", "!", "~", "+@", "-@", "*", "/", "%", "+", "-", ">>", "<<", "&", "^", "|", "<=", "<", ">", ">=",
    "<=>", "==", "===", "!=", "=~", "!~", "`",
];

pub(super) fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// Whether it is an identifier, with or without a `?`, `!` or `=`.
pub fn is_word(name: &str) -> bool {
    let stem = name.strip_suffix(['?', '!', '=']).unwrap_or(name);
    stem.starts_with(|first: char| !first.is_numeric()) && stem.chars().all(|it| it.is_alphanumeric() || it == '_')
}

/// Whether `def` can spell it. Ruby keeps `_1` to `_9` for blocks.
pub(super) fn is_method_name(name: &str) -> bool {
    (is_word(name) && !matches!(name.as_bytes(), [b'_', b'1'..=b'9'])) || OPERATORS.contains(&name)
}

pub(super) fn is_constant_name(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && is_word(name) && !name.ends_with(['?', '!', '=']) && !name.contains(HOLE)
}

/// A path of constants, as it is written.
pub(super) fn constant(node: &Node<'_>) -> Option<String> {
    let (prefix, name) = match node.as_constant_path_node() {
        None => (String::new(), node.as_constant_read_node()?.name()),
        Some(path) => match path.parent() {
            None => ("::".to_owned(), path.name()?),
            Some(parent) if parent.as_self_node().is_some() => (String::new(), path.name()?),
            Some(parent) => (constant(&parent)? + "::", path.name()?),
        },
    };
    let name = text(name.as_slice());
    is_constant_name(&name).then(|| prefix + &name)
}

pub(super) fn arguments<'p>(call: &CallNode<'p>) -> Vec<Node<'p>> {
    call.arguments().map_or_else(Vec::new, |arguments| arguments.arguments().iter().collect())
}

/// The value of `key:` among a call's arguments.
pub(super) fn option<'p>(arguments: &[Node<'p>], key: &str) -> Option<Node<'p>> {
    let pairs = arguments.last()?.as_keyword_hash_node()?.elements();
    let pair = pairs
        .iter()
        .filter_map(|pair| pair.as_assoc_node())
        .find(|pair| pair.key().as_symbol_node().is_some_and(|symbol| symbol.unescaped() == key.as_bytes()));
    pair.map(|pair| pair.value())
}

fn inside<'p>(node: &Node<'p>) -> Option<Node<'p>> {
    node.as_parentheses_node()?.body()?.as_statements_node()?.body().iter().last()
}

impl Reader<'_> {
    pub(super) fn note_word(&mut self, bytes: &[u8]) {
        if let Ok(word) = str::from_utf8(bytes)
            && is_word(word)
            && !self.facts.words.contains(word)
        {
            self.facts.words.insert(word.to_owned());
        }
    }

    /// The text of a string or symbol, with a [`HOLE`] for each part that is not known.
    pub(super) fn name(&self, node: &Node<'_>) -> String {
        self.known_name(node).unwrap_or_else(|| HOLE.to_owned())
    }

    fn known_name(&self, node: &Node<'_>) -> Option<String> {
        let parts = node.as_interpolated_string_node().map(|it| it.parts());
        if let Some(parts) = parts.or_else(|| node.as_interpolated_symbol_node().map(|it| it.parts())) {
            return Some(parts.iter().map(|part| self.name(&part)).collect());
        }
        if let Some(embedded) = node.as_embedded_statements_node() {
            return self.known_name(&embedded.statements()?.body().iter().last()?);
        }
        if let Some(call) = node.as_call_node() {
            let name = self.known_name(&call.receiver()?)?;
            return match call.name().as_slice() {
                b"to_s" | b"to_sym" | b"intern" | b"freeze" | b"name" => Some(name),
                b"downcase" => Some(name.to_lowercase()),
                b"upcase" if !name.contains(HOLE) => Some(name.to_uppercase()),
                _ => None,
            };
        }
        if let Some(Binding::Name(name)) = self.binding(node) {
            return Some(name.clone());
        }
        let symbol = node.as_symbol_node().map(|symbol| text(symbol.unescaped()));
        symbol.or_else(|| node.as_string_node().map(|string| text(string.unescaped())))
    }

    /// The names among a call's arguments.
    pub(super) fn names(&self, arguments: &[Node<'_>]) -> Vec<String> {
        let positional = arguments.iter().filter(|argument| argument.as_keyword_hash_node().is_none());
        let names = positional.flat_map(|argument| {
            let spread = argument.as_splat_node().and_then(|splat| splat.expression());
            self.list(spread.as_ref().unwrap_or(argument)).unwrap_or_else(|| vec![self.name(argument)])
        });
        names.collect()
    }

    /// The elements of a literal list of names, or the keys of a literal hash.
    pub(super) fn list(&self, node: &Node<'_>) -> Option<Vec<String>> {
        if let Some(array) = node.as_array_node() {
            return Some(self.names(&array.elements().iter().collect::<Vec<_>>()));
        }
        if let Some(hash) = node.as_hash_node() {
            return hash.elements().iter().map(|pair| Some(self.name(&pair.as_assoc_node()?.key()))).collect();
        }
        if let Some(call) = node.as_call_node() {
            let list = self.list(&call.receiver()?)?;
            return match call.name().as_slice() {
                b"freeze" | b"keys" | b"to_set" | b"sort" | b"dup" => Some(list),
                b"+" | b"|" => Some([list, self.list(arguments(&call).first()?)?].concat()),
                _ => None,
            };
        }
        inside(node).map_or_else(|| self.lists.get(&constant(node)?).cloned(), |inner| self.list(&inner))
    }

    /// The constants of a literal list of them.
    pub(super) fn class_list(&self, node: &Node<'_>) -> Option<Vec<String>> {
        if let Some(array) = node.as_array_node() {
            return array.elements().iter().map(|element| constant(&element)).collect();
        }
        match node.as_call_node() {
            Some(call) if call.name().as_slice() == b"freeze" => self.class_list(&call.receiver()?),
            _ => self.class_lists.get(&constant(node)?).cloned(),
        }
    }

    /// The modules that an argument of `include` stands for.
    pub(super) fn modules(&self, node: &Node<'_>) -> Option<Vec<String>> {
        match (self.binding(node), node.as_splat_node()) {
            (Some(Binding::Class(class)), _) if !class.is_includer => {
                Some(vec![self.facts.scopes[class.scope].name.clone()])
            }
            (_, Some(splat)) => self.class_list(&splat.expression()?),
            _ if node.as_self_node().is_some() => Some(vec!["self".to_owned()]),
            _ => Some(vec![constant(node)?]),
        }
    }

    fn binding(&self, node: &Node<'_>) -> Option<&Binding> {
        let variable = node.as_local_variable_read_node()?.name();
        self.place.bindings.iter().rfind(|(name, _)| name.as_bytes() == variable.as_slice()).map(|(_, binding)| binding)
    }

    /// The class that an expression gives.
    pub(super) fn target_of(&mut self, node: &Node<'_>) -> Option<Target> {
        if node.as_self_node().is_some() {
            return Some(self.place.target);
        }
        if let Some(inner) = inside(node) {
            return self.target_of(&inner);
        }
        if let Some(opened) = node.as_singleton_class_node() {
            return singleton_of(self.target_of(&opened.expression())?);
        }
        if let Some(call) = node.as_call_node().filter(|call| call.name().as_slice() == b"singleton_class") {
            let attached = call.receiver().map_or(Some(self.place.target), |receiver| self.target_of(&receiver))?;
            return singleton_of(attached);
        }
        if let Some(&Binding::Class(target)) = self.binding(node) {
            return Some(target);
        }
        Some(self.add_scope(constant(node)?, None, None))
    }
}
