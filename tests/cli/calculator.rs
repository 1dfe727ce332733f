//! Evaluates the formulas of the JSON in floating point, sharing no code with the product.

use std::iter::Peekable;
use std::str::Chars;

/// The value of a formula in which `t`, `xi` or `theta` stands for `variable`.
pub fn evaluate(formula: &str, variable: f64) -> f64 {
    let compact = formula.replace(' ', "");
    let mut parser = Parser { rest: compact.chars().peekable(), variable };
    let value = parser.sum();
    assert_eq!(parser.rest.next(), None, "in {formula}");
    value
}

struct Parser<'a> {
    rest: Peekable<Chars<'a>>,
    variable: f64,
}

impl Parser<'_> {
    fn sum(&mut self) -> f64 {
        let mut value = if self.rest.peek() == Some(&'-') { 0.0 } else { self.product() };
        while let Some(sign) = self.rest.next_if(|c| "+-".contains(*c)) {
            value += if sign == '+' { self.product() } else { -self.product() };
        }
        value
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        while let Some(sign) = self.rest.next_if(|c| "*/".contains(*c)) {
            value *= if sign == '*' { self.power() } else { self.power().recip() };
        }
        value
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        if self.rest.next_if_eq(&'^').is_some() { base.powf(self.atom()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        let word: String = std::iter::from_fn(|| {
            self.rest.next_if(|&c| c.is_ascii_alphanumeric() || "._".contains(c))
        })
        .collect();
        match word.as_str() {
            "" => {
                assert_eq!(self.rest.next(), Some('('));
                let value = self.sum();
                assert_eq!(self.rest.next(), Some(')'));
                value
            }
            "t" | "xi" | "theta" => self.variable,
            "pi" => std::f64::consts::PI,
            "sqrt" => self.atom().sqrt(),
            "sin" => self.atom().sin(),
            "cos" => self.atom().cos(),
            "tan" => self.atom().tan(),
            "exp" => self.atom().exp(),
            "log" => self.atom().ln(),
            "asin" => self.atom().asin(),
            "acos" => self.atom().acos(),
            "atan" => self.atom().atan(),
            digits => digits.parse().unwrap(),
        }
    }
}
