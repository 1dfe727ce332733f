//! How each role looks in characters. No two roles of one figure differ by colour alone.

use crate::figure::draw::{Drawing, LegendEntry, MarkerShape, Role};
use crate::report::Style;
use crate::symm::Sign::{Minus, Plus};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Charset {
    Braille,
    Ascii,
}

impl Charset {
    pub(super) fn pick<T>(self, braille: T, ascii: T) -> T {
        if self == Charset::Ascii { ascii } else { braille }
    }

    /// The text of a label in this character set.
    pub(super) fn spell(self, text: &str) -> String {
        self.pick(Style::UNICODE, Style::ASCII).text(text)
    }
}

/// How a stroke marks the cells that it passes.
#[derive(Clone, Copy)]
pub(super) enum Pen {
    /// Braille dots: so many set, then so many left out.
    Dots(usize, usize),
    /// A line of Braille dots that is two dots wide.
    Thick,
    /// ASCII glyphs that follow the direction of the line.
    Slopes,
    Glyph(char),
}

/// One line of a figure's legend.
pub(crate) struct GridLegendEntry {
    pub(crate) sample: String,
    pub(crate) role: Role,
    pub(crate) meaning: String,
}

/// Each role of a stroke with its pens for Braille and ASCII. Later roles cover earlier ones.
const PENS: [(Role, Pen, Pen); 28] = [
    (Role::Scale, Pen::Dots(1, 0), Pen::Slopes),
    (Role::Mirror, Pen::Dots(1, 1), Pen::Glyph(':')),
    (Role::MinorAxis, Pen::Dots(1, 2), Pen::Glyph('`')),
    (Role::Axis, Pen::Dots(5, 1), Pen::Glyph('+')),
    (Role::PieceImage, Pen::Dots(2, 2), Pen::Glyph(',')),
    (Role::Faint, Pen::Dots(1, 0), Pen::Glyph('.')),
    (Role::SecondCurve, Pen::Dots(2, 2), Pen::Glyph('o')),
    (Role::Copy, Pen::Dots(9, 1), Pen::Glyph('o')),
    (Role::Curve, Pen::Dots(1, 0), Pen::Slopes),
    (Role::Piece, Pen::Thick, Pen::Slopes),
    (Role::Image, Pen::Thick, Pen::Glyph('%')),
    (Role::Runner, Pen::Thick, Pen::Glyph('*')),
    (Role::Departure, Pen::Dots(1, 0), Pen::Glyph('!')),
    (Role::Abscissa, Pen::Glyph('┊'), Pen::Glyph(':')),
    (Role::Unknown(Minus), Pen::Dots(2, 3), Pen::Glyph(';')),
    (Role::Unknown(Plus), Pen::Dots(2, 1), Pen::Glyph('=')),
    (Role::Other(Minus), Pen::Dots(1, 3), Pen::Glyph(',')),
    (Role::Other(Plus), Pen::Dots(1, 1), Pen::Glyph('~')),
    (Role::Candidate(Minus), Pen::Dots(3, 3), Pen::Glyph('!')),
    (Role::Candidate(Plus), Pen::Dots(3, 1), Pen::Glyph('?')),
    (Role::Rejected(Minus), Pen::Glyph('×'), Pen::Glyph('%')),
    (Role::Rejected(Plus), Pen::Glyph('+'), Pen::Glyph('+')),
    (Role::Accepted(Minus), Pen::Dots(5, 3), Pen::Glyph('*')),
    (Role::Accepted(Plus), Pen::Dots(1, 0), Pen::Slopes),
    (Role::Selected, Pen::Thick, Pen::Glyph('#')),
    (Role::Tolerance, Pen::Dots(1, 2), Pen::Glyph('=')),
    (Role::Flips, Pen::Dots(2, 1), Pen::Glyph('*')),
    (Role::Turns, Pen::Dots(1, 0), Pen::Slopes),
];

/// The roles of strokes, from the lowest to the topmost, each with its pen.
pub(super) fn layers(charset: Charset) -> impl Iterator<Item = (Role, Pen)> {
    PENS.into_iter().map(move |(role, braille, ascii)| (role, charset.pick(braille, ascii)))
}

pub(super) fn glyph(shape: MarkerShape, charset: Charset) -> char {
    match shape {
        MarkerShape::Dot => charset.pick('●', '@'),
        MarkerShape::Ring => charset.pick('○', 'O'),
        MarkerShape::Cross => charset.pick('⊗', 'X'),
        MarkerShape::Target => charset.pick('◉', '&'),
        MarkerShape::Halo => charset.pick('◎', 'X'),
        MarkerShape::Fold(3) => charset.pick('▲', '#'),
        MarkerShape::Fold(4) => charset.pick('■', '#'),
        MarkerShape::Fold(_) => charset.pick('◆', '#'),
    }
}

pub(super) fn legend(drawing: &Drawing, charset: Charset) -> Vec<GridLegendEntry> {
    let entry = |&LegendEntry { role, shape, ref meaning }| {
        let sample = match shape {
            Some(shape) => glyph(shape, charset).into(),
            None => sample(layers(charset).find(|layer| layer.0 == role)?.1),
        };
        Some(GridLegendEntry { sample, role, meaning: charset.spell(meaning) })
    };
    drawing.legend.iter().filter_map(entry).collect()
}

/// A short level piece of a line.
fn sample(pen: Pen) -> String {
    match pen {
        Pen::Slopes => "---".to_owned(),
        Pen::Thick => "⠶⠶⠶⠶".to_owned(),
        Pen::Glyph(glyph) => glyph.to_string().repeat(3),
        Pen::Dots(set, unset) => {
            let is_set = |dot: usize| usize::from(dot % (set + unset) < set);
            let cell = |at: usize| ['⠀', '⠂', '⠐', '⠒'][is_set(2 * at) + 2 * is_set(2 * at + 1)];
            (0..4).map(cell).collect()
        }
    }
}
