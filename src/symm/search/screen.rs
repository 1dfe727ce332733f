//! Testing the maps of a fibre at a few points modulo p, before anything is expanded over Z.
//!
//! Each test is a polynomial in ξ that vanishes for every true map. So its gcd with the fibre still
//! bounds those maps from above, whatever the prime and the points.

use std::array::from_fn;
use std::iter::successors;

use crate::algebra::linear::{dot, duals_4};
use crate::algebra::modular::ModPoly;
use crate::algebra::{Fraction, Polynomial, ZPoly, checkpoint};
use crate::curve::Homogeneous;
use crate::group::Geometry;
use crate::symm::pair::CurvePair;
use crate::symm::{Correspondence, PreparedCurve};

/// The factor of the `fibre` over `t0` whose maps pass the tests. It is part of the fibre of one
/// function on the source and one on the target, whose branches the maps osculate.
pub(super) fn screened(
    pair: CurvePair<'_>,
    functions: [&Fraction<ModPoly>; 2],
    t0: i64,
    fibre: ModPoly,
) -> ModPoly {
    let tests = tests(pair, &osculating(functions, t0, &fibre), &fibre).unwrap_or_default();
    tests.iter().fold(fibre, |common, test| common.gcd(test))
}

/// a, b, c and d of the map at each root of the fibre.
fn osculating([from, to]: [&Fraction<ModPoly>; 2], t0: i64, fibre: &ModPoly) -> [ModPoly; 4] {
    let field = fibre.field();
    let point = ModPoly::new(field, vec![field.neg(field.small(t0)), 1]);
    // The remainder by a cube has the same two derivatives at the roots.
    let near = |poly: &ModPoly, roots: &ModPoly| {
        ZPoly::new(poly.div_rem(&roots.power(3)).1.coeffs().iter().map(|&c| c.into()).collect())
    };
    let parts = [(&from.num, &point), (&to.den, fibre), (&from.den, &point), (&to.num, fibre)];
    let jet = Correspondence::new(parts.map(|(poly, roots)| near(poly, roots))).jet(t0);
    jet.mobius().map(|entry| entry.modulo(field).div_rem(fibre).1)
}

/// Polynomials that vanish for each map of the geometry, unless a map has a pole at a test point.
fn tests(pair: CurvePair<'_>, map: &[ModPoly; 4], fibre: &ModPoly) -> Option<Vec<ModPoly>> {
    let field = fibre.field();
    let constant = |value| ModPoly::constant(field, value);
    let samples = |curve: &PreparedCurve, map: &[ModPoly; 4]| {
        let forms = curve.forms_modulo(field);
        // Any five residues serve that no formula singles out.
        let points = (3..8).map(|base| field.pow(base, 1_000_003));
        points.map(|t| Sample::new(curve, &forms, map, t, fibre)).collect::<Option<Vec<_>>>()
    };
    let before = samples(pair.source, &[1, 0, 0, 1].map(constant))?;
    let after = samples(pair.target, map)?;

    // The last point is a combination of the others, with factors that a projective map keeps.
    let mut basis: [[ModPoly; 4]; 4] = from_fn(|index| before[index].point.clone());
    if let Some(normal) = pair.source.normal_at_infinity() {
        basis[3] = normal.map(|entry| constant(field.residue(&entry)));
    }
    let duals = duals_4(&basis);
    let factors = duals.each_ref().map(|dual| dot(&before[4].point, dual));
    let relation = |row: usize| {
        let combination = dot(&factors, &from_fn(|index| after[index].point[row].clone()));
        &combination - &(&dot(&basis[0], &duals[0]) * &after[4].point[row])
    };
    let mut tests: Vec<_> = (0..4).map(relation).collect();

    // Two quotients are equal if this vanishes.
    let cross = |[a, b]: [&ModPoly; 2], [c, d]: [&ModPoly; 2]| &(a * d) - &(b * c);
    if pair.geometry != Geometry::Projective {
        let denominators = |at: usize| [&before[at].point[3], &after[at].point[3]];
        tests.push(cross(denominators(0), denominators(1)));
    }
    if pair.geometry == Geometry::Euclidean {
        let [first, second] = [0, 1].map(|at| after[at].speed.over(&before[at].speed));
        tests.push(match pair.is_one_curve {
            true => &first.num - &first.den,
            false => cross([&first.num, &first.den], [&second.num, &second.den]),
        });
    }
    Some(tests)
}

/// The curve x∘φ at one point, modulo the fibre.
struct Sample {
    /// The values of its four forms.
    point: [ModPoly; 4],
    /// ‖(x∘φ)′‖².
    speed: Fraction<ModPoly>,
}

impl Sample {
    fn new(
        curve: &PreparedCurve,
        forms: &Homogeneous<ModPoly>,
        [a, b, c, d]: &[ModPoly; 4],
        t: u32,
        fibre: &ModPoly,
    ) -> Option<Self> {
        let field = fibre.field();
        let times = |first: &ModPoly, second: &ModPoly| (first * second).div_rem(fibre).1;
        let below = &c.scale(t) + d;
        let image = times(&(&a.scale(t) + b), &below.inverse_modulo(fibre)?);
        // Paterson and Stockmeyer's scheme: a block of terms is a few dot products with the powers
        // of the image, and Horner's rule joins the blocks. Eight polynomials share the powers, so
        // blocks of √(8·degree) terms take the fewest products.
        let (one, block) = (ModPoly::constant(field, 1), (8 * forms.degree).isqrt());
        let powers = successors(Some(one.clone()), |power| Some(times(power, &image)));
        let powers = Vec::from_iter(powers.take(block + 1));
        let column = |k| Vec::from_iter(powers[..block].iter().map(|power| power.coeff(k)));
        let columns = Vec::from_iter((0..fibre.degree()).map(column));
        let value = |form: &ModPoly| {
            checkpoint();
            form.coeffs().chunks(block).rfold(ModPoly::constant(field, 0), |high, terms| {
                let low = columns.iter().map(|column| field.dot(terms, column)).collect();
                &times(&high, &powers[block]) + &ModPoly::new(field, low)
            })
        };
        // The forms of x∘φ have the factor (ct + d) to the curve's degree.
        let unit = (0..=forms.degree.ilog2()).rfold(one, |power, bit| {
            let square = times(&power, &power);
            if forms.degree >> bit & 1 == 1 { times(&square, &below) } else { square }
        });
        let values = forms.all().map(value);
        let slopes = forms.all().map(|form| value(&form.derivative()));
        let velocity: [_; 3] = from_fn(|i| &(&slopes[i] * &values[3]) - &(&values[i] * &slopes[3]));
        let length = dot(&velocity, &from_fn(|i| velocity[i].scaled(&curve.weights()[i])));
        let speed = Fraction {
            num: times(&length, &(&(a * d) - &(b * c)).squared()),
            den: times(&values[3], &below).power(4),
        };
        Some(Self { point: values.each_ref().map(|value| times(value, &unit)), speed })
    }
}
