//! Counts of what was checked, under Sorbet's names, for dashboards and for Spoom.

mod counters;
mod statsd;

use std::fmt::Write;
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use serde_json::json;

use super::pipeline::Verdict;
use crate::files;

/// Spoom expects it.
const DEFAULT_PREFIX: &str = "ruby_typer.unknown";

#[derive(Debug)]
pub struct MetricsOptions {
    pub file: Option<PathBuf>,
    pub prefix: String,
    pub repo: String,
    pub branch: String,
    pub sha: String,
    pub prints_counters: bool,
    pub statsd_host: String,
    pub statsd_port: u16,
    pub statsd_prefix: String,
}

impl Default for MetricsOptions {
    fn default() -> Self {
        Self {
            file: None,
            prefix: DEFAULT_PREFIX.to_owned(),
            repo: "none".to_owned(),
            branch: "none".to_owned(),
            sha: "none".to_owned(),
            prints_counters: false,
            statsd_host: String::new(),
            statsd_port: 8200,
            statsd_prefix: DEFAULT_PREFIX.to_owned(),
        }
    }
}

impl MetricsOptions {
    pub fn are_wanted(&self) -> bool {
        self.file.is_some() || self.prints_counters || !self.statsd_host.is_empty()
    }
}

/// Sends the counters wherever they are wanted, and gives the text to print. No failure here fails the check.
pub fn publish(options: &MetricsOptions, verdict: &Verdict, elapsed: Duration) -> String {
    let mut text = String::new();
    if !options.are_wanted() {
        return text;
    }
    let counters = counters::count(verdict, elapsed);
    if options.prints_counters {
        text += "Counters:\n";
        counters.iter().for_each(|(name, value)| _ = writeln!(text, "{name:>42} : {value:>14}"));
    }
    if let Some(path) = &options.file {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        let metrics =
            counters.iter().map(|(name, value)| json!({ "name": prefixed(&options.prefix, name), "value": value }));
        let report = json!({
            "repo": options.repo,
            "sha": options.sha,
            "status": if verdict.diagnostics.iter().all(Vec::is_empty) { "Success" } else { "Error" },
            "branch": options.branch,
            "timestamp": now.as_secs().to_string(),
            "uuid": format!("{:x}-{:x}", now.as_nanos(), std::process::id()),
            "metrics": metrics.collect::<Vec<_>>(),
        });
        if let Err(failure) = files::write(path, format!("{report:#}\n").as_bytes()) {
            let _ = writeln!(text, "Cannot write metrics file at `{}`\n  {}", path.display(), failure.message);
        }
    }
    if !options.statsd_host.is_empty()
        && let Err(cause) = statsd::send(options, &counters)
    {
        let _ = writeln!(text, "The metrics were not sent to `{}`: {cause}", options.statsd_host);
    }
    text
}

fn prefixed(prefix: &str, name: &str) -> String {
    if prefix.is_empty() { name.to_owned() } else { format!("{prefix}.{name}") }
}
