//! Axes, mirror planes and centres, in floating point.

use glam::DVec3;

use super::Elements;
use super::rounded_map::RoundedMap;
use crate::figure::numeric::sorted_by;
use crate::group::Kind;

/// Unit vectors whose cross product is shorter are parallel. Distinct axes of a curve of degree
/// 2,000 are still a thousandth of a radian apart.
const PARALLEL: f64 = 1e-6;
/// More mirror planes than this would hide the curve and each other.
const MOST_PLANES: usize = 6;
/// More axes or mirror lines than this would hide the curve.
const MOST_LINES: usize = 13;
/// This stands for the infinite order of the axis of a circle.
pub(super) const ENDLESS: usize = usize::MAX;

/// An axis, a mirror or a centre. Each passes through [`ElementSet::fixed_point`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Locus {
    /// An axis, with the highest orders of a rotation and of a rotatory reflection about it. An
    /// order is 0 if there is no such symmetry.
    Axis {
        direction: DVec3,
        fold: usize,
        rotatory_fold: usize,
    },
    Mirror {
        normal: DVec3,
    },
    /// The line in which a plane curve is reflected.
    MirrorLine {
        direction: DVec3,
    },
    Centre,
}

/// All the symmetry elements of a curve.
#[derive(Default)]
pub(super) struct ElementSet {
    /// A point that every symmetry fixes.
    pub(super) fixed_point: DVec3,
    /// The unit normal of a plane curve.
    pub(super) plane: Option<DVec3>,
    by_symmetry: Vec<Vec<Locus>>,
    /// The elements that are drawn for the whole group.
    overview: Vec<Locus>,
    /// Says what the overview leaves out.
    pub(super) omissions: Vec<String>,
}

impl ElementSet {
    pub(super) fn new(maps: &[RoundedMap], fixed_point: DVec3, plane: Option<DVec3>) -> ElementSet {
        let mut set = ElementSet { fixed_point, plane, ..ElementSet::default() };
        set.by_symmetry = maps.iter().map(|map| set.elements_of(map)).collect();
        set.summarize();
        set
    }

    pub(super) fn of_circle(centre: DVec3, direction: DVec3) -> ElementSet {
        let axis = Locus::Axis { direction, fold: ENDLESS, rotatory_fold: 0 };
        let overview = vec![axis, Locus::Centre];
        ElementSet { overview, ..ElementSet::new(&[], centre, Some(direction)) }
    }

    pub(super) fn select(&self, elements: Elements) -> &[Locus] {
        match elements {
            Elements::None => &[],
            Elements::All => &self.overview,
            Elements::Of(index) => self.by_symmetry.get(index).map_or(&[], Vec::as_slice),
        }
    }

    /// The direction of the axis of highest order, and that order.
    pub(super) fn main_axis(&self) -> Option<(DVec3, usize)> {
        let axis = self.overview.iter().find(|element| element.order() > 0)?;
        Some((axis.direction(), axis.order()))
    }

    /// Whether a map is the reflection in the plane of a plane curve.
    pub(super) fn fixes_the_plane(&self, map: &RoundedMap) -> bool {
        self.plane.is_some() && matches!(self.elements_of(map)[..], [Locus::Mirror { .. }])
    }

    fn elements_of(&self, map: &RoundedMap) -> Vec<Locus> {
        let Some((kind, turn)) = map.isometry else { return Vec::new() };
        let (direction, fold) = (map.axis(), *turn.denom());
        // An axis or a normal lies in the curve's plane or at right angles to it.
        let holding_plane = self.plane.filter(|normal| normal.dot(direction).abs() < 0.5);
        match (kind, holding_plane) {
            (Kind::Identity, _) => Vec::new(),
            (Kind::Inversion, _) => vec![Locus::Centre],
            (Kind::HalfTurn, Some(_)) => vec![Locus::MirrorLine { direction }],
            (Kind::Reflection, Some(normal)) => {
                vec![Locus::MirrorLine { direction: normal.cross(direction).normalize() }]
            }
            (Kind::Reflection, None) => vec![Locus::Mirror { normal: direction }],
            (Kind::HalfTurn | Kind::Rotation, _) => {
                vec![Locus::Axis { direction, fold, rotatory_fold: 0 }]
            }
            (Kind::RotatoryReflection, _) => {
                vec![Locus::Axis { direction, fold: 0, rotatory_fold: fold }, Locus::Centre]
            }
        }
    }

    fn summarize(&mut self) {
        let (mut axes, mut planes, mut lines) = (Vec::new(), Vec::new(), Vec::new());
        for &element in self.by_symmetry.iter().flatten() {
            match element {
                Locus::Axis { .. } => merge(&mut axes, element),
                // A plane curve's own plane is evident, and is not drawn.
                Locus::Mirror { .. } if self.plane.is_none() => planes.push(element),
                Locus::MirrorLine { .. } => merge(&mut lines, element),
                _ => {}
            }
        }
        // The axes of highest order come first, and among those the most upright.
        let axes = sorted_by(&axes, |axis| -axis.direction().z.abs());
        let axes = sorted_by(&axes, |axis| -(axis.order() as f64));
        let main = axes.first().map_or(DVec3::ZERO, Locus::direction);
        self.add_some(axes, main, MOST_LINES, "axes");
        self.add_some(planes, main, MOST_PLANES, "mirror planes");
        self.add_some(lines, main, MOST_LINES, "mirror lines");
        if self.by_symmetry.iter().any(|elements| elements == &[Locus::Centre]) {
            self.overview.push(Locus::Centre);
        }
    }

    /// Of too many elements, keeps those of the main axis and two of the others, well apart:
    /// turning these about the main axis gives all the rest.
    fn add_some(&mut self, all: Vec<Locus>, main: DVec3, most: usize, name: &str) {
        let count = all.len();
        if count <= most {
            return self.overview.extend(all);
        }
        let (mut kept, fan): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|element| parallel(element.direction(), main));
        let fan = sorted_by(&fan, |element| element.direction().cross(fan[0].direction()).length());
        // After its first element the fan is in pairs, one on either side of the first. An odd
        // number of pairs leads to the other class of conjugate elements.
        let step = (fan.len() / 3) | 1;
        kept.extend([fan[0], fan[2 * step - 1]]);
        self.omissions.push(format!("{} of {count} {name} drawn", kept.len()));
        self.overview.extend(kept);
    }
}

impl Locus {
    /// The direction of a line, or the normal of a plane.
    pub(super) fn direction(&self) -> DVec3 {
        match *self {
            Locus::Axis { direction, .. } | Locus::MirrorLine { direction } => direction,
            Locus::Mirror { normal } => normal,
            Locus::Centre => DVec3::ZERO,
        }
    }

    /// The order of an axis, and 0 for any other element.
    pub(super) fn order(&self) -> usize {
        match *self {
            Locus::Axis { fold, rotatory_fold, .. } => fold.max(rotatory_fold),
            _ => 0,
        }
    }
}

pub(super) fn parallel(a: DVec3, b: DVec3) -> bool {
    a.cross(b).length() < PARALLEL
}

/// Adds a line to a list, or raises the orders of the same line there.
fn merge(lines: &mut Vec<Locus>, new: Locus) {
    match (lines.iter_mut().find(|line| parallel(line.direction(), new.direction())), new) {
        (
            Some(Locus::Axis { fold, rotatory_fold, .. }),
            Locus::Axis { fold: new_fold, rotatory_fold: new_rotatory_fold, .. },
        ) => (*fold, *rotatory_fold) = (new_fold.max(*fold), new_rotatory_fold.max(*rotatory_fold)),
        (Some(_), _) => {}
        (None, _) => lines.push(new),
    }
}
