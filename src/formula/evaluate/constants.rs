//! Roots, logarithms and inverse functions of constants, within the limits on a curve's field.

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use super::Failure;
use super::value::{Arithmetic, Value};
use crate::algebra::{Constant, FieldLimit, Function};
use crate::diagnostic::{Fault, Span};
use crate::formula::limits;

/// The limit on the degree of the field bounds the index of a root.
const ROOT_INDEX: u32 = 256;

impl Arithmetic {
    /// Takes in a new number, or refuses it by the limit that it passes.
    pub(super) fn admit(
        &mut self,
        number: Result<Constant, FieldLimit>,
        span: Span,
    ) -> Result<Value, Failure> {
        let admitted = number.and_then(|number| self.field.include(&number).map(|()| number));
        let help = "round some of the numbers to decimals";
        Ok(admitted.map_err(|limit| Fault::new(span, limit.to_string(), help))?.into())
    }

    pub(super) fn root(
        &mut self,
        x: &Constant,
        index: &BigInt,
        span: Span,
    ) -> Result<Value, Failure> {
        if sign(x, span)? == Sign::Minus {
            return Err(off_domain(
                x,
                span,
                "this is a root of a negative number",
                "check the sign",
            ));
        }
        let index = index.to_u32().filter(|&index| index <= ROOT_INDEX);
        let root = |index| if x.is_zero() { Constant::default() } else { x.root(index) };
        self.admit(index.map(root).ok_or(FieldLimit::Degree), span)
    }

    pub(super) fn irrational_power(
        &mut self,
        x: &Constant,
        y: &Constant,
        span: Span,
    ) -> Result<Value, Failure> {
        self.admit((y * &logarithm(x, span)?).exp(), span)
    }

    /// The value of a function that is no wave.
    pub(super) fn apply(
        &mut self,
        function: Function,
        x: &Constant,
        span: Span,
    ) -> Result<Value, Failure> {
        let (one, i) = (Constant::integer(1), Constant::i());
        let value = match function {
            Function::Sqrt => return self.root(x, &2.into(), span),
            Function::Abs if let Some((name, _)) = x.free_values().next() => {
                return Err(limits::needs_value("an absolute value", &name, span).into());
            }
            Function::Abs if !x.is_real() => {
                return self.root(&(x * &x.conjugate()), &2.into(), span);
            }
            Function::Abs => x.scale(if x.sign() == Sign::Minus { -1 } else { 1 }, 1),
            Function::Log => logarithm(x, span)?,
            Function::Atan => sign(x, span).map(|_| (&one + &(&i * x)).argument())?,
            _ => {
                let square = sign(x, span).map(|_| &one - &(x * x))?;
                if square.sign() == Sign::Minus {
                    let cause = "no real angle has this sine or cosine";
                    return Err(off_domain(x, span, cause, "give a number from -1 to 1"));
                }
                let other = self.root(&square, &2.into(), span)?.as_constant().unwrap_or_default();
                let [cos, sin] = if function == Function::Acos { [x, &other] } else { [&other, x] };
                (cos + &(&i * sin)).argument()
            }
        };
        self.admit(Ok(value), span)
    }
}

fn logarithm(x: &Constant, span: Span) -> Result<Constant, Failure> {
    if sign(x, span)? != Sign::Plus {
        let cause = "this needs the logarithm of a number that is not positive";
        return Err(off_domain(x, span, cause, "check the sign"));
    }
    Ok(x.log())
}

/// The sign of an argument, which must be real.
fn sign(x: &Constant, span: Span) -> Result<Sign, Fault> {
    let message = "a root, a logarithm or an inverse function needs a real argument";
    let help = "write the number as `a + b i` or `r exp(i p)`";
    x.is_real().then(|| x.sign()).ok_or_else(|| Fault::new(span, message, help))
}

fn off_domain(x: &Constant, span: Span, cause: &str, help: &str) -> Failure {
    match x.free_values().next() {
        Some((name, _)) => Failure::OffDomain(limits::needs_value("this function", &name, span)),
        None => Fault::new(span, cause, help).into(),
    }
}
