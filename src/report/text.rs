//! The reports on a curve and on a comparison as plain text.

use super::words::Sections;
use super::{Block, CurveWords, Page, PairWords, Report};
use crate::answer::Comparison;

impl Report<'_> {
    pub(crate) fn to_text(self, page: Page) -> String {
        let blocks =
            Sections::of_curve(&self, page.style, page.room()).into_blocks(page, "  ".len());
        page.section(&page.style.quoted(self.answer.entry().name()), &blocks)
    }
}

/// How each curve was understood, the verdict, and every map.
pub(crate) fn comparison_text(comparison: &Comparison, page: Page, shows_all: bool) -> String {
    let (style, mut text) = (page.style, String::new());
    for (role, curve) in ["first:  ", "second: "].into_iter().zip(comparison.answers()) {
        text.extend([role, &page.bold(&style.quoted(curve.entry().name())), "\n"]);
        page.set(&CurveWords::new(curve, style).input(), "  ", &mut text);
    }
    let sections = Sections::of_pair(PairWords::new(comparison, style), shows_all, page.room());
    page.set(&sections.into_blocks(page, 0), "", &mut text);
    text
}

impl Sections {
    fn into_blocks(self, page: Page, indent: usize) -> Vec<Block> {
        self.opening.into_iter().chain(page.table(self.table, indent)).chain(self.closing).collect()
    }
}
