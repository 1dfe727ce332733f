//! The search for the symmetries of a curve over the constants.

use std::sync::{Arc, OnceLock};

use super::binomial::FieldBinomial;
use super::expansion::Expansion;
use super::kept_pair::{KeptPair, PairUse};
use super::marks::{Mark, has_uneven_speed, leave_no_symmetry};
use super::span::{SpannedCurve, W};
use super::turns::{FieldTurns, mobius_maps};
use super::{groups, numbers};
use crate::algebra::{Constant, ConstantFunction};
use crate::curve::{Chart, Curve, Substitution, is_onto};
use crate::group::{Geometry, PointGroup, ProjectiveGroup};
use crate::symm::mobius::{Mobius, Point, are_one_point, determinant, image};
use crate::symm::{Collineation, Shape, Sign, Symmetry};

/// A curve over the constants, and its proved maps before they are written out in numbers.
#[derive(Debug)]
pub(in crate::symm) struct SearchOverField {
    pub(in crate::symm) input: Curve,
    /// The proper curve.
    pub(in crate::symm) curve: Arc<SpannedCurve>,
    /// The h with input = curve∘h, unless the input was proper.
    pub(in crate::symm) inner: Option<ConstantFunction>,
    t0: Option<i64>,
    /// For each geometry the turns, then any flips. The list is empty if intervals rule out all but
    /// the identity.
    solved: [OnceLock<Vec<FieldTurns>>; 3],
    identity: OnceLock<FieldTurns>,
    projective_groups: [OnceLock<ProjectiveGroup>; 3],
}

impl SearchOverField {
    pub(in crate::symm) fn run(input: &Curve, t0: Option<i64>) -> (Self, Shape) {
        let given = input.over_field();
        let (proper, inner) =
            given.through_inner().map_or((given, None), |(curve, h)| (curve, Some(h)));
        let (input, curve) = (input.clone(), Arc::new(SpannedCurve::new(proper)));
        let (solved, identity, projective_groups) = Default::default();
        let search = Self { input, curve, inner, t0, solved, identity, projective_groups };
        let shape = search.curve.degenerate_shape().unwrap_or_else(|| {
            let turns = search.solved(Geometry::Euclidean);
            Shape::General(groups::point_group(turns, search.curve.dimension()))
        });
        (search, shape)
    }

    /// The proper curve.
    pub(in crate::symm) fn parametrization(&self) -> Curve {
        if self.inner.is_none() { self.input.clone() } else { self.curve.curve.clone().into() }
    }

    pub(in crate::symm) fn traces_whole_curve(&self) -> bool {
        let is_positive_only = matches!(self.input.substitution(), Substitution::Exponential(_));
        match &self.inner {
            None => !is_positive_only || self.curve.degree() == 0,
            Some(inner) => is_onto(inner, is_positive_only),
        }
    }

    fn solved(&self, geometry: Geometry) -> &[FieldTurns] {
        self.solved[geometry as usize].get_or_init(|| {
            let expansion = match Expansion::of_trigonometric(&self.curve, geometry) {
                None if self.is_rigid(geometry) => None,
                None => Expansion::at_kept_pairs(&self.curve, geometry, PairUse::OneCurve).next(),
                at_poles => at_poles,
            };
            let Some(expansion) = expansion.map(Arc::new) else { return Vec::new() };
            FieldTurns::both(&expansion, &expansion, geometry)
        })
    }

    /// Whether intervals show that there is no symmetry.
    fn is_rigid(&self, geometry: Geometry) -> bool {
        let forms = self.curve.curve.forms();
        let size =
            forms.iter().flat_map(|form| form.coeffs()).map(Constant::bits).max().unwrap_or(0);
        let bits = (256 + 16 * size).next_power_of_two();
        let balls = forms.iter().map(|form| form.balls(bits)).collect::<Option<Vec<_>>>();
        // All covariants of a polynomial curve vanish at its pole, and so tell nothing.
        let is_polynomial = forms[W].coeffs()[1..].iter().all(Constant::is_plain_zero);
        balls.filter(|_| self.curve.dimension() > 1).is_some_and(|balls| match geometry {
            Geometry::Euclidean if is_polynomial => has_uneven_speed(&balls[..W]),
            Geometry::Affine if is_polynomial => false,
            _ => leave_no_symmetry(
                Mark::all(geometry).iter().map(|mark| mark.of(&balls, &self.curve.rows)),
            ),
        })
    }

    /// The turns, which hold the identity, and then any flips.
    pub(in crate::symm) fn turns(&self, geometry: Geometry) -> &[FieldTurns] {
        let identity = || {
            let pair = KeptPair::real(Chart::Line.variable());
            let expansion =
                Arc::new(Expansion::of(pair, self.curve.real_forms(), &self.curve.rows));
            FieldTurns::new(Arc::clone(&expansion), expansion, FieldBinomial::one())
        };
        match self.solved(geometry) {
            [] => std::slice::from_ref(self.identity.get_or_init(identity)),
            turns => turns,
        }
    }

    /// The symmetries with one sign of det Q. Each map of a plane curve has both.
    pub(in crate::symm) fn turns_of_sign(&self, sign: Sign) -> Vec<FieldTurns> {
        let all = self.turns(Geometry::Euclidean);
        if self.curve.dimension() == 2 {
            // Only the real solutions stay, since a similarity by a complex scale is no symmetry.
            return all.iter().map(|turns| turns.part(0, turns.count)).collect();
        }
        groups::of_sign(all, sign)
    }

    pub(in crate::symm) fn symmetries(&self, group: PointGroup) -> Vec<Symmetry> {
        let all = self.turns(Geometry::Euclidean);
        let axis = groups::main_axis(&all[0]);
        let classify =
            |(map, exact)| Symmetry::classify(map, Some(&exact), group.order(), axis.as_ref());
        numbers::similarities(all, [&self.curve; 2], self.t0).into_iter().map(classify).collect()
    }

    pub(in crate::symm) fn projective_group(&self, geometry: Geometry) -> &ProjectiveGroup {
        self.projective_groups[geometry as usize]
            .get_or_init(|| groups::projective_group(self.solved(geometry), geometry))
    }

    pub(in crate::symm) fn collineations(&self, geometry: Geometry) -> Vec<Collineation> {
        if self.projective_group(geometry).order().is_none() {
            return Vec::new();
        }
        // A point has one map, however its parameter is moved.
        let all = self.turns(geometry);
        let all = if self.curve.degree() == 0 { &all[..1] } else { all };
        let mut maps = numbers::collineations(all, [&self.curve; 2], self.t0);
        // The turns come first, as the powers of one of them. Each flip is an involution.
        let count = all[0].count;
        for (index, map) in maps.iter_mut().enumerate() {
            map.order =
                Some(if index < count { count / num_integer::gcd(index, count) } else { 2 });
        }
        maps
    }

    /// Whether a symmetry that reverses the curve takes one point of the parameter to another.
    pub(in crate::symm) fn has_flip(&self, [from, to]: &[Point; 2]) -> bool {
        let mut maps = mobius_maps(self.turns(Geometry::Euclidean)).into_iter();
        // A flip has a negative determinant, once the complex factor of its entries is undone.
        let reverses = |map: &Mobius| {
            let unit = map.iter().find(|entry| !entry.is_zero()).expect("the map is not 0");
            (&determinant(map) * &unit.conjugate().pow(2)).sign() == num_bigint::Sign::Minus
        };
        maps.any(|map| are_one_point(&image(&map, from), to) && reverses(&map))
    }
}
