//! Writing files without losing what was there, and naming them safely.

mod stems;

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use tempfile::NamedTempFile;

use crate::diagnostic::printable;
pub(crate) use stems::{Stems, safe_stem};

/// Linux gives up on a chain of symbolic links at this length.
const LONGEST_LINK_CHAIN: usize = 40;

/// How long an edit waits for another program's lock, and how often it asks for the lock.
const LOCK_PATIENCE: Duration = Duration::from_secs(10);
const LOCK_PERIOD: Duration = Duration::from_millis(5);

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
/// It keeps its permissions, and a symbolic link stays a link. A file that would lose its owner or
/// a hard link that way is changed in place.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result<(), WriteError> {
    replace(path, bytes).map_err(|cause| WriteError { path: path.to_owned(), cause })
}

/// Gives the file the bytes that `change` makes of its old ones, or creates it. A lock keeps two
/// edits from losing each other's change. The file is changed in place, so it keeps its owner, its
/// links and its attributes.
pub(crate) fn edit<E: From<WriteError>>(
    path: &Path,
    most_bytes: usize,
    change: impl Fn(&[u8]) -> Result<Vec<u8>, E>,
) -> Result<(), E> {
    let failed = |cause| WriteError { path: path.to_owned(), cause };
    if !path.exists() {
        match write_new(&follow_links(path).map_err(failed)?, &change(&[])?) {
            // Another program has just created the file.
            Err(error) if error.already_exists() => {}
            outcome => return Ok(outcome?),
        }
    }
    let (mut file, old) = lock_and_read(path, most_bytes).map_err(failed)?;
    Ok(overwrite(&mut file, &old, &change(&old)?).map_err(failed)?)
}

fn lock_and_read(path: &Path, most_bytes: usize) -> io::Result<(File, Vec<u8>)> {
    match fs::metadata(path)? {
        old if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        old if !old.is_file() => return Err(io::Error::other("it is not a file")),
        old if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        old if old.len() > most_bytes as u64 => return Err(io::Error::other("it is too large")),
        _ => {}
    }
    let (mut file, started) = (File::options().read(true).write(true).open(path)?, Instant::now());
    // On a file system without locks, the edit goes ahead without one.
    while let Err(TryLockError::WouldBlock) = file.try_lock() {
        if started.elapsed() > LOCK_PATIENCE {
            return Err(io::Error::other("another program keeps it locked"));
        }
        std::thread::sleep(LOCK_PERIOD);
    }
    let mut old = Vec::new();
    file.read_to_end(&mut old)?;
    Ok((file, old))
}

/// Turns the bytes of the file from `old` into `new`. The file grows first, so a full disk stops
/// the change before any old byte is touched.
fn overwrite(file: &mut File, old: &[u8], new: &[u8]) -> io::Result<()> {
    let mut write_at = |at: usize, bytes: &[u8]| {
        file.seek(SeekFrom::Start(at as u64))?;
        file.write_all(bytes)?;
        file.sync_data()
    };
    let (head, growth) = new.split_at(new.len().min(old.len()));
    let kept = old.iter().zip(head).take_while(|(old, new)| old == new).count();
    let outcome = write_at(old.len(), growth).and_then(|()| {
        write_at(kept, &head[kept..]).inspect_err(|_| drop(write_at(kept, &old[kept..])))
    });
    let length = if outcome.is_ok() { new.len() } else { old.len() };
    outcome.and(file.set_len(length as u64))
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
    let old = match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
        // A rename would put a file in the place of the pipe or device.
        Ok(old) if !old.is_file() => return fs::write(path, bytes),
        Ok(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        Ok(old) => Some(old),
    };
    let target = follow_links(path)?;
    let draft = draft(&target, bytes)?;
    if let Some(old) = old {
        if !can_take_the_place(&draft.as_file().metadata()?, &old) {
            let (mut file, old) = lock_and_read(path, usize::MAX)?;
            return overwrite(&mut file, &old, bytes);
        }
        draft.as_file().set_permissions(old.permissions())?;
        draft.as_file().sync_all()?;
    }
    Ok(draft.persist(target).map(drop)?)
}

/// Whether renaming `new` over `old` keeps the owner and leaves no hard link behind.
#[cfg(unix)]
fn can_take_the_place(new: &fs::Metadata, old: &fs::Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;
    old.nlink() == 1 && (new.uid(), new.gid()) == (old.uid(), old.gid())
}

#[cfg(not(unix))]
fn can_take_the_place(_: &fs::Metadata, _: &fs::Metadata) -> bool {
    true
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
        .make_in(folder_of(path), |name| File::create_new(name))?;
    draft.as_file_mut().write_all(bytes)?;
    Ok(draft)
}

#[cfg(test)]
mod tests {
    use super::*;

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
        fs::hard_link(&file, folder.path().join("twin")).unwrap();
        for bytes in ["a longer text", "new"] {
            write(&link, bytes.as_bytes()).unwrap();
            assert_eq!(fs::read_to_string(folder.path().join("twin")).unwrap(), bytes);
        }
        fs::set_permissions(&file, fs::Permissions::from_mode(0o440)).unwrap();
        assert!(write(&link, b"newer").unwrap_err().to_string().ends_with("read-only"));
        assert_eq!(fs::read(&file).unwrap(), b"new");
    }
}
