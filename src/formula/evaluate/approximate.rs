//! The ends of a range in floating point. They only frame a picture, so they may be irrational.

use crate::diagnostic::Fault;
use crate::formula::term::{Form, Model, Term};
use crate::formula::vocabulary::{Function, Ratio};

/// The range in increasing order.
pub(super) fn range(model: &Model) -> Result<Option<[f64; 2]>, Fault> {
    let Some(ends) = &model.range else { return Ok(None) };
    let mut helpers = vec![f64::NAN; model.helpers.len()];
    for (index, term) in model.needed(ends) {
        helpers[index] = value(term, &helpers);
    }
    let [a, b] = ends.each_ref().map(|end| value(end, &helpers));
    if a == b || !(a - b).is_finite() {
        let message = "a range needs two different finite numbers";
        return Err(Fault::new(
            ends[usize::from(a.is_finite())].span,
            message,
            "correct it, or leave it out",
        ));
    }
    Ok(Some([a.min(b), a.max(b)]))
}

fn value(term: &Term, helpers: &[f64]) -> f64 {
    let of = |term| value(term, helpers);
    match &term.form {
        Form::Number(digits) => digits.parse().unwrap_or(f64::NAN),
        Form::Pi => std::f64::consts::PI,
        Form::Helper(index) => helpers[*index],
        Form::Sum(terms) => {
            terms.iter().fold(
                0.0,
                |sum, (negates, term)| if *negates { sum - of(term) } else { sum + of(term) },
            )
        }
        Form::Product(factors) => {
            factors.iter().fold(
                1.0,
                |all, (divides, term)| if *divides { all / of(term) } else { all * of(term) },
            )
        }
        Form::Power(base, exponent) => of(base).powf(of(exponent)),
        Form::Apply(function, argument) => apply(*function, of(argument)),
        Form::Infinity | Form::Parameter(_) | Form::Bernstein(_) => f64::NAN,
    }
}

fn apply(function: Function, x: f64) -> f64 {
    let quotient = |which, cos: f64, sin: f64| match which {
        Ratio::Sin => sin,
        Ratio::Cos => cos,
        Ratio::Tan => sin / cos,
        Ratio::Cot => cos / sin,
        Ratio::Sec => cos.recip(),
        Ratio::Csc => sin.recip(),
    };
    match function {
        Function::Circular(which) => quotient(which, x.cos(), x.sin()),
        Function::Hyperbolic(which) => quotient(which, x.cosh(), x.sinh()),
        Function::Exp => x.exp(),
        Function::Sqrt => x.sqrt(),
        Function::Abs => x.abs(),
        Function::Log => x.ln(),
        Function::Asin => x.asin(),
        Function::Acos => x.acos(),
        Function::Atan => x.atan(),
    }
}
