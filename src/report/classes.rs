//! Many curves sorted by their shape, for people to read.

use unicode_width::UnicodeWidthStr;

use super::page::padded;
use super::{Page, count};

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
                page.wrap(&format!("  {}  ", padded(name, widest)), relation, &mut text);
            }
        }
        if !alone.is_empty() {
            let names = alone.iter().map(|(name, _)| style.quoted(name));
            text.extend(["\n", &page.section("Like no other", &[page.columns(names.collect())])]);
        }
        text
    }
}
