//! Writing files without losing what was there, and naming them safely.

mod stems;

use std::fs::{self, File, Metadata, TryLockError};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
#[cfg(unix)]
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use tempfile::{Builder, NamedTempFile};

use crate::diagnostic::printable;
pub(crate) use stems::{Stems, safe_stem};

/// Linux gives up on a chain of symbolic links at this length.
const LONGEST_LINK_CHAIN: usize = 40;

/// How long an edit waits for another program's lock, and how often it asks for the lock.
const LOCK_PATIENCE: Duration = Duration::from_secs(10);
const LOCK_PERIOD: Duration = Duration::from_millis(5);

/// A file could not be written. It still holds what it held before, or else the message names a
/// copy that does.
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
/// a hard link that way is changed in place, beside a copy of what it held.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result<(), WriteError> {
    replace(path, bytes).map_err(|cause| WriteError { path: path.to_owned(), cause })
}

/// Gives the file the bytes that `change` makes of its old ones, or creates it. A lock keeps two
/// edits from losing each other's change. Bytes that are only added at the end go into the file
/// itself, and any other change is made as by [`write()`].
pub(crate) fn edit<E: From<WriteError>>(
    path: &Path,
    most_bytes: usize,
    change: impl Fn(&[u8]) -> Result<Vec<u8>, E>,
) -> Result<(), E> {
    let failed = |cause| WriteError { path: path.to_owned(), cause };
    let target = follow_links(path).map_err(failed)?;
    if !path.exists() {
        match write_new(&target, &change(&[])?) {
            // Another program has just created the file.
            Err(error) if error.already_exists() => {}
            outcome => return Ok(outcome?),
        }
    }
    let (mut file, old) = lock_and_read(path, most_bytes).map_err(failed)?;
    let new = change(&old)?;
    // Only on Unix can a program that waited for the lock tell that the file was replaced.
    let may_rename = cfg!(unix) && !new.starts_with(&old);
    if !(may_rename && rename_over(&target, &new).map_err(failed)?) {
        overwrite(&target, &mut file, &old, &new).map_err(failed)?;
    }
    Ok(())
}

fn lock_and_read(path: &Path, most_bytes: usize) -> io::Result<(File, Vec<u8>)> {
    match fs::metadata(path)? {
        old if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        old if !old.is_file() => return Err(io::Error::other("it is not a file")),
        old if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        old if old.len() > most_bytes as u64 => return Err(io::Error::other("it is too large")),
        _ => {}
    }
    let started = Instant::now();
    while started.elapsed() < LOCK_PATIENCE {
        let mut file = File::options().read(true).write(true).open(path)?;
        // On a file system without locks, the edit goes ahead without one.
        let is_busy = matches!(file.try_lock(), Err(TryLockError::WouldBlock));
        // The last holder of the lock may have put a new file at this path.
        if !is_busy && is_same_file(&file.metadata()?, &fs::metadata(path)?) {
            let mut old = Vec::new();
            file.read_to_end(&mut old)?;
            return Ok((file, old));
        }
        std::thread::sleep(LOCK_PERIOD);
    }
    Err(io::Error::other("another program keeps it locked"))
}

/// Turns the bytes of the open file at `path` from `old` into `new`. Before an old byte is touched,
/// a copy of them all is put beside the file. The copy stays only after a crash, or after a failure
/// that cannot be undone.
fn overwrite(path: &Path, file: &mut File, old: &[u8], new: &[u8]) -> io::Result<()> {
    let kept = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let copy = (kept < old.len()).then(|| back_up(path, old)).transpose()?;
    let mut write_tail = |bytes: &[u8]| {
        file.seek(SeekFrom::Start(kept as u64))?;
        file.write_all(&bytes[kept..])?;
        file.set_len(bytes.len() as u64)?;
        file.sync_all()
    };
    let Err(cause) = write_tail(new) else { return Ok(()) };
    let (Err(_), Some(copy)) = (write_tail(old), copy) else { return Err(cause) };
    let (_, copy) = copy.keep()?;
    let copy = copy.to_string_lossy();
    Err(io::Error::other(format!("{cause}; what it held is in {}", printable(&copy))))
}

/// A file beside `path` and named after it, whose name and bytes are on the disk.
fn back_up(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let prefix = format!("{}.", safe_stem(&path.file_name().unwrap_or_default().to_string_lossy()));
    let mut copy = Builder::new().prefix(&prefix).suffix(".bak").tempfile_in(folder_of(path))?;
    copy.as_file_mut().write_all(bytes)?;
    copy.as_file().sync_all()?;
    // Not every system can synchronise a folder.
    let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
    Ok(copy)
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
    match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            let target = follow_links(path)?;
            return Ok(draft(&target, bytes)?.persist(target).map(drop)?);
        }
        Err(error) => return Err(error),
        // A rename would put a file in the place of the pipe or device.
        Ok(old) if !old.is_file() => return fs::write(path, bytes),
        Ok(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        Ok(_) => {}
    }
    let target = follow_links(path)?;
    if rename_over(&target, bytes)? {
        return Ok(());
    }
    let (mut file, old) = lock_and_read(path, usize::MAX)?;
    overwrite(&target, &mut file, &old, bytes)
}

/// Puts a new file in the place of an old one, unless that would change its owner or leave a hard
/// link behind. It says whether it did.
fn rename_over(path: &Path, bytes: &[u8]) -> io::Result<bool> {
    let (old, mut draft) = (fs::metadata(path)?, draft(path, &[])?);
    if !can_take_the_place(&draft.as_file().metadata()?, &old) {
        return Ok(false);
    }
    draft.as_file().set_permissions(old.permissions())?;
    draft.as_file_mut().write_all(bytes)?;
    draft.as_file().sync_all()?;
    Ok(draft.persist(path).map(|_| true)?)
}

#[cfg(unix)]
fn can_take_the_place(new: &Metadata, old: &Metadata) -> bool {
    old.nlink() == 1 && (new.uid(), new.gid()) == (old.uid(), old.gid())
}

#[cfg(unix)]
fn is_same_file(first: &Metadata, second: &Metadata) -> bool {
    (first.dev(), first.ino()) == (second.dev(), second.ino())
}

#[cfg(not(unix))]
fn can_take_the_place(_: &Metadata, _: &Metadata) -> bool {
    true
}

#[cfg(not(unix))]
fn is_same_file(_: &Metadata, _: &Metadata) -> bool {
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
    let mut draft = Builder::new()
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

    #[cfg(unix)]
    #[test]
    fn an_insertion_touches_no_byte_of_the_old_file() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.yaml");
        write_new(&path, b"head tail").unwrap();
        let old = File::open(&path).unwrap();
        edit::<WriteError>(&path, 99, |_| Ok(b"head middle tail".into())).unwrap();
        assert_eq!(io::read_to_string(old).unwrap(), "head tail");
        assert_eq!(fs::read(&path).unwrap(), b"head middle tail");
    }

    #[test]
    fn a_change_in_place_leaves_a_copy_only_if_it_cannot_be_undone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.yaml");
        write_new(&path, b"first").unwrap();
        let (mut file, old) = lock_and_read(&path, 99).unwrap();
        overwrite(&path, &mut file, &old, b"second").unwrap();
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        let mut unwritable = File::open(&path).unwrap();
        let error = overwrite(&path, &mut unwritable, b"second", b"third").unwrap_err().to_string();
        assert_eq!(fs::read(error.split_once(" is in ").unwrap().1).unwrap(), b"second");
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
