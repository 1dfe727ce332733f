//! Files that hold curves as geometry rather than formulas: SVG, DXF and tables of points.

mod dxf;
mod foreign;
mod svg;
mod table;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::curve::path::{Chain, Path};
use crate::diagnostic::{Fault, Span, shortened};
pub(super) use dxf::read_dxf;
pub(super) use foreign::refusal;
pub(super) use svg::read_svg;
pub(super) use table::read_table;

const MOST_CURVES: usize = 100_000;
/// Elements and the control points of their segments, with every copy counted.
const MOST_PARTS: usize = 3_000_000;
const PARTS_LIMIT: &str = "3,000,000 elements and control points";
/// Groups within groups, or blocks within blocks.
const DEEPEST: usize = 128;
/// The kinds of thing that a warning names, and the characters of each.
const KINDS_NAMED: usize = 8;
const KIND_CHARS: usize = 40;

#[derive(Debug)]
pub(super) struct Drawing {
    pub(super) curves: Vec<Drawn>,
    /// It counts what was left out.
    pub(super) warning: Option<Fault>,
}

/// A curve of a drawing. A fault in it costs no other curve its answer.
#[derive(Debug)]
pub(super) struct Drawn {
    pub(super) name: String,
    pub(super) span: Span,
    pub(super) path: Result<Path, Fault>,
}

/// Gathers the curves of a drawing within the limits, and counts what is left out.
#[derive(Default)]
struct Collector {
    curves: Vec<Drawn>,
    names: HashSet<String>,
    /// How many names were made from each stem.
    numbers: HashMap<String, usize>,
    /// How many of each kind, and the place of the first.
    left_out: BTreeMap<String, (usize, Span)>,
    parts: usize,
}

fn check_depth(depth: usize, span: Span) -> Result<(), Fault> {
    let help = "ungroup or explode it, and let nothing contain itself";
    let message = "the drawing goes past the nesting limit of 128 levels";
    if depth > DEEPEST { Err(Fault::new(span, message, help)) } else { Ok(()) }
}

fn check_parts(parts: usize, span: Span) -> Result<(), Fault> {
    if parts > MOST_PARTS { Err(too_large(span, PARTS_LIMIT)) } else { Ok(()) }
}

fn too_large(span: Span, limit: &str) -> Fault {
    let message = format!("the drawing goes past the limit of {limit}");
    Fault::new(span, message, "export only the curves that you want measured")
}

impl Collector {
    /// Counts parts towards the limit.
    fn spend(&mut self, parts: usize, span: Span) -> Result<(), Fault> {
        self.parts += parts;
        check_parts(self.parts, span)
    }

    fn spend_on(&mut self, chain: &Chain, span: Span) -> Result<(), Fault> {
        self.spend(chain.segments().iter().map(|segment| segment.degree() + 1).sum(), span)
    }

    /// A name that no other curve has: `stem-1`, `stem-2` and so on.
    fn numbered(&mut self, stem: &str) -> String {
        let number = self.numbers.entry(stem.to_owned()).or_default();
        loop {
            *number += 1;
            let name = format!("{stem}-{number}");
            if !self.names.contains(&name) {
                return name;
            }
        }
    }

    /// Adds a curve, under another name if this one is taken.
    fn add(&mut self, name: String, span: Span, path: Result<Path, Fault>) -> Result<(), Fault> {
        if self.curves.len() == MOST_CURVES {
            return Err(too_large(span, "100,000 curves"));
        }
        let name = if self.names.contains(&name) { self.numbered(&name) } else { name };
        self.names.insert(name.clone());
        self.curves.push(Drawn { name, span, path });
        Ok(())
    }

    fn leave_out(&mut self, kind: &str, span: Span) {
        self.left_out.entry(shortened(kind, KIND_CHARS)).or_insert((0, span)).0 += 1;
    }

    /// `help` tells what is read of such a drawing.
    fn finish(self, help: &str) -> Result<Drawing, Fault> {
        let named = self.left_out.iter().take(KINDS_NAMED);
        let mut kinds: Vec<_> = named.map(|(kind, (count, _))| format!("{count} {kind}")).collect();
        let others: usize = self.left_out.values().skip(KINDS_NAMED).map(|(count, _)| count).sum();
        kinds.extend((others > 0).then(|| format!("{others} more")));
        let first = self.left_out.values().map(|&(_, span)| span).min_by_key(|span| span.start);
        let total: usize = self.left_out.values().map(|(count, _)| count).sum();
        let things =
            if total == 1 { "1 thing is".to_owned() } else { format!("{total} things are") };
        let left_out = format!("{things} left out of the drawing: {}", kinds.join(", "));
        match first {
            _ if !self.curves.is_empty() => {
                let warning = first.map(|span| Fault::new(span, left_out, help));
                Ok(Drawing { curves: self.curves, warning })
            }
            None => Err(Fault::new(Span::default(), "the drawing holds no curve", help)),
            Some(span) => Err(Fault::new(span, format!("no curve was found; {left_out}"), help)),
        }
    }
}
