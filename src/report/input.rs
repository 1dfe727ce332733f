//! The curve as the user gave it, shown so that a misreading is seen.

use super::escape::{latex_text, printable};
use super::{Notation, Style};
use crate::algebra::expr::glyphs::{greek_letter, raised};
use crate::curve::Understood;
use crate::symm::Analysis;

impl Style {
    /// The two sides of each equation. Where t is needed for the proper rational parameter, the
    /// input's t is shown as θ, which is its name in the remarks.
    pub(crate) fn equations(
        self,
        input: &Understood,
        analysis: Option<&Analysis>,
    ) -> Vec<(String, String)> {
        let is_t_taken =
            analysis.is_some_and(Analysis::is_reparametrized) && input.parameter == "t";
        let set = |formula| self.written(formula, is_t_taken);
        input.equations().map(|(name, value)| (set(name), set(value))).collect()
    }

    fn written(self, formula: &str, is_t_taken: bool) -> String {
        let rename = |token| if is_t_taken && token == "t" { "θ" } else { token };
        self.typeset(&tokens(formula).map(rename).collect::<Vec<_>>())
    }

    fn typeset(self, tokens: &[&str]) -> String {
        if self.notation == Notation::Ascii {
            return self.quoted(&tokens.concat());
        }
        let mut out = String::new();
        let mut rest = tokens;
        let mut starts_term = true;
        while let [token, after @ ..] = rest {
            rest = after;
            match (*token, after) {
                ("^", [power, after @ ..] | ["(", power, ")", after @ ..])
                    if is_integer(power) && after.first() != Some(&"^") =>
                {
                    out += &self.text(&raised(power));
                    rest = after;
                }
                ("^", ["(", "-", power, ")", after @ ..])
                    if is_integer(power) && after.first() != Some(&"^") =>
                {
                    out += &self.text(&raised(&format!("-{power}")));
                    rest = after;
                }
                ("sqrt", ["(", number, ")", after @ ..])
                    if is_integer(number) && after.first() != Some(&"^") =>
                {
                    out += &self.pick(
                        format!("√{number}"),
                        String::new(),
                        format!("\\sqrt{{{number}}}"),
                    );
                    rest = after;
                }
                // Only here can a product lose its sign: 1/2*t is not 1/2t.
                (number, ["*", name, ..]) if starts_term && is_integer(number) && is_name(name) => {
                    let is_function = name.chars().count() > 1 && greek_letter(name).is_none();
                    out.extend([number, if is_function { self.pick(" ", "", "\\,") } else { "" }]);
                    rest = &after[1..];
                }
                _ => out += &self.token(token),
            }
            starts_term = matches!(*token, " " | "(") || starts_term && *token == "-";
        }
        out
    }

    fn token(self, token: &str) -> String {
        if let Some(letter) = greek_letter(token) {
            return self.text(&letter.to_string());
        }
        match (token, self.notation) {
            ("-", _) => self.minus().into(),
            ("*", _) => self.pick("·", "*", " \\cdot ").into(),

            ("sqrt", Notation::Unicode) => "√".into(),
            ("θ", _) => self.text(token),
            ("^", Notation::Latex) => "\\mathbin{\\wedge}".into(),
            (name, Notation::Latex) if name.len() > 1 && !is_integer(name) => {
                format!("\\text{{{}}}", latex_text(name))
            }
            _ => printable(token).into(),
        }
    }
}

fn is_integer(token: &str) -> bool {
    token.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_name(token: &str) -> bool {
    !token.starts_with(|c: char| c.is_ascii() && !c.is_ascii_alphabetic() && c != '_')
}

/// Names, numbers, and every other character by itself.
fn tokens(mut formula: &str) -> impl Iterator<Item = &str> {
    let is_word = |c: char| !c.is_ascii() || c.is_ascii_alphanumeric() || matches!(c, '_' | '.');
    std::iter::from_fn(move || {
        let is_number = !is_name(formula);
        let is_exponent_sign = |at: usize| is_number && formula[..at].ends_with(['e', 'E']);
        let end = formula.char_indices().find(|&(at, c)| !is_word(c) && !is_exponent_sign(at));
        let length = end.map_or(formula.len(), |(at, _)| at).max(1);
        let (token, rest) = formula.split_at_checked(length)?;
        formula = rest;
        Some(token)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typesetting_never_changes_the_meaning() {
        let set = |style: Style, formula| style.written(formula, false);
        assert_eq!(set(Style::UNICODE, "-3*t^12 - 2*sin(2*t)"), "−3t¹² − 2 sin(2t)");
        assert_eq!(set(Style::UNICODE, "1/2*t + t^2*t + 2^3^2"), "1/2·t + t²·t + 2^3²");
        assert_eq!(set(Style::UNICODE, "1e-3*sqrt(2)*cos(2*phi)^(-2)"), "1e-3·√2·cos(2φ)⁻²");
        assert_eq!(set(Style::LATEX, "a_1*t^10"), r"\text{a\_1} \cdot t^{10}");
    }
}
