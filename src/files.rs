//! Writing files without losing what was there, and naming them safely.

use std::collections::HashSet;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::report::printable;

/// Linux gives up on a chain of symbolic links at this length.
const LONGEST_LINK_CHAIN: usize = 40;

/// Leaves room for a number and an extension within the usual 255 bytes of a file name.
const LONGEST_STEM_BYTES: usize = 100;

/// A file could not be written. It still holds what it held before.
#[derive(Debug, thiserror::Error)]
#[error("cannot write {}: {}", printable(&path.to_string_lossy()), describe(cause))]
pub(crate) struct WriteError {
    path: PathBuf,
    cause: io::Error,
}

impl WriteError {
    pub(crate) fn already_exists(&self) -> bool {
        self.cause.kind() == ErrorKind::AlreadyExists
    }
}

/// The cause without the name of the temporary file, which means nothing to the user.
fn describe(cause: &io::Error) -> String {
    match cause.kind() {
        ErrorKind::NotFound => "its folder does not exist".into(),
        ErrorKind::AlreadyExists => "it exists already".into(),
        ErrorKind::IsADirectory => "it is a folder".into(),
        ErrorKind::NotADirectory => "a part of its path is not a folder".into(),
        _ if cause.get_ref().is_none() || cause.kind() == ErrorKind::Other => cause.to_string(),
        kind => kind.to_string(),
    }
}

/// Replaces the file in one step, so that no reader and no crash sees a part of it.
/// It keeps its permissions, and a symbolic link stays a link.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result<(), WriteError> {
    replace(path, bytes).map_err(|cause| WriteError { path: path.to_owned(), cause })
}

/// Writes a file that does not exist yet, in one step.
pub(crate) fn write_new(path: &Path, bytes: &[u8]) -> Result<(), WriteError> {
    let create = || Ok(draft(path, bytes)?.persist_noclobber(path).map(drop)?);
    create().map_err(|cause| WriteError { path: path.to_owned(), cause })
}

/// Writes to the first free one of `name.ext`, `name-2.ext`, `name-3.ext` …, and says which.
pub(crate) fn write_numbered(path: &Path, bytes: &[u8]) -> Result<PathBuf, WriteError> {
    let mut free = (1..).map(|n| numbered(path, n)).filter(|path| path.symlink_metadata().is_err());
    loop {
        let candidate = free.next().expect("the numbers never end");
        match write_new(&candidate, bytes) {
            Err(error) if error.already_exists() => {}
            outcome => return outcome.map(|()| candidate),
        }
    }
}

fn numbered(path: &Path, number: usize) -> PathBuf {
    if number == 1 {
        return path.to_owned();
    }
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number}"));
    if let Some(extension) = path.extension() {
        name.push(".");
        name.push(extension);
    }
    path.with_file_name(name)
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let permissions = match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
        // A rename would put a file in the place of the pipe or device.
        Ok(old) if !old.is_file() => return fs::write(path, bytes),
        Ok(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        Ok(old) => Some(old.permissions()),
    };
    let target = follow_links(path)?;
    let draft = draft(&target, bytes)?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
        draft.as_file().sync_all()?;
    }
    Ok(draft.persist(target).map(drop)?)
}

/// Where a chain of symbolic links ends. That file need not exist.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..LONGEST_LINK_CHAIN {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        path = folder_of(&path).join(next);
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A temporary file beside `path`, with the permissions that any new file would get.
fn draft(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let mut draft = tempfile::Builder::new()
        .prefix(".curvesym-")
        .make_in(folder_of(path), |name| fs::File::create_new(name))?;
    draft.as_file_mut().write_all(bytes)?;
    Ok(draft)
}

/// A curve's name as a file name that is harmless on any system and in any shell.
pub(crate) fn safe_stem(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric() && c != '_');
    let mut stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    stem.truncate(stem.floor_char_boundary(LONGEST_STEM_BYTES));
    match stem.trim_end_matches('-') {
        "" => "curve".into(),
        device if is_windows_device(device) => format!("{device}-curve"),
        stem => stem.into(),
    }
}

fn is_windows_device(stem: &str) -> bool {
    let stem = stem.to_ascii_lowercase();
    let port = stem.strip_suffix(char::is_numeric);
    matches!(&*stem, "con" | "prn" | "aux" | "nul") || matches!(port, Some("com" | "lpt"))
}

/// Hands out safe file names that differ even where letter case does not count.
#[derive(Debug, Default)]
pub(crate) struct Stems {
    taken: HashSet<String>,
}

impl Stems {
    pub(crate) fn next(&mut self, name: &str) -> String {
        let stem = safe_stem(name);
        let numbered = (2..).map(|number| format!("{stem}-{number}"));
        let mut candidates = std::iter::once(stem.clone()).chain(numbered);
        candidates.find(|stem| self.taken.insert(stem.to_lowercase())).expect("numbers never end")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_harmless_and_distinct() {
        let mut stems = Stems::default();
        let names = ["../../etc/passwd", "Knot", "knot", "knot 2", "-rf", "", "NUL", "é\u{1b}[0m"];
        let expected =
            ["etc-passwd", "Knot", "knot-2", "knot-2-2", "rf", "curve", "NUL-curve", "é-0m"];
        assert_eq!(names.map(|name| stems.next(name)), expected);
        assert_eq!(safe_stem(&"曲".repeat(500)), "曲".repeat(33));
    }

    #[test]
    fn an_existing_file_is_kept_unless_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.svg");
        write_new(&path, b"first").unwrap();
        assert!(write_new(&path, b"second").unwrap_err().already_exists());
        assert_eq!(write_numbered(&path, b"third").unwrap(), folder.path().join("a-2.svg"));
        assert_eq!(fs::read(&path).unwrap(), b"first");
        write(&path, b"fourth").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"fourth");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }

    #[test]
    fn an_error_names_the_path_and_the_cause() {
        let folder = tempfile::tempdir().unwrap();
        let message = |path: &Path| write(path, b"").unwrap_err().to_string();
        let missing = message(&folder.path().join("missing").join("a.png"));
        assert!(missing.ends_with("a.png: its folder does not exist"), "{missing}");
        #[cfg(unix)]
        assert!(message(folder.path()).ends_with(": it is a folder"));
    }

    #[cfg(unix)]
    #[test]
    fn links_and_permissions_survive() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let (file, link) = (folder.path().join("file"), folder.path().join("link"));
        symlink("file", &link).unwrap();
        write(&link, b"old").unwrap();
        fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
        write(&link, b"new").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o640);
        fs::set_permissions(&file, fs::Permissions::from_mode(0o440)).unwrap();
        assert!(write(&link, b"newer").unwrap_err().to_string().ends_with("read-only"));
        assert_eq!(fs::read(&file).unwrap(), b"new");
    }
}
