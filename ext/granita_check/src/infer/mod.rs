//! Types the bodies of methods and classes, each in one pass over its tree.
//!
//! A loop or a block is followed once, from the state in which it is entered. That is sound because a variable
//! from outside it may not change its type inside.

mod blocks;
mod branches;
mod builtins;
mod casts;
mod conditions;
mod entry;
mod expression;
mod jumps;
mod keys;
mod patterns;
mod reach;
mod rescues;
mod sends;
mod splats;
mod surveying;
mod variables;

use std::cell::Cell;

use granita_syntax::outline::{Method, Outline};
use granita_syntax::tree::{Expr, MethodOrigin};
use granita_syntax::{FileId, Location, Reporter, Span};

use crate::Program;
use crate::call::{Caller, Doubts};
use crate::flow::{Flow, Variable};
use crate::resolve::Lexical;
use crate::survey::Survey;
use crate::symbols::{ClassId, MethodId};
use crate::types::Type;
use surveying::Surveyor;

pub(crate) fn check_file(program: &Program, file: FileId, reporter: &mut Reporter, mut survey: Option<&mut Survey>) {
    let (mut flow, mut variables) = (Flow::new(program), variables::Variables::default());
    let (outline, declared) = (&program.parsed(file).outline, &program.files[file.index()]);
    let scopes = outline.scopes.iter().zip(&declared.scopes).enumerate().map(|(index, (scope, &class))| {
        let class = if class == ClassId::ROOT { class } else { program.symbols.singleton_of(class) };
        Owner { lexical: Lexical { file, scope: index as u32 }, class, method: None, tree: &scope.body }
    });
    let methods = outline.methods.iter().zip(&declared.methods).map(|(method, &id)| Owner {
        lexical: Lexical { file, scope: method.scope },
        class: program.symbols[id].owner,
        method: Some((id, method)),
        tree: &method.definition.body,
    });
    let untyped_usages = Cell::new(0);
    let focus = survey.as_ref().and_then(|survey| survey.trace.as_ref()?.focus);
    for (index, owner) in (0..).zip(scopes).chain((0..).zip(methods)) {
        if focus.is_some_and(|focus| !owner.is_around(focus, outline)) {
            continue;
        }
        flow.clear();
        variables.clear();
        let mut body = Body {
            program,
            reporter,
            owner,
            flow: &mut flow,
            variables: &mut variables,
            reach: reach::Progress::default(),
            result: None,
            frames: Vec::new(),
            undecided: Vec::new(),
            doubts: Doubts::default(),
            untyped_usages: &untyped_usages,
            surveyor: survey.as_deref_mut().map(Surveyor::new),
        };
        body.check();
        if let Some((_, method)) = owner.method.filter(|(_, method)| method.sigs.is_empty()) {
            body.note_guess(index, &method.definition);
        }
    }
    if let Some(survey) = survey {
        survey.untyped_usages = untyped_usages.get();
    }
}

/// The method or class that a body belongs to.
#[derive(Clone, Copy)]
struct Owner<'p> {
    lexical: Lexical,
    /// The class of `self`.
    class: ClassId,
    method: Option<(MethodId, &'p Method)>,
    tree: &'p Expr,
}

impl Owner<'_> {
    /// A method's sigs count as a part of it, and the bodies of its methods as no part of a class.
    fn is_around(&self, offset: u32, outline: &Outline) -> bool {
        let point = Span::new(offset, offset);
        let Some((_, method)) = self.method else {
            let hides =
                |it: &Method| it.definition.origin == MethodOrigin::Written && it.definition.body.span.contains(point);
            let is_inside = self.lexical.scope == 0 || outline.scopes[self.lexical.scope as usize].span.contains(point);
            return is_inside && !outline.methods.iter().any(hides);
        };
        outline.extent_of(method).contains(point)
    }
}

struct Body<'p, 'b> {
    program: &'p Program,
    reporter: &'b mut Reporter,
    owner: Owner<'p>,
    flow: &'b mut Flow<'p>,
    variables: &'b mut variables::Variables,
    reach: reach::Progress,
    /// What the method must return, and where it says so.
    result: Option<(Type, Location)>,
    /// The loops, blocks and rescue clauses that are open, outermost first.
    frames: Vec<jumps::Frame>,
    /// The types that patterns may have used up though no one of them does, each with the subject of its `case`.
    undecided: Vec<(Span, Type)>,
    doubts: Doubts,
    untyped_usages: &'b Cell<u32>,
    surveyor: Option<Surveyor<'b>>,
}

/// What becomes of the value of an expression.
#[derive(Clone, Copy, PartialEq)]
enum Usage {
    Unused,
    /// Another expression takes it as it is: a variable is not even copied.
    Operand,
    /// Each branch of the expression assigns its own value to the variable.
    Store(Variable),
}

impl Body<'_, '_> {
    fn caller(&mut self) -> Caller<'_> {
        let Owner { class, method, .. } = self.owner;
        let (origins, method) = (&self.flow.origins, method.map(|method| method.0));
        Caller {
            program: self.program,
            reporter: self.reporter,
            origins,
            doubts: &self.doubts,
            untyped_usages: self.untyped_usages,
            class,
            method,
        }
    }
}
