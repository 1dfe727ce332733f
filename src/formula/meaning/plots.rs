//! The arguments of plotting calls: the coordinates, and the range in each system's form.

use super::interpreter::Interpreter;
use super::object::Object;
use crate::algebra::Function;
use crate::diagnostic::{Fault, Span};
use crate::formula::syntax::{Node, Syntax};
use crate::formula::term::{Op, Term};
use crate::formula::vocabulary::{Callee, is_axis};

/// The names of a polar curve's radius.
pub(super) const RADII: [&str; 3] = ["r", "rho", "R"];

impl Interpreter<'_> {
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
        // SymPy's `plot_parametric((x, y, (t, 0, 1)))`.
        if let [tuple] = arguments
            && matches!(tuple.items(), [_, _, .., range] if range.items().len() == 3)
            && tuple.items()[0].items().is_empty()
        {
            return self.plot(callee, tuple.items(), span);
        }
        let mut formulas = without_styles(arguments)?;
        let is_styled = formulas.len() < arguments.len();
        let ranges: Vec<_> = formulas.extract_if(.., |node| node.is_statement()).collect();
        // Maple's parametric plot has its range inside the list, and later ranges are for the axes.
        let has_own_range =
            matches!(formulas[..], [list] if list.items().last().is_some_and(Node::is_statement));
        let is_window = |node: &Node| match &node.inner().syntax {
            Syntax::Range(name, _) => has_own_range && name.as_deref().is_none_or(is_axis),
            _ => false,
        };
        ranges.iter().filter(|node| !is_window(node)).try_for_each(|node| self.execute(node))?;
        // A range such as `(x, 0, 1)` is SymPy's or Sage's, whose `plot` draws only graphs.
        let names_variable = matches!(formulas[..], [_, .., last] if last.items().len() == 3);
        self.take_range(&mut formulas, true)?;
        let curve = self.listed(&formulas, span)?;
        if formulas.len() > 1 && curve.is_table() && !curve.varies() {
            let help = "give them as `samples`, or control points as in `bezier([[0, 0], [1, 2], [2, 0]])`";
            return Err(Fault::new(
                span,
                "this call joins sampled points, which give no formula",
                help,
            ));
        }
        let lists_graphs = formulas.len() == 1 && curve.is_list() && !has_own_range;
        // MATLAB and NumPy plot one sampled formula against another. SymPy draws a graph of each.
        let is_sampled = !self.texts.dialect.is_symbolic
            && (self.range.is_some() || is_styled || formulas.iter().all(|node| is_named(node)));
        let draws_graphs = match callee {
            Callee::Graph => names_variable || lists_graphs || formulas.len() > 1 && !is_sampled,
            Callee::FunctionPlot => names_variable || lists_graphs,
            _ => false,
        };
        match (callee, curve.items()) {
            _ if draws_graphs && curve.varies() => {
                let help = "give the coordinates without the call, as in `t, t^2`";
                Err(Fault::new(
                    span,
                    "this call draws graphs of functions, not a parametric curve",
                    help,
                ))
            }
            (Callee::PlanePlot | Callee::FunctionPlot, [_, _, third, ..]) if third.varies() => {
                let message =
                    "this call draws in the plane, so its third argument is no coordinate";
                Err(Fault::new(
                    third.span(),
                    message,
                    "remove it, or give x, y and z without the call",
                ))
            }
            (Callee::Polar, [radius]) => self.polar(radius.clone(), None),
            (Callee::Polar, [angle, radius]) if formulas.len() == 2 && angle.is_parameter() => {
                self.polar(radius.clone(), None)
            }
            (Callee::Polar, _) => {
                let message = "this is ambiguous: it is not clear which formula is the radius";
                Err(Fault::new(span, message, "write a polar curve as in `r = cos(3θ)`"))
            }
            _ => Ok(curve),
        }
    }

    /// The point at this radius and angle. Without an angle it is the parameter.
    pub(super) fn polar(&mut self, radius: Object, angle: Option<Object>) -> Result<Object, Fault> {
        let is_parameter = angle.is_none();
        let (span, mut radius) = (radius.span(), radius.into_scalar()?);
        // The echo names the radius, by the user's own name if it is a usual one.
        let is_named =
            matches!(radius.op, Op::Helper(index) if RADII.contains(&&*self.helpers[index].0));
        let is_taken = |name: &str| self.unknowns.get(name).is_some() || self.has_helper(name);
        let new_name = RADII.into_iter().find(|name| !is_named && !is_taken(name));
        if let Some(name) = new_name {
            let helper = Term::helper(self.helpers.len(), &radius, span);
            self.helpers.push((name.into(), std::mem::replace(&mut radius, helper)));
        }
        let angle = angle.unwrap_or_else(|| Object::of(Op::Parameter("theta".into()), span));
        let angle = angle.into_scalar()?;
        let coordinate = |function| {
            let wave = Term::new(Op::Apply(function, angle.clone()), span);
            Term::product(radius.clone(), wave, span)
        };
        let coordinates = [Function::Cos, Function::Sin].map(coordinate);
        self.polar =
            (is_parameter && (is_named || new_name.is_some())).then(|| coordinates.clone());
        Ok(Object::list(coordinates.map(Object::Scalar).into(), span))
    }

    pub(super) fn listed(&mut self, formulas: &[&Node], whole: Span) -> Result<Object, Fault> {
        let items = formulas.iter().map(|formula| self.value(formula)).collect::<Result<_, _>>()?;
        let span = formulas.iter().map(|formula| formula.span).reduce(Span::to);
        Ok(Object::list(items, span.unwrap_or(whole)))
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
                .filter(|name| {
                    self.definition(name).is_none() && self.texts.names.may_be_parameter(name)
                })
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
}

/// Whether it is a name, or a call of a function that the text defines.
fn is_named(node: &Node) -> bool {
    matches!(node.inner().syntax, Syntax::Name(..) | Syntax::Invoke(..))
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
    let message = "this is ambiguous: the text holds more than one curve";
    Fault::new(second, message, "give one curve at a time")
}
