//! One step in words, as a page that any front end can lay out.

use crate::report::Block;

/// One step of any method, in words. Text, LaTeX and the explorer only lay it out.
#[derive(Clone, Debug)]
pub(crate) struct StepPage {
    /// The part of the method that the step belongs to, such as "Symm⁺". Some steps belong to none.
    pub(crate) part: String,
    /// A name of a few characters.
    pub(crate) title: String,
    /// What the step does and why, in about two lines.
    pub(crate) meaning: String,
    /// What the step found, in a few words, once it has finished.
    pub(crate) outcome: Option<String>,
    pub(crate) values: Vec<StepValue>,
}

/// One value of a step, or one candidate with all that the step says about it.
#[derive(Clone, Debug)]
pub(crate) struct StepValue {
    /// A name of a few characters, for a menu of the values. The blocks can be read without it.
    pub(crate) label: String,
    pub(crate) blocks: Vec<Block>,
    /// The verdict, if the value is one.
    pub(crate) passes: Option<bool>,
    /// Whether [`Detail::Expanded`] would show more.
    pub(crate) has_more: bool,
}

/// How much of a step is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// No values, so that nothing is computed.
    Outline,
    /// The main values, however long they are.
    Report,
    /// All values, of which the very long ones are only announced.
    Screen,
    /// Like `Screen`, with the value of this index in full, as far as memory allows. Without an
    /// index, every value that a report has is in full.
    Expanded(Option<usize>),
}

/// The values of the pages, each page under its heading.
pub(crate) fn step_blocks(pages: Vec<StepPage>) -> Vec<Block> {
    let mut blocks = Vec::new();
    for StepPage { part, title, values, .. } in pages {
        if !values.is_empty() {
            let heading = if part.is_empty() { title } else { format!("{part}: {title}") };
            blocks.push(Block::Heading(heading));
            blocks.extend(values.into_iter().flat_map(|value| value.blocks));
        }
    }
    blocks
}
