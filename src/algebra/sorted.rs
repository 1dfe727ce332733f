//! Sorted vectors as sets and maps of a few keys.
//!
//! Each kind of B-tree takes thousands of lines of code to compile. These take a few, and an
//! insertion costs linear time.

/// The distinct items, rising.
pub(crate) fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut set = Vec::new();
    items.into_iter().for_each(|item| insert(&mut set, item));
    set
}

pub(super) fn insert<T: Ord>(set: &mut Vec<T>, item: T) {
    if let Err(place) = set.binary_search(&item) {
        set.insert(place, item);
    }
}

/// The value of a key, which is `start()` if the key is new.
pub(super) fn entry<K: Ord, V>(map: &mut Vec<(K, V)>, key: K, start: impl FnOnce() -> V) -> &mut V {
    let place = map.binary_search_by(|(known, _)| known.cmp(&key)).unwrap_or_else(|place| {
        map.insert(place, (key, start()));
        place
    });
    &mut map[place].1
}
