//! The maps u₂ = c·u₁ between two [`Expansion`]s, found and proved at once.
//!
//! Such a map is projective exactly when it keeps the linear relations among the coefficients. It
//! is affine if it also keeps the denominator, and a similarity if it keeps the angles too.

use std::sync::{Arc, OnceLock};

use super::binomial::{Condition, FieldBinomial};
use super::expansion::Expansion;
use super::linear::dot;
use crate::algebra::{Constant, ratio};
use crate::group::Geometry;
use crate::symm::mobius::{Mobius, compose, inverse};

/// The real maps whose c solves one equation.
#[derive(Clone, Debug)]
pub(in crate::symm) struct FieldTurns {
    pub(in crate::symm) source: Arc<Expansion>,
    pub(in crate::symm) target: Arc<Expansion>,
    pub(in crate::symm) equation: FieldBinomial,
    /// The number of real maps, which may be 0 although complex ones exist.
    pub(in crate::symm) count: usize,
    first: OnceLock<Constant>,
}

impl FieldTurns {
    /// The maps of a geometry that keep the two points of the expansions, and those that swap them.
    pub(super) fn both(
        source: &Arc<Expansion>,
        target: &Arc<Expansion>,
        geometry: Geometry,
    ) -> Vec<Self> {
        let solved = [Arc::clone(source), Arc::new(source.reversed())].map(|source| {
            let equation = solve(&source, target, geometry)?;
            Some(Self::new(source, Arc::clone(target), equation)).filter(|turns| turns.count > 0)
        });
        solved.into_iter().flatten().collect()
    }

    pub(in crate::symm) fn new(
        source: Arc<Expansion>,
        target: Arc<Expansion>,
        equation: FieldBinomial,
    ) -> Self {
        let count = equation.count(source.is_on_circle);
        Self { source, target, equation, count, first: OnceLock::new() }
    }

    /// `count` real maps, evenly spaced from the one at `index`, with an equation of their own.
    pub(super) fn part(&self, index: usize, count: usize) -> Self {
        if count == self.equation.exponent {
            return self.clone();
        }
        let equation = FieldBinomial::new(count, self.factor(index).pow(count as i64));
        Self { equation, count, first: self.factor(index).into(), ..self.clone() }
    }

    /// The c of the map at `index`.
    pub(super) fn factor(&self, index: usize) -> Constant {
        let first = self.first.get_or_init(|| self.equation.first());
        first.turned(&ratio((2 * index).into(), self.count.into()))
    }

    /// The Möbius map in t that has the factor `c`.
    pub(in crate::symm) fn mobius(&self, c: &Constant) -> Mobius {
        let turn = [c.clone(), Constant::default(), Constant::default(), Constant::integer(1)];
        compose(&self.target.to_t, &compose(&turn, &inverse(&self.source.to_t)))
    }
}

/// The Möbius maps of `all`, in order.
pub(in crate::symm) fn mobius_maps(all: &[FieldTurns]) -> Vec<Mobius> {
    all.iter()
        .flat_map(|turns| (0..turns.count).map(|index| turns.mobius(&turns.factor(index))))
        .collect()
}

fn solve(source: &Expansion, target: &Expansion, geometry: Geometry) -> Option<FieldBinomial> {
    if (source.is_on_circle, &source.basis) != (target.is_on_circle, &target.basis) {
        return None;
    }
    let mut equation = FieldBinomial::always();
    if geometry != Geometry::Projective {
        (source.origin == target.origin).then_some(())?;
        for &power in &source.basis {
            equation.require(Condition {
                factor: target.weight(power) * source.weight(source.origin),
                exponent: source.exponent(power),
                wanted: source.weight(power) * target.weight(target.origin),
            })?;
        }
    }
    if geometry == Geometry::Euclidean {
        keep_angles(&mut equation, source, target)?;
    }
    keep_relations(&mut equation, source, target)?;
    Some(equation)
}

/// Each vector is a combination of the basis, with coefficients that the map must keep.
fn keep_relations(
    equation: &mut FieldBinomial,
    source: &Expansion,
    target: &Expansion,
) -> Option<()> {
    let is_one_expansion = std::ptr::eq(source, target);
    for (power, (from, to)) in source.vectors.iter().zip(&target.vectors).enumerate() {
        if source.basis.contains(&power) || from.iter().chain(to).all(Constant::is_plain_zero) {
            continue;
        }
        for (index, &base) in source.basis.iter().enumerate() {
            let exponent = power as i64 - base as i64;
            // Within one expansion the two coordinates are equal, so only c^exponent = 1 is asked.
            if is_one_expansion
                && (exponent.unsigned_abs() as usize).is_multiple_of(equation.exponent)
            {
                continue;
            }
            let factor = &target.coordinate(to, index) * &source.volume;
            let wanted = &source.coordinate(from, index) * &target.volume;
            equation.require(Condition { factor, exponent, wanted })?;
        }
    }
    Some(())
}

/// The inner products of the directions all grow by one factor.
fn keep_angles(equation: &mut FieldBinomial, source: &Expansion, target: &Expansion) -> Option<()> {
    let [from, to] = [source, target]
        .map(|expansion| Vec::from_iter(expansion.directions().map(|j| expansion.direction(j))));
    let exponents = Vec::from_iter(source.exponents());
    let pairs = (0..from.len()).flat_map(|a| (a..from.len()).map(move |b| (a, b)));
    let products: Vec<_> = pairs
        .map(|(a, b)| (exponents[a] + exponents[b], dot(&from[a], &from[b]), dot(&to[a], &to[b])))
        .collect();
    let Some((first_exponent, first_from, first_to)) =
        products.iter().find(|product| !product.1.is_zero())
    else {
        return Some(());
    };
    (!first_to.is_zero()).then_some(())?;
    products.iter().try_for_each(|(exponent, from, to)| {
        let (factor, wanted) = match from == to && !from.is_zero() {
            true => (first_from.clone(), first_to.clone()),
            false => (to * first_from, from * first_to),
        };
        equation.require(Condition { factor, exponent: exponent - first_exponent, wanted })
    })
}
