//! Curves whose coefficients are irrational or free constants.

mod chart;
mod coverage;
mod proper;

use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::{RationalCurve, Substitution};
use crate::algebra::sorted::distinct;
use crate::algebra::{
    BinaryForm, Constant, ConstantFunction, ConstantPoly, Expr, RatFun, Symbol, ZPoly,
    common_denominator,
};
pub(crate) use chart::Chart;
pub(crate) use coverage::is_onto;

/// A curve over the constants. Cloning it is cheap.
#[derive(Clone, Debug)]
pub(crate) struct FieldCurve(Arc<Data>);

#[derive(Debug)]
struct Data {
    /// Functions of the variable of `chart`.
    coordinates: [ConstantFunction; 3],
    chart: Chart,
    substitution: Substitution,
    forms: OnceLock<[BinaryForm<Constant>; 4]>,
    rounded: OnceLock<RationalCurve>,
}

impl FieldCurve {
    pub(crate) fn new(
        coordinates: [ConstantFunction; 3],
        chart: Chart,
        substitution: Substitution,
    ) -> Self {
        let (forms, rounded) = Default::default();
        Self(Arc::new(Data { coordinates, chart, substitution, forms, rounded }))
    }

    pub(crate) fn chart(&self) -> Chart {
        self.0.chart
    }

    pub(crate) fn substitution(&self) -> &Substitution {
        &self.0.substitution
    }

    /// The highest degree of a numerator or denominator: the paper's m.
    pub(crate) fn degree(&self) -> usize {
        self.0.coordinates.iter().map(ConstantFunction::degree).max().unwrap_or(0)
    }

    /// X, Y, Z and W in the variable of the chart: forms of one degree with no common root.
    pub(crate) fn forms(&self) -> &[BinaryForm<Constant>; 4] {
        self.0.forms.get_or_init(|| {
            let missing = |all: &ConstantPoly, poly: &ConstantPoly| {
                ConstantFunction::new(all.clone(), poly.clone()).den().clone()
            };
            let [x, y, z] = &self.0.coordinates;
            let common =
                [y, z].iter().fold(x.den().clone(), |all, f| &all * &missing(&all, f.den()));
            let numerators = [x, y, z].map(|f| f.num() * &common.div_rem(f.den()).0);
            let degree =
                numerators.iter().map(ConstantPoly::degree).fold(common.degree(), usize::max);
            let forms = numerators.iter().chain([&common]);
            let all = Vec::from_iter(forms.flat_map(|poly| poly.form(degree).coeffs().to_vec()));
            let cleared = Constant::cleared(&all);
            std::array::from_fn(|row| {
                BinaryForm::new(cleared[row * (degree + 1)..][..=degree].to_vec())
            })
        })
    }

    /// The numerator and denominator of each coordinate, as real forms in t.
    pub(crate) fn real_forms(&self) -> [Vec<BinaryForm<Constant>>; 3] {
        self.0.coordinates.each_ref().map(|f| self.chart().in_t(&f.forms()))
    }

    /// The three formulas in t.
    pub(crate) fn to_exprs(&self) -> [Expr; 3] {
        self.real_forms().map(|parts| BinaryForm::quotient_expr(&parts[0], &parts[1], Symbol::T))
    }

    /// The free names, each with the value at which the curve is drawn.
    pub(crate) fn free_values(&self) -> Vec<(String, BigRational)> {
        let coeffs = self.0.coordinates.iter().flat_map(ConstantFunction::coeffs);
        let values = distinct(coeffs.flat_map(Constant::free_values));
        values.into_iter().map(|(name, value)| (name.to_string(), value)).collect()
    }

    /// The curve where each free name has its stated value, unless it is undefined there.
    pub(crate) fn at_stated_values(&self) -> Option<Self> {
        let polynomial = |poly: &ConstantPoly| {
            let coeffs = poly.coeffs().iter().map(Constant::at_stated_values);
            coeffs.collect::<Option<_>>().map(ConstantPoly::new)
        };
        let [x, y, z] = self.0.coordinates.each_ref().map(|f| {
            let den = polynomial(f.den()).filter(|den| !den.is_zero())?;
            Some(ConstantFunction::new(polynomial(f.num())?, den))
        });
        Some(Self::new([x?, y?, z?], self.chart(), self.substitution().clone()))
    }

    /// The same curve over Q, if each coordinate is a function over Q times a square root.
    pub(crate) fn to_rational(&self) -> Option<RationalCurve> {
        // Writing the curve in t costs more than this check of its generators.
        let is_algebraic = |f: &ConstantFunction| f.coeffs().all(Constant::is_algebraic);
        if !self.0.coordinates.iter().all(is_algebraic) {
            return None;
        }
        let part = |f: &ConstantFunction| as_root_times_rational(&self.chart().in_t(&f.forms()));
        let [x, y, z] = &self.0.coordinates;
        let [(x, a), (y, b), (z, c)] = [part(x)?, part(y)?, part(z)?];
        let curve = RationalCurve::scaled([x, y, z], [a, b, c]);
        Some(curve.with_substitution(self.substitution().clone()))
    }

    /// A curve over Q that no picture or measurement can tell from this one at its stated values.
    pub(crate) fn rounded(&self) -> &RationalCurve {
        self.0.rounded.get_or_init(|| {
            let stated =
                (!self.free_values().is_empty()).then(|| self.at_stated_values()).flatten();
            let curve = stated.as_ref().unwrap_or(self);
            stated.as_ref().and_then(Self::to_rational).unwrap_or_else(|| {
                let coordinates = curve.real_forms().map(|parts| {
                    let [num, den] = BinaryForm::rounded([&parts[0], &parts[1]]);
                    RatFun::new(num, den)
                });
                RationalCurve::new(coordinates).with_substitution(self.substitution().clone())
            })
        })
    }
}

impl From<&RationalCurve> for FieldCurve {
    fn from(curve: &RationalCurve) -> Self {
        let coordinates = std::array::from_fn(|axis| {
            let root = Constant::integer(curve.weights()[axis].clone()).root(2);
            let function = &curve.coordinates()[axis];
            let num = ConstantPoly::from(function.num()).scale(&root);
            ConstantFunction::from_coprime(num, function.den().into())
        });
        Self::new(coordinates, Chart::Line, curve.substitution().clone())
    }
}

/// The f over Q and the w with `parts[0]/parts[1] = √w·f`, if there are any.
fn as_root_times_rational(parts: &[BinaryForm<Constant>]) -> Option<(RatFun, BigInt)> {
    let [num, den] = [0, 1].map(|index| ConstantPoly::from(parts[index].clone()));
    if num.is_zero() {
        return Some((ZPoly::zero().into(), BigInt::one()));
    }
    let over_q = |poly: &ConstantPoly| {
        let monic = poly.monic();
        let coeffs =
            monic.coeffs().iter().map(Constant::as_rational).collect::<Option<Vec<_>>>()?;
        let (integers, denominator) = common_denominator(&coeffs);
        Some((ZPoly::new(integers), denominator))
    };
    let ((above, first), (below, second)) = (over_q(&num)?, over_q(&den)?);
    let (factor, weight) = num.lead().over(den.lead())?.as_multiple_of_root()?;
    let (above, below) =
        (above.scale(&(second * factor.numer())), below.scale(&(first * factor.denom())));
    Some((RatFun::from_coprime(above, below), weight))
}
