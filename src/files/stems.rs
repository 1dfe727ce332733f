//! File names made of curves' names.

use std::collections::HashSet;

/// Leaves room for a number and an extension within the usual 255 bytes of a file name.
const LONGEST_STEM_BYTES: usize = 100;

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
}
