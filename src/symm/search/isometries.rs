//! The Euclidean symmetries of a curve: their point group, and the functions that they keep.

use num_bigint::BigInt;

use super::identity::ProvedFamily;
use super::solutions::{Solutions, orbit};
use super::symmetries::SymmetrySearch;
use super::turns::Turns;
use crate::algebra::ZPoly;
use crate::algebra::luroth::Pencil;
use crate::group::{Census, Geometry, PointGroup};
use crate::symm::PreparedCurve;
use crate::symm::symmetry::MainAxis;

/// The proved isometries of a curve.
#[derive(Debug)]
pub(in crate::symm) struct Isometries {
    pub(in crate::symm) group: PointGroup,
    pub(in crate::symm) solutions: Solutions,
}

impl Isometries {
    /// The isometries of a curve that is no point, line or circle.
    pub(in crate::symm) fn of(curve: &PreparedCurve, t0: Option<i64>) -> Self {
        let Ok(solutions) = SymmetrySearch { curve, geometry: Geometry::Euclidean, t0 }.run()
        else {
            unreachable!("the isometries are finitely many, and all real")
        };
        let group = match &solutions {
            Solutions::Identity => group_of_involutions(curve, &[]),
            Solutions::Families(families, _) => group_of_involutions(curve, families),
            Solutions::Turns(turns) => group_of_turns(curve, turns),
        };
        Self { group, solutions }
    }

    pub(in crate::symm) fn main_axis(&self, curve: &PreparedCurve) -> Option<MainAxis> {
        let Solutions::Turns(turns) = &self.solutions else { return None };
        let rotations = turns.iter().filter(|turns| !turns.is_flip()).map(Turns::count).sum();
        Some(self.solutions.fourier()?.main_axis(curve, rotations))
    }

    /// The function that the Möbius maps of all symmetries keep.
    pub(in crate::symm) fn pencil(&self) -> Pencil {
        match &self.solutions {
            Solutions::Identity => Pencil::identity(),
            Solutions::Families(_, correspondence) => {
                pencil_of_orbits(&|point| correspondence.at(point))
            }
            Solutions::Turns(turns) => pencil_of_orbits(&|point| orbit(turns, point)),
        }
    }

    /// The function that the Möbius maps of the direct symmetries keep.
    pub(in crate::symm) fn direct_pencil(&self, curve: &PreparedCurve) -> Pencil {
        if curve.plane.is_some() || self.group.opposite() == 0 {
            return self.pencil();
        }
        let half_turn = match &self.solutions {
            Solutions::Turns(turns) => {
                let direct = || turns.iter().filter(|turns| turns.has_det(1));
                return pencil_of_orbits(&|point| orbit(direct(), point));
            }
            Solutions::Families(families, _) => families.iter().find(|family| family.has_trace(-1)),
            Solutions::Identity => None,
        };
        // The group has at most one half-turn here, which is therefore rational.
        let Some([a, b, c, d]) = half_turn.and_then(|family| family.mobius.as_integers()) else {
            return Pencil::identity();
        };
        pencil_of_orbits(&|point| {
            let image = ZPoly::new(vec![-(&a * point + &b), &c * point + &d]);
            &image * &ZPoly::new(vec![BigInt::from(-point), 1.into()])
        })
    }
}

/// The group of at most three half-turns, mirrors or inversions, which their traces tell apart.
fn group_of_involutions(curve: &PreparedCurve, families: &[ProvedFamily]) -> PointGroup {
    let count = |trace: i8| -> usize {
        let with_trace = families.iter().filter(|family| family.has_trace(trace));
        with_trace.map(|family| family.mobius.polynomial.degree()).sum()
    };
    if curve.plane.is_some() {
        return PointGroup::of_plane_curve(1 + count(-2), count(0) > 0);
    }
    let (direct, mirrors) = (1 + count(-1), count(1));
    let has_opposite = mirrors + count(-3) > 0;
    PointGroup::with_census(Census { fold: direct.min(2), direct, has_opposite, mirrors })
}

/// The group with a rotation or a rotatory reflection of order 3 or more.
fn group_of_turns(curve: &PreparedCurve, all: &[Turns]) -> PointGroup {
    let count = |is_flip: bool, det: i8| -> usize {
        all.iter()
            .filter(|turns| turns.is_flip() == is_flip && turns.has_det(det))
            .map(Turns::count)
            .sum()
    };
    let fold = count(false, 1);
    if curve.plane.is_some() {
        return PointGroup::of_plane_curve(fold, count(true, 1) > 0);
    }
    let has_cross_mirror =
        (fold + count(false, -1)).is_multiple_of(2) && all[0].reverses_one_axis();
    PointGroup::with_census(Census {
        fold,
        direct: fold + count(true, 1),
        has_opposite: count(false, -1) + count(true, -1) > 0,
        mirrors: count(true, -1) + usize::from(has_cross_mirror),
    })
}

fn pencil_of_orbits(orbit: &dyn Fn(i64) -> ZPoly) -> Pencil {
    let first = orbit(0);
    (1..).find_map(|point| Pencil::spanned_by(&first, &orbit(point))).expect("an orbit is finite")
}
