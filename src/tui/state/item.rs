//! One curve of the list.

use std::sync::Arc;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::group::PointGroup;
use crate::library::Entry;
use crate::report::printable;
use crate::tui::work::{Shared, Status};

/// More of a name than any screen shows.
const LONGEST_LABEL: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Origin {
    Loaded,
    /// Typed into the explorer, and in no file yet.
    Typed,
    Saved,
    /// Typed and then removed. It stays among the items, since the workers know those by index.
    Discarded,
}

pub(in crate::tui) struct Item {
    pub(in crate::tui) entry: Shared<Entry>,
    pub(in crate::tui) label: String,
    /// The name of the library. Its items share one allocation, which tells namesakes apart.
    pub(in crate::tui) heading: Arc<str>,
    pub(in crate::tui) status: Status,
    pub(in crate::tui) origin: Origin,
    /// The name and the tags in the form that the filter searches, a line each.
    keywords: String,
    /// The note and the source, in that form too.
    description: String,
    /// Its place in alphabetical order, found once so that sorting compares integers.
    pub(super) alphabetical: usize,
}

impl Item {
    pub(super) fn new(entry: Entry, heading: Arc<str>, origin: Origin) -> Self {
        let keywords = searchable(&format!("{}\n{}", entry.name(), entry.tags().join("\n")));
        let texts: Vec<_> = [entry.note(), entry.source()].into_iter().flatten().collect();
        Self {
            label: label(entry.name()),
            description: searchable(&texts.join("\n")),
            entry: Shared::new(entry),
            heading,
            status: Status::Pending,
            origin,
            keywords,
            alphabetical: 0,
        }
    }

    pub(in crate::tui) fn all_of(entries: Vec<Entry>) -> Vec<Self> {
        let mut items: Vec<Self> = Vec::with_capacity(entries.len());
        for entry in entries {
            let heading = match items.last() {
                Some(last) if same_library(&last.entry, &entry) => last.heading.clone(),
                _ => label(entry.library().name()).into(),
            };
            items.push(Self::new(entry, heading, Origin::Loaded));
        }
        let mut order: Vec<usize> = (0..items.len()).collect();
        order.sort_by_cached_key(|&item| natural_key(&items[item].label));
        for (rank, item) in order.into_iter().enumerate() {
            items[item].alphabetical = rank + 1;
        }
        items
    }

    pub(super) fn matches(&self, word: &FilterWord) -> bool {
        self.matches_directly(word) || !word.is_group && self.description.contains(&word.text)
    }

    /// Whether the word is part of the name or a tag, or is what the list shows for the group.
    pub(super) fn matches_directly(&self, FilterWord { text, .. }: &FilterWord) -> bool {
        self.keywords.contains(text)
            || match self.status {
                Status::Known(headline) => {
                    headline.is_named(text)
                        || headline.is_unexpected && text == "!"
                        || headline.is_measured && (text == "≈" || text == "~")
                }
                Status::Refused => text == "error",
                Status::Pending => false,
            }
    }
}

pub(super) struct FilterWord {
    text: String,
    /// The name of a group is not looked for in notes: `ci` is part of many words, and a note on
    /// one group often names another.
    is_group: bool,
}

impl FilterWord {
    pub(super) fn new(word: &str) -> Self {
        let text = searchable(word);
        let capitalised = text.split_at_checked(1).map(|(first, rest)| first.to_uppercase() + rest);
        Self { is_group: capitalised.is_some_and(|name| name.parse::<PointGroup>().is_ok()), text }
    }
}

/// In lower case and without accents, so that `bezier` finds Bézier.
fn searchable(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    text.nfd().filter(|letter| !is_combining_mark(*letter)).flat_map(char::to_lowercase).collect()
}

fn label(name: &str) -> String {
    printable(&name.chars().take(LONGEST_LABEL).collect::<String>()).into_owned()
}

/// Whether two entries are readings of one curve, perhaps before and after a reload.
pub(super) fn same_curve(first: &Entry, second: &Entry) -> bool {
    first.name() == second.name() && same_library(first, second)
}

fn same_library(first: &Entry, second: &Entry) -> bool {
    let (first, second) = (first.library(), second.library());
    first.name() == second.name() && first.path() == second.path()
}

/// Orders "daisy 8" before "daisy 12": each run of digits is preceded by its length.
fn natural_key(name: &str) -> Vec<u8> {
    let name = name.to_lowercase();
    let mut key = Vec::with_capacity(name.len());
    for run in name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            key.extend([b'0', run.len().min(u8::MAX.into()) as u8]);
        }
        key.extend(run);
    }
    key
}
