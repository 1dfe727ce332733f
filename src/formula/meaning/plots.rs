//! The arguments of plotting calls: the coordinates, and the range in each system's form.

use super::object::Object;
use super::scope::Scope;
use crate::diagnostic::{Fault, Span};
use crate::formula::syntax::{Node, Syntax};
use crate::formula::vocabulary::Callee;

impl Scope<'_> {
    pub(super) fn plot(
        &mut self,
        callee: Callee,
        arguments: &[Node],
        span: Span,
    ) -> Result<Object, Fault> {
        // Maxima's `[parametric, x, y, [t, 0, 1], options]`.
        if let Some([first, rest @ ..]) = arguments.first().map(Node::items)
            && first.as_name().is_some_and(|name| &**name == "parametric")
        {
            let is_formula = |node: &&Node| node.items().is_empty();
            let end = rest.len().min(rest.iter().take_while(is_formula).count() + 1);
            return self.plot(Callee::Plot, &rest[..end], span);
        }
        let mut formulas = without_styles(arguments)?;
        let count = formulas.len();
        for range in formulas.extract_if(.., |node| node.is_statement()) {
            self.execute(range)?;
        }
        // A range such as `(x, 0, 1)` is SymPy's or Sage's, whose `plot` draws only graphs.
        let names_variable = matches!(formulas[..], [_, .., last] if last.items().len() == 3);
        self.take_range(&mut formulas, true)?;
        let curve = self.listed(&formulas, span)?;
        if count > 1 && curve.is_table() && !curve.varies() {
            return Err(Fault::new(
                span,
                "this call joins sampled points, which give no formula",
                "give formulas, or control points as in `bezier([[0, 0], [1, 2], [2, 0]])`",
            ));
        }
        // Maple's parametric plot has its range inside the list.
        let lists_graphs = matches!(formulas[..], [only] if count > 1 || only.items().last().is_some_and(|last| !last.is_statement()));
        if callee == Callee::Graph && curve.varies() && (names_variable || lists_graphs) {
            return Err(Fault::new(
                span,
                "this call draws graphs of functions, not a parametric curve",
                "give the coordinates without the call, as in `t, t^2`",
            ));
        }
        Ok(curve)
    }

    pub(super) fn listed(&mut self, formulas: &[&Node], whole: Span) -> Result<Object, Fault> {
        let items = formulas.iter().map(|formula| self.value(formula)).collect::<Result<_, _>>()?;
        Ok(Object::list(
            items,
            formulas.iter().map(|formula| formula.span).reduce(Span::to).unwrap_or(whole),
        ))
    }

    /// Takes a range off the end: `(t, a, b)`, and in a call also `(a, b)` or `t, a, b` or `a, b`.
    pub(super) fn take_range(
        &mut self,
        formulas: &mut Vec<&Node>,
        in_call: bool,
    ) -> Result<(), Fault> {
        let is_function = |node: &&Node| matches!(node.syntax, Syntax::Lambda(_));
        let variable = |node: &Node| {
            node.as_name()
                .filter(|name| self.definition(name).is_none() && self.names.may_be_parameter(name))
                .cloned()
        };
        let (name, ends, taken) = match formulas[..] {
            [_, .., last]
                if let [name, from, to] = last.items()
                    && variable(name).is_some() =>
            {
                (variable(name), [from, to], 1)
            }
            [_, .., last] if in_call && let [from, to] = last.items() => (None, [from, to], 1),
            [first, .., name, from, to]
                if in_call
                    && variable(name).is_some()
                    && (formulas.len() > 4 || !first.items().is_empty()) =>
            {
                (variable(name), [from, to], 3)
            }
            [ref functions @ .., from, to]
                if in_call
                    && functions.len() > 1
                    && functions.iter().all(is_function)
                    && !is_function(&from) =>
            {
                (None, [from, to], 2)
            }
            _ => return Ok(()),
        };
        formulas.truncate(formulas.len() - taken);
        self.range(name.as_ref(), ends)
    }

    /// The value of a library's `range`.
    pub(super) fn range_key(&mut self, node: &Node) -> Result<(), Fault> {
        match node.items() {
            _ if matches!(node.inner().syntax, Syntax::Range(..)) => self.execute(node),
            [from, to] => self.range(None, [from, to]),
            [name, from, to] if name.as_name().is_some() => self.range(name.as_name(), [from, to]),
            _ => Err(Fault::new(
                node.span,
                "a range needs two ends",
                "write it as in `range: [0, 2pi]`",
            )),
        }
    }
}

/// The arguments before MATLAB's `'r', 'LineWidth', 2`.
fn without_styles(arguments: &[Node]) -> Result<Vec<&Node>, Fault> {
    let is_text = |node: &Node| matches!(node.syntax, Syntax::Text);
    let (formulas, styles) =
        arguments.split_at(arguments.iter().position(is_text).unwrap_or(arguments.len()));
    match styles.windows(2).find(|pair| !pair.iter().any(is_text)) {
        Some(second) => Err(several_curves(second[0].span)),
        None => Ok(formulas.iter().collect()),
    }
}

pub(super) fn several_curves(second: Span) -> Fault {
    Fault::new(
        second,
        "this is ambiguous: the text holds more than one curve",
        "give one curve at a time",
    )
}
