//! Which columns of a table are the coordinates.

use super::cells::Cell;
use crate::diagnostic::{Fault, Span, quoted};

const NAME_THEM: &str = "give each point a row, and name the columns x, y and z in a first row";

/// Headings of columns that count or label the points.
const NO_COORDINATES: [&str; 22] = [
    "",
    "i",
    "id",
    "idx",
    "index",
    "n",
    "no",
    "nr",
    "number",
    "point",
    "pt",
    "row",
    "sample",
    "name",
    "label",
    "t",
    "time",
    "s",
    "u",
    "param",
    "parameter",
    "unnamed",
];
/// Headings that tell of other coordinates than Cartesian ones.
const NOT_CARTESIAN: [&str; 8] = ["theta", "θ", "phi", "φ", "angle", "w", "weight", "weights"];

/// The words of a heading in lower case, without its unit in brackets.
fn words(heading: &str) -> Vec<String> {
    let name = heading.split(['(', '[']).next().unwrap_or_default().to_lowercase();
    name.split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

fn is_among(heading: &str, list: &[&str]) -> bool {
    list.contains(&words(heading).first().map_or("", String::as_str))
}

/// The places of x, y and perhaps z among the cells of a row. `rows` are the first ones of numbers.
pub(super) fn coordinates(
    header: Option<&[Cell<'_>]>,
    rows: &[Vec<Cell<'_>>],
) -> Result<Vec<usize>, Fault> {
    let has_numbers = |&column: &usize| {
        rows.iter().any(|row| row.get(column).is_some_and(|c| c.number().is_some()))
    };
    let mut columns: Vec<_> = (0..rows[0].len()).filter(has_numbers).collect();
    if let Some(header) = header {
        if let Some(named) = named(header, &columns, rows.iter().map(Vec::len).max().unwrap_or(0))?
        {
            return Ok(named);
        }
        let is_coordinate = |&column: &usize| {
            header[column].number().is_some() || !is_among(header[column].text, &NO_COORDINATES)
        };
        let kept: Vec<_> = columns.iter().copied().filter(is_coordinate).collect();
        if kept.len() >= 2 {
            columns = kept;
        }
    }
    let first_column = || rows.iter().map(|row| row.get(columns[0]).and_then(|cell| cell.number()));
    let counts_from =
        |first: u32| first_column().zip(first..).all(|(cell, i)| cell == Some(i.into()));
    if columns.len() == 4 && (counts_from(0) || counts_from(1)) {
        columns.remove(0);
    }
    if columns.len() > 3 {
        let row = rows[0].iter().map(|cell| cell.span()).reduce(Span::to).unwrap_or_default();
        let message =
            format!("a point has 2 or 3 coordinates, but this row has {} numbers", columns.len());
        return Err(Fault::new(row, message, NAME_THEM));
    }
    Ok(columns)
}

/// The columns that the header calls x, y and z, if it names the first two.
fn named(
    header: &[Cell<'_>],
    with_numbers: &[usize],
    width: usize,
) -> Result<Option<Vec<usize>>, Fault> {
    let mut axes = Vec::new();
    for axis in ["x", "y", "z"] {
        let all = |test: &dyn Fn(&[String]) -> bool| {
            (0..header.len())
                .filter(|&column| test(&words(header[column].text)))
                .collect::<Vec<_>>()
        };
        let exactly = Some(all(&|words| words == [axis])).filter(|found| !found.is_empty());
        match exactly.unwrap_or_else(|| all(&|words| words.iter().any(|word| word == axis)))[..] {
            [] => break,
            [column] => axes.push(column),
            [_, second, ..] => {
                let message = format!("two columns could be {axis}");
                return Err(Fault::new(
                    header[second].span(),
                    message,
                    "keep one curve in a table",
                ));
            }
        }
    }
    let is_doubtful = |cell: &Cell<'_>| match axes.len() {
        3 => false,
        2 => !is_among(cell.text, &NO_COORDINATES),
        _ => is_among(cell.text, &NOT_CARTESIAN),
    };
    let mut others =
        with_numbers.iter().filter(|column| !axes.contains(column)).map(|&column| header[column]);
    if let Some(cell) = others.find(is_doubtful) {
        let message =
            format!("it is not clear whether the column {} is a coordinate", quoted(cell.text));
        return Err(Fault::new(
            cell.span(),
            message,
            "name the Cartesian coordinates x, y and z, and remove the rest",
        ));
    }
    // A spreadsheet keeps the heading of a column that was never filled.
    if axes.get(2).is_some_and(|&z| z >= width) {
        axes.pop();
    }
    Ok((axes.len() >= 2).then_some(axes))
}
