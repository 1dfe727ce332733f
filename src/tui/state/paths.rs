//! Paths as the user types them into a prompt, where no shell expands or completes them.

use std::path::{MAIN_SEPARATOR_STR, PathBuf, is_separator};

/// Completion looks at no more of a folder than this, so that its key is answered at once.
const MOST_FOLDER_ENTRIES: usize = 20_000;

/// The file that a prompt's answer names.
pub(super) fn file_named(answer: &str) -> Result<PathBuf, String> {
    if answer.is_empty() || answer.ends_with(is_separator) {
        return Err("name a file".to_owned());
    }
    Ok(with_home_expanded(answer))
}

fn with_home_expanded(typed: &str) -> PathBuf {
    let at_home = typed.strip_prefix("~/").zip(std::env::home_dir());
    at_home.map_or_else(|| typed.into(), |(rest, home)| home.join(rest))
}

/// What completing the last name of a path gives.
#[derive(Debug, PartialEq)]
pub(super) struct Completion {
    /// The path, as far as all matches agree.
    pub(super) path: String,
    /// The names that match, in order. That of a folder ends in a separator.
    pub(super) matches: Vec<String>,
}

pub(super) fn complete(typed: &str) -> Completion {
    let typed = if typed == "~" { "~/" } else { typed };
    let (folder, start) = typed.split_at(typed.rfind(is_separator).map_or(0, |at| at + 1));
    let entries = std::fs::read_dir(with_home_expanded(folder).join("."));
    let name_if_matching = |entry: std::fs::DirEntry| {
        let name = entry.file_name().into_string().ok()?;
        let is_hidden = start.is_empty() && name.starts_with('.');
        (name.starts_with(start) && !is_hidden)
            .then(|| if entry.path().is_dir() { name + MAIN_SEPARATOR_STR } else { name })
    };
    let entries = entries.into_iter().flatten().flatten().take(MOST_FOLDER_ENTRIES);
    let mut matches: Vec<String> = entries.filter_map(name_if_matching).collect();
    matches.sort();
    // What the first and the last name in order share, all share.
    let shared = matches.first().zip(matches.last()).map_or(start.to_owned(), |(first, last)| {
        first.chars().zip(last.chars()).map_while(|(a, b)| (a == b).then_some(a)).collect()
    });
    Completion { path: format!("{folder}{shared}"), matches }
}
