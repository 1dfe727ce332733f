//! The model of a curve in space, with its symmetry elements.

mod camera;
mod elements;
mod frame;
mod pair;
mod placement;
mod projection;
mod sample;
mod scene;
#[cfg(test)]
mod tests;
mod viewpoint;

use glam::DVec3;

pub(crate) use camera::Camera;
pub(crate) use elements::Elements;
use elements::{Skeleton, nearest_fixed_point};
use frame::Frame;
use placement::{Placement, spread_parameter};
pub(crate) use projection::Projection;
use sample::{Domain, NOISE, Survey, TOLERANCE};
pub(crate) use scene::Fit;

use super::draw::{Role, clip_to_ball, thin};
use crate::curve::{Curve, RationalCurve};
use crate::symm::{Analysis, analyze};

/// A connected piece of a curve.
#[derive(Clone, Debug)]
struct Strand {
    role: Role,
    points: Vec<DVec3>,
}

/// A curve sampled once, to be drawn from any side at any size.
#[derive(Clone, Debug)]
pub(crate) struct CurveModel {
    strands: Vec<Strand>,
    frame: Frame,
    is_bounded: bool,
    /// How the coordinates here come from the curve's own.
    placement: Placement,
    skeleton: Skeleton,
    home: Camera,
    notes: Vec<&'static str>,
}

impl CurveModel {
    /// Samples the whole algebraic curve, or the part of `input` over a `range` of its parameter.
    pub(crate) fn new(input: &Curve, analysis: &Analysis, range: Option<[f64; 2]>) -> CurveModel {
        let input = input.rounded();
        let part = range.and_then(|range| Domain::of_range(input, range));
        let mut notes = Vec::from_iter(part.is_some().then_some("only the given range is drawn"));
        let (curve, domain) = match part {
            Some(domain) => (input.clone(), domain),
            None => (spread_parameter(analysis.curve().rounded()), Domain::whole()),
        };
        let (placement, mut survey) = place(&curve, &domain);
        // Rounding the translations of a moved curve would lose what moving it has gained.
        let moved =
            (!placement.is_identity()).then(|| analyze(&placement.apply(&curve).into(), None));
        let settle = |point| nearest_fixed_point(moved.as_ref().unwrap_or(analysis), point);
        let frame = visible(Frame::of(&survey, settle), curve.degree() == 0);
        survey.refine(&frame);
        notes.extend((!survey.is_bounded).then_some("the curve runs on to infinity"));
        notes.extend(placement.is_shifted().then_some("measured from a point of the curve"));
        let mut model = CurveModel {
            strands: if curve.degree() == 0 { Vec::new() } else { strands(&survey, &frame) },
            frame,
            is_bounded: survey.is_bounded,
            placement,
            skeleton: Skeleton::default(),
            home: Camera::looking_from(DVec3::Z, DVec3::Y),
            notes,
        };
        let plane = model.plane();
        let own_plane = plane.filter(|_| analysis.is_planar());
        model.skeleton = Skeleton::new(analysis, settle(frame.centre), own_plane);
        model.home = viewpoint::choose(&model, plane);
        model
    }

    /// A good view to start from. A plane curve is seen face on.
    pub(crate) fn home(&self) -> Camera {
        self.home
    }

    /// What a picture with these elements leaves out, in plain ASCII.
    pub(crate) fn note(&self, elements: Elements) -> Option<String> {
        let mut notes = self.notes.clone();
        if elements == Elements::All {
            notes.extend(self.skeleton.omissions.iter().map(String::as_str));
        }
        (!notes.is_empty()).then(|| notes.join("; "))
    }

    fn plane(&self) -> Option<DVec3> {
        let points: Vec<_> = self.framed(1.0).into_iter().flat_map(|s| s.points).collect();
        viewpoint::common_plane(if points.is_empty() { &[DVec3::ZERO] } else { &points })
    }

    /// All of a bounded curve, or the part of an unbounded one within so many radii of the frame.
    fn framed(&self, radii: f64) -> Vec<Strand> {
        if self.is_bounded {
            return self.strands.clone();
        }
        let clip = |&Strand { role, ref points }| {
            let radius = (radii * self.frame.radius).min(self.frame.reach());
            let parts = clip_to_ball(points, self.frame.centre, radius);
            parts.into_iter().map(move |points| Strand { role, points })
        };
        self.strands.iter().flat_map(clip).collect()
    }
}

/// Surveys a curve in coordinates in which doubles can show it.
fn place(curve: &RationalCurve, domain: &Domain) -> (Placement, Survey) {
    let scaling = Placement::scaling(curve);
    let survey = Survey::new(&scaling.apply(curve), domain);
    match Placement::shifting(curve, &Frame::of(&survey, |centre| centre)) {
        Some(shifting) => {
            let survey = Survey::new(&shifting.apply(curve), domain);
            (shifting, survey)
        }
        None => (scaling, survey),
    }
}

/// Gives a size to the frame of a point, or of a curve that rounding has reduced to one.
fn visible(frame: Frame, is_point: bool) -> Frame {
    let least = NOISE * frame.centre.length();
    let radius = if is_point || frame.radius == 0.0 { 1.0 } else { frame.radius };
    Frame { radius: radius.max(least), ..frame }
}

fn strands(survey: &Survey, frame: &Frame) -> Vec<Strand> {
    let scale = DVec3::splat(4.0 / (TOLERANCE * frame.radius));
    let limited = |points: Vec<DVec3>| {
        let points: Vec<_> = points.into_iter().map(|point| frame.limit(point)).collect();
        Strand { role: Role::Curve, points: thin(&points, scale) }
    };
    survey.strands().into_iter().map(limited).collect()
}
