//! Runs the Markdown pages in this folder. `CASES=text` keeps the cases whose page or heading holds the text, and
//! `CASE_SWITCHES` adds options to each.

mod codes;
mod page;
mod verdict;

use std::num::NonZero;
use std::{env, thread};

#[test]
fn pages() {
    let wanted = env::var("CASES").unwrap_or_default();
    let switches = env::var("CASE_SWITCHES").unwrap_or_default();
    let switches: Vec<_> = switches.split_whitespace().collect();
    let mut cases = page::all();
    cases.retain(|case| case.title().contains(&wanted));
    assert!(!cases.is_empty(), "no case matches `{wanted}`");

    let failure = |case: &page::Case| {
        let differences = verdict::differences(case, &switches);
        (!differences.is_empty()).then(|| format!("{}\n  {}\n", case.title(), differences.join("\n  ")))
    };
    let share = cases.len().div_ceil(thread::available_parallelism().map_or(1, NonZero::get));
    let failures: Vec<_> = thread::scope(|scope| {
        let run = |cases: &[page::Case]| cases.iter().filter_map(failure).collect::<Vec<_>>();
        let threads: Vec<_> = cases.chunks(share).map(|cases| scope.spawn(move || run(cases))).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    assert!(failures.is_empty(), "\n{}\n{} of {} cases failed", failures.join("\n"), failures.len(), cases.len());
}

#[test]
fn a_case_fails_on_a_missing_an_unexpected_or_a_differently_worded_error() {
    let differences = |ruby: &str| verdict::differences(&page::read("a.md", &format!("```ruby\n{ruby}\n```"))[0], &[]);
    assert_eq!(differences("# typed: sure # error: 2001 \"`sure`\""), [""; 0]);
    assert_eq!(differences("nil # error: 2001"), ["a.md:2: missing 2001"]);
    assert_eq!(differences("# typed: sure"), ["a.md:2: unexpected 2001 Unknown strictness level `sure`"]);
    assert_eq!(differences("# typed: sure # error: 2001 \"`maybe`\"").len(), 2);
}
