//! The libraries that are built into the binary.

use super::entry::Entry;
use super::file;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::text::Origin;

/// The name and text of each file in `curves/`, in the order in which they are shown.
const FILES: &[(&str, &str)] = &[
    ("knots.yaml", include_str!("../../curves/knots.yaml")),
    ("paper.yaml", include_str!("../../curves/paper.yaml")),
    ("space.yaml", include_str!("../../curves/space.yaml")),
    ("plane.yaml", include_str!("../../curves/plane.yaml")),
    ("groups.yaml", include_str!("../../curves/groups.yaml")),
    ("instructive.yaml", include_str!("../../curves/instructive.yaml")),
    ("phases.yaml", include_str!("../../curves/phases.yaml")),
    ("families.yaml", include_str!("../../curves/families.yaml")),
    ("measured.yaml", include_str!("../../curves/measured.yaml")),
];

pub(super) fn entries() -> Result<Vec<Entry>, Diagnostic> {
    let mut entries = Vec::new();
    for &(name, text) in FILES {
        entries.extend(file::read_library(Origin::named(name), text.into())?.entries);
    }
    Ok(entries)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    #[test]
    fn every_file_of_the_collection_is_built_in() {
        let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/curves")).unwrap();
        let names = folder.map(|file| file.unwrap().file_name().into_string().unwrap());
        let present: BTreeSet<_> = names.filter(|name| name.ends_with(".yaml")).collect();
        assert_eq!(present, super::FILES.iter().map(|(name, _)| name.to_string()).collect());
    }
}
