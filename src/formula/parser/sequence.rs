//! Sequences of items: formulas, definitions and ranges.

use super::{Parser, heads};
use crate::algebra::checkpoint;
use crate::diagnostic::{Fault, Span};
use crate::formula::syntax::{Node, Sequence, Syntax};
use crate::formula::token::Kind;

/// What stands between two items.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Gap {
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

    pub(super) fn gap(&mut self, is_first: bool) -> Result<Gap, Fault> {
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
    pub(super) fn doubtful_comma(&self, in_statement: bool) -> Option<Span> {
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
}
