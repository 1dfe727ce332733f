//! The one printer of formulas, for plain text, Unicode and LaTeX.

use std::fmt;

use super::glyphs::raised;
use super::{Expr, Function, Symbol};
use crate::algebra::{checkpoint, decimal};

/// LaTeX cannot break a line inside a fraction, a root or tall brackets. Source of this many
/// bytes fills about half a line.
pub(crate) const LONGEST_UNBREAKABLE: usize = 100;

/// The alphabet and syntax of formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// `2t² − √3/2`
    Unicode,
    /// `2*t^2 - sqrt(3)/2`, which other programs read.
    Ascii,
    /// Formulas are for math mode, and sentences for text mode.
    Latex,
}

impl Notation {
    /// The one of three spellings that belongs to this notation.
    pub(crate) fn pick<T>(self, unicode: T, ascii: T, latex: T) -> T {
        match self {
            Self::Unicode => unicode,
            Self::Ascii => ascii,
            Self::Latex => latex,
        }
    }
}

/// Binding strength, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Sum,
    Product,
    Power,
    Atom,
}

impl Expr {
    fn ungrouped(&self) -> &Self {
        if let Self::Group(inner) = self { inner.ungrouped() } else { self }
    }

    /// Whether it is written as digits, perhaps after a minus.
    fn is_whole_number(&self) -> bool {
        let size = if let Self::Neg(inner) = self.ungrouped() { inner } else { self.ungrouped() };
        match size {
            Self::Decimal(digits) => digits.bytes().all(|byte| byte.is_ascii_digit()),
            _ => matches!(size, Self::Integer(_)),
        }
    }

    /// How tightly the formula binds: it needs brackets where more is asked.
    fn precedence(&self) -> Precedence {
        match self {
            Self::Sum(_) | Self::Neg(_) => Precedence::Sum,
            Self::Product(_) | Self::Quotient(..) => Precedence::Product,
            Self::Power(..) | Self::Raised(..) | Self::Root(..) => Precedence::Power,
            _ => Precedence::Atom,
        }
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&Printer::print(self, Notation::Ascii, Printer::USUAL_LETTERS))
    }
}

/// Writes a formula into one buffer, since the formulas of the steps can take many megabytes.
pub(crate) struct Printer {
    pub(super) notation: Notation,
    /// What [`Symbol::T`] and [`Symbol::S`] are called.
    letters: [char; 2],
    pub(super) out: String,
}

impl Printer {
    pub(crate) const USUAL_LETTERS: [char; 2] = ['t', 's'];

    pub(crate) fn print(formula: &Expr, notation: Notation, letters: [char; 2]) -> String {
        let mut printer = Self { notation, letters, out: String::new() };
        printer.formula(formula);
        printer.out
    }

    pub(super) fn push(&mut self, unicode: &str, ascii: &str, latex: &str) {
        self.out += self.notation.pick(unicode, ascii, latex);
    }

    fn formula(&mut self, formula: &Expr) {
        match formula {
            Expr::Integer(value) => decimal::write(value.magnitude(), &mut self.out),
            Expr::Decimal(digits) | Expr::Rounded(digits) => self.decimal(digits),
            Expr::Symbol(symbol) => self.symbol(*symbol),
            Expr::Name(name) => self.name(name),
            Expr::Neg(inner) => {
                self.push("−", "-", "-");
                self.operand(inner, Precedence::Product);
            }
            Expr::Sum(terms) => self.sum(terms),
            Expr::Product(factors) => self.product(factors),
            Expr::Quotient(above, below) => self.quotient(above, below),
            Expr::Power(base, exponent) => self.power(base, &Expr::Integer((*exponent).into())),
            Expr::Raised(base, exponent) => self.power(base, exponent),
            Expr::Root(base, index) => self.root(base, *index),
            Expr::Group(inner) => self.bracketed(inner),
            Expr::Call(Function::Sqrt, radicand) => self.root(radicand, 2),
            Expr::Call(function, argument) => self.call(*function, argument),
        }
    }

    /// The formula, in brackets if it binds less tightly than `least`.
    fn operand(&mut self, formula: &Expr, least: Precedence) {
        let start = self.out.len();
        self.formula(formula);
        self.bind(start, formula, least);
    }

    /// Brackets the formula that was just written from `start` on, if it needs that.
    fn bind(&mut self, start: usize, formula: &Expr, least: Precedence) {
        let binding = match formula {
            _ if self.notation == Notation::Ascii => formula.precedence(),
            Expr::Decimal(digits) | Expr::Rounded(digits) if digits.contains(['e', 'E']) => {
                Precedence::Product
            }
            Expr::Call(Function::Sqrt, _) => Precedence::Power,
            _ => formula.precedence(),
        };
        if binding < least {
            self.enclose(start);
        }
    }

    fn bracketed(&mut self, formula: &Expr) {
        let start = self.out.len();
        self.formula(formula);
        self.enclose(start);
    }

    fn enclose(&mut self, start: usize) {
        let is_tall = self.may_stay_unbroken(start) && self.out[start..].contains("\\frac");
        self.out.insert_str(start, if is_tall { "\\left(" } else { "(" });
        self.out += if is_tall { "\\right)" } else { ")" };
    }

    /// Whether what was written from `start` on is LaTeX that needs no line break.
    fn may_stay_unbroken(&self, start: usize) -> bool {
        self.notation == Notation::Latex && self.out.len() - start <= LONGEST_UNBREAKABLE
    }

    fn decimal(&mut self, digits: &str) {
        match digits.split_once(['e', 'E']) {
            Some((mantissa, exponent)) if self.notation != Notation::Ascii => {
                self.out += mantissa;
                self.push("×10", "", " \\times 10");
                self.superscript(exponent.trim_start_matches('+'));
            }
            _ => self.out += digits,
        }
    }

    fn superscript(&mut self, digits: &str) {
        match self.notation {
            Notation::Latex => self.out.extend(["^{", digits, "}"]),
            _ => self.out += &raised(digits),
        }
    }

    fn symbol(&mut self, symbol: Symbol) {
        match symbol {
            Symbol::T => self.letter(self.letters[0]),
            Symbol::S => self.letter(self.letters[1]),
            Symbol::Xi => self.push("ξ", "xi", "\\xi"),
            Symbol::Theta => self.push("θ", "theta", "\\theta"),
            Symbol::Pi => self.push("π", "pi", "\\pi"),
            Symbol::E => self.push("e", "exp(1)", "e"),
        }
    }

    fn sum(&mut self, terms: &[Expr]) {
        for (index, term) in terms.iter().enumerate() {
            checkpoint();
            match term {
                _ if index == 0 => self.formula(term),
                Expr::Neg(inner) => {
                    self.push(" − ", " - ", " - ");
                    self.operand(inner, Precedence::Product);
                }
                _ => {
                    self.out += " + ";
                    self.formula(term);
                }
            }
        }
    }

    fn product(&mut self, factors: &[Expr]) {
        for (index, factor) in factors.iter().enumerate() {
            if self.notation == Notation::Ascii {
                self.out += if index > 0 { "*" } else { "" };
                self.operand(factor, Precedence::Product);
                continue;
            }
            let start = self.out.len();
            let is_fraction = matches!(factor.ungrouped(), Expr::Quotient(..));
            self.operand(
                if is_fraction { factor.ungrouped() } else { factor },
                Precedence::Product,
            );
            // Without brackets, the next factor would seem to join the denominator.
            if is_fraction && index + 1 < factors.len() && !self.out[start..].starts_with("\\frac")
            {
                self.enclose(start);
            }
            if index > 0 {
                let sign = self.times(&factors[index - 1], &self.out[start..]);
                self.out.insert_str(start, sign);
            }
        }
    }

    /// What stands between a factor and the text of the next: nothing, where that is clear.
    fn times(&self, left: &Expr, right: &str) -> &'static str {
        let pick = |unicode, latex| self.notation.pick(unicode, "*", latex);
        let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| right.starts_with(prefix));
        let starts_with_word = right.bytes().take_while(u8::is_ascii_alphabetic).nth(2).is_some();
        match left {
            Expr::Product(factors) => factors.last().map_or("", |last| self.times(last, right)),
            _ if right.starts_with(|c: char| c.is_ascii_digit() || c == '.')
                || starts(&["\\frac"]) =>
            {
                pick("·", " \\cdot ")
            }
            Expr::Call(Function::Sqrt, _) if starts(&["√", "("]) => pick("·", ""),
            // A name before a bracket would read as a function, and `2e` as the start of `2e3`.
            Expr::Name(_) if starts(&["(", "\\left("]) => pick("·", " \\cdot "),
            Expr::Integer(_) | Expr::Decimal(_) if starts(&["e"]) => pick(" ", ""),
            Expr::Call(..) | Expr::Name(_) | Expr::Symbol(Symbol::E) => pick(" ", "\\,"),
            Expr::Raised(..) | Expr::Root(..) => pick(" ", "\\,"),
            Expr::Decimal(digits) | Expr::Rounded(digits) if digits.contains(['e', 'E']) => {
                pick(" ", "\\,")
            }
            _ if starts_with_word => " ",
            Expr::Symbol(Symbol::Xi | Symbol::Theta | Symbol::Pi) => pick("", " "),
            _ => "",
        }
    }

    fn quotient(&mut self, above: &Expr, below: &Expr) {
        let start = self.out.len();
        if self.notation != Notation::Latex {
            self.operand(above, Precedence::Product);
            self.out += "/";
            return self.operand(below, Precedence::Power);
        }
        self.formula(below.ungrouped());
        let denominator = self.out.split_off(start);
        self.formula(above.ungrouped());
        if self.may_stay_unbroken(start) && denominator.len() <= LONGEST_UNBREAKABLE {
            self.out.insert_str(start, "\\frac{");
            return self.out.extend(["}{", &denominator, "}"]);
        }
        self.bind(start, above.ungrouped(), Precedence::Product);
        self.out += "/";
        let start = self.out.len();
        self.out += &denominator;
        self.bind(start, below.ungrouped(), Precedence::Power);
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) {
        self.operand(base, Precedence::Atom);
        match self.notation {
            Notation::Latex => {
                self.out += "^{";
                self.formula(exponent.ungrouped());
                self.out += "}";
            }
            Notation::Unicode if exponent.is_whole_number() => {
                self.superscript(&exponent.ungrouped().to_string());
            }
            _ => {
                self.out += "^";
                self.operand(exponent, Precedence::Atom);
            }
        }
    }

    fn root(&mut self, radicand: &Expr, index: usize) {
        let start = self.out.len();
        match (self.notation, index) {
            (Notation::Ascii, 2) => return self.call(Function::Sqrt, radicand),
            (Notation::Unicode, 2) => {
                self.out += "√";
                let is_bare = radicand.precedence() == Precedence::Atom
                    && (radicand.is_whole_number()
                        || matches!(radicand, Expr::Symbol(_) | Expr::Name(_)));
                return if is_bare { self.formula(radicand) } else { self.bracketed(radicand) };
            }
            _ => self.formula(radicand),
        }
        if self.may_stay_unbroken(start) {
            let index = if index == 2 { String::new() } else { format!("[{index}]") };
            self.out.insert_str(start, &format!("\\sqrt{index}{{"));
            return self.out += "}";
        }
        self.bind(start, radicand, Precedence::Atom);
        let [open, close] = self.notation.pick(["(", ")"], ["(", ")"], ["{", "}"]);
        self.out += &format!("^{open}1/{index}{close}");
    }

    fn call(&mut self, function: Function, argument: &Expr) {
        let name = function.name();
        match function {
            _ if self.notation != Notation::Latex => self.out += name,
            Function::Asin | Function::Acos | Function::Atan => {
                self.out.extend(["\\arc", &name[1..]])
            }
            Function::Sech | Function::Csch | Function::Abs => {
                self.out.extend(["\\operatorname{", name, "}"]);
            }
            _ => self.out.extend(["\\", name]),
        }
        self.bracketed(argument);
    }
}
