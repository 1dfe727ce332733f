//! Definitions and ranges, and the order in which they are carried out.

use super::interpreter::{Binding, Interpreter};
use super::object::Object;
use super::values::not_a_value;
use crate::diagnostic::{Fault, quoted};
use crate::formula::syntax::{Node, Syntax, Target};
use crate::formula::term::Term;
use crate::formula::token::Name;
use crate::formula::vocabulary::{Callee, is_axis};

impl Interpreter<'_> {
    /// Carries out a definition or takes note of a range.
    pub(super) fn execute(&mut self, statement: &Node) -> Result<(), Fault> {
        let (targets, value) = match &statement.inner().syntax {
            Syntax::Assign(targets, value) => (targets, value),
            Syntax::Range(name, ends) => return self.range(name.as_ref(), ends.each_ref()),
            _ if statement.is_statement() => return Ok(()),
            _ => {
                let help = "write it as in `a = 2`";
                return Err(Fault::new(statement.span, "this is not a definition", help));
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
                let object = self.name(&inner[0].name, value.span)?;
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
        if self.knows(name) {
            return Ok(term);
        }
        let target = Target { name: name.into(), span: node.span, parameters: Vec::new() };
        self.define(&target, Binding::Object(Object::Scalar(term)))?;
        self.name(&target.name, node.span)?.into_scalar()
    }

    /// Definitions after `where` come first, and get their values only when they are used. Plain
    /// constants come next, since a textbook may end with `a = 3`.
    pub(super) fn execute_all(&mut self, statements: &[&Node]) -> Result<(), Fault> {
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
                    let assignment = Syntax::Assign(targets.clone(), Box::new(deferred));
                    self.execute(&Node::new(assignment, statement.span))?;
                }
                _ => remaining.push(statement),
            }
        }
        remaining.sort_by_key(|statement| !gives_number(statement));
        remaining.into_iter().try_for_each(|statement| self.execute(statement))
    }

    pub(super) fn range(&mut self, name: Option<&Name>, ends: [&Node; 2]) -> Result<(), Fault> {
        let span = ends[0].span.to(ends[1].span);
        if let Some(name) = name
            && let Some((other, _)) = self.unknowns.with_range.replace((name.clone(), span))
            && other != *name
        {
            let message = format!("both {} and {} have a range", quoted(&other), quoted(name));
            let help = "a curve has one parameter; write the other in terms of it";
            return Err(Fault::new(span, message, help));
        }
        let ends = [self.scalar(ends[0])?, self.scalar(ends[1])?];
        if let Some(end) = ends.iter().find(|end| end.varies) {
            let help = "define any name in them first";
            return Err(Fault::new(end.span, "the ends of a range must be numbers", help));
        }
        self.range = Some(ends);
        Ok(())
    }

    /// The value of a library's `range`.
    pub(super) fn range_key(&mut self, node: &Node) -> Result<(), Fault> {
        match node.items() {
            _ if matches!(node.inner().syntax, Syntax::Range(..)) => self.execute(node),
            [from, to] => self.range(None, [from, to]),
            [name, from, to] if name.as_name().is_some() => self.range(name.as_name(), [from, to]),
            _ => {
                let help = "write it as in `range: [0, 2pi]`";
                Err(Fault::new(node.span, "a range needs two ends", help))
            }
        }
    }
}

/// The statements and formulas inside the brackets of a system of equations, or of a `With`.
pub(super) fn flatten<'a>(node: &'a Node, into: &mut Vec<&'a Node>) -> Result<(), Fault> {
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
        Some(pieces) => Err(not_a_value(&pieces[0])),
        None => items.iter().try_for_each(|item| flatten(item, into)),
    }
}

fn gives_number(statement: &Node) -> bool {
    let Syntax::Assign(targets, value) = &statement.inner().syntax else { return false };
    value.is_literal() && !is_axis(&targets[0].name)
}

fn holds_statements(items: &[Node]) -> bool {
    items.iter().any(|item| item.is_statement() || holds_statements(item.items()))
}
