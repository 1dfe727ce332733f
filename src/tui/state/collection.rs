//! The catalog together with the workers that load it, watch its files and go through it.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::Notice;
use super::catalog::Catalog;
use super::cursor::cycled_among;
use super::item::Item;
use crate::answer::{Geometry, Options};
use crate::diagnostic::Diagnostic;
use crate::library::{Loaded, Request, Source};
use crate::report::count;
use crate::tui::work::{FileChanges, FileWatch, Status, Waker, Worker, sweep};

/// A changed file is read once it has been left alone this long, since editors save in pieces.
const SETTLING_TIME: Duration = Duration::from_millis(60);

/// The curves that a request names, and what the reader had to say about their files.
struct LoadedCurves {
    items: Vec<Item>,
    warnings: Vec<Diagnostic>,
    /// Why the user's own library gave no curves. That stops no other library from loading.
    own_library_error: Option<Diagnostic>,
    watch: Option<FileWatch>,
}

impl LoadedCurves {
    fn load(request: &Request, changes: &FileChanges) -> Result<Self, Diagnostic> {
        // The watch starts first, so that no change is missed while the files are read.
        let watch = changes.watch(&paths_of(request));
        let Loaded { entries, warnings } = request.load()?;
        let is_own = |path: Option<&Path>| path.is_some() && path == request.own_library.as_deref();
        let in_own =
            |warning: &&Diagnostic| warning.location().is_some_and(|at| is_own(Some(&at.path)));
        let has_own_curves = entries.iter().any(|entry| is_own(entry.library().path()));
        let own_library_error = warnings.iter().find(in_own).filter(|_| !has_own_curves).cloned();
        Ok(Self { items: Item::all_of(entries), warnings, own_library_error, watch })
    }

    fn warning(&self) -> Option<Notice> {
        let (first, others) = self.warnings.split_first()?;
        Some(Notice::warning(match others.len() {
            0 => first.to_string(),
            more => format!("{first} (and {})", count(more, "other warning")),
        }))
    }
}

/// The files and folders that the request reads.
fn paths_of(request: &Request) -> Vec<PathBuf> {
    let named = request.sources.iter().filter_map(|source| match source {
        Source::Path(path) => Some(path.clone()),
        _ => None,
    });
    named.chain(request.own_library.clone().filter(|_| request.sources.is_empty())).collect()
}

pub(in crate::tui) struct Collection {
    pub(in crate::tui) catalog: Catalog,
    request: Request,
    options: Options,
    changes: FileChanges,
    watch: Option<FileWatch>,
    loader: Worker<Result<LoadedCurves, Diagnostic>>,
    groups: Worker<(usize, Status)>,
    shapes: Worker<usize>,
    /// How many curves the sweep has still to report.
    unanalysed: usize,
    /// Why the files could not be read again, while the list shows their old curves.
    load_error: Option<Diagnostic>,
    /// Whether the user is to hear that the next reload has succeeded.
    announces_reload: bool,
    notice: Option<Notice>,
}

impl Collection {
    pub(in crate::tui) fn load(
        request: Request,
        geometry: Geometry,
        waker: &Waker,
    ) -> Result<Self, Diagnostic> {
        let changes = FileChanges::new(waker);
        let loaded = LoadedCurves::load(&request, &changes)?;
        let mut collection = Self {
            catalog: Catalog::default(),
            request,
            options: Options { geometry, t0: None },
            changes,
            watch: None,
            loader: Worker::new("loader", waker),
            groups: Worker::new("sweep", waker),
            shapes: Worker::new("same shape", waker),
            unanalysed: 0,
            load_error: None,
            announces_reload: false,
            notice: None,
        };
        collection.install(loaded);
        Ok(collection)
    }

    fn install(&mut self, loaded: LoadedCurves) {
        let success = Notice::done(format!("Reloaded {}", count(loaded.items.len(), "curve")));
        self.notice = loaded.warning().or(self.announces_reload.then_some(success));
        (self.watch, self.load_error) = (loaded.watch, loaded.own_library_error);
        self.announces_reload = false;
        self.catalog.replace(loaded.items);
        self.sweep();
    }

    fn sweep(&mut self) {
        self.shapes.stop();
        let (pending, options) = (self.catalog.pending(), self.options);
        self.unanalysed = pending.len();
        self.groups.start(move |send| sweep::find_groups(pending, options, send));
    }

    /// The options under which every curve is analysed.
    pub(super) fn options(&self) -> Options {
        self.options
    }

    pub(super) fn next_geometry(&mut self) {
        self.options.geometry = cycled_among(&Geometry::ALL, self.options.geometry, 1);
        self.catalog.forget_statuses();
        self.sweep();
    }

    /// Reloads at the user's request, which is answered with a notice even if all goes well.
    pub(super) fn reload_and_announce(&mut self) {
        self.announces_reload = true;
        self.reload();
    }

    pub(super) fn reload(&mut self) {
        self.reload_after(Duration::ZERO);
    }

    fn reload_after(&mut self, delay: Duration) {
        let (request, changes) = (self.request.clone(), self.changes.clone());
        self.loader.start(move |send| {
            std::thread::sleep(delay);
            crate::algebra::checkpoint();
            send(LoadedCurves::load(&request, &changes));
        });
    }

    /// Takes in the workers' results, and returns what the user should hear of them.
    pub(super) fn update(&mut self) -> Option<Notice> {
        while let Some(Ok((item, status))) = self.groups.poll() {
            self.catalog.record(item, status);
            self.unanalysed -= 1;
        }
        while let Some(Ok(item)) = self.shapes.poll() {
            self.catalog.record_same_shape(item);
        }
        while let Some(news) = self.loader.poll() {
            match news.unwrap_or_else(|panic| Err(Diagnostic::new(panic, ""))) {
                Ok(loaded @ LoadedCurves { own_library_error: None, .. }) => self.install(loaded),
                Ok(LoadedCurves { own_library_error: Some(error), .. }) | Err(error) => {
                    let advice = if error.location().is_some() { " (E opens it)" } else { "" };
                    self.notice = Some(Notice::error(format!("Not reloaded: {error}{advice}")));
                    (self.load_error, self.announces_reload) = (Some(error), true);
                }
            }
        }
        if self.changes.take() {
            self.reload_after(SETTLING_TIME);
        }
        self.notice.take()
    }

    pub(super) fn load_error(&self) -> Option<&Diagnostic> {
        self.load_error.as_ref()
    }

    /// The user's own library, which need not exist yet.
    pub(super) fn own_library(&self) -> Option<&Path> {
        self.request.own_library.as_deref()
    }

    /// Whether a reload would read this file.
    pub(super) fn reads(&self, file: &Path) -> bool {
        let real = |path: &Path| path.canonicalize().ok();
        let holds = |source: &PathBuf| Some(real(file)?.starts_with(real(source)?));
        paths_of(&self.request).iter().any(|source| holds(source) == Some(true))
    }

    pub(super) fn toggle_shape_filter(&mut self) {
        match self.catalog.selected() {
            Some(pattern) if self.catalog.shape_filter().is_none() => {
                let candidates = self.catalog.filter_by_shape(pattern);
                let (entry, options) = (self.catalog.items()[pattern].entry.clone(), self.options);
                self.shapes.start(move |send| sweep::find_shape(&entry, candidates, options, send));
            }
            _ => {
                self.shapes.stop();
                self.catalog.drop_shape_filter();
            }
        }
    }

    pub(in crate::tui) fn unanalysed(&self) -> usize {
        self.unanalysed
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.loader.is_busy() || self.groups.is_busy() || self.shapes.is_busy()
    }
}
