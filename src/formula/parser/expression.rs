//! Sums, products and powers, and the spellings of them that are ambiguous.

use super::{Expected, Parser};
use crate::diagnostic::{Fault, Span, quoted, shortened};
use crate::formula::syntax::{Node, Syntax};
use crate::formula::token::{Bracket, Kind};
use crate::formula::vocabulary::{Builtin, Callee, PARAMETERS};

/// The characters of an operand that advice repeats.
const ADVICE_CHARS: usize = 20;

impl Parser<'_> {
    pub(super) fn sum(&mut self) -> Result<Node, Fault> {
        let top = self.terms()?;
        if !self.eat(&Kind::Over) {
            return Ok(top);
        }
        let (start, bottom) = (top.span, self.terms()?);
        Ok(Node::new(Syntax::Product(vec![(false, top), (true, bottom)]), self.since(start)))
    }

    fn terms(&mut self) -> Result<Node, Fault> {
        let start = self.token().span;
        let mut terms = vec![(self.signs(), self.product()?)];
        loop {
            if self.line_continues() {
                self.at += 1;
            }
            if !self.kind().is_sign() || (self.layout.has_columns && self.starts_column(self.at)) {
                break;
            }
            self.refuse_column()?;
            terms.push((self.signs(), self.product()?));
        }
        Ok(match terms[..] {
            [(false, _)] => terms.remove(0).1,
            _ => Node::new(Syntax::Sum(terms), self.since(start)),
        })
    }

    /// Takes a run of signs, and says whether they negate.
    pub(super) fn signs(&mut self) -> bool {
        let mut negates = false;
        while self.kind().is_sign() {
            negates ^= self.kind() == &Kind::Minus;
            self.at += 1;
        }
        negates
    }

    /// Whether a line ends here and the next one, which starts with a sign, belongs to it.
    fn line_continues(&self) -> bool {
        if self.kind() != &Kind::Break || !self.ahead(1).kind.is_sign() {
            return false;
        }
        let is_only_formula = self.layout.is_outermost && self.expected == Expected::Formula;
        let is_binary = self.ahead(1).kind == Kind::Plus || self.ahead(2).spaced;
        let mut line = self
            .level_from(self.at + 1)
            .map(|at| &self.tokens[at].kind)
            .take_while(|kind| !kind.is_separator());
        (is_only_formula || self.layout.in_coordinate || (self.layout.in_assignment && is_binary))
            && !line.any(|kind| kind.is_comparison() || kind == &Kind::Dots)
    }

    /// Whether MATLAB would start a new entry of a row at this token.
    pub(super) fn starts_column(&self, at: usize) -> bool {
        let token = &self.tokens[at];
        let starts =
            token.kind.starts_operand() || (token.kind.is_sign() && !self.tokens[at + 1].spaced);
        token.spaced && starts && self.tokens[at - 1].kind.ends_operand()
    }

    /// Refuses a space at which MATLAB would start a new entry, where other systems go on.
    fn refuse_column(&self) -> Result<(), Fault> {
        if self.layout.may_have_columns && self.starts_column(self.at) {
            let help = "put a comma before it, or an operator with a space on each side";
            return Err(Fault::new(
                self.token().span,
                "this is ambiguous: in MATLAB this starts a new entry",
                help,
            ));
        }
        Ok(())
    }

    /// Whether a factor follows with no operator before it.
    pub(super) fn factor_follows(&self) -> bool {
        let starts_item = || {
            (self.layout.has_columns && self.token().spaced)
                || (self.layout.in_assignment && self.starts_definition())
                || self.starts_remark()
        };
        self.kind().starts_operand() && !starts_item()
    }

    fn product(&mut self) -> Result<Node, Fault> {
        let start = self.token().span;
        let mut factors = vec![(false, self.power()?)];
        loop {
            let divides = self.kind() == &Kind::Divide;
            if self.eat(&Kind::Times) || self.eat(&Kind::Divide) {
                factors.push((divides, self.signed_power()?));
            } else if self.factor_follows() {
                let factor = self.adjacent_factor(&factors)?;
                factors.push((false, factor));
            } else if factors.len() == 1 {
                return Ok(factors.remove(0).1);
            } else {
                factors.shrink_to_fit();
                return Ok(Node::new(Syntax::Product(factors), self.since(start)));
            }
        }
    }

    /// The next factor of an implicit product, unless that could be meant otherwise.
    fn adjacent_factor(&mut self, before: &[(bool, Node)]) -> Result<Node, Fault> {
        let (token, (divides, last)) = (self.token().clone(), &before[before.len() - 1]);
        // Mathematica users write `Cos[t] 2`, and nobody else ends a call with `]`.
        let follows_call = token.spaced && self.written(last.span).ends_with(']');
        if matches!(token.kind, Kind::Number(_)) && !follows_call {
            return Err(self.number_after(last, token.span));
        }
        if token.kind == Kind::Open(Bracket::Curly) && !token.tex && self.ahead(1).kind.is_sign() {
            return Err(Fault::new(
                token.span.to(self.ahead(1).span),
                "this is ambiguous: TeX shows these braces as a sum, but they may hold a factor",
                "remove the braces, or put `*` before them",
            ));
        }
        self.refuse_column()?;
        let factor = self.power()?;
        if let Kind::Open(bracket) = token.kind {
            check_bracket_after(last, &factor, !token.spaced || bracket == Bracket::Square)?;
        }
        let is_coefficient = matches!(token.kind, Kind::Function(_))
            && before.iter().all(|(_, node)| node.is_number());
        let both = last.span.to(factor.span);
        if *divides && !token.spaced && !is_coefficient {
            let (left, right) = (self.abridged(last.span), self.abridged(factor.span));
            return Err(Fault::new(
                both,
                format!("this is ambiguous: {} may multiply or divide", quoted(&right)),
                format!(
                    "write `/({left}*{right})` to divide by it, or `/{left}*{right}` to multiply"
                ),
            ));
        }
        let is_fraction = match &factor.syntax {
            Syntax::Product(parts) => parts.iter().all(|(_, part)| part.is_number()),
            _ => false,
        };
        if token.kind == Kind::Fraction && is_fraction && matches!(last.syntax, Syntax::Number(_)) {
            let message = "this is ambiguous: it may be a mixed number or a product";
            return Err(Fault::new(both, message, "put `+` or `*` before the fraction"));
        }
        Ok(factor)
    }

    fn number_after(&self, last: &Node, number: Span) -> Fault {
        if matches!(last.syntax, Syntax::Number(_)) {
            let help = "join their digits, or put an operator or a comma between them";
            return Fault::new(last.span.to(number), "two numbers stand side by side", help);
        }
        digit_after(&self.abridged(last.span), &self.abridged(number), number)
    }

    /// An operand as advice repeats it.
    fn abridged(&self, span: Span) -> String {
        shortened(self.written(span), ADVICE_CHARS)
    }

    fn signed_power(&mut self) -> Result<Node, Fault> {
        let start = self.token().span;
        let (negates, power) = (self.signs(), self.power()?);
        Ok(negated_if(negates, power, start))
    }

    pub(super) fn power(&mut self) -> Result<Node, Fault> {
        let mut base = self.primary()?;
        let (start, is_list) = (base.span, base.items().len() > 1);
        if self.eat(&Kind::Degree) {
            base = Node::new(Syntax::Degrees(Box::new(base)), self.since(start));
        }
        // On a list, a prime or a raised T transposes.
        let is_sampled =
            matches!(base.inner().syntax, Syntax::Range(..) | Syntax::Call(Callee::Samples, _));
        let is_prime = self.eat(&Kind::Prime);
        if is_prime && !is_list && !is_sampled && !matches!(base.inner().syntax, Syntax::Call(..)) {
            let help = "give the coordinates themselves";
            return Err(Fault::new(self.since(start), "derivatives are not read", help));
        }
        if (is_prime || self.eat(&Kind::Transposed)) && !is_sampled {
            base = transposed(base, self.since(start));
        }
        if !self.eat(&Kind::Caret) {
            return Ok(base);
        }
        let exponent = self.nested(Self::signed_power)?;
        if (self.dialect.is_matlab || self.layout.has_columns) && is_chain(&exponent) {
            return Err(Fault::new(
                self.since(start),
                "this is ambiguous: MATLAB takes these powers from the left",
                "put brackets around the one that comes first",
            ));
        }
        if is_list && exponent.as_name().is_some_and(|name| name.eq_ignore_ascii_case("t")) {
            return Ok(transposed(base, self.since(start)));
        }
        self.check_exponent_end(&base)?;
        Ok(Node::new(Syntax::Power(Box::new([base, exponent])), self.since(start)))
    }

    /// Refuses `e^2t` and `e^i t`, whose t may belong to the exponent that was just read.
    fn check_exponent_end(&self, base: &Node) -> Result<(), Fault> {
        let is_e = base.as_name().is_some_and(|name| Builtin::named(name) == Some(Builtin::E));
        let may_go_on = match &self.previous().kind {
            Kind::Word(name) => !self.token().spaced || !PARAMETERS.contains(&&**name),
            kind => matches!(kind, Kind::Number(_)) && !self.token().spaced,
        };
        match self.kind() {
            Kind::Word(name)
                if is_e
                    && may_go_on
                    && self.names.unit_vector(name).is_none()
                    && self.factor_follows() =>
            {
                let message = "this is ambiguous: the exponent has no clear end";
                Err(Fault::new(
                    base.span.to(self.token().span),
                    message,
                    "put the exponent in brackets",
                ))
            }
            _ => Ok(()),
        }
    }
}

/// Refuses a bracket that applies or indexes what stands before it, and so is no factor.
fn check_bracket_after(before: &Node, bracket: &Node, touches: bool) -> Result<(), Fault> {
    let is_applied = match before.inner().syntax {
        Syntax::Lambda(_) => true,
        Syntax::Call(callee, _) => !callee.gives_number(),
        Syntax::Invoke(..) => bracket.as_name().is_some(),
        Syntax::Group(_) => !matches!(bracket.inner().syntax, Syntax::Sum(_)),
        _ => false,
    };
    let is_index = match &bracket.inner().syntax {
        Syntax::Sum(terms) => {
            matches!(&terms[..], [(_, size)] if matches!(size.syntax, Syntax::Number(_)))
        }
        other => matches!(other, Syntax::Number(_)),
    };
    if is_applied || is_index && touches && !before.is_literal() {
        let message = "this is ambiguous: the bracket may be an argument, an index or a factor";
        return Err(Fault::new(
            bracket.span,
            message,
            "put `*` before a factor; else write the value itself, since this call is not read",
        ));
    }
    Ok(())
}

/// The refusal of `t2` or `(t + 1)2`, whose `^` may have been lost in pasting.
pub(in crate::formula) fn digit_after(base: &str, digits: &str, span: Span) -> Fault {
    let message = format!("a digit after {base}: was {base}^{digits} meant?");
    Fault::new(span, message, "put `^` before a power, or `*` before a factor")
}

fn transposed(matrix: Node, span: Span) -> Node {
    Node::new(Syntax::Call(Callee::Transpose, vec![matrix]), span)
}

/// Whether an exponent is itself a power without brackets.
fn is_chain(exponent: &Node) -> bool {
    match &exponent.syntax {
        Syntax::Sum(terms) => is_chain(&terms[0].1),
        other => matches!(other, Syntax::Power(_)),
    }
}

pub(super) fn negated_if(negates: bool, node: Node, start: Span) -> Node {
    let span = start.to(node.span);
    if negates { Node::new(Syntax::Sum(vec![(true, node)]), span) } else { node }
}
