//! A curve that got no answer.

use super::{Block, Page, Style};

/// Why a curve got no answer.
pub(crate) struct Refusal<'a> {
    pub(crate) name: &'a str,
    pub(crate) is_timeout: bool,
    pub(crate) message: String,
}

impl Refusal<'_> {
    pub(crate) fn to_text(&self, page: Page) -> String {
        page.section(&page.style.quoted(self.name), &[self.sentence(page.style)])
    }

    pub(super) fn sentence(&self, style: Style) -> Block {
        Block::Sentence(format!("No answer: {}", style.quoted(&self.message)))
    }

    pub(super) fn status(&self) -> &'static str {
        if self.is_timeout { "timeout" } else { "error" }
    }
}
