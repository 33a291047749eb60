//! Types, their normal forms, subtyping and display.
