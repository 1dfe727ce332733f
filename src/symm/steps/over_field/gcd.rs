//! G± and its Möbius-like factors. Intervals bound each from above and the symmetries from below,
//! and only where the two do not meet is anything large worked out exactly.

use std::sync::Arc;

use super::correspondence::{FieldCorrespondence, difference_parts, fibre};
use super::functions::FieldFactored;
use crate::algebra::luroth::sample_points;
use crate::algebra::{BinaryForm, Constant, ConstantFunction, ConstantPoly, Fraction, Polynomial};
use crate::curve::{Chart, FieldCurve, Substitution};
use crate::symm::Sign;
use crate::symm::field::binomial::{Condition, FieldBinomial};
use crate::symm::field::expansion::Expansion;
use crate::symm::field::forms::{FieldForm, tidy};
use crate::symm::field::kept_pair::{KeptPair, PairUse, kept_pairs};
use crate::symm::field::turns::FieldTurns;
use crate::symm::jet::schwarzian_invariant;
use crate::symm::mobius::inverse;

/// The number of maps, real or not.
fn count(sets: &[FieldTurns]) -> usize {
    sets.iter().map(|turns| turns.equation.exponent).sum()
}

/// G± of a space curve with the `symmetric` maps of that sign.
pub(super) fn gcd(
    functions: [&FieldFactored; 2],
    sign: Sign,
    symmetric: &[FieldTurns],
) -> FieldCorrespondence {
    let [t0, ..] = sample_points(0);
    let fibres = |bits| {
        let [curvature, torsion] = functions.map(|function| function.balls(bits));
        Some(vec![fibre(&curvature?, t0, 1), fibre(&torsion?, t0, sign.det())])
    };
    if BinaryForm::bound_common_roots(fibres, count(symmetric), 0) == count(symmetric) {
        return FieldCorrespondence::of_turns(symmetric);
    }
    let direct = generator(functions, 1);
    if sign == Sign::Plus {
        return FieldCorrespondence::of_parts(&difference_parts(direct));
    }
    let both = generator(functions, 2);
    if both[0].degree() == direct[0].degree() {
        return FieldCorrespondence::of_turns(&[]);
    }
    // G⁻ is symmetric and of rank 2, so its fibres at two points give it.
    let parts = (0..).find_map(|attempt| {
        let [x, y, _] = sample_points(attempt);
        let [(p, f), (q, g)] = [x, y].map(|point| {
            let [plus, all] = [&direct, &both].map(|h| ConstantPoly::from(fibre(h, point, 1)));
            (plus.form(direct[0].degree()), all.div_rem(&plus).0.form(direct[0].degree()))
        });
        let factors =
            [-&(&p.at_integer(y) * &g.at_integer(x)), &q.at_integer(x) * &f.at_integer(y)];
        (!factors.iter().any(Constant::is_zero))
            .then(|| [q.scale(&factors[0]), f, p.scale(&factors[1]), g])
    });
    FieldCorrespondence::of_parts(&parts.expect("almost any two points serve"))
}

/// The generator of the field of κ² and of τ to a `power`.
fn generator([curvature, torsion]: [&FieldFactored; 2], power: usize) -> [FieldForm; 2] {
    let [curvature, torsion] = [curvature, torsion].map(|function| {
        let [num, den] = function.exact().map(ConstantPoly::from);
        ConstantFunction::from_coprime(num, den)
    });
    let curve = FieldCurve::new(
        [curvature, torsion.pow(power), Constant::default().into()],
        Chart::Line,
        Substitution::None,
    );
    curve.through_inner().map_or_else(|| ConstantFunction::variable_power(1), |(_, h)| h).forms()
}

/// The Möbius maps among the branches of `gcd`, unless they are just the `symmetric` ones.
pub(super) fn mobius_factors(
    gcd: &FieldCorrespondence,
    symmetric: &[FieldTurns],
) -> Option<Vec<FieldTurns>> {
    if gcd.degree() == count(symmetric) || keeps_schwarzian_at_most(gcd, count(symmetric)) {
        return None;
    }
    let [a, b, c, d] = gcd.parts();
    if gcd.degree() == 1 {
        return Some(vec![only_map([c, a], [b, d])]);
    }
    // Each map keeps the points at which b/d branches.
    let branching = tidy(&[b.wronskian(&d).of_degree(2 * gcd.degree() - 2)]);
    let pair = kept_pairs(branching.into_iter(), PairUse::OneCurve).next()?;
    let [source, target] =
        [[c, a], [b, d]].map(|forms| Arc::new(Expansion::of(pair.clone(), &forms, &[0, 1])));
    let solve = |source: Arc<Expansion>| {
        let (origin, mut equation) = (source.origin, FieldBinomial::always());
        for (power, (from, to)) in source.vectors.iter().zip(&target.vectors).enumerate() {
            for (from, to) in from.iter().zip(to) {
                let (factor, wanted) = (to * source.weight(origin), from * target.weight(origin));
                equation.require(Condition { factor, exponent: source.exponent(power), wanted })?;
            }
        }
        Some(FieldTurns::new(source, Arc::clone(&target), equation))
    };
    Some([Arc::new(source.reversed()), source].into_iter().filter_map(solve).collect())
}

/// Whether intervals show that at most so many branches of f(s) = f(t) are Möbius maps.
fn keeps_schwarzian_at_most(gcd: &FieldCorrespondence, most: usize) -> bool {
    let FieldCorrespondence::Difference(function) = gcd else { return false };
    let [t0, ..] = sample_points(0);
    let fibres = |bits| {
        let h = function.balls(bits)?;
        let Fraction { num, den } =
            schwarzian_invariant(&Fraction { num: h[0].clone(), den: h[1].clone() });
        let degree = 8 * function.degree() - 8;
        Some(vec![fibre(&h, t0, 1), fibre(&[num, den].map(|form| form.of_degree(degree)), t0, 1)])
    };
    BinaryForm::bound_common_roots(fibres, most, 0) == most
}

/// The map φ with `target`∘φ = `source`, for two quotients of linear forms.
fn only_map(source: [FieldForm; 2], target: [FieldForm; 2]) -> FieldTurns {
    let [source, target] = [source, target].map(|forms| {
        let [[b, a], [d, c]] =
            forms.each_ref().map(|form| [0, 1].map(|k| form.coeffs()[k].clone()));
        let to_t = inverse(&[a, b, c, d]);
        Arc::new(Expansion::of(KeptPair::real(to_t), &forms, &[0, 1]))
    });
    FieldTurns::new(source, target, FieldBinomial::one())
}
