//! Colours, lines and fonts. Hues follow Okabe and Ito's palette for colour-blind readers, and
//! roles within one panel differ in width or dashes too.

use plotters::style::{RGBColor, WHITE};

use crate::figure::Role;
use crate::plot::page::{Face, Font};
use crate::symm::Sign;

pub(crate) const INK: RGBColor = RGBColor(0x1c, 0x1f, 0x24);
pub(crate) const GREY: RGBColor = RGBColor(0x5f, 0x66, 0x70);
pub(crate) const SILVER: RGBColor = RGBColor(0x9a, 0xa1, 0xab);
pub(crate) const FAINT: RGBColor = RGBColor(0xe8, 0xea, 0xee);
pub(crate) const BLUE: RGBColor = RGBColor(0x00, 0x72, 0xb2);
pub(crate) const NAVY: RGBColor = RGBColor(0x00, 0x3a, 0x70);
pub(crate) const SKY: RGBColor = RGBColor(0x86, 0xc5, 0xee);
pub(crate) const GREEN: RGBColor = RGBColor(0x00, 0x9e, 0x73);
pub(crate) const ORANGE: RGBColor = RGBColor(0xe6, 0x9f, 0x00);
pub(crate) const VERMILION: RGBColor = RGBColor(0xd5, 0x5e, 0x00);
pub(crate) const PURPLE: RGBColor = RGBColor(0xb0, 0x55, 0x88);

pub(crate) const BODY: Font = Font::new(Face::Regular, 16.0, INK);
pub(crate) const NOTE: Font = Font::new(Face::Regular, 14.0, GREY);
pub(crate) const TICK: Font = Font::new(Face::Regular, 13.0, GREY);
pub(crate) const VARIABLE: Font = Font::new(Face::Oblique, 16.0, INK);

/// The opacity of a mirror plane.
pub(crate) const MIRROR_OPACITY: f64 = 0.1;

#[derive(Clone, Copy)]
pub(crate) struct LineStyle {
    pub(crate) colour: RGBColor,
    pub(crate) width: f64,
    /// The length of a dash and of the gap after it.
    pub(crate) dashes: Option<[f64; 2]>,
}

pub(crate) fn style_of(role: Role) -> LineStyle {
    let (colour, width, dashes) = match role {
        Role::Curve | Role::Accepted(Sign::Plus) | Role::Turns => (BLUE, 2.2, None),
        Role::SecondCurve => (ORANGE, 2.2, Some([7.0, 7.0])),
        Role::Piece => (NAVY, 5.0, None),
        Role::Faint | Role::PieceImage => (SILVER, 2.2, None),
        Role::Copy => (ORANGE, 2.2, None),
        Role::Runner => (INK, 6.0, None),
        Role::Image => (PURPLE, 6.0, None),
        Role::Departure => (PURPLE, 2.0, None),
        Role::Passage => (INK, 1.3, Some([1.0, 5.0])),
        Role::Selected => (INK, 4.0, None),
        Role::Unknown(_) => (GREY, 1.6, None),
        Role::Candidate(_) => (GREY, 2.2, Some([2.0, 5.0])),
        Role::Flips => (VERMILION, 2.0, Some([8.0, 4.0])),
        Role::Axis => (VERMILION, 2.0, None),
        Role::MinorAxis => (mix(VERMILION, WHITE, 0.3), 1.2, None),
        Role::Mirror => (GREEN, 1.6, Some([10.0, 6.0])),
        Role::Accepted(Sign::Minus) => (VERMILION, 2.2, None),
        Role::Rejected(_) => (PURPLE, 2.2, Some([9.0, 6.0])),
        Role::Other(_) => (SILVER, 1.2, None),
        Role::Abscissa | Role::Tolerance => (INK, 1.1, Some([4.0, 5.0])),
        Role::Centre | Role::Root | Role::Label => (INK, 1.6, None),
        Role::Scale => (GREY, 1.2, None),
    };
    LineStyle { colour, width, dashes }
}

/// The line round the edge of a mirror plane.
pub(crate) fn mirror_edge() -> LineStyle {
    LineStyle { colour: mix(GREEN, WHITE, 0.3), width: 1.0, dashes: None }
}

/// The colour a share of the way from one to another.
pub(crate) fn mix(from: RGBColor, to: RGBColor, share: f64) -> RGBColor {
    let channel =
        |a: u8, b: u8| (f64::from(a) + share * (f64::from(b) - f64::from(a))).round() as u8;
    RGBColor(channel(from.0, to.0), channel(from.1, to.1), channel(from.2, to.2))
}
