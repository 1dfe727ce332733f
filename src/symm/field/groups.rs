//! What the turns and flips of a curve say about its group, without their matrices.

use std::array::from_fn;

use super::turns::FieldTurns;
use crate::algebra::linear::cross;
use crate::algebra::{Constant, with_enough_bits};
use crate::group::{Census, Geometry, MonomialCurve, PointGroup, ProjectiveGroup};
use crate::symm::Sign;
use crate::symm::symmetry::MainAxis;

/// The group of a curve of this `dimension`, given `all` its turns and flips. An empty list stands
/// for the identity alone.
pub(super) fn point_group(all: &[FieldTurns], dimension: usize) -> PointGroup {
    let count = all.first().map_or(1, |turns| turns.count);
    let exponents = Vec::from_iter(all.iter().take(1).flat_map(|turns| turns.source.exponents()));
    let direct = if exponents.iter().sum::<i64>() % count as i64 == 0 { count } else { count / 2 };
    // Flips of one parity are conjugate, so two traces tell the kinds of all.
    let traces: Vec<i64> = all.get(1).map_or_else(Vec::new, |flips| {
        let kinds = [0, 1 % count].map(|index| trace(flips, index));
        kinds.into_iter().cycle().take(count).collect()
    });
    let flips = |wanted: i64| traces.iter().filter(|&&trace| trace == wanted).count();
    if dimension == 2 {
        return PointGroup::of_plane_curve(direct + flips(-2), direct < count || flips(0) > 0);
    }
    let has_cross_mirror = count.is_multiple_of(2)
        && exponents.iter().filter(|&&exponent| exponent % 2 != 0).count() == 1;
    PointGroup::with_census(Census {
        fold: direct.max(if flips(-1) > 0 { 2 } else { 1 }),
        direct: direct + flips(-1),
        has_opposite: direct < count || flips(-1) < traces.len(),
        mirrors: flips(1) + usize::from(has_cross_mirror),
    })
}

/// The symmetries of a space curve that have one sign.
pub(super) fn of_sign(all: &[FieldTurns], sign: Sign) -> Vec<FieldTurns> {
    let kept = all.iter().zip([false, true]).filter_map(|(turns, is_flip)| {
        let exponents: i64 = turns.source.exponents().sum();
        let has_sign = [0, 1 % turns.count].map(|index| {
            let is_direct = if is_flip {
                trace(turns, index) == -1
            } else {
                exponents * index as i64 % turns.count as i64 == 0
            };
            is_direct == (sign == Sign::Plus)
        });
        match has_sign {
            [true, true] => Some(turns.part(0, turns.count)),
            [false, false] => None,
            [first, _] => Some(turns.part(usize::from(!first), turns.count / 2)),
        }
    });
    kept.collect()
}

/// The axis of these `turns`, if one of them has the order 3 or more.
pub(super) fn main_axis(turns: &FieldTurns) -> Option<MainAxis> {
    let source = &turns.source;
    // An eigenvector with an eigenvalue that is not real spans the plane of rotation.
    let is_turned = |&power: &usize| 2 * source.exponent(power) % turns.count as i64 != 0;
    let vector = source.direction(source.directions().find(is_turned)?);
    let direction = cross(&from_fn(|i| vector[i].real()), &from_fn(|i| vector[i].imaginary()));
    let fixed =
        |axis: usize| source.vectors[source.origin][axis].over(source.weight(source.origin));
    let centre = [fixed(0)?, fixed(1)?, fixed(2)?].map(|entry| entry.real());
    Some(MainAxis::new(&centre, &direction))
}

/// The trace of an involution within the curve's span: an integer, which an interval singles out.
fn trace(flips: &FieldTurns, index: usize) -> i64 {
    let (source, target, factor) = (&flips.source, &flips.target, flips.factor(index));
    let diagonal = source.basis.iter().enumerate().map(|(place, &power)| {
        (source.exponent(power), source.coordinate(&target.vectors[power], place))
    });
    let diagonal: Vec<_> = diagonal.collect();
    with_enough_bits(|bits| {
        let (factor, zero) = (factor.ball(bits)?, Constant::default().ball(bits)?);
        let sum = diagonal.iter().try_fold(zero, |sum, (exponent, entry)| {
            let base = if *exponent < 0 { factor.recip()? } else { factor.clone() };
            Some(&sum + &(&base.pow(exponent.unsigned_abs() as u32) * &entry.ball(bits)?))
        })?;
        let below = &target.weight(target.origin).ball(bits)? * &source.volume.ball(bits)?;
        let trace = (&(&sum * &source.weight(source.origin).ball(bits)?) * &below.recip()?).real;
        // The denominator adds the eigenvalue 1.
        trace.is_within(2).then(|| trace.to_f64().round() as i64 - 1)
    })
}

pub(super) fn projective_group(all: &[FieldTurns], geometry: Geometry) -> ProjectiveGroup {
    let Some(turns) = all.first() else { return ProjectiveGroup::finite(1, false) };
    let (expansion, degree) = (&turns.source, turns.source.vectors.len() - 1);
    if turns.equation.exponent > 0 || degree == 0 {
        return ProjectiveGroup::finite(turns.count, all.len() > 1 && degree > 0);
    }
    // Every c solves the equation, so the powers of the basis span the forms. Each of the
    // points 0 and ∞ is marked if it is a pole, or if those powers have a gap.
    let pole = (geometry == Geometry::Affine).then_some(expansion.origin);
    let has_gap = expansion.basis.len() <= degree;
    let marks =
        [0, degree].into_iter().filter(|&end| has_gap || pole.is_some_and(|pole| pole != end));
    ProjectiveGroup::Continuous(MonomialCurve::new(
        marks.count(),
        &expansion.basis,
        pole,
        expansion.is_on_circle,
    ))
}
