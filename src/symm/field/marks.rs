//! Binary forms that every map of a geometry keeps up to a factor, and their transvectants.
//!
//! The roots of such a form are marked points of the curve. The code serves exact forms, and
//! intervals around them.

use std::array::from_fn;

use num_bigint::BigInt;
use num_integer::binomial;

use super::span::W;
use crate::algebra::linear::determinant;
use crate::algebra::{BinaryForm, Coefficient, ComplexBall, Polynomial, checkpoint};
use crate::group::Geometry;
use crate::symm::marks::wronskian;

/// A form that the maps of some geometry keep.
#[derive(Clone, Copy, Debug)]
pub(super) enum Mark {
    /// W, whose roots are the points at infinity.
    Poles,
    /// The covariant C₂ of the velocity N = X′W − XW′.
    Quartic,
    /// ‖N‖², whose roots have an isotropic tangent.
    Speed,
    /// The Wronskian of the forms, whose roots are flexes or points of no torsion.
    Wronskian,
}

impl Mark {
    /// The marks of a geometry, the cheapest first.
    pub(super) fn all(geometry: Geometry) -> &'static [Self] {
        match geometry {
            Geometry::Euclidean => &[Self::Poles, Self::Quartic, Self::Speed, Self::Wronskian],
            Geometry::Affine => &[Self::Poles, Self::Wronskian],
            Geometry::Projective => &[Self::Wronskian],
        }
    }

    /// The form for a curve with these `forms`, of which those at `rows` are a basis.
    pub(super) fn of<S: Coefficient>(
        self,
        forms: &[BinaryForm<S>],
        rows: &[usize],
    ) -> BinaryForm<S> {
        let degree = forms[W].degree();
        let velocity =
            forms[..W].iter().map(|x| x.wronskian(&forms[W]).of_degree(2 * degree.max(1) - 2));
        let transvectants = |order: usize| {
            let parts = velocity.map(|part| transvectant(&part, &part, order));
            parts.reduce(|sum, part| sum.plus(&part)).expect("there are three coordinates")
        };
        match self {
            Self::Poles => forms[W].clone(),
            Self::Quartic => transvectants((2 * degree).saturating_sub(4)),
            Self::Speed => transvectants(0),
            Self::Wronskian => {
                let basis: Vec<_> = rows.iter().map(|&row| &forms[row]).collect();
                wronskian(&basis).of_degree(rows.len() * (degree + 1 - rows.len()))
            }
        }
    }
}

/// The transvectant of the given `order`, up to a factor that depends only on the degrees.
pub(super) fn transvectant<S: Coefficient>(
    first: &BinaryForm<S>,
    second: &BinaryForm<S>,
    order: usize,
) -> BinaryForm<S> {
    if order == 0 {
        return first.times(second);
    }
    // The partial derivative that is `by_t` times by t and otherwise by the homogenising variable.
    let partial = |form: &BinaryForm<S>, by_t: usize| {
        let weight = |power: usize| {
            let choose = |all: usize, some: usize| binomial(BigInt::from(all), some.into());
            choose(power + by_t, by_t) * choose(form.degree() - power - by_t, order - by_t)
        };
        let powers = 0..=form.degree() - order;
        BinaryForm::new(
            powers.map(|power| form.coeffs()[power + by_t].multiple(&weight(power))).collect(),
        )
    };
    // The weights above leave out by_t!·(order − by_t)!, once for each form.
    let mut factorials = vec![BigInt::from(1)];
    (1..=order).for_each(|next| factorials.push(&factorials[next - 1] * next));
    let terms = (0..=order).map(|by_t| {
        checkpoint();
        let factor =
            &factorials[by_t] * &factorials[order - by_t] * if by_t % 2 == 0 { 1 } else { -1 };
        partial(first, by_t).times(&partial(second, order - by_t)).scaled(&factor)
    });
    terms.reduce(|sum, term| sum.plus(&term)).expect("there is a term for each order from 0")
}

/// Whether intervals prove that only the identity keeps all the `marks`.
///
/// A map keeps each quadratic covariant up to a factor, which is an eigenvalue of its action on
/// quadratics. That action keeps their inner product. So if three of them are independent and no
/// inner product is 0, every two eigenvalues have the product 1, and the action is trivial.
pub(super) fn leave_no_symmetry(marks: impl Iterator<Item = BinaryForm<ComplexBall>>) -> bool {
    let mut small: Vec<BinaryForm<ComplexBall>> = Vec::new();
    for mark in marks {
        let degree = mark.degree();
        let orders =
            (degree.saturating_sub(4)..degree).filter(|order| order % 2 == 0 && *order > 0);
        small.extend(orders.map(|order| transvectant(&mark, &mark, order)));
        small.extend((degree <= 8).then_some(mark));
        small.retain(BinaryForm::excludes_zero);
        let quartics = of_degree(4, &small, &small);
        let quadratics = of_degree(2, &small, &quartics);
        let is_rigid = |(first, quartic): (&BinaryForm<ComplexBall>, &BinaryForm<ComplexBall>)| {
            let second = transvectant(quartic, first, 2);
            let three = [first, &second, &transvectant(quartic, &second, 2)];
            let product = |a: usize, b: usize| transvectant(three[a], three[b], 2).excludes_zero();
            determinant(&three.map(|form| from_fn(|k| form.coeffs()[k].clone()))).excludes_zero()
                && (0..3).all(|a| (a..3).all(|b| product(a, b)))
        };
        if quadratics
            .iter()
            .flat_map(|first| quartics.iter().map(move |quartic| (first, quartic)))
            .any(is_rigid)
        {
            return true;
        }
    }
    false
}

/// Whether intervals prove that no symmetry reverses a polynomial curve. One that did would be
/// t ↦ 2m − t for the mean m of the roots of ‖x′‖², and would keep the speed.
pub(super) fn has_uneven_speed(coordinates: &[BinaryForm<ComplexBall>]) -> bool {
    let velocity: Vec<_> = coordinates.iter().map(BinaryForm::derivative).collect();
    let degree = velocity[0].degree();
    let sum = |part: &dyn Fn(&BinaryForm<ComplexBall>) -> ComplexBall| {
        velocity.iter().map(part).reduce(|all, term| &all + &term)
    };
    let with_top = |power: usize| sum(&|part| &part.coeffs()[degree] * &part.coeffs()[power]);
    let is_uneven = || {
        let (top, next) = (with_top(degree)?, with_top(degree - 1)?);
        let twice_mean = &next.multiple(&(-2).into()) * &top.multiple(&degree.into()).recip()?;
        let speed = |point: &ComplexBall| {
            sum(&|part| {
                let terms = part.coeffs().iter().rev().cloned();
                let value = terms.reduce(|all, c| &(&all * point) + &c).expect("a form has a term");
                &value * &value
            })
        };
        let point = ComplexBall::integer(1, top.real.bits);
        Some((&speed(&point)? - &speed(&(&twice_mean - &point))?).excludes_zero())
    };
    is_uneven() == Some(true)
}

/// A few forms of one `degree`: those among `first`, and transvectants of the two lists.
fn of_degree(
    degree: usize,
    first: &[BinaryForm<ComplexBall>],
    second: &[BinaryForm<ComplexBall>],
) -> Vec<BinaryForm<ComplexBall>> {
    let pairs = first.iter().flat_map(|a| second.iter().map(move |b| (a, b)));
    let combined = pairs.filter_map(|(a, b)| {
        let twice = (a.degree() + b.degree()).checked_sub(degree)?;
        (twice % 2 == 0 && twice <= 2 * a.degree().min(b.degree()))
            .then(|| transvectant(a, b, twice / 2))
    });
    let given = first.iter().filter(|form| form.degree() == degree).cloned();
    given.chain(combined).filter(BinaryForm::excludes_zero).take(3).collect()
}
