//! κ², τ and the speed over the constants, as products of powers that are seldom multiplied out.

use std::array::from_fn;

use crate::algebra::linear::{Vector, cross, dot};
use crate::algebra::{
    BinaryForm, Coefficient, ComplexBall, Constant, ConstantPoly, Expr, Polynomial, Symbol,
};
use crate::curve::Chart;
use crate::symm::Sign;
use crate::symm::field::SpannedCurve;
use crate::symm::field::forms::{FieldForm, power_of_t, tidy};
use crate::symm::mobius::determinant;

/// A rational function of t in lowest terms.
#[derive(Clone, Debug)]
pub(super) struct FieldFactored {
    scalar: Constant,
    /// Real forms with their exponents. Those of opposite signs have no common root.
    factors: Vec<(FieldForm, i64)>,
}

/// κ², τ and ‖x′‖², by the formulas of `symm::invariants`. They are worked out in the curve's own
/// chart, where they have few terms.
pub(super) fn invariants(curve: &SpannedCurve) -> [FieldFactored; 3] {
    let ([x, y, z, w], chart, degree) = (curve.curve.forms(), curve.curve.chart(), curve.degree());
    let differentiate = |vector: &Vector<FieldForm>| vector.each_ref().map(FieldForm::derivative);
    let position = [x, y, z].map(FieldForm::clone);
    let (first, w2) = (differentiate(&position), w.derivative().derivative());
    let second = differentiate(&first);
    let velocity = position.each_ref().map(|part| part.wronskian(w).of_degree(2 * degree - 2));
    let (turning, moment) = (cross(&velocity, &second), cross(&position, &first));
    let binormal: Vector<FieldForm> =
        from_fn(|i| (&turning[i] + &(&w2 * &moment[i])).of_degree(3 * degree - 6));
    let (speed, one) = (dot(&velocity, &velocity), Constant::integer(1));

    let (curvature, torsion) = if curve.dimension() == 2 {
        // The binormal is one form times a constant vector.
        let size = binormal.iter().find(|part| !part.is_zero()).expect("the curve is no line");
        let place = ConstantPoly::from(size.clone()).degree();
        let normal = binormal.each_ref().map(|part| part.coeffs()[place].clone());
        let scalar =
            dot(&normal, &normal).over(&size.coeffs()[place].pow(2)).expect("a lead is not 0");
        let flat = FieldFactored { scalar: Constant::default(), factors: Vec::new() };
        (FieldFactored::new(chart, scalar, &[(size, 2), (w, 6), (&speed, -3)]), flat)
    } else {
        let twist =
            &dot(&binormal, &differentiate(&second)) - &(&w2.derivative() * &dot(&moment, &second));
        let (twist, area) = (twist.of_degree(4 * degree - 12), dot(&binormal, &binormal));
        (
            FieldFactored::new(chart, one.clone(), &[(&area, 1), (w, 6), (&speed, -3)]),
            FieldFactored::new(chart, one, &[(&twist, 1), (w, 2), (&area, -1)]),
        )
    };
    // The speed by t has the squared derivative of the chart's variable as a factor.
    let stretch = determinant(&chart.variable()).pow(2);
    [curvature, torsion, FieldFactored::new(chart, stretch, &[(&speed, 1), (w, -4)])]
}

impl FieldFactored {
    /// Cancels among the factors, which is cheaper than among their powers, and writes them in t.
    fn new(chart: Chart, mut scalar: Constant, powers: &[(&FieldForm, i64)]) -> Self {
        // The orders at 0 and at ∞ are counted apart. The rest of a form is its core.
        let (mut orders, mut pending, mut cores) =
            ([0, 0], Vec::new(), Vec::<(ConstantPoly, i64)>::new());
        for &(form, exponent) in powers {
            let low = form.coeffs().iter().take_while(|c| c.is_zero()).count();
            let core = ConstantPoly::new(form.coeffs()[low..].to_vec());
            orders = [
                orders[0] + exponent * low as i64,
                orders[1] + exponent * (form.degree() - low - core.degree()) as i64,
            ];
            pending.push((core, exponent));
        }
        while let Some((base, exponent)) = pending.pop() {
            if exponent == 0 || base.degree() == 0 {
                scalar = &scalar * &base.lead().pow(if base.degree() == 0 { exponent } else { 0 });
                continue;
            }
            let opposed = cores.iter().enumerate().filter(|(_, (_, other))| other * exponent < 0);
            let mut shared = opposed.map(|(index, (other, _))| (index, base.gcd(other)));
            let Some((index, common)) = shared.find(|(_, common)| common.degree() > 0) else {
                cores.push((base, exponent));
                continue;
            };
            let (other, others) = cores.remove(index);
            pending
                .extend([(base.div_rem(&common).0, exponent), (other.div_rem(&common).0, others)]);
            pending.push((common, exponent + others));
        }
        let ends = match chart {
            Chart::Line => vec![(power_of_t(1, 1), orders[0]), (power_of_t(0, 1), orders[1])],
            Chart::Circle => vec![(power_of_t(1, 2), orders[0])],
        };
        let forms = cores
            .into_iter()
            .map(|(core, exponent)| (core.form(core.degree()), exponent))
            .chain(ends);
        let mut factors = Vec::new();
        for (form, exponent) in forms.filter(|(_, exponent)| *exponent != 0) {
            let in_t = chart.substituted(&form);
            let short = tidy(std::slice::from_ref(&in_t)).remove(0);
            let place = (0..=in_t.degree())
                .filter(|&k| !in_t.coeffs()[k].is_zero())
                .min_by_key(|&k| in_t.coeffs()[k].size());
            let unit = place
                .and_then(|k| in_t.coeffs()[k].over(&short.coeffs()[k]))
                .expect("the form is not 0");
            scalar = &scalar * &unit.pow(exponent);
            factors.push((short, exponent));
        }
        Self { scalar, factors }
    }

    /// The factors of the numerator (1) or denominator (−1).
    fn side(&self, sign: i64) -> impl Iterator<Item = (&FieldForm, usize)> {
        let powers = self.factors.iter().filter(move |(_, exponent)| exponent * sign > 0);
        powers.map(|(form, exponent)| (form, exponent.unsigned_abs() as usize))
    }

    /// The degrees of numerator and denominator as polynomials.
    pub(super) fn degrees(&self) -> (usize, usize) {
        let degree = |sign| {
            self.side(sign)
                .map(|(form, power)| ConstantPoly::from(form.clone()).degree() * power)
                .sum()
        };
        (degree(1), degree(-1))
    }

    pub(super) fn degree(&self) -> usize {
        self.side(-1).map(|(form, power)| form.degree() * power).sum()
    }

    /// Numerator and denominator as forms of one degree, exactly or as intervals.
    pub(super) fn expand<S: Coefficient>(
        &self,
        convert: &dyn Fn(&FieldForm) -> Option<BinaryForm<S>>,
    ) -> Option<[BinaryForm<S>; 2]> {
        let product = |sign, start: &Constant| {
            let start = convert(&BinaryForm::new(vec![start.clone()]))?;
            self.side(sign)
                .try_fold(start, |all, (form, power)| Some(all.times(&convert(form)?.power(power))))
        };
        Some([product(1, &self.scalar)?, product(-1, &Constant::integer(1))?])
    }

    pub(super) fn exact(&self) -> [FieldForm; 2] {
        self.expand(&|form| Some(form.clone())).expect("no form is lost")
    }

    pub(super) fn balls(&self, bits: u64) -> Option<[BinaryForm<ComplexBall>; 2]> {
        self.expand(&|form| form.balls(bits))
    }

    /// The factors of one side as formulas, each written by `write`.
    fn side_exprs(&self, sign: i64, write: &dyn Fn(&FieldForm) -> Expr) -> Vec<Expr> {
        let factor = |(form, power): (&FieldForm, usize)| match (write(form), power) {
            (base, _) if base == Expr::one() => None,
            (base, 1) => Some(base),
            (base, _) => Some(Expr::Power(Box::new(base), power)),
        };
        self.side(sign).filter_map(factor).collect()
    }

    pub(super) fn to_expr(&self) -> Expr {
        let [above, below] =
            [1, -1].map(|sign| self.side_exprs(sign, &|form| form.to_expr(Symbol::T)));
        match self.scalar.term(above) {
            Expr::Quotient(above, divisor) => {
                above.over(Expr::product([vec![*divisor], below].concat()))
            }
            above => above.over(Expr::product(below)),
        }
    }

    /// The numerator of f(t) ∓ f(s), up to a constant.
    pub(super) fn difference_expr(&self, sign: Sign) -> Expr {
        self.difference(sign.det(), &|form| form.to_expr(Symbol::T), Symbol::S)
    }

    /// The numerator of f(`t0`) − f(ξ), up to a constant.
    pub(super) fn section_expr(&self, t0: i64) -> Expr {
        self.difference(1, &|form| form.at_integer(t0).to_expr(), Symbol::Xi)
    }

    fn difference(&self, sign: i8, in_t: &dyn Fn(&FieldForm) -> Expr, s: Symbol) -> Expr {
        if self.factors.is_empty() {
            return Expr::integer(&u8::from(sign < 0 && !self.scalar.is_zero()).into());
        }
        let term = |side: i64, factor: i8| {
            let in_s = self.side_exprs(-side, &|form| form.to_expr(s));
            Expr::term(&factor.into(), [self.side_exprs(side, in_t), in_s].concat())
        };
        Expr::sum([term(1, 1), term(-1, -sign)])
    }
}
