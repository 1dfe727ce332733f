//! The curve as the user gave it, shown so that a misreading is seen.

use super::{Block, Style};
use crate::curve::Understood;

impl Style {
    pub(crate) fn input(self, input: &Understood) -> Vec<Block> {
        self.equations(input, None).into_iter().map(|(name, value)| Block::Equation(name, value)).collect()
    }
}
