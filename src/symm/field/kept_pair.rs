//! Finding a pair of points that every map keeps as a pair.
//!
//! Each step is covariant, so a map between two curves takes the first pair of one to one of the
//! pairs of the other.

use std::array::from_fn;

use num_bigint::Sign;

use super::forms::{FieldForm, power_of_t, real_and_cleared};
use super::linear::independent;
use super::marks::transvectant;
use crate::algebra::linear::{Matrix, Vector, cross, determinant, dot, duals};
use crate::algebra::{BinaryForm, Constant, ConstantPoly, Polynomial, Undecided, ZPoly};
use crate::curve::Chart;
use crate::symm::mobius::{Mobius, compose, inverse};

/// Above this degree, one gcd costs less than a run of transvectants that all vanish.
const MOST_TRANSVECTED_FIRST: usize = 24;

const PLATONIC: &str = "the special points of this curve are as regular as a Platonic solid, which \
    the search over irrational coefficients cannot take apart";

/// What the pairs are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::symm) enum PairUse {
    /// The symmetries of one curve are sought, so any pair that they keep serves.
    OneCurve,
    /// The maps between two curves are sought, so the choice of the pair must be covariant.
    TwoCurves,
}

/// Two points, as the Möbius map t(u) that has them at u = ∞ and u = 0.
#[derive(Clone)]
pub(in crate::symm) struct KeptPair {
    pub(super) to_t: Mobius,
    /// Whether they are complex conjugates, so that t is real on the unit circle.
    pub(super) is_conjugate: bool,
}

impl KeptPair {
    pub(in crate::symm) fn real(to_t: Mobius) -> Self {
        Self { to_t, is_conjugate: false }
    }

    /// The roots of a real quadratic, which differ.
    fn of(quadratic: &FieldForm) -> Self {
        let cleared = real_and_cleared(quadratic);
        let [c, b, a] = from_fn(|power| &cleared.coeffs()[power]);
        if a.is_zero() {
            return Self::real([Constant::integer(1), -c, Constant::default(), b.clone()]);
        }
        let discriminant = &(b * b) - &(a * c).scale(4, 1);
        let is_conjugate = discriminant.sign() == Sign::Minus;
        let root = match is_conjugate {
            true => &(-&discriminant).root(2) * &Constant::i(),
            false => discriminant.root(2),
        };
        let [first, below] =
            Constant::cleared(&[&root - b, a.scale(2, 1)]).try_into().expect("two values");
        let to_t = match is_conjugate {
            true => [first.clone(), first.conjugate(), below.clone(), below.conjugate()],
            false => [&root - b, &-&root - b, a.scale(2, 1), a.scale(2, 1)],
        };
        Self { to_t, is_conjugate }
    }
}

/// A pair of points that the real `marks` determine, and then any others that a map may take it to.
/// Marks and pairs are made only as they are needed.
pub(in crate::symm) fn kept_pairs(
    marks: impl Iterator<Item = FieldForm> + Clone,
    purpose: PairUse,
) -> impl Iterator<Item = KeptPair> {
    let (pair, quartic) = match singled_out(marks, purpose) {
        Ok(pair) => (Some(pair), None),
        Err(quartic) => (None, Some(quartic)),
    };
    pair.into_iter().chain(quartic.into_iter().flat_map(|form| Resolvent::of(&form).all_pairs()))
}

/// The pair that the marks single out, or else a quartic, of whose three pairs they prefer none.
fn singled_out(
    marks: impl Iterator<Item = FieldForm> + Clone,
    purpose: PairUse,
) -> Result<KeptPair, FieldForm> {
    let roots_of = |form: &FieldForm| match form.degree() {
        1 => Some(root_and_mean(form, marks.clone())),
        2 => Some(KeptPair::of(form)),
        _ => None,
    };
    let (mut quartic, mut is_regular) = (None, false);
    for form in marks.clone().filter_map(lowest_covariant) {
        let pair = match (form.degree(), &quartic) {
            (4, None) => Resolvent::of(&form).pair_without_radicals(purpose),
            (4, Some(first)) => {
                lowest_covariant(transvectant(first, &form, 3)).and_then(|lower| roots_of(&lower))
            }
            (6, _) => axis_of_octahedron(&form),
            _ => roots_of(&form),
        };
        if let Some(pair) = pair {
            return Ok(pair);
        }
        is_regular |= form.degree() > 4;
        quartic = quartic.or((form.degree() == 4).then_some(form));
    }
    match quartic {
        Some(quartic) => Err(quartic),
        None if is_regular => Undecided::raise(PLATONIC.into()),
        // No point is marked, so every pair is as good as any other.
        None => Ok(KeptPair::real(Chart::Line.variable())),
    }
}

/// The one pair among the six vertices of an octahedron that every real map keeps, if it needs no
/// cube root: the only real pair, or else the conjugate one of three. A squarefree sextic with no
/// lower covariant is such an octahedron, and the quartics apolar to it have its three pairs.
fn axis_of_octahedron(sextic: &FieldForm) -> Option<KeptPair> {
    let power = |exponent: usize| power_of_t(exponent, 4);
    let images: [Vector<Constant>; 5] = from_fn(|exponent| {
        let image = transvectant(sextic, &power(exponent), 4);
        from_fn(|row| image.coeffs()[row].clone())
    });
    let places: [usize; 3] =
        independent(images.iter().map(|image| image.to_vec()), 3).try_into().ok()?;
    let basis = places.map(|place| images[place].clone());
    let apolar = |other: usize| {
        let parts = places.iter().zip(duals(&basis));
        parts.fold(power(other).scale(&determinant(&basis)), |sum, (&place, dual)| {
            &sum - &power(place).scale(&dot(&dual, &images[other]))
        })
    };
    let pencil: Vec<_> = (0..5).filter(|other| !places.contains(other)).map(apolar).collect();
    let mut members = (0..5).map(|k| Resolvent::of(&(&pencil[0] + &pencil[1].scaled(&k.into()))));
    let resolvent = members.find(|member| {
        !member.r.is_zero() && !member.p.pow(3).scale(4, 1).equals(&member.r.pow(2).scale(27, 1))
    })?;
    resolvent.evident_eigenvalue()?;
    resolvent.all_pairs().max_by_key(|pair| pair.is_conjugate)
}

/// A squarefree covariant of as low a degree as is found, unless the form has no roots to mark.
fn lowest_covariant(mut form: FieldForm) -> Option<FieldForm> {
    if form.degree() == 0 || form.is_zero() {
        return None;
    }
    loop {
        let degree = form.degree();
        let orders = (degree / 2 + 1..degree).rev().filter(|order| order % 2 == 0);
        let mut lower =
            orders.map(|order| transvectant(&form, &form, order)).filter(|lower| !lower.is_zero());
        // A root that takes up more than half of the degree makes the low covariants vanish.
        let next = match degree > MOST_TRANSVECTED_FIRST {
            true => with_fewer_roots(&form).or_else(|| lower.next()),
            false => lower.next().or_else(|| with_fewer_roots(&form)),
        };
        match next {
            Some(next) => form = real_and_cleared(&next),
            None => return Some(form),
        }
    }
}

/// The smaller of the repeated part and the squarefree part, for a form with a repeated root.
fn with_fewer_roots(form: &FieldForm) -> Option<FieldForm> {
    let poly = ConstantPoly::from(form.clone());
    let at_infinity = form.degree() - poly.degree();
    let repeated = poly.gcd(&poly.derivative());
    let degree = repeated.degree() + at_infinity.saturating_sub(1);
    (degree > 0).then(|| match 2 * degree <= form.degree() {
        true => repeated.form(degree),
        false => poly.div_rem(&repeated).0.form(form.degree() - degree),
    })
}

/// The root of a real `linear` form, and the mean of the other marked points as seen from it.
fn root_and_mean(linear: &FieldForm, marks: impl Iterator<Item = FieldForm>) -> KeptPair {
    let [zero, one] = [0, 1].map(Constant::integer);
    let [offset, slope] = from_fn(|power| linear.coeffs()[power].clone());
    let sending_off = match slope.is_zero() {
        true => Chart::Line.variable(),
        false => inverse(&[zero.clone(), one, slope, offset]),
    };
    let mut others = marks.map(|mark| ConstantPoly::from(mark.compose(&sending_off)));
    let Some(others) = others.find(|poly| poly.degree() > 0) else {
        return KeptPair::real(sending_off);
    };
    let degree = others.degree();
    let mean = [-&others.coeffs()[degree - 1], others.lead().scale(degree as i64, 1)];
    let mean = real_and_cleared(&BinaryForm::new(mean.into()));
    let [above, below] = from_fn(|index| mean.coeffs()[index].clone());
    KeptPair::real(compose(&sending_off, &[Constant::integer(1), above, zero, below]))
}

/// The action q ↦ (A, q)₂ of a squarefree quartic A on quadratics. Its three eigenvectors have the
/// fixed points of the three involutions that keep A, and each involution keeps all three pairs.
struct Resolvent {
    /// By columns.
    action: Matrix<Constant>,
    /// The eigenvalues are the roots of λ³ − pλ − r.
    p: Constant,
    r: Constant,
}

impl Resolvent {
    fn of(quartic: &FieldForm) -> Self {
        let action: Matrix<Constant> = from_fn(|power| {
            let image = transvectant(quartic, &power_of_t(power, 2), 2);
            from_fn(|row| image.coeffs()[row].clone())
        });
        let minors = duals(&action);
        let p = -&(0..3).map(|k| minors[k][k].clone()).sum::<Constant>();
        Self { p, r: determinant(&action), action }
    }

    fn pair(&self, eigenvalue: &Constant) -> KeptPair {
        let shifted = |row: usize, column: usize| match row == column {
            true => &self.action[column][row] - eigenvalue,
            false => self.action[column][row].clone(),
        };
        let rows: Matrix<Constant> = from_fn(|row| from_fn(|column| shifted(row, column)));
        let mut vectors = (0..3).map(|row| cross(&rows[row], &rows[(row + 1) % 3]));
        let vector = vectors.find(|vector| !vector.iter().all(Constant::is_zero));
        KeptPair::of(&BinaryForm::new(vector.expect("the eigenvalues are simple").into()))
    }

    /// The pair of an eigenvalue that is singled out, or that serves and costs no radical.
    fn pair_without_radicals(&self, purpose: PairUse) -> Option<KeptPair> {
        let eigenvalue = match purpose {
            _ if self.r.is_zero() || self.p.is_zero() => self.r.root(3),
            PairUse::OneCurve => self.evident_eigenvalue()?,
            PairUse::TwoCurves => return None,
        };
        Some(self.pair(&eigenvalue))
    }

    /// λ = μ·r/p leaves μ³ − jμ − j, whose j no change of the parameter alters.
    fn rational_eigenvalue(&self) -> Option<Constant> {
        (!self.p.is_zero()).then_some(())?;
        let j = self.p.pow(3).number_over(&self.r.pow(2)).as_rational()?;
        let cubic = ZPoly::new(vec![-j.numer(), -j.numer(), 0.into(), j.denom().clone()]);
        let mu = cubic.real_roots().iter().find_map(|root| root.as_rational().cloned())?;
        Some(&self.r.over(&self.p)? * &mu.into())
    }

    /// The pairs of all real eigenvalues.
    fn all_pairs(self) -> impl Iterator<Item = KeptPair> {
        let first = self.evident_eigenvalue().unwrap_or_else(|| self.by_cardano());
        [0, 1, -1].into_iter().filter_map(move |sign| {
            if sign == 0 {
                return Some(self.pair(&first));
            }
            let square = &self.p.scale(4, 1) - &first.pow(2).scale(3, 1);
            (square.sign() == Sign::Plus)
                .then(|| self.pair(&(&square.root(2).scale(sign, 1) - &first).scale(1, 2)))
        })
    }

    /// The eigenvalue of t, t² + 1 or t² − 1 if one is an eigenvector, or else a rational one.
    fn evident_eigenvalue(&self) -> Option<Constant> {
        let [first, middle, last] = &self.action;
        let candidates = [middle[1].clone(), &first[0] + &last[0], &first[0] - &last[0]];
        let is_root = |value: &Constant| value.pow(3).equals(&(&(&self.p * value) + &self.r));
        candidates.into_iter().find(is_root).or_else(|| self.rational_eigenvalue())
    }

    fn by_cardano(&self) -> Constant {
        let half = self.r.scale(1, 2);
        let square = &half.pow(2) - &self.p.pow(3).scale(1, 27);
        match square.sign() {
            Sign::Minus => {
                (&half + &(&(-&square).root(2) * &Constant::i())).root(3).real().scale(2, 1)
            }
            _ => {
                let root = (&half + &square.root(2)).root(3);
                &root + &self.p.scale(1, 3).over(&root).expect("p is not 0")
            }
        }
    }
}
