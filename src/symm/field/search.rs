//! The search for the maps of a curve to itself, and what it leaves.

use std::sync::{Arc, OnceLock};

use super::binomial::FieldBinomial;
use super::groups;
use super::expansion::Expansion;
use super::linear::{Mobius, are_one_point, image};
use super::marks::{Mark, has_uneven_speed, leave_no_symmetry};
use super::matrices::Matrices;
use super::phi::{mobius_maps, phis};
use super::kept_pair::{PairUse, KeptPair};
use super::span::{SpannedCurve, W};
use super::turns::FieldTurns;
use crate::algebra::{Constant, ConstantFunction};
use crate::curve::{Chart, Curve, Substitution, is_onto};
use crate::group::{Geometry, ProjectiveGroup};
use crate::symm::{Collineation, Shape, Sign};

/// A curve over the constants, and its proved maps before they are written out in numbers.
#[derive(Debug)]
pub(in crate::symm) struct SearchOverField {
    pub(in crate::symm) input: Curve,
    /// The proper curve.
    pub(in crate::symm) curve: Arc<SpannedCurve>,
    /// The h with input = curve∘h, unless the input was proper.
    pub(in crate::symm) inner: Option<ConstantFunction>,
    pub(super) t0: Option<i64>,
    /// For each geometry the turns, then any flips. It is empty if intervals left only the identity.
    found: [OnceLock<Vec<FieldTurns>>; 3],
    identity: OnceLock<FieldTurns>,
    projective_groups: [OnceLock<ProjectiveGroup>; 3],
}

impl SearchOverField {
    pub(in crate::symm) fn search(input: &Curve, t0: Option<i64>) -> (Self, Shape) {
        let given = input.over_field();
        let (proper, inner) =
            given.through_inner().map_or((given, None), |(own, h)| (own, Some(h)));
        let found = Self::of(input.clone(), SpannedCurve::new(proper), inner, t0);
        let shape = found.curve.degenerate_shape().unwrap_or_else(|| {
            Shape::General(groups::point_group(
                found.found(Geometry::Euclidean),
                found.curve.dimension(),
            ))
        });
        (found, shape)
    }

    fn of(
        input: Curve,
        curve: SpannedCurve,
        inner: Option<ConstantFunction>,
        t0: Option<i64>,
    ) -> Self {
        let (found, identity, projective_groups) = Default::default();
        Self { input, curve: Arc::new(curve), inner, t0, found, identity, projective_groups }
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

    fn found(&self, geometry: Geometry) -> &[FieldTurns] {
        self.found[geometry as usize].get_or_init(|| {
            let expansion = self.curve.own_frame(geometry).or_else(|| {
                let pair = (!self.is_rigid(geometry))
                    .then(|| self.curve.pairs(geometry, PairUse::OneCurve).next())??;
                Some(Expansion::of(pair, self.curve.real_forms(), &self.curve.rows))
            });
            let both = expansion.map(Arc::new).map(|expansion| FieldTurns::both(&expansion, &expansion, geometry));
            both.into_iter().flatten().flatten().collect()
        })
    }

    /// Whether intervals show that there is no symmetry.
    fn is_rigid(&self, geometry: Geometry) -> bool {
        let forms = self.curve.curve.forms();
        let size =
            forms.iter().flat_map(|form| form.coeffs()).map(Constant::bits).max().unwrap_or(0);
        let bits = (256 + 16 * size).next_power_of_two();
        let discs = forms.iter().map(|form| form.discs(bits)).collect::<Option<Vec<_>>>();
        // All covariants of a polynomial curve vanish at its pole, and so tell nothing.
        let is_polynomial = forms[W].coeffs()[1..].iter().all(Constant::is_plain_zero);
        discs.filter(|_| self.curve.dimension() > 1).is_some_and(|discs| match geometry {
            Geometry::Euclidean if is_polynomial => has_uneven_speed(&discs[..W]),
            Geometry::Affine if is_polynomial => false,
            _ => leave_no_symmetry(
                Mark::all(geometry).iter().map(|mark| mark.of(&discs, &self.curve.rows)),
            ),
        })
    }

    /// The turns, which hold the identity, and then any flips.
    pub(super) fn turns(&self, geometry: Geometry) -> &[FieldTurns] {
        let identity = || {
            let pair = KeptPair { to_t: Chart::Line.variable(), is_conjugate: false };
            let expansion = Arc::new(Expansion::of(pair, self.curve.real_forms(), &self.curve.rows));
            FieldTurns::new(Arc::clone(&expansion), expansion, FieldBinomial::one())
        };
        match self.found(geometry) {
            [] => std::slice::from_ref(self.identity.get_or_init(identity)),
            found => found,
        }
    }

    /// The symmetries with one sign of det Q. Each map of a plane curve has both.
    pub(super) fn turns_of_sign(&self, sign: Sign) -> Vec<FieldTurns> {
        let all = self.turns(Geometry::Euclidean);
        if self.curve.dimension() == 2 {
            // A curve may be similar to itself by a complex scale, which is no symmetry.
            return all.iter().map(|turns| turns.part(0, turns.count)).collect();
        }
        groups::of_sign(all, sign)
    }

    pub(in crate::symm) fn projective_group(&self, geometry: Geometry) -> &ProjectiveGroup {
        self.projective_groups[geometry as usize]
            .get_or_init(|| groups::projective_group(self.found(geometry), geometry))
    }

    pub(in crate::symm) fn collineations(&self, geometry: Geometry) -> Vec<Collineation> {
        if self.projective_group(geometry).order().is_none() {
            return Vec::new();
        }
        // A point has one map, however its parameter is moved.
        let all = self.turns(geometry);
        let all = if self.curve.degree() == 0 { &all[..1] } else { all };
        let mut phis = phis(all, [&self.curve; 2], self.t0).into_iter();
        let mut maps = Vec::new();
        for (turns, is_flip) in all.iter().zip([false, true]) {
            let matrices = Matrices::of(turns, [&self.curve; 2]);
            maps.extend((0..turns.count).zip(&mut phis).map(|(index, phi)| {
                let order =
                    if is_flip { 2 } else { turns.count / num_integer::gcd(index, turns.count) };
                let matrix = matrices.collineation(&turns.factor(index));
                Collineation { phi, matrix, order: Some(order), isometry: None }
            }));
        }
        maps
    }

    /// Whether a symmetry that reverses the curve takes one point of the parameter to another.
    pub(in crate::symm) fn has_flip(&self, [from, to]: &[[Constant; 2]; 2]) -> bool {
        let mut maps = mobius_maps(self.turns(Geometry::Euclidean)).into_iter();
        // The sign of the determinant tells, once a complex factor of the entries is undone.
        let reverses = |map @ [a, b, c, d]: &Mobius| {
            let unit = map.iter().find(|entry| !entry.is_zero()).expect("the map is not 0");
            (&(&(a * d) - &(b * c)) * &unit.conjugate().pow(2)).sign() == num_bigint::Sign::Minus
        };
        maps.any(|map| are_one_point(&image(&map, from), to) && reverses(&map))
    }
}
