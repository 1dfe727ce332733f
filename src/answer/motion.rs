//! What a geometer would call an isometry: its kind, its axis, mirror or centre, and its glide.

use std::array::from_fn;
use std::f64::consts::TAU;

use glam::DVec3;
use num_bigint::Sign;

use super::angle::{Angle, unit};
use super::noise::{Noise, numbers};
use crate::algebra::linear::{Matrix, Vector, determinant, dot, duals};
use crate::algebra::{Number, Surd, ratio};
use crate::group::{Kind, Turn};
use crate::symm::{Element, Similarity};

/// An isometry with a fixed point, and perhaps a translation after it.
#[derive(Clone, Debug)]
pub(crate) struct Motion {
    pub(crate) kind: Kind,
    /// About `direction`, by the right-hand rule.
    pub(crate) angle: Angle,
    pub(crate) point: Option<Vector<Number>>,
    /// The axis, or the normal of the mirror. The first entry that is not 0 is positive.
    pub(crate) direction: Option<Vector<Number>>,
    pub(crate) shift: Option<Vector<Number>>,
    /// Whether the kind rests on a number that could not be told from 0.
    pub(crate) is_doubtful: bool,
}

impl Motion {
    pub(super) fn of_element(element: &Element, noise: Option<Noise>) -> Self {
        let Element { kind, turn, point, direction, .. } = element.clone();
        let angle = Angle::Exact(turn);
        Self { kind, angle, point, direction, shift: None, is_doubtful: false }.tidied(noise)
    }

    /// The isometry x ↦ Qx + b, which follows the similarity's scaling about the origin. It is
    /// described by its own fixed points if it has some and the scale is 1, and else as a motion
    /// about the origin and then a translation.
    pub(super) fn of_similarity(similarity: &Similarity, noise: Option<Noise>) -> Self {
        let Similarity { scale, det, q, b } = similarity;
        // Q − Qᵀ holds 2 sin α times the unit axis, and the trace is det + 2 cos α.
        let skew =
            from_fn(|i| q[(i + 2) % 3][(i + 1) % 3].plus(&q[(i + 1) % 3][(i + 2) % 3].negated()));
        let skew = noise.map_or(skew.clone(), |noise| noise.tidy_direction(&skew));
        let trace = (0..3).fold(Number::integer(-det), |sum, i| sum.plus(&q[i][i]));
        let signs = skew.each_ref().map(Number::sign);
        let (kind, angle, direction) = if signs.iter().flatten().any(|sign| *sign != Sign::NoSign) {
            let sine = DVec3::from(skew.each_ref().map(Number::approx)).length();
            let cosine = || {
                Some(trace.as_surd().filter(|_| noise.is_none())?.scale(&ratio(1.into(), 2.into())))
            };
            let kind = if *det > 0 { Kind::Rotation } else { Kind::RotatoryReflection };
            (kind, Angle::with_cosine(sine.atan2(trace.approx()) / TAU, cosine), Some(skew))
        } else {
            let turn = Turn::new(usize::from(trace.approx() < 0.0), 2);
            let kind = Kind::of(*det, turn);
            let has_direction = matches!(kind, Kind::HalfTurn | Kind::Reflection);
            (kind, Angle::Exact(turn), has_direction.then(|| eigenvector(q, *det)))
        };
        let is_doubtful = signs.contains(&None) && matches!(angle, Angle::Exact(_));
        let is_null = |vector: &Vector<Number>| {
            let tidy = noise.map(|noise| noise.tidy_point(vector));
            tidy.as_ref().unwrap_or(vector).iter().all(Number::is_zero)
        };
        let is_isometry = (scale.approx() - 1.0).abs() < 1e-3;
        let fixed = fixed_point_and_glide(similarity, kind, direction.as_ref())
            .filter(|(_, glide)| is_isometry && is_null(glide));
        let (point, shift) = fixed.unwrap_or_else(|| (Vector::<Number>::default(), b.clone()));
        let point = (kind != Kind::Identity).then_some(point);
        Self { kind, angle, point, direction, shift: Some(shift), is_doubtful }.tidied(noise)
    }

    fn unit_direction(&self) -> Option<DVec3> {
        unit(self.direction.as_ref()?)
    }

    /// Whether the direction is perpendicular to `other`, given that it is that or parallel.
    pub(crate) fn runs_across(&self, other: &Vector<Number>) -> bool {
        self.unit_direction()
            .zip(unit(other))
            .is_some_and(|(own, other)| own.dot(other).abs() < 0.5)
    }

    /// Orders motions by how hard they are to picture.
    pub(super) fn complexity(&self) -> impl Ord + use<> {
        let slant = self.direction.iter().flatten().filter(|entry| !entry.is_zero()).count();
        let turns = self.angle.turns();
        // A reflection comes after all rotations, except for a half-turn.
        let size = if self.kind == Kind::Reflection { 0.499 } else { turns.min(1.0 - turns) };
        let is_compound = self.shift.is_some() && self.kind != Kind::Identity;
        let difficulties =
            [(is_compound, 1), (slant > 1, 2), (self.kind == Kind::RotatoryReflection, 4)];
        let difficulty: u8 =
            difficulties.iter().map(|&(applies, weight)| u8::from(applies) * weight).sum();
        (difficulty, (size * 1e6).round() as u32, turns > 0.5)
    }

    /// The motion without noise or a shift by 0, and with its direction turned so that the first
    /// entry is positive.
    fn tidied(mut self, noise: Option<Noise>) -> Self {
        if let Some(noise) = noise {
            self.direction = self.unit_direction().map(|unit| noise.tidy_direction(&numbers(unit)));
            for point in [&mut self.point, &mut self.shift].into_iter().flatten() {
                *point = noise.tidy_point(point);
            }
        }
        self.shift = self.shift.filter(|shift| !shift.iter().all(Number::is_zero));
        let first = self.direction.iter().flatten().find(|entry| !entry.is_zero());
        if first.is_some_and(|entry| entry.sign() == Some(Sign::Minus)) {
            self.direction = self.direction.map(|vector| vector.each_ref().map(Number::negated));
            self.angle = self.angle.reversed();
        }
        self
    }
}

/// The axis of a half-turn or the normal of a mirror: the longest column of det·Q + I.
fn eigenvector(q: &Matrix<Number>, det: i8) -> Vector<Number> {
    let size = |i: usize| q[i][i].approx() * f64::from(det);
    let longest = (0..3).rev().max_by(|&i, &j| size(i).total_cmp(&size(j))).unwrap_or(0);
    from_fn(|i| {
        q[i][longest].times(&Surd::integer(det)).plus(&Number::integer(u8::from(i == longest)))
    })
}

/// The fixed point nearest the origin and the glide along the fixed points, if closed forms give
/// them. With P the projection on what Q fixes, the glide is Pb, and (I − Q + P)·point = b − Pb.
fn fixed_point_and_glide(
    Similarity { q, b, .. }: &Similarity,
    kind: Kind,
    direction: Option<&Vector<Number>>,
) -> Option<(Vector<Number>, Vector<Number>)> {
    let surds = |[x, y, z]: &Vector<Number>| {
        Some([x.as_surd()?, y.as_surd()?, z.as_surd()?].map(Surd::clone))
    };
    let (q, b) = ([surds(&q[0])?, surds(&q[1])?, surds(&q[2])?], surds(b)?);
    if b.iter().all(Surd::is_zero) {
        return None;
    }
    let identity = |i: usize, j: usize| Surd::integer(u8::from(i == j));
    let projection: Matrix<Surd> = match kind {
        Kind::Identity => return None,
        Kind::Inversion | Kind::RotatoryReflection => Default::default(),
        _ => {
            let axis = surds(direction?)?;
            let inverse = dot(&axis, &axis).recip()?;
            let on_axis = |i: usize, j: usize| &(&axis[i] * &axis[j]) * &inverse;
            let is_mirror = kind == Kind::Reflection;
            let entry =
                |i, j| if is_mirror { &identity(i, j) - &on_axis(i, j) } else { on_axis(i, j) };
            from_fn(|i| from_fn(|j| entry(i, j)))
        }
    };
    let glide: Vector<Surd> = from_fn(|i| dot(&projection[i], &b));
    let rest: Vector<Surd> = from_fn(|i| &b[i] - &glide[i]);
    let columns = from_fn(|j| from_fn(|i| &(&identity(i, j) - &q[i][j]) + &projection[i][j]));
    let inverse = determinant(&columns).recip()?;
    let point = duals(&columns).map(|dual| (&dot(&dual, &rest) * &inverse).into());
    Some((point, glide.map(Number::from)))
}
