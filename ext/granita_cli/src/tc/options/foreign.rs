//! Sorbet's options that mean nothing here. Those that change neither the verdict nor any file that the
//! caller awaits are skipped; the rest are refused by name.

use lexopt::Parser;

use super::table::Flag;
use super::value;

/// Each list is split at white space.
const HARMLESS_SWITCHES: &str = "-v --verbose --stdio --disable-watchman --force-hashing \
    --silence-dev-message --censor-for-snapshot-tests --stdout-hup-hack --statsd-tag-revision \
    --web-trace-file-strict --forcibly-silence-lsp-multiple-dir-error \
    --enable-all-beta-lsp-features --enable-all-experimental-lsp-features";

const HARMLESS_SWITCH_PREFIX: &str = "--enable-experimental-lsp-";

const HARMLESS_WITH_VALUE: &str = "--cache-dir --max-cache-size-bytes --counter --debug-log-file --lsp-error-cap \
    --lsp-directories-missing-from-client --watchman-path --watchman-pause-state-name --watchman-namespace \
    --metrics-extra-tags \
    --reserve-class-table-capacity --reserve-method-table-capacity --reserve-field-table-capacity \
    --reserve-type-argument-table-capacity --reserve-type-member-table-capacity \
    --reserve-utf8-name-table-capacity --reserve-constant-name-table-capacity --reserve-unique-name-table-capacity";

/// What is missing, and the beginnings of the options that ask for it.
const REFUSED: &[(&str, &str)] = &[
    ("does not print Sorbet's internal data", "--store-state --minimize-to-rbi --trace- --web-trace-file"),
    ("has no autogen", "--autogen-"),
    ("always needs types for Ruby itself, which `--core-rbi` can replace", "--no-stdlib"),
    ("has none of Sorbet's debugging aids", "--wait-for-dbg --sleep-in-slow-path --stress-incremental-resolver"),
    (
        "has no package mode",
        "--sorbet-packages --stripe-packages --gen-packages --package --extra-package- --allow-relaxed-packager- \
         --experimental-package- --experimental-test-packages",
    ),
];

/// Steps over a harmless option and its value. The error completes a sentence that starts with the name.
pub fn skip(name: &str, parser: &mut Parser) -> Result<(), String> {
    let is_in = |list: &str| list.split_whitespace().any(|listed| listed == name);
    if is_in(HARMLESS_WITH_VALUE) {
        return value(parser).map(drop);
    }
    let attached = name.starts_with("--").then(|| parser.optional_value()).flatten();
    if is_in(HARMLESS_SWITCHES) || name.starts_with(HARMLESS_SWITCH_PREFIX) {
        return Ok(());
    }
    match REFUSED.iter().find(|(_, starts)| starts.split_whitespace().any(|start| name.starts_with(start))) {
        Some(_) if attached.is_some_and(|value| value == "false") => Ok(()),
        Some((lack, _)) => Err(format!("is not supported: Granita {lack}.")),
        None => Err(format!("does not exist. {}", advice(name))),
    }
}

fn advice(name: &str) -> String {
    let known = || Flag::all().flat_map(|flag| flag.names);
    if let Some((option, value)) = name.split_once([' ', '\t']) {
        return format!("Write `{option}={}`, or put the value on a line of its own.", value.trim());
    }
    let nearest = known().map(|known| (strsim::damerau_levenshtein(name, known), known)).min();
    match nearest.filter(|(distance, _)| *distance <= name.len() / 4) {
        Some((_, known)) => format!("Did you mean `{known}`?"),
        None => "`granita tc --help` lists the options.".to_owned(),
    }
}
