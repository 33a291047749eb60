//! Where Prism's nodes lie. After an unclosed heredoc, a node can end before it starts: its length has wrapped round,
//! and Prism's own `as_slice` would reach gigabytes past the file.

use ruby_prism::Location;

use crate::Span;

pub fn span_of(location: &Location<'_>) -> Span {
    Span::new(location.start(), location.end().max(location.start()))
}

pub fn text_of<'a>(location: &Location<'a>) -> &'a [u8] {
    if span_of(location).is_empty() { &[] } else { location.as_slice() }
}

#[cfg(test)]
mod tests {
    use ruby_prism::{Node, Visit};

    use super::*;

    #[derive(Default)]
    struct Backwards(Vec<(Span, usize)>);

    impl Backwards {
        fn note(&mut self, location: &Location<'_>) {
            if location.end() < location.start() {
                self.0.push((span_of(location), text_of(location).len()));
            }
        }
    }

    impl Visit<'_> for Backwards {
        fn visit_branch_node_enter(&mut self, node: Node<'_>) {
            self.note(&node.location());
        }

        fn visit_leaf_node_enter(&mut self, node: Node<'_>) {
            self.note(&node.location());
        }
    }

    #[test]
    fn a_node_that_ends_before_it_starts_is_empty() {
        let text = b"<<~TEXT\n  one\n  #{1 a\n  b\nend";
        let mut found = Backwards::default();
        found.visit(&ruby_prism::parse(text).node());
        assert!(!found.0.is_empty());
        assert!(found.0.iter().all(|&(span, length)| span.is_empty() && length == 0), "{:?}", found.0);
        crate::parse(text, crate::FileKind::Ruby, None, &crate::ParseOptions::default());
    }
}
