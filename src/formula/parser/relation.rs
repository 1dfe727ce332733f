//! Equations, ranges and conditions.

use super::Parser;
use crate::diagnostic::{Fault, Span};
use crate::formula::syntax::{Node, Syntax};
use crate::formula::token::Kind;
use crate::formula::vocabulary::is_axis;

impl Parser<'_> {
    pub(super) fn relation(&mut self) -> Result<Node, Fault> {
        let first = self.sum()?;
        let (start, operator) = (first.span, self.kind().clone());
        if !operator.is_comparison()
            && !matches!(operator, Kind::Dots | Kind::Colon | Kind::Assign | Kind::Arrow)
        {
            return Ok(first);
        }
        self.at += 1;
        match operator {
            Kind::Arrow => return self.codomain(Some(first), start),
            Kind::In if self.kind() == &Kind::Set => {
                let remark = self.codomain(None, start)?;
                return Ok(if first.as_name().is_some() { remark } else { first });
            }
            _ => {}
        }
        let second = self.sum()?;
        let third =
            if operator != Kind::Assign && self.eat(&operator) { Some(self.sum()?) } else { None };
        let name = |node: &Node| node.as_name().cloned();
        let syntax = match (operator, third, second.items()) {
            (Kind::Assign, ..) => Syntax::Equation(Box::new([first, second])),
            (Kind::Colon, Some(last), _) => Syntax::Range(None, Box::new([first, last])),
            (Kind::Colon | Kind::Dots, None, _) => Syntax::Range(None, Box::new([first, second])),
            (Kind::In, None, [from, to]) if name(&first).is_some() => {
                Syntax::Range(name(&first), Box::new([from.clone(), to.clone()]))
            }
            (Kind::Less | Kind::Greater, Some(last), _) if name(&second).is_some() => {
                Syntax::Range(name(&second), Box::new([first, last]))
            }
            (Kind::Less | Kind::Greater | Kind::In, None, _)
                if name(&first).or(name(&second)).is_some() =>
            {
                if name(&first).is_some_and(|name| is_axis(&name))
                    && !second.is_literal()
                    && second.items().is_empty()
                {
                    return Err(Fault::new(
                        self.since(start),
                        "an inequality does not define a coordinate",
                        "write `=`, or remove it",
                    ));
                }
                Syntax::Condition
            }
            _ => {
                let help = "write it as `0 <= t <= 1`, with a comma before it";
                return Err(Fault::new(
                    self.since(start),
                    "this is not a range of the parameter",
                    help,
                ));
            }
        };
        Ok(Node::new(syntax, self.since(start)))
    }

    /// The `ℝ³` of `γ: [0, 1] → ℝ³`, after which only the domain matters.
    pub(super) fn codomain(&mut self, domain: Option<Node>, start: Span) -> Result<Node, Fault> {
        if self.kind() != &Kind::Set {
            self.at -= 1;
            return Err(self.unexpected());
        }
        self.sum()?;
        let syntax = match domain.as_ref().map(Node::items) {
            Some([from, to]) => Syntax::Range(None, Box::new([from.clone(), to.clone()])),
            _ => Syntax::Condition,
        };
        Ok(Node::new(syntax, self.since(start)))
    }
}
