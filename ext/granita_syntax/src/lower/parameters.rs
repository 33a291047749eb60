//! The parameters of methods and blocks.

use ruby_prism::{ConstantId, Location, Node, ParametersNode};

use super::{Lowerer, followed_by, local, name_of, span_of, untyped};
use crate::extent::text_of;
use crate::tree::{Block, Expr, Local, Parameter, ParameterKind, build};
use crate::{FileKind, Name, Span, code, name, report};

impl Lowerer<'_> {
    pub(super) fn block(&mut self, parameters: Option<Node<'_>>, body: Option<Node<'_>>, span: Span) -> Block {
        self.blocks += 1;
        let mut destructurings = Vec::new();
        let parameters =
            parameters.map_or_else(Vec::new, |list| self.block_parameters(&list, &mut destructurings, span));
        let outer_rest = self.anonymous_block_rest;
        let own_rest = parameters.iter().find(|parameter| parameter.local == Local::Named(name!("*")));
        self.anonymous_block_rest = own_rest.map(|rest| rest.span).or(outer_rest);
        let body = followed_by(span, destructurings, self.optional(body, span));
        self.anonymous_block_rest = outer_rest;
        self.blocks -= 1;
        Block { span, parameters: parameters.into(), body }
    }

    fn block_parameters(&mut self, node: &Node<'_>, destructurings: &mut Vec<Expr>, block: Span) -> Vec<Parameter> {
        let implicit = |name| build::parameter(block.at_start(), name, ParameterKind::Required);
        if let Some(numbered) = node.as_numbered_parameters_node() {
            return (1..=numbered.maximum()).map(|number| implicit(Name::new(&format!("_{number}")))).collect();
        }
        let Some(written) = node.as_block_parameters_node() else { return vec![implicit(name!("it"))] };
        let mut parameters = written.parameters().map_or_else(Vec::new, |list| self.parameters(&list, destructurings));
        for variable in written.locals().iter().filter_map(|node| node.as_block_local_variable_node()) {
            parameters.push(named(&variable.name(), &variable.location(), ParameterKind::BlockLocal));
        }
        parameters
    }

    /// `destructurings` gets the code that takes apart those in parentheses.
    pub(super) fn parameters(&mut self, node: &ParametersNode<'_>, destructurings: &mut Vec<Expr>) -> Vec<Parameter> {
        let (required, optional, trailing, keywords) =
            (node.requireds(), node.optionals(), node.posts(), node.keywords());
        let (rest, keyword_rest, block) = (node.rest(), node.keyword_rest(), node.block());
        let singles = [&rest, &keyword_rest, &block].into_iter().flatten().count();
        let mut list = Vec::with_capacity(required.len() + optional.len() + trailing.len() + keywords.len() + singles);
        let positional = required.iter().chain(&optional).chain(rest).chain(&trailing);
        for parameter in positional.chain(&keywords).chain(keyword_rest).chain(block) {
            let span = span_of(&parameter.location());
            if matches!(parameter, Node::ForwardingParameterNode { .. }) {
                list.extend(forwarded(span));
            } else {
                list.extend(self.parameter(&parameter, destructurings, span));
            }
        }
        if keywords.len() > 1 {
            self.report_duplicate_keywords(&list);
        }
        list
    }

    fn parameter(&mut self, node: &Node<'_>, destructurings: &mut Vec<Expr>, span: Span) -> Option<Parameter> {
        let maybe_named =
            |name: Option<ConstantId<'_>>, location: Option<Location<'_>>, anonymous, kind| match name.zip(location) {
                Some((name, location)) => named(&name, &location, kind),
                None => build::parameter(span, anonymous, kind),
            };
        Some(match node {
            Node::RequiredParameterNode { .. } => {
                named(&node.as_required_parameter_node()?.name(), &node.location(), ParameterKind::Required)
            }
            Node::OptionalParameterNode { .. } => {
                let optional = node.as_optional_parameter_node()?;
                let default = Some(self.default_value(&optional.value()));
                Parameter { default, ..named(&optional.name(), &optional.name_loc(), ParameterKind::Optional) }
            }
            Node::RequiredKeywordParameterNode { .. } => {
                let keyword = node.as_required_keyword_parameter_node()?;
                named(&keyword.name(), &keyword.name_loc(), ParameterKind::Keyword)
            }
            Node::OptionalKeywordParameterNode { .. } => {
                let keyword = node.as_optional_keyword_parameter_node()?;
                let default = Some(self.default_value(&keyword.value()));
                Parameter { default, ..named(&keyword.name(), &keyword.name_loc(), ParameterKind::OptionalKeyword) }
            }
            Node::RestParameterNode { .. } => {
                let rest = node.as_rest_parameter_node()?;
                maybe_named(rest.name(), rest.name_loc(), name!("*"), ParameterKind::Rest)
            }
            Node::KeywordRestParameterNode { .. } => {
                let rest = node.as_keyword_rest_parameter_node()?;
                maybe_named(rest.name(), rest.name_loc(), name!("**"), ParameterKind::KeywordRest)
            }
            Node::BlockParameterNode { .. } => {
                let block = node.as_block_parameter_node()?;
                maybe_named(block.name(), block.name_loc(), name!("&"), ParameterKind::Block)
            }
            Node::ImplicitRestNode { .. } => {
                Parameter { local: self.temporary(), kind: ParameterKind::Rest, span, default: None }
            }
            Node::MultiTargetNode { .. } => {
                let whole = self.temporary();
                destructurings.push(self.assign_to(node, local(span, whole)));
                Parameter { local: whole, kind: ParameterKind::Required, span, default: None }
            }
            _ => return None,
        })
    }

    fn default_value(&mut self, node: &Node<'_>) -> Box<Expr> {
        // Generated RBI files spell every default so, and are most of a project's lines.
        let is_placeholder = self.kind != FileKind::Ruby && text_of(&node.location()) == super::direct::PLACEHOLDER;
        Box::new(if is_placeholder { untyped(span_of(&node.location())) } else { self.expr(node) })
    }

    /// Ruby itself refuses these, unless the name starts with an underscore.
    fn report_duplicate_keywords(&mut self, parameters: &[Parameter]) {
        for (index, parameter) in parameters.iter().enumerate() {
            let Local::Named(name) = parameter.local else { continue };
            if parameter.kind.is_keyword()
                && name.as_str().starts_with('_')
                && parameters[..index]
                    .iter()
                    .any(|earlier| earlier.kind.is_keyword() && earlier.local == parameter.local)
            {
                let code = code::DUPLICATE_KEYWORD_PARAMETER;
                report!(self.reporter, code, parameter.span, "Keyword parameter `{name}` is duplicated");
            }
        }
    }

    /// A bare `*` among arguments means the method's, so Ruby refuses it in a block that has one of its own.
    pub(super) fn report_anonymous_rest(&mut self) {
        if let Some(rest) = self.anonymous_block_rest.take()
            && let Some(error) =
                report!(self.reporter, code::ANONYMOUS_REST_IN_BLOCK, rest, "Anonymous rest parameter in a block")
        {
            error.note("It cannot be passed on: give it a name");
        }
    }
}

/// What `...` stands for.
pub(super) fn forwarded(span: Span) -> [Parameter; 3] {
    [(name!("*"), ParameterKind::Rest), (name!("**"), ParameterKind::KeywordRest), (name!("&"), ParameterKind::Block)]
        .map(|(name, kind)| build::parameter(span, name, kind))
}

fn named(name: &ConstantId<'_>, location: &Location<'_>, kind: ParameterKind) -> Parameter {
    Parameter { local: Local::Named(name_of(name)), kind, span: span_of(location), default: None }
}
