//! Sets the `ruby_gte_3_2` family of `cfg` flags for the Ruby being built against.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    rb_sys_env::activate()?;
    Ok(())
}
