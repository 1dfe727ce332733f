//! The values of the table's selected row: a map, or a step. The first choice is all of them.

use super::PaneText;
use crate::report::{
    Block, ComparisonWords, CurveWords, Detail, MapWords, Notation, StepPage, Style, Table,
};
use crate::symm::Steps;
use crate::tui::theme::Tone;
use crate::tui::work::{AnalysedCurve, ComparedPair, Shared};

/// The columns that matrices may take in a value that is copied or written.
const COPIED_WIDTH: usize = 100;

/// Whose maps the table lists.
#[derive(Clone, PartialEq)]
pub(in crate::tui) enum MapOwner {
    Curve(Shared<AnalysedCurve>),
    Pair(Shared<ComparedPair>),
}

impl MapOwner {
    fn with_words<T>(&self, style: Style, read: impl FnOnce(MapWords) -> T) -> T {
        match self {
            Self::Curve(curve) => read(CurveWords::new(&curve.answer, style).maps()),
            Self::Pair(pair) => read(ComparisonWords::new(&pair.comparison, style).maps()),
        }
    }

    pub(in crate::tui) fn table(&self, style: Style) -> Table {
        self.with_words(style, |words| words.table())
    }

    pub(super) fn write(&self, text: &mut PaneText, row: usize, value: isize) {
        let mut parts = self.with_words(text.style, |words| words.parts(row, text.width));
        text.value_names = parts.iter().map(|part| part.name.to_owned()).collect();
        text.shown_value = wrapped(value, parts.len());
        let mut blocks = parts.swap_remove(text.shown_value).blocks;
        let name = blocks.drain(..usize::from(text.shown_value == 0)).collect();
        text.blocks(Tone::Strong, name);
        text.blocks(Tone::Plain, blocks);
    }

    /// The name of the chosen value, unless all are chosen, and the text to copy.
    pub(super) fn for_copying(
        &self,
        style: Style,
        row: usize,
        value: isize,
    ) -> (Option<String>, String) {
        let mut parts = self.with_words(style, |words| words.parts(row, COPIED_WIDTH));
        let index = wrapped(value, parts.len());
        let part = parts.swap_remove(index);
        ((index > 0).then(|| part.name.to_owned()), part.copy)
    }
}

fn wrapped(count: isize, length: usize) -> usize {
    count.rem_euclid(length as isize) as usize
}

#[derive(Clone, PartialEq)]
pub(in crate::tui) struct StepTopic {
    pub(in crate::tui) curve: Shared<AnalysedCurve>,
    pub(in crate::tui) position: usize,
    /// The values as they stood when this step had finished.
    pub(in crate::tui) steps: Option<Shared<Steps>>,
    /// Why the steps broke off before this one had finished.
    pub(in crate::tui) failure: Option<String>,
    /// The choice of values, modulo the number of choices: 0 is all of them, and 1 the first alone.
    pub(in crate::tui) value: isize,
    /// Whether the user asks for a large value in full.
    pub(in crate::tui) expanded: bool,
}

impl StepTopic {
    fn page(&self, style: Style, detail: Detail, room: usize) -> StepPage {
        let none = Steps::default();
        let steps = self.steps.as_deref().unwrap_or(&none);
        CurveWords::new(&self.curve.answer, style).step_page(self.position, steps, detail, room)
    }

    /// The page, and the index of the value that is chosen alone, if one is. Values are written out
    /// if the user asks for that, or if `needs_formula` and the page tells only a formula's size.
    fn chosen(&self, style: Style, room: usize, needs_formula: bool) -> (StepPage, Option<usize>) {
        let page = self.page(style, Detail::Screen, room);
        let only = match page.values.len() {
            1 => Some(0),
            values => wrapped(self.value, values + 1).checked_sub(1),
        };
        let chosen = only.map_or(&page.values[..], |only| &page.values[only..=only]);
        let lacks_formula =
            chosen.iter().any(|value| value.has_more && value.blocks.iter().all(is_prose));
        match self.expanded || needs_formula && lacks_formula {
            true => (self.page(style, Detail::Expanded(only), room), only),
            false => (page, only),
        }
    }

    pub(super) fn write(&self, text: &mut PaneText, show: &dyn Fn(&PaneText)) {
        text.say(Tone::Muted, self.page(text.style, Detail::Outline, 0).meaning);
        text.gap();
        match (&self.steps, &self.failure) {
            (None, Some(failure)) => return text.say(Tone::Bad, failure),
            (None, None) => return text.say(Tone::Plain, "This step has not finished."),
            (Some(_), _) => show(text),
        }
        let (page, only) = self.chosen(text.style, text.width, false);
        let all = (page.values.len() > 1).then(|| "all".to_owned());
        text.shown_value = only.map_or(0, |index| index + usize::from(all.is_some()));
        text.value_names.extend(all);
        for (index, value) in page.values.into_iter().enumerate() {
            text.value_names.push(value.label);
            if only.is_none_or(|only| only == index) {
                text.expandable =
                    text.expandable.or(value.has_more.then(|| text.value_names.len() - 1));
                let tone = |passes| if passes { Tone::Good } else { Tone::Bad };
                text.blocks(value.passes.map_or(Tone::Plain, tone), value.blocks);
            }
        }
    }

    /// The name of the chosen value, unless all are chosen, and the text to copy.
    pub(super) fn for_copying(&self, style: Style) -> (Option<String>, String) {
        let (mut page, only) = self.chosen(style, COPIED_WIDTH, true);
        let Some(index) = only else {
            let blocks = page.values.into_iter().flat_map(|value| value.blocks);
            return (None, copied(style, blocks.collect()));
        };
        let value = page.values.swap_remove(index);
        (Some(value.label), copied(style, value.blocks))
    }
}

/// A single formula without its name, or several with theirs. Sentences only explain formulas, so
/// they are copied where there is none.
pub(super) fn copied(style: Style, mut blocks: Vec<Block>) -> String {
    if !blocks.iter().all(is_prose) {
        blocks.retain(|block| !is_prose(block));
    }
    let separator = if style.notation == Notation::Latex { " \\\\\n" } else { "\n" };
    if let [Block::Equation(_, formula)] = &mut blocks[..] {
        return std::mem::take(formula);
    }
    let mut lines = Vec::new();
    add_lines(blocks, &mut lines);
    lines.join(separator)
}

fn is_prose(block: &Block) -> bool {
    matches!(block, Block::Sentence(_) | Block::Heading(_) | Block::Gap)
}

fn add_lines(blocks: Vec<Block>, lines: &mut Vec<String>) {
    for block in blocks {
        match block {
            Block::Heading(line) | Block::Sentence(line) => lines.push(line),
            Block::Equation(name, formula) => lines.push(format!("{name} = {formula}")),
            Block::Rows(rows) => lines.extend(rows),
            Block::Item(_, line, details) => {
                lines.push(line);
                add_lines(details, lines);
            }
            Block::Gap => {}
        }
    }
}
