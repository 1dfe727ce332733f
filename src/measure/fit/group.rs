//! Placing the frame of one exact group, and bounding the deviation of each of its elements.

use glam::{DAffine3, DMat3, DVec3};
use num_integer::Integer;

use super::Fit;
use super::regression::{Change, Component, Offset};
use crate::curve::path::{Path, bounds};
use crate::measure::frame::{Frame, Subgroup};
use crate::measure::orthogonal::Spread;
use crate::measure::track::{Cursor, Departure, Track};

/// A point at which another group failed is tried with at most this many elements.
const ELEMENTS_PER_POINT: usize = 6;
/// The worst points that one check adds to the fit.
const WORST_POINTS: usize = 24;
/// A place that is off by this share of the bound is as bad as the worst.
const TIE: f64 = 0.9;
/// In a group with more elements, those that hold to rounding need not all be checked.
const LARGE_ORDER: usize = 32;

/// The plane of a curve that is flat but for rounding.
#[derive(Clone, Copy, Debug)]
pub(in crate::measure) struct CurvePlane {
    pub(in crate::measure) frame: Frame,
    /// How far the mirror in the plane can move a point.
    pub(in crate::measure) thickness: f64,
    /// Whether one coordinate is constant, so that there is not even rounding.
    pub(in crate::measure) is_level: bool,
}

pub(in crate::measure) struct GroupFit<'a> {
    track: &'a Track,
    /// The plane of a flat curve is the xy-plane of the frame, and the group has the mirror in it.
    plane: Option<CurvePlane>,
    subgroup: Subgroup,
    pub(in crate::measure) frame: Frame,
    probes: Vec<Probe>,
    /// The worst point of the first check and its foot, before the frame was moved to suit them.
    flaw: Option<[DVec3; 2]>,
    /// The worst point of the last check, its image and the foot of that.
    pub(in crate::measure) worst: Option<[DVec3; 3]>,
}

/// A point, and the matrix of an element that should keep it on the curve.
struct Probe {
    point: DVec3,
    matrix: DMat3,
    cursor: Cursor,
}

#[derive(Debug)]
pub(in crate::measure) struct FittedGroup {
    pub(in crate::measure) frame: Frame,
    pub(in crate::measure) subgroup: Subgroup,
    /// One for each element, in the order of [`Subgroup::element`].
    pub(in crate::measure) departures: Vec<Departure>,
}

impl FittedGroup {
    /// The greatest bound of an element.
    pub(in crate::measure) fn bound(&self) -> f64 {
        self.departures.iter().map(|departure| departure.bound).fold(0.0, f64::max)
    }
}

impl CurvePlane {
    pub(in crate::measure) fn of(path: &Path, track: &Track, spread: &Spread) -> Option<Self> {
        let points = || path.segments().iter().flat_map(|segment| segment.points());
        let ([low, high], axes) = (bounds(points()), spread.axes());
        if let Some(axis) = (0..3).rev().find(|&axis| low[axis] == high[axis]) {
            let mut frame = Frame::new(spread.centre, DVec3::AXES[axis], axes.x_axis);
            frame.centre[axis] = low[axis];
            return Some(Self { frame, thickness: 0.0, is_level: true });
        }
        let height = |point: DVec3| axes.z_axis.dot(point - spread.centre).abs();
        let thickness = 2.0 * points().map(height).fold(0.0, f64::max);
        let frame = Frame { centre: spread.centre, axes };
        (thickness <= 2.0 * track.error).then_some(Self { frame, thickness, is_level: false })
    }

    /// A frame moved into the plane, unless its main axis is far from the normal.
    pub(in crate::measure) fn align(&self, frame: Frame) -> Option<Frame> {
        let normal = self.frame.axes.z_axis;
        let centre = frame.centre - normal * normal.dot(frame.centre - self.frame.centre);
        let is_upright = frame.axes.z_axis.dot(normal).abs() > 0.5;
        is_upright.then(|| Frame::new(centre, normal, frame.axes.x_axis))
    }
}

impl<'a> GroupFit<'a> {
    pub(in crate::measure) fn new(
        track: &'a Track,
        plane: Option<CurvePlane>,
        subgroup: Subgroup,
        frame: Frame,
        points: &[DVec3],
    ) -> Self {
        let mut fit =
            Self { track, plane, subgroup, frame, probes: Vec::new(), flaw: None, worst: None };
        points.iter().for_each(|&point| fit.add(point, fit.next_element()));
        fit
    }

    /// Adds points at which other groups failed.
    pub(in crate::measure) fn add_hard_points(&mut self, points: &[DVec3]) {
        for &point in points {
            let elements = ELEMENTS_PER_POINT.min(self.distinct() - 1);
            (0..elements).for_each(|_| self.add(point, self.next_element()));
        }
    }

    /// The number of elements that act differently on the curve. They come first, and on a flat
    /// curve the rest repeat them after the mirror in its plane.
    fn distinct(&self) -> usize {
        self.subgroup.order() >> usize::from(self.plane.is_some())
    }

    /// The matrix for the next probe. Successive probes visit all elements but the identity, in
    /// long strides.
    fn next_element(&self) -> DMat3 {
        // The probes step by the golden ratio, so this stride keeps step with them nowhere.
        let count = self.distinct() - 1;
        let stride = (count * 41 / 99..).find(|stride| stride.gcd(&count) == 1).unwrap_or(1);
        self.subgroup.element(1 + self.probes.len() * stride % count).matrix()
    }

    fn add(&mut self, point: DVec3, matrix: DMat3) {
        self.probes.push(Probe { point, matrix, cursor: Cursor::default() });
    }

    fn isometry(&self, index: usize) -> DAffine3 {
        self.frame.isometry(self.subgroup.element(index))
    }

    /// Takes the noise of rounding out of the frame, so that an axis along z is exactly that.
    fn tidy_frame(&mut self) {
        let noise = (2.0 * self.track.error).min(1e-12);
        let tidy = |vector: DVec3| vector.map(|x| if x.abs() < noise { 0.0 } else { x });
        let (placement, Frame { centre, axes }) = (self.track.placement, self.frame);
        let zero = -placement.origin / placement.scale;
        let centre = DVec3::select((centre - zero).abs().cmplt(DVec3::splat(noise)), zero, centre);
        let tidied = Frame::new(centre, tidy(axes.z_axis).normalize(), tidy(axes.x_axis));
        self.frame = self.plane.and_then(|plane| plane.align(tidied)).unwrap_or(tidied);
    }

    /// An element's departure at the flaw of the curve, if that is about its worst. The fit leaves
    /// flawless places as far off as the flaw is, but the user wants to see the flaw.
    fn at_flaw(&self, index: usize, bound: f64) -> Option<Departure> {
        let ([point, foot], isometry) = (self.flaw?, self.isometry(index));
        let nearest = |point| self.track.contact(point, &mut Cursor::default()).point;
        let departure = |point| {
            let image = isometry.transform_point3(point);
            let foot = nearest(image);
            (image.distance(foot) >= TIE * bound).then_some(Departure { bound, point, foot })
        };
        departure(point).or_else(|| departure(nearest(isometry.inverse().transform_point3(foot))))
    }

    /// A bound for an element from those of two earlier ones whose product it is, where that loses
    /// nothing that matters. The deviation of a product is at most the sum of the deviations.
    fn inferred(&self, index: usize, known: &[Departure]) -> Option<Departure> {
        let sum =
            |first: &Departure, bound: f64| Departure { bound: first.bound + bound, ..*first };
        if let Some(plane) = self.plane.filter(|_| index >= self.distinct()) {
            return Some(sum(&known[index - self.distinct()], plane.thickness));
        }
        let (coset, power) = (index - index % self.subgroup.fold, index % self.subgroup.fold);
        let part = if coset > 0 { power } else { power & (power - 1) };
        let factors = (part > 0 && self.distinct() > LARGE_ORDER).then(|| [part, index - part])?;
        Some(sum(&known[factors[0]], known[factors[1]].bound))
            .filter(|product| self.track.is_negligible(product.bound))
    }
}

impl Fit for GroupFit<'_> {
    type Fitted = FittedGroup;

    /// When the frame moves, an image moves with it, and within the frame the point moves back.
    fn offsets(&mut self) -> Vec<Offset> {
        let (Frame { centre, axes }, to_frame) = (self.frame, self.frame.axes.transpose());
        let [shifts, rotations] = match self.plane {
            Some(_) => [DVec3::ONE - DVec3::Z, DVec3::Z],
            None => [DVec3::ONE; 2],
        };
        let offset = |probe: &mut Probe| {
            let point = to_frame * (probe.point - centre);
            let image = probe.matrix * point;
            let contact = self.track.contact(centre + axes * image, &mut probe.cursor);
            let gap = image - to_frame * (contact.point - centre);
            Offset(contact.across.map(|direction| {
                let forth = to_frame * direction;
                let back = probe.matrix.transpose() * forth;
                let by_rotation = image.cross(forth) - point.cross(back);
                let by_shift = (forth - back) * shifts;
                Component::new(forth.dot(gap), by_shift, by_rotation * rotations, 0.0)
            }))
        };
        self.probes.iter_mut().map(offset).collect()
    }

    fn apply(&mut self, change: &Change) {
        self.frame = self.frame.moved(change.shift(), change.rotation());
    }

    fn check(&mut self, ceiling: f64) -> Option<(f64, FittedGroup)> {
        self.tidy_frame();
        let (mut departures, mut walked) = (vec![Departure::default()], Vec::new());
        let mut bound = 0.0_f64;
        for index in 1..self.subgroup.order() {
            let departure = self.inferred(index, &departures).unwrap_or_else(|| {
                walked.push(index);
                self.track.departure(self.isometry(index), self.track, ceiling)
            });
            bound = bound.max(departure.bound);
            departures.push(departure);
            if bound > ceiling {
                break;
            }
        }
        walked.sort_by(|&a, &b| departures[b].bound.total_cmp(&departures[a].bound));
        self.worst = walked.first().map(|&index| {
            let Departure { point, foot, .. } = departures[index];
            [point, self.isometry(index).transform_point3(point), foot]
        });
        for &index in walked.iter().take(WORST_POINTS) {
            let matrix = self.subgroup.element(index).matrix();
            self.add(departures[index].point, matrix);
            // Where an image falls short of the curve, the inverse takes that place off the curve.
            self.add(departures[index].foot, matrix.transpose());
        }
        self.flaw = self.flaw.or(self.worst.map(|[point, _, foot]| [point, foot]));
        if bound <= ceiling && bound > 64.0 * self.track.error {
            for (index, departure) in departures.iter_mut().enumerate() {
                *departure = self.at_flaw(index, departure.bound).unwrap_or(*departure);
            }
        }
        let fitted = FittedGroup { frame: self.frame, subgroup: self.subgroup, departures };
        (bound <= ceiling).then_some((bound, fitted))
    }
}
