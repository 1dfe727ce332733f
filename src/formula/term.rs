//! What a text means: one scalar formula for each coordinate, free of notation.

use std::collections::BTreeMap;
use std::ops::Deref;
use std::rc::Rc;

use super::recipe::PolygonKind;
use super::token::Name;
use crate::algebra::Function;
use crate::diagnostic::Span;

/// A curve whose arithmetic is still to be done.
#[derive(Default)]
pub(super) struct Model {
    /// Named values; each uses only those before it.
    pub(super) helpers: Vec<(Name, Term)>,
    /// Two or three real formulas, or one complex one. A spline and samples have none.
    pub(super) coordinates: Vec<Term>,
    pub(super) parameter: Name,
    /// Whether the parameter is the angle of a polar curve.
    pub(super) is_polar: bool,
    /// At most one end is infinite.
    pub(super) range: Option<[Term; 2]>,
    /// What the name of each [`Op::Constant`] stands for.
    pub(super) constants: BTreeMap<Name, ConstantValue>,
    /// The points that the curve was given by.
    pub(super) polygon: Option<WrittenPolygon>,
}

/// A name that the text does not define, and that is not the parameter.
pub(super) enum ConstantValue {
    /// It has no value. The span is its first use.
    Free(Span),
    /// Its value comes from outside, so the places in it are those of another text.
    Given(Term),
    ImaginaryUnit,
}

/// The control points or samples of a curve. Each list comes with its place in the text.
pub(super) struct Polygon<Number, Point> {
    pub(super) kind: PolygonKind,
    /// The degree of a spline.
    pub(super) degree: Option<(usize, Span)>,
    pub(super) points: (Vec<Point>, Span),
    pub(super) weights: Option<(Vec<Number>, Span)>,
    pub(super) knots: Option<(Vec<Number>, Span)>,
}

/// Points whose numbers are still formulas.
pub(super) type WrittenPolygon = Polygon<Term, Vec<Term>>;

impl<Number, Point> Polygon<Number, Point> {
    pub(super) fn degree(&self) -> Option<usize> {
        match self.kind {
            PolygonKind::Bezier => Some(self.points.0.len() - 1),
            _ => self.degree.map(|(degree, _)| degree),
        }
    }
}

/// A scalar formula. Its clones share their nodes.
#[derive(Clone)]
pub(super) struct Term(Rc<TermData>);

pub(super) struct TermData {
    pub(super) op: Op,
    pub(super) span: Span,
    /// Whether the parameter occurs in it.
    pub(super) varies: bool,
    /// Whether the parameter occurs inside a sine, an exponential or their kin.
    pub(super) has_wave: bool,
    /// Whether a language with a type for integers would give it that type.
    pub(super) is_integer: bool,
    pub(super) depth: usize,
    /// The number of nodes, with shared ones counted each time.
    pub(super) size: usize,
}

/// The operation at the top of a term. A number and a name have no operands.
pub(super) enum Op {
    Number(Rc<str>),
    Pi,
    Infinity,
    Parameter(Name),
    /// A key of [`Model::constants`].
    Constant(Name),
    /// An index into [`Model::helpers`].
    Helper(usize),
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Term)>),
    /// Factors, each with whether it divides.
    Product(Vec<(bool, Term)>),
    Power(Term, Term),
    Apply(Function, Term),
    /// The polynomial in the parameter with these coefficients in the Bernstein basis.
    Bernstein(Vec<Term>),
}

impl Op {
    pub(super) fn children(&self) -> impl Iterator<Item = &Term> {
        let (signed, listed, single): (&[(bool, Term)], &[Term], _) = match self {
            Self::Sum(parts) | Self::Product(parts) => (parts, &[], [None, None]),
            Self::Bernstein(terms) => (&[], terms, [None, None]),
            Self::Power(base, exponent) => (&[], &[], [Some(base), Some(exponent)]),
            Self::Apply(_, argument) => (&[], &[], [Some(argument), None]),
            _ => (&[], &[], [None, None]),
        };
        signed.iter().map(|(_, term)| term).chain(listed).chain(single.into_iter().flatten())
    }
}

impl Term {
    pub(super) fn new(op: Op, span: Span) -> Self {
        let varies = matches!(op, Op::Parameter(_) | Op::Bernstein(_))
            || op.children().any(|child| child.varies);
        let is_wave = varies && matches!(op, Op::Apply(function, _) if function.is_wave());
        let has_wave = is_wave || op.children().any(|child| child.has_wave);
        let depth = 1 + op.children().map(|child| child.depth).max().unwrap_or(0);
        let size = op.children().fold(1, |size, child| child.size.saturating_add(size));
        let is_integer = match &op {
            Op::Number(digits) => !digits.contains(['.', 'e']),
            Op::Sum(_) | Op::Product(_) | Op::Power(..) => {
                op.children().all(|child| child.is_integer)
            }
            _ => false,
        };
        Self(Rc::new(TermData { op, span, varies, has_wave, is_integer, depth, size }))
    }

    pub(super) fn product(first: Self, second: Self, span: Span) -> Self {
        Self::new(Op::Product(vec![(false, first), (false, second)]), span)
    }

    pub(super) fn number(digits: &str, span: Span) -> Self {
        Self::new(Op::Number(digits.into()), span)
    }

    /// A use of the helper with this index and value.
    pub(super) fn helper(index: usize, value: &Self, span: Span) -> Self {
        Self(Rc::new(TermData { op: Op::Helper(index), span, depth: 1, size: 1, ..**value }))
    }

    /// Whether both are the same node, and not only alike.
    pub(super) fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    pub(super) fn is_infinite(&self) -> bool {
        matches!(self.op, Op::Infinity) || self.op.children().any(Self::is_infinite)
    }

    pub(super) fn is_literal(&self, digits: &str) -> bool {
        matches!(&self.op, Op::Number(written) if &**written == digits)
    }

    /// Calls `visit` on its numbers and names.
    fn for_each_leaf(&self, visit: &mut dyn FnMut(&Op)) {
        match self.size {
            1 => visit(&self.op),
            _ => self.op.children().for_each(|child| child.for_each_leaf(visit)),
        }
    }
}

impl Deref for Term {
    type Target = TermData;

    fn deref(&self) -> &TermData {
        &self.0
    }
}

impl Model {
    /// Calls `visit` on the numbers and names of `terms` and of the helpers that they need. It
    /// returns how often each helper is used.
    pub(super) fn walk(&self, terms: &[Term], visit: &mut dyn FnMut(&Op)) -> Vec<usize> {
        let mut uses = vec![0; self.helpers.len()];
        let mut walk = |term: &Term, uses: &mut [usize]| {
            term.for_each_leaf(&mut |leaf| match leaf {
                Op::Helper(index) => uses[*index] += 1,
                _ => visit(leaf),
            });
        };
        terms.iter().for_each(|term| walk(term, &mut uses));
        for (index, (_, value)) in self.helpers.iter().enumerate().rev() {
            if uses[index] > 0 {
                walk(value, &mut uses);
            }
        }
        uses
    }

    /// The helpers that `terms` need, with their indices.
    pub(super) fn needed(&self, terms: &[Term]) -> Vec<(usize, &Term)> {
        let uses = self.walk(terms, &mut |_| {});
        let values = self.helpers.iter().map(|(_, value)| value).enumerate();
        values.filter(|&(index, _)| uses[index] > 0).collect()
    }

    /// Every formula that is part of the curve, without the helpers.
    pub(super) fn formulas(&self) -> Vec<Term> {
        let listed = self.inexact_polygon().into_iter().flat_map(|polygon| {
            let lists = polygon.weights.iter().chain(&polygon.knots).map(|(list, _)| list);
            polygon.points.0.iter().chain(lists).flatten()
        });
        self.coordinates.iter().chain(self.range.iter().flatten()).chain(listed).cloned().collect()
    }

    /// The points of a spline, or the samples.
    pub(super) fn inexact_polygon(&self) -> Option<&WrittenPolygon> {
        self.polygon.as_ref().filter(|polygon| polygon.kind != PolygonKind::Bezier)
    }

    pub(super) fn has_imaginary_unit(&self) -> bool {
        self.constants.values().any(|named| matches!(named, ConstantValue::ImaginaryUnit))
    }

    pub(super) fn has_bounded_range(&self) -> bool {
        self.range.as_ref().is_some_and(|ends| !ends.iter().any(Term::is_infinite))
    }

    /// The names without a value, in order, each with its first use.
    pub(super) fn free_names(&self) -> impl Iterator<Item = (&Name, Span)> {
        self.constants.iter().filter_map(|(name, named)| match named {
            ConstantValue::Free(span) => Some((name, *span)),
            _ => None,
        })
    }
}
