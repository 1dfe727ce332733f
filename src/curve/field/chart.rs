//! The variable that a curve's coefficients are kept in.

use num_rational::BigRational;

use crate::algebra::{BinaryForm, Constant};

/// Where the variable runs while the parameter t is real.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chart {
    /// The variable is t.
    Line,
    /// The variable is z = (1 + it)/(1 − it), in which a trigonometric polynomial has few terms.
    Circle,
}

impl Chart {
    /// a, b, c and d of the variable as a Möbius function of t.
    pub(crate) fn variable(self) -> [Constant; 4] {
        let [zero, one] = [0, 1].map(Constant::integer);
        match self {
            Self::Line => [one.clone(), zero.clone(), zero, one],
            Self::Circle => [Constant::i(), one.clone(), -&Constant::i(), one],
        }
    }

    /// A form in the variable as one in t.
    pub(crate) fn substituted(self, form: &BinaryForm<Constant>) -> BinaryForm<Constant> {
        if self == Self::Line {
            return form.clone();
        }
        // With w = it the substitution is over Z.
        let in_w = form.compose(&[1, 1, -1, 1].map(Constant::integer));
        let turned = in_w.coeffs().iter().zip(0i64..).map(|(c, power)| {
            c * &Constant::unit_root(&BigRational::new((power % 4).into(), 2.into()))
        });
        BinaryForm::new(turned.collect())
    }

    /// Real forms in t, for `forms` that are real up to one factor and not all 0.
    pub(crate) fn in_t(self, forms: &[BinaryForm<Constant>]) -> Vec<BinaryForm<Constant>> {
        let forms: Vec<_> = forms.iter().map(|form| self.substituted(form)).collect();
        let all = || forms.iter().rev().flat_map(|form| form.coeffs().iter().rev());
        let shortest = all().filter(|c| !c.is_zero()).min_by_key(|c| c.size());
        match shortest.filter(|c| !c.is_real()).map(Constant::realising) {
            Some(factor) => forms.iter().map(|form| form.scale(&factor)).collect(),
            None => forms,
        }
    }
}
