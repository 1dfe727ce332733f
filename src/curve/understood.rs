//! A curve's formulas as they were read, kept as text so that a misreading can be seen.

use std::fmt;

/// Formulas in one plain notation, with every product, power and argument spelt out. It displays
/// as a line that reads back.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Understood {
    /// The names and values of the helpers that the formulas use.
    pub(crate) definitions: Vec<(String, String)>,
    /// Two or three formulas.
    pub(crate) coordinates: Vec<String>,
    pub(crate) parameter: String,
    pub(crate) range: Option<[String; 2]>,
}

impl Understood {
    /// The helpers and then the coordinates, each with its name.
    pub(crate) fn equations(&self) -> impl Iterator<Item = (&str, &str)> {
        let definitions = self.definitions.iter().map(|(name, value)| (&**name, &**value));
        let names = [("x", "X"), ("y", "Y"), ("z", "Z")].into_iter().zip(&self.coordinates);
        // A helper may have taken the name of a coordinate.
        let coordinates = names.filter_map(|((name, capital), value)| {
            match self.definitions.iter().any(|(helper, _)| helper == name) {
                true => (value != name).then_some((capital, &**value)),
                false => Some((name, &**value)),
            }
        });
        definitions.chain(coordinates)
    }
}

impl fmt::Display for Understood {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.definitions.iter().try_for_each(|(name, value)| write!(out, "{name} = {value}; "))?;
        write!(out, "({})", self.coordinates.join(", "))?;
        self.range
            .iter()
            .try_for_each(|[from, to]| write!(out, "; {} = {from} .. {to}", self.parameter))
    }
}
