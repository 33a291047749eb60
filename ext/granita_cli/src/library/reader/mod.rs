//! Walks one file's code, and notes each declaration that it would make.

mod calls;
mod constants;
mod macros;
mod methods;
mod names;

use std::mem;

use granita_syntax::outline::Visibility;
use ruby_prism::{self as prism, Node, Visit};
use rustc_hash::FxHashMap;

pub use names::is_word;

use super::facts::{Fact, FactKind, Facts, Kind, Scope, Target};

/// Bounds what loops within loops, and strings within strings, may cost.
const MOST_REPEATS: usize = 20_000;

/// `file` is the number that its methods are to give as their source.
pub fn read(source: &[u8], file: usize) -> Facts {
    let parsed = prism::parse(source);
    let top_level = Scope { parent: 0, name: String::new(), kind: None, superclass: None };
    let has_syntax_error = parsed.errors().next().is_some();
    let mut reader = Reader {
        source,
        file,
        line_starts: memchr::memchr_iter(b'\n', source).map(|end| end + 1).collect(),
        has_sigil: granita_syntax::sigil(source).is_some(),
        facts: Facts { scopes: vec![top_level], has_syntax_error, ..Facts::default() },
        place: Place { visibility: Some(Visibility::Private), ..Place::default() },
        lists: FxHashMap::default(),
        class_lists: FxHashMap::default(),
        sigs: Vec::new(),
        uses_block: false,
        repeats: 0,
    };
    reader.visit(&parsed.node());
    reader.facts
}

struct Reader<'s> {
    source: &'s [u8],
    file: usize,
    line_starts: Vec<usize>,
    has_sigil: bool,
    facts: Facts,
    place: Place,
    /// The file's constants that hold a literal list of names.
    lists: FxHashMap<String, Vec<String>>,
    /// Likewise, for lists of classes.
    class_lists: FxHashMap<String, Vec<String>>,
    /// Those that wait for a method, each with its offset.
    sigs: Vec<(usize, String)>,
    uses_block: bool,
    repeats: usize,
}

/// Where the walk is.
#[derive(Clone, Default)]
struct Place {
    /// What `def` defines on.
    target: Target,
    lexical: usize,
    visibility: Option<Visibility>,
    is_module_function: bool,
    is_conditional: bool,
    /// In a method, `self` is not known to be the class.
    is_in_method: bool,
    /// The offset of the call that evaluates the string that is being read.
    evaluated_at: Option<usize>,
    bindings: Vec<(String, Binding)>,
}

/// What a local variable is known to hold.
#[derive(Clone)]
enum Binding {
    Name(String),
    Class(Target),
}

impl Reader<'_> {
    fn note(&mut self, target: Target, kind: FactKind) {
        self.facts.list.push(Fact { target, lexical: self.place.lexical, kind });
    }

    fn add_scope(&mut self, name: String, kind: Option<Kind>, superclass: Option<String>) -> Target {
        self.facts.scopes.push(Scope { parent: self.place.lexical, name, kind, superclass });
        Target { scope: self.facts.scopes.len() - 1, ..Target::default() }
    }

    fn within(&mut self, place: Place, walk: impl FnOnce(&mut Self)) {
        let outer = mem::replace(&mut self.place, place);
        walk(self);
        self.place = outer;
    }

    /// The place of code that runs as the body of `target`.
    fn body_of(&self, target: Target) -> Place {
        Place { target, visibility: None, is_module_function: false, is_in_method: false, ..self.place.clone() }
    }

    fn visit_all<'p>(&mut self, nodes: impl IntoIterator<Item = Node<'p>>) {
        nodes.into_iter().for_each(|node| self.visit(&node));
    }

    fn conditionally(&mut self, walk: impl FnOnce(&mut Self)) {
        let outer = mem::replace(&mut self.place.is_conditional, true);
        walk(self);
        self.place.is_conditional = outer;
    }

    fn may_repeat(&mut self) -> bool {
        self.repeats += 1;
        self.repeats < MOST_REPEATS
    }

    fn open(&mut self, name: &Node<'_>, kind: Kind, superclass: Option<Node<'_>>, body: Option<Node<'_>>) {
        let Some(name) = names::constant(name) else { return };
        let target = self.declare_class(name, kind, superclass.as_ref());
        self.sigs.clear();
        let place = Place { lexical: target.scope, bindings: Vec::new(), ..self.body_of(target) };
        self.within(place, |reader| reader.visit_all(body));
    }
}

impl<'p> Visit<'p> for Reader<'_> {
    fn visit_class_node(&mut self, node: &prism::ClassNode<'p>) {
        self.open(&node.constant_path(), Kind::Class, node.superclass(), node.body());
    }

    fn visit_module_node(&mut self, node: &prism::ModuleNode<'p>) {
        self.open(&node.constant_path(), Kind::Module, None, node.body());
    }

    fn visit_singleton_class_node(&mut self, node: &prism::SingletonClassNode<'p>) {
        if let Some(target) = self.target_of(&node.expression()).and_then(singleton_of) {
            self.within(self.body_of(target), |reader| reader.visit_all(node.body()));
        }
    }

    fn visit_def_node(&mut self, node: &prism::DefNode<'p>) {
        self.read_def(node);
    }

    fn visit_call_node(&mut self, node: &prism::CallNode<'p>) {
        self.read_call(node);
    }

    fn visit_alias_method_node(&mut self, node: &prism::AliasMethodNode<'p>) {
        self.alias(self.place.target, &node.new_name(), &node.old_name());
    }

    fn visit_constant_write_node(&mut self, node: &prism::ConstantWriteNode<'p>) {
        self.assign(names::text(node.name().as_slice()), &node.value());
    }

    fn visit_constant_or_write_node(&mut self, node: &prism::ConstantOrWriteNode<'p>) {
        self.assign(names::text(node.name().as_slice()), &node.value());
    }

    fn visit_constant_path_write_node(&mut self, node: &prism::ConstantPathWriteNode<'p>) {
        if let Some(name) = names::constant(&node.target().as_node()) {
            self.assign(name, &node.value());
        }
    }

    fn visit_constant_target_node(&mut self, node: &prism::ConstantTargetNode<'p>) {
        self.declare_untyped(self.lexical_target(), names::text(node.name().as_slice()));
    }

    fn visit_if_node(&mut self, node: &prism::IfNode<'p>) {
        self.conditionally(|reader| prism::visit_if_node(reader, node));
    }

    fn visit_unless_node(&mut self, node: &prism::UnlessNode<'p>) {
        self.conditionally(|reader| prism::visit_unless_node(reader, node));
    }

    fn visit_yield_node(&mut self, node: &prism::YieldNode<'p>) {
        self.uses_block = true;
        prism::visit_yield_node(self, node);
    }

    fn visit_super_node(&mut self, node: &prism::SuperNode<'p>) {
        self.uses_block = true;
        prism::visit_super_node(self, node);
    }

    fn visit_forwarding_super_node(&mut self, node: &prism::ForwardingSuperNode<'p>) {
        self.uses_block = true;
        prism::visit_forwarding_super_node(self, node);
    }

    fn visit_symbol_node(&mut self, node: &prism::SymbolNode<'p>) {
        self.note_word(node.unescaped());
    }

    fn visit_string_node(&mut self, node: &prism::StringNode<'p>) {
        self.note_word(node.unescaped());
    }
}

/// A singleton class has one too, but nothing that is declared there can be called.
fn singleton_of(target: Target) -> Option<Target> {
    (!target.is_singleton).then_some(Target { is_singleton: true, ..target })
}
