//! The tree of a text as it is written, before its names have meanings.

use std::rc::Rc;

use super::token::Name;
use super::vocabulary::Callee;
use crate::algebra::Function;
use crate::diagnostic::Span;

#[derive(Clone)]
pub(super) struct Node {
    pub(super) syntax: Syntax,
    pub(super) span: Span,
}

#[derive(Clone)]
pub(super) enum Syntax {
    Number(Rc<str>),
    Name(Name, Follows),
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Node)>),
    /// Factors, each with whether it divides.
    Product(Vec<(bool, Node)>),
    Power(Box<[Node; 2]>),
    Apply(Function, Box<Node>),
    /// The factors of an argument without brackets, as in `sin 2t`.
    Bare(Vec<Node>),
    Degrees(Box<Node>),
    Call(Callee, Vec<Node>),
    /// A call of a function that the text defines.
    Invoke(Name, Vec<Node>),
    /// Brackets of any kind.
    Group(Box<Sequence>),
    Lambda(Rc<Lambda>),
    Text,
    Assign(Vec<Target>, Box<Node>),
    Equation(Box<[Node; 2]>),
    /// The parameter, if it is named, and its first and last value.
    Range(Option<Name>, Box<[Node; 2]>),
    /// A remark such as `t > 0`, which says nothing about the algebraic curve.
    Condition,
    /// The start of definitions that follow their use.
    Where,
}

/// What stands directly after a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Follows {
    Other,
    /// A bracket as a product would need it, as in `a(1 - t)`.
    Factor,
    /// A bracket with commas in it.
    Tuple,
    /// A bracket that looks more like a call or an index than like a factor, as in `u(t)`.
    Argument,
}

#[derive(Clone)]
pub(super) struct Sequence {
    pub(super) items: Vec<Node>,
    /// A comma that may be a decimal comma.
    pub(super) doubtful_comma: Option<Span>,
}

pub(super) struct Lambda {
    pub(super) parameters: Vec<Name>,
    /// The assignments between Python's `def` and `return`.
    pub(super) locals: Vec<Node>,
    pub(super) body: Node,
}

/// The left side of a definition: `a`, or `f(t)`.
#[derive(Clone)]
pub(super) struct Target {
    pub(super) name: Name,
    pub(super) span: Span,
    pub(super) parameters: Vec<Name>,
}

impl Syntax {
    pub(super) fn root(radicand: Node, index: Node) -> Self {
        let span = index.span;
        let one = Node::number("1", span);
        let exponent = Node::new(Self::Product(vec![(false, one), (true, index)]), span);
        Self::Power(Box::new([radicand, exponent]))
    }

    /// `f(t) = body` is the assignment of a function to `f`.
    pub(super) fn assignment(mut targets: Vec<Target>, mut value: Node, span: Span) -> Self {
        if let [target] = &mut targets[..]
            && !target.parameters.is_empty()
        {
            value = Node::lambda(std::mem::take(&mut target.parameters), Vec::new(), value, span);
        }
        Self::Assign(targets, Box::new(value))
    }
}

impl Node {
    pub(super) fn new(syntax: Syntax, span: Span) -> Self {
        Self { syntax, span }
    }

    pub(super) fn number(digits: impl Into<Rc<str>>, span: Span) -> Self {
        Self::new(Syntax::Number(digits.into()), span)
    }

    pub(super) fn group(items: Vec<Self>, span: Span) -> Self {
        Self::new(Syntax::Group(Box::new(Sequence { items, doubtful_comma: None })), span)
    }

    pub(super) fn lambda(parameters: Vec<Name>, locals: Vec<Self>, body: Self, span: Span) -> Self {
        Self::new(Syntax::Lambda(Rc::new(Lambda { parameters, locals, body })), span)
    }

    /// The node inside brackets that hold nothing else.
    pub(super) fn inner(&self) -> &Self {
        match &self.syntax {
            Syntax::Group(group) if group.items.len() == 1 => group.items[0].inner(),
            _ => self,
        }
    }

    /// What its brackets hold; nothing, if it has none.
    pub(super) fn items(&self) -> &[Self] {
        match &self.inner().syntax {
            Syntax::Group(group) => &group.items,
            _ => &[],
        }
    }

    pub(super) fn as_name(&self) -> Option<&Name> {
        match &self.inner().syntax {
            Syntax::Name(name, _) => Some(name),
            _ => None,
        }
    }

    pub(super) fn is_number(&self) -> bool {
        matches!(self.inner().syntax, Syntax::Number(_))
    }

    /// Whether it is made of numbers alone.
    pub(super) fn is_literal(&self) -> bool {
        match &self.inner().syntax {
            Syntax::Number(_) => true,
            Syntax::Sum(parts) | Syntax::Product(parts) => {
                parts.iter().all(|(_, part)| part.is_literal())
            }
            _ => false,
        }
    }

    pub(super) fn is_assignment(&self) -> bool {
        matches!(self.inner().syntax, Syntax::Assign(..))
    }

    pub(super) fn is_statement(&self) -> bool {
        use Syntax::*;
        matches!(
            self.inner().syntax,
            Assign(..) | Range(..) | Condition | Where | Call(Callee::Symbols, _)
        )
    }

    pub(super) fn is_plot(&self) -> bool {
        matches!(self.inner().syntax, Syntax::Call(callee, _) if callee.draws())
    }
}
