//! Formulas and polynomials in each notation.

use super::escape::latex_text;
use super::glyphs::{greek_letter, lowered, raised};
use super::{Notation, Style};
use crate::algebra::{BiPoly, Expr, Function, Precedence, RatFun, Symbol, ZPoly, checkpoint};
use crate::curve::Curve;

/// LaTeX cannot break a line inside a fraction, a root or tall brackets. Source of this many
/// bytes fills about half a line.
const LONGEST_UNBREAKABLE: usize = 100;

impl Style {
    pub(crate) fn expr(self, expr: &Expr) -> String {
        if self.notation == Notation::Ascii {
            return self.text(&expr.to_string());
        }
        match expr {
            Expr::Integer(value) => value.to_string(),
            Expr::Decimal(digits) => digits.to_string(),
            Expr::Name(name) => self.name(name),
            Expr::Symbol(symbol) => self.symbol(*symbol).into(),
            Expr::Neg(inner) => self.minus().to_owned() + &self.operand(inner, Precedence::Product),
            Expr::Sum(terms) => self.sum(terms),
            Expr::Product(factors) => self.product(factors),
            Expr::Quotient(above, below) => self.quotient(
                (self.expr(above), above.precedence()),
                (self.expr(below), below.precedence()),
            ),
            Expr::Power(base, exponent) => self.power(base, *exponent),
            Expr::Raised(..) | Expr::Group(_) => expr.to_string(),
            Expr::Root(base, index) => self.radical(base, *index),
            Expr::Call(function, argument) => self.call(*function, argument),
        }
    }

    pub(crate) fn polynomial(self, polynomial: &ZPoly, variable: Symbol) -> String {
        self.expr(&polynomial.to_expr(variable))
    }

    pub(crate) fn ratfun(self, function: &RatFun, variable: Symbol) -> String {
        self.expr(&function.to_expr(variable))
    }

    pub(crate) fn bipoly(self, polynomial: &BiPoly) -> String {
        self.expr(&polynomial.to_expr())
    }

    pub(crate) fn coordinates(self, curve: &Curve) -> [String; 3] {
        curve.to_exprs().map(|formula| self.expr(&formula))
    }

    /// The formula, in brackets if it binds less tightly than `least`.
    pub(super) fn operand(self, expr: &Expr, least: Precedence) -> String {
        self.bound((self.expr(expr), expr.precedence()), least)
    }

    /// The quotient of two formulas, each with how tightly it binds.
    pub(super) fn quotient(
        self,
        above: (String, Precedence),
        below: (String, Precedence),
    ) -> String {
        if self.notation == Notation::Latex
            && above.0.len().max(below.0.len()) <= LONGEST_UNBREAKABLE
        {
            return format!("\\frac{{{}}}{{{}}}", above.0, below.0);
        }
        format!(
            "{}/{}",
            self.bound(above, Precedence::Product),
            self.bound(below, Precedence::Power)
        )
    }

    pub(super) fn bracketed(self, formula: &str) -> String {
        if formula.len() <= LONGEST_UNBREAKABLE && formula.contains("\\frac") {
            format!("\\left({formula}\\right)")
        } else {
            format!("({formula})")
        }
    }

    fn bound(self, (formula, binding): (String, Precedence), least: Precedence) -> String {
        if binding < least { self.bracketed(&formula) } else { formula }
    }

    fn symbol(self, symbol: Symbol) -> &'static str {
        match symbol {
            Symbol::T => "t",
            Symbol::S => "s",
            Symbol::Xi => self.pick("ξ", "xi", "\\xi"),
            Symbol::Pi => self.pick("π", "pi", "\\pi"),
            Symbol::Theta => self.pick("θ", "theta", "\\theta"),
            Symbol::E => "e",
        }
    }

    /// A name of the user's, with its Greek letter and its subscript set as such.
    pub(crate) fn name(self, name: &str) -> String {
        let (stem, index) = name.split_once('_').unwrap_or((name, ""));
        let stem = greek_letter(stem).map_or_else(|| stem.to_owned(), String::from);
        let in_math = |part: &str| match self.text(part) {
            set if part.chars().count() == 1
                && part.chars().all(char::is_alphanumeric)
                && set.is_ascii() =>
            {
                set
            }
            _ => format!("\\text{{{}}}", latex_text(part)),
        };
        match self.notation {
            Notation::Latex if index.is_empty() => in_math(&stem),
            Notation::Latex => format!("{}_{{{}}}", in_math(&stem), in_math(index)),
            Notation::Unicode if index.bytes().all(|byte| byte.is_ascii_digit()) => {
                self.quoted(&stem) + &lowered(index)
            }
            _ => self.quoted(name),
        }
    }

    fn sum(self, terms: &[Expr]) -> String {
        let mut out = String::new();
        for term in terms {
            checkpoint();
            match term {
                _ if out.is_empty() => out = self.expr(term),
                Expr::Neg(inner) => {
                    out.extend([" ", self.minus(), " ", &self.operand(inner, Precedence::Product)]);
                }
                _ => out.extend([" + ", &self.expr(term)]),
            }
        }
        out
    }

    fn product(self, factors: &[Expr]) -> String {
        let mut out = String::new();
        let mut previous = None;
        for factor in factors {
            // Without brackets, the next factor would seem to join a denominator.
            let is_fraction = matches!(factor, Expr::Quotient(..));
            let is_last = factors.last().is_some_and(|last| std::ptr::eq(last, factor));
            let least =
                if is_fraction && !is_last { Precedence::Power } else { Precedence::Product };
            let text = self.operand(factor, least);
            if let Some(previous) = previous {
                out += self.times(previous, &text);
            }
            out += &text;
            previous = Some(factor);
        }
        out
    }

    /// What stands between a factor and the text of the next: nothing, where that is clear.
    pub(super) fn times(self, left: &Expr, right: &str) -> &'static str {
        let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| right.starts_with(prefix));
        match left {
            Expr::Product(factors) => factors.last().map_or("", |last| self.times(last, right)),
            _ if self.notation == Notation::Ascii => "*",
            _ if right.starts_with(|c: char| c.is_ascii_digit()) || starts(&["\\frac"]) => {
                self.pick("·", "*", " \\cdot ")
            }
            Expr::Call(Function::Sqrt, _) if starts(&["√", "("]) => self.pick("·", "*", ""),
            Expr::Call(..) => self.pick(" ", "*", "\\,"),
            Expr::Symbol(Symbol::Xi | Symbol::Pi) => self.pick("", "*", " "),
            Expr::Name(name) if name.chars().count() > 1 => self.pick("·", "*", "\\,"),
            _ if starts(&["sin", "cos", "tan", "asin", "acos", "atan", "exp", "log"]) => " ",
            _ => "",
        }
    }

    fn power(self, base: &Expr, exponent: usize) -> String {
        let base = match base {
            Expr::Call(Function::Sqrt, _) => self.bracketed(&self.expr(base)),
            _ => self.operand(base, Precedence::Atom),
        };
        match self.notation {
            Notation::Latex => format!("{base}^{{{exponent}}}"),
            _ => base + &raised(&exponent.to_string()),
        }
    }

    fn radical(self, base: &Expr, index: usize) -> String {
        let base = self.operand(base, Precedence::Atom);
        match self.notation {
            Notation::Latex => format!("{base}^{{1/{index}}}"),
            _ => format!("{base}^(1/{index})"),
        }
    }

    fn call(self, function: Function, argument: &Expr) -> String {
        let inside = self.expr(argument);
        let name = match (function, self.notation) {
            (Function::Sqrt, Notation::Latex) if inside.len() <= LONGEST_UNBREAKABLE => {
                return format!("\\sqrt{{{inside}}}");
            }
            (Function::Sqrt, Notation::Latex) => return format!("({inside})^{{1/2}}"),
            (Function::Sqrt, _) if matches!(argument, Expr::Integer(_)) => {
                return format!("√{inside}");
            }
            (Function::Sqrt, _) => "√",
            (Function::Asin | Function::Acos | Function::Atan, Notation::Latex) => {
                &format!("\\arc{}", &function.name()[1..])
            }
            (_, Notation::Latex) => &format!("\\{}", function.name()),
            _ => function.name(),
        };
        name.to_owned() + &self.bracketed(&inside)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spellings(expr: &Expr) -> [String; 3] {
        [Style::UNICODE, Style::ASCII, Style::LATEX].map(|style| style.expr(expr))
    }

    #[test]
    fn a_rational_function_in_each_notation() {
        let mut above = vec![0; 13];
        (above[0], above[1], above[12]) = (1, -1, -3);
        let function = RatFun::new(ZPoly::from_small(&above), ZPoly::from_small(&[0, 2]));
        let expected = [
            "(−3ξ¹² − ξ + 1)/(2ξ)",
            "(-3*xi^12 - xi + 1)/(2*xi)",
            r"\frac{-3\xi^{12} - \xi + 1}{2\xi}",
        ];
        assert_eq!(spellings(&function.to_expr(Symbol::Xi)), expected);
    }

    #[test]
    fn factors_never_run_together() {
        let number = |value: i32| Expr::integer(&value.into());
        let root = Expr::call(Function::Sqrt, number(3));
        let half = Expr::Symbol(Symbol::T).over(number(2));
        let cosine = Expr::call(Function::Cos, Expr::Symbol(Symbol::Pi).over(number(7)));
        let product = |factors: &[&Expr]| {
            Style::UNICODE.expr(&Expr::Product(factors.iter().copied().cloned().collect()))
        };
        assert_eq!(product(&[&number(2), &root, &half]), "2√3 t/2");
        assert_eq!(product(&[&half, &root, &number(5)]), "(t/2)√3·5");
        assert_eq!(product(&[&number(2), &cosine]), "2 cos(π/7)");
    }
}
