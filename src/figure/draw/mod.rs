//! Drawings: lists of marks on a canvas, which every back end can show.
//!
//! Canvas coordinates are square units from the top left corner, with y downward. The third
//! coordinate of a point is its depth, from 0 (nearest) to 1 (farthest).

mod crossings;
mod polyline;
mod ruler;

use glam::{DVec2, DVec3};

pub(super) use crossings::open_gaps;
pub(super) use polyline::{clip_polygon, clip_to_ball, clip_to_canvas, distance_to_segment, thin};
pub(crate) use polyline::{cut, length};
pub(crate) use ruler::Ruler;

use crate::symm::Sign;

/// How far a stroke may stray from the true line, in canvas units.
const TOLERANCE: f64 = 0.04;

/// What a mark stands for. Back ends choose its colour, width and dashes from this alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Curve,
    /// The second of two curves drawn together.
    SecondCurve,
    Axis,
    Mirror,
    Centre,
    /// A Möbius branch of G± that is a symmetry, or any Möbius branch of a G without a curve.
    Accepted(Sign),
    /// A Möbius branch of G± that fails the speed check.
    Rejected(Sign),
    /// A branch of G± that is no Möbius map.
    Other(Sign),
    /// The line t = t₀.
    Abscissa,
    /// A root of g on that line.
    Root,
    /// Boxes, ticks and the coordinate triad.
    Frame,
    Label,
}

/// A polyline.
#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    pub(crate) role: Role,
    pub(crate) points: Vec<DVec3>,
    /// Which Möbius branch of its zero set this is part of.
    pub(crate) branch: Option<usize>,
}

/// The shape of a [`Marker`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    Dot,
    Ring,
    Cross,
    /// The crystallographers' mark of an axis of this order: a lens, a triangle, a square…
    Fold(usize),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Marker {
    pub(crate) role: Role,
    pub(crate) symbol: Symbol,
    pub(crate) at: DVec3,
}

/// Text to be set near `at`, if possible on the side of the unit vector `towards`.
#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub(crate) role: Role,
    pub(crate) text: String,
    pub(crate) at: DVec2,
    pub(crate) towards: DVec2,
}

/// Marks that all lie on a canvas of the given size.
#[derive(Clone, Debug, Default)]
pub(crate) struct Drawing {
    pub(crate) size: DVec2,
    /// Mirror planes, as convex polygons.
    pub(crate) faces: Vec<Vec<DVec3>>,
    pub(crate) strokes: Vec<Stroke>,
    /// Later ones lie on top.
    pub(crate) markers: Vec<Marker>,
    pub(crate) labels: Vec<Label>,
}

/// A drawing with a scale along its lower and its left edge.
pub(crate) struct Chart {
    pub(crate) drawing: Drawing,
    pub(crate) horizontal: Ruler,
    pub(crate) vertical: Ruler,
}

impl Drawing {
    pub(super) fn new(size: DVec2) -> Drawing {
        Drawing { size, ..Drawing::default() }
    }

    /// Adds the parts of a polyline that lie on the canvas.
    pub(super) fn stroke(&mut self, role: Role, branch: Option<usize>, points: &[DVec3]) {
        // Depth is stretched to the canvas, so that thinning keeps it as true as the position.
        let stretch = DVec3::new(1.0, 1.0, self.size.min_element());
        for part in clip_to_canvas(points, self.size) {
            let points = thin(&part, stretch / TOLERANCE);
            self.strokes.push(Stroke { role, points, branch });
        }
    }

    pub(super) fn mark(&mut self, role: Role, symbol: Symbol, at: DVec3) {
        if self.contains(at.truncate()) {
            self.markers.push(Marker { role, symbol, at });
        }
    }

    pub(super) fn label(&mut self, role: Role, text: &str, at: DVec2, towards: DVec2) {
        if self.contains(at) {
            self.labels.push(Label { role, text: text.to_owned(), at, towards });
        }
    }

    fn contains(&self, point: DVec2) -> bool {
        point.cmpge(DVec2::ZERO).all() && point.cmple(self.size).all()
    }

    /// Whether some mark has this role.
    pub(crate) fn shows(&self, role: Role) -> bool {
        self.strokes.iter().any(|stroke| stroke.role == role)
            || self.markers.iter().any(|marker| marker.role == role)
    }
}

/// A number in subscript digits.
pub(crate) fn subscript(number: usize) -> String {
    let lowered = |digit: char| char::from_u32(u32::from('₀') + digit.to_digit(10)?);
    number.to_string().chars().filter_map(lowered).collect()
}

/// A quantity in units of a power of ten, as "x / 10⁻⁹".
pub(crate) fn in_units(name: &str, power: i32) -> String {
    let raised = |glyph: char| glyph.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize]);
    format!("{name} / 10{}", power.to_string().chars().map(raised).collect::<String>())
}

pub(super) const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
