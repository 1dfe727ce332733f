use super::*;

impl Answer {
    /// The answer for a typed curve.
    pub(crate) fn of_text(formula: &str) -> Self {
        Self::of(&Entry::from_formula(formula), Options::default()).expect("a curve")
    }
}
