//! Runs the `granita` program on projects in temporary folders.

mod autocorrect;
mod bad_input;
mod baseline;
mod bump;
mod configuration;
mod coverage;
mod explain;
mod formats;
mod init;
mod large_things;
mod metrics;
mod output;
mod paths;
mod project;
mod rbi_source;
mod rbs_files;
mod sources;
