//! Many curves sorted by their shape, for people to read.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthStr;

use super::page::padded;
use super::{TextPage, count};

/// Curves sorted into classes of one shape.
#[derive(Default)]
pub(crate) struct Classes<'a> {
    names: Vec<&'a str>,
    /// For the number of each class's first curve: the other curves, and how they stand to it.
    copies: BTreeMap<usize, Vec<(&'a str, String)>>,
}

impl<'a> Classes<'a> {
    /// Takes a curve that is like no earlier one.
    pub(crate) fn add_first(&mut self, name: &'a str) {
        self.copies.insert(self.names.len(), Vec::new());
        self.names.push(name);
    }

    /// Takes a curve that is like the one which was added as number `first`, counted from 0.
    pub(crate) fn add_copy(&mut self, name: &'a str, first: usize, relation: String) {
        self.copies.entry(first).or_default().push((name, relation));
        self.names.push(name);
    }

    pub(crate) fn to_text(&self, page: TextPage) -> String {
        let style = page.style;
        let (curves, shapes) =
            (count(self.names.len(), "curve"), count(self.copies.len(), "shape"));
        let (mut text, mut alone) = (format!("{curves} of {shapes}.\n"), Vec::new());
        for (&first, copies) in &self.copies {
            let title = style.quoted(self.names[first]);
            let names: Vec<_> = copies.iter().map(|(name, _)| style.quoted(name)).collect();
            let Some(widest) = names.iter().map(|name| name.width()).max() else {
                alone.push(title);
                continue;
            };
            text.extend(["\n", &page.bold(&title), "\n"]);
            for (name, (_, relation)) in names.iter().zip(copies) {
                page.wrap(&format!("  {}  ", padded(name, widest)), relation, &mut text);
            }
        }
        if !alone.is_empty() {
            text.extend(["\n", &page.section("Like no other", &[page.columns(alone)])]);
        }
        text
    }
}
