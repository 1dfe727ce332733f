//! The embedded typeface, DejaVu Sans, and the measuring of text.

use std::sync::LazyLock;

use ab_glyph::{Font as _, FontRef, GlyphId};
use glam::DVec2;
use plotters::style::RGBColor;

/// Where the baseline lies below the top of a text's box, in ems. Plotters' SVG assumes this too.
pub(super) const ASCENT: f64 = 0.76;
const LINE_SPACING: f64 = 1.45;

static FACES: LazyLock<[FontRef<'static>; 3]> = LazyLock::new(|| {
    [dejavu::sans::regular(), dejavu::sans::oblique(), dejavu::sans::bold()]
        .map(|bytes| FontRef::try_from_slice(bytes).expect("the embedded fonts are well formed"))
});

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Face {
    Regular,
    Oblique,
    Bold,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Font {
    pub(crate) face: Face,
    /// The em, in page units.
    pub(crate) size: f64,
    pub(crate) colour: RGBColor,
}

impl Face {
    pub(super) fn outlines(self) -> &'static FontRef<'static> {
        &FACES[self as usize]
    }

    /// The font's units in an em.
    pub(super) fn em(self) -> f64 {
        self.outlines().units_per_em().map_or(1.0, f64::from)
    }

    /// Each glyph of a text with where it starts and ends, in ems.
    pub(super) fn shape(self, text: &str) -> impl Iterator<Item = (GlyphId, [f64; 2])> {
        let (font, em) = (self.outlines(), self.em());
        text.chars().scan((None, 0.0), move |(previous, end), character| {
            let glyph = font.glyph_id(character);
            let kerning =
                previous.replace(glyph).map_or(0.0, |left| font.kern_unscaled(left, glyph));
            let start = *end + f64::from(kerning) / em;
            *end = start + f64::from(font.h_advance_unscaled(glyph)) / em;
            Some((glyph, [start, *end]))
        })
    }
}

impl Font {
    pub(crate) const fn new(face: Face, size: f64, colour: RGBColor) -> Font {
        Font { face, size, colour }
    }

    pub(crate) fn measure(self, text: &str) -> DVec2 {
        self.size * DVec2::new(self.face.shape(text).last().map_or(0.0, |(_, [_, end])| end), 1.0)
    }

    pub(crate) fn line_height(self) -> f64 {
        LINE_SPACING * self.size
    }

    /// The text, cut short with an ellipsis if it is wider than `width`.
    pub(crate) fn fit(self, text: &str, width: f64) -> String {
        if self.fitting(text, width) == text {
            return text.to_owned();
        }
        format!("{}…", self.fitting(text, width - self.measure("…").x).trim_end())
    }

    /// Breaks a text at spaces into at most `most` lines; the last may be cut short.
    pub(crate) fn wrap(self, mut text: &str, width: f64, most: usize) -> Vec<String> {
        let mut lines = Vec::new();
        while !text.is_empty() && lines.len() < most {
            let head = self.fitting(text, width);
            if head == text || lines.len() + 1 == most {
                lines.push(self.fit(text, width));
                break;
            }
            let (line, rest) = text.split_at(head.rfind(' ').unwrap_or(head.len()));
            lines.push(line.to_owned());
            text = rest.trim_start();
        }
        lines
    }

    /// The longest start of a text that is no wider than `width`.
    fn fitting(self, text: &str, width: f64) -> &str {
        let mut glyphs = text.char_indices().zip(self.face.shape(text));
        let overflow = glyphs.find(|(_, (_, [_, end]))| end * self.size > width);
        overflow.map_or(text, |((index, _), _)| &text[..index])
    }
}
