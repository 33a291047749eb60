//! `granita explain`: the sections of `docs/errors`, as text for a terminal.

use std::ffi::OsString;

use crate::console::{Console, Failure, Status};

const PAGES: &[&str] = &[
    include_str!("../../../docs/errors/assertions.md"),
    include_str!("../../../docs/errors/calls.md"),
    include_str!("../../../docs/errors/declarations.md"),
    include_str!("../../../docs/errors/dsls.md"),
    include_str!("../../../docs/errors/flow.md"),
    include_str!("../../../docs/errors/generics.md"),
    include_str!("../../../docs/errors/hierarchy.md"),
    include_str!("../../../docs/errors/rbs.md"),
    include_str!("../../../docs/errors/sigs.md"),
    include_str!("../../../docs/errors/syntax.md"),
];

const WIDTH: usize = 80;

const HELP: &str = "\
Explains an error: what it means, its usual fix, and an example that causes it.

Usage: granita explain [CODE]

CODE is the number that ends the first line of an error. The whole link that ends that line will
do too. Without a CODE, every code is listed with its title.

Options:
  -h, --help  Print this help.

Examples:
  granita explain 7003
  granita explain https://srb.help/7003
  granita explain | grep -i abstract

Exit status: 0, or 1 if there is no such code or an argument is wrong.
";

/// A part of a page, from a heading such as `## 7003: Unknown method` to the next.
struct Section {
    code: &'static str,
    title: &'static str,
    markdown: &'static str,
}

pub fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    let arguments: Vec<_> = arguments.into_iter().map(|word| word.to_string_lossy().into_owned()).collect();
    let text = match (arguments.iter().find(|word| word.starts_with('-')), &arguments[..]) {
        (Some(option), _) if option == "--help" || option == "-h" => HELP.to_owned(),
        (Some(option), _) => {
            return Err(Failure::usage(format!("There is no option `{option}`. See `granita explain --help`.")));
        }
        (None, []) => list(),
        (None, [code]) => find(code)?.text(),
        (None, _) => return Err(Failure::usage("Give one code at a time, as in `granita explain 7003`.")),
    };
    console.answer(&text);
    Ok(Status::Success)
}

fn list() -> String {
    let mut lines: Vec<_> = sections().map(|section| format!("{}  {}\n", section.code, section.title)).collect();
    lines.sort_unstable();
    lines.concat()
}

fn find(argument: &str) -> Result<Section, Failure> {
    let code = argument.rsplit_once('/').map_or(argument, |(_, code)| code);
    if code.is_empty() || !code.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Failure::usage(format!("`{argument}` is not an error code, which is a number such as 7003.")));
    }
    sections()
        .find(|section| section.code == code)
        .ok_or_else(|| Failure::usage(format!("Granita reports no error {code}. `granita explain` lists the codes.")))
}

fn sections() -> impl Iterator<Item = Section> {
    PAGES.iter().flat_map(|page| page.split("\n## ").skip(1)).filter_map(|section| {
        let (heading, markdown) = section.split_once('\n')?;
        let (code, title) = heading.trim_end().split_once(": ")?;
        Some(Section { code, title, markdown })
    })
}

impl Section {
    /// Prose is wrapped anew, and examples are indented. Backticks stay, as they do in errors.
    fn text(&self) -> String {
        let mut text = format!("{}: {}\n", self.code, self.title);
        let mut lines = self.markdown.lines().peekable();
        while let Some(line) = lines.next() {
            if line.is_empty() {
                text.push('\n');
            } else if line.starts_with("```") {
                for line in lines.by_ref().take_while(|line| *line != "```") {
                    text.extend([if line.is_empty() { "" } else { "    " }, line, "\n"]);
                }
            } else {
                let mut paragraph = line.to_owned();
                while let Some(more) = lines.next_if(|line| !line.is_empty() && !line.starts_with("- ")) {
                    paragraph.extend([" ", more.trim_start()]);
                }
                text.push_str(&wrap(&paragraph));
            }
        }
        format!("{}\n", text.trim_end())
    }
}

/// Breaks a paragraph or an item of a list into lines, but never between backticks.
fn wrap(paragraph: &str) -> String {
    let indent = if paragraph.starts_with("- ") { "  " } else { "" };
    let mut is_code = false;
    let mut words = paragraph.split(|character| {
        is_code ^= character == '`';
        character == ' ' && !is_code
    });
    let mut wrapped = String::new();
    let mut line = words.next().unwrap_or_default().to_owned();
    for word in words {
        if line.len() + word.len() < WIDTH {
            line.push(' ');
        } else {
            wrapped.extend([line.as_str(), "\n"]);
            indent.clone_into(&mut line);
        }
        line.push_str(word);
    }
    format!("{wrapped}{line}\n")
}
