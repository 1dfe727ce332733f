//! The formulas that the steps yield, which may be far too long to write unasked.

use std::sync::Arc;

use num_bigint::BigInt;

use super::lazy::Lazy;
use crate::algebra::{Expr, RatFun, Symbol, ZPoly};
use crate::symm::{Correspondence, Factored, Sign};

/// People read a polynomial in t and s expanded up to this many bytes: a few screens.
const READABLE_BYTES: u64 = 20_000;

/// A rational function of t or ξ, or a polynomial in t and s. Cloning is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Formula {
    size: Size,
    content: Lazy<Arc<Content>>,
}

/// What is known of a formula before it is computed. The lengths are estimates.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size {
    /// A bound on the degrees.
    pub(crate) degree: usize,
    /// The length of [`Formula::to_expr`] as text.
    pub(crate) bytes: u64,
    /// The length when it is multiplied out.
    pub(crate) expanded_bytes: u64,
}

#[derive(Debug)]
enum Content {
    /// A formula with its degrees.
    Plain(Expr, (usize, usize)),
    Function(RatFun, Symbol),
    /// A function of t, times the square root of the integer.
    Powers(Factored, BigInt),
    Correspondence(Correspondence),
    /// The numerator of f(t) ∓ f(s).
    Difference(Factored, Sign),
}

impl Size {
    /// The size of an expanded formula of `terms` terms, with coefficients of so many `bits`.
    pub(super) fn of_terms(degree: usize, terms: usize, bits: u64) -> Self {
        Self::of_bytes(degree, text_bytes(terms, bits))
    }

    pub(super) fn of_bytes(degree: usize, bytes: u64) -> Self {
        Self { degree, bytes, expanded_bytes: bytes }
    }

    /// The size of the numerator of f(t) ∓ f(s), for a function f of this size.
    pub(super) fn of_difference(self) -> Self {
        let expanded_bytes = self.expanded_bytes.saturating_mul(self.degree as u64 + 1);
        Self { bytes: 2 * self.bytes, expanded_bytes, ..self }
    }
}

/// About how long so many terms are: three digits for ten bits, and room for a sign and the powers.
pub(super) fn text_bytes(terms: usize, bits: u64) -> u64 {
    terms as u64 * (bits * 3 / 10 + 12)
}

impl Formula {
    /// A formula that has no other form, with its [`degrees`](Self::degrees).
    pub(super) fn plain(formula: Expr, degrees: (usize, usize)) -> Self {
        Self::of(Content::Plain(formula, degrees))
    }

    pub(super) fn in_xi(function: impl Into<RatFun>) -> Self {
        Self::of(Content::Function(function.into(), Symbol::Xi))
    }

    pub(super) fn in_t(function: impl Into<RatFun>) -> Self {
        Self::of(Content::Function(function.into(), Symbol::T))
    }

    /// √`weight`·`function`.
    pub(super) fn powers(function: Factored, weight: BigInt) -> Self {
        Self::of(Content::Powers(function, weight))
    }

    pub(super) fn correspondence(polynomial: Correspondence) -> Self {
        Self::of(Content::Correspondence(polynomial))
    }

    /// The numerator of `function`(t) ∓ `function`(s), as in the paper's (8).
    pub(super) fn difference(function: Factored, sign: Sign) -> Self {
        Self::of(Content::Difference(function, sign))
    }

    /// A formula of about this `size` that is computed when it is first written.
    pub(super) fn deferred(size: Size, compute: impl Fn() -> Self + Send + Sync + 'static) -> Self {
        Self { size, content: Lazy::new(move || Arc::clone(compute().content.get())) }
    }

    fn of(content: Content) -> Self {
        Self { size: content.size(), content: Lazy::ready(Arc::new(content)) }
    }

    /// The size as it was first estimated. This computes nothing.
    pub(crate) fn size(&self) -> Size {
        self.size
    }

    /// Whether it is still to be computed.
    pub(crate) fn is_deferred(&self) -> bool {
        self.content.known().is_none()
    }

    /// The degrees of numerator and denominator, or those in t and in s.
    pub(crate) fn degrees(&self) -> (usize, usize) {
        self.content.get().degrees()
    }

    /// The form that people read best: a function as a product of powers, and a long polynomial in
    /// t and s as a(t)·b(s) − c(t)·d(s).
    pub(crate) fn to_expr(&self) -> Expr {
        let is_function = matches!(**self.content.get(), Content::Powers(..));
        self.expanded(if is_function { 0 } else { READABLE_BYTES })
    }

    /// The formula multiplied out, unless that takes more than `most_bytes`.
    pub(crate) fn expanded(&self, most_bytes: u64) -> Expr {
        let content = &**self.content.get();
        let fits = content.expanded_bytes().is_some_and(|bytes| bytes <= most_bytes);
        match content {
            Content::Plain(formula, _) => formula.clone(),
            Content::Function(function, variable) => function.to_expr(*variable),
            Content::Powers(function, weight) if fits => function.to_expanded_expr(weight),
            Content::Powers(function, weight) => function.to_expr(weight),
            Content::Correspondence(polynomial) if fits => polynomial.expand().to_expr(),
            Content::Correspondence(polynomial) => polynomial.to_expr(),
            Content::Difference(function, sign) if fits => {
                Correspondence::difference(function.expand(), *sign).expand().to_expr()
            }
            Content::Difference(function, sign) => function.to_difference_expr(*sign),
        }
    }
}

impl Content {
    fn degrees(&self) -> (usize, usize) {
        match self {
            Self::Plain(_, degrees) => *degrees,
            Self::Function(function, _) => (function.num().degree(), function.den().degree()),
            Self::Powers(function, _) => function.degrees(),
            Self::Correspondence(polynomial) => polynomial.bidegree(),
            Self::Difference(function, _) => (function.degree(), function.degree()),
        }
    }

    /// About how long the text is when it is multiplied out, if it has a second form.
    fn expanded_bytes(&self) -> Option<u64> {
        let (first, second) = self.degrees();
        let (terms, bits) = match self {
            Self::Plain(..) | Self::Function(..) => return None,
            Self::Powers(function, _) => (first + second + 2, function.estimated_bits()),
            Self::Correspondence(polynomial) => {
                let [a, b, c, d] = polynomial.pairs().each_ref().map(ZPoly::bits);
                ((first + 1) * (second + 1), (a + b).max(c + d))
            }
            Self::Difference(function, _) => ((first + 1).pow(2), 2 * function.estimated_bits()),
        };
        Some(text_bytes(terms, bits))
    }

    fn size(&self) -> Size {
        let of = |part: &ZPoly| text_bytes(part.degree() + 1, part.bits());
        let bytes = match (self, self.expanded_bytes()) {
            (Self::Plain(formula, _), _) => formula.to_string().len() as u64,
            (Self::Function(function, _), _) => of(function.num()) + of(function.den()),
            (Self::Powers(function, _), _) => function.bases().map(of).sum(),
            (_, Some(expanded @ ..=READABLE_BYTES)) => expanded,
            (Self::Correspondence(polynomial), _) => polynomial.pairs().iter().map(of).sum(),
            (Self::Difference(function, _), _) => 2 * function.bases().map(of).sum::<u64>(),
        };
        let (first, second) = self.degrees();
        Size {
            degree: first.max(second),
            bytes,
            expanded_bytes: self.expanded_bytes().unwrap_or(bytes),
        }
    }
}
