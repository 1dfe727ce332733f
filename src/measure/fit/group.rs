//! Placing the frame of one exact group, and bounding the deviation of each of its elements.

use glam::{DMat3, DVec3};
use num_integer::Integer;

use super::Fit;
use super::regression::{Change, Component, Offset};
use crate::curve::path::{Path, bounds};
use crate::measure::frame::{Frame, Subgroup};
use crate::measure::orthogonal::Spread;
use crate::measure::track::{Cursor, Departure, ROUNDING, Track};

/// A suspect is tried with at most this many elements.
const ELEMENTS_A_SUSPECT: usize = 6;
/// The worst points that one check adds to the fit.
const WORST_POINTS: usize = 24;
/// A place that is off by this share of the bound is as bad as the worst.
const TIE: f64 = 0.9;
/// In a group with more elements, those that hold to rounding need not all be checked.
const LARGE_ORDER: usize = 32;

/// The plane of a curve that is flat but for rounding.
#[derive(Clone, Copy, Debug)]
pub(in crate::measure) struct Plane {
    pub(in crate::measure) frame: Frame,
    /// How far the mirror in the plane can move a point.
    pub(in crate::measure) thickness: f64,
    /// Whether one coordinate is constant, so that there is not even rounding.
    pub(in crate::measure) is_level: bool,
}

pub(in crate::measure) struct GroupFit<'a> {
    track: &'a Track,
    /// If there is one, it is the xy-plane of the frame, and the group has the mirror in it.
    plane: Option<Plane>,
    subgroup: Subgroup,
    pub(in crate::measure) frame: Frame,
    pairs: Vec<Pair>,
    /// The worst point of the first check and its foot, before the frame gave way to them.
    flaw: Option<[DVec3; 2]>,
    /// The worst point of the last check, its image and the foot of that.
    pub(in crate::measure) worst: Option<[DVec3; 3]>,
}

/// A point, and the matrix of an element that should keep it on the curve.
struct Pair {
    point: DVec3,
    matrix: DMat3,
    cursor: Cursor,
}

#[derive(Clone, Debug)]
pub(in crate::measure) struct FittedGroup {
    pub(in crate::measure) frame: Frame,
    pub(in crate::measure) subgroup: Subgroup,
    /// One for each element, in the order of [`Subgroup::element`].
    pub(in crate::measure) departures: Vec<Departure>,
}

impl Plane {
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
        plane: Option<Plane>,
        subgroup: Subgroup,
        frame: Frame,
        probes: &[DVec3],
    ) -> Self {
        let mut fit =
            Self { track, plane, subgroup, frame, pairs: Vec::new(), flaw: None, worst: None };
        probes.iter().enumerate().for_each(|(turn, &point)| fit.add(point, fit.pick(turn)));
        fit
    }

    /// Adds points at which other groups failed.
    pub(in crate::measure) fn suspect(&mut self, points: &[DVec3]) {
        for &point in points {
            let elements = ELEMENTS_A_SUSPECT.min(self.distinct() - 1);
            (0..elements).for_each(|_| self.add(point, self.pick(self.pairs.len())));
        }
    }

    /// The number of first elements that act differently on the curve.
    fn distinct(&self) -> usize {
        self.subgroup.order() >> usize::from(self.plane.is_some())
    }

    /// An element other than the identity. Successive turns visit all of them, in long strides.
    fn pick(&self, turn: usize) -> usize {
        // The probes step by the golden ratio, so this stride keeps step with them nowhere.
        let count = self.distinct() - 1;
        let stride = (count * 41 / 99..).find(|stride| stride.gcd(&count) == 1).unwrap_or(1);
        1 + turn * stride % count
    }

    fn add(&mut self, point: DVec3, element: usize) {
        self.pairs.push(Pair {
            point,
            matrix: self.subgroup.element(element).matrix(),
            cursor: Cursor::default(),
        });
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

    /// An element's departure at the flaw, if that is about its worst. Making the worst place least
    /// ties it with others that are sound, and the user wants to see the flaw.
    fn at_flaw(&self, index: usize, bound: f64) -> Option<Departure> {
        let ([point, foot], isometry) =
            (self.flaw?, self.frame.isometry(self.subgroup.element(index)));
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
            .filter(|product| product.bound <= 16.0 * self.track.error + 16.0 * ROUNDING)
    }
}

impl Fit for GroupFit<'_> {
    type Checked = FittedGroup;

    /// Moving the frame moves a point's image with it, and the point itself against it.
    fn offsets(&mut self) -> Vec<Offset> {
        let (Frame { centre, axes }, to_frame) = (self.frame, self.frame.axes.transpose());
        let [shifts, rotations] = match self.plane {
            Some(_) => [DVec3::ONE - DVec3::Z, DVec3::Z],
            None => [DVec3::ONE; 2],
        };
        let offset = |pair: &mut Pair| {
            let point = to_frame * (pair.point - centre);
            let image = pair.matrix * point;
            let contact = self.track.contact(centre + axes * image, &mut pair.cursor);
            let gap = image - to_frame * (contact.point - centre);
            Offset(contact.across.map(|direction| {
                let forth = to_frame * direction;
                let back = pair.matrix.transpose() * forth;
                let by_rotation = image.cross(forth) - point.cross(back);
                Component::new(
                    forth.dot(gap),
                    (forth - back) * shifts,
                    by_rotation * rotations,
                    0.0,
                )
            }))
        };
        self.pairs.iter_mut().map(offset).collect()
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
                self.track.departure(
                    self.frame.isometry(self.subgroup.element(index)),
                    self.track,
                    ceiling,
                )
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
            [point, self.frame.isometry(self.subgroup.element(index)).transform_point3(point), foot]
        });
        for &index in walked.iter().take(WORST_POINTS) {
            self.add(departures[index].point, index);
            // Where an image falls short of the curve, the inverse takes that place off the curve.
            let matrix = self.subgroup.element(index).matrix().transpose();
            self.pairs.push(Pair {
                point: departures[index].foot,
                matrix,
                cursor: Cursor::default(),
            });
        }
        self.flaw = self.flaw.or(self.worst.map(|[point, _, foot]| [point, foot]));
        for (index, departure) in departures
            .iter_mut()
            .enumerate()
            .filter(|_| bound <= ceiling && bound > 64.0 * self.track.error)
        {
            *departure = self.at_flaw(index, departure.bound).unwrap_or(*departure);
        }
        let fitted = FittedGroup { frame: self.frame, subgroup: self.subgroup, departures };
        (bound <= ceiling).then_some((bound, fitted))
    }
}
