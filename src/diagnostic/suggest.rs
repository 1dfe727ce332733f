//! What a misspelt word may have meant.

/// Longer words are compared by their beginnings, since the distance takes quadratic time.
const COMPARED_CHARS: usize = 64;

/// The candidates that are near `word` or contain it, nearest first.
pub(crate) fn nearest<'a>(word: &str, candidates: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let comparable = |text: &str| -> String {
        text.chars().take(COMPARED_CHARS).flat_map(char::to_lowercase).collect()
    };
    let word = comparable(word);
    let length = word.chars().count();
    let mut near: Vec<_> = candidates
        .filter_map(|candidate| {
            let other = comparable(candidate);
            let distance = strsim::osa_distance(&word, &other);
            let is_part = length > 2 && other.contains(&word);
            let is_slip = distance <= length.div_ceil(3) && distance < length;
            (is_slip || is_part).then_some((distance, candidate))
        })
        .collect();
    near.sort_by_key(|&(distance, _)| distance);
    near.dedup();
    near.into_iter().map(|(_, candidate)| candidate).collect()
}
