//! `--print`: what Tapioca and other programs ask the checker for, in Sorbet's shapes.

use std::fs;
use std::path::PathBuf;

use granita_check::Program;
use granita_check::symbols::{ClassId, ConstantKind, MethodId, Symbol};
use granita_syntax::tree::ParameterKind;
use granita_syntax::{FileId, FileKind, Location, Strictness};
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::options::Options;
use super::pipeline::Verdict;
use crate::console::Failure;
use crate::{core, files, text};

#[derive(Debug)]
pub struct Print {
    subject: Subject,
    /// Ruby's own declarations are included.
    is_full: bool,
    path: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Subject {
    Symbols,
    Files,
    MissingConstants,
    Payload,
}

impl Print {
    pub const WORDS: &str = "`symbol-table-json`, `symbol-table-full-json`, `file-table-json`, \
                             `file-table-full-json`, `missing-constants` or `payload-sources`";

    pub fn from_request(request: &str) -> Option<Self> {
        let (word, path) = request.split_once(':').map_or((request, None), |(word, path)| (word, Some(path.into())));
        let subject = match word {
            "symbol-table-json" | "symbol-table-full-json" => Subject::Symbols,
            "file-table-json" | "file-table-full-json" => Subject::Files,
            "missing-constants" => Subject::MissingConstants,
            "payload-sources" => Subject::Payload,
            _ => return None,
        };
        Some(Self { subject, is_full: word.ends_with("full-json"), path })
    }

    pub fn needs_all_of_core(&self) -> bool {
        self.is_full
    }
}

/// Writes Granita's own signatures to a folder, or gives them as one text, if that is asked for. It needs no project.
pub fn payload(prints: &[Print]) -> Result<Option<String>, Failure> {
    let Some(print) = prints.iter().find(|print| print.subject == Subject::Payload) else { return Ok(None) };
    let Some(folder) = &print.path else {
        return Ok(Some(core::embedded_texts().map(|(name, text)| format!("# {name}\n{text}\n")).collect()));
    };
    for (name, text) in core::embedded_texts() {
        let path = folder.join(name.trim_start_matches("rbi/"));
        path.parent().map_or(Ok(()), fs::create_dir_all).map_err(|error| {
            Failure::usage(format!("Unable to write to `{}`: {}", folder.display(), text::cause(&error)))
        })?;
        files::write(&path, text.as_bytes())?;
    }
    Ok(Some(String::new()))
}

/// Gives what goes to standard output.
pub fn tables(options: &Options, verdict: &Verdict) -> Result<Vec<u8>, Failure> {
    let mut output = Vec::new();
    for print in &options.prints {
        let program = verdict.program.as_ref().expect("a program is built for `--print`");
        let text = match print.subject {
            Subject::Symbols => format!("{:#}\n", SymbolTable::new(program, verdict, print.is_full).root()),
            Subject::Files => format!("{:#}\n", file_table(program, verdict, print.is_full)),
            Subject::MissingConstants | Subject::Payload => missing_constants(program, verdict),
        };
        match &print.path {
            Some(path) => files::write(path, text.as_bytes())?,
            None => output.extend(text.bytes()),
        }
    }
    Ok(output)
}

fn project_files(verdict: &Verdict) -> impl Iterator<Item = FileId> + use<> {
    (0..verdict.diagnostics.len() as u32).map(FileId)
}

fn missing_constants(program: &Program, verdict: &Verdict) -> String {
    let mut names: Vec<_> = project_files(verdict).flat_map(|file| program.missing_constants(file)).collect();
    names.sort_unstable();
    names.dedup();
    names.into_iter().map(|name| name + "\n").collect()
}

fn file_table(program: &Program, verdict: &Verdict, is_full: bool) -> Value {
    let count = if is_full { verdict.sources.len() } else { verdict.diagnostics.len() };
    let word = |level: Strictness| format!("{level:?}");
    let row = |index: usize| {
        let (parsed, errors) = (program.parsed(FileId(index as u32)), verdict.diagnostics.get(index));
        let lowest = errors.into_iter().flatten().map(|error| error.code.strictness).min();
        let mut row = json!({
            "path": verdict.sources[index].path.to_string_lossy(),
            "strict": word(parsed.strictness),
            "min_error_level": lowest.map_or("Max".to_owned(), word),
        });
        if let Some(sigil) = parsed.sigil {
            row["sigil"] = word(sigil).into();
        }
        if let Some(survey) = verdict.surveys.get(index).filter(|survey| survey.untyped_usages > 0) {
            row["untyped_usages"] = survey.untyped_usages.into();
        }
        row
    };
    json!({ "files": (0..count).map(row).collect::<Vec<_>>() })
}

struct SymbolTable<'a> {
    program: &'a Program,
    /// The classes that the project opens, and those around them. Nothing if all are wanted.
    opened: Option<FxHashSet<ClassId>>,
}

impl<'a> SymbolTable<'a> {
    fn new(program: &'a Program, verdict: &Verdict, is_full: bool) -> Self {
        let symbols = &program.symbols;
        let classes = project_files(verdict).flat_map(|file| program.classes_in(file)).copied();
        let methods = project_files(verdict).flat_map(|file| program.methods_in(file));
        let constants = symbols.constants.iter().filter(|it| program.parsed(it.location.file).kind != FileKind::Core);
        let mut opened = FxHashSet::from_iter([ClassId::ROOT]);
        for mut class in classes.chain(methods.map(|&it| symbols[it].owner)).chain(constants.map(|it| it.owner)) {
            while opened.insert(class) {
                class = symbols[class].attached.unwrap_or(symbols[class].owner);
            }
        }
        Self { program, opened: (!is_full).then_some(opened) }
    }

    fn root(&self) -> Value {
        self.class(ClassId::ROOT, "<root>")
    }

    fn is_wanted(&self, location: Option<Location>) -> bool {
        self.opened.is_none() || location.is_some_and(|at| self.program.parsed(at.file).kind != FileKind::Core)
    }

    fn class(&self, id: ClassId, name: &str) -> Value {
        let (symbols, class) = (&self.program.symbols, &self.program.symbols[id]);
        let mut children = Vec::new();
        for (name, symbol) in class.constants.iter() {
            let name = name.as_str();
            match symbol {
                Symbol::Class(inner) if self.opened.as_ref().is_none_or(|opened| opened.contains(&inner)) => {
                    children.push(self.class(inner, name));
                    children.extend(symbols[inner].singleton.map(|it| self.class(it, &format!("<Class:{name}>"))));
                }
                Symbol::Class(_) => {}
                _ if !self.is_wanted(symbols.location_of(symbol)) => {}
                Symbol::TypeMember(_) => children.push(entry("CONSTANT", name, "TYPE_MEMBER")),
                Symbol::Constant(constant) => {
                    let mut field = entry("CONSTANT", name, "STATIC_FIELD");
                    if let ConstantKind::Alias(Some(Symbol::Class(target))) = symbols[constant].kind {
                        field["aliasTo"] = target.index().into();
                    }
                    children.push(field);
                }
            }
        }
        let methods = class.methods.values().filter(|&method| self.is_wanted(Some(symbols[method].location)));
        children.extend(methods.map(|method| self.method(method)));
        let fields = class.fields.values().filter(|&field| self.is_wanted(Some(symbols[field].location)));
        children.extend(fields.map(|field| entry("UTF8", symbols[field].name.as_str(), "FIELD")));
        children.sort_by_cached_key(|child| (child["name"]["name"].to_string(), child["kind"].to_string()));

        let mut value = entry(if class.attached.is_some() { "UNIQUE" } else { "CONSTANT" }, name, "CLASS_OR_MODULE");
        value["id"] = id.index().into();
        if let Some(superclass) = class.superclass {
            value["superClass"] = superclass.index().into();
        }
        if !class.mixins.is_empty() {
            value["mixins"] = class.mixins.iter().map(|mixin| mixin.index()).collect();
        }
        if !children.is_empty() {
            value["children"] = children.into();
        }
        value
    }

    fn method(&self, id: MethodId) -> Value {
        let signature = &self.program.signatures(self.program.symbols.dealias(id))[0];
        let argument = |kind: ParameterKind, name: &str| {
            let mut value = json!({ "name": { "kind": "UTF8", "name": name } });
            let flags = [
                ("isKeyword", kind.is_keyword()),
                ("isRepeated", matches!(kind, ParameterKind::Rest | ParameterKind::KeywordRest)),
                ("isDefault", matches!(kind, ParameterKind::Optional | ParameterKind::OptionalKeyword)),
                ("isBlock", kind == ParameterKind::Block),
            ];
            flags.into_iter().filter(|flag| flag.1).for_each(|(flag, _)| value[flag] = true.into());
            value
        };
        let block =
            argument(ParameterKind::Block, signature.block.as_ref().map_or("<blk>", |block| block.name.as_str()));
        let mut value = entry("UTF8", self.program.symbols[id].name.as_str(), "METHOD");
        value["arguments"] =
            signature.parameters.iter().map(|it| argument(it.kind, it.name.as_str())).chain([block]).collect();
        value
    }
}

fn entry(name_kind: &str, name: &str, kind: &str) -> Value {
    json!({ "name": { "kind": name_kind, "name": name }, "kind": kind })
}
