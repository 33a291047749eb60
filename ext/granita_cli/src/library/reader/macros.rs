//! Attributes, and the macros of Sorbet, Forwardable and Active Support.

use granita_syntax::tree::ParameterKind;
use ruby_prism::{CallNode, Node};

use super::calls::Call;
use super::constants::source;
use super::names::{constant, is_word, option, text};
use super::{Reader, singleton_of};
use crate::library::facts::{FactKind, HOLE, Kind, Method, Parameter, Target, Unseen};

/// The classes that `ActiveSupport.on_load` runs a block in.
const LOAD_HOOKS: &[(&str, &str)] = &[
    ("action_controller", "::ActionController::Base"),
    ("action_controller", "::ActionController::API"),
    ("action_controller_base", "::ActionController::Base"),
    ("action_controller_api", "::ActionController::API"),
    ("action_dispatch_integration_test", "::ActionDispatch::IntegrationTest"),
    ("action_mailer", "::ActionMailer::Base"),
    ("action_view", "::ActionView::Base"),
    ("active_job", "::ActiveJob::Base"),
    ("active_record", "::ActiveRecord::Base"),
    ("active_support_test_case", "::ActiveSupport::TestCase"),
];

/// Calls whose names define no method.
const IDLE: &[&str] = &[
    "autoload",
    "deprecate_constant",
    "private_constant",
    "protected",
    "raise",
    "remove_const",
    "remove_method",
    "require",
    "require_relative",
    "ruby2_keywords",
    "undef_method",
];

impl Reader<'_> {
    pub(super) fn read_load_hook(&mut self, node: &CallNode<'_>, name: &str, arguments: &[Node<'_>]) -> bool {
        let Some(hook) = arguments.first().filter(|_| name == "on_load").map(|hook| self.name(hook)) else {
            return false;
        };
        for (_, class) in LOAD_HOOKS.iter().filter(|(known, _)| *known == hook) {
            let target = self.add_scope((*class).to_owned(), None, None);
            self.conditionally(|reader| reader.read_block_as_body(node, target));
        }
        true
    }

    pub(super) fn read_macro(&mut self, call: &Call<'_, '_>) -> bool {
        let Call { node, target, arguments, .. } = *call;
        match call.name.strip_prefix("thread_").unwrap_or(call.name) {
            "attr" | "attr_reader" => self.declare_attributes(call, &[""]),
            "attr_writer" => self.declare_attributes(call, &["="]),
            "attr_accessor" => self.declare_attributes(call, &["", "="]),
            _ if self.is_on_unknown_self(call) => return false,
            "mattr_reader" | "cattr_reader" => self.declare_settings(call, &[""]),
            "mattr_writer" | "cattr_writer" => self.declare_settings(call, &["="]),
            "mattr_accessor" | "cattr_accessor" | "config_accessor" => self.declare_settings(call, &["", "="]),
            "class_attribute" => self.declare_settings(call, &["", "=", "?"]),
            "delegate" if option(arguments, "to").is_some() => self.declare_delegates(call),
            "def_delegators" | "def_instance_delegators" => self.forward(call, arguments.get(1..), ""),
            "def_delegator" | "def_instance_delegator" => {
                self.forward(call, arguments.last().map(std::slice::from_ref), "")
            }
            "included" | "prepended" if arguments.is_empty() && node.block().is_some() => {
                self.read_block_as_body(node, Target { is_includer: true, ..target });
            }
            "class_methods" if node.block().is_some() => {
                let module = self.add_scope("ClassMethods".to_owned(), Some(Kind::Module), None);
                self.read_block_as_body(node, module);
            }
            "mixes_in_class_methods" => {
                arguments.iter().filter_map(constant).for_each(|it| self.note(target, FactKind::ClassMethods(it)));
            }
            "abstract!" | "interface!" | "sealed!" | "final!" | "has_attached_class!" | "requires_ancestor"
                if self.has_sigil =>
            {
                self.note(target, FactKind::Statement(source(&node.as_node())));
            }
            "const" | "prop" if self.has_sigil && arguments.len() > 1 => self.declare_prop(call),
            "enums" if self.has_sigil => self.declare_enum_values(call),
            name => {
                self.note_arguments(call, !IDLE.contains(&name));
                return false;
            }
        }
        true
    }

    /// Any other call in a class's body may be a macro that defines methods after its symbols.
    fn note_arguments(&mut self, call: &Call<'_, '_>, may_define: bool) {
        if may_define && call.target.scope != 0 && call.node.receiver().is_none() {
            for name in self.names(call.arguments).into_iter().filter(|name| is_word(name) && !name.contains(HOLE)) {
                self.note(call.target, FactKind::Unseen(Unseen::Argument(name)));
            }
        }
    }

    fn declare_attributes(&mut self, call: &Call<'_, '_>, suffixes: &[&str]) {
        let described = self.describe(call.node.location().start() as usize, Vec::new());
        for name in self.names(call.arguments) {
            for suffix in suffixes {
                let (is_writer, mut method) = (*suffix == "=", described.clone());
                method.parameters.extend(is_writer.then(|| Parameter::new(ParameterKind::Required, &name)));
                method.sigs = attribute_sigs(&described.sigs, is_writer, suffixes.len() > 1);
                self.define(call.target, &format!("{name}{suffix}"), method);
            }
        }
    }

    /// Options may withhold the instance methods, which then only go unreported.
    fn declare_settings(&mut self, call: &Call<'_, '_>, suffixes: &[&str]) {
        let described = self.describe(call.node.location().start() as usize, Vec::new());
        for name in self.names(call.arguments) {
            for (suffix, target) in
                suffixes.iter().flat_map(|it| [(it, Some(call.target)), (it, singleton_of(call.target))])
            {
                let value = (*suffix == "=").then(|| Parameter::new(ParameterKind::Required, "value"));
                let method = Method { source: described.source, ..Method::taking(value.into_iter().collect()) };
                target.into_iter().for_each(|target| self.define(target, &format!("{name}{suffix}"), method.clone()));
            }
        }
    }

    fn declare_delegates(&mut self, call: &Call<'_, '_>) {
        let prefix = option(call.arguments, "prefix").filter(|prefix| prefix.as_false_node().is_none());
        let prefix =
            prefix.and_then(|it| if it.as_true_node().is_some() { option(call.arguments, "to") } else { Some(it) });
        self.forward(call, Some(call.arguments), &prefix.map(|prefix| self.name(&prefix) + "_").unwrap_or_default());
    }

    fn forward(&mut self, call: &Call<'_, '_>, names: Option<&[Node<'_>]>, prefix: &str) {
        let source = self.describe(call.node.location().start() as usize, Vec::new()).source;
        for name in self.names(names.unwrap_or_default()) {
            self.define(call.target, &format!("{prefix}{name}"), Method { source, ..Method::taking_anything() });
        }
    }

    fn declare_prop(&mut self, call: &Call<'_, '_>) {
        let name = self.name(&call.arguments[0]);
        let has_default = ["default", "factory"].iter().any(|key| option(call.arguments, key).is_some());
        let default = if has_default { ", default: T.unsafe(nil)" } else { "" };
        if is_word(&name) && !name.contains(HOLE) {
            let statement = format!("{} :{name}, {}{default}", call.name, source(&call.arguments[1]));
            self.note(call.target, FactKind::Statement(statement));
        }
    }

    fn declare_enum_values(&mut self, call: &Call<'_, '_>) {
        let body = call.node.block().and_then(|block| block.as_block_node()?.body()?.as_statements_node());
        for statement in body.iter().flat_map(|body| body.body().iter().collect::<Vec<_>>()) {
            if let Some(value) = statement.as_constant_write_node() {
                self.note(call.target, FactKind::EnumValue(text(value.name().as_slice())));
            }
        }
    }
}

/// An RBS comment gives an attribute's type, and the `sig` of an accessor is its reader's.
fn attribute_sigs(written: &[String], is_writer: bool, is_accessor: bool) -> Vec<String> {
    match written {
        [comment] if comment.starts_with("#:") => {
            let ty = &comment[2..];
            vec![if is_writer { format!("#: (({ty} )) -> ({ty} )") } else { format!("#: -> ({ty} )") }]
        }
        [sig] if !(is_writer && is_accessor) => vec![sig.clone()],
        _ => Vec::new(),
    }
}
