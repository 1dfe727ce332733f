//! The curve as the user gave it, shown so that a misreading is seen.

use crate::algebra::Expr;
use crate::curve::Understood;
use crate::report::{Block, Style, listed};

/// A longer list of control points, weights or knots is cut short.
const MOST_LISTED: usize = 24;

impl Style {
    /// The helpers, and then the coordinates or the points that the curve was given by.
    pub(crate) fn input(self, input: &Understood) -> Vec<Block> {
        let equation = |(name, value): (&str, &Expr)| {
            Block::Equation(self.expr(&Expr::name(name)), self.expr(value))
        };
        let Some(list) = &input.points else {
            let range = input.range.as_ref().map(|[from, to]| {
                let own = self.expr(&Expr::name(&input.parameter));
                self.prose(&format!(
                    "for ${own}$ from ${}$ to ${}$",
                    self.expr(from),
                    self.expr(to)
                ))
            });
            return input.formulas().map(equation).chain(range.map(Block::Sentence)).collect();
        };
        let mut blocks: Vec<_> =
            input.definitions.iter().map(|(name, value)| equation((name, value))).collect();
        let sentence = |lead: String, count: usize, item: &dyn Fn(usize) -> String| {
            let mut items: Vec<_> =
                (0..count.min(MOST_LISTED)).map(|index| format!("${}$", item(index))).collect();
            let list = match count > MOST_LISTED {
                true => {
                    items.push(format!("{} more", count - MOST_LISTED));
                    listed(&items)
                }
                false => items.join(", "),
            };
            Block::Sentence(if count == 0 {
                lead
            } else {
                format!("{lead}: {}", self.prose(&list))
            })
        };
        blocks.push(sentence(self.quoted(&list.sentence), list.points.len(), &|index| {
            self.tuple(&list.points[index])
        }));
        for (lead, numbers) in
            [("with the weights", &list.weights), ("with the knots", &list.knots)]
        {
            let numbers = numbers.iter();
            blocks.extend(numbers.map(|numbers| {
                sentence(lead.into(), numbers.len(), &|index| self.expr(&numbers[index]))
            }));
        }
        blocks
    }
}
