//! The one printer of formulas, for plain text, Unicode and LaTeX.

use super::glyphs::{self, greek_letter, lowered, raised};
use super::{Expr, Function, Precedence, Symbol};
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

/// Writes a formula into one buffer, since the formulas of the steps can take many megabytes.
pub(crate) struct Printer {
    notation: Notation,
    /// What [`Symbol::T`] and [`Symbol::S`] are called.
    letters: [char; 2],
    out: String,
}

impl Printer {
    pub(crate) const USUAL_LETTERS: [char; 2] = ['t', 's'];

    pub(crate) fn print(formula: &Expr, notation: Notation, letters: [char; 2]) -> String {
        let mut printer = Self { notation, letters, out: String::new() };
        printer.formula(formula);
        printer.out
    }

    fn push(&mut self, unicode: &str, ascii: &str, latex: &str) {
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

    /// One character of a name. Whatever a user typed, it stays a letter.
    fn letter(&mut self, letter: char) {
        match self.notation {
            _ if letter.is_ascii_alphanumeric() => self.out.push(letter),
            _ if !letter.is_alphanumeric() && !"_'∞".contains(letter) => self.out.push('?'),
            Notation::Unicode => self.out.push(letter),
            Notation::Ascii => self.out += &glyphs::to_ascii(&letter.to_string()),
            Notation::Latex if letter == '_' => self.out += "\\_",
            Notation::Latex => match glyphs::to_latex_math(&letter.to_string()) {
                command if command.is_ascii() => self.out.extend(["{", command.trim_end(), "}"]),
                _ => self.out += &glyphs::to_ascii(&letter.to_string()),
            },
        }
    }

    /// A name of the user's, with its Greek letter and its subscript set as such.
    fn name(&mut self, name: &str) {
        if self.notation == Notation::Ascii {
            return self.out += name;
        }
        let before_digits = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        let (stem, index) = name.split_once('_').unwrap_or(name.split_at(before_digits));
        self.word(stem);
        match self.notation {
            _ if index.is_empty() => {}
            Notation::Latex => {
                self.out += "_{";
                self.word(index);
                self.out += "}";
            }
            _ if index.bytes().all(|byte| byte.is_ascii_digit()) => self.out += &lowered(index),
            _ => {
                self.out += "_";
                self.word(index);
            }
        }
    }

    fn word(&mut self, word: &str) {
        if let Some(letter) = greek_letter(word).or((word == "infinity").then_some('∞')) {
            return self.letter(letter);
        }
        let is_long = word.chars().count() > 1;
        self.push("", "", if is_long { "\\mathrm{" } else { "" });
        word.chars().for_each(|letter| self.letter(letter));
        self.push("", "", if is_long { "}" } else { "" });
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{RatFun, ZPoly};

    fn spellings(formula: &Expr) -> [String; 3] {
        [Notation::Unicode, Notation::Ascii, Notation::Latex]
            .map(|notation| Printer::print(formula, notation, Printer::USUAL_LETTERS))
    }

    fn number(value: i32) -> Expr {
        Expr::integer(&value.into())
    }

    fn product(factors: &[&Expr]) -> [String; 3] {
        spellings(&Expr::Product(factors.iter().copied().cloned().collect()))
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
        let root = Expr::call(Function::Sqrt, number(3));
        let half = Expr::Symbol(Symbol::T).over(number(2));
        let cosine = Expr::call(Function::Cos, Expr::Symbol(Symbol::Pi).over(number(7)));
        assert_eq!(product(&[&number(2), &root, &half])[0], "2√3 t/2");
        assert_eq!(product(&[&half, &root, &number(5)])[0], "(t/2)√3·5");
        assert_eq!(product(&[&number(2), &cosine])[0], "2 cos(π/7)");
        let sum = Expr::Sum(vec![number(1), Expr::name("b")]);
        assert_eq!(product(&[&number(2), &Expr::name("a"), &sum])[0], "2a·(1 + b)");
    }

    #[test]
    fn typesetting_never_changes_the_meaning() {
        let raised = |base, exponent| Expr::Raised(Box::new(base), Box::new(exponent));
        let tower = raised(number(2), raised(number(3), number(2)));
        assert_eq!(spellings(&tower), ["2^(3²)", "2^(3^2)", "2^{3^{2}}"]);
        let small = Expr::Decimal("1e-3".into());
        assert_eq!(spellings(&raised(small, number(-2)))[..2], ["(1×10⁻³)⁻²", "1e-3^(-2)"]);
    }

    #[test]
    fn names_get_their_letters_and_stay_text() {
        assert_eq!(spellings(&Expr::name("phi_1")), ["φ₁", "phi_1", r"{\varphi}_{1}"]);
        assert_eq!(spellings(&Expr::name("r_max")), ["r_max", "r_max", r"r_{\mathrm{max}}"]);
        assert_eq!(spellings(&Expr::name("\\bye$"))[2], r"\mathrm{?bye?}");
    }

    #[test]
    fn a_decimal_is_written_only_if_its_digits_end() {
        let decimal = |above: i32, below: i32| {
            Expr::decimal(&num_rational::BigRational::new(above.into(), below.into())).to_string()
        };
        let written =
            [(7, 10), (-1, 800), (1, 3), (12, 1)].map(|(above, below)| decimal(above, below));
        assert_eq!(written, ["0.7", "-0.00125", "1/3", "12"]);
    }
}
