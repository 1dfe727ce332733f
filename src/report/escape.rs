//! Keeping the user's text mere text, in a spreadsheet or LaTeX.

use std::borrow::Cow;

use crate::algebra::expr::glyphs;
use crate::diagnostic::printable;

/// The text for a cell: a leading apostrophe keeps a spreadsheet from taking it for a formula.
pub(super) fn spreadsheet_cell(text: &str) -> Cow<'_, str> {
    let text = printable(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}").into()
    } else {
        text
    }
}

/// The text for LaTeX's text mode, in its standard fonts. What they lack shows as its code point.
pub(super) fn latex_text(text: &str) -> String {
    let spell = |letter: char| match letter {
        '#' | '%' | '&' | '_' => format!("\\{letter}"),
        '<' | '>' | '|' => format!("${letter}$"),
        '$' | '\\' | '{' | '}' | '^' | '~' | '"' | '`' => {
            format!("\\texttt{{\\char{}}}", u32::from(letter))
        }
        // Braces keep these from joining a neighbour into a dash or an optional argument.
        '[' | ']' | '*' | '-' => format!("{{{letter}}}"),
        _ if letter.is_ascii() || glyphs::unaccented(letter).is_some() => letter.into(),
        _ => match glyphs::to_latex_math(&letter.to_string()) {
            command if command.is_ascii() => format!("${{}}{}$", command.trim_end()),
            _ => format!("{{[}}U+{:04X}]", u32::from(letter)),
        },
    };
    printable(text).chars().map(spell).collect::<String>().replace("{-}", "-{}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn controls_are_spelt_out() {
        assert_eq!(printable("a\u{1b}[2J\n\u{9b}\u{202e}é"), r"a\u{1b}[2J\n\u{9b}\u{202e}é");
    }

    #[test]
    fn a_formula_is_quoted_for_spreadsheets() {
        let cells = ["=1+1", " @x", "-t, t", "\t=1", "a=b"].map(spreadsheet_cell);
        assert_eq!(cells, ["'=1+1", "' @x", "'-t, t", r"\t=1", "a=b"]);
    }

    #[test]
    fn markup_is_escaped_for_latex() {
        let expected = r"\texttt{\char92}bye 5\% é ${}\theta$ {[}U+66F2]";
        assert_eq!(latex_text(r"\bye 5% é θ 曲"), expected);
    }
}
