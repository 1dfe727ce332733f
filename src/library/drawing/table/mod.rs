//! Tables of points along a curve, as spreadsheets and programs save them.

mod cells;
mod columns;

use glam::DVec3;

use crate::curve::path::{MOST_POINTS, Path};
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::path_fault;
use cells::{Cell, SEPARATORS, rows};

/// The rows that show which columns hold numbers.
const FIRST_ROWS: usize = 16;
/// A longer row is no point, and is not even split.
const ROW_BYTES: usize = 1 << 16;

/// What the numbers of a table show about whether a comma marks decimals or thousands.
#[derive(Default)]
struct DecimalMarks<'a> {
    /// The first number with a point, and the first with a comma.
    point: Option<Cell<'a>>,
    comma: Option<Cell<'a>>,
    /// Whether some comma cannot be a separator of thousands.
    has_decimal_comma: bool,
    has_whole_number: bool,
}

pub(in crate::library) fn read_table(text: &str) -> Result<Path, Fault> {
    if let Some(long) = rows(text).find(|row| row.text.len() > ROW_BYTES) {
        return Err(Fault::new(
            long.span(),
            "this row is too long for a point",
            "give each point a row",
        ));
    }
    let is_data = |(index, row): (usize, Cell<'_>)| Some((index, separator_of(row)?));
    let Some((first, separator)) = rows(text).enumerate().find_map(is_data) else {
        let span = rows(text).last().map(Cell::span).unwrap_or_default();
        return Err(Fault::new(
            span,
            "the table holds no points",
            "give each point a row of 2 or 3 numbers",
        ));
    };
    let data = rows(text).skip(first).filter(|row| row.comment().is_none());
    let first_rows: Vec<_> =
        data.clone().take(FIRST_ROWS).map(|row| row.split(separator)).collect();
    let width = first_rows[0].len();
    let header = header(rows(text).take(first), separator, width)?;
    let columns = columns::coordinates(header.as_deref(), &first_rows)?;

    // Labels and notes may be left out, but a column that is empty at first must stay so.
    let widest = if columns.len() == 3 {
        usize::MAX
    } else {
        first_rows.iter().map(Vec::len).max().unwrap_or(0)
    };
    let (mut points, mut cells, mut marks) = (Vec::new(), Vec::new(), DecimalMarks::default());
    let is_header = |cells: &[Cell<'_>]| {
        header
            .as_ref()
            .is_some_and(|header| header.iter().map(|c| c.text).eq(cells.iter().map(|c| c.text)))
    };
    for row in data {
        row.split_into(separator, &mut cells);
        if is_header(&cells) {
            continue;
        }
        let is_named =
            header.as_ref().is_some_and(|header| cells.len() <= header.len().min(widest));
        if cells.len() != width && !is_named || columns.iter().any(|&column| column >= cells.len())
        {
            let message =
                format!("this row has {} cells, but the first point has {width}", cells.len());
            return Err(Fault::new(
                row.span(),
                message,
                "give every point all its coordinates, and remove other rows",
            ));
        }
        if points.len() == MOST_POINTS {
            let message = "the table goes past the limit of 1,000,000 points";
            return Err(Fault::new(row.span(), message, "keep every second or every tenth one"));
        }
        let mut point = DVec3::ZERO;
        for (axis, &column) in columns.iter().enumerate() {
            point[axis] = coordinate(cells[column])?;
            marks.note(cells[column]);
        }
        points.push(point);
    }
    marks.check()?;
    let span = first_rows[0].iter().map(|cell| cell.span()).reduce(Span::to).unwrap_or_default();
    Path::polyline(&points).map_err(|error| path_fault(error, span))
}

/// The separator that leaves the fewest cells other than numbers, if the row is a point.
fn separator_of(row: Cell<'_>) -> Option<char> {
    let others = |separator: char| {
        let cells = row.split(separator);
        let numbers = cells.iter().filter(|cell| cell.number().is_some()).count();
        let words = cells.iter().filter(|cell| !cell.text.is_empty()).count() - numbers;
        // pandas numbers its columns, after an empty heading for the rows' numbers.
        let is_header = matches!(
            cells.iter().map(|c| c.text).collect::<Vec<_>>()[..],
            ["", "0", "1"] | ["", "0", "1", "2"]
        );
        let is_sentence = separator == ' ' && words > 1;
        (numbers >= 2 && !is_sentence && !(is_header && separator == ','))
            .then_some((words, separator))
    };
    let best = SEPARATORS.into_iter().filter_map(others).min_by_key(|&(words, _)| words);
    best.filter(|_| row.comment().is_none()).map(|(_, separator)| separator)
}

/// The headings of the columns, from the rows above the first point. Such a row is refused if it
/// looks like a point, so that a point with a typing error is not skipped as a title.
fn header<'a>(
    above: impl Iterator<Item = Cell<'a>>,
    separator: char,
    width: usize,
) -> Result<Option<Vec<Cell<'a>>>, Fault> {
    let names_x = |cells: &[Cell<'_>]| cells.iter().any(|cell| cell.text.eq_ignore_ascii_case("x"));
    let mut header: Option<Vec<Cell<'a>>> = None;
    for row in above {
        let mut cells = row.comment().unwrap_or(row).split(separator);
        let is_numeric = |cell: &&Cell<'_>| {
            cell.text.trim_start_matches(['-', '+', '.']).starts_with(|c: char| c.is_ascii_digit())
        };
        let numeric = cells.iter().filter(is_numeric).count();
        if row.comment().is_none()
            && cells.len() == width
            && 2 * numeric >= width
            && !cells[0].text.is_empty()
        {
            cells.iter().try_for_each(|&cell| coordinate(cell).map(drop))?;
        }
        if separator == ' ' {
            cells.retain(|cell| !cell.text.starts_with(['(', '[']));
        }
        // R gives the column of the rows' names no heading, and `#` may be that column's.
        if cells.len() + 1 == width && names_x(&cells) {
            cells.insert(0, cells[0].emptied());
        }
        let is_wanted =
            names_x(&cells) || row.comment().is_none() && !header.as_deref().is_some_and(names_x);
        if is_wanted
            && (cells.len() == width || cells.len() > width && names_x(&cells) && separator != ' ')
        {
            header = Some(cells);
        }
    }
    Ok(header)
}

fn coordinate(cell: Cell<'_>) -> Result<f64, Fault> {
    let (problem, help) = match cell.number() {
        Some(number) if number.is_finite() => return Ok(number),
        Some(_) => ("is not a finite number", "remove the point, or give it a value"),
        None if cell.text.is_empty() => {
            return Err(Fault::new(
                cell.span(),
                "a coordinate is missing",
                "fill it in, or remove the row",
            ));
        }
        None => {
            ("is not a number", "write plain numbers, without units or separators of thousands")
        }
    };
    Err(Fault::new(cell.span(), format!("{} {problem}", quoted(cell.text)), help))
}

impl<'a> DecimalMarks<'a> {
    fn note(&mut self, cell: Cell<'a>) {
        if cell.text.contains('.') {
            self.point.get_or_insert(cell);
        } else if let Some((whole, fraction)) = cell.text.split_once(',') {
            let whole = whole.trim_start_matches(|c: char| !c.is_ascii_digit());
            let may_part_thousands =
                fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
            self.comma.get_or_insert(cell);
            self.has_decimal_comma |= !may_part_thousands;
        } else {
            self.has_whole_number |= cell.text != "0";
        }
    }

    /// Refuses decimal commas beside decimal points, and commas that may separate thousands.
    fn check(&self) -> Result<(), Fault> {
        let Some(comma) = self.comma else { return Ok(()) };
        let message = match self.point {
            Some(point) => format!(
                "{} has a comma, but {} has a decimal point",
                quoted(comma.text),
                quoted(point.text)
            ),
            None if self.has_decimal_comma || !self.has_whole_number => return Ok(()),
            None => format!("the comma in {} may mark decimals or thousands", quoted(comma.text)),
        };
        Err(Fault::new(
            comma.span(),
            message,
            "save the numbers with decimal points, and no separators of thousands",
        ))
    }
}
