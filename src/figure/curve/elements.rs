//! Axes, mirror planes and centres, in floating point.

use glam::{DMat3, DVec3};

use crate::algebra::Number;
use crate::symm::{Analysis, Kind, Shape, Symmetry};

/// Unit vectors whose cross product is shorter are parallel. Distinct axes of a curve of degree
/// 2,000 are still a thousandth of a radian apart.
const PARALLEL: f64 = 1e-6;
/// More mirror planes than this would hide the curve and each other.
const MOST_PLANES: usize = 6;
/// The same for axes and mirror lines.
const MOST_LINES: usize = 13;

/// Which symmetry elements to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Elements {
    None,
    All,
    /// Those of one symmetry, by its index in [`Analysis::symmetries`].
    Of(usize),
}

/// The fixed points of some symmetries. Each element passes through the hub of its [`Skeleton`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Element {
    /// With the highest orders of a rotation and of a rotatory reflection about it, or 0 for none.
    Axis {
        direction: DVec3,
        fold: usize,
        rotatory_fold: usize,
    },
    Mirror {
        normal: DVec3,
    },
    /// Where a mirror meets the plane of a plane curve.
    MirrorLine {
        direction: DVec3,
    },
    Centre,
}

/// The order of the axis of a circle.
pub(super) const ENDLESS: usize = usize::MAX;

/// All the symmetry elements of a curve.
#[derive(Clone, Debug, Default)]
pub(super) struct Skeleton {
    /// A point that every symmetry fixes.
    pub(super) hub: DVec3,
    by_symmetry: Vec<Vec<Element>>,
    /// What stands for the whole group.
    overview: Vec<Element>,
    /// Says what the overview leaves out.
    pub(super) omissions: Vec<String>,
}

pub(super) fn vector(numbers: &[Number; 3]) -> DVec3 {
    numbers.each_ref().map(Number::approx).into()
}

pub(super) fn matrix(rows: &[[Number; 3]; 3]) -> DMat3 {
    DMat3::from_cols(vector(&rows[0]), vector(&rows[1]), vector(&rows[2])).transpose()
}

/// The nearest point to `point` that every symmetry fixes: the mean of its orbit.
pub(super) fn nearest_fixed_point(analysis: &Analysis, point: DVec3) -> DVec3 {
    match analysis.shape() {
        Shape::Circle { centre, .. } => vector(centre),
        Shape::Point { .. } | Shape::Line { .. } => point,
        Shape::General(_) => {
            let symmetries = analysis.symmetries();
            let orbit = symmetries
                .iter()
                .map(|f| matrix(&f.map.similarity.q) * point + vector(&f.map.similarity.b));
            orbit.sum::<DVec3>() / symmetries.len() as f64
        }
    }
}

impl Skeleton {
    /// `plane` is the unit normal of a plane curve.
    pub(super) fn new(analysis: &Analysis, hub: DVec3, plane: Option<DVec3>) -> Skeleton {
        let mut skeleton = Skeleton { hub, ..Skeleton::default() };
        match (analysis.shape(), plane) {
            (Shape::Circle { .. }, Some(direction)) => {
                let axis = Element::Axis { direction, fold: ENDLESS, rotatory_fold: 0 };
                skeleton.overview = vec![axis, Element::Centre];
            }
            (Shape::General(_), _) => {
                let elements = analysis.symmetries().iter().map(|f| elements_of(f, plane));
                skeleton.by_symmetry = elements.collect();
                skeleton.summarize(plane);
            }
            _ => {}
        }
        skeleton
    }

    pub(super) fn select(&self, elements: Elements) -> &[Element] {
        match elements {
            Elements::None => &[],
            Elements::All => &self.overview,
            Elements::Of(index) => self.by_symmetry.get(index).map_or(&[], Vec::as_slice),
        }
    }

    /// The direction of the axis of highest order, and that order.
    pub(super) fn main_axis(&self) -> Option<(DVec3, usize)> {
        self.overview.iter().find_map(|element| match *element {
            Element::Axis { direction, .. } => Some((direction, element.rank())),
            _ => None,
        })
    }

    fn summarize(&mut self, plane: Option<DVec3>) {
        let (mut axes, mut planes, mut lines) = (Vec::new(), Vec::new(), Vec::new());
        for &element in self.by_symmetry.iter().flatten() {
            // A plane curve shows its plane by itself, and each axis in it is a mirror line too.
            match (element, plane) {
                (Element::Axis { direction, .. }, Some(normal)) if !parallel(direction, normal) => {
                }
                (Element::Axis { .. }, _) => add_axis(&mut axes, element),
                (Element::Mirror { .. }, None) => planes.push(element),
                (Element::MirrorLine { .. }, _) => lines.push(element),
                _ => {}
            }
        }
        let height = |axis: &Element| axis.direction().z.abs();
        axes.sort_by(|a, b| b.rank().cmp(&a.rank()).then(height(b).total_cmp(&height(a))));
        let main = axes.first().map_or(DVec3::ZERO, Element::direction);
        self.add_some(axes, main, MOST_LINES, "axes");
        self.add_some(planes, main, MOST_PLANES, "mirror planes");
        self.add_some(lines, main, MOST_LINES, "mirror lines");
        if self.by_symmetry.iter().any(|elements| elements == &[Element::Centre]) {
            self.overview.push(Element::Centre);
        }
    }

    /// Of too many elements, keeps those of the main axis and two of the others, well apart:
    /// turning these about the main axis gives all the rest.
    fn add_some(&mut self, all: Vec<Element>, main: DVec3, most: usize, name: &str) {
        let count = all.len();
        if count <= most {
            return self.overview.extend(all);
        }
        let (mut kept, mut fan): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|element| parallel(element.direction(), main));
        let first = fan[0].direction();
        let distance = |element: &Element| element.direction().cross(first).length();
        fan.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        // The fan is now in pairs, one either side of the first. An odd step reaches the other class.
        let step = (fan.len() / 3) | 1;
        kept.extend([fan[0], fan[2 * step - 1]]);
        self.omissions.push(format!("{} of {count} {name} drawn", kept.len()));
        self.overview.extend(kept);
    }
}

impl Element {
    fn direction(&self) -> DVec3 {
        match *self {
            Element::Axis { direction, .. } | Element::MirrorLine { direction } => direction,
            Element::Mirror { normal } => normal,
            Element::Centre => DVec3::ZERO,
        }
    }

    fn rank(&self) -> usize {
        match *self {
            Element::Axis { fold, rotatory_fold, .. } => fold.max(rotatory_fold),
            _ => 0,
        }
    }
}

pub(super) fn parallel(a: DVec3, b: DVec3) -> bool {
    a.cross(b).length() < PARALLEL
}

fn add_axis(axes: &mut Vec<Element>, new: Element) {
    let known = axes.iter_mut().find(|axis| parallel(axis.direction(), new.direction()));
    match (known, new) {
        (
            Some(Element::Axis { fold, rotatory_fold, .. }),
            Element::Axis { fold: new_fold, rotatory_fold: new_rotatory_fold, .. },
        ) => (*fold, *rotatory_fold) = (new_fold.max(*fold), new_rotatory_fold.max(*rotatory_fold)),
        _ => axes.push(new),
    }
}

fn elements_of(symmetry: &Symmetry, plane: Option<DVec3>) -> Vec<Element> {
    let direction =
        axis_of(matrix(&symmetry.map.similarity.q) * f64::from(symmetry.map.similarity.det));
    match symmetry.element.kind {
        Kind::Identity => Vec::new(),
        Kind::Inversion => vec![Element::Centre],
        Kind::HalfTurn | Kind::Rotation => {
            vec![Element::Axis { direction, fold: symmetry.element.order, rotatory_fold: 0 }]
        }
        Kind::RotatoryReflection => {
            let rotatory_fold = *symmetry.element.turn.denom();
            let axis = Element::Axis { direction, fold: 0, rotatory_fold };
            vec![axis, Element::Centre]
        }
        Kind::Reflection => match plane.filter(|&normal| !parallel(normal, direction)) {
            Some(normal) => vec![Element::MirrorLine { direction: normal.cross(direction) }],
            None => vec![Element::Mirror { normal: direction }],
        },
    }
}

/// The unit axis of a rotation. Unlike the exact direction, its matrix never overflows a double.
fn axis_of(rotation: DMat3) -> DVec3 {
    let trace = rotation.x_axis.x + rotation.y_axis.y + rotation.z_axis.z;
    let outer = rotation + rotation.transpose() + DMat3::IDENTITY * (1.0 - trace);
    let columns = [outer.x_axis, outer.y_axis, outer.z_axis].into_iter();
    let longest = columns.max_by(|a, b| a.length().total_cmp(&b.length()));
    longest.and_then(DVec3::try_normalize).unwrap_or(DVec3::Z)
}
