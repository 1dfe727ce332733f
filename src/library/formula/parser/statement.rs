//! Sequences of items: formulas, definitions and ranges.

use super::{Expected, Parser, heads};
use crate::algebra::checkpoint;
use crate::library::diagnostic::{Fault, Span};
use crate::library::formula::syntax::{Node, Sequence, Syntax, Target};
use crate::library::formula::token::{Kind, Name};
use crate::library::formula::vocabulary::{Callee, is_axis};

/// What stands between two items.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Gap {
    Nothing,
    Comma,
    Other,
}

impl Parser<'_> {
    /// The items up to a closing bracket or the end.
    pub(super) fn sequence(&mut self) -> Result<Sequence, Fault> {
        if let Some(items) = self.table() {
            return Ok(Sequence { items, doubtful_comma: None });
        }
        let doubtful_comma = self.doubtful_comma(false);
        let (mut items, mut style): (Vec<Node>, _) = (Vec::new(), None);
        loop {
            checkpoint();
            let gap_start = self.token().span;
            let gap = self.gap(items.is_empty())?;
            if matches!(self.kind(), Kind::Close | Kind::End) {
                return Ok(Sequence { items, doubtful_comma });
            }
            if gap == Gap::Nothing && items.last().is_some_and(|last| !self.may_touch(last)) {
                return Err(self.unexpected());
            }
            let may_continue = self.may_continue_line();
            let item = self.item(self.layout.is_outermost && gap != Gap::Comma)?;
            let is_formula = |node: &Node| !node.is_statement() && !node.is_plot();
            if is_formula(&item) && items.last().is_some_and(is_formula) {
                if may_continue {
                    let help = "end the line before with the sign, or with a comma";
                    return Err(Fault::new(
                        item.span,
                        "this line may continue the last or be a new coordinate",
                        help,
                    ));
                }
                if *style.get_or_insert(gap) != gap {
                    let help = "part the coordinates with commas, and write decimals with a point";
                    return Err(Fault::new(
                        gap_start,
                        "this list mixes commas with other separators",
                        help,
                    ));
                }
            }
            items.push(item);
        }
    }

    fn gap(&mut self, is_first: bool) -> Result<Gap, Fault> {
        let mut gap = Gap::Nothing;
        while self.kind().is_separator() {
            gap = match self.kind() {
                Kind::Comma if is_first || gap == Gap::Comma => {
                    let help = "write it, or remove the comma";
                    return Err(Fault::new(
                        self.token().span,
                        "a formula is missing before this comma",
                        help,
                    ));
                }
                Kind::Comma => Gap::Comma,
                _ if gap == Gap::Comma => gap,
                _ => Gap::Other,
            };
            self.at += 1;
        }
        Ok(gap)
    }

    /// Whether the next item may follow `last` with no separator.
    fn may_touch(&mut self, last: &Node) -> bool {
        self.layout.has_columns
            || matches!(last.syntax, Syntax::Where)
            || self.kind() == &Kind::Where
            || self.starts_remark()
            || (last.is_assignment() && self.starts_definition())
            // `t ∈ [0, 1] ↦ …`
            || (matches!(last.syntax, Syntax::Range(..) | Syntax::Condition) && self.eat(&Kind::Arrow))
    }

    fn may_continue_line(&self) -> bool {
        let is_binary =
            self.kind() == &Kind::Plus || (self.kind() == &Kind::Minus && self.ahead(1).spaced);
        self.layout.is_outermost && self.previous().kind == Kind::Break && is_binary
    }

    /// Whether `y = …` comes next, after a space.
    pub(super) fn starts_definition(&self) -> bool {
        let is_name = self.token().spaced && matches!(self.kind(), Kind::Word(_));
        is_name
            && heads::head(&self.tokens, self.at, false)
                .is_some_and(|(_, at)| self.tokens[at].kind == Kind::Assign)
    }

    /// Whether `t ∈ …` or `(0 ≤ t ≤ 1)` comes next.
    pub(super) fn starts_remark(&self) -> bool {
        match self.kind() {
            Kind::Word(_) => self.token().spaced && self.ahead(1).kind == Kind::In,
            Kind::Open(_) => {
                self.level_from(self.at + 1).any(|at| self.tokens[at].kind.is_comparison())
            }
            _ => false,
        }
    }

    /// The comma of `0,5` in a list whose other commas have a space after them.
    fn doubtful_comma(&self, in_statement: bool) -> Option<Span> {
        let kind = |at: usize| &self.tokens[at].kind;
        let is_whole =
            |at: usize| matches!(kind(at), Kind::Number(digits) if !digits.contains('.'));
        let continues = |&at: &usize| {
            !in_statement || !matches!(kind(at), Kind::Semicolon | Kind::Break | Kind::Assign)
        };
        let commas = || {
            self.level_from(self.at)
                .take_while(continues)
                .filter(|&at| at > 0 && kind(at) == &Kind::Comma)
        };
        let is_doubtful = |&at: &usize| {
            let is_exponent = at > 1 && kind(at - 2) == &Kind::Caret;
            is_whole(at - 1) && is_whole(at + 1) && !self.tokens[at + 1].spaced && !is_exponent
        };
        let at = commas().find(is_doubtful)?;
        commas()
            .any(|at| self.tokens[at + 1].spaced)
            .then(|| self.tokens[at - 1].span.to(self.tokens[at + 1].span))
    }

    fn item(&mut self, starts_statement: bool) -> Result<Node, Fault> {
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

    fn relation(&mut self) -> Result<Node, Fault> {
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
    fn codomain(&mut self, domain: Option<Node>, start: Span) -> Result<Node, Fault> {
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
