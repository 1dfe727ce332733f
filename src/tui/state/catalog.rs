//! The list of curves: what is loaded, which of them are listed and in what order, and which is
//! selected.

use std::collections::HashSet;
use std::sync::Arc;

use super::cursor::{Cursor, cycled_among, moved};
use super::item::{FilterWord, Item, Origin, same_curve};
use crate::library::Entry;
use crate::tui::keys::Movement;
use crate::tui::work::sweep::Entries;
use crate::tui::work::{Shared, Status};

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::tui) enum Sort {
    #[default]
    Library,
    Name,
    Degree,
    Order,
}

impl Sort {
    /// Curves are listed by rising rank. Those whose degree or group is not known come last.
    fn rank(self, item: &Item) -> usize {
        let rank = match self {
            Self::Library => Some((item.origin == Origin::Loaded).into()),
            Self::Name => Some(item.alphabetical),
            Self::Degree => item.status.headline().and_then(|known| known.degree),
            // The largest group comes first, and infinite groups follow the finite ones.
            Self::Order => {
                item.status.headline().map(|known| usize::MAX - 1 - known.order().unwrap_or(0))
            }
        };
        rank.unwrap_or(usize::MAX)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::tui) enum ListRow {
    /// The library of this item.
    Heading(usize),
    Curve(usize),
}

impl ListRow {
    /// The row's item, or for a heading the first item under it.
    fn item(self) -> usize {
        let (Self::Heading(item) | Self::Curve(item)) = self;
        item
    }
}

/// The curves found so far to have the shape of `pattern`.
pub(in crate::tui) struct ShapeFilter {
    pub(in crate::tui) pattern: usize,
    found: HashSet<usize>,
}

#[derive(Default)]
pub(in crate::tui) struct Catalog {
    items: Vec<Item>,
    /// How many curves were typed so far.
    typed: usize,
    filter: String,
    shape: Option<ShapeFilter>,
    sort: Sort,
    rows: Vec<ListRow>,
    /// Whether `rows` must be made again.
    stale: bool,
    selected: Option<usize>,
    cursor: Cursor,
    pub(in crate::tui) marked: Option<usize>,
}

impl Catalog {
    /// Replaces the loaded curves. Typed ones stay unless they now come from their file, and the
    /// selection and the mark stay by name.
    pub(super) fn replace(&mut self, loaded: Vec<Item>) {
        let entry = |item: Option<usize>| item.map(|item| self.items[item].entry.clone());
        let (selected, marked) = (entry(self.selected), entry(self.marked));
        let old = std::mem::replace(&mut self.items, loaded);
        for item in
            old.into_iter().filter(|item| matches!(item.origin, Origin::Typed | Origin::Saved))
        {
            let is_loaded = || self.items.iter().any(|other| other.label == item.label);
            if item.origin == Origin::Typed || !is_loaded() {
                self.items.push(item);
            }
        }
        let find = |wanted: Shared<Entry>| {
            let named = |item: &Item| item.entry.name() == wanted.name();
            let in_place = |item: &Item| same_curve(&item.entry, &wanted);
            self.items.iter().position(in_place).or_else(|| self.items.iter().position(named))
        };
        (self.selected, self.marked) = (selected.and_then(find), marked.and_then(find));
        self.shape = None;
        self.list(self.cursor.row);
    }

    /// Adds a curve that the user typed, and selects it.
    pub(super) fn add_typed(&mut self, text: &str) {
        let earlier = self.items.last().filter(|item| item.origin != Origin::Loaded);
        let heading = earlier.map_or("Typed here".into(), |item| item.heading.clone());
        self.typed += 1;
        let entry = Entry::named(&format!("new curve {}", self.typed), text);
        self.selected = Some(self.items.len());
        self.items.push(Item::new(entry, heading, Origin::Typed));
        (self.filter, self.shape) = (String::new(), None);
        self.list(0);
    }

    /// Takes the selected curve off the list if it was typed, and returns its text.
    pub(super) fn discard_typed(&mut self) -> Option<String> {
        let item = self.selected.filter(|&item| self.items[item].origin == Origin::Typed)?;
        self.items[item].origin = Origin::Discarded;
        self.marked.take_if(|marked| *marked == item);
        self.list(self.cursor.row);
        Some(self.items[item].entry.text())
    }

    /// Notes that a curve is now in a file under this name, which matters if it was typed.
    pub(super) fn note_saved(&mut self, saved: &Entry, name: &str) {
        let is_it =
            |item: &&mut Item| item.origin != Origin::Loaded && same_curve(&item.entry, saved);
        if let Some(item) = self.items.iter_mut().find(is_it) {
            let entry = Entry::named(name, &item.entry.text());
            let status = item.status;
            *item = Item::new(entry, item.heading.clone(), Origin::Saved);
            item.status = status;
        }
    }

    pub(super) fn record(&mut self, item: usize, status: Status) {
        if std::mem::replace(&mut self.items[item].status, status) != status {
            self.stale |=
                !self.filter.is_empty() || matches!(self.sort, Sort::Degree | Sort::Order);
        }
    }

    /// Call this when the curves are to be analysed under other options.
    pub(super) fn forget_statuses(&mut self) {
        self.items.iter_mut().for_each(|item| item.status = Status::Pending);
        self.drop_shape_filter();
    }

    /// The curves that are not analysed yet, starting with those in sight.
    pub(super) fn pending(&self) -> Entries {
        let mut entries = self.entries(|item| item.status == Status::Pending);
        if let Some(top) = self.rows.get(self.cursor.offset) {
            let before = entries.partition_point(|(item, _)| *item < top.item());
            entries.rotate_left(before);
        }
        entries
    }

    /// Lists only `pattern` until more are found, and returns the curves that may have its shape.
    pub(super) fn filter_by_shape(&mut self, pattern: usize) -> Entries {
        self.shape = Some(ShapeFilter { pattern, found: HashSet::from([pattern]) });
        self.set_filter("");
        // Curves of one shape share these, but a tolerance can make any two alike.
        let invariants = |item: &Item| {
            let headline = item.status.headline().filter(|headline| !headline.is_measured)?;
            Some((headline.degree, headline.order()))
        };
        let wanted = invariants(&self.items[pattern]);
        self.entries(|item| wanted.zip(invariants(item)).is_none_or(|(wanted, own)| wanted == own))
    }

    fn entries(&self, wanted: impl Fn(&Item) -> bool) -> Entries {
        let items = self.items.iter().enumerate().filter(|(_, item)| wanted(item));
        items.map(|(index, item)| (index, item.entry.clone())).collect()
    }

    pub(super) fn record_same_shape(&mut self, item: usize) {
        if let Some(shape) = &mut self.shape {
            self.stale |= shape.found.insert(item);
        }
    }

    pub(super) fn drop_shape_filter(&mut self) {
        self.shape = None;
        self.list(0);
    }

    /// Selects the curve of this name, or else prefers a match in a name to one in a note.
    pub(super) fn set_filter(&mut self, filter: &str) {
        filter.clone_into(&mut self.filter);
        self.list(0);
        let words = self.filter_words();
        let relevance = |&item: &usize| {
            let Item { label, .. } = &self.items[item];
            let is_direct = words.iter().all(|word| self.items[item].matches_directly(word));
            (label.eq_ignore_ascii_case(filter.trim()), is_direct, self.selected == Some(item))
        };
        let listed = self.rows.iter().rev().map(|row| row.item());
        self.select(listed.max_by_key(relevance));
    }

    fn filter_words(&self) -> Vec<FilterWord> {
        self.filter.split_whitespace().map(FilterWord::new).collect()
    }

    pub(super) fn next_sort(&mut self) {
        let all = [Sort::Library, Sort::Name, Sort::Degree, Sort::Order];
        self.sort = cycled_among(&all, self.sort, 1);
        self.list(0);
    }

    /// Takes in what was recorded, and keeps the selection in sight in a pane of this height.
    pub(super) fn refresh(&mut self, height: usize) {
        if self.stale {
            self.list(0);
        }
        self.cursor.reveal(self.rows.len(), height);
    }

    /// Makes the rows. If the selected curve is not among them, takes the one at `fallback_row`.
    fn list(&mut self, fallback_row: usize) {
        self.stale = false;
        self.rows.clear();
        let mut heading: Option<&Arc<str>> = None;
        for item in self.listed_items() {
            let own = &self.items[item].heading;
            let previous = heading.replace(own);
            if self.sort == Sort::Library && !previous.is_some_and(|last| Arc::ptr_eq(last, own)) {
                self.rows.push(ListRow::Heading(item));
            }
            self.rows.push(ListRow::Curve(item));
        }
        self.select_row(self.row_of(self.selected).unwrap_or(fallback_row));
    }

    fn listed_items(&self) -> Vec<usize> {
        let words = self.filter_words();
        let passes = |item: &usize| {
            self.items[*item].origin != Origin::Discarded
                && words.iter().all(|word| self.items[*item].matches(word))
                && self.shape.as_ref().is_none_or(|shape| shape.found.contains(item))
        };
        let mut listed: Vec<usize> = (0..self.items.len()).filter(passes).collect();
        listed.sort_by_key(|&item| self.sort.rank(&self.items[item]));
        listed
    }

    fn row_of(&self, item: Option<usize>) -> Option<usize> {
        let wanted = ListRow::Curve(item?);
        self.rows.iter().position(|row| *row == wanted)
    }

    pub(super) fn select(&mut self, item: Option<usize>) {
        self.select_row(self.row_of(item).unwrap_or(self.cursor.row));
    }

    /// Selects the curve in this row, or the first one under a heading.
    pub(super) fn select_row(&mut self, row: usize) {
        let row = row.min(self.rows.len().saturating_sub(1));
        (self.selected, self.cursor.row) = match self.rows.get(row) {
            Some(&ListRow::Curve(item)) => (Some(item), row),
            Some(&ListRow::Heading(item)) => (Some(item), row + 1),
            None => (None, 0),
        };
    }

    pub(super) fn move_selection(&mut self, movement: Movement, page: usize) {
        let row = moved(self.cursor.row, movement, self.rows.len().saturating_sub(1), page);
        let up_onto_heading =
            row < self.cursor.row && matches!(self.rows[row], ListRow::Heading(_));
        self.select_row(if up_onto_heading { row.saturating_sub(1) } else { row });
    }

    /// Goes to the first curve of the next library, or back to that of this or the previous one.
    pub(super) fn move_to_library(&mut self, by: isize) {
        let is_heading = |row: &usize| matches!(self.rows[*row], ListRow::Heading(_));
        let here = self.cursor.row;
        let heading = if by > 0 {
            (here..self.rows.len()).find(is_heading)
        } else {
            (0..here.saturating_sub(1)).rfind(is_heading)
        };
        self.select_row(heading.unwrap_or(here));
    }

    pub(in crate::tui) fn selected(&self) -> Option<usize> {
        self.selected
    }

    pub(in crate::tui) fn selected_item(&self) -> Option<&Item> {
        self.selected.map(|item| &self.items[item])
    }

    pub(in crate::tui) fn items(&self) -> &[Item] {
        &self.items
    }

    pub(in crate::tui) fn rows(&self) -> &[ListRow] {
        &self.rows
    }

    /// How many curves there are.
    pub(in crate::tui) fn count(&self) -> usize {
        self.items.iter().filter(|item| item.origin != Origin::Discarded).count()
    }

    /// How many curves pass the filters.
    pub(in crate::tui) fn listed(&self) -> usize {
        self.rows.iter().filter(|row| matches!(row, ListRow::Curve(_))).count()
    }

    pub(in crate::tui) fn cursor(&self) -> Cursor {
        self.cursor
    }

    pub(in crate::tui) fn filter(&self) -> &str {
        &self.filter
    }

    pub(in crate::tui) fn shape_filter(&self) -> Option<&ShapeFilter> {
        self.shape.as_ref()
    }

    pub(in crate::tui) fn sort(&self) -> Sort {
        self.sort
    }
}
