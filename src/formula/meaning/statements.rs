//! A text as a small program: its definitions, and which of its parts is the curve.

use super::object::Object;
use super::plots::several_curves;
use super::scope::{Binding, Scope};
use super::values::{POLAR_ADVICE, check_commas, no_value};
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::syntax::{Follows, Node, Sequence, Syntax, Target};
use crate::formula::term::Term;
use crate::formula::token::Name;
use crate::formula::vocabulary::{AXIS_NAMES, Callee, is_axis};

const EXAMPLE: &str = "give them with commas between, as in `t, t^2, t^3`";

/// A definition that nothing else uses.
struct Root {
    index: usize,
    name: Name,
    span: Span,
    object: Object,
}

impl Root {
    fn is_weights(&self) -> bool {
        let name = self.name.to_lowercase();
        ["w", "ws", "wt", "wts"].contains(&&*name) || name.starts_with("weight")
    }

    /// Whether it is a single number with a name like `w1`.
    fn is_weight(&self) -> bool {
        let index =
            self.name.strip_prefix(['w', 'W']).is_some_and(|index| index.parse::<usize>().is_ok());
        index && !self.object.is_list() && !self.object.varies()
    }

    /// Puts `P9` before `P10`.
    fn rank(&self) -> (usize, &str) {
        (self.name.len(), &self.name)
    }
}

impl Scope<'_> {
    /// Carries out a definition or takes note of a range.
    pub(super) fn execute(&mut self, statement: &Node) -> Result<(), Fault> {
        let (targets, value) = match &statement.inner().syntax {
            Syntax::Assign(targets, value) => (targets, value),
            Syntax::Range(name, ends) => return self.range(name.as_ref(), ends.each_ref()),
            _ if statement.is_statement() => return Ok(()),
            _ => {
                return Err(Fault::new(
                    statement.span,
                    "this is not a definition",
                    "write it as in `a = 2`",
                ));
            }
        };
        match (&targets[..], &value.syntax) {
            ([target], Syntax::Lambda(function)) => {
                self.define(target, Binding::Function(function.clone()))
            }
            // `x = x` only says that the parameter is a coordinate.
            ([target], Syntax::Name(name, _)) if *name == target.name => {
                self.value(value).map(drop)
            }
            ([target], Syntax::Assign(inner, _)) => {
                self.execute(value)?;
                let object = self.name(&inner[0].name, &Follows::Other, value.span)?;
                self.define(target, Binding::Object(object))
            }
            _ => {
                let mut pairs = targets.iter().zip(self.unpacked(targets, value)?);
                pairs.try_for_each(|(target, object)| self.define(target, Binding::Object(object)))
            }
        }
    }

    /// The formula under the key `x`, `y` or `z`, which later ones may use by that name.
    pub(super) fn axis(&mut self, name: &str, node: &Node) -> Result<Term, Fault> {
        let formula = match &node.inner().syntax {
            Syntax::Assign(targets, value)
                if targets.len() == 1 && targets[0].name.eq_ignore_ascii_case(name) =>
            {
                value
            }
            _ => node,
        };
        let term = self.scalar(formula)?;
        if self.parameter.is_free(name) || self.definition(name).is_some() {
            return Ok(term);
        }
        let target = Target { name: name.into(), span: node.span, parameters: Vec::new() };
        self.define(&target, Binding::Object(Object::Scalar(term)))?;
        self.name(&target.name, &Follows::Other, node.span)?.into_scalar()
    }

    /// The curve of a text: what it plots, or else lists, or else defines.
    pub(super) fn program(&mut self, sequence: &Sequence, span: Span) -> Result<Object, Fault> {
        let mut items = Vec::new();
        sequence.items.iter().try_for_each(|item| flatten(item, &mut items))?;
        let (statements, mut shown): (Vec<_>, Vec<_>) =
            items.into_iter().partition(|item| item.is_statement());
        self.execute_all(&statements)?;
        if shown.iter().any(|item| item.is_plot()) {
            // A name on a line of its own only prints its value.
            shown.retain(|item| item.as_name().is_none_or(|name| self.definition(name).is_none()));
            return match shown[..] {
                [_, second, ..] => Err(several_curves(second.span)),
                _ => self.value(shown[0]),
            };
        }
        if shown.is_empty() {
            return self.defined_curve(span);
        }
        self.take_range(&mut shown, false)?;
        let curve = self.listed(&shown, span)?;
        check_commas(sequence, &curve)?;
        let (is_plane, is_fixed) = (curve.items().len() == 2, !curve.varies());
        let has_points = is_fixed || self.has_bezier;
        if is_plane || has_points {
            let is_missed = |root: &&Root| match root.object.varies() {
                true => is_plane || is_fixed,
                false if root.is_weight() => has_points,
                false => root.object.is_list() && (is_fixed || root.is_weights()),
            };
            self.roots()?.iter().filter(is_missed).try_for_each(|root| Err(stray(root)))?;
        }
        Ok(curve)
    }

    /// Definitions after `where` come first, and get their values only when they are used. Plain
    /// constants come next, since a textbook may end with `a = 3`.
    fn execute_all(&mut self, statements: &[&Node]) -> Result<(), Fault> {
        let start =
            statements.iter().position(|statement| matches!(statement.syntax, Syntax::Where));
        let (before, after) = statements.split_at(start.unwrap_or(statements.len()));
        let mut remaining = before.to_vec();
        for statement in after {
            match &statement.inner().syntax {
                Syntax::Assign(targets, value) if targets.len() == 1 => {
                    let deferred = match value.syntax {
                        Syntax::Lambda(_) => (**value).clone(),
                        _ => Node::lambda(Vec::new(), Vec::new(), (**value).clone(), value.span),
                    };
                    self.execute(&Node::new(
                        Syntax::Assign(targets.clone(), Box::new(deferred)),
                        statement.span,
                    ))?;
                }
                _ => remaining.push(statement),
            }
        }
        remaining.sort_by_key(|statement| !gives_number(statement));
        remaining.into_iter().try_for_each(|statement| self.execute(statement))
    }

    /// The text's own definitions that nothing uses, in their order.
    fn roots(&mut self) -> Result<Vec<Root>, Fault> {
        let mut roots = Vec::new();
        // Applying a function shows what it uses, so one may turn out to be used by a later one.
        for index in (self.shared..self.definitions.len()).rev() {
            let defined = &self.definitions[index];
            let takes_several = matches!(&defined.binding, Binding::Function(function) if function.parameters.len() > 1);
            if !defined.is_used && !takes_several {
                let (name, span) = (defined.name.clone(), defined.span);
                roots.push(Root {
                    index,
                    object: self.name(&name, &Follows::Other, span)?,
                    name,
                    span,
                });
                self.definitions[index].is_used = false;
            }
        }
        roots.retain(|root| !self.definitions[root.index].is_used);
        roots.reverse();
        Ok(roots)
    }

    fn defined_curve(&mut self, span: Span) -> Result<Object, Fault> {
        let roots = self.roots()?;
        let (lists, scalars): (Vec<_>, Vec<_>) = roots
            .iter()
            .filter(|root| root.object.varies())
            .partition(|root| root.object.is_list());
        if let [list, others @ ..] = &lists[..] {
            let is_plane = list.object.items().len() == 2;
            return match (
                others.first(),
                scalars.iter().find(|root| is_plane || is_axis(&root.name)),
            ) {
                (Some(second), _) => Err(several_curves(second.span)),
                (_, Some(_)) if is_axis(&list.name) => {
                    list.object.clone().into_scalar().map(Object::Scalar)
                }
                (_, Some(root)) => Err(stray(root)),
                _ => Ok(list.object.clone()),
            };
        }
        let Some(axes) = self.axis_names(span)? else {
            let lists: Vec<_> = roots.iter().filter(|root| root.object.is_list()).collect();
            return if lists.is_empty() || !scalars.is_empty() {
                Err(no_curve(&scalars, span))
            } else {
                self.control_polygon(&lists, &roots, span)
            };
        };
        let last = axes
            .iter()
            .filter_map(|name| self.definitions.iter().position(|defined| defined.name == *name))
            .max();
        let may_be_coordinate = |root: &&&Root| axes.len() == 2 || Some(root.index) > last;
        if let Some(root) =
            scalars.iter().filter(|root| !axes.contains(&root.name)).find(may_be_coordinate)
        {
            return Err(stray(root));
        }
        let coordinates = axes.iter().map(|name| {
            let span = self.definition(name).map_or(span, |defined| defined.span);
            self.name(name, &Follows::Other, span)?.into_scalar().map(Object::Scalar)
        });
        Ok(Object::list(coordinates.collect::<Result<_, _>>()?, span))
    }

    /// What lists of numbers stand for: one point, or the Bézier curve of a list of points or of points
    /// with names in order, as `P0` and `P1` are. The weights are a list like `w`, or `w0` and `w1`.
    fn control_polygon(
        &mut self,
        lists: &[&Root],
        roots: &[Root],
        span: Span,
    ) -> Result<Object, Fault> {
        let (weights, points): (Vec<&Root>, Vec<_>) =
            lists.iter().partition(|root| root.is_weights());
        let mut single: Vec<_> = roots.iter().filter(|root| root.is_weight()).collect();
        single.sort_by_key(|root| root.rank());
        let is_point = |root: &Root| !root.object.is_table();
        let misfit = points.windows(2).find(|pair| {
            !is_point(pair[0]) || !is_point(pair[1]) || pair[0].rank() > pair[1].rank()
        });
        if let Some(second) =
            misfit.map(|pair| pair[1]).or(weights.iter().chain(single.first()).nth(1).copied())
        {
            let message = format!(
                "this is ambiguous: {} may be a control point or not",
                quoted(&second.name)
            );
            return Err(Fault::new(
                second.span,
                message,
                "write `bezier(points, weights)`, or the points in one list",
            ));
        }
        let list = |roots: &[&Root], span| {
            Object::list(roots.iter().map(|root| root.object.clone()).collect(), span)
        };
        let polygon = list(&points, span);
        match (weights.first(), single.first()) {
            (Some(weights), _) => self.bezier(&polygon, Some(&weights.object)),
            (None, Some(first)) => self.bezier(&polygon, Some(&list(&single, first.span))),
            (None, None) => Ok(polygon),
        }
    }

    /// The names of x, y and perhaps z. One of them may be the parameter, as in `y = x^2`.
    fn axis_names(&self, span: Span) -> Result<Option<Vec<Name>>, Fault> {
        let defined = |axis: &str| {
            let mut names = self.definitions.iter().map(|defined| &defined.name);
            names.rfind(|name| name.eq_ignore_ascii_case(axis)).cloned()
        };
        let count = |family: &&[&str; 3]| family.iter().filter_map(|axis| defined(axis)).count();
        let Some(family) =
            AXIS_NAMES.iter().rev().max_by_key(count).filter(|family| count(family) > 0)
        else {
            return Ok(None);
        };
        let names = family.map(|axis| {
            defined(axis).or_else(|| self.parameter.is_free(axis).then(|| axis.into()))
        });
        match names[..2].iter().position(Option::is_none).map(|missing| family[missing]) {
            Some(axis) => {
                Err(Fault::new(span, format!("{axis} is missing"), format!("add `{axis} = ...`")))
            }
            None => Ok(Some(names.into_iter().flatten().collect())),
        }
    }

    /// The two or three formulas of a curve. A list of points stands for their Bézier curve.
    pub(super) fn coordinates(&mut self, curve: Object) -> Result<Vec<Term>, Fault> {
        let items = curve.items();
        if items.len() > 1 && items.iter().all(Object::is_list) {
            return if curve.varies() {
                Err(several_curves(items[1].span()))
            } else {
                self.bezier(&curve, None)?.scalars()
            };
        }
        let span = items.get(3).map_or(curve.span(), Object::span);
        match items.len() {
            2 | 3 => curve.scalars(),
            count => Err(Fault::new(
                span,
                format!("two or three coordinates are needed, not {count}"),
                EXAMPLE,
            )),
        }
    }
}

/// The statements and formulas inside the brackets of a system of equations, or of a `With`.
fn flatten<'a>(node: &'a Node, into: &mut Vec<&'a Node>) -> Result<(), Fault> {
    if let Syntax::Call(Callee::Scope, arguments) = &node.inner().syntax
        && let [locals, body @ ..] = &arguments[..]
    {
        into.extend(locals.items().iter().chain([locals]).filter(|local| local.is_assignment()));
        return body.iter().try_for_each(|item| flatten(item, into));
    }
    let items = node.items();
    if !holds_statements(items) {
        into.push(node.inner());
        return Ok(());
    }
    let is_condition =
        |item: &Node| matches!(item.inner().syntax, Syntax::Range(..) | Syntax::Condition);
    match items.windows(2).find(|pair| is_condition(&pair[0]) && !pair[1].is_statement()) {
        Some(pieces) => Err(no_value(&pieces[0])),
        None => items.iter().try_for_each(|item| flatten(item, into)),
    }
}

fn gives_number(statement: &Node) -> bool {
    matches!(&statement.inner().syntax, Syntax::Assign(targets, value) if value.is_literal() && !is_axis(&targets[0].name))
}

fn holds_statements(items: &[Node]) -> bool {
    items.iter().any(|item| item.is_statement() || holds_statements(item.items()))
}

fn stray(root: &Root) -> Fault {
    let message = format!("{} is defined but is no part of the curve", quoted(&root.name));
    let help = match root {
        _ if root.is_weight() || root.is_weights() && root.object.is_list() => {
            "pass it as in `bezier(points, weights)`, or remove it"
        }
        _ if is_axis(&root.name) || root.object.is_list() => "give one curve at a time",
        _ => "did you mean `z`? If not, remove it",
    };
    Fault::new(root.span, message, help)
}

fn no_curve(scalars: &[&Root], span: Span) -> Fault {
    match scalars {
        [radius] if matches!(&*radius.name, "r" | "rho") => {
            Fault::new(radius.span, "only Cartesian coordinates are read", POLAR_ADVICE)
        }
        _ => Fault::new(span, "two or three coordinates are needed, and there are none", EXAMPLE),
    }
}
