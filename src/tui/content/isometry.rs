//! Symmetries of one curve and maps between two: their tables, and each one in full.

use super::{Page, Wording};
use crate::algebra::{Number, Root, checkpoint};
use crate::report::{Digits, printable};
use crate::symm::{Comparison, Kind, Map, Phi, Similarity, Symmetry};
use crate::tui::theme::Tone;
use crate::tui::work::{Finding, Pair, Subject};

pub(in crate::tui) struct TableRow {
    /// What it is, where it lies, and its Möbius map.
    pub(in crate::tui) cells: [String; 3],
    /// The first two in as few letters as tell rows apart.
    pub(in crate::tui) terse: String,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::tui) enum Part {
    Whole,
    Mobius,
    Matrix,
    Translation,
    Root,
}

impl Part {
    pub(in crate::tui) const ALL: [Self; 5] =
        [Self::Whole, Self::Mobius, Self::Matrix, Self::Translation, Self::Root];

    pub(in crate::tui) fn name(self) -> &'static str {
        match self {
            Self::Whole => "all",
            Self::Mobius => "φ",
            Self::Matrix => "Q",
            Self::Translation => "b",
            Self::Root => "ξ",
        }
    }
}

pub(in crate::tui) fn symmetry_rows(subject: &Subject, wording: Wording) -> Vec<TableRow> {
    let style = wording.brief();
    let row = |symmetry: &Symmetry| {
        checkpoint();
        let (kind, element) = (style.kind(symmetry), style.element(symmetry));
        let word = match symmetry.element.kind {
            Kind::Reflection => "mirror".to_owned(),
            Kind::Rotation => {
                format!("turn {}", style.angle(symmetry.element.turn).trim_end_matches(" turn"))
            }
            Kind::RotatoryReflection => {
                format!(
                    "rotoreflect {}",
                    style.angle(symmetry.element.turn).trim_end_matches(" turn")
                )
            }
            _ => kind.clone(),
        };
        let terse = format!("{word} {}", element.trim_start_matches("along "));
        TableRow { cells: [kind, element, style.mapping(&symmetry.map.phi.mobius)], terse }
    };
    subject.analysis.symmetries().iter().map(row).collect()
}

pub(in crate::tui) fn map_rows(pair: &Pair, wording: Wording) -> Vec<TableRow> {
    let row = |map: &Map| {
        checkpoint();
        let handedness = if map.similarity.det > 0 { "direct" } else { "opposite" };
        let mapping = wording.brief().mapping(&map.phi.mobius);
        let terse = format!("{handedness} {mapping}");
        TableRow { cells: [handedness.to_owned(), mapping, String::new()], terse }
    };
    pair.maps().iter().map(row).collect()
}

/// What a symmetry and a map have in common.
struct Motion<'a> {
    mobius: &'a [Number; 4],
    q: &'a [[Number; 3]; 3],
    b: &'a [Number; 3],
    xi: &'a Root,
    t0: i64,
}

pub(super) fn symmetry(page: &mut Page, symmetry: &Symmetry, part: Part) {
    let Map { phi: Phi { mobius, xi, t0, .. }, similarity: Similarity { q, b, .. } } =
        &symmetry.map;
    if part == Part::Whole {
        page.say(Tone::Strong, page.style.brief().symmetry(symmetry));
    }
    Motion { mobius, q, b, xi, t0: *t0 }.write(page, part);
    let (det, order) =
        (page.style.float(symmetry.map.similarity.det.into()), symmetry.element.order);
    page.say(Tone::Muted, format!("Q·x(t) + b = x(φ(t)); det Q = {det}; order {order}"));
}

pub(super) fn map(page: &mut Page, map: &Map, part: Part) {
    let Map { phi: Phi { mobius, xi, t0, .. }, similarity: Similarity { q, b, .. } } = map;
    if part == Part::Whole {
        page.formula("λ", &page.style.number(&map.similarity.scale));
    }
    Motion { mobius, q, b, xi, t0: *t0 }.write(page, part);
    page.say(Tone::Muted, "λ·Q·marked(t) + b = selected(φ(t))");
}

impl Motion<'_> {
    fn write(&self, page: &mut Page, part: Part) {
        let style = page.style;
        let plain =
            |lines: Vec<String>| lines.into_iter().map(|line| (Tone::Plain, line)).collect();
        if matches!(part, Part::Whole | Part::Mobius) {
            page.formula("φ(t)", &style.mobius(self.mobius));
        }
        match part {
            Part::Whole => page.aligned(plain(style.isometry(self.q, self.b)), |page| {
                self.matrix(page);
                page.formula("b", &style.vector(self.b));
            }),
            Part::Matrix => self.matrix(page),
            Part::Translation => page.formula("b", &style.vector(self.b)),
            Part::Mobius => {}
            Part::Root => {
                page.say(Tone::Muted, format!("ξ is the value of φ at t₀ = {}.", self.t0))
            }
        }
        if part == Part::Root || style.digits == Digits::Exact && self.names_xi(part) {
            super::candidates::root(page, self.xi);
        }
    }

    /// Aligned where there is room, and else as nested lists, the form in which it is copied.
    fn matrix(&self, page: &mut Page) {
        let style = page.style;
        let rows = style.matrix(self.q);
        if page.is_latex() {
            return page.formula("Q", &rows.concat());
        }
        let labelled = ["    ", "Q = ", "    "].into_iter().zip(rows);
        page.aligned(
            labelled.map(|(label, row)| (Tone::Plain, label.to_owned() + &row)).collect(),
            |page| {
                let list =
                    |row: &[Number; 3]| row.each_ref().map(|entry| style.number(entry)).join(", ");
                page.formula("Q", &format!("[[{}]]", self.q.each_ref().map(list).join("],\n [")));
            },
        );
    }

    fn names_xi(&self, part: Part) -> bool {
        let within = |own: Part, numbers: &[Number]| {
            (part == own || part == Part::Whole) && numbers.iter().any(Number::uses_xi)
        };
        within(Part::Mobius, self.mobius)
            || within(Part::Matrix, self.q.as_flattened())
            || within(Part::Translation, self.b)
    }
}

pub(super) fn verdict(page: &mut Page, pair: &Pair) {
    let alike = matches!(pair.comparison, Comparison::Alike(_));
    let tone = if alike { Tone::Good } else { Tone::Warning };
    page.state(tone, page.style.comparison(&pair.comparison));
    for (role, subject) in [("Marked", &pair.first), ("Selected", &pair.second)] {
        if let Finding::Known { degree, class, .. } = subject.finding {
            let name = printable(subject.entry.name());
            page.say(Tone::Plain, format!("{role}: {name}, degree {degree}, {class}"));
        }
    }
    if alike {
        page.say(Tone::Muted, page.style.map_count(&pair.comparison));
    }
}
