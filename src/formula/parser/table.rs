//! Rows of numbers, as control points come from a spreadsheet or a MATLAB matrix.

use super::Parser;
use super::expression::negated_if;
use crate::formula::syntax::Node;
use crate::formula::token::{Kind, Token};

impl Parser<'_> {
    /// A whole statement of numbers with only spaces between them, as in `knots: 0 0 1 1`. Fewer
    /// than four may be one number whose digits are grouped.
    pub(super) fn row(&mut self) -> Option<Node> {
        let number = |token: &Token| match &token.kind {
            Kind::Number(digits) => Some(Node::number(digits.clone(), token.span)),
            _ => None,
        };
        let row: Vec<_> = self.tokens[self.at..].iter().map_while(number).collect();
        let [first, _, _, .., last] = &row[..] else { return None };
        let (span, end) = (first.span.to(last.span), self.at + row.len());
        matches!(self.tokens[end].kind, Kind::Semicolon | Kind::Break | Kind::End).then(|| {
            self.at = end;
            Node::group(row, span)
        })
    }

    /// The rows, if nothing else stands before the closing bracket or the end.
    pub(super) fn table(&mut self) -> Option<Vec<Node>> {
        let (mut rows, mut row, mut at) = (Vec::new(), Vec::<Node>::new(), self.at);
        loop {
            let token = &self.tokens[at];
            let is_signed = token.kind.is_sign() && !self.tokens[at + 1].spaced;
            let is_apart =
                row.is_empty() || token.spaced || self.tokens[at - 1].kind == Kind::Comma;
            at += usize::from(is_signed);
            match &self.tokens[at].kind {
                Kind::Number(digits) if is_apart => {
                    let number = Node::number(digits.clone(), self.tokens[at].span);
                    row.push(negated_if(token.kind == Kind::Minus, number, token.span));
                }
                _ if is_signed => return None,
                Kind::Comma
                    if at > self.at && matches!(self.tokens[at - 1].kind, Kind::Number(_)) => {}
                Kind::Semicolon | Kind::Break | Kind::Close | Kind::End => match &row[..] {
                    [] => {}
                    [_] => return None,
                    [first, .., last] => {
                        let span = first.span.to(last.span);
                        rows.push(Node::group(std::mem::take(&mut row), span));
                    }
                },
                _ => return None,
            }
            if matches!(self.tokens[at].kind, Kind::Close | Kind::End) {
                let has_comma =
                    self.tokens[self.at..at].iter().any(|token| token.kind == Kind::Comma);
                // Two rows, as in `0,5; 1,5`, may be one point with decimal commas.
                let least_rows = if has_comma { 3 } else { 2 };
                return (rows.len() >= least_rows).then(|| self.at = at).map(|()| rows);
            }
            at += 1;
        }
    }
}
