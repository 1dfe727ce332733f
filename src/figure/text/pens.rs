//! How each role looks in characters. No two roles of one figure differ by colour alone.

use super::Charset;
use crate::figure::draw::{Drawing, Role, Symbol};
use crate::symm::Sign::{Minus, Plus};

/// How a stroke marks the cells that it passes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pen {
    /// Braille dots: so many set, then so many left out.
    Dots(usize, usize),
    /// ASCII glyphs that follow the direction of the line.
    Slopes,
    Glyph(char),
}

/// One line of a figure's key.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LegendEntry {
    pub(crate) sample: String,
    pub(crate) role: Role,
    pub(crate) meaning: String,
}

/// Each role of a stroke with its two pens and its meaning. Later roles are drawn over earlier ones.
const PENS: [(Role, Pen, Pen, &str); 12] = [
    (Role::Frame, Pen::Dots(1, 0), Pen::Slopes, ""),
    (Role::Mirror, Pen::Dots(1, 1), Pen::Glyph(':'), "mirror"),
    (Role::Axis, Pen::Dots(4, 2), Pen::Glyph('+'), "axis"),
    (Role::SecondCurve, Pen::Dots(2, 2), Pen::Glyph('o'), "second curve"),
    (Role::Curve, Pen::Dots(1, 0), Pen::Slopes, "first curve"),
    (Role::Abscissa, Pen::Glyph('┊'), Pen::Glyph(':'), "t = t₀"),
    (Role::Other(Minus), Pen::Dots(1, 3), Pen::Glyph(','), "other in G-"),
    (Role::Other(Plus), Pen::Dots(1, 1), Pen::Glyph('~'), "other in G+"),
    (Role::Rejected(Minus), Pen::Glyph('×'), Pen::Glyph('%'), "rejected in G-"),
    (Role::Rejected(Plus), Pen::Glyph('+'), Pen::Glyph('+'), "rejected in G+"),
    (Role::Accepted(Minus), Pen::Dots(5, 3), Pen::Glyph('*'), "opposite"),
    (Role::Accepted(Plus), Pen::Dots(1, 0), Pen::Slopes, "direct"),
];

/// The roles of strokes, from the lowest to the topmost, each with its pen.
pub(super) fn layers(charset: Charset) -> impl Iterator<Item = (Role, Pen)> {
    let is_ascii = charset == Charset::Ascii;
    PENS.into_iter()
        .map(move |(role, braille, ascii, _)| (role, if is_ascii { ascii } else { braille }))
}

pub(super) fn glyph(symbol: Symbol, charset: Charset) -> char {
    let (unicode, ascii) = match symbol {
        Symbol::Dot => ('●', '@'),
        Symbol::Ring => ('○', 'O'),
        Symbol::Cross => ('⊗', 'X'),
        Symbol::Fold(3) => ('▲', '#'),
        Symbol::Fold(4) => ('■', '#'),
        Symbol::Fold(_) => ('◆', '#'),
    };
    if charset == Charset::Ascii { ascii } else { unicode }
}

pub(super) fn legend(drawing: &Drawing, charset: Charset) -> Vec<LegendEntry> {
    let mut entries: Vec<LegendEntry> = Vec::new();
    for ((role, pen), (.., meaning)) in layers(charset).zip(PENS) {
        let needs_none =
            role == Role::Frame || role == Role::Curve && !drawing.shows(Role::SecondCurve);
        if drawing.shows(role) && !needs_none {
            entries.insert(
                0,
                LegendEntry { sample: sample(pen), role, meaning: charset.spell(meaning) },
            );
        }
    }
    let marks = [
        (Role::Centre, Symbol::Ring, "centre"),
        (Role::Root, Symbol::Dot, "accepted root"),
        (Role::Root, Symbol::Cross, "rejected root"),
        (Role::Root, Symbol::Ring, "other root"),
    ];
    for (role, symbol, meaning) in marks {
        if drawing.markers.iter().any(|marker| (marker.role, marker.symbol) == (role, symbol)) {
            entries.push(LegendEntry {
                sample: glyph(symbol, charset).into(),
                role,
                meaning: meaning.into(),
            });
        }
    }
    entries
}

/// A short level piece of a line.
fn sample(pen: Pen) -> String {
    match pen {
        Pen::Slopes => "---".to_owned(),
        Pen::Glyph(glyph) => glyph.to_string().repeat(3),
        Pen::Dots(set, unset) => {
            let is_set = |dot: usize| usize::from(dot % (set + unset) < set);
            (0..5)
                .map(|cell| ['⠀', '⠂', '⠐', '⠒'][is_set(2 * cell) + 2 * is_set(2 * cell + 1)])
                .collect()
        }
    }
}
