//! Which curves the user asks for, and with which values and tolerance.

use std::path::PathBuf;

use super::builtin;
use super::entry::{Entry, Loaded};
use super::family::{self, Let};
use super::file::Tables;
use super::source::{self, Source};
use crate::diagnostic::suggest::nearest;
use crate::diagnostic::{Diagnostic, quoted};

/// The number of names that are offered for an unknown one.
const SUGGESTIONS: usize = 4;

/// The arguments that choose curves. The explorer loads them again when a file changes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    /// Without any, the curves are those of the user's own library and the built-in ones.
    pub(crate) sources: Vec<Source>,
    /// If any are given, only the curves of these names.
    pub(crate) names: Vec<String>,
    pub(crate) values: Vec<Let>,
    /// Takes the place of each curve's own tolerance.
    pub(crate) tolerance: Option<f64>,
    /// Whether a table is points along a curve, and not the control points of one.
    pub(crate) samples: bool,
    /// The user's own library, which need not exist.
    pub(crate) own_library: Option<PathBuf>,
}

/// Where the user's own library lies: at `$CURVESYM_LIBRARY`, or else among the platform's user
/// data. If that variable is empty, there is none.
pub(crate) fn own_library() -> Option<PathBuf> {
    match std::env::var_os("CURVESYM_LIBRARY") {
        Some(path) => (!path.is_empty()).then(|| path.into()),
        None => Some(dirs::data_dir()?.join("curvesym").join("curves.yaml")),
    }
}

impl Request {
    /// Reads the files, without evaluating any formula.
    pub(crate) fn load(&self) -> Result<Loaded, Diagnostic> {
        let tables = if self.samples { Tables::Samples } else { Tables::ControlPoints };
        let mut loaded = source::load(&self.sources, tables)?;
        let given = std::mem::take(&mut loaded.entries);
        let is_given = |name: &String| given.iter().any(|entry| entry.name() == name);
        // If no name chooses among the given curves, the names add to them.
        let keeps_given = !self.names.iter().any(is_given);
        let needs_collection = self.sources.is_empty() || !self.names.iter().all(is_given);
        let mut libraries = vec![given];
        if needs_collection {
            libraries.extend([self.own_entries(&mut loaded.warnings), builtin::entries()?]);
        }
        let named = select(&libraries, &self.names)?;
        let kept = if self.names.is_empty() { libraries.len() } else { keeps_given.into() };
        let chosen = libraries.into_iter().take(kept).flatten().chain(named);
        let chosen = chosen.map(|entry| match self.tolerance {
            Some(tolerance) => entry.with_tolerance(Some(tolerance)),
            None => entry,
        });
        loaded.entries = family::expand(chosen.collect(), &self.values)?;
        Ok(loaded)
    }

    /// A fault in the user's own library is only a warning, since nobody named that file.
    fn own_entries(&self, warnings: &mut Vec<Diagnostic>) -> Vec<Entry> {
        let Some(path) = self.own_library.as_ref().filter(|path| path.exists()) else {
            return Vec::new();
        };
        let own = source::load_own(path).unwrap_or_else(|error| Loaded {
            entries: Vec::new(),
            warnings: vec![error.into_warning()],
        });
        warnings.extend(own.warnings);
        own.entries
    }
}

/// For each name in turn, its entries in the first of the libraries that has any.
fn select(libraries: &[Vec<Entry>], names: &[String]) -> Result<Vec<Entry>, Diagnostic> {
    let mut chosen = Vec::new();
    for name in names {
        let is_named = |entry: &&Entry| entry.name() == name;
        let library = libraries.iter().find(|entries| entries.iter().any(|entry| is_named(&entry)));
        let library = library.ok_or_else(|| unknown_name(name, libraries))?;
        chosen.extend(library.iter().filter(is_named).cloned());
    }
    Ok(chosen)
}

fn unknown_name(name: &str, libraries: &[Vec<Entry>]) -> Diagnostic {
    let near = libraries.iter().map(|entries| nearest(name, entries.iter().map(Entry::name)));
    let near = near.into_iter().find(|near| !near.is_empty()).unwrap_or_default();
    let near: Vec<_> = near.into_iter().take(SUGGESTIONS).map(quoted).collect();
    let help = match near.split_last() {
        None => "`curvesym list` shows the names".into(),
        Some((only, [])) => format!("did you mean {only}?"),
        Some((last, others)) => format!("did you mean {} or {last}?", others.join(", ")),
    };
    Diagnostic::new(format!("no curve is named {}", quoted(name)), help)
}
