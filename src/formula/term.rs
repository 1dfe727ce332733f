//! What a text means: one scalar formula for each coordinate, free of notation.

use std::ops::Deref;
use std::rc::Rc;

use super::token::Name;
use super::vocabulary::Function;
use crate::diagnostic::Span;

/// A curve whose arithmetic is still to be done.
pub(super) struct Model {
    /// Named values; each uses only those before it.
    pub(super) helpers: Vec<(Name, Term)>,
    pub(super) coordinates: Vec<Term>,
    pub(super) parameter: Name,
    pub(super) range: Option<[Term; 2]>,
}

#[derive(Clone, Debug)]
pub(super) struct Term(Rc<Data>);

#[derive(Debug)]
pub(super) struct Data {
    pub(super) form: Form,
    pub(super) span: Span,
    /// Whether the parameter occurs in it.
    pub(super) varies: bool,
    /// Whether the parameter occurs inside a sine, an exponential or their kin.
    pub(super) has_wave: bool,
    pub(super) depth: usize,
    /// The number of nodes, with shared ones counted each time.
    pub(super) size: usize,
}

#[derive(Debug)]
pub(super) enum Form {
    Number(Rc<str>),
    Pi,
    Infinity,
    Parameter(Name),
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

impl Form {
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
    pub(super) fn new(form: Form, span: Span) -> Self {
        let varies = matches!(form, Form::Parameter(_) | Form::Bernstein(_))
            || form.children().any(|child| child.varies);
        let is_wave = varies && matches!(form, Form::Apply(function, _) if function.is_wave());
        let has_wave = is_wave || form.children().any(|child| child.has_wave);
        let depth = 1 + form.children().map(|child| child.depth).max().unwrap_or(0);
        let size = form.children().fold(1, |size, child| child.size.saturating_add(size));
        Self(Rc::new(Data { form, span, varies, has_wave, depth, size }))
    }

    pub(super) fn number(digits: &str, span: Span) -> Self {
        Self::new(Form::Number(digits.into()), span)
    }

    /// A use of the helper with this index and value.
    pub(super) fn helper(index: usize, value: &Self, span: Span) -> Self {
        let (varies, has_wave) = (value.varies, value.has_wave);
        Self(Rc::new(Data { form: Form::Helper(index), span, varies, has_wave, depth: 1, size: 1 }))
    }

    pub(super) fn is_literal(&self, digits: &str) -> bool {
        matches!(&self.form, Form::Number(own) if &**own == digits)
    }

    fn count_uses(&self, uses: &mut [usize]) {
        match self.form {
            Form::Helper(index) => uses[index] += 1,
            _ => self.form.children().for_each(|child| child.count_uses(uses)),
        }
    }
}

impl Deref for Term {
    type Target = Data;

    fn deref(&self) -> &Data {
        &self.0
    }
}

impl Model {
    /// How often each helper is used on the way to `terms`.
    pub(super) fn uses<'a>(&self, terms: impl IntoIterator<Item = &'a Term>) -> Vec<usize> {
        let mut uses = vec![0; self.helpers.len()];
        terms.into_iter().for_each(|term| term.count_uses(&mut uses));
        for (index, (_, value)) in self.helpers.iter().enumerate().rev() {
            if uses[index] > 0 {
                value.count_uses(&mut uses);
            }
        }
        uses
    }

    /// The helpers that `terms` need, with their indices.
    pub(super) fn needed(&self, terms: &[Term]) -> Vec<(usize, &Term)> {
        let uses = self.uses(terms);
        let values = self.helpers.iter().map(|(_, value)| value).enumerate();
        values.filter(|&(index, _)| uses[index] > 0).collect()
    }
}
