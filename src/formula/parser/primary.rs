//! Operands: numbers, names, brackets, and functions with their arguments.

use super::expression::negated_if;
use super::{Layout, Parser};
use crate::algebra::Function;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::syntax::{Follows, Node, Sequence, Syntax};
use crate::formula::token::{Bracket, Kind, Name};
use crate::formula::vocabulary::Callee;

/// Letters that name a function more often than a factor.
const FUNCTION_LETTERS: [&str; 11] =
    ["f", "g", "F", "G", "H", "gamma", "Gamma", "zeta", "Zeta", "delta", "psi"];

impl Parser<'_> {
    pub(super) fn primary(&mut self) -> Result<Node, Fault> {
        let token = self.token().clone();
        if let Kind::Open(_) = token.kind {
            let group = self.brackets()?;
            return Ok(Node::new(Syntax::Group(Box::new(group)), self.since(token.span)));
        }
        if !token.kind.starts_operand() && !matches!(token.kind, Kind::Text | Kind::Set) {
            return Err(self.missing_operand());
        }
        self.at += 1;
        let syntax = match token.kind {
            Kind::Number(digits) => Syntax::Number(digits),
            Kind::Word(name) => self.name(name)?,
            Kind::Function(function) => self.application(function, token.span, token.tex)?,
            Kind::Callee(callee) => self.call(callee)?,
            Kind::Fraction => {
                Syntax::Product(vec![(false, self.tex_argument()?), (true, self.tex_argument()?)])
            }
            Kind::Root => self.root(token.tex)?,
            _ => Syntax::Text,
        };
        Ok(Node::new(syntax, self.since(token.span)))
    }

    fn missing_operand(&self) -> Fault {
        let ends = self.kind().is_separator() || matches!(self.kind(), Kind::Close | Kind::End);
        if !ends || self.at == 0 {
            return self.unexpected();
        }
        let span = self.previous().span;
        let message = format!("a formula is missing after {}", quoted(self.written(span)));
        Fault::new(span, message, "complete it")
    }

    pub(super) fn brackets(&mut self) -> Result<Sequence, Fault> {
        let has_columns = self.is_matlab_row();
        let may_have_columns =
            !has_columns && self.kind() == &Kind::Open(Bracket::Square) && self.dialect.is_matlab;
        let layout = Layout { has_columns, may_have_columns, ..Layout::default() };
        let outer = std::mem::replace(&mut self.layout, layout);
        self.at += 1;
        let inside = self.sequence()?;
        self.layout = outer;
        self.eat(&Kind::Close);
        Ok(inside)
    }

    /// Whether these square brackets stand alone and hold entries with only spaces between them.
    fn is_matlab_row(&self) -> bool {
        let before = &self.previous().kind;
        let after = &self.tokens[self.partners[self.at] + 1].kind;
        let may_start = self.at == 0
            || before.is_separator()
            || matches!(before, Kind::Assign | Kind::Open(_) | Kind::Close);
        let follows_factor = self.at > 0 && before == &Kind::Close && !self.token().spaced;
        let may_end = after.is_separator()
            || matches!(after, Kind::Close | Kind::End | Kind::Prime | Kind::Transposed);
        let inside = || self.level_from(self.at + 1);
        let is_call = |at: usize| {
            !matches!(self.tokens[at].kind, Kind::Function(_))
                || self.tokens[at + 1].kind == Kind::Open(Bracket::Round)
        };
        self.kind() == &Kind::Open(Bracket::Square)
            && (may_start && may_end && !follows_factor)
            && inside().all(|at| {
                !self.tokens[at].kind.is_separator() && !self.tokens[at].tex && is_call(at)
            })
            && inside().any(|at| self.starts_column(at))
    }

    fn name(&mut self, name: Name) -> Result<Syntax, Fault> {
        let has_bracket = matches!(self.kind(), Kind::Open(_));
        if has_bracket && self.names.is_function(&name) && !self.starts_remark() {
            return Ok(Syntax::Invoke(name, self.brackets()?.items));
        }
        if !has_bracket || self.token().spaced {
            return Ok(Syntax::Name(name, Follows::Other));
        }
        // Excel's `PI()`.
        if self.ahead(1).kind == Kind::Close && name.eq_ignore_ascii_case("pi") {
            return self.brackets().map(|_| Syntax::Name(name, Follows::Other));
        }
        let follows = self.bracket_after(&name);
        Ok(Syntax::Name(name, follows))
    }

    /// What the next bracket, which touches this name, looks like.
    fn bracket_after(&self, name: &str) -> Follows {
        use Kind::*;
        let end = self.partners[self.at];
        let has_comma = |from| self.level_from(from).any(|at| self.tokens[at].kind == Comma);
        let is_tuple = has_comma(self.at + 1)
            || matches!(self.ahead(1).kind, Open(_)) && has_comma(self.at + 2);
        let inside = || self.tokens[self.at + 1..end].iter().map(|token| &token.kind);
        let is_short = matches!(
            Vec::from_iter(inside().take(4))[..],
            [Word(_)] | [Minus | Number(_), Word(_)] | [Number(_), Times, Word(_)]
        );
        let (is_square, is_capital) =
            (self.kind() == &Open(Bracket::Square), name.starts_with(char::is_uppercase));
        // Mathematica's `D[x, t]` and `N[x]`, a named point `A(0, 1)`, and Bessel's `J0(t + 1)`.
        let is_defined = self.names.is_defined(name);
        let is_call = is_square && (is_capital || is_tuple || is_defined)
            || is_capital && is_tuple && !inside().any(|kind| matches!(kind, Word(_)))
            || is_capital
                && !is_defined
                && name.ends_with(|c: char| c.is_ascii_digit())
                && !name.starts_with('R');
        let is_raised = self.tokens[end + 1].kind == Caret;
        match name {
            _ if is_tuple && name.chars().all(char::is_alphabetic) && name.len() > 1 => {
                Follows::Tuple
            }
            _ if is_call || is_short && !is_raised => Follows::Argument,
            _ if FUNCTION_LETTERS.contains(&name) => Follows::Argument,
            _ if is_tuple => Follows::Tuple,
            _ => Follows::Factor,
        }
    }

    fn call(&mut self, callee: Callee) -> Result<Syntax, Fault> {
        // Maple's `Vector[row](…)`.
        let is_oriented =
            matches!(&self.ahead(1).kind, Kind::Word(word) if ["row", "column"].contains(&&**word));
        if is_oriented
            && self.ahead(2).kind == Kind::Close
            && matches!(self.ahead(3).kind, Kind::Open(_))
        {
            self.at += 3;
        }
        if matches!(callee, Callee::Symbols | Callee::Zeros | Callee::Ones) {
            self.at = self.partners[self.at] + 1;
            return Ok(Syntax::Call(callee, Vec::new()));
        }
        Ok(Syntax::Call(callee, self.brackets()?.items))
    }

    /// After a function's name: perhaps a power, as in `sin^2 t`, and the argument.
    fn application(
        &mut self,
        function: Function,
        start: Span,
        is_tex: bool,
    ) -> Result<Syntax, Fault> {
        let exponent =
            if self.eat(&Kind::Caret) { Some(self.function_power(start, is_tex)?) } else { None };
        let argument = match self.kind() {
            Kind::Open(_) => self.primary()?,
            _ if function == Function::Sqrt => self.nested(Self::primary)?,
            _ => self.nested(|parser| parser.bare_argument(start))?,
        };
        let applied = Syntax::Apply(function, Box::new(argument));
        Ok(match exponent {
            Some(exponent) => {
                Syntax::Power(Box::new([Node::new(applied, self.since(start)), exponent]))
            }
            None => applied,
        })
    }

    fn function_power(&mut self, start: Span, is_tex: bool) -> Result<Node, Fault> {
        let (negates, exponent) = (self.signs(), self.nested(Self::primary)?);
        if is_tex && matches!(&exponent.syntax, Syntax::Number(digits) if digits.len() > 1) {
            let message = "this is ambiguous: TeX raises only the first digit";
            return Err(Fault::new(exponent.span, message, "put the power in braces"));
        }
        let exponent = negated_if(negates, exponent, self.previous().span);
        if is_minus_one(&exponent) {
            let message = "this is ambiguous: it may be the inverse function or the reciprocal";
            let help = "write the reciprocal as in `1/sin(t)`";
            return Err(Fault::new(self.since(start), message, help));
        }
        Ok(exponent)
    }

    /// The `2t` of `sin 2t`. It ends at an operator, at the next function, and at a bracket or
    /// fraction that follows a name.
    fn bare_argument(&mut self, function: Span) -> Result<Node, Fault> {
        let (start, negates) = (self.token().span, self.signs());
        let (mut factors, mut has_name) = (Vec::new(), false);
        loop {
            let first = self.at;
            factors.push(self.power()?);
            has_name |= self.tokens[first..self.at]
                .iter()
                .any(|token| matches!(&token.kind, Kind::Word(name) if &**name != "pi"));
            let continues = match self.kind() {
                Kind::Word(name) => {
                    !self.names.is_function(name) && self.names.unit_vector(name).is_none()
                }
                Kind::Open(_) | Kind::Fraction | Kind::Root => !has_name,
                _ => false,
            };
            if !continues || !self.factor_follows() {
                break;
            }
        }
        let divides = self.kind() == &Kind::Divide
            && matches!(self.ahead(1).kind, Kind::Number(_) | Kind::Word(_));
        if divides || (self.kind() == &Kind::Times && !has_name) {
            return Err(unclear_argument(function.to(self.ahead(1).span)));
        }
        Ok(negated_if(negates, Node::new(Syntax::Bare(factors), self.since(start)), start))
    }

    fn root(&mut self, is_tex: bool) -> Result<Syntax, Fault> {
        if is_tex && self.kind() == &Kind::Open(Bracket::Square) {
            let index = self.primary()?;
            return self.radicand(is_tex).map(|radicand| Syntax::root(radicand, index));
        }
        self.radicand(is_tex).map(|radicand| Syntax::Apply(Function::Sqrt, Box::new(radicand)))
    }

    fn radicand(&mut self, is_tex: bool) -> Result<Node, Fault> {
        if is_tex && matches!(self.kind(), Kind::Number(digits) if digits.len() > 1) {
            let message = "this is ambiguous: TeX takes the root of the first digit only";
            return Err(Fault::new(self.token().span, message, "put the number in braces"));
        }
        self.nested(Self::primary)
    }

    /// A group in braces, or else one character, as in `\frac12`.
    fn tex_argument(&mut self) -> Result<Node, Fault> {
        let token = self.token().clone();
        let text = match &token.kind {
            Kind::Open(_) => return self.primary(),
            Kind::Number(text) | Kind::Word(text) if self.written(token.span) == &**text => text,
            _ => return self.nested(Self::primary),
        };
        let (first, rest) = text.split_at(text.ceil_char_boundary(1));
        let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        let middle = token.span.start + first.len();
        match rest {
            "" => self.at += 1,
            _ if is_number(rest) => self.tokens[self.at].kind = Kind::Number(rest.into()),
            _ if rest.chars().all(char::is_alphabetic) => {
                self.tokens[self.at].kind = Kind::Word(rest.into())
            }
            _ => {
                let help = "put the argument in braces";
                return Err(Fault::new(token.span, "TeX takes only one character here", help));
            }
        }
        if !rest.is_empty() {
            self.tokens[self.at].span.start = middle;
            self.tokens[self.at].spaced = false;
        }
        let syntax = if is_number(first) {
            Syntax::Number(first.into())
        } else {
            Syntax::Name(first.into(), Follows::Other)
        };
        Ok(Node::new(syntax, Span::new(token.span.start, middle)))
    }
}

fn is_minus_one(node: &Node) -> bool {
    let Syntax::Sum(terms) = &node.inner().syntax else { return false };
    let [(true, size)] = &terms[..] else { return false };
    matches!(&size.inner().syntax, Syntax::Number(digits) if &**digits == "1")
}

pub(in crate::formula) fn unclear_argument(span: Span) -> Fault {
    let help = "put the argument in brackets";
    Fault::new(span, "this is ambiguous: the argument has no clear end", help)
}
