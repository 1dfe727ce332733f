//! Assignments and functions.

use super::{Expected, Parser, heads};
use crate::diagnostic::{Fault, Span};
use crate::formula::syntax::{Node, Sequence, Syntax, Target};
use crate::formula::token::{Kind, Name};
use crate::formula::vocabulary::{Callee, is_axis};

fn unread_function(span: Span) -> Fault {
    let help = "give it plain parameters, then assignments, then `return`";
    Fault::new(span, "this function is not of a form that is read", help)
}

/// The first and last value of `linspace(a, b)`, or of a multiple of it.
fn sampled_ends(node: &Node) -> Option<[Node; 2]> {
    match &node.inner().syntax {
        Syntax::Call(Callee::Samples, arguments) => arguments.first_chunk().cloned(),
        Syntax::Product(factors) => {
            let mut ends = factors.iter().enumerate().filter(|(_, (divides, _))| !divides);
            let (index, ends) =
                ends.find_map(|(index, (_, factor))| Some((index, sampled_ends(factor)?)))?;
            Some(ends.map(|end| {
                let mut factors = factors.clone();
                factors[index].1 = end;
                Node::new(Syntax::Product(factors), node.span)
            }))
        }
        _ => None,
    }
}

impl Parser<'_> {
    pub(super) fn item(&mut self, starts_statement: bool) -> Result<Node, Fault> {
        let start = self.token().span;
        if self.eat(&Kind::Where) {
            self.in_rules = true;
            return Ok(Node::new(Syntax::Where, start));
        }
        if self.eat(&Kind::Def) {
            return self.nested(|parser| parser.python_function(start));
        }
        if let Some((parameters, body)) = heads::lambda(&self.tokens, self.at) {
            self.at = body;
            return self.nested(|parser| parser.function_body(parameters, start));
        }
        match heads::head(&self.tokens, self.at, starts_statement) {
            // In brackets, `a:b` is a range.
            Some((targets, at))
                if self.layout.is_outermost
                    || self.tokens[at].kind == Kind::Assign
                    || self.tokens[at].tex
                    || self.tokens[at + 1].spaced =>
            {
                self.at = at + 1;
                self.nested(|parser| parser.assignment(targets, start))
            }
            _ => self.relation(),
        }
    }

    fn function_body(&mut self, mut parameters: Vec<Name>, start: Span) -> Result<Node, Fault> {
        if self.kind() == &Kind::Set {
            return self.codomain(None, start);
        }
        let body = self.item(false)?;
        Ok(match parameters.len() {
            1 if self.in_rules => {
                let target = Target { name: parameters.remove(0), span: start, parameters };
                Node::new(Syntax::Assign(vec![target], Box::new(body)), self.since(start))
            }
            _ => Node::lambda(parameters, Vec::new(), body, self.since(start)),
        })
    }

    /// After `def`: a head, assignments, and `return`.
    fn python_function(&mut self, start: Span) -> Result<Node, Fault> {
        let (mut target, next) =
            heads::target(&self.tokens, self.at).ok_or_else(|| self.unexpected())?;
        self.at = next;
        let mut locals = Vec::new();
        // A parameter with a default value is a local constant.
        if matches!(self.kind(), Kind::Open(_)) {
            for item in self.brackets()?.items {
                match item.as_name() {
                    Some(name) => target.parameters.push(name.clone()),
                    None if item.is_assignment() => locals.push(item),
                    None => return Err(unread_function(item.span)),
                }
            }
        }
        self.eat(&Kind::Colon);
        while self.gap(true).is_ok() && !self.eat(&Kind::Return) {
            let is_assignment = heads::head(&self.tokens, self.at, true).is_some();
            if !is_assignment {
                return Err(unread_function(self.since(start)));
            }
            locals.push(self.item(true)?);
        }
        let (parameters, body) = (std::mem::take(&mut target.parameters), self.right_side(true)?);
        let function = Node::lambda(parameters, locals, body, self.since(start));
        Ok(Node::new(Syntax::Assign(vec![target], Box::new(function)), self.since(start)))
    }

    fn assignment(&mut self, targets: Vec<Target>, start: Span) -> Result<Node, Fault> {
        let (outer, is_label) = (self.layout, self.previous().kind == Kind::Colon);
        self.layout.in_assignment = true;
        self.layout.in_coordinate = is_axis(&targets[0].name);
        let value = self.right_side(outer.is_outermost && self.expected == Expected::Statements);
        self.layout = outer;
        let (value, span) = (value?, self.since(start));
        let is_system = value.items().iter().any(Node::is_assignment);
        let name = (targets.len() == 1 && !is_label).then(|| targets[0].name.clone());
        let syntax = match &value.inner().syntax {
            Syntax::Range(None, ends) => Syntax::Range(name, ends.clone()),
            _ if let Some(ends) = sampled_ends(&value) => Syntax::Range(name, Box::new(ends)),
            Syntax::Call(Callee::Symbols, _) | Syntax::Condition => Syntax::Condition,
            Syntax::Text if !targets.iter().any(|target| is_axis(&target.name)) => {
                Syntax::Condition
            }
            // The left side only labels `x = …, y = …` or `(x, y) = …`.
            Syntax::Assign(inner, _) if is_label || inner.len() > 1 => return Ok(value),
            _ if is_system => return Ok(value),
            _ => Syntax::assignment(targets, value, span),
        };
        Ok(Node::new(syntax, span))
    }

    /// An item, with the formulas that follow it after commas if `takes_list`: `c = t, t^2`.
    fn right_side(&mut self, takes_list: bool) -> Result<Node, Fault> {
        let start = self.token().span;
        if let Some(row) = takes_list.then(|| self.row()).flatten() {
            return Ok(row);
        }
        let doubtful_comma = takes_list.then(|| self.doubtful_comma(true)).flatten();
        let mut items = vec![self.item(false)?];
        while takes_list
            && !items[0].is_statement()
            && self.kind() == &Kind::Comma
            && self.formula_follows()
        {
            self.at += 1;
            items.push(self.item(false)?);
        }
        if items.len() == 1 {
            return Ok(items.remove(0));
        }
        Ok(Node::new(
            Syntax::Group(Box::new(Sequence { items, doubtful_comma })),
            self.since(start),
        ))
    }

    /// Whether the item after this comma is a plain formula.
    fn formula_follows(&self) -> bool {
        let makes_statement = |at: usize| {
            let kind = &self.tokens[at].kind;
            let holds_comparison =
                || self.level_from(at + 1).any(|at| self.tokens[at].kind.is_comparison());
            matches!(kind, Kind::Assign | Kind::Colon | Kind::Dots | Kind::Arrow | Kind::Where)
                || kind.is_comparison()
                || (matches!(kind, Kind::Open(_)) && holds_comparison())
        };
        let mut item = self
            .level_from(self.at + 1)
            .take_while(|&at| !self.tokens[at].kind.is_separator())
            .peekable();
        item.peek().is_some() && !item.any(makes_statement)
    }
}
