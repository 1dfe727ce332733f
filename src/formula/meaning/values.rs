//! The value of each kind of node.

use super::interpreter::Interpreter;
use super::object::Object;
use crate::algebra::{Function, checkpoint};
use crate::diagnostic::{Fault, Span};
use crate::formula::limits::{self, NESTING};
use crate::formula::parser::unclear_argument;
use crate::formula::syntax::{Node, Sequence, Syntax};
use crate::formula::term::{Op, Term};
use crate::formula::vocabulary::Callee;

/// A level of brackets can hold a sum, a product, a power, a function and the brackets themselves.
const DEPTH: usize = 5 * NESTING + 10;

/// The rings that Sage takes before the entries of a vector.
const RINGS: [&str; 5] = ["SR", "QQ", "RR", "ZZ", "RDF"];

impl Interpreter<'_> {
    pub(super) fn value(&mut self, node: &Node) -> Result<Object, Fault> {
        checkpoint();
        if self.depth == DEPTH {
            return Err(limits::nesting(node.span));
        }
        (self.depth, self.steps) = (self.depth + 1, self.steps + 1);
        let object = self.unchecked_value(node)?;
        self.depth -= 1;
        if object.depth() > DEPTH {
            return Err(limits::nesting(node.span));
        }
        if self.steps.max(object.size()) > self.budget {
            return Err(too_large(node.span));
        }
        Ok(object)
    }

    pub(super) fn values(&mut self, nodes: &[Node]) -> Result<Vec<Object>, Fault> {
        nodes.iter().map(|node| self.value(node)).collect()
    }

    pub(super) fn scalar(&mut self, node: &Node) -> Result<Term, Fault> {
        self.value(node)?.into_scalar()
    }

    fn unchecked_value(&mut self, node: &Node) -> Result<Object, Fault> {
        let span = node.span;
        match &node.syntax {
            Syntax::Number(digits) => Ok(Object::of(Op::Number(digits.clone()), span)),
            Syntax::Name(name, follows) => self.name_before(name, *follows, span),
            Syntax::Sum(terms) => Object::sum(self.operands(terms, span)?, span),
            Syntax::Product(factors) => self.product(factors, span),
            Syntax::Power(parts) => self.power(&parts[0], &parts[1], span),
            Syntax::Apply(function, argument) => {
                let outer = self.in_angle;
                self.in_angle |= function.is_wave();
                let argument = self.scalar(argument)?;
                self.in_angle = outer;
                Ok(Object::of(Op::Apply(*function, argument), span))
            }
            Syntax::Bare(factors) => self.bare_argument(factors, span),
            Syntax::Degrees(angle) => Ok(Object::Scalar(radians(self.scalar(angle)?))),
            Syntax::Call(callee, arguments) => self.call(*callee, arguments, span),
            Syntax::Invoke(name, arguments) => self.invoke(name, arguments, span),
            Syntax::Group(group) => self.group(group, span),
            Syntax::Lambda(function) => self.inline(function, span),
            _ => Err(not_a_value(node)),
        }
    }

    fn operands(
        &mut self,
        nodes: &[(bool, Node)],
        span: Span,
    ) -> Result<Vec<(bool, Object)>, Fault> {
        let mut operands = Vec::with_capacity(nodes.len());
        for (flag, node) in nodes {
            operands.push((*flag, self.value(node)?));
        }
        // Arithmetic on lists repeats every operand for every entry.
        let entries =
            operands.iter().filter(|(_, operand)| operand.is_list()).map(|(_, list)| list.size());
        self.steps =
            self.steps.saturating_add(entries.min().unwrap_or(0).saturating_mul(operands.len()));
        if self.steps > self.budget { Err(too_large(span)) } else { Ok(operands) }
    }

    fn product(&mut self, nodes: &[(bool, Node)], span: Span) -> Result<Object, Fault> {
        let factors = self.operands(nodes, span)?;
        let is_integer =
            |factor: &Object| matches!(factor, Object::Scalar(term) if term.is_integer);
        let mut integers =
            factors.iter().zip(nodes).take_while(|((_, factor), _)| is_integer(factor));
        if self.texts.dialect.truncates
            && let Some((_, (_, divisor))) = integers.find(|((divides, _), _)| *divides)
        {
            let message = "this is ambiguous: gnuplot and C drop the remainder of this division";
            let help = "write one of the numbers with a point, as in `1.0/2`";
            return Err(Fault::new(nodes[0].1.span.to(divisor.span), message, help));
        }
        Object::product(factors, span)
    }

    /// A power whose base is e, or whose exponent alone varies, is an exponential.
    fn power(&mut self, base: &Node, exponent: &Node, span: Span) -> Result<Object, Fault> {
        let (base, exponent) = (self.scalar(base)?, self.scalar(exponent)?);
        let op = match &base.op {
            Op::Apply(Function::Exp, one) if one.is_literal("1") => {
                Op::Apply(Function::Exp, exponent)
            }
            _ if exponent.varies && !base.varies => {
                let logarithm = Term::new(Op::Apply(Function::Log, base.clone()), base.span);
                Op::Apply(Function::Exp, Term::product(exponent, logarithm, span))
            }
            _ => Op::Power(base, exponent),
        };
        Ok(Object::of(op, span))
    }

    /// In `cos t a` the `a` may be inside the cosine or outside. In `cos a t` it is inside.
    fn bare_argument(&mut self, factors: &[Node], span: Span) -> Result<Object, Fault> {
        let factors = self.values(factors)?;
        if factors.iter().rev().skip(1).any(Object::varies) {
            return Err(unclear_argument(span));
        }
        Object::product(factors.into_iter().map(|factor| (false, factor)).collect(), span)
    }

    fn group(&mut self, group: &Sequence, span: Span) -> Result<Object, Fault> {
        let mut items = &group.items[..];
        // Maple's `[x, y, t = 0..1]`.
        if let [coordinates @ .., last] = items
            && coordinates.len() > 1
            && matches!(last.syntax, Syntax::Range(..))
        {
            self.execute(last)?;
            items = coordinates;
        }
        let list = Object::list(self.values(items)?, span);
        check_commas(group, &list).map(|()| list)
    }

    fn call(&mut self, callee: Callee, arguments: &[Node], span: Span) -> Result<Object, Fault> {
        let is_ring = |node: &Node| node.as_name().is_some_and(|name| RINGS.contains(&&**name));
        let root = |radicand: &Node, index| Node::new(Syntax::root(radicand.clone(), index), span);
        match (callee, arguments) {
            // A ring or the dimensions may come first, as in `Matrix(3, 1, […])`.
            (Callee::Identity, [kind @ .., entries])
                if !entries.items().is_empty()
                    && kind.iter().all(|node| is_ring(node) || node.is_literal()) =>
            {
                self.value(entries)
            }
            (Callee::Function, [name, body]) | (Callee::Unapply, [body, name])
                if let Some(name) = name.as_name() =>
            {
                self.value(&Node::lambda(vec![name.clone()], Vec::new(), body.clone(), body.span))
            }
            (Callee::Transpose, [matrix]) => self.value(matrix)?.transposed(),
            (Callee::Stack, [arrays, ..]) => match self.value(arrays)? {
                table if table.is_table() && !table.varies() => Err(Fault::new(
                    span,
                    "this is ambiguous: the lists may be points or coordinates",
                    "give the points in a plain list",
                )),
                other => Ok(other),
            },
            (Callee::Identity, _) => Ok(Object::list(self.values(arguments)?, span)),
            _ if callee.draws() => self.plot(callee, arguments, span),
            (Callee::Zeros, _) => Ok(Object::number("0", span)),
            (Callee::Ones, _) => Ok(Object::number("1", span)),
            (Callee::Quotient, [top, bottom]) => {
                Object::product(vec![(false, self.value(top)?), (true, self.value(bottom)?)], span)
            }
            (Callee::Power, [base, exponent]) => self.power(base, exponent, span),
            (Callee::Root, [radicand, index]) => self.value(&root(radicand, index.clone())),
            (Callee::CubeRoot, [radicand]) => self.value(&root(radicand, Node::number("3", span))),
            (Callee::Radians, [angle]) => Ok(Object::Scalar(radians(self.scalar(angle)?))),
            (Callee::InDegrees(function), [angle]) => {
                Ok(Object::of(Op::Apply(function, radians(self.scalar(angle)?)), span))
            }
            (Callee::Bezier | Callee::BezierPieces, _) => self.bezier_call(callee, arguments, span),
            _ => Err(unread_call(callee, span)),
        }
    }
}

/// Refuses `0,5t, t^2`, which may be a space curve or a plane one.
pub(super) fn check_commas(sequence: &Sequence, list: &Object) -> Result<(), Fault> {
    match sequence.doubtful_comma {
        Some(comma) if list.items().len() > 2 && list.varies() => Err(Fault::new(
            comma,
            "this is ambiguous: the comma may part two coordinates or be a decimal comma",
            "write a decimal with a point, or put a space after the comma",
        )),
        _ => Ok(()),
    }
}

fn radians(degrees: Term) -> Term {
    let span = degrees.span;
    let (pi, half_turn) = (Term::new(Op::Pi, span), Term::number("180", span));
    Term::new(Op::Product(vec![(false, degrees), (false, pi), (true, half_turn)]), span)
}

fn too_large(span: Span) -> Fault {
    let help = "define values, not functions or lists, for parts that repeat";
    Fault::new(span, "the definitions expand past the size limit", help)
}

fn unread_call(callee: Callee, span: Span) -> Fault {
    if matches!(callee, Callee::Scope | Callee::Symbols | Callee::Samples) {
        let help = "take it out of the formula";
        return Fault::new(span, "this call is read only as a statement of its own", help);
    }
    Fault::new(span, "this call has the wrong number of arguments", "check its commas")
}

pub(super) fn not_a_value(node: &Node) -> Fault {
    let (message, help) = match node.syntax {
        Syntax::Equation(_) | Syntax::Assign(..) => (
            "this is an equation, not a parametrization",
            "give x, y and z as formulas in one parameter",
        ),
        Syntax::Text => ("this is not a formula", "remove any quotes around it"),
        _ => (
            "a condition cannot stand inside a formula",
            "give one piece of a piecewise curve, with its range after it",
        ),
    };
    Fault::new(node.span, message, help)
}
