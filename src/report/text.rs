//! Reports as plain text.

use super::words::Sections;
use super::{Block, ComparisonWords, CurveWords, Refusal, Report, TextPage};
use crate::answer::Comparison;

pub(crate) fn report(report: &Report<'_>, page: TextPage) -> String {
    let blocks = blocks(Sections::of_curve(report, page.style, page.room()), page, "  ".len());
    page.section(&page.style.quoted(report.answer.entry().name()), &blocks)
}

pub(crate) fn refusal(refusal: &Refusal<'_>, page: TextPage) -> String {
    page.section(&page.style.quoted(refusal.name), &[refusal.sentence(page.style)])
}

/// How each curve was understood, the verdict, and every map.
pub(crate) fn comparison(comparison: &Comparison, page: TextPage, shows_all: bool) -> String {
    let (style, mut text) = (page.style, String::new());
    for (role, curve) in ["first:  ", "second: "].into_iter().zip(comparison.answers()) {
        text.extend([role, &page.bold(&style.quoted(curve.entry().name())), "\n"]);
        page.set(&CurveWords::new(curve, style).input(), "  ", &mut text);
    }
    let sections =
        Sections::of_comparison(ComparisonWords::new(comparison, style), shows_all, page.room());
    page.set(&blocks(sections, page, 0), "", &mut text);
    text
}

fn blocks(
    Sections { opening, table, closing }: Sections,
    page: TextPage,
    indent: usize,
) -> Vec<Block> {
    opening.into_iter().chain(page.table(table, indent)).chain(closing).collect()
}
