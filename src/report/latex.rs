//! A LaTeX document that needs only the packages of a minimal installation.

use super::words::Sections;
use super::{Block, Refusal, Report, Style, Table};

pub(crate) const OPENING: &str = r"\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\begin{document}
\raggedright
";

/// The `\null` gives a document without curves its page.
pub(crate) const CLOSING: &str = "\n\\null\n\\end{document}\n";

/// The columns of plain text whose matrices fit the table's width.
const MATRIX_ROOM: usize = 90;

/// A run of digits may break after this many.
const DIGITS_TOGETHER: usize = 30;

/// TeX reads a line, and holds a paragraph, in memory of fixed size. These stay far below both.
const LINE_BYTES: usize = 100;
const PARAGRAPH_BYTES: usize = 10_000;

/// A section with the table of symmetries, their matrices, and the steps if they were traced.
pub(crate) fn report(report: &Report<'_>, style: Style) -> String {
    let Sections { opening, table, closing } = Sections::of_curve(report, style, MATRIX_ROOM);
    let mut out = title(report.answer.entry().name());
    set(&opening, &mut out);
    set_table(&table, &mut out);
    set(&closing, &mut out);
    out
}

/// Each column gets a share of the line by the length of its longest cell.
fn set_table(Table { headings, rows, .. }: &Table, out: &mut String) {
    if rows.is_empty() {
        return;
    }
    let length = |column: usize| {
        let cells = rows.iter().map(|row| row.cells[column].len());
        cells.fold(headings[column].len(), usize::max).clamp(10, 40) as f64
    };
    let total: f64 = (0..headings.len()).map(length).sum();
    let line = 0.93 - 0.025 * headings.len() as f64;
    *out += r"\begin{longtable}{>{\raggedleft}p{2em}";
    for column in 0..headings.len() {
        let share = line * length(column) / total;
        *out += &format!(r">{{\raggedright\arraybackslash}}p{{{share:.3}\linewidth}}");
    }
    *out += &format!(
        "}}\n\\hline\n & {} \\\\\n\\hline\n\\endhead\n\\hline\n\\endfoot\n",
        headings.join(" & ")
    );
    for (row, number) in rows.iter().zip(1..) {
        *out += &format!("\\rule{{0pt}}{{3ex}}{number} & {} \\\\\n", row.cells.join(" & "));
    }
    *out += "\\end{longtable}\n";
}

pub(crate) fn refusal(refusal: &Refusal<'_>) -> String {
    let mut out = title(refusal.name);
    set(&[refusal.sentence(Style::LATEX)], &mut out);
    out
}

fn title(name: &str) -> String {
    format!("\n\\section*{{{}}}\n", breakable(&Style::LATEX.quoted(name)))
}

fn set(blocks: &[Block], out: &mut String) {
    for block in blocks {
        match block {
            Block::Heading(title) => *out += &format!("\\subsection*{{{title}}}\n"),
            Block::Sentence(sentence) => *out += &format!("{}\\par\n", breakable(sentence)),
            Block::Equation(left, right) => {
                *out +=
                    &format!("{}\\par\n", breakable(&format!("$\\displaystyle {left} = {right}$")));
            }
            Block::Rows(rows) => *out += &format!("${}$\\par\n", rows.concat()),
            Block::Item(number, sentence, details) => {
                *out += &format!(
                    "\\textbf{{{number}.}} {}\\par\n{{\\leftskip=2em\n",
                    breakable(sentence)
                );
                set(details, out);
                *out += "}\n";
            }
            Block::Gap => *out += "\\smallskip\n",
        }
    }
}

/// The source with places for TeX to break long numbers, in lines and paragraphs that it can hold.
fn breakable(source: &str) -> String {
    let mut out = String::with_capacity(source.len());
    let (mut depth, mut is_math, mut digits) = (0, false, 0);
    let (mut line_start, mut paragraph_start) = (0, 0);
    let mut in_command = false;
    for (at, letter) in source.char_indices() {
        digits = if letter.is_ascii_digit() { digits + 1 } else { 0 };
        let breaks_number = digits > DIGITS_TOGETHER && depth == 0;
        if breaks_number {
            out += "\\allowbreak ";
            digits = 1;
        }
        let is_between_words = depth == 0 && !in_command;
        if is_between_words
            && (breaks_number || letter == ' ')
            && out.len() - paragraph_start > PARAGRAPH_BYTES
        {
            out += if is_math { "$\\par\n$\\displaystyle " } else { "\\par\n" };
            (line_start, paragraph_start) = (out.len(), out.len());
        }
        let line = out.len() - line_start;
        if is_between_words
            && line > LINE_BYTES
            && (letter == ' ' || breaks_number || line > 2 * LINE_BYTES)
        {
            out += if letter == ' ' { "\n" } else { "%\n" };
            line_start = out.len();
        }
        out.push(letter);
        let rest = &source[at..];
        match letter {
            '{' => depth += 1,
            '}' => depth -= 1,
            '\\' if rest.starts_with("\\left(") => depth += 1,
            '\\' if rest.starts_with("\\right)") => depth -= 1,
            '$' if depth == 0 => is_math = !is_math,
            _ => {}
        }
        in_command = letter == '\\' || in_command && letter.is_ascii_alphabetic();
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn huge_formulas_come_in_short_lines_and_paragraphs() {
        let formula = format!("$\\frac{{1}}{{2}} + {}$", "7".repeat(100_000));
        let source = breakable(&formula);
        assert!(source.lines().all(|line| line.len() < 3 * LINE_BYTES));
        for paragraph in source.split("\\par") {
            assert!(paragraph.len() < 2 * PARAGRAPH_BYTES);
            assert_eq!(paragraph.matches('$').count(), 2);
        }
        assert_eq!(source.matches('7').count(), 100_000);
    }
}
