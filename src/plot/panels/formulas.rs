//! The formulas of a curve, or its control points.

use super::theme::{BODY, NOTE};
use crate::plot::page::{Font, PlotPage, Rect};
use crate::report::Block;

const FORMULA: Font = Font { size: NOTE.size + 1.0, ..BODY };
/// A longer formula could not fit, and is not even measured.
const MOST_BYTES: usize = 1000;
/// These spaces do not break, so SVG keeps them.
const INDENT: &str = "\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}";

pub(crate) fn paint(page: &mut PlotPage, mut area: Rect, blocks: &[Block]) {
    let (width, room) = (area.size.x, (area.size.y / FORMULA.line_height()) as usize);
    let lines = blocks.iter().map(|block| match block {
        Block::Equation(_, value) if value.len() > MOST_BYTES => None,
        Block::Equation(name, value) => in_lines(&format!("{name} = {value}"), width),
        Block::Sentence(text) => Some(FORMULA.wrap(text, width, room)),
        Block::Rows(rows) => Some(rows.iter().map(|row| FORMULA.fit(row, width)).collect()),
        _ => Some(Vec::new()),
    });
    match lines.collect::<Option<Vec<_>>>().map(|lines| lines.concat()) {
        Some(lines) if lines.len() <= room => page.lines(&lines, FORMULA, &mut area),
        _ => {
            page.lines(&NOTE.wrap("The formulas are too long to show.", width, 2), NOTE, &mut area)
        }
    }
}

/// An equation in lines that start at a fraction bar or a sign, if each piece fits the width.
fn in_lines(equation: &str, width: f64) -> Option<Vec<String>> {
    let fits = |text: &str| FORMULA.measure(text).x <= width;
    let (mut lines, mut rest) = (Vec::new(), equation.to_owned());
    while !fits(&rest) {
        let last_before = |mark: &str| {
            let places = rest.rmatch_indices(mark).map(|(at, _)| at);
            places.filter(|&at| at > INDENT.len()).find(|&at| fits(&rest[..at]))
        };
        let at = last_before("/(").or_else(|| last_before(" + ").max(last_before(" − ")))?;
        lines.push(rest[..at].to_owned());
        rest = format!("{INDENT}{}", rest[at..].trim_start());
    }
    lines.push(rest);
    Some(lines)
}
