//! Tells when a library file changes. The system reports that, so watching costs nothing.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use notify::{Config, Event, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher};

use super::Waker;
use crate::library::is_yaml;

/// Whether a watched file has changed since the interface last asked.
#[derive(Clone)]
pub(in crate::tui) struct FileChanges {
    changed: Arc<AtomicBool>,
    waker: Waker,
}

/// Files are watched until this is dropped.
pub(in crate::tui) type FileWatch = RecommendedWatcher;

impl FileChanges {
    pub(in crate::tui) fn new(waker: &Waker) -> Self {
        Self { changed: Arc::default(), waker: waker.clone() }
    }

    pub(in crate::tui) fn take(&self) -> bool {
        self.changed.swap(false, Ordering::SeqCst)
    }

    /// Watches these files, and the libraries under these folders. `None` if there is nothing to
    /// watch or the system refuses; the user can still reload by key.
    pub(in crate::tui) fn watch(&self, paths: &[PathBuf]) -> Option<FileWatch> {
        let (folders, files): (Vec<_>, Vec<_>) =
            paths.iter().flat_map(|path| link_and_target(path)).partition(|path| path.is_dir());
        // Editors save by renaming a new file over the old, which only the folder's watch sees.
        let parents = files.iter().filter_map(|file| file.parent().map(Path::to_owned));
        let mut places: Vec<_> = parents.map(|path| (path, RecursiveMode::NonRecursive)).collect();
        places.extend(folders.iter().map(|folder| (folder.clone(), RecursiveMode::Recursive)));
        if places.is_empty() {
            return None;
        }
        let matters = move |path: &PathBuf| {
            files.contains(path)
                || may_hold_curves(path) && folders.iter().any(|folder| path.starts_with(folder))
        };
        let changes = self.clone();
        let report = move |event: notify::Result<Event>| {
            if event.is_ok_and(|event| event.need_rescan() || event.paths.iter().any(&matters)) {
                changes.changed.store(true, Ordering::SeqCst);
                changes.waker.wake();
            }
        };
        // Without the mask, reading a file would count as a change and have it read again.
        let config = Config::default().with_event_kinds(EventKindMask::CORE);
        let mut watch = RecommendedWatcher::new(report, config).ok()?;
        for (place, depth) in places {
            let _ = watch.watch(&place, depth);
        }
        Some(watch)
    }
}

/// The path as the system will report it, and where it leads if it is a symbolic link. A pipe or a
/// device gives nothing, since it cannot be read twice.
fn link_and_target(path: &Path) -> Vec<PathBuf> {
    if path.exists() && !path.is_file() && !path.is_dir() {
        return Vec::new();
    }
    let in_real_folder =
        |path: PathBuf| Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    let link = std::path::absolute(path).ok().and_then(in_real_folder);
    let mut paths: Vec<_> = link.into_iter().chain(path.canonicalize().ok()).collect();
    paths.dedup();
    paths
}

/// Whether this is a library or a folder. An editor's swap file and an exported picture are not.
fn may_hold_curves(path: &Path) -> bool {
    let is_hidden = path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
    !is_hidden && (is_yaml(path) || path.extension().is_none() && !path.is_file())
}
