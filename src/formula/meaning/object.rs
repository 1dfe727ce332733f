//! Scalars and lists of them, with the arithmetic of vectors.

use std::rc::Rc;

use crate::diagnostic::{Fault, Span};
use crate::formula::term::{Op, Term};

#[derive(Clone)]
pub(super) enum Object {
    Scalar(Term),
    List(Rc<List>),
}

pub(super) struct List {
    pub(super) items: Vec<Object>,
    span: Span,
    varies: bool,
    depth: usize,
    size: usize,
}

impl Object {
    /// A list; of one item, that item.
    pub(super) fn list(mut items: Vec<Self>, span: Span) -> Self {
        if items.len() == 1 {
            return items.remove(0);
        }
        let varies = items.iter().any(Self::varies);
        let depth = 1 + items.iter().map(Self::depth).max().unwrap_or(0);
        let size = items.iter().fold(1, |size, item| item.size().saturating_add(size));
        Self::List(Rc::new(List { items, span, varies, depth, size }))
    }

    pub(super) fn of(op: Op, span: Span) -> Self {
        Self::Scalar(Term::new(op, span))
    }

    pub(super) fn number(digits: &str, span: Span) -> Self {
        Self::Scalar(Term::number(digits, span))
    }

    pub(super) fn span(&self) -> Span {
        self.measure(|term| term.span, |list| list.span)
    }

    pub(super) fn varies(&self) -> bool {
        self.measure(|term| term.varies, |list| list.varies)
    }

    pub(super) fn depth(&self) -> usize {
        self.measure(|term| term.depth, |list| list.depth)
    }

    pub(super) fn size(&self) -> usize {
        self.measure(|term| term.size, |list| list.size)
    }

    fn measure<T>(&self, scalar: fn(&Term) -> T, list: fn(&List) -> T) -> T {
        match self {
            Self::Scalar(term) => scalar(term),
            Self::List(items) => list(items),
        }
    }

    pub(super) fn is_list(&self) -> bool {
        matches!(self, Self::List(_))
    }

    /// Whether it is a list of lists.
    pub(super) fn is_table(&self) -> bool {
        self.items().iter().any(Self::is_list)
    }

    /// Rows and columns swapped. A vector is both a row and a column.
    pub(super) fn transposed(self) -> Result<Self, Fault> {
        if !self.is_table() {
            return Ok(self);
        }
        let (rows, span) = (self.items(), self.span());
        let length = rows[0].items().len();
        if let Some(odd) = rows.iter().find(|row| row.items().len() != length) {
            return Err(Fault::new(
                odd.span(),
                "the rows of this matrix differ in length",
                "give each the same number of entries",
            ));
        }
        let column = |index: usize| {
            Self::list(rows.iter().map(|row| row.items()[index].clone()).collect(), span)
        };
        Ok(Self::list((0..length).map(column).collect(), span))
    }

    pub(super) fn is_parameter(&self) -> bool {
        matches!(self, Self::Scalar(term) if matches!(term.op, Op::Parameter(_)))
    }

    /// The items of a list; a scalar is its own only item.
    pub(super) fn items(&self) -> &[Self] {
        match self {
            Self::Scalar(_) => std::slice::from_ref(self),
            Self::List(list) => &list.items,
        }
    }

    pub(super) fn into_scalar(self) -> Result<Term, Fault> {
        match self {
            Self::Scalar(term) => Ok(term),
            Self::List(list) if list.items.is_empty() => {
                Err(Fault::new(list.span, "a formula is missing here", "write one"))
            }
            Self::List(list) => Err(Fault::new(
                list.span,
                "this is a list where one value is needed",
                "write a decimal with a point, as in `0.5`, and give each coordinate on its own",
            )),
        }
    }

    pub(super) fn scalars(&self) -> Result<Vec<Term>, Fault> {
        self.items().iter().cloned().map(Self::into_scalar).collect()
    }

    pub(super) fn sum(terms: Vec<(bool, Self)>, span: Span) -> Result<Self, Fault> {
        if !terms.iter().any(|(_, term)| term.is_list()) {
            return Ok(Self::of(Op::Sum(unwrapped(terms)?), span));
        }
        let length = terms[0].1.items().len();
        if let Some((_, odd)) = terms.iter().find(|(_, term)| term.items().len() != length) {
            let message = "this adds a vector to a number, or to a vector of another length";
            return Err(Fault::new(odd.span(), message, "give each term all its coordinates"));
        }
        let component = |axis: usize| {
            let mut parts: Vec<_> = terms
                .iter()
                .map(|(negates, term)| (*negates, term.items()[axis].clone()))
                .collect();
            parts.retain(|(_, part)| !part.is_literal("0"));
            match parts[..] {
                [] => Ok(Self::number("0", span)),
                [(false, _)] => Ok(parts.remove(0).1),
                _ => Self::sum(parts, span),
            }
        };
        Ok(Self::list((0..length).map(component).collect::<Result<_, _>>()?, span))
    }

    pub(super) fn product(mut factors: Vec<(bool, Self)>, span: Span) -> Result<Self, Fault> {
        if let [(false, _)] = factors[..] {
            return Ok(factors.remove(0).1);
        }
        let Some(at) = factors.iter().position(|(_, factor)| factor.is_list()) else {
            return Ok(Self::of(Op::Product(unwrapped(factors)?), span));
        };
        let mut others = factors.iter().enumerate();
        if let Some((_, (_, odd))) =
            others.find(|&(index, (divides, factor))| factor.is_list() && (*divides || index > at))
        {
            let message = "a list can only be added, or multiplied or divided by a number";
            return Err(Fault::new(
                odd.span(),
                message,
                "give the coordinates themselves; a decimal needs a point",
            ));
        }
        let component = |item: &Self| {
            let mut parts = factors.clone();
            parts[at].1 = item.clone();
            if item.is_literal("1") && (at > 0 || !parts[1].0) {
                parts.remove(at);
            }
            if item.is_literal("0") { Ok(item.clone()) } else { Self::product(parts, span) }
        };
        Ok(Self::list(factors[at].1.items().iter().map(component).collect::<Result<_, _>>()?, span))
    }

    fn is_literal(&self, digits: &str) -> bool {
        matches!(self, Self::Scalar(term) if term.is_literal(digits))
    }
}

fn unwrapped(parts: Vec<(bool, Object)>) -> Result<Vec<(bool, Term)>, Fault> {
    let mut terms = Vec::with_capacity(parts.len());
    for (flag, part) in parts {
        terms.push((flag, part.into_scalar()?));
    }
    Ok(terms)
}
