//! The interfaces, aliases, generics and literals of `.rbs` files and `ts` annotations.

use granita_syntax::described::{ClassDescription, Variable, is_variable};
use granita_syntax::outline::ConstantValue;
use granita_syntax::tree::{Builtin, ConstantBase, Expr, ExprKind, TypeForm, build};
use granita_syntax::{FileId, FileKind, Name, Reporter, code, name};
use granita_types::Variance;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Declarer;
use crate::described::Expansion;
use crate::resolve::Lexical;
use crate::symbols::{ClassId, Symbol, TypeMember};
use crate::types::{Kind, UNTYPED};

/// Each alias's class, with its place and its definition.
pub(super) type Aliases<'a> = FxHashMap<ClassId, (Lexical, &'a Expr)>;

impl<'a> Declarer<'a> {
    /// Of two aliases of one name, the project's replaces the core's.
    pub(super) fn declare_described_aliases(&mut self) -> Aliases<'a> {
        let mut aliases = Aliases::default();
        for (file, outline) in self.outlines() {
            for alias in &outline.descriptions.aliases {
                let (lexical, location) = (Lexical { file, scope: alias.scope }, file.at(alias.target.span));
                let owner = self.owner_of(file, &alias.target, self.program.class_at(lexical));
                let Some((owner, path)) = owner.zip(alias.target.as_constant()) else { continue };
                let earlier = self.program.symbols[owner].constants.get(path.name);
                let earlier = earlier.and_then(|earlier| self.program.symbols.location_of(earlier));
                if earlier.is_some_and(|earlier| self.program.parsed(earlier.file).kind != FileKind::Core) {
                    self.report_clash(
                        code::CONSTANT_CHANGES_KIND,
                        location,
                        &format!("`{}` is declared twice", path.name),
                        earlier,
                    );
                    continue;
                }
                let class = self.new_class(owner, path.name, location);
                let symbols = &mut self.program.symbols;
                (symbols[class].flags.is_declared, symbols[class].flags.is_alias) = (true, true);
                symbols[owner].constants.insert(path.name, Symbol::Class(class));
                alias
                    .variables
                    .iter()
                    .for_each(|variable| self.add_variable(file, class, variable, Variance::Covariant));
                aliases.insert(class, (lexical, &alias.ty));
            }
        }
        aliases
    }

    fn class_descriptions(&self) -> Vec<(Lexical, ClassId, &'a ClassDescription)> {
        let all =
            self.outlines().flat_map(|(file, outline)| outline.descriptions.classes.iter().map(move |it| (file, it)));
        let resolved = all.filter_map(|(file, description)| {
            let class = self.program.resolve_subject(file, &description.subject, &mut Reporter::silent())?;
            Some((Lexical { file, scope: description.subject.scope }, class, description))
        });
        resolved.collect()
    }

    fn class_at(&self, lexical: Lexical, constant: &Expr) -> Option<ClassId> {
        match self.program.resolve_constant(lexical, constant, &mut Reporter::silent())? {
            Symbol::Class(class) => Some(class),
            _ => None,
        }
    }

    /// It runs before type members are inherited, so that none that is given counts as missing.
    pub(super) fn declare_described_classes(&mut self) {
        let descriptions = self.class_descriptions();
        for &(lexical, class, description) in &descriptions {
            self.declare_variables(lexical, class, description);
            let self_types: Vec<_> =
                description.self_types.iter().filter_map(|it| self.class_at(lexical, it)).collect();
            self.program.symbols[class].flags.is_structural |= description.is_interface;
            if !self_types.is_empty() {
                self.program.described.self_types.entry(class).or_default().extend(self_types);
            }
        }
        for (_, heir, parent, _) in self.described_parents(&descriptions) {
            for &member in &self.program.symbols[parent].type_members {
                self.program.described.given.insert((heir, self.program.symbols[member].name), UNTYPED);
            }
        }
    }

    /// A class that has type members already keeps them, and the variables are other names for them.
    fn declare_variables(&mut self, lexical: Lexical, class: ClassId, description: &ClassDescription) {
        let is_ts = self.program.parsed(lexical.file).is_ts;
        let is_class = |it: &Variable| {
            !is_variable(it.name.as_str())
                && self.class_at(lexical, &build::constant(it.span, ConstantBase::Lexical, it.name)).is_some()
        };
        let variables: Vec<_> = description.variables.iter().filter(|it| !is_ts || !is_class(it)).collect();
        let members: Vec<_> = self.program.written_members(class).collect();
        let is_foreign =
            self.program.symbols[class].flags.is_in_core && self.program.parsed(lexical.file).kind != FileKind::Core;
        if members.is_empty() && !class.is_known() && !is_foreign {
            // `ts` has no variance: its invariance is checked where an argument is passed.
            let variance = if is_ts { Variance::Covariant } else { Variance::Invariant };
            variables.iter().for_each(|variable| self.add_variable(lexical.file, class, variable, variance));
        }
        self.program
            .described
            .variables
            .extend(variables.iter().zip(members).map(|(it, member)| ((class, it.name), member)));
    }

    /// Members answer to one another by name, so each has a name that no other class's can have.
    fn add_variable(&mut self, file: FileId, class: ClassId, variable: &Variable, default: Variance) {
        let variance = match variable.variance {
            Some(word) if word == name!("in") => Variance::Contravariant,
            Some(_) => Variance::Covariant,
            None => default,
        };
        let name = Name::new(&format!("{} (of {})", variable.name, self.program.symbols.class_name(class)));
        let member =
            TypeMember { is_described: true, ..TypeMember::new(name, class, Some(file.at(variable.span)), variance) };
        let member = self.program.symbols.add_type_member(member);
        self.program.described.variables.insert((class, variable.name), member);
    }

    /// Each with the class, or the singleton, that derives from it.
    fn described_parents(
        &self,
        descriptions: &[(Lexical, ClassId, &'a ClassDescription)],
    ) -> Vec<(Lexical, ClassId, ClassId, &'a [Expr])> {
        let symbols = &self.program.symbols;
        let all =
            descriptions.iter().flat_map(|&(lexical, class, it)| it.parents.iter().map(move |it| (lexical, class, it)));
        let resolved = all.filter_map(|(lexical, class, written)| {
            let parent = self.class_at(lexical, &written.constant)?;
            let heirs = [(!written.is_extended).then_some(class), symbols[class].singleton];
            let heir =
                heirs.into_iter().flatten().find(|&heir| heir != parent && symbols.derives_from(heir, parent))?;
            Some((lexical, heir, parent, &written.arguments[..]))
        });
        resolved.collect()
    }

    /// It runs once the type members of sigs have their bounds.
    pub(super) fn read_described_types(&mut self, aliases: &Aliases<'a>) {
        self.collect_literals();
        self.expand_aliases(aliases);
        let (descriptions, silent) = (self.class_descriptions(), &mut Reporter::silent());
        for &(lexical, class, description) in &descriptions {
            for variable in description.variables.iter().filter(|it| it.lower.is_some() || it.upper.is_some()) {
                let member = self.program.variable_named(class, variable.name);
                if let Some(member) = member.filter(|&member| self.program.symbols[member].is_described) {
                    let bounds = [&variable.lower, &variable.upper];
                    self.program.symbols[member].bounds =
                        self.program.read_described_bounds(lexical, class, bounds, silent);
                }
            }
        }
        for (lexical, heir, parent, written) in self.described_parents(&descriptions) {
            let inherited = self.program.read_parent(lexical, heir, parent, written, silent);
            let Kind::Applied(_, arguments) = self.program.kind(inherited).clone() else { continue };
            // An argument that mentions an ancestor's variable could lead back to itself.
            let own = self.program.symbols.outermost_attached(heir);
            for (index, argument) in arguments.into_iter().enumerate().filter(|_| !written.is_empty()) {
                let name = self.program.symbols[self.program.symbols[parent].type_members[index]].name;
                let argument = self.program.with_members_of(own, argument);
                self.program.described.given.insert((heir, name), argument);
            }
        }
        self.pass_on_namesakes(&descriptions);
    }

    /// In `ts`, a class that says nothing of a generic parent gives it the variables of the same names.
    fn pass_on_namesakes(&mut self, descriptions: &[(Lexical, ClassId, &ClassDescription)]) {
        let program = &mut *self.program;
        for &(_, class, description) in descriptions {
            for (variable, parent) in description
                .variables
                .iter()
                .flat_map(|it| program.symbols[class].parents().map(move |parent| (it, parent)))
            {
                if let [Some(own), Some(inherited)] =
                    [class, parent].map(|it| program.variable_named(it, variable.name))
                {
                    let (name, ty) = (program.symbols[inherited].name, program.member_type(own));
                    program.described.given.entry((class, name)).or_insert(ty);
                }
            }
        }
    }

    fn collect_literals(&mut self) {
        fn collect(ty: &Expr, found: &mut impl FnMut(&Expr)) {
            match &ty.kind {
                ExprKind::Builtin(Builtin::Type(TypeForm::Literal), value) => value.iter().for_each(found),
                // A key is no value.
                ExprKind::Builtin(Builtin::Type(TypeForm::Record), parts) => {
                    parts.iter().skip(1).step_by(2).for_each(|value| collect(value, found))
                }
                _ => ty.each_child(|child| collect(child, found)),
            }
        }
        let mut literals = FxHashSet::default();
        for (file, outline) in self.outlines() {
            let has_comments = self.program.parsed(file).kind == FileKind::Ruby;
            let constants = outline.constants.iter().filter_map(|constant| match &constant.value {
                ConstantValue::Declared(_, ty) | ConstantValue::TypeAlias(Some(ty)) => Some(ty),
                _ => None,
            });
            let commented =
                outline.sigs.iter().chain(outline.fields.iter().map(|field| &field.ty)).filter(|_| has_comments);
            for ty in outline.descriptions.types().chain(constants).chain(commented) {
                collect(ty, &mut |value| {
                    if let ExprKind::Literal(literal) = value.kind {
                        literals.insert(self.program.literal_type(literal));
                    }
                });
            }
        }
        self.program.described.literals = literals;
    }

    fn expand_aliases(&mut self, aliases: &Aliases<'a>) {
        let mut classes: Vec<_> = aliases.keys().copied().collect();
        classes.sort_unstable();
        let mut open = FxHashMap::default();
        classes.iter().for_each(|&class| self.expand_alias(class, aliases, &mut open));
        for class in classes {
            let (ty, symbols) = (self.program.self_type(class), &self.program.symbols);
            if let Some(location) = symbols[class].location.filter(|_| self.program.try_unfold(ty).is_none()) {
                let message = format!("`{}` is defined in terms of itself", self.program.show(ty));
                self.report(code::RECURSIVE_TYPE_ALIAS, location, &message);
            }
        }
    }

    /// Each comes after those that it mentions. `open` says of those under way whether they have been met again.
    fn expand_alias(&mut self, class: ClassId, aliases: &Aliases<'a>, open: &mut FxHashMap<ClassId, bool>) {
        let Some(&(lexical, written)) = aliases.get(&class) else { return };
        if let Some(is_met_again) = open.get_mut(&class) {
            *is_met_again = true;
        } else if !self.program.described.expansions.contains_key(&class) {
            open.insert(class, false);
            let mut mentions = Vec::new();
            self.find_mentions(lexical, written, &mut mentions);
            for mention in mentions {
                if let Symbol::Class(other) = mention {
                    self.expand_alias(other, aliases, open);
                }
            }
            let ty = self.program.read_described(lexical, class, written, &mut Reporter::silent());
            let is_recursive = open.remove(&class).unwrap_or_default();
            self.program.described.expansions.insert(class, Expansion { ty, is_recursive });
        }
    }
}
