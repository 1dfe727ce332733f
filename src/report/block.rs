//! The blocks that a report is made of.

/// A part of a report, already in its notation. Text and LaTeX differ only in how they set these.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Block {
    Heading(String),
    Sentence(String),
    /// The two sides of an equation.
    Equation(String, String),
    /// Lines that stand as they are.
    Rows(Vec<String>),
    /// A numbered sentence with its details.
    Item(usize, String, Vec<Block>),
    Gap,
}
