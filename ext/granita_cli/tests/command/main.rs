//! Runs the `granita` program on projects in temporary folders.

mod bad_input;
mod configuration;
mod explain;
mod output;
mod paths;
mod project;
mod sources;
