//! Counts and sizes in words.

/// "1 curve", "3 curves", "2 symmetries".
pub(crate) fn count(number: usize, noun: &str) -> String {
    match noun.strip_suffix('y') {
        _ if number == 1 => format!("1 {noun}"),
        Some(stem) if !stem.ends_with(['a', 'e', 'o']) => format!("{number} {stem}ies"),
        _ if noun.ends_with('s') => format!("{number} {noun}es"),
        _ => format!("{number} {noun}s"),
    }
}

/// "a", "a and b", "a, b and c".
pub(crate) fn listed(items: &[String]) -> String {
    match items {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        _ => items.concat(),
    }
}

/// "512 B", "1.2 MB".
pub(crate) fn byte_size(bytes: usize) -> String {
    let units = [(1e9, "GB"), (1e6, "MB"), (1e3, "kB")];
    match units.into_iter().find(|&(size, _)| bytes as f64 >= size) {
        Some((size, unit)) => format!("{:.1} {unit}", bytes as f64 / size),
        None => format!("{bytes} B"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plurals_and_sizes() {
        let counts = [(1, "curve"), (0, "key"), (2, "symmetry"), (3, "class")];
        let expected = ["1 curve", "0 keys", "2 symmetries", "3 classes"];
        assert_eq!(counts.map(|(number, noun)| count(number, noun)), expected);
        assert_eq!([999, 1_234_567].map(byte_size), ["999 B", "1.2 MB"]);
    }
}
