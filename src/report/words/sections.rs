//! The order of a report for people, which text and LaTeX share.

use super::{ComparisonWords, CurveWords, MapWords};
use crate::report::roots::RootWriter;
use crate::report::steps::{Detail, step_blocks};
use crate::report::{Block, Report, Style, Table};

/// A longer list of maps gets the matrices of only a few, from which the others follow.
const MOST_MATRICES: usize = 6;

/// Sentences, one line a map, and then matrices and steps.
pub(in crate::report) struct Sections {
    pub(in crate::report) opening: Vec<Block>,
    pub(in crate::report) table: Table,
    pub(in crate::report) closing: Vec<Block>,
}

impl Sections {
    /// Matrices may take `room` columns.
    pub(in crate::report) fn of_curve(report: &Report<'_>, style: Style, room: usize) -> Self {
        let &Report { answer, steps, shows_all } = report;
        let words = CurveWords::new(answer, style);
        let note = answer.entry().note().map(|note| Block::Sentence(style.quoted(note.trim())));
        let mut opening: Vec<_> = note.into_iter().chain(words.input()).collect();
        opening.extend(paragraph(words.verdict(), words.remarks()));
        opening.extend(words.near_symmetry().map(Block::Sentence));

        let maps = MapWords::of_curve(answer, style, shows_all);
        let count = maps.maps.len();
        let mut closing = match shows_all || count <= MOST_MATRICES {
            true => maps.in_full((1..count).collect(), None, room),
            false => maps.in_full(answer.generators(), Some("These generate the group"), room),
        };
        if steps.is_some() && answer.has_exact_steps()
            || count > 1 && !maps.parameters.has_input_maps()
        {
            closing.extend(after(Block::Gap, words.style.parametrization(answer)));
        }
        if let Some(steps) = steps {
            closing.extend(step_blocks(words.step_pages(steps, Detail::Report, room)));
            if answer.projective_group().is_some() {
                let none = "There are no steps to show: Symm$±$ finds Euclidean symmetries.";
                closing.extend([Block::Gap, style.sentence(none)]);
            }
        }
        Self { opening, table: maps.table(), closing }
    }

    pub(in crate::report) fn of_comparison(
        words: ComparisonWords<'_>,
        shows_all: bool,
        room: usize,
    ) -> Self {
        let opening = paragraph(words.verdict(), words.remarks());
        let maps = words.maps();
        let count = maps.maps.len();
        let mut closing = match shows_all || count <= MOST_MATRICES {
            true => maps.in_full((0..count).collect(), None, room),
            false => maps.in_full(vec![0], Some("Each map is this one after a symmetry"), room),
        };
        if count > 0 && !maps.parameters.has_input_maps() {
            for (role, curve) in ["First", "Second"].into_iter().zip(maps.parameters.curves) {
                closing
                    .extend(after(Block::Heading(role.into()), maps.style.parametrization(curve)));
            }
        }
        Self { opening, table: maps.table(), closing }
    }
}

/// The verdict and the remarks on it, after a gap.
fn paragraph(verdict: String, remarks: Vec<String>) -> Vec<Block> {
    let sentences = [verdict].into_iter().chain(remarks).map(Block::Sentence);
    [Block::Gap].into_iter().chain(sentences).collect()
}

/// The blocks after their `lead`, or nothing if there are none.
fn after(lead: Block, blocks: Vec<Block>) -> impl Iterator<Item = Block> {
    (!blocks.is_empty()).then_some(lead).into_iter().chain(blocks)
}

impl MapWords<'_> {
    /// The chosen maps with their matrices. Sentences before them say what the matrices mean, and
    /// give the `reason` why the other maps are left out.
    fn in_full(&self, chosen: Vec<usize>, reason: Option<&str>, room: usize) -> Vec<Block> {
        if chosen.is_empty() {
            return Vec::new();
        }
        let style = self.style;
        let (rule, has_phi) = (self.rule(), self.maps[0].phi().is_some());
        let meaning = match (rule.contains('λ'), has_phi) {
            (true, true) => ", where $λ$ is the scale and $φ$ the map of the parameter",
            (true, false) => ", where $λ$ is the scale",
            (false, true) => ", where $φ$ is the map of the parameter",
            (false, false) => "",
        };
        let mut blocks = vec![Block::Gap, style.sentence(&format!("Below, {rule}{meaning}."))];
        let is_half_turn =
            |&index: &usize| self.is_mirror_line(index) && self.maps[index].matrix().is_none();
        if !self.places.is_flat && chosen.iter().any(is_half_turn) {
            blocks
                .push(style.sentence("A reflection in a line is given as the half-turn about it."));
        }
        let flag = style.quoted("--all");
        blocks.extend(
            reason.map(|reason| Block::Sentence(format!("{reason}; {flag} gives every matrix."))),
        );
        let mut writer = RootWriter::new(style);
        for index in chosen {
            let details = self.details(index, &mut writer, room);
            blocks.extend([Block::Gap, Block::Item(index + 1, self.name(index), details)]);
        }
        blocks.extend(writer.legend());
        blocks
    }
}
