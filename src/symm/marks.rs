//! The binary form that every affine or projective map of a curve keeps up to a factor.
//!
//! Its roots are the marked points: flexes or points of no torsion, cusps, and for affine maps the
//! points at infinity. `docs/projective.md` has the derivations.

use crate::algebra::{Polynomial, ZPoly};

/// A polynomial that is read as a binary form. Where its own degree is lower, ∞ is a root.
#[derive(Clone, Debug)]
pub(super) struct MarkedForm<P> {
    pub(super) poly: P,
    pub(super) degree: usize,
}

impl MarkedForm<ZPoly> {
    /// The form with the same roots, each once.
    pub(super) fn squarefree_part(&self) -> Self {
        let poly = self.poly.squarefree_part();
        Self { degree: poly.degree() + usize::from(self.degree > self.poly.degree()), poly }
    }
}

/// The Wronskian of one to four polynomials, by Laplace's expansion along two rows.
pub(super) fn wronskian<P: Polynomial>(basis: &[&P]) -> P {
    let second: Vec<P> = basis.iter().map(|form| form.derivative().derivative()).collect();
    let terms: Vec<P> = match basis {
        [only] => return P::clone(only),
        [a, b] => return b.wronskian(a),
        [_, _, _] => {
            let term = |[a, b, c]: [usize; 3]| basis[b].wronskian(basis[a]).times(&second[c]);
            [[0, 1, 2], [1, 2, 0], [2, 0, 1]].map(term).into()
        }
        _ => {
            let term = |[a, b, c, d]: [usize; 4]| {
                basis[a].wronskian(basis[b]).times(&second[c].wronskian(&second[d]))
            };
            [[0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2], [1, 2, 0, 3], [1, 3, 2, 0], [2, 3, 0, 1]]
                .map(term)
                .into()
        }
    };
    terms.into_iter().reduce(|sum, term| sum.plus(&term)).expect("there are several terms")
}
