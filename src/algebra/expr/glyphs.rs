//! Mathematical characters, and their spellings in ASCII and LaTeX.

const PLAIN: &str = "0123456789+-";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋";

/// The names of α to ω, in the order of their code points.
const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon",
    "phi", "chi", "psi", "omega",
];

/// A character, in ASCII, and in LaTeX's math mode.
const SIGNS: [(char, &str, &str); 29] = [
    ('−', "-", "-"),
    ('–', "-", "-"),
    ('—', "-", "-"),
    ('·', "*", r"\cdot "),
    ('×', "x", r"\times "),
    ('±', "+-", r"\pm "),
    ('∓', "-+", r"\mp "),
    ('↦', "->", r"\mapsto "),
    ('→', "->", r"\to "),
    ('≈', "~", r"\approx "),
    ('≠', "!=", r"\neq "),
    ('≤', "<=", r"\leq "),
    ('≥', ">=", r"\geq "),
    ('∞', "inf", r"\infty "),
    ('√', "sqrt", r"\surd "),
    ('∘', " o ", r"\circ "),
    ('°', " degrees", r"^\circ "),
    ('′', "'", "'"),
    ('″', "''", "''"),
    ('’', "'", "'"),
    ('‖', "|", r"\|"),
    ('…', "...", r"\dots "),
    ('§', "section ", r"\S "),
    ('✓', "ok", r"\surd "),
    ('✗', "x", r"\times "),
    ('Δ', "Delta", r"\Delta "),
    ('φ', "phi", r"\varphi "),
    ('ο', "o", "o"),
    ('ℙ', "P", r"\mathbf{P}"),
];

/// Letters with accents, each above the letter that stands for it in ASCII.
const ACCENTED: &str = "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝćčěłńňőřśšűźżžČŁŠŽß";
const UNACCENTED: &str =
    "aaaaaaceeeeiiiinoooooouuuuyyAAAAAACEEEEIIIINOOOOOOUUUUYccelnnorssuzzzCLSZs";

fn translate(letter: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|c| c == letter)?)
}

/// Digits and signs as superscripts.
pub(crate) fn raised(plain: &str) -> String {
    plain.chars().filter_map(|c| translate(c, PLAIN, RAISED)).collect()
}

/// Digits as subscripts.
pub(crate) fn lowered(plain: &str) -> String {
    plain.chars().filter_map(|c| translate(c, PLAIN, LOWERED)).collect()
}

/// The plain letter under an accent that every LaTeX installation can set.
pub(crate) fn unaccented(letter: char) -> Option<char> {
    translate(letter, ACCENTED, UNACCENTED)
}

/// The small Greek letter of this name.
pub(crate) fn greek_letter(name: &str) -> Option<char> {
    ('α'..='ω').zip(GREEK).find(|(_, known)| *known == name).map(|(letter, _)| letter)
}

/// A run of text that is spelt as one.
enum Glyph {
    Raised(String),
    Lowered(String),
    Sign { ascii: &'static str, latex: &'static str },
    Greek(&'static str),
    Other(char),
}

fn glyphs(text: &str) -> impl Iterator<Item = Glyph> {
    let mut letters = text.chars().peekable();
    std::iter::from_fn(move || {
        if let Some(letter) = letters.next_if(char::is_ascii) {
            return Some(Glyph::Other(letter));
        }
        for (script, glyph) in [(RAISED, Glyph::Raised as fn(_) -> _), (LOWERED, Glyph::Lowered)] {
            let run = std::iter::from_fn(|| letters.next_if(|&c| script.contains(c)));
            let plain: String = run.filter_map(|c| translate(c, script, PLAIN)).collect();
            if !plain.is_empty() {
                return Some(glyph(plain));
            }
        }
        let letter = letters.next()?;
        Some(match SIGNS.iter().find(|(sign, ..)| *sign == letter) {
            Some(&(_, ascii, latex)) => Glyph::Sign { ascii, latex },
            None if ('α'..='ω').contains(&letter) => {
                Glyph::Greek(GREEK[letter as usize - 'α' as usize])
            }
            None => Glyph::Other(letter),
        })
    })
}

/// The text in ASCII, with `?` for a character that has no spelling there.
pub(crate) fn to_ascii(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for glyph in glyphs(text) {
        match glyph {
            Glyph::Raised(sign) if sign == "+" || sign == "-" => out += &sign,
            Glyph::Raised(power) => out.extend(["^", &power]),
            Glyph::Lowered(index) => out += &index,
            Glyph::Sign { ascii, .. } | Glyph::Greek(ascii) => out += ascii,
            Glyph::Other(letter) if letter.is_ascii() => out.push(letter),
            Glyph::Other(letter) => out.push(unaccented(letter).unwrap_or('?')),
        }
    }
    out
}

/// The text with its mathematical characters as commands for math mode.
pub(crate) fn to_latex_math(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for glyph in glyphs(text) {
        match glyph {
            Glyph::Raised(power) => out.extend(["^{", &power, "}"]),
            Glyph::Lowered(index) => out.extend(["_{", &index, "}"]),
            Glyph::Sign { latex, .. } => out += latex,
            Glyph::Greek(name) => out.extend(["\\", name, " "]),
            Glyph::Other(letter) => out.push(letter),
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accents_fall_away_in_ascii() {
        assert_eq!(ACCENTED.chars().count(), UNACCENTED.len());
        assert_eq!(
            to_ascii("Möbius, limaçon, Žižek, 曲 10⁻³⁰"),
            "Mobius, limacon, Zizek, ? 10^-30"
        );
    }
}
