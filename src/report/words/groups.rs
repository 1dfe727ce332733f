//! A point group in words.

use crate::group::{Family, PlaneGroup, PointGroup};
use crate::report::{Notation, Style};

impl Style {
    /// A name such as `C2v` or `Dih3`, for a sentence.
    pub(super) fn group_name(self, group: impl ToString) -> String {
        let name = group.to_string();
        match name.strip_prefix("Dih") {
            _ if self.notation != Notation::Latex => name,
            Some(index) => format!("$\\mathrm{{Dih}}_{{{index}}}$"),
            None => format!("${}_{{{}}}$", &name[..1], &name[1..]),
        }
    }

    /// What a plane group is made of: "a 3-fold centre and three mirror lines through it".
    pub(super) fn plane_group(self, group: PlaneGroup) -> String {
        let n = group.fold();
        let centre = format!("{} {n}-fold centre", article(n));
        match (n, group.has_mirrors()) {
            (1, false) => "no symmetry but the identity".into(),
            (1, true) => "one mirror line".into(),
            (2, false) => "a half-turn about its centre".into(),
            (2, true) => "two perpendicular mirror lines, and a half-turn where they meet".into(),
            (_, false) => format!("rotations about {centre}"),
            (_, true) => format!("{centre} and {} mirror lines through it", spelt(n)),
        }
    }

    /// What the group is made of: "a half-turn and two mirror planes that meet in its axis".
    pub(super) fn group(self, group: PointGroup) -> String {
        let n = group.fold();
        let (axis, many) = (format!("{} {n}-fold axis", article(n)), spelt(n));
        // The inversion is an odd power of a rotatory reflection, or a half-turn with its mirror.
        let centre = |has_centre| if has_centre { ", with a centre" } else { "" };
        self.prose(&match (group.family(), n) {
            (Family::Cn, 1) => "no symmetry but the identity".into(),
            (Family::Cnh, 1) => "one mirror plane".into(),
            (Family::S2n, 1) => "a centre of inversion".into(),
            (Family::Cn, 2) => "one half-turn".into(),
            (Family::Cnv, 2) => "a half-turn and two mirror planes that meet in its axis".into(),
            (Family::Cnh, 2) => {
                "a half-turn, the mirror plane across its axis, and a centre".into()
            }
            (Family::Dn, 2) => "three half-turns about perpendicular axes".into(),
            (Family::Dnh, 2) => {
                "three perpendicular mirror planes, half-turns where they meet, and a centre".into()
            }
            (Family::Dnd, 2) => {
                "three half-turns about perpendicular axes, and two diagonal mirror planes".into()
            }
            (Family::Cn, _) => format!("rotations about {axis}"),
            (Family::Cnv, _) => format!("{axis} and {many} mirror planes through it"),
            (Family::Cnh, _) => {
                format!("{axis} and the mirror plane across it{}", centre(n.is_multiple_of(2)))
            }
            (Family::S2n, _) => {
                let (order, centre) = (2 * n, centre(n % 2 == 1));
                format!("the powers of a rotatory reflection of order {order}{centre}")
            }
            (Family::Dn, _) => format!("{axis} and {many} half-turns across it"),
            (Family::Dnh, _) => format!(
                "{axis}, {many} half-turns and a mirror plane across it, and {many} mirror planes \
                 through it{}",
                centre(n.is_multiple_of(2))
            ),
            (Family::Dnd, _) => format!(
                "{axis}, {many} half-turns across it, and {many} mirror planes between them{}",
                centre(n % 2 == 1)
            ),
        })
    }
}

/// "a" or "an", by how the number is spoken.
fn article(number: usize) -> &'static str {
    let starts_with_vowel = number.to_string().starts_with('8') || matches!(number, 11 | 18);
    if starts_with_vowel { "an" } else { "a" }
}

fn spelt(number: usize) -> String {
    const WORDS: [&str; 10] =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    WORDS.get(number).map_or_else(|| number.to_string(), |&word| word.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_centre_is_named_exactly_where_there_is_one() {
        let words = |name: &str| Style::UNICODE.group(name.parse().unwrap());
        for name in ["Ci", "C2h", "C4h", "S6", "D2h", "D6h", "D3d"] {
            assert!(words(name).contains("centre"), "{name}");
        }
        for name in ["C1", "Cs", "C4", "C4v", "C3h", "S4", "D4", "D3h", "D2d", "D4d"] {
            assert!(!words(name).contains("centre"), "{name}");
        }
        assert_eq!(words("D8"), "an 8-fold axis and eight half-turns across it");
    }
}
