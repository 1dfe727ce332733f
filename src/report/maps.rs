//! One map for people to read: a short line first, then what makes it exact.

use unicode_width::UnicodeWidthStr;

use super::number::is_brief;
use super::page::Block;
use super::{Digits, Style};
use crate::algebra::expr::glyphs::lowered;
use crate::algebra::{Number, Root};

/// A longer polynomial is written once, under a name, however many roots of it are used.
const LONGEST_REPEATED: usize = 40;

/// The numbers of a symmetry, or of a map between two curves.
#[derive(Clone, Copy)]
pub(super) struct MapValues<'a> {
    pub(super) xi: &'a Root,
    pub(super) mobius: &'a [Number; 4],
    pub(super) q: &'a [[Number; 3]; 3],
    pub(super) b: &'a [Number; 3],
    /// Further numbers that the short line may have rounded, each after the words for it.
    pub(super) others: [Option<(&'static str, &'a [Number])>; 2],
}

/// Writes the maps of one report, and remembers the polynomials that it gave a name.
pub(super) struct MapWriter {
    style: Style,
    /// The columns that Q and b may take.
    room: usize,
    named: Vec<Root>,
}

impl MapWriter {
    pub(super) fn new(style: Style, room: usize) -> Self {
        Self { style, room, named: Vec::new() }
    }

    /// The style of the short line, which rounds what is long.
    pub(super) fn summary_style(&self) -> Style {
        if self.style.digits == Digits::Exact { self.style.brief() } else { self.style }
    }

    /// Q and b side by side, rounded if need be to fit.
    pub(super) fn matrices(&self, map: MapValues<'_>) -> Vec<String> {
        self.matrix_style(map).isometry(map.q, map.b)
    }

    /// The exact value of all that the short line and the matrices rounded.
    pub(super) fn exact_values(&mut self, map: MapValues<'_>) -> Vec<Block> {
        let (style, shown) = (self.style, self.matrix_style(map));
        if style.digits != Digits::Exact {
            return Vec::new();
        }
        let in_q = (0..9).map(|k| (format!("Q{}{}", k / 3 + 1, k % 3 + 1), &map.q[k / 3][k % 3]));
        let in_b = (0..3).map(|k| (format!("b{}", k + 1), &map.b[k]));
        let rounded = in_q
            .chain(in_b)
            .filter(|(_, entry)| shown.rounds(entry) && shown.number(entry) != style.number(entry));
        let mut blocks: Vec<_> = rounded
            .map(|(name, entry)| {
                let name = format!("{}{}", &name[..1], lowered(&name));
                Block::Equation(style.text(&name), style.number(entry))
            })
            .collect();
        blocks.extend(self.exact_mobius(map.mobius));
        let others = map.others.iter().flatten();
        for (words, numbers) in others.clone().filter(|(_, numbers)| !numbers.iter().all(is_brief))
        {
            let formulas: Vec<_> = numbers.iter().map(|number| style.number(number)).collect();
            let value = formulas.join(", ");
            let value = if numbers.len() > 1 { style.bracketed(&value) } else { value };
            blocks.push(Block::Sentence(style.prose(&format!("{words} ${value}$"))));
        }
        let all = map.q.iter().flatten().chain(map.b).chain(map.mobius);
        if all.chain(others.flat_map(|(_, numbers)| *numbers)).any(Number::uses_xi) {
            blocks.push(self.root(map.xi));
        }
        blocks
    }

    /// φ, if the short line rounded it.
    pub(super) fn exact_mobius(&self, mobius: &[Number; 4]) -> Option<Block> {
        let exact = self.style.mobius(mobius);
        let is_rounded = exact != self.summary_style().mobius(mobius);
        is_rounded.then(|| Block::Equation(self.style.text("φ(t)"), exact))
    }

    /// The sentence that says which number ξ is.
    pub(super) fn root(&mut self, xi: &Root) -> Block {
        let style = self.style;
        let mut polynomial = style.expr(&xi.polynomial());
        if polynomial.width() > LONGEST_REPEATED {
            let known = self.named.iter().position(|named| named.shares_polynomial(xi));
            polynomial = polynomial_name(known.unwrap_or(self.named.len()));
            self.named.extend(known.is_none().then(|| xi.clone()));
        }
        let (value, interval) = (style.decimal().root(xi), style.interval(xi));
        Block::Sentence(
            style.prose(&format!("$ξ ≈ {value}$ is the root of ${polynomial}$ in ${interval}$")),
        )
    }

    /// The polynomials that were given a name.
    pub(super) fn legend(self) -> Vec<Block> {
        let style = self.style;
        let definitions = self.named.iter().enumerate().map(|(index, root)| {
            Block::Equation(style.text(&polynomial_name(index)), style.expr(&root.polynomial()))
        });
        self.named.first().map(|_| Block::Gap).into_iter().chain(definitions).collect()
    }

    fn matrix_style(&self, map: MapValues<'_>) -> Style {
        let fits = |style: &Style| {
            let plain =
                self.style.pick(*style, *style, Style { digits: style.digits, ..Style::UNICODE });
            plain.isometry(map.q, map.b)[0].width() <= self.room
        };
        [self.style, self.summary_style()].into_iter().find(fits).unwrap_or(self.style.decimal())
    }
}

fn polynomial_name(index: usize) -> String {
    format!("P{}", lowered(&(index + 1).to_string()))
}
