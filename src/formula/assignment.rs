//! Values that are given to free names from outside a curve's text.

use super::{Assignment, diagnose, evaluate, meaning};
use crate::diagnostic::{Diagnostic, Span};

impl Assignment {
    /// Checks that `name` is a name, and that `value` is a formula for a real number.
    pub(crate) fn new(name: &str, value: &str) -> Result<Self, Diagnostic> {
        let plain_name = meaning::name_at(name, Span::new(0, name.len()));
        let plain_name = plain_name.map_err(|fault| diagnose(name, &fault))?;
        meaning::of_number(value)
            .and_then(|model| evaluate::check_number(&model))
            .map_err(|fault| diagnose(value, &fault))?;
        Ok(Self { name: plain_name.to_string(), value: value.into() })
    }

    /// The name in its plain spelling: `theta` for `θ`, and `a1` for `a_1`.
    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn value(&self) -> &str {
        &self.value
    }
}
