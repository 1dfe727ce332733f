//! Where curves come from, and choosing among them by name.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::builtin;
use super::entry::Entry;
use super::file::{self, Loaded, Origin};
use crate::diagnostic::suggest::nearest;
use crate::diagnostic::{Diagnostic, quoted};
use crate::formula::limits::FILE_BYTES;
use crate::formula::understand;

/// The names offered for one that is unknown.
const SUGGESTIONS: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    /// A library file, or a folder of them.
    Path(PathBuf),
    /// Standard input. It is read once, so that it can be loaded again.
    Stdin,
    Formula(String),
}

impl Source {
    /// A path from the command line, where `-` is standard input.
    pub(crate) fn from_argument(path: PathBuf) -> Self {
        if path.as_os_str() == "-" { Self::Stdin } else { Self::Path(path) }
    }
}

impl Loaded {
    fn include(&mut self, origin: &Origin<'_>, bytes: Vec<u8>) -> Result<(), Diagnostic> {
        let mut more = file::read(origin, bytes)?;
        self.entries.append(&mut more.entries);
        self.warnings.append(&mut more.warnings);
        Ok(())
    }

    fn include_path(&mut self, path: &Path) -> Result<(), Diagnostic> {
        let files = if path.is_dir() { libraries_in(path)? } else { vec![path.to_owned()] };
        files.iter().try_for_each(|path| {
            let label = &path.to_string_lossy();
            let bytes = read_file(path).map_err(|error| unreadable(label, &error))?;
            self.include(&Origin { label, path: Some(path) }, bytes)
        })
    }
}

/// The entries of the sources that have these names, or all if there is no name. Beside formulas
/// alone, names that none of them has add built-in curves.
pub(crate) fn choose(sources: &[Source], names: &[String]) -> Result<Loaded, Diagnostic> {
    let mut loaded = load(sources)?;
    let are_formulas = sources.iter().all(|source| matches!(source, Source::Formula(_)));
    let is_new = |name: &String| loaded.entries.iter().all(|entry| entry.name() != name);
    if are_formulas && !sources.is_empty() && !names.is_empty() && names.iter().all(is_new) {
        loaded.entries.extend(select(load(&[])?.entries, names)?);
    } else {
        loaded.entries = select(loaded.entries, names)?;
    }
    Ok(loaded)
}

/// The entries of the sources in order, or of the built-in libraries when there is no source.
pub(super) fn load(sources: &[Source]) -> Result<Loaded, Diagnostic> {
    let mut loaded = Loaded::default();
    if sources.is_empty() {
        for (label, text) in builtin::FILES {
            loaded.include(&Origin { label, path: None }, text.as_bytes().to_vec())?;
        }
    }
    for source in sources {
        match source {
            Source::Path(path) => loaded.include_path(path)?,
            Source::Stdin => {
                loaded.include(&Origin { label: "stdin", path: None }, read_stdin()?)?
            }
            Source::Formula(text) => loaded.entries.push(Entry::from_formula(text)),
        }
    }
    Ok(loaded)
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    if size > FILE_BYTES as u64 {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    read_limited(file, size as usize)
}

fn read_limited(stream: impl Read, expected: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected + 1);
    stream.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > FILE_BYTES { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(bytes) }
}

fn read_stdin() -> Result<Vec<u8>, Diagnostic> {
    static BYTES: OnceLock<Result<Vec<u8>, Diagnostic>> = OnceLock::new();
    let read = || read_limited(io::stdin(), 0).map_err(|error| unreadable("stdin", &error));
    BYTES.get_or_init(read).clone()
}

fn unreadable(label: &str, error: &io::Error) -> Diagnostic {
    match error.kind() {
        io::ErrorKind::FileTooLarge => Diagnostic::new(
            format!("{label} goes past the size limit of 64 MiB"),
            "split it into several files",
        ),
        io::ErrorKind::NotFound => Diagnostic::new(
            format!("cannot read {label}: no such file or folder"),
            match understand(label) {
                Ok(_) => "to give a formula, put -e before it",
                Err(_) if label.contains(['.', '/', '\\']) => "check the path",
                Err(_) => "to choose a built-in curve, put --curve before its name",
            },
        ),
        _ => Diagnostic::new(format!("cannot read {label}: {error}"), ""),
    }
}

/// The `.yaml` and `.yml` files under a folder, in order of their paths. Hidden ones are left out.
fn libraries_in(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let (mut files, mut pending) = (Vec::new(), vec![folder.to_owned()]);
    // Links may lead in a circle.
    let mut visited = HashSet::new();
    while let Some(folder) = pending.pop() {
        let failed = |error| unreadable(&folder.to_string_lossy(), &error);
        if !visited.insert(fs::canonicalize(&folder).map_err(failed)?) {
            continue;
        }
        for item in fs::read_dir(&folder).map_err(failed)? {
            let item = item.map_err(failed)?;
            let path = item.path();
            let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
            match item.file_name().as_encoded_bytes() {
                [b'.', ..] => {}
                _ if path.is_dir() => pending.push(path),
                _ if extension == "yaml" || extension == "yml" => files.push(path),
                _ => {}
            }
        }
    }
    if files.is_empty() {
        let message = format!("the folder {} holds no library", folder.display());
        return Err(Diagnostic::new(message, "a library's name ends in .yaml or .yml"));
    }
    files.sort();
    Ok(files)
}

/// The entries with these names, in the order of the names; all entries when there is no name.
pub(super) fn select(entries: Vec<Entry>, names: &[String]) -> Result<Vec<Entry>, Diagnostic> {
    if names.is_empty() {
        return Ok(entries);
    }
    let mut chosen = Vec::new();
    for name in names {
        let before = chosen.len();
        chosen.extend(entries.iter().filter(|entry| entry.name() == name).cloned());
        if chosen.len() == before {
            return Err(unknown_name(name, &entries));
        }
    }
    Ok(chosen)
}

fn unknown_name(name: &str, entries: &[Entry]) -> Diagnostic {
    let near = nearest(name, entries.iter().map(Entry::name));
    let near: Vec<_> = near.into_iter().take(SUGGESTIONS).map(quoted).collect();
    let help = match near.split_last() {
        None => "`curvesym list` shows the names".into(),
        Some((only, [])) => format!("did you mean {only}?"),
        Some((last, others)) => format!("did you mean {} or {last}?", others.join(", ")),
    };
    Diagnostic::new(format!("no curve is named {}", quoted(name)), help)
}
