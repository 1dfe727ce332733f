//! Comparisons of curves, for people to read.

use unicode_width::UnicodeWidthStr;

use super::answer::parametrization;
use super::maps::{MapValues, MapWriter};
use super::page::Block;
use super::{Page, Style, count};
use crate::curve::Understood;
use crate::symm::{Analysis, Comparison, Map, Phi, Similarity};

/// Two curves by name, and how they stand to each other.
pub(crate) struct Pairing<'a> {
    pub(crate) names: [&'a str; 2],
    pub(crate) analyses: [&'a Analysis; 2],
    pub(crate) comparison: &'a Comparison,
}

impl Pairing<'_> {
    /// How each curve was understood, the verdict, and every map.
    pub(crate) fn to_text(&self, inputs: [Understood; 2], page: Page) -> String {
        let (style, mut text) = (page.style, String::new());
        for (index, role) in ["first:  ", "second: "].into_iter().enumerate() {
            text.extend([role, &page.bold(&style.quoted(self.names[index])), "\n"]);
            page.set(&style.old_input(&inputs[index], self.analyses[index]), "  ", &mut text);
        }
        text.push('\n');
        let mut blocks =
            vec![Block::Sentence(format!("They are {}.", style.comparison(self.comparison)))];
        blocks.extend(self.maps(page));
        page.set(&blocks, "", &mut text);
        text
    }

    /// "similar, with scale 3; 2 maps, both direct".
    pub(crate) fn summary(&self, page: Page) -> String {
        let style = page.style.brief();
        format!("{}; {}", style.comparison(self.comparison), style.map_count(self.comparison))
    }

    /// How the t of the maps stands to each curve's own parameter.
    fn parameters(&self, style: Style) -> Vec<Block> {
        let remarks = self.analyses.map(|analysis| style.parameter_remarks(analysis));
        let is_shared = remarks[0] == remarks[1] && self.analyses[0].inner().is_none();
        let roles: &[_] = if is_shared { &["Both"] } else { &["First", "Second"] };
        let mut blocks = Vec::new();
        for ((role, remarks), analysis) in roles.iter().zip(remarks).zip(self.analyses) {
            blocks
                .extend(remarks.iter().map(|remark| Block::Sentence(format!("{role}: {remark}"))));
            if analysis.inner().is_some() {
                blocks.extend(parametrization(style, analysis));
            }
        }
        blocks
    }

    fn maps(&self, page: Page) -> Vec<Block> {
        let Comparison::Alike(alike) = self.comparison else { return Vec::new() };
        let style = page.style;
        let scale = match style.number(alike.scale()) {
            one if one == "1" => String::new(),
            _ => "scale·".into(),
        };
        let which = if alike.infinitely_many() { "; here is one" } else { "" };
        let maps = style.map_count(self.comparison);
        let rule = format!("With {scale}Q·first(t) + b = second(φ(t)): {maps}{which}.");
        let mut blocks = vec![Block::Sentence(style.text(&rule))];
        blocks.extend(self.parameters(style));
        let mut writer = MapWriter::new(style, page.room());
        for (map, number) in alike.maps().iter().zip(1..) {
            let Map { phi: Phi { xi, mobius, .. }, similarity: Similarity { q, b, .. } } = map;
            let values = MapValues { xi, mobius, q, b, others: [None, None] };
            let mut details = vec![Block::Rows(writer.matrices(values))];
            details.extend(writer.exact_values(values));
            blocks.extend([
                Block::Gap,
                Block::Item(number, writer.summary_style().map(map), details),
            ]);
        }
        blocks.extend(writer.legend());
        blocks
    }
}

/// Curves sorted into classes of one shape.
#[derive(Debug, Default)]
pub(crate) struct Classes<'a> {
    /// Each curve's name, and those that it is the first of, with how they stand to it.
    curves: Vec<(&'a str, Option<Vec<Likeness<'a>>>)>,
}

/// A curve's name, and how it stands to the first of its class.
type Likeness<'a> = (&'a str, String);

impl<'a> Classes<'a> {
    /// Takes a curve that is like no earlier one.
    pub(crate) fn add_first(&mut self, name: &'a str) {
        self.curves.push((name, Some(Vec::new())));
    }

    /// Takes a curve that is like the one which was added as number `first`, counted from 0.
    pub(crate) fn add_copy(&mut self, name: &'a str, first: usize, relation: String) {
        self.curves[first].1.get_or_insert_default().push((name, relation));
        self.curves.push((name, None));
    }

    pub(crate) fn to_text(&self, page: Page) -> String {
        let style = page.style;
        let classes =
            self.curves.iter().filter_map(|(name, copies)| Some((name, copies.as_ref()?)));
        let (alone, shared): (Vec<_>, Vec<_>) = classes.partition(|(_, copies)| copies.is_empty());
        let (curves, shapes) = (self.curves.len(), alone.len() + shared.len());
        let mut text = format!("{} of {}.\n", count(curves, "curve"), count(shapes, "shape"));
        for (name, copies) in shared {
            text.extend(["\n", &page.bold(&style.quoted(name)), "\n"]);
            let names: Vec<_> = copies.iter().map(|(name, _)| style.quoted(name)).collect();
            let widest = names.iter().map(|name| name.width()).max().unwrap_or(0);
            for (name, (_, relation)) in names.iter().zip(copies) {
                let padding = " ".repeat(widest - name.width());
                page.wrap(&format!("  {name}{padding}  "), relation, &mut text);
            }
        }
        if !alone.is_empty() {
            let names = alone.iter().map(|(name, _)| style.quoted(name));
            text.extend(["\n", &page.section("Like no other", &[page.columns(names.collect())])]);
        }
        text
    }
}
