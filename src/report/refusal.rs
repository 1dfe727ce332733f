//! A curve that got no answer.

use super::{Block, Style};

/// Why a curve got no answer.
pub(crate) struct Refusal<'a> {
    pub(crate) name: &'a str,
    pub(crate) is_timeout: bool,
    pub(crate) message: String,
}

impl Refusal<'_> {
    pub(super) fn sentence(&self, style: Style) -> Block {
        Block::Sentence(format!("No answer: {}", style.quoted(&self.message)))
    }

    pub(super) fn status(&self) -> &'static str {
        if self.is_timeout { "timeout" } else { "error" }
    }
}
