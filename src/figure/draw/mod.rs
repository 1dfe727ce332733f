//! Drawings: lists of marks on a canvas, which every back end can show.
//!
//! Canvas coordinates are square units from the top left corner, with y downward. The third
//! coordinate of a point is its depth, from 0 (nearest) to 1 (farthest).

mod crossings;
mod polyline;
mod ruler;

use glam::{DVec2, DVec3};

use crate::symm::Sign;
pub(super) use crossings::open_gaps;
use polyline::clip_to_canvas;
pub(super) use polyline::{clip_polygon, clip_to_ball, distance_to_segment, thin};
pub(crate) use polyline::{dashes, length, stations};
pub(crate) use ruler::Ruler;
pub(super) use ruler::in_units;

/// How far a stroke may stray from the true line, in canvas units.
const TOLERANCE: f64 = 0.04;

/// What a mark stands for. Back ends choose its colour, width and dashes from this alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Curve,
    /// The second of two curves drawn together.
    SecondCurve,
    Axis,
    /// The axis of a half-turn across the main axis.
    MinorAxis,
    Mirror,
    Centre,
    /// A fundamental piece of the curve.
    Piece,
    /// The whole curve, while a piece of it stands out.
    Faint,
    /// An image of the piece that is drawn, under a symmetry of the whole curve.
    PieceImage,
    /// The curve on its way onto itself, or its image under a measured symmetry.
    Copy,
    /// A point that runs along the curve, with its trail.
    Runner,
    /// The image of that point and its trail.
    Image,
    /// The line along which the copy carries that point to its image.
    Passage,
    /// Where a measured symmetry takes the curve farthest off itself.
    Departure,
    /// A branch of G± whose Möbius-like factors are not yet known.
    Unknown(Sign),
    /// A Möbius branch of G± that has not yet met the speed check.
    Candidate(Sign),
    /// The branch of the selected symmetry.
    Selected,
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
    /// The mismatch of a measured curve with itself when it is shifted.
    Turns,
    /// The mismatch when the curve is also reversed.
    Flips,
    Tolerance,
    /// Boxes, ticks and the coordinate triad.
    Scale,
    Label,
}

impl Role {
    /// Whether its marks move while a symmetry plays.
    pub(crate) fn is_moving(self) -> bool {
        matches!(self, Role::Copy | Role::Runner | Role::Image | Role::Passage)
    }
}

/// A polyline.
pub(crate) struct Stroke {
    pub(crate) role: Role,
    pub(crate) points: Vec<DVec3>,
    /// The index of the Möbius branch that the stroke belongs to, among those of its chart.
    pub(crate) branch: Option<usize>,
}

/// The shape of a [`Marker`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MarkerShape {
    Dot,
    Ring,
    Cross,
    /// A dot in a ring.
    Target,
    /// A wide ring that leaves what it marks in sight.
    Halo,
    /// The crystallographers' mark of an axis of this order: a lens, or a regular polygon.
    Fold(usize),
}

pub(crate) struct Marker {
    pub(crate) role: Role,
    pub(crate) shape: MarkerShape,
    pub(crate) at: DVec3,
}

/// Text to be set near `at`, if possible on the side of the unit vector `towards`.
pub(crate) struct Label {
    pub(crate) role: Role,
    pub(crate) text: String,
    pub(crate) at: DVec2,
    pub(crate) towards: DVec2,
}

/// Text to be set on or beside a Möbius branch.
pub(crate) struct Caption {
    pub(crate) branch: usize,
    pub(crate) text: String,
    /// If the text is only the name of a symmetry's map, this is the symmetry's index and the
    /// equation that defines the name.
    pub(crate) definition: Option<(usize, String)>,
}

/// What the strokes of a role stand for, or its markers of one shape.
#[derive(Clone)]
pub(crate) struct LegendEntry {
    pub(crate) role: Role,
    pub(crate) shape: Option<MarkerShape>,
    pub(crate) meaning: String,
}

/// Marks that all lie on a canvas of the given size.
#[derive(Default)]
pub(crate) struct Drawing {
    pub(crate) size: DVec2,
    /// Mirror planes, as convex polygons.
    pub(crate) faces: Vec<Vec<DVec3>>,
    pub(crate) strokes: Vec<Stroke>,
    /// Later markers lie on top.
    pub(crate) markers: Vec<Marker>,
    pub(crate) labels: Vec<Label>,
    /// Earlier captions choose their places first.
    pub(crate) captions: Vec<Caption>,
    pub(crate) legend: Vec<LegendEntry>,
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
    pub(super) fn stroke(&mut self, role: Role, points: impl IntoIterator<Item = DVec3>) {
        self.stroke_branch(role, None, &Vec::from_iter(points));
    }

    pub(super) fn stroke_branch(&mut self, role: Role, branch: Option<usize>, points: &[DVec3]) {
        // Depth is stretched to the canvas, so that thinning keeps it as true as the position.
        let stretch = DVec3::new(1.0, 1.0, self.size.min_element());
        for part in clip_to_canvas(points, self.size) {
            let points = thin(&part, stretch / TOLERANCE);
            self.strokes.push(Stroke { role, points, branch });
        }
    }

    pub(super) fn mark(&mut self, role: Role, shape: MarkerShape, at: DVec3) {
        if self.contains(at.truncate()) {
            self.markers.push(Marker { role, shape, at });
        }
    }

    pub(super) fn label(&mut self, role: Role, text: &str, at: DVec2, towards: DVec2) {
        if self.contains(at) {
            self.labels.push(Label { role, text: text.to_owned(), at, towards });
        }
    }

    /// Adds an entry to the legend, if there is such a stroke or marker.
    pub(super) fn explain(&mut self, role: Role, shape: Option<MarkerShape>, meaning: &str) {
        let is_shown = match shape {
            Some(shape) => self.markers.iter().any(|m| (m.role, m.shape) == (role, shape)),
            None => self.strokes_of(role).next().is_some(),
        };
        if is_shown {
            self.legend.push(LegendEntry { role, shape, meaning: meaning.to_owned() });
        }
    }

    fn contains(&self, point: DVec2) -> bool {
        point.cmpge(DVec2::ZERO).all() && point.cmple(self.size).all()
    }

    pub(crate) fn strokes_of(&self, role: Role) -> impl Iterator<Item = &Stroke> {
        self.strokes.iter().filter(move |stroke| stroke.role == role)
    }

    /// The strokes of the Möbius branch with this index.
    pub(crate) fn arcs_of(&self, branch: usize) -> impl Iterator<Item = &Stroke> {
        self.strokes.iter().filter(move |stroke| stroke.branch == Some(branch))
    }

    /// Whether some mark has this role.
    pub(crate) fn shows(&self, role: Role) -> bool {
        self.strokes_of(role).next().is_some()
            || self.markers.iter().any(|marker| marker.role == role)
    }
}
