//! The sentences that say which number the ξ of a map is.

use unicode_width::UnicodeWidthStr;

use super::{Block, Style, subscript};
use crate::algebra::Root;

/// A longer polynomial is written once, under a name, however many roots of it are used.
const LONGEST_REPEATED: usize = 40;

/// Defines the roots of one report, and remembers the polynomials that it gave a name.
pub(super) struct RootWriter {
    style: Style,
    named: Vec<Root>,
}

impl RootWriter {
    pub(super) fn new(style: Style) -> Self {
        Self { style, named: Vec::new() }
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
        style.sentence(&format!("$ξ ≈ {value}$ is the root of ${polynomial}$ in ${interval}$"))
    }

    /// The polynomials that were given a name.
    pub(super) fn legend(self) -> Vec<Block> {
        let style = self.style;
        let definitions = self.named.iter().enumerate().map(|(index, root)| {
            Block::Equation(style.text(&polynomial_name(index)), style.expr(&root.polynomial()))
        });
        self.named.first().map(|_| Block::Gap).into_iter().chain(definitions).collect()
    }
}

fn polynomial_name(index: usize) -> String {
    format!("P{}", subscript(index + 1))
}
