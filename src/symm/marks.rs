//! The binary form that every affine or projective map of a curve keeps up to a factor.
//!
//! Its roots are the marked points: flexes or points of no torsion, cusps, and for affine maps the
//! points at infinity. `docs/projective.md` has the derivations.

use num_traits::Zero;

use super::PreparedCurve;
use crate::algebra::{Polynomial, ZPoly};
use crate::curve::Homogeneous;
use crate::group::{Geometry, Monomial};

/// A polynomial that is read as a binary form. Where its own degree is lower, ∞ is a root.
#[derive(Clone, Debug)]
pub(super) struct Form<P> {
    pub(super) poly: P,
    pub(super) degree: usize,
}

impl Form<ZPoly> {
    /// The form with the same roots, each once.
    pub(super) fn squarefree_part(&self) -> Self {
        let poly = self.poly.squarefree_part();
        Self { degree: poly.degree() + usize::from(self.degree > self.poly.degree()), poly }
    }

    /// The multiplicity of ∞ if that is a root of `marks`, and else of the first of their roots.
    fn multiplicity(&self, marks: &Self) -> usize {
        if marks.degree == 0 || marks.degree > marks.poly.degree() {
            return self.degree - self.poly.degree();
        }
        let roots = marks.poly.real_roots();
        let factor = roots.first().map_or(&marks.poly, |root| root.polynomial());
        std::iter::successors(self.poly.div_exact(factor), |rest| rest.div_exact(factor)).count()
    }
}

impl PreparedCurve {
    /// The degree of [`marks`](Self::marks).
    pub(super) fn degree_of_marks(&self, geometry: Geometry) -> usize {
        let poles = if geometry == Geometry::Projective { 0 } else { self.degree };
        (self.dimension + 1) * (self.degree - self.dimension) + poles
    }

    /// The Wronskian of the curve's `forms`, for affine maps times W. The curve is no point or line.
    pub(super) fn marks<P: Polynomial>(
        &self,
        forms: &Homogeneous<P>,
        geometry: Geometry,
    ) -> Form<P> {
        let wronskian = wronskian(&self.independent(forms));
        let poly = match geometry {
            Geometry::Projective => wronskian,
            _ => wronskian.times(&forms.denominator),
        };
        Form { poly, degree: self.degree_of_marks(geometry) }
    }

    /// A basis of the span of the forms. In a plane, one coordinate follows from the others.
    fn independent<'a, P>(&self, forms: &'a Homogeneous<P>) -> Vec<&'a P> {
        let mut all = forms.all().to_vec();
        if let Some(axis) = self.plane.iter().flatten().position(|entry| !entry.is_zero()) {
            all.remove(axis);
        }
        all
    }

    /// The standard form of a curve whose squarefree `marks` have at most two roots.
    pub(super) fn monomial(&self, marks: &Form<ZPoly>, geometry: Geometry) -> Monomial {
        let (forms, degree) = (self.forms(), self.degree);
        let order = |poly: ZPoly, degree: usize| Form { poly, degree }.multiplicity(marks);
        // The span has forms that vanish to the orders 0 < a < b < d at a marked point. The
        // Wronskians of two of them vanish to the order a − 1 or more, and that of all to the sum
        // of the orders less 0 + 1 + 2 + 3.
        let mut orders = vec![0];
        if self.dimension > 1 {
            let basis = self.independent(forms);
            let all = self.marks(forms, Geometry::Projective);
            let sum = order(all.poly, all.degree) + self.dimension * (self.dimension + 1) / 2;
            if self.dimension == 3 {
                let pairs = (0..4).flat_map(|i| (0..i).map(move |j| (i, j)));
                let all = pairs.map(|(i, j)| order(basis[i].wronskian(basis[j]), 2 * degree - 2));
                orders.extend(all.min().map(|least| least + 1));
            }
            orders.push(sum - degree - orders.iter().sum::<usize>());
        }
        orders.push(degree);
        let pole =
            (geometry != Geometry::Projective).then(|| order(forms.denominator.clone(), degree));
        let is_complex = marks.poly.degree() == 2 && marks.poly.real_roots().is_empty();
        Monomial::new(marks.degree, &orders, pole, is_complex)
    }
}

/// The Wronskian of three or four polynomials up to sign, by Laplace's expansion along two rows.
fn wronskian<P: Polynomial>(basis: &[&P]) -> P {
    let second: Vec<P> = basis.iter().map(|own| own.differentiated().differentiated()).collect();
    let terms: Vec<P> = if basis.len() == 3 {
        let term = |[a, b, c]: [usize; 3]| basis[a].wronskian(basis[b]).times(&second[c]);
        [[0, 1, 2], [1, 2, 0], [2, 0, 1]].map(term).into()
    } else {
        let term = |[a, b, c, d]: [usize; 4]| {
            basis[a].wronskian(basis[b]).times(&second[c].wronskian(&second[d]))
        };
        [[0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2], [1, 2, 0, 3], [1, 3, 2, 0], [2, 3, 0, 1]]
            .map(term)
            .into()
    };
    terms.into_iter().reduce(|sum, term| sum.plus(&term)).expect("there are several terms")
}
