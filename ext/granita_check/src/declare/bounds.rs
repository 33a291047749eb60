//! Reads type aliases and the bounds of type members. They may mention each other, so each is read after those that
//! it needs.

use granita_syntax::outline::ConstantValue;
use granita_syntax::tree::Expr;
use granita_syntax::{Reporter, code, name};
use granita_types::Bounds;
use rustc_hash::FxHashMap;

use super::Declarer;
use crate::resolve::Lexical;
use crate::symbols::{ConstantKind, Definition, Symbol};
use crate::types::UNTYPED;

#[derive(Default)]
struct Progress {
    /// Whether each symbol that was begun is finished.
    is_done: FxHashMap<Symbol, bool>,
    /// Those that are being read, each with whether it has proved to need itself.
    path: Vec<(Symbol, bool)>,
}

impl Declarer<'_> {
    pub(super) fn resolve_bounds_and_aliases(&mut self) {
        let mut progress = Progress::default();
        for (file, _) in self.outlines() {
            for index in 0..self.program.files[file.index()].constants.len() {
                if let Some(symbol) = self.program.files[file.index()].constants[index] {
                    self.settle(symbol, &mut progress);
                }
            }
        }
        // A cycle may have had a class's type made before its members had their bounds.
        self.program.symbols.classes.iter_mut().for_each(|class| _ = class.instance_type.take());
    }

    fn settle(&mut self, symbol: Symbol, progress: &mut Progress) {
        let symbols = &self.program.symbols;
        let definition = match symbol {
            Symbol::TypeMember(member) => symbols[member].definition,
            Symbol::Constant(constant) if symbols.is_type_alias(symbol) => Some(symbols[constant].definition),
            _ => None,
        };
        let Some(definition) = definition else { return };
        match progress.is_done.get(&symbol) {
            Some(true) => {}
            Some(false) => {
                let start = progress.path.iter().rposition(|step| step.0 == symbol).unwrap_or(0);
                progress.path[start..].iter_mut().for_each(|step| step.1 = true);
            }
            None => {
                progress.is_done.insert(symbol, false);
                progress.path.push((symbol, false));
                self.settle_mentions(definition, progress);
                let is_circular = progress.path.pop().is_some_and(|step| step.1);
                if is_circular {
                    self.break_cycle(symbol)
                } else {
                    self.read(symbol, definition)
                }
                progress.is_done.insert(symbol, true);
            }
        }
    }

    fn settle_mentions(&mut self, definition: Definition, progress: &mut Progress) {
        let constant = self.program.constant_definition(definition);
        let lexical = Lexical { file: definition.file, scope: constant.scope };
        let annotations = match &constant.value {
            ConstantValue::TypeAlias(body) => vec![body],
            ConstantValue::TypeMember(member) => vec![&member.fixed, &member.lower, &member.upper],
            _ => Vec::new(),
        };
        let mut mentions = Vec::new();
        annotations.into_iter().flatten().for_each(|annotation| self.find_mentions(lexical, annotation, &mut mentions));
        for mention in mentions {
            let Symbol::Class(class) = mention else {
                self.settle(mention, progress);
                continue;
            };
            for member in self.program.symbols[class].type_members.clone() {
                self.settle(Symbol::TypeMember(member), progress);
            }
        }
    }

    pub(super) fn find_mentions(&self, lexical: Lexical, annotation: &Expr, mentions: &mut Vec<Symbol>) {
        if annotation.as_constant().is_some() {
            let symbol = self.program.resolve_constant(lexical, annotation, &mut Reporter::silent());
            mentions.extend(symbol.filter(|symbol| !matches!(symbol, Symbol::TypeMember(_))));
            return;
        }
        if matches!(annotation.kind, granita_syntax::tree::ExprKind::SelfValue) && !annotation.span.is_empty() {
            mentions.push(Symbol::Class(self.program.class_at(lexical)));
        }
        let before = mentions.len();
        annotation.each_child(|child| self.find_mentions(lexical, child, mentions));
        if annotation.as_call().is_some_and(|call| call.method == name!("class_of"))
            && let Some(&Symbol::Class(class)) = mentions[before..].last()
        {
            mentions.push(Symbol::Class(self.program.symbols.singleton_of(class)));
        }
    }

    fn read(&mut self, symbol: Symbol, definition: Definition) {
        let silent = &mut Reporter::silent();
        match symbol {
            Symbol::Constant(alias) => {
                self.program.symbols[alias].kind =
                    ConstantKind::TypeAlias(self.program.read_type_alias(definition, silent));
            }
            Symbol::TypeMember(member) => {
                self.program.symbols[member].bounds = self.program.read_bounds(definition, silent);
            }
            Symbol::Class(_) => {}
        }
    }

    fn break_cycle(&mut self, symbol: Symbol) {
        let symbols = &mut self.program.symbols;
        let code = match symbol {
            Symbol::TypeMember(member) => {
                symbols[member].bounds = Bounds { lower: UNTYPED, upper: UNTYPED };
                code::TYPE_MEMBER_CYCLE
            }
            _ => code::RECURSIVE_TYPE_ALIAS,
        };
        if let Some(location) = symbols.location_of(symbol) {
            let message = format!("`{}` is defined in terms of itself", symbols.symbol_name(symbol));
            self.report(code, location, &message);
        }
    }
}
