//! Gathers the values of one page, and decides how much of a long formula is written.

use super::page::{Detail, StepValue};
use crate::algebra::{Expr, Number, Symbol};
use crate::report::{Block, Style, byte_size};
use crate::symm::steps::Formula;

/// A longer formula comes with its degree and its size.
const BRIEF_BYTES: u64 = 4_000;
/// A screen shows a longer formula only on request.
const UNASKED_BYTES: u64 = 100_000;
/// A formula that was only announced is multiplied out on request up to this size.
const FIRST_REQUEST_BYTES: u64 = 16_000_000;
/// A screen gets a longer formula with rounded coefficients: its text takes several times as much
/// memory.
const EXACT_BYTES: u64 = 128_000_000;
/// A screen never gets a longer formula, whose coefficients alone would fill the memory.
const LARGEST_BYTES: u64 = 400_000_000;

pub(super) struct PageWriter {
    pub(super) style: Style,
    pub(super) detail: Detail,
    /// The columns that matrices may take.
    pub(super) room: usize,
    /// The letters that stand for the paper's t and s.
    pub(super) t: String,
    pub(super) s: String,
    pub(super) values: Vec<StepValue>,
}

impl PageWriter {
    pub(super) fn new(style: Style, detail: Detail, room: usize) -> Self {
        let [t, s] = [Symbol::T, Symbol::S].map(|letter| style.symbol(letter));
        Self { style, detail, room, t, s, values: Vec::new() }
    }

    pub(super) fn is_report(&self) -> bool {
        self.detail == Detail::Report
    }

    /// Whether the user has picked the value that is added next, to see it in full.
    pub(super) fn is_picked(&self) -> bool {
        self.detail == Detail::Expanded(Some(self.values.len()))
    }

    /// A sentence whose formulas stand between dollar signs.
    pub(super) fn sentence(&self, sentence: &str) -> Block {
        self.style.sentence(sentence)
    }

    pub(super) fn equation(&self, name: &str, value: String) -> Block {
        Block::Equation(self.style.text(name), value)
    }

    /// The equation of φ, if a short line would round it.
    pub(super) fn exact_mobius(&self, mobius: &[Number; 4]) -> Option<Block> {
        let exact = self.style.mobius(mobius);
        let is_rounded = exact != self.style.brief().mobius(mobius);
        is_rounded.then(|| self.equation(&format!("φ({})", self.t), exact))
    }

    pub(super) fn integer(&self, value: i64) -> String {
        self.style.expr(&Expr::integer(&value.into()))
    }

    pub(super) fn add(&mut self, label: &str, blocks: Vec<Block>) -> &mut StepValue {
        let label = self.style.text(label);
        self.values.push(StepValue { label, blocks, passes: None, has_more: false });
        self.values.last_mut().expect("a value was just added")
    }

    /// Adds a value that is one sentence.
    pub(super) fn say(&mut self, label: &str, sentence: &str) -> &mut StepValue {
        self.add(label, vec![self.sentence(sentence)])
    }

    pub(super) fn into_blocks(self) -> Vec<Block> {
        self.values.into_iter().flat_map(|value| value.blocks).collect()
    }

    pub(super) fn heading(&mut self, title: &str) {
        self.add("", vec![Block::Heading(self.style.prose(title))]);
    }

    /// Adds the equation of a formula, or on a screen what stands for one that is too long.
    pub(super) fn formula(&mut self, label: &str, name: &str, formula: &Formula) -> &mut StepValue {
        let size = formula.size();
        let is_asked = self.is_picked() || self.detail == Detail::Expanded(None);
        let mut blocks = Vec::from_iter(
            (size.bytes > BRIEF_BYTES && !self.is_report())
                .then(|| self.size_in_words(name, formula)),
        );
        let mut has_more = size.expanded_bytes > size.bytes
            && size.expanded_bytes <= EXACT_BYTES
            && !self.is_picked();
        let written = match size.bytes {
            _ if self.is_report() => Some(formula.to_expr()),
            bytes if bytes <= UNASKED_BYTES && self.is_picked() => {
                Some(formula.expanded(EXACT_BYTES))
            }
            bytes if bytes <= UNASKED_BYTES => Some(formula.to_expr()),
            bytes if bytes > LARGEST_BYTES => {
                let limit = bytes_in_words(LARGEST_BYTES);
                blocks.push(self.sentence(&format!("That is past the limit of {limit}.")));
                None
            }
            _ if !is_asked => {
                has_more = true;
                None
            }
            bytes if bytes <= EXACT_BYTES && self.is_picked() => {
                Some(formula.expanded(FIRST_REQUEST_BYTES))
            }
            bytes if bytes <= EXACT_BYTES => Some(formula.to_expr()),
            _ => {
                blocks.push(self.sentence("Its coefficients are rounded here. The command analyze --steps writes all their digits."));
                Some(self.rounded(formula.to_expr()))
            }
        };
        blocks.extend(written.map(|formula| self.style.equation(name, &formula)));
        let value = self.add(label, blocks);
        value.has_more = has_more;
        value
    }

    /// How large a formula is, without computing it.
    fn size_in_words(&self, name: &str, formula: &Formula) -> Block {
        let size = formula.size();
        let (degree, bytes) = (size.degree, bytes_in_words(size.bytes));
        let expanded = match size.expanded_bytes > size.bytes {
            true => format!(", or {} multiplied out", bytes_in_words(size.expanded_bytes)),
            false => String::new(),
        };
        self.sentence(&format!(
            "${name}$ has degree at most {degree}: about {bytes} of text{expanded}."
        ))
    }

    fn rounded(&self, formula: Expr) -> Expr {
        formula.rewritten(&|part| match part {
            Expr::Integer(value) if value.bits() > 64 => {
                self.style.decimal().value(&Number::integer(value))
            }
            other => other,
        })
    }
}

pub(super) fn bytes_in_words(bytes: u64) -> String {
    byte_size(usize::try_from(bytes).unwrap_or(usize::MAX))
}
