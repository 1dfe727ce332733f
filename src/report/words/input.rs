//! The curve as the user gave it, shown so that a misreading is seen.

use crate::algebra::Expr;
use crate::curve::Understood;
use crate::report::{Block, Style};

/// A longer list of control points, weights or knots is cut short.
const MOST_LISTED: usize = 24;

impl Style {
    /// The user's definitions, and then the coordinates or the points that the curve was given by.
    pub(crate) fn input(self, input: &Understood) -> Vec<Block> {
        let equation = |(name, value): (&str, &Expr)| {
            Block::Equation(self.expr(&Expr::name(name)), self.expr(value))
        };
        let Some(list) = &input.points else {
            let range = input.range.as_ref().map(|ends| {
                let own = self.expr(&Expr::name(&input.parameter));
                let [from, to] = ends.each_ref().map(|end| self.expr(end));
                self.sentence(&format!("for ${own}$ from ${from}$ to ${to}$"))
            });
            return input.formulas().map(equation).chain(range).collect();
        };
        let mut blocks: Vec<_> =
            input.definitions.iter().map(|(name, value)| equation((name, value))).collect();
        let point = |index: usize| self.tuple(&list.points[index]);
        blocks.push(self.list(&self.quoted(&list.sentence), list.points.len(), &point));
        for (lead, numbers) in
            [("with the weights", &list.weights), ("with the knots", &list.knots)]
        {
            if let Some(numbers) = numbers {
                blocks.push(self.list(lead, numbers.len(), &|index| self.expr(&numbers[index])));
            }
        }
        blocks
    }

    /// The first of `count` formulas, after the words that `lead` to them.
    fn list(self, lead: &str, count: usize, formula: &dyn Fn(usize) -> String) -> Block {
        let shown = (0..count.min(MOST_LISTED)).map(|index| format!("${}$", formula(index)));
        let shown = self.prose(&Vec::from_iter(shown).join(", "));
        Block::Sentence(match count {
            0 => lead.to_owned(),
            1..=MOST_LISTED => format!("{lead}: {shown}"),
            _ => format!("{lead}: {shown} and {} more", count - MOST_LISTED),
        })
    }
}
