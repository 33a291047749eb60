//! Lists the files of `rbi/` for `src/core/embedded.rs`, and adds the classes behind `T.proc`.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const LARGEST_PROC_ARITY: usize = 10;

fn main() -> io::Result<()> {
    let root = Path::new(&env::var_os("CARGO_MANIFEST_DIR").expect("set by Cargo")).join("../../rbi");
    let mut table = String::from("&[\n");
    for (folder, on_demand) in [("t", false), ("core", false), ("stdlib", true)] {
        println!("cargo::rerun-if-changed=../../rbi/{folder}");
        let entries = fs::read_dir(root.join(folder))?.map(|entry| Ok(entry?.path()));
        let mut paths = entries.collect::<io::Result<Vec<PathBuf>>>()?;
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "rbi"));
        paths.sort();
        for path in paths {
            let text = fs::read_to_string(&path)?;
            let name = format!("rbi/{folder}/{}", path.file_name().unwrap_or_default().display());
            let constants = if on_demand { top_level_constants(&text) } else { Vec::new() };
            let _ = writeln!(
                table,
                "Embedded {{ name: {name:?}, constants: &{constants:?}, text: include_str!({path:?}) }},"
            );
        }
    }
    let procs: String = (0..=LARGEST_PROC_ARITY).map(proc_class).collect();
    let text = format!("# typed: true\n{procs}");
    let _ = writeln!(table, "Embedded {{ name: \"rbi/core/typed_procs.rbi\", constants: &[], text: {text:?} }},");
    table.push(']');
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("set by Cargo")).join("embedded.rs"), table)
}

/// The generic class that stands for a `T.proc` with so many parameters.
fn proc_class(arity: usize) -> String {
    let members: Vec<String> = (0..arity).map(|index| format!("Arg{index}")).collect();
    let mut class = format!("\n# Only the checker has it.\nclass Proc{arity} < Proc\n  extend T::Generic\n\n");
    class.push_str("  Return = type_member(:out)\n");
    for member in &members {
        let _ = writeln!(class, "  {member} = type_member(:in)");
    }
    let types = members.join(", ");
    for method in ["call", "[]"] {
        let _ = writeln!(class, "\n  #: ({types}) -> Return\n  def {method}({}); end", types.to_lowercase());
    }
    class + "end\n"
}

/// The first constant of each line that is not indented.
fn top_level_constants(text: &str) -> Vec<&str> {
    let declared = text.lines().map(|line| line.trim_start_matches("class ").trim_start_matches("module "));
    let capitalised = declared.filter(|line| line.starts_with(|first: char| first.is_ascii_uppercase()));
    let mut constants: Vec<&str> = capitalised.filter_map(|line| line.split([' ', ':', ';']).next()).collect();
    constants.dedup();
    constants
}
