//! The answer for one curve, for people to read.

use super::maps::{MapValues, MapWriter};
use super::page::Block;
use super::{Page, Style, count, steps};
use crate::curve::Understood;
use crate::symm::{Analysis, Element, Kind, Map, Phi, Shape, Similarity, Steps, Symmetry};

/// All that a report on one curve draws on.
pub(crate) struct Answer<'a> {
    pub(crate) name: &'a str,
    pub(crate) note: Option<&'a str>,
    pub(crate) input: Understood,
    pub(crate) analysis: &'a Analysis,
    pub(crate) steps: Option<&'a Steps>,
}

impl Answer<'_> {
    pub(crate) fn to_text(&self, page: Page) -> String {
        let mut blocks = self.introduction(page.style);
        let mut writer = MapWriter::new(page.style, page.room());
        let mut follows_details = true;
        for (symmetry, number) in self.analysis.symmetries().iter().zip(1..) {
            let style = writer.summary_style();
            let line = format!(
                "{}, {}",
                style.symmetry(symmetry),
                style.mapping(&symmetry.map.phi.mobius)
            );
            let mut details = Vec::new();
            if symmetry.element.kind != Kind::Identity {
                details.push(Block::Rows(writer.matrices(values(symmetry))));
                details.extend(writer.exact_values(values(symmetry)));
            }
            blocks.extend(follows_details.then_some(Block::Gap));
            follows_details = !details.is_empty();
            blocks.push(Block::Item(number, line, details));
        }
        blocks.extend(writer.legend());
        let mut text = page.section(&page.style.quoted(self.name), &blocks);
        page.set(&self.step_blocks(page.style), "  ", &mut text);
        text
    }

    /// The input, how it was prepared, and the verdict.
    pub(super) fn introduction(&self, style: Style) -> Vec<Block> {
        let analysis = self.analysis;
        let mut blocks = Vec::from_iter(self.note.map(|note| Block::Sentence(style.quoted(note))));
        blocks.extend(style.old_input(&self.input, analysis));
        blocks.push(Block::Gap);
        let Some(group) = analysis.group() else {
            let shape =
                format!("It is {}, so it has infinitely many symmetries.", style.shape(analysis));
            blocks.push(Block::Sentence(shape));
            let is_partial = analysis.inner().is_some() || !analysis.traces_whole_curve();
            let remarks = if is_partial { style.parameter_remarks(analysis) } else { Vec::new() };
            blocks.extend(remarks.into_iter().map(Block::Sentence));
            return blocks;
        };
        blocks.push(Block::Sentence(format!("Group {}.", style.shape(analysis))));
        let kind = if analysis.is_planar() { "plane" } else { "space" };
        let sizes = match (group.direct(), group.opposite()) {
            (1, 0) => String::new(),
            (_, 0) => ", whose symmetries are all direct".into(),
            (direct, opposite) => {
                format!(", with {direct} direct and {}", count(opposite, "opposite symmetry"))
            }
        };
        blocks.push(Block::Sentence(format!("A {kind} curve of {}{sizes}.", degrees(analysis))));
        blocks.extend(style.remarks(analysis).into_iter().map(Block::Sentence));
        if analysis.inner().is_some() || analysis.is_reparametrized() && self.steps.is_some() {
            blocks.extend(parametrization(style, analysis));
        }
        blocks
    }

    pub(super) fn step_blocks(&self, style: Style) -> Vec<Block> {
        self.steps.map_or_else(Vec::new, |values| steps::of_curve(style, values))
    }
}

/// "degree 3", or "degree 2 (1 in a coordinate)".
pub(crate) fn degrees(analysis: &Analysis) -> String {
    match (analysis.algebraic_degree(), analysis.degree()) {
        (whole, part) if whole == part => format!("degree {whole}"),
        (whole, part) => format!("degree {whole} ({part} in a coordinate)"),
    }
}

/// The proper rational parametrization that the maps act on.
pub(super) fn parametrization(style: Style, analysis: &Analysis) -> impl Iterator<Item = Block> {
    let formulas = ["x(t)", "y(t)", "z(t)"].into_iter().zip(style.coordinates(analysis.curve()));
    formulas.map(|(name, formula)| Block::Equation(name.into(), formula))
}

pub(super) fn values(symmetry: &Symmetry) -> MapValues<'_> {
    let Element { kind, point, direction, .. } = &symmetry.element;
    let Map { phi: Phi { xi, mobius, .. }, similarity: Similarity { q, b, .. } } = &symmetry.map;
    let line = if *kind == Kind::Reflection { "its normal is" } else { "its axis runs along" };
    let others = [(line, direction), ("it fixes", point)];
    let others = others.map(|(words, vector)| vector.as_ref().map(|vector| (words, &vector[..])));
    MapValues { xi, mobius, q, b, others }
}

/// The word for the kind of answer in JSON and CSV.
pub(super) fn status(analysis: &Analysis) -> &'static str {
    match analysis.shape() {
        Shape::Point { .. } => "point",
        Shape::Line { .. } => "line",
        Shape::Circle { .. } => "circle",
        Shape::General(_) => "ok",
    }
}

/// Why a curve got no answer.
#[derive(Clone, Debug)]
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
