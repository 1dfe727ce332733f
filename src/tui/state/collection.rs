//! The catalog together with the workers that load it and go through it.

use super::catalog::Catalog;
use super::item::Item;
use super::{Notice, Request};
use crate::library::Diagnostic;
use crate::report::count;
use crate::tui::work::{Finding, Lane, Waker, sweep};

/// The curves that a request names, and what the reader had to say about their files.
pub(in crate::tui) struct Shelf {
    items: Vec<Item>,
    warnings: Vec<Diagnostic>,
}

impl Shelf {
    pub(in crate::tui) fn load(request: &Request) -> Result<Self, Diagnostic> {
        let loaded = crate::library::choose(&request.sources, &request.names)?;
        Ok(Self { items: Item::all_of(loaded.entries), warnings: loaded.warnings })
    }

    fn warning(&self) -> Option<Notice> {
        let (first, others) = self.warnings.split_first()?;
        Some(Notice::warning(match others.len() {
            0 => first.to_string(),
            more => format!("{first} (and {})", count(more, "other warning")),
        }))
    }
}

pub(in crate::tui) struct Collection {
    pub(in crate::tui) catalog: Catalog,
    request: Request,
    loader: Lane<Result<Shelf, Diagnostic>>,
    groups: Lane<(usize, Finding)>,
    shapes: Lane<usize>,
    /// How many curves the sweep has still to report.
    unswept: usize,
    announces_reload: bool,
}

impl Collection {
    pub(super) fn new(request: Request, shelf: Shelf, waker: &Waker) -> (Self, Option<Notice>) {
        let mut collection = Self {
            catalog: Catalog::default(),
            request,
            loader: Lane::new("loader", waker),
            groups: Lane::new("sweep", waker),
            shapes: Lane::new("same shape", waker),
            unswept: 0,
            announces_reload: false,
        };
        let warning = shelf.warning();
        collection.install(shelf);
        (collection, warning)
    }

    fn install(&mut self, shelf: Shelf) {
        self.shapes.stop();
        self.catalog.replace(shelf.items);
        let pending = self.catalog.pending();
        self.unswept = pending.len();
        self.groups.start(move |outbox| sweep::find_groups(pending, outbox));
    }

    pub(super) fn reload(&mut self, announce: bool) {
        self.announces_reload = announce;
        let request = self.request.clone();
        self.loader.start(move |outbox| outbox.send(Shelf::load(&request)));
    }

    /// Takes in the workers' news, and returns what the user should hear of it.
    pub(super) fn update(&mut self) -> Option<Notice> {
        while let Some(Ok((item, finding))) = self.groups.poll() {
            self.catalog.record(item, finding);
            self.unswept -= 1;
        }
        while let Some(Ok(item)) = self.shapes.poll() {
            self.catalog.record_same_shape(item);
        }
        let mut notice = None;
        while let Some(news) = self.loader.poll() {
            notice = match news.and_then(|shelf| shelf.map_err(|error| error.to_string())) {
                Ok(shelf) => {
                    let done = format!("Reloaded {}", count(shelf.items.len(), "curve"));
                    let notice = self
                        .announces_reload
                        .then(|| shelf.warning().unwrap_or(Notice::done(done)));
                    self.install(shelf);
                    notice
                }
                Err(error) => Some(Notice::error(format!("Not reloaded: {error}"))),
            };
        }
        notice
    }

    pub(super) fn toggle_shape_filter(&mut self) {
        match self.catalog.selected() {
            Some(pattern) if self.catalog.shape_filter().is_none() => {
                let candidates = self.catalog.filter_by_shape(pattern);
                let entry = self.catalog.items()[pattern].entry.clone();
                self.shapes.start(move |outbox| sweep::find_shape(&entry, candidates, outbox));
            }
            _ => {
                self.shapes.stop();
                self.catalog.drop_shape_filter();
            }
        }
    }

    pub(in crate::tui) fn unswept(&self) -> usize {
        self.unswept
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.loader.is_busy() || self.groups.is_busy() || self.shapes.is_busy()
    }
}
