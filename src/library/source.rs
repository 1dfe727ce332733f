//! Where curves come from: files, folders, standard input and typed formulas.

use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::drawing;
use super::entry::{Content, Entry, Loaded};
use super::file::{self, Tables};
use super::limits::{self, CURVES, FILE_BYTES};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::text::Origin;
use crate::formula::understand;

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

/// The entries of the sources, in order.
pub(super) fn load(sources: &[Source], tables: Tables) -> Result<Loaded, Diagnostic> {
    let mut loaded = Loaded::default();
    let include = |loaded: &mut Loaded, origin: Origin, bytes| {
        let (label, mut more) = (origin.label.clone(), file::read(origin, bytes, tables)?);
        loaded.entries.append(&mut more.entries);
        loaded.warnings.append(&mut more.warnings);
        if loaded.entries.len() > CURVES { Err(limits::curves(&label)) } else { Ok(()) }
    };
    for source in sources {
        match source {
            Source::Path(path) => {
                for path in if path.is_dir() { libraries_in(path)? } else { vec![path.clone()] } {
                    include(&mut loaded, Origin::of(&path), read_file(&path)?)?;
                }
            }
            Source::Stdin => include(&mut loaded, Origin::named("stdin"), read_stdin()?)?,
            Source::Formula(text) => loaded.entries.push(typed(text, tables)),
        }
    }
    if sources.len() > 1 {
        tell_drawings_apart(&mut loaded.entries);
    }
    Ok(loaded)
}

/// Every drawing numbers its paths from 1, so a name that occurs twice gets its file's stem.
fn tell_drawings_apart(entries: &mut [Entry]) {
    let is_drawn = |entry: &Entry| entry.is_path() && entry.name() != entry.library().name();
    let mut counts: HashMap<String, usize> = HashMap::new();
    for entry in entries.iter().filter(|entry| is_drawn(entry)) {
        *counts.entry(entry.name().to_owned()).or_default() += 1;
    }
    for entry in entries.iter_mut().filter(|entry| is_drawn(entry) && counts[entry.name()] > 1) {
        *entry = entry.with_name(format!("{}/{}", entry.library().name(), entry.name()));
    }
}

/// The user's own library, which may be empty.
pub(super) fn load_own(path: &Path) -> Result<Loaded, Diagnostic> {
    file::read_library(Origin::of(path), read_file(path)?)
}

/// The entry of a text after `-e`. With `--samples` it is a table, unless it reads as formulas.
fn typed(text: &str, tables: Tables) -> Entry {
    let is_formula = || understand(text).is_ok_and(|understood| understood.points.is_none());
    if tables == Tables::ControlPoints || is_formula() {
        return Entry::from_formula(text);
    }
    Entry::typed(text, drawing::read_table(text).map(Content::Path))
}

/// The text on standard input, in any encoding that a library may have.
pub(crate) fn stdin_text() -> Result<String, Diagnostic> {
    Ok(super::decode::decode(read_stdin()?).text)
}

fn read_file(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let read = || {
        let file = File::open(path)?;
        match file.metadata()?.len() {
            size if size > FILE_BYTES as u64 => Err(io::ErrorKind::FileTooLarge.into()),
            size => read_limited(file, size as usize),
        }
    };
    read().map_err(|error| unreadable(&path.to_string_lossy(), &error))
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
        io::ErrorKind::FileTooLarge => limits::file_bytes(label),
        io::ErrorKind::NotFound => Diagnostic::new(
            format!("cannot read {label}: no such file or folder"),
            match understand(label) {
                Ok(_) if !label.contains('.') || label.contains(',') => {
                    "to give a formula, put -e before it"
                }
                _ if label.contains(['.', '/', '\\']) => "check the path",
                _ => "to choose a built-in curve, put --curve before its name",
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
            match item.file_name().as_encoded_bytes() {
                [b'.', ..] => {}
                _ if path.is_dir() => pending.push(path),
                _ if is_yaml(&path) => files.push(path),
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

/// Whether a file's name is that of a library.
pub(crate) fn is_yaml(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["yaml", "yml"].iter().any(|yaml| extension.eq_ignore_ascii_case(yaml))
}
