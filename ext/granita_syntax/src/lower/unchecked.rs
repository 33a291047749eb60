//! The code that lowering leaves out, in `defined?` and in patterns. An editor must still find the names in it.

use ruby_prism::{
    CallNode, ConstantPathNode, ConstantReadNode, DefinedNode, InNode, InstanceVariableReadNode, LocalVariableReadNode,
    MatchPredicateNode, MatchRequiredNode, Node, Visit,
};

use super::{Lowerer, MAX_DEPTH};
use crate::tree::Expr;
use crate::{FileKind, Reporter};

/// The constants, variables and calls in it, in the order of the source.
pub fn unchecked_code(source: &[u8]) -> Vec<Expr> {
    let options = ruby_prism::Options::default().partial_script(true).build();
    let parsed = ruby_prism::parse_with_options(source, &options);
    let reporter = &mut Reporter::silent();
    let lowerer = Lowerer::new(FileKind::Ruby, None, reporter, Vec::new());
    let mut finder = Finder { lowerer, is_inside: false, depth: 0, found: Vec::new() };
    finder.visit(&parsed.node());
    finder.found
}

struct Finder<'a> {
    lowerer: Lowerer<'a>,
    is_inside: bool,
    depth: usize,
    found: Vec<Expr>,
}

impl Finder<'_> {
    fn search(&mut self, node: &Node<'_>) {
        let was_inside = std::mem::replace(&mut self.is_inside, true);
        self.visit(node);
        self.is_inside = was_inside;
    }

    fn take(&mut self, node: &Node<'_>) -> bool {
        if self.is_inside {
            self.found.push(self.lowerer.expr(node));
        }
        self.is_inside
    }
}

impl<'pr> Visit<'pr> for Finder<'_> {
    fn visit_defined_node(&mut self, node: &DefinedNode<'pr>) {
        self.search(&node.value());
    }

    fn visit_in_node(&mut self, node: &InNode<'pr>) {
        self.search(&node.pattern());
        node.statements().inspect(|statements| self.visit_statements_node(statements));
    }

    fn visit_match_predicate_node(&mut self, node: &MatchPredicateNode<'pr>) {
        [node.value(), node.pattern()].iter().for_each(|part| self.search(part));
    }

    fn visit_match_required_node(&mut self, node: &MatchRequiredNode<'pr>) {
        [node.value(), node.pattern()].iter().for_each(|part| self.search(part));
    }

    fn visit_call_node(&mut self, node: &CallNode<'pr>) {
        // Prism limits all other nesting itself, but not a chain of calls.
        if !self.take(&node.as_node()) && self.depth < MAX_DEPTH {
            self.depth += 1;
            ruby_prism::visit_call_node(self, node);
            self.depth -= 1;
        }
    }

    fn visit_constant_path_node(&mut self, node: &ConstantPathNode<'pr>) {
        self.take(&node.as_node());
    }

    fn visit_constant_read_node(&mut self, node: &ConstantReadNode<'pr>) {
        self.take(&node.as_node());
    }

    fn visit_local_variable_read_node(&mut self, node: &LocalVariableReadNode<'pr>) {
        self.take(&node.as_node());
    }

    fn visit_instance_variable_read_node(&mut self, node: &InstanceVariableReadNode<'pr>) {
        self.take(&node.as_node());
    }
}
