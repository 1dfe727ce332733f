//! The reports on a curve and on a comparison, and their layout as plain text.

use super::map_words::{MapWords, Table};
use super::maps::MapWriter;
use super::parameter::Parameters;
use super::steps::{Detail, step_blocks};
use super::{Block, CurveWords, Page, PairWords, Style};
use crate::answer::{Answer, Comparison};
use crate::symm::Steps;

/// A longer list of maps gets the matrices of only a few, from which the others follow.
const MOST_MATRICES: usize = 6;

/// All that a report on one curve draws on.
#[derive(Clone, Copy)]
pub(crate) struct Report<'a> {
    pub(crate) answer: &'a Answer,
    pub(crate) steps: Option<&'a Steps>,
    /// Whether every symmetry in space is given with its matrices.
    pub(crate) shows_all: bool,
}

/// A report for people: sentences, one line a map, and then matrices and steps.
pub(super) struct Layout {
    pub(super) opening: Vec<Block>,
    pub(super) table: Table,
    pub(super) closing: Vec<Block>,
}

impl Report<'_> {
    pub(crate) fn to_text(self, page: Page) -> String {
        let blocks = self.layout(page.style, page.room()).into_blocks(page, "  ".len());
        page.section(&page.style.quoted(self.answer.entry().name()), &blocks)
    }

    pub(super) fn layout(self, style: Style, room: usize) -> Layout {
        let (answer, words) = (self.answer, CurveWords::new(self.answer, style));
        let note = answer.entry().note().map(|note| Block::Sentence(style.quoted(note.trim())));
        let mut opening = [Vec::from_iter(note), words.input(), vec![Block::Gap]].concat();
        let sentences =
            [words.verdict()].into_iter().chain(words.remarks()).chain(words.near_symmetry());
        opening.extend(sentences.map(Block::Sentence));

        let maps = MapWords::of_curve(answer, style, self.shows_all);
        let count = maps.maps.len();
        let mut closing = match self.shows_all || count <= MOST_MATRICES {
            true => maps.matrix_blocks("With", (1..count).collect(), room),
            false => maps.matrix_blocks(
                "These generate the group; {all}. With",
                answer.generators(),
                room,
            ),
        };
        let has_steps = self.steps.is_some() && answer.has_exact_steps();
        if has_steps || count > 1 && maps.parameters.is_improper() {
            let parametrization = words.parametrization();
            closing.extend(
                parametrization.first().map(|_| Block::Gap).into_iter().chain(parametrization),
            );
        }
        closing.extend(
            self.steps
                .map(|steps| step_blocks(&words.step_pages(steps, Detail::Report, room)))
                .unwrap_or_default(),
        );
        Layout { opening, table: maps.table(), closing }
    }
}

/// How each curve was understood, the verdict, and every map.
pub(crate) fn comparison_text(comparison: &Comparison, page: Page, shows_all: bool) -> String {
    let (style, mut text) = (page.style, String::new());
    for (role, curve) in ["first:  ", "second: "].into_iter().zip(comparison.answers()) {
        text.extend([role, &page.bold(&style.quoted(curve.entry().name())), "\n"]);
        page.set(&CurveWords::new(curve, style).input(), "  ", &mut text);
    }
    let words = PairWords::new(comparison, style);
    let sentences = [words.verdict()].into_iter().chain(words.remarks());
    let opening = [Block::Gap].into_iter().chain(sentences.map(Block::Sentence)).collect();
    let (maps, count) = (words.maps(), comparison.maps().len());
    let mut closing = match shows_all || count <= MOST_MATRICES {
        true => maps.matrix_blocks("With", (0..count).collect(), page.room()),
        false => maps.matrix_blocks(
            "The others are this map after a symmetry of the first curve; {all}. With",
            vec![0],
            page.room(),
        ),
    };
    if count > 0 && (Parameters { curves: comparison.answers() }).is_improper() {
        for (role, curve) in ["First:", "Second:"].into_iter().zip(comparison.answers()) {
            let parametrization = words.style().parametrization(curve);
            closing.extend(
                parametrization
                    .first()
                    .map(|_| Block::Heading(role.into()))
                    .into_iter()
                    .chain(parametrization),
            );
        }
    }
    page.set(&Layout { opening, table: maps.table(), closing }.into_blocks(page, 0), "", &mut text);
    text
}

impl MapWords<'_> {
    /// The chosen maps with their matrices, after a sentence that ends in what those mean.
    fn matrix_blocks(&self, lead: &str, chosen: Vec<usize>, room: usize) -> Vec<Block> {
        if chosen.is_empty() {
            return Vec::new();
        }
        let style = self.style;
        let lead = lead.replace("{all}", &format!("{} gives every matrix", style.quoted("--all")));
        let lead =
            if self.maps[0].matrix().is_some() { lead.replace("With", "Here") } else { lead };
        let mut blocks =
            vec![Block::Gap, Block::Sentence(style.prose(&format!("{lead} {}:", self.rule())))];
        let mut writer = MapWriter::new(style, room);
        for index in chosen {
            blocks.extend([
                Block::Gap,
                Block::Item(index + 1, self.name(index), self.details(index, &mut writer, room)),
            ]);
        }
        blocks.extend(writer.legend());
        blocks
    }
}

impl Layout {
    fn into_blocks(self, page: Page, indent: usize) -> Vec<Block> {
        [self.opening, page.table(self.table, indent), self.closing].concat()
    }
}
